"""A typed address taken apart: its house number, what may be its street, and its ZIP code."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from data_lake.geocoding.words import (
    DIRECTIONS,
    PLAIN_TYPES,
    STATES,
    TYPES,
    capitals,
    standard,
    typed_words,
)

_ROOM = (
    "APT|APARTMENT|APPT|UNIT|STE|SUITE|ROOM|BLDG|BUILDING|FLR|FLOOR|LOT|SPC|SPACE|TRLR|TRAILER|PMB"
    r"|(?<!\d )(?:FL|RM|NO)"  # right after a house number, these start a street: 12 FL-87
)
_UNIT = re.compile(
    r"\b(?:\d+(?:ST|ND|RD|TH)|FIRST|SECOND|THIRD|TOP|GROUND) (?:FL|FLR|FLOOR)\b"
    rf"|\b(?:{_ROOM})[ #:]*(?:[A-Z]{{0,2}}-?\d[\w-]*|(?<=[ #])[A-Z]\b)|# ?[\w-]*"
    r"|\b(?:APT|UPSTAIRS|DOWNSTAIRS|BSMT|BASEMENT|REAR)\b|\(.*?\)"
)
_BOX = re.compile(
    r"\b(?:P ?O ?(?:BOX|B|DRAWER)|POST OFFICE BOX|(?:RR|HCR?|RURAL ROUTE) ?\d+|BOX(?=[ #]*\d))"
    r"(?![A-Z])[ #]*\d*|GENERAL DELIVERY"
)
# Five digits that no street follows: at the start of a part, they may be a house number.
_ZIP = re.compile(
    r"(?<=[ ,A-Z])(\d{5})(?:[- ]?\d{4})?(?= ?(?:[,#]|$|APT|UNIT|USA?$|UNITED STATES))"
)
_NOT_AN_ORDINAL = r"(?!\d|(?:ST|ND|RD|TH)\b)"
_HOUSE = re.compile(
    rf"(?P<number>[NSEW]\d+ ?[NSEW]\d+|\d+[NSEW]\d+(?= )|[A-Z]?\d+(?: ?- ?\d+{_NOT_AN_ORDINAL})?)"
    # A letter after it is the house's own, unless it is a direction: 12B Oak St, 12N Oak St.
    rf"{_NOT_AN_ORDINAL}(?:-[A-Z]\b|(?![NSEW])[A-Z]\b| 1/2)?(?: BLOCK OF\b)?"
)
_HOUSE_AFTER_A_NAME = re.compile(r"(?:[A-Z/:-]+ ){2,}(?P<number>\d+) (?=[A-Z]+ [A-Z])")
_AFTER_HYPHEN = 10_000
_WIDEST_LOT = 20  # in house numbers
_MOST_WORDS = 8  # in a street's name
_SMALL_NUMBERS = "ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN"
_NUMBER_WORDS = {word: str(n) for n, word in enumerate(_SMALL_NUMBERS.split(), 1)}


class House(NamedTuple):
    """A house number. Only those of one `series` can be compared: W1204 is 1204 of "W"."""

    series: str
    number: int

    def __str__(self) -> str:
        if self.series == "-":
            return "{}-{:02}".format(*divmod(self.number, _AFTER_HYPHEN))
        return f"{self.series}{self.number}"


class Typed(NamedTuple):
    houses: tuple[House, ...]  # the likeliest first; none if the address has no number
    words: tuple[str, ...]  # the street, and perhaps a town after it
    zip_code: str  # empty if it has none
    is_box: bool
    may_hold_town: bool  # the state or the ZIP code follows `words` with no comma between


def house(text: str) -> House | None:
    """37-12, as Queens and Hawaii write it, lies between 37-10 and 38-01."""
    if pair := re.fullmatch(r"(\d{1,4})-(\d{1,4})", text):
        return House("-", int(pair[1]) * _AFTER_HYPHEN + int(pair[2]))
    found = re.fullmatch(r"(.*?)(\d{1,9})[A-Z]?", text)
    return House(found[1], int(found[2])) if found else None


def parse(address: str) -> Typed:
    text, boxes = _BOX.subn(",", capitals(re.sub(r"[;|\n]", ",", address)))
    # "#12 Oak St" and "12, Oak St" start with a house number.
    text = re.sub(r"^[ ,]*(?:# ?|NO )?(\d+[A-Z]?),? (?!\d+ [A-Z]{2})(?=\w)", r"\1 ", text)
    codes = list(_ZIP.finditer(text))
    zip_code = codes[-1][1] if codes else ""
    may_hold_town = bool(codes) and "," not in text[: codes[0].start()]
    # What follows a ZIP code is the country, or the same again from columns of their own.
    text = text[: codes[0].start()] if codes else text
    # The name of a building or of a person may come first.
    for part in _UNIT.sub(",", text).split(","):
        first, _, rest = part.strip(" -").partition(" ")
        part = f"{_NUMBER_WORDS.get(first, first)} {rest}"
        found = _HOUSE.match(part) or _HOUSE_AFTER_A_NAME.match(part)
        if found and (words := typed_words(part[found.end() :])):
            after = text.partition(part.strip())[2]
            if quadrant := re.match(r" ?, ?([NS][EW]) ?(,|$)", after):  # "Oak St., NW"
                words.append(quadrant[1])
            houses = tuple(_houses(found["number"].replace(" ", "")))
            may_hold_town |= words[-1] in STATES
            return Typed(houses, tuple(words), zip_code, bool(boxes), may_hold_town)
    return Typed((), (), zip_code, bool(boxes), False)


def street_words(typed: Typed) -> Iterator[tuple[tuple[str, ...], bool]]:
    """Each run of words that may be the street, and whether its end is a guess.

    With no comma, only the streets that exist can tell where "Oak St North Bergen" ends.
    """
    # In "12 B Oak St" the letter is part of the house number.
    is_lettered = re.fullmatch("[A-D]", typed.words[0]) and len(typed.words) > 2
    for words in [typed.words, typed.words[1:]] if is_lettered else [typed.words]:
        short = [standard(word) for word in words]
        yield words, False
        for end in range(min(len(words) - 1, _MOST_WORDS), 0, -1):
            # "Oak Hill Rd" is not "Oak Hill" in the town of Rd. A town may start with "St".
            rest = short[end + (short[end] == "ST" and end + 1 < len(short) and end > 1) :]
            if short[end] == "AND":  # a cross street may follow
                rest = ["AND"]
            if (PLAIN_TYPES | {"EXT"}) & set(rest[:-1] if rest[-1] == "CT" and rest[1:] else rest):
                continue
            last = end - 1 - (short[end - 1] in DIRECTIONS)
            if short[end] in DIRECTIONS:  # the street's own, unless a town's name starts so
                if len(short[end]) == 1 and len(rest) > 1 and last > 0:
                    yield words[:end], True
            elif last > 0 and (short[last] in TYPES or short[last][0].isdigit()):
                yield words[:end], False
            elif typed.may_hold_town or re.fullmatch(r"[A-Z]?\d+[A-Z]?", " ".join(rest)):
                yield words[:end], True


def _houses(text: str) -> Iterator[House]:
    if first := house(text):
        yield first
    if pair := re.fullmatch(r"(\d{1,9})-(\d{1,9})", text):
        # 2008-2010, or 12-4 with its unit. But in 4-333, either may be the unit.
        if int(pair[2]) <= int(pair[1]) + _WIDEST_LOT:
            yield House("", int(pair[1]))
    elif re.fullmatch(r"\d{3,5}", text):  # the post office often writes 37-12 as 3712
        yield House("-", int(text[:-2]) * _AFTER_HYPHEN + int(text[-2:]))
