"""Check the districts and the single grocers that programs name, once they are known."""

import re
from collections.abc import Collection
from typing import Any

from dagster_project.errors import listed
from dagster_project.settings.partners import brand_names
from dagster_project.settings.program import Program
from dagster_project.settings.request import Request
from dagster_project.settings.section import unknown


def with_districts_spelled(
    request: Request, program: Program, districts: Collection[str]
) -> Program:
    """A name may be part of a district's, as "Ward 7" is of "ward_7_2022", if it fits only one."""

    def spelled(key: str, name: str) -> str:
        words = _words(name)
        found = [d for d in districts if d == name] or [d for d in districts if _words(d) == words]
        found = found or [district for district in districts if words in _words(district)]
        if len(found) == 1:
            return found[0]
        problem = f'"{name}" could be {listed(sorted(found))}. Write one of them whole.'
        if not found:
            problem = f'no district is named "{name}". They are: {listed(sorted(districts))}.'
        raise request.refusal(program.name, f"{key}: {problem}", "program")

    names, floors = program.serve_districts, program.min_district_share
    if (names or floors) and not districts:
        key = "serve_districts" if names else "min_district_share"
        problem = f"{key} needs districts. Give the county a `districts` file."
        raise request.refusal(program.name, problem, "program")
    keys: dict[str, Any] = {}
    if names:
        keys["serve_districts"] = [spelled("serve_districts", name) for name in names]
    if isinstance(floors, dict):
        floors = {spelled("min_district_share", name): share for name, share in floors.items()}
        keys["min_district_share"] = floors
        if outside := sorted(floors.keys() - keys.get("serve_districts", floors)):
            problem = f"{listed(outside)} has a floor, but is not in serve_districts."
            raise request.refusal(program.name, problem, "program")
    return program.model_copy(update=keys)


def check_single_grocers(
    request: Request, program: Program, found: Collection[str], store_names: Collection[str]
) -> None:
    """`found` are the entries of `grocers` that name a supermarket."""
    for name in program.single_grocers:
        if name not in found:
            hint = unknown("grocer", name, sorted({*brand_names("grocer_brands"), *store_names}))
            problem = (
                f"grocers: {hint.partition(' Use one of')[0]} Give a brand, or a name or id from "
                '`foodhub sql "select store_id, store_name from supermarkets"`. Any other place '
                "can supply the vans through a `depots` file."
            )
            raise request.refusal(program.name, problem, "program")


def _words(name: str) -> str:
    words = (word.lstrip("0") or "0" for word in re.findall(r"[^_\W]+", name.casefold()))
    return f" {' '.join(words)} "
