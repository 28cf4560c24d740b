"""A program's stores, grocers and customers as arrays: the input of the search and the bound."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.special import bdtrc

from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.travel import Travel
from foodhub_opt.units import seconds


@dataclass(frozen=True, eq=False)
class HubProblem:
    """Everything is numbered in the order of its ids. The tables are those of `Need`."""

    stores: pd.DataFrame
    grocers: pd.DataFrame
    pairs: pd.DataFrame
    travel: Travel
    program: Program

    @classmethod
    def of(
        cls,
        stores: pd.DataFrame,
        grocers: pd.DataFrame,
        pairs: pd.DataFrame,
        legs: pd.DataFrame,
        program: Program,
    ) -> "HubProblem":
        return cls(
            stores.sort_values("id", ignore_index=True),
            grocers.sort_values("id", ignore_index=True),
            pairs.sort_values(["customer_id", "store_id"], ignore_index=True),
            Travel.of(legs),
            program,
        )

    def with_brand(self, brand: str) -> "HubProblem":
        own = self.brands[brand]
        places = np.concatenate([np.arange(len(self.stores)), len(self.stores) + own])
        grocers = self.grocers.iloc[own].reset_index(drop=True)
        return HubProblem(self.stores, grocers, self.pairs, self.travel.only(places), self.program)

    @cached_property
    def brands(self) -> dict[str, Ints]:
        return brands_of(self.grocers)

    @cached_property
    def reach(self) -> sparse.csr_array:
        """A row for each customer, with a 1 for each store in reach."""
        customer, ids = pd.factorize(self.pairs["customer_id"])
        store = pd.Index(self.stores["id"]).get_indexer(self.pairs["store_id"])
        shape = (len(ids), len(self.stores))
        return sparse.csr_array((np.ones(len(store), np.int32), (customer, store)), shape)

    @cached_property
    def group_of(self) -> Ints:
        """Customers with the same stores in reach are one group."""
        rows = np.split(self.reach.indices, self.reach.indptr[1:-1])
        return pd.factorize(np.array([row.tobytes() for row in rows], object))[0]

    @cached_property
    def groups(self) -> tuple[sparse.csr_array, Ints]:
        """Each group's row of `reach`, and its number of customers."""
        _, first, size = np.unique(self.group_of, return_index=True, return_counts=True)
        return self.reach[first], size

    @cached_property
    def van_orders(self) -> int:
        return int(self.stores["van_orders"].iloc[0])

    @cached_property
    def delivery_customers(self) -> Ints:
        """The most that one delivery to each store can be for."""
        room = self.program.customers_in(self.stores["room"].to_numpy())
        return np.minimum(room, self.reach.sum(axis=0))

    @cached_property
    def hub_customers(self) -> Ints:
        """The most that each store can serve in a week."""
        return np.minimum(self.program.days * self.delivery_customers, self.reach.sum(axis=0))

    def in_range(self, round_trips_s: np.ndarray) -> np.ndarray:
        """Whether a trip of this much driving to one store leaves time to hand over an order."""
        spare_s = self.program.longest_trip_s - seconds(self.program.hub_visit_min) - round_trips_s
        return spare_s >= seconds(self.program.hub_order_min)


def brands_of(grocers: pd.DataFrame) -> dict[str, Ints]:
    """The rows of each brand's grocers."""
    return {str(brand): own for brand, own in grocers.groupby("brand").indices.items()}


def overflow_orders(customers: Ints, room: Ints, share: float) -> Floats:
    """The expected orders beyond a delivery's room, if each customer orders with this chance."""

    def chance_above(orders: Ints, people: Ints) -> Floats:
        return bdtrc(np.minimum(orders, people), people, share)

    others = np.maximum(customers - 1, 0)
    beyond = customers * share * chance_above(room - 1, others)
    return np.maximum(beyond - room * chance_above(room, customers), 0)
