"""Files as people save them give the same rows as clean ones."""

import csv
import gzip
import io
import zipfile
from datetime import time

import pytest
import xlsxwriter
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from pandas.testing import assert_frame_equal

from data_lake.errors import SourceError

TABLES = {
    "atlas": [
        ["CensusTract", "LILATracts_1And10", "TractHUNV"],
        ["06001400100", 1, 1028],
        ["34017000200", 0, 59],
    ],
    "retailers": [
        ["Record_ID", "Store_Name", "Latitude", "Longitude"],
        [1623608, "José's Café; Deli", 38.932568, -77.024025],
        [1627847, 'The "A", Inc', 38.926659, -77.026],
    ],
    "depots": [["name", "latitude", "longitude"], ["Peña", 40.75, -74.05], ["B", 40.7, -74.1]],
    "sites": [
        ["name", "latitude", "longitude", "capacity"],
        ["St. Paul's", 40.75, -74.05, 25],
        ["Library", 40.7, -74.1, 30],
    ],
    "orders": [
        ["order_id", "latitude", "longitude", "totes"],
        ["007", 40.75, -74.05, 2],
        ["7", 40.7, -74.1, 1],
    ],
}


def as_text(rows, separator=",", line_end="\n", decimal="."):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=line_end).writerows(
        [str(cell).replace(".", decimal) if isinstance(cell, float) else cell for cell in row]
        for row in rows
    )
    return text.getvalue()


def as_workbook(**sheets):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"default_date_format": "h:mm"}) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 1, row)
        chart = workbook.add_chart({"type": "bar"})
        chart.add_series({"values": [name, 0, 0, 1, 0]})
        workbook.add_chartsheet().set_chart(chart)
    return file.getvalue()


def as_zip(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize("kind", TABLES)
@settings(max_examples=8, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]),
    dialect=st.sampled_from([(",", "."), (";", ","), ("\t", "."), ("\t", ","), ("|", ".")]),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    respell=st.sampled_from([str, str.upper, lambda name: f" {name.replace('_', ' ').title()} "]),
    title=st.sampled_from([[], [["Export, March"], []], [["sep=;"]]]),
    random=st.randoms(use_true_random=False),
)
def test_any_way_of_saving_gives_the_same_rows(
    read, kind, encoding, dialect, line_end, respell, title, random
):
    header, *body = TABLES[kind]
    order = random.sample(range(len(header)), len(header))
    rows = [["", *(respell(header[at]) for at in order)]]
    for index, row in enumerate(random.sample(body, len(body))):
        rows += [[index, *(row[at] for at in order)], [""] * random.randrange(5)]
    saved = as_text(title + rows, dialect[0], line_end, dialect[1]).encode(encoding)
    assert_frame_equal(read(kind, saved).rows, read(kind, as_text(TABLES[kind])).rows)


@pytest.mark.parametrize("kind", TABLES)
def test_workbooks_and_archives_give_the_same_rows(read, kind):
    text = as_text(TABLES[kind])
    clean = read(kind, text).rows
    assert len(clean) == 2
    workbook = as_workbook(Notes=[["Read me"]], Blank=[], Data=[["Title"], [], *TABLES[kind]])
    mac_zip = as_zip({"a/list.csv": text, "__MACOSX/a/._list.csv": text, "a/ReadMe.txt": "Hello"})
    for saved in (workbook, mac_zip, gzip.compress(text.encode())):
        assert_frame_equal(read(kind, saved).rows, clean)


def test_line_breaks_inside_cells(read):
    parsed = read("depots", '"Depot\nname","Latitude\n(N)",lon\n"Dock 4,\nrear",40.7,-74.1\n')
    assert parsed.rows["depot_name"].tolist() == ["Dock 4, rear"]


def test_the_official_atlas_zips(read):
    lookup = [["Field", "LongName"], ["CensusTract", "Census tract"], ["TractHUNV", "No vehicle"]]
    header, *body = TABLES["atlas"]
    zip_2019 = {
        "ReadMe.csv": "Notes",
        "VariableLookup.csv": as_text(lookup),
        "Food Access Research Atlas.csv": as_text([[*header, "Pop2010"], *body]),
    }
    sheets = {"Read Me": [["Notes"]], "Variable Lookup": lookup}
    sheets["Food Access Research Atlas"] = [[*header, "POP2010"], [6001400100, 1, 1028], body[1]]
    zip_2015 = {"documentation.pdf": "%PDF-1.5", "DataDownload2015.xlsx": as_workbook(**sheets)}
    for members, edition in [(zip_2019, "2019"), (zip_2015, "2015")]:
        parsed = read("atlas", as_zip(members))
        rows = parsed.rows.drop(columns="population")
        assert (parsed.edition, rows.to_numpy().tolist()) == (edition, body)


def test_spreadsheet_time_cells_and_row_numbers(read):
    rows = [[], ["order_id", "lat", "lng", "window_start", "window_end"]]
    rows += [[1001, 40.7, -74.1, time(9, 30), time(14, 15)], [], [1002, 0, 0]]
    parsed = read("orders", as_workbook(Orders=rows))
    assert parsed.rows.to_numpy().tolist() == [["1001", -74.1, 40.7, 1, 90, 375]]
    assert parsed.rejected["row_number"].tolist() == [5]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("name,lat,lon\n", "no rows"),
        ("name,lat\nA,40.7\n", "no longitude column"),
        ("name,lat,lon,Lat\nA,40.7,-74,41\n", "two columns named lat"),
        ("name,lat,lon\nA,40,7,-74,1\n", "row 2 has more cells"),
        ('lat,lon,name\n40.7,-74,"A\n40.8,-74,B\n', "row 2 opens a quotation mark"),
        ("<!DOCTYPE html><html></html>", "web page"),
        (b"%PDF-1.7 ...", "PDF"),
        (bytes(range(256)), "unknown format"),
        (as_workbook(A=TABLES["depots"], B=TABLES["depots"]), r"several such tables \(sheet A, "),
        (as_workbook(A=TABLES["depots"])[:900], "cut off"),
        (as_zip({"xl/workbook.xml": "junk"}), "workbook is damaged"),
        (gzip.compress(b"name,lat,lon\n" * 50)[:-12], "cut off"),
    ],
    ids=lambda value: value if isinstance(value, str) else "bytes",
)
def test_what_cannot_be_read_is_refused_under_the_users_name_for_it(read, tmp_path, content, cause):
    with pytest.raises(SourceError, match=f"^{tmp_path}/my depots.csv: .*{cause}"):
        read("depots", content)
