import pytest
from hypothesis import given
from hypothesis import strategies as st

from data_lake.readers.hours import DAYS, hours_text, parse_hours


def on(days, spans):
    return "; ".join(f"{day} {spans}" for day in days.split())


WEEKDAYS = "Mon Tue Wed Thu Fri"
OFFICE = on(WEEKDAYS, "09:00-17:00")
ALWAYS = on(" ".join(DAYS), "00:00-24:00")


@pytest.mark.parametrize(
    ("typed", "hours"),
    [
        ("Tue,Thu 10:00-16:00", on("Tue Thu", "10:00-16:00")),
        ("Tuesdays & Thursdays, 10am to 4pm", on("Tue Thu", "10:00-16:00")),
        ("Tues. and Thurs. from 10 until 4", on("Tue Thu", "10:00-16:00")),
        ("TTh 10a-4p", on("Tue Thu", "10:00-16:00")),
        ("10-4 Tu/Th", on("Tue Thu", "10:00-16:00")),
        ("MWF 1-4", on("Mon Wed Fri", "13:00-16:00")),
        ("M-W-F 1-4pm", on("Mon Wed Fri", "13:00-16:00")),
        ("M-F 9-5", OFFICE),
        ("Mon-Fri9am-5pm", OFFICE),
        ("Monday \u2013 Friday: 9:00 a.m. \u2013 5:00 p.m.", OFFICE),
        ("Weekdays 0900-1700; weekends closed", OFFICE),
        ("Open Mon thru Fri 9.00-5.00, closed Sat & Sun and holidays", OFFICE),
        ("Closed Sat-Sun; 9-5pm Mon-Fri", OFFICE),
        ("Mo-Fr 09:00-17:00; PH off", OFFICE),
        ("Daily except Sat, Sun 9am-5", OFFICE),
        ("9-5 daily, closed weekends", OFFICE),
        ("Every day 9-5 except weekends", OFFICE),
        ("Mon-Fri 9-5, Sat 10-noon", OFFICE + "; Sat 10:00-12:00"),
        ("9-5 M-F, 10-12 Sat", OFFICE + "; Sat 10:00-12:00"),
        ("Sat-Mon 8-8", on("Mon Sat Sun", "08:00-20:00")),
        ("Thu 1-5, 9-12", "Thu 09:00-12:00,13:00-17:00"),
        ("Thu 9-5 (closed for lunch 12-1)", "Thu 09:00-12:00,13:00-17:00"),
        ("Mon-Tue 9-5, Tue 9-12", "Mon 09:00-17:00; Tue 09:00-12:00"),
        ("Mon-Tue 9-5, Tue 6-8pm", "Mon 09:00-17:00; Tue 09:00-17:00,18:00-20:00"),
        ("Mon: Closed Tue: 12-12:30 Wed: Closed", "Tue 12:00-12:30"),
        ("Fri 6pm-2am", "Fri 18:00-24:00"),
        ("Fri 22:00-06:00", "Fri 22:00-24:00"),
        ("Fri 7am-midnight", "Fri 07:00-24:00"),
        ("Fri 5:30-7", "Fri 17:30-19:00"),
        ("Fri 6-2", "Fri 06:00-14:00"),
        ("Sat 24 hours", "Sat 00:00-24:00"),
        ("24/7", ALWAYS),
        ("Open 24 hours", ALWAYS),
        ("Closed", ""),
    ],
)
def test_hours_as_typed(typed, hours):
    assert parse_hours(typed) == hours


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("", "no day"),
        ("9am-5pm", "no day"),
        ("Mon-Fri", "pair up"),
        ("Closed Sunday", "no opening time"),
        ("Mon 9-5, Tue", "pair up"),
        ("Mon-Fri 9-5, closed Sat, Sun 12-4", "pair up"),
        ("By appointment", "by appointment"),
        ("1st and 3rd Tuesday 10-2", "1st and"),
        ("Every other Friday 10-2", "other friday"),
        ("Mon 9-5 June-August", "june"),
        ("M-S 9-5", "neither a day"),
        ("MTWTF 9-5", "mtwtf"),
        ("Mon 10am", "10am"),
        ("Mon 7-9", "morning or evening"),
        ("Mon 9-12am", "morning or evening"),
        ("Mon 09:00-05:00", "morning or evening"),
        ("Mon 4pm-10am", "does not end after"),
        ("Mon 16:00-10:00", "morning or evening"),
        ("Mon 9-25", "not a time"),
        ("Mon 9:75-11", "not a time"),
    ],
)
def test_hours_that_cannot_be_read_name_the_cause(typed, cause):
    with pytest.raises(ValueError, match=cause):
        parse_hours(typed)


spans = st.lists(st.integers(0, 1440), min_size=2, max_size=6, unique=True).map(
    lambda edges: list(zip(sorted(edges)[::2], sorted(edges)[1::2], strict=False))
)
weeks = st.dictionaries(st.integers(0, 6), spans, min_size=1)


@given(weeks)
def test_any_week_reads_the_same_on_either_clock(week):
    def clock(minutes):
        return f"{(minutes // 60 - 1) % 12 + 1}:{minutes % 60:02} {'AP'[minutes // 720 % 2]}M"

    typed = " ".join(
        f"{DAYS[day]}: " + " & ".join(f"{clock(a)} to {clock(b)}" for a, b in week[day])
        for day in week
    )
    assert parse_hours(typed) == parse_hours(hours_text(week)) == hours_text(week)


@given(st.lists(st.sampled_from([*DAYS, "closed", "except", "9", "12", "-", "pm", ",", "0", ":"])))
def test_any_words_give_hours_that_read_back_or_a_value_error(words):
    try:
        hours = parse_hours(" ".join(words))
    except ValueError:
        return
    assert parse_hours(hours or "closed") == hours
