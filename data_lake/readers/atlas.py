"""USDA's Food Access Research Atlas: each tract's desert flags and car-less households."""

from collections.abc import Callable
from pathlib import Path

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.headers import header_key
from data_lake.formats.tables import cells
from data_lake.formats.tables.layout import Layout
from data_lake.formats.tables.reader import read_table
from data_lake.readers.acs.variables import rate_in
from data_lake.readers.geoids import tract_geoids
from data_lake.readers.records import Parsed, no_reasons, rejected_rows, with_reason

FLAG_COLUMNS = {
    "lila_1_and_10": "LILATracts_1And10",
    "lila_half_and_10": "LILATracts_halfAnd10",
    "lila_1_and_20": "LILATracts_1And20",
    "lila_vehicle": "LILATracts_Vehicle",
}
_FLAG = {"1": True, "1.0": True, "0": False, "0.0": False}.get
# What describes a tract, where the file has it. Our name: USDA's, how to read it, and its type.
FIGURES: dict[str, tuple[str, Callable[[str], object], str]] = {
    "poverty_rate": ("PovertyRate", rate_in, "Float64"),
    "median_family_income_usd": (
        "MedianFamilyIncome",
        lambda text: cells.count_in(text) or None,  # 2015 has 0 for a missing one
        "Int64",
    ),
    "snap_households": ("TractSNAP", cells.count_in, "Int64"),
    "seniors": ("TractSeniors", cells.count_in, "Int64"),
    "children": ("TractKids", cells.count_in, "Int64"),
    "is_urban": ("Urban", _FLAG, "boolean"),
    "is_low_income": ("LowIncomeTracts", _FLAG, "boolean"),
    "la_1_and_10": ("LA1and10", _FLAG, "boolean"),
    "la_half_and_10": ("LAhalfand10", _FLAG, "boolean"),
    "la_1_and_20": ("LA1and20", _FLAG, "boolean"),
    "la_vehicle": ("LATractsVehicle_20", _FLAG, "boolean"),
}
_LAYOUT = Layout(
    {
        "tract_geoid": (
            *("CensusTract", "CensusTract20", "GEOID", "GEOID10", "GEOID20"),
            *("tract_geoid", "tract_fips", "tract"),
        ),
        "households_no_vehicle": ("TractHUNV", "households_no_vehicle"),
        "population": ("Pop2020", "Pop2010", "population"),
        **{name: (title,) for name, (title, _, _) in FIGURES.items()},
        **{name: (title, name) for name, title in FLAG_COLUMNS.items()},
    },
    required=("tract_geoid", "households_no_vehicle"),
)
_DETAILS = {
    "not_a_tract": "it is a note or a total, not a tract",
    "duplicate": "another row says the same of this tract",
}
_LIKE_2025 = (
    "Warning: its tract column is named as in USDA's 2025 edition, which counts convenience "
    "stores as food stores. Check that this file's flags are about supermarkets."
)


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
    # No plan depends on these figures, so an odd value is unknown rather than an error.
    people = table["population"][~is_note].map(cells.count_in, na_action="ignore").astype("Int64")
    rows["population"] = people.groupby(rows["tract_geoid"]).transform("max")
    for name, (_, read, dtype) in FIGURES.items():
        if name in table.titles:
            rows[name] = table[name][~is_note].map(read, na_action="ignore").astype(dtype)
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
        (_LIKE_2025,) if header_key(table.titles["tract_geoid"]) == "censustract20" else (),
    )


def _refuse_2025_edition(header: list[str]) -> None:
    keys = set(map(header_key, header))
    has_flags = keys & set(map(header_key, FLAG_COLUMNS.values()))
    if any(key[2:6] == "sram" for key in keys) or ("censustract20" in keys and not has_flags):
        raise SourceError(
            "this is USDA's 2025 edition (SRAM). It uses 2020 tracts and measures distance to any "
            "SNAP retailer, convenience stores included, so its flags do not mean a food desert. "
            "Give the 2019 or 2015 Atlas."
        )


def _edition(header: list[str]) -> str | None:
    if {"pop2020", "ohu2020", "censustract20", "geoid20"} & set(map(header_key, header)):
        return "2020 tracts"
    # The older editions' headers differ only in one column's case, so the case must be USDA's.
    if "CensusTract" not in header:
        return None
    return "2019" if "Pop2010" in header else "2015" if "POP2010" in header else None
