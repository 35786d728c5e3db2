"""Ties each command to the C function that does its work.

glStencilMaskSeparate calls gl_stencil_mask_separate, with the context first. The type variants of a call share one
function, by the rules below.
"""
import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from attributes import components, to_float, vector
from direct_state import DirectCall
from registry import Command, Parameter

VALUE_TYPES = {
    "GLboolean": "VALUE_BOOLEAN",
    "GLint": "VALUE_INT",
    "GLuint": "VALUE_UINT",
    "GLint64": "VALUE_INT64",
    "GLuint64": "VALUE_UINT64",
    "GLfixed": "VALUE_FIXED",
    "GLfloat": "VALUE_FLOAT",
    "GLdouble": "VALUE_DOUBLE",
}
ELEMENT_ENUMS = {"GLfloat": "GL_FLOAT", "GLuint": "GL_UNSIGNED_INT", "GLushort": "GL_UNSIGNED_SHORT"}
NO_LIMIT = "INT32_MAX"


@dataclass(frozen=True)
class Argument:
    declaration: str
    expression: str
    required_pointer: str = ""  # the thunk refuses the call if this is null


@dataclass(frozen=True)
class Binding:
    function: str
    arguments: list[Argument]

    def prototype(self, result: str) -> str:
        declarations = ["struct gl_context *ctx"] + [argument.declaration for argument in self.arguments]
        return f"{result}{'' if result.endswith('*') else ' '}{self.function}({', '.join(declarations)});"

    def call(self) -> str:
        return f"{self.function}({', '.join(['ctx'] + [argument.expression for argument in self.arguments])})"


def snake_case(name: str) -> str:
    words = re.findall(r"[123]D|APPLE|ARB|EXT|ATI|OES|EGL|KHR|NV|[A-Z][a-z]*|\d+[a-z]*", name.removeprefix("gl"))
    return "_".join(["gl"] + [word.lower() for word in words])


def passed(parameters: list[Parameter]) -> list[Argument]:
    return [Argument(parameter.declaration, parameter.name) for parameter in parameters]


def values_of(parameter: Parameter) -> Argument:
    data, scalar = (parameter.name, "false") if parameter.is_pointer else (f"&{parameter.name}", "true")
    expression = f"(struct gl_values){{{data}, {VALUE_TYPES[parameter.element]}, {scalar}}}"
    return Argument("struct gl_values values", expression, parameter.name if parameter.is_pointer else "")


def results_of(parameter: Parameter) -> Argument:
    expression = f"(struct gl_results){{{parameter.name}, {VALUE_TYPES[parameter.element]}}}"
    return Argument("struct gl_results results", expression, parameter.name)


def with_limit(command: Command) -> list[Argument]:
    """The arguments before the last, and the size that ARB_robustness's form of the call gives for that."""
    limited = any(parameter.name == "bufSize" for parameter in command.parameters)
    leading = [parameter for parameter in command.parameters[:-1] if parameter.name != "bufSize"]
    return passed(leading) + [Argument("GLsizei capacity", "bufSize" if limited else NO_LIMIT)]


def scalars(command: Command, kind: str) -> list[Argument]:
    def convert(parameter: Parameter) -> Argument:
        if parameter.type in ("GLenum", "GLint", "GLboolean") and not command.name.startswith("glRect"):
            return passed([parameter])[0]
        value = f"{parameter.name} / 65536.0" if parameter.element in ("GLfixed", "GLclampx") else parameter.name
        return Argument(f"{kind} {parameter.name}", f"({kind})({value})")

    return [convert(parameter) for parameter in command.parameters]


def floats(command: Command, names: str) -> list[Argument]:
    pointer = command.parameters[-1].name if command.parameters[-1].is_pointer else ""
    values = components(command, len(names.split()))
    return [Argument(f"GLfloat {name}", value, pointer) for name, value in zip(names.split(), values)]


def shared_name(match: re.Match[str]) -> str:
    """An I before the type keeps integers as they are, and an i after it adds an index."""
    groups = match.groupdict()
    suffix = "Integer" if groups.get("integer") else "Indexed" if groups.get("indexed") else ""
    return snake_case(match[1] + suffix)


def bind_setter(command: Command, match: re.Match[str]) -> Binding:
    return Binding(shared_name(match), passed(command.parameters[:-1]) + [values_of(command.parameters[-1])])


def bind_getter(command: Command, match: re.Match[str]) -> Binding:
    return Binding(shared_name(match), passed(command.parameters[:-1]) + [results_of(command.parameters[-1])])


def bind_query_result(command: Command, match: re.Match[str]) -> Binding:
    """The result may go to a buffer, where a null pointer is a fair offset."""
    arguments = passed([replace(item, type="void *") if item.is_pointer else item for item in command.parameters])
    kind = Argument("enum value_type type", VALUE_TYPES[f"GL{match[2]}int{match[3] or ''}"])
    return Binding(snake_case(match[1]), arguments + [kind])


def bind_limited_getter(command: Command, match: re.Match[str]) -> Binding:
    return Binding(snake_case(f"Get{match[1]}"), with_limit(command) + [results_of(command.parameters[-1])])


def bind_limited_pixels(command: Command, match: re.Match[str]) -> Binding:
    pixels = Argument("void *pixels", command.parameters[-1].name)
    return Binding(snake_case(match[1] + match[2]), with_limit(command) + [pixels])


def bind_pixel_map(command: Command, match: re.Match[str]) -> Binding:
    last = command.parameters[-1]
    kind = Argument("GLenum type", ELEMENT_ENUMS[last.element])
    if match[1]:
        return Binding("gl_get_pixel_map", with_limit(command) + [kind, Argument("void *values", last.name)])
    return Binding("gl_pixel_map", passed(command.parameters[:-1]) + [kind, Argument("const void *values", last.name)])


def bind_position(command: Command, match: re.Match[str]) -> Binding:
    pointer = command.parameters[0].name if command.parameters[0].is_pointer else ""
    position = vector(components(command, int(match[2])))
    return Binding(snake_case(match[1]), [Argument("vec4 position", position, pointer)])


def bind_rect_vectors(command: Command, _: re.Match[str]) -> Binding:
    return Binding("gl_rect", [
        Argument(f"GLfloat {axis}{number}", to_float(corner.element, f"{corner.name}[{i}]"), corner.name)
        for number, corner in enumerate(command.parameters, 1) for i, axis in enumerate("xy")
    ])


def bind_map(command: Command, match: re.Match[str]) -> Binding:
    return Binding(snake_case(match[1]), scalars(command, "GLfloat")[:-1] + [values_of(command.parameters[-1])])


def counted_values(command: Command, width: int) -> list[Argument]:
    """A count of vectors and their values, from a call that takes one vector, or a pointer, or a count too."""
    last = command.parameters[-1]
    counted = any(parameter.name == "count" for parameter in command.parameters)
    count = Argument("GLsizei count", "count" if counted else "1")
    if last.is_pointer:
        values = values_of(last)
        return [count, Argument(values.declaration, values.expression, f"({last.name} || {count.expression} <= 0)")]
    names = ", ".join(parameter.name for parameter in command.parameters[-width:])
    array = Parameter(f"{last.type} *", f"(const {last.type}[]){{{names}}}")
    return [count, Argument("struct gl_values values", values_of(array).expression)]


def bind_uniform(command: Command, match: re.Match[str]) -> Binding:
    width = Argument("unsigned components", match[1])
    return Binding("gl_uniform", passed(command.parameters[:1]) + [width] + counted_values(command, int(match[1])))


def bind_uniform_matrix(command: Command, match: re.Match[str]) -> Binding:
    shape = [Argument("unsigned columns", match[1]), Argument("unsigned rows", match[2] or match[1])]
    transpose = passed(command.parameters[2:3])
    return Binding("gl_uniform_matrix", passed(command.parameters[:1]) + shape + transpose + counted_values(command, 0))


def bind_uniform_doubles(command: Command, match: re.Match[str]) -> Binding:
    """A vector is a matrix of one column."""
    shape = [Argument("unsigned columns", match[2] if match[1] else "1"),
             Argument("unsigned rows", match[3] or match[2]),
             Argument("GLboolean transpose", "transpose" if match[1] else "GL_FALSE")]
    values = counted_values(command, int(match[2]))
    return Binding("gl_uniform_doubles", passed(command.parameters[:1]) + shape + values)


def bind_program_uniform(command: Command, match: re.Match[str]) -> Binding:
    """As glUniform, after the program."""
    plain = bind(replace(command, name="gl" + match[1], parameters=command.parameters[1:]))
    return Binding(plain.function.replace("gl_", "gl_program_"), passed(command.parameters[:1]) + plain.arguments)


def bind_program_parameter(command: Command, match: re.Match[str]) -> Binding:
    return Binding(snake_case(match[1] + "s"), passed(command.parameters[:2]) + counted_values(command, 4))


def bind_pointer_with_count(command: Command, match: re.Match[str]) -> Binding:
    return Binding(snake_case(match[1]), passed([item for item in command.parameters if item.name != "count"]))


Rule = Callable[[Command, re.Match[str]], Binding]
RULES: list[tuple[str, Rule]] = [
    (r"gl(Light|LightModel|Material|Fog|TexEnv|TexGen|(?:Tex|Texture|Sampler|Point)Parameter|"
     r"PixelStore|PixelTransfer)[ifdx]v?",
     bind_setter),
    (r"gl(ClipPlane|(?:Load|Mult)(?:Transpose)?Matrix)[fdx]?", bind_setter),
    (r"gl((?:Tex|Texture|Sampler)Parameter)(?P<integer>I)u?iv", bind_setter),
    (r"gl(ClearBuffer|ClearNamedFramebuffer)(?:u?i|f)v", bind_setter),
    (r"gl(Get)(?:Boolean|Integer|Integer64|Float|Double|Fixed)(?P<indexed>i_)?v", bind_getter),
    (r"gl(Get(?:VertexAttrib|(?:Tex|Texture|Sampler)Parameter))(?P<integer>I)u?iv", bind_getter),
    (r"gl(Get(?:Named)?BufferParameter)u?i(?:64)?v", bind_getter),
    (r"gl(GetTexture(?:Level)?Parameter)[if]v", bind_getter),
    (r"gl(GetQuery(?:Buffer)?Object)(u?)i(64)?v", bind_query_result),
    (r"gl(GetOcclusionQuery)u?ivNV", bind_getter),
    (r"gl(GetClipPlane)[fx]?", bind_getter),
    (r"gl(Get(?:Light|Material|TexEnv|TexGen|VertexAttrib"
     r"|(?:Tex|TexLevel|Sampler|ColorTable|ProgramEnv|ProgramLocal|Object)Parameter))(?:u?i|[fdx])v(?:ARB)?",
     bind_getter),
    (r"glGetn?(Map|Uniform)(?:u?i|[fd])v", bind_limited_getter),
    (r"gl(Get|Read)n?(Pixels|TexImage|CompressedTexImage|PolygonStipple)", bind_limited_pixels),
    (r"gl(Getn?)?PixelMap(?:f|ui|us)v", bind_pixel_map),
    (r"gl(RasterPos|WindowPos)(\d)[sifd]v?", bind_position),
    (r"glRect[sifd]v", bind_rect_vectors),
    (r"gl(Map[12])[fd]", bind_map),
    (r"glEvalCoord1[fd]v?", lambda command, _: Binding("gl_eval_coord_1", floats(command, "u"))),
    (r"glEvalCoord2[fd]v?", lambda command, _: Binding("gl_eval_coord_2", floats(command, "u v"))),
    (r"glDrawTex[sifx]v?OES", lambda command, _: Binding("gl_draw_tex", floats(command, "x y z width height"))),
    (r"gl(Translate|Rotate|Scale|Rect|MapGrid[12])[sifdx]",
     lambda command, match: Binding(snake_case(match[1]), scalars(command, "GLfloat"))),
    (r"gl(AlphaFunc|ClearColor|LineWidth|PointSize|PolygonOffset|SampleCoverage)x?",
     lambda command, match: Binding(snake_case(match[1]), scalars(command, "GLfloat"))),
    (r"gl(Ortho|Frustum|ClearDepth|DepthRange)[fx]?",
     lambda command, match: Binding(snake_case(match[1]), scalars(command, "GLdouble"))),
    (r"glUniform(\d)(?:u?i|f)v?", bind_uniform),
    (r"glUniformMatrix(\d)(?:x(\d))?fv", bind_uniform_matrix),
    (r"glUniform(Matrix)?(\d)(?:x(\d))?dv?", bind_uniform_doubles),
    (r"glProgram(Uniform\w+)", bind_program_uniform),
    (r"gl(Program(?:Env|Local)Parameter)s?4[fd]v?(?:ARB|EXT)", bind_program_parameter),
    (r"gl(Combiner(?:Stage)?Parameter)[if]v?NV", bind_setter),
    (r"gl(Get\w*Combiner\w+Parameter)[if]vNV", bind_getter),
    (r"gl(\w+Pointer)EXT", bind_pointer_with_count),
    (r"glGetVertexArray(Integer|Pointer)i_vEXT",
     lambda command, match: Binding(f"gl_get_vertex_array_{match[1].lower()}i_v_ext", passed(command.parameters))),
]


def as_classic(command: Command, direct: DirectCall) -> Command:
    """The classic call, with the direct one's arguments for the names of its parameters."""
    parameters = [Parameter("GLenum", target) for target in direct.selection.targets]
    parameters += command.parameters[direct.selection.parameters:]
    if command.name.endswith("OffsetEXT"):
        parameters[-1] = Parameter("const void *", "(const void *)offset")
    return replace(command, name=direct.classic, parameters=parameters, direct=None)


def bind(command: Command) -> Binding:
    if command.direct:
        return bind(as_classic(command, command.direct))
    for pattern, rule in RULES:
        match = re.fullmatch(pattern, command.name)
        if match:
            return rule(command, match)
    return Binding(snake_case(command.name), passed(command.parameters))
