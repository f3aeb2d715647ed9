#!/bin/sh
# Puts the segui in this folder into the desktop's menu. Run it again after moving the folder.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
share=${XDG_DATA_HOME:-$HOME/.local/share}
mkdir -p "$share/applications" "$share/icons/hicolor/scalable/apps"
cp "$here/segui.svg" "$share/icons/hicolor/scalable/apps/"

# An entry's Exec line is unescaped twice: as a string, then as a quoted argument.
program=$(printf '%s' "$here/segui" | sed -e 's/[\\"`$]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')
{
    grep -v '^Exec=' "$here/segui.desktop"
    printf 'Exec="%s" %%f\n' "$program"
} > "$share/applications/segui.desktop"
echo "Added $share/applications/segui.desktop"
