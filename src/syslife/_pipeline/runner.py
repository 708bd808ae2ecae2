"""Running stages side by side. Each writes aside, and only a whole set of outputs is moved in."""

import multiprocessing
import os
import shutil
import signal
import time
from collections.abc import Generator, Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from syslife._pipeline.execute import NotebookError, execute
from syslife._pipeline.parameters import Parameters
from syslife._pipeline.stages import Stage


@dataclass(frozen=True)
class Outcome:
    """How a stage's run went. Its outputs are still aside."""

    stage: Stage
    seconds: float
    outputs: tuple[str, ...] = ()
    error: str = ""


def aside(root: Path, stage: Stage) -> Path:
    """The folder in which a stage writes."""
    return root / "build" / "aside" / str(stage)


def executed_copy(stage: Stage) -> Path:
    """Where the notebook, as it last ran, is kept."""
    return Path("build", "executed", stage.paper, f"{stage.name}.ipynb")


def run_one(root: Path, stage: Stage, parameters: Parameters) -> Outcome:
    """Run a stage's notebook."""
    folder, start = aside(root, stage), time.monotonic()
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    try:
        execute(root / stage.notebook, parameters, folder, root / executed_copy(stage))
    except NotebookError as error:
        return Outcome(stage, time.monotonic() - start, error=str(error))
    files = [path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()]
    return Outcome(stage, time.monotonic() - start, tuple(sorted(files)))


def as_declared(outcome: Outcome) -> Outcome:
    """The outcome, as a failure if the stage did not write just what dvc.yaml lists."""
    odd = sorted(set(outcome.outputs) ^ set(outcome.stage.outputs))
    if outcome.error or not odd:
        return outcome
    message = (
        f"its end: the files that it wrote and those that dvc.yaml lists differ in {', '.join(odd)}"
        "\nIf that is meant, `python3 run.py accept` records it."
    )
    return replace(outcome, error=message)


def move_into_place(root: Path, outcome: Outcome) -> None:
    """Replace the stage's earlier outputs: all of them, even if Ctrl-C comes meanwhile."""
    with _uninterrupted():
        for path in outcome.outputs:
            (root / path).parent.mkdir(parents=True, exist_ok=True)
            os.replace(aside(root, outcome.stage) / path, root / path)
        shutil.rmtree(aside(root, outcome.stage))


def run_all(
    root: Path, work: Mapping[Stage, Parameters], jobs: int
) -> Generator[Outcome, None, None]:
    """The outcomes as they come. Closing the iterator stops the notebooks that are running."""
    # The long runs go first, so that no core is left with one at the end.
    waiting = sorted(work, key=lambda s: (s.paper != "extensions", "replications" not in work[s]))
    context = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(min(jobs, len(work)), context, _ignore_ctrl_c) as pool:
        running: set[Future[Outcome]] = set()
        try:
            while waiting or running:
                while waiting and len(running) < jobs:
                    stage = waiting.pop(0)
                    with _uninterrupted():
                        running.add(pool.submit(_work, root, stage, work[stage]))
                done, running = wait(running, return_when=FIRST_COMPLETED)
                yield from (future.result() for future in done)
        finally:
            if running:
                for worker in multiprocessing.active_children():
                    worker.terminate()


def _work(root: Path, stage: Stage, parameters: Parameters) -> Outcome:
    try:
        return run_one(root, stage, parameters)
    finally:
        _ignore_ctrl_c()  # the notebook client leaves the default handler behind


def _ignore_ctrl_c() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    caught = []
    before = signal.signal(signal.SIGINT, lambda *_: caught.append(True))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)
    if caught:
        raise KeyboardInterrupt
