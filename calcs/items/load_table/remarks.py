"""What a table takes over from the calculations behind it: their data, assumptions and omissions."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from calcs.items.fields import listed
from calcs.items.load_table.grid import Grid
from calcs.items.sheeting import Sheeting
from calcs.items.trapezoidal.item import Trapezoidal
from calcs.record import Constant, Given, Part, Sheet, Step, Text
from calcs.record.units import parse_unit


def introduce(s: Sheet, grid: Grid) -> None:
    s.heading(en="Assumptions", pl="Założenia")
    s.say(
        en="The profile, the materials and the methods are those of “{title}”. Each cell comes from the same "
        "formulas as that calculation, and a full note can be made for it.",
        pl="Profil, materiały i metody przyjęto jak w pozycji „{title}”. Każdą wartość wyznaczono z tych samych "
        "wzorów co tam i dla każdej można sporządzić pełne obliczenia.",
        parts={"title": grid.basis.results[grid.of].title},
    )
    s.say(text=Text.join("", [Text.join("; ", list(_product(grid.item))), "."]))


def _product(item: Sheeting) -> Iterator[Part]:
    profile, mm = item.profile, parse_unit("mm")  # type: ignore[attr-defined]
    sizes: dict[str, Part] = {"h": Constant(profile.height.si, mm), "p": Constant(profile.pitch.si, mm)}
    yield Text("A sheet {h} high with a pitch of {p}", "Blacha o wysokości {h} i rozstawie fałd {p}", sizes)
    yield detached(item.steel.described(item.steel.record(Sheet("steel"))))
    if isinstance(item, Trapezoidal):
        yield Text("in the {position} position", "ułożona jako {position}", {"position": item.laid})
    if concrete := getattr(item, "concrete", None):
        yield Text(f"concrete {concrete}", f"beton {concrete}")
    if width := getattr(item, "support_width", None):
        yield Text("inner supports {b} wide", "podpory pośrednie o szerokości {b}", {"b": Constant(width.si, mm)})


def gather(s: Sheet, grid: Grid, trials: Iterable[Sheet]) -> None:
    """Each remark once. Of the data, what neither the item nor the table has shown."""
    known = {step.origin for step in (*s.steps.values(), *shown_in_item(grid))}
    assumptions, omissions = {one.text.plain(): one for one in s.assumptions}, dict.fromkeys(s.omissions)
    data: list[Step] = []
    for trial in trials:
        for one in trial.assumptions:
            assumptions.setdefault(one.text.plain(), replace(one, text=detached(one.text)))
        omissions |= dict.fromkeys(map(detached, trial.omissions))
        for step in trial.steps.values():
            if step.origin and step.origin not in known:
                known.add(step.origin)
                data.append(step)
    s.assumptions[:], s.omissions[:] = assumptions.values(), {text.plain(): text for text in omissions}.values()
    for n, step in enumerate(data, 1):
        given = Given(step.formula or Constant(step.si, step.unit), str(step.unit), step.origin)
        s.scope(f"data{n}").given(step.id.rpartition(".")[2], given, text=_said(step, grid), symbol=step.symbol.name)


def shown_in_item(grid: Grid) -> Iterator[Step]:
    """Its inputs, but for the declared values of one among several thicknesses."""
    is_listed = len(listed(grid.item.t_nom)) > 1
    for step in grid.basis.results[grid.of].steps.values():
        if step.origin and not (is_listed and ".declared." in step.origin.key):
            yield step


def _said(step: Step, grid: Grid) -> Text:
    """A value from a list says which thickness it holds for."""
    declared, thicknesses = grid.item.declared, listed(grid.item.t_nom)
    for values in (grid.item.self_weight, *(declared.values.values() if declared else ())):
        for value, t_nom in zip(listed(values), thicknesses, strict=False):
            if value.origin == step.origin and len(thicknesses) > 1:
                return Text.join(", ", [detached(step.text), Constant(t_nom.si, parse_unit("mm"))])
    return detached(step.text)


def detached(text: Text) -> Text:
    """With numbers in place of steps, since those of a trial are not in the note."""

    def plain(part: Part) -> Part:
        if isinstance(part, Step):
            return Constant(float(f"{part.si:.6g}"), part.unit)
        return detached(part) if isinstance(part, Text) else part

    return Text(text.en, text.pl, {name: plain(part) for name, part in text.parts.items()}) if text.parts else text
