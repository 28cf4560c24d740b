"""One module per engine, each with `solve(task, budget) -> Plan`, imported on first use."""
