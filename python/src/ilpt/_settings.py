"""The settings of a search, and their translation into the solver's `Options`."""

import difflib
import math
import numbers
import os
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from typing import Any, Literal, TypedDict, cast

import numpy as np
from numpy.typing import ArrayLike

from ilpt import _arrays, _jvm, _plugins
from ilpt._enums import constant_of
from ilpt._errors import InputError, bad_value
from ilpt._jvm import Java, java_class
from ilpt._model import Model

_ENDLESS_SECONDS = 1e9


class Settings(TypedDict, total=False):
    """The options of `ilpt solve`, with `_` for `-`. A setting of None keeps its default."""

    method: Literal["auto", "pt", "sa", "sa-reheat", "tau-pt", "lambda-pt"] | None
    time_limit: float | None
    """Seconds, or `math.inf`. The default is 10, unless `steps` is given."""
    steps: int | None
    """A budget under which a seed gives the same solution on any number of threads."""
    seed: int | None
    threads: int | None
    chains: int | None
    start: ArrayLike | None
    """A value for each variable. It need not be feasible, and NaN leaves a value open."""
    target: float | None
    gap: float | None
    """Stop once |objective − bound| / max(|objective|, |bound|, 1) is at most this."""
    absolute_gap: float | None
    first_solution: bool | None
    pool: int | None
    """The most solutions in `Result.pool`."""
    without: Collection[str] | None
    """The parts of `auto` to turn off."""
    check_state: bool | None
    verbose: bool | None
    """Print each improvement."""
    tau: float | tuple[float, float] | None
    """One temperature, or the two ends of a ladder."""
    lambda_: float | tuple[float, float] | None
    """One penalty weight, or the two ends of a ladder."""
    taus: ArrayLike | None
    """The temperature of each rung, from the target on."""
    lambdas: ArrayLike | None
    """The penalty weight of each rung, from the target on."""
    cooling: float | None
    """How many times τ halves over the budget."""
    swaps: bool | None
    swap_interval: int | None
    ladders: int | None
    flips: int | None
    penalty: Literal["linear", "squared", "normalised"] | None
    proposal: str | os.PathLike[str] | None
    """A built-in proposal's name, or a plug-in such as `Barker.java` or `mine.jar:com.example.Barker`."""
    proposal_settings: Mapping[str, object] | None
    schedule: str | os.PathLike[str] | None
    """A plug-in."""
    schedule_settings: Mapping[str, object] | None
    stall_limit: float | None
    """The seconds for which a plug-in may hang."""
    record: Collection[Literal["rungs", "round_trips", "paths"]] | None
    """The recorders that fill `Diagnostics`."""
    burn_in: int | None
    """The first steps, which are neither recorded nor sampled."""


def given(settings: Settings) -> Settings:
    """Leaves out those that are None, unless their names are unknown."""
    known = Settings.__annotations__
    return cast("Settings", {name: value for name, value in settings.items() if value is not None or name not in known})


def builder(model: Model, settings: Settings) -> Java:
    """Returns an `OptionsBuilder` with every setting but `verbose`. The solver checks their ranges and combination."""
    options = java_class("org.ilpt.Options").builder()
    for name, value in settings.items():
        if name not in Settings.__annotations__:
            near = difflib.get_close_matches(name + "_", Settings.__annotations__, n=1)
            raise TypeError(f"ilpt has no setting {name!r}; " + (f"use {near[0]!r}" if near else "see ilpt.Settings"))
        if name in _SETTERS and value is not None:
            setter, convert = _SETTERS[name]
            getattr(options, setter)(convert(name, value))
    if (start := settings.get("start")) is not None:
        options.start(_solution(model, start))
    _set_proposal(options, settings.get("proposal"), settings.get("proposal_settings"))
    _set_schedule(options, settings.get("schedule"), settings.get("schedule_settings"))
    return options


def used(flags: Java) -> Settings:
    """Turns the solver's map of options and their texts into keywords."""
    settings = {}
    for option in flags.keySet():
        name = "lambda_" if option == "lambda" else str(option).replace("-", "_")
        settings[name] = _parsed(name, str(flags.get(option)))
    return cast("Settings", settings)


def _parsed(name: str, text: str) -> object:
    convert = _SETTERS[name][1] if name in _SETTERS else None
    if convert is _numbers:
        return [float(item) for item in text.split(",")]
    if convert is _range and ":" in text:
        return tuple(float(end) for end in text.split(":"))
    if convert is flag:
        return text in ("on", "true")
    if convert in (whole, _int32):
        return int(text)
    return float(text) if convert in (number, _seconds, _range) else text


def _set_proposal(options: Java, proposal: object, own: Mapping[str, object] | None) -> None:
    if (source := _plugins.source(proposal)) is not None:
        options.kernel(_plugins.create("org.ilpt.spi.KernelFactory", source, own))
    elif own:
        raise InputError("proposal_settings is for a plug-in; give a .java or .jar file as the proposal")
    elif proposal is not None:
        options.proposal(constant_of("org.ilpt.Proposal", ", or a .java or .jar file")("proposal", proposal))


def _set_schedule(options: Java, schedule: object, own: Mapping[str, object] | None) -> None:
    if (source := _plugins.source(schedule)) is not None:
        options.schedule(_plugins.create("org.ilpt.spi.Schedule", source, own))
    elif own or schedule is not None:
        raise bad_value("schedule", schedule, "a .java or .jar file, or choose a built-in schedule as the method")


def number(name: str, value: object) -> float:
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        with suppress(OverflowError):
            return float(value)
    raise bad_value(name, value, "a number")


def whole(name: str, value: Any, bits: int = 64) -> int:
    """Also takes a float such as 1e6."""
    if not number(name, value).is_integer() or not -(2 ** (bits - 1)) <= int(value) < 2 ** (bits - 1):
        raise bad_value(name, value, f"a whole number below 2^{bits - 1}")
    return int(value)


def _int32(name: str, value: object) -> int:
    return whole(name, value, bits=32)


def flag(name: str, value: object) -> bool:
    if not isinstance(value, numbers.Integral | np.bool) or value not in (0, 1):
        raise bad_value(name, value, "True or False")
    return bool(value)


def _seconds(name: str, value: object) -> float:
    return min(number(name, value), _ENDLESS_SECONDS)


def _range(name: str, value: Any) -> Java:
    ends = list(value) if isinstance(value, tuple | list) or np.ndim(value) > 0 else [value, value]
    if len(ends) != 2:
        raise bad_value(name, value, "a number, or a pair (low, high)")
    low, high = (number(name, end) for end in ends)
    if not 0 < low <= high < math.inf:
        raise bad_value(name, value, "a positive number, or a pair (low, high) with 0 < low <= high")
    return java_class("org.ilpt.Range")(low, high)


def _numbers(name: str, value: ArrayLike) -> Java:
    values = _arrays.floats(name, value)
    if values.ndim != 1:
        raise bad_value(name, value, "a list with a number for each rung")
    return java_class("java.util.Arrays").stream(_jvm.to_java(values)).boxed().toList()


def names(value: Any) -> list[str]:
    """Lets one name stand for a collection of one."""
    return list(value) if isinstance(value, Collection) and not isinstance(value, str) else [value]


def _constants(enum: str) -> Callable[[str, object], Java]:
    def convert(name: str, value: object) -> Java:
        chosen = java_class("java.util.HashSet")()
        for item in names(value):
            chosen.add(constant_of(enum)(name, item))
        return chosen

    return convert


def _solution(model: Model, start: ArrayLike) -> Java:
    values = _arrays.floats("start", start)
    if values.shape != (model.variable_count,):
        raise InputError(f"start has the shape {values.shape}; give a vector of {model.variable_count} values")
    return java_class("org.ilpt.Solution").of(model._java, _jvm.to_java(values))


_SETTERS: Mapping[str, tuple[str, Callable[[str, Any], object]]] = {
    "method": ("method", constant_of("org.ilpt.Method")),
    "time_limit": ("timeLimit", _seconds),
    "steps": ("steps", whole),
    "seed": ("seed", whole),
    "threads": ("threads", _int32),
    "chains": ("chains", _int32),
    "target": ("target", number),
    "gap": ("gap", number),
    "absolute_gap": ("absoluteGap", number),
    "first_solution": ("firstSolution", flag),
    "pool": ("poolSize", _int32),
    "without": ("without", _constants("org.ilpt.AutoPart")),
    "check_state": ("checkState", flag),
    "tau": ("tau", _range),
    "lambda_": ("lambda_", _range),
    "cooling": ("cooling", number),
    "swap_interval": ("swapInterval", _int32),
    "ladders": ("ladders", _int32),
    "flips": ("flips", _int32),
    "penalty": ("penalty", constant_of("org.ilpt.Penalty")),
    "taus": ("taus", _numbers),
    "lambdas": ("lambdas", _numbers),
    "swaps": ("swaps", flag),
    "stall_limit": ("stallLimit", number),
    "record": ("record", _constants("org.ilpt.Recorder")),
    "burn_in": ("burnIn", whole),
}
"""For each plain setting, the method of `OptionsBuilder` and the conversion of its argument."""
