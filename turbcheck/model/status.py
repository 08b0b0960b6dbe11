"""The five statuses, and how they combine."""

from __future__ import annotations

from collections.abc import Iterable
from enum import StrEnum


class Status(StrEnum):
    """In order of precedence: a whole takes the first status that any of its checks has."""

    FAIL = "fail"
    OUT_OF_RANGE = "out_of_range"
    INCOMPLETE = "incomplete"
    PASS = "pass"
    NOT_APPLICABLE = "not_applicable"

    @property
    def code(self) -> int:
        """The place in the order, as arrays hold it. The least code governs."""
        return STATUSES.index(self)

    @property
    def is_finding(self) -> bool:
        """It keeps a design from passing."""
        return self.code < Status.PASS.code

    @property
    def label(self) -> str:
        return self.replace("_", " ")


STATUSES = tuple(Status)


def governing(statuses: Iterable[Status]) -> Status:
    return min(statuses, key=STATUSES.index, default=Status.NOT_APPLICABLE)
