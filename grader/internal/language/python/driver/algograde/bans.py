"""Finds banned calls in the code that a solution reaches."""

from __future__ import annotations

from .plan import EVERYTHING, dotted, imports_in
from .scan import DEFINITIONS, Module, Rejection, ast, children, walk

# A module's name bans all of it. The methods of list and str are known by name alone.
BAN_SETS = {
    "string-search": ["re"],
    "heap": ["heapq", "_heapq", "queue.PriorityQueue", "asyncio.PriorityQueue"],
    "sort": ["builtins.sorted", "list.sort", "heapq.nsmallest", "heapq.nlargest"],
    "binomial": ["math.comb", "math.perm"],
}
TYPES = ("str", "bytes", "list", "tuple", "dict", "set", "int", "float")


class Reach:
    """The nodes that the solution can run: needed statements, less methods that nothing names."""

    def __init__(self, modules: list[Module]) -> None:
        self.nodes: list[tuple[Module, ast.AST]] = []
        self.own_members: set[str] = set()
        named: set[str] = set()
        waiting: list[tuple[Module, ast.FunctionDef]] = []
        pending: list[tuple[Module, ast.AST]] = [
            (module, statement.node) for module in reversed(modules)
            for statement in reversed(module.statements) if statement.needed]
        while pending:
            module, node = pending.pop()
            self.nodes.append((module, node))
            if isinstance(node, ast.Attribute):
                named.add(node.attr)
                if isinstance(node.ctx, ast.Store):
                    self.own_members.add(node.attr)
            elif isinstance(node, ast.Name):
                named.add(node.id)
            for part in reversed(children(node)):
                if isinstance(node, ast.ClassDef) and isinstance(part, ast.FunctionDef):
                    self.own_members.add(part.name)
                    waiting.append((module, part))
                else:
                    pending.append((module, part))
            if not pending:
                pending += [m for m in waiting if m[1].name in named or m[1].name.endswith("__")]
                waiting = [method for method in waiting if method not in pending]


def forbid(module: Module, line: int, name: str) -> Rejection:
    return Rejection("forbidden", module, line, f"{name} is not allowed in this exercise, because "
                     "it does the work for you. Write that part yourself.")


def check_bans(modules: list[Module], banned: list[str], entry: str, kinds: list[str]) -> None:
    """Raises a Rejection for the first banned call."""
    if not banned:
        return
    names = [name for ban in banned for name in BAN_SETS.get(ban, ())]
    for ban in banned:
        if ban.startswith("python:"):
            name = ban.partition(":")[2]
            names += [name, "builtins." + name]
    methods = {name.partition(".")[2] for name in names if name.partition(".")[0] in TYPES}
    reach = Reach(modules)
    resolvers = {module: Resolver(module) for module in modules}
    for module, node in reach.nodes:
        if not isinstance(node, (ast.Name, ast.Attribute)) or not isinstance(node.ctx, ast.Load):
            continue
        check_names(module, node.lineno, resolvers[module].meanings(node), names)
        if isinstance(node, ast.Attribute) and node.attr in methods - reach.own_members \
                and not resolvers[module].is_imported(node):
            raise forbid(module, node.lineno, f"the method {node.attr}")
    for module, resolver in resolvers.items():
        for name in module.exports & set(resolver.aliases):
            check_names(module, resolver.lines.get(name, 0), resolver.aliases[name], names)
    if "string-search" in banned:
        from .strings import find_search
        found = find_search(reach, entry, [at for at, kind in enumerate(kinds) if kind == "s"])
        if found:
            raise forbid(*found)


def check_names(module: Module, line: int, meanings: list[str], banned: list[str]) -> None:
    for meaning in meanings:
        if any(meaning == name or meaning.startswith(name + ".") for name in banned):
            raise forbid(module, line, meaning.removeprefix("builtins."))


class Resolver:
    """Says which part of the library a name in one file means."""

    def __init__(self, module: Module) -> None:
        self.module = module
        self.globals = {name for statement in module.statements for name in statement.globals}
        self.aliases: dict[str, list[str]] = {}
        self.lines: dict[str, int] = {}
        self.stars: list[str] = []
        self.imported: set[str] = set()
        for statement in module.statements:
            for imported in imports_in(statement):
                own = imported.key in module.imports
                if imported.member == EVERYTHING:
                    self.stars += [] if own else [imported.key]
                elif statement.needed:
                    if not imported.member or own and module.imports[imported.key] is None:
                        self.imported.add(imported.local)
                    if not own:
                        self.add_alias(imported.local, imported.key, imported.member, imported.line)
                    else:
                        self.aliases.setdefault(imported.local, [])

    def add_alias(self, local: str, key: str, member: str, line: int) -> None:
        meaning = f"{key}.{member}" if member else key
        if not member and key.startswith(local + "."):
            meaning = local
        self.aliases.setdefault(local, []).append(meaning)
        self.lines[local] = line

    def is_imported(self, node: ast.Attribute) -> bool:
        """Reports whether the node is a module's member, and so no method."""
        return dotted(node).partition(".")[0] in self.imported

    def meanings(self, node: ast.Name | ast.Attribute) -> list[str]:
        first, dot, rest = dotted(node).partition(".")
        if not first or not any(part in self.globals for part in walk(node)):
            return []
        binders = self.module.binders.get(first, [])
        if binders and isinstance(binders[-1].node, DEFINITIONS):
            return []
        if first in self.aliases:
            return [meaning + dot + rest for meaning in self.aliases[first]]
        if any(binder.needed for binder in binders) or first in self.module.starred:
            return []
        offering = [star for star in self.stars if offers(star, first)]
        return [f"{source}.{first}{dot}{rest}" for source in offering or ["builtins"]]


def offers(module: str, name: str) -> bool:
    """Reports whether a standard module has the name. No student's file can be found this way."""
    try:
        loaded = __import__(module, fromlist=["*"])
    except (ImportError, ValueError):
        return False
    return name in getattr(loaded, "__all__", dir(loaded))
