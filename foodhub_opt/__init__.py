"""Road networks, hub choice, routing and whole plans. Arrays and tables in, tables out."""
