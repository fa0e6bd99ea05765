"""A revision keeps what was ordered."""

import json
import random
from collections import Counter

import pytest

import calcs
from calcs.core.trace import dumps, printed_name
from calcs.review.documents import open_record
from tests.kit import ROOT, message_ids, run, trace_of, write_project

AUTO = {"a": "auto", "b": "auto", "t": "auto"}
COARSE = {"step": "25 mm", "max_side": "500 mm"}


def row(name, force, **more):
    loads = {"F_Ed": f"{force} kN", "F_min": f"{force // 2} kN", "alpha": "5 ‰", "u": "2 mm"}
    return {"id": name, "method": "s70", "bearing": AUTO, "loads": loads, "criteria": COARSE} | more


class Job:
    """Each revision supersedes the trace of the one before."""

    def __init__(self, folder, **top):
        self.folder, self.top, self.issued = folder, top, []

    def issue(self, *rows, project=(), **top):
        revision = "ABCDEFG"[len(self.issued)]
        details = {"number": "1", "revision": revision} | dict(project)
        if self.issued:
            details["supersedes"] = self.issued[-1].name
        loaded = calcs.load(write_project(self.folder / "job.yaml", *rows, project=details, **self.top | top))
        self.warnings = "\n".join(loaded.warnings)
        whole = calcs.calculate(loaded, suggest=False).trace
        self.issued.append(self.folder / f"{revision}.json")
        self.issued[-1].write_text(dumps(whole), encoding="utf-8")
        return whole

    def verifies(self):
        result = run("verify", self.issued[-1])
        return result.out.splitlines()[0].endswith("consistent.") or pytest.fail(result.out + result.err)


def size(support):
    return tuple(support["bearing"][key]["value"] for key in "abt")


def plan(whole):
    return {support["id"]: (printed_name(support), size(support)) for support in whole["supports"]}


def on(support, typed):
    """The support's row with that size typed."""
    return support | {"bearing": {key: f"{value} mm" for key, value in zip("abt", typed, strict=True)}}


ROWS = [row("A", 300), row("B", 320), row("C", 900), row("D", 950)]


def test_the_three_rules_in_turn(tmp_path):
    job = Job(tmp_path, max_types=2)
    first = plan(job.issue(*ROWS))
    assert [name for name, _ in first.values()] == ["T1", "T1", "T2", "T2"]
    second = job.issue(row("A", 250), row("B", 800), row("C", 700), row("D", 2000), row("E", 280))
    assert "need 3 bearings and not 2" in job.warnings
    now = plan(second)
    assert [now[name] for name in "ABCE"] == [first[name] for name in "ACCA"]
    assert now["D"][0] == "T3"
    assert [support["kept"] for support in second["supports"]] == [True, False, True, False, False]
    assert [(line["names"], line["ordered"], line["now"]) for line in second["changes"]["order"]] == [
        (["T1"], 2, 2),
        (["T2"], 2, 2),
        (["T3"], 0, 1),
    ]
    assert job.verifies()
    assert "2 of 5 supports keep their earlier bearing" in run("check", tmp_path / "job.yaml").out


def test_a_type_that_fell_out_of_use_is_taken_again_and_its_number_is_never_given_twice(tmp_path):
    job = Job(tmp_path, max_types=3)
    first = plan(job.issue(row("A", 300), row("C", 900)))
    job.issue(row("A", 300))
    third = job.issue(row("A", 300), row("X", 850), row("Y", 2000))
    assert (plan(third)["X"], plan(third)["Y"][0]) == (first["C"], "T3")
    assert [entry["revision"] for entry in third["changes"]["history"]] == ["A", "B"]


def test_without_max_types_each_keeps_its_own_or_is_sized_alone(tmp_path):
    job = Job(tmp_path)
    first = plan(job.issue(*ROWS))
    second = job.issue(row("A", 250), row("B", 800), row("N", 700, was="C"), criteria={"max_utilisation": 0.5})
    alone = plan(trace_of(row("B", 800), criteria={"max_utilisation": 0.5}))
    assert plan(second) == {"A": first["A"], "B": alone["B"], "N": ("N", first["C"][1])}
    assert [second["changes"][key] for key in ("renamed", "added", "removed")] == [{"N": "C"}, [], ["D"]]
    assert job.verifies()


def test_a_swap_of_names_counts_once(tmp_path):
    job, swapped = Job(tmp_path), [row("C", 300, was="A"), row("A", 900, was="C")]
    job.issue(row("A", 300), row("C", 900))
    assert job.issue(*swapped)["changes"]["renamed"] == {"C": "A", "A": "C"}
    third = job.issue(*swapped)
    assert (third["changes"]["renamed"], third["changes"]["changed"]) == ({}, {})


def test_a_was_that_is_amiss(tmp_path):
    job = Job(tmp_path)
    job.issue(*ROWS)
    job.issue(row("N", 300, was="Z"))
    assert '"N" was "Z", which that submission lacks' in job.warnings
    with pytest.raises(calcs.InputError, match='"M" was "N" already'):
        job.issue(row("M", 300, was="N"), row("O", 300, was="N"))


def test_a_named_type_is_kept_or_sized_anew_as_a_whole(tmp_path):
    job = Job(tmp_path, types={"Edge": {"supports": "*"}})
    first = plan(job.issue(row("A", 900), row("B", 700)))
    assert plan(job.issue(row("A", 750), row("B", 700))) == first
    third = plan(job.issue(row("A", 750), row("B", 1400)))
    assert third["A"] == third["B"] == ("Edge (rev. C)", plan(trace_of(row("B", 1400)))["B"][1])
    assert job.verifies()
    assert plan(job.issue(row("A", 750), row("B", 1300))) == third
    assert plan(job.issue(on(row("A", 750), (300, 300, 15))))["A"][0] == "Edge (rev. E)"
    assert plan(job.issue(on(row("A", 750), first["A"][1])))["A"] == first["A"]


def test_a_type_of_the_programs_that_the_user_takes_over(tmp_path):
    job = Job(tmp_path, max_types=2)
    first = plan(job.issue(*ROWS))
    second = plan(job.issue(on(ROWS[0], (150, 150, 15)), *ROWS[1:], types={"T1": {"supports": "A"}}))
    assert (second["A"][0], second["B"]) == ("T1 (rev. B)", ("T3", first["B"][1]))
    assert job.verifies()


def nbr(**more):
    loads = {"N_g": "100 kN", "N_q": "30 kN", "theta_g": "0.002 rad"}
    return {"id": "A", "method": "nbr-9062", "bearing": AUTO, "loads": loads} | more


@pytest.mark.parametrize(
    "change",
    [
        {"criteria": {"shore": 70}},
        {"bearing": AUTO | {"a": "105 mm"}},
        {"bearing": AUTO | {"holes": 1, "hole_diameter": "5 mm"}},
        {"bearing": {"a": "auto", "b": "auto", "layers": "auto"}},
    ],
)
def test_another_bearing_is_not_kept(tmp_path, change):
    job, light = Job(tmp_path), {"loads": {"N_g": "80 kN", "N_q": "20 kN", "theta_g": "0.002 rad"}}
    job.issue(nbr(), nbr(id="B"))
    changed, lighter = job.issue(nbr(**change | light), nbr(id="B", **light))["supports"]
    assert (changed["kept"], lighter["kept"], lighter["sizing"]["outcome"]) == (False, True, "kept")
    assert changed["bearing"] == trace_of(nbr(**change | light))["supports"][0]["bearing"]


def test_a_kept_type_may_hold_supports_that_are_now_sized_otherwise(tmp_path):
    job = Job(tmp_path, max_types=1)
    first = plan(job.issue(*ROWS[2:]))
    typed = row("C", 800, bearing=AUTO | {"a": f"{first['C'][1][0]} mm"})
    assert plan(job.issue(typed, row("D", 950, criteria=COARSE | {"max_utilisation": 0.5}))) == first
    assert job.verifies()


def test_a_support_that_failed_has_nothing_ordered(tmp_path):
    job = Job(tmp_path)
    job.issue(on(row("A", 5000), (200, 200, 15)))
    second = job.issue(row("A", 300))
    assert size(second["supports"][0]) != (200, 200, 15)
    assert [(line["ordered"], line["now"]) for line in second["changes"]["order"]] == [(0, 1)]


def test_the_earlier_types_outlast_a_revision_in_which_all_fail(tmp_path):
    job = Job(tmp_path, max_types=1)
    first = plan(job.issue(row("A", 900)))
    job.issue(row("A", 90000))
    assert plan(job.issue(row("A", 800))) == first


def test_a_type_keeps_its_name_and_is_joined_by_those_with_its_readings(tmp_path):
    def read(name, force, c_s):
        return row(name, force, bearing=AUTO | {"t": "15 mm", "c_s": f"{c_s} kN/mm"})

    job, rest = Job(tmp_path, max_types=1), [read("B", 800, 1), read("C", 800, 1)]
    job.issue(read("A", 900, 1), *rest)
    second = job.issue(read("A", 850, 2), *rest)
    assert [support["type"] for support in second["supports"]] == ["T2", "T1", "T1"]
    third = job.issue(read("A", 850, 2), *rest, read("D", 700, 2), read("E", 700, 3))["supports"]
    assert [support["type"] for support in third] == ["T2", "T1", "T1", "T2", "T3"]
    assert third[-1]["sizing"]["outcome"] == "earlier"


def test_a_bearing_in_use_serves_a_new_support_under_another_method(tmp_path):
    job, heavy = Job(tmp_path, max_types=1), nbr(loads=nbr()["loads"] | {"N_g": "150 kN"})
    first = plan(job.issue(heavy))
    assert plan(job.issue(heavy, nbr(id="B", method="el-debs"))) == first | {"B": ("T2", first["A"][1])}
    assert not job.warnings
    assert job.verifies()


def test_that_no_size_keeps_the_reserve_is_said_of_a_kept_type_too(tmp_path):
    job, asked = Job(tmp_path, max_types=1), COARSE | {"max_side": "250 mm", "max_utilisation": 0.5}
    job.issue(row("A", 1000, criteria=asked))
    rows = [row("A", 900), row("B", 1000, criteria=asked)]
    for _ in range(2):
        kept, new = job.issue(*rows)["supports"]
        assert (kept["type"], new["type"]) == ("T1", "T1")
        assert "reserve_not_kept" in message_ids(new)


def test_keep_bearings_no_regroups_and_still_keeps_the_ledger(tmp_path):
    job, lighter = Job(tmp_path, max_types=2), [row("A", 150), *ROWS[2:]]
    job.issue(*ROWS)
    second = job.issue(*lighter, project={"keep_bearings": "no"})
    fresh = plan(trace_of(*lighter, max_types=2))
    assert plan(second) == fresh | {"A": ("T1 (rev. B)", fresh["A"][1])}
    assert [(line["ordered"], line["now"]) for line in second["changes"]["order"]] == [(2, 0), (2, 2), (0, 1)]
    assert job.verifies()


def test_another_jobs_submission(tmp_path):
    job = Job(tmp_path)
    job.issue(row("A", 900), project={"name": "Hall"})
    assert job.issue(row("A", 800), project={"name": "Shed"})["supports"][0]["kept"]
    assert 'the project name "Hall"' in job.warnings
    third = job.issue(row("A", 700), project={"name": "Shed", "number": "2"})
    assert 'the project number "1", so no bearing is kept' in job.warnings
    assert plan(third) == plan(trace_of(row("A", 700)))
    assert [line["ordered"] for line in third["changes"]["order"]] == [0]


@pytest.mark.parametrize(
    "tamper",
    [
        lambda whole: whole["changes"]["order"][0].update(now=1),
        lambda whole: whole["changes"]["order"][0].update(ordered=0),
        lambda whole: whole["supports"][0].update(type_revision="B"),
    ],
)
def test_verify_holds_the_ledger_against_the_supports(tmp_path, tamper):
    job = Job(tmp_path, max_types=2)
    job.issue(*ROWS)
    whole = json.loads(dumps(job.issue(*ROWS)))
    tamper(whole)
    job.issued[-1].write_text(dumps(whole), encoding="utf-8")
    assert "NOT CONSISTENT" in run("verify", job.issued[-1]).out


@pytest.mark.parametrize("earlier", ["0.1.0/trace.json", "0.2.0/submission.pdf", "0.2.0-revised/revision.pdf"])
def test_a_released_submission_can_be_superseded(tmp_path, earlier):
    path = ROOT / "tests/released" / earlier
    old = open_record(path).trace
    rows = [{key: value for key, value in support["input"].items() if key != "type"} for support in old["supports"]]
    project = write_project(tmp_path / "job.yaml", *rows, project=old["project"] | {"supersedes": str(path)})
    whole = calcs.calculate(calcs.load(project), suggest=False).trace
    pairs = [(then, now) for then, now in zip(old["supports"], whole["supports"], strict=True) if now["kept"]]
    assert pairs
    assert all(then["bearing"] == now["bearing"] for then, now in pairs)
    passed = sum(support["quantity"] for support in old["supports"] if support["verdict"] == "pass")
    assert sum(line["ordered"] for line in whole["changes"]["order"]) == passed


@pytest.mark.parametrize("seed", range(6))
def test_the_laws_of_revisions(tmp_path, seed):
    chance = random.Random(seed)
    job = Job(tmp_path, **({"max_types": 3} if seed % 3 else {}), types={"Edge": {"supports": ["S0", "S1"]}})
    forces = {f"S{number}": chance.randint(200, 1500) for number in range(8)}
    counts = {f"S{number}": chance.randint(1, 9) for number in range(20)}
    before, bought, named = {}, Counter(), {}
    for revision in range(3):
        rows = [row(name, force, quantity=counts[name]) for name, force in forces.items()]
        whole = job.issue(*rows)
        now = plan(whole)
        # Each is checked in full, as if its size had been typed.
        typed = trace_of(*(on(each, now[each["id"]][1]) for each in rows))["supports"]
        assert [s["utilisation"] for s in typed] == [s["utilisation"] for s in whole["supports"]]
        # One that still passes is not replaced, but in a named type that another outgrew.
        old = [on(each, before[each["id"]][1]) for each in rows[2:] if each["id"] in before]
        for support in trace_of(*old)["supports"] if old else ():
            assert (now[support["id"]] == before[support["id"]]) == (support["verdict"] == "pass")
        for support in whole["supports"]:
            if support["type"]:
                assert named.setdefault(printed_name(support), size(support)) == size(support)
        needed = Counter()
        for name, (_, dimensions) in now.items():
            needed[dimensions] += counts[name]
        if revision:
            order = {size(line): (line["ordered"], line["now"]) for line in whole["changes"]["order"]}
            assert order == {each: (bought[each], needed[each]) for each in bought | needed}
        bought |= needed
        before = now
        forces = {name: round(force * chance.uniform(0.8, 1.25)) for name, force in forces.items()}
        del forces[f"S{2 + revision}"]
        forces[f"S{10 + revision}"] = chance.randint(200, 2000)
    assert job.verifies()
    again = job.issue(*rows)
    assert plan(again) == now
    assert [again["changes"][key] for key in ("added", "removed", "changed")] == [[], [], {}]
    assert all(support["kept"] for support in again["supports"])
