import shlex
import subprocess
import sys


def quoted(argument: str) -> str:
    """For a command that the user may paste. Windows' cmd knows only double quotes."""
    if sys.platform == "win32":
        return subprocess.list2cmdline([argument])
    return shlex.quote(argument)
