"""The words of an address, each in one spelling."""

import re
import unicodedata

DIRECTIONS = {"N": "NORTH", "S": "SOUTH", "E": "EAST", "W": "WEST"}
DIRECTIONS |= {a + b: DIRECTIONS[a] + DIRECTIONS[b] for a in "NS" for b in "EW"}
_STATES = """
    AK AL AR AZ CA CO CT DC DE FL GA HI IA ID IL IN KS KY LA MA MD ME MI MN MO MS MT NC ND NE NH NJ
    NM NV NY OH OK OR PA PR RI SC SD TN TX UT VA VT WA WI WV WY
"""
STATES = frozenset(_STATES.split())

# Each type of street as TIGER abbreviates it, then its other spellings. These seldom stand in the
# name of a town.
_PLAIN_TYPES = """
    ALY ALLEY, AVE AVENUE AV AVEN AVN AVENU, BLVD BOULEVARD BLV BOUL BL, BYP BYPASS,
    CIR CIRCLE CIRC CRCL, CSWY CAUSEWAY, CT COURT CRT, DR DRIVE DRV, EXPY EXPRESSWAY EXPWY,
    FWY FREEWAY, HWY HIGHWAY HIWAY HWAY HGWY HY, LN LANE, LOOP LP, PIKE PK PKE,
    PKWY PARKWAY PKY PKWAY PRKWY PWY, PL PLACE, RD ROAD, RTE ROUTE RT, ST STREET STR SAINT,
    TER TERRACE TERR, TPKE TURNPIKE TPK TRNPK, TRL TRAIL TR, WAY WY
"""
_SCENIC_TYPES = """
    ARC ARCADE, BND BEND, BLF BLUFF, BR BRANCH, BRG BRIDGE, BRK BROOK, CRES CRESCENT, CRK CREEK,
    CRST CREST, CTR CENTER CENTRE, CV COVE, CYN CANYON, EST ESTATE, ESTS ESTATES,
    EXT EXTENSION EXTENDED EXD, GDNS GARDENS, GLN GLEN, GRN GREEN, GRV GROVE, HBR HARBOR, HL HILL,
    HLS HILLS, HOLW HOLLOW, HTS HEIGHTS, IS ISLAND, JCT JUNCTION, KNL KNOLL, LK LAKE, LNDG LANDING,
    MALL, MDW MEADOW, MDWS MEADOWS, MEWS, MNR MANOR, OVAL, PARK, PASS, PATH, PLZ PLAZA, PT POINT,
    RDG RIDGE, ROW, RUN, SPUR, SQ SQUARE, TRCE TRACE, VLG VILLAGE, VLY VALLEY, VW VIEW, WALK,
    XING CROSSING
"""
_OTHER_WORDS = """
    CO COUNTY CNTY, FT FORT, JR JUNIOR, MT MOUNT, MTN MOUNTAIN, SPG SPRING, SPGS SPRINGS,
    AVENIDA AVDA, CAMINO CAM, CALLE CLL, PASEO PSO, BUS BUSINESS, ALT ALTERNATE, GEN GENERAL,
    CH CHURCH, RIV RIVER, STA STATION, FRY FERRY, ML MILL
"""


def _spellings(text: str) -> dict[str, str]:
    return {word: entry.split()[0] for entry in text.split(",") for word in entry.split()}


PLAIN_TYPES = frozenset(_spellings(_PLAIN_TYPES).values())
TYPES = PLAIN_TYPES | frozenset(_spellings(_SCENIC_TYPES).values())
_ALL = ",".join([_PLAIN_TYPES, _SCENIC_TYPES, _OTHER_WORDS])
# Within a name, so that "Berry Hl" is "Berryhill".
IN_FULL = DIRECTIONS | {entry.split()[0]: entry.split()[:2][-1] for entry in _ALL.split(",")}
_SPELLINGS = _spellings(_ALL)
_SPELLINGS |= {long: short for short, long in DIRECTIONS.items()} | {"SO": "S", "NO": "N"}

_ORDINALS = """
    FIRST SECOND THIRD FOURTH FIFTH SIXTH SEVENTH EIGHTH NINTH TENTH ELEVENTH TWELFTH THIRTEENTH
    FOURTEENTH FIFTEENTH SIXTEENTH SEVENTEENTH EIGHTEENTH NINETEENTH
"""
_TENS = "TWENTY THIRTY FORTY FIFTY SIXTY SEVENTY EIGHTY NINETY"
_TEN_VALUES = {word: 10 * n for n, word in enumerate(_TENS.split(), 2)}
_ORDINAL_VALUES = {word: n for n, word in enumerate(_ORDINALS.split(), 1)}
_ORDINAL_VALUES |= {f"{word[:-1]}IETH": n for word, n in _TEN_VALUES.items()}
_ORDINAL = re.compile(rf"\b(?:({'|'.join(_TEN_VALUES)})[ -]?)?({'|'.join(_ORDINAL_VALUES)})\b")


def capitals(text: str) -> str:
    """Capitals without accents, apostrophes or periods."""
    text = re.sub("[\u2010-\u2015\u2212]", "-", text.replace("\u00bd", " 1/2"))
    text = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().upper()
    text = re.sub(r"\b([A-Z])\.(?=[A-Z]\b)", r"\1", text)  # N.W. and P.O.
    return " ".join(re.sub("['`]", "", text).replace(".", " ").replace("&", " AND ").split())


def typed_words(text: str) -> list[str]:
    """Of text in `capitals`. An ordinal is its number: "Twenty-First" and "21st" are 21."""
    text = _ORDINAL.sub(lambda m: str(_TEN_VALUES.get(m[1], 0) + _ORDINAL_VALUES[m[2]]), text)
    text = re.sub(r"(?<=\d)(?:ST|ND|RD|TH)\b|(?<=\d) (?:ND|TH)\b", "", text)
    text = re.sub(r"\b(US|SR|CR|FM|HWY|RTE?)(?=\d)", r"\1 ", text)
    text = re.sub(r"\b(NORTH|SOUTH)[ -](EAST|WEST)\b", r"\1\2", text)
    text = re.sub(r"\bM ?L ?K(?:ING)?\b", "MARTIN LUTHER KING", text)
    # Its titles come and go, even within one county's file.
    text = re.sub(
        r"(?:\b(?:REV|DR|DOCTOR) )*(MARTIN) L(?:UTHER)? KING(?: JR\b)?", r"\1 L KING", text
    )
    return re.findall(r"[A-Z0-9]+", text)


def standard(word: str) -> str:
    return _SPELLINGS.get(word, word)


def address_key(text: str) -> str:
    """The same for "12 N. Oak Street, Apt 4" and "12 north oak st #4"."""
    words = [standard(word) for word in typed_words(capitals(text))]
    return " ".join(word for word in words if word not in ("APT", "APARTMENT", "UNIT"))
