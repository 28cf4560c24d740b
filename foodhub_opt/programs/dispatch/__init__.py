"""The trips and times for a set of known orders: the standing week, a drawn one or a real one."""
