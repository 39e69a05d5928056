format: 1
kind: code
title: AS 1170.4:2024
version: 1.0.0
description: Earthquake actions in Australia. The rules of Amendment 2 are carried over, each with its evidence for 2024.
extends: as1170.4-2018
replaces_notice: true
notice: >-
  No list of the changes in AS 1170.4:2024 was available, and the standard itself was not seen. The rules are those of
  the 2007 edition with Amendment 2, and so are the clause numbers. A rule is listed as unverified unless a program
  written for the 2024 edition confirms it. Check the rules against a licensed copy, and check for later amendments.

edition:
  document: as1170.4-2024
  follows: as1170.4
  unconfirmed: It is carried over from the 2007 edition with Amendment 2. No source for the 2024 edition was found.
  renumbered: {Amendment 2: Table 3.2, Table 6.5(A): Table 6.5}
  must_be_given:
    ductility: &table Read it from Table 6.5 of your copy of AS 1170.4:2024. That table was not available to us.
    performance_factor: *table
  confirmed:
    - rules: [tabulated_minimum_hazard, minimum_hazard, site_hazard]
      evidence: secondary
      basis: &both StrucLab's static calculator and a MIDAS static load generator, both written for the 2024 edition.
    - rules: [formula_period, period, static_action_coefficient, base_shear, seismic_weight]
      evidence: secondary
      basis: *both
    - rules: [distribution_exponent_at, distribution_exponent, weighted_height, storey_force]
      evidence: secondary
      basis: *both
    - rules: [plateau_shape_factor, shape_velocity_constant, shape_displacement_constant, static_shape_factor]
      evidence: secondary
      basis: &shape StrucLab's static calculator and the MIDAS spectrum generator, both written for the 2024 edition.
    - rules: [rock_plateau_factor, rock_velocity_constant, rock_displacement_constant]
      evidence: secondary
      basis: *shape
    # A static calculator has no use for the rising branch, so only the spectrum generator confirms it.
    - rules:
        - zero_period_shape_factor
        - shape_rise
        - dynamic_shape_factor
        - elastic_acceleration
        - design_acceleration
        - rock_zero_period_factor
        - rock_shape_rise
        - rock_shape_factor
        - rock_acceleration
        - rock_plateau_start
        - rock_second_corner
      evidence: single
      basis: The MIDAS spectrum generator for the 2024 edition.
    - rules: [required_analysis, category_criterion, known_to_be_in_category_three]
      evidence: secondary
      basis: The MIDAS manual and the Calcs.com guide, both written for the 2024 edition.
    - rules: [probability_factor, listed_probability_factor]
      rows_and_branches: {listed_probability_factor: [2500 yr, 500 yr]}
      evidence: single
      basis: StrucLab's static calculator for the 2024 edition. A MIDAS generator differs in five rows, and contradicts itself.
    - rules: [least_hazard_factor, hazard_design_factor, accidental_eccentricity, orthogonal_factor]
      evidence: single
      basis: StrucLab's static calculator for the 2024 edition.
    - rules: [displacement_factor, weight_above, stability_coefficient, greatest_stability_coefficient, second_order_factor, p_delta]
      rows_and_branches: {second_order_factor: [a factor allows for P-delta]}
      evidence: single
      basis: StrucLab's P-delta calculator for the 2024 edition.
    - rules: [low_hazard_limit, middle_hazard_limit, hazard_band, dynamic_analysis_height, least_design_category, design_category]
      rows_and_branches: {static_shape_factor: [the plateau is kept]}
      evidence: single
      basis: A MIDAS static load generator for the 2024 edition.
    - rules: [period_coefficient]
      rows_and_branches: {period_coefficient: [concrete-moment-frame, walls]}
      evidence: single
      basis: A MIDAS static load generator for the 2024 edition. StrucLab's calculator has 0.06 for walls, which we take for a slip.
    - rules: [category_one_force, category_one_base_shear]
      evidence: single
      basis: The MIDAS manual for the 2024 edition.
    - rules: [peak_acceleration_demand, peak_velocity_demand, peak_displacement_demand]
      evidence: derived
      basis: The greatest value of the elastic spectrum.
    - rules:
        - in_category_one
        - static_method_permitted
        - base_shear_at
        - force_reduction
        - static_shape_at
        - mass_term
        - hazard_at
        - revised_distribution_exponent
        - revised_weighted_height
        - revised_storey_force
        - wall_design_ductility
      evidence: derived
      basis: It holds no value of the standard. It only combines other rules, and each of those states its own evidence.
