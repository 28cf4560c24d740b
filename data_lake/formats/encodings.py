"""Open a text file, whatever it was saved as."""

import codecs
from pathlib import Path
from typing import TextIO


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("windows-1252", _as_windows_1252)


def open_text(path: Path) -> TextIO:
    """UTF-16 and -32 show in the first bytes. The rest is UTF-8, or else Windows' US code page."""
    return path.open(encoding=_encoding(path), errors="windows-1252")


def encoding_notices(path: Path) -> list[str]:
    """Nothing marks a code page, so reading one is a guess."""
    if _encoding(path) != "utf-8-sig":
        return []
    try:
        with path.open(encoding="utf-8") as file:
            while file.read(1 << 20):
                pass
    except UnicodeDecodeError as error:
        return [
            "The text is not UTF-8, so it was read as Windows-1252, which gave letters such as "
            f'"{_as_windows_1252(error)[0]}". If names look wrong, save the file as UTF-8.'
        ]
    return []


def _encoding(path: Path) -> str:
    with path.open("rb") as file:
        head = file.read(200)
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return "utf-8-sig"
