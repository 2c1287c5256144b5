"""The public API. Each module here adds one group of questions to the one class."""

from shiprules.rulebook.loading import Loading
from shiprules.rulebook.questions import Questions


class Rulebook(Loading, Questions):
    """Answers questions from a store of rules. Threads may share one."""
