import dagster as dg
from pydantic import Field


class RefreshOptions(dg.ConfigurableResource):
    """The choices that `foodhub run` takes as flags."""

    report: bool = Field(default=True, description="Write the report too.")
    accept_shrunk: bool = Field(default=False, description="Use a download that was held back.")
