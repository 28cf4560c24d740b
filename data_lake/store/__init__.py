"""Every version of every source, and what was read from it, kept by checksum."""
