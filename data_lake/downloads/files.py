"""Download one file, unless the server says that it has not changed."""

import time
from pathlib import Path

import httpx

from data_lake import limits
from data_lake.downloads.faults import (
    PassingFault,
    RangeRefused,
    check_arcgis_throttling,
    throttled,
)
from data_lake.downloads.partial import Partial
from data_lake.downloads.web import Web, parse_url
from data_lake.errors import SourceError
from data_lake.formats.detect import true_suffix

_CONDITIONS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}
_MOST_RESUMES = 100  # of one file in one run


def download_file(
    web: Web,
    address: str,
    partial: Partial,
    target: Path,
    conditions: dict[str, str],
    label: str,
    is_patient: bool,
) -> dict[str, str] | None:
    """The headers that will make the next request conditional; None if `conditions` held."""
    url = parse_url(address)
    most_bytes, resumes = partial.resumable_bytes, 0

    def receive() -> dict[str, str] | None:
        with web.get(client, url, conditions | partial.request_headers()) as response:
            if response.status_code == 304 and conditions:
                partial.discard()
                return None
            _save(web, response, partial, label)
        partial.finish(target)
        _check_is_data(target, response)
        headers = response.headers
        return {ask: headers[answer] for answer, ask in _CONDITIONS.items() if answer in headers}

    def attempt() -> dict[str, str] | None:
        """A connection that brought more of the file than any before it is no failure."""
        nonlocal most_bytes, resumes
        while True:
            try:
                return receive()
            except RangeRefused:
                partial.discard()
                raise
            except PassingFault:
                if partial.resumable_bytes <= most_bytes or resumes == _MOST_RESUMES:
                    raise
                most_bytes, resumes = partial.resumable_bytes, resumes + 1

    try:
        with web.connect() as client:
            return web.retrying(attempt, url, is_patient)
    finally:
        if not partial.resumable_bytes:
            partial.discard()


def _save(web: Web, response: httpx.Response, partial: Partial, label: str) -> None:
    with partial.open(response) as file:
        had_bytes, sent_bytes = file.tell(), int(response.headers.get("Content-Length", 0))
        limits.check_file_size(had_bytes + sent_bytes)
        of_total = f" of {(had_bytes + sent_bytes) / 1e6:.1f}" if sent_bytes else ""
        next_report = 0.0
        for block in response.iter_bytes():
            limits.check_file_size(file.tell() + len(block))
            file.write(block)
            if time.monotonic() >= next_report:
                next_report = time.monotonic() + 1
                done_mb = (had_bytes + response.num_bytes_downloaded) / 1e6
                web.on_progress(f"Downloading {label}: {done_mb:.1f}{of_total} MB")


def _check_is_data(path: Path, response: httpx.Response) -> None:
    """Overloaded servers send these under status 200."""
    if path.stat().st_size == 0:
        raise PassingFault("the server sent an empty file", is_rejection=True)
    try:
        suffix = true_suffix(path)
    except SourceError as error:
        raise PassingFault("the download was cut off") from error
    with path.open(encoding="utf-8", errors="replace") as file:
        text = file.read(10_000)
    check_arcgis_throttling(response, text)
    if suffix == ".html":  # the Census Bureau throttles with a page headed "Request Rejected"
        raise throttled("the server sent a web page instead of the data", response, text)
    if suffix == ".shp":
        raise SourceError("a .shp file is only part of a shapefile; the zip's address is needed")
