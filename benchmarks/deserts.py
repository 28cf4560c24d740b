"""Our deserts and homes in Washington, DC, beside the 2015 Atlas and the census blocks.

python -m benchmarks.deserts
"""

import json
import tempfile
import tomllib
from pathlib import Path

import duckdb
import geopandas as gpd
import pandas as pd

from dagster_project.api import run

SHARED = Path(__file__).resolve().parents[2] / "shared"
BLOCKS = {year: SHARED / f"data/blocks/DC_blocks_{year}_derived.zip" for year in (2010, 2020)}
METERS = 26985  # Maryland's state plane
# The routes are of no interest here.
QUICK = "[[scenarios]]\norder_share = 0.01\neffort = 0.01\n"


def county(name: str) -> dict:
    """A settings file's county, with its paths made absolute."""
    text = (SHARED / f"counties/{name}.toml").read_text()
    return tomllib.loads(text.replace('"../', f'"{SHARED.as_posix()}/'))["counties"][0]


def tables(folder: Path, keys: dict) -> tuple[pd.DataFrame, pd.DataFrame]:
    lines = "".join(f"{key} = {json.dumps(value)}\n" for key, value in keys.items())
    (folder / "settings.toml").write_text(f"[[counties]]\n{lines}{QUICK}")
    result = run(folder / "settings.toml", home=folder / "home", report=False, quiet=True)
    with duckdb.connect(result.warehouse, read_only=True) as db:
        reasons = db.sql("from desert_reasons").df().set_index("tract_geoid")
        return reasons, db.sql("from customers").df()


def stray_shares(homes: pd.DataFrame) -> str:
    points = gpd.GeoDataFrame(geometry=gpd.points_from_xy(homes["lon"], homes["lat"]), crs=4326)
    shares = []
    for year, path in BLOCKS.items():
        blocks = gpd.read_file(path).query(f"POP{year % 100} > 0").to_crs(METERS)
        near = points.to_crs(METERS).sjoin(blocks, predicate="dwithin", distance=50)
        shares.append(f"{1 - near.index.nunique() / len(points):.1%} by those of {year}")
    return ", ".join(shares)


def agreement(ours: pd.Series, theirs: pd.Series) -> str:
    ours = ours.reindex(theirs.index).fillna(False).astype(bool)
    return (
        f"{(ours == theirs).sum()} of {len(theirs)} tracts agree; "
        f"both flag {(ours & theirs).sum()}, "
        f"ours alone {(ours & ~theirs).sum()}, the Atlas alone {(~ours & theirs).sum()}"
    )


def main() -> None:
    dc = county("dc")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        atlas, homes = tables(folder, dc)
        print(f"Homes over 164 feet from an inhabited block, without blocks: {stray_shares(homes)}")
        _, homes = tables(folder, dc | {"blocks": str(BLOCKS[2020])})
        print(f"The same with 2020 blocks: {stray_shares(homes)}")

        # Our test of access on the Atlas's own tracts and people. Its income flag is kept.
        acs = {
            "DP04_0058E": atlas["households_no_vehicle"],
            "DP03_0128P": 100 * atlas["poverty_rate"],
        }
        pd.DataFrame(acs).round(1).to_csv(folder / "acs.csv", index_label="GEOID")
        old = {"deserts": "current", "acs": "acs.csv", "blocks": str(BLOCKS[2010])}
        ours, _ = tables(folder, dc | old)
        is_desert = ours["is_low_access"] & atlas["is_low_income"]
        print("Low access:", agreement(ours["is_low_access"], atlas["is_low_access"].astype(bool)))
        print("Desert:", agreement(is_desert, atlas["is_desert"]))

        current, _ = tables(folder, county("dc_current"))
    blocks = gpd.read_file(BLOCKS[2020])
    centers = blocks.set_geometry(blocks.representative_point())
    old_tracts = centers.sjoin(gpd.read_file(BLOCKS[2010]))["BLOCKID10"].str[:11]
    then = old_tracts.groupby(level=0).first().map(atlas["is_desert"]).reindex(blocks.index)
    now = blocks["GEOID20"].str[:11].map(current["is_desert"])
    same = blocks["POP20"][then == now].sum() / blocks["POP20"].sum()
    print(f"All from current data: {same:.1%} of people live where the two agree")


if __name__ == "__main__":
    main()
