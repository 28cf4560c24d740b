"""What a run says about its downloads, and about a county whose first run did not finish."""

from collections.abc import Iterator

from dagster_project.settings.county import County
from dagster_project.settings.request import Request
from dagster_project.workspace import Workspace
from data_lake.geography.counties import county_name


def first_downloads(workspace: Workspace, request: Request) -> str | None:
    """A rough size, since the servers tell each file's own only as it is fetched."""
    counties = [county for county in request.settings.counties if county.downloads_sources]
    if not counties or (workspace.lake / "downloads").exists():
        return None
    parts = {
        "up to about 30 MB for a county": True,
        "about 350 MB of survey tables": any(c.estimates_deserts and not c.acs for c in counties),
        "30 to over 400 MB of census blocks for a state": any(map(_needs_blocks, counties)),
    }
    sizes = ", and ".join(text for text, applies in parts.items() if applies)
    return f"A first run downloads {sizes}"


def _needs_blocks(county: County) -> bool:
    return not county.blocks if county.estimates_deserts else county.may_download_blocks


def downloaded(size_bytes: int) -> Iterator[str]:
    if size_bytes >= 1_000_000:
        yield f"Downloaded {size_bytes / 1e6:,.0f} MB."


def unfinished_counties(workspace: Workspace) -> list[str]:
    """Those that --county named in a run that failed or was stopped."""
    return (workspace.recall("attempt") or {}).get("added_counties", [])


def not_added(workspace: Workspace, request: Request) -> Iterator[str]:
    planned = {county.fips for county in request.settings.counties}
    for fips in unfinished_counties(workspace):
        if not planned & {fips, fips[:2]}:
            yield (
                f"{county_name(fips)} is left out, since the run that added it did not finish. "
                f"`foodhub run --county {fips}` tries again."
            )
