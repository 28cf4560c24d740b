"""Ids that foodhub gave out, as they come back from a spreadsheet or a keyboard."""

import re
from collections import Counter
from collections.abc import Iterable

import pandas as pd

from data_lake.formats.tables import cells


def as_known(column: pd.Series, known: Iterable[str]) -> pd.Series:
    """Each id in its known spelling, if just one fits it. The others stay as they are."""
    cells.refuse_rounded_ids(column)
    ids = set(known)
    uses = Counter(map(_loose, ids))
    spelling = {key: id for id in ids if uses[key := _loose(id)] == 1}

    def spelled(text: str) -> str:
        # An apostrophe keeps a spreadsheet from taking a cell for a formula or a number.
        bare = text if text in ids else text.removeprefix("'")
        return bare if bare in ids else spelling.get(_loose(bare), bare)

    return column.map(spelled, na_action="ignore").astype("str")


def _loose(text: str) -> str:
    """Without case, and a number without its plus sign, leading zeros, commas and decimals."""
    if number := re.fullmatch(r"\+?(\d{1,3}(?:,\d{3})+|\d+)(?:[.,]0{1,2})?", text):
        return number[1].replace(",", "").lstrip("0")
    return text.casefold()
