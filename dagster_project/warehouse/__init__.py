"""The working file that a run builds in, and the published file that everyone else reads."""
