"""Read a settings file, and say plainly what is wrong with it."""

import re
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from dagster_project.errors import InputError
from dagster_project.settings.model import SECTIONS, Settings
from dagster_project.settings.program import Program
from dagster_project.settings.section import unknown
from data_lake.formats.encodings import open_text
from foodhub_opt.costs import METERS_PER_MILE
from foodhub_opt.programs.program import CostLine

_MAX_BYTES = 1_000_000
_COSTS = "[[programs.costs]]"
# A no-break space outside quotes, as text pasted from a web page has.
_SPACING = r"""("[^"\n]*"|'[^'\n]*')|\xa0"""


def read_text(path: Path) -> str:
    try:
        if path.stat().st_size > _MAX_BYTES:
            raise InputError(f"{path}: this is too large to be a settings file. Check the path.")
        with open_text(path) as file:
            return file.read()
    except OSError as error:
        raise InputError(
            f"{path}: the settings file cannot be read ({error.strerror}). "
            "Check the path, or write one with `foodhub init`."
        ) from error
    except UnicodeError as error:
        raise InputError(f"{path}: this is not a text file. Save it as UTF-8.") from error


def parse_settings(text: str, path: Path) -> Settings:
    try:
        values = tomllib.loads(re.sub(_SPACING, lambda found: found[1] or " ", text))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: this is not valid TOML: {error}.{_hint(text, error)}") from error
    with explained(str(path)):
        return Settings.model_validate(values, context={"folder": path.parent})


@contextmanager
def explained(where: str) -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        raise InputError("\n".join(f"{where}: {_explain(e)}" for e in error.errors())) from error
    except ValueError as error:
        raise InputError(f"{where}: {error}") from error


def _explain(error: ErrorDetails) -> str:
    place = _place(error["loc"])
    if error["type"] == "extra_forbidden":
        *section, key = error["loc"]
        place, cause = _place(section), _stray(str(key), _place(section[:1]))
        if "costs" in section:
            cause = _stray_in_costs(str(key))
    elif error["type"] == "value_error":
        cause = str(error["ctx"]["error"])
    elif error["type"] == "missing":
        cause = "this key is needed. Add it."
    elif error["type"] == "list_type" and isinstance(error["input"], dict):
        heading = ".".join(step for step in error["loc"] if isinstance(step, str))
        cause = f"found {error['input']!r}, but it should be a list, in [brackets]."
        if f"[[{heading}]]" in (*SECTIONS, _COSTS):
            cause = f"write its heading with double brackets: [[{heading}]]."
    elif error["type"] == "too_short" and error["input"] == []:
        cause = "the list is empty. Fill it, or leave the key out."
    elif error["type"] in ("float_parsing", "int_parsing"):
        cause = f"found {error['input']!r}, but it should be a plain number, with no unit."
        if str(error["loc"][-1]).endswith("_m"):
            cause += f" This key is in meters, and a mile is {METERS_PER_MILE:,.0f}."
    elif error["type"] == "model_type":
        cause = f"found {error['input']!r}, but this should be a section. See `foodhub init`."
    else:
        cause = f"found {error['input']!r}, but {error['msg'].replace('Input', 'it', 1)}."
    return f"{place}: {cause}" if place else cause


def _stray(key: str, section: str) -> str:
    """What to say of a key that its section lacks. The top of the file is the section ""."""
    if key == "costs" and not section:
        return f"write its heading as {_COSTS}, below the program's keys."
    for heading, model in SECTIONS.items():
        if key in model.model_fields:
            where = f"under {heading}" if heading else "above the first section"
            return f'"{key}" belongs {where}. Move it there.'
    own = next(model for heading, model in SECTIONS.items() if heading.strip("[]") == section)
    return unknown("key", key, list(own.model_fields))


def _stray_in_costs(key: str) -> str:
    if key in Program.model_fields:
        return f'"{key}" is a key of the program. Move it above the first {_COSTS}.'
    return unknown("key", key, list(CostLine.model_fields))


def _place(steps: Sequence[int | str]) -> str:
    return "".join(f" #{s + 1}" if isinstance(s, int) else f", {s}" for s in steps).lstrip(", ")


def _hint(text: str, error: tomllib.TOMLDecodeError) -> str:
    number = re.search(r"at line (\d+)", str(error))
    line = text.split("\n")[int(number[1]) - 1 if number else -1]
    if re.search("[\u201c\u201d\u2018\u2019]", line):
        return ' That line has curly quotes: retype them as ".'
    if "\\" in line:
        return " That line has a backslash: write paths with forward slashes."
    shown = f" The line is: {line.strip()[:80]}\n"
    if re.match(r"Cannot (declare|overwrite|mutate)", str(error)):
        return (
            f"{shown}Give each key once in a section. A section that repeats takes double "
            "brackets every time, as in [[programs]]."
        )
    return (
        f'{shown}Text needs "quotes". true and false are lower case. '
        "Numbers take a decimal point, and no commas, $ or unit."
    )
