"""Prints the interpreter's version and real path, then the folders that it needs, a line each.

Any version of Python can run this, so that an old one can be named.
"""

import os
import sys

executable = os.path.realpath(getattr(sys, "_base_executable", None) or sys.executable)
library = os.path.dirname(os.path.realpath(os.__file__))
lines = [".".join(map(str, sys.version_info[:3])), executable, library]
# Beside the library are the interpreter's own shared libraries.
lines += [os.path.dirname(library)] + [path for path in sys.path if os.path.isabs(path)]
print("\n".join(lines))
