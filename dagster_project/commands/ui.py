"""Dagster's web server and daemon, on loopback."""

import os
import signal
import socket
import sys
import sysconfig
from typing import NoReturn

from dagster_project.orchestration.instance import dagster_home
from dagster_project.system.ports import LOOPBACK, binding
from dagster_project.workspace import Workspace


def serve_ui(workspace: Workspace, port: int) -> NoReturn:
    with binding(port), socket.create_server((LOOPBACK, port)) as free:
        port = free.getsockname()[1]
    workspace.create()
    home = dagster_home(workspace)
    environment = os.environ | {
        "FOODHUB_HOME": str(workspace.home),
        "DAGSTER_HOME": str(home),
        "PATH": os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")]),
    }
    print(
        f"Dagster will answer at http://{LOOPBACK}:{port} in half a minute (Ctrl-C stops it).",
        flush=True,
    )
    command = [sys.executable, "-W", "ignore", "-m", "dagster", "dev"]
    command += ["-m", "dagster_project.definitions"]
    command += ["--host", LOOPBACK, "--port", str(port), "--log-level", "warning"]
    os.chdir(home)
    # Dagster treats SIGTERM as it does Ctrl-C, which a background job inherits as ignored.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    os.execve(sys.executable, command, environment)
