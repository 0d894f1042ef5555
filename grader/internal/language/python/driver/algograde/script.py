"""Tells the statements that set a solution up from those that only try it out.

A file is graded as if imported, so its top level runs. Students also put scripts there, which
read input, call the solution and print. Each statement therefore gets one of three fates. It is
needed, and its failure is the solution's; or it looks like a script and is left out; or it runs
in case it matters, and its failure is ignored.
"""

from __future__ import annotations

import builtins

from .scan import DEFINITIONS, IMPORTS, MUTABLE, Module, Statement, Usage, ast, root, walk

INPUT_NAMES = {"input", "open", "stdin", "argv"}
INPUT_MEMBERS = {"stdin", "argv", "parse_args", "read_text"}
NOISY_NAMES = {"print", "pprint", "exit", "quit", "breakpoint", "help"}
NOISY_MEMBERS = {"exit", "_exit", "stdout", "stderr", "pprint", "sleep", "testmod", "timeit"}
TEST_RUNNERS = {"unittest", "pytest", "doctest", "cProfile"}


class Script:
    """The top level of one file."""

    def __init__(self, module: Module, entry: str | None) -> None:
        self.module = module
        self.entry = entry
        self.effects = {statement: self.effect(statement) for statement in module.statements}
        self.fed: set[Statement] = set()  # depends on input, or on a call to the solution
        tainted: set[str] = set()
        for statement in module.statements:
            if self.reads_input(statement) or self.tries(statement) \
                    or tainted & (statement.now.reads - statement.binds):
                self.fed.add(statement)
                tainted |= {name for name in statement.binds if self.only_fed(name, statement)}
            else:
                tainted -= statement.binds

    def only_fed(self, name: str, latest: Statement) -> bool:
        """Reports whether no earlier statement gave name a value of its own."""
        binders = self.module.binders[name]
        return name != self.entry and self.fed.issuperset(binders[:binders.index(latest)])

    def effect(self, statement: Statement) -> Usage:
        """Adds to what a statement does all that the functions which it names could do."""
        total = Usage()
        total.update(statement.now)
        seen: set[str] = set()
        while total.reads - seen:
            name = (total.reads - seen).pop()
            seen.add(name)
            for binder in self.module.binders.get(name, ()):
                total.update(binder.later)
        return total

    def reads_input(self, statement: Statement) -> bool:
        effect = self.effects[statement]
        return bool(effect.reads & INPUT_NAMES - self.defined(INPUT_NAMES)
                    or effect.members & INPUT_MEMBERS)

    def defined(self, names: set[str]) -> set[str]:
        """Returns those of the names that are the student's own functions or classes."""
        return {name for name in names for binder in self.module.binders.get(name, ())
                if isinstance(binder.node, DEFINITIONS)}

    def tries(self, statement: Statement) -> bool:
        """Reports whether it may call the solution, other than to define or wrap a function."""
        return self.entry in self.effects[statement].reads and not self.defined(statement.binds) \
            and self.entry not in statement.binds

    def is_needed(self, statement: Statement) -> bool:
        """Reports whether the statement gives a needed name its value."""
        needs = self.module.needs
        node = statement.node
        for name in needs & statement.binds:
            elsewhere = name in vars(builtins) or not self.fed.issuperset(self.module.binders[name])
            if name == self.entry or not (statement in self.fed and elsewhere):
                return True
        if statement in self.fed or isinstance(node, ast.Assert) or is_print(node):
            return False
        effect = self.effects[statement]
        changed = statement.now.changes
        if not is_noisy(effect):
            changed = effect.changes | effect.passes
        assigned = effect.changes - statement.now.changes
        return any(self.is_variable(name, name in assigned) for name in needs & changed)

    def is_variable(self, name: str, assigned: bool) -> bool:
        """Reports whether a statement could change what name holds."""
        nodes = [binder.node for binder in self.module.binders.get(name, ())]
        if not nodes or any(isinstance(node, IMPORTS) for node in nodes):
            return False
        values = [node for node in nodes if not isinstance(node, DEFINITIONS)]
        return assigned or any(isinstance(part, MUTABLE) for node in values for part in walk(node))

    def may_matter(self, statement: Statement) -> bool:
        """Reports whether a statement that is not known to be needed should still run."""
        effect = self.effects[statement]
        if isinstance(statement.node, DEFINITIONS):
            return statement not in self.fed
        if statement in self.fed or isinstance(statement.node, (ast.Assert, ast.Raise)):
            return False
        if is_noisy(effect):
            changed = (effect.changes | effect.passes) & self.module.needs
            return any(self.is_variable(name, name in effect.changes) for name in changed)
        return True


def is_noisy(usage: Usage) -> bool:
    return bool(usage.asserts or usage.reads & (NOISY_NAMES | TEST_RUNNERS)
                or usage.members & NOISY_MEMBERS)


def is_print(node: ast.stmt) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Call) \
        and root(node.value.func) == {"print"}
