"""The sources that steps and checks cite, and an engineer's confirmation of one."""

from collections.abc import Iterable

from calcs.core import trace

# What `rules_confirmed` calls a source, and its name in a reference.
CONFIRMABLE = {
    "s70": "Calenberg S 70",
    "type-z": "Calenberg Type Z",
    "nbr-9062": "NBR 9062:2017",
    "el-debs": "El Debs (2017)",
    "neoprex": "NEOPREX",
    "en-1337": "EN 1337-3:2005",
    "aashto-a": "AASHTO LRFD",
    "aashto-b": "AASHTO LRFD",
    "en-1990": "EN 1990",
    "en-1990-nl": "NEN-EN 1990",
    "cte": "CTE DB-SE",
    "en-1992": "EN 1992-1-1",
    "nbr-6118": "NBR 6118",
    "setra": "Sétra",
}
# Each is one article of a source, so it says nothing of a note under the other.
ONE_ARTICLE = ("aashto-a", "aashto-b")


def cited_in(cases: Iterable[trace.Case]) -> list[str]:
    """In the order of their first use."""
    references: dict[str | None, None] = {}
    for case in cases:
        references |= dict.fromkeys(step["reference"] for step in case["steps"])
        references |= dict.fromkeys(check["reference"] for check in case["checks"])
    return list(dict.fromkeys(reference.partition(", ")[0] for reference in references if reference))


def is_confirmed(source: str, support: trace.Support) -> bool:
    return any(message["confirmed"]["source"] == source for message in support["messages"] if "confirmed" in message)
