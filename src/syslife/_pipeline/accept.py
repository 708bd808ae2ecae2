"""Making today's results the stored ones. Nothing else writes to data/expected or notebooks."""

import json
import shutil
import sys
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from ruamel.yaml import YAML

from syslife._pipeline import lock, notebooks, parameters, runner, stages, summary
from syslife._pipeline.stages import Stage


def accept(root: Path, papers: Sequence[str], items: Sequence[str], jobs: int) -> int:
    """Register new notebooks, run the chosen stages, show what moved, and store it."""
    everything = _registered(root)
    new = [stage for stage in everything if not stage.outputs]
    values = parameters.load(root, everything)
    chosen = list(dict.fromkeys([*stages.select(root, everything, papers, items), *new]))
    last = [stage for stage in everything if stage.paper == stages.SUMMARY]
    chosen = [stage for stage in chosen if stage not in last]
    as_committed = [s for s in everything if not parameters.changed(root, s, values[s])]
    for stage in chosen:
        if not any(other.notebook == stage.notebook for other in as_committed):
            raise ValueError(
                f"params.yaml sets {'; '.join(parameters.changed(root, stage, values[stage]))}, "
                f"but the parameters cell of {stage.notebook} does not. The stored outputs belong "
                "to both, so make them agree first"
            )

    done: list[Stage] = []
    failures: list[runner.Outcome] = []
    for group in (chosen, last):
        if failures or not group:
            break
        work = {stage: {} if stage in as_committed else values[stage] for stage in group}
        with closing(runner.run_all(root, work, jobs)) as runs:
            for outcome in runs:
                summary.progress(outcome, len(done) + len(failures) + 1, len(chosen) + len(last))
                if outcome.error:
                    failures.append(outcome)
                    continue
                stage = outcome.stage
                runner.move_into_place(root, outcome)
                for path in set(stage.outputs) - set(outcome.outputs):
                    for gone in {path, stages.stored(path)}:
                        (root / gone).unlink(missing_ok=True)
                if stage in as_committed:
                    notebooks.store(root / runner.executed_copy(stage), root / stage.notebook)
                done.append(replace(stage, outputs=outcome.outputs))
                everything[everything.index(stage)] = done[-1]
                stages.save(root, [stage for stage in everything if stage.outputs])

    summary.verdicts(root, done)
    summary.moved(root, done)
    for path in (path for stage in done for path in stage.tables):
        (root / stages.stored(path)).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(root / path, root / stages.stored(path))
    print(f"Stored the results of {len(done)} stages. Read `git diff` before you commit them.")
    problems = [summary.failure(root, outcome, values[outcome.stage]) for outcome in failures]
    problems += filter(None, [lock.record(root, done)])
    for problem in problems:
        print("\n" + problem, file=sys.stderr)
    return int(bool(problems))


def _registered(root: Path) -> list[Stage]:
    """The stages, with one more, and its defaults in params.yaml, for each new notebook."""
    known = stages.load(root)
    yaml = YAML()
    yaml.preserve_quotes, yaml.width = True, 200
    content = yaml.load(root / "params.yaml")
    added = False
    for path in sorted(root.glob("notebooks/*/*.ipynb")):
        notebook = path.relative_to(root).as_posix()
        if any(stage.notebook == notebook for stage in known):
            continue
        stage = Stage(path.parent.name, path.stem, notebook)
        if not (stage.paper.isidentifier() and stage.name.isidentifier()):
            raise ValueError(f"{notebook}: use only letters, digits and underscores in its name")
        known.append(stage)
        if stage.name not in content.setdefault(stage.paper, {}):
            lines = [
                f"{key}: {json.dumps(value)}" for key, value in notebooks.defaults(path).items()
            ]
            content[stage.paper][stage.name] = yaml.load("\n".join(lines)) or {}
            added = True
    if added:
        yaml.dump(content, root / "params.yaml")
    return known
