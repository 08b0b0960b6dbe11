"""The outcome of checking a design, with every number traceable to its inputs."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any

from turbcheck.charts import Chart
from turbcheck.formula.tree import Name, Node
from turbcheck.model.cell import Cell
from turbcheck.model.design import Design, Notice
from turbcheck.model.review import Finding, Review, findings, outcome_lapsed
from turbcheck.model.rulefile import CheckEntry, NoteEntry
from turbcheck.model.spec import Spec
from turbcheck.model.status import STATUSES, Status
from turbcheck.units import Kind

RESULT_FORMAT = 1


@dataclass(frozen=True)
class Trace:
    """Every cell by path, and the numbers of those that are neither missing nor out of range."""

    cells: Mapping[str, Cell]
    values: Mapping[str, Any]

    def number(self, path: str | None) -> float | None:
        value = self.values.get(path or "")
        return float(value) if isinstance(value, float) and math.isfinite(value) else None

    def root(self, path: str) -> Cell:
        """The cell that this one only repeats, such as the machine's design pressure; else itself."""
        cell = self.cells[path]
        while isinstance(cell.formula, Name):
            cell = self.cells[cell.formula.path]
        return cell

    def behind(self, *paths: str | None) -> list[Cell]:
        """These cells and all that they read, each after what it needs."""
        found: dict[str, Cell] = {}
        stack = [(path, False) for path in reversed(paths) if path]
        while stack:
            path, expanded = stack.pop()
            if expanded:
                found.setdefault(path, self.cells[path])
            elif path not in found:
                stack += [(path, True), *((need, False) for need in reversed(self.cells[path].needs))]
        return list(found.values())

    def quantity(self, path: str) -> dict[str, Any]:
        cell, value = self.cells[path], self.values.get(path)
        if cell.kind:
            return {"value": self.number(path), "unit": cell.kind.si}
        if hasattr(value, "holds"):
            value = bool(value.holds)  # type: ignore[union-attr]
        return {"value": value if isinstance(value, str | bool) else cell.text, "unit": None}


@dataclass(frozen=True)
class CheckResult:
    """`demand` and `capacity` are paths of cells. `op` stands between them; `reverse` marks a lower limit.

    `violated` is the condition of validity that put the check out of range, as a formula over cells.
    `measure` is the cell of a utilization that has a formula of its own.
    """

    path: str
    id: str
    entry: CheckEntry
    source: str
    status: Status
    advisory: bool
    utilization: float | None
    kind: Kind | None
    demand: str | None
    capacity: str | None
    op: str
    reverse: bool
    reason: str | None = None
    missing: tuple[str, ...] = ()
    clauses: tuple[str, ...] = ()
    placeholder: bool = False
    violated: Node | None = None
    measure: str | None = None

    @property
    def clause(self) -> str | None:
        return ", ".join(self.clauses) or None


@dataclass(frozen=True)
class VendorFigure:
    """`difference` is the vendor's figure over ours, less one. `flagged` means beyond the spec's band."""

    value: float
    difference: float | None
    flagged: bool


@dataclass(frozen=True)
class FigureResult:
    """`draw` gives the chart, and is called only by a report that shows it."""

    name: str
    about: str
    draw: Callable[[], Chart | None]


@dataclass(frozen=True)
class ItemResult:
    """`inputs`, `limits` (with material properties) and `values` map names within the item to cells."""

    part: str
    name: str
    title: str
    status: Status
    checks: tuple[CheckResult, ...]
    inputs: dict[str, str] = field(default_factory=dict)
    limits: dict[str, str] = field(default_factory=dict)
    values: dict[str, str] = field(default_factory=dict)
    vendor: dict[str, VendorFigure] = field(default_factory=dict)
    figures: tuple[FigureResult, ...] = ()
    notes: tuple[NoteEntry, ...] = ()
    remarks: str = ""

    @property
    def path(self) -> str:
        return f"{self.part}[{self.name}]"

    def named(self, name: str) -> list[tuple[str | None, str]]:
        """The cell of a value, or of each of its rows with the row's name."""
        rows = ((key.removesuffix(f"].{name}"), path) for key, path in self.values.items())
        found = [(row.partition("[")[2], path) for row, path in rows if "[" in row and "]" not in row]
        return [(None, self.values[name])] if name in self.values else [*found]


@dataclass(frozen=True, repr=False)
class Result:
    """What `check` returns. Scripts should rely on `verdict`, `to_dict()` and `explain()`."""

    verdict: Status
    items: tuple[ItemResult, ...]
    design: Design
    spec: Spec
    only: tuple[str, ...] | None
    notices: tuple[Notice, ...]
    trace: Trace
    review: Review | None = None

    def __repr__(self) -> str:
        counts = ", ".join(f"{count} {status.label}" for status, count in self.counts().items() if count)
        return f"<Result {self.verdict}: {counts or 'no checks'}{'; example limits' * self.spec.placeholder}>"

    # Showing is the report's job, which comes later in the order of packages; it is loaded only when asked.
    def _repr_html_(self) -> str:
        return str(import_module("turbcheck.report.notebook").result_html(self))

    def explain(self, path: str) -> object:
        """The working of a check or a value: text when printed, and typeset in a notebook."""
        return import_module("turbcheck.report.notebook").explanation(self, path)

    def checks(self) -> Iterator[tuple[ItemResult, CheckResult]]:
        return ((item, check) for item in self.items for check in item.checks)

    def counts(self) -> dict[Status, int]:
        """How many of the checks that count have each status."""
        counts = Counter(check.status for _, check in self.checks() if not check.advisory)
        return {status: counts[status] for status in STATUSES}

    def to_dict(self) -> dict[str, Any]:
        """Plain data in coherent SI, as `check --format json` prints it."""
        outcome = self.review.outcome if self.review else None
        return {
            "format": RESULT_FORMAT,
            "verdict": self.verdict.value,
            "project": dict(self.design.project),
            "spec": {"name": self.spec.name, "placeholder": self.spec.placeholder},
            "only": None if self.only is None else list(self.only),
            "warnings": [{"path": notice.path, "message": notice.text} for notice in self.notices],
            "outcome": outcome
            and {key: getattr(outcome, key) for key in ("code", "label", "name", "date")}
            | {"lapsed": outcome_lapsed(self)},
            "findings": [self._finding(finding) for finding in findings(self)],
            "items": [self._item(item) for item in self.items],
        }

    def _finding(self, finding: Finding) -> dict[str, Any]:
        made, keys = finding.disposition, ("decision", "reason", "name", "date")
        return {
            "id": finding.id,
            "check": finding.check.path,
            "basis": finding.basis,
            "disposition": made and {key: getattr(made, key) for key in keys} | {"lapsed": finding.lapsed},
        }

    def _item(self, item: ItemResult) -> dict[str, Any]:
        trace = self.trace
        values = {name: trace.quantity(path) for name, path in item.values.items() if trace.cells[path].kind}
        for name, figure in item.vendor.items():
            values.setdefault(name, {"value": None, "unit": None})["vendor"] = {
                "value": figure.value,
                "difference": figure.difference,
                "flagged": figure.flagged,
            }
        return {
            "part": item.part,
            "name": item.name,
            "status": item.status.value,
            "inputs": {name: self._input(path) for name, path in item.inputs.items()},
            "limits": {name: self._input(path) for name, path in item.limits.items()},
            "values": values,
            "checks": [self._check(check) for check in item.checks],
            "not_computed": [note.text for note in item.notes],
        }

    def _input(self, path: str) -> dict[str, Any]:
        cell = self.trace.cells[path]
        entry = self.trace.quantity(path) | {"origin": None if cell.missing else cell.origin}
        if cell.assumed:
            entry["assumed"] = True
        if cell.origin == "default" and isinstance(cell.formula, Name) and not cell.missing:
            entry["from"] = cell.formula.path
        if entry["value"] is None and cell.text:
            entry["text"] = cell.text
        return entry

    def _check(self, check: CheckResult) -> dict[str, Any]:
        def side(path: str | None) -> dict[str, Any] | None:
            quantity = self.trace.quantity(path) if path else None
            return quantity if quantity and quantity["value"] is not None else None

        return {
            "id": check.id,
            "status": check.status.value,
            "advisory": check.advisory,
            "utilization": check.utilization,
            "demand": side(check.demand),
            "capacity": side(check.capacity),
            "source": check.source,
            "clause": check.clause,
            "reason": check.reason,
            "missing": list(check.missing),
        }
