"""When two rows are the same store, and an id for it that lasts from one version to the next."""

import re

import numpy as np
import pandas as pd

from data_lake.readers.records import plain, stable_ids
from data_lake.readers.repeated_places import SAME_SPOT_DEGREES, repeats

_SAME_PLACE_DEGREES = 0.003  # about 300 m: two geocoders' answers for one address
_MADE_UP = "h"  # starts an id that is ours, where USDA's are digits
# What may follow a name: "7-Eleven Store #2367 14276E", "King Price, Inc."
_NAME_ENDING = r"(?i)(?:[\s,#.-]+(?:\d+[a-z]?|store|no|inc|llc|corp|co))+\.?$"
# A supermarket and its own restaurant or farm stand are different outlets.
_TYPE_APART = "(?i)super|large|restaurant|farmer|delivery|wholesale|commissary"


def store_ids(stores: pd.DataFrame) -> pd.Series:
    """USDA's id; else one from name and address, plus the point where those do not suffice."""
    rest = stores[stores["record_id"].isna()]
    if rest.empty:
        return stores["record_id"]
    key = plain(rest["store_name"])
    for part in ("address", "city", "state"):
        key += "|" + plain(rest[part])
    points = rest[["lon", "lat"]].groupby(key)
    spread = (points.transform("max") - points.transform("min")).max(axis=1)
    needs_point = rest["address"].isna() | (spread > _SAME_PLACE_DEGREES)
    point = "|" + rest["lon"].round(5).astype("str") + "|" + rest["lat"].round(5).astype("str")
    return stores["record_id"].fillna(stable_ids(_MADE_UP, key.mask(needs_point, key + point)))


def repeats_in_file(stores: pd.DataFrame) -> pd.Series:
    """The rows that list a store again under another id or spelling, as after a change of owner.

    Stores that share an address can be distinct, so the names must be equal but for their
    endings, and nothing else may disagree. The latest authorization is the one kept.
    """
    stores = stores.sort_values(["start", "store_type", "store_id"], ascending=[False, True, True])
    names = plain(stores["store_name"].str.replace(_NAME_ENDING, "", regex=True))
    facts = stores[["store_name", "store_type", "address", "lon", "lat"]]
    repeated = repeats(
        names, stores, _SAME_PLACE_DEGREES, lambda a, b: _is_same_store(facts.loc[a], facts.loc[b])
    )
    return pd.Series(stores.index.isin(repeated), stores.index)


def _is_same_store(*both: pd.Series) -> bool:
    a, b = ({int(n) for n in re.findall(r"\d+", _ending(row["store_name"]))} for row in both)
    if a and b and not a & b:
        return False
    types = {row["store_type"].lower() for row in both if pd.notna(row["store_type"])}
    if len(types) > 1 and any(re.search(_TYPE_APART, kind) for kind in types):
        return False
    if any(pd.isna(row["address"]) for row in both):
        return all(abs(both[0][c] - both[1][c]) <= SAME_SPOT_DEGREES for c in ("lon", "lat"))
    # The house number, or failing that the whole address.
    return len({re.sub(r"^(\d+).*|\W", r"\1", row["address"].lower()) for row in both}) == 1


def _ending(name: str) -> str:
    found = re.search(_NAME_ENDING, name)
    return found[0] if found else ""


def repeats_across_files(stores: pd.DataFrame) -> pd.Series:
    """The rows that repeat an earlier row from another `file`.

    Layouts spell a store differently ("CVS", "CVS PHARMACY 4600"; "Rd", "Road"). So beside equal
    ids, rows match on the place, the house number and one name starting with the other.
    """
    from scipy.spatial import KDTree

    repeated = stores["store_id"].duplicated().to_numpy(copy=True)
    names = plain(stores["store_name"].str.replace(r"\s#?\s*\d+\w?$", "", regex=True)).to_numpy()
    house = pd.factorize(stores["address"].str.extract(r"^(\d+)")[0].fillna(""))[0]
    from_usda = ~stores["store_id"].str.startswith(_MADE_UP).to_numpy()
    file = stores["file"].to_numpy()
    tree = KDTree(stores[["lon", "lat"]].to_numpy())
    first, second = tree.query_pairs(_SAME_PLACE_DEGREES, output_type="ndarray").T
    alike = (file[first] != file[second]) & (house[first] == house[second])
    alike &= ~(from_usda[first] & from_usda[second])
    for a, b in np.column_stack([first, second])[alike]:
        if names[a].startswith(names[b]) or names[b].startswith(names[a]):
            repeated[b] = True
    return pd.Series(repeated, stores.index)
