"""Follows names and imports outward from the solution, to find all that it needs."""

from __future__ import annotations

import sys

from .scan import Module, Statement, ast, walk
from .script import Script

SUPPORT_NAMES = {"Item", "Edge", "INF", "Inf"}
EVERYTHING = "*"


class Import:
    """One imported name. The key is the module as written, with its leading dots."""

    def __init__(self, node: ast.Import | ast.ImportFrom, alias: ast.alias) -> None:
        self.line = node.lineno
        self.key = alias.name
        self.member = ""
        self.local = alias.asname or alias.name.partition(".")[0]
        # How the module is spelt where it is used.
        self.spelling = alias.asname or alias.name
        if isinstance(node, ast.ImportFrom):
            self.key = "." * node.level + (node.module or "")
            self.member = alias.name


def imports_in(statement: Statement) -> list[Import]:
    return [Import(node, alias) for node in statement.imports for alias in node.names]


def dotted(node: ast.AST) -> str:
    """Spells a.b.c, and returns nothing for any other expression."""
    if isinstance(node, ast.Attribute):
        start = dotted(node.value)
        return start and f"{start}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else ""


def members_used(statements: list[Statement], spelling: str) -> set[str]:
    """Returns the names that follow a module's, or EVERYTHING if it is also used bare."""
    members: list[str] = []
    uses = 0
    for statement in statements:
        if spelling.partition(".")[0] in statement.now.reads | statement.later.reads:
            for node in walk(statement.node):
                uses += dotted(node) == spelling
                if isinstance(node, ast.Attribute) and dotted(node.value) == spelling:
                    members.append(node.attr)
    return set(members) | ({EVERYTHING} if uses > len(members) else set())


def simplify(name: str) -> str:
    """Makes "Sift-Down (2)" and sift_down the same."""
    name = name.partition("(")[0]
    stem, _, ending = name.rpartition("-")
    if stem and ending.strip().isdigit():
        name = stem
    return "".join(letter for letter in name.lower() if letter.isascii() and letter.isalnum())


def is_standard(name: str) -> bool:
    if sys.version_info >= (3, 10):
        return name in sys.stdlib_module_names
    else:
        from importlib.machinery import PathFinder
        return name in sys.builtin_module_names or bool(PathFinder.find_spec(name, sys.path[1:]))


class Plan:
    """Marks the needed statements, and fills in each module's needs and imports."""

    def __init__(self, modules: list[Module], entry: str) -> None:
        self.modules = modules
        self.entry = entry
        self.scripts: dict[Module, Script] = {}
        self.demand(modules[0], {entry})
        done = -1
        while done != self.progress():
            done = self.progress()
            for module in list(self.scripts):
                self.extend(module)

    def progress(self) -> int:
        return sum(1 + len(module.needs) + sum(s.needed for s in module.statements)
                   for module in self.scripts)

    def demand(self, module: Module, names: set[str]) -> None:
        if not module.parse() and module.mistake:
            raise module.mistake
        if module not in self.scripts:
            self.scripts[module] = Script(module, None if module.index else self.entry)
        if EVERYTHING in names:
            names = self.scripts[module].defined(set(module.binders))
        module.exports |= names
        module.needs |= names

    def extend(self, module: Module) -> None:
        # Backwards, since a statement mostly needs earlier ones.
        for statement in reversed(module.statements):
            if not statement.needed and self.scripts[module].is_needed(statement):
                statement.needed = True
                module.needs |= statement.later.reads | statement.now.reads - statement.binds
                if not isinstance(statement.node, (ast.For, ast.While)):
                    module.needs |= statement.now.reads
        needed = [statement for statement in module.statements if statement.needed]
        for statement in module.statements:
            for imported in imports_in(statement):
                if imported.member == EVERYTHING:
                    self.follow_star(module, statement, imported)
                elif statement.needed:
                    self.follow(module, imported, needed)

    def follow(self, module: Module, imported: Import, needed: list[Statement]) -> None:
        key, member = imported.key, imported.member
        if member and self.link(module, key, {member}, strict=True):
            return
        names = members_used(needed, imported.spelling)
        if member:
            # The member may be a file in a folder, but then only its own members are used.
            key += ("" if key.endswith(".") else ".") + member
        if not (member and EVERYTHING in names) and self.link(module, key, names, bool(member)):
            self.link_folders(module, key)
        elif member:
            self.link(module, imported.key, {member})

    def follow_star(self, module: Module, statement: Statement, imported: Import) -> None:
        """A star import is needed only if its file has a name that is missing here."""
        missing = module.needs - set(module.binders) - SUPPORT_NAMES
        for target in self.candidates(module, imported.key):
            if target.parse():
                offered = missing & set(target.binders)
            else:
                offered = {name for name in missing if f"def {name}(" in target.text}
            if offered and self.link(module, imported.key, offered):
                statement.needed = True
                module.starred |= offered
                # The file may pass on what it has imported with a star itself.
                target.needs |= missing - set(target.binders)
                return

    def link(self, module: Module, key: str, names: set[str], strict: bool = False) -> bool:
        """Makes an import mean one of the student's files, if there is one to mean.

        A file stands in for a standard module, or for support, only if it has every name asked.
        """
        first = key.partition(".")[0]
        if key.rpartition(".")[2] == "support":
            if names <= SUPPORT_NAMES | {EVERYTHING}:
                return False
            names, strict = names - SUPPORT_NAMES, True
        candidates = self.candidates(module, key)
        complete = [target for target in candidates
                    if names and target.parse() and names <= set(target.binders)]
        if not complete and (strict or not candidates or first and is_standard(first)):
            return False
        target = (complete or candidates)[0]
        module.imports[key] = target.index
        self.demand(target, names)
        return True

    def link_folders(self, module: Module, key: str) -> None:
        """Lets the a and a.b of a.b.c be imported."""
        dots = key[:len(key) - len(key.lstrip("."))]
        parts = key[len(dots):].split(".")
        for count in range(0 if dots else 1, len(parts)):
            module.imports.setdefault(dots + ".".join(parts[:count]), None)

    def candidates(self, module: Module, key: str) -> list[Module]:
        """Lists the files that an import could mean, the nearest first.

        Folders are only a hint, since an upload often flattens or wraps them.
        """
        wanted = key.lstrip(".").split(".")
        here = module.path.split("/")[:-1]
        ranked = []
        for other in self.modules:
            parts = other.path[:-len(".py")].split("/")
            if parts[-1] == "__init__":
                parts.pop()
            if other is not module and parts and wanted[-1] \
                    and simplify(parts[-1]) == simplify(wanted[-1]):
                rank = (parts != here + wanted, parts[:-1] != here, parts[-len(wanted):] != wanted)
                ranked.append((rank, other.index))
        return [self.modules[index] for _, index in sorted(ranked)]
