# SDL2 programs in plain GL.
