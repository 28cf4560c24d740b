"""What to tell a workspace whose earlier results rest on an earlier release's defaults."""

from collections.abc import Iterator

from dagster_project.settings.keys import as_toml
from dagster_project.settings.request import Request
from data_lake.geography.counties import county_name
from foodhub_opt.assumptions import ASSUMPTIONS

_OF_SCENARIOS = {"door_min": 3, "hub_order_min": 0.25, "driver_usd_per_hour": 25, "traffic": 0}
# With `enroll_share` at the county's `customer_share`, these give the second release's model.
OF_PROGRAMS = {
    "weekly_order_share": 0.33,
    "picking_usd_per_order": 0,
    "grocer_orders_per_day": 1_000_000,
    "membership_usd_per_year": 1_000_000,
    "retailer_extra_usd_per_order": 0,
    "retailer_area": "everywhere",
    "break_min": 0,
    "max_trip_min": 240,
    "min_hub_orders": 3,
    "excluded_kinds": [],
    "serve": "no_supermarket",
}


def changed_defaults(request: Request, known_version: int) -> str:
    """`known_version` is of the defaults that the workspace was last told of."""
    return "\n".join([*(_of_scenarios() if known_version < 2 else []), *_of_programs(request)])


def _of_scenarios() -> Iterator[str]:
    yield "Four defaults have changed since this workspace was made, because the earlier ones"
    yield "made delivery too cheap. To restore them, put these lines in each [[scenarios]]"
    yield "section, and the driver's also under [study.base]:"
    for key, value in _OF_SCENARIOS.items():
        yield f"    {f'{key} = {value}':<26}# now {ASSUMPTIONS[key].default:g}"


def _of_programs(request: Request) -> Iterator[str]:
    sections: dict[tuple[str, ...], list[str]] = {}
    unstated: dict[str, float] = {}
    for program in request.programs:
        counties = [county for county in request.counties_of(program) if not county.orders]
        shares = {county.customer_share for county in counties} or {0.3}
        earlier: dict[str, object] = dict(OF_PROGRAMS)
        if len(shares) == 1:
            earlier = {"enroll_share": shares.pop(), **earlier}
        elif program.enroll_share is None:
            # No one line suits them all, but a share that the file states is the default.
            unstated |= {
                county_name(county.fips): county.customer_share
                for county in counties
                if "customer_share" not in county.model_fields_set
            }
        unset = {key: v for key, v in earlier.items() if key not in program.model_fields_set}
        if program.seed and not request.names_programs:  # a named one takes no scenario's seed
            unset["seed"] = program.seed
        if lines := tuple(f"    {key} = {as_toml(value)}" for key, value in unset.items()):
            sections.setdefault(lines, []).append(f'"{program.name}"')
    if sections or unstated:
        yield "A program's defaults have changed since this workspace was made: the earlier ones"
        yield "assumed far more orders than real programs get, and left out costs."
    for lines, names in sections.items():
        where = "a [[programs]] section"
        if request.names_programs:
            where = f"the [[programs]] section of {' and of '.join(names)}"
        yield f"To restore them, put these lines in {where}:"
        yield from lines
    for name, share in unstated.items():
        yield f"Put customer_share = {share:g} in the [[counties]] section of {name}."
