"""Each working table's stamp: a checksum of its rows, and of the tables that it was built from.

A table whose inputs still have those checksums need not be built again. The stamp is the table's
comment, so whatever replaces the table also removes its stamp.
"""

import json
from collections.abc import Collection, Iterable
from dataclasses import asdict, dataclass

from dagster_project.errors import RunError, listed
from dagster_project.warehouse.published import literal
from dagster_project.warehouse.working import WorkingDatabase


@dataclass(frozen=True)
class Stamp:
    rows: int
    checksum: str
    inputs: dict[str, str]  # their checksums, by relation
    is_checked: bool = True  # False unless all its checks ran and passed
    is_complete: bool = True  # False if a county failed, so that the next run tries again


class Stamps:
    def __init__(self, db: WorkingDatabase) -> None:
        self._db = db
        found = db.connection.execute(
            "select table_schema || '.' || table_name, table_type = 'VIEW', table_comment "
            "from information_schema.tables"
        ).fetchall()
        self._views = {relation for relation, is_view, _ in found if is_view}
        self._stamps = {name: Stamp(**json.loads(text)) for name, _, text in found if text}

    def __getitem__(self, relation: str) -> Stamp:
        return self._stamps[relation]

    def require(self, relations: Iterable[str]) -> None:
        if missing := sorted(set(relations) - self._stamps.keys()):
            raise RunError(
                f"This asset reads {listed(missing)}, which must be materialized first. "
                "The job `refresh` makes everything."
            )

    def can_reuse(self, relation: str, inputs: Collection[str]) -> bool:
        stamp = self._stamps.get(relation)
        if stamp is None or not (stamp.is_checked and stamp.is_complete):
            return False
        return stamp.inputs.keys() == set(inputs) and self._has_same_inputs(stamp)

    def outdated(self, relations: Iterable[str]) -> list[str]:
        """Those of these tables, or of all that they come from, that cannot be published."""
        waiting, seen, outdated = list(relations), set(), []
        while waiting:
            if (relation := waiting.pop()) in seen:
                continue
            seen.add(relation)
            stamp = self._stamps.get(relation)
            if stamp is None or not (stamp.is_checked and self._has_same_inputs(stamp)):
                outdated.append(relation)
            waiting += stamp.inputs if stamp else []
        return sorted(outdated)

    def put(self, relation: str, inputs: Iterable[str], **flags: bool) -> None:
        # A sum, so that the order of the rows does not count.
        sql = f"select count(*), sum(hash(hash(t)))::varchar from {relation} as t"
        ((rows, total),) = self._db.connection.execute(sql).fetchall()
        checksums = {name: self._stamps[name].checksum for name in inputs}
        self._stamps[relation] = stamp = Stamp(rows, f"{rows}-{total or 0}", checksums, **flags)
        kind = "view" if relation in self._views else "table"
        text = literal(json.dumps(asdict(stamp)))
        self._db.connection.execute(f"comment on {kind} {relation} is {text}")

    def _has_same_inputs(self, stamp: Stamp) -> bool:
        return all(
            name in self._stamps and self._stamps[name].checksum == checksum
            for name, checksum in stamp.inputs.items()
        )
