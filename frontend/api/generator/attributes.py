"""The calls that set a vertex attribute, in all their types: each is a slot and four floats, or four integers' bits."""
import re
from dataclasses import dataclass

from registry import Command

ATTRIBUTE_CALL = re.compile(
    r"gl(Vertex|Normal|Color|SecondaryColor|FogCoord|EdgeFlag|Index|TexCoord|MultiTexCoord|VertexAttrib)"
    r"(\d?)(N?)(?:b|s|i|ub|us|ui|f|d|x|)v?"
)
INTEGER_CALL = re.compile(r"glVertexAttribI(\d)u?[bsi]v?")
PACKED_CALL = re.compile(r"gl(Vertex|Normal|Color|SecondaryColor|TexCoord|MultiTexCoord|VertexAttrib)P(\d)uiv?")
ALWAYS_NORMALIZED = ("Normal", "Color", "SecondaryColor")
SLOTS = {
    "Vertex": "ATTRIBUTE_POSITION",
    "Normal": "ATTRIBUTE_NORMAL",
    "Color": "ATTRIBUTE_COLOR",
    "SecondaryColor": "ATTRIBUTE_SECONDARY_COLOR",
    "FogCoord": "ATTRIBUTE_FOG_COORD",
    "EdgeFlag": "ATTRIBUTE_EDGE_FLAG",
    "Index": "ATTRIBUTE_COLOR_INDEX",
    "TexCoord": "ATTRIBUTE_TEX_COORD_0",
    # The specification leaves a unit out of range undefined, and names no error.
    "MultiTexCoord": "ATTRIBUTE_TEX_COORD_0 + {0} % MAX_TEXTURE_COORDS",
    "VertexAttrib": "{0}",
}
NORMALIZERS = {
    "GLbyte": "float_from_snorm8",
    "GLubyte": "float_from_unorm8",
    "GLshort": "float_from_snorm16",
    "GLushort": "float_from_unorm16",
    "GLint": "float_from_snorm32",
    "GLuint": "float_from_unorm32",
}


@dataclass(frozen=True)
class AttributeCall:
    generic: bool
    slot: str
    vector: str
    packed: str = ""  # the arguments of attribute_unpack, which makes the vector


def to_float(element: str, value: str, normalized: bool = False) -> str:
    if element in ("GLfixed", "GLclampx"):
        return f"float_from_fixed({value})"
    if element == "GLboolean":
        return f"(GLfloat)({value} != 0)"
    return f"{NORMALIZERS[element]}({value})" if normalized and element in NORMALIZERS else f"(GLfloat){value}"


def _last_values(command: Command, count: int) -> list[str]:
    """The last `count` values of a call, whether it takes them one by one or through a pointer."""
    last = command.parameters[-1]
    if last.is_pointer:
        return [f"{last.name}[{i}]" for i in range(count)]
    return [parameter.name for parameter in command.parameters[-count:]]


def components(command: Command, count: int, normalized: bool = False) -> list[str]:
    return [to_float(command.parameters[-1].element, value, normalized) for value in _last_values(command, count)]


def vector(values: list[str]) -> str:
    return "(vec4){{" + ", ".join(values + ["0", "0", "0", "1"][len(values):]) + "}}"


def attribute_call(command: Command) -> AttributeCall | None:
    def call(family: str, value: str, packed: str = "") -> AttributeCall:
        return AttributeCall(family == "VertexAttrib", SLOTS[family].format(command.parameters[0].name), value, packed)

    if match := ATTRIBUTE_CALL.fullmatch(command.name):
        normalized = bool(match[3]) or match[1] in ALWAYS_NORMALIZED
        return call(match[1], vector(components(command, int(match[2] or 1), normalized)))
    if match := INTEGER_CALL.fullmatch(command.name):
        values = [f"(GLuint){value}" for value in _last_values(command, int(match[1]))]
        return call("VertexAttrib", f"attribute_of_integers({', '.join(values + ['0', '0', '0', '1'][len(values):])})")
    if match := PACKED_CALL.fullmatch(command.name):
        scaled = "normalized" if match[1] == "VertexAttrib" else str(match[1] in ALWAYS_NORMALIZED).lower()
        takes_floats = str(match[1] == "VertexAttrib" and match[2] != "4").lower()
        return call(match[1], "unpacked", f"type, {scaled}, {takes_floats}, {_last_values(command, 1)[0]}, {match[2]}")
    return None
