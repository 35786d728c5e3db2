"""Says which classic call each call of EXT_direct_state_access stands for.

A classic call finds its object through a selector, such as the active texture unit or a binding. The direct call names
the object in its first parameters. Its thunk lends that object to the selector, makes the classic call, and takes the
object back: see frontend/api/context/loan.h. So the direct call has the classic one's checks, exists where that one
does, and goes into a display list if that one does.
"""
import re
from dataclasses import dataclass

EXTENSION = "GL_EXT_direct_state_access"


@dataclass(frozen=True)
class Selection:
    lenders: tuple[str, ...]  # calls of frontend/api/direct_state/lenders.h
    parameters: int = 1  # how many of the first ones the classic call lacks
    targets: tuple[str, ...] = ()  # what it has in their place


@dataclass(frozen=True)
class DirectCall:
    classic: str
    selection: Selection


MATRIX = Selection(("lend_matrix_stack(ctx, mode)",))
UNIT = Selection(("lend_unit(ctx, texunit)",))
CLIENT_UNIT = Selection(("lend_client_unit(ctx, texunit)",))
TEXTURE = Selection(("lend_texture(ctx, &loan, texture, target)",))
PROGRAM = Selection(("lend_program(ctx, &loan, program, target)",))
BUFFER = Selection(("lend_buffer(ctx, buffer, GL_COPY_WRITE_BUFFER)",), 1, ("GL_COPY_WRITE_BUFFER",))
TWO_BUFFERS = Selection(
    ("lend_buffer(ctx, readBuffer, GL_COPY_READ_BUFFER)", "lend_buffer(ctx, writeBuffer, GL_COPY_WRITE_BUFFER)"),
    2, ("GL_COPY_READ_BUFFER", "GL_COPY_WRITE_BUFFER"))
RENDERBUFFER = Selection(("lend_renderbuffer(ctx, renderbuffer)",), 1, ("GL_RENDERBUFFER",))
READ_FRAMEBUFFER = Selection(("lend_framebuffer(ctx, framebuffer, GL_READ_FRAMEBUFFER)",))
# No prepared state depends on the read framebuffer, so editing goes through that binding.
EDITED_FRAMEBUFFER = Selection(READ_FRAMEBUFFER.lenders, 1, ("GL_READ_FRAMEBUFFER",))
GENERATED_FRAMEBUFFER = Selection(("lend_generated_framebuffer(ctx, framebuffer)",), 1, ("GL_READ_FRAMEBUFFER",))
DRAW_FRAMEBUFFER = Selection(("lend_framebuffer(ctx, framebuffer, GL_DRAW_FRAMEBUFFER)",))
TARGET_FRAMEBUFFER = Selection(("lend_framebuffer(ctx, framebuffer, target)",))
ARRAYS = Selection(("lend_vertex_array(ctx, vaobj)",))
ARRAY_SOURCE = Selection(ARRAYS.lenders + ("lend_array_buffer(ctx, buffer, offset)",), 2)
UNIT_ARRAY_SOURCE = Selection(ARRAY_SOURCE.lenders + CLIENT_UNIT.lenders, 3)

# The direct call without its gl and EXT, and the classic one. The first match counts. The calls that no row matches
# are aliases, or have functions in frontend/api/direct_state/.
RULES = [
    (r"Matrix(Load|Mult)(Transpose)?([fd])", r"\1\2Matrix\3", MATRIX),
    (r"Matrix(Push|Pop)", r"\1Matrix", MATRIX),
    (r"Matrix(\w+)", r"\1", MATRIX),
    (r"VertexArrayMultiTexCoordOffset", "TexCoordPointer", UNIT_ARRAY_SOURCE),
    (r"VertexArray(\w+)Offset", r"\1Pointer", ARRAY_SOURCE),
    (r"VertexArray(\w+)", r"\1", ARRAYS),
    (r"(Enable|Disable)VertexArrayAttrib", r"\1VertexAttribArray", ARRAYS),
    (r"MultiTexCoordPointer", "TexCoordPointer", CLIENT_UNIT),
    (r"GenerateMultiTexMipmap", "GenerateMipmap", UNIT),
    (r"(\w*)Multi(Tex\w+)", r"\1\2", UNIT),
    (r"GenerateTextureMipmap", "GenerateMipmap", TEXTURE),
    (r"(Get|Copy|(?:Get)?Compressed)?Texture(\w+)", r"\1Tex\2", TEXTURE),
    (r"Named(ProgramLocalParameters4fv)", r"\1EXT", PROGRAM),
    (r"(Get)?Named(Program(?:String|Local)\w*)", r"\1\2ARB", PROGRAM),
    (r"Named(CopyBufferSubData)", r"\1", TWO_BUFFERS),
    (r"(\w*)Named(Buffer\w*)", r"\1\2", BUFFER),
    (r"(Get)?Named(Renderbuffer\w+)", r"\1\2", RENDERBUFFER),
    (r"CheckNamedFramebufferStatus", "CheckFramebufferStatus", TARGET_FRAMEBUFFER),
    (r"(Get)?Named(FramebufferParameteriv?)", r"\1\2", GENERATED_FRAMEBUFFER),
    (r"(Get)?Named(Framebuffer\w+)", r"\1\2", EDITED_FRAMEBUFFER),
    (r"Framebuffer(DrawBuffers?)", r"\1", DRAW_FRAMEBUFFER),
    (r"Framebuffer(ReadBuffer)", r"\1", READ_FRAMEBUFFER),
]


def direct_call(name: str) -> DirectCall | None:
    """For a command of the extension."""
    for pattern, classic, selection in RULES:
        if match := re.fullmatch(f"gl(?:{pattern})EXT", name):
            return DirectCall("gl" + match.expand(classic), selection)
    return None
