"""Join the built pages to the report's tables, and swap the result in."""

import json
import shutil
from collections.abc import Callable
from pathlib import Path

from dagster_project import package
from dagster_project.errors import RunError
from dagster_project.report.pages import built_pages, source_files
from dagster_project.report.swap import recover, swap_in

# In the scratch folder, once every table of the report is built: what they were built from.
TABLES_VERSION = "version.txt"
_MANIFEST = Path("data", "manifest.json")
_AFTERWARDS = (
    "The warehouse is published, and any previous report is unchanged. "
    "Run again, or skip the report with --no-report."
)


def build_report(scratch: Path, report_dir: Path, on_progress: Callable[[str], None]) -> None:
    """Replace `report_dir`, whole or not at all, from what `build_report_tables` left in `scratch`.

    The caller holds the workspace's lock.
    """
    import duckdb

    from dagster_project.report.data import write_data

    draft = report_dir.with_name(f".{report_dir.name}.next")
    try:
        recover(report_dir)
        shutil.rmtree(draft, ignore_errors=True)
        if not (scratch / TABLES_VERSION).exists():
            raise RunError("The report's tables have not been built.")
        version = _version((scratch / TABLES_VERSION).read_text(encoding="utf-8"))
        with built_pages(on_progress) as site:
            shutil.copytree(site, draft, copy_function=shutil.copyfile)
        on_progress("Adding the results")
        # A folder for each version, so that a page left open never mixes old and new figures.
        write_data(scratch, draft / "data" / version)
        (draft / _MANIFEST).write_text(json.dumps({"version": version}), encoding="utf-8")
        swap_in(draft, report_dir)
    except RunError as error:
        raise RunError(f"{error} {_AFTERWARDS}") from error
    except (OSError, duckdb.Error) as error:
        raise RunError(
            f"{report_dir} could not be written: {str(error)[:500]}. Check the free space and "
            f"permissions there and in {package.cache_dir()} (FOODHUB_CACHE moves it). "
            f"{_AFTERWARDS}"
        ) from error
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def report_is_current(warehouse: Path, report_dir: Path) -> bool:
    """Whether the report was made from this very file, by this version of its models and pages."""
    try:
        manifest = json.loads((report_dir / _MANIFEST).read_text(encoding="utf-8"))
        version = _version(tables_version(warehouse))
        return manifest == {"version": version} and (report_dir / "index.html").exists()
    except (OSError, ValueError):
        return False


def tables_version(warehouse: Path) -> str:
    # A warehouse is replaced, never edited, so its size and time tell it from any other.
    file = warehouse.stat()
    return package.checksum(file.st_size, file.st_mtime_ns, package.dbt_version())


def _version(tables: str) -> str:
    pages = package.files_checksum(package.REPORTS_DIR, source_files())
    return package.checksum(tables, pages)[:16]
