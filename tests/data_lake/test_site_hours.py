"""A sites file's hours and closures."""

import pytest

from data_lake.errors import SourceError
from tests.data_lake.test_columns import warnings

TUE_THU = "Tue 10:00-16:00; Thu 10:00-16:00"


def sites(titles, *rows, names="ABCDEFGH"):
    lines = [f"{n},{n},40.{ord(n)},-74.1,{row}\n" for n, row in zip(names, rows, strict=False)]
    return f"id,name,lat,lon,{titles}\n" + "".join(lines)


def found(parsed):
    rows = parsed.rows.reindex(columns=["hours", "closed_reason"]).astype(object)
    return [tuple(row) for row in rows.where(rows.notna(), None).to_numpy()]


@pytest.mark.parametrize(
    ("titles", "cells"),
    [
        ("Hours of Operation", "Tue & Thu 10am-4pm"),
        ("Days/Hours", "TTh 10-4"),
        ("Days Open,Hours", "Tue/Thu,10-4"),
        ("Day(s),Open,Close", "Tue/Thu,10:00:00,1899-12-31 16:00:00"),
        ("Mon,Tue,Wed,Thu,Fri,Hours", "Closed,10-4,,10:00 AM - 4:00 PM,-,12 a week"),
        ("hours_tuesday,hours_thursday", "10-4,10-4"),
        ("Tue Open,Tue Close,Wed Open,Wed Close,Thu Open,Thu Close", "10,4,Closed,Closed,10a,4p"),
        ("Hours,Thursday Hours", "Tue 10-4,10-4"),
    ],
)
def test_hours_in_any_layout(read, titles, cells):
    parsed = read("sites", sites(titles, cells, "," * titles.count(",")))
    assert (found(parsed), warnings(parsed)) == ([(TUE_THU, None), (None, None)], [])


def test_a_row_for_each_day_gives_one_week(read):
    rows = ["Tue,10-4,Open", "Wed,Closed,Open", "Thu,10-4,", "Fri,10-4,Suspended"]
    parsed = read("sites", sites("Day,Hours,Status", *rows, names="AAAA"))
    assert found(parsed) == [(TUE_THU, None)]


@pytest.mark.parametrize(
    ("titles", "good", "bad", "cause"),
    [
        ("Hours", "TTh 10-4", "Call ahead", 'row 3, under "Hours": "call ahead" is neither'),
        ("Hours", "TTh 10-4", "9-5", "no day is named"),
        ("Tuesday,Thursday", "10-4,10-4", "10-4,varies", 'row 3, under "Thursday"'),
        ("Days,Hours", "TTh,10-4", "TTh,", 'row 3, under "Days"'),
    ],
)
def test_hours_that_cannot_be_read_close_the_site(read, titles, good, bad, cause):
    text = sites(titles, good, bad)
    parsed = read("sites", text)
    assert found(parsed) == [(TUE_THU, None), ("", "its hours cannot be read")]
    (warning,) = warnings(parsed)
    assert cause in warning
    assert found(read("sites", text, columns={"ignore": titles.split(",")})) == [(None, None)] * 2
    with pytest.raises(SourceError, match=cause):
        read("sites", text, columns={title.lower(): title for title in titles.split(",")})


@pytest.mark.parametrize(
    ("title", "is_open", "is_closed"),
    [
        ("Status", "Limited", "Temporarily Closed"),
        ("Site Status", "", "Coming soon"),
        ("Status", "Open.", "Closed"),
        ("isActive", "1", "0"),
        ("Open?", "Yes", "No"),
        ("Closed", "no", "yes"),
    ],
)
def test_a_site_that_is_marked_closed_keeps_its_reason(read, title, is_open, is_closed):
    parsed = read("sites", sites(title, is_open, is_closed))
    assert found(parsed) == [(None, None), ("", f'its "{title}" is "{is_closed}"')]
    assert "no program's hub: row 3" in parsed.notices[1]


def test_a_status_that_says_neither_gets_a_warning(read):
    parsed = read("sites", sites("Status", "Closed Sundays", "Tier 2"))
    assert found(parsed) == [(None, None)] * 2
    assert "rows 2, 3" in warnings(parsed)[0]


def test_a_second_column_of_hours_is_left_unread_with_a_warning(read):
    parsed = read("sites", sites("Hours (fall),Hours (summer)", "TTh 10-4,Mon 9-5"))
    assert found(parsed) == [(TUE_THU, None)]
    assert '"Hours (summer)" was ignored' in warnings(parsed)[0]


def test_philadelphias_libraries(read, shared):
    parsed = read("sites", shared / "data/places/Philadelphia_libraries_derived.csv")
    rows = parsed.rows.set_index("store_name")
    assert (rows["hours"].count(), rows["closed_reason"].count(), warnings(parsed)) == (55, 10, [])
    assert rows.loc["Widener Library", "hours"] == (
        "Mon 10:30-18:00; Thu 10:30-18:00; Fri 10:30-18:00; Sat 10:30-18:00; Sun 10:30-16:30"
    )
