seeds:
  - name: store_brands
    description: One row per convenience, pharmacy, dollar or fuel brand that can be a chain.
    columns:
      - {name: brand, description: "The brand, as `partners` and the tables spell it."}
      - {name: category, description: "`convenience`, `pharmacy`, `dollar` or `fuel`."}
      - {name: name_pattern, description: A regular expression for `plain_name` in stg_retailers.}

  - name: grocer_brands
    description: One row per national or regional grocer's brand.
    columns:
      - {name: brand, description: The brand as the tables spell it.}
      - {name: is_club, description: Whether only members may shop there.}
      - name: name_pattern
        description: >-
          A regular expression for `plain_name` in stg_retailers. In a list with no types, a match
          makes the store a large grocer.
      - name: loose_pattern
        description: >-
          More of its names, which small stores bear too. A match only gives the brand of a store
          that is known to be a supermarket.
      - name: is_common_name
        description: >-
          Whether other shops' names begin like `name_pattern`. It then makes a large grocer only
          before a store number, "of", or words such as "Foods" and "Inc".

  - name: store_name_kinds
    description: >-
      One row per word in a name that tells a store's kind. `not_public` holds in any list, and the
      others only where there is no type. `small` marks another trade, and overrules a grocer's name.
    columns:
      - {name: name_pattern, description: A regular expression for `plain_name` in stg_retailers.}
      - {name: kind, description: "`large_grocer`, `market`, `restaurant`, `small` or `not_public`."}

  - name: store_types
    description: One row per USDA store type that is not a small-format store.
    columns:
      - {name: type_pattern, description: A regular expression for the type in capitals.}
      - {name: kind, description: "`large_grocer`, `market`, `restaurant` or `not_public`."}

  - name: excludable_kinds
    description: One row per rule that gives a small store a kind that `excluded_kinds` can name.
    columns:
      - {name: kind, description: "The kind, as `excluded_kinds` spells it."}
      - name: field
        description: >-
          What the rule reads: the store's `name` or USDA's `type`, in capitals, or the category of
          its `brand` in store_brands. A name has no punctuation.
      - {name: pattern, description: A regular expression for that field.}
      - {name: unless_name, description: A regular expression for names that the rule passes over.}
      - {name: example, description: "A name, type or brand that the rule takes."}

  - name: t_quantiles
    description: One row per number of degrees of freedom, for 95% intervals over replications.
    columns:
      - {name: degrees_of_freedom, description: The number of replications less one.}
      - {name: t_975, description: The 97.5% quantile of Student's t.}

  - name: source_kinds
    description: One row per kind of source, generated from data_lake/kinds.py.
    config: &for_the_report {schema: report, tags: [report]}
    columns:
      - {name: kind, description: '{{ doc("source_kind") }}'}
      - {name: source, description: '{{ doc("source_label") }}'}
      - {name: source_order, description: '{{ doc("source_order") }}'}

  - name: verdict_labels
    description: One row per verdict, with the report's words for it.
    config: *for_the_report
    columns:
      - {name: verdict, description: '{{ doc("verdict") }}'}
      - {name: verdict_label, description: '{{ doc("verdict_label") }}'}

  - name: reason_labels
    description: One row per status of an order that is left out, with the report's words for it.
    config: *for_the_report
    columns:
      - {name: status, description: '{{ doc("order_status") }}'}
      - {name: reason, description: The status in words.}
      - {name: remedy, description: '{{ doc("remedy") }}'}

  - name: program_reason_labels
    description: One row per reason that a program leaves out a customer in need, in words.
    config: *for_the_report
    columns:
      - {name: status, description: '{{ doc("weekly_customer_status") }}'}
      - {name: reason, description: The status in words.}
      - {name: remedy, description: '{{ doc("remedy") }}'}

  - name: factor_labels
    description: One row per setting that the paper's study varies, with the report's words for it.
    config: *for_the_report
    columns:
      - {name: factor, description: The setting's key.}
      - {name: factor_label, description: '{{ doc("factor_label") }}'}
