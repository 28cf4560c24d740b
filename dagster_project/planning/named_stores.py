"""Check the stores and chains that scenarios name, once the candidates are known."""

from collections.abc import Iterator

import pandas as pd

from dagster_project.errors import InputError, listed
from dagster_project.refresh import Refresh
from dagster_project.settings.scenario import Scenario
from dagster_project.warehouse.working import Working


def check_named_stores(refresh: Refresh, db: Working) -> None:
    stores = db.frame("select county_fips, store_id, brand from candidate_stores")
    absent: set[str] = set()
    # Ids that passed before are no typing mistake: the store has closed, and a refresh goes on.
    remembered = refresh.workspace.recall("settings") or {}
    passed_before = remembered.get("settings_text") == refresh.request.settings_text
    keys = ["required_stores", *([] if passed_before else ["excluded_stores", "hub_capacities"])]
    for case in refresh.cases:
        scenario = case.scenario
        for problem in _problems(scenario, stores, keys):
            raise refusal(refresh, scenario, problem)
        if isinstance(scenario.partners, list):
            absent |= set(scenario.partners) - set(stores["brand"])
    if absent:
        refresh.notices.append(f"No candidate store belongs to {listed(sorted(absent))}.")


def refusal(refresh: Refresh, scenario: Scenario, problem: str) -> InputError:
    return InputError(f'{refresh.request.settings_path}: scenario "{scenario.name}": {problem}')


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
