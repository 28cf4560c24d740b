"""From depots and stops on a map to checked routes along the streets."""

from foodhub_opt.delivery.plan import Delivery, RouteRules, plan_delivery
from foodhub_opt.delivery.split import Part, split_delivery

__all__ = ["Delivery", "Part", "RouteRules", "plan_delivery", "split_delivery"]
