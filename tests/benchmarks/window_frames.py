"""The window thread's work for a frame at 1920x1080 with all lanes, on a sentence and on an hour.

Usage: python -m tests.benchmarks.window_frames

A frame is one turn of the wheel or move of the mouse, and the painting that follows.
"""

import statistics
import time

from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from segui.gui.app import editor
from tests.benchmarks.window_inputs import hour, new_user, sentence
from tests.gui.user import CTRL, LEFT, PLAIN, User

FRAMES = 120


def pan(user, middle):
    for frame in range(FRAMES):
        yield user.wheel(middle, 1 if frame // 5 % 2 else -1)


def zoom(user, middle):
    for frame in range(FRAMES):
        yield user.wheel(middle, -1 if frame // 15 % 2 else 1, CTRL)


def drag(user, middle):
    lane, point = user.place("phones", user.tier()[user.tier().index_at(middle)].start)
    QTest.mousePress(lane, LEFT, PLAIN, point)
    for frame in range(FRAMES):
        yield QTest.mouseMove(lane, point + QPoint(4 + frame % 10, 0))
    QTest.mouseRelease(lane, LEFT, PLAIN, point)
    user.press("Ctrl+Z")


def frame_times(user, gesture, span):
    middle = user.document.recording.duration / 2
    user.session.timeline.centre(middle, span)
    user.pause(0.3)
    user.settle()
    times, began = [], time.thread_time()
    for _ in gesture(user, middle):
        QApplication.processEvents()
        times.append(1000 * (time.thread_time() - began))
        time.sleep(0.01)
        began = time.thread_time()
    return statistics.median(times), statistics.quantiles(times, n=20)[-1]


def main():
    new_user()
    with editor() as window:
        user = User(window)
        user.prefer(pitch=True, mend=False, audition=False)
        window.resize(1920, 1080)
        window.show()
        user.activate()
        found = {}
        for path in (sentence(), hour()):
            user.open(path)
            for gesture in (pan, zoom, drag):
                found.setdefault(gesture.__name__, []).append(frame_times(user, gesture, 4))
        for name, (short, long) in found.items():
            print(
                f"{name:5} sentence {short[0]:.1f} ms (95 %: {short[1]:.1f}), "
                f"hour {long[0]:.1f} ms (95 %: {long[1]:.1f}): {long[0] / short[0]:.2f} times"
            )
        for span in (30, 600):
            median, high = frame_times(user, pan, span)
            print(f"pan   with {span} s in view {median:.1f} ms (95 %: {high:.1f})")
        window.close()


if __name__ == "__main__":
    main()
