"""Write the docs and dbt columns that follow from the settings, assumptions and sources.

Run it with `make generate`. It replaces what lies between "generated: NAME" and "end generated".
"""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

from dagster_project.settings.county import County
from dagster_project.settings.keys import Key, keys_of
from dagster_project.settings.model import Settings
from dagster_project.settings.program import Program
from dagster_project.settings.scenario import Scenario
from dagster_project.settings.study import Study
from data_lake.kinds import KINDS
from foodhub_opt.assumptions import ASSUMPTIONS
from foodhub_opt.programs.tables import RESULTS, TABLES
from foodhub_opt.settings import Section
from foodhub_opt.units import unit_text

_CHECKOUT = Path(__file__).resolve().parents[2]
_BLOCK = re.compile(r"(?ms)^( *)([^\n]*\bgenerated: ([\w ]*\w)[^\n]*\n).*?^([^\n]*end generated)")
_WITH_BLOCKS = [
    "docs/assumptions.md",
    "docs/settings.md",
    "dbt/models/settings.md",
    "dbt/models/staging/_sources.yml",
    "dbt/models/marts/results/_scenario_results.yml",
    "dbt/models/marts/results/scenario_results.sql",
    "dbt/models/staging/_program_sources.yml",
    "dbt/models/marts/programs/_models.yml",
    "dbt/models/marts/maps/_models.yml",
    *(f"dbt/models/marts/{'maps' if t == 'paths' else 'programs'}/program_{t}.sql" for t in TABLES),
]
_SQL_TYPES = {"str": "varchar", "int64": "integer", "float64": "double", "bool": "boolean"}
_SQL_TYPES["boolean"] = "boolean"
_KEY = [
    f"- {{name: {name}, data_type: varchar, description: '{{{{ doc(\"{name}\") }}}}'}}"
    for name in ("county_fips", "program")
]


def generated_files() -> dict[Path, str]:
    """Each file as it should be."""
    texts = {name: (_CHECKOUT / name).read_text(encoding="utf-8") for name in _WITH_BLOCKS}
    files = {name: _BLOCK.sub(_refill, text) for name, text in texts.items()}
    kinds = [f"{kind.name},{kind.label},{n}\n" for n, kind in enumerate(KINDS.values(), 1)]
    files["dbt/seeds/source_kinds.csv"] = "".join(["kind,source,source_order\n", *kinds])
    return {_CHECKOUT / name: text for name, text in files.items()}


def _refill(block: re.Match[str]) -> str:
    indent, opening, name, closing = block.groups()
    elsewhere = block.string[: block.start()] + block.string[block.end() :]
    columns = [key for key in keys_of(Scenario) if key.name != "name"]
    # Released columns keep their places, so only the keys added since go in these blocks.
    unlisted = [k for k in columns if not re.search(rf"(name: |\w\.){k.name}\b", elsewhere)]
    of_programs = [key for key in keys_of(Program) if key.name != "name"]
    lines: dict[str, Iterable[str]] = {
        "county keys": _manual(County),
        "scenario keys": _manual(Scenario),
        "program keys": _manual(Program),
        "study keys": _manual(Study),
        "other keys": _manual(Settings),
        "assumptions": _assumptions(),
        "scenario docs": map(_doc_block, columns),
        "scenario columns": map(_column, columns),
        "further columns": map(_column, unlisted),
        "further settings": (f"settings.{key.name}," for key in unlisted),
        "program docs": (_doc_block(key, "program") for key in of_programs),
        "program columns": (_column(key, "program") for key in of_programs),
        "raw program tables": _raw_program_tables(),
        "further program keys": (
            _column(key, "program")
            for key in of_programs
            if f'program_{key.name}")' not in elsewhere
        ),
        "program settings": (f"settings.{key.name}," for key in of_programs),
        **{f"program {table}": _table_columns(table) for table in TABLES},
        **{f"names in {table}": _names(table, block.string[block.end() :]) for table in TABLES},
    }
    # Released columns of `program_results` keep their places before its settings.
    released = len(_KEY) + list(RESULTS).index("usd_per_year")
    lines["program results"] = _table_columns("results")[:released]
    lines["further program results"] = _table_columns("results")[released:]
    body = "".join(f"{indent}{line}\n" if line else "\n" for line in lines[name])
    return f"{indent}{opening}{body}{closing}"


def _table_columns(table: str) -> list[str]:
    return _KEY + [
        f"- {{name: {name}, data_type: {_SQL_TYPES[dtype.lower()]}, "
        f"description: {json.dumps(about)}}}"
        for name, (dtype, about) in TABLES[table].items()
    ]


def _names(table: str, rest: str) -> list[str]:
    """For a select list, which may go on in the `rest` of its file."""
    names = ",\n".join(["county_fips", "program", *TABLES[table]])
    return (names if rest.startswith("\nfrom") else f"{names},").splitlines()


def _raw_program_tables() -> Iterator[str]:
    for table in TABLES:
        yield f"- name: program_{table}"
        yield f"  description: The rows of `program_{table}`, as planning gives them."
        yield "  columns:"
        yield from (f"    {line}" for line in _table_columns(table))


def _manual(section: type[Section]) -> Iterator[str]:
    for topic, keys in groupby(keys_of(section), lambda key: key.topic):
        yield from ["", f"### {topic}"] if topic else []
        yield from ["", "| Key | Default | Meaning |", "|---|---|---|"]
        for key in keys:
            default = f"`{key.default}`" if key.default else key.unset
            yield f"| `{key.name}` | {default} | {key.meaning} |"
    yield ""


def _assumptions() -> Iterator[str]:
    yield from [
        "",
        "| Assumption | Default | Plausible | Unit | Known as | Source |",
        "|---" * 6 + "|",
    ]
    for key, a in ASSUMPTIONS.items():
        figures = f"{a.default:,g} | {a.low:,g} to {a.high:,g} | {unit_text(a.unit, a.default)}"
        yield f"| {a.label}, `{key}` | {figures} | {a.mark} | {a.source} |"
    yield ""


def _doc_block(key: Key, kind: str = "scenario") -> str:
    if_null = f" Null: {key.unset}." if key.unset else ""
    return f"{{% docs {kind}_{key.name} %}}Setting. {key.meaning}{if_null}{{% enddocs %}}"


def _column(key: Key, kind: str = "scenario") -> str:
    description = f"'{{{{ doc(\"{kind}_{key.name}\") }}}}'"
    return f"- {{name: {key.name}, data_type: {key.sql_type}, description: {description}}}"


if __name__ == "__main__":
    for path, content in generated_files().items():
        path.write_text(content, encoding="utf-8", newline="\n")
