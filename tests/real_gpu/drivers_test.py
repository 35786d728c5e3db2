"""Whole programs, on a probe that acts like the drivers of real GPUs. It needs an X server.

    drivers_test.py BUILD_FOLDER
"""
import collections
import glob
import json
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

BUILD = Path(sys.argv[1])
SAMPLES = BUILD / "samples"
WIDTH, HEIGHT = 160, 100


class Case(unittest.TestCase):
    def setUp(self):
        self.scratch = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.scratch)

    def launch(self, switches, *command, status=0, **variables):
        """Returns the output, and leaves the probe's counts in self.counts."""
        counts = self.scratch / "counts"
        counts.write_text("")
        result = subprocess.run(
            [BUILD / "tests/probe/with-probe", "--validate", "--counts", counts, *switches.split(),
             BUILD / "bin/scoria", *map(str, command)],
            env=os.environ | variables, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, timeout=200)
        self.assertEqual(result.returncode, status, result.stdout)
        self.assertNotIn("Validation Error", result.stdout)
        self.counts = collections.Counter()
        for name, count in map(str.split, counts.read_text().splitlines()):
            self.counts[name] += int(count)
        return result.stdout

    def play(self, switches, sample, frames, *options):
        self.launch(switches, SAMPLES / sample, "--frames", frames, "--width", WIDTH, "--height", HEIGHT, *options,
                    SDL_VIDEODRIVER="x11")
        return self.counts


class Drivers(Case):
    def three_drivers(self):
        """Copies of lavapipe, since the loader takes a library only once."""
        manifests = glob.glob(f"/usr/share/vulkan/icd.d/lvp_icd.{platform.machine()}.json")
        manifest = json.loads(Path((manifests or ["/usr/share/vulkan/icd.d/lvp_icd.json"])[0]).read_text())
        library = manifest["ICD"]["library_path"]
        if not os.path.isabs(library):
            places = [f"/usr/lib/{platform.machine()}-linux-gnu", "/usr/lib64", "/usr/lib"]
            library = next(path for place in places if os.path.exists(path := f"{place}/{library}"))
        for number in range(3):
            manifest["ICD"]["library_path"] = str(shutil.copy(library, self.scratch / f"driver{number}.so"))
            (self.scratch / f"driver{number}.json").write_text(json.dumps(manifest))
        return ":".join(map(str, sorted(self.scratch.glob("*.json"))))

    def test_the_loaders_order_is_kept_but_software_comes_last(self):
        drivers = self.three_drivers()
        for types, chosen in ("ids", 0), ("dis", 0), ("sid", 1), ("ssi", 2), ("sss", 0):
            output = self.launch(f"--types {types}", "--info", VK_DRIVER_FILES=drivers, NODEVICE_SELECT="1")
            self.assertRegex(output, rf"Device {chosen} \(\w+\): chosen")

    def test_a_driver_that_loads_egl_gets_the_systems(self):
        self.assertRegex(self.launch("--needs-egl", BUILD / "tests/report"), r"(?m)^Scoria \(")
        self.assertIn("chosen", self.launch("--needs-egl", "--info"))

    def test_a_suboptimal_swapchain_is_replaced_once(self):
        short, long = (self.play("--discrete --fail suboptimal:3", "outlines", frames) for frames in (8, 24))
        queries = "vkGetPhysicalDeviceSurfaceCapabilitiesKHR"
        self.assertEqual((long["vkCreateSwapchainKHR"], long["vkQueuePresentKHR"]), (2, 24))
        self.assertEqual(long[queries], short[queries])

    def test_the_rings_use_a_large_mappable_heap_and_never_read_it(self):
        for sample in "portals", "glsl-shadows", "es1-reflections":
            counts = self.play("--write-combined", sample, 2)
            self.assertGreater(counts["write_combined_maps"], 0, sample)
            self.assertEqual(counts["write_combined_reads"], 0, sample)

    def test_steady_frames_keep_their_cost_on_a_tiling_gpu(self):
        rows = [line.split("\t") for line in Path(__file__).with_name("tiling.tsv").read_text().splitlines()]
        for sample, *limits in (row for row in rows if not row[0].startswith("#")):
            with self.subTest(sample):
                early, late = (self.play("--discrete", sample, frames) for frames in (6, 10))
                costs = [(late[name] - early[name]) / 4 / unit for name, unit in (
                    ("vkCmdBeginRenderPass", 1), ("bytes_loaded", WIDTH * HEIGHT), ("bytes_stored", WIDTH * HEIGHT))]
                self.assertGreater(costs[2], 0)
                self.assertTrue(all(cost <= float(limit) for cost, limit in zip(costs, limits)), costs)


class SelfTest(Case):
    def test_a_sound_device_is_right_and_needs_no_display(self):
        for switches in "", "--bare", "--discrete":
            output = self.launch(switches, "--self-test", DISPLAY="")
            self.assertRegex(output, r"(?s)chosen.*driver version.*Scoria \d.*Every scene is right")
            self.assertRegex(output, "logic_op +" + ("not in use" if switches == "--bare" else "right") + " +right")

    def test_each_simulated_family_gets_opengl_3_and_draws_right(self):
        lacking = {"v3dv": "depth_clamp", "mali": "timestamps", "moltenvk": "sampler_lod_bias"}
        for family, feature in lacking.items():
            with self.subTest(family):
                self.assertRegex(self.launch(f"--family {family}", "--info"),
                                 r"(?s)simulated.*Versions:\n  OpenGL 3.3\n  OpenGL 3.3 core\n  OpenGL ES 3.0\n")
                # The portability subset's rule for strides has no exception for 0, which MoltenVK itself provides for.
                output = self.launch(f"--family {family}", "--self-test",
                                     VK_LAYER_MESSAGE_ID_FILTER="VUID-VkVertexInputBindingDescription-stride-04456")
                self.assertRegex(output, rf"(?s){feature} +not in use +right.*Every scene is right")

    def test_a_broken_feature_is_named_with_what_avoids_it(self):
        for feature in "extended_dynamic_state", "logic_op", "wide_lines":
            output = self.launch(f"--break {feature}", "--self-test", status=1)
            self.assertRegex(output, rf"{feature} +WRONG +right")
            self.assertIn(f"scoria --disable {feature} GAME", output)
        self.assertIn("Every scene is right", self.launch("--break logic_op", "--disable", "logic_op", "--self-test"))

    def test_a_device_that_dies_is_reported_for_each_scene(self):
        self.assertRegex(self.launch("--fail submit:1", "--self-test", status=1), r"sampler_lod_bias +CRASHED +CRASHED")


unittest.main(argv=sys.argv[:1] + sys.argv[2:])
