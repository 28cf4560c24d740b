"""What a server's answer means: a fault that may pass, one that will not, and how long to wait."""

import re
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime

import httpx

from data_lake.errors import SourceError

# The pauses between attempts. When a kind of fault has used up its own, the download fails.
WAITS_S = (0.5, 1, 2)
BUSY_WAITS_S = (2, 4, 8, 16, 32)  # only when there is no earlier copy to use
REFUSED_WAITS_S = (0.5, 1)  # with no network each attempt fails at once
UNANSWERED_WAITS_S = (0.5,)  # each attempt has already waited for the timeout
LONGEST_WAIT_S = 120  # a server that asks for more is left for the next run


class PassingFault(SourceError):
    """A failure that another attempt may not meet."""

    def __init__(
        self,
        cause: str,
        asked_wait_s: float = 0,
        waits_s: tuple[float, ...] = WAITS_S,
        is_rejection: bool = False,
    ) -> None:
        super().__init__(cause)
        self.asked_wait_s = asked_wait_s
        self.waits_s = waits_s
        self.is_rejection = is_rejection  # if it lasts


class Rejected(SourceError):
    """The server answers, but will not give this file. It may give another year's."""


class Gone(Rejected):
    """The address is wrong or out of date, so waiting will not help."""


class RangeRefused(PassingFault):
    """The server will not send the rest of a file."""


class Unavailable(SourceError):
    """The server is out of reach or asks for a long wait, so its other files would fail too."""


def check_status(response: httpx.Response) -> None:
    status = response.status_code
    if status in (200, 304) or (status == 206 and "Range" in response.request.headers):
        return
    cause = f"the server answered {status} {response.reason_phrase}".strip()
    if status == 416:
        raise RangeRefused(cause)
    # The Census Bureau meets bursts with 403, and ArcGIS Hub says 202 while it builds a file.
    if status not in (202, 403, 408, 429) and status < 500:
        raise Gone(cause)
    raise _fault(cause, _asked_wait_s(response, ""), status in (202, 403, 429), status == 403)


def throttled(cause: str, response: httpx.Response, text: str) -> SourceError:
    """The fault for a refusal that came with status 200. `text` is its body."""
    return _fault(cause, _asked_wait_s(response, text), is_busy=True, is_rejection=True)


def check_arcgis_throttling(response: httpx.Response, text: str) -> None:
    if re.match(r'\s*\{\s*"error"', text) and re.search(r'"code"\s*:\s*"?429\b', text):
        raise throttled("the server reported too many requests (429)", response, text)


def _fault(
    cause: str, asked_wait_s: float | None, is_busy: bool, is_rejection: bool
) -> SourceError:
    if asked_wait_s is None:
        return PassingFault(cause, 0, BUSY_WAITS_S if is_busy else WAITS_S, is_rejection)
    if asked_wait_s > LONGEST_WAIT_S:
        return Unavailable(f"{cause}, and asks for a wait of {asked_wait_s / 60:,.0f} minutes")
    return PassingFault(cause, asked_wait_s)


def _asked_wait_s(response: httpx.Response, text: str) -> float | None:
    """From words such as ArcGIS's "Retry after 60 sec.", or else the Retry-After header."""
    if words := re.search(r"(?i)(?:retry|try again) (?:after|in) (\d+) ?(sec|min)", text):
        return float(words[1]) * (60 if words[2].lower() == "min" else 1)
    header = response.headers.get("Retry-After", "")
    if header.isdecimal():
        return float(header)
    try:
        return (parsedate_to_datetime(header) - datetime.now(UTC)).total_seconds()
    except (TypeError, ValueError):
        return None
