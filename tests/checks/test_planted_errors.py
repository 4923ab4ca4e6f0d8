"""The audit against 100 sheets with one planted error each."""

import pytest

from checks.planting import COLUMNS, trials


@pytest.fixture(scope="module")
def outcomes():
    return list(trials(seed=1))


def test_the_errors_are_spread_over_the_standards(outcomes):
    assert len(outcomes) == 100
    assert len({each.standard for each in outcomes}) >= len(COLUMNS) - 1


def test_every_error_is_flagged_and_no_unchanged_value_is(outcomes):
    assert [each.plant for each in outcomes if not each.flagged or each.flagged - each.changed] == []


def test_the_true_cause_is_among_the_first_three_for_at_least_ninety(outcomes):
    assert sum(each.rank in (1, 2, 3) for each in outcomes) >= 90


def test_correct_sheets_raise_nothing(outcomes):
    assert sum(each.false_alarms for each in outcomes) == 0
