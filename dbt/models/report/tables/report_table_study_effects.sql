select
    effects.* exclude (level),
    if(
        effects.factor = 'walk_m',
        round(try_cast(effects.level as double) / {{ meters_per_mile() }}, 2) || ' miles',
        effects.level
    ) as level,
    coalesce(labels.factor_label, effects.factor) as factor_label
from {{ ref('study_effects') }} as effects
left join {{ ref('factor_labels') }} as labels using (factor)
