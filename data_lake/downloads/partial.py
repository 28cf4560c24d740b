"""The start of a download, kept so that a later attempt or a later run asks only for the rest."""

import hashlib
import re
import shutil
from pathlib import Path
from typing import BinaryIO

import httpx

from data_lake.downloads.faults import PassingFault
from data_lake.store.atomic import patiently


class Partial:
    def __init__(self, lake_dir: Path, address: str) -> None:
        self._folder = lake_dir / "partial" / hashlib.sha256(address.encode()).hexdigest()[:32]
        self._data = self._folder / "data"
        # The server's mark of the file's version. Without one, two versions could be spliced.
        self._validator = self._folder / "validator"

    @property
    def resumable_bytes(self) -> int:
        return self._data.stat().st_size if self._version() and self._data.exists() else 0

    def request_headers(self) -> dict[str, str]:
        if not (start := self.resumable_bytes):
            return {}
        # A range counts the bytes as they are sent, and ours are unpacked.
        rest = {"Range": f"bytes={start}-", "Accept-Encoding": "identity"}
        return rest | {"If-Range": self._version()}

    def open(self, response: httpx.Response) -> BinaryIO:
        """The file to which this answer's body belongs, at the right place."""
        version = _validator(response)
        if response.status_code == 200:
            if response.request.headers.get("If-Range") == version:
                version = ""  # the file is the same, so this server sends no ranges
            self.discard()
            self._folder.mkdir(parents=True, exist_ok=True)
            file = self._data.open("wb")
            self._validator.write_text(version, encoding="ascii")
            return file
        rest = re.fullmatch(r"bytes (\d+)-(\d+)/(\d+)", response.headers.get("Content-Range", ""))
        marks = {response.headers.get(name) for name in ("ETag", "Last-Modified")}
        if (
            not (rest and self.resumable_bytes)
            or (int(rest[1]), int(rest[2]) + 1) != (self.resumable_bytes, int(rest[3]))
            or (version and self._version() not in marks)
        ):
            self.discard()
            raise PassingFault("the server sent another part of the file than was asked for")
        return self._data.open("ab")

    def finish(self, target: Path) -> None:
        patiently(lambda: self._data.replace(target))
        self.discard()

    def discard(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)

    def _version(self) -> str:
        try:
            text = self._validator.read_text(encoding="ascii")
        except (OSError, ValueError):
            return ""
        return text if text.isprintable() else ""


def _validator(response: httpx.Response) -> str:
    """If-Range takes a strong ETag, or else a date."""
    marks = (response.headers.get(name, "") for name in ("ETag", "Last-Modified"))
    return next((m for m in marks if m and m.isascii() and not m.startswith("W/")), "")
