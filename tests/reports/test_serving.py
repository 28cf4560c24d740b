import http.client
import signal
import socket
import sys
from urllib.parse import urlencode, urlsplit

import duckdb
import pytest

from dagster_project.errors import InputError
from dagster_project.report import serve_report
from tests.reports.conftest import FOODHUB, served
from tests.reports.reader import PAGES, Reader
from tests.reports.workspace import DEMO, PILOT, WITH_DESERT, write_report

pytestmark = pytest.mark.xdist_group("report")

PLAIN_SERVER = [sys.executable, "-u", "-m", "http.server", "0", "--bind", "127.0.0.1", "-d"]


def test_a_plain_server_shows_it_from_a_subfolder_and_after_a_refresh(browser, copy):
    with served([*PLAIN_SERVER, copy]) as (_, address):
        reader = Reader(browser, f"{address}report/")
        reader.open(f"routes/?{urlencode({'county': DEMO, 'scenario': PILOT})}")
        assert reader.page.locator("#scenario option:checked").inner_text() == PILOT
        assert reader.empty_drawings() == []
        # One file for each mode of this plan, and no stop of any other.
        plan_id = reader.page.locator("main").get_attribute("data-plan")
        assert sorted(
            url.rpartition("/")[2]
            for url in reader.requests
            if "/routes/" in url and url.endswith(".json")
        ) == [f"{plan_id}-{mode}.json" for mode in ("fallback", "home", "hub")]
        reader.go("Hubs")
        assert "failed" not in reader.text()

        with duckdb.connect(copy / "warehouse.duckdb") as db:
            db.execute(
                "update counties set status = 'failed', is_stale = true, "
                "failure = '/home/ann/my data/roads.zip: is cut short' where county_fips = ?",
                [DEMO],
            )
            db.execute("update counties set status = 'failed' where county_fips = ?", [WITH_DESERT])
            for table in ("scenario_results", "program_results"):
                db.execute(f"delete from {table} where county_fips = ?", [WITH_DESERT])
            db.execute("update source_versions set edition = 'OpenStreetMap' where kind = 'roads'")
        write_report(copy)
        reader.open("?county=';drop table&scenario=unknown")
        assert "There is no county" in reader.text()
        reader.open(f"comparison/?county={DEMO}")
        assert "earlier results, and may be out of date. roads.zip: is cut short" in reader.text()
        assert "OpenStreetMap contributors" in reader.text("footer")

        reader.choose("Prince George's County, MD", "None")
        for title in PAGES:
            reader.go(title)
            assert "This county failed in the latest run" in reader.text()
        assert reader.problems == []


@pytest.fixture
def stub(tmp_path):
    (tmp_path / "report").mkdir()
    (tmp_path / "report" / "index.html").write_text("report")
    (tmp_path / "warehouse.duckdb").write_text("private")
    return tmp_path


def test_serves_only_the_report_on_loopback_until_ctrl_c(stub):
    with served([*FOODHUB, "report", "--no-browser", "--home", stub]) as (server, address):
        assert urlsplit(address).hostname == "127.0.0.1"

        def status(path, **headers):
            connection = http.client.HTTPConnection(urlsplit(address).netloc)
            connection.request("GET", path, headers=headers)
            return connection.getresponse().status

        assert status("/") == 200
        assert status("/../warehouse.duckdb") == 404
        assert status("/", Host="elsewhere.invalid") == 403
        server.send_signal(signal.SIGINT)
        assert server.wait(30) == 0


def test_a_missing_report_or_a_taken_port_is_named(stub):
    with pytest.raises(InputError, match="foodhub run"):
        serve_report(stub / "none", 0, open_browser=False)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with pytest.raises(InputError, match=f"Port {port} is already in use"):
            serve_report(stub / "report", port, open_browser=False)
