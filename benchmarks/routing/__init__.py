"""The default routing engine beside OR-Tools, PyVRP and VROOM: `python -m benchmarks.routing`."""
