"""Check the stores that scenarios name, once the candidates are known."""

from collections.abc import Iterator

import pandas as pd

from dagster_project.errors import listed
from dagster_project.settings.request import Request
from dagster_project.settings.scenario import Scenario


def check_named_stores(request: Request, stores: pd.DataFrame, passed_before: bool) -> None:
    """An id that passed before is no typing mistake: its store closed, so a refresh goes on."""
    keys = ["required_stores", *([] if passed_before else ["excluded_stores", "hub_capacities"])]
    for case in request.cases:
        for problem in _problems(case.scenario, stores, keys):
            raise request.refusal(case.scenario.name, problem)


def _problems(scenario: Scenario, stores: pd.DataFrame, keys: list[str]) -> Iterator[str]:
    for key in keys:
        named = set(getattr(scenario, key))
        if named and (unknown := sorted(named - set(stores["store_id"]))):
            yield (
                f"{key} names {listed(unknown)}, but no candidate store has that id. It may have "
                "closed. Run without it, then list the ids with "
                '`foodhub sql "select store_id, store_name from candidate_stores"`.'
            )
    if scenario.max_hubs and scenario.required_stores:
        required = stores[stores["store_id"].isin(scenario.required_stores)]
        for _, ids in required.groupby("county_fips")["store_id"]:
            if len(ids) > scenario.max_hubs:
                yield (
                    f"required_stores names {len(ids)} stores ({listed(sorted(ids))}), but "
                    f"max_hubs is {scenario.max_hubs}. Require fewer, or allow more."
                )
