"""The summary's lines on each program: the need, the best option, the plan and how sure it is."""

from collections.abc import Iterator
from typing import Any

from dagster_project.report.program_words import Notice, program_words
from dagster_project.warehouse.published import records

Row = dict[str, Any]

_OPTIONS = {"hub": "hubs", "door": "the door", "retailer": "a retailer", "mix": "a mix"}


def program_lines(db: Any, county: Row) -> Iterator[str]:
    options = "from program_options where county_fips = ? and program = ?"
    for result, words in program_words(db, county["county_fips"]):
        lines = [
            _joined(words.need, words.guess),
            _joined(result["headline"], words.how_to_plan_it),
            _options(records(db, options, result["county_fips"], result["program"])),
            words.plan,
            result["verdict"],
            result["how_sure"],
            *map(_warning, words.warnings),
        ]
        first, *rest = dict.fromkeys(filter(None, lines))
        yield f"  Program {result['program']}: {first}"
        yield from (f"    {line}" for line in rest)


def _joined(*sentences: str | None) -> str:
    return " ".join(filter(None, sentences))


def _options(options: list[Row]) -> str | None:
    if not any(row["customers_served"] for row in options):
        return None
    each = [
        f"{_OPTIONS[row['option']]} {row['households_served']:,.0f} for ${row['usd_per_year']:,.0f}"
        if row["customers_served"]
        else f"{_OPTIONS[row['option']]} none"
        for row in options
    ]
    return f"Households that each option is open to, and its cost a year: {'; '.join(each)}."


def _warning(notice: Notice) -> str:
    is_plain = notice.kind in ("too_small", "uneven", "uneven_reach")
    return _joined("" if is_plain else "Warning:", notice.message, notice.remedy)
