"""Runs `drivecat build` in the background, one at a time."""

import logging
import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace

from drivecat.building.build import build_catalog
from drivecat.building.progress import Progress
from drivecat.common.errors import DrivecatError
from drivecat.serve.workspace import Workspace


@dataclass(frozen=True)
class BuildState:
    """`finished` counts this run's builds. `problems` and `failure` are those of the last."""

    running: bool = False
    share: float = 0
    finished: int = 0
    problems: Sequence[str] = ()
    failure: str | None = None


class Builder:
    def __init__(self, workspace: Workspace) -> None:
        self.state = BuildState()
        self._workspace = workspace
        self._lock = threading.Lock()
        self._wanted = False

    def request(self) -> None:
        """Start a build. If one is running, it may have missed the change, so another follows it."""
        with self._lock:
            self._wanted = True
            if not self.state.running:
                self.state = replace(self.state, running=True, share=0, failure=None)
                threading.Thread(target=self._work, daemon=True).start()

    def _work(self) -> None:
        while self._take_request():
            try:
                problems = build_catalog(self._workspace.request(), self._advance).problems
                self.state = replace(self.state, problems=problems, failure=None)
            except (DrivecatError, OSError) as error:
                self.state = replace(self.state, failure=str(error))
            except Exception as error:  # the pages must not wait for ever on a fault of ours
                logging.getLogger(__name__).exception("The build failed")
                self.state = replace(self.state, failure=f"The build failed ({error!r}). Please report this.")

    def _take_request(self) -> bool:
        with self._lock:
            wanted, self._wanted = self._wanted, False
            self.state = replace(self.state, running=wanted, finished=self.state.finished + (not wanted))
            return wanted

    def _advance(self, progress: Progress) -> None:
        self.state = replace(self.state, share=progress.share)
