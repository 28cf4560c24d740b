"""The demo's SNAP retailers. The brands are real; the stores are not."""

from random import Random

import pandas as pd
import shapely
from shapely import LineString, Point

from data_lake.demo.town import in_degrees
from data_lake.geography.counties import DEMO_COUNTY, DEMO_STATE

_CONVENIENCE, _OTHER, _GROCERY = "Convenience Store", "Other", "Grocery Store"
_STORES = [  # name, type, meters east and north
    ("Walmart Supercenter 9101", "Super Store", -3300, 350),
    ("Walmart Supercenter 9102", "Super Store", 2500, -1750),
    ("WAL-MART 9103", "Super Store", -1500, 2600),
    ("Alder Foods Supermarket", "Supermarket", -1500, 250),
    ("Hilltop Supermarket", "Supermarket", -2300, -1300),
    ("Alder Farmers Market", "Farmers and Markets", -350, 100),
    ("7-Eleven 90011A", _CONVENIENCE, -450, 750),
    ("7-Eleven 90012B", _CONVENIENCE, 800, 200),
    ("7 Eleven Store #90013", _CONVENIENCE, -1350, -750),
    ("7-ELEVEN 90014C", _CONVENIENCE, -2200, 900),
    ("7-Eleven 90015A", _CONVENIENCE, 2300, 300),
    ("Dollar General 9021", _OTHER, 1500, -800),
    ("Dollar General 9022", _OTHER, -1350, -2050),
    ("DOLLAR GENERAL 9023", _OTHER, 1800, 1150),
    ("Dollar General 9024", _OTHER, -2900, -700),
    ("CVS PHARMACY 9031", _OTHER, -700, -150),
    ("CVS PHARMACY 9032", _OTHER, -1900, 1500),
    ("CVS/pharmacy 9033", _OTHER, 2300, -1150),
    ("Family Dollar 9041", _OTHER, -1350, 1050),
    ("Family Dollar 9042", _OTHER, 1300, -100),
    ("FAMILY DOLLAR 9043", _OTHER, -500, -650),
    ("Walgreens 9051", _OTHER, -1100, 350),
    ("WALGREENS 9052", _OTHER, -2000, -450),
    ("Walgreens 9053", _OTHER, 2050, 750),
    ("Rosa's Corner Market", _GROCERY, 700, -1450),
    ("Riverside Food Mart", _CONVENIENCE, 750, 1750),
    ("Mill Street Grocery", _GROCERY, -450, -1650),
    ("North End Deli", _CONVENIENCE, -450, 1750),
    ("Ferry Road Mini Mart", _CONVENIENCE, 550, -550),
    ("Tienda La Estrella", _GROCERY, 1100, 900),
    ("Depot Hill Market", _CONVENIENCE, -950, -1100),
    ("Quick Stop Food Mart", _CONVENIENCE, -1650, -150),
]
_MORE_SUPERMARKETS = [
    ("ALDI 9061", "Supermarket", -1950, 1750),
    ("ALDI 9062", "Supermarket", 2450, 650),
]
_STREETS = ("Main St", "Mill St", "Ferry Rd", "Oak Ave", "Union St", "Prairie Ave", "Bridge St")


def retailer_list(streets: list[LineString], random: Random) -> pd.DataFrame:
    """In USDA's current layout, with the faults of the real list: a point at 0,0 and repeats."""
    network = shapely.multilinestrings(streets)
    rows = []
    for number, (name, store_type, x_m, y_m) in enumerate(_STORES + _MORE_SUPERMARKETS):
        curb_x, curb_y = shapely.shortest_line(network, Point(x_m, y_m)).coords[0]
        door = in_degrees(Point(curb_x + 12, curb_y + 12))
        rows.append(
            {
                "Record_ID": 9_900_001 + number,
                "Store_Name": name,
                "Store_Street_Address": f"{random.randrange(10, 2400)} {random.choice(_STREETS)}",
                "Additonal_Address": "",
                "City": "Alder Falls",
                "State": DEMO_STATE,
                "Zip_Code": "00000",
                "Zip4": "",
                "County": DEMO_COUNTY.upper(),
                "Store_Type": store_type,
                "Latitude": door.y,
                "Longitude": door.x,
            }
        )
    unplaced = {"Record_ID": 9_900_101, "Store_Name": "Lakeview Bait and Grocery"}
    astray = {"Record_ID": 9_900_102, "Store_Name": "Paris Street Pantry"}
    rows += [
        rows[7],
        rows[31] | unplaced | {"Latitude": 0.0, "Longitude": 0.0},
        rows[30] | astray | {"Latitude": 48.8566, "Longitude": 2.3522},
    ]
    return pd.DataFrame(rows).assign(ObjectId=range(1, len(rows) + 1))
