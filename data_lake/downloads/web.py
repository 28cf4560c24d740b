"""HTTP that is patient with a busy server and quick to give up on an absent one."""

import ssl
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from functools import cached_property
from typing import TypeVar

import httpx
from tenacity import RetryCallState, Retrying, retry_if_exception_type, stop_after_attempt

from data_lake.errors import SourceError

ATTEMPTS = 4
FIRST_WAIT_S = 0.5  # doubles with each attempt
LONGEST_WAIT_S = 120  # a server that asks for more is left for the next run
TIMEOUT = httpx.Timeout(60, connect=10)
_SKIP_SILENT_HOST_S = 120  # so that a state's sixty downloads do not each wait for the timeout

T = TypeVar("T")


class PassingFault(SourceError):
    """A failure that another attempt may not meet."""

    def __init__(self, cause: str, wait_s: float = 0) -> None:
        super().__init__(cause)
        self.wait_s = wait_s


class Web:
    def __init__(self, on_progress: Callable[[str], None]) -> None:
        self.on_progress = on_progress
        self._silent_until: dict[bytes, float] = {}

    def retrying(self, attempt: Callable[[], T]) -> T:
        retrying = Retrying(
            retry=retry_if_exception_type(PassingFault),
            stop=stop_after_attempt(ATTEMPTS),
            wait=_wait_s,
            before_sleep=lambda state: self.on_progress(
                f"Trying again in {state.upcoming_sleep:g} s: {_fault(state)}"
            ),
            reraise=True,
        )
        try:
            return retrying(attempt)
        except PassingFault as fault:
            if isinstance(fault.__cause__, httpx.ReadTimeout):
                self._note_silence(fault.__cause__.request.url)
            raise SourceError(f"{fault} ({ATTEMPTS} attempts)") from fault

    @contextmanager
    def connect(self) -> Iterator[httpx.Client]:
        with httpx.Client(
            headers={"User-Agent": "foodhub"},
            timeout=TIMEOUT,
            follow_redirects=True,
            verify=self._certificates,
            mounts={"all://127.0.0.1": None, "all://localhost": None},  # never through a proxy
        ) as client:
            yield client

    @contextmanager
    def get(
        self, client: httpx.Client, url: httpx.URL, headers: Mapping[str, str] | None = None
    ) -> Iterator[httpx.Response]:
        """A streamed answer with status 200 or 304. Faults in reading its body count too."""
        if time.monotonic() < self._silent_until.get(url.netloc, 0):
            raise SourceError(f"could not reach {url.host}")
        try:
            with client.stream("GET", url, headers=headers) as response:
                _check_status(response)
                yield response
        except (httpx.ConnectError, httpx.ConnectTimeout, httpx.ProxyError) as error:
            self._note_silence(url)
            raise SourceError(f"could not reach {url.host} ({error or 'no answer'})") from error
        except httpx.TimeoutException as error:
            raise PassingFault("the server stopped answering") from error
        except (httpx.TooManyRedirects, httpx.UnsupportedProtocol) as error:
            raise SourceError("the address leads to no file") from error
        except httpx.HTTPError as error:
            raise PassingFault("the download was cut off") from error

    def _note_silence(self, url: httpx.URL) -> None:
        self._silent_until[url.netloc] = time.monotonic() + _SKIP_SILENT_HOST_S

    @cached_property
    def _certificates(self) -> ssl.SSLContext:
        return httpx.create_ssl_context()  # slow to load, so shared


def parse_url(address: str) -> httpx.URL:
    try:
        return httpx.URL(address)
    except httpx.InvalidURL as error:
        raise SourceError(f"this is not a valid address ({error})") from error


def _check_status(response: httpx.Response) -> None:
    status = response.status_code
    if status in (200, 304):
        return
    cause = f"the server answered {status} {response.reason_phrase}".strip()
    # The Census Bureau meets bursts with 403, and ArcGIS Hub says 202 while it builds a file.
    if status not in (202, 403, 408, 429) and status < 500:
        raise SourceError(cause)
    wait_s = _retry_after_s(response.headers.get("Retry-After", ""))
    if wait_s > LONGEST_WAIT_S:
        raise SourceError(f"{cause}, and asks for a wait of {wait_s / 60:,.0f} minutes")
    raise PassingFault(cause, wait_s)


def _retry_after_s(header: str) -> float:
    if header.isdecimal():
        return float(header)
    try:
        return (parsedate_to_datetime(header) - datetime.now(UTC)).total_seconds()
    except (TypeError, ValueError):
        return 0


def _fault(state: RetryCallState) -> PassingFault:
    fault = state.outcome.exception() if state.outcome else None
    assert isinstance(fault, PassingFault)
    return fault


def _wait_s(state: RetryCallState) -> float:
    return max(_fault(state).wait_s, FIRST_WAIT_S * 2 ** (state.attempt_number - 1))
