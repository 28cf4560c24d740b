"""The asset graph, in the order it runs: sources, inputs, dbt, plans, dbt again, publication."""
