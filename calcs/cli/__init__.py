"""The `calcnote` command."""

import io
import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from calcs.cli.progress import progress
from calcs.publish import DETAILS, FORMATS
from calcs.record import CalcError
from calcs.record.text import LANGUAGES, Language
from calcs.record.version import VERSION

if TYPE_CHECKING:  # each command imports what it needs, so that none waits for the others
    from calcs.audit.trace import Json
    from calcs.project.files import DataFiles

FAILED, BAD_INPUT, CANNOT_WRITE, INTERRUPTED = 1, 2, 3, 130
_PATH = click.Path(path_type=Path, readable=False)
_project_file = click.argument("file", type=_PATH)
_read_from = click.option(
    "--read-from",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    multiple=True,
    metavar="DIR",
    help="Another folder for the files that the project names.",
)
Folders = tuple[Path, ...]


def _joined(ctx: click.Context, option: click.Parameter, values: tuple[str, ...]) -> str | None:
    """So that an option which is repeated loses none of its values."""
    return ",".join(values) if values else None


def _note_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in (
        click.option(
            "--format",
            "formats",
            multiple=True,
            callback=_joined,
            help=f"The formats, parted by commas.  [default: {','.join(FORMATS)}]",
        ),
        click.option(
            "--detail", type=click.Choice(DETAILS), default="full", help="summary is the short form.  [default: full]"
        ),
        click.option(
            "--lang",
            multiple=True,
            callback=_joined,
            help="The languages, parted by commas; pl+en is one note in both.  [default: pl,en]",
        ),
        click.option(
            "--out", type=click.Path(path_type=Path), metavar="DIR", help="Where to write.  [default: build/STEM]"
        ),
    ):
        command = option(command)
    return command


@contextmanager
def _interruptible() -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt:  # click would exit with 1, which means that a check fails
        click.echo("Interrupted.", err=True)
        sys.exit(INTERRUPTED)


class _Commands(click.Group):
    @_interruptible()
    def make_context(self, *args: Any, **kwargs: Any) -> click.Context:
        return super().make_context(*args, **kwargs)

    @_interruptible()
    def invoke(self, ctx: click.Context) -> Any:
        return super().invoke(ctx)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="calcnote")
def main() -> None:
    """Structural calculation notes for profiled steel sheeting."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


@main.command("check")
@_project_file
@click.option("--json", "as_json", is_flag=True, help="Print the trace in place of the table.")
@_read_from
def check_command(file: Path, as_json: bool, read_from: Folders) -> None:
    """Calculate FILE and list its checks. Exits with 1 if one fails, and with 2 on bad input."""
    from calcs.project.files import DataFiles
    from calcs.project.run import Run
    from calcs.project.source import read_source

    with _reporting(), progress() as show:
        note = Run(read_source(file), DataFiles(file.parent, read_from)).note(show)
    if as_json:
        from calcs.audit.trace import trace_json

        click.echo(trace_json(note), nl=False)
    else:
        from calcs.cli.summary import print_summary

        print_summary(note)
    sys.exit(FAILED if note.verdict == "fail" else 0)


@main.command("build")
@_project_file
@_note_options
@click.option("--strict", is_flag=True, help="Exit with 1 if a check fails.")
@click.option("--since", type=_PATH, metavar="OLD", help="Show what changed since this project file, trace or PDF.")
@click.option("--watch", is_flag=True, help="Build again at every save; the HTML alone unless --format is given.")
@_read_from
def build_command(file: Path, watch: bool, read_from: Folders, **options: Any) -> None:
    """Write the notes and the trace of FILE. A failing design gets its notes too, marked as failing."""
    from calcs.project.files import DataFiles

    if not watch:
        sys.exit(_build(file, DataFiles(file.parent, read_from), **options))
    from calcs.cli.watch import keep_building

    options["formats"] = options["formats"] or "html"
    named = [file, *filter(None, [options["since"]])]
    keep_building(lambda files: _build(file, files, **options), named, lambda: DataFiles(file.parent, read_from))


def _build(file: Path, files: "DataFiles", out: Path | None, strict: bool, since: Path | None, **options: Any) -> int:
    from calcs.cli.writing import write_notes
    from calcs.project.run import Run
    from calcs.project.source import read_source

    with _reporting():
        with progress() as show:
            note = Run(read_source(file), files).note(show)
        if since:
            from calcs.audit.changes import changes
            from calcs.cli.loading import load_whole, trace_of

            old = load_whole(since, tuple(files.folders[1:]), must_recompute=True)  # its numbers go into a signed note
            note = replace(note, changes=changes(old.trace, trace_of(note), since.name))
        is_whole = write_notes(note, file, out, file.stem, **options)
    return CANNOT_WRITE if not is_whole else FAILED if note.verdict == "fail" and strict else 0


@main.command("cell")
@_project_file
@click.option("--table", metavar="NAME", help="The load_table item, where there are several.")
@click.option("--t-nom", metavar="MM", help="The nominal thickness.")
@click.option("--h", metavar="MM", help="The depth of a slab.")
@click.option("--span-count", metavar="N", help="The number of spans.")
@click.option("--span", metavar="M", help="The span; or unpropped, for a slab's longest span without props.")
@click.option(
    "--direction", type=click.Choice(["down", "up"], case_sensitive=False), default="down", help="[default: down]"
)
@_note_options
@_read_from
def cell_command(file: Path, table: str | None, out: Path | None, read_from: Folders, **options: Any) -> None:
    """Write the full note for one cell of a load table. What the table has only one of may be left out."""
    from calcs.cli.writing import write_notes
    from calcs.project.cell import CellRun, Choice
    from calcs.project.files import DataFiles
    from calcs.project.source import read_source

    choice = Choice(*(options.pop(key) for key in ("t_nom", "h", "span_count", "span", "direction")))
    with _reporting():
        id, note = CellRun(read_source(file), DataFiles(file.parent, read_from)).cell(table, choice)
        is_whole = write_notes(note, file, out, f"{file.stem}.{id}", **options)
    sys.exit(0 if is_whole else CANNOT_WRITE)


@main.command("explain")
@_project_file
@click.argument("id")
@click.option("--depth", type=click.IntRange(min=0), metavar="N", help="How many levels to follow.  [default: all]")
@click.option("--lang", type=click.Choice(LANGUAGES, case_sensitive=False), default="en", help="[default: en]")
@click.option("--json", "as_json", is_flag=True, help="Print JSON in place of the text.")
@click.option("--used-by", is_flag=True, help="List what uses the value; one level unless --depth is given.")
@click.option("--sensitivity", is_flag=True, help="Rank the inputs by their effect, running the project for each.")
@_read_from
def explain_command(
    file: Path,
    id: str,
    depth: int | None,
    lang: Language,
    as_json: bool,
    used_by: bool,
    sensitivity: bool,
    read_from: Folders,
) -> None:
    """Follow the value or check ID down to its inputs. FILE is a project file, a trace or a PDF."""
    from calcs.audit.explain import find
    from calcs.cli import explain
    from calcs.cli.loading import load_whole, project_of
    from calcs.cli.sensitivity import print_ranking, rank, ranking_as_json

    if sensitivity and (used_by or depth is not None):
        raise click.UsageError("--sensitivity goes with neither --used-by nor --depth")
    if used_by and depth is None:
        depth = 1
    with _reporting():
        loaded = load_whole(file, read_from)
        trace, name = loaded.trace, loaded.project_name
        find(trace, id)
        if sensitivity:
            with project_of(loaded) as project:
                ranking = rank(project, trace, id, read_from if loaded.is_project else ())
            _print_json(ranking_as_json(ranking)) if as_json else print_ranking(ranking, trace, lang, name)
        elif as_json:
            _print_json(explain.explanation(trace, id, depth, used_by))
        else:
            (explain.print_users if used_by else explain.print_sources)(trace, id, depth, lang, name)


@main.command("diff")
@click.argument("old", type=_PATH)
@click.argument("new", type=_PATH)
@click.option("--steps", is_flag=True, help="List the steps that changed, too.")
@_read_from
def diff_command(old: Path, new: Path, steps: bool, read_from: Folders) -> None:
    """Show what a revision changed. OLD and NEW are project files, traces or PDFs. Exits with 1 if anything did."""
    from calcs.audit.diff import difference
    from calcs.cli.diff import print_difference
    from calcs.cli.loading import load_whole

    with _reporting():
        before, after = load_whole(old, read_from).trace, load_whole(new, read_from).trace
        found = difference(before, after)
        print_difference(found, before, after, steps)
    sys.exit(FAILED if found or before.verdict != after.verdict else 0)


@main.command("verify")
@_project_file
@_read_from
def verify_command(file: Path, read_from: Folders) -> None:
    """Recompute a trace, the one inside a PDF, or a project's. Exits with 1 on a mismatch. This is no signature."""
    from calcs.cli.loading import load
    from calcs.cli.verify import verify

    with _reporting():
        agrees = verify(load(file, read_from))
    sys.exit(0 if agrees else FAILED)


@main.command("new")
@click.argument("kind", metavar="TYPE")
@click.argument("file", type=_PATH, required=False)
@click.option("--lang", type=click.Choice(LANGUAGES, case_sensitive=False), default="en", help="[default: en]")
def new_command(kind: str, file: Path | None, lang: Language) -> None:
    """Write a commented project with one item of this TYPE to FILE, or to TYPE.toml. It never overwrites a file."""
    from calcs.cli.starters import starter, write_new

    kind = kind.lower().replace("-", "_")
    file = file or Path(f"{kind}.toml")
    with _reporting():
        write_new(file, starter(kind, lang))
    click.echo(file)


@main.command("schema")
def schema_command() -> None:
    """Print the JSON Schema of a project file, for an editor."""
    from calcs.project.schema import project_schema

    click.echo(json.dumps(project_schema(), indent=1))  # in ASCII, which survives any shell's redirection


def _print_json(data: "Json") -> None:
    click.echo(json.dumps(data, ensure_ascii=False, indent=1))


@contextmanager
def _reporting() -> Iterator[None]:
    try:
        yield
    except CalcError as error:
        from calcs.audit.fields import printable

        click.echo(printable(str(error)), err=True)
        sys.exit(BAD_INPUT)
    except RecursionError:
        click.echo("a formula or a value is nested too deeply", err=True)
        sys.exit(BAD_INPUT)
    except BrokenPipeError:
        raise  # as when a long tree is piped into head; click ends quietly
    except OSError as error:
        click.echo(f"cannot write {error.filename or 'the notes'}: {error.strerror or error}", err=True)
        sys.exit(CANNOT_WRITE)
