select * from {{ ref('study_counties') }}
