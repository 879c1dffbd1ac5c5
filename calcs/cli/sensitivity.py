"""`calcnote explain --sensitivity`: the inputs, ranked by their effect on one result."""

import sys
from dataclasses import dataclass
from pathlib import Path

import click

from calcs.audit.explain import find, sources
from calcs.audit.reading import Trace
from calcs.audit.trace import Json
from calcs.cli.cells import is_cell
from calcs.cli.explain import heading, place
from calcs.cli.terminal import plain, say
from calcs.project.sensitivity import STEP, Effect, Study
from calcs.record import CalcError, Text
from calcs.record.text import Language

_LEAD = Text(
    "Its change when one input grows by 1 %, from a new run for each:",
    "Zmiana wyniku przy wzroście jednej danej o 1% (za każdym razem z nowych obliczeń):",
)
_BACKWARD = Text("found with 1 % less, as more is refused", "z wartości o 1% mniejszej, bo większa jest niedozwolona")
_JUMP = Text("another value is then chosen from a list", "z listy wybierana jest wtedy inna wartość")
_NO_EFFECT = Text("No effect at this step:", "Bez wpływu przy takiej zmianie:")
_NOT_VARIED = Text(
    "Not varied (nought, a count, from a data file, or refused both ways):",
    "Nie zmieniano (zero, liczba sztuk, dana z pliku lub zmiana niedozwolona):",
)
_CHOICES = Text(
    "Choices, such as a steel grade or a zone, and tabulated values are not varied.",
    "Nie zmienia się wyborów, takich jak gatunek stali lub strefa, ani wartości tablicowych.",
)


@dataclass(frozen=True)
class Ranking:
    id: str
    base: float
    effects: list[Effect]  # the greatest first
    not_varied: list[str]


def rank(project: Path, trace: Trace, id: str, read_from: tuple[Path, ...]) -> Ranking:
    if is_cell(id):
        raise CalcError(f"{id} is rounded down, which would swamp a change of 1 %; vary an ordinary item in its place")
    study = Study(project, id, read_from)
    if study.base == 0:
        raise CalcError(f"{id} is 0, so it has no relative change to rank")
    with click.progressbar(study.inputs, file=sys.stderr, hidden=not sys.stderr.isatty()) as keys:
        outcomes = {key: study.effect(key) for key in keys}
    steps = (trace.steps[used] for used in sources(trace, id) if used in trace.steps)
    given = (step for step in steps if step.kind == "input" and not (step.origin and step.origin.key in outcomes))
    stated = [step.origin.key if step.origin and not step.origin.file else step.id for step in given]
    effects = sorted(filter(None, outcomes.values()), key=lambda effect: -round(abs(effect.elasticity), 9))
    not_varied = [key for key in dict.fromkeys([*outcomes, *stated]) if not outcomes.get(key)]
    return Ranking(id, study.base, effects, not_varied)


def ranking_as_json(ranking: Ranking) -> Json:
    effects = [
        {
            "key": effect.origin.key,
            **({"file": effect.origin.file} if effect.origin.file else {}),
            "line": effect.origin.line,
            "value": effect.value.value,
            "unit": effect.value.unit.plain,
            "step": effect.step,
            "elasticity": effect.elasticity,
            "jump": effect.is_jump,
        }
        for effect in ranking.effects
    ]
    return {"id": ranking.id, "sensitivity": effects, "not_varied": ranking.not_varied}


def print_ranking(ranking: Ranking, trace: Trace, language: Language, file: str) -> None:
    entry, indent = find(trace, ranking.id), " " * 13
    texts = {step.origin.key: step.text for step in reversed(trace.steps.values()) if step.origin}
    say(heading(entry, language))
    say(entry.text.plain(language))
    say()
    say(_LEAD.plain(language))
    for effect in (effect for effect in ranking.effects if effect.elasticity):
        key = effect.origin.key
        percent = f"{effect.elasticity:+.3f}".replace(".", "," if language == "pl" else ".")
        say(f"{key} = {plain(effect.value, language)}", f"{percent:>9} %  ", indent + "  ")
        remarks = [texts.get(key), effect.step != STEP and _BACKWARD, effect.is_jump and _JUMP]
        words = [remark.plain(language) for remark in remarks if isinstance(remark, Text)]
        say("; ".join([*words, place(effect.origin.line, "", language, effect.origin.file or file)]), indent + "  ")
    without = [effect.origin.key for effect in ranking.effects if not effect.elasticity]
    for lead, keys in ((_NO_EFFECT, without), (_NOT_VARIED, ranking.not_varied)):
        if keys:
            say()
            say(lead.plain(language))
            say(", ".join(keys), "  ")
    say()
    say(_CHOICES.plain(language))
