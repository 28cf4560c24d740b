import pytest

from data_lake.demo import write_demo
from data_lake.fetch import SourceStore
from data_lake.store.parsed import parse
from data_lake.store.sources import Source


@pytest.fixture
def lake(tmp_path):
    return tmp_path / "lake"


@pytest.fixture
def read(lake, tmp_path):
    """Fetch and parse a path, or text or bytes saved as a user's file."""

    def read(kind, content, **options):
        path = content
        if isinstance(content, str | bytes):
            path = tmp_path / f"my {kind}.csv"
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return parse(lake, SourceStore(lake).fetch(Source(kind, str(path))), **options)

    return read


@pytest.fixture(scope="session")
def demo_files(tmp_path_factory):
    return write_demo(tmp_path_factory.mktemp("demo"))
