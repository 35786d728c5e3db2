"""The command prefixes that run a program on Scoria, on Zink, and under the probe layer."""
import os

ZINK = ["env", "LIBGL_ALWAYS_SOFTWARE=1", "MESA_LOADER_DRIVER_OVERRIDE=zink", "GALLIUM_DRIVER=zink"]
LLVMPIPE = ["env", "LIBGL_ALWAYS_SOFTWARE=1", "GALLIUM_DRIVER=llvmpipe"]

# glibc giving memory back between frames makes lavapipe up to ten times slower, at random.
os.environ.setdefault("GLIBC_TUNABLES", "glibc.malloc.trim_threshold=1073741824:glibc.malloc.top_pad=16777216")


def scoria(build):
    return [f"{build}/bin/scoria"]


def probe(build, *switches):
    return [f"{build}/tests/probe/with-probe", *switches]


def timing_modes(build):
    """The layer leaves out the device's work, so what is left is the GL layer's own cost, as on a fast card."""
    return {"layer": probe(build, "--no-gpu"), "whole": []}
