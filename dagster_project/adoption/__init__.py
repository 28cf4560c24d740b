"""Keep a funded plan steady: its file under adopted/, and what has changed since the last run."""
