"""Cut the report's fonts from Source Sans 3 and STIX Two Math. See README.md in this folder."""

import sys
import unicodedata
from pathlib import Path

from fontTools import subset
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

HERE = Path(__file__).parent
RAISED_SLASH = 0x141F
GREEK = [*range(0x391, 0x3AA), *range(0x3B1, 0x3CA), 0x3D1, 0x3D5]
SIGNS = [*range(0x2000, 0x20A0), *range(0x2150, 0x215F), *range(0x2190, 0x2196), *map(ord, "€™Ω℃№‰⇒⌀∅∆∑−∓∙√∛∞∠≈≙≠≤≥⊥⋅")]
SANS = [*range(0x20, 0x180), *range(0x218, 0x21C), 0x1E9E, *range(0x384, 0x460), *SIGNS, *map(ord, "■□▲▼◆○●✓✗")]
MATH = [*range(0x20, 0x100), *GREEK, *SIGNS]


def cut(font: TTFont, characters: list[int], features: list[str], family: str, style: str) -> None:
    """A changed font may not keep a reserved name."""
    options = subset.Options(layout_features=features, hinting=False, name_IDs=[0, 5, 13, 14], notdef_outline=True)
    options.drop_tables += ["MATH", "BASE"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=[*characters, RAISED_SLASH])
    subsetter.subset(font)
    stem = f"{family.replace(' ', '')}-{style}"
    for name_id, text in {1: family, 2: style, 3: stem, 4: f"{family} {style}", 6: stem}.items():
        font["name"].setName(text, name_id, 3, 1, 0x409)
    for flavor, suffix in ((None, "ttf"), ("woff2", "woff2")):
        font.flavor = flavor
        font.save(HERE / f"{stem}.{suffix}")


def math_font(path: Path) -> TTFont:
    """With one set of vertical metrics, so that every renderer puts the fraction bar where the typesetter expects."""
    font = TTFont(path, recalcTimestamp=False)
    table = font["OS/2"]
    font["hhea"].ascent = table.sTypoAscender = table.usWinAscent = 762
    font["hhea"].descent = table.sTypoDescender = -238
    table.usWinDescent = 238
    font["hhea"].lineGap = table.sTypoLineGap = 0
    return font


def italicise(font: TTFont) -> list[int]:
    """Put the mathematical italics at the code points of plain letters, so that a PDF can be searched for them."""
    glyphs = font.getBestCmap()
    italics = [*range(0x1D434, 0x1D468), 0x210E, *range(0x1D6E2, 0x1D715)]
    letters = {ord(unicodedata.normalize("NFKC", chr(code))): glyphs[code] for code in italics if code in glyphs}
    letters |= {0x3D1: glyphs[0x1D717], 0x3D5: glyphs[0x1D719]}
    for name in set(letters.values()):
        advance, bearing = font["hmtx"][name]
        overhang = max(0, font["glyf"][name].xMax - advance)
        font["hmtx"][name] = (advance + overhang * 2 // 3, bearing)
    for table in font["cmap"].tables:
        if table.format in (4, 12):
            table.cmap.update(letters)
    font["OS/2"].fsSelection = font["OS/2"].fsSelection & ~0x40 | 0x01
    font["head"].macStyle |= 0x02
    # Fontconfig passes over a face that lacks the letters of the document's language, and slants the upright one.
    return [*letters, *range(0x20, 0x100)]


def with_raised_slash(font: TTFont) -> TTFont:
    """For fractional powers in units, as in N²ᐟ³. Neither family has the sign."""
    glyphs, characters = font["glyf"], font.getBestCmap()
    slash, digit = glyphs[characters[ord("/")]], glyphs[characters[ord("³")]]
    scale = (digit.yMax - digit.yMin + 60) / (slash.yMax - slash.yMin)
    pen = TTGlyphPen(None)
    slash.draw(TransformPen(pen, (0.7, 0, 0, scale, 0, digit.yMin - 30 - scale * slash.yMin)), glyphs)
    # It takes over the glyph of ∂, which we do not keep.
    name = characters[0x2202]
    glyphs[name] = pen.glyph()
    font["hmtx"][name] = tuple(round(0.7 * each) for each in font["hmtx"][characters[ord("/")]])
    for table in font["cmap"].tables:
        if table.format in (4, 12):
            table.cmap[RAISED_SLASH] = name
    return font


def main(source_sans: Path, stix_math: Path) -> None:
    for original, style in (("Regular", "Regular"), ("Semibold", "Bold"), ("It", "Italic")):
        font = TTFont(source_sans / f"SourceSans3-{original}.ttf", recalcTimestamp=False)
        cut(with_raised_slash(font), SANS, ["kern"], "Report Sans", style)
    cut(with_raised_slash(math_font(stix_math)), MATH, [], "Report Math", "Regular")
    font = math_font(stix_math)
    cut(font, italicise(font), [], "Report Math", "Italic")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
