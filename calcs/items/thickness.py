"""Chooses the thinnest sheet that passes."""

from collections.abc import Callable, Sequence

from calcs.record import CalcError, Column, Given, Part, Sheet, Text
from calcs.record.note import verdict_of

_METHOD = Text("the whole calculation, run for this thickness", "pełne obliczenia dla tej grubości")


def choose_thickness(s: Sheet, options: Sequence[Given], design: Callable[[int, Sheet], None]) -> None:
    """Runs `design` for each option, tabulates the checks, and keeps the calculation of the thinnest that passes.

    If none passes, it keeps that of the thickest that can be calculated.
    """
    order = sorted(range(len(options)), key=lambda index: options[index].si)
    trials: dict[int, Sheet] = {}
    for index in order:
        is_chosen = any(map(_passes, trials.values()))  # then this trial is never printed
        try:
            design(index, trial := Sheet(s.name).aside() if is_chosen else Sheet(s.name))
            trials[index] = trial
        except CalcError:
            if not trials and index == order[-1]:
                raise
    if not any(trial.checks for trial in trials.values()):
        raise CalcError("a list of thicknesses needs a check to choose by; give spans and loads")
    passing = [index for index, trial in trials.items() if _passes(trial)]
    chosen = passing[0] if passing else list(trials)[-1]

    names = {check.name: check.text for trial in trials.values() for check in trial.checks.values()}
    columns = [Column(Text("Check", "Warunek"))]
    table: list[list[Part]] = [[text] for text in [*names.values(), Text("Verdict", "Wynik")]]
    for n, index in enumerate(order, 1):
        cells = s.scope(f"option{n}").unlisted()
        t_nom = cells.given("t_nom", options[index], en="Nominal thickness", pl="Grubość nominalna")
        columns.append(Column(t_nom, "", utilisation=True))
        checks = trials[index].checks if index in trials else {}
        for row, (name, text) in zip(table, names.items(), strict=False):
            check = checks.get(f"{s.name}.{name}")
            row.append(
                cells.solved(name.replace(".", "_"), check.utilisation, "", _METHOD, [t_nom], text=text)
                if check
                else "–"
            )
        table[-1].append(_PASSES if index in passing else _FAILS if index in trials else _OUTSIDE)

    s.heading(en="Choice of thickness", pl="Dobór grubości")
    s.table(columns, table, [len(names)], en="Utilisation at each thickness", pl="Wytężenie przy kolejnych grubościach")
    thickness = columns[1 + order.index(chosen)].title
    s.say(text=(_CHOSEN if passing else _NONE).fill(t=thickness))
    s.adopt(trials[chosen])


def _passes(trial: Sheet) -> bool:
    return verdict_of(list(trial.checks.values())) == "pass"


_PASSES, _FAILS = Text("passes", "spełnia"), Text("fails", "nie spełnia")
_OUTSIDE = Text("outside the method", "poza zakresem metody")
_CHOSEN = Text(
    "The thinnest sheet that passes is {t} thick. Its calculation follows.",
    "Przyjęto najcieńszą blachę spełniającą warunki, o grubości {t}. Poniżej podano jej obliczenia.",
)
_NONE = Text(
    "None of these passes. The calculation of the sheet {t} thick follows.",
    "Żadna z blach nie spełnia warunków. Poniżej podano obliczenia blachy o grubości {t}.",
)
