"""The folder that holds one user's data and results, and its records of what has run."""

from dagster_project.workspace.folder import Workspace

__all__ = ["Workspace"]
