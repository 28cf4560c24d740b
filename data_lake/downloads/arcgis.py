"""Page through an ArcGIS feature layer, and save it so that equal content has equal bytes."""

import csv
import json
import re
from functools import partial
from pathlib import Path

import httpx

from data_lake import limits
from data_lake.downloads.faults import Gone, PassingFault, check_arcgis_throttling, throttled
from data_lake.downloads.web import Web, parse_url
from data_lake.errors import SourceError

PAGE_ROWS = 1000
_FRUITLESS_PAGES = 20  # in a row, before a server that keeps promising more is given up
# ArcGIS's words for a layer that was deleted, renamed or made private.
_GONE = re.compile(r"(?i)invalid url|not found|does not exist|token required|have permission")
_RENUMBERED = ("objectid", "fid")  # the server numbers its rows afresh at each upload


def download_layer(web: Web, address: str, area: str, target: Path, is_patient: bool) -> None:
    url = parse_url(address).copy_merge_params(
        {
            "f": "json",
            "where": "1=1",
            "geometry": area,
            "geometryType": "esriGeometryEnvelope",
            "spatialRel": "esriSpatialRelIntersects",
            "inSR": 4326,
        }
    )
    with web.connect() as client:
        rows = web.retrying(partial(_all_rows, web, client, url, is_patient), url, is_patient)
    _write_csv(rows, target)


def _all_rows(web: Web, client: httpx.Client, url: httpx.URL, is_patient: bool) -> list[dict]:
    def query(expected: str, **params: str | int) -> dict:
        attempt = partial(_query, web, client, url.copy_merge_params(params), expected)
        return web.retrying(attempt, url, is_patient)

    count = query("count", returnCountOnly="true")["count"]
    if count > limits.TABLE_ROWS:
        raise SourceError(f"the layer has over the limit of {limits.TABLE_ROWS:,} rows")
    rows: dict[str, dict] = {}  # by content, since pages may overlap
    offset = fruitless = 0
    while fruitless < _FRUITLESS_PAGES and len(rows) <= count:
        page = query(
            "features",
            outFields="*",
            returnGeometry="false",
            orderByFields="Record_ID",
            resultOffset=offset,
            resultRecordCount=PAGE_ROWS,
        )
        known = len(rows)
        rows |= {json.dumps(f["attributes"]): f["attributes"] for f in page["features"]}
        web.on_progress(f"Downloading retailers: {len(rows):,} of {count:,} stores")
        if not page.get("exceededTransferLimit"):  # a short or empty page is not the end
            break
        offset += len(page["features"]) or PAGE_ROWS
        fruitless = fruitless + 1 if len(rows) == known else 0
    if len(rows) != count:
        raise PassingFault(f"the server counted {count:,} stores but sent {len(rows):,}")
    return list(rows.values())


def _query(web: Web, client: httpx.Client, url: httpx.URL, expected: str) -> dict:
    with web.get(client, url) as response:
        response.read()
    check_arcgis_throttling(response, response.text)
    if response.text.lstrip().startswith("<"):
        raise throttled("the server sent a web page instead of the data", response, response.text)
    try:
        answer = response.json()
    except ValueError as error:
        raise PassingFault("the server sent an empty or cut-off answer") from error
    match answer:
        case {"error": {"message": message} as told} if _GONE.search(json.dumps(told)):
            raise Gone(f"the layer is gone or private: the server reported {message}")
        case {"error": {"message": message}}:
            raise PassingFault(f"the server reported an error: {message}")
        case {"count": int()} if expected == "count":
            return answer
        case {"features": list(features)} if expected == "features":
            if all(isinstance(feature, dict) and "attributes" in feature for feature in features):
                return answer
    raise PassingFault("the server's answer is not that of an ArcGIS feature layer")


def _write_csv(rows: list[dict], target: Path) -> None:
    if not rows:
        raise SourceError("the server lists no store in the area")
    columns = sorted({name for row in rows for name in row if name.lower() not in _RENUMBERED})
    cells = (["" if row.get(name) is None else str(row[name]) for name in columns] for row in rows)
    with target.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([columns, *sorted(cells)])
