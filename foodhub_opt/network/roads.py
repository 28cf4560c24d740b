"""The road network as callers hand it over."""

import hashlib
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

# A place farther than this from the nearest road is left out.
MAX_STORE_GAP_M = 250
MAX_HOME_GAP_M = 1000
MAX_DEPOT_GAP_M = 1000

PIECE_COLUMNS = ["from_lon", "from_lat", "to_lon", "to_lat", "walk", "forward_kmh", "backward_kmh"]
OPTIONAL_COLUMNS = ["can_stop"]


@dataclass(frozen=True, eq=False)
class Roads:
    """Straight pieces of road, joined where their coordinates are equal.

    `pieces` has `PIECE_COLUMNS`, and a speed of 0 forbids driving that way. None stands for
    travel in straight lines. Networks with the same content are equal, in any row order.

    An optional column `can_stop` is false where no place may join the road, as on a bridge.
    """

    pieces: pd.DataFrame | None
    straight_kmh: float = 35
    end_leg_kmh: float = 15

    @cached_property
    def digest(self) -> str:
        speeds = (float(self.straight_kmh), float(self.end_leg_kmh))
        content = hashlib.sha256(repr((self.pieces is None, speeds)).encode())
        if self.pieces is not None:
            columns = PIECE_COLUMNS + [name for name in OPTIONAL_COLUMNS if name in self.pieces]
            rows = pd.util.hash_pandas_object(self.pieces[columns].astype(float), index=False)
            content.update(repr(columns).encode())
            content.update(np.sort(rows.to_numpy()).tobytes())
        return content.hexdigest()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Roads) and self.digest == other.digest

    def __hash__(self) -> int:
        return hash(self.digest)
