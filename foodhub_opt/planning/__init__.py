"""From a county's tables and a scenario to result tables. See docs/python.md."""

from foodhub_opt.planning.county import County
from foodhub_opt.planning.plan import Plan, plan_scenario
from foodhub_opt.planning.scenario import Scenario
from foodhub_opt.service import ScenarioError

__all__ = ["County", "Plan", "Scenario", "ScenarioError", "plan_scenario"]
