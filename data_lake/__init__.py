"""Fetch, version and read the source files, and make the demo county."""
