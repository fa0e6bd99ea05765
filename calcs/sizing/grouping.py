"""Groups the `auto` supports that have no type into a few bearings, for the least total volume."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import count

import numpy as np

from calcs.core import trace
from calcs.core.units import at_most
from calcs.errors import InputError
from calcs.methods import METHODS
from calcs.model.project import MaxTypes, Project
from calcs.model.support import Support, likeness
from calcs.sizing import location
from calcs.sizing.grid import Grid, Size, format_grid, takes_formats
from calcs.sizing.size import Search, search
from calcs.sizing.trial import Trial, on_every_combination, settled
from calcs.states.governing import sweeps
from calcs.states.sweep import Array, Emphasis, worst_utilisations
from calcs.text.fields import as_compared
from calcs.text.problems import listed

_LITRE = 1e6
# The totals go from the least number of types that can serve to this many more.
_SHOWN = 8


@dataclass
class _Row:
    """A support, and which of its family's candidates serve it on the combinations that were tried so far."""

    trial: Trial
    emphasis: Emphasis
    eligible: Array
    serves: Array


def _pieces(support: Support) -> float:
    """A strip's volume is per millimetre. Without a length it counts as a metre."""
    if support.shape != "strip":
        return support.quantity
    return support.quantity * (support.length.value if support.length else 1000)


class _Family:
    """Supports that can share a bearing, and their candidates from the least up."""

    def __init__(self, grid: Grid) -> None:
        self.grid, self.rows = grid, list[_Row]()
        a, height = (grid.flat(v)[grid.eligible] for v in (next(iter(grid.dimensions.values())), grid.height))
        self.order = grid.eligible[np.lexsort((a, np.round(height, 6), grid.volume[grid.eligible]))]
        self.sizes = grid.take(self.order)

    def served(self, row: _Row) -> Array:
        return np.asarray(
            row.eligible & np.isfinite(worst_utilisations([row.trial.support], self.sizes, 1.0, row.emphasis))
        )

    def corrects(self, columns: Array) -> bool:
        """Holds these candidates against every combination. Returns whether any row had to be corrected."""
        sizes, corrected = self.grid.take(self.order[columns]), False
        for row in (row for row in self.rows if row.trial.support.reactions):
            worst = [highest(sweep.run()) for sweep, highest in sweeps(row.trial.support, sizes, row.emphasis)]
            wrong = columns[row.serves[columns] & ~at_most(np.max(worst, axis=0), 1.0)]
            if wrong.size:
                for column in wrong:
                    row.trial.learns_from(self.grid.size(self.order[column]))
                row.serves &= self.served(row)
                row.serves[wrong], corrected = False, True
        return corrected


def _alone(supports: Sequence[Support]) -> tuple[Size | None, Search]:
    grid, choice = (found := search(supports)).chosen
    return choice and grid.size(choice.candidate), found


class _Table:
    """What each candidate would cost each support, without the candidates that are never worth taking."""

    def __init__(self, families: Sequence[_Family]) -> None:
        self.rows = [row for family in families for row in family.rows]
        self.columns: list[tuple[_Family, int]] = []
        self.volumes: list[float] = []
        blocks = []
        for family in families:
            serves = np.array([row.serves for row in family.rows])
            kept = location.undominated(serves)
            volumes = family.grid.volume[family.order[kept]]
            litres = np.outer([_pieces(row.trial.support) for row in family.rows], volumes) / _LITRE
            self.volumes += list(volumes)
            blocks.append(np.where(serves[:, kept], litres, np.inf))
            self.columns += [(family, int(column)) for column in kept]
        self.costs = np.full((len(self.rows), len(self.columns)), np.inf)
        top = left = 0
        for block in blocks:
            self.costs[top : top + len(block), left : left + block.shape[1]] = block
            top, left = top + len(block), left + block.shape[1]
        self.fewest, self.fewest_is_proved = location.fewest(self.costs)
        self.each_its_own = location.cheapest(self.costs)

    def opened(self, numbers: Iterable[int]) -> dict[int, location.Opened]:
        found, start = {}, self.fewest
        for most in (most for most in sorted(numbers) if most >= self.fewest.size):
            found[most] = location.open_best(
                self.costs, most, self.each_its_own if most >= self.each_its_own.size else start
            )
            start = found[most].columns
        return found

    def groups(self, columns: Array) -> list[list[Support]]:
        """By rising volume."""
        columns = np.array(sorted(columns, key=lambda column: (self.volumes[column], column)))
        taken = self.costs[:, columns].argmin(axis=1)
        return [[self.rows[row].trial.support for row in np.flatnonzero(taken == at)] for at in np.unique(taken)]


class Grouper:
    def __init__(self, supports: Iterable[Support]) -> None:
        """A support for which no size passes stays out, and fails on its own."""
        families: dict[str, _Family] = {}
        for support in sorted(supports, key=lambda support: support.id):
            if support.type or "auto" not in support.free.values():
                continue
            trial = Trial(support)
            found = settled([trial], _alone)
            grid, choice = found.chosen
            if choice is None:
                continue
            # Beside a given side, a format must also reach the support's own cut size.
            own, grid = grid, format_grid(grid.supports) if grid is found.formats else grid
            fitted = [np.unique(grid.dimensions[key]).tolist() for key, word in support.free.items() if word == "max"]
            alike = likeness(support, METHODS[support.method]), as_compared(dict(support.criteria)), grid.shape, fitted
            if (key := trace.digest(*alike, bool(found.standard))) not in families:
                families[key] = _Family(grid)
            family = families[key]
            family.rows.append(row := _Row(trial, choice.emphasis, np.isin(family.order, own.eligible), np.empty(0)))
            row.serves = family.served(row)
        self.families = list(families.values())

    def _solved(self, most: int | None) -> tuple[_Table, dict[int, location.Opened]]:
        while True:
            table = _Table(self.families)
            least, needless = table.fewest.size, table.each_its_own.size
            numbers = {*range(least, least + _SHOWN), *(range(most - 1, most + 2) if most else ())}
            opened = table.opened({min(number, needless) for number in numbers})
            used = [table.columns[c] for c in np.unique(np.concatenate([each.columns for each in opened.values()]))]
            taken = {family: np.array([column for of, column in used if of is family]) for family in self.families}
            if not sum(family.corrects(columns) for family, columns in taken.items()):
                return table, opened

    def solve(self, most: int | None) -> tuple[_Table, dict[int, location.Opened]]:
        """Where so few types need sizes that raise a reservation, those are taken too."""
        table, opened = self._solved(most)
        if most is None or most >= table.fewest.size:
            return table, opened
        for family in self.families:
            for row in family.rows:
                row.emphasis = row.emphasis._replace(avoided=frozenset())
                row.serves = family.served(row)
        return self._solved(most)


def _totals(table: _Table, opened: dict[int, location.Opened]) -> tuple[list[trace.Total], trace.Total]:
    least = round(float(table.costs.min(axis=1).sum()), 6)
    totals: list[trace.Total] = [
        {"types": number, "volume": round(each.cost, 6), "bound": round(each.bound, 6)}
        for number, each in opened.items()
    ]
    return totals, {"types": table.each_its_own.size, "volume": least, "bound": least}


def totals(project: Project) -> tuple[list[trace.Total], trace.Total] | None:
    """The total volume against the number of types, and with each support on its own bearing."""
    grouper = Grouper(project.supports)
    return _totals(*grouper.solve(project.max_types and project.max_types.most)) if grouper.families else None


def _binds(support: Support, key: str) -> bool:
    return takes_formats(support) if key == "formats" else bool(support.criteria[key].value < 1)


def _too_few(most: int, table: _Table, families: int) -> str:
    if table.fewest_is_proved:
        text = f"{most} cannot serve these supports; the least number of types that can is {table.fewest.size}"
    else:
        text = f"the search reached its limit with no way for {most} to serve these supports; {table.fewest.size} can"
    if families > 1:
        text += ". Only supports with the same method, fixed dimensions (as a max side is) and criteria can share one"
    rules = {key for row in table.rows for key in ("formats", "max_utilisation") if _binds(row.trial.support, key)}
    if rules:
        text += f". That is within the criteria's {listed(sorted(rules), 'and')}"
    return text


def _as_sized(groups: list[list[Support]]) -> tuple[list[list[Support]], float]:
    """The groups by their own sizing, which the rule on formats beside a given side can take past the solver's size."""
    by_size: dict[tuple[float, str], list[Support]] = {}
    for group in groups:
        originals = [replace(support, cases=()) if support.reactions else support for support in group]
        grid, choice = on_every_combination(originals, _alone)[1].chosen
        assert choice is not None
        alike = likeness(group[0], METHODS[group[0].method]), grid.size(choice.candidate)
        by_size.setdefault((float(grid.volume[choice.candidate]), trace.digest(*alike)), []).extend(group)
    total = sum(volume * _pieces(support) for (volume, _), group in by_size.items() for support in group)
    return [by_size[key] for key in sorted(by_size)], round(total / _LITRE, 6)


def grouped(project: Project, limit: MaxTypes) -> Project:
    """With the types T1, T2 and so on. Each is then sized as any other type is, which gives the same bearing."""
    grouper = Grouper(project.supports)
    if not grouper.families:
        text = "warning: nothing to group; it takes supports that have no type, an auto bearing, and a size that passes"
        return replace(project, warnings=(*project.warnings, limit.place + text))
    table, opened = grouper.solve(limit.most)
    if limit.most < table.fewest.size:
        raise InputError(limit.place + _too_few(limit.most, table, len(grouper.families)))
    groups = table.groups(opened[min(limit.most, table.each_its_own.size)].columns)
    by_number, unlimited = _totals(table, opened)
    if any(takes_formats(row.trial.support) or row.emphasis.eased for row in table.rows):
        groups, volume = _as_sized(groups)
        chosen = next(total for total in by_number if total["types"] == min(limit.most, table.each_its_own.size))
        chosen["volume"], chosen["bound"] = volume, min(volume, chosen["bound"])
    free_names = (f"T{number}" for number in count(1) if f"t{number}" not in limit.names_in_use)
    named = dict(zip(free_names, groups, strict=False))
    types = {support.id: name for name, group in named.items() for support in group}
    return replace(
        project,
        supports=tuple(replace(support, type=types.get(support.id, support.type)) for support in project.supports),
        grouping={"max_types": limit.most, "names": list(named), "totals": by_number, "unlimited": unlimited},
    )
