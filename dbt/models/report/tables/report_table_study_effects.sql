select
    effects.*,
    coalesce(labels.factor_label, effects.factor) as factor_label
from {{ ref('study_effects') }} as effects
left join {{ ref('factor_labels') }} as labels using (factor)
