#!/bin/sh
# Usage: ensure-chromium.sh PYTHON
# The workbench's tests drive Chromium, Chrome or Edge. Installs one where that takes no password, and otherwise says how.
python=$1
works() {
    "$python" -c '
import os, sys
from groundrules.typeset.pages.browser import find_browser
if not find_browser():
    from playwright.sync_api import sync_playwright
    with sync_playwright() as playwright:
        own = playwright.chromium.executable_path
    sys.exit(not os.path.exists(own))' >/dev/null 2>&1
}
has() { command -v "$1" >/dev/null 2>&1; }
works && exit 0

sudo="sudo "
[ "$(id -u)" = 0 ] && sudo=""
install=""
# Ubuntu's package is only a pointer to a snap, so Playwright's own build is taken there.
if has apt-get; then
    grep -qs '^ID=ubuntu' /etc/os-release || install="${sudo}apt-get update && ${sudo}apt-get install -y chromium"
elif has dnf; then install="${sudo}dnf install -y chromium"
elif has pacman; then install="${sudo}pacman -S --needed --noconfirm chromium"
fi

if [ -n "$install" ] && { [ -z "$sudo" ] || sudo -n true 2>/dev/null; }; then
    echo "Installing Chromium, which the workbench's tests need: $install"
    DEBIAN_FRONTEND=noninteractive sh -c "$install" && works && exit 0
fi
echo "Installing Playwright's Chromium, which the workbench's tests need."
"$python" -m playwright install chromium && works && exit 0
printf 'The tests need Chromium, Chrome or Edge. Install one, or run this, then run make again:\n  %s\n' \
    "${install:-$python -m playwright install --with-deps chromium}" >&2
exit 1
