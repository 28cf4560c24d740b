"""The user's own list of supermarkets that USDA's list lacks."""

from pathlib import Path

from data_lake.formats.tables.layout import Columns
from data_lake.readers.places import read_depots
from data_lake.readers.records import Parsed


def read_extra_supermarkets(path: Path, columns: Columns | None = None) -> Parsed:
    """The file is laid out as one of depots."""
    parsed = read_depots(path, columns)
    rows = parsed.rows.rename(columns={"depot_id": "store_id", "depot_name": "store_name"})
    rows["store_id"] = "extra-" + rows["store_id"].str.removeprefix("depot-")  # never USDA's id
    return Parsed(rows, parsed.rejected, notices=parsed.notices)
