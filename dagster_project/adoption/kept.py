"""A plan's rows as the planner takes them, and back."""

import pandas as pd

from foodhub_opt.programs import Kept


def kept_of(rows: pd.DataFrame) -> Kept | None:
    if rows.empty:
        return None
    rows = rows.astype({"van": "Int64", "day": "Int64"})
    vans, hubs, homes = (rows[rows["kind"] == kind] for kind in ("van", "hub", "household"))
    return Kept(
        vans.rename(columns={"store_id": "depot_id"})[["van", "depot_id", "brand"]],
        hubs[["store_id", "day"]],
        homes[["customer_id", "way", "store_id", "day"]],
    )


def rows_of(kept: Kept, earlier: Kept | None, unplaced: pd.Series) -> pd.DataFrame:
    """A household of the roster whose address was not found this time keeps its `earlier` place."""
    homes = kept.customers
    if earlier:
        away = earlier.customers[earlier.customers["customer_id"].isin(unplaced)]
        away = away[(away["way"] != "hub") | away["store_id"].isin(kept.deliveries["store_id"])]
        homes = pd.concat([homes, away]).drop_duplicates("customer_id")
    parts = [
        kept.vans.rename(columns={"depot_id": "store_id"}).assign(kind="van"),
        kept.deliveries.assign(kind="hub"),
        homes.assign(kind="household"),
    ]
    return pd.concat(parts).astype({"van": "Int64", "day": "Int64"})
