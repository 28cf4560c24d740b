"""Check the stores that the settings name, once the candidates and supermarkets are known."""

from collections.abc import Iterator, Mapping

import pandas as pd

from dagster_project.errors import InputError, listed
from dagster_project.settings.partners import Partnered
from dagster_project.settings.request import Request
from data_lake.geography.counties import county_name


def check_named_stores(
    request: Request, stores: pd.DataFrame, passed_before: bool, names: Mapping[str, str] = {}
) -> None:
    """An id that passed before is no typing mistake: its store closed, so a refresh goes on.

    Nor is a required store that has a name from an earlier run, in `names`. A program goes on
    without it, but a scenario does not.
    """
    for program in request.programs:
        required = [id for id in program.required_stores if id not in names]
        named = {"required_stores": required, "excluded_stores": program.excluded_stores}
        named["store_hours"] = list(program.store_hours)
        for problem in _problems(program, stores, {} if passed_before else named, names):
            raise request.refusal(program.name, problem, "program")
    keys = ["required_stores", *([] if passed_before else ["excluded_stores", "hub_capacities"])]
    for case in request.cases:
        named = {key: getattr(case.scenario, key) for key in keys}
        for problem in _problems(case.scenario, stores, named, names):
            raise request.refusal(case.scenario.name, problem)


def check_closed_supermarkets(request: Request, earlier: Request, known: pd.DataFrame) -> None:
    """An id of the `earlier` request passed this check, and may have left USDA's list since."""
    for county in request.settings.counties:
        nearby = known["store_id"][known["county_fips"].str.startswith(county.fips)]
        unknown = set(county.closed_supermarkets) - set(nearby)
        if unknown and (unknown := unknown - _closed_in(earlier, county.fips)):
            raise InputError(
                f"{request.settings_path}: {county_name(county.fips)}: closed_supermarkets names "
                f"{listed(sorted(unknown))}, but no supermarket in or near it has that id. Run "
                "without it, then list the ids with "
                '`foodhub sql "select store_id, store_name from supermarkets"`.'
            )


def _closed_in(request: Request, fips: str) -> set[str]:
    return {id for c in request.settings.counties if c.fips == fips for id in c.closed_supermarkets}


def _problems(
    plan: Partnered, stores: pd.DataFrame, named: dict[str, list[str]], names: Mapping[str, str]
) -> Iterator[str]:
    for key, given in named.items():
        if given and (unknown := sorted(set(given) - set(stores["store_id"]))):
            labels = [f"{id} ({names[id]})" if id in names else id for id in unknown]
            yield (
                f"{key} names {listed(labels)}, but no candidate store has that id. It may have "
                "closed. Run without it, then list the ids with "
                '`foodhub sql "select store_id, store_name from candidate_stores"`.'
            )
    if plan.max_hubs and plan.required_stores:
        required = stores[stores["store_id"].isin(plan.required_stores)]
        for _, ids in required.groupby("county_fips")["store_id"]:
            if len(ids) > plan.max_hubs:
                yield (
                    f"required_stores names {len(ids)} stores ({listed(sorted(ids))}), but "
                    f"max_hubs is {plan.max_hubs}. Require fewer, or allow more."
                )
