"""Tell a file's format from its first bytes: names mislead, and downloads often have none."""

import re
import zipfile
from pathlib import Path

from data_lake.errors import SourceError

MAP_LAYERS = (".shp", ".gpkg", ".geojson", ".kml", ".fgb", ".gdb")
OSM = (".osm", ".pbf")
WORKBOOKS = (".xlsx", ".xls", ".ods")
SIDECARS = (".shx", ".dbf", ".prj", ".cpg")  # of a shapefile
ARCHIVES = (".zip", ".gz", ".bz2")

_SIGNATURES = {
    b"\x00\x00\x27\x0a\x00": ".shp",  # ArcGIS's .sbn index has the first four bytes too
    b"\x00\x00\x27\x0a": ".bin",
    b"fgb\x03": ".fgb",
    b"PAR1\x15": ".parquet",
    b"SQLite format 3": ".gpkg",
    b"\xd0\xcf\x11\xe0": ".xls",
    b"\x1f\x8b": ".gz",
    b"BZh9": ".bz2",
    b"%PDF": ".pdf",
}


def true_suffix(path: Path) -> str:
    """The suffix that the file's content calls for; ".csv" is any other text, ".bin" the rest."""
    with path.open("rb") as file:
        head = file.read(4096)
    if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _zip_suffix(path)
    for signature, suffix in _SIGNATURES.items():
        if head.startswith(signature):
            return suffix
    if b"OSMHeader" in head[:32]:
        return ".pbf"
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
    if text.startswith(b"{"):
        return ".geojson"
    if text.startswith(b"<") and re.search(rb"<(\w+:)?kml[\s>]", text):
        return ".kml"
    if re.match(rb"<(\?xml|!doctype|!--|html|head|body|osm|h1)", text):
        return ".osm" if b"<osm" in text else ".html"
    return ".bin" if len(re.findall(rb"[\x01-\x08\x0e-\x19]", head)) > len(head) / 25 else ".csv"


def _zip_suffix(path: Path) -> str:
    try:
        with zipfile.ZipFile(path) as archive:
            names = set(archive.namelist())
    except zipfile.BadZipFile as error:
        raise SourceError("the file is cut off or damaged. Download or save it again.") from error
    if "xl/workbook.xml" in names:
        return ".xlsx"
    return ".ods" if {"mimetype", "content.xml"} <= names else ".zip"


def wrong_format(path: Path, expected: str) -> SourceError:
    found = {
        ".html": "a web page or XML document",
        ".pdf": "a PDF",
        ".csv": "plain text",
        ".bin": "in an unknown format",
        **dict.fromkeys(WORKBOOKS, "a workbook"),
        **dict.fromkeys(OSM, "OpenStreetMap data"),
    }.get(path.suffix, f"a {path.suffix} file")
    return SourceError(f"the file is {found}. Give {expected}.")
