"""Which of the ranked depots to use: the first that the roads serve, and all of one kind."""

import pandas as pd


def first_depots(ranked: pd.DataFrame, most: int) -> pd.DataFrame:
    if not ranked.empty:
        basis = ranked["basis"].iloc[0]
        ranked = ranked[ranked["basis"] == basis].head(1 if basis == "outside_county" else most)
    return ranked[["id", "lon", "lat"]]
