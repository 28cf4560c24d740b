"""From an ACS table's variables to our figures, each checked against what its unit allows."""

import re
from collections.abc import Collection

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.headers import header_key, header_words
from data_lake.readers.acs import variables
from data_lake.readers.acs.columns import variable_in
from data_lake.readers.acs.variables import POOR, POVERTY_KNOWN, POVERTY_PERCENTS, SUMS

FIGURES = [*SUMS, "poverty_rate"]
# The figures that decide a desert or count its customers, as messages name them.
DECIDING = {
    "households_no_vehicle": "households without a vehicle",
    "median_family_income_usd": "median family income",
    "poverty_rate": "the poverty rate",
}
_WAYS = SUMS | {"poverty_rate": [(POOR, POVERTY_KNOWN), *((code,) for code in POVERTY_PERCENTS)]}
# The Bureau publishes medians from $2,499 to $250,001. The rest is room for inflation.
_MEDIAN_USD = (2_499, 500_000)
_MAX_TRACT_HOUSEHOLDS = 25_000  # a tract is drawn to hold at most 8,000 people


def figures_of(values: pd.DataFrame) -> tuple[pd.DataFrame, list[str]]:
    """`values` has a column for each variable, and is indexed by level and geoid."""
    notices: list[str] = []

    def checked(figure: pd.Series, is_wrong: pd.Series, problem: str) -> pd.Series:
        """A stray value counts as no estimate. When most are wrong, the column is."""
        wrong = figure[is_wrong.fillna(False)]
        if len(wrong):
            level, geoid = wrong.index[0]
            more = f" and {len(wrong) - 1:,} more" if len(wrong) > 1 else ""
            finding = f"for {level} {geoid}{more}, {problem}"
            if len(wrong) > figure.count() / 2:
                raise SourceError(f"{finding}. Check the column's unit and its header.")
            notices.append(f"Warning: {finding}. That counts as no estimate.")
        return figure.mask(figure.index.isin(wrong.index))

    def by_way(name: str, way: tuple[str, ...]) -> pd.Series:
        if way == (POOR, POVERTY_KNOWN):
            poor, people = values[POOR], values[POVERTY_KNOWN]
            poor = checked(poor, poor > people, f"{POOR} is more than its total, {POVERTY_KNOWN}")
            return (poor / people.replace(0, pd.NA)).round(8)
        figure, codes = sum(values[code] for code in way), " + ".join(way)
        if name == "median_family_income_usd":
            figure = figure.replace(0, pd.NA)  # republishers write 0 for a missing median
            problem = f"{codes} is no yearly income in dollars, from $2,500 to $500,000"
            return checked(figure, ~figure.between(*_MEDIAN_USD), problem)
        if name == "households_no_vehicle":
            is_huge = (figure > _MAX_TRACT_HOUSEHOLDS) & values.index.isin(["tract"], level=0)
            figure = checked(figure, is_huge, f"{codes} is more households than any tract has")
            if (total := variables.HOUSEHOLDS[way[0]]) in values:
                problem = f"{codes} is more than its total, {total}"
                return checked(figure, figure > values[total], problem)
        return figure

    figures = pd.DataFrame(index=values.index)
    for name, ways in _WAYS.items():
        for way in ways:
            if set(way) <= set(values):
                figure = by_way(name, way)
                figures[name] = figures[name].fillna(figure) if name in figures else figure
    return figures, notices


def unused_column_notices(figures: Collection[str], titles: Collection[str]) -> list[str]:
    """For each figure that a table lacks, the variables that its user may take to give it."""
    named = [variable for variable in map(variable_in, titles) if variable]
    codes = {code for code, _ in named}  # of margins of error and percentages too
    estimates = {code for code, is_estimate in named if is_estimate}
    notices = []
    for name, words in DECIDING.items():
        if name in figures:
            continue
        way = next((way for way in _WAYS[name] if codes & set(way)), None)
        near = [text for code, text in variables.LOOKALIKES[name].items() if code in estimates]
        if way:
            lacking = " or ".join(code for code in way if code not in estimates)
            notices.append(f"Warning: it does not give {words}: it has no estimate of {lacking}.")
        elif near:
            notices.append(f"Warning: it does not give {words}: {near[0]}.")
        elif renamed := [title for title in titles if _may_be_renamed(title, name)]:
            notices.append(
                f'Warning: "{renamed[0][:60]}" was not used. If it gives {words}, put its ACS '
                f"code in place of that name, such as {_WAYS[name][0][0]}."
            )
    if not figures and not notices:
        notices.append(
            "Warning: nothing in it is used. It has none of the variables that are read, such as "
            "B25044_003E, B17001_002E, B19113_001E, DP03_0128PE or DP04_0058E."
        )
    return notices


def _may_be_renamed(title: str, figure: str) -> bool:
    codes = "|".join(header_key(code) for way in _WAYS[figure] for code in way)
    words = header_words(title)
    return not variable_in(title) and bool(
        re.search(variables.OWN_NAMES[figure], words) or re.search(codes, words.replace(" ", ""))
    )
