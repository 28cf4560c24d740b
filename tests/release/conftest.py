import tarfile

import pytest

from tests.release.rewrite import HERE
from tests.release.surface import FIRST
from tests.release.towns import ASSUMED, MADE_IN
from tests.running import run
from tests.towns import section


def unpack(folder, release=FIRST):
    with tarfile.open(HERE / release / "workspace.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    for record in (folder / "home").glob("*.json"):
        record.write_text(record.read_text().replace(MADE_IN.as_posix(), folder.as_posix()))
    return folder / "home"


@pytest.fixture
def released(tmp_path):
    """The workspace as the first release left it."""
    return unpack(tmp_path / "released")


@pytest.fixture(scope="session")
def refreshed(tmp_path_factory):
    """That workspace after a bare `foodhub run`, in which one county fails."""
    home = unpack(tmp_path_factory.mktemp("refreshed"))
    # The exact engine refuses the large county's 36 homes, and takes the other two.
    with (home.parent / "settings.toml").open("a") as settings:
        settings.write(section("scenarios", name="exact", engine="exact", walk_m=9000, **ASSUMED))
    run(home, status=1)
    return home
