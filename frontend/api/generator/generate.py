"""Generates Scoria's GL entry points, dispatch and display-list recorders from the registry.

    generate.py GL.XML EXTENSIONS.DEF OUTPUT_FOLDER
"""
import sys
from itertools import accumulate
from pathlib import Path

import thunks
from attributes import attribute_call
from bindings import bind
from registry import Registry, load, read_offer

BANNER = "/* Generated from the Khronos registry by frontend/api/generator. */\n"
LIBRARY_APIS = {"gl": ("gl", "gles1", "gles2"), "gles1": ("gles1",), "gles2": ("gles2",)}


def dispatch_header(registry: Registry) -> str:
    members = "".join(f"    {slot.result} (*{slot.name})({slot.signature});\n" for slot in registry.slots)
    return f"""#pragma once

#include "translate/gl.h"

struct dispatch_table {{
{members}}};

extern const struct dispatch_table dispatch_every_call, dispatch_inside_begin, dispatch_compile, dispatch_no_context;

/* For each entry of a table, a bit for each row of offer.def whose version has the call. */
extern const uint32_t dispatch_versions[];

/* Sorted by name. */
struct proc_entry {{
    void (*proc)(void);
    uint32_t name_offset;
}};
extern const struct proc_entry proc_entries[];
extern const size_t proc_entry_count;
extern const char proc_name_text[];
"""


def functions_header(registry: Registry) -> str:
    """The linker insists on each of these, so no offered call is without a function."""
    prototypes: dict[str, str] = {}
    for slot in registry.slots:
        if not attribute_call(slot) and not slot.direct:
            prototypes.setdefault(bind(slot).function, bind(slot).prototype(slot.result))
    body = "".join(f"{prototype}\n" for _, prototype in sorted(prototypes.items()))
    return f'#pragma once\n\n#include "frontend/core/values.h"\n\nstruct gl_context;\n\n{body}'


def named_table(kind: str, table: str, text: str, count: str, rows: list[tuple[str, str]]) -> str:
    """Offsets into one string, where pointers would each cost a relocation at start-up."""
    offsets = accumulate((len(name) + 1 for _, name in rows), initial=0)
    names = "".join(f'    "{name}\\0"\n' for _, name in rows)
    entries = "".join(f"    {{{value}, {offset}}},\n" for (value, _), offset in zip(rows, offsets))
    return (f"const char {text}[] =\n{names};\n\nconst struct {kind} {table}[] = {{\n{entries}}};\n\n"
            f"const size_t {count} = {len(rows)};\n")


def names_of(registry: Registry, library: str) -> list[str]:
    return sorted(set().union(*(registry.names[api] for api in LIBRARY_APIS[library])))


def lookup_source(registry: Registry) -> str:
    names = names_of(registry, "gl")
    procs = [(f"(gl_proc)entry_{name}", name) for name in names]
    return "\n".join([
        '#include "frontend/api/context/dispatch.h"\n#include "frontend/api/handle/proc_address.h"\n',
        *(thunks.entry_point(registry, name, exported=False) for name in names),
        named_table("proc_entry", "proc_entries", "proc_name_text", "proc_entry_count", procs),
    ])


def enum_names_source(registry: Registry) -> str:
    """It needs nothing of the API, since the lowest floor names enumerants in its messages."""
    enums = [(hex(value), name) for value, name in sorted(registry.enums.items())]
    table = named_table("enum_name", "enum_names", "enum_name_text", "enum_name_count", enums)
    return f'#include "frontend/core/enum_names.h"\n\n{table}'


def exports_source(registry: Registry, library: str) -> str:
    entries = (thunks.entry_point(registry, name, exported=True) for name in names_of(registry, library))
    return "\n".join(['#include "frontend/api/context/dispatch.h"\n', *entries])


def main() -> None:
    xml, offer, output = map(Path, sys.argv[1:])
    registry = load(xml, read_offer(offer))
    files = {
        "gl_dispatch.h": dispatch_header(registry),
        "gl_functions.h": functions_header(registry),
        "gl_execute.c": thunks.execute_source(registry),
        "gl_compile.c": thunks.compile_source(registry),
        "gl_lookup.c": lookup_source(registry),
        "gl_enum_names.c": enum_names_source(registry),
        **{f"exports_{library}.c": exports_source(registry, library) for library in LIBRARY_APIS},
    }
    output.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        (output / name).write_text(BANNER + text)


if __name__ == "__main__":
    main()
