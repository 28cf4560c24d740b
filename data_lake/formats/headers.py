"""Column headers, without what varies between one person's spelling and another's."""

import re


def header_key(text: str) -> str:
    """A header without its case, spacing, punctuation or a remark in brackets."""
    return re.sub(r"\(.*\)|\[.*\]|[^a-z0-9]", "", text.lower(), flags=re.DOTALL)


def header_words(text: str) -> str:
    """A header as lower-case words, remarks included: "AgencyName" is "agency name"."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).replace("#", " number ")
    return " ".join(re.split(r"[\W_]+", text.lower())).strip()
