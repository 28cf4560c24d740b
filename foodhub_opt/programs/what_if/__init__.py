"""The same customers in other ways, at other demand, and at other prices and times."""
