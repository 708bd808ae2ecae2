"""A run of the pipeline, or of a part of it."""

import sys
import time
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from syslife._pipeline import lock, parameters, runner, stages, summary

_WHERE = {
    "Figures": "figures",
    "Tables": stages.RESULTS,
    "Every claim": f"{stages.RESULTS}/claims.csv",
    "Errata": "docs/errata.md",
    "Notebooks as run": "build/executed",
}


def reproduce(
    root: Path, papers: Sequence[str], items: Sequence[str], jobs: int, check: bool
) -> int:
    """Run the chosen stages whether or not they are stale, gather the claims, and summarise."""
    start, everything = time.monotonic(), stages.load(root)
    values = parameters.load(root, everything)
    chosen = stages.select(root, everything, papers, items)
    last = [stage for stage in everything if stage.paper == stages.SUMMARY]
    total = len(chosen) + len(last)
    print(f"Running {total} notebooks, {min(jobs, len(chosen))} at a time", flush=True)

    outcomes: list[runner.Outcome] = []
    for group in (chosen, last):
        if not group or any(outcome.error for outcome in outcomes):
            continue
        with closing(runner.run_all(root, {stage: values[stage] for stage in group}, jobs)) as runs:
            for outcome in map(runner.as_declared, runs):
                if not outcome.error:
                    runner.move_into_place(root, outcome)
                outcomes.append(outcome)
                summary.progress(outcome, len(outcomes), total)

    succeeded = {outcome.stage for outcome in outcomes if not outcome.error}
    unrun = [s for s in everything if not all((root / path).exists() for path in s.claims)]
    # With stages yet to run, the gathered claims are a part, which no stored table matches.
    done = [s for s in everything if s in succeeded and not (unrun and s in last)]
    if complaint := lock.record(root, done):
        print(f"dvc.lock was not updated: {complaint}", file=sys.stderr)

    summary.verdicts(root, done)
    moved = bool(done) and summary.moved(root, done)
    failures = [outcome for outcome in outcomes if outcome.error]
    for outcome in failures:
        print("\n" + summary.failure(root, outcome, values[outcome.stage]), file=sys.stderr)
    if failures:
        print(f"\n{len(failures)} of {total} notebooks failed.", file=sys.stderr)
        return 1
    if unrun:
        print(f"{len(unrun)} stages have not run here yet, so claims.csv lacks their rows.")
    print(f"\nDone in {time.monotonic() - start:.0f} s.")
    for label, path in _WHERE.items():
        print(f"  {label + ':':18}{path if root == Path.cwd() else root / path}")
    return int(check and moved)


def run_stage(root: Path, name: str) -> int:
    """Run one stage, as ``dvc repro`` asks."""
    everything = stages.load(root)
    values = parameters.load(root, everything)
    stage = next((stage for stage in everything if str(stage) == name), None)
    if stage is None:
        raise ValueError(f"dvc.yaml has no stage {name!r}")
    outcome = runner.as_declared(runner.run_one(root, stage, values[stage]))
    if outcome.error:
        print(summary.failure(root, outcome, values[stage]), file=sys.stderr)
        return 1
    runner.move_into_place(root, outcome)
    return 0
