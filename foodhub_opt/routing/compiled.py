"""How routing code is compiled and cached."""

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

from numba import njit

from foodhub_opt.compiling import cached

Function = TypeVar("Function", bound=Callable[..., Any])

# Compiled code here never allocates, so numba's reference counting (`_nrt`) would be pure cost.
_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_INNER_OPTIONS: dict[str, Any] = {**_OPTIONS, "no_cpython_wrapper": True}


def inlined(function: Function) -> Function:
    """Compile a small or hot function into the compiled code that calls it."""
    return cast(Function, njit(forceinline=True, **_INNER_OPTIONS)(function))


def called(function: Function) -> Function:
    """Compile a function that only compiled code calls."""
    return cast(Function, njit(**_INNER_OPTIONS)(function))


def entry(function: Function) -> Function:
    """Compile a function that Python calls, and cache it with all that it calls.

    numba watches only the function's own file, and would miss a change to a callee in another.
    So the cached copy is named after the contents of every module in the function's folder.
    """
    sources = [Path(__file__), *sorted(Path(function.__code__.co_filename).parent.glob("*.py"))]
    digest = hashlib.sha256(b"".join(source.read_bytes() for source in sources))
    function.__qualname__ += f"_{digest.hexdigest()[:12]}"
    return cast(Function, cached(function, **_OPTIONS))
