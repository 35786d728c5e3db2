"""The effect of each setting, through the launcher, on the programs of scenes.c.

    settings_test.py LAUNCHER SCENES GLBENCH [TEST...]
"""
import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from PIL import Image

LAUNCHER, SCENES, GLBENCH = sys.argv[1:4]
ROOT = Path(__file__).parents[2]
GREY, RED = (64, 64, 64), (255, 0, 0)


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.environment = dict(os.environ, XDG_CONFIG_HOME=str(self.folder))

    def launch(self, *words, status=0):
        done = subprocess.run([LAUNCHER, *words], env=self.environment, cwd=self.folder, text=True, timeout=60,
                              capture_output=True)
        self.assertNotIn("Validation Error", done.stdout + done.stderr)
        self.assertEqual(done.returncode, status, done.stderr)
        self.errors = done.stderr
        return done.stdout

    def scene(self, flags, scene, status=0):
        return self.launch(*flags.split(), SCENES, *scene.split(), status=status)

    def picture(self, name="shot.png"):
        with Image.open(self.folder / name) as image:
            return image.copy()

    def shown(self, flags, scene="blocks"):
        self.printed = self.scene(f"{flags} --screenshot shot.png", scene)
        return self.picture()


class Sources(Case):
    CLEAN = "gamma = 1.5\nstrict = on\ngl_vendor = Café 3D\n[game]\nmsaa = 4\n[other]\nmsaa = 2\n"

    def values(self, contents, *flags):
        path = self.folder / "scoria/scoria.ini"
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(contents if isinstance(contents, bytes) else contents.encode())
        found = re.findall(r"^  (\w+) +\= (.*?) +from (.*)$", self.launch(*flags, "--info", "/opt/game"), re.M)
        self.assertEqual(path.read_bytes(), contents if isinstance(contents, bytes) else contents.encode())
        self.sources = {name: source for name, _, source in found}
        return {name: value for name, value, _ in found}

    def test_flag_beats_variable_beats_section_beats_global(self):
        self.environment.update(SCORIA_FPS_LIMIT="30", SCORIA_MSAA="8")
        keys = "fps_limit = {0}\nmsaa = {0}\nanisotropy = {0}\n"
        values = self.values(f"[game]\n{keys.format(2)}[global]\n{keys.format(1)}gamma = 2\n", "--fps-limit", "60")
        names = ("fps_limit", "msaa", "anisotropy", "gamma", "brightness")
        self.assertEqual([values[name] for name in names], ["60", "8", "2", "2", "1"])
        self.assertEqual([self.sources[name] for name in names],
                         ["the flag", "SCORIA_MSAA", "line 4 of the file, in [game]", "line 9 of the file",
                          "the default"])

    def test_ordinary_variants_of_the_file_read_the_same(self):
        clean = self.values(self.CLEAN)
        self.assertEqual([clean[name] for name in ("gamma", "strict", "gl_vendor", "msaa")],
                         ["1.5", "on", '"Café 3D"', "4"])
        variants = [self.CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le")]
        variants += [self.CLEAN.replace("\n", end) for end in ("\r\n", "\r", "  ; note\n\n# note\n")]
        variants.append(" GAMMA=1,5\nStrict : TRUE\n\tgl-vendor = “Café 3D”\n[ GAME ]\nMSAA\u00a0= '4' # four")
        variants += [self.CLEAN.replace("= on", f"= {word}") for word in ("yes", "1")]
        for variant in variants:
            self.assertEqual((self.values(variant), self.errors), (clean, ""), variant)

    def test_mistakes_get_a_warning_with_the_line_and_the_game_starts(self):
        self.values("\nfps_limt = 60\nvsync = of\nmsaa = 99\nfps_limit = 1,000\n")
        self.scene("", "strings")
        for warning in ("line 2: .* did you mean fps_limit", "line 3: .* did you mean off", r"line 4: .* 0\.\.16",
                        "line 5: .*ignored"):
            self.assertRegex(self.errors, warning)

    def test_section_applies_behind_a_script(self):
        self.values("[game]\ngl_vendor = Section\n")
        script = self.folder / "game"
        script.write_text(f"#!/bin/sh\nexec '{SCENES}' strings\n")
        script.chmod(0o755)
        self.assertTrue(self.launch(str(script)).startswith("Section\n"))

    def test_bad_flags_are_errors(self):
        self.scene("--gama 2", "strings", status=2)
        self.assertIn("did you mean --gamma", self.errors)
        self.scene("--gamma bright", "strings", status=2)

    def test_help_and_docs_follow_the_table(self):
        table, page = ROOT / "frontend/core/settings/settings.def", ROOT / "docs/settings.md"
        subprocess.run([sys.executable, "-B", ROOT / "frontend/api/generator/settings_pages.py", table, page,
                        self.folder / "page.md"], check=True)
        self.assertEqual((self.folder / "page.md").read_text(), page.read_text(), "run ./dev format")
        flags = set(re.findall(r"^  --([\w-]+)", self.launch("--help"), re.M))
        flags -= {"help", "version", "info", "self-test"}
        self.assertEqual(flags, {key.replace("_", "-") for key in re.findall(r"^\| `(\w+)`", page.read_text(), re.M)})


class Picture(Case):
    def test_healthy_program_prints_nothing_and_log_shows_errors(self):
        self.scene("", "gl_error")
        self.assertEqual(self.errors, "")
        self.scene("--log debug", "gl_error")
        self.assertIn("GL_INVALID_ENUM in glStencilMaskSeparate", self.errors)

    def test_multisampling_and_scaling_up_soften_edges_unseen(self):
        self.assertEqual(len(self.shown("", "slanted_edge").getcolors()), 2)
        for flags in ("--msaa 4", "--render-scale 2"):
            self.assertGreater(len(self.shown(flags, "slanted_edge").getcolors()), 3)
            self.assertEqual(self.printed, "0\n")

    def test_the_game_stays_in_its_own_units(self):
        plain = self.scene("", "units")
        self.assertTrue(plain.startswith("16 50\n"))
        for flags in ("--render-scale 2", "--render-scale 0.5", "--render-scale 1,5 --msaa 4"):
            self.assertEqual(self.scene(flags, "units"), plain, flags)

    def test_gamma_and_brightness_change_only_what_is_shown(self):
        self.assertAlmostEqual(self.shown("--gamma 2").getpixel((16, 16))[0], 128, delta=1)
        self.assertEqual(self.shown("--brightness 3").getpixel((16, 16)), (192, 192, 192))
        self.assertEqual(self.printed, "FF0000FF 404040FF 8\n")

    def test_forced_anisotropy_keeps_the_sharp_level(self):
        self.assertEqual(int(self.scene("", "squeezed_texture")), 0)
        self.assertGreater(int(self.scene("--anisotropy 16", "squeezed_texture")), 128)

    def test_overlay_is_shown_and_never_read_back(self):
        shown = self.shown("--hud", "blocks 2")
        self.assertIn((255, 255, 255), shown.getdata())
        self.assertEqual(shown.getpixel((4, 4)), RED)
        self.assertEqual(self.printed, "FF0000FF 404040FF 8\n" * 2)

    def test_stencil_view_colours_values_and_bit_planes(self):
        dimmed = {flags: self.shown(f"--hud {flags}").getpixel((4, 4))[0] in (127, 128)
                  for flags in ("stencil", "bit1", "bit2 --msaa 4 --render-scale 2")}
        self.assertEqual(list(dimmed.values()), [False, True, False])
        self.assertEqual(self.picture().getpixel((16, 2)), (32, 32, 32))


class Compatibility(Case):
    def test_strings_and_extensions(self):
        lines = self.scene("--gl-vendor V --gl-renderer R --gl-version 1.2 --extension-year 1999 "
                           "--hide-extensions GL_EXT_bgra,ext_abgr", "strings").splitlines()
        self.assertEqual(lines[:3], ["V", "R", "1.2"])
        self.assertIn("GL_ARB_multitexture", lines[3].split())
        self.assertFalse({"GL_EXT_bgra", "GL_EXT_abgr", "GL_ARB_vertex_program"} & set(lines[3].split()))

    def test_clamp_to_edge_leaves_out_the_border(self):
        self.assertLess(int(self.scene("", "clamped_texture")), 140)
        self.assertEqual(int(self.scene("--clamp-to-edge", "clamped_texture")), 255)

    def test_lenient_glsl_accepts_what_the_log_says_it_would(self):
        self.assertEqual(self.scene("", "sloppy_shaders").split(), ["hinted"] * 3 + ["refused"])
        self.assertEqual(self.scene("--lenient-glsl", "sloppy_shaders").split(), ["compiled"] * 3 + ["refused"])

    def test_forced_stencil_works_in_a_config_without(self):
        self.environment["SCENE_NO_STENCIL"] = "1"
        self.assertTrue(self.scene("", "blocks").endswith(" 0\n"))
        self.assertTrue(self.scene("--force-stencil --screenshot-stencil shot.png", "blocks").endswith(" 8\n"))
        self.assertEqual(self.picture().getpixel((4, 4)), 5)


class Versions(Case):
    """These need a device with OpenGL 3.3."""

    def test_max_version_gives_the_smaller_gl(self):
        for flag, version in (("2.1", "2.1 Scoria"), ("3.0", "3.0 Scoria"), ("3.2", "3.2 (Compat"), ("4", "3.3 (")):
            lines = self.scene(f"--max-version {flag}", "strings").splitlines()
            self.assertTrue(lines[2].startswith(version), lines[2])
            self.assertEqual("GL_EXT_texture_array" in lines[3].split(), flag != "2.1")

    def test_all_extensions_lifts_the_size_of_the_string(self):
        short, whole = (self.scene(flags, "strings").splitlines()[3] for flags in ("", "--all-extensions"))
        self.assertLess(len(short), 4096)
        self.assertLessEqual(set(short.split()), set(whole.split()))
        self.assertIn("GL_ARB_direct_state_access", whole.split())

    def test_no_missing_feature_holds_a_version_back(self):
        printed = self.launch("--disable=all", "--info")
        self.assertIn("OpenGL 3.3 core", printed)
        self.assertNotIn("held back", printed)

    def test_settings_and_overlay_work_in_the_new_contexts(self):
        for api in ("core", "es3"):
            self.environment["SCENE_API"] = api
            shown = self.shown("--strict --msaa 4 --render-scale 2 --brightness 3 --screenshot-stencil stencil.png",
                               "modern_blocks 2")
            self.assertEqual([shown.getpixel(place) for place in ((6, 4), (16, 16))], [RED, (192, 192, 192)])
            self.assertEqual(self.picture("stencil.png").getpixel((4, 4)), 5)
            self.assertEqual(self.printed, "FF0000FF 404040FF\n" * 2)
            self.assertIn((255, 255, 255), self.shown("--hud", "modern_blocks 2").getdata())


class Window(Case):
    def test_vsync_overrides_the_game(self):
        for flags, shown in (("", "off"), ("--vsync", "on"), ("--vsync off", "off")):
            self.launch(*flags.split(), "--log", "info", "--render-scale", "2", "--frames", "2", GLBENCH, "immediate")
            self.assertEqual(re.findall("showing 320 by 240 pixels, with vsync (.*)", self.errors)[-1], shown)

    def test_stats_count_the_frames_that_were_shown(self):
        self.launch("--frames", "5", "--stats", "stats.json", GLBENCH, "stencil-clears")
        self.assertIn(json.loads((self.folder / "stats.json").read_text())["counters"]["presents"], (4, 5))


class Runs(Case):
    def test_frames_ends_the_run_and_saves_the_last(self):
        printed = self.scene("--frames 3 --screenshot shot.png --screenshot-stencil stencil.png", "blocks 1000")
        self.assertEqual(len(printed.splitlines()), 3)
        self.assertEqual([self.picture().getpixel(place) for place in ((4, 4), (16, 16))], [RED, GREY])
        self.assertEqual([self.picture("stencil.png").getpixel(place) for place in ((4, 4), (16, 16))], [5, 0])

    def test_pictures_have_the_top_row_first(self):
        shown = self.shown("", "slanted_edge")
        self.assertEqual([shown.getpixel((30, y))[0] for y in (0, 31)], [0, 255])

    def test_compare_fails_beyond_the_tolerance_and_shows_where(self):
        self.shown("")
        self.scene("--compare shot.png --brightness 1.1 --tolerance 8", "blocks")
        self.scene("--compare shot.png --brightness 1.1 --tolerance-pixels 80", "blocks")
        self.scene("--compare shot.png --brightness 1.1", "blocks", status=1)
        marked = self.picture("shot.diff.png")
        self.assertEqual([marked.getpixel(place) == RED for place in ((4, 4), (16, 16))], [False, True])

    def test_verdict_passes_through_a_script_that_hides_it(self):
        script = f"cd /; '{SCENES}' $0; exit $1"
        self.launch("--frames", "1", "--screenshot", "shot.png", "sh", "-c", script, "blocks", "7")
        self.launch("--frames", "1", "--compare", "shot.png", "sh", "-c", script, "slanted_edge", "0", status=1)
        self.launch("--compare", "shot.png", "true", status=1)
        self.scene("--frames 5 --compare shot.png", "blocks 2", status=1)

    def test_strict_names_the_call_and_the_cause(self):
        self.scene("--strict", "blocks")
        self.scene("--strict", "gl_error", status=1)
        self.assertRegex(self.errors, "GL_INVALID_ENUM in glStencilMaskSeparate: face GL_BLEND")

    def test_stats_count_frames_and_the_limit_holds_them_back(self):
        self.scene("--fps-limit 50 --stats stats.json", "blocks 12")
        stats = json.loads((self.folder / "stats.json").read_text())
        self.assertEqual((stats["frames"], stats["counters"]["draws"]), (12, 12))
        # A lower bound holds on any machine, however busy. The first frame starts the clock.
        self.assertGreaterEqual(stats["seconds"], 10 / 50)
        self.assertLessEqual(stats["frame_time_ms"]["p50"], stats["frame_time_ms"]["max"])


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[4:])
