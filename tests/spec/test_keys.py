import jsonschema
import pytest
import yaml

from reportgen.spec.keys import all_keys, describe
from reportgen.spec.problem import folded
from reportgen.spec.reader import read_entry
from reportgen.spec.schema import spec_schema


def test_describe():
    key = describe("duty.3.speed")
    assert (key.symbol, key.units) == ("n", ("1/min", "mm/s"))
    assert describe("duty.3.force.to").units == ("N",)
    assert describe("mounting.supports").choices["fixed-free"].de == "fest–frei"
    assert 0 not in describe("screw.lead").bounds["mm"]


@pytest.mark.parametrize("name", ["", "screw", "screw.colour", "duty.0.force", "duty.1", "screw.lead.from"])
def test_describe_refuses_what_is_no_key(name):
    with pytest.raises(KeyError):
        describe(name)


def test_every_key_is_whole():
    for name, key in all_keys().items():
        assert describe(name) is key
        assert key.name.de and key.name.en and bool(key.help.de) == bool(key.help.en), name
        assert bool(key.symbol) == bool(key.units), name


def test_no_spelling_belongs_to_two_choices():
    for name, key in all_keys().items():
        for choice, label in key.choices.items():
            for word in filter(folded, (choice, label.de, label.en, *key.aliases.get(choice, "").split(","))):
                assert read_entry(name, word).value == choice


@pytest.fixture(scope="module")
def validator():
    schema = spec_schema()
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


@pytest.mark.parametrize(
    ("spec", "is_valid"),
    [
        ("{format: 1, screw: {type: ball, lead: {value: 5 mm, source: drawing}, efficiency: 0.9}}", True),
        ("{extends: a.yaml, nut: null, mounting: {supports: fest-los}, document: {title: {de: a, en: b}}}", True),
        ("duty: [{share: 0.5, speed: 0, force: {from: 1 N, to: 2 N}}]", True),
        ("{duty: a.csv, trace: {file: a.csv, columns: {time: t}}, notes: {life: a}}", True),
        ("{customer_requirements: [{id: 1, checks: life}], requirements: {shocks: true}}", True),
        ("screw: {laed: 5 mm}", False),
        ("screw: {lead: 5}", False),
        ("duty: [{share: 0.5}]", False),
        ("format: 2", False),
    ],
)
def test_the_schema_describes_what_users_write(validator, spec, is_valid):
    assert validator.is_valid(yaml.safe_load(spec)) is is_valid
