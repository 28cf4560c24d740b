class SourceError(Exception):
    """A source cannot be used. The message names the file, the cause and the remedy."""
