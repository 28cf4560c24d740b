"""What every section of the settings has in common."""

from difflib import SequenceMatcher
from typing import Annotated, ClassVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationInfo, field_validator


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, extra="forbid")
    heading: ClassVar[str] = ""

    @field_validator("*", mode="before")
    @classmethod
    def _refuse_switches(cls, value: object, info: ValidationInfo) -> object:
        # pydantic forgives "600" for 600, as we want, but also true for 1.
        kind = cls.model_fields[str(info.field_name)].annotation
        if isinstance(value, bool) and kind not in (bool, bool | None):
            raise ValueError(f"found {value}, but this key is not a switch.")
        return value


def stray(key: str, section: str) -> str:
    """What to say of a key that its section lacks. The top of the file is the section ""."""
    by_name = {kind.heading.strip("[]"): kind for kind in Section.__subclasses__()}
    for other in by_name.values():
        if key in other.model_fields:
            where = f"under {other.heading}" if other.heading else "above the first section"
            return f'"{key}" belongs {where}. Move it there.'
    return unknown("key", key, list(by_name[section].model_fields))


def unknown(what: str, given: str, known: list[str]) -> str:
    likeness = {name: SequenceMatcher(None, given.lower(), name.lower()).ratio() for name in known}
    nearest = max(known, key=likeness.__getitem__)
    if likeness[nearest] > 0.55:
        return f'unknown {what} "{given}". Did you mean "{nearest}"?'
    return f'unknown {what} "{given}". Use one of: {", ".join(known)}.'


def _as_text(value: object) -> object:
    return str(value) if type(value) is int else value


# People leave the quotes off an id that looks like a number.
Id = Annotated[str, BeforeValidator(_as_text)]
