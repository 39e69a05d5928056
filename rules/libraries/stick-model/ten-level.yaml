calibration_period:
  title: Period to which the ten-level model is calibrated
  symbol: T_cal
  unit: s
  input: building.directions[direction].ten_level_model.period
  above: 0 s
  plausible: [0.2 s, 10 s]
  help: The building's fundamental period. A code's formula gives a short one, which understates drift.
  example: 1.6 s
  refuse:
    - when: given(calibration_period) and any(given(wall_rigidity) or given(frame_stiffness), storey)
      say: the ten-level model replaces wall_rigidity and frame_stiffness, so give one or the other.

profile_level:
  title: Level of the ten-level model in which each storey lies
  symbol: n_i
  where: {z: floor_elevation, h: storey_height, H: building_height}
  formula: ceil(10 * (z - h / 2) / H - 0.000001)
  source:
    document: lumantarna2009
    at: §3.1
    evidence: derived
    basis: >-
      The paper divides the height into ten equal levels. Each storey takes the level at its mid-height and keeps its
      own mass, so ten equal storeys give the paper's model exactly.
  examples:
    - {given: {storey_height: [3 m, 3 m, 3 m, 3 m, 3 m]}, expect: [1, 3, 5, 7, 9], from: Our interpretation}

profile_band:
  title: Height band of the stiffness profile
  type: text
  where: {H: building_height}
  branches:
    - {when: H < 30 m, formula: "'below 30 m'"}
    - {when: 30 m <= H < 40 m, formula: "'30 to 40 m'"}
    - {when: 40 m <= H <= 70 m, formula: "'40 to 70 m'"}
    - {when: H > 70 m, formula: "'above 70 m'"}
  warn:
    - {when: H < 20 m or H > 150 m, say: The ten-level model was studied for heights from 20 m to 150 m only.}
  source: {document: lumantarna2009, at: Table 2, evidence: primary}
  notes: The table puts 40 m in two bands. It is taken in the upper one.
  examples:
    - {given: {building_height: 30 m}, expect: 30 to 40 m, from: Table 2}
    - {given: {building_height: 70 m}, expect: 40 to 70 m, from: Table 2}

profile_rigidity_ratio:
  title: Rigidity of each storey, as a share of that at the base
  symbol: r_EI,i
  valid:
    - when: structural_system in ('walls', 'wall-frame')
      else: The ten-level model holds only for buildings with walls.
    - when: regular_in_elevation and not (given(soft_storey) and soft_storey)
      else: The ten-level model cannot represent a building that is irregular in elevation.
  table:
    by: [profile_band, profile_level]
    rows:
      - [below 30 m, [1, 2, 3], 1]
      - [below 30 m, [4, 5, 6, 7, 8, 9, 10], 0.5]
      - [30 to 40 m, [1, 2, 3], 1]
      - [30 to 40 m, [4, 5], 0.5]
      - [30 to 40 m, [6, 7, 8, 9, 10], 0.25]
      - [40 to 70 m, [1, 2], 1]
      - [40 to 70 m, 3, 0.75]
      - [40 to 70 m, [4, 5, 6], 0.5]
      - [40 to 70 m, [7, 8, 9, 10], 0.25]
      - [above 70 m, [1, 2], 1]
      - [above 70 m, [3, 4], 0.75]
      - [above 70 m, [5, 6], 0.5]
      - [above 70 m, [7, 8, 9, 10], 0.25]
  source: {document: lumantarna2009, at: Table 2, evidence: primary}
  examples:
    - given:
        structural_system: walls
        regular_in_elevation: true
        storey_height: [5 m, 5 m, 5 m, 5 m, 5 m, 5 m, 5 m, 5 m, 5 m, 5 m]
      expect: [1, 1, 0.75, 0.5, 0.5, 0.5, 0.25, 0.25, 0.25, 0.25]
      from: Table 2

trial_rigidity:
  title: Trial rigidity at the base
  symbol: EI_trial
  unit: GN*m^2
  formula: 1000 GN*m^2
  source: {document: mechanics, evidence: derived, basis: "Any value serves, since the calibration scales it."}

trial_eigenvalue:
  title: Fundamental period with the trial rigidity
  procedure: stick.fundamental_period
  method: The greatest eigenvalue of the cantilever's flexibility matrix times its masses.
  inputs:
    height: {value: storey_height, unit: m, over: storey}
    mass: {value: storey_mass, unit: kg, over: storey}
    wall: {value: profile_rigidity_ratio * trial_rigidity, unit: N*m^2, over: storey}
    frame: {value: 0 N/m, unit: N/m, over: storey}
  outputs:
    trial_period: {name: period, title: Period with the trial rigidity, symbol: T_trial, unit: s}
  source: {document: lumantarna2009, at: §3.1, evidence: primary}

calibrated_rigidity:
  title: Rigidity at the base, calibrated to the period
  symbol: EI_cal
  unit: GN*m^2
  formula: trial_rigidity * (trial_period / calibration_period)**2
  warn:
    - when: given(calibration_period)
      say: >-
        The stick model has the generic stiffness of Lumantarna et al. 2009, calibrated to a stated period. It is not a
        model of this building's own walls and frames.
  source: {document: lumantarna2009, at: §3.1, evidence: derived, basis: A period varies inversely as the root of the rigidity.}
  examples:
    - {given: {trial_period: 1 s, calibration_period: 2 s}, expect: 250 GN*m^2, from: Worked from the formula}
