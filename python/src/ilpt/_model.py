"""Models, which stay in the JVM between searches."""

import os
from functools import cached_property
from pathlib import Path
from typing import NoReturn

from numpy.typing import ArrayLike

from ilpt import _arrays, _jvm
from ilpt._arrays import BoundsLike, ConstraintsLike
from ilpt._enums import constant_of
from ilpt._errors import warn
from ilpt._jvm import Java, java_class


class Model:
    """An immutable mixed-integer linear program, which any number of searches and threads may share.

    The arguments are those of `milp`. The variables are named x0, x1 and so on, and the rows r0, r1 and so on.

    Attributes:
        variable_count: The length of a solution. Binaries that ilpt adds for a reformulation are not counted.
        row_count: The number of rows, likewise.
        maximize: Whether the objective is maximised.
    """

    def __init__(
        self,
        c: ArrayLike,
        *,
        integrality: ArrayLike | None = None,
        bounds: BoundsLike | None = None,
        constraints: ConstraintsLike | None = None,
        maximize: bool = False,
    ) -> None:
        arrays = _arrays.parse(c, integrality, bounds, constraints)
        with _jvm.entered():
            builder = java_class("org.ilpt.python.Models").builder(*map(_jvm.to_java, arrays))
            if maximize:
                builder.sense(java_class("org.ilpt.Sense").MAXIMIZE)
            self._hold(builder.build())

    def _hold(self, model: Java) -> None:
        self._java = model
        self.variable_count = int(model.statedVariableCount())
        self.row_count = int(model.statedRowCount())
        self.maximize = bool(model.sense() == java_class("org.ilpt.Sense").MAXIMIZE)

    @cached_property
    def variable_names(self) -> tuple[str, ...]:
        """The variables' names, in the order of a solution's values."""
        with _jvm.entered():
            return tuple(str(java_class("org.ilpt.python.Models").variableNames(self._java)).split("\n")[:-1])

    def __repr__(self) -> str:
        sense = "maximize" if self.maximize else "minimize"
        return f"<ilpt.Model: {sense}, {self.variable_count} variables, {self.row_count} rows>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Model lives in this process's JVM; read or build it again in the other process")


def read(path: str | os.PathLike[str], *, read_as: str | None = None) -> Model:
    """Reads an LP, MPS, OPB or NL file, a graph, a set cover or an auction. The file may be compressed.

    Args:
        path: The file.
        read_as: The problem in it, if its name and content do not tell. The values are those of `--read-as`, such as
            "vertex-cover".

    Raises:
        OSError: There is no such file.
        InputError: It is not a model that ilpt can use.
    """
    Path(path).stat()
    with _jvm.entered():
        warnings = java_class("org.ilpt.python.Inbox")()
        # The JVM's working directory does not follow Python's.
        file = java_class("java.io.File")(str(Path(path).absolute())).toPath()
        model = Model.__new__(Model)
        problem = [] if read_as is None else [constant_of("org.ilpt.ReadAs")("read_as", read_as)]
        model._hold(java_class("org.ilpt.ModelFiles").read(file, *problem, warnings))
        for warning in warnings.take():
            warn(str(warning))
    return model
