import pytest

from data_lake.errors import SourceError
from data_lake.readers.adopted_plan import read_adopted_plan

PLAN = """\
kind,van,customer_id,way,store_id,store_name,brand,day
van,1,,,90,Kroger 1,Kroger,
hub,,,,01,'=Shop,,Thursday
household,,007,hub,01,,,Thursday
household,,'+1,door,,,,Monday
household,,A-9,retailer,,,,
"""


def read(tmp_path, text, encoding="utf-8"):
    (path := tmp_path / "plan.csv").write_text(text, encoding)
    rows = read_adopted_plan(path, {"007", "+1", "A-9"}, {"90", "01"})
    return rows.astype(object).where(rows.notna(), None).to_numpy().tolist()


def test_each_kind_of_row_is_read(tmp_path):
    assert read(tmp_path, PLAN) == [
        ["van", 1, None, None, "90", "Kroger 1", "Kroger", None],
        ["hub", None, None, None, "01", "=Shop", None, 4],
        ["household", None, "007", "hub", "01", None, None, 4],
        ["household", None, "+1", "door", None, None, None, 1],
        ["household", None, "A-9", "retailer", None, None, None, None],
    ]


@pytest.mark.parametrize(
    "edits",
    [
        {",": ";", "\n": "\r\n"},
        {"007": "7", ",01,": ",1,", "van,1,": "van,1.0,", "'+1": "1"},
        {"Thursday": "thu", "Monday": "1", "household": "Household", "A-9": "a-9"},
        {",day\n": ",day,notes\n", "retailer,,,,": "retailer,01,,,Friday,moved"},
    ],
    ids=["semicolons", "numbers", "typed", "cells that do not count"],
)
def test_a_spreadsheet_or_a_hand_changes_nothing(tmp_path, edits):
    text = PLAN
    for old, new in edits.items():
        text = text.replace(old, new)
    assert read(tmp_path, text, "utf-8-sig") == read(tmp_path, PLAN)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("kind,", "sort,", "no kind column"),
        ("door", "bike", 'row 5: way is "bike"'),
        ("Monday", "Someday", 'row 5: day is "Someday"'),
        ("Monday", "", "row 5: day is blank"),
        ("A-9", "007", 'row 6: customer_id is "007", which an earlier row has'),
        ("01,,,Thursday", "01,,,Friday", "row 4: store_id .* no `hub` row"),
        ("90,Kroger 1", "91,", 'row 2: store_id is "91", but no store has that id'),
        (PLAN, "", "is empty"),
    ],
)
def test_a_mistake_is_named_by_its_row(tmp_path, old, new, words):
    with pytest.raises(SourceError, match=words):
        read(tmp_path, PLAN.replace(old, new))
