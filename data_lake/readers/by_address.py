"""Place the rows of a user's list that have a street address and no point."""

from collections.abc import Callable
from dataclasses import replace

import pandas as pd

from data_lake.errors import SourceError
from data_lake.geocoding.geocoder import Match, NoMatch
from data_lake.readers.column_notices import row_list
from data_lake.readers.records import Parsed

_NEED_EVERY_ROW = ("depots", "extra_supermarkets")
_LISTED = '`foodhub sql "from address_matches where doubt is not null"` lists them.'


def has_addresses(parsed: Parsed) -> bool:
    """Whether some row has a street address and no point."""
    return len(parsed.unplaced) > 0 and bool(parsed.unplaced["typed_address"].notna().any())


def needs_addresses(parsed: Parsed, kind: str) -> bool:
    """Whether the list is of no use until they are placed."""
    return has_addresses(parsed) and (parsed.rows.empty or kind in _NEED_EVERY_ROW)


def placed_by_address(parsed: Parsed, kind: str, find: Callable[[str], Match | NoMatch]) -> Parsed:
    """The list with those rows moved from `unplaced` to `rows`, or rejected with their cause.

    Each row that was tried gets a `doubt`, which is null for a sure match. No message quotes an
    address, since it may be a home's.
    """
    waiting = parsed.unplaced.set_index("row_number", drop=False)
    tried = waiting["typed_address"].dropna()
    found = tried.map({address: find(address) for address in tried.unique()})
    is_match = found.map(lambda each: isinstance(each, Match))
    causes = found[~is_match].map(lambda each: each.cause).astype("str")
    if len(causes) and (kind in _NEED_EVERY_ROW or (parsed.rows.empty and not is_match.any())):
        more = f" ({len(causes) - 1:,} more were not found)" if len(causes) > 1 else ""
        raise SourceError(
            f"row {causes.index[0]}{more}: the address was not found, since {causes.iloc[0]}. "
            "Correct it, or give its latitude and longitude. If it is in another county, list "
            "both counties' files in `address_ranges`."
        )
    matches = pd.DataFrame(found[is_match].tolist(), tried.index[is_match], Match._fields)
    placed = waiting.loc[matches.index].assign(
        lon=matches["lon"].astype("float64"),
        lat=matches["lat"].astype("float64"),
        located_by=matches["is_nearby"].map({True: "nearby_address", False: "address"}),
        matched_address=matches["address"],
        doubt=matches["doubt"],
    )
    rows = pd.concat([parsed.rows, placed])

    rejected = parsed.rejected[~parsed.rejected["row_number"].isin(matches.index)].copy()
    is_lost = rejected["row_number"].isin(causes.index)
    rejected.loc[is_lost, "reason"] = "address_not_found"
    rejected.loc[is_lost, "detail"] = rejected["row_number"][is_lost].map(causes)

    rest = waiting.drop(matches.index).join(causes.rename("doubt"))

    notices = [f"Placed by their street address: {len(placed):,} of {len(tried):,} rows."]
    if len(causes):
        notices.append(
            f"Warning: the address was not found in {row_list(causes.index)}, and such a row is "
            f"left out. Correct it, or give its latitude and longitude. {_LISTED}"
        )
    if len(doubted := matches["doubt"].dropna()):
        notices.append(
            f"Warning: check the address that was matched in {row_list(doubted.index)}. {_LISTED}"
        )
    return replace(
        parsed,
        rows=rows.sort_values(rows.columns[0], ignore_index=True),
        rejected=rejected.reset_index(drop=True),
        notices=(*parsed.notices, *notices),
        unplaced=rest.reset_index(drop=True),
    )
