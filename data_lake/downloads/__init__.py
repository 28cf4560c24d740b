"""Fetch sources from their publishers, and fall back on the last good version."""
