"""Typed answers with their truth, which is model-labelled: see `tests/data/README.md`."""

import pytest

from tests.answer_cases import CASES, FITTING_VERDICTS, verdict_on


@pytest.mark.parametrize("case", CASES, ids=[case["kind"] for case in CASES])
def test_each_answer_gets_a_verdict_that_fits_its_truth(case):
    misfits = {
        answer: verdict
        for truth, fitting in FITTING_VERDICTS.items()
        for answer in case.get(truth, [])
        if (verdict := verdict_on(case, answer)) not in fitting
    }
    assert misfits == {}
