"""The public API. Each module here adds one group of questions to the one class.

Methods import what only they need, so that a command starts quickly.
"""

from shiprules.rulebook.browsing import Browsing
from shiprules.rulebook.calculating import Calculating
from shiprules.rulebook.checking import Checking
from shiprules.rulebook.exploring import Exploring
from shiprules.rulebook.exporting import Exporting
from shiprules.rulebook.loading import Loading
from shiprules.rulebook.questions import Questions
from shiprules.rulebook.reports import Reports


class Rulebook(Browsing, Calculating, Checking, Exploring, Exporting, Loading, Questions, Reports):
    """Answers questions from a store of rules. Threads may share one."""
