sections:
  site: {steps: [return_period, probability_factor, hazard_factor]}
titles: {site_class: Site class}
description:
  Site: ["{location}", "class {site_class}", "Z = {hazard_factor}"]
  Importance: ["level {importance_level}", "return period {return_period}"]
