"""Models that are read or built once, and ilpt's own result."""

import gzip
import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from helpers import TEXTBOOK, assert_feasible, independent_set
from scipy import optimize

import ilpt

WOOD = "max\n 5 x + 4 y + 2\nst\n wood: 6 x + 4 y <= 23\nbounds\n x <= 10\n y <= 10\ngeneral\n x y\nend\n"


def test_a_file_keeps_its_names_sense_and_constant(tmp_path, monkeypatch):
    ilpt.Model(1)
    monkeypatch.chdir(tmp_path)
    Path("wood.lp.gz").write_bytes(gzip.compress(WOOD.encode()))
    model = ilpt.read("wood.lp.gz")
    result = ilpt.solve(model)
    assert repr(model) == "<ilpt.Model: maximize, 2 variables, 1 rows>"
    assert (result.status, result.stop_reason) == ("optimal", "proof")
    assert (result.objective, result.bound, result.gap) == (23, 23, 0)
    assert dict(zip(model.variable_names, result.x, strict=True)) == {"x": 1, "y": 4}


def test_a_graph_is_read_as_the_problem_named(tmp_path):
    star = tmp_path / "star.edges"
    star.write_text("1 2\n1 3\n1 4\n")
    assert ilpt.solve(ilpt.read(star, read_as="independent-set")).objective == 3
    assert ilpt.solve(ilpt.read(star, read_as="vertex-cover")).objective == 1
    with pytest.raises(ilpt.InputError, match="read_as is 'cut'; give one of independent-set"):
        ilpt.read(star, read_as="cut")


def test_the_readers_warnings_are_pythons(tmp_path):
    (tmp_path / "cut.lp").write_text("min\n x\nst\n x >= -5\nbounds\n x <= -1\nend\n")
    with pytest.warns(ilpt.IlptWarning, match="'x'"):
        ilpt.read(tmp_path / "cut.lp")


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"method": "sa"}, {"tau": 0.2, "lambda_": 2}),
        ({"method": "tau-pt", "tau": 0.3}, {"tau": (0.3, 0.6), "lambda_": 2}),
        ({"method": "lambda-pt", "lambdas": [3, 1.5]}, {"tau": 0.2, "lambdas": [3, 1.5]}),
        ({"method": "auto"}, {}),
    ],
)
def test_the_settings_used_repeat_the_search(given, expected):
    model = ilpt.Model(**independent_set(300))
    first = ilpt.solve(model, steps=300, **given)
    again = ilpt.solve(model, steps=300, **(given | first.diagnostics.settings))
    assert first.diagnostics.settings == expected
    assert again.x.tolist() == first.x.tolist()


def test_added_binaries_are_hidden():
    model = ilpt.Model([1, 3], integrality=2, bounds=(2, 5), constraints=([1, 1], 1, 9), maximize=True)
    result = ilpt.solve(model, start=[0, 2])
    assert (model.variable_names, model.row_count) == (("x0", "x1"), 1)
    assert result.x.tolist() == result.pool[0].tolist() == [4, 5]


@pytest.mark.parametrize("method", ["auto", "sa", "sa-reheat", "tau-pt", "lambda-pt"])
def test_a_seed_repeats_on_any_number_of_threads(method):
    arrays = independent_set(300)
    model = ilpt.Model(**arrays)
    one, two, other = (
        ilpt.solve(model, method=method, steps=500, seed=seed, threads=threads)
        for seed, threads in [(7, 1), (np.int64(7), 2), (8, 1)]
    )
    assert one.x.tolist() == two.x.tolist() != other.x.tolist()
    assert (one.status, one.stop_reason) == ("feasible", "step-limit")
    assert_feasible(arrays, one.x)


@pytest.mark.parametrize(
    "setting",
    [
        {"tau": 0.5},
        {"tau": (0.2, 0.9)},
        {"lambda_": 1.1},
        {"taus": np.array([0.2, 0.5])},
        {"lambdas": [3, 1]},
        {"swaps": False},
        {"cooling": 3},
        {"chains": 4},
        {"ladders": 2},
        {"swap_interval": 1},
        {"flips": 1},
        {"proposal": "rwm-binomial"},
        {"start": np.zeros(100)},
    ],
    ids=str,
)
def test_a_samplers_setting_reaches_the_chains(setting):
    def acceptance(**settings):
        return ilpt.solve(model, method="tau-pt", steps=1e3, check_state=True, **settings).diagnostics.acceptance_rate

    model = ilpt.Model(**independent_set(100))
    assert acceptance(**setting) != acceptance() == acceptance(**dict.fromkeys(setting))


def test_the_trace_improves_up_to_the_result():
    result = ilpt.solve(ilpt.Model(**independent_set(300)), method="tau-pt", steps=2000, chains=6, threads=1)
    trace, diagnostics = result.trace, result.diagnostics
    assert len(trace) > 1
    assert (np.diff(trace.objective) < 0).all()
    assert trace.objective[-1] == result.objective == -result.x.sum()
    assert (np.diff([0, *trace.step, result.steps]) >= 0).all()
    assert (np.diff([0, *trace.seconds, result.seconds]) >= 0).all()
    stretches = diagnostics.acceptance_over_time
    assert stretches.step[-1] == 2000
    assert stretches.rate.min() <= diagnostics.acceptance_rate <= stretches.rate.max()
    assert diagnostics.swap_rates.shape == (5,)
    assert pickle.loads(pickle.dumps(result)).trace.tolist() == trace.tolist()


def test_the_pool_has_distinct_solutions_best_first():
    arrays = independent_set(300)
    result = ilpt.solve(ilpt.Model(**arrays), steps=2000, pool=3)
    assert np.unique(result.pool, axis=0).shape == (3, 300)
    assert (np.diff(result.pool @ arrays["c"]) >= 0).all()
    for x in result.pool:
        assert_feasible(arrays, x)


def test_an_lp_has_the_duals_of_linprog():
    rng = np.random.default_rng(3)
    c, matrix, sides = -rng.random(6), rng.random((4, 6)), 1 + rng.random(4)
    expected = optimize.linprog(c, matrix, sides)
    result = ilpt.solve(ilpt.Model(c, constraints=(matrix, -np.inf, sides)))
    assert result.duals == pytest.approx(expected.ineqlin.marginals)
    assert result.reduced_costs == pytest.approx(expected.lower.marginals)
    assert result.ray is None


def test_an_unbounded_model_has_a_ray():
    result = ilpt.solve(ilpt.Model([-1, 0], constraints=([1, -2], 0, 1)))
    assert result.status == "unbounded"
    assert result.ray[0] == pytest.approx(2 * result.ray[1])
    assert result.ray[0] > 0


def test_an_infeasible_model_has_empty_arrays():
    result = ilpt.solve(ilpt.Model(**TEXTBOOK | {"constraints": ([2, 2], 3, 3)}))
    assert (result.status, result.x, result.objective) == ("infeasible", None, None)
    assert (result.pool.shape, len(result.trace)) == ((0, 2), 0)


def test_threads_share_a_model():
    def solve(seed):
        return ilpt.solve(model, method="sa", steps=300, seed=seed, threads=1).x.tolist()

    model = ilpt.Model(**independent_set(200))
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(solve, range(8))) == list(map(solve, range(8)))
