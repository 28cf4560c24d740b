"""What foodhub needs of the operating system: locks, ports, open files and the shell."""
