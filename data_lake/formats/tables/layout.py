"""Which columns a kind of table has, and how to find them among a file's first rows."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import pandas as pd

from data_lake import limits
from data_lake.errors import SourceError
from data_lake.formats.headers import header_key, header_words

HEAD_ROWS = 50  # how far down a header may stand
IGNORE = "ignore"

# From the settings. Our name for a column: its header. Under IGNORE: the headers not to read.
# As pairs, it can be part of a cache's key.
Columns = Mapping[str, str | Sequence[str]] | Sequence[tuple[str, str | Sequence[str]]]


def public_name(name: str) -> str:
    """What the settings and the notices call a column."""
    return {"lat": "latitude", "lon": "longitude"}.get(name, name)


@dataclass(frozen=True)
class Layout:
    columns: dict[str, tuple[str, ...]]  # our name: the headers it goes by, best first
    required: tuple[str, ...]
    max_rows: int = limits.TABLE_ROWS
    # Patterns of header_words, best first, for a column under none of its usual headers.
    # A pattern that fits two headers picks neither.
    patterns: dict[str, tuple[str, ...]] = field(default_factory=dict)
    # Tells a header that has a usual name but holds something else, as "Size (lbs)" does.
    is_other_thing: dict[str, Callable[[str], bool]] = field(default_factory=dict)
    # People edit such a file, so its other columns and its hidden rows are looked at too.
    is_edited: bool = False
    # Other sets of columns that will do, best first, in a file that lacks the required ones.
    or_required: tuple[tuple[str, ...], ...] = ()
    # Of two headers that fit one of these, the first is read. For other columns that is an error.
    may_repeat: tuple[str, ...] = ()
    is_private: bool = False  # its rows name people, so no message may quote one
    unneeded: tuple[str, ...] = ()  # the publisher's own columns that are not read
    chosen: dict[str, str] = field(default_factory=dict)
    ignored: tuple[str, ...] = ()

    def with_columns(self, columns: Columns | None) -> "Layout":
        """The layout with the user's own choice of columns, which overrules all else."""
        names = {public_name(name): name for name in self.columns}
        chosen: dict[str, str] = {}
        ignored: tuple[str, ...] = ()
        for name, given in dict(columns or {}).items():
            if name == IGNORE:
                ignored = (given,) if isinstance(given, str) else tuple(given)
            elif name not in names:
                raise SourceError(
                    f'the `columns` setting has "{name}", which this kind of file has no use '
                    f"for. Use one of: {', '.join([*names, IGNORE])}."
                )
            elif not isinstance(given, str) or not given.strip():
                raise SourceError(f"the `columns` setting must give {name} one header.")
            else:
                chosen[names[name]] = given
        titles = [*map(_folded, chosen.values()), *set(map(_folded, ignored))]
        if twice := [title for title in chosen.values() if titles.count(_folded(title)) > 1]:
            raise SourceError(f'the `columns` setting names "{twice[0]}" twice. Keep one.')
        return replace(self, chosen=chosen, ignored=ignored)

    def forms(self) -> list["Layout"]:
        return [self, *(replace(self, required=names) for names in self.or_required)]

    def is_ignored(self, title: str) -> bool:
        return _folded(title) in map(_folded, self.ignored)

    def matches(self, header: Sequence[str]) -> dict[str, list[int]]:
        """The positions that fit each column best. Only a repeated header gives several."""
        free = {
            at: title for at, title in enumerate(header) if title and not self.is_ignored(title)
        }
        found: dict[str, list[int]] = {}

        def take(name: str, places: list[int]) -> None:
            if places := places[:1] if name in self.may_repeat else places:
                found[name] = places
                for at in places:
                    del free[at]

        for name, title in self.chosen.items():
            take(name, [at for at in free if _folded(free[at]) == _folded(title)])
        open_names = [name for name in self.columns if name not in self.chosen]
        for name in open_names:
            take(name, self._by_spelling(name, free))
        for name in open_names:
            take(name, [] if name in found else self._by_pattern(name, free))
        return {name: found[name] for name in self.columns if name in found}

    def _by_spelling(self, name: str, free: dict[int, str]) -> list[int]:
        is_other_thing = self.is_other_thing.get(name, lambda title: False)
        keys = {at: header_key(title) for at, title in free.items() if not is_other_thing(title)}
        for key in map(header_key, self.columns[name]):
            if key in keys.values():
                return [at for at in keys if keys[at] == key]
        return []

    def _by_pattern(self, name: str, free: dict[int, str]) -> list[int]:
        for pattern in self.patterns.get(name, ()):
            if places := [at for at in free if re.fullmatch(pattern, header_words(free[at]))]:
                return places if len(places) == 1 or name in self.may_repeat else []
        return []

    def positions(self, header: Sequence[str]) -> dict[str, int]:
        return {name: places[0] for name, places in self.matches(header).items()}

    def missing(self, header: Sequence[str]) -> list[str]:
        found = self.positions(header)
        needed = dict.fromkeys([*self.required, *self.chosen])
        return [
            f'"{self.chosen[name]}"' if name in self.chosen else self.columns[name][0]
            for name in needed
            if name not in found
        ]

    def fit(self, header: Sequence[str]) -> tuple[int, int, int]:
        """How much a row looks like the header: more is better."""
        found = self.positions(header)
        missing = {*self.required, *self.chosen} - found.keys()
        return -len(missing), len(found), 0 if found else sum(map(bool, header))

    def header_row(self, rows: Iterable[Sequence[str]]) -> tuple[int, list[str]]:
        """The position and cells of the row that looks most like the header."""
        position, row = max(enumerate(rows), key=lambda pair: self.fit(pair[1]), default=(0, []))
        return position, [" ".join(cell.split()) for cell in row]

    def check_length(self, rows: int) -> None:
        if rows > self.max_rows:
            raise SourceError(
                f"the table has over the limit of {self.max_rows:,} rows. Split it by county."
            )


def _folded(title: str) -> str:
    return " ".join(title.replace("_", " ").casefold().split())


@dataclass(frozen=True)
class Body:
    """Columns of text by position, indexed by the row number that a spreadsheet would show."""

    cells: pd.DataFrame
    overlong_rows: Sequence[int] = ()  # with more cells than the header, so perhaps shifted
    ends_mid_row: bool = False  # the last row is short, and has no line end
    is_plainly_cut_off: bool = False  # and it does not merely omit its optional cells
    hidden_rows: Sequence[int] = ()
    notices: Sequence[str] = ()


@dataclass(frozen=True)
class Candidate:
    """A sheet, layer or text file that may hold the table."""

    label: str
    header: list[str]
    load: Callable[[list[int]], Body]  # of the columns at these positions
    is_hidden: bool = False
    has_areas: bool = False  # a layer of polygons or lines, which gives way to one of points
