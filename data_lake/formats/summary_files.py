"""The Census Bureau's ACS summary files: national tables, of which one state's rows are needed."""

import re
from pathlib import Path


def is_summary_file(path: Path) -> bool:
    with path.open("rb") as file:
        header = file.readline(100_000)
    return header.startswith(b"GEO_ID|") and b"\r" not in header.rstrip()


def copy_state(path: Path, target: Path, state_fips: str) -> None:
    """Copy all but other states' tracts, and places that are no tract, state or metro area.

    A row that is left out becomes an empty line, so that the others keep their numbers.
    """
    state = state_fips.encode()
    needed = re.compile(rb"1400000US%b|0400000US%b|310M|313M.00US\d{5}%b" % (state, state, state))
    a_place = re.compile(rb"\d{3}\w{4}US")
    with path.open("rb") as whole, target.open("wb") as part:
        for line in whole:
            # A last line with no end stays, so that the reader can see that it was cut off.
            keep = needed.match(line) or not a_place.match(line) or not line.endswith(b"\n")
            part.write(line if keep else b"\n")
