"""What a support's bearing is made of."""

from calcs.core import trace
from calcs.core.articles import article
from calcs.methods import METHODS
from calcs.model.support import Support
from calcs.states.verdict import written_bearing


def materials(support: Support) -> trace.Made:
    general = "laminated" if support.laminated else "plain"
    return {
        "product": support.method if METHODS[support.method].is_a_product else general,
        "values": {name: {"value": each.value, "unit": each.unit} for name, each in support.materials.items()},
        "fixed_faces": support.fixing.holds == "pad",
    }


def article_of(sized: Support) -> str:
    return article(written_bearing(sized), materials(sized))
