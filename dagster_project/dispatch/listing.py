from typing import NamedTuple

BOX = "\u2610"  # to tick


class Listing(NamedTuple):
    """One person's list, which starts a printed page. The page and the workbook show the same."""

    tab: str  # of the workbook; never the user's text, since Excel limits a title's characters
    title: str
    notes: list[str]
    widths: dict[str, int]  # each column's header, and its share of the page in percent
    rows: list[tuple[str | int, ...] | str]  # text alone is a heading among them
