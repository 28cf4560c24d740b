"""Which rows of a sheet a filter or a person has hidden. fastexcel does not tell."""

import io
import zipfile
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from xml.etree import ElementTree

import xlrd

_ODS = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_LAST_ROW = 1_048_576


def hidden_rows(path: Path, sheet: str) -> list[int] | None:
    """Row numbers from 1, or None if the workbook does not yield them."""
    try:
        return list({".xlsx": _in_xlsx, ".ods": _in_ods, ".xls": _in_xls}[path.suffix](path, sheet))
    except (
        *(ElementTree.ParseError, xlrd.XLRDError, xlrd.compdoc.CompDocError),
        *(LookupError, ValueError, AssertionError),
    ):
        return None


def _in_xlsx(path: Path, sheet: str) -> Iterator[int]:
    with zipfile.ZipFile(path) as archive:
        book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        [entry] = [entry for entry in book.iterfind(".//{*}sheet") if entry.get("name") == sheet]
        [link] = [value for key, value in entry.items() if key.endswith("}id")]
        [target] = [each.attrib["Target"] for each in links if each.get("Id") == link]
        with archive.open(str(PurePosixPath("xl", target)).lstrip("/")) as file:
            number = 0
            for _, element in ElementTree.iterparse(file):
                if element.tag.endswith("}row"):
                    number = int(element.get("r", number + 1))
                    if element.get("hidden") in ("1", "true") or element.get("ht") == "0":
                        yield number
                    element.clear()


def _in_ods(path: Path, sheet: str) -> Iterator[int]:
    with zipfile.ZipFile(path) as archive, archive.open("content.xml") as file:
        name, passed = None, 0
        for event, element in ElementTree.iterparse(file, ("start", "end")):
            if (event, element.tag) == ("start", f"{_ODS}table"):
                name, passed = element.get(f"{_ODS}name"), 0
            elif (event, element.tag) == ("end", f"{_ODS}table-row"):
                first = passed + 1
                passed += int(element.get(f"{_ODS}number-rows-repeated", 1))
                if name == sheet and element.get(f"{_ODS}visibility", "visible") != "visible":
                    yield from range(first, min(passed, _LAST_ROW) + 1)
                element.clear()


def _in_xls(path: Path, sheet: str) -> Iterator[int]:
    with xlrd.open_workbook(path, io.StringIO(), formatting_info=True, on_demand=True) as book:
        rows = book.sheet_by_name(sheet).rowinfo_map
        yield from sorted(at + 1 for at, row in rows.items() if row.hidden)
