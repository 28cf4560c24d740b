"""What the sections of a settings file share."""

from difflib import SequenceMatcher
from typing import Annotated

from pydantic import BeforeValidator


def unknown(what: str, given: str, known: list[str]) -> str:
    likeness = {name: SequenceMatcher(None, given.lower(), name.lower()).ratio() for name in known}
    nearest = max(known, key=likeness.__getitem__)
    if likeness[nearest] > 0.55:
        other_unit = given.endswith(("_mi", "_miles", "_ft", "_feet", "_km"))
        unit = " It is in meters." if other_unit and nearest.endswith("_m") else ""
        return f'unknown {what} "{given}". Did you mean "{nearest}"?{unit}'
    longer = [name for name in known if name.startswith(f"{given.lower()}_")]
    if len(longer) == 1:  # a key without its unit
        return f'unknown {what} "{given}". Did you mean "{longer[0]}"?'
    return f'unknown {what} "{given}". Use one of: {", ".join(known)}.'


def _as_text(value: object) -> object:
    return str(value) if type(value) is int else value


# People leave the quotes off an id that looks like a number.
Id = Annotated[str, BeforeValidator(_as_text)]
