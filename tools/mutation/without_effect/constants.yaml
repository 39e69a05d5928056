# Changes that no expected value can notice, each with the reason. The name is the one that run.py prints.
"as1170.4-2018/minimum_hazard: 500 to 450": &listed A return period must be one that the code lists, and it lists none between 250 and 500 years.
"as1170.4-site/return_period_below_ordinary: 500 to 450": *listed
"cores/steel_law_strain: 3 to 2.7": &whole It is compared with a whole number, so the same points are chosen.
"cores/steel_law_stress: 3 to 2.7": *whole
"shared/stiffness_over_next: 1 to 1.1": *whole
"point-source/single_corner_path_duration: 392 to 431.2": The table below the limit ends at 392 km too.
"stick-model/probing_force: 0.1 to 0.11": The model is linear, and its deflections are scaled to the code's base shear.
"stick-model/profile_level: 0.000001 to 1.1e-06": It only keeps rounding from moving a storey that lies on a boundary.
"site-response/bedrock_motion_spectra: 20 to 21": &finer More steps in a cycle only bring a peak nearer to its exact value.
"site-response/surface_motion_spectra: 20 to 21": *finer
