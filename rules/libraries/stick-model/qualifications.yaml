period_of_stick:
  title: Fundamental period of the stick model
  symbol: T_s,1
  unit: s
  formula: stick_period
  source: {document: mechanics, evidence: derived, basis: It is passed on to the methods that compare periods.}

has_two_models:
  title: The case gives both deflections and a stick model
  type: boolean
  formula: has_stick and any(given(entered_deflection), storey)
  source: {document: mechanics, evidence: derived, basis: Read from the case.}

given_over_stick_drift:
  title: Storey drift of the deflections given, over that of the stick under the same base shear
  symbol: r_d,i
  formula: abs(difference(entered_deflection, storey)) / abs(difference(stick_deflection, storey))
  source: {document: mechanics, evidence: derived, basis: Two models of one building should drift alike under one load.}
  examples:
    - {given: {entered_deflection: [6 mm, 10 mm], stick_deflection: [4 mm, 9 mm]}, expect: [1.5, 0.8], from: Worked from the formula}

stick_too_stiff:
  title: The stick model is very stiff
  qualification: doubt
  concerns: [stick_wall]
  when: stick_period < building_height / 150 m/s
  say: >-
    The stick model is far stiffer than buildings of its height, with a period under 1 s for each 150 m. Check the units
    of its stiffnesses, and that they allow for cracking.
  source: {document: mechanics, evidence: derived, basis: "A slip of units makes a building look stiff, and its drift look safe."}
  examples:
    - {given: {stick_period: 0.199 s, building_height: 30 m}, expect: true, from: The condition}
    - {given: {stick_period: 0.2 s, building_height: 30 m}, expect: false, from: The condition}

stick_too_flexible:
  title: The stick model is very flexible
  qualification: doubt
  concerns: [stick_wall]
  when: available(longest_spectrum_period) and stick_period > 0.5 s + building_height / 10 m/s
  say: >-
    The period of the stick model is far longer than is usual for a building of this height, at over 0.5 s and 0.1 s for
    each metre. Check its stiffnesses, since a long period lowers the forces.
  source: {document: mechanics, evidence: derived, basis: The limit is well above the period that any code's formula gives.}
  examples:
    - {given: {longest_spectrum_period: 5 s, stick_period: 1.51 s, building_height: 10 m}, expect: true, from: The condition}
    - {given: {longest_spectrum_period: 5 s, stick_period: 1.5 s, building_height: 10 m}, expect: false, from: The condition}

stick_lacks_walls:
  title: The stick model has no walls
  qualification: doubt
  concerns: [stick_frame]
  when: stick_kind == 'frame' and structural_system in ('walls', 'wall-frame')
  say: The building has walls, but the stick model has only frames. Give wall_rigidity as well.
  source: {document: mechanics, evidence: derived, basis: "Without its walls the model has too long a period, and the wrong shape."}
  examples:
    - {given: {stick_kind: frame, structural_system: walls}, expect: true, from: The condition}
    - {given: {stick_kind: wall, structural_system: walls}, expect: false, from: The condition}
