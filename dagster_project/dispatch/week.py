"""Give every order of a week its place on a trip, or the reason why it has none."""

from dataclasses import dataclass

import pandas as pd

from dagster_project.dispatch.plan import Plan
from foodhub_opt.costs import WEEKS, WeeklyUse
from foodhub_opt.programs.dispatch.real import dispatch_orders

_BY_VAN = ["hub", "door"]
_ROUTED = ["status", "van", "trip", "seq", "remedy"]
# For a household that the plan does not serve, by its status there.
_REMEDIES = {
    "not_placed": "Its address was not found. Correct it in the roster, and do `foodhub run`.",
    "hub_closed": 'Its hub has closed. Add a replacement to `required_stores`, or "door" to '
    "`ways`, and do `foodhub run`.",
    "has_supermarket": 'It can walk to a supermarket. To serve it anyway, set serve = "all".',
    "homebound": 'It cannot walk to a hub. Add "door" to `ways`.',
    "outside_districts": "It lives outside `serve_districts`. Add its district there.",
    "no_store_in_reach": 'No partner store is within its walk. Add "door" to `ways`, or a site '
    "near it.",
}
_NOT_SERVED = (
    "The plan does not serve it. More vans or budget, another hub in `required_stores`, or "
    '"door" in `ways` may let it.'
)


@dataclass(frozen=True)
class Week:
    plan: Plan
    orders: pd.DataFrame  # every one, with its household's columns and those of `_ROUTED`
    trips: pd.DataFrame
    stops: pd.DataFrame
    use: WeeklyUse

    @property
    def routed(self) -> pd.DataFrame:
        return self.orders[self.orders["status"] == "routed"]

    @property
    def by_retailer(self) -> pd.DataFrame:
        return self.orders[self.orders["status"] == "retailer"]

    @property
    def left_out(self) -> pd.DataFrame:
        return self.orders[~self.orders["status"].isin(["routed", "retailer"])]

    @property
    def usd(self) -> float:
        """With a week's share of the yearly costs. Orders that are left out cost nothing."""
        plan = self.plan
        enrolled_share = plan.result["households_enrolled"] / plan.result["customers_served"]
        members = (plan.households["way"] == "retailer").sum() * enrolled_share
        use = self.use._replace(
            vans=max(plan.result["vans_used"], self.trips["van"].nunique()),
            hubs=len(plan.hubs),
            overflow_orders=0,
            retailer_orders=len(self.by_retailer),
            retailer_households=members,
        )
        return plan.program.prices.year_usd(use) / WEEKS


def route_week(plan: Plan, ordered: pd.DataFrame) -> Week:
    """`ordered` has `customer_id`, and `totes` where they are not the household's usual ones."""
    orders = plan.households.loc[ordered["customer_id"]].reset_index()
    totes = ordered["totes"].reset_index(drop=True).fillna(orders["totes"])
    orders = orders.assign(totes=totes.astype(int), day=orders["day"].astype("Int64"))
    is_by_van = orders["way"].isin(_BY_VAN)
    private = ["name", "phone", "address", "status"]
    real = dispatch_orders(
        plan.roads,
        orders[is_by_van].drop(columns=private),
        plan.hubs.reset_index(),
        plan.vans.join(plan.bases[["lon", "lat", "orders_per_day"]], on="depot_id"),
        plan.shifts,
        plan.program,
        plan.day_start,
    )
    others = orders[~is_by_van]
    is_retailers = others["way"] == "retailer"
    others = others.assign(
        status=others["status"].mask(is_retailers, "retailer"),
        remedy=others["status"].map(_REMEDIES).fillna(_NOT_SERVED).mask(is_retailers),
    )
    by_van = orders[is_by_van].drop(columns="status").merge(real.orders[["customer_id", *_ROUTED]])
    orders = pd.concat([by_van, others]).astype(dict.fromkeys(["van", "trip", "seq"], "Int64"))
    orders = orders.fillna({"remedy": ""}).set_index("customer_id").loc[ordered["customer_id"]]
    return Week(plan, orders.reset_index(), real.trips, real.stops, real.use)
