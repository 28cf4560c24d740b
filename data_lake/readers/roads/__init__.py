"""Roads from TIGER or OpenStreetMap."""
