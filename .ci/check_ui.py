"""Start this environment's `foodhub ui`, ask it for the job that it loaded, and stop it."""

import os
import re
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import httpx
from tenacity import retry, stop_after_delay, wait_fixed

QUERY = "{ repositoriesOrError { ... on RepositoryConnection { nodes { jobs { name } } } } }"


@retry(stop=stop_after_delay(300), wait=wait_fixed(1), reraise=True)
def await_job(address: str) -> None:
    answer = httpx.post(f"{address}/graphql", json={"query": QUERY}, trust_env=False).json()
    (repository,) = answer["data"]["repositoriesOrError"]["nodes"]
    assert {"name": "refresh"} in repository["jobs"], answer


command = [Path(sys.executable).with_name("foodhub"), "ui", "--port", "0"]
with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, start_new_session=True) as ui:
    try:
        await_job(re.findall(r"http://[\d.:]+", ui.stdout.readline())[0])
        ui.terminate()
        ui.wait(timeout=120)
    finally:
        with suppress(ProcessLookupError):
            os.killpg(ui.pid, signal.SIGKILL)
