"""The stages that dvc.yaml lists."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, YAMLError

COMMAND = "python -m syslife._pipeline"
SOURCE = "src/syslife"
RESULTS, EXPECTED = "data/results", "data/expected"
#: The folder of the last stage, which gathers the claims of all the others.
SUMMARY = "summary"


@dataclass(frozen=True)
class Stage:
    """One papermill run. Paths are relative to the project's root."""

    paper: str
    name: str
    notebook: str
    outputs: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"{self.paper}-{self.name}"

    @property
    def tables(self) -> list[str]:
        """The outputs that are compared with stored values."""
        return [path for path in self.outputs if path.endswith(".csv")]

    @property
    def claims(self) -> list[str]:
        return [path for path in self.outputs if path.endswith(".claims.csv")]


def stored(path: str) -> str:
    """Where the stored copy of a result table is."""
    return EXPECTED + path.removeprefix(RESULTS)


def read_yaml(path: Path) -> Any:
    """A YAML file's content, or an error that names the file and the line."""
    try:
        return YAML(typ="safe", pure=True).load(path.read_text(encoding="utf-8-sig"))
    except (YAMLError, UnicodeDecodeError) as error:
        raise ValueError(f"{path.name} is not valid YAML: {error}") from None


def read_rows(path: Path) -> list[dict[str, str]]:
    """A CSV file's rows."""
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def load(root: Path) -> list[Stage]:
    """All stages, in the order of dvc.yaml."""
    stages = []
    for key, entry in read_yaml(root / "dvc.yaml")["stages"].items():
        paper, name = key.split("-", 1)
        stages.append(
            Stage(paper, name, entry["deps"][0], tuple(p for o in entry["outs"] for p in o))
        )
    return stages


def save(root: Path, stages: Sequence[Stage]) -> None:
    """Write dvc.yaml. The library is a dependency where its source is at hand."""
    lines = [
        "# `python3 run.py accept` writes this file; the parameters are in params.yaml.",
        "# Outputs are kept in git (no cache), and a failing stage leaves them whole (persist).",
        "stages:",
    ]
    source = [SOURCE] if (root / SOURCE).is_dir() else []
    claims = [path for stage in stages for path in stage.claims]
    for stage in sorted(stages, key=lambda stage: stage.paper == SUMMARY):
        inputs = claims if stage.paper == SUMMARY else ["data/published"]
        lines += [f"  {stage}:", f"    cmd: {COMMAND} stage {stage}", "    deps:"]
        lines += [f"      - {path}" for path in (stage.notebook, *source, *inputs)]
        lines += ["    params:", f"      - {stage.paper}.{stage.name}", "    outs:"]
        lines += [f"      - {path}: {{cache: false, persist: true}}" for path in stage.outputs]
    (root / "dvc.yaml").write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")


def select(
    root: Path, stages: Sequence[Stage], papers: Sequence[str], items: Sequence[str]
) -> list[Stage]:
    """The stages of these papers that check these items. An empty list means all."""
    chosen = [stage for stage in stages if stage.paper != SUMMARY]
    known = {_plain(stage.paper): stage.paper for stage in chosen}
    for paper in papers:
        if _plain(paper) not in known:
            raise ValueError(f"--paper must be one of {', '.join(known.values())}, got {paper!r}")
    if papers:
        chosen = [stage for stage in chosen if _plain(stage.paper) in map(_plain, papers)]
    if not items:
        return chosen
    checked = {stage: _items(root, stage) for stage in chosen}
    names = {
        stage: {_plain(name) for name in (stage.name, str(stage), *checked[stage])}
        for stage in chosen
    }
    for item in items:
        if not any(_plain(item) in names[stage] for stage in chosen):
            offered = sorted({name for stage in chosen for name in checked[stage] or [stage.name]})
            raise ValueError(f"--item {item!r} is not among {', '.join(offered)}")
    return [stage for stage in chosen if names[stage] & set(map(_plain, items))]


def _items(root: Path, stage: Stage) -> set[str]:
    paths = [root / stored(path) for path in stage.claims]
    return {row["item"] for path in paths if path.exists() for row in read_rows(path)}


def _plain(name: str) -> str:
    """One spelling for 'Theorem 2.4', 'theorem_2_4' and 'theorem2-04'."""
    return " ".join(part.lstrip("0") for part in re.findall(r"[a-z]+|\d+", name.lower()))
