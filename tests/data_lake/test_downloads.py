import json
import ssl
import sys
import time
from datetime import UTC, date, datetime, timedelta
from email.utils import format_datetime

import httpx
import pytest
import trustme
from pandas.testing import assert_frame_equal

from data_lake import limits
from data_lake.downloads import addresses, web
from data_lake.errors import DownloadError, SourceError
from data_lake.fetch import SourceStore
from data_lake.store.parsed import parse
from data_lake.store.sources import Source
from tests.publishers import Publishers

TOWN = (-94.0, 40.0, -93.0, 41.0)


@pytest.fixture(autouse=True)
def waits(monkeypatch):
    """The pauses between attempts, recorded instead of slept."""
    waits = []
    monkeypatch.setattr(time, "sleep", waits.append)
    return waits


@pytest.fixture
def server(demo_files):
    published = {kind: path for kind, path in demo_files.items() if kind != "districts"}
    with Publishers(**published) as server:
        yield server


@pytest.fixture
def atlas(server):
    return addresses.atlas_source(server.addresses, 2019)


@pytest.fixture
def layer(server):
    return addresses.retailers_source(server.addresses, TOWN, None)


def atlas_of(tracts):
    rows = "".join(f"340170{n:05},1,{n}\n" for n in range(tracts))
    return f"CensusTract,LILATracts_1And10,TractHUNV\n{rows}".encode()


def test_the_stand_in_replaces_every_real_address(server):
    assert server.addresses.keys() == addresses.ADDRESSES.keys()


def test_a_damaged_copy_is_downloaded_again_and_a_damaged_record_is_named(lake, atlas):
    path = SourceStore(lake).fetch(atlas).path
    whole = path.read_bytes()
    path.write_bytes(whole[:-100])
    assert SourceStore(lake).fetch(atlas).path.read_bytes() == whole

    (record,) = lake.glob("downloads/*")
    record.write_text("")
    with pytest.raises(SourceError, match=f"damaged. Delete .*{record.name}"):
        SourceStore(lake).fetch(atlas)


def test_real_files_come_through_as_they_read_locally(shared, lake, read):
    data = shared / "data"
    files = {
        "atlas": data / "atlas/fara2015_MD_DC_full.csv",
        "retailers": data / "retailers/DC_border_counties_2025.geojson",
        "tracts": data / "tracts/cb_2018_11_tract_500k.json",
        "roads": data / "roads/tl_2018_11001_roads.zip",
    }
    history = data / "retailers/historical_HI_2004_2024.csv"
    with Publishers(**files, history=history) as server:
        server.short_pages = {0: 700}
        table, store = server.addresses, SourceStore(lake)
        for source in [
            addresses.atlas_source(table, 2015),
            addresses.retailers_source(table, (-125, 24, -66, 50), None),
            addresses.tracts_source(table, "11"),
            addresses.roads_source(table, "11001"),
        ]:
            downloaded = parse(lake, store.fetch(source))
            local = read(source.kind, files[source.kind])
            assert_frame_equal(downloaded.rows, local.rows)
            assert downloaded.edition == local.edition
        day = date(2010, 1, 1)
        version = store.fetch(addresses.retailers_source(table, TOWN, day))
    expected = read("retailers", history, as_of=day).rows
    assert_frame_equal(parse(lake, version, as_of=day).rows, expected)


def test_an_unchanged_file_is_not_sent_again(lake, server, atlas):
    first, second = SourceStore(lake).fetch(atlas), SourceStore(lake).fetch(atlas)
    assert [request.status for request in server.requests] == [200, 304]
    assert (second.path, second.fetched_at, second.notice) == (first.path, first.fetched_at, None)
    assert second.checked_at > first.checked_at


def test_a_new_version_leaves_the_old_one_in_place(lake, server, atlas):
    server.sends_etags = False
    server.put("atlas_2019", atlas_of(10))
    old = SourceStore(lake).fetch(atlas)
    assert SourceStore(lake).fetch(atlas).fetched_at == old.fetched_at
    server.put("atlas_2019", atlas_of(11))
    new = SourceStore(lake).fetch(atlas)
    assert (old.path.read_bytes(), new.path.read_bytes()) == (atlas_of(10), atlas_of(11))


def test_a_copy_deleted_from_the_lake_is_downloaded_again(lake, atlas):
    SourceStore(lake).fetch(atlas).path.unlink()
    assert SourceStore(lake).fetch(atlas).path.exists()


@pytest.mark.parametrize("fault", ["empty", "cut_off", "truncated", 503])
def test_a_passing_fault_is_retried(lake, server, atlas, waits, fault):
    server.fail("atlas", fault, times=3)
    assert SourceStore(lake).fetch(atlas).notice is None
    assert waits == [0.5, 1, 2]


@pytest.mark.parametrize(
    ("fault", "cause", "requests"),
    [
        ("html", "web page", 6),
        ("empty", "empty file", 4),
        ("cut_off", "cut off", 4),
        (429, "429", 6),
        (404, "404", 1),
        ("json_error", "not a readable", 1),
    ],
)
def test_a_lasting_fault_is_named_and_nothing_is_kept(lake, server, atlas, fault, cause, requests):
    server.fail("atlas", fault)
    with pytest.raises(SourceError, match=f"{atlas.origin}: .*{cause}.*`atlas` setting"):
        SourceStore(lake).fetch(atlas)
    assert len(server.requests) == requests
    assert not [path for path in lake.rglob("*") if path.is_file()]


@pytest.mark.parametrize("content", [b"<html>No</html>", b"a,b\n1,2\n", None])
def test_a_bad_download_never_replaces_a_good_one(lake, server, atlas, content):
    good = SourceStore(lake).fetch(atlas)
    server.put("atlas_2019", content)
    fallback = SourceStore(lake).fetch(atlas)
    assert (fallback.checksum, fallback.checked_at) == (good.checksum, good.checked_at)
    assert "using the copy of" in fallback.notice


def test_retry_after_is_obeyed_in_seconds_and_as_a_date(lake, server, atlas, waits):
    soon = format_datetime(datetime.now(UTC) + timedelta(seconds=100), usegmt=True)
    server.fail("atlas", 429, times=1, retry_after=7)
    server.fail("atlas", 503, times=1, retry_after=soon)
    SourceStore(lake).fetch(atlas)
    assert waits[0] == 7
    assert 7 < waits[1] <= 100


def test_a_wait_of_an_hour_is_left_for_the_next_run(lake, server, atlas, waits):
    server.fail("atlas", 429, retry_after=3600)
    with pytest.raises(SourceError, match="60 minutes"):
        SourceStore(lake).fetch(atlas)
    assert waits == []


def test_a_silent_server_is_waited_for_once_a_run(lake, server, atlas, layer, monkeypatch):
    monkeypatch.setattr(web, "TIMEOUT", httpx.Timeout(0.05, connect=10))
    server.fail("", "stall")
    store = SourceStore(lake)
    with pytest.raises(SourceError, match="stopped answering"):
        store.fetch(atlas)
    with pytest.raises(SourceError, match="could not reach"):
        store.fetch(layer)
    assert {request.name for request in server.requests} == {"atlas_2019"}


def test_offline_the_last_good_copy_is_used_with_its_age(lake, server, atlas, layer, waits):
    good = SourceStore(lake).fetch(atlas)
    [record] = (lake / "downloads").iterdir()
    content = json.loads(record.read_text())
    then = datetime.now(UTC) - timedelta(days=12, hours=1)
    content["copy"]["checked_at"] = then.isoformat()
    record.write_text(json.dumps(content))
    server.offline = True
    old = SourceStore(lake).fetch(atlas)
    assert old.checksum == good.checksum
    assert "could not reach" in old.notice
    assert f"{then:%Y-%m-%d}, 12 days old" in old.notice
    with pytest.raises(SourceError, match=f"{layer.origin}: could not reach.*`retailers` setting"):
        SourceStore(lake).fetch(layer)
    assert waits == [0.5, 1, 0.5, 1]
    server.offline = False
    assert SourceStore(lake).fetch(atlas).notice is None


def test_losing_over_a_fifth_of_the_rows_is_held_back_until_accepted(lake, server, atlas):
    def rows_after(tracts, **options):
        server.put("atlas_2019", atlas_of(tracts))
        version = SourceStore(lake, **options).fetch(atlas)
        return len(parse(lake, version).rows), "--accept-shrunk" in (version.notice or "")

    assert rows_after(100) == (100, False)
    assert rows_after(80) == (80, False)
    assert rows_after(63) == (80, True)
    assert rows_after(63) == (80, True)
    assert rows_after(63, accept_shrunk=True) == (63, False)
    assert rows_after(63) == (63, False)


def test_the_users_own_orders_may_shrink(lake, server):
    source = Source("orders", server.url("orders"))
    for count in (10, 2):
        rows = "".join(f"{n},40.7,-74.1\n" for n in range(count))
        server.put("orders", f"order_id,lat,lon\n{rows}".encode())
        assert len(parse(lake, SourceStore(lake).fetch(source)).rows) == count


def test_a_download_over_the_limit_is_refused(lake, atlas, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 100)
    with pytest.raises(SourceError, match="over the limit"):
        SourceStore(lake).fetch(atlas)


def test_paging_survives_short_pages_and_faults(lake, server, layer, read, demo_files):
    server.page_rows, server.short_pages = 10, {10: 3}
    server.fail("retailers", "json_error", times=1, after=2)
    server.fail("retailers", "truncated", times=1, after=3)
    messages = []
    version = SourceStore(lake, on_progress=messages.append).fetch(layer)
    assert_frame_equal(parse(lake, version).rows, read("retailers", demo_files["retailers"]).rows)
    assert "Downloading retailers: 13 of 35 stores" in messages


def test_the_layer_is_asked_for_the_area_alone(lake, server):
    east_bank = addresses.retailers_source(server.addresses, (-93.597, 40, -93, 41), None)
    stores = parse(lake, SourceStore(lake).fetch(east_bank)).rows
    assert 5 < len(stores) < 20
    assert stores["lon"].min() >= -93.597


def test_renumbered_and_reordered_stores_are_the_same_version(lake, server, layer):
    first = SourceStore(lake).fetch(layer)
    server.first_object_id, server.page_rows = 5000, 7
    server.stores.reverse()
    assert SourceStore(lake).fetch(layer).checksum == first.checksum
    server.stores.pop()
    assert SourceStore(lake).fetch(layer).checksum != first.checksum


def test_pages_that_miss_the_count_are_refused(lake, server, layer):
    server.count_error = 1
    with pytest.raises(SourceError, match="counted 36 stores but sent 35"):
        SourceStore(lake).fetch(layer)


def test_an_error_inside_a_200_is_reported(lake, server, layer):
    server.fail("retailers", "json_error")
    with pytest.raises(SourceError, match="Cannot perform query"):
        SourceStore(lake).fetch(layer)
    assert len(server.requests) == 4


def test_default_addresses_match_the_atlas_vintage():
    assert addresses.tracts_source({}, "09").origin.endswith("cb_2019_09_tract_500k.zip")
    assert addresses.roads_source({}, "09001").origin.endswith("tl_2019_09001_roads.zip")
    assert addresses.roads_source({}, "46113").origin.endswith("tl_2019_46102_roads.zip")


@pytest.mark.parametrize("status", [202, 403, 429, "html"])
def test_a_busy_server_gets_long_pauses_only_with_no_copy(lake, server, atlas, waits, status):
    server.fail("atlas", status, times=4)
    assert SourceStore(lake).fetch(atlas).notice is None
    assert waits == [2, 4, 8, 16]
    server.fail("atlas", status)
    assert "using the copy of" in SourceStore(lake).fetch(atlas).notice
    assert waits[4:] == [0.5, 1, 2]


def test_a_server_that_stays_busy_gets_long_pauses_once_a_run(lake, server, atlas, layer, waits):
    server.fail("", 429)
    store = SourceStore(lake)
    for source in (layer, atlas):
        with pytest.raises(SourceError, match="429"):
            store.fetch(source)
    assert waits == [2, 4, 8, 16, 32, 0.5, 1, 2]


def test_a_refused_connection_is_tried_again(lake, server, atlas, monkeypatch):
    server.offline = True
    monkeypatch.setattr(time, "sleep", lambda _: setattr(server, "offline", False))
    assert SourceStore(lake).fetch(atlas).notice is None


def test_a_connection_that_times_out_is_tried_twice_a_run(lake, atlas, layer, monkeypatch):
    tried = []

    def time_out(_, request):
        tried.append(request)
        raise httpx.ConnectTimeout("")

    monkeypatch.setattr(httpx.HTTPTransport, "handle_request", time_out)
    store = SourceStore(lake)
    for source in (atlas, layer):
        with pytest.raises(SourceError, match="could not reach"):
            store.fetch(source)
    assert len(tried) == 2


@pytest.mark.parametrize("name", ["layer", "atlas"])
def test_throttling_under_status_200_is_waited_out_as_asked(lake, server, waits, request, name):
    source = request.getfixturevalue(name)
    for _ in ("with no copy", "with one"):
        server.fail("", "json_throttle", times=1)
        server.fail("", "html", times=1, retry_after=45)
        assert SourceStore(lake).fetch(source).notice is None
    assert waits == [60, 45, 60, 45]
    server.fail("", "json_throttle", retry_after=1800)
    assert "30 minutes" in SourceStore(lake).fetch(source).notice
    assert len(waits) == 4


def roads_of(server, year, county="34017"):
    name = f"roads/TIGER{year}/ROADS/tl_{year}_{county}_roads.zip"
    return name, Source("roads", server.url(name))


@pytest.mark.parametrize("fault", ["html", "empty", 403, 404])
def test_rejected_roads_come_from_another_year_and_stay_so(lake, server, fault):
    (wanted, source), (later, _), (earlier, _) = (roads_of(server, y) for y in (2019, 2020, 2018))
    server.fail(wanted, fault)
    server.fail(later, 404)
    first = SourceStore(lake).fetch(source)
    assert first.source == source
    assert f"{earlier} is used" in first.notice

    server.recover()
    server.requests.clear()
    second = SourceStore(lake).fetch(source)
    assert [(request.name, request.status) for request in server.requests] == [(earlier, 304)]
    assert (second.checksum, second.notice) == (first.checksum, first.notice)


def test_a_copy_of_the_year_asked_for_is_preferred_to_another_year(lake, server):
    name, source = roads_of(server, 2019)
    SourceStore(lake).fetch(source)
    server.fail(name, "html")
    assert "using the copy of" in SourceStore(lake).fetch(source).notice
    assert {request.name for request in server.requests} == {name}


def test_one_rejected_file_does_not_end_the_patience_for_others(lake, server, waits):
    (rejected, first), (throttled, second) = roads_of(server, 2019), roads_of(server, 2019, "34003")
    server.fail(rejected, "html")
    server.fail(throttled, "html", times=4)
    store = SourceStore(lake)
    store.fetch(first)
    assert store.fetch(second).notice is None
    assert waits[5:] == [2, 4, 8, 16]


def test_with_every_year_rejected_the_caller_gets_the_cause(lake, server):
    server.fail("roads", 404)
    with pytest.raises(DownloadError, match=r"tl_2019.*`roads` setting") as raised:
        SourceStore(lake).fetch(roads_of(server, 2019)[1])
    assert raised.value.cause.endswith("404 Not Found, and no other year's file could be had")
    assert len(server.requests) == 4


def test_a_server_that_asks_for_a_wait_is_not_asked_for_other_years(lake, server):
    name, source = roads_of(server, 2019)
    server.fail("roads", 429, retry_after=5)
    with pytest.raises(DownloadError):
        SourceStore(lake).fetch(source)
    assert {request.name for request in server.requests} == {name}


def test_another_years_tracts_are_of_the_same_census():
    others = addresses.other_years(addresses.tracts_source({}, "34"))
    assert [address.split("/tiger/")[1] for address in others] == [
        f"GENZ{year}/shp/cb_{year}_34_tract_500k.zip" for year in (2018, 2017, 2016)
    ]


@pytest.mark.skipif(sys.platform != "linux", reason="imitates OpenSSL's store")
def test_an_office_certificate_is_trusted_once_the_system_has_it(
    lake, demo_files, waits, monkeypatch
):
    office, server = trustme.CA(), Publishers(atlas=demo_files["atlas"])
    server.tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    office.issue_cert("127.0.0.1").configure_cert(server.tls)
    with server:
        atlas = addresses.atlas_source(server.addresses, 2019)
        with pytest.raises(SourceError, match=r"not trusted.*SSL_CERT_FILE"):
            SourceStore(lake).fetch(atlas)
        assert waits == []
        monkeypatch.setattr(
            ssl.SSLContext, "set_default_verify_paths", lambda tls: office.configure_trust(tls)
        )
        assert SourceStore(lake).fetch(atlas).notice is None


def test_a_planning_region_gets_files_of_a_year_that_has_it():
    assert addresses.tracts_source({}, "09003", 2020).origin.endswith("cb_2020_09_tract_500k.zip")
    assert addresses.tracts_source({}, "09110", 2020).origin.endswith("cb_2023_09_tract_500k.zip")
    assert addresses.roads_source({}, "09110").origin.endswith("2023/ROADS/tl_2023_09110_roads.zip")


def test_of_a_national_survey_file_only_the_states_rows_are_kept(lake, server):
    places = ["1400000US11001000100", "1400000US24001000100", "1500000US110010001001"]
    places += ["0400000US11", "0400000US24", "310M700US47900", "313M700US4790024031"]
    rows = "".join(f"{place}|50000|9\n" for place in places)
    server.put("acs/b19113", f"GEO_ID|B19113_E001|B19113_M001\n{rows}".encode())
    for state in ("11", "24", "11"):
        version = SourceStore(lake).fetch(addresses.acs_source(server.addresses, "b19113", state))
    kept = [line.partition("|")[0] for line in version.path.read_text().split()]
    assert kept == ["GEO_ID", "1400000US11001000100", "0400000US11", "310M700US47900"]
    assert [request.status for request in server.requests] == [200, 200, 304]


def test_a_states_blocks_are_checked_without_being_parsed(lake, server, demo_files):
    source = addresses.blocks_source(server.addresses, "99")
    good = SourceStore(lake).fetch(source)
    assert not (lake / "parsed").exists()
    server.put("blocks/99", demo_files["tracts"])
    kept = SourceStore(lake).fetch(source)
    assert kept.checksum == good.checksum
    assert "not a block's id" in kept.notice
