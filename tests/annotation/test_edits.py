import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from algorithms.methods.protocol import Segment
from segui.annotation.arranging import add_tier, move_tier, remove_tier, rename_tier, replace_tier
from segui.annotation.boundaries import (
    SHORTEST,
    Boundary,
    add_boundary,
    companions,
    most_doubted,
    move_boundaries,
    nearest_boundary,
    pin_boundaries,
    remove_boundary,
    times_of,
)
from segui.annotation.history import History
from segui.annotation.labelling import items_between, set_labels, whole_labels
from segui.annotation.stretches import blank_tier, cut, splice, tier_from_segments
from segui.annotation.tiers import Annotation, IntervalTier, PointTier

WORDS = IntervalTier("words", (0, 1, 2), ("she", "had"), {1: 0.4})
PHONES = IntervalTier("phones", (0, 0.5, 1, 1.5, 2), tuple("ʃihæ"), {0.5: 0.1, 1: 0.4, 1.5: 0.2})
NOTES = IntervalTier("notes", (0, 1, 2), ("a", "b"))
SENTENCE = Annotation(0, 2, (WORDS, PHONES, NOTES, PointTier("tones", (1,), ("H*",))))


def long_tier(count):
    edges = tuple(2 * i / count for i in range(count + 1))
    return IntervalTier("long", edges, tuple(map(str, range(count))), dict.fromkeys(edges, 0.1))


def test_a_word_boundary_and_its_phone_boundary_move_together_and_are_pinned():
    moved = move_boundaries(SENTENCE, companions(SENTENCE, Boundary(0, 1)), 1.2)
    assert moved.tiers[0].edges[1] == moved.tiers[1].edges[2] == 1.2
    assert moved.tiers[0].pins == moved.tiers[1].pins == {1.2}
    assert moved.tiers[2:] == SENTENCE.tiers[2:]


def test_every_tier_takes_coincident_boundaries_and_points():
    group = companions(SENTENCE, Boundary(2, 1), every_tier=True)
    assert all(0.9 in times_of(tier) for tier in move_boundaries(SENTENCE, group, 0.9).tiers)


def test_a_word_boundary_stops_short_of_the_next_phone_boundary():
    moved = move_boundaries(SENTENCE, companions(SENTENCE, Boundary(0, 1)), 9)
    assert moved.tiers[0].edges[1] == pytest.approx(1.5 - SHORTEST)


def test_removing_a_boundary_joins_the_labels():
    assert remove_boundary(SENTENCE, Boundary(1, 1)).tiers[1].labels == ("ʃi", "h", "æ")
    assert remove_boundary(SENTENCE, Boundary(0, 1)).tiers[0].labels == ("she had",)


@pytest.mark.parametrize("time", [-1, 0, 1, 1.0001, 2, 3])
def test_no_boundary_is_added_on_another_or_outside_the_tier(time):
    assert add_boundary(SENTENCE, 0, time) is SENTENCE


def test_segments_become_a_tier_with_gaps_filled_and_overhang_cut():
    segments = [Segment(0.1, 0.2, "a", 0.3), Segment(0.2, 0.2, "x"), Segment(0.5, 7, "b")]
    tier = tier_from_segments("t", segments, 1, 2, offset=1)
    assert tier == IntervalTier("t", (1, 1.1, 1.2, 1.5, 2), ("", "a", "", "b"), {1.1: 0.3})


def test_splicing_changes_only_its_stretch():
    pinned = pin_boundaries(SENTENCE, [Boundary(1, 1), Boundary(1, 2), Boundary(1, 3)]).tiers[1]
    tier = splice(pinned, IntervalTier("", (0.25, 1, 1.5), ("x", "y"), {1: 0.9}))
    assert (tier.edges, tier.labels) == ((0, 0.25, 1, 1.5, 2), ("ʃ", "x", "y", "æ"))
    assert (tier.doubt, tier.pins) == ({1: 0.9, 1.5: 0.2}, {1, 1.5})


def test_a_stretch_cut_out_and_spliced_back_changes_nothing():
    assert splice(PHONES, cut(PHONES, 0.5, 1.5)) == PHONES


def test_a_patch_beyond_the_tier_makes_it_grow():
    tier = splice(NOTES, IntervalTier("", (3, 4), ("x",)))
    assert (tier.edges, tier.labels) == ((0, 1, 2, 3, 4), ("a", "b", "", "x"))


def test_the_most_doubted_boundary_is_a_phones_and_never_a_pinned_one():
    first = most_doubted(SENTENCE, skipping=frozenset())
    assert first == Boundary(1, 2)
    accepted = pin_boundaries(SENTENCE, companions(SENTENCE, first))
    assert most_doubted(accepted, skipping=frozenset()) == Boundary(1, 3)


def test_a_stretch_holds_the_intervals_that_it_overlaps():
    assert items_between(PHONES, 0.5, 1.5) == range(1, 3)


def test_a_stretch_is_adjusted_to_the_labels_that_lie_mostly_in_it():
    assert whole_labels(PHONES, 0.4, 1.4) == ("i h", (0.5, 1.5))
    assert whole_labels(WORDS, 0.1, 0.2) == ("she", (0, 1))


def test_an_edit_that_changes_nothing_is_no_undo_step():
    history = History(SENTENCE)
    assert not history.record("Label", set_labels(SENTENCE, 0, 0, ["she"]))
    assert history.undo_title is None


def test_a_run_of_moves_is_one_undo_step():
    history = History(SENTENCE)
    for time in (1.1, 1.2, 1.3):
        history.record("Move", move_boundaries(history.current, [Boundary(2, 1)], time), run="drag")
    assert history.undo() and history.current == SENTENCE and not history.undo()


def test_a_run_that_ends_where_it_began_leaves_no_step():
    history = History(SENTENCE)
    for name in ("wo", "words"):
        history.record("Rename", rename_tier(history.current, 0, name), run="typing")
    assert history.undo_title is None


def test_an_amendment_is_undone_and_redone_with_its_step():
    start = Annotation(0, 2, (long_tier(600),))
    history = History(start)
    for place in (100, 300):
        history.record("Label", set_labels(history.current, 0, place, ["x"]))
        history.amend(set_labels(history.current, 0, place + 100, ["y"]))
    end = history.current
    assert history.undo() and history.undo() and history.current == start
    assert history.redo() and history.redo() and history.current == end


def test_undo_steps_of_a_long_tier_take_little_memory():
    history = History(Annotation(0, 2, (long_tier(40_000),)))
    tracemalloc.start()
    for place in range(20):
        history.record("Label", set_labels(history.current, 0, place * 700, ["x"]))
    held, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert held < 1_500_000


def edited(annotation, kind, index, time, other, text):
    if kind == "add tier" or not annotation.tiers:
        return add_tier(annotation, blank_tier(text, 0, 2) if time < 1 else PointTier(text), index)
    index %= len(annotation.tiers)
    tier, boundary = annotation.tiers[index], nearest_boundary(annotation, index, time)
    group = companions(annotation, boundary, every_tier=bool(text)) if boundary else ()
    match kind:
        case "remove tier":
            return remove_tier(annotation, index)
        case "rename":
            return rename_tier(annotation, index, text)
        case "reorder":
            return move_tier(annotation, index, round(other * 2))
        case "label":
            return set_labels(annotation, index, items_between(tier, time, time).start, [text] * 3)
        case "splice" if isinstance(tier, IntervalTier) and 0 <= time < other <= 2:
            patch = tier_from_segments("", [Segment(0.7, 1.3, text, 0.5)], time, other)
            return replace_tier(annotation, index, splice(tier, patch))
        case "move" if group:
            return move_boundaries(annotation, group, other)
        case "remove" if group:
            return remove_boundary(annotation, boundary)
        case "pin":
            return pin_boundaries(annotation, group)
    return add_boundary(annotation, index, time)


KINDS = ("add tier", "remove tier", "rename", "reorder", "label", "splice", "move", "remove", "pin")
TIMES = st.floats(-0.5, 2.5) | st.sampled_from([0, 0.5, 1, 1 + 1e-9, 1.5, 2])
EDITS = st.tuples(
    st.sampled_from([*KINDS, "add"]), st.integers(0, 4), TIMES, TIMES, st.text(max_size=2)
)


@given(st.lists(EDITS, min_size=5, max_size=25))
def test_any_edits_keep_tiers_valid_and_undoing_them_all_restores_the_start(edits):
    history = History(add_tier(SENTENCE, long_tier(600)))
    states = [history.current]
    for edit in edits:
        if history.record(edit[0], edited(history.current, *edit)):
            states.append(history.current)
        for tier in history.current.tiers:
            times = list(times_of(tier))
            assert times == sorted(set(times)) and all(0 <= t <= 2 for t in times[:1] + times[-1:])
            if isinstance(tier, IntervalTier):
                assert (tier.edges[0], tier.edges[-1]) == (0, 2)
                assert tier.pins <= set(tier.edges)
    for state in states[-2::-1]:
        assert history.undo() and history.current == state
    assert not history.undo()
    for state in states[1:]:
        assert history.redo() and history.current == state
