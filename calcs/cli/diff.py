"""`calcnote diff`: what a revision changed, on a terminal."""

from collections.abc import Iterator

from calcs.audit.diff import Difference
from calcs.audit.reading import Trace
from calcs.cli.cells import changed_cells
from calcs.cli.terminal import counted, plain, ratio, say, unbroken
from calcs.record import Text
from calcs.record.expression import Value
from calcs.record.note import Change
from calcs.record.text import Part

_MOST_DIGITS = 12


def print_difference(found: Difference, old: Trace, new: Trace, with_steps: bool) -> None:
    if old.version != new.version:
        say(f"These come from calcnote {old.version or '?'} and {new.version or '?'}.")
    if (old.settings is None) != (new.settings is None):
        say("Only one of the two came from a project file, so its other keys could not be compared.")
    if not found and old.verdict == new.verdict:
        say("Nothing changed.")
        return
    _section("Items", found.items)
    _section("Inputs", [*found.inputs, *found.settings])
    _section("Data files, by their hashes", found.files)
    _section("Checks", found.checks, are_checks=True)
    _section("The list of what is not checked", found.omissions)
    _section("Assumptions", found.assumptions)
    _section("Limits of validity", found.limits)
    for line in changed_cells(found.steps):
        say(line)
    if with_steps:
        _section("Branches", found.branches)
        _section("Steps", found.steps)
    elif found.steps or found.branches:
        parts = {"step": len(found.steps), "branch condition": len(found.branches)}
        say(f"{' and '.join(counted(n, noun) for noun, n in parts.items() if n)} changed; --steps lists them.")
    say(
        f"Verdict: {new.verdict}, as before"
        if old.verdict == new.verdict
        else f"Verdict: {old.verdict} → {new.verdict}"
    )


def summary(change: Change, is_check: bool = False) -> str:
    before, after = _as_checks(change) if is_check else _as_values(change.old, change.new)
    if change.old is None:
        return f"added: {after}"
    if change.new is None:
        return f"NO LONGER CHECKED, was {before}" if is_check else f"removed: {before}"
    return f"{before} → {after}"


def _section(title: str, changes: list[Change], are_checks: bool = False) -> None:
    if not changes:
        return
    say(title)
    for change in changes:
        say(f"{change.id}: {summary(change, are_checks)}", "  ", "      ")
        if description := change.text.plain():
            say(description, "      ")
    say()


def _as_checks(change: Change) -> Iterator[str]:
    old, new = change.old, change.new
    values = [value.si if isinstance(value, Value) else 0.0 for value in (old, new)]
    numbers = list(map(ratio, values))
    if old and new and numbers[0] == numbers[1]:
        numbers = _told_apart(values)
    for number, passed in zip(numbers, (change.old_passed, change.new_passed), strict=True):
        yield unbroken(f"{number} {'pass' if passed else 'FAIL'}")


def _as_values(old: Part | None, new: Part | None) -> list[str]:
    if isinstance(old, Value) and isinstance(new, Value):
        numbers = _told_apart([old.value, new.value])
        return [unbroken(f"{n} {v.unit}".replace(" °", "°").strip()) for n, v in zip(numbers, (old, new), strict=True)]
    if isinstance(old, Text) and isinstance(new, Text) and old.plain() == new.plain():
        return [old.plain("pl"), new.plain("pl")]
    return [plain(part or "") for part in (old, new)]


def _told_apart(values: list[float]) -> list[str]:
    """With as many digits as it takes to show a difference."""
    for digits in range(6, _MOST_DIGITS):
        if len(set(numbers := [f"{value:.{digits}g}" for value in values])) > 1:
            return numbers
    return [f"{value:.6g}" for value in values]
