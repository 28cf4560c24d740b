import pytest
import xlsxwriter

from data_lake.errors import SourceError
from data_lake.readers.weekly_orders import read_weekly_table, weekly_orders

HOUSEHOLDS = {"007", "hh-1a", "+1", "12", "012"}


def read(tmp_path, text):
    (path := tmp_path / "week.txt").write_text(text, "utf-8")
    orders, notices = weekly_orders(read_weekly_table(path), HOUSEHOLDS)
    return orders.astype(object).where(orders.notna(), None).to_numpy().tolist(), notices


@pytest.mark.parametrize(
    "text",
    [
        "customer_id,totes\n007,\nhh-1a,3\n",
        "Week 2\n\nHousehold ID;Bags\n7;\n HH-1A ;3\nTotal;4\n",
        "Order ID,Client No,Name,Totes\n501,'007,Ann,\n502,hh-1a,Bo,3.0\n",
    ],
)
def test_ids_come_back_in_any_spelling_and_totes_are_optional(tmp_path, text):
    assert read(tmp_path, text) == ([["007", None], ["hh-1a", 3]], [])


def test_a_workbook_of_ids_alone(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "week.xlsx") as book:
        book.add_worksheet().write_column(0, 0, ["id", 7, 12])
    orders, _ = weekly_orders(read_weekly_table(tmp_path / "week.xlsx"), HOUSEHOLDS)
    assert orders["customer_id"].tolist() == ["007", "12"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id\n007\nnobody\n", 'row 3: id is "nobody", which is not the id of a household'),
        ("id\n0012\n", 'row 2: id is "0012"'),
        ("id\n007\n+1\n7\n", 'rows 2, 4: id "007" is repeated'),
        ("id,totes\n007,1\n,2\n", "row 3: id is blank"),
        ("id,totes\n007,0\n", 'row 2: totes is "0"'),
        ("007\n12\n", "Give that column the header customer_id"),
    ],
)
def test_a_mistake_is_named_by_its_row(tmp_path, text, words):
    with pytest.raises(SourceError, match=words):
        read(tmp_path, text)


@pytest.mark.parametrize("column", ["Status\n007,canceled", "Ordered this week?\n007,no"])
def test_a_column_that_may_say_who_did_not_order_draws_a_warning(tmp_path, column):
    _, (notice,) = read(tmp_path, f"id,{column}\n")
    assert notice.startswith("Warning: the column")
    assert "setting" not in notice
