"""From a typed street address to a point, by the Census Bureau's address ranges."""
