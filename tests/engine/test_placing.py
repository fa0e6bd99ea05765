"""Where the pads of one type lie on seats that differ."""

import pytest

from tests.fixings.kit import SEAT, plain
from tests.kit import support, trace_of
from tests.states.kit import PAD


@pytest.mark.parametrize(
    ("length", "width", "least"),
    [
        # The type's distances take 150 + 70 + 20 = 240 mm by 300 + 2 · 60 = 420 mm.
        (240, 420, (70, 60)),
        (239, 420, (40, 60)),
        (240, 419, (70, 30)),
        (220, 380, (40, 30)),
    ],
)
def test_a_seat_keeps_its_own_distances_where_it_lacks_room_for_its_types(length, width, least):
    seats = {"wide": {"front": "70 mm", "side": "60 mm"}, "tight": {"length": f"{length} mm", "width": f"{width} mm"}}
    loads = {"F_Ed": "500 kN", "alpha": "5 ‰", "u": "2 mm"}
    rows = [support("s70", PAD, loads, id=name, type="K", seat=SEAT | seat) for name, seat in seats.items()]
    wide, tight = trace_of(*rows, types={"K": {}})["supports"]
    (front, side), place = least, tight["hand_over"]["place"]
    spare = length - 150 - front - 20
    assert tight["verdict"] == "pass"
    assert plain(wide["hand_over"]["place"]["least"]) == {"front": 70, "back": 20, "side": 60}
    assert plain(place["least"]) == {"front": front, "back": 20, "side": side}
    assert plain(place["distances"]) == {"front": front + spare / 2, "back": 20 + spare / 2, "side": (width - 300) / 2}
