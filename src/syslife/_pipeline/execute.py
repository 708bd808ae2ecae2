"""One papermill run of one notebook."""

import logging
import os
import re
import sys
import tempfile
from pathlib import Path
from typing import Any

from syslife._project import OUTPUT_VARIABLE

# A stage gets one core. Threads within it would only compete with the other stages.
ONE_THREAD = dict.fromkeys(["OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"], "1")


class NotebookError(Exception):
    """A notebook failed. The message has the cell and the error."""


def execute(notebook: Path, parameters: dict[str, Any], outputs: Path, executed: Path) -> None:
    """Run the notebook with its figures and tables going under ``outputs``, and save the copy."""
    # Seconds of start-up go to a grammar that jsonschema loads, if it can, and never needs here.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    import papermill
    from jupyter_client.kernelspec import KernelSpecManager
    from jupyter_client.manager import AsyncKernelManager
    from nbclient.exceptions import DeadKernelError

    logging.getLogger("papermill").setLevel(logging.CRITICAL)
    executed.parent.mkdir(parents=True, exist_ok=True)
    environment = {**os.environ, **ONE_THREAD, OUTPUT_VARIABLE: str(outputs.resolve())}
    environment.pop("MPLBACKEND", None)

    with tempfile.TemporaryDirectory(prefix="syslife") as sockets:

        class Kernel(AsyncKernelManager):
            """This very interpreter, whichever kernels the user has registered."""

            def __init__(self, **options: Any) -> None:
                super().__init__(**options, kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
                if os.name != "nt":
                    # Sockets in a private folder: no port for two stages to race for.
                    self.transport, self.ip = "ipc", str(Path(sockets) / "kernel")

            async def start_kernel(self, **options: Any) -> None:  # type: ignore[override]
                await super().start_kernel(**{**options, "env": environment})

        try:
            papermill.execute_notebook(
                notebook.resolve(),
                executed.resolve(),
                parameters=parameters,
                kernel_name="python3",
                cwd=notebook.resolve().parent,
                progress_bar=False,
                request_save_on_cell_execute=False,
                start_timeout=300,
                kernel_manager_class=Kernel,
                shutdown_kernel="immediate",
                extra_arguments=["--HistoryManager.enabled=False"],
            )
        except papermill.PapermillExecutionError as error:
            # Number the cell as in the committed notebook, which has no injected parameters.
            number = error.exec_count - bool(parameters and _after_injection(error, executed))
            source = "\n".join(f"    {line}" for line in error.source.splitlines())
            message = re.sub(r"\x1b\[[0-9;]*m", "", error.evalue)
            raise NotebookError(f"cell [{number}]\n{source}\n{error.ename}: {message}") from None
        except DeadKernelError:
            raise NotebookError("the kernel died, perhaps for lack of memory") from None


def _after_injection(error: Any, executed: Path) -> bool:
    import nbformat

    cells = nbformat.read(executed, 4).cells
    injected = [cell for cell in cells if "injected-parameters" in cell.metadata.get("tags", [])]
    return any((cell.execution_count or error.exec_count) < error.exec_count for cell in injected)
