"""A street address, in one column or as a number and a street."""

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


def whole(table: Table) -> pd.Series:
    number = table["street_number"].str.replace(r"\.0+$", "", regex=True)  # as a float column has
    joined = (number.fillna("") + " " + table["street_name"]).str.strip()
    address = table["address"]
    lacks_number = number.notna() & ~address.str.match(r"[A-Za-z]?\d+[A-Za-z]?\b")
    return address.mask(lacks_number, number + " " + address).fillna(joined)
