from datetime import date, time
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    ValidationInfo,
    create_model,
    field_validator,
    model_validator,
)

from dagster_project.settings.section import Id, unknown
from data_lake.errors import SourceError
from data_lake.geography.counties import DEMO_FIPS, find_county
from data_lake.kinds import KINDS, Kind
from foodhub_opt.assumptions import assumed
from foodhub_opt.settings import Section, setting

STRAIGHT_LINE = "straight-line"


def fips_of(name: str) -> str:
    try:
        return DEMO_FIPS if name.lower() == "demo" else find_county(name)
    except SourceError as error:
        raise ValueError(str(error)) from error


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


def _source_key(kind: Kind) -> tuple[Any, Any]:
    about = kind.description + (" It may be a list of files." if kind.takes_list else "")
    declared = setting(None, about, topic="Sources", unset=kind.unset, example=kind.example)
    return (Origins if kind.takes_list else Origin) | None, declared


_keys: dict[str, Any] = {name: _source_key(kind) for name, kind in KINDS.items()}
_SourceKeys: Any = create_model("SourceKeys", __base__=Section, **_keys)


class County(_SourceKeys):
    """A county or a whole state. It also has a key for each kind of source in the registry."""

    fips: Id = setting(
        ...,
        'A county as `"34017"` or `"Hudson, NJ"`; a whole state as `"06"`, or by a name that no '
        "county has; or the made-up `\"demo\"`. A county's own section wins over its state's.",
        example="demo",
    )
    deserts: Literal["atlas", "current"] = setting(
        "atlas",
        "USDA's own flags, from its Atlas; or `\"current\"`: our estimate by USDA's rule, from "
        "blocks, the ACS and today's supermarkets.",
    )
    desert_rule: Literal["1_and_10", "half_and_10", "1_and_20", "vehicle"] = setting(
        "half_and_10", 'USDA\'s distances: also `"1_and_10"`, `"1_and_20"` or `"vehicle"`.'
    )
    customer_share: float = assumed(
        "customer_share",
        "They are the customers, in desert tracts. If set, it is also the default of a program's "
        "`enroll_share`.",
        topic="",
        gt=0,
        le=1,
    )
    closed_supermarkets: list[Id] = setting(
        [], "Ids from `supermarkets` to treat as closed. No van loads at them either."
    )
    atlas_edition: Literal[2015, 2019] = setting(
        2019, "Which Atlas to download: or 2015.", topic="Sources"
    )
    retailers_as_of: date | None = setting(
        None,
        "The day whose stores to use. It needs USDA's historical file, which is then the download.",
        topic="Sources",
        unset="today",
        example="2020-06-30",
    )
    columns: dict[str, dict[str, str | tuple[str, ...]]] = setting(
        {},
        "Which header holds what in a file of your own, and under `ignore` the headers not to "
        "read. See [columns](sources.md#columns).",
        topic="Sources",
        unset="by their names",
        example={"orders": {"totes": "Bags", "ignore": ["Quantity"]}},
    )
    median_family_income_usd: float | None = setting(
        None,
        "The median of the metro area or the state, where the `acs` files lack it. For "
        '`"current"` deserts.',
        topic="Sources",
        unset="from `acs`",
        example=95000,
        ge=2500,
    )
    district_name: str | tuple[str, ...] | None = setting(
        None,
        'The column of `districts` that names them, or several: `["TOWN", "WARD"]`.',
        topic="Sources",
        unset="the one called `name`, or the like",
        example="WARD",
    )
    day_start: time = setting(
        time(8),
        "When the delivery day starts, for an orders file and for the times shown. "
        'On the 24-hour clock: `"13:30"` is 1:30 PM.',
    )
    show_households: bool = setting(
        False,
        "Whether the report shows the ids and homes of an `orders` file. Anyone who can open the "
        "report can then download them.",
    )

    @field_validator("fips")
    @classmethod
    def _find(cls, text: str) -> str:
        return fips_of(text)

    @field_validator("retailers_as_of", "day_start", mode="before")
    @classmethod
    def _refuse_numbers(cls, value: object) -> object:
        # pydantic would read a bare number as seconds since 1970, or since midnight.
        if isinstance(value, int | float) or (isinstance(value, str) and value.isdigit()):
            raise ValueError('write a date as 2020-06-30, and 8:00 AM as "08:00".')
        return value

    @field_validator("columns", mode="before")
    @classmethod
    def _by_kind_of_file(cls, columns: object) -> object:
        kinds = [name for name, kind in KINDS.items() if "columns" in kind.options]
        form = 'write it as { orders = { totes = "Bags", ignore = ["Quantity"] } }.'
        if not isinstance(columns, dict):
            raise ValueError(form)
        for kind, named in columns.items():
            if not isinstance(named, dict):
                raise ValueError(form)
            if kind not in kinds:
                raise ValueError(unknown("kind of file", kind, kinds))
        return columns

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.roads and STRAIGHT_LINE in self.roads and len(self.roads) > 1:
            raise ValueError(f'roads is either files or "{STRAIGHT_LINE}". Remove one of them.')
        for kind in self.columns:
            if not self.origins(kind):
                raise ValueError(
                    f"columns names those of `{kind}`, but this county has no such file. "
                    "Give the file, or remove the entry."
                )
        if self.is_state and (self.orders or self.sites):
            raise ValueError(
                "orders and sites belong to one county, and this fips names a whole state. "
                "Give that county its own [[counties]] section beside the state's."
            )
        if self.district_name and not self.districts and self.fips != DEMO_FIPS:
            raise ValueError("district_name picks a column of the `districts` file. Give that too.")
        return self

    def origins(self, kind: str) -> list[str]:
        """The paths or addresses that are given for a kind of source."""
        given = getattr(self, kind)
        return [given] if isinstance(given, str) else list(given or [])

    @property
    def is_state(self) -> bool:
        return len(self.fips) == 2

    @property
    def estimates_deserts(self) -> bool:
        return self.deserts == "current"

    @property
    def downloads_sources(self) -> bool:
        """False if every source that a plan needs is given, so that no publisher is asked."""
        own = ("acs", "blocks") if self.estimates_deserts else ("atlas",)
        needed = (*own, "retailers", "tracts", "roads")
        return self.fips != DEMO_FIPS and not all(map(self.origins, needed))

    @property
    def may_download_blocks(self) -> bool:
        """For the Atlas's deserts they are optional, and only place simulated homes."""
        return self.downloads_sources and not self.blocks and not self.orders

    @property
    def is_straight_line(self) -> bool:
        return self.roads == [STRAIGHT_LINE]
