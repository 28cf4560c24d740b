"""A loopback stand-in for USDA's and the Census Bureau's servers, habits and faults included.

with Publishers(atlas=csv, retailers=csv, tracts={"34": zip}, roads={"34017": zip}) as server:
    server.addresses                        # overrides every entry of ADDRESSES
    server.stores.pop()                     # the layer's rows, as dicts
    server.put("atlas_2019", other_file)    # or "tracts/34", "acs/b25044", any other name
    server.fail("roads", "html", times=1)   # the next request under that name; see FAULTS
    server.offline = True                   # connections are refused
    server.requests                         # each with name, query, headers and status
"""

import csv
import hashlib
import io
import json
import math
import threading
import zipfile
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

# Or an HTTP status.
FAULTS = (
    "html",
    "empty",
    "json_error",
    "json_throttle",
    "json_gone",
    "cut_off",
    "truncated",
    "stall",
)
_LAYER = "retailers/FeatureServer/0/query"


@dataclass
class Request:
    name: str
    query: dict
    headers: dict
    status: int | None = None
    sent_bytes: int = 0


@dataclass
class _Fault:
    name: str
    kind: str | int
    times: float
    after: int
    headers: dict = field(default_factory=dict)


class Publishers:
    """Census files are a dict by FIPS code, or one file that answers for every code.

    `acs` is a zip of summary files, each of which is served by itself.
    """

    def __init__(
        self,
        atlas=None,
        retailers=None,
        tracts=None,
        roads=None,
        history=None,
        *,
        tracts_2020=None,
        blocks=None,
        acs=None,
        address_ranges=None,
    ):
        self.requests = []
        self.stores = []
        self.page_rows = 1000
        self.short_pages = {}  # offset: the rows that its page holds
        self.count_error = 0  # added to the layer's count
        self.first_object_id = 1
        self.sends_etags = True
        self.sends_ranges = False  # the rest of a file, to a request with Range and If-Range
        self.tls = None  # an ssl.SSLContext, set before the server starts
        self._files, self._faults = {}, []
        self._server, self._port = None, 0
        self._closing = threading.Event()
        if atlas:
            self.put("atlas_2019", atlas)
            self.put("atlas_2015", atlas)
        if history:
            self.put("retailers_history", history)
        if acs:
            with zipfile.ZipFile(acs) as archive:
                for name in archive.namelist():
                    self.put(f"acs/{Path(name).stem.rpartition('-')[2]}", archive.read(name))
        by_area = {"tracts": tracts, "tracts_2020": tracts_2020, "roads": roads, "blocks": blocks}
        by_area["address_ranges"] = address_ranges
        for kind, files in by_area.items():
            for code, path in (files if isinstance(files, dict) else {"*": files}).items():
                if path:
                    self.put(f"{kind}/{code}", path)
        for path in retailers if isinstance(retailers, list) else filter(None, [retailers]):
            self.stores += _layer_rows(Path(path))

    def __enter__(self):
        self.offline = False
        return self

    def __exit__(self, *error):
        self._closing.set()
        self.offline = True

    @property
    def addresses(self):
        return {
            **{name: self.url(name) for name in ("atlas_2019", "atlas_2015", "retailers_history")},
            "retailers": self.url(_LAYER),
            "tracts": self.url("tracts/{state}?as=cb_2019"),  # the real addresses name a year too
            "tracts_2020": self.url("tracts_2020/{state}"),
            "blocks": self.url("blocks/{state}"),
            "acs": self.url("acs/{table}"),
            "roads": self.url("roads/{county}"),
            "address_ranges": self.url("address_ranges/{county}"),
        }

    def url(self, name):
        return f"{'https' if self.tls else 'http'}://127.0.0.1:{self._port}/{name}"

    def put(self, name, content):
        """Serve bytes as they are, or a file zipped as its publisher would; None gives 404."""
        self._files[name] = _zipped(Path(content)) if isinstance(content, Path | str) else content

    def fail(self, name, kind, times=math.inf, after=0, retry_after=None):
        """Spoil requests whose name starts with `name`, once `after` of them have passed."""
        assert kind in FAULTS or isinstance(kind, int)
        headers = {} if retry_after is None else {"Retry-After": str(retry_after)}
        self._faults.append(_Fault(name, kind, times, after, headers))

    def recover(self):
        self._faults.clear()

    @property
    def offline(self):
        return self._server is None

    @offline.setter
    def offline(self, offline):
        if offline and self._server:
            self._server.shutdown()
            self._server.server_close()
            self._server = None
        elif not offline and not self._server:
            self._server = ThreadingHTTPServer(("127.0.0.1", self._port), _Handler)
            if self.tls:
                self._server.socket = self.tls.wrap_socket(self._server.socket, server_side=True)
            self._server.publishers = self
            self._port = self._server.server_port
            threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()

    def _answer(self, request):
        """Status, headers and body."""
        self.requests.append(request)
        status, headers, body = self._faultless_answer(request)
        if self.sends_ranges and headers and request.headers.get("If-Range") == headers["ETag"]:
            start, size = int(request.headers["Range"][len("bytes=") : -1]), len(body)
            if start >= size:
                return 416, {}, b""
            status, body = 206, body[start:]
            headers |= {"Content-Range": f"bytes {start}-{size - 1}/{size}"}
        fault = self._next_fault(request.name)
        match fault and fault.kind:
            case int():
                return fault.kind, fault.headers, b""
            case "html":
                page = b"<html><head><title>Request Rejected</title></head></html>"
                return 200, fault.headers, page
            case "empty":
                return 200, {}, b""
            case "json_error":
                return 200, {}, b'{"error": {"code": 400, "message": "Cannot perform query."}}'
            case "json_gone":
                return 200, {}, b'{"error": {"code": 400, "message": "Invalid URL"}}'
            case "json_throttle":
                seconds = fault.headers.get("Retry-After", 60)
                details = [f"API calls quota exceeded. Retry after {seconds} sec."]
                error = {"code": 429, "message": "Too many requests.", "details": details}
                return 200, {}, json.dumps({"error": error}).encode()
            case "cut_off":  # the connection drops
                promised = (headers if self.sends_ranges else {}) | {"Content-Length": len(body)}
                return status, promised, body[: len(body) // 2]
            case "truncated":  # half a file, delivered without fault
                return 200, {}, body[: len(body) // 2]
            case "stall":
                self._closing.wait()
        if headers and request.headers.get("If-None-Match") == headers["ETag"]:
            return 304, headers, b""
        return status, headers, body

    def _faultless_answer(self, request):
        if request.name == _LAYER:
            return 200, {}, json.dumps(self._query(request.query)).encode()
        anywhere = self._files.get(request.name.partition("/")[0] + "/*")
        body = self._files.get(request.name, anywhere)
        if body is None:
            return 404, {}, b"<html>Not Found</html>"
        etag = f'"{hashlib.sha256(body).hexdigest()[:16]}"'
        return 200, {"ETag": etag} if self.sends_etags else {}, body

    def _next_fault(self, name):
        for fault in self._faults:
            if name.startswith(fault.name) and fault.times:
                if not fault.after:
                    fault.times -= 1
                    return fault
                fault.after -= 1
        return None

    def _query(self, query):
        if query.get("f") != "json" or query.get("inSR") != "4326":
            return {"error": {"code": 400, "message": "Invalid query parameters."}}
        west, south, east, north = map(float, query["geometry"].split(","))
        rows = [
            row | {"ObjectId": number}
            for number, row in enumerate(self.stores, self.first_object_id)
            if west <= row["Longitude"] <= east and south <= row["Latitude"] <= north
        ]
        if query.get("returnCountOnly") == "true":
            return {"count": len(rows) + self.count_error}
        rows.sort(key=lambda row: row[query["orderByFields"]])
        start = int(query["resultOffset"])
        end = start + self.short_pages.get(start, self.page_rows)
        page = {"features": [{"attributes": row} for row in rows[start:end]]}
        return page | ({"exceededTransferLimit": True} if end < len(rows) else {})


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url = urlsplit(self.path)
        request = Request(url.path[1:], dict(parse_qsl(url.query)), dict(self.headers))
        request.status, headers, body = self.server.publishers._answer(request)
        request.sent_bytes = len(body)
        try:
            self.send_response(request.status)
            for name, value in ({"Content-Length": str(len(body))} | headers).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)
        except ConnectionError:
            pass  # the client gave up

    def log_message(self, *arguments):
        pass


def _zipped(path):
    if path.suffix == ".zip":
        return path.read_bytes()
    parts = sorted(path.parent.glob(f"{path.stem}.*")) if path.suffix == ".shp" else [path]
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for part in parts:
            archive.writestr(zipfile.ZipInfo(part.name), part.read_bytes())
    return packed.getvalue()


def _layer_rows(path):
    """A CSV or GeoJSON retailer list as the layer's rows, with a Record_ID if it has none."""
    text = path.read_text(encoding="utf-8-sig", errors="replace")
    if text.startswith("{"):
        rows = [feature["properties"] for feature in json.loads(text)["features"]]
    else:
        rows = list(csv.DictReader(io.StringIO(text)))
    return [
        {name: value or None for name, value in row.items() if name and name not in ("X", "Y")}
        | {"Record_ID": int(row.get("Record_ID", number))}
        | {name: float(row[name]) for name in ("Latitude", "Longitude")}
        for number, row in enumerate(rows, 1)
    ]
