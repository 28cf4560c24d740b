"""Write the demo county as USDA and the Census Bureau would publish it."""

import zipfile
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import geopandas as gpd
import pandas as pd

from data_lake.demo import people, town
from data_lake.demo.house_numbers import address_ranges
from data_lake.demo.stores import retailer_list
from data_lake.demo.street_names import street_name
from data_lake.geography.counties import DEMO_FIPS, county_name


def write_demo(folder: Path) -> dict[str, Path]:
    """The source files, by kind. Every call writes the same bytes."""
    random = Random(0)
    tracts = town.tract_shapes()
    classes, streets = zip(*town.streets(tracts, random), strict=True)
    geoids = [f"{DEMO_FIPS}{number:04}00" for number in range(1, len(tracts) + 1)]
    paths = {
        "atlas": folder / "synthetic_atlas.csv",
        "retailers": folder / "synthetic_retailers.csv",
        "tracts": folder / "synthetic_tracts.zip",
        "roads": folder / "synthetic_roads.zip",
        "blocks": folder / "synthetic_blocks.zip",
        "acs": folder / "synthetic_acs.zip",
        "districts": folder / "synthetic_wards.zip",
        "address_ranges": folder / "synthetic_address_ranges.zip",
    }
    folder.mkdir(parents=True, exist_ok=True)
    _atlas(geoids).to_csv(paths["atlas"], index=False, lineterminator="\n")
    stores = retailer_list(list(streets), random)
    stores.to_csv(paths["retailers"], index=False, lineterminator="\n")
    _write_zipped_shapefile(paths["tracts"], {"GEOID": geoids}, tracts)
    names = [street_name(line, tracts) for line in streets]
    _write_zipped_shapefile(paths["roads"], {"MTFCC": classes, "FULLNAME": names}, list(streets))
    _write_zipped_shapefile(paths["address_ranges"], *address_ranges(names, list(streets), tracts))
    _write_zipped_shapefile(paths["blocks"], *people.blocks(geoids, tracts, list(streets)))
    wards = people.WARDS
    _write_zipped_shapefile(paths["districts"], {"NAME": list(wards)}, list(wards.values()))
    with zipfile.ZipFile(paths["acs"], "w") as archive:
        for table, text in people.summary_files(geoids).items():
            archive.writestr(zipfile.ZipInfo(f"acsdt5y2024-{table.lower()}.dat"), text)
    return paths


def _atlas(geoids: list[str]) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "CensusTract": geoid,
            "State": "Synthetic",
            "County": county_name(DEMO_FIPS),
            "Urban": int(district.is_urban),
            "LILATracts_1And10": int(district.supermarket_miles >= 1),
            "LILATracts_halfAnd10": int(district.supermarket_miles >= 0.5),
            "LILATracts_1And20": int(1 <= district.supermarket_miles < 10),
            "LILATracts_Vehicle": int(district.supermarket_miles >= 0.5),
            "TractHUNV": district.households_no_vehicle,
            "Pop2010": figure.population,
            "LowIncomeTracts": int(district.supermarket_miles > 0),
            "PovertyRate": round(100 * figure.poor / figure.population, 1),
            "MedianFamilyIncome": figure.median_family_income_usd,
            "TractKids": figure.children,
            "TractSeniors": figure.seniors,
            "TractSNAP": figure.snap_households,
        }
        for geoid, district, figure in zip(
            geoids, town.DISTRICTS, people.figures().itertuples(), strict=True
        )
    )


def _write_zipped_shapefile(path: Path, columns: dict | pd.DataFrame, shapes: list) -> None:
    """Both formats record a date, which is fixed here."""
    layer = gpd.GeoDataFrame(columns, geometry=town.in_degrees(shapes), crs=4269)
    scratch = TemporaryDirectory(ignore_cleanup_errors=True)
    with scratch as folder, zipfile.ZipFile(path, "w") as archive:
        layer.to_file(Path(folder) / f"{path.stem}.shp", DBF_DATE_LAST_UPDATE="2019-01-01")
        for part in sorted(Path(folder).iterdir()):
            archive.writestr(zipfile.ZipInfo(part.name), part.read_bytes())
