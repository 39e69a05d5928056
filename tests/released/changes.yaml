# Every way in which today's release departs from what users stored with 0.1.0, each with its reason.

# pack/rule: why what it computes had to change. Its stored sign-offs have lapsed.
lapsed_sign_offs:
  as1170.4-2007/rock_plateau_factor: &copy It was a second copy of the spectrum, which a pack that replaced the spectrum left behind.
  as1170.4-2007/rock_shape_factor: *copy
  as1170.4-2007/rock_shape_rise: *copy
  as1170.4-2007/rock_velocity_constant: *copy
  as1170.4-2007/rock_zero_period_factor: *copy
  as1170.4-2007/rock_displacement_constant: *copy
  as1170.4-lam2007/rock_acceleration: *copy
  en1998-1/rock_soil_factor: *copy
  en1998-1/rock_plateau_start: *copy
  en1998-1/rock_plateau_end: *copy
  en1998-1/rock_second_corner: *copy
  en1998-1/rock_acceleration: *copy
  my-na-2015-draft/rock_plateau_end: *copy
  my-na-2015-draft/rock_second_corner: *copy
  my-na-2015-draft/rock_acceleration: *copy
  cores/core_design_shear: &walls It left out second-order effects, and could rest on static actions that the code forbids.
  cores/core_design_moment: *walls

# case: {verdict: the verdict now, reason: ...}
corrected_verdicts: {}

# result id: {cases: [...], reason: ...}, where a value or an outcome was wrong, or is no longer given.
corrected_results: {}
