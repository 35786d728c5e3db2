"""Checks that each function of the versions and extensions that a context advertises has an implementation.

It reads gl.xml by itself, not through the generator. It calls each function with zeros, and listens to debug output
for the messages of a function that is not offered.

    every_function.py GL.XML LIBRARY_FOLDER
"""
import ctypes
import re
import sys
from xml.etree import ElementTree

APIS = {  # eglBindAPI's value, the major version to ask for, and the library that exports the core
    "gl": (0x30A2, 1, "libGL.so.1"),
    "gles1": (0x30A0, 1, "libGLESv1_CM.so.1"),
    "gles2": (0x30A0, 2, "libGLESv2.so.2"),
}
# The extensions that list these say that they exist only beside another feature, such as imaging.
NEEDS_MORE = re.compile(r"glGetn(Convolution|Separable|Histogram|Minmax|ColorTable)|glVertex\w*LFormat"
                        r"|glGetProgramResourceLocationIndex"
                        r"|gl\w+(LOffset|ParametersI4u?iv|LocalParameterI4?u?iv?|Coverage|TextureFace)EXT"
                        r"|gl(Texture|MultiTex)(Renderbuffer|PageCommitment)EXT")
NEEDS_GL3 = re.compile(r"glDrawElementsInstancedBaseVertex|glGetnUniform(ui|d)v|gl(Get)?SamplerParameterI"
                       r"|glProgramUniform\dui|gl\w*(ParameterIu?iv|Tex(ture)?Buffer(Range)?|DMultisample|Divisor)EXT"
                       r"|gl\w+(IOffset|Format|Binding|VertexBuffer|BufferStorage|FramebufferTexture)EXT"
                       r"|glClearNamedBuffer|gl(Get)?NamedFramebufferParameter|glProgramUniform\w+dv?EXT")
EGL_NONE, EGL_CONTEXT_MAJOR_VERSION, EGL_PLATFORM_SURFACELESS = 0x3038, 0x3098, 0x31DD
GL_VERSION, GL_EXTENSIONS, GL_DEBUG_OUTPUT = 0x1F02, 0x1F03, 0x92E0
POINTER = ctypes.c_void_p
Callback = ctypes.CFUNCTYPE(None, *[ctypes.c_uint] * 5, ctypes.c_char_p, POINTER)


def call(function, *arguments):
    function.restype = POINTER
    return function(*(POINTER(value) if isinstance(value, int) else value for value in arguments))


def make_context(egl, api):
    display = call(egl.eglGetPlatformDisplay, EGL_PLATFORM_SURFACELESS, 0, 0)
    config, count = POINTER(), ctypes.c_int()
    call(egl.eglInitialize, display, 0, 0)
    call(egl.eglBindAPI, APIS[api][0])
    call(egl.eglGetConfigs, display, ctypes.byref(config), 1, ctypes.byref(count))
    attributes = (ctypes.c_int * 3)(EGL_CONTEXT_MAJOR_VERSION, APIS[api][1], EGL_NONE)
    call(egl.eglMakeCurrent, display, 0, 0, call(egl.eglCreateContext, display, config, 0, attributes))


def required(groups, api):
    return {command.get("name") for group in groups for block in group.findall("require")
            if block.get("api", api) == api for command in block.findall("command")}


def check(root, folder, api):
    egl, library = ctypes.CDLL(f"{folder}/libEGL.so.1"), ctypes.CDLL(f"{folder}/{APIS[api][2]}")
    make_context(egl, api)

    def gl(name, *arguments):
        return call(ctypes.CFUNCTYPE(POINTER)(call(egl.eglGetProcAddress, name.encode())), *arguments)

    version = float(re.search(rb"\d\.\d", ctypes.string_at(gl("glGetString", GL_VERSION)))[0])
    extensions = ctypes.string_at(gl("glGetString", GL_EXTENSIONS)).decode().split()
    core = required([feature for feature in root.findall("feature")
                     if feature.get("api") == api and float(feature.get("number")) <= version], api)
    more = required([item for item in root.findall("extensions/extension") if item.get("name") in extensions], api)
    names = sorted(name for name in core | more if not NEEDS_MORE.match(name)
                   and (version >= 3 or not NEEDS_GL3.match(name)))

    messages = []
    callback = Callback(lambda *arguments: messages.append(arguments[5].decode()))
    gl("glEnable", GL_DEBUG_OUTPUT)

    def is_missing(name):
        gl("glDebugMessageCallback", callback, 0)
        messages.clear()
        gl(name, *[0] * 12, *[ctypes.c_double(0)] * 8)
        if name == "glBegin":
            gl("glEnd")
        return any("not offered" in message or "profile lacks" in message for message in messages)

    assert is_missing("glDispatchCompute"), "a function that is not offered went unnoticed"
    missing = [name for name in names if is_missing(name) or (name in core and not hasattr(library, name))]
    print(f"{api} {version}: {len(names) - len(missing)} of {len(names)} functions", *missing)
    return len(names) > 100 and not missing


if __name__ == "__main__":
    registry = ElementTree.parse(sys.argv[1]).getroot()
    sys.exit(not all([check(registry, sys.argv[2], api) for api in APIS]))
