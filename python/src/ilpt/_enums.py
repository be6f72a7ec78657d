"""Java's enum constants, by their names on the command line."""

from collections.abc import Callable

from ilpt._errors import bad_value
from ilpt._jvm import Java, java_class


def label(constant: Java) -> str:
    """Returns an enum constant's name as the command line spells it."""
    return str(constant.name()).lower().replace("_", "-")


def constant_of(enum: str, others: str = "") -> Callable[[str, object], Java]:
    """Returns what converts an argument, given its name and value, to a constant of the enum."""

    def convert(name: str, value: object) -> Java:
        constants = {label(constant): constant for constant in java_class(enum).values()}
        found = constants.get(value.replace("_", "-")) if isinstance(value, str) else None
        if found is None:
            raise bad_value(name, value, "one of " + ", ".join(constants) + others)
        return found

    return convert
