import pytest
from pandas.testing import assert_frame_equal

from foodhub_opt.hubs import choose_hubs, hub_frontier, milp, size, stages
from tests.foodhub_opt.hubs.cases import Judge, random_case

every_model = pytest.mark.parametrize(
    ("capacities", "minimise"), [(c, m) for c in (False, True) for m in ("stores", "cost")]
)


def choices(seed, capacities, minimise):
    """For a few budgets: the choice, its score and the best score."""
    pairs, stores = random_case(seed, capacities=capacities)
    judge = Judge(pairs, stores, minimise)
    by_count = judge.best_by_count()
    for max_hubs in None, min(by_count) + seed % 2, min(by_count) + 2:
        choice = choose_hubs(pairs, stores, max_hubs, minimise)
        limit = len(stores) if max_hubs is None else max_hubs
        assert len(choice.hubs) <= limit
        best = min(score for count, score in by_count.items() if count <= limit)
        yield choice, judge.score_of(choice), best


@every_model
@pytest.mark.parametrize("seed", range(18))
def test_the_choice_is_the_best(seed, capacities, minimise, monkeypatch):
    if seed % 2:
        monkeypatch.setattr(stages, "NARROW_FROM_VARIABLES", 0)
        monkeypatch.setattr(stages, "SHORTLIST_PER_HUB", 0)
    for choice, score, best in choices(seed, capacities, minimise):
        assert score == best
        assert choice.summary.to_numpy().tolist() == [["optimal", 0]]


@every_model
@pytest.mark.parametrize("shortfall", ["too large", "too large when priced", "out of work"])
def test_a_model_cut_short_keeps_the_rules_and_owns_up(
    shortfall, capacities, minimise, monkeypatch
):
    if shortfall == "out of work":
        monkeypatch.setattr(milp, "WORK_LIMIT", 0)
    else:
        kinds = [kind for kind in size.MAX_VARIABLES if shortfall == "too large" or kind[1]]
        monkeypatch.setattr(size, "MAX_VARIABLES", size.MAX_VARIABLES | dict.fromkeys(kinds, 0))
        monkeypatch.setattr(stages, "BATCH_STORES", 3)
    statuses = ["orders_not_proven", f"{minimise}_not_proven", "walk_not_proven", "optimal"]
    for seed in range(100, 105):
        for choice, score, best in choices(seed, capacities, minimise):
            status, gap = choice.summary.iloc[0]
            proven = statuses.index(status)
            assert score[:proven] == best[:proven]
            if status != "optimal":
                excess = score[proven] - best[proven]
                assert excess <= gap * max(abs(score[proven]), abs(best[proven])) + 1e-6


@pytest.mark.parametrize("capacities", [False, True])
@pytest.mark.parametrize("seed", range(18))
def test_the_frontier_is_the_best(seed, capacities):
    pairs, stores = random_case(seed, capacities=capacities)
    served = {count: -score[0] for count, score in Judge(pairs, stores).best_by_count().items()}
    last = min(count for count in served if served[count] == max(served.values()))
    assert hub_frontier(pairs, stores).to_numpy().tolist() == [
        [count, orders, "optimal", 0] for count, orders in served.items() if 1 <= count <= last
    ]


@pytest.mark.parametrize("capacities", [False, True])
def test_a_frontier_cut_short_brackets_the_best(capacities, monkeypatch):
    monkeypatch.setattr(size, "MAX_VARIABLES", dict.fromkeys(size.MAX_VARIABLES, 0))
    monkeypatch.setattr(stages, "BATCH_STORES", 3)
    for seed in range(8):
        pairs, stores = random_case(seed, capacities=capacities)
        by_count = Judge(pairs, stores).best_by_count()
        for hubs, orders, status, gap in hub_frontier(pairs, stores).to_numpy():
            assert -by_count[hubs][0] * (1 - gap) - 1e-9 <= orders <= -by_count[hubs][0]
            assert (status == "optimal") == (gap == 0)


@every_model
def test_row_order_changes_nothing(capacities, minimise):
    for seed in range(5):
        pairs, stores = random_case(seed, capacities=capacities)
        mixed = pairs.sample(frac=1, random_state=seed), stores[::-1]
        ours, again = choose_hubs(pairs, stores, 3, minimise), choose_hubs(*mixed, 3, minimise)
        for one, other in zip(ours, again, strict=True):
            assert_frame_equal(one, other)
