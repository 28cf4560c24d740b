"""Ruin and recreate on a week of shifts, compiled with numba."""
