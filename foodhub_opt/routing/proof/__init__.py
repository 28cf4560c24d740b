"""Lower bounds and proofs of optimality for plans with few stops to a route, as hubs have."""
