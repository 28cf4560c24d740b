from collections.abc import Callable
from pathlib import Path


def build_report(warehouse: Path, report_dir: Path, on_progress: Callable[[str], None]) -> None:
    return False


def report_is_current(warehouse: Path, report_dir: Path) -> bool:
    return False


def serve_report(report_dir: Path, port: int, open_browser: bool) -> None:
    return False
