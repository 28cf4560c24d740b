import asyncio
import shutil

import pytest

from dagster_project import api
from tests.running import tables

pytestmark = pytest.mark.xdist_group("town")


def test_the_main_job_runs_quietly_inside_an_event_loop_as_in_a_notebook(
    town_run, tmp_path, recwarn
):
    home = shutil.copytree(town_run[0], tmp_path / "home")
    (home / "warehouse.duckdb").unlink()

    async def cell():
        return api.run(home=home, report=False, quiet=True)

    result = asyncio.run(cell())
    assert (result.changed, result.failures, result.report) == (True, {}, None)
    assert tables(home) == tables(town_run[0])
    assert [str(w.message) for w in recwarn if w.category is RuntimeWarning] == []
