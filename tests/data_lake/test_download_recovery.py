"""A download that fails is resumed, or the message says how to do without it."""

import random
import time
import tomllib
from datetime import date

import pytest

from data_lake.downloads import addresses, by_hand
from data_lake.errors import DownloadError
from data_lake.fetch import SourceStore
from data_lake.formats import archives
from data_lake.formats.last_archive import keeping_last_archive
from data_lake.kinds import KINDS
from data_lake.readers.blocks import read_blocks
from data_lake.store.sources import Source
from tests.publishers import Publishers
from tests.towns import write_areas

TOWN = (-94.0, 40.0, -93.0, 41.0)
ROADS = "roads/TIGER2019/ROADS/tl_2019_34017_roads.zip"


@pytest.fixture(autouse=True)
def no_pauses(monkeypatch):
    monkeypatch.setattr(time, "sleep", lambda seconds: None)


@pytest.fixture
def server(demo_files):
    with Publishers(roads=demo_files["roads"], retailers=demo_files["retailers"]) as server:
        server.sends_ranges = True
        yield server


def orders(seed):
    rng = random.Random(seed)
    rows = "".join(f"{n},{40 + rng.random()},-74.1\n" for n in range(3000))
    return f"order_id,lat,lon\n{rows}".encode()


@pytest.fixture
def source(server):
    server.put("orders", orders(1))
    return Source("orders", server.url("orders"))


def cut_then_down(lake, server, source):
    server.fail("orders", "cut_off", times=1)
    server.fail("orders", 503)
    with pytest.raises(DownloadError, match="Run again to go on from"):
        SourceStore(lake).fetch(source)
    server.recover()
    server.requests.clear()


def test_a_connection_that_keeps_dropping_sends_each_byte_once(lake, server, source):
    server.fail("orders", "cut_off", times=9)
    store = SourceStore(lake)
    assert store.fetch(source).path.read_bytes() == orders(1)
    assert [request.status for request in server.requests] == [200] + [206] * 9
    assert sum(r.sent_bytes for r in server.requests) == store.downloaded_bytes == len(orders(1))
    assert not list(lake.glob("partial/*"))
    SourceStore(lake).fetch(source)
    assert server.requests[-1].status == 304


def test_the_next_run_goes_on_where_the_last_stopped(lake, server, source):
    cut_then_down(lake, server, source)
    assert SourceStore(lake).fetch(source).path.read_bytes() == orders(1)
    assert [request.status for request in server.requests] == [206]


@pytest.mark.parametrize("change", ["new file", "no ranges", "too long", "validator", "ignored"])
def test_a_start_that_no_longer_fits_is_never_spliced(lake, server, source, change, monkeypatch):
    cut_then_down(lake, server, source)
    (folder,) = lake.glob("partial/*")
    expected = orders(2 if change in ("new file", "ignored") else 1)
    server.put("orders", expected)
    server.sends_ranges = change != "no ranges"
    if change == "too long":
        (folder / "data").write_bytes(expected * 2)
    if change == "validator":
        (folder / "validator").write_bytes(b"\0\n\xff")
    if change == "ignored":  # a server that obeys Range and overlooks If-Range

        def overlooking(request, answer=server._answer):
            if "If-Range" in request.headers:
                request.headers["If-Range"] = server._faultless_answer(request)[1]["ETag"]
            return answer(request)

        monkeypatch.setattr(server, "_answer", overlooking)
    assert SourceStore(lake).fetch(source).path.read_bytes() == expected


@pytest.mark.parametrize("fault", ["cut_off", "truncated", 429, 500, "json_error"])
def test_other_years_are_tried_only_after_a_rejection(lake, server, fault):
    server.sends_ranges = False
    server.fail("roads", fault)
    with pytest.raises(DownloadError):
        SourceStore(lake).fetch(Source("roads", server.url(ROADS)))
    assert {request.name for request in server.requests} == {ROADS}


def test_another_year_that_is_cut_off_ends_the_search(lake, server):
    server.sends_ranges = False
    server.fail(ROADS, 404)
    server.fail("roads", "cut_off")
    with pytest.raises(DownloadError, match=r"404 Not Found; and for \S+tl_2020\S+ .*cut off"):
        SourceStore(lake).fetch(Source("roads", server.url(ROADS)))
    assert len({request.name for request in server.requests}) == 2


def test_a_deleted_layer_is_asked_once_and_its_substitute_is_named(lake, server):
    layer = addresses.retailers_source(server.addresses, TOWN, None)
    server.fail("retailers", "json_gone")
    with pytest.raises(DownloadError) as raised:
        SourceStore(lake).fetch(layer)
    assert len(server.requests) == 1
    for words in (
        "waiting will not help",
        "usda.gov",
        'retailers = "retailers.csv"',
        "[addresses]",
    ):
        assert words in str(raised.value)


def test_a_moved_file_gives_the_page_the_file_and_the_setting(lake, server):
    source = Source("roads", server.url(ROADS))
    server.fail("roads", 404)
    with pytest.raises(DownloadError) as raised:
        SourceStore(lake).fetch(source)
    assert "later" not in str(raised.value)
    assert "https://www.census.gov/" in str(raised.value)
    assert 'roads = "tl_2019_34017_roads.zip"' in str(raised.value)

    server.recover()
    SourceStore(lake).fetch(source)
    server.fail("roads", 404)
    assert "moved or withdrawn" in SourceStore(lake).fetch(source).notice


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (addresses.tracts_source({}, "34"), "cb_2019_34_tract_500k.zip"),
        (addresses.blocks_source({}, "34"), "tl_2024_34_tabblock20.zip"),
        (addresses.atlas_source({}, 2015), addresses.ADDRESSES["atlas_2015"].split("/")[-1]),
        (
            addresses.retailers_source({}, TOWN, date(2020, 1, 1)),
            "snap-retailer-locator-data2005-2025.zip",
        ),
        (  # naming one table would end the download of the others
            addresses.acs_source({}, "b17001", "34"),
            [f"acsdt5y2024-{t}.dat" for t in addresses.ACS_TABLES + addresses.OPTIONAL_ACS_TABLES],
        ),
    ],
)
def test_the_setting_in_the_message_can_be_pasted(source, expected):
    (line,) = [line for line in by_hand.steps(source).splitlines() if line.startswith(" " * 7)]
    assert tomllib.loads(line) == {source.kind: expected}


@pytest.mark.parametrize("name", addresses.ADDRESSES)
def test_every_download_has_a_publishers_page(name):
    (kind,) = [kind for kind in KINDS if name.startswith(kind)]
    assert "Open https://" in by_hand.steps(Source(kind, addresses.ADDRESSES[name]))


def test_a_states_blocks_are_unpacked_once_for_all_its_counties(
    tmp_path, server, lake, monkeypatch
):
    counties = ["01001", "01003", "01005"]
    areas = [
        ((n * 900, 0, n * 900 + 900, 900), {"GEOID20": f"{fips}0201001000", "POP20": n})
        for n, fips in enumerate(counties)
    ]
    server.put("blocks/01", write_areas(tmp_path / "blocks.geojson", areas))
    path = SourceStore(lake).fetch(addresses.blocks_source(server.addresses, "01")).path
    folders, unzip = [], archives._unzip
    monkeypatch.setattr(archives, "_unzip", lambda *a: folders.append(a[1]) or unzip(*a))
    with keeping_last_archive():
        people = [read_blocks(path, fips).rows["population"].tolist() for fips in counties]
    assert people == [[0], [1], [2]]
    assert len(folders) == 1
    assert not folders[0].exists()
