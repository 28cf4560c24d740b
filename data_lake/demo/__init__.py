"""A made-up county, written in the publishers' own formats and read by the same readers."""

from data_lake.demo.files import write_demo

__all__ = ["write_demo"]
