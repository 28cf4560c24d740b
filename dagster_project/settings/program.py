from pydantic import field_validator

from dagster_project.settings.partners import Partnered, partners_key, spell_brands
from foodhub_opt import programs
from foodhub_opt.settings import setting


class Program(Partnered, programs.Program):
    """The keys that planning reads, and those by which SQL picks the partners and the grocers."""

    name: str = setting("pilot", "The program's name.", min_length=1, max_length=200)
    seed: int = setting(
        0,
        "Decides where simulated customers live, the search, and the drawn weeks of orders.",
        ge=0,
        le=2_000_000_000,
    )
    partners: str | list[str] = partners_key("all")
    grocers: str | list[str] = setting(
        "any",
        'The supermarkets that may supply it: `"any"`, or a list of brands such as `["Safeway"]`. '
        "One brand is chosen. A county's `depots` file wins.",
    )

    @field_validator("grocers", mode="before")
    @classmethod
    def _spell_grocers(cls, grocers: object) -> object:
        if grocers == []:
            raise ValueError('the list is empty. Name a brand, or write "any".')
        if grocers == "any":
            return grocers
        return spell_brands(grocers, "grocer_brands", "grocer", '"any"', "Safeway")

    def for_planning(self) -> programs.Program:
        """Without the keys that SQL has applied, so that a new name reuses every solve."""
        keys = set(programs.Program.model_fields)
        return programs.Program.model_validate(self.model_dump(include=keys))
