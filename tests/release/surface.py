"""The public surface as facts, one to a line. As a script, it prints them."""

import dataclasses
import importlib
import inspect
import re
import typing

from tests.running import CHECKOUT, foodhub

MODULES = ["dagster_project.api"] + [
    f"foodhub_opt.{name}" for name in ("routing", "hubs", "network", "delivery")
]


def facts():
    return {*_python(), *_command_line(), *_report()}


def broken(released, today):
    """The released facts that no longer hold, and new arguments that old calls would lack."""
    demands = {fact for fact in today if " requires " in fact}
    lost = {fact for fact in released - today if " requires " not in fact}
    known = {fact for fact in demands - released if f"{fact.split()[0]} is callable" in released}
    return sorted(lost | known)


def _python():
    for module in map(importlib.import_module, MODULES):
        for name in module.__all__:
            yield from describe(f"{module.__name__}.{name}", getattr(module, name))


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
        for member in {*vars(thing), *(field.name for field in fields)}:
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
    print("\n".join(sorted(facts())))
