"""nbval's run of each notebook, extended to the derivations and to the tables that it writes."""

import os
from pathlib import Path

import pytest
from nbval.plugin import IPyNbFile

from syslife._pipeline import stages
from syslife._pipeline.compare import differences
from syslife._pipeline.execute import ONE_THREAD
from syslife._project import OUTPUT_VARIABLE

ROOT = Path(__file__).resolve().parent.parent


class Tables(pytest.Item):
    """The tables that the notebook has just written, against data/expected."""

    def runtest(self):
        written = sorted(self.parent.outputs.rglob("*.csv"))
        assert written, "the notebook wrote no table and recorded no claim"
        for path in written:
            name = path.relative_to(self.parent.outputs).as_posix()
            moved = differences(path, ROOT / stages.stored(name))
            assert not moved, f"{name}: {'; '.join(moved[:5])}"


class Notebook(IPyNbFile):
    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        self.skip_compare = tuple(kind for kind in self.skip_compare if kind != "text/latex")

    def collect(self):
        yield from super().collect()
        yield Tables.from_parent(self, name="stored tables")

    def setup(self):
        self.outputs = self.config._tmp_path_factory.mktemp(self.path.stem)
        with pytest.MonkeyPatch.context() as patch:
            for name, value in {**ONE_THREAD, OUTPUT_VARIABLE: os.fspath(self.outputs)}.items():
                patch.setenv(name, value)
            patch.delenv("MPLBACKEND", raising=False)
            super().setup()


@pytest.hookimpl(wrapper=True)
def pytest_collect_file(file_path, parent):
    collectors = yield
    return [
        Notebook.from_parent(parent, path=file_path) if isinstance(found, IPyNbFile) else found
        for found in collectors
    ]
