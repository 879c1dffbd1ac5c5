"""The note's own words, and the typography of running text."""

import datetime
import re
from collections.abc import Iterable
from functools import lru_cache

from calcs.record import Symbol, Text
from calcs.record.expression import Value
from calcs.record.text import LANGUAGES, Language, Part
from calcs.render.blocks import DIVIDER, Divider, Edition, Rich
from calcs.render.maths.layout import Row
from calcs.render.maths.typeset import symbol
from calcs.render.numbers import as_text, shown

WORDS = {
    "kind": Text("Structural calculations", "Obliczenia statyczno-wytrzymałościowe"),
    "number": Text("Project no.", "Nr projektu"),
    "revision": Text("Revision", "Rewizja"),
    "revision_short": Text("rev.", "rew."),
    "date": Text("Date", "Data"),
    "role": Text("Role", "Funkcja"),
    "name": Text("Name", "Imię i nazwisko"),
    "signature": Text("Signature", "Podpis"),
    "designer": Text("Designer", "Projektant"),
    "checker": Text("Checker", "Projektant sprawdzający"),
    "contents": Text("Contents", "Spis treści"),
    "page": Text("Page", "Strona"),
    "of": Text("of", "z"),
    "inputs": Text("input data", "dane wejściowe"),
    "summary": Text("Summary of checks", "Zestawienie wyników"),
    "item": Text("item", "poz."),
    "items": Text("items", "poz."),
    "section": Text("section", "pkt"),
    "Item": Text("Item", "Pozycja"),
    "check": Text("Check", "Warunek"),
    "utilisation": Text("Utilisation", "Wytężenie"),
    "verdict": Text("Verdict", "Wynik"),
    "passed": Text("satisfied", "spełniony"),
    "failed": Text("NOT SATISFIED", "NIESPEŁNIONY"),
    "check_passed": Text("condition satisfied", "warunek spełniony"),
    "check_failed": Text("NOT SATISFIED", "WARUNEK NIESPEŁNIONY"),
    "pass": Text("All the checks that were made are satisfied", "Wszystkie sprawdzone warunki są spełnione"),
    "fail": Text("THE DESIGN FAILS: not every check is satisfied", "PROJEKT NIE SPEŁNIA WSZYSTKICH WARUNKÓW"),
    "item_fail": Text("THIS ITEM FAILS", "POZYCJA NIE SPEŁNIA WARUNKÓW"),
    "none": Text("This note makes no checks.", "Opracowanie nie zawiera sprawdzenia warunków."),
    "partial": Text("the summary lists what was not checked", "pominięte sprawdzenia wymieniono w zestawieniu wyników"),
    "greatest": Text("greatest utilisation", "największe wytężenie"),
    "not_checked": Text("Not checked:", "Poza zakresem sprawdzenia:"),
    "not_satisfied": Text("Not satisfied:", "Warunki niespełnione:"),
    "assumptions": Text("Assumptions and national choices:", "Założenia i postanowienia krajowe:"),
    "conclusion": Text("Conclusion", "Wnioski"),
    "as_in": Text("As in", "Jak w"),
    "since": Text("since", "ponieważ"),
    "sources": Text("Standards and publications", "Normy i literatura"),
    "table": Text("Table", "Tabela"),
    "figure": Text("Fig.", "Rys."),
    # The title page
    "stage": Text("Technical design", "Projekt techniczny"),
    "discipline": Text("Discipline: structural", "Branża: konstrukcyjna"),
    "address": Text("Address of the building", "Adres obiektu budowlanego"),
    "category": Text("Category of the building", "Kategoria obiektu budowlanego"),
    "plots": Text("Cadastral plots", "Identyfikatory działek ewidencyjnych"),
    "investor": Text("Investor", "Inwestor"),
    "office": Text("Design office", "Jednostka projektowa"),
    "volume": Text("Volume", "Tom"),
    "speciality": Text("Speciality", "Specjalność"),
    "licence": Text("Licence no.", "Nr uprawnień"),
    "revisions": Text("Revisions", "Wykaz rewizji"),
    "revision_text": Text("Description", "Opis zmiany"),
    # The sections around the calculations
    "scope": Text("Subject and scope", "Przedmiot i zakres opracowania"),
    "subject": Text(
        "This note gives the structural calculations for “{title}”.",
        "Przedmiotem opracowania są obliczenia statyczno-wytrzymałościowe dla zadania „{title}”.",
    ),
    "covers": Text("The calculations cover:", "Obliczenia obejmują:"),
    "named_item": Text("Item\u00a0{number}. {title}", "Poz. {number}. {title}"),
    "see_omissions": Text(
        "What was not checked is listed in the summary of checks.",
        "Pominięte sprawdzenia wymieniono w zestawieniu wyników.",
    ),
    "basis": Text("Basis of design", "Podstawa opracowania"),
    "cited": Text("Standards and publications:", "Normy i literatura:"),
    "premises": Text("Design assumptions", "Założenia projektowe"),
    "conclusions": Text("Final conclusions", "Wnioski końcowe"),
    "governing": Text("Governing check", "Warunek decydujący"),
    "extract": Text("Extract from the structural calculations", "Wyciąg z obliczeń statyczno-wytrzymałościowych"),
    "extract_about": Text(
        "This extract gives the data, the main results and every check. The working is in the full calculations.",
        "Wyciąg zawiera dane, podstawowe wyniki i wszystkie sprawdzane warunki. "
        "Tok obliczeń podano w pełnej wersji opracowania.",
    ),
    # Revisions
    "changes": Text("Changes", "Wykaz zmian"),
    "compared": Text("Compared with: {old}", "Podstawa porównania: {old}"),
    "legend": Text(
        "A black bar in the margin, as here, marks each line and table row that is new or has a changed value.",
        "Czarną kreską na marginesie, jak obok, oznaczono wiersze obliczeń i tabel nowe lub o zmienionych wartościach.",
    ),
    "changed": Text("changed", "zmieniono"),
    "changed_inputs": Text("Changed input data", "Zmienione dane wejściowe"),
    "changed_checks": Text("Checks whose utilisation or verdict changed", "Warunki o zmienionym wytężeniu lub wyniku"),
    "no_changes": Text("No input and no check has changed.", "Dane wejściowe i wyniki sprawdzeń nie uległy zmianie."),
    "input": Text("Input", "Wielkość"),
    "before": Text("Before", "Przed zmianą"),
    "after": Text("After", "Po zmianie"),
    "absent": Text("none", "brak"),
    "removed": Text("removed", "usunięto"),
    # The HTML alone
    "appendix": Text("Appendix", "Załącznik"),
    "other_steps": Text("intermediate values", "wartości pośrednie"),
    "appendix_about": Text(
        "The steps that have no line above: values in tables, earlier passes of iterations and repeated sections.",
        "Kroki bez własnego wiersza w obliczeniach: wartości z tabel, wcześniejsze iteracje i powtórzone punkty.",
    ),
    "iteration": Text("pass", "iteracja"),
    "search": Text("Search by symbol or description", "Szukaj symbolu lub opisu"),
    "found": Text("Found:", "Znaleziono:"),
    "found_first": Text("showing the first", "pokazano pierwsze"),
    "failed_only": Text("Failed checks only", "Tylko warunki niespełnione"),
    "none_failed": Text("No check fails.", "Brak niespełnionych warunków."),
    "details": Text("Details of the step", "Szczegóły kroku obliczeń"),
    "step_link": Text("Link to this step, and what uses it", "Odnośnik do tego kroku i jego powiązania"),
    "used_by": Text("Used in:", "Wykorzystano w:"),
    "unused": Text(
        "No other step or condition uses this value.", "Wartość nie występuje w innych wzorach ani warunkach."
    ),
    "uses": Text("Computed from:", "Obliczono na podstawie:"),
    "close": Text("Close", "Zamknij"),
}
_MONTHS = {
    "en": "January February March April May June July August September October November December",
    "pl": "stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia",
}
_POLISH_BONDS = re.compile(r"(?<![^\s(„])([aiouwzAIOUWZ]|[Nn]r|pkt|wg|poz\.|rys\.|tabl?\.|inż\.) ")
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f]")


def first_language(edition: Edition) -> Language:
    """The one whose numbers, formulas and references a note prints."""
    return "en" if edition == "en" else "pl"


def words(edition: Edition) -> dict[str, str]:
    if edition == "pl+en":
        return {key: plain(text, edition) for key, text in WORDS.items()} | {"of": "/"}
    return {key: text.plain(edition) for key, text in WORDS.items()}


def plain(text: str | Text, edition: Edition) -> str:
    """Without typesetting. What reads the same in both languages stands once."""
    languages = LANGUAGES if edition == "pl+en" else (edition,)
    versions = {Text.of(text).plain(language): language for language in reversed(languages)}
    return DIVIDER.join(tidy(version, language) for version, language in reversed(versions.items()))


def short_date(date: datetime.date | None) -> str:
    return f"{date.day:02}.{date.month:02}.{date.year}" if date else ""


def date_in_words(date: datetime.date, language: Edition) -> str:
    if language == "pl+en":
        return short_date(date)
    text = f"{date.day} {_MONTHS[language].split()[date.month - 1]} {date.year}"
    return text + "\u00a0r." if language == "pl" else text


@lru_cache(maxsize=4096)
def tidy(text: str, language: Language) -> str:
    """In Polish, a one-letter word or an abbreviation never ends a line."""
    text = _CONTROLS.sub(" ", text)
    return _POLISH_BONDS.sub("\\1\u00a0", text) if language == "pl" else text


def value_text(value: Value, language: Language) -> str:
    unit = str(value.unit)
    return as_text(shown(value), language) + ("" if unit in ("", "°", "%") else "\u00a0") + unit


def rich(part: Part, edition: Edition) -> Rich:
    """In a bilingual note the English takes the Polish symbols and decimal sign, to match the formulas."""
    notation = first_language(edition)
    first = _pieces(part, notation, notation)
    second = _pieces(part, "en", notation) if edition == "pl+en" else first
    return _tidied(first, notation) + (() if second == first else (DIVIDER, *_tidied(second, "en")))


def halves(text: Rich) -> tuple[Rich, Rich]:
    """A text, and its translation if it has one."""
    for place, span in enumerate(text):
        if isinstance(span, Divider):
            return text[:place], text[place + 1 :]
    return text, ()


def spans(part: Part, language: Language) -> Iterable[str | Symbol | Value]:
    if not isinstance(part, Text):
        return (part,) if part != "" else ()
    whole = part.pl if language == "pl" else part.en
    return part.spans(language) if "{" in whole else spans(whole, language)


def _pieces(part: Part, language: Language, notation: Language) -> list[str | Row]:
    pieces: list[str | Row] = []
    for span in spans(part, language):
        if isinstance(span, Symbol):
            pieces.append((symbol(span, notation),))
            continue
        text = value_text(span, notation) if isinstance(span, Value) else "\u00a0=\u00a0" if span == " = " else span
        if pieces and isinstance(pieces[-1], str):
            pieces[-1] += text
        else:
            pieces.append(text)
    return pieces


def _tidied(pieces: list[str | Row], language: Language) -> Rich:
    return tuple(tidy(piece, language) if isinstance(piece, str) else piece for piece in pieces)
