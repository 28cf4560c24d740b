import gc
import os
import signal
from contextlib import nullcontext
from pathlib import Path

import pytest
from hypothesis import settings

from foodhub_opt.execution import local

gc.set_threshold(100_000)  # as the command does

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_configure():
    # A background job inherits Ctrl-C as ignored, and would pass that on to the commands it tests.
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A test that shares a pipeline run or a browser is in a group. The real data are large."""
    for item in items:
        if item.get_closest_marker("xdist_group") or "shared" in item.fixturenames:
            item.add_marker("slow")


@pytest.fixture(scope="session")
def shared():
    """The folder of real data beside the checkout."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not folder.is_dir():
        reason = "needs the real data in ../shared, which is absent"
        if os.environ.get("CI") == "true":
            pytest.fail(reason)
        pytest.skip(reason)
    return folder


@pytest.fixture(scope="session", autouse=True)
def lasting_workers():
    """Runs inside the tests' process share one pool of workers, which takes seconds to start."""
    with local.local_cores() as cores, pytest.MonkeyPatch.context() as patch:
        patch.setattr(local, "local_cores", lambda warm: nullcontext(cores))
        yield


@pytest.fixture(scope="session", autouse=True)
def quick_dbt_start():
    """dbt inspects the whole stack to name each flag's source, which takes 5 s under xdist."""
    with pytest.MonkeyPatch.context() as patch:
        source = "dbt_common.behavior_flags.BehaviorFlagRendered._default_source"
        patch.setattr(source, lambda *_: "dbt")
        yield


@pytest.fixture(scope="session", autouse=True)
def remembered_sql():
    """A node compiles to the same SQL in every workspace, so the runs in this process share it."""
    from dbt.compilation import Compiler

    compile_node, known = Compiler.compile_node, {}

    def compile_once(compiler, node, *arguments):
        key = (compiler.config.project_root, node.unique_id, node.raw_code)
        if key not in known:
            known[key] = compile_node(compiler, node, *arguments).compiled_code
            return node
        node.compiled_code, node.compiled, node.extra_ctes_injected = known[key], True, True
        return compiler._write_node(node)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Compiler, "compile_node", compile_once)
        yield
