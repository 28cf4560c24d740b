"""The road network as callers hand it over."""

import hashlib
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

# A place farther than this from the nearest road is left out.
MAX_STORE_GAP_M = 250
MAX_HOME_GAP_M = 1000
MAX_DEPOT_GAP_M = 1000

PIECE_COLUMNS = ["from_lon", "from_lat", "to_lon", "to_lat", "walk", "forward_kmh", "backward_kmh"]
OPTIONAL_COLUMNS = {"can_stop": "float", "cruise_kmh": "float", "role": "str"}
ROLES = ("minor", "street", "ramp", "motorway")


@dataclass(frozen=True, eq=False)
class Roads:
    """Straight pieces of road, joined where their coordinates are equal.

    `pieces` has `PIECE_COLUMNS`, and a speed of 0 forbids driving that way. None stands for
    travel in straight lines. Networks with the same content are equal, in any row order.

    With `traffic` at 0, vans drive at the pieces' speeds, or at `straight_kmh`. Above 0, they
    cruise at `cruise_kmh` or `straight_cruise_kmh`, and lose `traffic` times the usual delay.

    The optional columns are:
    - `can_stop`: false where no place may join the road, as on a bridge. True by default.
    - `cruise_kmh`: the speed between junctions. By default, the piece's own speed each way.
    - `role`: one of `ROLES`, "street" by default. A minor road, such as a driveway, makes no
      junction, and nor does a motorway.
    """

    pieces: pd.DataFrame | None
    straight_kmh: float = 35
    end_leg_kmh: float = 15
    traffic: float = 0
    straight_cruise_kmh: float = 70

    def __post_init__(self) -> None:
        if not 0 <= self.traffic < math.inf:
            raise ValueError(f"traffic must be a number from 0 up, not {self.traffic}.")

    @cached_property
    def digest(self) -> str:
        numbers = (self.straight_kmh, self.end_leg_kmh, self.traffic, self.straight_cruise_kmh)
        content = hashlib.sha256(repr((self.pieces is None, *map(float, numbers))).encode())
        if self.pieces is not None:
            types = dict.fromkeys(PIECE_COLUMNS, "float") | OPTIONAL_COLUMNS
            types = {name: dtype for name, dtype in types.items() if name in self.pieces}
            rows = pd.util.hash_pandas_object(self.pieces[list(types)].astype(types), index=False)
            content.update(repr(list(types)).encode())
            content.update(np.sort(rows.to_numpy()).tobytes())
        return content.hexdigest()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Roads) and self.digest == other.digest

    def __hash__(self) -> int:
        return hash(self.digest)
