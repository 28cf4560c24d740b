"""Which stores become hubs, and who collects from which. See docs/hubs.md."""

from foodhub_opt.hubs.choice import HubChoice, choose_hubs
from foodhub_opt.hubs.frontier import hub_frontier
from foodhub_opt.hubs.partners import Partners, rank_partners
from foodhub_opt.hubs.visits import hub_visits

__all__ = ["HubChoice", "Partners", "choose_hubs", "hub_frontier", "hub_visits", "rank_partners"]
