"""The Manufacturers' Standard Gauge for uncoated sheet steel. docs/input.md says where the values are from."""

import re

from calcs.core.said import said
from calcs.text.problems import Refusal, quote, single_spaced

_GAUGE = re.compile(r"(?:#|no\.? ?)?([0-9][0-9.,]*)[ -]?(?:gauge|gage|ga\.?)", re.IGNORECASE)
_INCHES = {
    "3": "0.2391",
    "4": "0.2242",
    "5": "0.2092",
    "6": "0.1943",
    "7": "0.1793",
    "8": "0.1644",
    "9": "0.1495",
    "10": "0.1345",
    "11": "0.1196",
    "12": "0.1046",
    "13": "0.0897",
    "14": "0.0747",
    "15": "0.0673",
    "16": "0.0598",
    "17": "0.0538",
    "18": "0.0478",
    "19": "0.0418",
    "20": "0.0359",
}


def gauge_in_inches(text: str) -> str | None:
    """0.1196 in for 11 ga. None for a text that is no gauge."""
    gauge = _GAUGE.fullmatch(single_spaced(text))
    if not gauge:
        return None
    if gauge[1] not in _INCHES:
        raise Refusal(
            said(
                "not_a_gauge", "{typed} is not a gauge from 3 to 20; give the thickness in mm or in", typed=quote(text)
            )
        )
    return f"{_INCHES[gauge[1]]} in"
