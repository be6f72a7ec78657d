"""The outcome of a search, copied out of the JVM."""

from dataclasses import dataclass, field
from typing import Any, Literal, cast

import numpy as np

from ilpt._enums import label
from ilpt._jvm import Floats, Java, java_class, to_numpy
from ilpt._model import Model
from ilpt._settings import Settings, used

type Status = Literal["optimal", "feasible", "infeasible", "unbounded", "unknown"]

type Table = np.recarray[Any, np.dtype[np.record]]
"""Rows with named columns, as in `table.step` or `pandas.DataFrame(table)`."""

_TRACE = np.dtype([("seconds", float), ("step", np.int64), ("objective", float)])
_ACCEPTANCE = np.dtype([("seconds", float), ("step", np.int64), ("rate", float)])
_RUNGS = np.dtype(
    [
        ("tau", float),
        ("lambda_", float),
        ("last_tau", float),
        ("last_lambda", float),
        ("acceptance_rate", float),
        ("swap_attempts", np.int64),
        ("swap_rate", float),
        ("mean_energy", float),
        ("feasible_share", float),
        ("effective_sample_size", float),
    ]
)


@dataclass(frozen=True, eq=False)
class Diagnostics:
    """How a sampler's chains behaved. What was not measured is None or empty."""

    settings: Settings
    """What the sampler used, after its defaults. As keywords under a step budget, they repeat the search, or
    for `pt` give the nearest fixed schedule."""
    acceptance_rate: float | None
    """The share of proposals accepted, over all chains."""
    acceptance_over_time: Table = field(repr=False)
    """That share in about 50 stretches of the budget, with the columns `seconds`, `step` and `rate`."""
    swap_rates: Floats = field(repr=False)
    """The share of swaps accepted between each rung and the next."""
    rungs: Table = field(repr=False)
    """With the recorder `rungs`, a row for each from the target on. A figure that is undefined is NaN.

    The columns are `tau`, `lambda_`, `last_tau`, `last_lambda`, `acceptance_rate`, `swap_attempts`, `swap_rate`,
    `mean_energy`, `feasible_share` and `effective_sample_size`.
    """
    round_trips: int | None
    """With the recorder `round_trips`, how often a replica went from the last rung to the target and back."""
    barrier: float | None
    """With the same recorder, the sum of the neighbours' rates of rejected swaps."""
    reheats: int | None
    paths: Table = field(repr=False)
    """With the recorder `paths`, a row for each round of swaps: its `step`, and as `rungs` that of each replica."""


@dataclass(frozen=True, eq=False)
class Result:
    """The outcome of a search. Objective values and bounds are in the model's own sense."""

    status: Status
    """`optimal`, `infeasible` and `unbounded` are proved. `unknown` means that no solution was found."""
    stop_reason: str
    """Why the search ended, such as `proof`, `time-limit`, `step-limit` or `gap`."""
    objective: float | None
    x: Floats | None
    """The best solution, which has been checked against the model."""
    bound: float | None
    """A value that no solution is better than."""
    gap: float | None
    """|objective − bound| / max(|objective|, |bound|, 1)."""
    steps: int
    seconds: float
    trace: Table = field(repr=False)
    """The improvements in order, with the columns `seconds`, `step` and `objective`."""
    pool: Floats = field(repr=False)
    """The best solutions as rows, best first. The setting `pool` limits their number."""
    duals: Floats | None = field(repr=False)
    """For a solved LP, the derivative of the objective by each row's binding side."""
    reduced_costs: Floats | None = field(repr=False)
    ray: Floats | None = field(repr=False)
    """For `unbounded`, a direction along which the objective improves without limit."""
    diagnostics: Diagnostics = field(repr=False)


def copy(model: Model, result: Java) -> Result:
    tables = java_class("org.ilpt.python.Tables")
    solutions, variables = result.solutions(), model.variable_count
    pool = to_numpy(tables.values(solutions, variables)).reshape(len(solutions), variables)

    def vector(numbers: Java, size: int) -> Floats | None:
        return None if numbers.isEmpty() else to_numpy(tables.numbers(numbers))[:size]

    return Result(
        status=cast("Status", label(result.status())),
        stop_reason=label(result.stopReason().get()),
        objective=float(solutions.get(0).objective()) if len(pool) else None,
        x=pool[0].copy() if len(pool) else None,
        bound=optional(result.bound()),
        gap=optional(result.gap()),
        steps=int(result.steps()),
        seconds=float(result.seconds()),
        trace=table(tables.incumbents(result.incumbents()), _TRACE),
        pool=pool,
        duals=vector(result.duals(), model.row_count),
        reduced_costs=vector(result.reducedCosts(), variables),
        ray=vector(result.ray(), variables),
        diagnostics=_diagnostics(result.diagnostics()),
    )


def _diagnostics(diagnostics: Java) -> Diagnostics:
    tables = java_class("org.ilpt.python.Tables")
    return Diagnostics(
        settings=used(diagnostics.settings()),
        acceptance_rate=optional(diagnostics.acceptanceRate()),
        acceptance_over_time=table(tables.acceptance(diagnostics.acceptanceOverTime()), _ACCEPTANCE),
        swap_rates=to_numpy(tables.numbers(diagnostics.swapRates())),
        rungs=table(tables.rungs(diagnostics.rungs()), _RUNGS),
        round_trips=_count(diagnostics.roundTrips()),
        barrier=optional(diagnostics.barrier()),
        reheats=_count(diagnostics.reheats()),
        paths=_paths(diagnostics.paths()),
    )


def _paths(rounds: Java) -> Table:
    replicas = 0 if rounds.isEmpty() else len(rounds.get(0).rungs())
    rows = to_numpy(java_class("org.ilpt.python.Tables").paths(rounds, replicas)).reshape(-1, 1 + replicas)
    paths = np.recarray(len(rows), dtype=[("step", np.int64), ("rungs", np.int64, (replicas,))])
    paths["step"], paths["rungs"] = rows[:, 0], rows[:, 1:]
    return paths


def _count(number: Java) -> int | None:
    return int(number.getAsLong()) if number.isPresent() else None


def optional(number: Java) -> float | None:
    return float(number.getAsDouble()) if number.isPresent() else None


def table(flat: Java, columns: np.dtype[np.void]) -> Table:
    """Reads one of the bridge's `Tables`."""
    return np.rec.fromarrays(list(to_numpy(flat).reshape(-1, len(columns.descr)).T), dtype=columns)
