import pytest

import calcs
from tests.kit import pdf_pages, report, reservations, run, support, trace_of, write_project

PAD = {"a": "150 mm", "b": "250 mm", "t": "10 mm"}
EN = support(
    "en-1337", PAD, {"F_Ed": "120 kN", "F_perm": "120 kN", "alpha": "1 mrad", "u": "2 mm"}, criteria={"alpha_0": 0}
)
NEOPREX = support("neoprex", PAD, {"N_g": "90 kN", "theta_g": "1 mrad", "u_g": "1 mm"})


def confirming(*sources):
    return {"rules_confirmed": [{"source": source, "by": "AB", "date": "2026-03-02"} for source in sources]}


@pytest.mark.parametrize(
    ("sources", "left"),
    [
        (["nbr-9062"], {"reconstruction", "plain_pad_unconfirmed"}),
        (["en-1337"], {"reconstruction"}),
        (["neoprex"], {"plain_pad_unconfirmed"}),
        (["neoprex", "en-1337"], set()),
    ],
)
def test_a_confirmation_clears_the_reservation_on_its_own_source_only(sources, left):
    assert reservations(trace_of(NEOPREX, project=confirming(*sources))["supports"][0]) == left


def test_the_statement_takes_its_place_on_page_one_and_the_annex_still_says_what_was_read(tmp_path):
    result, folder = report(write_project(tmp_path / "job.yaml", EN, project=confirming("en-1337")), "--strict")
    assert result.status == 0
    first, *others = pdf_pages(folder / "notes/A1.en.pdf")
    assert "AB compared the rules used here with their own copy of EN 1337-3, on 2 Mar 2026." in first
    assert "unconfirmed" not in first
    assert all(words in " ".join(others) for words in ("unconfirmed", "makers took its rules", "xcfem/xc"))
    assert "Sources – AB compared the rules" in " ".join(" ".join(others).split())
    assert run("verify", folder / "job.en.pdf").status == 0


def test_it_needs_a_name_and_a_date():
    with pytest.raises(calcs.InputError, match="by and date missing"):
        trace_of(EN, project={"rules_confirmed": [{"source": "en-1337"}]})
