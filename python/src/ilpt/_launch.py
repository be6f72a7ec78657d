"""Finds Java and the options to start it with, by the same rules as the command line's launcher."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from ilpt._errors import JavaError, one_line

LIB = Path(__file__).parent / "lib"

_OLDEST_JAVA = 17
_REMEDY = f"install Java {_OLDEST_JAVA} or later, or set JAVA_HOME to one"
_JVM_LIBRARIES = ("lib/server/libjvm.so", "lib/libjli.dylib", "bin/server/jvm.dll")


def jvm_command() -> tuple[Path, list[str]]:
    """Returns the JVM's shared library and its options.

    Both are tried in a child process, because a JVM that cannot start may take its process down with it.
    """
    java = java_program()
    library = _library(java)
    own = os.environ.get("ILPT_JAVA_OPTS", "").split()
    options = [*_defaults(own), *own]
    if own:
        trial = _run(java, *options, "-version")
        if trial.returncode != 0:
            causes = re.sub(r"(?m)^(Picked up |Error: Could not create|Error: A fatal).*", "", trial.stdout)
            raise JavaError(f"Java does not start with ILPT_JAVA_OPTS ({one_line(causes)}); correct that variable")
    return library, options


def java_program() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    if java is None:
        raise JavaError(f"cannot find {Path(home, 'bin', 'java') if home else 'java'}; {_REMEDY}")
    return java


def _library(java: str) -> Path:
    """Asks Java for its home, since the program on the PATH may be a wrapper."""
    answer = _run(java, "-XshowSettings:properties", "-version").stdout
    home = re.search(r"java\.home = (.+)", answer)
    version = re.search(r"java\.specification\.version = (?:1\.)?(\d+)", answer)
    if home is None or version is None:
        raise JavaError(f"{java} does not start; {_REMEDY}")
    if int(version[1]) < _OLDEST_JAVA:
        raise JavaError(f"{java} is Java {version[1]}; {_REMEDY}")
    for name in _JVM_LIBRARIES:
        if (library := Path(home[1], name)).is_file():
            return library
    raise JavaError(f"{home[1]} has no JVM library; {_REMEDY}")


def _defaults(own: list[str]) -> list[str]:
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count()
    files = ["jvm.options", "few-cores.options"] if cores in (1, 2) else ["jvm.options"]
    lines = [line for name in files for line in (LIB / name).read_text(encoding="utf-8").splitlines()]
    # -Xrs leaves SIGINT, SIGTERM and SIGHUP to Python.
    options = [*(line for line in lines if line.startswith("-")), "-Xrs"]
    # The default collector slows the sampler, and the JVM refuses two collectors.
    given = " ".join([*own, os.environ.get("JAVA_TOOL_OPTIONS", ""), os.environ.get("_JAVA_OPTIONS", "")])
    return options if re.search(r"-XX:\+Use\w+GC\b", given) else [*options, "-XX:+UseParallelGC"]


def _run(*command: str) -> subprocess.CompletedProcess[str]:
    # Only the program `java` reads this variable, so it does not reach the JVM inside Python.
    environment = {name: value for name, value in os.environ.items() if name != "JDK_JAVA_OPTIONS"}
    try:
        return subprocess.run(
            command,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="surrogateescape",
            check=False,
        )
    except OSError as error:
        raise JavaError(f"{command[0]} does not start ({error.strerror}); {_REMEDY}") from None
