"""The user's own list of supermarkets that USDA's list lacks."""

from dataclasses import replace
from pathlib import Path

import pandas as pd

from data_lake.formats.tables.layout import Columns
from data_lake.readers.places import read_depots
from data_lake.readers.records import Parsed


def read_extra_supermarkets(path: Path, columns: Columns | None = None) -> Parsed:
    """The file is laid out as one of depots."""
    parsed = read_depots(path, columns)
    return replace(parsed, rows=_as_stores(parsed.rows), unplaced=_as_stores(parsed.unplaced))


def _as_stores(depots: pd.DataFrame) -> pd.DataFrame:
    rows = depots.rename(columns={"depot_id": "store_id", "depot_name": "store_name"})
    rows["store_id"] = "extra-" + rows["store_id"].str.removeprefix("depot-")  # never USDA's id
    return rows
