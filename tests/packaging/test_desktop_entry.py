import configparser
import os
import shutil
import subprocess
import sys

import pytest

from segui.bundled import RESOURCES


@pytest.mark.skipif(sys.platform != "linux", reason="desktop entries are Linux's")
def test_the_menu_entry_starts_the_app_from_a_folder_with_an_awkward_name(tmp_path, pytestconfig):
    folder = shutil.copytree(pytestconfig.rootpath / "packaging" / "app", tmp_path / "мої 100% $x")
    shutil.copy(RESOURCES / "icons" / "segui.svg", folder)
    variables = os.environ | {"XDG_DATA_HOME": str(tmp_path)}
    subprocess.run([folder / "add-to-menu.sh"], env=variables, check=True)

    entries = configparser.ConfigParser(interpolation=None)
    entries.read(tmp_path / "applications" / "segui.desktop", encoding="utf-8")
    entry = entries["Desktop Entry"]
    assert entry["Exec"] == rf'"{tmp_path}/мої 100%% \\$x/segui" %f'
    assert (tmp_path / "icons/hicolor/scalable/apps" / f"{entry['Icon']}.svg").is_file()
