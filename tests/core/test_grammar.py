import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.core.grammar import FormulaError, parse
from calcs.core.terms import Operation, Q, Symbol, pi

leaves = st.sampled_from([Symbol("a"), Symbol("F_Ed"), Q(2), Q(0.6, "MPa"), pi])
terms = st.recursive(
    leaves,
    lambda inner: (
        st.builds(Operation, st.sampled_from(["+", "-", "*", "/", "min", "max"]), inner, inner)
        | st.builds(Operation, st.sampled_from(["sqrt", "tan", "abs"]), inner)
        | inner.map(lambda term: term**2)
    ),
    max_leaves=12,
)


def shape(term):
    return (term.operator, *map(shape, term.operands)) if isinstance(term, Operation) else term.text


@given(terms)
def test_a_formula_reads_back_as_the_same_tree(term):
    assert shape(parse(term.text)) == shape(term)


@pytest.mark.parametrize(
    "text",
    [
        "open('x')",
        "a.real",
        "a[0]",
        "(lambda: 1)()",
        "9 ** 9 ** 9",
        "2 ** a",
        "Q(1, 'furlong')",
        "Q(a, 'mm')",
        "min(a)",
        "min(a, b, key=c)",
        "'a' * 9",
        "1e999",
        "a if b else c",
        "a +",
        "+".join("a" * 400),
        "a" * 4001,
    ],
)
def test_the_grammar_is_closed(text):
    with pytest.raises(FormulaError):
        parse(text)
