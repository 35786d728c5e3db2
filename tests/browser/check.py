#!/usr/bin/python3
"""Draw webgl2.html in Chromium, on the system's GL and on Scoria, and compare the pictures.

    check.py BUILD_FOLDER

It needs an X display, and leaves the pictures in the build folder.
"""
import os
import pathlib
import re
import subprocess
import sys
import tempfile

from PIL import Image, ImageChops

PAGE = pathlib.Path(__file__).resolve().with_name("webgl2.html")
FLAGS = """--headless --enable-gpu --ignore-gpu-blocklist --use-gl=angle --use-angle=gl --ozone-platform=x11
    --window-size=640,480 --enable-logging=stderr --no-first-run --disable-quic --disable-background-networking
    --disable-component-update --disable-sync""".split() + (["--no-sandbox"] if os.geteuid() == 0 else [])
MOST_PERCENT_WRONG = 0.5


def draw(launcher, picture):
    with tempfile.TemporaryDirectory() as profile:
        log = subprocess.run([*launcher, "chromium", *FLAGS, "--host-resolver-rules=MAP * ~NOTFOUND",
                              f"--user-data-dir={profile}", f"--screenshot={picture}", PAGE.as_uri()],
                             capture_output=True, text=True, timeout=300).stderr
    renderer = re.search(r'"renderer: (.*?)"', log)
    if not renderer or '"error: 0"' not in log:
        sys.exit(f"the page did not draw:\n{log[-3000:]}")
    print(renderer[1])
    return renderer[1], Image.open(picture).convert("RGB").crop((0, 0, 480, 320))


def main(build):
    _, expected = draw([], build / "webgl2-system.png")
    renderer, drawn = draw([build / "bin/scoria"], build / "webgl2-scoria.png")
    pixels = ImageChops.difference(expected, drawn).getdata()
    wrong = 100 * sum(max(pixel) > 16 for pixel in pixels) / len(pixels)
    print(f"{wrong:.2f}% of the pixels differ")
    return "Scoria" in renderer and wrong <= MOST_PERCENT_WRONG


if __name__ == "__main__":
    sys.exit(not main(pathlib.Path(sys.argv[1]).resolve()))
