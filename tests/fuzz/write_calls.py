"""Writes, for each GL call that Scoria offers, a C function that makes it with random arguments (see arguments.h).

Usage: write_calls.py GL_XML OFFER_DEF OUTPUT, with frontend/api/generator on PYTHONPATH.
"""
import re
import sys
from collections import defaultdict
from pathlib import Path
from xml.etree import ElementTree

import registry

PROFILES = ["API_COMPAT", "API_ES1", "API_ES2", "API_CORE"]  # as enum profile in moves.h
KINDS = {"GLfloat": "FLOATS", "GLclampf": "FLOATS", "GLdouble": "DOUBLES", "GLuint": "NAMES", "GLfixed": "FIXED"}
PIXELS = r"(Compressed)?Tex(ture)?(Sub)?Image\dD|DrawPixels|Bitmap|PolygonStipple|Color(Sub)?Table|PixelMap\w+"
PACKED = r"Readn?Pixels|Getn?((Compressed)?Tex(ture)?(Sub)?Image|PolygonStipple|PixelMap\w+|ColorTable)"

# Where gl.xml's groups are missing, or so wide that a valid call would be rare: a pattern for the names.
ENUMS = {
    r"\w+ texunit": r"TEXTURE(\d|31)",
    r"(Load|Mult|Push|Pop|Rotate|Scale|Translate|Ortho|Frustum)\w* mode":
        r"MODELVIEW|PROJECTION|TEXTURE\d?|MATRIX\d_ARB",
    r"TexImage\dDMultisample target": r"(PROXY_)?TEXTURE_2D_MULTISAMPLE\w*",
    r"SetFenceNV condition": "ALL_COMPLETED_NV",
    r"Get(Fence|OcclusionQuery)\w+ pname": r"(FENCE|PIXEL_COUNT)_\w*NV",
    r"CopyPixels type": r"COLOR|DEPTH|STENCIL|DEPTH_STENCIL(_TO_\w+)?",
    r"Blit\w+ filter": r"NEAREST|LINEAR|SCALED_RESOLVE_NICEST_EXT",
    r"\w*FramebufferParameteri pname": r"FRAMEBUFFER_DEFAULT_\w+",
    r"TexBuffer target": "TEXTURE_BUFFER",
    r"BindBuffers?(Base|Range|OffsetEXT) target": "(UNIFORM|TRANSFORM_FEEDBACK)_BUFFER",
    r"(En|Dis)ablei target|IsEnabledi target": r"BLEND|TEXTURE_(.D|GEN_.|COORD_ARRAY)",
    r"Get\w+i_v target": r"(UNIFORM|TRANSFORM_FEEDBACK)_BUFFER_\w+|COLOR_WRITEMASK|BLEND|SAMPLE_MASK_VALUE"
                         r"|TEXTURE_(BINDING_2D|MATRIX|COORD_ARRAY\w*)|PROGRAM_MATRIX\w*_EXT",
    r"Invalidate\w+ attachments": "COLOR_ATTACHMENT[0-3]|COLOR|(DEPTH|STENCIL)(_ATTACHMENT)?",
    r"GetActiveUniform(s|Block)iv pname": r"UNIFORM_\w+",
    r"BeginTransformFeedback primitiveMode": "POINTS|LINES|TRIANGLES",
    r"(Compressed)?(Copy)?Tex\w+1D target|\w+1D textarget": "(PROXY_)?TEXTURE_1D",
    r"(Compressed)?(Copy)?Tex\w+2D target|\w+2D textarget":
        "(PROXY_)?TEXTURE_(2D|1D_ARRAY|RECTANGLE|CUBE_MAP(_[PN].*)?)",
    r"(Compressed)?(Copy)?Tex\w+3D target|\w+3D textarget": "(PROXY_)?TEXTURE_(3D|2D_ARRAY)",
    r"(Get)?Color\w*Table\w* target": "(PROXY_)?TEXTURE_(.D|CUBE_MAP)|SHARED_TEXTURE_PALETTE_EXT",
    r"Compressed\w+ (internal)?format": "COMPRESSED_.*(DXT|RGTC|LATC|FXT1|BPTC|ETC2|EAC|ASTC_[48]x).*|ETC1.*|PALETTE.*",
    r"\w+ internalformat": r"(COMPRESSED_)?S?(R|RG|RGBA?|ALPHA|LUMINANCE|INTENSITY)(\d.*|_ALPHA|_S3TC.*|_FLOAT.*|5_A1)?"
                           r"|DEPTH(_COMPONENT\d*|\d*_STENCIL\d*)|STENCIL_INDEX\d+|COLOR_INDEX\d.*|BGRA_EXT",
    r"\w+ attachment": "COLOR_ATTACHMENT[0-3]|(DEPTH|STENCIL|DEPTH_STENCIL)_ATTACHMENT",
    r"\w+(ClientState\w*|VertexArrayEXT) array": r"\w+_ARRAY(_OES)?",
    r"\w*ActiveTexture texture": r"TEXTURE(\d|31)",
    r"(En|Dis)able cap": r"@EnableCap|\w+_PROGRAM_(ARB|TWO_SIDE|POINT_SIZE)|POINT_SPRITE|COLOR_SUM|\w+TWO_SIDE_EXT"
                         r"|TEXTURE_(3D|RECTANGLE|CUBE_MAP)|SHARED_TEXTURE_PALETTE_EXT|OCCLUSION_TEST_HP"
                         r"|REGISTER_COMBINERS_NV|PER_STAGE_CONSTANTS_NV|FRAGMENT_SHADER_ATI",
    r"\w*Combiner\w+ stage": r"COMBINER\d_NV",
    r"\w*Combiner\w+ (portion|componentUsage)": "RGB|ALPHA|BLUE",
    r"\w*Combiner\w+ (input|\w+Output)":
        r"ZERO|FOG|TEXTURE[0-8]|(SPARE\w+|\w+ARY_COLOR|CONSTANT_COLOR.|DISCARD|E_TIMES_F)_NV",
    r"CombinerOutputNV (scale|bias)": r"NONE|(SCALE|BIAS)_BY_\w+",
    r"(\w+FragmentOp\dATI|SampleMapATI|PassTexCoordATI) (dst|coord|interp)": "REG_[0-6]_ATI|TEXTURE[0-2]",
    r"\w+FragmentOp\dATI arg\d|SetFragmentShaderConstantATI dst": "(REG|CON)_[0-8]_ATI|PRIMARY_COLOR|SECONDARY_INT.*",
    r"\w+FragmentOp\dATI \w+(Rep|Mod)": "NONE",
    r"(Get)?TexEnv\w+ target": "TEXTURE_ENV|TEXTURE_FILTER_CONTROL|POINT_SPRITE",
    r"(Get)?TexEnv\w+ pname": r"TEXTURE_(ENV_\w+|LOD_BIAS)|(COMBINE|OPERAND\d|SOURCE\d)_\w+|\w+_SCALE|COORD_REPLACE",
    r"TexEnv\w+ params?": r"MODULATE\w*|DECAL|BLEND|REPLACE|ADD\w*|COMBINE4?(_NV)?|INTERPOLATE|SUBTRACT|DOT3\w+"
                          r"|TEXTURE[0-2]?|CONSTANT|PRIMARY_COLOR|PREVIOUS|(ONE_MINUS_)?SRC_(COLOR|ALPHA)",
    r"(Tex|Texture|Sampler)Parameter\w+ params?":
        r"(NEAREST|LINEAR)\w*|CLAMP(_TO\w+)?|\w*REPEAT|COMPARE_R_TO_TEXTURE|LEQUAL"
        r"|GREATER|RED|ALPHA|LUMINANCE|INTENSITY",
    r"(TexGen|Fog|LightModel|PointParameter)\w+ params?": r"(EYE|OBJECT)_LINEAR|(SPHERE|NORMAL|REFLECTION)_MAP|EXP2?"
    r"|LINEAR|FOG_COORD|FRAGMENT_DEPTH|EYE_(RADIAL_NV|PLANE)|SEPARATE_SPECULAR_COLOR|(UPPER|LOWER)_LEFT",
    r"\w+Pointer\w* type": "(UNSIGNED_)?(BYTE|SHORT|INT)|FLOAT|HALF_FLOAT|DOUBLE|FIXED|.*(2_10_10_10|11F)_REV",
    r"\w*Program\w*(ARB|EXT) target": "(VERTEX|FRAGMENT)_PROGRAM_ARB",
    r"GetProgramivARB pname": r"(MAX_)?PROGRAM_\w+_ARB",
    r"GetObjectParameter\w+ pname": r"OBJECT_\w+_ARB",
    r"DrawBuffers bufs|Discard\w+ attachments": "COLOR_ATTACHMENT[0-3]|NONE|(BACK|FRONT)_LEFT|(DEPTH|COLOR)_EXT",
}

# The first rule whose pattern matches "Call parameter" gives the argument. {NAME} is an earlier argument.
ARGUMENTS = {
    r"\w+ (sync|ptr)": "some_sync()",
    r"\w+ callback": "some_debug_callback()",
    r"\w+ timeout": "some_timeout()",
    r"(ShaderSource|CreateShaderProgramv) count": "choose(8) ? 1 : -(int)choose(2)",
    r"ShaderSource string|CreateShaderProgramv strings": "some_shader_source()",
    r"ShaderSource length": "NULL",
    r"(TransformFeedbackVaryings|GetUniformIndices) (count|uniformCount)": "(int)choose(4) - 1",
    r"TransformFeedbackVaryings varyings|GetUniformIndices uniformNames": "some_identifiers()",
    r"Draw\w+ instancecount": "(int)choose(6) - 1",
    r"ProgramBinary length|GetActiveUniformsiv uniformCount|Invalidate\w+ numAttachments": "some_size()",
    r"BindBuffer(Base|Range|OffsetEXT) index|ClearBuffer\w+ drawbuffer": "choose(4) ? (int)choose(2) : some_integer()",
    r"ProgramStringARB len": "choose_assembly({target})",
    r"ProgramStringARB string": "chosen_assembly()",
    r"(Get\w+(Location|Index)|Bind\w+Location\w*) \w*[nN]ame|"
    r"DebugMessageInsert buf|Push\w+ message|Object\w*Label label":
        "some_identifier()",
    r"(DebugMessageInsert|PushDebugGroup|Object\w*Label) length": "(int)choose(3) - 1",
    r"\w+Pointer(EXT|OES)? size": "choose(8) ? 1 + (int)choose(4) : choose(2) ? GL_BGRA : some_integer()",
    r"(?!Get)(\w+Pointer\w*|InterleavedArrays) stride": "choose(2) ? 0 : some_size()",
    r"(?!Get)(\w+Pointer\w*|InterleavedArrays) pointer": "some_array()",
    r"\w+Pointer offset": "a_buffer ? some_offset() : 0",
    r"MultiDraw\w+ indices": "some_index_lists()",
    r"MultiDraw\w+ (count|first|basevertex)": "some_counts()",
    r"MultiDraw\w+ drawcount": "(int)choose(5) - 1",
    r"Draw\w+ indices": "some_indices()",
    r"Draw\w+ count": "some_vertex_count()",
    r"\w*FramebufferParameteri param": "some_side()",
    r"GetQueryObject\w+ params": "choose(4) ? some_room() : NULL",
    r"CallList list": "some_list_to_call()",
    r"CallLists n": "compiling_list() ? 0 : some_size()",
    r"EvalMesh\d \w\d|PixelStore. param|Map[12]. .?(stride|order)": "some_size()",
    r"Compressed\w+2D imageSize": "some_compressed_size({width}, {height})",
    rf"({PIXELS}) (pixels|data|bits|bitmap|mask|table|values)": "some_pixels()",
    rf"({PACKED}) (pixels|data|img|mask|pattern|table|values)": "some_pixel_room()",
    r"(Tex(ture)?(Storage|Image)\dD\w*|CopyTex\w+|\w*Renderbuffer\w+) (width|height|depth)": "some_side()",
    r"(CopyPixels|Scissor|Viewport) (width|height)|\w+Lists range|LockArraysEXT count": "some_integer()",
    r"\w+ (border|level|lod|.offset|(src|dst)(Level|[XYZ]))": "choose(3) ? 0 : some_integer()",
    r"\w+ (levels|samples)": "1 + (int)choose(4)",
    r"(\w*Uniform\w+|Gen\w+|Create\w+|Delete\w+|\w+VertexBuffers|Bind\w+) (count|n)":
        "choose(2) ? 1 : (int)choose(5) - 1",
    r"(Named)?Buffer(Data|Storage) size": "choose(2) ? 4096 : some_offset()",
    r"(Clear|Blit\w+) mask": "some_bits(0x4700)",
    r"Map(Named)?BufferRange access": "some_bits(choose(2) ? 0x3F : 0xC3)",
    r"\w*BufferStorage flags": "some_bits(0x3C3)",
    r"UseProgramStages stages": "some_bits(7)",
    r"\w+ flags": "some_bits(1)",
}
BY_TYPE = {
    "GLfloat": "some_float()", "GLclampf": "some_float()", "GLdouble": "some_double()", "GLsizei": "some_size()",
    "GLfixed": "some_fixed()", "GLclampx": "some_fixed()", "GLuint": "some_name()", "GLhandleARB": "some_name()",
    "GLboolean": "choose(3)", "GLbitfield": "some_bits(UINT32_MAX)", "GLintptr": "some_offset()",
    "GLsizeiptr": "some_offset()", "GLeglImageOES": "(intptr_t)some_integer()",
}

# How often a call is chosen. Those of which there are many forms get less.
WEIGHTS = {
    r"(Matrix|\w*Multi|\w*Texture|\w*Named|VertexArray)\w+EXT": 2,
    r"Enable|(En|Dis)ableClientState|Disable|Draw(Arrays|Elements)": 60,
    r"(Vertex|Normal|Color|SecondaryColor|Index|(Multi)?TexCoord|VertexAttrib|RasterPos|WindowPos|Rect)"
    r"[IP]?\d?N?u?.v?": 1,
    r"Get\w*Image|\w*(Image\dD|Pixels|Pointer|Framebuffer\w*|Mipmap)|Bind\w+|Tex(Env|Parameter).|Clear|CallList": 16,
    r"(Get|Is|Uniform)\w+": 2,
}


def first_match(table, text):
    return next((value for pattern, value in table.items() if re.fullmatch(pattern, text)), None)


def profile_bits(slot):
    return sum({1 << PROFILES.index(version.profile) for version in slot.versions})


class Writer:
    def __init__(self, root, offer):
        offered = set().union(*(registry.offered_names(root, offer, version, "enum") for version in offer.versions))
        self.enums = [(enum.get("name")[3:], int(enum.get("value"), 0), enum.get("group", "").split(","))
                      for enum in root.findall("enums/enum") if enum.get("name") in offered and not enum.get("type")]
        self.groups = defaultdict(str)
        for command in root.findall("commands/command"):
            for parameter in command.findall("param"):
                self.groups[command.findtext("proto/name")[2:], parameter.findtext("name")] = parameter.get("group", "")
        self.sets = {}

    def enum_set(self, pattern):
        """The C name of the enums whose name, or whose group after an @, matches; all of them if none does."""
        if pattern not in self.sets:
            matches = re.compile(pattern).fullmatch
            values = {value for name, value, groups in self.enums
                      if matches(name) or any(matches(f"@{group}") for group in groups)}
            self.sets[pattern] = (f"enums_{len(self.sets)}", sorted(values))
        name, values = self.sets[pattern]
        return name if values else self.enum_set(".*")

    def argument(self, command, parameter):
        call, key = command.name[2:], f"{command.classic_name[2:]} {parameter.name}"
        rule, enums = first_match(ARGUMENTS, key), first_match(ENUMS, key)
        if rule:
            return re.sub(r"{(\w+)}", r"a_\1", rule)
        if parameter.is_pointer and not parameter.type.startswith("const"):
            return "some_room()"
        if parameter.is_pointer:
            count = parameter.length if parameter.length.isdigit() else "4" if "pname" in parameter.length else "0"
            kind = KINDS.get(parameter.element, "INTEGERS" if parameter.element in ("GLint", "GLenum") else "BYTES")
            if enums:
                return f"some_parameters({kind}, some_enum({self.enum_set(enums)}))"
            size = "1" if parameter.element == "void" else f"sizeof({parameter.element})"
            return f"some_values({kind}, {count} * {size})"
        number = BY_TYPE.get(parameter.type, "some_integer()")
        if parameter.type == "GLenum" or parameter.name == "internalformat":
            return f"some_enum({self.enum_set(enums or '@' + self.groups[call, parameter.name])})"
        return f"choose(3) ? ({parameter.type})some_enum({self.enum_set(enums)}) : {number}" if enums else number

    def function(self, command):
        lines = [f"{item.type} a_{item.name} = ({item.type})({self.argument(command, item)});"
                 for item in command.parameters]
        names = [f"a_{item.name}" for item in command.parameters]
        formats = ["%p" if item.is_pointer or item.type in ("GLsync", "GLDEBUGPROC")
                   else "%g" if re.search("float|clampf|double", item.type) else "%#lx" if item.type == "GLenum"
                   else "%ld" for item in command.parameters]
        casts = {"%p": "(const void *)", "%g": "", "%#lx": "(long)", "%ld": "(long)"}
        shown = "".join(f", {casts[form]}{name}" for form, name in zip(formats, names))
        lines.append(f'TRACE("{command.name}({", ".join(formats)})\\n"{shown});')
        call = f"(({command.result} (*)({command.signature}))proc)({', '.join(names)})"
        lines.append(f"keep_sync({call});" if command.result == "GLsync" else f"{call};")
        return f"static void call_{command.name}(gl_proc proc)\n{{\n" + "".join(f"    {x}\n" for x in lines) + "}\n"


def main(xml, definitions, output):
    offer = registry.read_offer(Path(definitions))
    slots = registry.load(Path(xml), offer).slots
    writer = Writer(ElementTree.parse(xml).getroot(), offer)
    functions = [writer.function(slot) for slot in slots]
    everything = writer.enum_set(".*")
    sets = [f"#define {name} (const GLenum[]){{{', '.join(map(hex, values))}}}, {len(values)}"
            for name, values in writer.sets.values() if values]
    rows = [f'    {{"{slot.name}", call_{slot.name}, {profile_bits(slot)}, '
            f"{first_match(WEIGHTS, slot.name[2:]) or 6}}}," for slot in slots]
    Path(output).write_text("\n".join([
        '#include "tests/fuzz/arguments.h"\n#include "tests/fuzz/calls.h"\n', *sets, *functions,
        "const struct random_call random_calls[] = {", *rows, "};",
        f"const size_t random_call_count = {len(rows)};",
        f"GLenum any_enum(void)\n{{\n    return one_of({everything});\n}}\n",
    ]))


if __name__ == "__main__":
    main(*sys.argv[1:])
