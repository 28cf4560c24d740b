"""The asset graph. Assets pass their results on through tables, and each table has one writer.

In order: settings, source_files, source_tables, dbt_models, roads, programs, plans, provenance,
dbt_models again, publication and report.
"""
