import pytest


@pytest.fixture(autouse=True)
def one_job(monkeypatch):
    """Each further process would spend longer starting than these few recordings take."""
    monkeypatch.setattr("segui.corpus.parallel.core_count", lambda: 1)
