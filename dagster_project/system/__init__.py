"""What foodhub needs of the operating system: locks and ports."""
