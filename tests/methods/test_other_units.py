"""The units and the signs in which a support is typed change nothing."""

import pytest

from tests.methods.jobs import FORCES, ROTATIONS, utilisations
from tests.methods.sound import NBR_PLAIN, S70, SOUND

# For lengths, forces and rotations: a unit, and how many mm, kN or mrad it is.
SYSTEMS = {
    "technical": (("cm", 10), ("tf", 9.80665), ("rad", 1000)),
    "base": (("m", 1000), ("N", 0.001), ("%", 10)),
    "large": (("m", 1000), ("MN", 1000), ("deg", 17.453292519943295)),
}


def converted(part, system, per_length=False):
    length, force, rotation = SYSTEMS[system]

    def convert(key, value):
        unit, size = force if key in FORCES else rotation if key in ROTATIONS else length
        return f"{value / size:.14f} {unit}{'/m' if per_length and key in FORCES else ''}"

    return {key: value if key in ("shape", "layers") else convert(key, value) for key, value in part.items()}


@pytest.mark.parametrize("system", SYSTEMS)
@pytest.mark.parametrize("name", SOUND)
def test_the_same_bearing_in_other_units(name, system):
    job = SOUND[name]
    loads = converted(job.loads, system, per_length="shape" in job.bearing)
    entry = job._replace(bearing=converted(job.bearing, system), loads=loads).entry()
    assert entry["verdict"] == "pass"
    assert utilisations(entry) == pytest.approx(job.expected()[0], rel=1e-9)


@pytest.mark.parametrize(
    ("force", "u", "verdict"), [("1.2432", "0.78", "pass"), ("1.2433", "0.78", "fail"), ("1.2432", "0.781", "fail")]
)
def test_a_limit_stays_where_it_is_in_other_units(force, u, verdict):
    job = S70.but(a="0.16 m", b="37 cm", t="0.015 m", F_Ed=f"{force} MN", u=f"{u} cm")
    assert job.entry()["verdict"] == verdict


def test_a_criterion_in_technical_units():
    entry = NBR_PLAIN.under(G="10 kgf/cm²").entry()
    assert utilisations(entry) == pytest.approx(NBR_PLAIN.under(G=0.980665).expected()[0])


def test_actions_of_opposite_sign_do_not_cancel():
    entry = NBR_PLAIN.but(H_g=6, u_g=-1, H_q=-4, theta_g=2, theta_q=-1).entry()
    assert utilisations(entry) == pytest.approx(NBR_PLAIN.but(u_g=1).expected()[0])
