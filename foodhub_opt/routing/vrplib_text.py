"""Parse a VRPLIB file, refusing whatever the `vrplib` package would pass over or misread."""

import codecs
import re
from pathlib import Path
from typing import Any

from vrplib.parse import parse_vrplib

# Each section, and how many values follow the number on each of its rows.
_NUMBERED = {
    "NODE_COORD": 2, "DISPLAY_DATA": 2, "DEMAND": 1, "SERVICE_TIME": 1, "TIME_WINDOW": 2,
    "CAPACITY": 1, "VEHICLES_DEPOT": 1, "VEHICLES_MAX_DURATION": 1,
}  # fmt: skip
_SECTIONS = {*_NUMBERED, "EDGE_WEIGHT", "DEPOT"}
_REMARKS = {"NAME", "COMMENT", "DISPLAY_DATA_TYPE", "NODE_COORD_TYPE"}
_FIELDS = {
    "TYPE", "DIMENSION", "CAPACITY", "VEHICLES", "SERVICE_TIME", "VEHICLES_MAX_DURATION",
    "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT",
}  # fmt: skip
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(E[-+]?\d+)?")


def read_fields(path: Path) -> dict[str, Any]:
    """The file's fields and sections by lower-case name. A fault in it raises `ValueError`."""
    fields, sections = _split(_decode(path.read_bytes()))
    for name in "DIMENSION", "EDGE_WEIGHT_TYPE":
        if name not in fields:
            raise ValueError(f"it has no {name}. Add one, or check that this is a VRPLIB file")
    if not fields["DIMENSION"].isdigit():
        raise ValueError(f"DIMENSION is {fields['DIMENSION']!r}. Give the number of nodes")
    if ("EDGE_WEIGHT" in sections) != (fields["EDGE_WEIGHT_TYPE"] == "EXPLICIT"):
        raise ValueError("EDGE_WEIGHT_TYPE: EXPLICIT and EDGE_WEIGHT_SECTION need each other")

    lines = [f"{name}: {value}" for name, value in fields.items()]
    for name, rows in sections.items():
        if name in _NUMBERED:
            rows = _in_order(name, rows)
        else:  # a stream of numbers, however it is wrapped
            rows = [[value for row in rows for value in row]]
        lines += [f"{name}_SECTION", *map(" ".join, rows)]
    return parse_vrplib("\n".join(lines))


def _decode(raw: bytes) -> str:
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16")
    # Only remarks can hold more than ASCII, so their code page does not matter.
    return raw.decode("utf-8-sig", errors="replace")


def _split(text: str) -> tuple[dict[str, str], dict[str, list[list[str]]]]:
    fields: dict[str, str] = {}
    sections: dict[str, list[list[str]]] = {}
    rows, ended = None, False
    for number, written in enumerate(re.split(r"\r\n?|\n", text), 1):
        line = written.strip().upper()
        head, colon, value = (part.strip() for part in line.partition(":"))
        name = head.removesuffix("_SECTION")
        where = f"line {number} ({written.strip()[:40]!r})"
        if not line or line.startswith("#") or (colon and head in _REMARKS):
            continue
        if ended:
            raise ValueError(f"{where} comes after EOF. Remove one of the two")
        if line == "EOF":
            ended = True
        elif name in fields or name in sections:
            raise ValueError(f"{where} gives {name} a second time. Keep one")
        elif name != head and name in _SECTIONS and not value:
            rows = sections[name] = []
        elif colon and head in _FIELDS:
            fields[head], rows = value, None
        elif colon or name != head:
            raise ValueError(f"{where} is not supported. Remove it to solve without it")
        elif rows is not None and all(map(_NUMBER.fullmatch, line.split())):
            rows.append(line.split())
        else:
            raise ValueError(f"{where} is no VRPLIB field, section or row of plain numbers")
    return fields, sections


def _in_order(name: str, rows: list[list[str]]) -> list[list[str]]:
    rows = sorted(rows, key=lambda row: float(row[0]))
    for number, row in enumerate(rows, 1):
        if float(row[0]) != number:
            raise ValueError(
                f"{name}_SECTION has row {row[0]} where {number} is due. Number its rows from 1"
            )
        if len(row) - 1 != _NUMBERED[name]:
            raise ValueError(
                f"row {number} of {name}_SECTION has {len(row) - 1} values. Give {_NUMBERED[name]}"
            )
    return rows
