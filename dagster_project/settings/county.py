from datetime import date, time
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    ValidationInfo,
    field_validator,
    model_validator,
)

from dagster_project.settings.section import Id, Section
from data_lake.errors import SourceError
from data_lake.geography.counties import DEMO_FIPS, find_county

STRAIGHT_LINE = "straight-line"


def _locate(origin: str, info: ValidationInfo) -> str:
    if origin.lower().startswith(("http://", "https://")):
        return origin
    if info.field_name == "roads" and origin.lower().replace("_", "-") == STRAIGHT_LINE:
        return STRAIGHT_LINE
    if not origin.strip() or min(origin) < " ":
        raise ValueError(f"{origin!r} is not a path. Write folders with forward slashes.")
    folder = info.context["folder"] if info.context else Path.cwd()
    return str(Path(folder, Path(origin).expanduser()).absolute())


Origin = Annotated[str, AfterValidator(_locate)]
Origins = Annotated[
    list[Origin],
    Field(min_length=1),
    BeforeValidator(lambda value: [value] if isinstance(value, str) else value),
]


class County(Section):
    """A county or a whole state, and its sources. A source that is left out is downloaded."""

    heading = "[[counties]]"

    fips: Id
    desert_rule: Literal["1_and_10", "half_and_10", "1_and_20", "vehicle"] = "half_and_10"
    customer_share: float = Field(0.3, gt=0, le=1)
    atlas: Origin | None = None
    atlas_edition: Literal[2015, 2019] = 2019
    retailers: Origins | None = None
    retailers_as_of: date | None = None
    tracts: Origin | None = None
    roads: Origins | None = None
    depots: Origin | None = None
    orders: Origin | None = None
    sites: Origin | None = None
    day_start: time = time(8)

    @field_validator("fips")
    @classmethod
    def _find(cls, text: str) -> str:
        try:
            return DEMO_FIPS if text.lower() == "demo" else find_county(text)
        except SourceError as error:
            raise ValueError(str(error)) from error

    @field_validator("retailers_as_of", "day_start", mode="before")
    @classmethod
    def _refuse_numbers(cls, value: object) -> object:
        # pydantic would read a bare number as seconds since 1970, or since midnight.
        if isinstance(value, int | float) or (isinstance(value, str) and value.isdigit()):
            raise ValueError('write a date as 2020-06-30, and a time of day as "08:00".')
        return value

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.roads and STRAIGHT_LINE in self.roads and len(self.roads) > 1:
            raise ValueError(f'roads is either files or "{STRAIGHT_LINE}". Remove one of them.')
        if self.is_state and (self.orders or self.sites):
            raise ValueError(
                "orders and sites belong to one county, and this fips names a whole state. "
                "Give that county its own [[counties]] section beside the state's."
            )
        return self

    @property
    def is_state(self) -> bool:
        return len(self.fips) == 2

    @property
    def is_straight_line(self) -> bool:
        return self.roads == [STRAIGHT_LINE]
