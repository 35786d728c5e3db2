"""Reads gl.xml: the commands, which name stands for which, and which APIs offer them."""
import re
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

import direct_state

# These depend on the device too.
DEVICE_MASKS = {"API_CUBE_ARRAYS", "API_STENCIL_EXPORT", "API_DOUBLES", "API_DEPTH_BIAS_CLAMP"}
PROFILE_APIS = {"API_COMPAT": "gl", "API_CORE": "gl", "API_ES1": "gles1", "API_ES2": "gles2"}

# An offered extension lists these, but they exist only beside one that Scoria lacks.
NEEDS_MORE = re.compile(
    r"glGetn(Convolution|Separable|Histogram|Minmax|ColorTable)"
    r"|glVertex\w*AttribLFormat"
)
# And these, only beside OpenGL 3.0.
NEEDS_GL3 = re.compile(r"glDrawElementsInstancedBaseVertex|glGetnUniform(ui|d)v|gl(Get)?SamplerParameterI"
                       r"|glProgramUniform(\dui|\w+dv?(EXT)?$)")
# gl.xml leaves these of ARB_vertex_type_2_10_10_10_rev and EXT_direct_state_access in the core profile.
COMPATIBILITY_ONLY = re.compile(r"gl(Vertex|Normal|(Secondary)?Color|(Multi)?TexCoord)P\d"
                                r"|gl\w*Client(Attrib|State)\w+EXT|glGetPointer\w+vEXT|gl(En|Dis)ableVertexArrayEXT"
                                r"|glGetNamedProgramivEXT")
# An extension's specification has these, and gl.xml leaves them out of it.
UNLISTED = {"GL_EXT_paletted_texture": {"glColorSubTableEXT"}}
# gl.xml has no alias for a name whose wire protocol differs, though it does the same as the name without the suffix.
SAME_WITHOUT_SUFFIX = re.compile(
    r"(gl\w+)OES|(gl(?:AreTexturesResident|DeleteTextures|GenTextures|IsTexture|ProgramUniform\w+dv?))EXT"
    r"|(glTextureBarrier)NV")
# EXT_direct_state_access has two names for each of these.
SECOND_NAMES = {
    "glEnableClientStateiEXT": "glEnableClientStateIndexedEXT",
    "glDisableClientStateiEXT": "glDisableClientStateIndexedEXT",
    "glGetPointeri_vEXT": "glGetPointerIndexedvEXT",
}
# ARB_robustness and EXT_robustness have the same calls as GL 4.5, whose names gl.xml does not always tie to them.
ROBUST = re.compile(r"(gl(?:Getn\w+|ReadnPixels|GetGraphicsResetStatus))(?:ARB|EXT)")


@dataclass(frozen=True)
class Parameter:
    type: str
    name: str
    length: str = ""

    @property
    def is_pointer(self) -> bool:
        return self.type.endswith("*")

    @property
    def element(self) -> str:
        return self.type.replace("const", "").replace("*", "").strip()

    @property
    def declaration(self) -> str:
        return f"{self.type}{'' if self.is_pointer else ' '}{self.name}"


@dataclass
class Command:
    name: str
    result: str
    parameters: list[Parameter]
    alias: str
    versions: set["Version"] = field(default_factory=set)
    direct: direct_state.DirectCall | None = None

    @property
    def classic_name(self) -> str:
        return self.direct.classic if self.direct else self.name

    @property
    def in_compatibility_profile(self) -> bool:
        return any(version.profile == "API_COMPAT" for version in self.versions)

    @property
    def signature(self) -> str:
        return ", ".join(parameter.declaration for parameter in self.parameters) or "void"

    @property
    def literal(self) -> str:
        """The name as a C string."""
        return f'"{self.name}"'

    @property
    def arguments(self) -> str:
        return ", ".join(parameter.name for parameter in self.parameters)


@dataclass(frozen=True)
class Version:
    profile: str
    number: float

    @property
    def api(self) -> str:
        """As gl.xml names it."""
        return PROFILE_APIS[self.profile]

    @property
    def masks(self) -> set[str]:
        """The names of enum gl_api that match a context of this version."""
        masks = {self.profile, "API_ALL", "API_GL" if self.api == "gl" else "API_ES"}
        if self.api == "gl":
            masks |= {f"API_GL{number}" for number in range(30, round(10 * self.number) + 1)}
        if self.number >= 3:
            masks |= {"API_COMPAT": {"API_COMPAT30"}, "API_ES2": {"API_ES3"}}.get(self.profile, set())
            masks |= DEVICE_MASKS if self.api == "gl" else set()
        return masks


@dataclass
class Offer:
    versions: list[Version]  # in the order of their rows
    extensions: dict[str, set[str]]  # the masks of each


@dataclass
class Registry:
    slots: list[Command]  # one for each entry of the dispatch table
    slot_of: dict[str, Command]  # by every name that reaches a slot
    names: dict[str, set[str]]  # by API: every name that the registry has for it, offered or not
    enums: dict[int, str]
    versions: list[Version]


def _type_of(element: ElementTree.Element) -> str:
    text = "".join(element.itertext())
    return text[: text.rindex(element.findtext("name", ""))].strip()


def _parse_command(element: ElementTree.Element) -> Command:
    prototype, alias = element.find("proto"), element.find("alias")
    assert prototype is not None
    parameters = [
        Parameter(_type_of(parameter), parameter.findtext("name", ""), parameter.get("len", ""))
        for parameter in element.findall("param")
    ]
    return Command(
        prototype.findtext("name", ""), _type_of(prototype), parameters, "" if alias is None else alias.get("name", "")
    )


def _listed(group: ElementTree.Element, version: Version, verb: str, kind: str) -> set[str]:
    """The commands or enums that a feature or an extension requires or removes."""
    # KHR_debug has the same names in both ES versions, but gl.xml lists them only for ES 2.
    api = "gles2" if version.api == "gles1" and group.get("name") == "GL_KHR_debug" else version.api
    unwanted = "compatibility" if version.profile == "API_CORE" else "core"
    blocks = [block for block in group.findall(verb)
              if block.get("api", api) == api and block.get("profile") != unwanted]
    return {item.get("name", "") for block in blocks for item in block.findall(kind)}


def offered_names(root: ElementTree.Element, offer: Offer, version: Version, kind: str) -> set[str]:
    """The commands or enums that a context of this version has."""
    names: set[str] = set()
    for feature in root.findall("feature"):
        if feature.get("api") == version.api:
            if float(feature.get("number", "0")) <= version.number:
                names |= _listed(feature, version, "require", kind)
            names -= _listed(feature, version, "remove", kind)
    for extension in root.findall("extensions/extension"):
        if offer.extensions.get(extension.get("name", ""), set()) & version.masks:
            names |= _listed(extension, version, "require", kind)
            names |= UNLISTED.get(extension.get("name", ""), set()) if kind == "command" else set()
    return names


def _known_commands(root: ElementTree.Element, offer: Offer, version: Version) -> set[str]:
    """Every command that gl.xml has for the version's API, offered or not."""
    groups = [feature for feature in root.findall("feature") if feature.get("api") == version.api]
    groups += [extension for extension in root.findall("extensions/extension")
               if version.api in extension.get("supported", "").split("|")]
    known = set().union(*(_listed(group, version, "require", "command") for group in groups))
    return known | offered_names(root, offer, version, "command")


def _is_usable(name: str, version: Version) -> bool:
    return not (NEEDS_MORE.match(name) or (NEEDS_GL3.match(name) and version.number < 3)
                or (name.startswith("glGetProgramResource") and version.api != "gl")
                or (COMPATIBILITY_ONLY.match(name) and version.profile == "API_CORE"))


def _canonical(name: str, commands: dict[str, Command]) -> str:
    match = SAME_WITHOUT_SUFFIX.fullmatch(name) or ROBUST.fullmatch(name)
    plain = match and match[match.lastindex or 0]
    # Unlike the call of ARB_direct_state_access that gl.xml may tie it to, a direct call creates its object.
    if commands[name].direct:
        return name
    if name in SECOND_NAMES:
        return SECOND_NAMES[name]
    if commands[name].alias:
        return commands[name].alias
    return plain if plain and plain in commands else name


def read_offer(path: Path) -> Offer:
    text = path.read_text()
    versions = re.findall(r"^VERSION\((\w+), (\d), (\d),", text, re.M)
    return Offer(
        [Version(profile, float(f"{major}.{minor}")) for profile, major, minor in versions],
        {name: set(mask.split(" | ")) for name, mask in re.findall(r"^EXTENSION\((\w+), ([^,]+),", text, re.M)},
    )


def _enum_names(root: ElementTree.Element, wanted: set[str]) -> dict[int, str]:
    """Small values have many names, and would mislead; of the rest, the shortest name is the core one."""
    names: dict[int, str] = {}
    for enum in sorted(root.findall("enums/enum"), key=lambda enum: -len(enum.get("name", ""))):
        name = enum.get("name", "")
        if name in wanted and not re.search("_BITS?$|_IGNORED", name) or name.endswith("_BITS"):
            value = int(enum.get("value", "0"), 0)
            if 0x100 <= value <= 0xFFFFF:
                names[value] = name
    return names


def _offered_commands(root: ElementTree.Element, offer: Offer, version: Version,
                      commands: dict[str, Command]) -> list[Command]:
    names = {_canonical(name, commands) for name in offered_names(root, offer, version, "command")
             if _is_usable(name, version)}
    return [commands[name] for name in names if commands[name].classic_name in names]


def load(xml: Path, offer: Offer) -> Registry:
    root = ElementTree.parse(xml).getroot()
    commands = {command.name: command for command in map(_parse_command, root.findall("commands/command"))}
    for listed in root.findall(f"extensions/extension[@name='{direct_state.EXTENSION}']/require/command"):
        command = commands[listed.get("name", "")]
        command.direct = direct_state.direct_call(command.name)
    names: dict[str, set[str]] = {api: set() for api in PROFILE_APIS.values()}
    enums: set[str] = set()
    for version in offer.versions:
        names[version.api] |= _known_commands(root, offer, version)
        enums |= offered_names(root, offer, version, "enum")
        for command in _offered_commands(root, offer, version, commands):
            command.versions.add(version)

    slots = [command for command in commands.values() if command.versions]
    # NV_vertex_program's attribute calls are aliases on the wire, but set the conventional attributes.
    targets = {name: commands[_canonical(name, commands)] for name in commands
               if not re.fullmatch(r"\w+(VertexAttrib|Program)\w*NV", name)}
    slot_of = {name: target for name, target in targets.items() if target.versions}
    return Registry(slots, slot_of, names, _enum_names(root, enums), offer.versions)
