import errno
import os
import stat
import subprocess
import sys

import pytest

from algorithms.errors import SeguiError
from segui.formats.atomic import write_atomically
from tests.formats.examples import saved

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX modes, links and limits")


def in_another_process(path, preparation):
    """Try to replace `path` after running `preparation`, and return the process's stderr."""
    program = (
        "import os, signal, sys\nfrom segui.formats.atomic import write_atomically\n"
        f"{preparation}\nwrite_atomically({path.name!r}, bytes(100_000))"
    )
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}
    done = subprocess.run(
        [sys.executable, "-c", program], cwd=path.parent, env=environment, capture_output=True
    )
    assert done.returncode
    return done.stderr.decode()


@pytest.fixture
def old(tmp_path):
    return saved(tmp_path, "a.TextGrid", "old")


def test_a_kill_during_a_save_leaves_the_old_file_whole(old):
    in_another_process(old, "os.fsync = lambda _: os._exit(9)")
    assert old.read_text() == "old"


@posix_only
def test_a_write_that_runs_out_of_room_leaves_the_old_file_and_no_litter(old):
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))"
    assert "Free some space" in in_another_process(old, limit)
    assert (old.read_text(), list(old.parent.iterdir())) == ("old", [old])


def test_a_disk_that_is_found_full_only_on_syncing_leaves_the_old_file(old, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(SeguiError, match=r"a\.TextGrid: .*No space.*left as it was"):
        write_atomically(old, b"new")
    assert (old.read_text(), list(old.parent.iterdir())) == ("old", [old])


@posix_only
@pytest.mark.parametrize(("folder_mode", "file_mode"), [(0o555, 0o666), (0o777, 0o444)])
def test_a_read_only_folder_or_file_is_left_whole(old, folder_mode, file_mode):
    old.chmod(file_mode)
    old.parent.chmod(folder_mode)
    message = in_another_process(old, "os.getuid() or os.setuid(65534)")  # root may write anywhere
    old.parent.chmod(0o700)
    assert "read-only" in message and old.read_text() == "old"


@posix_only
def test_permissions_and_links_are_kept(old):
    old.chmod(0o640)
    (link := old.with_name("link")).symlink_to(old.name)
    write_atomically(link, b"new")
    assert link.is_symlink() and old.read_text() == "new"
    assert stat.S_IMODE(old.stat().st_mode) == 0o640


def test_only_new_files_may_skip_the_wait_for_the_disk(old, monkeypatch):
    synced = []
    monkeypatch.setattr(os, "fsync", synced.append)
    write_atomically(old.parent / "new" / "b", b"x", durable=False)
    assert not synced and (old.parent / "new" / "b").read_bytes() == b"x"
    write_atomically(old, b"x", durable=False)
    assert synced


def test_a_folder_in_the_way_is_refused(tmp_path):
    with pytest.raises(SeguiError, match="cannot be written"):
        write_atomically(tmp_path, b"x")
