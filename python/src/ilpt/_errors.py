"""The package's exceptions and warnings."""

import sys
import warnings


class InputError(ValueError):
    """A model, file or setting that ilpt cannot use. The message is one line, with the cause and the remedy."""


class JavaError(RuntimeError):
    """Java is missing, cannot start, or failed during a call. The message is one line."""


class IlptWarning(RuntimeWarning):
    """An option that is ignored, a doubtful part of a file, or a fault that a search has gone on after."""


def warn(message: str) -> None:
    """Issues a warning in the name of the nearest caller outside this package."""
    frame, level = sys._getframe(), 1
    while frame.f_back is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, IlptWarning, stacklevel=level)


def one_line(text: object) -> str:
    return " ".join(str(text).split())


def bad_value(name: str, value: object, remedy: str) -> InputError:
    return InputError(f"{name} is {one_line(repr(value))[:80]}; give {remedy}")
