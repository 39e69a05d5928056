sections:
  ground: {steps: [deposit, site_ground_type, ground_type, site_spectrum_ratio]}
  site: {steps: [region, town_region, town_acceleration, reference_acceleration, class_importance_factor]}

titles:
  deep_ground_type_at: Ground type from the site period
  site_spectrum_ratio: Spectrum used, over that of the site's own data

words:
  thick_plastic_clay:
    "yes": A log has enough highly plastic soil to make the ground type E.
    "no": No log shows enough highly plastic soil to make the ground type E.
  is_softest_deep_type:
    "yes": The logs make the ground type E, whatever lies below them.
    "no": The site period decides the ground type.
  logs_settle_deposit:
    "yes": The boreholes show whether the deposit is deep.
    "no": No borehole shows whether the deposit is deep.
  site_period_is_long:
    "yes": The site period is long for this ground type.
    "no": The site period does not contradict this ground type.

description:
  Site: ["{town}", "{deposit} deposit"]
