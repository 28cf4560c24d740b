"""The reader is a US planner: US spelling everywhere, and US measures in what is said."""

import re
from datetime import time

import pytest

from foodhub_opt.units import clock_text, length_text, walk_text
from tests.running import CHECKOUT

PLACES = [
    "CONTRIBUTING.md",
    "dagster_project",
    "data_lake",
    "dbt",
    "docs",
    "examples",
    "foodhub_opt",
    "README.md",
    "reports",
]
ENDINGS = {".py", ".sql", ".yml", ".md", ".toml", ".csv", ".js", ".svelte", ".css"}
SKIPPED = (
    "dbt/target/",
    "dbt/logs/",
    "reports/node_modules/",
)
BRITISH = re.compile(
    r"(?i)(?<![a-z])(?:"
    r"(?:kilo|centi|milli)?metres?|centre[ds]?|licence|programmes?|catalogue|grey|kerbs?|whilst"
    r"|(?:behavi|col|fav|hon|lab|neighb)our[a-z]*|(?:label|model|travel)l(?:ed|ing)|judgement"
    r"|(?:author|categor|initial|maxim|minim|normal|optim|organ|priorit|recogn|summar)"
    r"is(?:e[ds]?|ing|ations?)|analys(?:e|ed|ing)|enrol(?:s|ment)?|(?:mis)?spelt|dear(?:er|est)"
    r")(?![a-z])"
)
# Released names, which cannot change, and a word as streets' names spell it.
RELEASED = re.compile(r"authorisation_ended|not_yet_authorised|minimise(?![a-z])|CENTER CENTRE")


@pytest.mark.parametrize("place", PLACES)
def test_no_spelling_is_british(place):
    found = [
        f"{name}: {word}"
        for path in [CHECKOUT / place, *(CHECKOUT / place).rglob("*")]
        if path.suffix in ENDINGS and path.is_file()
        if not (name := path.relative_to(CHECKOUT).as_posix()).startswith(SKIPPED)
        for word in BRITISH.findall(RELEASED.sub("", path.read_text(encoding="utf-8")))
    ]
    assert found == []


@pytest.mark.parametrize(
    ("meters", "text"),
    [(0.3, "1 foot"), (160, "525 feet"), (161, "0.1 miles"), (1609, "1 mile"), (80e3, "50 miles")],
)
def test_a_length_is_in_miles_or_under_a_tenth_in_feet(meters, text):
    assert length_text(meters) == text


def test_a_walk_is_at_three_miles_an_hour():
    assert walk_text(1000) == "0.62 miles (12 minutes on foot)"
    assert walk_text(30) == "98 feet (1 minute on foot)"


def test_a_time_has_am_or_pm():
    times = [time(0, 5), time(8), time(12), time(13, 30)]
    assert list(map(clock_text, times)) == ["12:05 AM", "8:00 AM", "12:00 PM", "1:30 PM"]
