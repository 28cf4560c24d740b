"""What a program written against a release may use. Additions pass; removals and renames fail."""

import pytest

from dagster_project.api import InputError
from dagster_project.settings.read import parse_settings
from tests.release import surface
from tests.release.rewrite import HERE
from tests.running import rows

RELEASES = [surface.FIRST, surface.SECOND]
SETTINGS = {release: (HERE / release / "every_setting.toml").read_text() for release in RELEASES}
COLUMNS = (
    "select table_name, column_name, data_type from duckdb_columns() "
    "where database_name = current_database() and schema_name = 'main'"
)


@pytest.mark.parametrize("release", RELEASES)
def test_names_signatures_commands_and_report_addresses_hold(release):
    released = set((HERE / release / "surface.txt").read_text().splitlines())
    assert surface.broken(released, surface.facts(release)) == []


@pytest.mark.parametrize(
    ("changed", "is_broken"),
    [
        (lambda a, b=1, c=2, *, d=3: 0, False),
        (lambda a=0, b=1: 0, False),
        (lambda a: 0, True),
        (lambda a, renamed=1: 0, True),
        (lambda a, c=2, b=1: 0, True),
        (lambda a, *, b=1: 0, True),
        (lambda a, b: 0, True),
        (lambda a, b=1, *, c: 0, True),
    ],
)
def test_a_signature_is_broken_when_an_old_call_would_fail(changed, is_broken):
    released = set(surface.describe("f", lambda a, b=1: 0))
    assert bool(surface.broken(released, set(surface.describe("f", changed)))) == is_broken


@pytest.mark.parametrize("release", RELEASES)
def test_every_released_setting_is_accepted(release, tmp_path):
    parse_settings(SETTINGS[release], tmp_path / "settings.toml")


@pytest.mark.parametrize("key", ["cluster", "day_start", "max_hubs", "few_depots", "S1400", "vans"])
def test_a_setting_that_was_gone_would_be_noticed(key, tmp_path):
    settings = next(text for text in SETTINGS.values() if f"\n{key} =" in text)
    with pytest.raises(InputError, match=f"gone_{key}"):
        parse_settings(settings.replace(f"\n{key} =", f"\ngone_{key} ="), tmp_path / "s.toml")


@pytest.mark.xdist_group("release")
def test_the_tables_keep_their_columns_and_types(released, refreshed):
    promised = set(rows(released, COLUMNS))
    assert ("hubs", "store_id", "VARCHAR") in promised
    assert promised - set(rows(refreshed, COLUMNS)) == set()
