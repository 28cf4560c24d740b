"""A repeating week of deliveries to hubs, its cost, and its alternatives. See docs/programs.md."""

from foodhub_opt.programs.plan import plan_program
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.tables import ProgramTables

__all__ = ["Program", "ProgramTables", "plan_program"]
