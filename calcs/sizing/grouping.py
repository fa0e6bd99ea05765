"""Groups the `auto` supports that have no type into a few bearings, for the least total volume."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

import numpy as np

from calcs.core import trace
from calcs.core.articles import article
from calcs.core.said import followed, listed, said
from calcs.core.units import at_most
from calcs.errors import InputError
from calcs.model import keys
from calcs.model.project import MaxTypes, Project
from calcs.model.support import Support
from calcs.sizing import location
from calcs.sizing.assigning import LITRE, by_note, least, likeness_of, litres, own_size, pieces, volume, with_assigned
from calcs.sizing.grid import Grid, Size, format_grid, takes_formats, with_size
from calcs.sizing.made import article_of, materials
from calcs.sizing.trial import Trial, settled
from calcs.states.governing import worst_in_any_state
from calcs.states.sweep import Array, Emphasis, worst_utilisations
from calcs.states.verdict import written_bearing
from calcs.text.problems import error_at, warning_at

# The totals go from the least number of types that can serve to this many more.
_SHOWN = 8


@dataclass
class _Row:
    """A support, and which of its family's candidates serve it on the combinations that were tried so far."""

    support: Support
    trial: Trial
    emphasis: Emphasis
    eligible: Array
    serves: Array


class _Family:
    """Supports that have the same candidates, and those from the least up."""

    def __init__(self, grid: Grid) -> None:
        self.grid, self.rows = grid, list[_Row]()
        a, height = (grid.flat(v)[grid.eligible] for v in (next(iter(grid.dimensions.values())), grid.height))
        rank = np.lexsort((a, np.round(height, 6), grid.volume[grid.eligible]))
        self.order, self.heights = grid.eligible[rank], height[rank]
        self.sizes = grid.take(self.order)

    def served(self, row: _Row) -> Array:
        return np.asarray(
            row.eligible & np.isfinite(worst_utilisations([row.trial.support], self.sizes, 1.0, row.emphasis))
        )

    def corrects(self, columns: Array) -> bool:
        """Holds these candidates against every combination. Returns whether any row had to be corrected."""
        sizes, corrected = self.grid.take(self.order[columns]), False
        for row in (row for row in self.rows if row.trial.support.reactions):
            worst = worst_in_any_state(row.trial.support, sizes, row.emphasis)
            wrong = columns[row.serves[columns] & ~at_most(worst, 1.0)]
            if wrong.size:
                for column in wrong:
                    row.trial.learns_from(self.grid.size(self.order[column]))
                row.serves &= self.served(row)
                row.serves[wrong], corrected = False, True
        return corrected


class _Pool:
    """Families whose bearings differ in size alone, and all their candidates from the least up, each once."""

    def __init__(self, families: Sequence[_Family]) -> None:
        self.families, self.keys = families, list(families[0].sizes)
        self.rows = [row for family in families for row in family.rows]
        # A line for each candidate: its volume, its height, and its dimensions.
        lines = [
            np.column_stack(
                [family.grid.volume[family.order], family.heights, *(family.sizes[key] for key in self.keys)]
            )
            for family in families
        ]
        self.lines, places = lines[0], np.arange(len(lines[0]))
        if len(families) > 1:
            self.lines, places = np.unique(np.concatenate(lines).round(9), axis=0, return_inverse=True)
        # For each family, where its candidates stand among all.
        self.places = np.split(places.ravel(), np.cumsum([len(each) for each in lines])[:-1])

    def size(self, candidate: int) -> Size:
        return dict(zip(self.keys, self.lines[candidate, 2:].tolist(), strict=True))

    def serves(self) -> Array:
        blocks = []
        for family, places in zip(self.families, self.places, strict=True):
            block = np.zeros((len(family.rows), len(self.lines)), bool)
            block[:, places] = [row.serves for row in family.rows]
            blocks.append(block)
        return np.concatenate(blocks)

    def corrects(self, candidates: list[int]) -> bool:
        corrected = False
        for family, places in zip(self.families, self.places, strict=True):
            own = np.flatnonzero(np.isin(places, candidates))
            corrected |= bool(own.size) and family.corrects(own)
        return corrected


class _Table:
    """What each candidate would cost each support, without the candidates that are never worth taking."""

    def __init__(self, pools: Sequence[_Pool]) -> None:
        self.rows = [row for pool in pools for row in pool.rows]
        self.columns: list[tuple[_Pool, int]] = []
        self.volumes: list[float] = []
        blocks = []
        for pool in pools:
            serves = pool.serves()
            kept = location.undominated(serves)
            volumes = pool.lines[kept, 0]
            costs = np.outer([pieces(row.support) for row in pool.rows], volumes) / LITRE
            self.volumes += list(volumes)
            blocks.append(np.where(serves[:, kept], costs, np.inf))
            self.columns += [(pool, int(column)) for column in kept]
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

    def groups(self, columns: Array) -> Iterator[tuple[Size, list[_Row]]]:
        """By rising volume."""
        columns = np.array(sorted(columns, key=lambda column: (self.volumes[column], column)))
        taken = self.costs[:, columns].argmin(axis=1)
        for at in np.unique(taken):
            pool, candidate = self.columns[columns[at]]
            yield pool.size(candidate), [self.rows[row] for row in np.flatnonzero(taken == at)]


def is_groupable(support: Support) -> bool:
    return not support.type and not support.assigned and "auto" in support.free.values()


def _kind(support: Support) -> str:
    """All that the bill says of its bearing, but the size."""
    bearing = {key: value for key, value in written_bearing(support).items() if key not in keys.SIZE_KEYS}
    return article(bearing, materials(support))


class Grouper:
    def __init__(self, supports: Iterable[Support]) -> None:
        """A support for which no size passes stays out, and fails on its own."""
        by_kind: dict[str, dict[object, _Family]] = {}
        for support in sorted(filter(is_groupable, supports), key=lambda support: support.id):
            trial = Trial(support)
            found = settled([trial], least)
            grid, choice = found.chosen
            if choice is None:
                continue
            # Beside a given side, a format must also reach the support's own cut size.
            own, grid = grid, format_grid(grid.supports) if grid is found.formats else grid
            families = by_kind.setdefault(_kind(support), {})
            candidates = (grid.shape, *(np.asarray(v).tobytes() for v in (grid.shapely, *grid.dimensions.values())))
            if candidates not in families:
                families[candidates] = _Family(grid)
            family = families[candidates]
            row = _Row(support, trial, choice.emphasis, np.isin(family.order, own.eligible), np.empty(0))
            row.serves = family.served(row)
            family.rows.append(row)
        self.families = [family for families in by_kind.values() for family in families.values()]
        self.pools = [_Pool(list(families.values())) for families in by_kind.values()]

    def _solved(self, most: int | None) -> tuple[_Table, dict[int, location.Opened]]:
        while True:
            table = _Table(self.pools)
            fewest, needless = table.fewest.size, table.each_its_own.size
            numbers = {*range(fewest, fewest + _SHOWN), *(range(most - 1, most + 2) if most else ())}
            opened = table.opened({min(number, needless) for number in numbers})
            used = [table.columns[c] for c in np.unique(np.concatenate([each.columns for each in opened.values()]))]
            if not sum(pool.corrects([column for of, column in used if of is pool]) for pool in self.pools):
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
    lowest = round(float(table.costs.min(axis=1).sum()), 6)
    totals: list[trace.Total] = [
        {"types": number, "volume": round(each.cost, 6), "bound": round(each.bound, 6)}
        for number, each in opened.items()
    ]
    return totals, {"types": table.each_its_own.size, "volume": lowest, "bound": lowest}


def totals(project: Project) -> tuple[list[trace.Total], trace.Total] | None:
    """The total volume against the number of types, and with each support on its own bearing."""
    grouper = Grouper(project.supports)
    return _totals(*grouper.solve(project.max_types and project.max_types.most)) if grouper.families else None


def _binds(support: Support, key: str) -> bool:
    return takes_formats(support) if key == "formats" else bool(support.criteria[key].value < 1)


def _too_few(most: int, table: _Table) -> str:
    if table.fewest_is_proved:
        text = said(
            "too_few_types",
            "{most} cannot serve these supports; the least number of types that can is {fewest}",
            most=most,
            fewest=table.fewest.size,
        )
    else:
        text = said(
            "no_grouping_found",
            "the search reached its limit with no way for {most} to serve these supports; {fewest} can",
            most=most,
            fewest=table.fewest.size,
        )
    if len({likeness_of(row.support) for row in table.rows}) > 1 or any(
        "max" in row.support.free.values() for row in table.rows
    ):
        rule = said(
            "only_alike_share",
            "Only supports with the same product, rubber, holes and fixed dimensions (as a max side is) share one",
        )
        text = followed(text, ". ", rule)
    rules = {key for row in table.rows for key in ("formats", "max_utilisation") if _binds(row.trial.support, key)}
    if rules:
        text = followed(
            text,
            ". ",
            said("within_criteria", "That is within the criteria's {rules}", rules=listed(sorted(rules), "and")),
        )
    return text


def _has_own_rules(row: _Row) -> bool:
    """The rules on formats and on a reserve that cannot be kept can take a group past the solver's size."""
    return takes_formats(row.support) or bool(row.emphasis.eased)


def _as_sized(table: _Table, columns: Array) -> list[tuple[Size, list[Support]]]:
    """The supports of each type, by rising volume. Two types have one bearing where their methods differ."""
    by_bearing: dict[str, tuple[Size, list[_Row]]] = {}
    for size, rows in table.groups(columns):
        supports = [row.support for row in rows]
        if any(map(_has_own_rules, rows)) and len(set(map(likeness_of, supports))) == 1:
            size = own_size(supports) or size
        by_bearing.setdefault(article_of(with_size(supports[0], size)), (size, []))[1].extend(rows)
    types = []
    for size, rows in sorted(by_bearing.values(), key=lambda group: volume(group[1][0].support, group[0])):
        supports = [row.support for row in rows]
        is_searched_alike = len(set(map(likeness_of, supports))) == 1 and "max" not in supports[0].free.values()
        for sharing in by_note(supports):
            types.append((size, sharing if is_searched_alike else with_assigned(sharing, size, "shared")))
    return types


def further_types(supports: Iterable[Support], allowed: int) -> list[tuple[Size, list[Support]]]:
    """At most so many bearings, or else the fewest that serve."""
    grouper = Grouper(supports)
    if not grouper.families:
        return []
    table, opened = grouper.solve(allowed if allowed > 0 else None)
    return _as_sized(table, opened[min(max(allowed, table.fewest.size), table.each_its_own.size)].columns)


def type_names(first: int, in_use: frozenset[str]) -> Iterator[str]:
    return (f"T{number}" for number in count(first) if f"t{number}" not in in_use)


def grouped(project: Project, limit: MaxTypes) -> Project:
    """With the types T1, T2 and so on. Each is then sized as any other type is, which gives the same bearing."""
    grouper = Grouper(project.supports)
    if not grouper.families:
        text = said(
            "nothing_to_group",
            "nothing to group; it takes supports that have no type, an auto bearing, and a size that passes",
        )
        return replace(project, warnings=(*project.warnings, warning_at(limit.place, text)))
    table, opened = grouper.solve(limit.most)
    if limit.most < table.fewest.size:
        raise InputError(error_at(limit.place, _too_few(limit.most, table)))
    number = min(limit.most, table.each_its_own.size)
    types = _as_sized(table, opened[number].columns)
    by_number, unlimited = _totals(table, opened)
    if any(map(_has_own_rules, table.rows)):
        chosen = next(total for total in by_number if total["types"] == number)
        chosen["volume"] = round(sum(litres(supports, size) for size, supports in types), 6)
        chosen["bound"] = min(chosen["volume"], chosen["bound"])
    named = dict(zip(type_names(1, project.names_in_use), (supports for _, supports in types), strict=False))
    typed = {support.id: replace(support, type=name) for name, supports in named.items() for support in supports}
    return replace(
        project,
        supports=tuple(typed.get(support.id, support) for support in project.supports),
        grouping={"max_types": limit.most, "names": list(named), "totals": by_number, "unlimited": unlimited},
    )
