"""What to tell a workspace whose earlier results rest on the first release's defaults."""

from foodhub_opt.assumptions import ASSUMPTIONS

_EARLIER = {"door_min": 3, "hub_order_min": 0.25, "driver_usd_per_hour": 25, "traffic": 0}


def changed_defaults() -> str:
    lines = [
        f"    {f'{key} = {value}':<26}# now {ASSUMPTIONS[key].default:g}"
        for key, value in _EARLIER.items()
    ]
    return "\n".join(
        [
            "Four defaults have changed since this workspace was made, because the earlier ones",
            "made delivery too cheap. To restore them, put these lines in each [[scenarios]]",
            "section, and the driver's also under [study.base]:",
            *lines,
        ]
    )
