#!/usr/bin/python3
"""Record the games of games.tsv on Scoria, compare their pictures with llvmpipe's, and time them beside Zink.

The build's games/ folder keeps the recordings for later runs, and for each game a picture of its worst frame: on
Scoria, on llvmpipe, and their difference. OpenArena then also plays its own timedemo. Needs an X display of
1280x1024 and an idle machine.
"""
import argparse
import collections
import contextlib
import os
import pathlib
import re
import shlex
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import time

from PIL import Image, ImageChops

import launchers

Game = collections.namedtuple("Game", "name packages seconds keys command")
Timedemo = collections.namedtuple("Timedemo", "frame_rate peak_megabytes waits")
TOLERANCE, MOST_PERCENT_WRONG, FRAMES_COMPARED, TIMED_RUNS = 16, 1, 8, 3
SECONDS_BETWEEN_KEYS, SECONDS_TO_FLUSH = 2, 2


class Failed(Exception):
    pass


def read_games():
    lines = (pathlib.Path(__file__).parent / "games.tsv").read_text().splitlines()
    return [Game(*line.split("\t")) for line in lines if not line.startswith("#")]


def start_game(command, home, log):
    environment = dict(os.environ, HOME=home, XDG_CACHE_HOME=home, SDL_AUDIODRIVER="dummy", ALSOFT_DRIVERS="null")
    return subprocess.Popen(command, env=environment, cwd=home, stdin=subprocess.DEVNULL, stdout=log, stderr=log,
                            start_new_session=True)


def stop_game(process):
    """The first signal lets apitrace write its last block. It is one that games do not catch: their handlers call GL
    in the middle of another call's record. The game outlives `process`, so waiting for that is not enough."""
    with contextlib.suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGUSR2)
        time.sleep(SECONDS_TO_FLUSH)
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def record(game, launcher, trace):
    command, keys = shlex.split(game.command), game.keys.strip("-").split()
    libraries = subprocess.run(["ldd", shutil.which(command[0]) or command[0]], capture_output=True, text=True).stdout
    partial, log_path = trace.with_suffix(".part"), trace.with_suffix(".log")
    tracer = ["apitrace", "trace", "--api", "egl" if "libEGL" in libraries else "gl", "-o", partial]
    with tempfile.TemporaryDirectory() as home, open(log_path, "w") as log:
        process = start_game([*launcher, *tracer, *command], home, log)
        try:
            for key in keys:
                time.sleep(SECONDS_BETWEEN_KEYS)
                subprocess.run(["xdotool", "mousemove", "400", "400", "key", key], check=True)
            with contextlib.suppress(subprocess.TimeoutExpired):
                if process.wait(int(game.seconds) - SECONDS_BETWEEN_KEYS * len(keys)) != 0:
                    raise Failed(f"it ended early; see {log_path}")
        finally:
            stop_game(process)
    if not partial.exists():
        raise Failed(f"it made no GL call; see {log_path}")
    partial.rename(trace)


def replay(launcher, trace, *options):
    done = subprocess.run([*launcher, "glretrace", "-b", *options, trace], stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, text=True, errors="replace", timeout=600)
    if done.returncode != 0:
        raise Failed(f"the replay failed; delete {trace} to record it again\n{done.stdout[-300:]}")
    return done.stdout


def replay_seconds(launcher, trace):
    return float(re.search(r"Rendered \d+ frames in ([\d.]+) secs", replay(launcher, trace))[1])


def sample_swaps(trace):
    """Leaves out the first quarter: loading screens can show buffers that were never cleared."""
    dump = subprocess.run(["apitrace", "dump", "--color=never", "--grep=SwapBuffers", trace], capture_output=True,
                          text=True).stdout
    swaps = re.findall(r"^(\d+) \w+SwapBuffers", dump, re.MULTILINE)
    late = swaps[len(swaps) // 4:-1]
    if len(late) < FRAMES_COMPARED:
        raise Failed(f"it drew only {len(swaps)} frames")
    return ",".join(late[::len(late) // FRAMES_COMPARED])


def snapshots(launcher, trace, calls):
    with tempfile.TemporaryDirectory() as folder:
        replay(launcher, trace, "-S", calls, "-s", f"{folder}/")
        return [Image.open(path).convert("RGB") for path in sorted(pathlib.Path(folder).iterdir())]


def percent_wrong(ours, reference):
    red, green, blue = ImageChops.difference(ours, reference).split()
    counts = ImageChops.lighter(red, ImageChops.lighter(green, blue)).histogram()
    return 100 * sum(counts[TOLERANCE + 1:]) / sum(counts)


def compare_pictures(launcher, trace):
    """Returns the percentage of wrong pixels in the worst frame."""
    calls = sample_swaps(trace)
    frames, references = snapshots(launcher, trace, calls), snapshots(launchers.LLVMPIPE, trace, calls)
    if len(frames) != len(references) or not any(reference.getbbox() for reference in references):
        raise Failed("frames are missing or black")
    ours, reference = max(zip(frames, references), key=lambda pair: percent_wrong(*pair))
    sheet = Image.new("RGB", (3 * ours.width, ours.height))
    difference = ImageChops.difference(ours, reference).point(lambda value: 4 * value)
    for column, picture in enumerate([ours, reference, difference]):
        sheet.paste(picture, (column * ours.width, 0))
    sheet.save(trace.with_suffix(".png"))
    return percent_wrong(ours, reference)


def speed_up(probe, scoria, trace):
    return statistics.median(replay_seconds([*probe, *launchers.ZINK], trace) / replay_seconds([*probe, *scoria], trace)
                             for _ in range(TIMED_RUNS))


def second_timedemo(game, launcher):
    """The first run fills the caches."""
    with tempfile.TemporaryDirectory() as home:
        for _ in range(2):
            with open(f"{home}/log", "w") as log:
                process = start_game([*launcher, *shlex.split(game.command), "+set", "nextdemo", "quit"], home, log)
                usage = os.wait4(process.pid, 0)[2]
        output = pathlib.Path(home, "log").read_text(errors="replace")
    result = re.search(r"\d+ frames [\d.]+ seconds ([\d.]+) fps", output)
    if not result:
        raise Failed(f"the timedemo gave no result\n{output[-300:]}")
    return Timedemo(float(result[1]), usage.ru_maxrss / 1000, output.count("a draw waited for a new pipeline"))


def timedemo_row(game, build):
    probe = launchers.timing_modes(build)["layer"]
    ours = second_timedemo(game, [*probe, *launchers.scoria(build), "--log", "debug"])
    zink = second_timedemo(game, [*probe, *launchers.ZINK])
    return (f"{'  its timedemo':16}layer {ours.frame_rate / zink.frame_rate:.2f}, peak memory "
            f"{ours.peak_megabytes / zink.peak_megabytes:.2f} of Zink's, {ours.waits} draws wait for a pipeline")


def check(game, options):
    """Prints the game's figures, and returns whether its pictures are right."""
    scoria, trace = launchers.scoria(options.build), pathlib.Path(options.build, "games", f"{game.name}.trace")
    trace.parent.mkdir(exist_ok=True)
    if not trace.exists():
        record(game, scoria, trace)
    wrong = compare_pictures([*launchers.probe(options.build, "--bare"), *scoria] if options.bare else scoria, trace)
    modes = {} if options.bare else launchers.timing_modes(options.build)
    speeds = "".join(f", {mode} {speed_up(probe, scoria, trace):.2f}" for mode, probe in modes.items())
    print(f"{game.name:16}{wrong:.2f}% of the worst frame differs{speeds}", flush=True)
    if game.name == "openarena" and not options.bare:
        print(timedemo_row(game, options.build), flush=True)
    return wrong <= MOST_PERCENT_WRONG


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("build", type=os.path.abspath, help="the build folder")
    parser.add_argument("-k", default="", help="only games whose name matches")
    parser.add_argument("--bare", action="store_true", help="only the pictures, on the bare device")
    options = parser.parse_args()
    games, right = [game for game in read_games() if re.search(options.k, game.name)], 0
    for game in games:
        try:
            right += check(game, options)
        except (Failed, OSError, subprocess.SubprocessError) as error:
            print(f"{game.name:16}failed: {error}", flush=True)
    print(f"{right} of {len(games)} games are right")
    return int(not games or right < len(games))


if __name__ == "__main__":
    sys.exit(main())
