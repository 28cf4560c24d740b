"""When two rows are the same store, and an id for it that lasts from one version to the next."""

import numpy as np
import pandas as pd

from data_lake.readers.records import plain, stable_ids

_SAME_PLACE_DEGREES = 0.003  # about 300 m: two geocoders' answers for one address
_MADE_UP = "h"  # starts an id that is ours, where USDA's are digits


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
