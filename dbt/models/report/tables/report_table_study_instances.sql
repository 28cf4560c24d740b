select * from {{ ref('study_instances') }}
