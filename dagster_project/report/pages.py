"""Build the Evidence pages, which hold no data, once for each version of them."""

import os
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from dagster_project import package
from dagster_project.errors import RunError
from dagster_project.report.node import NPM, NodeError, run_node
from dagster_project.system.locks import exclusive

_GENERATED = {"node_modules", ".evidence", "build", ".DS_Store"}
_KEPT_DAYS = 30


def source_files() -> list[Path]:
    files = []
    for folder, subfolders, names in os.walk(package.REPORTS_DIR):
        subfolders[:] = set(subfolders) - _GENERATED
        files += [Path(folder, name) for name in set(names) - _GENERATED]
    return sorted(files)


@contextmanager
def built_pages(on_progress: Callable[[str], None]) -> Iterator[Path]:
    """The folder of the built site. No other run can change or delete it meanwhile."""
    cache = package.cache_dir() / "report"
    cache.mkdir(parents=True, exist_ok=True)
    waiting = "Waiting for another run to build the report's pages"
    with exclusive(cache / "build.lock", lambda: on_progress(waiting)):
        files = source_files()
        site = cache / f"site-{package.files_checksum(package.REPORTS_DIR, files)}"
        if not (site / "index.html").exists():  # a cache cleaner may leave the folder
            shutil.rmtree(site, ignore_errors=True)
            _build(files, site, on_progress)
        os.utime(site)
        yield site


def _build(files: list[Path], site: Path, on_progress: Callable[[str], None]) -> None:
    root, cache = package.REPORTS_DIR, site.parent
    project = cache / f"tools-{package.files_checksum(root, [root / 'package-lock.json'])}"
    _copy_sources(files, project)
    log = cache / "build.log"
    log.write_bytes(b"")

    def run(arguments: list[str], doing: str, remedy: str) -> None:
        try:
            run_node(
                arguments,
                project,
                log,
                lambda s: on_progress(f"{doing}, once only: {s:.0f} s so far"),
            )
        except NodeError as error:
            raise RunError(f"{doing} {error}{_first_error(log)}. See {log}. {remedy}") from error

    installed = project / "node_modules" / ".complete"
    if not installed.exists():
        remedy = "This step needs the npm registry: check the network, proxy and free disk space."
        run([NPM, "ci"], "Installing the report's tools", remedy)
        installed.parent.mkdir(exist_ok=True)
        installed.touch()
    remedy = f"Check the free memory and disk. To install the tools afresh, delete {project}."
    run(["--max-old-space-size=4096", "scripts/build.mjs"], "Building the report's pages", remedy)
    (project / ".evidence" / "template" / "build").rename(site)
    _delete_unused(cache)


def _copy_sources(files: list[Path], project: Path) -> None:
    project.mkdir(exist_ok=True)
    for old in project.iterdir():
        if old.is_file():
            old.unlink()
        elif old.name != "node_modules":
            shutil.rmtree(old)
    for file in files:
        copy = project / file.relative_to(package.REPORTS_DIR)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, copy)


def _first_error(log: Path) -> str:
    lines = log.read_text(encoding="utf-8", errors="replace").splitlines()
    errors = (line.strip() for line in lines if "error" in line.lower() and "warn" not in line)
    return next((f" ({line[:200]})" for line in errors), "")


def _delete_unused(cache: Path) -> None:
    """Other installed versions of foodhub share the cache, so only the long unused go."""
    for folder in [*cache.glob("site-*"), *cache.glob("tools-*")]:
        if time.time() - folder.stat().st_mtime > _KEPT_DAYS * 86_400:
            # Renamed first, so that half a folder is never taken for a whole one.
            shutil.rmtree(cache / "unused", ignore_errors=True)
            shutil.rmtree(folder.rename(cache / "unused"), ignore_errors=True)
