"""A planned program as tables and sentences."""
