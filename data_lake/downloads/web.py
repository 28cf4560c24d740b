"""HTTP that is patient with a busy server and quick to give up on an absent one."""

import os
import ssl
import time
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import TypeVar

import certifi
import httpx
import truststore
from tenacity import RetryCallState, Retrying, retry_if_exception_type

from data_lake.downloads.faults import (
    BUSY_WAITS_S,
    REFUSED_WAITS_S,
    UNANSWERED_WAITS_S,
    WAITS_S,
    Gone,
    PassingFault,
    Rejected,
    Unavailable,
    check_status,
)
from data_lake.errors import SourceError

TIMEOUT = httpx.Timeout(60, connect=10)
_SKIP_SILENT_HOST_S = 120  # so that a state's sixty downloads do not each wait for the timeout
_CONNECT_FAULTS = (httpx.ConnectError, httpx.ConnectTimeout, httpx.ProxyError)

T = TypeVar("T")


class Web:
    def __init__(self, on_progress: Callable[[str], None]) -> None:
        self.on_progress = on_progress
        self.received_bytes = 0
        self._silent_until: dict[bytes, float] = {}
        self._stayed_busy: set[bytes] = set()  # waited for in vain, and no file sent since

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
            result = retrying(attempt)
        except PassingFault as fault:
            cause = f"{fault} ({failures.total()} attempts)"
            if isinstance(fault.__cause__, (*_CONNECT_FAULTS, httpx.ReadTimeout)):
                self._silent_until[url.netloc] = time.monotonic() + _SKIP_SILENT_HOST_S
                raise Unavailable(cause) from fault
            if fault.asked_wait_s > 0:
                raise Unavailable(cause) from fault
            if failures[BUSY_WAITS_S] > len(BUSY_WAITS_S):
                self._stayed_busy.add(url.netloc)
            raise (Rejected if fault.is_rejection else SourceError)(cause) from fault
        self._stayed_busy.discard(url.netloc)
        return result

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
        """A streamed answer with status 200, 206 or 304. Faults in reading its body count too."""
        if time.monotonic() < self._silent_until.get(url.netloc, 0):
            raise Unavailable(f"could not reach {url.host}")
        try:
            with client.stream("GET", url, headers=headers) as response:
                check_status(response)
                try:
                    yield response
                finally:
                    self.received_bytes += response.num_bytes_downloaded
        except _CONNECT_FAULTS as error:
            if _is_untrusted(error):
                raise Unavailable(
                    f"the certificate of {url.host} is not trusted ({error}). If your office "
                    "inspects web traffic, add its certificate to the system's, or name its file "
                    "in the environment variable SSL_CERT_FILE"
                ) from error
            timed_out = isinstance(error, httpx.ConnectTimeout)
            raise PassingFault(
                f"could not reach {url.host} ({str(error) or 'no answer'})",
                waits_s=UNANSWERED_WAITS_S if timed_out else REFUSED_WAITS_S,
            ) from error
        except httpx.TimeoutException as error:
            raise PassingFault("the server stopped answering") from error
        except (httpx.TooManyRedirects, httpx.UnsupportedProtocol) as error:
            raise Gone("the address leads to no file") from error
        except httpx.HTTPError as error:
            raise PassingFault("the download was cut off") from error

    @cached_property
    def _certificates(self) -> ssl.SSLContext:
        """The system's, where an office that inspects TLS puts its own, and the usual bundle."""
        context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        bundle = os.environ.get("SSL_CERT_FILE") or certifi.where()
        try:
            context.load_verify_locations(bundle)
        except OSError as error:
            raise Unavailable(
                f"{bundle} is not a file of certificates. Correct SSL_CERT_FILE"
            ) from error
        return context


def parse_url(address: str) -> httpx.URL:
    try:
        return httpx.URL(address)
    except httpx.InvalidURL as error:
        raise Gone(f"this is not a valid address ({error})") from error


def _is_untrusted(error: BaseException | None) -> bool:
    while error and not isinstance(error, ssl.SSLCertVerificationError):
        error = error.__cause__ or error.__context__
    return error is not None


def _fault(state: RetryCallState) -> PassingFault:
    fault = state.outcome.exception() if state.outcome else None
    assert isinstance(fault, PassingFault)
    return fault
