import pytest

from reportgen.spec.errors import SpecError
from reportgen.spec.reader import read_spec


@pytest.fixture(scope="session")
def read():
    """Read `axis.yaml` and the files beside it from memory."""

    def read(spec, files=None, **options):
        held = {"axis.yaml": spec, **(files or {})}

        def supply(name):
            if name not in held:
                raise FileNotFoundError(name)
            return held[name].encode() if isinstance(held[name], str) else held[name]

        return read_spec("axis.yaml", read=supply, **options)

    return read


@pytest.fixture(scope="session")
def faults(read):
    """The English messages for a spec that must be refused."""

    def faults(spec, files=None, **options):
        with pytest.raises(SpecError) as refusal:
            read(spec, files, **options)
        assert all(fault.cause.de != fault.cause.en and fault.fix.de != fault.fix.en for fault in refusal.value.faults)
        return [fault.describe() for fault in refusal.value.faults]

    return faults
