"""Portata: will this change still work? Calculators for heating, plumbing and ventilation.

`run` is the whole public interface of the library; the subpackages are internal.
"""

from portata.library import run

__all__ = ["__version__", "run"]
__version__ = "0.1.0"
