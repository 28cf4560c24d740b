"""File formats, whatever they hold: archives, map layers and tables."""
