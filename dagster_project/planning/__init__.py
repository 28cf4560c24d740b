"""The steps between dbt's two calls: tables from the working file, through solves, to tables."""
