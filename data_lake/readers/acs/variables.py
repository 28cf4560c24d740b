"""The American Community Survey's variables behind each figure, and how their cells are written."""

import re

import pandas as pd

from data_lake.formats.tables import cells


def _lines(table: str, *numbers: int) -> tuple[str, ...]:
    return tuple(f"{table}_{number:03}" for number in numbers)


# For each figure, the ways to get it, best first. A way is a sum of variables.
SUMS: dict[str, list[tuple[str, ...]]] = {
    "households_no_vehicle": [_lines("B25044", 3, 10), ("B08201_002",), ("DP04_0058",)],
    "median_family_income_usd": [("B19113_001",), ("DP03_0086",)],
    "snap_households": [("B22003_002",), ("DP03_0074",), ("S2201_C03_001",)],
    "population": [("B01001_001",), ("B01003_001",), ("DP05_0001",)],
    "children": [_lines("B01001", *range(3, 7), *range(27, 31)), ("B09001_001",), ("DP05_0019",)],
    "seniors": [_lines("B01001", *range(20, 26), *range(44, 50)), ("B09020_001",), ("DP05_0024",)],
}
POOR, POVERTY_KNOWN = "B17001_002", "B17001_001"
POVERTY_PERCENTS = ("DP03_0128P", "S1701_C03_001")
# The households of which those without a vehicle are a part.
HOUSEHOLDS = {"B25044_003": "B25044_001", "B08201_002": "B08201_001", "DP04_0058": "DP04_0057"}
CODES = {
    *(code for ways in SUMS.values() for way in ways for code in way),
    *(POOR, POVERTY_KNOWN, *POVERTY_PERCENTS, *HOUSEHOLDS.values()),
}
# Variables that are easily taken for those of a figure.
LOOKALIKES = {
    "households_no_vehicle": {
        "DP04_0058P": "DP04_0058PE is their share, and DP04_0058E is needed",
        "B08141_002": "B08141 counts workers, and B25044 is needed",
        "S2504_C01_027": "S2504 is not read, and B25044 is needed",
    },
    "median_family_income_usd": {
        "B19013_001": "B19013 is of households, and B19113 is needed",
        "DP03_0062": "DP03_0062E is of households, and DP03_0086E is needed",
        "S1901_C02_012": "S1901 is not read, and B19113 is needed",
        "S1903_C03_015": "S1903 is not read, and B19113 is needed",
    },
    "poverty_rate": {
        "DP03_0119P": "DP03_0119PE is of families, and DP03_0128PE is needed",
        "DP03_0128": "DP03_0128PE is needed, not DP03_0128E",
        "S1701_C02_001": "S1701_C02_001E is a count, and S1701_C03_001E is needed",
        **{
            f"{table}_002": f"{table} is not read, and B17001 is needed"
            for table in ("C17002", "B17020", "B17021", "B17010", "B17017")
        },
    },
}
# What people call a figure when they rename its variable, as tidycensus invites them to.
OWN_NAMES = {
    "households_no_vehicle": r"(no|zero|without) ?(car|veh|auto)|vehicle|carless",
    "median_family_income_usd": r"income|(fam|med) ?inc|\bmfi",
    "poverty_rate": r"pov",
}
# A profile's lines move between years. Where a file has labels, they must hold these words.
PROFILE_LABELS = {
    "DP04_0058": "no vehicle",
    "DP03_0086": "median family income",
    "DP03_0074": "snap",
    "DP03_0128P": "all people",
    "DP05_0019": "under 18",
    "DP05_0024": "65 years and over",
}
# The Bureau's signs and codes for "no estimate", also as a spreadsheet writes them.
_NO_ESTIMATE = r"(?i)n|\(x\)|\*+|\.|none|null|-(\d)(\1|[,. ])+(0+|7?e\+?0?8)?"


def amounts(column: pd.Series) -> pd.Series:
    """Counts or dollars. A median at its cap, such as "250,000+", lies one dollar beyond it."""

    def read(text: str) -> int | None:
        if text in ("2,500-", "2500-"):  # the lowest median that is published
            return 2499
        number = cells.count_in(text.strip("$+ "))
        return None if number is None else number + text.endswith("+")

    problem = "which is not a whole number from 0 up. Leave the cell blank if there is no estimate."
    return cells.convert(_estimates(column), read, "Int64", problem)


def rate_in(text: str) -> float | None:
    """A percentage, as a share of 1."""
    match = re.fullmatch(r"\+?(\d*[.,]?\d+(?:[eE][-+]?\d\d?)?) ?%?", text)
    percent = float(match[1].replace(",", ".")) if match else None
    return round(percent / 100, 8) if percent is not None and percent <= 100 else None


def rates(column: pd.Series, notices: list[str]) -> pd.Series:
    """Shares of 1. A workbook stores a cell that shows 35% as 0.35, which draws a notice."""
    column = _estimates(column)
    problem = "which is not a percentage from 0 to 100. Leave it blank if there is no estimate."
    shares = cells.convert(column, rate_in, "Float64", problem)
    above_zero = (shares > 0).fillna(False)
    if not above_zero.any() or shares.max() > 0.01 or column.str.endswith("%").any():
        return shares
    # The Bureau gives percentages one decimal, and no two tracts alone are so free of poverty.
    if above_zero.sum() == 1 and not column.str.contains(r"[.,]\d\d").any():
        problem = "which may be a share of 1 or a percentage. Write it with a % sign."
        cells.refuse(column, above_zero, problem)
    notices.append(
        f"Warning: no value of {column.name} is over 1, so they were read as shares: 0.35 as 35%. "
        "If they are percentages, write them with a % sign."
    )
    return (shares * 100).round(8)


def _estimates(column: pd.Series) -> pd.Series:
    signs = [text for text in column.dropna().unique() if _is_no_estimate(text)]
    return column.mask(column.isin(signs))


def _is_no_estimate(text: str) -> bool:
    text = text.replace("\u2212", "-")
    return bool(re.fullmatch(_NO_ESTIMATE, text)) and (text[0] != "-" or len(text) > 5)
