"""The public surface as facts, one to a line. As a script, it prints a release's."""

import dataclasses
import importlib
import inspect
import re
import sys
import typing

import pandas as pd

from tests.running import CHECKOUT, foodhub

FIRST, SECOND = "75fbe7b", "3b5b76c"
_OURS = ("foodhub_opt", "dagster_project")
PACKAGES = {FIRST: ["routing", "hubs", "network", "delivery"]}
PACKAGES[SECOND] = [*PACKAGES[FIRST], "planning", "programs", "execution"]


def facts(release):
    """What is true of the code that is running, in the parts that a release made public."""
    modules = ["dagster_project.api", *(f"foodhub_opt.{name}" for name in PACKAGES[release])]
    found = {*_python(modules), *_command_line(), *_report()}
    return found if release == FIRST else found | set(_programs())


def broken(released, today):
    """The released facts that no longer hold, and new arguments that old calls would lack."""
    demands = {fact for fact in today if " requires " in fact}
    lost = {fact for fact in released - today if " requires " not in fact}
    known = {fact for fact in demands - released if f"{fact.split()[0]} is callable" in released}
    return sorted(lost | known)


def _python(modules):
    for module in map(importlib.import_module, modules):
        for name in module.__all__:
            yield from describe(f"{module.__name__}.{name}", getattr(module, name))


def _programs():
    """A week planned from only the columns that the release asked for."""
    # The first release, which also runs this file, has none of these.
    from foodhub_opt.execution import Solver
    from foodhub_opt.network import Roads, walk_pairs
    from foodhub_opt.programs import Program
    from foodhub_opt.programs.plan import plan_program

    def points(prefix, lons):
        return pd.DataFrame({"id": [f"{prefix}{lon}" for lon in lons], "lon": lons, "lat": 0.0})

    name = "foodhub_opt.programs.plan.plan_program"
    yield from describe(name, plan_program)
    roads = Roads(None)
    customers = points("c", [n / 10_000 for n in range(40)]).assign(supermarket_walk_m=None)
    stores = points("s", [0.002]).assign(required=False, capacity=None)
    pairs = walk_pairs(roads, customers, stores, 1000)
    grocers = points("g", [0.03]).assign(brand="A")
    program = Program(effort=0.1)
    tables = plan_program(
        roads, customers, stores, pairs, grocers, program, Solver(), customer_share=0.3
    )
    yield f"{name} unpacks into {len([*tables])} tables"
    names = "results customers hubs trips stops budget frontier grocers sensitivity paths"
    for place, table in enumerate(names.split()):
        frame = getattr(tables, table)
        if frame is tables[place] is [*tables][place] and len(frame):
            yield f"{name} fills {table} in place {place}"
        for column, dtype in frame.dtypes.items():
            yield f"{name} gives {table}.{column} as {dtype}"


def describe(name, thing):
    yield f"{name} exists"
    if typing.get_origin(thing) is typing.Literal:
        yield from (f"{name} holds {value}" for value in typing.get_args(thing))
    elif isinstance(thing, dict | tuple | list):
        yield from (f"{name} holds {value}" for value in thing)
    elif inspect.isclass(thing) and issubclass(thing, Exception):
        built_in = [base for base in thing.__mro__ if base.__module__ == "builtins"]
        yield from (f"{name} is caught as {base.__name__}" for base in built_in[:-2])
    elif inspect.isclass(thing):
        yield from _signature(name, thing)
        fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
        ours = [base for base in thing.__mro__ if base.__module__.startswith(_OURS)]
        members = {member for base in [thing, *ours] for member in vars(base)}
        for member in {*members, *(field.name for field in fields)}:
            if not member.startswith("_"):
                yield from describe(f"{name}.{member}", _method(thing, member))
    elif inspect.isroutine(thing):
        yield from _signature(name, thing)


def _method(kind, member):
    found = getattr(kind, member, None)
    return found if inspect.isroutine(found) and callable(found) else None


def _signature(name, function):
    yield f"{name} is callable"
    for place, (word, parameter) in enumerate(inspect.signature(function).parameters.items()):
        if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            yield f"{name} takes any {parameter.kind.description} arguments"
            continue
        if parameter.kind is not parameter.POSITIONAL_ONLY:
            yield f"{name} takes {word} by name"
        if parameter.kind is not parameter.KEYWORD_ONLY:
            yield f"{name} takes {word} in place {place}"
        if parameter.default is parameter.empty:
            yield f"{name} requires {word}"


def _command_line():
    listed = foodhub("--help").stdout.partition("Commands:")[2]
    for command in ["", *re.findall(r"^  (\S+)", listed, re.MULTILINE)]:
        name = f"foodhub:{command}".rstrip(":")
        shown = foodhub(*command.split(), "--help").stdout
        yield f"{name} is callable"
        arguments = shown.partition("\n\n")[0].partition("[OPTIONS]")[2].split() if command else []
        for place, argument in enumerate(arguments):
            yield f"{name} takes an argument in place {place}"
            if not argument.startswith("["):
                yield f"{name} requires an argument in place {place}"
        for flag, value in re.findall(r"^  (?:-\w, )?(--[\w-]+) ?(\S*)", shown, re.MULTILINE):
            yield f"{name} takes {flag}{' with a value' if value else ''}"
            if "|" in value:
                yield from (f"{name} takes {flag} {word}" for word in re.findall(r"\w+", value))


def _report():
    pages = CHECKOUT / "reports" / "pages"
    for page in pages.rglob("*.md"):
        address = f"/{page.relative_to(pages).with_suffix('').as_posix()}/"
        yield f"report serves {address.removesuffix('index/')}"


if __name__ == "__main__":
    print("\n".join(sorted(facts(sys.argv[1]))))
