"""American Community Survey tables, from the Census Bureau and from those who republish them."""

from data_lake.readers.acs.figures import FIGURES
from data_lake.readers.acs.tables import area_medians, combine, disagreements, read_acs

__all__ = ["FIGURES", "area_medians", "combine", "disagreements", "read_acs"]
