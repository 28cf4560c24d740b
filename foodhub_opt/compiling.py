"""Compile with numba, and cache the result if any folder can be written."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from numba import njit


def cached(function: Callable[..., Any], **options: Any) -> Any:
    compiled = njit(**options)(function)
    # numba tries the package's folder, then the user's cache. With neither, compile each time.
    with suppress(RuntimeError):
        compiled.enable_caching()
    return compiled
