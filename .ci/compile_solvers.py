"""Fill numba's cache, or several processes would compile the same solver at the same moment."""

from foodhub_opt.execution.warm_up import warm_up
from tests.foodhub_opt.programs.cases import town

warm_up()
town(seed=0).plan(effort=0.01)
