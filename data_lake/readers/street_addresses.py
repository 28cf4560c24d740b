"""A street address, in one column or as a number and a street, with its unit, city and ZIP code."""

import pandas as pd

from data_lake.formats.tables.reader import Table

PARTS = {"street_number": ("Street Number",), "street_name": ("Street Name",)}
PATTERNS = {
    "address": (
        r"((site|agency|store|pantry|location|facility|physical|full|street) ?)?"
        r"(address|addr)( ?(line )?1)?",
    ),
    "street_number": (r"(street|st|str|house|building|bldg|address|addr?) ?(number|numb?|no|nbr)",),
    "street_name": (r"(street|st|str|road) ?(name?|nm)", "street"),
}

# A user's own list may give these in place of a point.
OWN_HEADERS = {
    "address": ("address", "street_address"),
    **PARTS,
    "unit": ("apt", "apartment", "address_2", "address_line_2", "unit"),
    "city": ("city", "town"),
    "zip": ("zip", "zip_code", "zip5", "postal_code", "postcode"),
}
_WHOSE = r"(?!.*\b(e ?mail|mailing|billing|ip|web|work|employer|previous|emergency|proxy)\b)"
OWN_PATTERNS = PATTERNS | {
    "address": (
        *PATTERNS["address"],
        rf"{_WHOSE}(.* )?(address|addr)( ?(line )?1| street)?",
        rf"{_WHOSE}(?!.*\b(2|id|type|notes?|number|city|state|zip code$|zip$)\b).*\baddress\b.*",
        r"mailing (address( ?(line )?1)?|street)",
    ),
    "unit": (
        rf"{_WHOSE}(.* )?address ?(line )?2",
        r"(street|line|street line) ?2",
        r"(apt|apartment|suite|unit)( (or|apt|suite|unit|number|no))+",
    ),
    "city": (rf"{_WHOSE}(\w+ )?city( town)?", "mailing city"),
    "zip": (rf"{_WHOSE}(.* )?(zip ?(code)?|postal code)( ?[45])?", r"mailing (zip|postal)\b.*"),
}


def whole(table: Table) -> pd.Series:
    number = table["street_number"].str.replace(r"\.0+$", "", regex=True)  # as a float column has
    joined = (number.fillna("") + " " + table["street_name"]).str.strip()
    address = table["address"]
    lacks_number = number.notna() & ~address.str.match(r"[A-Za-z]?\d+[A-Za-z]?\b")
    return address.mask(lacks_number, number + " " + address).fillna(joined)


def with_unit(table: Table) -> pd.Series:
    unit = table["unit"].str.replace(r"\.0+$", "", regex=True)
    unit = unit.mask(unit.str.fullmatch(r"\w?-?\d*-?\w?"), "#" + unit)
    return whole(table) + (", " + unit).fillna("")


def one_line(table: Table) -> pd.Series:
    """As on an envelope. Null where there is no street."""
    # A spreadsheet takes a ZIP code for a number: 07302 becomes 7302 or 7,302.00.
    code = table["zip"].str.replace(r"^'|[.,]0{1,2}$", "", regex=True)
    code = code.str.replace(r"^(\d\d?)[,. ](\d{3})$", r"\1\2", regex=True)
    code = code.mask(code.str.fullmatch(r"\d{3,4}"), code.str.zfill(5))
    code = code.mask(code.str.fullmatch(r"\d{7,8}"), code.str.zfill(9))
    return with_unit(table) + (", " + table["city"]).fillna("") + (", " + code).fillna("")
