"""Serves the protocol of the grader's package wire."""

from __future__ import annotations

import _thread
import gc
import sys
from struct import Struct

from .codec import Mistyped, Reader, encode, item, show
from .loader import Loader
from .support import Item

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, NoReturn

HEADER = Struct("<cq")
QUESTION = Struct("<cqqqq")
REPLY = Struct("<cqq")
CALLBACKS = ("<", "=", "*")
CALLBACK_NAMES = ("less", "equal", "multiply")
SHOWN_FRAMES = 6
SHOWN_MESSAGE = 300
LOW_DEPTH = 50_000

# Recursion 200,000 deep takes two levels a step through a cache, a generator or a helper.
# A higher limit would make endless recursion look slow or hungry for memory.
RECURSION_LIMIT = 410_000
# Collections are rare, since each one would walk the whole of a deep stack.
OBJECTS_PER_COLLECTION = 500_000
# Only the part of a stack that is used takes memory.
STACK_SIZES = (1 << 30, 255 << 20, 64 << 20)


def serve(bundle: str, name: str, params: str, results: str, requests: str, replies: str) -> None:
    """Answers requests until they end. Params and results are types, joined by commas."""
    server = Server(requests, replies)
    sys.argv[:] = [name + ".py"]
    sys.stdout.reconfigure(line_buffering=True, errors="backslashreplace")  # type: ignore
    gc.set_threshold(OBJECTS_PER_COLLECTION)
    set_stack_size = _thread.stack_size
    allow_deep_recursion()
    for size in STACK_SIZES:
        try:
            set_stack_size(size)
            _thread.start_new_thread(server.run, (bundle, name, params, results))
            break
        except (ValueError, RuntimeError):
            continue
    else:
        server.run(bundle, name, params, results)
    forever = _thread.allocate_lock()
    forever.acquire()
    forever.acquire()


def allow_deep_recursion() -> None:
    """Sets the limits, and keeps a solution from lowering them while it means to raise them."""
    sys.setrecursionlimit(RECURSION_LIMIT)
    setattr(sys, "setrecursionlimit", lambda limit: None)
    setattr(_thread, "stack_size", lambda size=0: 0)
    if sys.version_info >= (3, 12):
        # Recursion through C has a small fixed limit here, so lru_cache must be the Python one.
        vars(__import__("_functools")).pop("_lru_cache_wrapper", None)


def leave(status: int) -> NoReturn:
    """Ends the process, whatever threads are left."""
    __import__("nt" if sys.platform == "win32" else "posix")._exit(status)
    raise SystemExit(status)


class Server:
    def __init__(self, requests: str, replies: str) -> None:
        self.requests = open(requests, "rb")
        self.replies = open(replies, "wb")
        self.stdout = sys.stdout
        self.paths: set[str] = set()

    def run(self, bundle: str, name: str, params: str, results: str) -> None:
        try:
            function = self.load(bundle, name)
            kinds = params.split(",") if params else []
            while function:
                tag, payload = self.receive()
                self.answer(function, tag == b"T", payload, kinds, results.split(","))
        except BaseException as error:
            self.report(error)
        finally:
            leave(1)

    def load(self, bundle: str, name: str) -> Any:
        loader = Loader(bundle)
        self.paths = {path for path, _, _ in loader.units.values()}
        function = getattr(loader.load(0), name, None)
        if not callable(function):
            self.send(b"U", f"{name} is not a function, but {show(function)}".encode())
            return None
        gc.freeze()
        self.send(b"R")
        return function

    def answer(self, function: Callable[..., object], timed: bool, payload: bytes,
               kinds: list[str], results: list[str]) -> None:
        """Makes one call. No collection, and no freeing of arguments, falls in a timed one."""
        try:
            gc.collect(2 if timed else 0)
            if timed:
                gc.disable()
            reader = Reader(payload)
            arguments = [self.callback(k) if k in CALLBACKS else reader.one(k) for k in kinds]
            if timed:
                self.pause(b"R")
            result = function(*arguments)
            if timed:
                self.pause(b"D")
            self.send(b"A", encode(results, result))
        except Mistyped as mistake:
            self.send(b"B", str(mistake).encode("utf-8", "replace"))
        except BaseException as error:
            self.report(error)
        finally:
            gc.enable()

    def callback(self, kind: str) -> Callable[[Item, Item], object]:
        question = CALLBACKS.index(kind)
        name = CALLBACK_NAMES[question]
        convert: Any = item if kind == "*" else bool
        length = QUESTION.size - HEADER.size
        asking = _thread.allocate_lock()

        def ask(a: Item, b: Item) -> object:
            try:
                frame = QUESTION.pack(b"Q", length, question, a._handle, b._handle)
            except AttributeError:
                given = f"{show(a)} and {show(b)}"
                raise TypeError(f"{name} takes two items, but was given {given}") from None
            with asking:
                self.replies.write(frame)
                self.replies.flush()
                return convert(REPLY.unpack(self.read(REPLY.size))[2])

        ask.__qualname__ = name
        return ask

    def report(self, error: BaseException) -> None:
        """Sends the error on one line, then the student's frames, innermost first."""
        places: list[tuple[str, int, str]] = []
        entries = []
        entry = error.__traceback__
        while entry is not None:
            entries.append(entry)
            entry = entry.tb_next
        for entry in reversed(entries[-1000:]):
            code = entry.tb_frame.f_code
            place = (code.co_filename, entry.tb_lineno, code.co_name)
            if place[0] in self.paths and place not in places:
                places.append(place)
        lines = [f"  at {path}:{line} in {name}" for path, line, name in places[:SHOWN_FRAMES]]
        text = "\n".join(["raised " + describe(error), *lines])
        self.send(b"M" if isinstance(error, MemoryError) else b"P", text.encode("utf-8", "replace"))

    def pause(self, tag: bytes) -> None:
        self.send(tag)
        self.receive()

    def send(self, tag: bytes, payload: bytes | bytearray = b"") -> None:
        try:
            self.stdout.flush()
        except (OSError, ValueError):
            pass  # The solution closed it.
        self.replies.write(HEADER.pack(tag, len(payload)) + payload)
        self.replies.flush()

    def receive(self) -> tuple[bytes, bytes]:
        tag, length = HEADER.unpack(self.read(HEADER.size))
        return tag, self.read(length)

    def read(self, size: int) -> bytes:
        data = self.requests.read(size)
        if len(data) < size:
            leave(0)
        return data


def describe(error: BaseException) -> str:
    if isinstance(error, RecursionError):
        return "RecursionError: the recursion is too deep or never ends" + recursion_note(error)
    if isinstance(error, SystemExit):
        return "SystemExit: the code called exit instead of returning an answer"
    try:
        detail = " ".join(str(error).splitlines())[:SHOWN_MESSAGE]
    except Exception:
        detail = ""
    if isinstance(error, EOFError):
        detail += " (there is no input to read; use the function's arguments)"
    if isinstance(error, ModuleNotFoundError):
        detail += " (only the standard library and your own files can be imported)"
    return type(error).__name__ + (": " + detail if detail else "")


def recursion_note(error: RecursionError) -> str:
    """Tells Python's own limit, which cannot be raised since 3.12, from ours."""
    depth = 0
    entry = error.__traceback__
    while entry is not None and depth < LOW_DEPTH:
        entry, depth = entry.tb_next, depth + 1
    if depth == LOW_DEPTH or sys.version_info < (3, 12):
        return ""
    return " (this Python allows little recursion through built-ins such as sum, any and max)"
