import functools
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms.evaluation import evaluate
from algorithms.methods.protocol import Segment
from algorithms.pairing import pair_by_label


def tier(labels, edges=None):
    edges = np.arange(len(labels) + 1) / 10 if edges is None else edges
    spans = zip(pairwise(edges), labels, strict=True)
    return [Segment(start, end, label.strip("_")) for (start, end), label in spans]


def test_a_tier_scores_perfectly_against_itself():
    scores = evaluate([(tier("_abc_"), tier("_abc_"))])
    assert (scores.cs, scores.bc, scores.g, scores.within[10]) == pytest.approx([100] * 4)
    assert (scores.precision, scores.recall, scores.f1, scores.r_value) == (1, 1, 1, 1)
    assert scores.worst_pairs == ()


def test_shifted_boundaries_give_the_scores_worked_out_on_paper():
    scores = evaluate([(tier("_abc_"), tier("_abc_", [0, 0.105, 0.22, 0.276, 0.44, 0.5]))])
    assert scores.within == {10: 25, 20: 50, 25: 75, 50: 100}
    assert scores.mean_error_ms == pytest.approx(89 / 4)
    assert scores.cs == pytest.approx(100 * (1 - 0.089 / 0.5))
    assert scores.bc == 75
    assert scores.r_value == pytest.approx(1 - (0.5 + 0.5 / 2**0.5) / 2)
    assert scores.worst_pairs[0] == ("c", "", 1, pytest.approx(40))


def test_g_counts_a_replaced_phone_as_missing_and_extra():
    assert evaluate([(tier("kizil"), tier("pizil"))]).g == pytest.approx(100 * 4 / 5)
    assert evaluate([(tier("burnus"), tier("bus"))]).g == pytest.approx(100 * 3 / 4.5)


def test_a_missing_phone_does_not_shift_the_pairing_of_the_rest():
    scores = evaluate([(tier("abcde"), tier("abde", [0, 0.1, 0.3, 0.4, 0.5]))])
    assert (scores.paired_boundaries, scores.within[10]) == (3, 100)
    assert (scores.precision, scores.recall) == (1, 0.75)


def test_tiers_in_different_alphabets_are_paired_by_time():
    scores = evaluate([(tier("abcde"), tier("WXYZ", [0, 0.2, 0.3, 0.4, 0.5]))])
    assert (scores.g, scores.cs) == (0, pytest.approx(80))


def test_an_unlabelled_tier_is_scored_by_its_nearest_boundaries():
    scores = evaluate([(tier("abc"), tier("____", [0, 0.05, 0.1, 0.23, 0.3]))])
    assert scores.g is None
    assert (scores.within[20], scores.within[50]) == (50, 100)
    assert scores.cs == pytest.approx(100 * 0.22 / 0.3)


def test_one_found_boundary_never_counts_for_two():
    scores = evaluate([(tier("abc", [0, 0.1, 0.12, 0.3]), tier("__", [0, 0.11, 0.3]))])
    assert (scores.precision, scores.recall) == (1, 0.5)


def test_silence_labels_gaps_and_decomposed_letters_are_no_difference():
    reference = tier(["h#", "é", "pau", "b"])
    found = [Segment(0, 0.1), Segment(0.1, 0.2, "e\u0301"), Segment(0.3, 0.4, "b ")]
    scores = evaluate([(reference, found)])
    assert (scores.g, scores.cs, scores.f1) == pytest.approx((100, 100, 1))


def test_the_sliver_after_a_last_named_silence_is_no_boundary():
    reference = tier(["a", "h#", ""], [0, 0.1, 0.299, 0.3])
    scores = evaluate([(reference, tier(["a", "h#"], [0, 0.1, 0.3]))])
    assert (scores.cs, scores.recall) == pytest.approx((100, 1))


@pytest.mark.parametrize("pairs", [[], [([], [])], [(tier("a"), [])], [([], tier("ab"))]])
def test_scores_with_nothing_to_measure_are_none(pairs):
    scores = evaluate(pairs)
    assert (scores.within[20], scores.bc, scores.r_value) == (None, None, None)


@given(st.text("abc", max_size=7), st.text("abc", max_size=7))
def test_pairing_has_the_least_edit_distance(left, right):
    @functools.cache
    def distance(i, j):
        if not i or not j:
            return i + j
        replace = distance(i - 1, j - 1) + (left[i - 1] != right[j - 1])
        return min(replace, distance(i - 1, j) + 1, distance(i, j - 1) + 1)

    pairs = pair_by_label(tier(left), tier(right))
    edits = len(left) + len(right) - sum(1 + (left[i] == right[j]) for i, j in pairs)
    assert edits == distance(len(left), len(right))


def test_forty_thousand_intervals_with_a_long_stretch_missing_are_paired():
    reference = tier(np.random.default_rng(0).choice(list("abcdefgh"), 40_000).tolist())
    scores = evaluate([(reference, reference[:10_000] + reference[11_000:])])
    assert scores.g == pytest.approx(100 * 39_000 / 39_500)
    assert scores.within[10] == 100


@pytest.mark.parametrize("silence", ["SIL", "h#", "<p:>", "[sil]"])
def test_any_corpus_name_for_silence_matches_an_empty_label(silence):
    assert evaluate([(tier([silence, "a", "b", silence]), tier("_ab_"))]).g == 100
