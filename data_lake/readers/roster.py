"""The columns that an intake form adds to an orders file. No message quotes one of their cells."""

import re
from collections.abc import Callable, Collection

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.headers import header_words
from data_lake.formats.tables.reader import Table
from data_lake.geocoding.words import address_key
from data_lake.readers import street_addresses
from data_lake.readers.column_notices import row_list
from data_lake.readers.records import stable_ids

_WHO = (
    "(customer|client|household|recipient|participant|member|neighbor|resident|applicant|patient)"
)
_YOUR = rf"(what (is|s) )?((your|{_WHO}( s)?) )?"
_PHONE = r"((tele)?phone|cell( ?phone)?|mobile( phone)?|tel)( (number|no|num))?"

HEADERS = {
    "name": ("name", "full_name"),
    "first_name": ("first_name", "first", "fname", "given_name"),
    "last_name": ("last_name", "last", "lname", "surname", "family_name"),
    "phone": ("phone", "phone_number", "telephone", "cell_phone", "mobile_phone", "home_phone"),
    "homebound": ("homebound", "is_homebound", "housebound"),
    "priority": ("priority", "priority_level", "priority_score", "priority_weight"),
}
PATTERNS = {
    "name": (
        rf"{_YOUR}(full |first (and )?last )?name ?[12]?",
        rf"(name of )?(head of household|{_WHO})( name)?",
        "contact name",
    ),
    "first_name": (rf"{_YOUR}((full )?name )?first name|{_YOUR}(full )?name first",),
    "last_name": (rf"{_YOUR}((full )?name )?last name|{_YOUR}(full )?name last",),
    "phone": (
        rf"{_YOUR}((best|primary|main|contact|daytime) )*{_PHONE}( 1)?",
        r"(?!.*\b(emergency|alternate|proxy|worker|type)\b).*\bphone\b.*|contact number",
    ),
    "homebound": (r"(?!.*\b(not|non|why|reason|notes?)\b).*\b(home|house) ?bound\b.*",),
}
# A yes to one of these may mean homebound, or the opposite.
_LIKE_HOMEBOUND = (
    r"\b(leave (\w+ )?(home|house)|mobility|disab\w+|wheelchair|shut in|able to walk"
    r"|(home|door) delivery|needs? delivery)\b"
)

_YES = r"(?:yes|y|true|si|s\u00ed)\b.*|t|x|1(?:[.,]0+)?|checked|[\u2713\u2714]|home ?bound"
_NO = r"(?:no|n|false)\b.*|f|0(?:[.,]0+)?|unchecked|not home ?bound"
_LEVELS = {"urgent": 4.0, "high": 2.0, "medium": 1.0, "normal": 1.0, "standard": 1.0, "low": 0.5}


def details(table: Table, chosen: Collection[str]) -> tuple[pd.DataFrame, list[str]]:
    """Each row's name, phone, homebound and priority, and the notices."""
    notices: list[str] = []

    def read(name: str, value_of: Callable[[str], object], form: str, taken: str) -> pd.Series:
        column = table[name]
        values = column.map({text: value_of(text.lower()) for text in column.dropna().unique()})
        if len(unread := column.index[column.notna() & values.isna()]):
            cause = f'"{column.name}" cannot be read in {row_list(unread)}. Write {form}.'
            if name in chosen:
                raise SourceError(cause)
            notices.append(f"Warning: {cause} Until then, such a household {taken}.")
        return values

    # A walk would harm someone homebound more than a delivery would anyone else.
    homebound = read("homebound", _flag, "yes or no", "is taken as homebound")
    homebound = homebound.astype("boolean").fillna(True).where(table["homebound"].notna())
    for title in [] if "homebound" in table.titles else table.others:
        if re.search(_LIKE_HOMEBOUND, header_words(title)):
            notices.append(
                f'Warning: the column "{title[:60]}" was ignored, so nobody counts as homebound. '
                "If its yes means homebound, name it as `homebound` in the `columns` setting. If "
                "not, list it there under `ignore`."
            )
    is_flag = table["priority"].dropna().map(lambda text: _flag(text.lower())).notna().all()
    form = "a weight above 0, or high, medium or low"
    priority = read("priority", _flag_weight if is_flag else _weight, form, "has a weight of 1")
    if priority.nunique() > 1:
        notices.append(
            f'"{table["priority"].name}" is read as a weight, not a rank: a household with 2 '
            "counts twice as much as one with 1."
        )
    columns = {
        "name": names(table),
        "phone": table["phone"].str.replace(r"^(\d+)\.0+$", r"\1", regex=True),
        "homebound": homebound,
        "priority": priority.astype("float64"),
    }
    return pd.DataFrame(columns), notices


def is_part_of_name(title: str) -> bool:
    return bool(re.fullmatch(r".*name (prefix|first|middle|last|suffix)", header_words(title)))


def names(table: Table) -> pd.Series:
    first, last = table["first_name"], table["last_name"]
    if "last_name" in table.titles and "first_name" not in table.titles:
        first = table["name"]
    joined = (first.fillna("") + " " + last.fillna("")).str.strip()
    return joined.where(last.notna(), table["name"].fillna(first))


def made_ids(table: Table, points: pd.DataFrame) -> pd.Series:
    """An id from the name and the address, or the point where there is no address.

    An adopted plan knows a household by it, so case, abbreviations and the order of the names do
    not change it. Nor may a later release.
    """
    who = (
        names(table)
        .fillna("")
        .map(lambda name: " ".join(sorted(re.findall(r"\w+", name.casefold()))))
    )
    points = points.loc[table.cells.index]
    point = points["lon"].round(5).astype("str") + " " + points["lat"].round(5).astype("str")
    where = street_addresses.with_unit(table).map(address_key, na_action="ignore").astype("str")
    key = who.astype("str") + "|" + where.fillna(point).fillna("")
    return stable_ids("hh-", key.mask(key == "|", key.index.to_series().astype("str")))


def _flag(text: str) -> bool | None:
    return True if re.fullmatch(_YES, text) else False if re.fullmatch(_NO, text) else None


def _flag_weight(text: str) -> float:
    return _LEVELS["high" if _flag(text) else "normal"]


def _weight(text: str) -> float | None:
    if re.fullmatch(r"\d{0,6}[.,]?\d{1,2}|\d*\.\d+(e[-+]0\d)?", text):
        return float(text.replace(",", ".")) or None
    return _LEVELS.get(text.removesuffix(" priority"))
