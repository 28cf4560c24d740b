"""The tables that planning a program gives. `make generate` writes dbt's columns from these."""

from typing import Any, NamedTuple, Self

import pandas as pd

Columns = dict[str, tuple[str, str]]  # each one's pandas type and description

_CLOCK = "in minutes from `day_start`."
_HOUSEHOLDS = "The households that the service is open to."
_HUBS = ("int64", "The number of hubs.")
_SERVED = ("int64", "Customers who have a way to get their orders.")
_VANS_USED = ("int64", "The vans that go out.")
_ORDERS = ("float64", "Expected orders in a week, unrounded.")
_YEAR = ("Float64", "A full year's cost, before income.")
_EACH = ("Float64", "That cost for each expected order.")
_STORE = ("str", "The store's id in `candidate_stores`.")
_WAY = ("str", "`hub`, `door` or `retailer`.")
_CATEGORY = ("str", "Of form SF-424A, or `indirect`, or `program_income`.")
_GRANT_YEAR = ("int64", "The grant's year, from 1.")

RESULTS: Columns = {
    "status": ("str", "`ok` or `floor_not_met`, or why there is no plan. See docs/programs.md."),
    "verdict": ("str", "The plan beside its alternatives, or why there is none, in sentences."),
    "cheapest_mode": ("str", "`hub` or `plan`, `door` or `retailer`, for the plan's customers."),
    "brand": ("str", "The grocer's brand, or `depots` for depots that have none."),
    "door_brand": ("str", "The brand that supplies the door alternative."),
    "households_in_need": (
        "Float64",
        "`customers_in_need` over `customer_share`. Null for a roster.",
    ),
    "customers_in_need": ("int64", "Customers in need, by `serve` and `serve_districts`."),
    "customers_served": _SERVED,
    "served_bound": ("int64", "A proven limit on the customers that these ways could serve."),
    "hubs": _HUBS,
    "vans_used": _VANS_USED,
    "orders_per_week": _ORDERS,
    "mean_walk_m": ("Float64", "The mean one-way walk of the hubs' customers, in meters."),
    "most_grocer_orders_per_day": ("Float64", "The most that one grocer picks on a standing day."),
    "hub_usd_per_year": ("Float64", "`usd_per_year`, for a plan whose only way is hubs."),
    "hub_usd_per_order": _EACH,
    "door_usd_per_year": ("Float64", "The same customers at the door. Null if no van reaches any."),
    "door_usd_per_order": _EACH,
    "door_vans": ("Int64", "The vans that the door alternative takes."),
    "door_alone_served": ("Int64", "The customers of the `door` row in `program_options`."),
    "retailer_usd_per_year": ("Float64", "The same customers by retailer, wherever they live."),
    "retailer_usd_per_order": _EACH,
    "income_usd_per_year": ("Float64", "What the customers pay in a year, in any mode."),
    "usd_per_year": ("Float64", "The plan's cost in a full year, before income."),
    "usd_per_order": _EACH,
    "order_chance": ("Float64", "The chance that a customer orders in a week."),
    "households_served": ("Float64", _HOUSEHOLDS),
    "households_enrolled": ("Float64", "Those of them who are expected to enroll."),
    "break_even_orders_per_week": (
        "Float64",
        "The least volume in `program_demand` above which the plan stays cheapest. Null if none.",
    ),
    "retailer_share": ("Float64", "The share of the plan's customers to whom a retailer delivers."),
    "best_option": ("str", "The `option` in `program_options` to advise. Null if none serves."),
    "headline": ("str", "What to do, in a sentence or two."),
    "how_sure": ("str", "What demand, and the other assumptions, could change, in sentences."),
    "is_adopted": ("boolean", "Whether it is planned around an adopted plan."),
}
CUSTOMERS: Columns = {
    "customer_id": ("str", "The customer's id in `customers`."),
    "status": ("str", "`served`, or why not. See docs/programs.md."),
    "store_id": ("str", "The customer's hub. Null for any other way."),
    "day": ("Int64", "The day of the customer's delivery, from 1 for Monday."),
    "walk_m": ("Float64", "Meters of walking to the hub, one way."),
    "way": _WAY,
    "district": ("str", "The district of the customer's home."),
}
HUBS: Columns = {
    "store_id": _STORE,
    "customers": ("int64", "The number of customers."),
    "days": ("int64", "Deliveries in a week, each on a day of its own."),
    "orders_per_week": _ORDERS,
}
_MODE: Columns = {"mode": ("str", "`hub` or `plan` for the plan, or an alternative's name.")}
_TRIP: Columns = {
    "day": ("int64", "The delivery day, from 1 for Monday."),
    "van": ("int64", "The van's number, from 1."),
    "trip": ("int64", "The trip's place in the van's shift, from 1."),
}
TRIPS: Columns = {
    **_MODE,
    **_TRIP,
    "depot_id": ("str", "The van's base: a `store_id` in `supermarkets`, or in `depots`."),
    "load_start_min": ("float64", f"When loading starts, {_CLOCK}"),
    "depart_min": ("float64", f"When the van leaves the grocer, {_CLOCK}"),
    "return_min": ("float64", f"When the van is back, {_CLOCK}"),
    "orders": ("int64", "Orders carried."),
    "drive_min": ("float64", "Minutes of driving."),
    "drive_miles": ("float64", "Miles driven."),
    "break_min": ("float64", "The driver's break, which ends when this trip's loading starts."),
}
STOPS: Columns = {
    **_MODE,
    **_TRIP,
    "seq": ("int64", "The stop's place on its trip, from 1."),
    "stop_id": ("str", "The hub's id, or at a door the customer's."),
    "orders": ("int64", "Orders handed over. A hub gets its expected orders, rounded up."),
    "arrive_min": ("float64", f"When the van arrives, {_CLOCK}"),
    "leave_min": ("float64", f"When the van leaves, {_CLOCK}"),
    "window_start_min": ("Float64", f"The start of a door's window, {_CLOCK} Null at a hub."),
    "window_end_min": ("Float64", "The end of a door's window. Null at a hub, or if open."),
    "way": ("str", "`hub` or `door`."),
    "totes": ("int64", "The totes of those orders."),
}
PATHS: Columns = {**_TRIP, "polyline": ("str", "The trip's line, as an encoded polyline.")}
_LINE: Columns = {
    "item": ("str", "What is paid for, or `customer_fees`."),
    "quantity": ("float64", "How many units the year takes."),
    "unit": ("str", "What the quantity counts."),
    "usd_per_unit": ("float64", "The price of one unit."),
}
BUDGET: Columns = {
    **_MODE,
    **_LINE,
    "usd_per_year": ("float64", "The quantity times the price."),
    "is_income": ("bool", "True for income, and false for a cost."),
    "category": _CATEGORY,
}
FRONTIER: Columns = {
    "vans": ("int64", "The most vans allowed."),
    "vans_used": _VANS_USED,
    "customers_served": _SERVED,
    "hubs": _HUBS,
    "usd_per_year": ("float64", _YEAR[1]),
}
GROCERS: Columns = {
    "brand": RESULTS["brand"],
    "is_chosen": ("bool", "Whether the program uses this brand."),
    "customers_served": _SERVED,
    "hubs": _HUBS,
    "vans_used": _VANS_USED,
    "depots": ("int64", "The brand's stores that are bases."),
    "most_orders_per_day": ("int64", RESULTS["most_grocer_orders_per_day"][1]),
    "usd_per_year": _YEAR,
    "usd_per_order": _EACH,
}


def _at_ends(prefix: str, whose: str) -> Columns:
    return {
        f"{prefix}usd_at_{end}": ("float64", f"A year's cost of {whose}, at the {end} end.")
        for end in ("low", "high")
    }


SENSITIVITY: Columns = {
    "assumption": ("str", "The assumption's key in the settings."),
    "value": ("float64", "The value that the plan used."),
    "low": ("float64", "The low end of its plausible range."),
    "high": ("float64", "The high end of its plausible range."),
    **_at_ends("hub_", "a plan whose only way is hubs"),
    **_at_ends("door_", "the door alternative"),
    **_at_ends("retailer_", "the retailer alternative"),
    "turns_at": ("Float64", "The nearest value at which another mode is cheapest, if any."),
    "turns_to": ("str", "The mode that is then cheapest."),
    "turns_in_range": ("bool", "Whether `turns_at` is within the plausible range."),
    **_at_ends("", "the plan"),
}
OPTIONS: Columns = {
    "option": ("str", "`hub`, `door`, `retailer`, or the `mix` of all three."),
    "status": RESULTS["status"],
    "customers_served": _SERVED,
    "households_served": ("float64", _HOUSEHOLDS),
    "orders_per_week": _ORDERS,
    "hubs": _HUBS,
    "vans_used": _VANS_USED,
    "usd_per_year": _YEAR,
    "usd_per_order": _EACH,
}
DEMAND: Columns = {
    "demand_multiple": ("float64", "Of the expected enrollment, or of a roster's orders."),
    "orders_per_week": _ORDERS,
    "usd_per_year": _YEAR,
    "usd_per_order": _EACH,
    "door_usd_per_order": ("Float64", "For the same customers at the door."),
    "retailer_usd_per_order": ("Float64", "For the same customers by retailer."),
    "cheapest_mode": RESULTS["cheapest_mode"],
    "vans_used": _VANS_USED,
}
DEMAND_BUDGET: Columns = {"demand_multiple": DEMAND["demand_multiple"], **BUDGET}
_AMOUNTS: Columns = {
    "usd": ("float64", "Dollars to be paid, or earned as `program_income`."),
    "match_usd": ("float64", "The value of what is given in kind."),
}
GRANT: Columns = {"year": _GRANT_YEAR, "category": _CATEGORY, **_AMOUNTS}
GRANT_LINES: Columns = {
    "year": _GRANT_YEAR,
    "category": _CATEGORY,
    **_LINE,
    **_AMOUNTS,
    "in_indirect_base": ("bool", "Whether indirect costs are charged on it."),
    "narrative": ("str", "How the amount was reached, in a sentence."),
}
WARNINGS: Columns = {
    "kind": ("str", "What it is about. See docs/programs.md."),
    "message": ("str", "The warning, in sentences."),
    "store_id": ("str", "The store that it is about, if there is one."),
}
REPLACEMENTS: Columns = {
    "closed_store_id": ("str", "An adopted hub that is gone."),
    "store_id": ("str", "A store that could take its place."),
    "customers": ("int64", "The lost hub's customers who could walk to it."),
}

TABLES: dict[str, Columns] = {
    **{"results": RESULTS, "customers": CUSTOMERS, "hubs": HUBS, "trips": TRIPS, "stops": STOPS},
    **{"budget": BUDGET, "frontier": FRONTIER, "grocers": GROCERS, "sensitivity": SENSITIVITY},
    **{"paths": PATHS, "options": OPTIONS, "demand": DEMAND, "grant": GRANT},
    **{"grant_lines": GRANT_LINES, "warnings": WARNINGS, "replacements": REPLACEMENTS},
    "demand_budget": DEMAND_BUDGET,
}


def dtypes(columns: Columns) -> dict[str, str]:
    return {name: dtype for name, (dtype, _) in columns.items()}


def typed(columns: Columns, rows: Any = ()) -> pd.DataFrame:
    """A frame, tuples or dicts, as a table of these columns. A column not given is null."""
    given: Any = rows
    if not isinstance(rows, pd.DataFrame):
        rows = [
            [row.get(name) for name in columns] if isinstance(row, dict) else row for row in rows
        ]
        given = dict(zip(columns, zip(*rows, strict=True), strict=bool(rows)))
    nulls = [None] * len(rows)
    values = {
        name: pd.Series(given.get(name, nulls), dtype=dtype).array
        for name, dtype in dtypes(columns).items()
    }
    return pd.DataFrame(values, copy=False)


class Kept(NamedTuple):
    """An adopted plan. Days count from 1."""

    vans: pd.DataFrame  # van, depot_id, brand
    deliveries: pd.DataFrame  # store_id, day: null for a hub that has no delivery
    customers: pd.DataFrame  # customer_id, way, store_id, day


class _FirstTen(NamedTuple):
    results: pd.DataFrame
    customers: pd.DataFrame
    hubs: pd.DataFrame
    trips: pd.DataFrame
    stops: pd.DataFrame
    budget: pd.DataFrame
    frontier: pd.DataFrame
    grocers: pd.DataFrame
    sensitivity: pd.DataFrame
    paths: pd.DataFrame


class ProgramTables(_FirstTen):
    """It unpacks into ten tables. The others are attributes."""

    options: pd.DataFrame
    demand: pd.DataFrame
    demand_budget: pd.DataFrame
    grant: pd.DataFrame
    grant_lines: pd.DataFrame
    warnings: pd.DataFrame
    replacements: pd.DataFrame
    kept: Kept  # what adopting this plan would keep

    @classmethod
    def of(cls, kept: Kept, **rows: Any) -> Self:
        """A table not given is empty."""
        frames = {name: typed(columns, rows.get(name, ())) for name, columns in TABLES.items()}
        tables = cls(*(frames.pop(name) for name in cls._fields))
        vars(tables).update(frames, kept=kept)
        return tables

    def _replace(self, **tables: pd.DataFrame) -> Self:
        changed = super()._replace(**tables)
        vars(changed).update(vars(self))
        return changed
