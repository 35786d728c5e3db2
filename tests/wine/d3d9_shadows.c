/* A plate casts a shadow on a floor through Direct3D 9, by a depth-fail volume with two-sided stencil. */
#include "tests/wine/window.h"

#include <d3d9.h>
#include <stdio.h>

enum { WIDTH = 320, HEIGHT = 240 };

struct vertex {
    float x, y, z;
    D3DCOLOR color;
};

static IDirect3DDevice9 *device;

static void set(D3DRENDERSTATETYPE state, DWORD value)
{
    REQUIRE(SUCCEEDED(IDirect3DDevice9_SetRenderState(device, state, value)));
}

static void draw_quad(struct vertex a, struct vertex b, struct vertex c, struct vertex d)
{
    const struct vertex fan[] = {a, b, c, d};
    REQUIRE(SUCCEEDED(IDirect3DDevice9_DrawPrimitiveUP(device, D3DPT_TRIANGLEFAN, 2, fan, sizeof *fan)));
}

static void open_device(HWND window)
{
    IDirect3D9 *direct3d = Direct3DCreate9(D3D_SDK_VERSION);
    REQUIRE(direct3d);
    D3DPRESENT_PARAMETERS presenting = {.BackBufferFormat = D3DFMT_X8R8G8B8,
                                        .SwapEffect = D3DSWAPEFFECT_DISCARD,
                                        .Windowed = TRUE,
                                        .EnableAutoDepthStencil = TRUE,
                                        .AutoDepthStencilFormat = D3DFMT_D24S8};
    REQUIRE(SUCCEEDED(IDirect3D9_CreateDevice(direct3d, 0, D3DDEVTYPE_HAL, window, D3DCREATE_HARDWARE_VERTEXPROCESSING,
                                              &presenting, &device)));
    D3DCAPS9 abilities;
    IDirect3DDevice9_GetDeviceCaps(device, &abilities);
    REQUIRE(abilities.StencilCaps & D3DSTENCILCAPS_TWOSIDED);
    REQUIRE(abilities.PixelShaderVersion >= D3DPS_VERSION(3, 0));
    printf("memory: %u\n", IDirect3DDevice9_GetAvailableTextureMem(device) >> 20);

    /* The eye is at the origin, and sees depths from 1 to 21. */
    const D3DMATRIX projection = {.m = {{1.5F}, {0, 2}, {0, 0, 1.05F, 1}, {0, 0, -1.05F}}};
    IDirect3DDevice9_SetTransform(device, D3DTS_PROJECTION, &projection);
    IDirect3DDevice9_SetFVF(device, D3DFVF_XYZ | D3DFVF_DIFFUSE);
    set(D3DRS_LIGHTING, FALSE);
    set(D3DRS_CULLMODE, D3DCULL_NONE);
}

static void draw_floor(D3DCOLOR color)
{
    draw_quad((struct vertex){-4, -2, 4, color}, (struct vertex){-4, -2, 12, color}, (struct vertex){4, -2, 12, color},
              (struct vertex){4, -2, 4, color});
}

static void mark_volume(const struct vertex plate[4])
{
    struct vertex ends[4];
    for (int i = 0; i < 4; i++)
        ends[i] = (struct vertex){plate[i].x + 2, plate[i].y - 3, plate[i].z + 0.5F, 0};
    set(D3DRS_COLORWRITEENABLE, 0);
    set(D3DRS_ZWRITEENABLE, FALSE);
    set(D3DRS_ZFUNC, D3DCMP_LESS);
    set(D3DRS_STENCILENABLE, TRUE);
    set(D3DRS_TWOSIDEDSTENCILMODE, TRUE);
    set(D3DRS_STENCILZFAIL, D3DSTENCILOP_DECR);
    set(D3DRS_CCW_STENCILZFAIL, D3DSTENCILOP_INCR);
    draw_quad(plate[0], plate[1], plate[2], plate[3]);
    draw_quad(ends[3], ends[2], ends[1], ends[0]);
    for (int i = 0; i < 4; i++)
        draw_quad(plate[(i + 1) % 4], plate[i], ends[i], ends[(i + 1) % 4]);
    set(D3DRS_TWOSIDEDSTENCILMODE, FALSE);
    set(D3DRS_STENCILZFAIL, D3DSTENCILOP_KEEP);
    set(D3DRS_COLORWRITEENABLE, 0xF);
}

int main(void)
{
    open_device(window_open(NULL, 8, 8, WIDTH, HEIGHT));
    const struct vertex plate[] = {{-2, -0.8F, 5, 0xFFFF0000},
                                   {-1.5F, -0.4F, 7, 0xFFFF0000},
                                   {0.5F, -0.4F, 7, 0xFFFF0000},
                                   {0, -0.8F, 5, 0xFFFF0000}};
    IDirect3DDevice9_Clear(device, 0, NULL, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER | D3DCLEAR_STENCIL, 0xFF000080, 1, 0);
    IDirect3DDevice9_BeginScene(device);
    draw_floor(0xFF004000);
    draw_quad(plate[0], plate[1], plate[2], plate[3]);
    mark_volume(plate);
    /* The light reaches what no volume covers. */
    set(D3DRS_ZFUNC, D3DCMP_EQUAL);
    set(D3DRS_STENCILFUNC, D3DCMP_EQUAL);
    draw_floor(0xFF00FF00);
    IDirect3DDevice9_EndScene(device);
    REQUIRE(SUCCEEDED(IDirect3DDevice9_Present(device, NULL, NULL, NULL, NULL)));
    return hold_picture();
}
