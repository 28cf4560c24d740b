from itertools import islice

import pandas as pd
import pytest

from foodhub_opt.hubs import choose_hubs, hub_frontier
from tests.foodhub_opt.hubs.cases import pairs_of, stores_of


@pytest.mark.parametrize("name", ["41", "42", "43", "51", "61", "a1", "e1", "e2", "e3"])
def test_or_library_set_covers(shared, name):
    folder, file = shared / "data/benchmarks", f"setcover/scp{name}.txt"
    known = pd.read_csv(folder / "best_known.csv", index_col="file").loc[file]
    numbers = map(int, (folder / file).read_text().split())
    rows, columns = next(numbers), next(numbers)
    stores = stores_of(map(str, range(1, columns + 1)), fixed_cost=list(islice(numbers, columns)))
    covers = [map(str, list(islice(numbers, next(numbers)))) for _ in range(rows)]
    pairs = pairs_of(**{str(row): dict.fromkeys(cover, 0.0) for row, cover in enumerate(covers)})

    unicost = known["convention"] == "unicost"
    choice = choose_hubs(pairs, stores, minimise="stores" if unicost else "cost")
    hubs = stores.merge(choice.hubs)
    assert pairs.merge(hubs)["customer_id"].nunique() == rows
    assert (len(hubs) if unicost else hubs["fixed_cost"].sum()) == known["value"]
    assert choice.summary["solver_status"].tolist() == ["optimal"]


@pytest.fixture(scope="module")
def san_francisco(shared):
    folder = shared / "data/benchmarks/san_francisco"
    pairs = pd.read_csv(
        folder / "SF_network_distance_candidateStore_16_censusTract_205_new.csv",
        header=0,
        names=["walk_m", "store_id", "customer_id", "weight"],
        dtype={"customer_id": str},
    )
    return pairs, stores_of(pairs["store_id"].unique())


@pytest.mark.parametrize(
    ("walk_m", "tracts", "hubs"), [(600, 16, 11), (1000, 47, 15), (5000, 205, 8)]
)
def test_san_francisco_covers(san_francisco, walk_m, tracts, hubs):
    pairs, stores = san_francisco
    choice = choose_hubs(pairs[pairs["walk_m"] <= walk_m].drop(columns="weight"), stores)
    assert ((choice.assignments["status"] == "accepted").sum(), len(choice.hubs)) == (tracts, hubs)


def test_four_san_francisco_stores_cover_875_247_people(san_francisco):
    pairs, stores = san_francisco
    pairs = pairs[pairs["walk_m"] <= 5000]
    served = choose_hubs(pairs, stores, max_hubs=4).assignments[["customer_id", "store_id"]]
    assert pairs.merge(served)["weight"].sum() == 875_247
    frontier = hub_frontier(pairs, stores).set_index("hubs")["orders"]
    assert (frontier[4], frontier.index[-1]) == (875_247, 8)
