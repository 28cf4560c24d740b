"""What the user should know of a county's ACS tables, taken together."""

from dagster_project.inputs.county import CountyInputs
from data_lake.readers import acs


def survey_notices(county: CountyInputs) -> list[str]:
    if not county.settings.estimates_deserts:
        return []
    tables = [county.read(version).rows for version in county.files("acs")]
    notices = acs.disagreements(tables)
    rows = acs.combine(tables)
    state_usd, metro_usd = county.area_medians_usd()
    if county.acs()["median_family_income_usd"].isna().all():
        return notices
    # With the summary files' links, a county that has no metro area is known to be in none.
    is_settled = metro_usd or (rows["level"] == "county_in_metro").any()
    if not is_settled and not county.settings.median_family_income_usd:
        is_passed_over = rows["median_family_income_usd"][rows["level"] == "metro"].notna().any()
        notices.append(
            (
                "Warning: the tables have metro areas, but do not tell if one is this county's. "
                if is_passed_over
                else "The tables give no metro area's median family income. "
            )
            + "Tracts are compared with the state's median alone, which can hide deserts. For a "
            "county in a metro area, set median_family_income_usd to that area's."
        )
    if metro_usd and not state_usd:
        notices.append(
            "The tables do not give the state's median family income. If it is above the metro "
            "area's, deserts may be missed: add the state's row."
        )
    return notices
