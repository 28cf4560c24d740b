"""Counties by name and code, and geometric facts about tracts and points."""
