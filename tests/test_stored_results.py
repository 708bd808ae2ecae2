"""The committed results, notebooks and parameters, against the stored values and each other."""

import re
from collections import Counter
from pathlib import Path

import pytest

from syslife._pipeline import notebooks, parameters, stages
from syslife._pipeline.compare import differences

ROOT = Path(__file__).resolve().parent.parent
STAGES = stages.load(ROOT)
TABLES = [path for stage in STAGES for path in stage.tables]
NOTEBOOKS = sorted(path.relative_to(ROOT).as_posix() for path in ROOT.glob("notebooks/*/*.ipynb"))
CLAIMS = stages.read_rows(ROOT / "data/expected/claims.csv")


def numbered(**kinds):
    return [f"{kind} {number}" for kind, numbers in kinds.items() for number in numbers.split()]


ITEMS = {
    "residual_extropy": numbered(
        Theorem="1 2 3 4 5 6 7 8 9 10 11 12 13 14",
        Lemma="1 2 3 4",
        Remark="1",
        Example="1 2 3 4 5 6",
        Figure="1 2 3 4 5 6 7",
        Table="1 2 3 A1 A2 A3 A4 A5 A6 A7 A8 A9",
        Equation="8 17 26",
    ),
    "past_extropy": numbered(
        Theorem="2.1 2.2 2.3 2.4 2.5 2.6 2.7 2.8 2.9 3.1 3.2 3.3 3.4",
        Lemma="2.1 2.2 2.3 3.1",
        Remark="2.1 2.2 2.3",
        Example="2.1 3.1 3.2",
        Figure="1 2 3 4",
        Table="1 2 3 4",
        Equation="15 21 23",
        Section="4.1",
    ),
    "mixed_system_cre": numbered(
        Theorem="1 2 3 4 5 6 7",
        Proposition="1 2 3",
        Remark="1",
        Example="1 2 3 4",
        Figure="1 2 3",
        Equation="3 17",
    ),
}


@pytest.mark.parametrize("path", TABLES)
def test_result_table_has_not_moved(path):
    assert differences(ROOT / path, ROOT / stages.stored(path)) == []


def test_every_stored_table_and_notebook_belongs_to_a_stage():
    found = {path.relative_to(ROOT).as_posix() for path in ROOT.glob("data/expected/**/*.csv")}
    assert found == set(map(stages.stored, TABLES))
    assert sorted({stage.notebook for stage in STAGES}) == NOTEBOOKS


@pytest.mark.parametrize("paper", ITEMS)
def test_every_item_has_a_claim(paper):
    claimed = {row["item"] for row in CLAIMS if row["paper"] == paper}
    assert [item for item in ITEMS[paper] if item not in claimed] == []


@pytest.mark.parametrize("paper", ITEMS)
def test_every_theorem_has_its_own_notebook_and_every_figure_its_files(paper):
    for item in ITEMS[paper]:
        kind, number = item.lower().split()
        own = [
            stage
            for stage in STAGES
            if stage.paper == paper
            and re.match(f"{kind}_0?{number.replace('.', '_')}(_|$)", stage.name)
        ]
        wanted = {"figure": {".png", ".pdf", ".csv"}, "table": {".csv", ".tex"}}.get(kind, set())
        if wanted or kind in ("theorem", "proposition"):
            assert len(own) == 1, item
            assert wanted <= {Path(path).suffix for path in own[0].outputs}, item
            assert any(row["item"] == item and row["notebook"] == own[0].notebook for row in CLAIMS)


def test_every_erratum_says_what_it_changes():
    assert [row for row in CLAIMS if row["verdict"] != "confirmed" and not row["consequence"]] == []


def test_the_readme_has_the_current_counts():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    shown = re.findall(r"^\| `(\w+)` \| (\d+) \|", readme, flags=re.MULTILINE)
    assert {verdict: int(n) for verdict, n in shown} == Counter(row["verdict"] for row in CLAIMS)


@pytest.mark.parametrize("path", NOTEBOOKS)
def test_notebook_is_stored_as_one_clean_run(path):
    """nbval passes a cell that was never run, and a warning that was stored with it."""
    cells = [cell for cell in notebooks.read(ROOT / path)["cells"] if cell["cell_type"] == "code"]
    assert [cell["execution_count"] for cell in cells] == list(range(1, len(cells) + 1))
    outputs = [output for cell in cells for output in cell["outputs"]]
    assert not [o for o in outputs if o["output_type"] == "error" or o.get("name") == "stderr"]
    assert [cell["metadata"].get("tags") for cell in cells].count(["parameters"]) == 1


def test_the_notebooks_defaults_are_the_pipelines_parameters():
    """nbval runs the defaults, so they must be what the pipeline runs."""
    values = parameters.load(ROOT, STAGES)
    same = {s.notebook for s in STAGES if not parameters.changed(ROOT, s, values[s])}
    assert sorted(same) == NOTEBOOKS
