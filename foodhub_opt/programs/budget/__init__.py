"""A year's dollars, from dispatched weeks and the one cost formula in `costs.py`."""
