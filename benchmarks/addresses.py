"""How many real addresses are placed, and how near their publishers' own points.

python -m benchmarks.addresses
"""

import sys
import tempfile
import time
from pathlib import Path
from random import Random

import pandas as pd
from pyproj import Geod

from data_lake.geocoding.geocoder import Geocoder
from data_lake.readers.address_ranges import read_address_ranges
from data_lake.readers.by_address import placed_by_address
from data_lake.readers.orders import read_orders

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
RANGES = {
    "12113": ("Santa Rosa, FL", "roads/tl_2019_12113_addrfeat.zip"),
    "37143": ("Perquimans, NC", "roads/tl_2020_37143_edges.zip"),
    "47075": ("Haywood, TN", "addresses/tl_rd22_47075_edges.zip"),
}
LEAST_PLACED_SHARE, MOST_MEDIAN_M = 0.9, 160
UNITS = ["apt 4", "#2b", "Apt. B", "unit 12", "2nd floor", ""]


def in_one_cell(places: pd.DataFrame, state: str) -> pd.DataFrame:
    """In lower case, with an apartment and no commas."""
    units = Random(0).choices(UNITS, k=len(places))
    text = places["address"] + " " + units + " " + places["city"] + f" {state} "
    return pd.DataFrame({"address": (text + places["zip"].fillna("")).str.lower()})


def errors(typed: pd.DataFrame, places: pd.DataFrame, geocoder: Geocoder) -> pd.DataFrame:
    """Each place's error and doubt, by way of an orders file. Null if it was not placed."""
    with tempfile.TemporaryDirectory() as folder:
        typed.to_csv(path := Path(folder, "orders.csv"), index_label="id")
        rows = placed_by_address(read_orders(path), "orders", geocoder.find).rows
    rows = places.join(rows.set_index(rows["order_id"].astype(int))[["lon", "lat", "doubt"]])
    ends = rows[["lon", "lat", "longitude", "latitude"]].to_numpy().T
    return rows.assign(error_m=Geod(ellps="WGS84").inv(*ends)[2])


def line(label: str, rows: pd.DataFrame) -> str:
    error_m, is_doubted = rows["error_m"], rows["doubt"].notna()
    return (
        f"{label:22} placed {error_m.count():3} of {len(rows):3}, {is_doubted.sum():2} with a "
        f"doubt; median {error_m.median():3.0f} m; over 500 m: {(error_m > 500).sum():2}, of which "
        f"{(is_doubted & (error_m > 500)).sum()} doubted"
    )


def main() -> None:
    known = pd.read_csv(DATA / "addresses/places_derived.csv", dtype={"county": str, "zip": str})
    listed, retyped = [], []
    for fips, (name, file) in RANGES.items():
        started = time.perf_counter()
        geocoder = Geocoder([read_address_ranges(DATA / file).rows])
        places = known[known["county"] == fips]
        listed.append(errors(places[["address", "city", "zip"]], places, geocoder))
        print(f"{line(name, listed[-1])}; {time.perf_counter() - started:.1f} s")
        retyped.append(errors(in_one_cell(places, name[-2:]), places, geocoder))
    totals = {"All": pd.concat(listed), "All, typed in one cell": pd.concat(retyped)}
    for label, rows in totals.items():
        print(line(label, rows))
    if any(
        rows["error_m"].notna().mean() < LEAST_PLACED_SHARE
        or rows["error_m"].median() >= MOST_MEDIAN_M
        for rows in totals.values()
    ):
        sys.exit(f"Short of {LEAST_PLACED_SHARE:.0%} placed with a median under {MOST_MEDIAN_M} m.")


if __name__ == "__main__":
    main()
