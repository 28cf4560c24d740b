"""The folder that holds one user's data and results."""

import json
import os
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from dagster_project.errors import InputError
from dagster_project.system.locks import exclusive
from data_lake.store.atomic import patiently

FORMAT_VERSION = 1
DEFAULTS_VERSION = 3
# What to do about a damaged record. Any other counts as missing, and the next run writes it again.
_REMEDIES = {
    "workspace": f'Restore it, or make its text {{"format_version": {FORMAT_VERSION}}}',
    "settings": "Delete it, and run again with your settings file or --county. No result is lost.",
}


@dataclass(frozen=True)
class Workspace:
    home: Path

    @classmethod
    def at(cls, home: str | Path | None) -> Self:
        given = home or os.environ.get("FOODHUB_HOME") or "foodhub-data"
        workspace = cls(Path(given).expanduser().resolve())
        if workspace.home.is_file():
            raise InputError(f"{workspace.home} is a file. Give --home a folder.")
        stored = (workspace.recall("workspace") or {}).get("format_version", FORMAT_VERSION)
        if stored != FORMAT_VERSION:
            raise InputError(
                f"{workspace.home} has workspace format {stored}, written by a newer foodhub; "
                f"this one reads format {FORMAT_VERSION}. Upgrade foodhub, or use another --home."
            )
        return workspace

    @property
    def warehouse(self) -> Path:
        return self.home / "warehouse.duckdb"

    @property
    def report(self) -> Path:
        return self.home / "report"

    @property
    def lake(self) -> Path:
        return self.home / "lake"

    @property
    def work(self) -> Path:
        return self.home / "work"

    @property
    def adopted(self) -> Path:
        return self.home / "adopted"

    @property
    def logs(self) -> Path:
        return self.home / "logs"

    def create(self) -> None:
        if self.recall("workspace"):
            return
        # A run replaces these, so they must not be someone's own files.
        for path in (self.warehouse, self.report, self.work, self.lake):
            if path.exists() and not self.recall("workspace"):
                raise InputError(
                    f"{self.home} is not a foodhub workspace, yet it holds {path.name}, which a "
                    "run would replace. Give --home an empty folder."
                )
        try:
            self.home.mkdir(parents=True, exist_ok=True)
            self.remember("workspace", {"format_version": FORMAT_VERSION})
            self.note_todays_defaults()
        except OSError as error:
            raise InputError(
                f"{self.home}: the workspace cannot be made ({error.strerror}). "
                "Give --home a folder that you may write to."
            ) from error

    @property
    def known_defaults(self) -> int:
        """Under `DEFAULTS_VERSION` for an older workspace, until a run has told its user."""
        version = (self.recall("defaults") or {}).get("version")
        return version if isinstance(version, int) else 1

    def note_todays_defaults(self) -> None:
        self.remember("defaults", {"version": DEFAULTS_VERSION})

    def locked(self, on_wait: Callable[[str], None]) -> AbstractContextManager[None]:
        """One run at a time."""
        self.create()
        waiting = "Waiting for another run in this workspace to finish"
        return exclusive(self.home / "run.lock", lambda: on_wait(waiting))

    def recall(self, record: str) -> dict[str, Any] | None:
        path = self.home / f"{record}.json"
        try:
            values = json.loads(path.read_text(encoding="utf-8-sig"))
        except (FileNotFoundError, NotADirectoryError):
            return None
        except ValueError:
            values = None
        if isinstance(values, dict):
            return values
        if record in _REMEDIES:
            raise InputError(f"{path} is damaged. {_REMEDIES[record]}")
        return None

    def remember(self, record: str, values: dict[str, Any]) -> None:
        text = json.dumps(values, indent=1, default=str)
        write_whole(self.home / f"{record}.json", text)

    def forget(self, record: str) -> None:
        (self.home / f"{record}.json").unlink(missing_ok=True)


def write_whole(path: Path, text: str) -> None:
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        with draft.open("w", encoding="utf-8", newline="") as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        patiently(lambda: draft.replace(path))
    finally:
        draft.unlink(missing_ok=True)
