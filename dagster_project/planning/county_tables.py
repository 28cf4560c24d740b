"""What the scenarios of one county share, read once from the working file."""

from functools import cached_property

import pandas as pd

from dagster_project.refresh import Refresh
from dagster_project.settings.county import STRAIGHT_LINE
from dagster_project.settings.model import END_LEG, SPEEDS_KMH
from dagster_project.warehouse.working import Working
from foodhub_opt.network import Roads

Tables = list[tuple[str, pd.DataFrame]]  # rows for raw tables


class CountyTables:
    def __init__(self, refresh: Refresh, db: Working, fips: str) -> None:
        self._refresh = refresh
        self._db = db
        self._fips = fips

    def select(self, columns: str, relation: str, **equal: str) -> pd.DataFrame:
        wanted = {"county_fips": self._fips} | equal
        where = " and ".join(f"{name} = ?" for name in wanted)
        sql = f"select {columns} from {relation} where {where} order by all"
        return self._db.frame(sql, *wanted.values())

    @cached_property
    def roads(self) -> Roads:
        speeds = SPEEDS_KMH | self._refresh.settings.speeds_kmh
        is_straight = self._refresh.counties[self._fips].settings.is_straight_line
        pieces = None if is_straight else self.select("* exclude (county_fips)", "raw.road_pieces")
        return Roads(pieces, speeds[STRAIGHT_LINE], speeds[END_LEG])

    @cached_property
    def homes(self) -> pd.DataFrame:
        return self.select("customer_id as id, lon, lat", "customers")

    @cached_property
    def stores(self) -> pd.DataFrame:
        return self.select("store_id as id, lon, lat", "candidate_stores")

    @cached_property
    def ranked_depots(self) -> pd.DataFrame:
        columns = "depot_rank, basis, depot_id as id, lon, lat"
        return self.select(columns, "intermediate.int_ranked_depots")

    @cached_property
    def walk_pairs(self) -> pd.DataFrame:
        return self.select("customer_id, store_id, walk_m", "raw.walk_pairs")

    @cached_property
    def _round_trips(self) -> pd.DataFrame:
        return self.select("* exclude (county_fips)", "raw.round_trips")

    def depots(self, scenario: str) -> pd.DataFrame:
        used = self.select("depot_id", "raw.scenario_depots", scenario=scenario)
        ranked = self.ranked_depots
        return ranked.loc[ranked["id"].isin(used["depot_id"]), ["id", "lon", "lat"]]

    def trips(self, kind: str, depots: pd.DataFrame) -> pd.DataFrame:
        """Round trips between these depots and each home or each store."""
        trips = self._round_trips
        return trips[(trips["kind"] == kind) & trips["depot_id"].isin(depots["id"])]
