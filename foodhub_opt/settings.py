"""How a setting is declared. Its docs, its line in the template and its column come from that."""

from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationInfo, field_validator

Count = Annotated[int, Field(ge=1, le=1_000_000)]
Minutes = Annotated[float, Field(ge=0, le=1440)]
Dollars = Annotated[float, Field(ge=0, le=10_000)]


class Section(BaseModel):
    """A group of settings. An unknown key is an error, so that none is ever ignored."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, extra="forbid")

    @field_validator("*", mode="before")
    @classmethod
    def _refuse_switches(cls, value: object, info: ValidationInfo) -> object:
        # pydantic accepts "600" for 600, as we want, but also true for 1.
        kind = cls.model_fields[str(info.field_name)].annotation
        if isinstance(value, bool) and kind not in (bool, bool | None):
            raise ValueError(f"found {value}, but this key is not a switch.")
        return value


def setting(
    default: Any,
    description: str,
    *,
    unit: str = "",
    topic: str = "",
    unset: str = "",
    example: Any = None,
    **limits: Any,
) -> Any:
    """Declare a key of a `Section`. `limits` are pydantic's, such as `gt=0`.

    `topic` groups keys in the docs. A key with no value by default says in `unset` what happens
    then, and gives an `example` for the template.
    """
    about = {"unit": unit, "topic": topic, "unset": unset, "example": example}
    return Field(default, description=description, json_schema_extra=about, **limits)
