"""The German and English words by which a data file speaks against its readings, or against the part."""

import re
from collections.abc import Iterable

from reportgen.spec.extract import UNCALIBRATED

AVERAGED = re.compile(r"(?i)(?<![a-z])(mean|avg|average|rms|equivalent|mittel|mittlere|effektiv|äquivalent)")
SIDEWAYS = re.compile(r"(?i)radial|lateral|transvers|(?<![a-z])(side ?(load|force)|quer|seitenkraft)")
YES = re.compile(r"(?i)yes|y|ja|j|x|true|wahr|1")
NO = re.compile(r"(?i)0*[.,]?0*|no|n|nein|false|falsch|none|-")
_SCALE_FACTOR = r"|(?:scale|scaling|skalierungs) ?-?fa[ck]tor\W*(?!1(?:[.,]0*)?(?![\d.,]))\d"
TROUBLE = re.compile(
    r"(?i)(?<!\bno )(?<!\bnot )(?<!keine )(?<!kein )(?<!nicht )\b("
    r"invalid|ungültig\w*|over ?(loaded|range|flow)|überlauf|saturat\w+|clipp\w+|übersteuer\w+|out of range"
    r"|(sensor|cell|adc) overload|(beam|signal)\W?(lost|break|error|interrupt\w*)|strahlunterbrech\w+|(no|kein) signal"
    rf"|{UNCALIBRATED}|aborted|truncated|abgeschnitten|abgebrochen|incomplete|unvollständig"
    r"|interpolated|interpoliert|extrapol\w+|placeholder|platzhalter"
    r"|do not use|nicht verwenden|obsolete|superseded|veraltet|outliers? (removed|deleted)|ausreißer entfernt"
    r")\b(?![\s:=;,]*(no\b|nein|none|false|off|aus\b|keine?\b|0(?![.,]?\d)|limit|protect|factor))"
)
NOT_THE_WHOLE_LOAD = re.compile(
    r"(?i)overr?ide\W+(?!100)\d|reduced (speed|load)|reduzierte\w* (geschw|last|drehz)"
    r"|\b(speed|feed|load|payload|geschwindigkeit|drehzahl|vorschub|last|nutzlast)\W+\d\d? ?%"
    r"|(?<![\d.,])\d\d? ?% ?(of (the )?(full |rated )?|der )?(speed|feed|load|payload|geschw|drehz|last\b)"
    r"|(half|part(ial)?)[ -](speed|load)|teillast|halbe\w* (last|geschw|drehz)|multipl(y|ied|izier\w+)\b.{0,30}\d"
    r"|% ?(=|of|vom|des) ?(the )?(max|peak|spitzen|höchst)"
    r"|(no|without) (load|payload|workpiece)|unloaded|ohne (last|werkstück)|leerfahrt|dry run|air cut"
    r"|(tare|tara|force offset)\W+(?!0)\d|\btared\b|tariert" + _SCALE_FACTOR
)
_RESULT = re.compile(
    r"(?i)\W*(?:\w* ?(?:result|ergebnis)|status|verdict|judge?ment|decision|bewertung|befund|entscheid\w*)\b"
)
REJECTED = re.compile(
    r"(?i)\b(n(ot)?[ .]?ok|ng|n(icht)?[. ]*i[. ]*o|scrap\w*|reject\w*|fail\w*|defe[ck]t\w*|non-?conform\w*|rework"
    r"|ausschuss|gesperrt|nacharbeit|out of (tol|spec)\w*|au(ß|ss)er(halb der)? toleranz"
    r"|not (accepted|passed|conform\w*)|nicht (bestanden|angenommen|erfüllt|in ordnung))\b"
)
_DAMAGED = re.compile(
    r"(?i)(?<!no )(?<!keine )(?<!kein )(?<!ohne )\b(crack\w*|riss\w*|damage\w*|beschädig\w+|[ck]orro\w+|rust\w*|rost"
    r"|dent(s|ed)?|pitting|jam(s|med|ming)?|seiz\w+|klemm(t|en)|hakt|schwergängig|bent|verbogen"
    r"|broken|gebrochen|on hold|quarant\w+|blocked|do not (use|ship)"
    r"|nicht (verwenden|liefern))\b(?![\s:=;,]*(no|none|nein|keine?)\b)"
)
_DENIED = re.compile(
    r"(?i)\b(valid|gültig|(with)?in (tol|spec)\w*|pass(ed)?|bestanden|ok|i\.? ?o\.?|[ck]onform\w*|accept\w*|calibrated"
    r"|kalibriert|complete\w*|released|freig(abe|egeben)|approved|good|gut)\W*[:=;,]\W*(no|false|nein|n|0)\W*$"
)
TREATED = re.compile(
    r"(?i)\b(?:nominal|target|soll\w*)(?: \w+)? ?(?:[-−–]|minus) ?"
    r"(?:actual|measured|ist(?:wert|weg|pos\w*)?)\b(?! ?-?vergl)"
    r"|(?:slope|(?:linear|lead|pitch|position)? ?error|trend|steigungs?(?:fehler)?|fehler)[ -]*"
    r"(?:correction|compensation|removal|removed|korrektur|kompensation)\W*(?:on|yes|true|active|ein|an|ja|aktiv)\b"
    r"|(?:slope|trend|linear error)[^:=;,]{0,20} (?<!not )(?:removed|subtracted)\b(?!\W*(?:no|off|false))"
    r"|\bdetrended\b(?!\W*(?:no|off|false))|trendbereinigt(?!\W*nein)"
    r"|(?<!un)(?<!not )(?:smoothed|geglättet)\b(?!\W*(?:no|off|false|nein))"
    r"|^(?!.*(?:temp|therm|material|environ|umwelt|air|luft|wave|wellen))[^:=;,]*(?:[ck]ompens|correct|korre|error map)"
    r"[^:=;,]*[:=;,\s]+(?:on|yes|true|active|enabled|applied|ein|an|ja|aktiv)\W*$"
    r"|\bdetrend\W+(?!no|off|false|nein|aus)\w"
    r"|moving average|gleitender mittelwert|(?:filter|smooth|glätt)\D{0,25}\d+ ?(?:mm|p\w+|samples)\b"
    r"|^\W*status\W*cancell?ed" + _SCALE_FACTOR
)
_CORRECTION = re.compile(r"(?i)correct|korr|[ck]omp(ens|\b)|normali[sz]|umgerechnet|\braw\b|\broh")
_NEGATION = re.compile(
    r"(?i)\b(not?|none|off|without|false|disabled|inactive|raw|nicht|kein\w*|nein|aus|ohne|[di]\w*aktiv\w*|roh\w*)\b"
    r"|\bun[ck]o[rm]|[:=;,]\s*0\s*$"
)
_OF_THE_SCREWS_HEAT = re.compile(r"(?i)temp|therm|material|expans|dehn|20 ?°")
_OF_ANOTHER_ERROR = re.compile(
    r"(?i)lead|pitch|slope|error|backlash|abb[eé]|cosin|travel|steigung|fehler|umkehr|weg|air|luft|wave|wellen"
)


def speaks_against_the_part(line: str) -> bool:
    label, _, answer = (part.strip() for part in line.rpartition(":"))
    if _DENIED.search(line) or (label and NO.fullmatch(answer)):
        return bool(_DENIED.search(line))
    if YES.fullmatch(answer) and REJECTED.search(label):
        return True
    # `Nacharbeit erforderlich` needs no label, but `Fail limit: 20 µm` judges nothing.
    is_plain = _RESULT.match(line) or not re.search(r"(?i)\d|\b(no|none|keine?)\b", line)
    return bool(_DAMAGED.search(line) or (is_plain and REJECTED.search(answer if label and "/" in label else line)))


def says_corrected(lines: Iterable[str]) -> bool | None:
    """For the screw's temperature. A denial counts unless it names another error, and goes before an affirmation."""
    said = None
    for line in filter(_CORRECTION.search, lines):
        is_of_heat = _OF_THE_SCREWS_HEAT.search(line)
        if not _NEGATION.search(line):
            said = said or (True if is_of_heat else None)
        elif is_of_heat or not _OF_ANOTHER_ERROR.search(line):
            return False
    return said
