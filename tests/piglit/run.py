#!/usr/bin/python3
"""Run the piglit tests that apply to Scoria, and count the passes by area.

Each file in lists/ is an area, with one command a line; a path with * stands for a test of each file that it matches.
Only a pass counts: a skip is a missing feature, and a pass with a Vulkan validation error is "invalid".
"""
import argparse
import collections
import concurrent.futures
import contextlib
import glob
import os
import pathlib
import queue
import re
import shlex
import subprocess
import sys

sys.path.insert(0, str(pathlib.Path(__file__).parents[1] / "bench"))
import launchers  # noqa: E402

PIGLIT = [*sorted(glob.glob("/usr/lib/*/piglit") + glob.glob("/usr/lib64/piglit")), "/usr/lib/piglit"][0]
LISTS = pathlib.Path(__file__).parent / "lists"
SECONDS_FOR_A_TEST = 90


def commands_of(area):
    for line in (LISTS / f"{area}.txt").read_text().splitlines():
        pattern = next((word for word in line.split() if "*" in word and "/" in word), None)
        paths = sorted(glob.glob(pattern, root_dir=PIGLIT)) if pattern else []
        yield from [line.replace(pattern, path) for path in paths] or [line]


@contextlib.contextmanager
def x_server():
    """Overlapping windows and server resets make tests fail at random, so each worker has its own."""
    command = "Xvfb -displayfd 1 -screen 0 1280x1024x24 -noreset -nolisten tcp".split()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield ":" + server.stdout.readline().strip()
        finally:
            server.terminate()


def verdict(status, output):
    if status < 0 or status > 128:
        return "crash"
    result = ["fail", *re.findall(r'PIGLIT: \{"result": "(\w+)"', output)][-1]
    if result != "pass":
        return result
    if status != 0 or re.search(r'"subtest".*: "fail"', output):
        return "fail"
    return "invalid" if "Validation Error" in output else "pass"


def run_test(command, launcher, displays):
    program, *arguments = shlex.split(command)
    platform = "x11_egl" if re.search("gles|^oes_", program) else "glx"
    display = displays.get()
    environment = dict(os.environ, PIGLIT_SOURCE_DIR=PIGLIT, PIGLIT_PLATFORM=platform, DISPLAY=display)
    try:
        done = subprocess.run([*launcher, f"{PIGLIT}/bin/{program}", *arguments], cwd=PIGLIT, env=environment,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                              errors="replace", timeout=SECONDS_FOR_A_TEST)
        return verdict(done.returncode, done.stdout)
    except subprocess.TimeoutExpired:
        return "timeout"
    finally:
        displays.put(display)


def run_area(commands, launcher, displays):
    results = collections.Counter()
    with concurrent.futures.ThreadPoolExecutor(displays.qsize()) as pool:
        for command, result in zip(commands, pool.map(lambda line: run_test(line, launcher, displays), commands)):
            results[result] += 1
            if result != "pass":
                print(f"  {result:8}{command}", flush=True)
    return results


def summary(name, results):
    others = "".join(f", {count} {result}" for result, count in results.items() if result != "pass")
    return f"{name}: {results['pass']} of {results.total()} pass{others}"


def main():
    areas = sorted(path.stem for path in LISTS.glob("*.txt"))
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("build", type=os.path.abspath, help="the build folder")
    parser.add_argument("--area", action="append", choices=areas, help="only this area; may be repeated")
    parser.add_argument("-k", default="", help="only tests whose command matches")
    device = parser.add_mutually_exclusive_group()
    device.add_argument("--bare", action="store_true", help="on the bare device")
    device.add_argument("--zink", action="store_true", help="on Zink, without validation")
    options = parser.parse_args()
    switches = ["--validate", "--bare"] if options.bare else ["--validate"]
    launcher = [*launchers.probe(options.build, *switches), *launchers.scoria(options.build)]

    total, displays = collections.Counter(), queue.Queue()
    with contextlib.ExitStack() as servers:
        for _ in range(os.cpu_count()):
            displays.put(servers.enter_context(x_server()))
        for area in options.area or areas:
            commands = list(filter(re.compile(options.k).search, commands_of(area)))
            results = run_area(commands, launchers.ZINK if options.zink else launcher, displays)
            total += results
            print(summary(area, results), flush=True)
    print(summary("all", total))


if __name__ == "__main__":
    main()
