"""The candidates of a search: every side a, with every side b, with every build-up."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from calcs.core.calculation import Given
from calcs.core.terms import Symbol
from calcs.core.trace import SIZED
from calcs.core.units import TOLERANCE, at_most, same
from calcs.methods import geometry
from calcs.model import keys
from calcs.model.spec import Values
from calcs.model.support import Support, in_order
from calcs.states.sweep import Array, Dimensions, Sweep, load_cases

MAX_CANDIDATES = 5_000_000

# {t}, or {layers, t_layer, t_plate}
Build = dict[str, float]
Size = dict[str, float]


def step_range(support: Support) -> range:
    """The multiples of `step` that lie from `min_side` to `max_side`."""
    step, least, most = (support.criteria[key].value for key in ("step", "min_side", "max_side"))
    return range(math.ceil(least / step * (1 - TOLERANCE)), math.floor(most / step * (1 + TOLERANCE)) + 1)


def standard_sides(support: Support, most: int = MAX_CANDIDATES) -> Array:
    """All of them, or an even selection of about `most`."""
    steps = step_range(support)
    return np.asarray(
        np.round(np.arange(steps.start, steps.stop, len(steps) // (most + 1) + 1) * support.criteria["step"].value, 9)
    )


def unique(builds: Iterable[Build]) -> list[Build]:
    return list({tuple(build.values()): build for build in builds}.values())


def standard_builds(support: Support, fixed: Mapping[str, float]) -> list[Build]:
    """The criteria's build-ups. A thickness in `fixed` picks the laminates that have it, or else replaces theirs."""
    if not support.laminated:
        return unique({"t": t.value} for t in support.criteria["thicknesses"])
    laminates = [{key: given.value for key, given in entry.items()} for entry in support.criteria["laminates"]]
    for key, value in fixed.items():
        matching = [laminate for laminate in laminates if same(laminate[key], value)]
        laminates = [laminate | {key: value} for laminate in matching or laminates]
    return unique(
        {"layers": float(layers), "t_layer": laminate["t_layer"], "t_plate": laminate["t_plate"]}
        for laminate in laminates
        for layers in range(int(laminate["min_layers"]), int(laminate["max_layers"]) + 1)
    )


def given_build(support: Support) -> Build:
    return {key: support.bearing[key].value for key in ("t", *keys.LAMINATE_KEYS) if key in support.bearing}


def builds_to_search(support: Support) -> list[Build]:
    given = given_build(support)
    return standard_builds(support, given) if support.free.keys() & {"t", "layers"} else [given]


def assigned_size(support: Support) -> Size:
    return {key: given.value for key, given in support.assigned.size.items()} if support.assigned else {}


def with_size(support: Support, size: Size) -> Support:
    """The support with its dimensions all known. Those that stay as given keep their place in the file."""
    bearing = dict(support.bearing)
    for key, value in size.items():
        if key not in bearing or bearing[key].value != value:
            unit = "" if key == "layers" else "mm"
            bearing[key] = Given(value, unit, f"{value:.12g} {unit}".rstrip(), SIZED, "bearing")
    return replace(support, bearing=in_order(bearing), free={})


@dataclass(frozen=True)
class Grid:
    """Each dimension is an array that broadcasts to `shape`, so millions of candidates take little room."""

    # They share the bearing.
    supports: Sequence[Support]
    dimensions: Dimensions
    # False for a plan that is not to be chosen.
    shapely: Array | bool = True

    @classmethod
    def of(
        cls, supports: Sequence[Support], sides: Mapping[str, Array], builds: Sequence[Build], paired: bool = False
    ) -> "Grid":
        """Every side with every other; or, if `paired`, the first a with the first b and so on."""
        shapes = ((-1, 1, 1), (-1, 1, 1) if paired else (1, -1, 1))
        dimensions = {key: values.reshape(shape) for (key, values), shape in zip(sides.items(), shapes, strict=False)}
        dimensions |= {key: np.array([build[key] for build in builds]).reshape(1, 1, -1) for key in builds[0]}
        return cls(supports, dimensions)

    def within_aspect(self) -> "Grid":
        a, b, most = self.dimensions["a"], self.dimensions["b"], self.supports[0].criteria["max_aspect"].value
        return replace(self, shapely=at_most(a, most * b) & at_most(b, most * a))

    @cached_property
    def eligible(self) -> Array:
        return np.flatnonzero(self.flat(np.asarray(self.shapely)))

    @cached_property
    def shape(self) -> tuple[int, ...]:
        return np.broadcast_shapes(*(values.shape for values in self.dimensions.values()))

    @property
    def count(self) -> int:
        return math.prod(self.shape)

    @cached_property
    def _measure(self) -> Sweep:
        return Sweep(self.supports[0], self.supports[0].cases[0], self.dimensions)

    @cached_property
    def height(self) -> Array:
        return np.asarray(self._measure.value(geometry.overall_height(self._measure)))

    @cached_property
    def volume(self) -> Array:
        """Rounded, so that binary noise does not break a tie."""
        return self.flat(np.round(self._measure.value(geometry.plan_area(self._measure)) * self.height, 4))

    def flat(self, values: Array) -> Array:
        return np.broadcast_to(values, self.shape).ravel()

    def take(self, indices: Array) -> dict[str, Array]:
        position = np.unravel_index(indices, self.shape)
        return {key: np.broadcast_to(values, self.shape)[position] for key, values in self.dimensions.items()}

    def size(self, index: int) -> Size:
        return {key: float(values[0]) for key, values in self.take(np.array([index])).items()}

    def least(self, indices: Array, rank: Array) -> int:
        """The candidate of least rank; among equals the least in volume, then the lower, then the smaller a."""
        best = indices[rank == rank.min()]
        position = np.unravel_index(best, self.shape)
        a, height = (
            np.broadcast_to(v, self.shape)[position] for v in (next(iter(self.dimensions.values())), self.height)
        )
        return int(best[np.lexsort((a, np.round(height, 6), self.volume[best]))[0]])


def batches(rank: Array, first: int) -> Iterator[Array]:
    """The candidates from the lowest rank up, in growing batches. Equals are never parted."""
    ends = []
    end = first
    while end < rank.size:
        ends.append(end)
        end += min(3 * end, 200_000)
    lower = -np.inf
    for upper in (*(np.partition(rank, ends)[ends] if ends else ()), np.inf):
        batch = np.flatnonzero((rank > lower) & (rank <= upper))
        lower = upper
        if batch.size:
            yield batch


def spare_room(sweep: Sweep, side: str) -> dict[str, Array]:
    """What is left of the seat's length or width, or both, in the directions that a side takes up."""
    rooms = {"a": ("length",), "b": ("width",), "diameter": ("length", "width")}[side]
    return {
        room: sweep.value(Symbol(room) - Symbol(f"{room}_needed")) for room in rooms if sweep.bound(f"{room}_needed")
    }


def fill_seat(grid: Grid) -> Grid:
    """Shrinks each `max` side from the seat's own size to the largest whole millimetre that fits.

    An edge distance can grow with the stress, and so as the bearing shrinks: repeat until none does.
    """
    largest = [key for key, word in grid.supports[0].free.items() if word == "max"]
    while largest:
        everything = grid.take(np.arange(grid.count))
        fitted = {key: everything[key] for key in largest}
        for support, case in load_cases(grid.supports):
            sweep = Sweep(support, case, everything)
            sweep.run()
            for key in largest:
                for spare in spare_room(sweep, key).values():
                    side = np.floor(np.round(everything[key] + spare, 6))
                    fitted[key] = np.maximum(np.minimum(fitted[key], side), 1.0)
        if all(np.array_equal(fitted[key], everything[key]) for key in largest):
            break
        grid = Grid(grid.supports, {**grid.dimensions, **{key: fitted[key].reshape(grid.shape) for key in largest}})
    return grid


def seat_sides(support: Support) -> dict[str, float]:
    """The sides of a bearing that would cover the whole seat."""
    assert support.seat is not None
    length, width = support.seat["length"].value, support.seat.get("width", support.seat["length"]).value
    whole = {"a": length, "b": width, "diameter": min(length, width)}
    return {key: whole[key] for key in keys.SIDES[support.shape]}


def sizing_grid(supports: Sequence[Support]) -> Grid:
    support, sides = supports[0], {}
    for key in keys.SIDES[support.shape]:
        match support.free.get(key):
            case "auto":
                sides[key] = standard_sides(support)
            case "max":
                sides[key] = np.array([min(seat_sides(each)[key] for each in supports)])
            case _:
                sides[key] = np.array([support.bearing[key].value])
    grid = fill_seat(Grid.of(supports, sides, builds_to_search(support)))
    return grid.within_aspect() if support.free.get("a") == support.free.get("b") == "auto" else grid


def _format_fits(entry: Values, build: Build) -> bool:
    """A format with no `layers` is for plain pads."""
    return bool(build.get("layers") == (entry["layers"].value if "layers" in entry else None))


def formats_that_fit(support: Support) -> Array:
    """For each format and each build-up, in the shape of a grid of formats."""
    builds = builds_to_search(support)
    return np.array([[[_format_fits(entry, build) for build in builds]] for entry in support.criteria["formats"]])


def takes_formats(support: Support) -> bool:
    if support.shape != "rectangle" or "auto" not in (support.free.get("a"), support.free.get("b")):
        return False
    return "formats" in support.criteria and bool(formats_that_fit(support).any())


def format_name(support: Support, size: Size) -> str | None:
    for entry in support.criteria["formats"] if takes_formats(support) else ():
        if same(entry["a"].value, size["a"]) and same(entry["b"].value, size["b"]) and _format_fits(entry, size):
            return str(entry["name"])
    return None


def within_tolerance(support: Support, key: str, side: Array | float) -> Array:
    """Whether a format with this side may stand for the side that is given."""
    given, tolerance = support.bearing[key].value, support.criteria[f"tolerance_{key}"].value
    return np.asarray(at_most(side, given + tolerance) & at_most(given, side + tolerance))


def format_grid(supports: Sequence[Support]) -> Grid:
    """Every format, but for those that miss a given side by more than its tolerance."""
    support, formats = supports[0], supports[0].criteria["formats"]
    sides = {key: np.array([entry[key].value for entry in formats]) for key in "ab"}
    grid, fits = Grid.of(supports, sides, builds_to_search(support), paired=True), formats_that_fit(support)
    for key in support.bearing.keys() & {"a", "b"}:
        fits = fits & within_tolerance(support, key, grid.dimensions[key])
    return replace(grid, shapely=fits)


def keeps_what_is_typed(support: Support, size: Size) -> bool:
    """A standard format may miss a given side by its tolerance."""
    if set(size) != set(support.size_keys):
        return False
    for key in size.keys() & support.bearing.keys():
        is_format_side = key in ("a", "b") and format_name(support, size)
        is_as_given = same(size[key], support.bearing[key].value)
        if not (is_as_given or (is_format_side and within_tolerance(support, key, size[key]))):
            return False
    return True
