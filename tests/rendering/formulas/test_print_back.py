"""A reviewer with a calculator gets each printed result from the printed operands."""

import html
import math
import re

import pytest

from calcs.rendering.formulas.line import FormulaWriter
from calcs.wording import glyphs
from calcs.wording.numbers import Numbers, rounded
from calcs.wording.theme import Theme
from calcs.wording.voice import Voice
from tests.kit import calculated, trace_of
from tests.samples import random_supports, with_reactions

THEME = Theme.load()
# In newtons and millimetres.
INCH, KIP = 25.4, 4448.2216152605
UNITS = {
    **{"mm": 1, "cm": 10, "mm²": 1, "cm²": 100, "mm²/m": 1e-3, "cm²/m": 0.1, "rad": 1, "‰": 1e-3, "‰·mm": 1e-3},
    **{"‰·cm": 1e-2, "kN": 1e3, "kN/m": 1, "kN/mm": 1e3, "MPa": 1, "N/mm²": 1, "tf": 9806.65, "tf/m": 9.80665},
    **{"tf/cm": 980.665, "kgf/cm²": 0.0980665, "": 1, "K": 1, "/K": 1},
    **{"kN·m²": 1e9, "tf·m²": 9.80665e9, "kN·m²/m": 1e6, "tf·m²/m": 9.80665e6},
    **{"in": INCH, "in²": INCH**2, "in²/ft": INCH / 12, "‰·in": INCH / 1000, "°F": 5 / 9, "/°F": 9 / 5},
    **{"kip": KIP, "kip/ft": KIP / 12 / INCH, "kip/in": KIP / INCH, "ksi": KIP / INCH**2},
    **{"kN/m²": 1e-3, "tf/m²": 9.80665e-3, "kip/ft²": KIP / (12 * INCH) ** 2},
    **{"kip·in²": KIP * INCH**2, "kip·in²/ft": KIP * INCH / 12},
}
UNIT = "|".join(sorted(map(re.escape, filter(None, UNITS)), key=len, reverse=True))
QUANTITY = re.compile(rf"(−?[0-9]+(?:\.([0-9]+))?)(?: ({UNIT}))?")


def linear(markup):
    """A printed line as one would read it out, with a decimal point."""
    text = re.sub(r'<span class="fraction"><span class="over">(.*?)</span>(.*?)</span>', r"((\1)/(\2))", _roots(markup))
    return " ".join(html.unescape(text).translate(glyphs.PLAIN).replace(",", ".").replace(";", ",").split())


def _roots(markup):
    return re.sub(r'√<span class="root">(.*?)</span>', r"sqrt(\1)", markup)


def calculator(text):
    text = QUANTITY.sub(lambda found: f"({found[1]}*{UNITS[found[3] or '']})", text)
    text = text.replace("·", "*").replace("−", "-").replace("²", "**2").replace("π", "pi")
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text)
    return eval(text, {"sqrt": math.sqrt, "tan": math.tan, "pi": math.pi})


def assert_follows(operands, result):
    _, decimals, unit = QUANTITY.fullmatch(result).groups()
    last_digit = 10 ** -len(decimals or "") * UNITS[unit or ""]
    assert abs(calculator(operands) - calculator(result)) <= last_digit * 1.000001, f"{operands} = {result}"


@pytest.mark.parametrize("units", ["si", "technical", "us"])
@pytest.mark.parametrize("seed", range(5))
def test_the_printed_numbers_give_the_printed_result(seed, units):
    voice, compared = Voice(THEME, "pt", units), 0
    supports = with_reactions(seed) if seed > 2 else random_supports(seed, each=3)
    for case in (case for entry in trace_of(*supports)["supports"] for case in entry["cases"]):
        writer = FormulaWriter(case, voice, str)
        for step in (step for step in case["steps"] if step["formula"]):
            line, _, governing = re.sub(r" \[.*\]$", "", linear(writer.step(step))).partition(" → ")
            if governing:
                line, sign, cap = re.fullmatch(r"(.*) ([<>=]) (.*)", line).groups()
                pair = [calculator(line.rpartition(" = ")[2]), calculator(cap)]
                assert sign == ("<" if pair[0] < pair[1] else ">" if pair[0] > pair[1] else "=")
                choose = min if step["formula"].startswith("min") else max
                assert calculator(governing.partition(" = ")[2]) == choose(pair)
            *forms, result = line.split(" = ")[1:]
            for form in forms[1:]:
                assert_follows(form, result)
                compared += 1
            assert not any(QUANTITY.fullmatch(form) and form == result for form in forms)
        for check in (check for check in case["checks"] if not writer.steps[check["demand"]].get("absent")):
            for terms in ((), *([check["also"]] if "also" in check else ())):
                line = linear(" ".join(run.html for run in writer.compared(check, terms)))
                present, sign, bound = re.fullmatch(r".* = (.*) ([≤>≥<]) .* = (.*)", line).groups()
                demand, limit = (present, bound) if sign in "≤>" else (bound, present)
                assert (calculator(demand) > calculator(limit)) == (sign in "<>") == (check["verdict"] == "fail")
                assert_follows(f"({demand})/({limit})", Numbers().utilisation(check["utilisation"]))
    assert compared > 600


def printed(entry, name, language="en"):
    (case,) = entry["cases"]
    writer = FormulaWriter(case, Voice(THEME, language), str)
    if check := next((check for check in case["checks"] if check["id"] == name), None):
        return html.unescape(writer.comparison(check)).translate(glyphs.PLAIN)
    return html.unescape(writer.given(writer.steps[name])).translate(glyphs.PLAIN)


def test_a_narrow_failure_prints_as_one():
    entry = calculated(loads={"F_Ed": "1243.2001 kN", "alpha": "26.094 ‰"})
    assert (
        printed(entry, "compression")
        == "σE,d = 21.000002 N/mm² > σR,d = 21 N/mm²\nFE,d = 1243.2001 kN > FR,d = 1243.2 kN"
    )
    assert printed(entry, "rotation") == "αtot = 40.0003 ‰ > αmax = 40 ‰"
    assert Numbers(",").utilisation(entry["utilisation"]) == "1,01"


def test_inputs_keep_their_digits_and_a_converted_one_shows_both_units():
    entry = calculated(loads={"F_Ed": "123456 N", "u": "6.20 mm", "alpha": "−0.5°"})
    assert printed(entry, "u", "es") == "u = 6,20 mm"
    assert printed(entry, "u", "es-MX") == "u = 6.20 mm"
    assert printed(entry, "F_Ed") == "FE,d = 123456 N = 123.456 kN"
    assert printed(entry, "alpha") == "α = |−0.5°| = 8.7266 ‰"


@pytest.mark.parametrize(("value", "digits"), [(0.35 * 33, "11.6"), (11.25, "11.3"), (-0.04, "0.0"), (2.449, "2.4")])
def test_rounding_is_half_up_with_no_minus_zero(value, digits):
    assert rounded(value, 1) == digits


def test_movements_that_cancel_print_as_zero():
    reactions = {"G": {"F": "200 kN", "u": "-0.3 mm"}, "P": {"u": "0.1 mm"}, "SH": {"u": "0.2 mm"}}
    pad = {"id": "A", "method": "nbr-9062", "bearing": {"a": "180 mm", "b": "300 mm", "t": "10 mm"}}
    actions = {"G": "permanent", "P": "permanent", "SH": "permanent"}
    (entry,) = trace_of(pad | {"reactions": reactions}, actions=actions)["supports"]
    assert 0 < next(step["value"] for step in entry["cases"][0]["steps"] if step["id"] == "u_g") < 1e-15
    assert printed(entry, "friction_g").startswith("Hg,tot = 0 kN ≤ ")
