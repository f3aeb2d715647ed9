from itertools import islice

import pytest

from tests.benchmarks.fuzz import PARSERS, cases


@pytest.mark.parametrize("parser", PARSERS)
def test_mutated_files_are_read_or_refused_with_our_own_error(parser, tmp_path):
    outcomes = {outcome for _, outcome in islice(cases(parser, tmp_path, seed=1), 120)}
    assert outcomes - {"slow"} == {"read", "refused"}
