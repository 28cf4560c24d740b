"""The `foodhub` command. Imports wait for their command, so that --help and sql answer at once."""

import atexit
import gc
import io
import os
import sys
from importlib.metadata import version as installed_version
from pathlib import Path
from typing import Annotated, Any, Literal

import typer
from typer import Argument, Option

from dagster_project.errors import InputError, RunError
from dagster_project.workspace import Workspace
from data_lake.errors import SourceError

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

Home = Annotated[
    Path | None,
    Option(metavar="DIR", help="The workspace. [default: FOODHUB_HOME or ./foodhub-data]"),
]
Counties = Annotated[
    list[str] | None,
    Option("--county", metavar="NAME_OR_FIPS", help='Add a county, as "Hudson, NJ" or 34017.'),
]
OneCounty = Annotated[
    str | None, Option("--county", metavar="NAME_OR_FIPS", help="Only in this county.")
]
NoReport = Annotated[bool, Option("--no-report", help="Skip the report.")]
Cluster = Annotated[str | None, Option(metavar="ADDRESS", help="Solve on this Dask cluster.")]
AcceptShrunk = Annotated[
    bool, Option("--accept-shrunk", help="Use a download that lost over a fifth of its rows.")
]
Port = Annotated[int, Option(min=0, max=65535, help="The port on this machine.")]


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"foodhub {installed_version('foodhub')}")
        raise typer.Exit


@app.callback()
def foodhub(
    version: Annotated[
        bool, Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Plan grocery pickup hubs for households without a car in US food deserts."""


@app.command()
def run(
    settings: Annotated[
        Path | None, Argument(help="Left out: the workspace's, or the demo.")
    ] = None,
    counties: Counties = None,
    no_report: NoReport = False,
    cluster: Cluster = None,
    accept_shrunk: AcceptShrunk = False,
    home: Home = None,
    ways: Annotated[
        list[str] | None,
        Option(metavar="LIST", help="The default pilot's ways: all, or as in hub,door,retailer."),
    ] = None,
) -> None:
    """Plan the programs and scenarios, and publish the tables and the report."""
    options = {"home": home, "cluster": cluster, "accept_shrunk": accept_shrunk}
    _run(settings, counties, no_report, ways=ways, **options)


@app.command()
def study(
    settings: Annotated[Path, Argument(help="The settings file.")],
    counties: Counties = None,
    no_report: NoReport = False,
    cluster: Cluster = None,
    accept_shrunk: AcceptShrunk = False,
    home: Home = None,
) -> None:
    """Run the paper's experiment grid, or your own, for the counties named."""
    options = {"home": home, "cluster": cluster, "accept_shrunk": accept_shrunk}
    _run(settings, counties, no_report, study=True, **options)


def _run(
    settings: Path | None, counties: list[str] | None, no_report: bool, **options: Any
) -> None:
    from dagster_project.commands.run import run
    from data_lake.geography.counties import county_name

    result = run(settings, counties=counties or (), report=not no_report, **options)
    print(f"\n{result.summary}")
    for what, failure in result.failures.items():
        subject = "The report" if what == "report" else county_name(what)
        print(f"{subject} failed. {failure}", file=sys.stderr)
    if result.failures:
        raise typer.Exit(1)


@app.command()
def sql(
    query: str,
    form: Annotated[Literal["table", "csv", "json"], Option("--format")] = "table",
    home: Home = None,
) -> None:
    """Query the published warehouse, read-only."""
    from dagster_project.commands import sql

    sql.query(Workspace.at(home), query, form)


@app.command()
def report(
    port: Port = 0,
    no_browser: Annotated[bool, Option("--no-browser", help="Only print the address.")] = False,
    home: Home = None,
) -> None:
    """Serve the report on this machine, and open it."""
    from dagster_project.report import serve_report

    serve_report(Workspace.at(home).report, port, open_browser=not no_browser)


@app.command()
def export(
    folder: Annotated[Path, Argument(metavar="DIR")],
    program: Annotated[
        str | None, Option(metavar="NAME", help="Write only this program's files.")
    ] = None,
    home: Home = None,
) -> None:
    """Write the tables, maps, stop lists and pickup lists as files."""
    from dagster_project.commands import export

    export.export(Workspace.at(home), folder, program)


@app.command()
def adopt(
    program: Annotated[str, Argument(metavar="PROGRAM", help="The program's name.")],
    county: OneCounty = None,
    undo: Annotated[bool, Option("--undo", help="Plan it afresh from now on.")] = False,
    home: Home = None,
) -> None:
    """Keep a program's published plan, so that a refresh moves nobody without cause."""
    from dagster_project.adoption import adopt

    for line in (adopt.undo if undo else adopt.adopt)(Workspace.at(home), program, _fips(county)):
        print(line)


@app.command()
def dispatch(
    orders: Annotated[Path, Argument(metavar="ORDERS", help="Who ordered this week, by id.")],
    program: Annotated[str, Option(metavar="NAME", help="The program's name.")],
    out: Annotated[Path, Option(metavar="DIR", help="The folder to write to.")],
    county: OneCounty = None,
    home: Home = None,
) -> None:
    """Route a week's real orders, and write the lists for drivers and hubs."""
    from dagster_project.dispatch.command import dispatch

    print(dispatch(Workspace.at(home), orders, program, _fips(county), out))


def _fips(county: str | None) -> str | None:
    from dagster_project.settings.request import Request

    return Request().adding([county]).added_counties[0] if county else None


@app.command()
def status(home: Home = None) -> None:
    """Show the last run, and each source with its age."""
    from dagster_project.commands.status import show_status

    show_status(Workspace.at(home))


@app.command()
def init(
    path: Annotated[Path, Argument(help="The file to write.")] = Path("foodhub.toml"),
    home: Home = None,
) -> None:
    """Write a commented settings file, for the counties that --county has added."""
    from dagster_project.commands.init import write_settings

    write_settings(Workspace.at(home), path)


@app.command()
def ui(port: Port = 3000, home: Home = None) -> None:
    """Start Dagster's web server, with the weekly schedule and the file sensor."""
    from dagster_project.commands.ui import serve_ui

    serve_ui(Workspace.at(home), port)


@app.command()
def solve(
    file: Annotated[Path, Argument(metavar="FILE.vrp")],
    engine: Annotated[Literal["default", "pyvrp", "ortools", "exact"], Option()] = "default",
    seconds: Annotated[float | None, Option(help="Search for this long.")] = None,
    rounding: Annotated[
        Literal["exact", "round", "dimacs"], Option("--round", help="How each leg is rounded.")
    ] = "exact",
) -> None:
    """Route a VRPLIB file, and print a VRPLIB solution."""
    from foodhub_opt.routing import EngineError
    from foodhub_opt.routing.vrplib_files import solve_file

    try:
        print(solve_file(file, engine=engine, seconds=seconds, rounding=rounding).rstrip())
    except EngineError as error:
        raise InputError(str(error)) from error


def main() -> None:
    # Dagster and dbt make millions of long-lived objects, which the default would scan often.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)  # and once more, for seconds, on leaving
    if isinstance(sys.stdout, io.TextIOWrapper):  # cron's locale may not have a name's letters
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app()
    except (InputError, SourceError) as error:
        _leave(2, str(error))
    except RunError as error:
        _leave(1, str(error))
    except BrokenPipeError:
        os._exit(1)  # as under `| head`: Python would try to flush the pipe again on leaving
    except OSError as error:
        _leave(1, f"{error}. Check the disk's free space and your permissions.")


def _leave(status: int, message: str) -> None:
    print(f"Error: {message}", file=sys.stderr)
    sys.exit(status)
