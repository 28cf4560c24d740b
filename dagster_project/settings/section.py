"""What every section of the settings has in common."""

from difflib import get_close_matches
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, model_validator


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, strict=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, values: Any) -> Any:
        for key in values if isinstance(values, dict) else ():
            if key not in cls.model_fields:
                raise ValueError(unknown("key", key, list(cls.model_fields)))
        return values


def unknown(what: str, given: str, known: list[str]) -> str:
    by_lower_case = {name.lower(): name for name in known}
    if close := get_close_matches(given.lower(), by_lower_case, n=1, cutoff=0.55):
        return f'unknown {what} "{given}". Did you mean "{by_lower_case[close[0]]}"?'
    return f'unknown {what} "{given}". Use one of: {", ".join(known)}.'


def _as_text(value: object) -> object:
    return str(value) if type(value) is int else value


# People leave the quotes off an id that looks like a number.
Id = Annotated[str, BeforeValidator(_as_text)]
