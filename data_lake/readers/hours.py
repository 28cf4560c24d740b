"""Opening hours as people type them. What has two readings is refused."""

import re
from collections.abc import Iterator
from itertools import groupby

DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")

Span = tuple[int, int]  # minutes from midnight
Week = dict[int, list[Span]]  # by day, from 0 for Monday

_NOON, _MIDNIGHT = 12 * 60, 24 * 60
DAY_NAMES = (
    "mon(?:day)?",
    "tue(?:s|sday)?",
    "wed(?:s|nesday)?",
    "thu(?:r|rs|rsday)?",
    "fri(?:day)?",
    "sat(?:urday)?",
    "sun(?:day)?",
)
# They may run together, as in MWF and TTh.
_INITIALS = {"mo": 0, "tu": 1, "we": 2, "th": 3, "fr": 4, "sa": 5, "su": 6}
_INITIALS |= {"m": 0, "t": 1, "w": 2, "r": 3, "f": 4}
_INITIAL = "|".join(_INITIALS)
_DAY = rf"(?:(?:{'|'.join(DAY_NAMES)})(?:'?s)?|(?:{_INITIAL}){{1,7}})\b\.?"
_SETS_OF_DAYS = {
    "week ?days?": range(5),
    "week ?ends?": range(5, 7),
    r"daily|every ?day|all week|(?:7|seven) days(?: a week|/week)?": range(7),
    "(?:(?:public|federal|major|all) )?holidays?|ph": range(0),  # a standing week has none
}
_TO = r" ?(?:-+|\b(?:to|through|thru|until|till?)\b) ?"
_TIME = r"(?:(?:12 ?)?(?:noon|midnight)|\d\d?(?:[:.]?\d\d(?::00)?)?(?: ?[ap](?:\.? ?m)?\b\.?)?)"
_TOKEN = re.compile(
    r"(?P<always>24 ?[/x] ?7|always open)"
    r"|(?P<all_day>24[ -]?(?:hours?|hrs?|h)(?: a day)?\b)"
    rf"|(?P<span>(?P<start>{_TIME}){_TO}(?P<end>{_TIME})(?!\d))"
    rf"|(?P<set>(?:{'|'.join(_SETS_OF_DAYS)})\b)"
    rf"|(?P<days>(?P<first>{_DAY})(?:{_TO}(?P<last>{_DAY}))?(?!{_TO}{_DAY}))"
    rf"|(?P<list>{_DAY}(?:-{_DAY}){{2,}})"
    r"|(?P<closed>(?:closed|off|not open)\b)"
    r"|(?P<but>except\b)"
    r"|(?:open|hours|from|on|every|and|only|(?:for )?lunch|[ecmp][sd]?t)\b|[ ,;:&/|+().=-]"
)
_EXAMPLE = 'Write them as in "Tue,Thu 10:00-16:00" or "Mon-Fri 9 AM-5 PM"'


def parse_hours(text: str) -> str:
    """The hours as "Tue 10:00-16:00; Thu 09:00-12:00,13:00-17:00", or "" if no day is open.

    A ValueError names what cannot be read.
    """
    return hours_text(read_week(text))


def hours_text(week: Week) -> str:
    def clock(minutes: int) -> str:
        return f"{minutes // 60:02}:{minutes % 60:02}"

    return "; ".join(
        f"{DAYS[day]} " + ",".join(f"{clock(a)}-{clock(b)}" for a, b in _merged(week[day]))
        for day in sorted(week)
        if week[day]
    )


def read_week(text: str) -> Week:
    """Each day's open spans. Days may stand before their times, or after them."""
    groups = _groups(text)
    kinds = "".join(kind for kind, _ in groups)
    if kinds == "C":
        return {}
    if "D" not in kinds:
        raise ValueError(f"no day is named. {_EXAMPLE}")
    # D is a run of days, T one of times, and C the word "closed".
    if not re.fullmatch("(DT|DC|CD|CT)+|(TD|DC|CD|CT)+", kinds):
        raise ValueError(f"the days and the times do not pair up. {_EXAMPLE}")
    week: Week = {}
    closed: set[int] = set()
    for at in range(0, len(groups), 2):
        pair = dict(groups[at : at + 2])
        if "T" not in pair:
            closed.update(pair["D"])
        elif "D" not in pair:  # a break, as in "closed 12-1"
            week = {day: _without(spans, pair["T"]) for day, spans in week.items()}
        else:
            for day in pair["D"]:
                # "Mon-Fri 9-5, Wed 9-12" corrects Wednesday, and "Wed 6-8 PM" adds to it.
                earlier = week.get(day, [])
                week[day] = (earlier if _without(earlier, pair["T"]) == earlier else []) + pair["T"]
    if not week and len(closed) < len(DAYS):
        raise ValueError(f"no opening time is given. {_EXAMPLE}")
    return {day: spans for day, spans in week.items() if day not in closed}


def _groups(text: str) -> list[tuple[str, list]]:
    """The runs of days and of times, and each "closed"."""
    groups: list[tuple[str, list]] = []
    for kind, tokens in groupby(_tokens(text), lambda token: token[0]):
        values = [value for _, some in tokens for value in some]
        groups += [(kind, [])] * len(values) if kind == "C" else [(kind, values)]
    # "Daily except Sunday 9-5", and "9-5 daily except Sunday".
    for at, (kind, _) in reversed(list(enumerate(groups))):
        if kind == "X" and [k for k, _ in groups[at - 1 : at + 2]] == ["D", "X", "D"]:
            days = [day for day in groups[at - 1][1] if day not in groups[at + 1][1]]
            groups[at - 1 : at + 2] = [("D", days)]
    return [("C" if kind == "X" else kind, values) for kind, values in groups]


def _tokens(text: str) -> Iterator[tuple[str, list]]:
    text = re.sub("[\u2010-\u2015\u2212~]", "-", " ".join(text.lower().split()))
    text = re.sub(r"(?<=[a-z])(?=\d)|(?<=\d)(?=to|noon)", " ", text.replace("\u2019", "'"))
    at = 0
    while at < len(text):
        if not (token := _TOKEN.match(text, at)):
            raise ValueError(f'"{text[at:][:30]}" is neither a day nor a span of time. {_EXAMPLE}')
        at = token.end()
        match token.lastgroup:
            case "always":
                yield "D", list(range(7))
                yield "T", [(0, _MIDNIGHT)]
            case "all_day":
                if re.fullmatch(rf"(open )?{token[0]}\.?", text):
                    yield "D", list(range(7))
                yield "T", [(0, _MIDNIGHT)]
            case "span":
                yield "T", [_span(token["start"], token["end"])]
            case "set":
                words = next(words for words in _SETS_OF_DAYS if re.fullmatch(words, token[0]))
                yield "D", list(_SETS_OF_DAYS[words])
            case "list":
                yield "D", [day for word in token[0].split("-") for day in _days(word)]
            case "days":
                first, last = _days(token["first"]), _days(token["last"] or "")
                between = range(1, (last[0] - first[-1]) % 7) if last else ()
                yield "D", [*first, *((first[-1] + step) % 7 for step in between), *last]
            case "closed":
                yield "C", [None]
            case "but":
                yield "X", []


def _days(word: str) -> list[int]:
    for day, name in enumerate(DAY_NAMES):
        if re.fullmatch(rf"{name}('?s)?\.?", word):
            return [day]
    days = [_INITIALS[initial] for initial in re.findall(_INITIAL, word)]
    if days != sorted(set(days)):  # as in MTWTF, or a word that only looks like initials
        raise ValueError(f'"{word}" does not name days clearly. {_EXAMPLE}')
    return days


def _span(first: str, last: str) -> Span:
    (start, start_half), (end, end_half) = _time(first), _time(last)
    unclear = ValueError(f'"{first}-{last}" may be morning or evening. Add AM and PM')
    if "24" in (start_half, end_half):
        # 13:00-5:00 and 09:00-05:00 may both end in the afternoon.
        if 0 < end <= start and (not end_half or (end_half == "24" and start < 13 * 60)):
            raise unclear
    elif start_half and not end_half:
        end = start + ((end - start) % _NOON or _NOON)
    elif end_half and not start_half:
        if end == 0:  # "9-12 AM" often means noon, and "8-midnight" may start at either 8
            raise unclear
        start = (end - ((end - start) % _NOON or _NOON)) % _MIDNIGHT
    elif not start_half:
        # With no AM or PM, a place opens from 8:00 AM to 5:59 PM, or earlier to close after noon.
        length = (end - start) % _NOON or _NOON
        start %= _NOON
        if start < 5 * 60 or (start < 6 * 60 and start + length < _NOON):
            start += _NOON
        end = start + length
        if end >= _MIDNIGHT or (start < 8 * 60 and end < _NOON):
            raise unclear
    if end <= start:
        is_overnight = end <= 4 * 60 or (start >= 17 * 60 and end < _NOON)
        if not is_overnight or start == _MIDNIGHT:
            raise ValueError(f'"{first}-{last}" does not end after it starts. Check AM and PM')
        end = _MIDNIGHT
    return start, min(end, _MIDNIGHT)


def _time(text: str) -> tuple[int, str]:
    """Minutes from midnight, and what settles the half of the day: "a", "p", "24" or nothing."""
    if text.endswith(("noon", "midnight")):
        return (_NOON, "p") if text.endswith("noon") else (0, "a")
    found = re.fullmatch(r"(\d\d?)(?:[:.]?(\d\d)(?::00)?)? ?(?:([ap]).*)?", text)
    assert found
    hour, minute, half = int(found[1]), int(found[2] or 0), found[3]
    if minute > 59 or hour * 60 + minute > _MIDNIGHT or (half == "a" and hour > 12):
        raise ValueError(f'"{text}" is not a time of day')
    if half:
        return hour % 12 * 60 + minute + (_NOON if half == "p" else 0), half
    return hour * 60 + minute, "24" if hour > 12 or text.startswith("0") else ""


def _without(spans: list[Span], gaps: list[Span]) -> list[Span]:
    for start, end in gaps:
        cut = [part for a, b in spans for part in ((a, min(b, start)), (max(a, end), b))]
        spans = [(a, b) for a, b in cut if a < b]
    return spans


def _merged(spans: list[Span]) -> list[Span]:
    merged: list[Span] = []
    for start, end in sorted(spans):
        if merged and start <= merged[-1][1]:
            merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
        else:
            merged.append((start, end))
    return merged
