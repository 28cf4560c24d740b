"""Which column of an orders file, if any, counts totes."""

import re

import pandas as pd

from data_lake.formats.headers import header_key, header_words
from data_lake.formats.tables import cells
from data_lake.formats.tables.reader import Table
from data_lake.readers.column_notices import names_other_unit

_VAGUE = ("quantity", "qty", "demand", "order_size", "size")
HEADERS = (
    *("totes", "tote_count", "num_totes", "number_of_totes", "crates", "boxes"),
    *("quantity", "qty", "demand", "parcels", "packages", "order_size", "size"),
)
_CONTAINER = "(tote|crate|box|parcel|package|pkg|carton|bin|bag)(e?s)?"
_COUNT = "(count|cnt|qty|quantity|number|num|no|n|total)"
# "Box number" and "Bag no" name one, and "Box" may be a kind of box.
_GUESSES = (
    rf"{_COUNT}( of)? ?{_CONTAINER}|{_CONTAINER} ?(count|cnt|qty|quantity|total)"
    r"|(totes|crates|boxes|bags|cartons|bins)( (per order|ordered|needed|requested))?",
    r"order ?count|(number|num|no)( of)? orders|load",
)
_HARMLESS_REMARK = rf"\b({_CONTAINER}|optional|required|default|blank)\b|^{_COUNT}?$"
_MOST_LIKELY_TOTES = 5


def is_other_thing(title: str) -> bool:
    """A vague header counts totes only if its remark allows: "Quantity (items)" does not."""
    remark = re.search(r"[(\[](.*)[)\]]", title, re.DOTALL)
    if not remark:
        return False
    if header_key(title) in map(header_key, _VAGUE):
        return names_other_unit(title) or not re.search(_HARMLESS_REMARK, header_words(remark[1]))
    return names_other_unit(title) and remark[1].lower() not in ("each", "units", "pieces", "pcs")


def with_guessed_column(table: Table) -> Table:
    """Failing a usual header, the one column whose header and cells both fit a count of totes."""
    if "totes" in table.titles:
        return table
    for pattern in _GUESSES:
        titles = [title for title in table.others if re.fullmatch(pattern, header_words(title))]
        if titles:
            texts = table.others[titles[0]].dropna().unique()
            fits = len(titles) == 1 and len(texts) and all(map(cells.count_in, texts))
            return table.taking("totes", titles[0]) if fits else table
    return table


def read_totes(column: pd.Series) -> pd.Series:
    totes = cells.counts(column).fillna(1).astype("int64")
    cells.refuse(column, totes == 0, "but an order has a tote or more. Correct it.")
    return totes


def doubts(column: pd.Series, totes: pd.Series) -> list[str]:
    """Large numbers under a header that names no container may be items, pounds or people."""
    words = header_words(str(column.name))
    if re.search("tote|crate|box|parcel|package", words) or totes.max() <= _MOST_LIKELY_TOTES:
        return []
    return [
        f'Warning: the column "{column.name}" was read as totes, and goes up to {totes.max():,}. '
        "If it counts something else, list it under `ignore` in the `columns` setting. "
        "If it is right, name it there as totes."
    ]
