"""The names that `import shiprules` offers. Each is kept in every later release."""

from shiprules.calculators.results import CalculationStatus
from shiprules.errors import (
    CitationError,
    InvalidInputError,
    LoadError,
    NotOnRecordError,
    ShiprulesError,
    StoreError,
)
from shiprules.ontology.contract import Contract
from shiprules.ontology.model import Origin
from shiprules.ontology.records import ChangeKind, OptionCondition
from shiprules.ontology.ship import PolarClass, Service, Ship, ShipType, Society
from shiprules.reasoning.checking import CitationState
from shiprules.reasoning.differences import DifferenceKind
from shiprules.reasoning.fleet import Binding
from shiprules.reasoning.history import Mark
from shiprules.reasoning.results import ResolutionStatus, Verdict
from shiprules.rulebook import Rulebook
from shiprules.store.loading import LoadOutcome

__all__ = [
    "Binding",
    "CalculationStatus",
    "ChangeKind",
    "CitationError",
    "CitationState",
    "Contract",
    "DifferenceKind",
    "InvalidInputError",
    "LoadError",
    "LoadOutcome",
    "Mark",
    "NotOnRecordError",
    "OptionCondition",
    "Origin",
    "PolarClass",
    "ResolutionStatus",
    "Rulebook",
    "Service",
    "Ship",
    "ShipType",
    "ShiprulesError",
    "Society",
    "StoreError",
    "Verdict",
]
