"""PyInstaller's own hook, less the plug-ins that would bring GTK and network libraries along."""

from PyInstaller.utils.hooks.qt import add_qt6_dependencies  # type: ignore[import-untyped]

_UNUSED = ("egldeviceintegrations", "generic", "libqeglfs", "libqgtk3", "libqvnc")

hiddenimports, _found, datas = add_qt6_dependencies(__file__)
binaries = [
    (path, folder)
    for path, folder in _found
    if not (folder.endswith(_UNUSED) or any(f"{name}." in path for name in _UNUSED))
]
