"""What every section of the settings has in common."""

from difflib import SequenceMatcher
from typing import Annotated, Any, ClassVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, model_validator


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)
    heading: ClassVar[str] = ""

    @model_validator(mode="before")
    @classmethod
    def _refuse_slips(cls, values: Any) -> Any:
        for key, value in values.items() if isinstance(values, dict) else ():
            if key not in cls.model_fields:
                for other in Section.__subclasses__():
                    if other.heading and key in other.model_fields:
                        raise ValueError(f'"{key}" belongs under {other.heading}. Move it there.')
                raise ValueError(unknown("key", key, list(cls.model_fields)))
            # pydantic forgives "600" for 600, as we want, but also true for 1.
            if isinstance(value, bool) and cls.model_fields[key].annotation not in (
                bool,
                bool | None,
            ):
                raise ValueError(f"{key}: found {value}, but this key is not a switch.")
        return values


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
