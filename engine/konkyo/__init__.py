"""konkyo (根拠): Japanese design codes as data, with every value traced to its clause.

The names listed here are the public API. Everything in the subpackages is internal.
"""

from typing import TYPE_CHECKING, Any

from konkyo.base.errors import InputError
from konkyo.base.version import VERSION as __version__

if TYPE_CHECKING:
    from konkyo.api import Explanation, NoValueError, Project, Result, load, run

__all__ = ["Explanation", "InputError", "NoValueError", "Project", "Result", "__version__", "load", "run"]


def __getattr__(name: str) -> Any:
    """Import the engine on first use, so that `konkyo --help` does not wait for it."""
    if name not in __all__:
        raise AttributeError(f"module 'konkyo' has no attribute {name!r}")
    from konkyo import api

    return getattr(api, name)
