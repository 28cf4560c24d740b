import hashlib
import json
import os
import subprocess
import sys
import tempfile
from dataclasses import asdict
from pathlib import Path

import pytest
from pandas.testing import assert_frame_equal

from data_lake import limits
from data_lake.demo import write_demo
from data_lake.errors import SourceError
from data_lake.fetch import SourceStore
from data_lake.readers import places
from data_lake.store.parsed import parse
from data_lake.store.reader_versions import reader_versions
from data_lake.store.sources import Source
from tests.data_lake.test_tables import as_zip

DEPOTS = "name,lat,lon\nA,40.7,-74.1\n"


@pytest.fixture
def depots(tmp_path):
    path = tmp_path / "o'brien's depots.csv"
    path.write_text(DEPOTS)
    return Source("depots", str(path))


def test_each_content_is_kept_once_and_for_good(lake, depots):
    assert Source(**json.loads(json.dumps(asdict(depots)))) == depots
    first = SourceStore(lake).fetch(depots)
    Path(depots.origin).write_text(DEPOTS + "B,40.8,-74.1\n")
    assert SourceStore(lake).fetch(depots).checksum != first.checksum
    assert first.path.read_text() == DEPOTS
    Path(depots.origin).write_text(DEPOTS)
    again = SourceStore(lake).fetch(depots)
    assert (again.path, again.fetched_at) == (first.path, first.fetched_at)
    assert again.checksum == hashlib.sha256(DEPOTS.encode()).hexdigest()


def test_a_missing_file_names_its_setting(lake, tmp_path):
    with pytest.raises(SourceError, match=r"nowhere\.csv: there is no such file.*`orders`"):
        SourceStore(lake).fetch(Source("orders", str(tmp_path / "nowhere.csv")))


def test_a_file_is_parsed_once(lake, depots, monkeypatch):
    version = SourceStore(lake).fetch(depots)
    first = parse(lake, version)
    monkeypatch.delattr(places, "read_depots")
    assert_frame_equal(parse(lake, version).rows, first.rows)


@pytest.mark.parametrize("kind", ["retailers", "tracts"])
@pytest.mark.parametrize("kept_share", [None, 0, 0.5])
def test_any_damaged_file_of_the_lake_is_made_again(lake, demo_files, kind, kept_share):
    source = Source(kind, str(demo_files[kind]))
    whole = parse(lake, SourceStore(lake).fetch(source))
    files = [path for path in lake.rglob("*") if path.is_file()]
    assert {path.parts[-3] for path in files} == {"sources", "parsed"}
    for path in files:
        if kept_share is None:
            path.unlink()
        else:
            os.truncate(path, int(path.stat().st_size * kept_share))
        version = SourceStore(lake).fetch(source)
        assert version.path.read_bytes() == demo_files[kind].read_bytes()
        assert_frame_equal(parse(lake, version).rows, whole.rows)


def test_a_fetch_killed_mid_write_leaves_no_version_and_the_next_succeeds(lake, depots):
    script = (
        "import os, sys, pathlib; from data_lake.fetch import Source, SourceStore;"
        "os.fsync = lambda file: os._exit(9);"
        "SourceStore(pathlib.Path(sys.argv[1])).fetch(Source('depots', sys.argv[2]))"
    )
    assert subprocess.run([sys.executable, "-c", script, lake, depots.origin]).returncode == 9
    assert not (lake / "sources").exists()
    assert SourceStore(lake).fetch(depots).path.read_text() == DEPOTS
    assert not list((lake / "scratch").iterdir())


def test_checking_for_changes_needs_no_heavy_library():
    script = (
        "import sys, data_lake.downloads.addresses, data_lake.readers.roads.classes;"
        "import data_lake.downloads.mirror;"
        "sys.exit(bool({'numpy', 'pandas'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_archive_members_cannot_escape(read, tmp_path, monkeypatch):
    (tmp_path / "tmp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "tmp"))
    members = {"../../escaped.csv": DEPOTS, f"{tmp_path}/escaped.txt": "x"}
    assert len(read("depots", as_zip(members)).rows) == 1
    assert not list(tmp_path.rglob("escaped*"))


@pytest.mark.parametrize("limit", ["FILE_BYTES", "UNZIPPED_BYTES", "ARCHIVE_MEMBERS"])
def test_size_limits(read, monkeypatch, limit):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(SourceError, match="over the limit"):
        read("depots", as_zip({"a.csv": DEPOTS, "b.txt": "x"}))


def test_the_row_limit(read):
    with pytest.raises(SourceError, match="limit of 200,000 rows"):
        read("orders", "order_id,lat,lon\n" + "a,40,-74\n" * 200_001)


def test_the_demo_is_the_same_every_time_and_reads_as_real_files_do(demo_files, tmp_path, read):
    for kind, path in write_demo(tmp_path).items():
        assert path.read_bytes() == demo_files[kind].read_bytes()
    parsed = {kind: read(kind, path) for kind, path in demo_files.items()}
    atlas = parsed["atlas"].rows
    assert atlas["tract_geoid"].tolist() == parsed["tracts"].rows["tract_geoid"].tolist()
    assert 0.3 * atlas["households_no_vehicle"][atlas["lila_half_and_10"]].sum() == 600
    assert parsed["retailers"].rejected["reason"].nunique() == 3


def test_a_file_is_read_again_once_a_library_is_upgraded(lake, depots, monkeypatch):
    version = SourceStore(lake).fetch(depots)
    parse(lake, version)
    parse(lake, version)
    assert len(list(lake.glob("parsed/*"))) == 1
    monkeypatch.setitem(reader_versions(), "pandas", "99")
    parse(lake, version)
    assert len(list(lake.glob("parsed/*"))) == 2
