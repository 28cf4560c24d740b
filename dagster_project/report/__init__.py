"""The static report: Evidence pages built once for each version, and data swapped in each run."""

from dagster_project.report.assemble import build_report, report_is_current
from dagster_project.report.server import serve_report

__all__ = ["build_report", "report_is_current", "serve_report"]
