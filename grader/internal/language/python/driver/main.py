"""Starts one of three jobs. It is kept short because only imported files stay compiled."""

import sys

job = sys.argv[1]
if job == "serve":
    from algograde.serve import serve
    del sys.path[0]
    serve(*sys.argv[2:])
elif job == "build":
    from algograde.build import build
    build()
else:
    import compileall
    from py_compile import PycInvalidationMode
    mode = PycInvalidationMode.UNCHECKED_HASH
    sys.exit(not compileall.compile_dir(sys.path[0], quiet=1, invalidation_mode=mode))
