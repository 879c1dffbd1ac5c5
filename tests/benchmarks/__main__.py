"""`make bench`, or `make bench ROWS="steps pdf"`. A run of all rows also writes them into docs/performance.md."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.benchmarks import report
from tests.benchmarks.measuring import BenchmarkError
from tests.benchmarks.rows import ROOT, ROWS, fill_caches


def main(names):
    """A missed target is a figure like any other. Only a row that cannot be measured is an error."""
    if unknown := [name for name in names if name not in ROWS]:
        sys.exit(f"There is no row {unknown[0]}. The rows are: {' '.join(ROWS)}")
    with TemporaryDirectory() as scratch:
        fill_caches(scratch)
    rows, failures = [], []
    print(report.HEAD, flush=True)
    for name in names or ROWS:
        try:
            with TemporaryDirectory() as scratch:
                for row in ROWS[name](Path(scratch)):
                    print(row, flush=True)
                    rows.append(row)
        except BenchmarkError as error:
            failures.append(f"The row {name} could not be measured: {error}")
    print(f"\n{report.machine()}")
    if failures:
        sys.exit("\n".join(failures))
    if not names:
        report.write_into(ROOT / "docs/performance.md", rows)


main(sys.argv[1:])
