"""Writes the dispatch tables and the thunks in them."""
import re
from dataclasses import replace

import recorders
from attributes import attribute_call
from bindings import bind
from registry import Command, Registry

# GL 2.1, section 2.6.3. The attribute calls are allowed too.
INSIDE_BEGIN = re.compile(r"gl(End|Material[if]v?|EvalCoord\w+|EvalPoint\d|ArrayElement|CallLists?|PrimitiveRestartNV)")
# The calls that a frame makes thousands of times. See frontend/api/context/traps.h.
STEADY = re.compile(
    r"gl(Begin|End|CallLists?|ArrayElement|(Multi)?Draw(Range)?(Arrays|Elements)\w*|\w+Pointer|(Unl|L)ockArraysEXT"
    r"|Bind\w+|UseProgram|(En|Dis)able\w*|(Client)?ActiveTexture|Uniform\w+|Program\w+Parameter\w+|BufferSubData"
    r"|(Push|Pop)Matrix|(Load|Mult)Matrix.|(Translate|Rotate|Scale).|Material\w+|TexEnv\w+|Rect\w+|GetError"
    r"|\w*Stencil(Func|Op|Mask|Face)\w*|BlendFunc\w*|(Depth|Alpha)Func|(Depth|Color)Mask|CullFace|Scissor)"
)


def _returning(command: Command) -> str:
    return "" if command.result == "void" else "return "


def _attribute_thunk(command: Command, prefix: str, sink: str) -> str:
    call = attribute_call(command)
    assert call
    last = command.parameters[-1]
    check = f"    if (!{last.name})\n        return;\n" if last.is_pointer else ""
    function = f"{sink}_generic_attribute" if call.generic else f"{sink}_attribute"
    name = f"{command.literal}, " if call.generic else ""
    context = "&current_context->legacy" if function == "immediate_attribute" else "current_context"
    work = f"    {function}({context}, {name}{call.slot}, {call.vector});\n"
    if call.packed:
        work = (f"    vec4 unpacked;\n    if (attribute_unpack(current_context, {command.literal}, {call.packed}, "
                f"&unpacked))\n    {work}")
    # Only the narrowing of a double can trap. The call through a volatile pointer keeps the compiler from moving it
    # ahead of the mask.
    if last.element == "GLdouble":
        work = ("    struct trap_state *traps = &current_context->dispatch.traps;\n"
                "    if (traps->unmasked) {\n"
                f"        void (*volatile again)({command.signature}) = {prefix}_{command.name};\n"
                f"        traps_mask(traps);\n        again({command.arguments});\n        traps_restore(traps);\n"
                f"        return;\n    }}\n{work}")
    return f"static void {prefix}_{command.name}({command.signature})\n{{\n{check}{work}}}\n"


def _execute_thunk(command: Command) -> str:
    if attribute_call(command):
        return _attribute_thunk(command, "execute", "immediate")
    binding = bind(command)
    pointers = dict.fromkeys(item.required_pointer for item in binding.arguments if item.required_pointer)
    work = f"{binding.call()};" if command.result == "void" else f"result = {binding.call()};"
    if command.direct:
        work = (f"{{\n        struct loan loan = loan_begin(ctx);\n"
                f"        if ({' && '.join(command.direct.selection.lenders)})\n            {work}\n"
                f"        loan_end(ctx, &loan);\n    }}")
    if pointers:
        work = (f"if ({' && '.join(pointers)})\n        {work}\n"
                f'    else\n        gl_error(ctx, GL_INVALID_VALUE, "the pointer is null");')
    look = "" if STEADY.fullmatch(command.classic_name) else "    traps_look(&ctx->dispatch.traps);\n"
    result = "" if command.result == "void" else f"    {command.result} result = 0;\n"
    return (f"static {command.result} execute_{command.name}({command.signature})\n{{\n"
            f"    struct gl_context *ctx = current_context;\n{result}{look}"
            f"    enum call_guard guard = call_enter(ctx, {command.literal});\n"
            f"    {work}\n    call_leave(ctx, guard);\n"
            + ("" if command.result == "void" else "    return result;\n") + "}\n")


def _refuse_thunk(command: Command) -> str:
    result = "" if command.result == "void" else "    return 0;\n"
    return (f"static {command.result} refuse_{command.name}({command.signature})\n{{\n"
            f"    dispatch_refuse({command.literal});\n{result}}}\n")


def _compile_thunk(command: Command) -> str:
    if command.direct:
        # The classic name decides whether a list holds the call, and how much of its data.
        thunk = _compile_thunk(replace(command, name=command.classic_name, direct=None))
        return thunk.replace(command.classic_name, command.name)
    if attribute_call(command):
        return _attribute_thunk(command, "compile", "compile")
    if recorders.REFUSED_IN_LIST.match(command.name):
        return _refuse_thunk(command).replace("refuse_gl", "compile_gl").replace("dispatch_refuse", "list_refuse")
    if recorders.is_recorded(command) and command.result == "void":
        return recorders.recorder(command)
    # An array draw records itself, also where running it is refused.
    table = "outside." if recorders.READS_ARRAYS.match(command.name) else "executing->"
    return (f"static {command.result} compile_{command.name}({command.signature})\n{{\n"
            f"    {_returning(command)}current_context->dispatch.{table}{command.name}({command.arguments});\n}}\n")


def _table(name: str, entries: list[str]) -> str:
    return f"const struct dispatch_table {name} = {{\n" + "".join(f"    {entry},\n" for entry in entries) + "};\n"


def execute_source(registry: Registry) -> str:
    def table(name: str, allowed: list[bool]) -> str:
        pairs = zip(registry.slots, allowed)
        return _table(name, [f"{'execute' if yes else 'refuse'}_{slot.name}" for slot, yes in pairs])

    slots = registry.slots
    inside = [slot.in_compatibility_profile and bool(attribute_call(slot) or INSIDE_BEGIN.fullmatch(slot.name))
              for slot in slots]
    versions = [sum(1 << registry.versions.index(version) for version in slot.versions) for slot in slots]
    return "\n".join([
        '#include "frontend/api/context/call.h"\n#include "frontend/api/direct_state/lenders.h"\n'
        '#include "frontend/api/legacy/attribute_calls.h"\n',
        '#pragma GCC diagnostic ignored "-Wunused-parameter"\n',
        *map(_execute_thunk, slots),
        *map(_refuse_thunk, slots),
        table("dispatch_every_call", [True] * len(slots)),
        "const uint32_t dispatch_versions[] = {\n" + "".join(f"    {bits:#x},\n" for bits in versions) + "};\n",
        table("dispatch_inside_begin", inside),
        table("dispatch_no_context", [False] * len(slots)),
    ])


def compile_source(registry: Registry) -> str:
    def thunk(slot: Command) -> str:
        if slot.in_compatibility_profile:
            return _compile_thunk(slot)
        return _refuse_thunk(slot).replace("refuse_gl", "compile_gl")

    return "\n".join([
        '#include "frontend/api/context/call.h"\n#include "frontend/api/legacy/recording.h"\n',
        '#pragma GCC diagnostic ignored "-Wunused-parameter"\n',
        *map(thunk, registry.slots),
        _table("dispatch_compile", [f"compile_{slot.name}" for slot in registry.slots]),
    ])


def entry_point(registry: Registry, name: str, exported: bool) -> str:
    """What a program calls. The label gives it the GL name without meeting the prototypes of the system's headers."""
    slot = registry.slot_of.get(name)
    head = f"{slot.result} entry_{name}({slot.signature})" if slot else f"void *entry_{name}(void)"
    if slot:
        body = f"    {_returning(slot)}scoria_dispatch->{slot.name}({slot.arguments});\n"
    else:
        body = f'    static _Atomic bool logged;\n    scoria_unsupported("{name}", &logged);\n    return NULL;\n'
    if exported:
        return f'__attribute__((visibility("default"))) {head} __asm__("{name}");\n{head}\n{{\n{body}}}\n'
    return f"static {head}\n{{\n{body}}}\n"
