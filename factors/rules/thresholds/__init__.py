"""Judging a plant against its program's thresholds."""

from factors.rules.thresholds.inputs import RuleInputs
from factors.rules.thresholds.verdicts import judge, reportable

__all__ = ["RuleInputs", "judge", "reportable"]
