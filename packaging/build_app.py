"""Build the standalone app for this system into dist/: python3 packaging/build_app.py

Further arguments go to PyInstaller. Like start.py, this installs what it needs into .venv.
"""

import platform
import sys

import start


def main(arguments: list[str]) -> int:
    try:
        if platform.system() == "Linux":
            start.install_system_packages()
        python = start.install("app")
    except start.SetupError as error:
        start.say(str(error))
        return 1
    spec = start.ROOT / "packaging" / "app" / "segui.spec"
    return start.run(python, "-m", "PyInstaller", "--noconfirm", *arguments, spec)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
