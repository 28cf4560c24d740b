"""A commented settings file to start from."""

from dataclasses import replace
from pathlib import Path

from dagster_project.commands.downloads import unfinished_counties
from dagster_project.errors import InputError
from dagster_project.package import checksum
from dagster_project.settings.read import read_text
from dagster_project.settings.request import Request
from dagster_project.settings.template import template
from dagster_project.system.shell import quoted
from dagster_project.workspace import Workspace


def write_settings(workspace: Workspace, path: Path) -> None:
    # A run of the file starts afresh, and would otherwise drop these.
    last = workspace.recall("settings") or {}
    counties = sorted({*last.get("added_counties", []), *unfinished_counties(workspace)})
    text = template(counties, last.get("ways", ()))
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        raise InputError(
            f"{path} was not written ({error.strerror}). Name another file."
        ) from error
    if workspace.recall("workspace"):
        started = {"path": path.absolute(), "checksum": checksum(text), "counties": counties}
        workspace.remember("init", started)
    print(
        f"Wrote {path}, for {', '.join(counties) or 'the demo county'}. Edit it, then: "
        f"foodhub run {quoted(str(path))}\n"
        "Its counties and scenarios then replace the workspace's."
    )


def with_started_file(workspace: Workspace, request: Request) -> Request:
    """A workspace that has no settings file takes up the one from `foodhub init`, once edited."""
    started = workspace.recall("init")
    if request.settings_path or not started or not Path(started["path"]).is_file():
        return request
    text = read_text(Path(started["path"]))
    if checksum(text) == started["checksum"]:
        return request
    added_since = [fips for fips in request.added_counties if fips not in started["counties"]]
    return replace(
        request, settings_path=started["path"], settings_text=text, added_counties=added_since
    )
