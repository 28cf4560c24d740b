"""`foodhub dispatch`: route one real week on a published plan, and write what its staff carry."""
