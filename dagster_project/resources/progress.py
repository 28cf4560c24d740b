"""Tell the user what a run is doing."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.text import Text

_LOG_EVERY_S = 15


class Progress:
    """A spinner on a terminal, and a line now and then in a cron log."""

    def __init__(self, quiet: bool = False) -> None:
        self._console = Console(stderr=True, quiet=quiet, soft_wrap=True)
        self._status = self._console.status("")
        self._stage = ""
        self._last_logged = time.monotonic()
        self._timed_from = (self._last_logged, 0)  # a moment, and the count done by then

    @contextmanager
    def shown(self) -> Iterator[None]:
        if self._console.is_terminal:
            with self._status:
                yield
        else:
            yield

    def stage(self, text: str) -> None:
        if text != self._stage:
            self._stage = text
            self._last_logged = time.monotonic()
            self._timed_from = (self._last_logged, 0)
            self._console.print(Text(f"{text}...", style="dim"))
            self._status.update("")

    def detail(self, text: str) -> None:
        self._status.update(Text(text))
        if not self._console.is_terminal and time.monotonic() > self._last_logged + _LOG_EVERY_S:
            self._last_logged = time.monotonic()
            self._console.print(Text(f"  {text}"))

    def count(self, done: int, total: int, recalled: bool) -> None:
        """While all is `recalled` from an earlier run, its pace says nothing of what is left."""
        now, text = time.monotonic(), f"{done:,} of {total:,} done"
        # A count that has not risen is a new one within the same stage.
        if recalled or done <= self._timed_from[1]:
            self._timed_from = (now, done)
        else:
            began, before = self._timed_from
            left_s = (now - began) * (total - done) / (done - before)
            left = f"{left_s / 60:.0f} min" if left_s > 90 else f"{left_s:.0f} s"
            text += f", about {left} left"
        if done < total:
            self.detail(text)
