"""What a bearing passes on to the concrete, for whoever designs that."""

import math
from collections.abc import Iterable

from calcs.core import trace
from calcs.core.calculation import Calculation
from calcs.methods.method import HandOver

_SPLITTING = ("Z_a", "Z_b", "A_s_a", "A_s_b")


def _measures(calc: Calculation) -> dict[str, trace.Measure]:
    values = [(name, given.value, given.unit) for name, given in calc.inputs.items()]
    values += [(step.id, step.value, step.unit) for step in calc.steps if not step.void or step.id in calc.inputs]
    return {name: {"value": value, "unit": unit} for name, value, unit in values if math.isfinite(value)}


def hand_over(steps: HandOver, calculations: Iterable[Calculation]) -> trace.HandOver:
    found: dict[str, list[trace.Measure]] = {key: [] for key in ("greatest", "least", "horizontal", *_SPLITTING)}
    cases = list(map(_measures, calculations))
    for own in cases:
        if all(name in own for name in steps.greatest):
            total = sum(own[name]["value"] for name in steps.greatest)
            found["greatest"].append({"value": total, "unit": own[steps.greatest[0]]["unit"]})
        found["least"] += [own[name] for name in (*steps.least, *steps.lightest) if name in own][:1]
        found["horizontal"] += [own[name] for name in steps.horizontal if name in own][:1]
        for name in _SPLITTING:
            found[name] += [own[name]] if name in own else []
    if not any(name in own for own in cases for name in steps.least):
        del found["least"]
    if any(own[name]["value"] for own in cases for name in steps.beyond_horizontal if name in own):
        del found["horizontal"]
    values = {
        key: (min if key == "least" else max)(each, key=lambda m: m["value"]) for key, each in found.items() if each
    }
    return {"level": steps.level, "values": values}
