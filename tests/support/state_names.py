"""Lists the names that gl.xml gives to glGet and glEnable in each version that Scoria offers, with its extensions.

Usage: state_names.py GL_XML OFFER_DEF OUTPUT, with frontend/api/generator on PYTHONPATH.
"""
import sys
from pathlib import Path
from xml.etree import ElementTree

import registry


def main(xml, definitions, output):
    root = ElementTree.parse(xml).getroot()
    offer = registry.read_offer(Path(definitions))
    rows = []
    for version in offer.versions:
        offered = registry.offered_names(root, offer, version, "enum")
        for enum in root.findall("enums/enum"):
            groups = enum.get("group", "").split(",")
            if enum.get("name") in offered and ("GetPName" in groups or "EnableCap" in groups):
                rows.append(f'{{{version.profile}, {round(10 * version.number)}, "{enum.get("name")}", '
                            f'{enum.get("value")}, {int("EnableCap" in groups)}}},\n')
    Path(output).write_text("".join(rows))


if __name__ == "__main__":
    main(*sys.argv[1:])
