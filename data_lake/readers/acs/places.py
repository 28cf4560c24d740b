"""Which place each row of an ACS table is about."""

import pandas as pd

from data_lake.formats.tables import cells
from data_lake.formats.tables.reader import Table
from data_lake.geography.counties import current_geoid, state_postal

KEY = ["level", "geoid"]
_LEVELS = {"140": "tract", "040": "state", "310": "metro", "313": "county_in_metro"}
_LEVELS_BY_DIGITS = {10: "tract", 11: "tract", 1: "state", 2: "state"}
_OTHER_DIGITS = (4, 5, 7, 12)  # counties, cities and block groups
# Places whose bare ids are as long as a state's or a tract's.
_OTHER_NAMES = (
    r"(?i)^united states$|^[^,;]* (?:region|division)$|metro division$"
    r"|^[^,;]* (?:ccd|township|town|city|borough)[,;].*[,;]"
)
_METRO_NAME = r"(?i)\b(?:(?:metro|micro)(?:politan)?(?: statistical)? area|msa|cbsa)\b"
_COUNTY_OR_ZIP_NAME = r"(?i)\b(?:county|parish|zcta5?|zip)\b"


def whole_ids(table: Table) -> pd.Series:
    """Each row's id, joined from its parts where the table has no column for the whole."""
    if "id" in table.titles:
        return table["id"]
    state, county, metro = (cells.numeric_ids(table[name]) for name in ("state", "county", "metro"))
    tract = _tract_codes(table["tract"])
    county_id = county.where(county.str.len() > 3, state.str.zfill(2) + county.str.zfill(3))
    tract_id = tract.where(tract.str.len() > 6, county_id.str.zfill(5) + tract.str.zfill(6))
    cells.refuse(
        table["tract"],
        tract.str.isdigit() & tract_id.isna(),
        "but its state or county is missing. Add those columns, or a GEOID of 11 digits.",
    )
    ids = ("0400000US" + state.str.zfill(2)).fillna(state)
    ids = ids.mask(county.notna(), "0500000US" + county_id.fillna(county))
    in_metro = ("313M000US" + metro + county_id).where(county.notna(), "312M000US" + metro)
    ids = ids.mask(metro.notna(), in_metro.where(state.notna(), "310M000US" + metro))
    ids = ids.mask(tract.notna(), tract_id.fillna(tract))
    return ids.mask(table["other_place"].notna(), "0000000US").rename("the id")


def _tract_codes(column: pd.Series) -> pd.Series:
    """The tract that people call 201.02 has the code 020102."""
    if not column.str.fullmatch(r"\d{1,4}\.\d\d").any() or column.str.match(r"\d{5}").any():
        return cells.numeric_ids(column)
    parts = column.str.extract(r"^(\d{1,4})(?:\.(\d\d?))?$")
    return (parts[0] + parts[1].fillna("").str.ljust(2, "0")).fillna(column)


def places_of(ids: pd.Series, names: pd.Series) -> pd.DataFrame:
    """Each row's `level` and `geoid`. The level is null for a row that has no census id."""
    parts = cells.numeric_ids(ids).str.extract(r"^(?:(\d{3})(\w{2,4})US)?(\d*)$")
    summary_level, component, digits = parts[0], parts[1], parts[2]
    length = digits.str.len()
    bare = length.map(_LEVELS_BY_DIGITS).astype("str")
    bare = bare.mask(bare.isna() & ~length.isin(_OTHER_DIGITS), "unknown")
    bare = bare.mask(names.str.contains(_OTHER_NAMES) & (length != 11))
    bare = bare.mask(names.str.match("(?i)block group"))  # its 12 digits may have lost a zero
    # Counties and ZIP codes have five digits too. Metro areas' codes are multiples of 20.
    may_be_metro = digits.str.fullmatch(r"[1-4]\d\d[02468]0")
    bare = bare.mask(may_be_metro & ~names.str.contains(_COUNTY_OR_ZIP_NAME), "unknown")
    bare = bare.mask((length == 5) & names.str.contains(_METRO_NAME), "metro")
    # A component is a part of the place, such as a state's rural land.
    stated = summary_level.map(_LEVELS).astype("str").where(component.str.endswith("00"))
    level = stated.where(summary_level.notna(), bare).fillna("other").where(digits.notna())
    level = level.mask((level == "tract") & ~length.isin([10, 11]), "unknown")
    geoid = digits.str.zfill(2).mask(
        level == "tract", digits.str.zfill(11).map(current_geoid, na_action="ignore")
    )
    return pd.DataFrame({"level": level, "geoid": geoid}, dtype="str")


def is_needed(places: pd.DataFrame, names: pd.Series, state_fips: str | None) -> pd.Series:
    """Whether each row is of a level in use and, with `state_fips`, of that state."""
    level, geoid = places["level"], places["geoid"]
    if not state_fips:
        return level.isin(_LEVELS.values())
    in_state = geoid.mask(level == "county_in_metro", geoid.str[5:]).str.startswith(state_fips)
    # Only its name tells a metro area's states: "Columbus, GA-AL Metro Area".
    states = names.str.extract(r", ([A-Z]{2}(?:-[A-Z]{2})*)\b")[0]
    may_be_in_state = states.isna() | states.str.contains(state_postal(state_fips))
    return level.isin(_LEVELS.values()) & in_state.mask(level == "metro", may_be_in_state)


def unused_row_notices(places: pd.DataFrame, ids: pd.Series) -> list[str]:
    notices = []
    if len(unknown := ids[places["level"] == "unknown"].drop_duplicates()):
        notices.append(
            f"Warning: ids that were not used, since they do not tell what kind of place they are: "
            f'{len(unknown):,}, such as "{unknown.iloc[0]}" in row {unknown.index[0]}. Give a '
            "tract's 11 digits, or a metro area's five with a NAME that ends in \"Metro Area\"."
        )
    if len(other := ids[places["level"] == "other"]):
        notices.append(
            f"Rows that were not used, since they are of no tract, state or metro area: "
            f"{len(other):,}, such as row {other.index[0]}."
        )
    return notices
