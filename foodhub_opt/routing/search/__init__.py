"""Ruin and recreate under annealing (Christiaens and Vanden Berghe, 2020), compiled by numba."""
