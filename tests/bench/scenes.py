#!/usr/bin/python3
"""Time glbench's scenes on Scoria and on Zink, turn about, and print the speed-ups.

"layer" runs without a GPU (with-probe --no-gpu): what is left is the GL layer's own cost, as on a fast card.
"whole" includes the device's drawing. Every run has empty shader caches. A scene whose picture differs from
Zink's scores 0. A second table sets Scoria's layer beside itself: on the bare device, and for each draw at ten
times the draws, textures and lists. A third gives the whole time of the scenes that compute shaders draw on the bare
device, beside the fast path's. Needs an X display and an idle machine.
"""
import argparse
import os
import re
import statistics
import subprocess
import tempfile

import launchers

COLD_SCENES = ("new-states", "shader-load", "start-up")
COMPUTED_SCENES = ("geometry-shader", "transform-feedback")


def milliseconds(command):
    with tempfile.TemporaryDirectory() as cache:
        done = subprocess.run(command, env=dict(os.environ, XDG_CACHE_HOME=cache), stdout=subprocess.PIPE,
                              text=True, check=True, timeout=120)
    return float(done.stdout.splitlines()[-1].split("\t")[0])


def picture(launcher, bench, scene):
    with tempfile.NamedTemporaryFile() as file:
        milliseconds([*launcher, bench, scene, "0", file.name])
        frame = file.read()
    return [frame[i:i + 3] for i in range(0, len(frame), 4)]


def same_picture(ours, theirs):
    wrong = sum(max(abs(x - y) for x, y in zip(a, b)) > 8 for a, b in zip(ours, theirs))
    return wrong <= 0.01 * sum(any(pixel) for pixel in theirs)


def beside_zink(options, scenes):
    bench, scoria = f"{options.build}/tests/glbench", launchers.scoria(options.build)
    modes, zink = launchers.timing_modes(options.build), launchers.ZINK
    steady = {mode: [] for mode in modes}
    print(f"{'scene':16}" + "".join(f"{mode + ' ms':>10}{'Zink ms':>10}{'speed-up':>10}" for mode in modes))
    for scene in scenes:
        right, row = same_picture(picture(scoria, bench, scene), picture(zink, bench, scene)), f"{scene:16}"
        for mode, probe in modes.items():
            pairs = [[milliseconds([*probe, *launcher, bench, scene, options.seconds]) for launcher in (scoria, zink)]
                     for _ in range(options.runs)]
            ratio = right * statistics.median(theirs / ours for ours, theirs in pairs)
            row += "".join(f"{statistics.median(times):10.2f}" for times in zip(*pairs)) + f"{ratio:10.2f}"
            if scene not in COLD_SCENES:
                steady[mode].append(ratio)
        print(row + ("" if right else "  wrong picture"), flush=True)
    for mode, ratios in steady.items():
        if ratios:
            print(f"steady scenes, {mode}: median {statistics.median(ratios):.2f}, worst {min(ratios):.2f}")


def beside_itself(options, scenes):
    probe, scoria = launchers.probe(options.build, "--no-gpu"), launchers.scoria(options.build)
    bench = f"{options.build}/tests/glbench"
    commands = [[*probe, *scoria, bench], [*probe, "--bare", *scoria, bench], [*probe, *scoria, f"{bench}_tenfold"]]
    print(f"\n{'layer time':16}{'bare':>10}{'tenfold':>10}")
    for scene in scenes:
        runs = [[milliseconds([*command, scene, options.seconds]) for command in commands] for _ in range(options.runs)]
        bare = statistics.median(on_bare / plain for plain, on_bare, _ in runs)
        tenfold = statistics.median(larger / 10 / plain for plain, _, larger in runs)
        print(f"{scene:16}{bare:10.2f}{tenfold:10.2f}", flush=True)


def beside_fast_path(options, scenes):
    scoria, bench = launchers.scoria(options.build), f"{options.build}/tests/glbench"
    fast, bare = ([*launchers.probe(options.build, *switches), *scoria] for switches in ([], ["--bare"]))
    print(f"\n{'whole time':20}{'fast ms':>10}{'bare ms':>10}{'ratio':>10}")
    for scene in scenes:
        right = same_picture(picture(bare, bench, scene), picture(fast, bench, scene))
        pairs = [[milliseconds([*launcher, bench, scene, options.seconds]) for launcher in (fast, bare)]
                 for _ in range(options.runs)]
        times = "".join(f"{statistics.median(times):10.2f}" for times in zip(*pairs))
        ratio = statistics.median(computed / native for native, computed in pairs)
        print(f"{scene:20}{times}{ratio:10.2f}" + ("" if right else "  wrong picture"), flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("build", type=os.path.abspath, help="the build folder")
    parser.add_argument("-k", default="", help="only scenes whose name matches")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--seconds", default="1", help="length of one run")
    parser.add_argument("--only", choices=["zink", "itself", "fast-path"], help="only one of the three tables")
    options = parser.parse_args()
    names = subprocess.check_output([f"{options.build}/tests/glbench"], text=True).split()
    scenes = list(filter(re.compile(options.k).search, names))
    usual = [scene for scene in scenes if scene not in COMPUTED_SCENES]
    if options.only in (None, "zink"):
        beside_zink(options, usual)
    if options.only in (None, "itself"):
        beside_itself(options, [scene for scene in usual if scene not in COLD_SCENES])
    if options.only in (None, "fast-path"):
        beside_fast_path(options, [scene for scene in scenes if scene in COMPUTED_SCENES])


if __name__ == "__main__":
    main()
