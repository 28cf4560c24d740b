"""The seeds' patterns, through the models that apply them, on more names than dbt's unit tests."""

import duckdb
import jinja2
import pandas as pd

from dagster_project.package import DBT_DIR
from dagster_project.settings.store_kinds import excludable_kinds


def built(models, **tables):
    """A database with the seeds, `tables`, and the `models` built from them in order."""
    db = duckdb.connect()
    for seed in (DBT_DIR / "seeds").glob("*.csv"):
        db.read_csv(seed, header=True).create(seed.stem)
    for name, frame in tables.items():
        db.from_df(frame).create(name)
    macros = [DBT_DIR / "macros" / f"{name}.sql" for name in ("plain_name", "matching_names")]
    for model in models:
        files = [*macros, *DBT_DIR.glob(f"models/**/{model}.sql")]
        template = jinja2.Template("".join(file.read_text("utf-8") for file in files))
        db.sql(template.render(ref=str, source=lambda _, name: name)).create(model)
    return db


def test_each_rule_gives_its_own_example_its_kind():
    rules = pd.read_csv(DBT_DIR / "seeds" / "excludable_kinds.csv")
    fields = {"store_name": "name", "store_type": "type", "brand": "brand"}
    stores = pd.DataFrame(
        {column: rules["example"].where(rules["field"] == f, "") for column, f in fields.items()}
    ).assign(county_fips="c", store_id=rules.index, is_extra_site=False)
    db = built(["int_excludable_stores"], candidate_stores=stores)
    found = db.sql("select store_id, kind from int_excludable_stores").fetchall()
    assert set(rules["kind"].items()) <= set(found)
    assert {kind for _, kind in found} == set(excludable_kinds()) >= {"liquor", "tobacco"}
