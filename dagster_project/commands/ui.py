"""Dagster's web server and daemon, on loopback."""

import os
import runpy
import signal
import socket
import sys
import sysconfig
import warnings

from dagster_project.orchestration.instance import dagster_home
from dagster_project.system.ports import LOOPBACK, binding
from dagster_project.workspace import Workspace


def serve_ui(workspace: Workspace, port: int) -> None:
    with binding(port), socket.create_server((LOOPBACK, port)) as free:
        port = free.getsockname()[1]
    workspace.create()
    home = dagster_home(workspace)
    os.environ |= {
        "FOODHUB_HOME": str(workspace.home),
        "DAGSTER_HOME": str(home),
        "PATH": os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")]),
    }
    print(
        f"Dagster will answer at http://{LOOPBACK}:{port} in half a minute (Ctrl-C stops it).",
        flush=True,
    )
    sys.argv = ["dagster", "dev", "-m", "dagster_project.definitions"]
    sys.argv += ["--host", LOOPBACK, "--port", str(port), "--log-level", "warning"]
    os.chdir(home)
    # Dagster treats SIGTERM as it does Ctrl-C, which a background job inherits as ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    warnings.simplefilter("ignore")
    # As `python -m dagster`, but in this process, so that signals reach it. Windows has no exec.
    runpy.run_module("dagster", run_name="__main__")
