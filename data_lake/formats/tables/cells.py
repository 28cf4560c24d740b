"""Turn a column of text into values. What cannot be read is named, never guessed."""

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import Decimal

import pandas as pd

from data_lake.errors import SourceError

_SCIENTIFIC = r"\d[.,]?\d*[eE]\+\d{1,2}"
_FLAGS = {
    **dict.fromkeys(["1", "true", "t", "yes", "y"], True),
    **dict.fromkeys(["0", "false", "f", "no", "n"], False),
}
_DATE_FORMATS = ("%m/%d/%Y", "%Y-%m-%d", "%m/%d/%y", "%Y/%m/%d", "%m-%d-%Y", "%d.%m.%Y", "%Y%m%d")
_WORDED_DATE_FORMATS = ("%d-%b-%Y", "%d-%b-%y", "%d %b %Y", "%d %B %Y", "%b %d, %Y", "%B %d, %Y")


def refuse(column: pd.Series, bad: pd.Series, problem: str) -> None:
    """Stop at the first bad cell. `problem` continues the sentence, and ends with the remedy."""
    if bad.any():
        row = bad.idxmax()
        value = "blank" if pd.isna(column[row]) else f'"{column[row][:60]}"'
        more = f" ({bad.sum() - 1:,} more like it)" if bad.sum() > 1 else ""
        raise SourceError(f"row {row}{more}: {column.name} is {value}, {problem}")


def convert(
    column: pd.Series, read: Callable[[str], object], dtype: str, problem: str
) -> pd.Series:
    """Apply `read`, which gives None for what it cannot read, once to each distinct text."""
    values = column.map({text: read(text) for text in column.dropna().unique()})
    refuse(column, column.notna() & values.isna(), problem)
    return values.astype(dtype)


def flags(column: pd.Series) -> pd.Series:
    def read(text: str) -> bool | None:
        return _FLAGS.get(re.sub(r"[.,]0+$", "", text.lower()))

    return convert(column, read, "boolean", "which is not a flag. Write 1 or 0.")


def count_in(text: str) -> int | None:
    """A whole number from zero up. A comma before three digits separates thousands."""
    if re.fullmatch(r"\d\.?\d*[eE]\+?0?[0-5]", text):
        text = f"{float(text):.4f}"
    grouped = r"[1-9]\d{0,2}(?:[, '\u2019]\d{3}){1,2}"
    match = re.fullmatch(rf"\+?({grouped}|\d{{1,9}})([.,](0{{1,2}}|0{{4,}}))?", text)
    return int(re.sub(r"\D", "", match[1])) if match else None


def counts(column: pd.Series) -> pd.Series:
    problem = "which is not a whole number from 0 up. Write it as one."
    return convert(column, count_in, "Int64", problem)


def numeric_ids(column: pd.Series) -> pd.Series:
    """A publisher's ids, with a spreadsheet's number formatting undone."""
    scientific = column.str.fullmatch(_SCIENTIFIC)
    if scientific.any():
        written = column[scientific].str.replace(",", ".")
        # Spreadsheets round to six digits. If no id has more, the rest are lost.
        if written.str.replace(r"\.|[eE].*", "", regex=True).str.rstrip("0").str.len().max() <= 6:
            refuse_rounded_ids(column)
        column = column.mask(scientific, written.map(lambda text: f"{Decimal(text):f}"))
    column = column.str.replace(r"^'|[.,]0{1,2}$", "", regex=True)
    grouped = column.str.fullmatch(r"\d{1,3}([,. ]\d{3})+")
    return column.mask(grouped, column.str.replace(r"\D", "", regex=True))


def refuse_rounded_ids(column: pd.Series) -> None:
    refuse(
        column,
        column.str.fullmatch(_SCIENTIFIC),
        "an id that a spreadsheet has rounded. Go back to the original, and keep ids as text.",
    )


def dates(column: pd.Series) -> pd.Series:
    """With slashes the month comes first, as in USDA's files."""

    def read(text: str) -> datetime | None:
        if re.fullmatch(r"\d{5}(\.0+)?", text):  # a spreadsheet's count of days
            return datetime(1899, 12, 30) + timedelta(days=float(text))
        day = re.sub(r"[ T]\d{1,2}:\d\d.*", "", text)
        for form in _DATE_FORMATS + _WORDED_DATE_FORMATS:
            try:
                moment = datetime.strptime(day, form)
            except ValueError:
                continue
            # Two-digit years: USDA's placeholder, 1/1/30, is 1930.
            last_century = "%y" in form and moment.year >= 2030
            return moment.replace(year=moment.year - 100) if last_century else moment
        return None

    problem = "which is not a date with its month first. Write it as 2024-12-31."
    return convert(column, read, "datetime64[s]", problem)


def degrees(column: pd.Series) -> pd.Series:
    """Latitudes or longitudes; NaN where blank or unreadable."""
    plain = column.str.fullmatch(r"-?[0-9]+(\.[0-9]+)?")
    values = column.where(plain).astype("float64")
    other = column[~plain].dropna()
    values.loc[other.index] = other.map(_angle).astype("float64")
    return values.round(7)


def _angle(text: str) -> float:
    text = re.sub("[\u2212\u2013]", "-", text.upper().replace(",", ".")).lstrip("'")
    text = re.sub(r"^\((\d+\.\d+)\)$", r"-\1", text)  # a spreadsheet's style for negative numbers
    if re.fullmatch(r"[-+]?\d*\.?\d+E[-+]?\d{1,2}", text):
        return float(text)
    number, gap = r"(\d*\.?\d+)", "[ \u00b0\u00ba'\"\u2032\u2033\u2019\u201d]"
    match = re.fullmatch(
        rf"([-+NSEW]?) ?{number}(?:{gap}+{number}(?:{gap}+{number})?)?{gap}*([NSEW]?)", text
    )
    if not match:
        return float("nan")
    before, whole, minutes, seconds, after = match.groups()
    if max(float(minutes or 0), float(seconds or 0)) >= 60:
        return float("nan")
    size = float(whole) + float(minutes or 0) / 60 + float(seconds or 0) / 3600
    return -size if {before, after} & {"-", "S", "W"} else size
