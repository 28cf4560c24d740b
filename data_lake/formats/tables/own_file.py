"""Read a table straight from where its user keeps it, with no copy in the lake."""

import shutil
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from data_lake import limits
from data_lake.errors import SourceError
from data_lake.formats.detect import true_suffix
from data_lake.formats.tables.layout import Layout
from data_lake.formats.tables.reader import Table, read_table


def read_own_file(path: Path, layout: Layout, check_header: Callable[[list[str]], None]) -> Table:
    if not path.is_file():
        raise SourceError("there is no such file. Check its name.")
    limits.check_file_size(size_bytes := path.stat().st_size)
    if size_bytes == 0:
        raise SourceError("the file is empty. Save it again.")
    # The readers go by the suffix, so the copy gets the one that its content calls for.
    with TemporaryDirectory(prefix="foodhub-", ignore_cleanup_errors=True) as folder:
        copy = shutil.copyfile(path, Path(folder) / f"data{true_suffix(path)}")
        table = read_table(copy, layout, check_header)
    table.refuse_overlong_rows()
    if table.is_plainly_cut_off:
        table.refuse_cut_off()
    return table
