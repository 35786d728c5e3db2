#!/usr/bin/python3
"""Build the Windows programs of this folder, run them in Wine on llvmpipe and on Scoria, and compare the screens.

    check.py BUILD_FOLDER [NAME...]

It needs an X display of its own, with GLX. The prefix, the programs and the pictures go to BUILD_FOLDER/wine.
"""
import contextlib
import os
import re
import shutil
import subprocess
import sys
import threading
import time
from pathlib import Path

from PIL import Image, ImageChops, ImageGrab

HERE = Path(__file__).resolve().parent
BUILD = Path(sys.argv[1]).resolve()
FOLDER = BUILD / "wine"
SCORIA = BUILD / "bin/scoria"
# Each program, and colours that its picture must have, so that two blank screens do not pass.
PROGRAMS = {
    "pixel_formats": {(255, 0, 0), (255, 255, 0), (0, 64, 64), (255, 0, 128), (128, 128, 128)},
    "pbuffer_texture": {(255, 0, 0), (0, 0, 255), (255, 255, 0), (0, 255, 255)},
    "shared_lists": {(255, 0, 0), (255, 255, 0), (0, 0, 128), (0, 128, 0)},
    "bitmap_font": {(255, 255, 255), (255, 255, 0)},
    "child_window": {(0, 0, 255), (255, 255, 0)},
    "d3d9_shadows": {(255, 0, 0), (0, 255, 0), (0, 64, 0)},
}
AREA = (0, 0, 336, 256)
TOLERANCE, MOST_PERCENT_WRONG = 2, 0.1
SECONDS_TO_DRAW, SECONDS_TO_SHOW = 60, 10

# Without these libraries, Wine does not offer to download Mono and Gecko, and adds nothing to the user's menus.
os.environ.update(WINEPREFIX=str(FOLDER / "prefix"), WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=",
                  WINEARCH="win64", XDG_CONFIG_HOME=str(FOLDER), XDG_CACHE_HOME=str(FOLDER / "cache"),
                  LIBGL_ALWAYS_SOFTWARE="1")
os.environ.setdefault("WINEDEBUG", "-all")


class Failed(Exception):
    pass


def build(name):
    program, sources = FOLDER / f"{name}.exe", [HERE / f"{name}.c", HERE / "window.c"]
    newest = max(path.stat().st_mtime for path in [*sources, HERE / "window.h"])
    if not program.exists() or program.stat().st_mtime < newest:
        subprocess.run(["x86_64-w64-mingw32-gcc", "-std=c11", "-Wall", "-Wextra", "-Werror", f"-I{HERE.parents[1]}",
                        *sources, "-o", program, "-lopengl32", "-lgdi32", "-ld3d9"], check=True)
    return program


@contextlib.contextmanager
def showing(*command):
    """Yields what the program printed, while its picture is on the screen."""
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                          errors="replace") as process:
        watchdog = threading.Timer(SECONDS_TO_DRAW, process.kill)
        watchdog.start()
        try:
            printed = ""
            while not printed.endswith("drawn\n"):
                line = process.stdout.readline()
                if not line or " is false" in line or "Validation Error" in line:
                    raise Failed(f"it did not draw:\n{printed[-2000:]}{line}")
                printed += line
            yield printed
        finally:
            process.stdin.close()
            process.wait()
            watchdog.cancel()
    if process.returncode:
        raise Failed(f"it ended with status {process.returncode}")


def screen_once(is_right):
    """Presenting takes a moment."""
    deadline = time.monotonic() + SECONDS_TO_SHOW
    while not is_right(picture := ImageGrab.grab(AREA).convert("RGB")) and time.monotonic() < deadline:
        time.sleep(0.2)
    return picture


def has_colors(picture, wanted):
    found = set(picture.getdata())
    return all(any(max(abs(a - b) for a, b in zip(color, each)) <= TOLERANCE for each in found) for color in wanted)


def percent_wrong(picture, expected):
    pixels = ImageChops.difference(picture, expected).getdata()
    return 100 * sum(max(pixel) > TOLERANCE for pixel in pixels) / len(pixels)


def compare(name):
    program = build(name)
    with showing("wine", program):
        expected = screen_once(lambda picture: has_colors(picture, PROGRAMS[name]))
    with showing(SCORIA, "--log", "info", "wine", program) as printed:
        drawn = screen_once(lambda picture: percent_wrong(picture, expected) <= MOST_PERCENT_WRONG)
    sheet = Image.new("RGB", (2 * drawn.width, drawn.height))
    sheet.paste(drawn)
    sheet.paste(expected, (drawn.width, 0))
    sheet.save(FOLDER / f"{name}.png")
    if not has_colors(expected, PROGRAMS[name]):
        raise Failed("llvmpipe's picture lacks a colour")
    if "scoria: " not in printed:
        raise Failed("it did not run on Scoria")
    wrong = percent_wrong(drawn, expected)
    if wrong > MOST_PERCENT_WRONG:
        raise Failed(f"{wrong:.2f}% of the pixels differ")
    return f"{wrong:.2f}% of the pixels differ"


def profile(_):
    """The profile of Soldiers caps the memory, which Direct3D learns from Scoria."""
    program = shutil.copy(build("d3d9_shadows"), FOLDER / "SOLDIERS.EXE")
    with showing(SCORIA, "--log", "info", "wine", "Z:" + str(program).replace("/", "\\")) as printed:
        memory = int(re.search(r"memory: (\d+)", printed)[1])
    if "SOLDIERS.EXE has a built-in profile" not in printed or not 448 < memory <= 512:
        raise Failed(f"Direct3D has {memory} MiB:\n{printed[-2000:]}")
    return f"Direct3D has {memory} MiB"


def sudden_exit(name, turns=8):
    for _ in range(turns):
        with showing(SCORIA, "wine", build(name)):
            pass
    return f"it ends with status 0, {turns} times"


def passes(name, check):
    try:
        print(f"{name:18}{check(name)}", flush=True)
        return True
    except Failed as failure:
        print(f"{name:18}FAILED: {failure}", flush=True)
        return False


def main(names):
    checks = dict(dict.fromkeys(PROGRAMS, compare), profile=profile, sudden_exit=sudden_exit)
    (FOLDER / "prefix").mkdir(parents=True, exist_ok=True)
    subprocess.run(["wineserver", "--persistent"], check=True)
    try:
        # Wine's services start here, and so hold none of the programs' pipes.
        subprocess.run(["wine", "wineboot"], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        results = [passes(name, checks[name]) for name in names or checks]
    finally:
        subprocess.run(["wineserver", "--kill"], check=False)
    print(f"{sum(results)} of {len(results)} pass; the pictures in {FOLDER} have Scoria on the left")
    return all(results)


if __name__ == "__main__":
    sys.exit(not main(sys.argv[2:]))
