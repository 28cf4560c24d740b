"""An adopted plan, from its ids to the planner's positions and back."""

from collections import Counter

import pandas as pd

from foodhub_opt.execution import Solver
from foodhub_opt.programs.need import Inputs
from foodhub_opt.programs.planner import Plan
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import WAYS
from foodhub_opt.programs.schedule import NONE
from foodhub_opt.programs.solves import named, program_kept, program_walks
from foodhub_opt.programs.tables import Kept

REPLACEMENTS = 3
NOTHING = Kept(
    pd.DataFrame({"van": [], "depot_id": [], "brand": []}).astype(
        {"van": "int64", "depot_id": "str", "brand": "str"}
    ),
    pd.DataFrame({"store_id": [], "day": []}).astype({"store_id": "str", "day": "Int64"}),
    pd.DataFrame({"customer_id": [], "way": [], "store_id": [], "day": []}).astype(
        {"customer_id": "str", "way": "str", "store_id": "str", "day": "Int64"}
    ),
)


def with_kept(inputs: Inputs, kept: Kept) -> Inputs:
    """A kept household stays in need, even if a supermarket has opened near it."""
    customers, stores = inputs.customers, inputs.stores
    is_kept = customers["id"].isin(kept.customers["customer_id"])
    return inputs._replace(
        customers=customers.assign(
            supermarket_walk_m=customers["supermarket_walk_m"].mask(is_kept)
        ),
        stores=stores.assign(kept=stores["id"].isin(kept.deliveries["store_id"])),
    )


def plan_around(problem: Problem, kept: Kept, fresh: Plan | None, solver: Solver) -> Plan | None:
    """While planning afresh still gives the adopted plan, its very trips and cost stand."""
    places = problem.places

    def positions(rows: pd.DataFrame, ids: pd.Series) -> pd.Series:
        return pd.Series(pd.Index(rows["id"]).get_indexer(pd.Index(ids.astype("str"))), ids.index)

    def with_positions(rows: pd.DataFrame) -> pd.DataFrame:
        day = (rows["day"].astype("Int64") - 1).fillna(NONE).astype("int64")
        return rows.assign(store=positions(places.stores, rows["store_id"]), day=day)

    customers = with_positions(kept.customers).assign(
        customer=positions(places.customers, kept.customers["customer_id"]),
        way=kept.customers["way"].map(WAYS.index).astype("int64"),
    )
    hub_days = with_positions(kept.deliveries).query("store >= 0")
    door_days = customers[kept.customers["way"] == "door"]
    days = pd.concat([hub_days, door_days])[["store", "day"]].query("day >= 0").drop_duplicates()
    vans = kept.vans.sort_values("van")
    bases = positions(places.grocers, vans["depot_id"]).tolist()
    # A grocer's brand may have been renamed since.
    brand = next(
        iter([*places.grocers["brand"].array[[b for b in bases if b != NONE]], *vans["brand"]]),
        None,
    )
    customers = customers.query("customer >= 0")[["customer", "way", "store", "day"]]
    if (
        fresh
        and (fresh.schedule.bases.tolist(), fresh.use.hubs) == (bases, problem.equipped.sum())
        and _has_same_places(fresh, kept, solver)
    ):
        rows = customers.sort_values("customer", ignore_index=True)
        return Plan(problem, fresh.solved._replace(customers=rows))
    return Plan.of(problem, solver.run(program_kept, problem, customers, days, bases, brand))


def _has_same_places(fresh: Plan, kept: Kept, solver: Solver) -> bool:
    customers = fresh.solved.customers
    if len(customers) != len(kept.customers):
        return False
    if fresh.use.hub_days:
        customers = solver.run(program_walks, fresh.problem, customers)
    blank = NOTHING.customers
    return _like(named(fresh.problem, customers), blank).equals(_like(kept.customers, blank))


def _like(rows: pd.DataFrame, blank: pd.DataFrame) -> pd.DataFrame:
    """With its columns and types, and sorted."""
    return rows[blank.columns].astype(blank.dtypes).sort_values(list(blank), ignore_index=True)


def lost_hubs(inputs: Inputs, kept: Kept) -> pd.DataFrame:
    """The rows of `kept.customers` whose hub is gone, and who are still here."""
    rows = kept.customers[kept.customers["customer_id"].isin(inputs.customers["id"])]
    return rows[(rows["way"] == "hub") & ~rows["store_id"].isin(inputs.stores["id"])]


def replacements(problem: Problem, lost: pd.DataFrame, usable: pd.Series) -> pd.DataFrame:
    """For each lost hub, the stores that most of its customers could walk to."""
    places, offered = problem.places, (usable & ~problem.places.stores["kept"]).to_numpy()
    pairs = places.pairs[offered[places.pairs["store"]]]
    pairs = pairs.assign(
        customer_id=places.customers["id"].array[pairs["customer"]],
        store_id=places.stores["id"].array[pairs["store"]],
    )
    walks = lost.rename(columns={"store_id": "closed_store_id"}).merge(pairs, on="customer_id")
    stores = walks.groupby(["closed_store_id", "store_id"], as_index=False).agg(
        customers=("walk_m", "size"), walk_m=("walk_m", "mean")
    )
    stores = stores.sort_values(
        ["closed_store_id", "customers", "walk_m"], ascending=[True, False, True]
    )
    return stores.groupby("closed_store_id").head(REPLACEMENTS)


def brought_up_to_date(
    kept: Kept, inputs: Inputs, plan: Plan | None, served: pd.DataFrame, hub_ids: pd.Series
) -> Kept:
    """A household that now has no way keeps its old place, in case what took it away is undone.

    So a lost hub stays listed while it has such a household.
    """
    here = kept.customers[kept.customers["customer_id"].isin(inputs.customers["id"])]
    stranded = here[~here["customer_id"].isin(served["customer_id"])]
    ids = pd.concat([hub_ids, inputs.stores["id"][inputs.stores["kept"]], stranded["store_id"]])
    ids = ids.dropna()
    earlier = kept.deliveries[kept.deliveries["store_id"].isin(ids)]
    days = pd.concat([earlier, served[served["way"] == "hub"]])[["store_id", "day"]].dropna()
    days = (
        ids.drop_duplicates()
        .rename("store_id")
        .to_frame()
        .merge(days.drop_duplicates(), how="left")
    )

    grocers = inputs.grocers.set_index("id")["brand"]
    bases = grocers.index[plan.schedule.bases].tolist() if plan else []
    # A van that has no work this week is still the program's.
    idle = (Counter(kept.vans["depot_id"]) - Counter(bases)).elements()
    bases += [b for b in idle if b in grocers and (not bases or grocers[b] == grocers[bases[0]])]
    vans = pd.DataFrame(
        {"van": range(1, len(bases) + 1), "depot_id": bases, "brand": grocers[bases].array}
    )
    tables = (vans if bases else kept.vans, days, pd.concat([served, stranded]))
    return Kept(*map(_like, tables, NOTHING))
