"""Has Maven build the solver and the bridge, and puts them into the wheel with the launcher's JVM options."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarsHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        checkout = Path(self.root).parent
        if not (checkout / "solver/pom.xml").is_file():
            raise SystemExit("ilpt: the solver's sources are missing; run 'pip install ./python' in a whole checkout")
        maven = shutil.which(os.environ.get("ILPT_MAVEN", "mvn"))
        if maven is None:
            raise SystemExit("ilpt: cannot find Maven, which builds the jars; install it, or set ILPT_MAVEN")
        command = [maven, "-B", "-q", "-Ppython", "-pl", "python/bridge", "-am", "package"]
        command += ["-Dquick", "-Dmaven.test.skip", "-Dmaven.javadoc.skip", "-Dmaven.source.skip"]
        command += os.environ.get("ILPT_MAVEN_ARGS", "").splitlines()
        if subprocess.run(command, cwd=checkout, check=False).returncode != 0:
            raise SystemExit("ilpt: Maven could not build the jars; see its messages above")

        lib = Path(self.root, "src/ilpt/lib")
        shutil.rmtree(lib, ignore_errors=True)
        lib.mkdir()
        for built in (
            f"solver/target/ilpt-solver-{self.metadata.version}.jar",
            f"python/bridge/target/ilpt-python-{self.metadata.version}.jar",
            "harness/src/launcher/jvm.options",
            "harness/src/launcher/few-cores.options",
            "LICENSE",
        ):
            shutil.copy(checkout / built, lib)
