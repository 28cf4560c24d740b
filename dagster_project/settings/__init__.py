"""The settings file: what it may hold, and the counties and scenarios that it stands for."""
