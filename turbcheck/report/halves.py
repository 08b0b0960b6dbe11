"""Long calculations are set in two halves, each by a process of its own, since WeasyPrint uses one core.

The cut depends on the HTML alone, so the report's bytes do not depend on the computer's cores.
"""

from __future__ import annotations

import contextlib
import gc
import os
import pickle
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

from turbcheck.report.layout import Trouble, laid_out, listening

_FEWEST_TAGS = 6000  # about ten pages; below that a second process saves less than it takes to start
_CALCULATIONS = re.compile(r'<section class="calculations">.*?</section>', re.DOTALL)
_PLACES = ("top-left", "top-right", "bottom-left", "bottom-right")
_BARE_MARGINS = f"<style>@page {{ {' '.join(f'@{place} {{ content: none }}' for place in _PLACES)} }}</style>"


@dataclass(frozen=True)
class Cut:
    """The report's HTML around its calculations, and their two halves as pages in their own right."""

    before: str
    halves: tuple[str, str]
    after: str


@dataclass(frozen=True)
class Landmarks:
    """What leads to and from one page, in the form of WeasyPrint's `Page`."""

    anchors: dict[str, Any]
    links: list[tuple[str, str, Any]]
    bookmarks: list[Any]


@dataclass(frozen=True)
class Half:
    """Finished pages, but for their headers and footers."""

    pdf: bytes
    pages: list[Landmarks]
    trouble: Trouble


def cut(page: str) -> Cut | None:
    """Cut between the two parts that share the work most evenly. Users' text holds no tags: it is escaped."""
    found = _CALCULATIONS.search(page)
    if found is None or found[0].count("<") < _FEWEST_TAGS:
        return None
    heading, *parts = re.split("(?=<article>)", found[0])
    if len(parts) < 2:
        return None
    work = list(accumulate(part.count("<") for part in parts))
    middle = min(range(1, len(parts)), key=lambda count: abs(2 * work[count - 1] - work[-1]))
    start = f"{page[: page.index('</head>')]}{_BARE_MARGINS}</head><body>"
    first = f"{start}{heading}{''.join(parts[:middle])}</section>"
    second = f'{start}<section class="calculations">{"".join(parts[middle:])}'
    return Cut(page[: found.start()], (first, second), page[found.end() :])


def set_both(halves: tuple[str, str], progress: Callable[[str], None]) -> list[Half]:
    """Where no second process can be had, this one sets both."""

    def tell(step: str) -> None:
        progress(f"Calculations: {step[0].lower()}{step[1:]}")

    with _set_elsewhere(halves[1]) as wait:
        first = _set(halves[0], tell)
        second = wait()
    return [first, second or _set(halves[1], tell)]


def _set(page: str, progress: Callable[[str], None]) -> Half:
    with listening(progress) as trouble, laid_out(page) as document:
        pages = []
        for one in document.pages:
            pages.append(Landmarks(one.anchors, [link[:3] for link in one.links], one.bookmarks))
            one.anchors, one.links, one.bookmarks = {}, [], []  # they are made in the whole report
        return Half(document.write_pdf(pdf_variant="pdf/a-3b", uncompressed_pdf=True), pages, trouble)


@contextlib.contextmanager
def _set_elsewhere(page: str) -> Iterator[Callable[[], Half | None]]:
    """Start a second process on this page. Files carry both ways, so neither side waits on a full pipe."""
    # -P keeps the working folder, which may hold a vendor's files, off the path that modules are found on.
    command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    with contextlib.ExitStack() as stack:
        try:
            asked, answer = (stack.enter_context(tempfile.TemporaryFile()) for _ in range(2))
            pickle.dump(page, asked)
            asked.seek(0)
            process = subprocess.Popen(
                command, stdin=asked, stdout=answer, stderr=subprocess.DEVNULL, env=environment
            )
        except OSError:
            yield lambda: None
            return
        stack.callback(process.wait)
        stack.callback(process.kill)

        def wait() -> Half | None:
            if process.wait():
                return None
            answer.seek(0)
            try:
                half: Half = pickle.load(answer)
            except (pickle.UnpicklingError, EOFError, ValueError):  # something else wrote to its output
                return None
            return half

        yield wait


def serve() -> None:
    """The second process: a page comes in, and its half goes out."""
    gc.disable()
    with contextlib.redirect_stdout(sys.stderr):
        half = _set(pickle.load(sys.stdin.buffer), lambda _: None)
    pickle.dump(half, sys.stdout.buffer)
    gc.freeze()
