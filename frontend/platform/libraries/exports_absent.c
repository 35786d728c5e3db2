/* The names that the system's libGL.so.1 exports beyond gl.xml and Scoria's GLX. They belong to extensions that Scoria
 * does not advertise. A program that checks for an extension before calling it still needs the name in order to load.
 */
#include "frontend/platform/winsys/refusal.h"

#include <stdint.h>

enum { BAD_CONTEXT = 5 }; /* GLX_BAD_CONTEXT */

/* The caller removes the arguments, so one definition suits any. Zero is false, none or null. */
#define FAILS_WITH(name, result)       \
    WINSYS_EXPORT intptr_t name(void)  \
    {                                  \
        scoria_log_absent_call(#name); \
        return result;                 \
    }
#define ABSENT(name) FAILS_WITH(name, 0)

/* clang-format off */
FAILS_WITH(glXGetRefreshRateSGI, BAD_CONTEXT)
FAILS_WITH(glXGetVideoSyncSGI, BAD_CONTEXT)
FAILS_WITH(glXWaitVideoSyncSGI, BAD_CONTEXT)

ABSENT(glBindANCCaptureStreamBufferNVX) ABSENT(glBindTransformFeedbackEXT) ABSENT(glBufferDataSysmem)
ABSENT(glClientWaitSyncValueuiNVX) ABSENT(glColor3x) ABSENT(glCompressedTexImage3DNV)
ABSENT(glCompressedTexSubImage3DNV) ABSENT(glCopyTexSubImage3DNV) ABSENT(glDebugMessageCallbackOES)
ABSENT(glDebugMessageControlOES) ABSENT(glDebugMessageInsertOES) ABSENT(glDeleteTransformFeedbacksEXT)
ABSENT(glDevtoolsCorrelationIdNVX) ABSENT(glDevtoolsInvokeStreamedCallbackNVX) ABSENT(glDrawMeshNV)
ABSENT(glFenceValueuiNVX) ABSENT(glFramebufferTextureLayerNV) ABSENT(glGenTransformFeedbacksEXT)
ABSENT(glGetCompressedTexImageNV) ABSENT(glGetDebugMessageLogOES) ABSENT(glGetNamedBufferParameteri64vEXT)
ABSENT(glGetObjectLabelOES) ABSENT(glGetObjectPtrLabelOES) ABSENT(glGetPointervOES) ABSENT(glGetQueryObjectui64vNV)
ABSENT(glGetSyncv64NVX) ABSENT(glGetTexImageNV) ABSENT(glGetTexLevelParameterfvNV) ABSENT(glGetTexLevelParameterivNV)
ABSENT(glGetVideoCaptureANCStreamivNVX) ABSENT(glGpuSyncAcquireNVX) ABSENT(glGpuSyncCreateNVX)
ABSENT(glGpuSyncDestroyNVX) ABSENT(glGpuSyncReleaseNVX) ABSENT(glIsTransformFeedbackEXT) ABSENT(glLoadTransformEXT)
ABSENT(glMultTransformEXT) ABSENT(glMultiTexCoord1x) ABSENT(glMultiTexCoord1xv) ABSENT(glMultiTexCoord2x)
ABSENT(glMultiTexCoord2xv) ABSENT(glMultiTexCoord3x) ABSENT(glMultiTexCoord3xv) ABSENT(glMultiTexCoord4xv)
ABSENT(glNVENCInterOpFunctionNVX) ABSENT(glObjectLabelOES) ABSENT(glObjectPtrLabelOES) ABSENT(glPatchParameterfvEXT)
ABSENT(glPatchParameterfvNV) ABSENT(glPatchParameteriNV) ABSENT(glPauseTransformFeedbackEXT) ABSENT(glPopDebugGroupOES)
ABSENT(glPrimitiveRestart) ABSENT(glPushDebugGroupOES) ABSENT(glQueryCounterNV) ABSENT(glResumeTransformFeedbackEXT)
ABSENT(glTexImage3DNV) ABSENT(glTexSubImage3DNV) ABSENT(glValidBackBufferHintAutodesk) ABSENT(glWaitSyncValueuiNVX)
ABSENT(glWindowBackBufferHintAutodesk) ABSENT(glXAllocateMemoryNV) ABSENT(glXBindChannelToWindowSGIX)
ABSENT(glXBindHyperpipeSGIX) ABSENT(glXBindSwapBarrierNV) ABSENT(glXBindSwapBarrierSGIX) ABSENT(glXBindTexImageEXT)
ABSENT(glXBindVideoCaptureDeviceNV) ABSENT(glXBindVideoDeviceNV) ABSENT(glXBindVideoImageNV)
ABSENT(glXBlitContextFramebufferAMD) ABSENT(glXChannelRectSGIX) ABSENT(glXChannelRectSyncSGIX)
ABSENT(glXCopyBufferSubDataNV) ABSENT(glXCopyImageSubDataNV) ABSENT(glXCopySubBufferMESA)
ABSENT(glXCreateAssociatedContextAMD) ABSENT(glXCreateAssociatedContextAttribsAMD) ABSENT(glXCreateGLXPixmapMESA)
ABSENT(glXCushionSGI) ABSENT(glXDelayBeforeSwapNV) ABSENT(glXDeleteAssociatedContextAMD)
ABSENT(glXDestroyHyperpipeConfigSGIX) ABSENT(glXEnumerateVideoCaptureDevicesNV) ABSENT(glXEnumerateVideoDevicesNV)
ABSENT(glXFreeContextEXT) ABSENT(glXFreeMemoryNV) ABSENT(glXGetAGPOffsetMESA) ABSENT(glXGetContextGPUIDAMD)
ABSENT(glXGetContextIDEXT) ABSENT(glXGetCurrentAssociatedContextAMD) ABSENT(glXGetDriverConfig) ABSENT(glXGetGPUIDsAMD)
ABSENT(glXGetGPUInfoAMD) ABSENT(glXGetMscRateOML) ABSENT(glXGetScreenDriver) ABSENT(glXGetSyncValuesOML)
ABSENT(glXGetTransparentIndexSUN) ABSENT(glXGetVideoDeviceNV) ABSENT(glXGetVideoInfoNV) ABSENT(glXHyperpipeAttribSGIX)
ABSENT(glXHyperpipeConfigSGIX) ABSENT(glXImportContextEXT) ABSENT(glXJoinSwapGroupNV) ABSENT(glXJoinSwapGroupSGIX)
ABSENT(glXLockVideoCaptureDeviceNV) ABSENT(glXMakeAssociatedContextCurrentAMD) ABSENT(glXNamedCopyBufferSubDataNV)
ABSENT(glXQueryChannelDeltasSGIX) ABSENT(glXQueryChannelRectSGIX)
ABSENT(glXQueryFrameCountNV) ABSENT(glXQueryHyperpipeAttribSGIX)
ABSENT(glXQueryHyperpipeBestAttribSGIX) ABSENT(glXQueryHyperpipeConfigSGIX) ABSENT(glXQueryHyperpipeNetworkSGIX)
ABSENT(glXQueryMaxSwapBarriersSGIX) ABSENT(glXQueryMaxSwapGroupsNV)
ABSENT(glXQuerySwapGroupNV) ABSENT(glXQueryVideoCaptureDeviceNV)
ABSENT(glXReleaseBuffersMESA) ABSENT(glXReleaseTexImageEXT) ABSENT(glXReleaseVideoCaptureDeviceNV)
ABSENT(glXReleaseVideoDeviceNV) ABSENT(glXReleaseVideoImageNV) ABSENT(glXResetFrameCountNV)
ABSENT(glXSendPbufferToVideoNV) ABSENT(glXSet3DfxModeMESA) ABSENT(glXSwapBuffersMscOML) ABSENT(glXWaitForMscOML)
ABSENT(glXWaitForSbcOML)
