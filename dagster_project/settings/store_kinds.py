"""The kinds of store that a program may exclude, which dbt's seed `excludable_kinds` defines."""

import csv
from functools import cache

from dagster_project.package import DBT_DIR


@cache
def excludable_kinds() -> tuple[str, ...]:
    with (DBT_DIR / "seeds" / "excludable_kinds.csv").open(encoding="utf-8") as file:
        return tuple(sorted({row["kind"] for row in csv.DictReader(file)}))
