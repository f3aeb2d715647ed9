"""Writing a file so that, whatever happens, it holds either all of the old or all of the new."""

from __future__ import annotations

import contextlib
import errno
import os
import stat
import sys
import time
from pathlib import Path

from algorithms.errors import SeguiError

_REMEDIES = {
    errno.ENOSPC: "Free some space, or save to another disk.",
    errno.EFBIG: "Free some space, or save to another disk.",
    errno.EACCES: "The file or its folder is read-only or in use: save to another folder.",
    errno.EPERM: "The file or its folder is read-only or in use: save to another folder.",
    errno.EROFS: "The disk is read-only: save to another one.",
}


def write_atomically(path: Path, data: bytes, *, durable: bool = True) -> None:
    """Replace `path` by `data`, keeping its permissions and any symbolic link to it.

    Missing folders are made. With `durable` off, a new file is not waited for until it is on the
    disk, which suits bulk output that can be made again; a replaced file always is.
    """
    try:
        _write(Path(path), data, durable)
    except OSError as error:
        remedy = _REMEDIES.get(error.errno or 0, "Save under another name or in another folder.")
        raise SeguiError(
            f"{path}: cannot be written ({error.strerror or error}), and is left as it was. "
            + remedy
        ) from error


def _write(path: Path, data: bytes, durable: bool) -> None:
    try:
        old = path.stat()
    except FileNotFoundError:
        old = None
    if old and not stat.S_ISREG(old.st_mode):
        path.write_bytes(data)  # a pipe or device must be fed, not replaced
        return
    # Renaming needs only the folder's permission, and would defeat a write-protected file.
    if old and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    if path.is_symlink():
        path = path.resolve()
    if not path.parent.is_dir():
        path.parent.mkdir(parents=True, exist_ok=True)

    durable = durable or old is not None
    draft = path.with_name(f".segui-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            if old:
                _inherit(draft, old)
            file.write(data)
            if durable:
                file.flush()
                os.fsync(file.fileno())
        _replace(draft, path)
    except BaseException:
        with contextlib.suppress(OSError):
            draft.unlink()
        raise
    if durable:
        _sync_folder(path.parent)


def _inherit(draft: Path, old: os.stat_result) -> None:
    """Copy owner, group and mode, as far as the user's rights and the file system allow."""
    if sys.platform != "win32":
        for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
            with contextlib.suppress(OSError):
                os.chown(draft, owner, group)
    with contextlib.suppress(OSError):
        draft.chmod(stat.S_IMODE(old.st_mode))


def _replace(draft: Path, path: Path) -> None:
    # On Windows, virus scanners and indexers hold a fresh file for a moment.
    for pause in (0.02, 0.1, 0.3) if sys.platform == "win32" else ():
        try:
            draft.replace(path)
            return
        except PermissionError:
            time.sleep(pause)
    draft.replace(path)


def _sync_folder(folder: Path) -> None:
    # Windows and some network file systems cannot sync a folder.
    with contextlib.suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
