"""Each check's utilisation against the side a, with the other dimensions as chosen."""

from collections.abc import Sequence

import numpy as np

from calcs.core import trace
from calcs.core.units import at_most
from calcs.model import keys
from calcs.model.support import Support
from calcs.sizing.grid import standard_sides
from calcs.states.governing import sweeps
from calcs.states.sweep import NO_RATIO, Array

MOST_POINTS = 200


def chart(supports: Sequence[Support]) -> trace.Chart:
    support = supports[0]
    side = keys.SIDES[support.shape][0]
    chosen = support.bearing[side].value
    values = np.union1d(standard_sides(support, MOST_POINTS), [chosen])
    worst = np.zeros(values.size)
    curves: dict[str, Array] = {}
    for sweep, highest in (pair for each in supports for pair in sweeps(each, {side: values})):
        worst = np.maximum(worst, highest(sweep.run()))
        for check, utilisation in sweep.utilisations.items():
            curves[check] = np.maximum(curves.get(check, np.zeros(values.size)), highest(utilisation))
    in_scope = np.isfinite(worst)
    return {
        "side": side,
        "values": values.tolist(),
        "utilisations": {
            check: [
                round(u, 4) if inside and u < NO_RATIO else None
                for u, inside in zip(curve.tolist(), in_scope, strict=True)
            ]
            for check, curve in curves.items()
        },
        "passes": at_most(worst, 1.0).tolist(),
    }
