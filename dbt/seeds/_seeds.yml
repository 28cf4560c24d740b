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
          More of its names, which small shops bear too. A match only gives the brand of a store
          that is known to be a supermarket.

  - name: store_name_kinds
    description: >-
      One row per word in a name that tells a store's kind. `not_public` holds in any list, and the
      others only where there is no type.
    columns:
      - {name: name_pattern, description: A regular expression for `plain_name` in stg_retailers.}
      - {name: kind, description: "`large_grocer`, `market` or `not_public`."}

  - name: store_types
    description: One row per USDA store type that is not a small-format store.
    columns:
      - {name: type_pattern, description: A regular expression for the type in capitals.}
      - {name: kind, description: "`large_grocer`, `market`, `restaurant` or `not_public`."}

  - name: t_quantiles
    description: One row per number of degrees of freedom, for 95% intervals over replications.
    columns:
      - {name: degrees_of_freedom, description: The number of replications less one.}
      - {name: t_975, description: The 97.5% quantile of Student's t.}
