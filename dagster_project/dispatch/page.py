"""The week's lists as one page to print, on Letter paper. It loads nothing else."""

from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path

from dagster_project.dispatch.listing import Listing

_STYLE = """
@page { size: letter; margin: 0.5in; }
body { font: 10.5pt/1.3 Arial, Helvetica, sans-serif; color: #000; margin: 0; }
section + section { break-before: page; }
h1 { font-size: 17pt; margin: 0 0 4pt; }
p { margin: 0 0 3pt; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; margin-top: 6pt; }
th, td { padding: 4pt; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
td { border-bottom: 0.5pt solid #888; white-space: pre-line; }
thead th { border-bottom: 1.5pt solid #000; font-size: 9.5pt; }
thead .whose { border: 0; padding: 0 4pt; font-weight: normal; font-size: 8pt; text-align: right; }
tbody th { border-bottom: 1pt solid #000; padding-top: 9pt; }
tr { break-inside: avoid; }
tr.heading { break-after: avoid; }
@media screen {
  body { max-width: 7.5in; margin: 0 auto; padding: 0 12px; }
  section { margin: 0.5in 0; }
}
"""


def write_page(listings: Sequence[Listing], week: str, path: Path) -> None:
    """`week` heads each page, to tell it from another week's."""
    lines = [
        '<!doctype html><html lang="en"><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escape(week)}</title><style>{_STYLE}</style></head><body>",
        *(line for listing in listings for line in _section(listing, week)),
        "</body></html>",
    ]
    path.write_text("\n".join(lines), encoding="utf-8")


def _section(listing: Listing, week: str) -> Iterator[str]:
    yield f"<section><h1>{escape(listing.title)}</h1>"
    yield from (f"<p>{escape(note)}</p>" for note in listing.notes)
    if listing.rows:
        span = f'colspan="{len(listing.widths)}"'
        yield "<table>" + "".join(f'<col style="width:{w}%">' for w in listing.widths.values())
        # The head is printed again on each further page, so a loose page says whose it is.
        whose = escape(f"{week}: {listing.title}")
        yield f'<thead><tr><th class="whose" {span}>{whose}</th></tr>'
        yield f"<tr>{_cells('th', list(listing.widths))}</tr></thead><tbody>"
        for row in listing.rows:
            if isinstance(row, str):
                yield f'<tr class="heading"><th {span}>{escape(row)}</th></tr>'
            else:
                yield f"<tr>{_cells('td', row)}</tr>"
        yield "</tbody></table>"
    yield "</section>"


def _cells(tag: str, values: Sequence[object]) -> str:
    return "".join(f"<{tag}>{escape(str(value))}</{tag}>" for value in values)
