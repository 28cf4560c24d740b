"""What the declarations of the settings say, in the forms that docs, templates and SQL need."""

import json
from dataclasses import dataclass
from datetime import time
from typing import Any

from pydantic import TypeAdapter
from pydantic.fields import FieldInfo

from foodhub_opt.settings import Section
from foodhub_opt.units import unit_text

_TOPICS = ["", "Sources", "Whom to serve", "Hubs", "Vans", "Budget", "Solving", "Assumptions"]
_SQL_TYPES = {"integer": "integer", "number": "double", "boolean": "boolean"}


@dataclass(frozen=True)
class Key:
    name: str
    field: FieldInfo
    unit: str
    topic: str
    unset: str
    example: Any

    @property
    def meaning(self) -> str:
        unit = f" In {unit_text(self.unit, self.field.default)}." if self.unit else ""
        return f"{self.field.description}{unit}"

    @property
    def default(self) -> str | None:
        """As TOML, or None if leaving the key out does not stand for a value."""
        return None if self.unset or self.field.is_required() else as_toml(self.field.default)

    @property
    def sql_type(self) -> str:
        """Lists and tables are text in the warehouse."""
        schema = TypeAdapter[Any](self.field.rebuild_annotation()).json_schema()
        kinds = {form.get("type") for form in schema.get("anyOf", [schema])} - {"null"}
        return _SQL_TYPES.get(kinds.pop(), "varchar") if len(kinds) == 1 else "varchar"


def keys_of(section: type[Section]) -> list[Key]:
    """The keys that were declared with `setting`, topic by topic."""
    keys = [
        Key(name, field, **about)  # type: ignore[arg-type]
        for name, field in section.model_fields.items()
        if isinstance(about := field.json_schema_extra, dict)
    ]
    return sorted(
        keys, key=lambda key: (_TOPICS.index(key.topic), key.name not in ("fips", "name"))
    )


def as_toml(value: object) -> str:
    if isinstance(value, dict):
        pairs = ", ".join(f"{key} = {as_toml(item)}" for key, item in value.items())
        return f"{{ {pairs} }}" if pairs else "{}"
    if isinstance(value, list):
        return f"[{', '.join(map(as_toml, value))}]"
    return json.dumps(value.strftime("%H:%M") if isinstance(value, time) else value)
