"""Every scenario that a run plans: those named, the study's, and the replications of both."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Self

from dagster_project.package import checksum
from dagster_project.settings.scenario import Scenario
from dagster_project.settings.study import INSTANCES, PAPER_MODEL, Study


@dataclass(frozen=True)
class Case:
    """A scenario, and the reason that it is planned."""

    scenario: Scenario
    purpose: str  # plan, study or replication
    replication_of: str
    grid_point: dict[str, Any] = field(default_factory=dict)
    halve_depots: bool = False
    halve_chains: bool = False

    def key(self, *but: str) -> str:
        """A checksum of all that decides this case's results, but for the keys named."""
        # A workspace from before `traffic` had none, and its `changes` must still compare.
        unset = [] if self.scenario.traffic else ["traffic"]
        settings = self.scenario.model_dump(exclude={"name", *unset, *but})
        return checksum(settings, self.halve_depots, self.halve_chains)

    def to_json(self) -> str:
        return json.dumps(vars(self) | {"scenario": self.scenario.model_dump()})

    @classmethod
    def from_json(cls, text: str) -> Self:
        values = json.loads(text)
        # Not validated again: a study's names may be longer than a user's may.
        return cls(**values | {"scenario": Scenario.model_construct(**values["scenario"])})


def by_all_but_windows(cases: Iterable[Case]) -> list[list[Case]]:
    groups = defaultdict(list)
    for case in cases:
        groups[case.purpose, case.key("home_windows", "hub_windows")].append(case)
    return list(groups.values())


def expand(scenarios: list[Scenario], study: Study | None) -> list[Case]:
    firsts = [Case(scenario, "plan", scenario.name) for scenario in scenarios]
    if study:
        # Blocks of a grid may overlap.
        points = {repr(sorted(point.items())): point for point in study.points()}
        firsts += [_study_case(study, point) for point in points.values()]
    cases = [case for first in firsts for case in _replicated(first)]
    for name, count in Counter(case.scenario.name for case in cases).items():
        if count > 1:
            raise ValueError(f'{count} scenarios are named "{name}". Give each its own name.')
    return cases


def grid_text(value: object) -> str:
    return "unset" if value is None else str(value)


def _study_case(study: Study, point: dict[str, Any]) -> Case:
    keys = PAPER_MODEL | study.base | {k: v for k, v in point.items() if k != "instance"}
    halve_depots = halve_chains = False
    if "instance" in point:
        depot_level, chain_level, keys["order_share"] = INSTANCES[point["instance"]]
        keys["max_depots"] = study.limit("depots", depot_level)
        keys["max_chains"] = study.limit("chains", chain_level)
        halve_depots = depot_level == "few" and study.few_depots is None
        halve_chains = chain_level == "few" and study.few_chains is None
        point = point | {
            "depot_level": depot_level,
            "chain_level": chain_level,
            "order_share": keys["order_share"],
        }
    shown = [k for k in point if "instance" not in point or k not in _INSTANCE_KEYS]
    name = " ".join(["study", *(f"{key}={grid_text(point[key])}" for key in shown)])
    scenario = Scenario.model_validate({"frontier": False} | keys).model_copy(update={"name": name})
    return Case(scenario, "study", name, point, halve_depots, halve_chains)


_INSTANCE_KEYS = ("depot_level", "chain_level", "order_share")


def _replicated(first: Case) -> Iterator[Case]:
    yield first
    scenario = first.scenario
    for extra in range(1, scenario.replications):
        again = {"name": f"{scenario.name} #{extra + 1}", "seed": scenario.seed + extra}
        copy = scenario.model_copy(update=again | {"frontier": False})
        yield replace(first, scenario=copy, purpose="replication")
