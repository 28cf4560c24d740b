"""The export of a mixed plan, from the report's workspace, which has one."""

import json
import re
from zipfile import ZipFile

import fastexcel
import pytest

from tests.reports.workspace import DEMO, HTML, MIXED
from tests.running import foodhub

pytestmark = pytest.mark.xdist_group("report")

OURS = f"where program = '{MIXED}'"


@pytest.fixture(scope="module")
def folder(home, tmp_path_factory):
    folder = tmp_path_factory.mktemp("mixed")
    done = foodhub("export", folder, "--program", MIXED, "--home", home)
    assert done.returncode == 0, done.stderr
    return folder


@pytest.fixture(scope="module")
def book(folder):
    book = fastexcel.read_excel(folder / "program_mixed.xlsx")
    return {name: book.load_sheet(name).to_pandas() for name in book.sheet_names}


def test_every_stop_and_every_customer_is_listed(folder, book, sql):
    stops = dict(
        sql(f"select way, count(*) from program_stops {OURS} and mode = 'plan' group by 1")
    )
    is_door = book["Weekly schedule"]["Hub"].str.startswith("Door: ")
    assert {"door": is_door.sum(), "hub": (~is_door).sum()} == stops
    listed = [*book["Hub lists"]["Customer"], *book["Door and retailer lists"]["Customer"]]
    served = sql(f"select customer_id from program_customers {OURS} and status = 'served'")
    assert sorted(listed) == sorted(customer for (customer,) in served)
    trips = json.loads((folder / "program_mixed_trips.geojson").read_text())["features"]
    assert [(len(trips),)] == sql(f"select count(*) from program_trips {OURS} and mode = 'plan'")


def test_the_summary_and_the_grant_have_the_warehouses_figures(book, sql):
    ours = f"{OURS} and county_fips = '{DEMO}'"
    [(headline, usd)] = sql(f"select headline, usd_per_year from program_results {ours}")
    summary = book["Summary"].iloc[-1]
    assert (summary["What to do"], summary["This plan ($ a year)"]) == (headline, round(usd, 2))
    years = sql(
        f"select sum(usd), sum(match_usd) from program_grant {ours} "
        "and category != 'program_income' group by year order by year"
    )
    totals = book["Grant"].query("Category == 'Total cost'").tail(len(years))
    assert totals[["$", "Match ($)"]].to_numpy().tolist() == [pytest.approx(y) for y in years]
    assert HTML in set(book["Grant lines"]["Item"])
    assert book["Grant lines"]["Narrative"].notna().all()


@pytest.mark.parametrize("title", ["Budget", "Grant", "Grant lines"])
def test_each_formula_gives_the_value_stored_with_it(folder, book, title):
    def cells(sheet):
        return {
            f"{column}{number}": value
            for number, line in enumerate(book[sheet].astype(object).fillna(0).to_numpy(), 2)
            for column, value in zip("ABCDEFGHIJK", line, strict=False)
        }

    def added(span):
        return "+".join(f"{span[1]}{n}" for n in range(int(span[2]), int(span[3]) + 1))

    with ZipFile(folder / "program_mixed.xlsx") as files:
        xml = files.read(f"xl/worksheets/sheet{list(book).index(title) + 1}.xml").decode()
    formulas = re.findall(r'<c r="(\w+)"[^>]*><f[^>]*>(.*?)</f>', xml)
    stored, read = cells(title), cells("Grant lines" if title == "Grant" else title)
    assert len(formulas) > len(book[title])  # the base of indirect costs is one too
    for cell, formula in formulas:
        plain = re.sub(r"SUM\((?:'Grant lines'!)?([A-Z])(\d+):[A-Z](\d+)\)", added, formula)
        assert stored[cell] == pytest.approx(eval(plain, dict(read)))
