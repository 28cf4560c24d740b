"""The router's compiled search: ruin and recreate, under simulated annealing."""
