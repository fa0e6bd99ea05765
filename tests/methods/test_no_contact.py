"""A displacement that leaves no contact area fails with that reason, and with no ratio that could pass."""

import pytest

from tests.kit import message_ids
from tests.methods.jobs import entries, failing, utilisations
from tests.methods.sound import EL_DEBS, EN_LAMINATED, EN_PLAIN, NBR_LAMINATED, NBR_PLAIN, NEOPREX_LAMINATED

NO_FORCES = {"H_g": None, "H_q": None}
DISPLACED = {"friction_g", "friction", "lift_off_g", "lift_off"}
ON_A_R = {"strain", "plates", "stability", "friction", "min_stress"}
# The support, the displacement that takes exactly all of the area, and the checks that are then left without a ratio.
SLID_OFF = {
    "nbr plain": (NBR_PLAIN.but(**NO_FORCES), "u_g", 150, {"min_stress"}),
    "nbr plain, displaced": (
        NBR_PLAIN.but(**NO_FORCES).under(stress_area="displaced"),
        "u_g",
        150,
        {"min_stress", *DISPLACED},
    ),
    "nbr laminated": (NBR_LAMINATED.but(**NO_FORCES), "u_g", 192, {"plates"}),
    "el-debs, displaced": (EL_DEBS.but(**NO_FORCES).under(stress_area="displaced"), "u_g", 150, DISPLACED),
    "neoprex": (NEOPREX_LAMINATED.but(**NO_FORCES), "u_q", 128, ON_A_R),
    "en plain": (EN_PLAIN, "u", 120, {"friction", "min_stress"}),
    "en laminated": (EN_LAMINATED.but(u_b=None), "u", 192, ON_A_R),
    "en laminated, both ways": (EN_LAMINATED.but(u_b=146), "u", 96, ON_A_R),
}


def assert_no_contact(entry, void):
    assert (entry["verdict"], entry["utilisation"]) == ("fail", None)
    assert "no_contact" in message_ids(entry)
    assert void <= failing(entry)
    assert {utilisations(entry)[check] for check in void} == {None}
    assert all(utilisation is None or utilisation >= 0 for utilisation in utilisations(entry).values())


@pytest.mark.parametrize("times", [1, 1.5], ids=["exactly none", "less than none"])
@pytest.mark.parametrize("name", SLID_OFF)
def test_no_contact_area(name, times):
    job, key, displacement, void = SLID_OFF[name]
    assert_no_contact(job.but(**{key: times * displacement}).entry(), void)


@pytest.mark.parametrize("name", SLID_OFF)
def test_a_sliver_of_contact_still_has_its_ratios(name):
    job, key, displacement, _ = SLID_OFF[name]
    job = job.but(**{key: displacement - 1})
    entry = job.entry()
    assert entry["verdict"] == "fail"
    assert "no_contact" not in message_ids(entry)
    assert utilisations(entry) == pytest.approx(job.expected()[0])


@pytest.mark.parametrize(
    "jobs",
    [
        [EN_PLAIN.but(u=12 * tenths, u_b=200 - 20 * tenths) for tenths in range(1, 10)],
        [NBR_PLAIN.but(**NO_FORCES, a=a, u_g=a, t=t).under(G=0.9) for a in range(100, 250, 10) for t in (11, 13, 17)],
    ],
    ids=["en-1337", "nbr-9062"],
)
def test_rounding_in_floats_does_not_turn_no_area_into_some(jobs):
    # 1 − 0.7 − 0.3 is 6e-17 in floats. On such an area the stress is vast, and so min_stress would hold.
    for entry in entries(jobs):
        assert_no_contact(entry, {"min_stress"})
