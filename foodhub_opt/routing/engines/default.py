"""The default engine."""

from foodhub_opt.routing.engines.pyvrp import solve

__all__ = ["solve"]
