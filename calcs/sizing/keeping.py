"""A revision keeps what was ordered. docs/revisions.md numbers the rules."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from calcs.core import trace
from calcs.core.articles import article
from calcs.core.said import said
from calcs.errors import InputError
from calcs.model.keys import OWN_NAME
from calcs.model.project import Earlier, Had, Project
from calcs.model.support import Support, sharing
from calcs.sizing.assigning import least, litres, note_key, own_size, volume, with_assigned
from calcs.sizing.grid import Size, assigned_size, keeps_what_is_typed, with_size
from calcs.sizing.grouping import further_types, grouped, is_groupable, type_names
from calcs.sizing.made import article_of
from calcs.sizing.size import holds
from calcs.sizing.trial import Trial, settled
from calcs.states.governing import with_governing
from calcs.states.running import run_cases
from calcs.states.verdict import judge
from calcs.text.problems import warning_at


def _agreeing_size(support: Support, had: Had) -> Size | None:
    """The earlier size, if that bearing is what the support asks for today."""
    known = trace.lengths_of(had.bearing) | ({"layers": had.bearing["layers"]} if "layers" in had.bearing else {})
    size = {key: float(known[key]) for key in support.size_keys if key in known}
    if support.method != had.method or not keeps_what_is_typed(support, size):
        return None
    return size if article_of(with_size(support, size)) == article(had.bearing, had.made) else None


def _kept_size(support: Support, had: Had | None) -> Size | None:
    """Rule 1."""
    if not had or not (size := _agreeing_size(support, had)):
        return None
    sized = with_governing(with_size(support, size))
    return size if judge(sized, run_cases(sized))["verdict"] == "pass" else None


def _earlier_type(support: Support, types: Sequence[Had]) -> tuple[Had, Size] | None:
    """Rule 2: the least that is one of the support's own candidates, and meets all that its own search asks."""
    agreeing = [(had, size) for had in types if (size := _agreeing_size(support, had))]
    if not agreeing:
        return None
    grid, choice = settled([Trial(support)], least).chosen
    if choice is None:
        return None
    candidates = grid.take(grid.eligible)
    for had, size in sorted(agreeing, key=lambda pair: volume(support, pair[1])):
        is_candidate = np.all([np.isclose(candidates[key], size[key], rtol=1e-9) for key in size], axis=0).any()
        if is_candidate and holds(support, size, choice.emphasis):
            return had, size
    return None


@dataclass
class _Kept:
    """Supports on one earlier bearing, which can share a note."""

    name: str | None
    size: Size
    why: str
    supports: list[Support] = field(default_factory=list)

    @property
    def article(self) -> str:
        return article_of(with_size(self.supports[0], self.size))


class _Revision:
    def __init__(self, project: Project, earlier: Earlier) -> None:
        self.project, self.earlier = project, earlier
        self.own_types = [Had(n["name"], n["method"], n["bearing"], n["made"]) for n in earlier.names if n["own"]]
        numbers = [int(found[1]) for name in earlier.names if (found := OWN_NAME.fullmatch(name["name"]))]
        self.new_names = type_names(max(numbers, default=0) + 1, project.names_in_use)
        # By id, the supports that get a type or a size here; and the size of each that has one.
        self.supports: dict[str, Support] = {}
        self.sizes: dict[str, Size] = {}
        self.names: list[str] = []
        self.warnings: list[str] = []

    def had(self, support: Support) -> Had | None:
        return self.earlier.had.get(self.earlier.ids.get(support.id, ""))

    def give(self, supports: Iterable[Support], name: str | None, size: Size) -> None:
        for support in supports:
            self.supports[support.id], self.sizes[support.id] = replace(support, type=name), size

    def keep_named(self, supports: list[Support]) -> None:
        """Rule 4. A type with a new name keeps the bearing that all its supports had."""
        had = [each for each in self.earlier.had.values() if each.name == supports[0].type]
        had = had or [own for support in supports if (own := self.had(support))]
        if len({article(each.bearing, each.made) for each in had}) != 1:
            return
        sizes = [_kept_size(support, had[0]) for support in supports]
        if all(sizes) and (size := sizes[0]):
            self.give(with_assigned(supports, size, "kept"), supports[0].type, size)

    def on_earlier_bearings(self, supports: list[Support]) -> list[_Kept]:
        """Rule 1 for all, and then rule 2."""
        found: dict[tuple[str, str, str], _Kept] = {}

        def add(support: Support, had: Had, size: Size, why: str) -> None:
            # With no type's name, each support stays alone.
            key = had.name or "", article(had.bearing, had.made) if had.name else support.id, note_key(support)
            found.setdefault(key, _Kept(had.name, size, why)).supports.append(support)

        left = []
        for support in supports:
            if (had := self.had(support)) and (size := _kept_size(support, had)):
                add(support, had, size, "kept")
            else:
                left.append(support)
        for support in left:
            if taken := _earlier_type(support, self.offered(support, found.keys())):
                add(support, *taken, "earlier")
        # Where a type falls into several notes, the first keeps the name.
        return sorted(found.values(), key=lambda kept: (kept.why != "kept", -len(kept.supports)))

    def offered(self, support: Support, in_use: Collection[tuple[str, str, str]]) -> list[Had]:
        """Its own note's types come first. A bearing that stays in use is offered under any method."""
        joinable, others = list[Had](), list[Had]()
        for had in self.own_types:
            notes = [note for *key, note in in_use if key == [had.name, article(had.bearing, had.made)]]
            offer = had._replace(method=support.method) if notes else had
            (joinable if note_key(support) in notes else others).append(offer)
        return joinable + others

    def name(self, kept: _Kept) -> None:
        """The earlier name, unless it now belongs to a support, to the user or to other supports."""
        is_own = any(had.name == kept.name for had in self.own_types)
        name = kept.name
        if name and (name.casefold() in self.project.names_in_use or name in self.names):
            name = next(self.new_names) if is_own else None
        self.names += [name] if name else []
        for together in [kept.supports] if name else [[support] for support in kept.supports]:
            self.give(with_assigned(together, kept.size, kept.why), name, kept.size)

    def group_the_rest(self, supports: list[Support], kept: list[_Kept]) -> None:
        """Rule 3."""
        if not (limit := self.project.max_types):
            return
        bearings = {each.article for each in kept if any(map(is_groupable, each.supports))}
        left = [support for support in supports if support.id not in self.supports]
        for size, together in further_types(left, limit.most - len(bearings)):
            self.names.append(next(self.new_names))
            self.give(together, self.names[-1], size)
            bearings.add(article_of(with_size(together[0], size)))
        if len(bearings) > limit.most:
            text = said(
                "kept_need_more",
                "with the earlier bearings kept, the supports need {count} bearings and not {most}; raise max_types, "
                "or regroup them all with keep_bearings: no",
                count=len(bearings),
                most=limit.most,
            )
            self.warnings.append(warning_at(limit.place, text))

    def run(self) -> None:
        free = [support for support in self.project.supports if support.free and not support.assigned]
        for supports in sharing(support for support in free if support.type):
            self.keep_named(supports)
        untyped = [support for support in free if not support.type]
        kept = self.on_earlier_bearings(untyped)
        for each in kept:
            self.name(each)
        self.group_the_rest(untyped, kept)


def _sizes(supports: Sequence[Support], known: dict[str, Size]) -> dict[str, Size]:
    """Of all that the program sizes, and for which a size passes."""
    sizes = dict(known)
    for together in sharing(support for support in supports if support.free and support.id not in known):
        if size := assigned_size(together[0]) or own_size(together):
            sizes |= {support.id: size for support in together}
    return sizes


def _regrouped(project: Project) -> Project | None:
    """As it would be with no earlier revision. None if so few types cannot serve."""
    try:
        return grouped(project, project.max_types) if project.max_types else project
    except InputError:
        return None


def _plan(supports: Sequence[Support], sizes: dict[str, Size]) -> dict[str, tuple[str | None, str]]:
    return {each.id: (each.type, article_of(with_size(each, sizes[each.id]))) for each in supports if each.id in sizes}


def _litres(supports: Sequence[Support], sizes: dict[str, Size]) -> float:
    sized = sharing(support for support in supports if support.id in sizes)
    return round(sum(litres(together, sizes[together[0].id]) for together in sized), 6)


def revised(project: Project, earlier: Earlier) -> Project:
    revision = _Revision(project, earlier)
    revision.run()
    supports = tuple(revision.supports.get(support.id, support) for support in project.supports)
    kept = replace(project, supports=supports, warnings=(*project.warnings, *revision.warnings))
    if not (fresh := _regrouped(project)):
        return kept
    sizes, fresh_sizes = _sizes(supports, revision.sizes), _sizes(fresh.supports, {})
    volumes: trace.Volumes = {"kept": _litres(supports, sizes), "regrouped": _litres(fresh.supports, fresh_sizes)}
    if _plan(supports, sizes) == _plan(fresh.supports, fresh_sizes):
        return replace(fresh, volumes=volumes)
    if fresh.grouping:
        kept = replace(
            kept,
            grouping=fresh.grouping
            | {"names": sorted(revision.names, key=lambda name: (len(name), name)), "kept": True},
        )
    return replace(kept, volumes=volumes)
