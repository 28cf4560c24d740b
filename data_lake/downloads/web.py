"""HTTP that is patient with a busy server and quick to give up on an absent one."""

import ssl
import time
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from functools import cached_property
from typing import TypeVar

import httpx
from tenacity import RetryCallState, Retrying, retry_if_exception_type

from data_lake.errors import SourceError

# The pauses between attempts. When a kind of fault has used up its own, the download fails.
WAITS_S = (0.5, 1, 2)
BUSY_WAITS_S = (2, 4, 8, 16)  # only when there is no earlier copy to use
REFUSED_WAITS_S = (0.5, 1)  # with no network each attempt fails at once
UNANSWERED_WAITS_S = (0.5,)  # each attempt has already waited for the timeout
LONGEST_WAIT_S = 120  # a server that asks for more is left for the next run
TIMEOUT = httpx.Timeout(60, connect=10)
_SKIP_SILENT_HOST_S = 120  # so that a state's sixty downloads do not each wait for the timeout
_CONNECT_FAULTS = (httpx.ConnectError, httpx.ConnectTimeout, httpx.ProxyError)

T = TypeVar("T")


class PassingFault(SourceError):
    """A failure that another attempt may not meet."""

    def __init__(
        self, cause: str, asked_wait_s: float = 0, waits_s: tuple[float, ...] = WAITS_S
    ) -> None:
        super().__init__(cause)
        self.asked_wait_s = asked_wait_s
        self.waits_s = waits_s


class Web:
    def __init__(self, on_progress: Callable[[str], None]) -> None:
        self.on_progress = on_progress
        self._silent_until: dict[bytes, float] = {}
        self._stayed_busy: set[bytes] = set()  # waited for in vain, so not again in this run

    def retrying(self, attempt: Callable[[], T], url: httpx.URL, is_patient: bool) -> T:
        is_patient = is_patient and url.netloc not in self._stayed_busy
        failures: Counter[tuple[float, ...]] = Counter()

        def waits_s(state: RetryCallState) -> tuple[float, ...]:
            own = _fault(state).waits_s
            return WAITS_S if own == BUSY_WAITS_S and not is_patient else own

        def next_wait_s(state: RetryCallState) -> float:
            waits = waits_s(state)
            return max(_fault(state).asked_wait_s, *waits[: failures[waits]])

        retrying = Retrying(
            retry=retry_if_exception_type(PassingFault),
            after=lambda state: failures.update([waits_s(state)]),
            stop=lambda state: failures[waits_s(state)] > len(waits_s(state)),
            wait=next_wait_s,
            before_sleep=lambda state: self.on_progress(
                f"Trying again in {state.upcoming_sleep:g} s: {_fault(state)}"
            ),
            reraise=True,
        )
        try:
            return retrying(attempt)
        except PassingFault as fault:
            if isinstance(fault.__cause__, (*_CONNECT_FAULTS, httpx.ReadTimeout)):
                self._silent_until[url.netloc] = time.monotonic() + _SKIP_SILENT_HOST_S
            if failures[BUSY_WAITS_S] > len(BUSY_WAITS_S):
                self._stayed_busy.add(url.netloc)
            raise SourceError(f"{fault} ({failures.total()} attempts)") from fault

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
        except _CONNECT_FAULTS as error:
            timed_out = isinstance(error, httpx.ConnectTimeout)
            raise PassingFault(
                f"could not reach {url.host} ({str(error) or 'no answer'})",
                waits_s=UNANSWERED_WAITS_S if timed_out else REFUSED_WAITS_S,
            ) from error
        except httpx.TimeoutException as error:
            raise PassingFault("the server stopped answering") from error
        except (httpx.TooManyRedirects, httpx.UnsupportedProtocol) as error:
            raise SourceError("the address leads to no file") from error
        except httpx.HTTPError as error:
            raise PassingFault("the download was cut off") from error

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
    is_busy = status in (202, 403, 429) and "Retry-After" not in response.headers
    raise PassingFault(cause, wait_s, BUSY_WAITS_S if is_busy else WAITS_S)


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
