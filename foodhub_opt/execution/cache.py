"""Solves kept as Parquet, under a checksum of all that went into them."""

import hashlib
import json
import os
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, get_type_hints

import pandas as pd
import pyarrow.parquet as pq
from tenacity import retry, retry_if_exception_type, stop_after_delay, wait_exponential

from foodhub_opt.versions import solver_versions

Task = Callable[..., Any]  # gives a DataFrame, or a NamedTuple of them


def folder_for(cache_dir: Path, task: Task, arguments: tuple[object, ...]) -> Path:
    key = json.dumps([solver_versions(), [digest_of(argument) for argument in arguments]])
    return cache_dir / task.__name__ / hashlib.sha256(key.encode()).hexdigest()[:32]


def store(folder: Path, result: Any) -> None:
    draft = folder.with_suffix(".draft")
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir(parents=True)
    tables = {"rows": result} if isinstance(result, pd.DataFrame) else result._asdict()
    for name, table in tables.items():
        table.to_parquet(draft / f"{name}.parquet", index=False, compression="zstd")
    _rename(draft, folder)  # with no sync: files that a power cut damages are solved again


@retry(
    retry=retry_if_exception_type(PermissionError),
    wait=wait_exponential(0.05, max=1),
    stop=stop_after_delay(5),
    reraise=True,
)
def _rename(draft: Path, folder: Path) -> None:
    """Windows refuses while a virus scanner or an indexer has one of the new files open."""
    draft.replace(folder)


def load(folder: Path, task: Task) -> Any:
    with suppress(OSError):
        os.utime(folder)  # what has long gone unused is deleted first
    result_type = get_type_hints(task)["return"]
    if result_type is pd.DataFrame:
        return _read(folder / "rows.parquet")
    return result_type(*(_read(folder / f"{name}.parquet") for name in result_type._fields))


def _read(path: Path) -> pd.DataFrame:
    # Opened here: pyarrow would leave a damaged file open, and Windows could not delete it.
    with path.open("rb") as file:
        return pq.ParquetFile(file).read(use_threads=False).to_pandas(use_threads=False)


def digest_of(argument: object) -> object:
    if hasattr(argument, "digest"):  # a large input, such as `Roads`, that is summed only once
        return argument.digest
    if isinstance(argument, pd.DataFrame):
        rows = pd.util.hash_pandas_object(argument, index=False).sort_values().to_numpy()
        return [list(argument.columns), hashlib.sha256(rows.tobytes()).hexdigest()]
    return repr(argument)
