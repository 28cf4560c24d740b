"""Where the adopted plans are: one CSV file for each county and program, under adopted/."""

import hashlib
import re
from pathlib import Path

from dagster_project.system.file_names import name_parts
from dagster_project.workspace.folder import Workspace


def adopted_file(workspace: Workspace, fips: str, program: str) -> Path:
    """The name alone says whose plan it is, since a spreadsheet would garble a cell that did.

    Adopted plans are found by it, so no later release may change it.
    """
    part = name_parts([program])[program]
    if part != program or not re.fullmatch("[a-z0-9_-]+", part):
        part += f"-{hashlib.sha256(program.encode()).hexdigest()[:8]}"
    return workspace.adopted / f"{fips}-{part}.csv"


def adopted_checksums(workspace: Workspace) -> dict[str, str]:
    """Of every adopted plan, by its file's name."""
    paths = sorted(workspace.adopted.glob(f"{'[0-9]' * 5}-*.csv"))
    return {path.name: file_checksum(path) for path in paths}


def file_checksum(path: Path) -> str:
    """Empty if there is no such file."""
    try:
        return hashlib.sha256(path.read_bytes()).hexdigest()
    except FileNotFoundError:
        return ""
