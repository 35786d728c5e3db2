"""Writes the table of extensions in docs/gl-support.md.

    extension_table.py OFFER.DEF PAGE
"""
import re
import sys
from pathlib import Path

ROW = re.compile(r"^EXTENSION\((GL_[A-Z0-9]+_)(\w+), ([^,]+),", re.M)
TABLE = re.compile(r"(\| Contexts \| Prefix \| Extensions \|\n[-|]+\n)(?:\|.*\n)*")

# In the order of the table.
CONTEXTS = {
    "API_ALL": "All",
    "API_SHADERS": "OpenGL, ES 2.0 on",
    "API_GL": "OpenGL",
    "API_COMPAT": "Compatibility",
    "API_MODERN": "OpenGL 3.0 on, ES 3.0",
    "API_GL30": "OpenGL 3.0 on",
    "API_COMPAT30": "Compatibility 3.0 on",
    "API_GL31": "OpenGL 3.1 on",
    "API_GL32": "OpenGL 3.2 on",
    "API_GL33": "OpenGL 3.3",
    "API_ES": "ES",
    "API_ES1": "ES 1.1",
    "API_ES2": "ES 2.0 on",
    "API_ES3": "ES 3.0",
}


def describe(mask: str) -> str:
    """Any other bit is named for a feature of the device."""
    return CONTEXTS.get(mask, f"OpenGL 3, with the feature `{mask.removeprefix('API_').lower()}`")


def table(offer: str) -> str:
    rows: dict[tuple[tuple[str, ...], str], list[str]] = {}
    for prefix, name, masks in ROW.findall(offer):
        rows.setdefault((tuple(masks.split(" | ")), prefix), []).append(name)
    ranks = {mask: rank for rank, mask in enumerate(CONTEXTS)}
    order = sorted(rows, key=lambda row: ([ranks.get(mask, len(ranks)) for mask in row[0]], row))
    return "".join(f"| {', '.join(map(describe, masks))} | `{prefix}` | "
                   f"{', '.join(sorted(rows[masks, prefix], key=str.lower))} |\n" for masks, prefix in order)


def main() -> None:
    offer, page = map(Path, sys.argv[1:])
    page.write_text(TABLE.sub(lambda match: match[1] + table(offer.read_text()), page.read_text()))


if __name__ == "__main__":
    main()
