"""A plan that a release published can be adopted before a refresh would plan it anew."""

from data_lake.readers.adopted_plan import read_adopted_plan
from tests.release.conftest import unpack
from tests.release.surface import SECOND
from tests.running import foodhub, rows


def test_it_is_adopted_as_it_stands_and_dispatch_says_what_to_do_first(tmp_path):
    home = unpack(tmp_path, SECOND)
    ((fips, program),) = rows(
        home, "select county_fips, program from program_hubs order by all limit 1"
    )
    assert foodhub("adopt", program, "--county", fips, "--home", home).returncode == 0
    (path,) = (home / "adopted").iterdir()
    kept = read_adopted_plan(path, (), ())
    served = """select customer_id, store_id, day from program_customers
        where county_fips = ? and program = ? and status = 'served' order by all"""
    homes = kept.query("kind == 'household'")[["customer_id", "store_id", "day"]]
    assert list(homes.itertuples(index=False, name=None)) == rows(home, served, fips, program)
    assert set(kept["kind"]) == {"van", "hub", "household"}

    (week := tmp_path / "week.csv").write_text(f"id\n{homes['customer_id'].iloc[0]}\n")
    options = ("--program", program, "--county", fips, "--out", tmp_path / "out", "--home", home)
    done = foodhub("dispatch", week, *options)
    assert (done.returncode, "then do `foodhub run`" in done.stderr) == (2, True)
