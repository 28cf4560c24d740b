import pytest

from data_lake.errors import SourceError
from data_lake.geography.counties import DEMO_FIPS, county_fips, county_name, find_county


@pytest.mark.parametrize(
    ("text", "fips"),
    [
        ("Hudson, NJ", "34017"),
        ("hudson county new jersey", "34017"),
        ("Hudson", "34017"),
        ("6115", "06115"),
        ("California", "06"),
        ("West Virginia", "54"),
        ("Florida", "12"),
        ("Kanawha, West Virginia", "54039"),
        ("Washington, D.C.", "11001"),
        ("Washington, OR", "41067"),
        ("Saint Louis City, MO", "29510"),
        ("St. Louis County, MO", "29189"),
        ("James City, VA", "51095"),
        ("Dona Ana, NM", "35013"),
        ("Brooklyn, NY", "36047"),
        ("46113", "46102"),
        ("09110", "09110"),
        ("Naugatuck Valley, CT", "09140"),
        ("Hudson Co.", "34017"),
        ("Denver CO", "08031"),
        ("Jefferson, Co.", "08059"),
        ("Jefferson County CO", "08059"),
        ("Jefferson Co. AL", "01073"),
    ],
)
def test_a_county_is_found(text, fips):
    assert find_county(text) == fips


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("Hudsen, NJ", "Hudson County, NJ"),
        ("Hudson, NV", "Hudson County, NJ"),
        ("Califronia", "California"),
        ("Hillsborough", "12057.*33011"),
        ("Baltimore, MD", "24005.*24510"),
        ("Jefferson Co.", "01073.*08059"),
        ("el paso co", "08041.*48141"),
        ("New York", r"whole state \(36\), or .*36061"),
        ("washington", r"whole state \(53\), or .*11001"),
        ("34999", "FIPS code"),
        ("", "No county"),
    ],
)
def test_a_doubtful_name_gets_suggestions(text, hint):
    with pytest.raises(SourceError, match=hint):
        find_county(text)


def test_names():
    assert county_name("36061") == "New York County, NY"
    assert county_name("46102") == "Oglala Lakota County, SD"
    assert "(synthetic)" in county_name(DEMO_FIPS)


def test_the_retailer_lists_spellings():
    assert county_fips("MD", "PRINCE GEORGES ") == "24033"
    assert county_fips("MD", "BALTIMORE") == "24005"
    assert county_fips("MD", "BALTIMORE CITY") == "24510"
    assert county_fips("MD", "ATLANTIS") is county_fips(None, None) is None
