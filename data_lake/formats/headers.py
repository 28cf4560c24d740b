"""Column headers, without what varies between one person's spelling and another's."""

import re
from collections.abc import Iterable


def header_key(text: str) -> str:
    """A header without its case, spacing, punctuation or a remark in brackets."""
    return re.sub(r"\(.*\)|\[.*\]|[^a-z0-9]", "", text.lower(), flags=re.DOTALL)


def header_words(text: str) -> str:
    """A header as lower-case words, remarks included: "AgencyName" is "agency name"."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).replace("#", " number ")
    return " ".join(re.split(r"[\W_]+", text.lower())).strip()


def first_column(columns: Iterable[str], titles: Iterable[str]) -> str | None:
    """The column that goes by the earliest of `titles`."""
    by_key = {header_key(column): column for column in columns}
    return next((by_key[key] for key in map(header_key, titles) if key in by_key), None)
