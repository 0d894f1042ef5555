"""Runs the statements that building kept, and gives the student's files their imports."""

from __future__ import annotations

import builtins
import marshal
import sys

from . import support

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import CodeType, ModuleType
    from typing import Any

    # A statement, and whether the solution depends on it.
    Step = tuple[CodeType, bool]
    # A file's path, its statements, and the files that its imports mean. The last is keyed by
    # the name as written, and holds None for a folder.
    Unit = tuple[str, list[Step], dict[str, int | None]]
else:
    ModuleType = type(sys)

SHARED = {name: getattr(support, name) for name in ("Item", "Edge", "INF", "Inf")}


class Loader:
    """The student's files are never on sys.path, so none can hide a module from the library."""

    def __init__(self, bundle: str) -> None:
        with open(bundle, "rb") as file:
            self.units: dict[int, Unit] = marshal.loads(file.read())
        self.modules: dict[int, ModuleType] = {}
        self.folders: dict[str, ModuleType] = {}
        sys.modules["support"] = support

    def load(self, index: int) -> ModuleType:
        """Returns a file's module, which may be half made if imports form a cycle."""
        if index in self.modules:
            return self.modules[index]
        path, steps, imports = self.units[index]
        name = path.rpartition("/")[2]
        module = ModuleType(f"{name[:-len('.py')]}#{index}")
        self.modules[index] = sys.modules[module.__name__] = module
        # Python's exit and quit come from the site module, which is not loaded.
        given = dict(vars(builtins), exit=sys.exit, quit=sys.exit, **SHARED)
        given["__import__"] = self.importer(imports)
        vars(module).update(__builtins__=given, __file__=name)
        for code, needed in steps:
            try:
                exec(code, vars(module))
            except BaseException:
                if needed:
                    raise
        if name.lower() == "support.py":
            vars(module).update(SHARED)
        return module

    def importer(self, imports: dict[str, int | None]) -> Any:
        def find(key: str) -> ModuleType:
            index = imports[key]
            if index is None:
                return self.folders.setdefault(key, ModuleType(key))
            return self.load(index)

        def import_module(name: str, globals: Any = None, locals: Any = None,
                          fromlist: Any = (), level: int = 0) -> ModuleType:
            key = "." * level + name
            if key not in imports:
                if name.rpartition(".")[2] == "support":
                    return support
                if level and not name and fromlist == ("support",):
                    return sys.modules["algograde"]
                return __import__(name, globals, locals, fromlist, level)
            module = find(key)
            for member in fromlist or ():
                inner = f"{key}.{member}" if name else key + member
                if inner in imports:
                    setattr(module, member, find(inner))
            while not fromlist and "." in key:
                key, _, member = key.rpartition(".")
                setattr(find(key), member, module)
                module = find(key)
            return module

        return import_module
