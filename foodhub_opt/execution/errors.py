class SolveError(Exception):
    """One solve failed. The others can go on."""


class ExecutorError(Exception):
    """No solve can run, as when a cluster is lost."""
