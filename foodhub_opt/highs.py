"""Every HiGHS solve runs on one thread, so that its result does not depend on the machine."""

import highspy


def one_thread() -> int:
    """The value for HiGHS's `threads` option.

    HiGHS keeps the thread pool of its first solve, perhaps the caller's own, and refuses any later
    one that asks for another size. So that pool is let go first.
    """
    highspy.Highs.resetGlobalScheduler(True)
    return 1
