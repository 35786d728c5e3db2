"""Writes the display-list recorder of each call, and the function that plays it back."""
import re

from registry import Command, Parameter

# GL 2.1, section 5.4, and the extensions: these run at once, even while a list is compiled.
NOT_LISTABLE = re.compile(
    r"gl(Get|Is|Gen|Delete|Create|Check|AreTexturesResident|NewList|EndList|Flush|Finish|Readn?Pixels|PixelStore"
    r"|RenderMode|FeedbackBuffer|SelectBuffer|\w+Pointer|InterleavedArrays|(En|Dis)able(ClientState|VertexAttribArray)"
    r"|Client|(Push|Pop)ClientAttrib|(Lock|Unlock)Arrays|Bind(Buffer|VertexArray|Framebuffer|Renderbuffer|AttribLoc)"
    r"|Buffer|(Map|Unmap)Buffer|CopyBufferSubData|Renderbuffer|Framebuffer|BlitFramebuffer|TexStorage|FenceSync"
    r"|(Attach|Detach|Compile)Shader|Shader|ReleaseShaderCompiler|(Link|Validate)Program"
    r"|DebugMessage|(Push|Pop)DebugGroup|Object(Ptr)?Label|EGLImage"
    r"|BindFragData|TransformFeedbackVaryings|TexBuffer|TexImage\dDMultisample|PrimitiveRestartIndex|Invalidate"
    r"|Program(Binary|Parameteri)|\w*Named|(Compressed|Copy)?Texture|BindTextureUnit|\w*VertexArray"
    r"|TransformFeedbackBuffer|BindVertexBuffer|Vertex(Attrib(I?Format|Binding)|BindingDivisor)|ClearBuffer(Sub)?Data"
    r"|(Bind|Validate)ProgramPipeline|ActiveShaderProgram|ClearTex|CopyImageSubData"
    r"|(Begin|End)FragmentShaderATI|PassTexCoordATI|SampleMapATI|(Color|Alpha)FragmentOp)"
)
# GL 3.3, section 5.5.1: compiling these is an error.
REFUSED_IN_LIST = re.compile(r"glDraw(Arrays|Elements)Instanced")
# These read the vertex arrays when compiled, so their own functions record them.
READS_ARRAYS = re.compile(r"gl(ArrayElement|(Multi)?Draw(Range)?(Arrays|Elements))")
# A list keeps these as geometry, in meshes.
GEOMETRY = {
    "glBegin": "list_begin(&ctx->legacy, mode)",
    "glEnd": "list_end(&ctx->legacy)",
    "glPrimitiveRestartNV": "list_restart(&ctx->legacy)",
}

# Calls that unpack pixels: format, type, width, height, depth and dimensions.
IMAGES = {
    r"glTex(Sub)?Image1D": "format, type, width, 1, 1, 1",
    r"glColorTable": "format, type, width, 1, 1, 1",
    r"glColorSubTable": "format, type, count, 1, 1, 1",
    r"glTex(Sub)?Image2D|glDrawPixels": "format, type, width, height, 1, 2",
    r"glTex(Sub)?Image3D": "format, type, width, height, depth, 3",
    r"glBitmap": "GL_COLOR_INDEX, GL_BITMAP, width, height, 1, 2",
    r"glPolygonStipple": "GL_COLOR_INDEX, GL_BITMAP, 32, 32, 1, 2",
}
# Calls that unpack compressed blocks: format, width, height, depth and dimensions.
BLOCKS = {
    r"glCompressedTexImage2D": "internalformat, width, height, 1, 2",
    r"glCompressedTexImage3D": "internalformat, width, height, depth, 3",
    r"glCompressedTexSubImage2D": "format, width, height, 1, 2",
    r"glCompressedTexSubImage3D": "format, width, height, depth, 3",
}
UNPACKS_BYTES = re.compile(r"glCompressedTex|glPixelMap")
ELEMENT_COUNTS = {
    r"glCallLists": "(int64_t)n * list_name_size(type)",
    r"glMap1[fd]": "list_map_values(target, stride, order, 0, 1)",
    r"glMap2[fd]": "list_map_values(target, ustride, uorder, vstride, vorder)",
    r"gl(?:Program)?UniformMatrix(\d)[fd]v": r"(int64_t)count * \1 * \1",
    r"gl(?:Program)?UniformMatrix(\d)x(\d)[fd]v": r"(int64_t)count * \1 * \2",
    r"gl(?:Program)?Uniform(\d)(?:u?i|[fd])v": r"(int64_t)count * \1",
    r"glClearBuffer(u?i|f)v": "buffer == GL_COLOR ? 4 : 1",
    r"glProgram\w+Parameters4fvEXT": "(int64_t)count * 4",
}


def _lookup(table: dict[str, str], name: str) -> str:
    matches = (re.fullmatch(pattern, name) for pattern in table)
    return next((match.expand(value) for match, value in zip(matches, table.values()) if match), "")


def _copy(command: Command, parameter: Parameter) -> str:
    """The expression for a copy of what a pointer points to, which the list owns."""
    image = _lookup(IMAGES, command.name)
    if image:
        copier = "list_copy_image" if command.name in ("glDrawPixels", "glBitmap") else "list_copy_texture"
        return f"{copier}(ctx, {parameter.name}, {image})"
    blocks = _lookup(BLOCKS, command.name)
    if blocks:
        return f"list_copy_blocks(ctx, {parameter.name}, imageSize, {blocks})"
    count = _lookup(ELEMENT_COUNTS, command.name) or parameter.length
    if re.fullmatch(r"COMPSIZE\(pname\)", count):
        count = "(int64_t)parameter_count(pname)"
    assert count and "COMPSIZE" not in count, f"{command.name} needs a size for {parameter.name}"
    size = "1" if parameter.element == "void" else f"sizeof *{parameter.name}"
    if UNPACKS_BYTES.match(command.name):
        return f"list_copy_unpacked(ctx, {parameter.name}, {count}, {size})"
    return f"list_copy(&ctx->legacy, {parameter.name}, {count}, {size})"


def is_recorded(command: Command) -> bool:
    return not NOT_LISTABLE.match(command.name) and not READS_ARRAYS.match(command.name)


def _replay(command: Command) -> str:
    name = command.name
    fields = "".join(f"    {parameter.declaration};\n" for parameter in command.parameters) or "    char none;\n"
    call = f"ctx->dispatch.executing->{name}({', '.join(f'node->{item.name}' for item in command.parameters)});"
    if _lookup(IMAGES, name) or UNPACKS_BYTES.match(name):
        call = f"struct list_unpack saved = list_begin_unpack(ctx);\n    {call}\n    list_end_unpack(ctx, &saved);"
    return (f"struct node_{name} {{\n{fields}}};\n\n"
            f"static void replay_{name}(struct legacy_context *legacy, const void *data)\n{{\n"
            f"    struct gl_context *ctx = (struct gl_context *)legacy;\n"
            f"    const struct node_{name} *node = data;\n    (void)node;\n    {call}\n}}\n\n")


def recorder(command: Command) -> str:
    name = command.name
    values = ", ".join(_copy(command, item) if item.is_pointer else item.name for item in command.parameters) or "0"
    record = GEOMETRY.get(name) or f"list_append(&ctx->legacy, replay_{name}, &(struct node_{name}){{{values}}}, " \
                                   f"sizeof(struct node_{name}))"
    has_proxy = re.fullmatch(r"gl(Compressed)?TexImage\dD|glColorTable", name)
    return ("" if name in GEOMETRY else _replay(command)) + (
        f"static void compile_{name}({command.signature})\n{{\n"
        f"    struct gl_context *ctx = current_context;\n"
        f"    bool at_once = {'list_is_proxy_target(target)' if has_proxy else 'false'};\n"
        f"    enum call_guard guard = call_enter(ctx, {command.literal});\n"
        f"    if (!at_once)\n        {record};\n"
        f"    call_leave(ctx, guard);\n"
        f"    if (at_once || ctx->legacy.lists.mode == GL_COMPILE_AND_EXECUTE)\n"
        f"        ctx->dispatch.executing->{name}({command.arguments});\n}}\n")
