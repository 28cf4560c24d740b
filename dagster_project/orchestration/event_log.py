"""Dagster's own SQLite event log, kept open for the length of a run.

The stock class builds an engine, syncs the disk and closes the file for each of a run's thousand
events, which was half of a small county's run. The files are the same, so `foodhub ui` reads them.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Self

import dagster as dg
import sqlalchemy
from dagster._core.storage.event_log import SqliteEventLogStorage


class KeptOpenEventLog(SqliteEventLogStorage):
    def __init__(self, *arguments: Any, **options: Any) -> None:
        self._engines: dict[str, sqlalchemy.Engine] = {}
        self._has_table: dict[str, bool] = {}  # asked for each event
        super().__init__(*arguments, **options)

    @classmethod
    def from_config_value(cls, inst_data: Any, config_value: Any) -> Self:
        return cls(inst_data=inst_data, **config_value)

    @contextmanager
    def _connect(self, shard: str) -> Iterator[sqlalchemy.Connection]:
        with self._db_lock:
            if shard not in self._engines:
                url = self.conn_string_for_shard(shard)
                engine = sqlalchemy.create_engine(url, connect_args={"timeout": 30})
                sqlalchemy.event.listen(engine, "connect", _sync_less)
                self._initdb(engine)
                self._engines[shard] = engine
            with self._engines[shard].begin() as connection:
                yield connection

    def has_table(self, table_name: str) -> bool:
        if table_name not in self._has_table:
            self._has_table[table_name] = super().has_table(table_name)
        return self._has_table[table_name]

    def delete_events(self, run_id: str) -> None:
        super().delete_events(run_id)
        self._engines.pop(run_id).dispose()  # so that its file can be deleted

    def dispose(self) -> None:
        super().dispose()
        for engine in self._engines.values():
            engine.dispose()


def open_instance(home: Path) -> dg.DagsterInstance:
    storage = {"module": __name__, "class": KeptOpenEventLog.__name__}
    config = {"config": {"base_dir": str(home / "history" / "runs")}}
    return dg.DagsterInstance.local_temp(str(home), {"event_log_storage": storage | config})


def _sync_less(connection: Any, _: Any) -> None:
    # With a write-ahead log, a power cut can then lose the last events but not damage the file.
    connection.execute("pragma synchronous = normal")
