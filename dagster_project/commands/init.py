"""A commented settings file to start from."""

from pathlib import Path

from dagster_project.commands.downloads import unfinished_counties
from dagster_project.errors import InputError
from dagster_project.settings.template import template
from dagster_project.system.shell import quoted
from dagster_project.workspace import Workspace


def write_settings(workspace: Workspace, path: Path) -> None:
    # A run of the file starts afresh, and would otherwise drop these.
    added = (workspace.recall("settings") or {}).get("added_counties", [])
    counties = sorted({*added, *unfinished_counties(workspace)})
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(template(counties))
    except OSError as error:
        raise InputError(
            f"{path} was not written ({error.strerror}). Name another file."
        ) from error
    print(
        f"Wrote {path}, for {', '.join(counties) or 'the demo county'}. Edit it, then: "
        f"foodhub run {quoted(str(path))}\n"
        "Its counties and scenarios then replace the workspace's."
    )
