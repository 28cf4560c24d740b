"""Places that a list gives more than once, as one with a row for each opening day does."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from data_lake.formats.tables.reader import Table

SAME_SPOT_DEGREES = 0.0002  # about 20 m


def repeats(
    names: pd.Series, points: pd.DataFrame, degrees: float, is_same: Callable[[int, int], bool]
) -> dict[int, int]:
    """Each row that repeats an earlier one of `names`, with that row.

    A repeat has the same name, lies within `degrees`, and passes `is_same(earlier, later)`.
    """
    names = names[names.duplicated(keep=False) & (names != "")]
    if names.empty:
        return {}
    from scipy.spatial import KDTree

    # As a third coordinate, a name's number puts every other name out of range.
    at = np.column_stack([points.loc[names.index, ["lon", "lat"]], pd.factorize(names)[0]])
    tree, rows = KDTree(at), names.index.tolist()
    found: dict[int, int] = {}
    for a in np.flatnonzero(tree.query(at, k=2)[0][:, 1] <= degrees):
        if rows[a] not in found:
            for b in tree.query_ball_point(at[a], degrees):
                if b > a and rows[b] not in found and is_same(rows[a], rows[b]):
                    found[rows[b]] = rows[a]
    return found


def first_rows(table: Table, points: pd.DataFrame) -> pd.Series:
    """For each row, the row that stands for its place. Rows with different ids stay apart."""
    rows = points.loc[table.cells.index].assign(id=table["id"], name=table["name"])
    # By value, so that the order of the file's rows does not decide which spelling is kept.
    rows = rows.sort_values(["id", "name", "lon", "lat"])
    ids = rows["id"].dropna().to_dict()
    found = repeats(
        _folded(rows["name"]),
        rows,
        SAME_SPOT_DEGREES,
        lambda a, b: b not in ids or ids[a] == ids[b],
    )
    return pd.Series({row: found.get(row, row) for row in table.cells.index})


def twin_notices(table: Table, points: pd.DataFrame) -> list[str]:
    twins = repeats(_folded(table["name"]), points, SAME_SPOT_DEGREES, lambda a, b: True)
    return [
        f"Warning: rows {twins[row]} and {row} have one name and place but different ids. All "
        "such rows count as places of their own: remove any that are not."
        for row in sorted(twins)[:1]
    ]


def _folded(names: pd.Series) -> pd.Series:
    return names.fillna("").map(lambda name: "".join(filter(str.isalnum, name.casefold())))
