"""Measures as a US reader says them. Keys and columns keep the units in their names."""

from datetime import datetime, time

from foodhub_opt.costs import METERS_PER_MILE

FEET_PER_MILE = 5280
WALK_M_PER_MIN = 3 * METERS_PER_MILE / 60  # 3 mph
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")


def seconds(minutes: float) -> int:
    return round(minutes * 60)


def length_text(meters: float) -> str:
    """In miles, or in feet under a tenth of a mile."""
    miles = meters / METERS_PER_MILE
    if miles < 0.1:
        return _counted(round(miles * FEET_PER_MILE), "foot", "feet")
    return _counted(round(miles, 2 if miles < 10 else 0), "mile", "miles")


def walk_text(meters: float) -> str:
    """As "0.62 miles (12 minutes on foot)"."""
    minutes = _counted(max(round(meters / WALK_M_PER_MIN), 1), "minute", "minutes")
    return f"{length_text(meters)} ({minutes} on foot)"


def clock_text(moment: time | datetime) -> str:
    return f"{moment:%I:%M %p}".lstrip("0")  # Windows has no %-I


def unit_text(unit: str, value: float) -> str:
    """A setting's unit. Where that is metric, what `value` comes to in US measure follows."""
    return f"meters: {value:,g} is {walk_text(value)}" if unit == "meters" else unit


def counted(number: float, noun: str) -> str:
    """To the nearest whole one, but never as none."""
    whole = max(round(number), 1) if number else 0
    return f"{whole:,} {noun}{'s' * (whole != 1)}"


def _counted(number: float, one: str, many: str) -> str:
    return f"{number:,g} {one if number == 1 else many}"
