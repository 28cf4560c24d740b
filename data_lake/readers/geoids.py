"""Tract ids, made the same in the Atlas and in the boundary files."""

import pandas as pd

from data_lake.formats.tables import cells
from data_lake.geography.counties import current_geoid


def tract_geoids(column: pd.Series) -> pd.Series:
    """Eleven digits: the leading zero restored, and the Census prefix 1400000US removed."""
    digits = cells.numeric_ids(column).str.replace(r"^140+US", "", regex=True)
    cells.refuse(
        column,
        ~digits.str.fullmatch("[0-9]{10,11}"),
        "which is not a tract's id. Give its 11 digits: state, county and tract.",
    )
    return digits.str.zfill(11).map(current_geoid).astype("str")
