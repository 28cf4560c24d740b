"""Users' text as part of a file's name."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable

_MOST_LETTERS = 40  # of up to 4 bytes each, in a name of at most 255 bytes


def name_parts(names: Iterable[str]) -> dict[str, str]:
    """For each name, text that any system allows inside a file's name, and tells from the rest.

    "Ward 7/8" gives "Ward_7_8". Names that would share a file get a checksum as well.
    """
    plain = {name: re.sub(r"[^\w-]+", "_", name)[:_MOST_LETTERS] for name in names}
    uses = Counter(part.casefold() for part in plain.values())
    return {
        name: part
        if uses[part.casefold()] == 1
        else f"{part}_{hashlib.sha256(name.encode()).hexdigest()[:8]}"
        for name, part in plain.items()
    }
