"""Keep a good copy of each address. A download replaces it only after passing its checks."""

import hashlib
import json
import pkgutil
from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from data_lake.downloads import by_hand
from data_lake.downloads.addresses import file_name, other_years
from data_lake.downloads.arcgis import download_layer
from data_lake.downloads.faults import Gone, Rejected
from data_lake.downloads.files import download_file
from data_lake.downloads.partial import Partial
from data_lake.downloads.web import Web
from data_lake.errors import DownloadError, SourceError
from data_lake.formats.detect import true_suffix
from data_lake.formats.summary_files import copy_state, is_summary_file
from data_lake.kinds import KINDS
from data_lake.store import versions
from data_lake.store.atomic import move_into_place, scratch_folder
from data_lake.store.sources import Source

_MOVED = "It has been moved or withdrawn, so waiting will not help. "


@dataclass(frozen=True)
class _Copy:
    """The last good download from an address."""

    checksum: str
    rows: int
    checked_at: str
    conditions: dict[str, str]  # request headers under which the server may answer 304
    substitute: str | None = None  # the address of another year's file, taken in its place


class _Shrunk(SourceError):
    pass


class _Unreadable(SourceError):
    """The file arrived whole, and is not what its kind should be."""


class Mirror:
    def __init__(
        self, lake_dir: Path, accept_shrunk: bool, on_progress: Callable[[str], None]
    ) -> None:
        self._lake_dir = lake_dir
        self._accept_shrunk = accept_shrunk
        self._web = Web(on_progress)

    @property
    def received_bytes(self) -> int:
        return self._web.received_bytes

    def refresh(self, source: Source) -> tuple[str, datetime, str | None]:
        """The checksum to use, when the origin last confirmed it, and a notice if it is old."""
        last = self._last_good(source)
        with scratch_folder(self._lake_dir, "download") as folder:
            try:
                if last:
                    address = last.substitute or source.origin
                    copy = self._download(replace(source, origin=address), last, folder / "data")
                    copy = replace(copy, substitute=last.substitute)
                else:
                    copy = self._first_download(source, folder / "data")
            except SourceError as error:
                cause = str(error).rstrip(".")
                if last is None:
                    raise DownloadError(
                        f"{cause}. There is no earlier copy to use. {self._outlook(source, error)}"
                        f"{by_hand.steps(source)}",
                        cause,
                    ) from error
                checked_at = datetime.fromisoformat(last.checked_at)
                notice = f"{address}: {cause}; using the copy of {_age(checked_at)}."
                if isinstance(error, _Shrunk):
                    notice += " If the loss is real, run with --accept-shrunk."
                elif isinstance(error, Gone):
                    notice = f"{notice} {_MOVED}{by_hand.hint(source)}".rstrip()
                return last.checksum, checked_at, notice
            (folder / "copy.json").write_text(json.dumps(asdict(source) | {"copy": asdict(copy)}))
            move_into_place(folder / "copy.json", self._record(source))
        swapped = f"{source.origin} could not be had, so {copy.substitute} is used in its place."
        checked_at = datetime.fromisoformat(copy.checked_at)
        return copy.checksum, checked_at, swapped if copy.substitute else None

    def _outlook(self, source: Source, error: SourceError) -> str:
        if isinstance(error, Gone):
            return _MOVED
        if had_bytes := Partial(self._lake_dir, source.origin).resumable_bytes:
            return f"Run again to go on from the {had_bytes / 1e6:,.1f} MB that arrived. "
        return "" if isinstance(error, _Unreadable) else "A later run may succeed. "

    def _first_download(self, source: Source, path: Path) -> _Copy:
        """The Census Bureau rejects some single files for good, but serves other years' copies."""
        try:
            return self._download(source, None, path)
        except Rejected as error:
            if not (others := other_years(source)):
                raise
            rejection = error
        for address in others:
            try:
                copy = self._download(replace(source, origin=address), None, path)
                return replace(copy, substitute=address)
            except Rejected:
                continue
            except SourceError as error:
                raise type(error)(f"{rejection}; and for {address}, {error}") from error
        raise type(rejection)(f"{rejection}, and no other year's file could be had")

    def _download(self, source: Source, last: _Copy | None, path: Path) -> _Copy:
        conditions: dict[str, str] | None = {}
        is_patient = last is None
        if source.area and source.kind == "retailers":
            download_layer(self._web, source.origin, source.area, path, is_patient)
        else:
            address, known = source.origin, last.conditions if last else {}
            label, partial = (
                f"{source.kind} ({file_name(address)})",
                Partial(self._lake_dir, address),
            )
            conditions = download_file(self._web, address, partial, path, known, label, is_patient)
        if conditions is None:
            assert last is not None
            return replace(last, checked_at=_now())
        if source.area and source.kind == "acs" and is_summary_file(path):
            copy_state(path, path.with_name("state"), source.area)
            path = path.with_name("state")
        path = path.replace(path.with_suffix(true_suffix(path)))
        checksum = versions.checksum_of(versions.parts_of(path))
        if last and last.checksum == checksum:
            return replace(last, checked_at=_now(), conditions=conditions)
        try:
            rows = self._usable_rows(source, path, checksum)
        except SourceError as error:
            raise _Unreadable(str(error)) from error
        if last and rows * 5 < last.rows * 4 and not self._accept_shrunk:
            raise _Shrunk(
                f"the download is held back: its rows fell from {last.rows:,} to {rows:,}"
            )
        return _Copy(versions.keep(self._lake_dir, path), rows, _now(), conditions)

    def _usable_rows(self, source: Source, path: Path, checksum: str) -> int:
        """Reading is the check of content. It fills the parse cache, so it is not done twice."""
        if KINDS[source.kind].is_users_own:
            return 0
        # Imported here, since an unchanged source never needs pandas.
        from data_lake.store.parsed import parse_file

        self._web.on_progress(f"Checking the downloaded {source.kind}")
        if counter := KINDS[source.kind].counter:
            return pkgutil.resolve_name(counter)(path)
        return len(parse_file(self._lake_dir, source.kind, path, checksum).rows)

    def _last_good(self, source: Source) -> _Copy | None:
        record = self._record(source)
        if not record.exists():
            return None
        try:
            copy = _Copy(**json.loads(record.read_text())["copy"])
        except ValueError as error:
            raise SourceError(
                f"the record of its last download is damaged. Delete {record} and run again."
            ) from error
        return copy if versions.is_whole(self._lake_dir, copy.checksum) else None

    def _record(self, source: Source) -> Path:
        key = hashlib.sha256(f"{source.origin} {source.area}".encode()).hexdigest()[:32]
        return self._lake_dir / "downloads" / f"{source.kind}-{key}.json"


def _now() -> str:
    return datetime.now(UTC).isoformat()


def _age(checked_at: datetime) -> str:
    days = max((datetime.now(UTC) - checked_at).days, 0)
    age = {0: "under a day", 1: "1 day"}.get(days, f"{days} days")
    return f"{checked_at:%Y-%m-%d}, {age} old"
