from contextlib import ExitStack
from functools import cached_property
from pathlib import Path

from dagster_project.errors import InputError
from foodhub_opt.execution import CachedSolver


class Solvers(ExitStack):
    """The workers that run the solves. They start on first use, and stop with the run."""

    def __init__(self, lake: Path, cluster: str | None) -> None:
        super().__init__()
        self._cache_dir = lake / "solves"
        self._cluster = cluster

    @cached_property
    def solver(self) -> CachedSolver:
        if self._cluster:
            from foodhub_opt.execution.cluster import dask_cluster

            try:
                executor, slots = self.enter_context(dask_cluster(self._cluster))
            except ValueError as error:
                raise InputError(str(error)) from error
        else:
            from foodhub_opt.execution.local import local_cores

            # A first run is sure to need the workers. A later one may find every solve cached.
            executor, slots = self.enter_context(local_cores(warm=not self._cache_dir.exists()))
        solver = CachedSolver(self._cache_dir, executor, slots)
        self.callback(solver.stop)
        return solver

    def start(self) -> None:
        """Ahead of the first solve: workers take seconds to load, and a cluster may be down."""
        _ = self.solver
