"""Check the districts and the single grocers that programs name, once they are known."""

import re
from collections import Counter
from collections.abc import Collection

from dagster_project.errors import InputError, listed
from dagster_project.settings.partners import brand_names
from dagster_project.settings.program import Program
from dagster_project.settings.request import Request
from dagster_project.settings.section import unknown
from data_lake.geography.counties import county_name


def with_districts_spelled(
    request: Request, program: Program, fips: str, districts: Collection[tuple[str, str]]
) -> Program:
    """With the names that they have under the [[counties]] section `fips`.

    `districts` are every county's, as (county, name). A name in the settings may be part of a
    district's, as "Ward 7" is of "ward_7_2022", if it fits only one.
    """
    everywhere = {name for county, name in districts if program.is_for(county)}
    own = {name for county, name in districts if county.startswith(fips) and name in everywhere}

    def refusal(problem: str) -> InputError:
        return request.refusal(program.name, problem, "program")

    def spelled(key: str, name: str) -> str | None:
        """None for another county's."""
        if len(found := _called(name, own)) > 1:
            raise refusal(f'{key}: "{name}" could be {listed(found)}. Write one of them whole.')
        if not _called(name, everywhere):
            known = listed(sorted(everywhere))
            raise refusal(f'{key}: no district is named "{name}". They are: {known}.')
        return found[0] if found else None

    names, floors = program.serve_districts, program.min_district_share
    if (names or floors) and not everywhere:
        key = "serve_districts" if names else "min_district_share"
        raise refusal(f"{key} needs districts. Give the county a `districts` file.")
    served = list(dict.fromkeys(filter(None, (spelled("serve_districts", n) for n in names or []))))
    if names and not served:
        raise refusal(
            f"serve_districts names no district of {county_name(fips)}, so nobody there would be "
            "served. Name one, or list the program's counties under `counties`."
        )
    if isinstance(floors, dict):
        pairs = [(spelled("min_district_share", name), share) for name, share in floors.items()]
        for district, count in Counter(district for district, _ in pairs).items():
            if district and count > 1:
                raise refusal(f"min_district_share gives {district} {count} floors. Keep one.")
        floors = {district: share for district, share in pairs if district} or None
        if served and (outside := sorted(set(floors or ()) - set(served))):
            raise refusal(f"{listed(outside)} has a floor, but is not in serve_districts.")
    return program.model_copy(
        update={"serve_districts": served or None, "min_district_share": floors}
    )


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


def _called(name: str, districts: Collection[str]) -> list[str]:
    words = _words(name)
    found = [d for d in districts if d == name] or [d for d in districts if _words(d) == words]
    return sorted(found or (district for district in districts if words in _words(district)))


def _words(name: str) -> str:
    words = (word.lstrip("0") or "0" for word in re.findall(r"[^_\W]+", name.casefold()))
    return f" {' '.join(words)} "
