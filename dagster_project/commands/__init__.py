"""What the commands other than `run` and `study` do. Each is imported only when it is called."""
