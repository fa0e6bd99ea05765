"""A type's size and the best grouping, against exhaustive search."""

from concurrent.futures import ThreadPoolExecutor
from itertools import combinations
from random import Random

import highspy
import numpy as np
import pytest

import calcs
from calcs.sizing import location
from tests.kit import report, run, support, trace_of, write_project
from tests.methods.jobs import Job, plain_bearing
from tests.sizing.exhaustive import candidates, rank, reservations

FREE = dict.fromkeys("abt", "auto")
GRID = {"step": 40, "max_side": 400}


def jobs(seed, count, method="s70", spread=(250, 900)):
    chance = Random(seed)

    def loads():
        F, tilt, u = round(chance.uniform(*spread)), chance.randint(2, 16), chance.randint(1, 7)
        if method == "s70":
            return {"F_Ed": F, "F_min": round(F * chance.uniform(0.25, 0.5)), "alpha": tilt, "u": u}
        return {"N_g": F / 5, "N_q": F / 20, "theta_g": tilt / 10, "u_g": u / 2}

    return [Job(method, FREE, loads(), GRID) for _ in range(count)]


def typed(found, **more):
    return [support(**job.as_typed(), id=f"S{n}", quantity=1 + n % 3, **more) for n, job in enumerate(found)]


def serving(found):
    """Each candidate by rank, with the supports that pass on it with no reservation."""
    sizes = sorted(candidates(found[0]), key=rank)
    placed = [[job._replace(bearing=size.bearing) for job in found] for size in sizes]
    return [
        (row[0], {n for n, job in enumerate(row) if job.should_pass() and not any(reservations(job))}) for row in placed
    ]


def volume(whole):
    return sum(s["quantity"] * np.prod(list(plain_bearing(s["bearing"]).values())) for s in whole["supports"]) / 1e6


@pytest.mark.parametrize("method", ["s70", "nbr-9062"])
@pytest.mark.parametrize("seed", range(4))
def test_a_types_size_is_the_least_that_passes_for_all_on_all_their_seats(seed, method):
    found = jobs(seed, 4, method, (500, 700))
    found = [job.on(length=300 - 20 * n, width=420 + 10 * n, front=30, side=30) for n, job in enumerate(found)]
    best = next(size for size, served in serving(found) if len(served) == len(found))
    for entry in trace_of(*typed(found, type="K"), types={"K": {}})["supports"]:
        assert (entry["type"], entry["verdict"], plain_bearing(entry["bearing"])) == ("K", "pass", best.bearing)


@pytest.mark.parametrize(("method", "seed"), [("s70", 0), ("s70", 1), ("s70", 2), ("nbr-9062", 3)])
def test_the_grouping_has_the_least_volume_and_every_support_passes(method, seed):
    found = jobs(seed, 9, method)
    useful = {frozenset(served): rank(size)[0] for size, served in reversed(serving(found)) if served}

    def total(chosen):
        costs = (min((useful[each] for each in chosen if n in each), default=np.inf) for n in range(len(found)))
        return sum((1 + n % 3) * cost for n, cost in enumerate(costs)) / 1e6

    for most in (2, 3):
        whole = trace_of(*typed(found), max_types=most)
        assert volume(whole) == pytest.approx(min(map(total, combinations(useful, most))))
        assert whole["grouping"]["totals"][most - whole["grouping"]["totals"][0]["types"]]["volume"] == pytest.approx(
            volume(whole)
        )
        sizes = {
            entry["type"]: rank(found[0]._replace(bearing=plain_bearing(entry["bearing"])))
            for entry in whole["supports"]
        }
        assert sorted(sizes, key=sizes.get) == ["T1", "T2", "T3"][:most]
        for job, entry in zip(found, whole["supports"], strict=True):
            assert job._replace(bearing=plain_bearing(entry["bearing"])).should_pass()


@pytest.mark.parametrize("seed", range(12))
def test_the_solver_against_every_choice(seed):
    chance = np.random.default_rng(seed)
    costs = np.where(
        chance.random((14, 18)) < 0.45, np.outer(chance.integers(1, 5, 14), np.sort(chance.uniform(1, 3, 18))), np.inf
    )
    cover, proved = location.fewest(costs)
    assert proved
    totals = {n: min(costs[:, list(c)].min(axis=1).sum() for c in combinations(range(18), n)) for n in (1, 2, 3, 4)}
    assert cover.size == min(n for n, total in totals.items() if total < np.inf)
    opened = location.open_best(costs, 4, cover)
    assert (opened.cost, opened.bound) == pytest.approx((totals[4], totals[4]))


def hard_costs():
    """Its best three columns are not among the most promising, so only the proving pass finds them."""
    chance = np.random.default_rng(4)
    costs = np.where(chance.random((24, 50)) < 0.4, np.sort(chance.uniform(1, 3, 50)), np.inf)
    triples = np.array(list(combinations(range(50), 3)))
    return costs, costs[:, triples].min(axis=2).sum(axis=0).min()


def test_the_proving_pass_finds_what_the_first_pass_misses():
    costs, least = hard_costs()
    opened = location.open_best(costs, 3, location.fewest(costs).columns)
    assert (opened.cost, opened.bound) == pytest.approx((least, least))


@pytest.mark.parametrize(("limit", "value"), [("_MOST_COLUMNS", 1), ("_MOST_NODES", 0)])
def test_a_large_job_that_is_not_proved_says_how_far_off_it_can_be(monkeypatch, limit, value):
    costs, least = hard_costs()
    start = location.fewest(costs).columns
    monkeypatch.setattr(location, "EXACT_ROWS", 10)
    monkeypatch.setattr(location, limit, value)
    opened = location.open_best(costs, 3, start)
    assert opened.bound < least < opened.cost


def test_a_search_that_reached_its_limit_claims_no_least(monkeypatch, tmp_path):
    for limit, value in {"EXACT_ROWS": 0, "_ROUNDS": 1, "_MOST_COLUMNS": 0}.items():
        monkeypatch.setattr(location, limit, value)
    monkeypatch.setattr(location, "_among", lambda costs, columns, *_: location.Choice(columns[:0], proved=False))
    path = write_project(tmp_path / "job.yaml", *typed(jobs(0, 9)), max_types=2)
    assert "% above the best grouping" in run("types", path).out
    page = (report(path, "--format", "html")[1] / "index.en.html").read_text(encoding="utf-8")
    assert "This grouping is at most" in page


def test_the_search_for_the_fewest_types_has_a_limit(monkeypatch):
    costs, _ = hard_costs()
    monkeypatch.setattr(location, "_MOST_NODES", 0)
    columns, proved = location.fewest(costs)
    assert (np.isfinite(costs[:, columns]).any(axis=1).all(), proved) == (True, False)


def test_a_number_of_types_that_is_not_proved_is_not_called_the_least(monkeypatch):
    monkeypatch.setattr(location, "fewest", lambda costs: location.Choice(location.cheapest(costs), proved=False))
    with pytest.raises(calcs.InputError, match=r"the search reached its limit with no way for 1 to serve") as error:
        trace_of(*typed(jobs(0, 4)), max_types=1)
    assert "least" not in str(error.value)


def test_a_solver_that_fails_gives_an_error_and_no_grouping(monkeypatch):
    monkeypatch.setattr(highspy.Highs, "run", lambda solver: highspy.HighsStatus.kError)
    with pytest.raises(calcs.CalcsError, match="could not be grouped, as the HiGHS solver answered"):
        trace_of(*typed(jobs(0, 2)), max_types=1)


@pytest.mark.parametrize("host_is_first", [True, False])
def test_a_host_program_uses_highs_with_two_threads(host_is_first):
    def hosts_own_problem():
        solver = highspy.Highs()
        solver.setOptionValue("output_flag", False)
        solver.setOptionValue("threads", 2)
        solver.addVar(0, 1)
        assert solver.run() == highspy.HighsStatus.kOk

    def host():
        if host_is_first:
            hosts_own_problem()
        assert trace_of(*typed(jobs(0, 3)), max_types=2)["grouping"]["names"] == ["T1", "T2"]
        hosts_own_problem()
        highspy.Highs.resetGlobalScheduler(False)

    with ThreadPoolExecutor(1) as fresh_thread:
        fresh_thread.submit(host).result()


@pytest.mark.parametrize(("lengths", "alone"), [((20, 1, 1), 0), ((1, 20, 1), 2)])
def test_a_strip_counts_by_its_length(lengths, alone):
    """Of three strips in two types, the long one keeps its own width."""
    strip = {"shape": "strip", "a": "auto", "t": "15 mm"}
    rows = [
        support("s70", strip | {"length": f"{metres} m"}, {"F_Ed": f"{F} kN/m"}, id=f"S{F}")
        for F, metres in zip((1500, 2200, 3000), lengths, strict=True)
    ]
    whole = trace_of(*rows, max_types=2)
    types = [entry["type"] for entry in whole["supports"]]
    assert types.count(types[alone]) == 1
    widths = [entry["bearing"]["a"]["value"] for entry in whole["supports"]]
    stated = next(total["volume"] for total in whole["grouping"]["totals"] if total["types"] == 2)
    assert stated == pytest.approx(np.dot(widths, lengths) * 15 / 1000)


def test_the_order_of_the_rows_changes_nothing():
    supports = typed(jobs(7, 12))
    first, second = (trace_of(*rows, max_types=3) for rows in (supports, Random(1).sample(supports, 12)))
    assert first["grouping"] == second["grouping"]
    outcomes = [
        {s["id"]: (s["type"], s["bearing"], s["sizing"]) for s in whole["supports"]} for whole in (first, second)
    ]
    assert outcomes[0] == outcomes[1]


def test_every_combination_counts_in_a_grouping():
    """Under el-debs, friction is governed by a combination that has the extreme of no single load."""
    chance, kinds = Random(3), {"G": "permanent", "Q": "offices", "W": "wind", "S": "snow"}

    def reactions():
        G = chance.uniform(60, 140)
        by_action = {
            "G": (G, 0, 1),
            "Q": (0.6 * G, 0.06 * G, 1),
            "W": (-0.3 * G, 0.02 * G, -0.3),
            "S": (0.2 * G, 0.05 * G, 0.4),
        }
        return {
            name: {"F": f"{F:.1f} kN", "H": f"{H:.1f} kN", "alpha": f"{a} mrad"}
            for name, (F, H, a) in by_action.items()
        }

    supports = [{"id": f"S{n}", "method": "el-debs", "bearing": FREE, "reactions": reactions()} for n in range(6)]
    whole = trace_of(*supports, actions=kinds, max_types=3)
    assert {entry["verdict"] for entry in whole["supports"]} == {"pass"}
    assert volume(whole) == pytest.approx(next(t["volume"] for t in whole["grouping"]["totals"] if t["types"] == 3))


@pytest.mark.parametrize("seed", range(6))
def test_the_stated_volume_is_that_of_the_chosen_bearings_under_every_rule(seed):
    chance = Random(seed)
    formats = [{"name": f"F{a}", "a": a, "b": 300} for a in (100, 150, 200, 250)]
    rules = [{"max_utilisation": 0.55}, {"formats": formats}][seed % 2]
    found = [
        job.under(**rules).but(b=300 if seed % 2 else "auto") for job in jobs(chance.random(), 5, spread=(400, 800))
    ]
    whole = trace_of(*typed(found), max_types=3)
    stated = [total["volume"] for total in whole["grouping"]["totals"] if total["types"] <= 3][-1]
    assert stated == pytest.approx(volume(whole))
    assert len({str(entry["bearing"]) for entry in whole["supports"]}) == len(whole["grouping"]["names"])


def test_a_support_that_lifts_off_does_not_spoil_the_nearest_miss_for_the_others():
    rows = [
        {"id": name, "method": "s70", "bearing": FREE, "reactions": {"G": "300 kN", "W": W}}
        for name, W in (("A", "0 kN"), ("B", "-400 kN"))
    ]
    whole = trace_of(
        *rows, types={"K": {"supports": "*"}}, actions={"G": "permanent", "W": "wind"}, combinations="en-1990"
    )
    assert [(entry["verdict"], (entry["utilisation"] or 9) <= 1) for entry in whole["supports"]] == [
        ("fail", True),
        ("fail", False),
    ]


HEAVY, LIGHT = ({"F_Ed": f"{F} kN", "F_min": f"{F / 3} kN", "alpha": "5 ‰", "u": "2 mm"} for F in (1800, 150))


def test_a_type_that_no_size_serves_names_the_supports_and_checks_and_fails_whole():
    rows = [support("s70", FREE, loads, id=name, type="K") for name, loads in (("H", HEAVY), ("L", LIGHT))]
    rows.append(support("s70", FREE, HEAVY | {"F_Ed": "700 kN"}, id="M", type="K"))
    for entry in trace_of(*rows, types={"K": {}})["supports"]:
        assert entry["verdict"] == "fail"
        assert {(u["support"], u["check"]) for u in entry["messages"][0]["conflict"]} == {
            ("H", "compression"),
            ("L", "slip"),
        }


def test_too_few_types_is_an_input_error_that_names_the_least_number(tmp_path):
    rows = [support("s70", FREE, loads, id=name) for name, loads in (("H", HEAVY), ("L", LIGHT))]
    with pytest.raises(calcs.InputError, match=r"job.yaml:3: max_types: 1 cannot .* that can is 2"):
        calcs.load(write_project(tmp_path / "job.yaml", *rows, max_types=1))


def test_only_alike_supports_share_and_names_in_use_are_passed_over():
    rows = [
        support("s70", FREE, HEAVY, id="t1"),
        support("s70", FREE, HEAVY, id="same"),
        support("s70", FREE | {"holes": 1, "hole_diameter": "40 mm"}, HEAVY, id="holed"),
        support("s70", FREE, HEAVY | {"u": "40 mm"}, id="hopeless"),
        support("s70", FREE, LIGHT, id="own", type="T3"),
        support(id="given"),
    ]
    types = [entry["type"] for entry in trace_of(*rows, max_types=2, types={"T3": {}})["supports"]]
    assert types == ["T2", "T2", "T4", None, "T3", None]


def test_calcs_types_prints_what_one_more_type_buys(tmp_path):
    found = typed(jobs(0, 9))
    status, out, _ = run("types", write_project(tmp_path / "job.yaml", *found))
    assert status == 0
    totals = {int(line.split()[0]): float(line.split()[1]) for line in out.splitlines()[1:]}
    assert totals[2] == pytest.approx(volume(trace_of(*found, max_types=2)), abs=0.005)
    assert totals[max(totals)] == pytest.approx(volume(trace_of(*found)), abs=0.005)


def test_max_types_counts_bearings_and_not_methods_or_criteria():
    loads = {"N_g": "100 kN", "N_q": "30 kN", "theta_g": "0.002 rad"}
    auto = {"a": "auto", "b": "auto", "t": "auto"}
    rows = [
        {"id": "A", "method": "nbr-9062", "bearing": auto, "loads": loads},
        {"id": "B", "method": "nbr-9062", "bearing": auto | {"a": "150 mm"}, "loads": loads},
        {"id": "C", "method": "el-debs", "bearing": auto, "loads": loads, "criteria": {"max_utilisation": 0.9}},
    ]
    a, b, c = trace_of(*rows, max_types=1)["supports"]
    assert a["bearing"] == b["bearing"] == c["bearing"]
    assert [(each["type"], each["verdict"]) for each in (a, b, c)] == [("T1", "pass"), ("T1", "pass"), ("T2", "pass")]
    assert c["utilisation"] <= 0.9
