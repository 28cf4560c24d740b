"""A street's name taken apart, and how well one name fits another."""

import difflib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from data_lake.geocoding.typed import Typed, street_words
from data_lake.geocoding.words import (
    DIRECTIONS,
    IN_FULL,
    PLAIN_TYPES,
    STATES,
    TYPES,
    capitals,
    standard,
    typed_words,
)

_LIKE_SPELLING = 0.8  # one wrong letter in five
_LEFT_OUT_COST, _LOOSE_COST = 2, 8

# The words that may stand before a highway's number, and the system that each one names.
_SYSTEMS = {"US": "US", "I": "I", "INTERSTATE": "I", "FM": "FM", "FARM": "FM", "RM": "RM"}
_SYSTEMS = dict.fromkeys([*STATES, "STATE", "ST", "SR", "SH", "STH", "M"], "STATE") | _SYSTEMS
_SYSTEMS |= dict.fromkeys(["CO", "CR"], "COUNTY") | dict.fromkeys(["TWP", "TOWNSHIP"], "TOWNSHIP")
_SYSTEMS |= dict.fromkeys(["HWY", "RTE", "RD", "TO", "MARKET", "U", "S"], "")


class Street(NamedTuple):
    """In parts, "N Oak Hill Rd" is OAKHILL, RD, (N,), and "US Hwy 90 W" is #90, US, (W,)."""

    name: str
    kind: str
    directions: tuple[str, ...]

    @property
    def is_highway(self) -> bool:
        return self.name.startswith("#")


class Likeness(NamedTuple):
    """A known street that a typed one may be."""

    cost: int  # 0 for the same name in full
    name: str
    road: tuple[str, ...]  # the same for "Hwy 90" and "US Hwy 90"
    doubt: str | None
    is_loose: bool  # its type or spelling differs


class StreetIndex:
    def __init__(self, names: Iterable[str]) -> None:
        self._by_name: dict[str, list[tuple[str, Street]]] = defaultdict(list)
        self._spellings: dict[str, set[str]] = defaultdict(set)  # by their first letter
        for name in names:
            for n, street in enumerate(readings(typed_words(capitals(name)))):
                self._by_name[street.name].append((name, street))
                if n == 0 and street.name.isalpha():
                    self._spellings[street.name[0]].add(street.name)
        self._found: dict[tuple[tuple[str, ...], bool], list[Likeness]] = {}

    def like(self, typed: Typed) -> list[Likeness]:
        """The streets that the address may name. Other spellings are tried only if none does."""
        key = typed.words, typed.may_hold_town
        if key not in self._found:
            found = [*self._as_spelled(typed)] or [*self._respelled(typed)]
            best = {each.name: each for each in sorted(found, key=lambda each: -each.cost)}
            self._found[key] = list(best.values())
        return self._found[key]

    def _as_spelled(self, typed: Typed) -> Iterator[Likeness]:
        for words, is_cut in street_words(typed):
            for street in readings(words):
                yield from self._named(street.name, street, is_cut)

    def _respelled(self, typed: Typed) -> Iterator[Likeness]:
        """Only the name itself may be misspelled: not its type, its direction or a number."""
        for words, is_cut in street_words(typed):
            street = next(readings(words))
            if street.name.isalpha() and not is_cut:
                known = self._spellings.get(street.name[0], ())
                names = difflib.get_close_matches(street.name, known, 5, _LIKE_SPELLING)
                word = street.name  # and the same with two letters swapped
                names += [
                    word[:n] + word[n + 1] + word[n] + word[n + 2 :]
                    for n in range(1, len(word) - 1)
                ]
                for name in names:
                    yield from self._named(name, street, is_cut)

    def _named(self, name: str, typed: Street, is_cut: bool) -> Iterator[Likeness]:
        for full_name, known in self._by_name.get(name, ()):
            if likeness := _likeness(typed, known, full_name, is_cut):
                yield likeness


def readings(typed: Sequence[str]) -> Iterator[Street]:
    """Each way to take the words apart. "East" may belong to the name "East Bay", and "Park" may
    be the type of "Deer Park" or the end of its name. The usual reading comes first."""
    words = [standard(word) for word in typed]
    for has_after, has_type, has_before in product((True, False), repeat=3):
        start, end = int(has_before), len(words) - has_after - has_type
        directions = (*words[:start], *words[len(words) - has_after :])
        if start >= end or not DIRECTIONS.keys() >= set(directions):
            continue
        if has_type and words[end] not in TYPES:
            continue
        name, kind = words[start:end], words[end] if has_type else ""
        if directions and not kind and name[0] in PLAIN_TYPES and len(name) == 1:
            continue  # "Ave N" is not "N Ave"
        if name[0] in DIRECTIONS and PLAIN_TYPES & set(name[1:2]) and not kind:
            continue  # nor is "E St" "East St"
        if highway := _highway(name):
            yield Street(*highway, directions)
        elif len(name) == 1 and name[0] in DIRECTIONS:
            yield Street(typed[start], kind, directions)
        else:
            yield Street("".join(IN_FULL.get(word, word) for word in name), kind, directions)


def _likeness(typed: Street, known: Street, full_name: str, is_cut: bool) -> Likeness | None:
    fewer, more = sorted([typed.directions, known.directions], key=len)
    if fewer != more and not (len(fewer) < len(more) and set(fewer) <= set(more)):
        return None  # N Main St is never S Main St
    if is_cut and len(typed.directions) < len(known.directions):
        return None  # what was cut off may be another direction
    has_other_type = bool(typed.kind and known.kind and typed.kind != known.kind)
    is_respelled = typed.name != known.name
    if has_other_type and (typed.is_highway or is_respelled or is_cut):
        return None
    left_out = len(more) - len(fewer) + (bool(typed.kind) != bool(known.kind))
    is_loose = has_other_type or is_respelled
    doubts = {
        "its street is spelled otherwise": is_respelled,
        "its street is of another type": has_other_type,
        "its direction differs": fewer != more,
        "the end of its street's name is a guess": is_cut and left_out,
    }
    doubt = next((text for text, holds in doubts.items() if holds), None)
    cost = _LEFT_OUT_COST * left_out + _LOOSE_COST * is_loose + is_cut
    road = (known.name, *known.directions) if known.is_highway else (full_name,)
    return Likeness(cost, full_name, road, doubt, is_loose)


def _highway(words: list[str]) -> tuple[str, str] | None:
    *before, number = words
    if not before or not number[0].isdigit() or not _SYSTEMS.keys() >= set(before):
        return None
    return f"#{number}", "US" if before[:2] == ["U", "S"] else _SYSTEMS[before[0]]
