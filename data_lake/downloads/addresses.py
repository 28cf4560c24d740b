"""Where the publishers keep their files. Settings can override any entry of ADDRESSES."""

import re
from collections.abc import Mapping
from datetime import date

from data_lake.geography.counties import NEWER_COUNTIES, current_fips
from data_lake.store.sources import Source

_ERS = "https://www.ers.usda.gov/media"
_CENSUS = "https://www2.census.gov/geo/tiger"

ADDRESSES = {
    "atlas_2019": f"{_ERS}/5627/2019-large-retailer-access-map-lram-formerly-known-as-the-"
    "food-access-research-atlas-fara-data.zip",
    "atlas_2015": f"{_ERS}/5623/2015-food-access-research-atlas-fara-data-and-documentation.zip",
    "retailers": "https://services1.arcgis.com/RLQu0rK7h4kbsBq5/arcgis/rest/services/"
    "snap_retailer_location_data/FeatureServer/0/query",
    "retailers_history": "https://www.fna.usda.gov/sites/default/files/resource-files/"
    "snap-retailer-locator-data2005-2025.zip",
    # Both Atlas editions use the 2010 tracts, which the Bureau's files hold up to 2019.
    "tracts": _CENSUS + "/GENZ2019/shp/cb_2019_{state}_tract_500k.zip",
    "tracts_2020": _CENSUS + "/GENZ2020/shp/cb_2020_{state}_tract_500k.zip",
    # Earlier copies of the 2020 blocks may lack the counts of people and housing units.
    "blocks": _CENSUS + "/TIGER2024/TABBLOCK20/tl_2024_{state}_tabblock20.zip",
    "acs": "https://www2.census.gov/programs-surveys/acs/summary_file/2024/table-based-SF/data/"
    "5YRData/acsdt5y2024-{table}.dat",
    # 2019 is the last year whose counties are those tracts' own: Alaska then split Valdez-Cordova
    # and Connecticut replaced its counties.
    "roads": _CENSUS + "/TIGER2019/ROADS/tl_2019_{county}_roads.zip",
    # A recent year, for new streets.
    "address_ranges": _CENSUS + "/TIGER2024/ADDRFEAT/tl_2024_{county}_addrfeat.zip",
}
# The tables of vehicles, poverty and income, and those that only describe a tract.
ACS_TABLES = ("b25044", "b17001", "b19113")
OPTIONAL_ACS_TABLES = ("b22003", "b01003", "b09001", "b09020")
_OLDER_COUNTIES_YEAR = "2019"  # its files have Connecticut's counties, and Valdez-Cordova
_NEWER_COUNTIES_YEAR = "2023"  # its files have Connecticut's planning regions
# A year in the Bureau's folder and file names.
_YEAR = r"(?:(?<=TIGER)|(?<=GENZ)|(?<=tl_)|(?<=cb_))20\d\d"


def other_years(source: Source) -> list[str]:
    """Addresses of the same Census file in the three nearest years, the later first on a tie."""
    found = re.search(_YEAR, source.origin)
    if not found:
        return []
    year = int(found[0])
    # Tracts must stay those of the same census.
    same_census = range(2014, 2020) if year < 2020 else range(2020, 2026)
    years = {"roads": range(2011, 2026), "tracts": same_census, "blocks": range(2022, 2026)}
    years["address_ranges"] = years["roads"]
    nearest = sorted(
        set(years.get(source.kind, ())) - {year}, key=lambda other: (abs(other - year), -other)
    )
    return [re.sub(_YEAR, str(other), source.origin) for other in nearest[:3]]


def file_name(address: str) -> str:
    return address.partition("?")[0].rpartition("/")[2]


def atlas_source(addresses: Mapping[str, str], edition: int) -> Source:
    return Source("atlas", _address(addresses, f"atlas_{edition}"))


def retailers_source(
    addresses: Mapping[str, str], bounds: tuple[float, float, float, float], as_of: date | None
) -> Source:
    """Today's stores within west, south, east and north; or, given a date, the whole history."""
    if as_of is not None:
        return Source("retailers", _address(addresses, "retailers_history"))
    address = _address(addresses, "retailers")
    is_layer = address.partition("?")[0].endswith("/query")
    area = ",".join(f"{degrees:.4f}" for degrees in bounds) if is_layer else None
    return Source("retailers", address, area=area)


def tracts_source(addresses: Mapping[str, str], fips: str, census: int = 2010) -> Source:
    """The boundaries of the state that holds `fips`, under county codes that include it."""
    address = _address(addresses, "tracts" if census == 2010 else "tracts_2020", state=fips[:2])
    return Source("tracts", _knowing(fips, address))


def blocks_source(addresses: Mapping[str, str], state_fips: str) -> Source:
    return Source("blocks", _address(addresses, "blocks", state=state_fips))


def acs_source(addresses: Mapping[str, str], table: str, state_fips: str) -> Source:
    return Source("acs", _address(addresses, "acs", table=table), area=state_fips)


def roads_source(addresses: Mapping[str, str], county_fips: str) -> Source:
    county = current_fips(county_fips)
    address = _address(addresses, "roads", state=county[:2], county=county)
    return Source("roads", _knowing(county, address))


def address_ranges_source(addresses: Mapping[str, str], county_fips: str) -> Source:
    county = current_fips(county_fips)
    address = _address(addresses, "address_ranges", state=county[:2], county=county)
    if county == "02261" or (county.startswith("09") and county not in NEWER_COUNTIES):
        address = re.sub(_YEAR, lambda year: min(year[0], _OLDER_COUNTIES_YEAR), address)
    return Source("address_ranges", _knowing(county, address))


def _knowing(fips: str, address: str) -> str:
    """The address in a year whose files have this county."""
    if fips not in NEWER_COUNTIES:
        return address
    return re.sub(_YEAR, lambda year: max(year[0], _NEWER_COUNTIES_YEAR), address)


def _address(addresses: Mapping[str, str], name: str, **fields: str) -> str:
    address = addresses.get(name, ADDRESSES[name])
    for field, value in fields.items():
        address = address.replace(f"{{{field}}}", value)
    return address
