"""Quotation marks, code pages and hidden rows: what a file's form may hide from its reader."""

import csv
import io
import zipfile

import pytest
import xlsxwriter
import xlwt
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from data_lake.errors import SourceError

ROWS = [["order_id", "lat", "lon"], *([f"o{n}", 40.7, -74.1] for n in range(1, 7))]
HIDDEN = [3, 4, 5, 6]  # counted from 0


@settings(max_examples=30, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    notes=st.lists(
        st.lists(st.sampled_from([*'",;\n a', "\r\n", "\nB,40.712,-74.123,"])).map("".join),
        min_size=1,
        max_size=4,
    ),
    separator=st.sampled_from(",;\t"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
)
def test_no_valid_csv_is_refused_for_its_quotes(read, notes, separator, quoting):
    text = io.StringIO()
    rows = [[f"Site {n}", note, 40.7, -74.1] for n, note in enumerate(notes)]
    writer = csv.writer(text, delimiter=separator, quoting=quoting)
    writer.writerows([["name", "notes", "lat", "lon"], *rows])
    assert len(read("sites", text.getvalue()).rows) == len(notes)


@pytest.mark.parametrize(
    "note", ['"Side door.\nMon, Tue, Wed, Fri" ', f'"{"1 2, " * 50_000}"'], ids=len
)
def test_a_long_note_is_no_cause_for_doubt(read, note):
    parsed = read("sites", f"name,lat,lon,notes\nOak,40.7,-74.1,{note}\nElm,40.8,-74.1,\n")
    assert (len(parsed.rows), len(parsed.notices)) == (2, 1)


def test_stray_quotes_that_join_rows_are_refused_or_if_valid_doubted(read):
    text = 'name,lat,lon,notes,more\nA,40.712,-74.123,"rear\nB,40.812,-74.123,{}\nC,40.9,-74.1\n'
    for stray in ("", '"side'):
        with pytest.raises(SourceError, match="row 2 opens a quotation mark"):
            read("sites", text.format(stray))
    assert read("sites", text.format('door 36"')).notices[-1].startswith("Warning: a quoted cell")


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8", "utf-8-sig", "utf-16"])
def test_a_guessed_code_page_is_told(read, encoding):
    parsed = read("sites", "name,lat,lon\nPeña,40.7,-74.1\n".encode(encoding))
    told = [notice for notice in parsed.notices if "Windows-1252" in notice and '"ñ"' in notice]
    assert len(told) == (encoding == "cp1252")


def xlsx(hidden, with_hidden_copy=False):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        book.add_worksheet("Notes").set_row(1, options={"hidden": True})
        for name in ["Orders", "Old"][: 1 + with_hidden_copy]:
            sheet = book.add_worksheet(name)
            for at, row in enumerate(ROWS if name == "Orders" else ROWS[:2]):
                sheet.write_row(at, 0, row)
            for at in [*hidden, 20]:
                sheet.set_row(at, options={"hidden": True})
        if with_hidden_copy:
            sheet.hide()
    return file.getvalue()


def xls(hidden):
    file, book = io.BytesIO(), xlwt.Workbook()
    sheet = book.add_sheet("Orders")
    for at, row in enumerate(ROWS):
        sheet.row(at).hidden = at in hidden
        for column, cell in enumerate(row):
            sheet.write(at, column, cell)
    book.save(file)
    return file.getvalue()


def ods(hidden):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = "".join(
        f'<table:table-row table:visibility="{"filter" if at in hidden else "visible"}">'
        f"{''.join(map(cell.format, row))}</table:table-row>"
        for at, row in enumerate(ROWS)
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Orders">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return file.getvalue()


@pytest.mark.parametrize("workbook", [xlsx, xls, ods])
def test_hidden_rows_are_read_with_a_warning(read, workbook):
    parsed = read("orders", workbook(HIDDEN))
    assert len(parsed.rows) == 6
    assert parsed.notices[1].startswith("Warning: 4 of the 6 rows are hidden")
    assert "4, 5, 6, 7" in parsed.notices[1]
    assert len(read("orders", workbook([])).notices) == 1


def test_a_hidden_sheet_gives_way_to_the_one_that_shows(read):
    parsed = read("orders", xlsx([], with_hidden_copy=True))
    assert (len(parsed.rows), parsed.notices[1:]) == (6, ("The hidden sheet Old was ignored.",))
