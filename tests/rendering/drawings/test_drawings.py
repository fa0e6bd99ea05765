import re
from itertools import combinations
from random import Random

import pytest

from calcs.rendering.drawings.bearing import draw
from calcs.rendering.fonts.metrics import width
from calcs.wording.theme import Theme
from calcs.wording.voice import Voice
from tests.kit import LANGUAGES, support, trace_of
from tests.samples import SEATS

SIZE = 2.7
TEXT = re.compile(r'<text (?:x="(.+?)" y="(.+?)"|transform="translate\((.+?) (.+?)\) rotate\(-90\)")[^>]*>(.*?)</text>')


def boxes(svg):
    for x, y, upright_x, upright_y, text in TEXT.findall(svg):
        length = width(text) * SIZE
        if x:
            yield text, (float(x), float(y) - 0.72 * SIZE, float(x) + length, float(y) + 0.2 * SIZE)
        else:
            yield (
                text,
                (
                    float(upright_x) - 0.72 * SIZE,
                    float(upright_y) - length,
                    float(upright_x) + 0.2 * SIZE,
                    float(upright_y),
                ),
            )


def drawn(chance, number):
    def side():
        return round(50 * 14 ** chance.random(), chance.choice((-1, 0, 1)))

    a, b, shape = side(), side(), chance.choice(["rectangle"] * 4 + ["strip", "round"])
    plan = {"rectangle": {"a": a, "b": b}, "strip": {"a": a}, "round": {"diameter": a}}[shape]
    bearing = {"shape": shape, "t": "10 mm"} | {key: f"{value} mm" for key, value in plan.items()}
    room = {
        key: f"{size * chance.choice((0.7, 1, 1.2, 3)) + chance.uniform(0, 150):.1f} mm"
        for key, size in (("length", a), ("width", b))
    }
    seat = room | chance.choice(SEATS) | {"kind": chance.choice(("corbel", "column"))}
    entry = support("s70", bearing, {"F_Ed": "200 kN" + "/m" * (shape == "strip")}, id=f"S{number}")
    return entry | ({"seat": seat} if number % 5 else {})


@pytest.mark.parametrize("language", LANGUAGES)
def test_texts_never_touch_scales_are_usual_and_dimensions_whole(language):
    chance, voice = Random(language), Voice(Theme.load(), language)
    for entry in trace_of(*(drawn(chance, number) for number in range(200)))["supports"]:
        svg = draw([entry], voice)[0]
        found, height = list(boxes(svg)), float(re.search('height="(.+?)mm"', svg)[1])
        assert len(found) >= 6
        for (first, one), (second, other) in combinations(found, 2):
            apart = one[2] < other[0] or other[2] < one[0] or one[3] < other[1] or other[3] < one[1]
            assert apart, (first, second, entry["input"])
        assert all(box[0] >= 0 and box[1] >= 0 and box[2] <= 174 and box[3] <= height for _, box in found), entry[
            "input"
        ]
        assert not any(re.search("[0-9][.,][0-9]", text) for text, _ in found)
        assert {int(scale) for scale in re.findall(" 1:([0-9]+)", svg)} <= {1, 2, 5, 10, 20, 50, 100}


def test_a_required_distance_is_rounded_up():
    seat = {"length": "300 mm", "width": "500 mm", "front": "45.2 mm", "side": "30 mm"}
    assert "≥ 46<" in draw(trace_of(support(seat=seat))["supports"], Voice(Theme.load(), "en"))[0]


@pytest.mark.parametrize("layers", range(4, 8))
def test_the_section_of_a_tall_bearing_stays_on_the_paper(layers):
    bearing = {"a": "120 mm", "b": "120 mm", "layers": layers, "t_layer": "8 mm", "t_plate": "2.5 mm"}
    entry = trace_of(support("en-1337", bearing, {"F_Ed": "300 kN", "F_perm": "200 kN"}))["supports"][0]
    svg = draw([entry], Voice(Theme.load(), "en"))[0]
    downs = [float(y) for y in re.findall("[ML][-0-9.]+ ([-0-9.]+)", svg)]
    assert 0 <= min(downs) < max(downs) <= float(re.search('height="(.+?)mm"', svg)[1]) - 4
