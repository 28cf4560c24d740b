"""A repeating week of deliveries, its cost, and its alternatives. See docs/programs.md.

`plan.plan_program` is not imported here, so that reading settings does not load numba or SciPy.
"""

from foodhub_opt.programs.program import Program
from foodhub_opt.programs.tables import Kept, ProgramTables

__all__ = ["Kept", "Program", "ProgramTables"]
