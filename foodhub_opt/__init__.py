"""Road networks, hub choice and routing. Arrays and tables in, tables out."""
