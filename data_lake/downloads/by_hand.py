"""How to get a source without the download: the publisher's page, the file and the setting."""

import json
import re
from typing import NamedTuple

from data_lake.downloads.addresses import ACS_TABLES, OPTIONAL_ACS_TABLES, file_name
from data_lake.store.sources import Source

_MAPS = "https://www.census.gov/geographies/mapping-files/time-series/geo"


class _Offer(NamedTuple):
    page: str
    what: str
    saved_as: str  # if the address does not end in a file's name
    remark: str = ""


_OFFERS = {
    "atlas": _Offer(
        "https://www.ers.usda.gov/data-products/food-access-research-atlas/download-the-data",
        "the Atlas of 2019 or 2015, not that of 2025",
        "atlas.zip",
    ),
    "retailers": _Offer(
        "https://www.fna.usda.gov/snap/retailer-locator/data",
        "the historical SNAP retailer data",
        "retailers.zip",
    ),
    "tracts": _Offer(
        f"{_MAPS}/cartographic-boundary.html",
        "the state's census tracts as a shapefile, of 2019 for the Atlas or of 2020 or later for "
        '"current" deserts',
        "tracts.zip",
    ),
    "blocks": _Offer(
        f"{_MAPS}/tiger-line-file.html", "the state's 2020 census blocks", "blocks.zip"
    ),
    "roads": _Offer(
        f"{_MAPS}/tiger-line-file.html",
        'the county\'s "All Roads" shapefile',
        "roads.zip",
        "List its neighbors' files too, if trips may cross the county line. For a rough plan "
        'with no file, set roads = "straight-line".',
    ),
    "address_ranges": _Offer(
        f"{_MAPS}/tiger-line-file.html",
        "the county's address range features (ADDRFEAT)",
        "address_ranges.zip",
        "It is not needed if each of your places has a latitude and a longitude.",
    ),
    "acs": _Offer(
        "https://www.census.gov/programs-surveys/acs/data/summary-file.html",
        "these tables of the five-year, table-based summary file",
        "",
        f"The last {len(OPTIONAL_ACS_TABLES)} only describe the tracts, and may be left out.",
    ),
}
_STORE_LAYER = _Offer(
    "https://www.fna.usda.gov/snap/retailer-locator",
    "the current list of SNAP retailers, as CSV",
    "retailers.csv",
    'If the layer has only moved, give retailers = "https://.../FeatureServer/0/query" under '
    "[addresses] instead.",
)


def steps(source: Source) -> str:
    """Several lines, for a download that the run cannot do without."""
    offer = _offer(source)
    if offer is None:
        return f"Check the address in the `{source.kind}` setting, or give the path of a copy."
    lines = [
        f"You can fetch it yourself, and give its path in the `{source.kind}` setting:",
        f"1. Open {offer.page}",
        f"2. Save {offer.what}, beside your settings file. `foodhub init` writes one.",
        "3. In its [[counties]] section, give the saved name or the file's new address:",
        f"     {_setting(source, offer)}",
        *([f"   {offer.remark}"] if offer.remark else []),
    ]
    return "\n  ".join(lines)


def hint(source: Source) -> str:
    """One sentence, for a download that the run went on without."""
    if (offer := _offer(source)) is None:
        return ""
    copies = "copies of all such files" if source.kind in ("acs", "roads") else "a copy"
    return f"The `{source.kind}` setting takes {copies}, from {offer.page}"


def _offer(source: Source) -> _Offer | None:
    is_layer = source.kind == "retailers" and source.area is not None
    return _STORE_LAYER if is_layer else _OFFERS.get(source.kind)


def _setting(source: Source, offer: _Offer) -> str:
    name = file_name(source.origin)
    if source.kind == "acs":  # one file in `acs` ends the download of the others
        pattern = re.fullmatch(r"(.*)b\d{5}(\.\w+)", name)
        start, end = pattern.groups() if pattern else ("", ".dat")
        return f"acs = {json.dumps([start + t + end for t in ACS_TABLES + OPTIONAL_ACS_TABLES])}"
    return f"{source.kind} = {json.dumps(name if '.' in name else offer.saved_as)}"
