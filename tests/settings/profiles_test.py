"""The built-in profiles, on the programs of scenes.c under the games' names.

    profiles_test.py LAUNCHER SCENES [TEST...]
"""
import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).parents[2]
TABLE, GENERATOR = ROOT / "frontend/core/settings/profiles.ini", ROOT / "frontend/api/generator"
sys.path.insert(0, str(GENERATOR))
GAMES = __import__("profiles_page").read_games(TABLE.read_text())
LAUNCHER, SCENES = sys.argv[1:3]
YEARS = dict(re.findall(r"^EXTENSION\((\w+), .*, (\d+)\)", (ROOT / "frontend/core/offer.def").read_text(), re.M))


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.environment = dict(os.environ, XDG_CONFIG_HOME=str(self.folder))

    def launch(self, *words):
        done = subprocess.run([LAUNCHER, *words], env=self.environment, cwd=self.folder, text=True, timeout=60,
                              capture_output=True)
        self.assertNotIn("Validation Error", done.stdout + done.stderr)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.log = done.stderr
        return done.stdout

    def play(self, name, scene, flags=""):
        if not (self.folder / name).exists():
            (self.folder / name).symlink_to(SCENES)
        return self.launch(*flags.split(), self.folder / name, *scene.split())


class Table(Case):
    def test_it_has_thirty_games_and_nothing_that_the_readers_would_miss(self):
        self.assertGreaterEqual(len(GAMES), 30)
        self.assertTrue(all(1997 <= game.year <= 2014 and game.programs for game in GAMES))
        names = [name for game in GAMES for name in game.programs]
        self.assertEqual(names, re.findall(r"^\[(.*)\]", TABLE.read_text().lower(), re.M))
        self.assertEqual(len(names), len(set(names)))

    def test_the_docs_follow_it(self):
        page = ROOT / "docs/games.md"
        subprocess.run([sys.executable, "-B", GENERATOR / "profiles_page.py", TABLE, page, self.folder / "page.md"],
                       check=True)
        self.assertEqual((self.folder / "page.md").read_text(), page.read_text(), "run ./dev format")

    def check_program(self, game, name, lines):
        memory, reused, extensions = self.play(name.upper(), "card", "--log info").splitlines()
        self.assertIn(f"{game.title} ({game.year}): {game.symptom}\n", self.log)
        self.assertEqual(re.findall("the profile has (.*)", self.log), lines)
        keys = dict(line.split(" = ") for line in lines)
        self.assertLessEqual(int(memory), int(keys.get("max_memory", memory)))
        self.assertEqual(reused, keys.get("reuse_names", "off"))
        self.assertLessEqual(max(YEARS[each] for each in extensions.split()), keys.get("extension_year", "9999"))
        self.assertNotIn(keys.get("hide_extensions"), extensions.split())

    def test_a_program_under_each_name_gets_its_settings(self):
        for game in GAMES:
            for name, lines in game.programs.items():
                with self.subTest(name):
                    self.check_program(game, name, lines)

    def test_as_a_users_file_it_has_no_bad_value(self):
        (self.folder / "scoria").mkdir()
        (self.folder / "scoria/scoria.ini").write_text(re.sub(r"(?m)^\[.*", "[global]", TABLE.read_text()))
        self.assertIn("of the file", self.launch("--info"))
        self.assertEqual(self.log, "")

    def source(self, *flags):
        self.shown = self.launch(*flags, "--info", "wine", "C:\\Games\\Manhunt.EXE", "-windowed")
        return re.search(r"fps_limit += (\d+) +from (.*)", self.shown).groups()

    def test_info_shows_it_and_every_setting_of_the_user_wins(self):
        self.assertEqual(self.source(), ("60", "the built-in profile"))
        self.assertIn("Built-in profile: Manhunt (2004)", self.shown)
        self.assertEqual(self.source("--profiles", "off"), ("0", "the default"))
        self.assertNotIn("Built-in profile", self.shown)
        self.assertEqual(self.source("--fps-limit", "0"), ("0", "the flag"))
        (self.folder / "scoria").mkdir()
        for text in ("fps_limit = off", "[wine]\nfps_limit = 0", "[manhunt.exe]\nprofiles = no"):
            (self.folder / "scoria/scoria.ini").write_text(text)
            self.assertEqual(self.source()[0], "0", text)
        (self.folder / "scoria/scoria.ini").unlink()
        self.environment["SCORIA_FPS_LIMIT"] = "30"
        self.assertEqual(self.source(), ("30", "SCORIA_FPS_LIMIT"))

    def test_a_name_must_match_whole(self):
        for name in ("manhunt", "my manhunt.exe", "manhunt.exe.old", "]\n[", "x" * 200):
            self.assertNotIn("Built-in profile", self.launch("--info", name), name)


class Effects(Case):
    def test_quake_can_print_the_extensions_into_1024_bytes(self):
        self.assertLess(len(self.play("glquake.glx", "strings").splitlines()[3]), 1000)

    def test_the_sky_of_quake_3_has_no_seam_unless_profiles_are_off(self):
        self.assertEqual(int(self.play("quake3.x86", "clamped_texture")), 255)
        self.assertEqual(self.log, "")
        self.assertLess(int(self.play("quake3.x86", "clamped_texture", "--profiles off")), 140)

    def test_the_shaders_that_the_profiles_describe_compile(self):
        self.assertEqual(set(self.play("game", "shaders_of_games").split()), {"refused"})
        self.assertEqual(set(self.play("Rage.exe", "shaders_of_games").split()), {"compiled"})

    def test_a_shader_without_a_version_gets_the_default_if_the_context_has_it(self):
        newest = "130" if float(self.play("game", "strings").splitlines()[2][:3]) >= 3 else "110"
        for name, flags, version in (("game", "", "110"), ("game", "--default-glsl 120", "120"),
                                     ("game", "--default-glsl 135", "110"), ("DarkAthena.exe", "", newest)):
            self.assertEqual(self.play(name, "glsl_version", flags), f"{version}\n")

    def test_a_frame_limit_holds(self):
        self.play("manhunt.exe", "strings 14", "--stats stats.json")
        self.assertGreaterEqual(json.loads((self.folder / "stats.json").read_text())["seconds"], 12 / 60)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[3:])
