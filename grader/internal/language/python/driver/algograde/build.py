"""Checks a solution without running it, and compiles what it needs into one bundle.

The working folder holds the sources as 0.txt, 1.txt and so on, the solution first. The file
request has a line each for the function's name, its parameters' types and the bans, and then
one for each source's path. The outcome is printed: a marker, then "built", or the four fields
of a Rejection, a line each.
"""

from __future__ import annotations

import __future__
import marshal
import sys

from .bans import check_bans
from .plan import Plan, imports_in, simplify
from .scan import IMPORTS, Module, Rejection, ast, walk

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .loader import Step, Unit

MARKER = "outcome:"
# Annotations are never evaluated, so a name that is only used in one needs no import.
FLAGS = __future__.annotations.compiler_flag


def build() -> None:
    with open("request", encoding="utf-8", newline="\n") as file:
        entry, params, banned, *paths = file.read().split("\n")
    modules = [Module(index, path) for index, path in enumerate(paths)]
    kinds = params.split(",") if params else []
    sys.setrecursionlimit(5000)
    try:
        plan = Plan(modules, entry)
        check_entry(modules[0], entry, len(kinds))
        units = {module.index: compile_module(plan, module) for module in plan.scripts}
        check_bans(list(plan.scripts), banned.split(), entry, kinds)
    except Rejection as rejection:
        print(MARKER + "\n".join(rejection.fields))
    except RecursionError as error:
        print(MARKER + "\n".join(modules[0].rejection(error).fields))
    else:
        with open("bundle", "wb") as bundle:
            bundle.write(marshal.dumps(units))
        print(MARKER + "built")


def check_entry(module: Module, entry: str, count: int) -> None:
    """Raises a Rejection unless the function can take count arguments, as far as can be seen."""
    binders = module.binders.get(entry)
    if not binders:
        if entry not in module.starred:
            raise missing(module, entry)
        return
    node = binders[-1].node
    if isinstance(node, ast.AsyncFunctionDef):
        raise Rejection("unfit", module, node.lineno, f"{entry} must not be async")
    if not isinstance(node, ast.FunctionDef) or node.decorator_list:
        return
    most = len(node.args.posonlyargs + node.args.args)
    least = most - len(node.args.defaults)
    if count < least or count > most and not node.args.vararg or None in node.args.kw_defaults:
        raise Rejection("unfit", module, node.lineno, f"{entry} has the wrong parameters")


def missing(module: Module, entry: str) -> Rejection:
    message = f"there is no function {entry}"
    for statement in module.statements:
        for node in walk(statement.node):
            if isinstance(node, ast.FunctionDef) and simplify(node.name) == simplify(entry):
                detail = f", only {node.name}" if node is statement.node else " at the top level"
                return Rejection("unfit", module, node.lineno, message + detail)
    return Rejection("unfit", module, 0, message)


def compile_module(plan: Plan, module: Module) -> Unit:
    steps: list[Step] = []
    for statement in module.statements:
        if not statement.needed and not plan.scripts[module].may_matter(statement):
            continue
        if isinstance(statement.node, IMPORTS) and imports_in(statement)[0].key == "__future__":
            continue
        try:
            tree = ast.Module([statement.node], [])
            steps.append((compile(tree, module.path, "exec", FLAGS, True), statement.needed))
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            # Python finds some mistakes, such as a return outside a function, only now.
            if statement.needed or module.index == 0:
                raise module.rejection(error) from None
    return module.path, steps, module.imports
