"""Tell a full disk from other failures, whichever library reports it."""

import errno
import re
from pathlib import Path

# DuckDB, SQLite, Arrow and dbt pass on only the words: Linux's, macOS's, Windows' and SQLite's.
_FULL = re.compile(
    r"No space left on device|Dis[kc] quota exceeded|not enough space on the disk"
    r"|database or disk is full"
)


def is_disk_full(error: BaseException | None) -> bool:
    seen = set()  # an error that is unwrapped and raised again leads back to itself
    while error is not None and id(error) not in seen:
        seen.add(id(error))
        if getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT):
            return True
        if _FULL.search(str(error)):
            return True
        error = error.__cause__ or error.__context__
    return False


def disk_is_full(path: Path) -> str:
    return f"The disk is full, so {path} cannot be written."
