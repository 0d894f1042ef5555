"""Parses one file, and notes what each top-level statement reads, binds and may change."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    import ast as ast
    from collections.abc import Iterator
else:
    import _ast as ast  # The same classes, without the cost of what ast imports.

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda)
DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)
IMPORTS = (ast.Import, ast.ImportFrom)
MUTABLE = (ast.List, ast.Dict, ast.Set, ast.Call, ast.Subscript, ast.Attribute) + COMPREHENSIONS


class Rejection(Exception):
    """The student's mistake: its kind, which is failed, forbidden or unfit, and its place."""

    def __init__(self, kind: str, file: Module, line: int, message: str) -> None:
        self.fields = (kind, file.path, str(line), message)


def children(node: ast.AST) -> list[ast.AST]:
    """Leaves out annotations, which are never evaluated."""
    found: list[ast.AST] = []
    for name in node._fields:
        value = getattr(node, name, None)
        if isinstance(value, list):
            found += [part for part in value if isinstance(part, ast.AST)]
        elif isinstance(value, ast.AST) and name not in ("annotation", "returns", "ctx"):
            found.append(value)
    return found


def walk(node: ast.AST, stop: tuple[type, ...] = ()) -> Iterator[ast.AST]:
    """Yields nodes in the order written, without entering those of the stop types."""
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        if not isinstance(current, stop):
            pending += reversed(children(current))


def parameters(arguments: ast.arguments) -> list[str]:
    """Lists a function's parameters, the positional ones first."""
    every = [*arguments.posonlyargs, *arguments.args, *arguments.kwonlyargs,
             arguments.vararg, arguments.kwarg]
    return [parameter.arg for parameter in every if parameter]


def bound_by(node: ast.AST) -> set[str]:
    """Returns the names that node binds in the scope where it stands."""
    names = set()
    for part in walk(node, FUNCTIONS + DEFINITIONS + COMPREHENSIONS):
        if isinstance(part, ast.Name) and not isinstance(part.ctx, ast.Load):
            names.add(part.id)
        elif isinstance(part, ast.alias):
            names.add(part.asname or part.name.partition(".")[0])
        elif isinstance(part, DEFINITIONS):
            names.add(part.name)
    return names


class Usage:
    """What some code does with the module's names."""

    def __init__(self) -> None:
        self.reads: set[str] = set()
        self.changes: set[str] = set()  # assigned to, in whole or part, or a method called
        self.passes: set[str] = set()  # given to a call or another name, which may change it
        self.members: set[str] = set()  # every name after a dot
        self.asserts = False

    def update(self, other: Usage) -> None:
        self.reads |= other.reads
        self.changes |= other.changes
        self.passes |= other.passes
        self.members |= other.members
        self.asserts |= other.asserts


class Statement:
    """One top-level statement. Now is what it does as it runs; later, what its functions do."""

    def __init__(self, node: ast.stmt) -> None:
        self.node = node
        self.binds = bound_by(node)
        self.now = Usage()
        self.later = Usage()
        self.globals: list[ast.Name] = []  # the names in it that are not local
        self.imports: list[ast.Import | ast.ImportFrom] = []
        self.needed = False
        self.visit(node)

    def visit(self, top: ast.AST) -> None:
        pending: list[tuple[ast.AST, Usage, frozenset[str]]] = [(top, self.now, frozenset())]
        while pending:
            node, usage, local = pending.pop()
            self.note(node, usage, local)
            parts = children(node)
            if isinstance(node, FUNCTIONS):
                body: list[ast.AST] = [node.body] if isinstance(node, ast.Lambda) else [*node.body]
                inner = function_locals(node.args, body, local)
                pending += [(part, self.later, inner) for part in body]
                parts = [node.args, *getattr(node, "decorator_list", ())]
            elif isinstance(node, COMPREHENSIONS):
                local = local.union(*(bound_by(loop.target) for loop in node.generators))
            pending += [(part, usage, local) for part in parts]

    def note(self, node: ast.AST, usage: Usage, local: frozenset[str]) -> None:
        if isinstance(node, ast.Name):
            if node.id in local:
                return
            self.globals.append(node)
            if isinstance(node.ctx, ast.Load):
                usage.reads.add(node.id)
            elif usage is self.later:
                usage.changes.add(node.id)
        elif isinstance(node, (ast.Attribute, ast.Subscript)):
            if isinstance(node, ast.Attribute):
                usage.members.add(node.attr)
            if not isinstance(getattr(node, "ctx"), ast.Load):
                usage.changes |= root(node) - local
        elif isinstance(node, ast.Call):
            if isinstance(node.func, ast.Attribute):
                usage.changes |= root(node.func) - local
            for argument in node.args + [keyword.value for keyword in node.keywords]:
                usage.passes |= root(argument) - local
        elif isinstance(node, ast.Assign):
            usage.passes |= root(node.value) - local
        elif isinstance(node, ast.AugAssign):
            usage.reads |= root(node.target) - local
        elif isinstance(node, ast.Assert):
            usage.asserts = True
        elif isinstance(node, IMPORTS):
            self.imports.append(node)


def function_locals(arguments: ast.arguments, body: list[ast.AST],
                    outer: frozenset[str]) -> frozenset[str]:
    """An import inside a function counts as the module's, so that both are followed alike."""
    names = set(parameters(arguments))
    shared: set[str] = set()
    for statement in body:
        names |= bound_by(statement)
        for part in walk(statement, FUNCTIONS):
            if isinstance(part, ast.Global):
                shared.update(part.names)
            elif isinstance(part, IMPORTS):
                shared |= bound_by(part)
    return (outer | names) - shared


def root(node: ast.AST) -> set[str]:
    """Returns the a of a.b[c].d, if there is one."""
    while isinstance(node, (ast.Attribute, ast.Subscript)):
        node = node.value
    return {node.id} if isinstance(node, ast.Name) else set()


def is_main_test(test: ast.expr) -> bool:
    if isinstance(test, ast.BoolOp) and isinstance(test.op, ast.And):
        return any(map(is_main_test, test.values))
    if not isinstance(test, ast.Compare) or not isinstance(test.ops[0], (ast.Eq, ast.In, ast.Is)):
        return False
    return any(root(side) == {"__name__"} for side in (test.left, *test.comparators))


def top_level(body: list[ast.stmt]) -> Iterator[ast.stmt]:
    """Leaves out the main block, and gives each imported name a statement of its own."""
    for node in body:
        if isinstance(node, ast.If) and is_main_test(node.test):
            yield from top_level(node.orelse)
        elif isinstance(node, IMPORTS):
            for alias in node.names:
                fields = {name: getattr(node, name) for name in node._fields + node._attributes}
                yield type(node)(**{**fields, "names": [alias]})
        else:
            yield node


class Module:
    """One of the student's files, which is parsed only if an import may mean it."""

    def __init__(self, index: int, path: str) -> None:
        self.index = index
        self.path = path
        self.statements: list[Statement] = []
        self.binders: dict[str, list[Statement]] = {}
        self.text = ""
        self.parsed = False
        self.mistake: Rejection | None = None
        # What planning finds: the names that the solution needs, those of them that are asked
        # for from outside or come from a neighbour by a star, and the files that imports mean.
        self.needs: set[str] = set()
        self.exports: set[str] = set()
        self.starred: set[str] = set()
        self.imports: dict[str, int | None] = {}

    def parse(self) -> bool:
        """Reports whether the file is valid Python."""
        if not self.parsed:
            self.parsed = True
            with open(f"{self.index}.txt", encoding="utf-8", errors="replace") as file:
                self.text = file.read()
            try:
                tree = compile(self.text, self.path, "exec", ast.PyCF_ONLY_AST, dont_inherit=True)
                self.statements = [Statement(node) for node in top_level(tree.body)]
            except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
                self.mistake = self.rejection(error)
            for statement in self.statements:
                for name in statement.binds | statement.later.changes & declared_global(statement):
                    self.binders.setdefault(name, []).append(statement)
        return self.mistake is None

    def rejection(self, error: Exception) -> Rejection:
        if isinstance(error, SyntaxError):
            message = f"{type(error).__name__}: {error.msg}"
            return Rejection("failed", self, error.lineno or 0, message)
        if isinstance(error, ValueError):
            return Rejection("failed", self, 0, str(error))
        return Rejection("failed", self, 0, "the code is nested too deeply for Python to compile")


def declared_global(statement: Statement) -> set[str]:
    """Returns the names that the statement's functions assign to."""
    return {name.id for name in statement.globals if not isinstance(name.ctx, ast.Load)}
