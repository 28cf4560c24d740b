"""Sizes past which a source is refused. Each is far above any real county's."""

from data_lake.errors import SourceError

FILE_BYTES = 2_000_000_000
UNZIPPED_BYTES = 4_000_000_000
ARCHIVE_MEMBERS = 1_000
TABLE_ROWS = 5_000_000
USER_ROWS = 200_000  # in one file of orders, depots or sites


def check_file_size(size_bytes: int) -> None:
    if size_bytes > FILE_BYTES:
        raise SourceError(
            f"the file is over the limit of {FILE_BYTES / 1e6:,.0f} MB. "
            "Cut it down to the area that you need."
        )


def check_unzipped_size(size_bytes: int) -> None:
    if size_bytes > UNZIPPED_BYTES:
        raise SourceError(
            f"the file unpacks to over the limit of {UNZIPPED_BYTES / 1e6:,.0f} MB. "
            "Cut it down to the area that you need."
        )
