"""The commented settings file that `foodhub init` writes."""

import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from dagster_project.settings.county import County
from dagster_project.settings.keys import Key, as_toml, keys_of
from dagster_project.settings.program import Program
from dagster_project.settings.scenario import Scenario
from foodhub_opt.settings import Section

_HEAD = """\
# foodhub settings. Run them with:  foodhub run THIS_FILE
# Everything but fips is optional. To set a key, remove the # before it.
# The values are the defaults, unless marked as examples. Files are paths from this one, or URLs.
"""
_COMMENT_AT = 34


def template(counties: Sequence[str], ways: Sequence[str] = ()) -> str:
    first, *others = counties or ["demo"]
    sections = [
        _section("[[counties]]", County, fips=first),
        *(f'[[counties]]\nfips = "{fips}"\n' for fips in others),
        _section(
            "[[scenarios]]  # repeat this section to compare scenarios", Scenario, name="base"
        ),
        _section(
            "[[programs]]  # a week to run and fund; repeat this section to compare programs",
            Program,
            examples={"counties": [first]},  # any other has no section
            name="pilot",
            ways=list(ways),
        ),
    ]
    return "\n".join([_HEAD, *sections])


def _section(
    heading: str, section: type[Section], examples: Mapping[str, object] = {}, **given: object
) -> str:
    lines = [heading]
    for topic, keys in groupby(keys_of(section), lambda key: key.topic):
        lines += ["", f"# {topic}"] if topic else []
        for key in keys:
            shown = replace(key, example=examples.get(key.name, key.example))
            lines += _lines(shown, given.get(key.name))
    return "\n".join([*lines, ""])


def _lines(key: Key, given: object) -> Iterator[str]:
    about = re.sub(r"\[(.*?)\]\(.*?\)", r"\1", key.meaning).replace("`", "")
    if given:
        line = f"{key.name} = {as_toml(given)}"
    elif key.default:
        line = f"# {key.name} = {key.default}"
    else:
        line, about = f"# {key.name} = {as_toml(key.example)}", f"An example. {about}"
        about += f" Unset: {key.unset}."
    for comment in textwrap.wrap(about, 98 - _COMMENT_AT, break_on_hyphens=False):
        yield f"{line:<{_COMMENT_AT - 1}} # {comment}"
        line = ""
