"""Choose the grocer, the hubs and their days, and each customer's way and day."""
