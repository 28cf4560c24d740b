"""USDA's Food Access Research Atlas: each tract's desert flags and car-less households."""

from pathlib import Path

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.tables import cells
from data_lake.formats.tables.layout import Layout, header_key
from data_lake.formats.tables.reader import read_table
from data_lake.readers.geoids import tract_geoids
from data_lake.readers.records import Parsed, no_reasons, rejected_rows, with_reason

FLAG_COLUMNS = {
    "lila_1_and_10": "LILATracts_1And10",
    "lila_half_and_10": "LILATracts_halfAnd10",
    "lila_1_and_20": "LILATracts_1And20",
    "lila_vehicle": "LILATracts_Vehicle",
}
_LAYOUT = Layout(
    {
        "tract_geoid": ("CensusTract", "GEOID", "GEOID10", "tract_geoid", "tract_fips", "tract"),
        "households_no_vehicle": ("TractHUNV", "households_no_vehicle"),
        "population": ("Pop2010", "population"),
        **{name: (title, name) for name, title in FLAG_COLUMNS.items()},
    },
    required=("tract_geoid", "households_no_vehicle"),
)
_DETAILS = {
    "not_a_tract": "it is a note or a total, not a tract",
    "duplicate": "another row says the same of this tract",
}


def read_atlas(path: Path) -> Parsed:
    table = read_table(path, _LAYOUT, _refuse_2025_edition)
    table.refuse_overlong_rows()
    table.refuse_cut_off()
    flags = [name for name in FLAG_COLUMNS if name in table.titles]
    if not flags:
        raise SourceError(
            f"the table has none of the desert flags ({', '.join(FLAG_COLUMNS.values())}). "
            "Give the Atlas as USDA publishes it."
        )
    ids = table["tract_geoid"]
    is_note = ids.str.match("(?i)(grand )?total") | (
        ~ids.str.match(r"'?\d") & table.cells[flags].isna().all(axis=1)
    )
    rows = pd.DataFrame(
        {
            "tract_geoid": tract_geoids(ids[~is_note]),
            **{name: cells.flags(table[name][~is_note]) for name in flags},
            "households_no_vehicle": cells.counts(table["households_no_vehicle"][~is_note]),
        }
    )
    repeated = rows.duplicated()
    # No plan depends on the population, so an odd value is unknown rather than an error.
    people = table["population"][~is_note].map(cells.count_in, na_action="ignore").astype("Int64")
    rows["population"] = people.groupby(rows["tract_geoid"]).transform("max")
    cells.refuse(
        ids,
        rows["tract_geoid"].duplicated() & ~repeated,
        "a tract that an earlier row gives other values. Keep one edition's row for each tract.",
    )
    reason = with_reason(no_reasons(table.cells), is_note, "not_a_tract")
    reason = with_reason(reason, repeated, "duplicate")
    return Parsed(
        rows[~repeated].sort_values("tract_geoid", ignore_index=True),
        rejected_rows(rows["tract_geoid"].reindex(ids.index).fillna(ids), reason, _DETAILS),
        _edition(table.header),
    )


def _refuse_2025_edition(header: list[str]) -> None:
    if any(key == "censustract20" or key[2:6] == "sram" for key in map(header_key, header)):
        raise SourceError(
            "this is USDA's 2025 edition (SRAM). It uses 2020 tracts and measures distance to any "
            "SNAP retailer, convenience stores included, so its flags do not mean a food desert. "
            "Give the 2019 or 2015 Atlas."
        )


def _edition(header: list[str]) -> str | None:
    """The editions' headers differ only in one column's case, so the case must be USDA's."""
    if "CensusTract" not in header:
        return None
    return "2019" if "Pop2010" in header else "2015" if "POP2010" in header else None
