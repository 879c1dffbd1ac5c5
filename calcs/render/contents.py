"""What a formula holds. A line asks this several times, so the tree is walked once."""

from functools import lru_cache
from typing import NamedTuple

from calcs.record import Step
from calcs.record.expression import Cases, Node


class Contents(NamedTuple):
    steps: tuple[Step, ...]  # each once, in reading order
    has_cases: bool


@lru_cache(maxsize=4096)
def contents(formula: Node) -> Contents:
    nodes = list(formula.walk())
    return Contents(tuple({node: None for node in nodes if isinstance(node, Step)}), Cases in map(type, nodes))
