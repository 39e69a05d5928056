# Inputs that are possible one by one, but that together look like a slip.

covers_part_of_plan:
  title: The floor covers only part of the plan
  type: boolean
  formula: >-
    is_mezzanine or label(storey) in ('Mezzanine', 'mezzanine', 'MEZZANINE', 'Mezz', 'mezz', 'MEZZ') or
    (available(has_small_area) and has_small_area)
  source:
    document: mechanics
    evidence: derived
    basis: A mezzanine is rightly light. A case may give its outline, its name or its area.
  examples:
    - {given: {storey: [Mezzanine]}, expect: true, from: The condition}
    - {given: {storey: [L1]}, expect: false, from: The condition}

# The library floor-loads fills this.
has_small_area: {title: The floor's area is under half that of the plan, type: boolean, supplied: case}

heights_look_like_levels:
  title: The storey heights look like levels
  qualification: doubt
  concerns: [storey_height]
  where: {h: storey_height}
  when: >-
    (count(storey) > 2 and (all(index(storey) == 1 or difference(h, storey) >= 2 m, storey) or all(index(storey) == 1 or
    difference(h, storey) <= -2 m, storey))) or (count(storey) == 2 and not any(covers_part_of_plan, storey) and last(h,
    storey) - first(h, storey) >= 2.4 m and 1.55 <= last(h, storey) / first(h, storey) <= 2.3)
  say: >-
    The storey heights change by a whole storey at each floor, as levels above the base would. Give each storey its own
    height, from floor to floor.
  source:
    document: mechanics
    evidence: derived
    basis: Levels typed as heights make the building taller, which lengthens its period and lowers its drift ratios.
  examples:
    - {given: {storey_height: [3 m, 5 m, 7 m]}, expect: true, from: The condition}
    - {given: {storey_height: [3 m, 4.99 m, 7 m]}, expect: false, from: The condition}
    - {given: {storey_height: [7 m, 5 m, 3 m]}, expect: true, from: The condition}
    - {given: {storey_height: [7 m, 5.01 m, 3 m]}, expect: false, from: The condition}
    - {given: {storey_height: [3 m, 5.4 m]}, expect: true, from: The condition}
    - {given: {storey_height: [3 m, 5.39 m]}, expect: false, from: The condition}
    - {given: {storey_height: [5 m, 7.75 m]}, expect: true, from: The condition}
    - {given: {storey_height: [5 m, 7.7 m]}, expect: false, from: The condition}
    - {given: {storey_height: [3 m, 6.9 m]}, expect: true, from: The condition}
    - {given: {storey_height: [3 m, 6.95 m]}, expect: false, from: The condition}
    - {given: {storey_height: [6 m, 3 m]}, expect: false, from: The condition}
    - {given: {storey_height: [7.5 m]}, expect: false, from: The condition}

storeys_look_upside_down:
  title: The storeys seem to be listed from the top
  qualification: doubt
  concerns: [storey_mass]
  where: {m: storey_mass, h: storey_height}
  when: >-
    count(storey) > 1 and not last(label(storey), storey) in ('Roof', 'roof', 'ROOF', 'RF') and
    not first(covers_part_of_plan, storey) and last(m, storey) >= last(previous(m, storey, m), storey)
    and (first(m, storey) < 0.6 * first(next(m, storey, m), storey) or (first(m, storey) < 0.9 * first(next(m, storey,
    m), storey) and last(h, storey) > first(h, storey)))
  say: >-
    The first storey listed is light, as a roof is, and the last is not. Storeys must be listed from the lowest up. If
    the first is a mezzanine, give its outline as "mezzanine".
  source:
    document: mechanics
    evidence: derived
    basis: >-
      A roof is usually the lightest floor, and the lowest storey the tallest. Upside down, the moment at the base is
      wrong.
  examples:
    - {given: {storey_height: [4 m, 4 m, 4.5 m], storey_mass: [359 t, 400 t, 400 t]}, expect: true, from: The condition}
    - {given: {storey_height: [4 m, 4 m, 4.5 m], storey_mass: [360 t, 400 t, 400 t]}, expect: false, from: The condition}
    - {given: {storey_height: [4 m, 4 m], storey_mass: [239 t, 400 t]}, expect: true, from: The condition}
    - {given: {storey_height: [4 m, 4 m], storey_mass: [240 t, 400 t]}, expect: false, from: The condition}
    - {given: {storey_height: [4 m, 4 m, 4 m], storey_mass: [200 t, 400 t, 300 t]}, expect: false, from: The condition}

usual_floor_pressures:
  title: Weight for each unit of plan area, beyond which a building is unusual
  columns:
    least_floor_pressure: {title: Least usual weight of a suspended floor, symbol: p_min, unit: kPa}
    least_roof_pressure: {title: Least usual weight of a building of one storey, symbol: "p_min,1", unit: kPa}
    greatest_floor_pressure: {title: Greatest usual weight of a floor, symbol: p_max, unit: kPa}
  table:
    by: structural_system
    rows:
      - [concrete-moment-frame, 2, 1, 50]
      - [[walls, wall-frame], 2, 0.5, 50]
      - [masonry, 1.5, 0.5, 50]
      - [[steel-moment-frame, eccentrically-braced-steel-frame, concentrically-braced-steel-frame], 0.9, 0.15, 30]
      - [timber, 0.5, 0.15, 15]
      - [other, 0.5, 0.15, 50]
  source:
    document: mechanics
    evidence: derived
    basis: >-
      Tonnes typed as kilonewtons give a tenth of the weight, and the reverse gives ten times it. Each limit lies
      between the usual weight of such a floor and that slip.

storey_pressure:
  title: Weight of each storey over its plan area
  symbol: p_i
  unit: kPa
  formula: storey_weight / floor_plan_area
  source: {document: mechanics, evidence: derived, basis: Weight over area.}
  examples: [{given: {storey_weight: [4320 kN], plan_x: 24 m, plan_y: 18 m}, expect: 10 kPa, from: Worked from the formula}]

heaviest_storey_pressure:
  title: Greatest weight of a storey over its plan area
  symbol: p_top
  unit: kPa
  formula: largest(storey_pressure, storey)
  source: {document: mechanics, evidence: derived, basis: "A tower or a plant room covers part of the plan, so only the heaviest floor is judged."}

has_suspended_floor:
  title: A floor under the roof covers the whole plan
  type: boolean
  formula: any(index(storey) < count(storey) and not covers_part_of_plan, storey)
  source: {document: mechanics, evidence: derived, basis: A roof may be far lighter than a floor.}
  examples:
    - {given: {storey: [L1, Roof]}, expect: true, from: The condition}
    - {given: {storey: [Mezzanine, Roof]}, expect: false, from: The condition}

storeys_too_light:
  title: The storeys are very light for their plan
  qualification: doubt
  concerns: [storey_mass]
  where: {p: heaviest_storey_pressure}
  when: p < least_roof_pressure or (has_suspended_floor and p < least_floor_pressure)
  say: >-
    The heaviest storey weighs only {p} over the plan, which is very little for this kind of structure. Check that
    tonnes were not typed as kilonewtons.
  source: {document: mechanics, evidence: derived, basis: Too little weight lowers every earthquake force.}
  examples:
    - given: {structural_system: concrete-moment-frame, storey_pressure: [1.98 kPa, 1.98 kPa], storey_mass: [1 t, 1 t]}
      expect: true
      from: The condition
    - given: {structural_system: concrete-moment-frame, storey_pressure: [2 kPa, 2 kPa], storey_mass: [1 t, 1 t]}
      expect: false
      from: The condition
    - given: {structural_system: concrete-moment-frame, storey_pressure: [0.99 kPa], storey_mass: [1 t]}
      expect: true
      from: The condition
    - given: {structural_system: concrete-moment-frame, storey_pressure: [1 kPa], storey_mass: [1 t]}
      expect: false
      from: The condition
    - given: {structural_system: walls, storey_pressure: [1.98 kPa, 1.98 kPa], storey_mass: [1 t, 1 t]}
      expect: true
      from: The condition
    - given: {structural_system: walls, storey_pressure: [2 kPa, 2 kPa], storey_mass: [1 t, 1 t]}
      expect: false
      from: The condition
    - {given: {structural_system: walls, storey_pressure: [0.495 kPa], storey_mass: [1 t]}, expect: true, from: The condition}
    - {given: {structural_system: walls, storey_pressure: [0.5 kPa], storey_mass: [1 t]}, expect: false, from: The condition}
    - given: {structural_system: masonry, storey_pressure: [1.485 kPa, 1.485 kPa], storey_mass: [1 t, 1 t]}
      expect: true
      from: The condition
    - given: {structural_system: masonry, storey_pressure: [1.5 kPa, 1.5 kPa], storey_mass: [1 t, 1 t]}
      expect: false
      from: The condition
    - {given: {structural_system: masonry, storey_pressure: [0.495 kPa], storey_mass: [1 t]}, expect: true, from: The condition}
    - {given: {structural_system: masonry, storey_pressure: [0.5 kPa], storey_mass: [1 t]}, expect: false, from: The condition}
    - given: {structural_system: steel-moment-frame, storey_pressure: [0.891 kPa, 0.891 kPa], storey_mass: [1 t, 1 t]}
      expect: true
      from: The condition
    - given: {structural_system: steel-moment-frame, storey_pressure: [0.9 kPa, 0.9 kPa], storey_mass: [1 t, 1 t]}
      expect: false
      from: The condition
    - given: {structural_system: steel-moment-frame, storey_pressure: [0.1485 kPa], storey_mass: [1 t]}
      expect: true
      from: The condition
    - given: {structural_system: steel-moment-frame, storey_pressure: [0.15 kPa], storey_mass: [1 t]}
      expect: false
      from: The condition
    - given: {structural_system: timber, storey_pressure: [0.495 kPa, 0.495 kPa], storey_mass: [1 t, 1 t]}
      expect: true
      from: The condition
    - given: {structural_system: timber, storey_pressure: [0.5 kPa, 0.5 kPa], storey_mass: [1 t, 1 t]}
      expect: false
      from: The condition
    - {given: {structural_system: timber, storey_pressure: [0.1485 kPa], storey_mass: [1 t]}, expect: true, from: The condition}
    - {given: {structural_system: timber, storey_pressure: [0.15 kPa], storey_mass: [1 t]}, expect: false, from: The condition}
    - given: {structural_system: other, storey_pressure: [0.495 kPa, 0.495 kPa], storey_mass: [1 t, 1 t]}
      expect: true
      from: The condition
    - given: {structural_system: other, storey_pressure: [0.5 kPa, 0.5 kPa], storey_mass: [1 t, 1 t]}
      expect: false
      from: The condition
    - {given: {structural_system: other, storey_pressure: [0.1485 kPa], storey_mass: [1 t]}, expect: true, from: The condition}
    - {given: {structural_system: other, storey_pressure: [0.15 kPa], storey_mass: [1 t]}, expect: false, from: The condition}

storeys_too_heavy:
  title: A storey is very heavy for its plan
  qualification: doubt
  concerns: [storey_mass]
  where: {p: heaviest_storey_pressure}
  when: p > greatest_floor_pressure
  say: >-
    The heaviest storey weighs {p} over the plan, which is very much for this kind of structure. Check that kilonewtons
    were not typed as tonnes, and check the plan.
  source:
    document: mechanics
    evidence: derived
    basis: Too much weight lengthens the period of a model, and too small a plan lowers the torque.
  examples:
    - {given: {structural_system: concrete-moment-frame, storey_pressure: [50.5 kPa]}, expect: true, from: The condition}
    - {given: {structural_system: concrete-moment-frame, storey_pressure: [50 kPa]}, expect: false, from: The condition}
    - {given: {structural_system: walls, storey_pressure: [50.5 kPa]}, expect: true, from: The condition}
    - {given: {structural_system: walls, storey_pressure: [50 kPa]}, expect: false, from: The condition}
    - {given: {structural_system: masonry, storey_pressure: [50.5 kPa]}, expect: true, from: The condition}
    - {given: {structural_system: masonry, storey_pressure: [50 kPa]}, expect: false, from: The condition}
    - {given: {structural_system: steel-moment-frame, storey_pressure: [30.3 kPa]}, expect: true, from: The condition}
    - {given: {structural_system: steel-moment-frame, storey_pressure: [30 kPa]}, expect: false, from: The condition}
    - {given: {structural_system: timber, storey_pressure: [15.15 kPa]}, expect: true, from: The condition}
    - {given: {structural_system: timber, storey_pressure: [15 kPa]}, expect: false, from: The condition}
    - {given: {structural_system: other, storey_pressure: [50.5 kPa]}, expect: true, from: The condition}
    - {given: {structural_system: other, storey_pressure: [50 kPa]}, expect: false, from: The condition}

one_storey_too_light:
  title: One storey is far lighter than its neighbours
  qualification: doubt
  concerns: [storey_mass]
  where: {m: storey_mass}
  when: >-
    1 < index(storey) < count(storey) and not covers_part_of_plan and m < 0.2 * min(previous(m, storey, m), next(m, storey, m))
  say: >-
    A storey has under a fifth of the mass of both the one below and the one above. Check its unit and its digits. If it
    is a mezzanine, give its outline as "mezzanine".
  source: {document: mechanics, evidence: derived, basis: "A lost digit, or tonnes typed as kilonewtons, leaves a tenth of the mass."}
  examples:
    - {given: {storey_mass: [400 t, 79 t, 400 t]}, expect: [false, true, false], from: The condition}
    - {given: {storey_mass: [400 t, 80 t, 400 t]}, expect: false, from: The condition}
    - {given: {storey_mass: [400 t, 400 t, 40 t]}, expect: false, from: The condition}

deflections_look_like_drifts:
  title: The deflections look like storey drifts
  qualification: doubt
  concerns: [deflection]
  when: any(given(deflection), storey) and difference(deflection, storey) < 0 mm
  say: A floor deflects less than the one below it. Check that these are deflections and not storey drifts.
  source:
    document: mechanics
    evidence: derived
    basis: Under lateral forces that all act one way, each floor moves further than the one below.
  examples:
    - {given: {deflection: [5 mm, 9 mm, 8.9 mm]}, expect: [false, false, true], from: The condition}
    - {given: {deflection: [5 mm, 9 mm, 9 mm]}, expect: false, from: The condition}

floor_does_not_deflect:
  title: A floor does not deflect
  qualification: doubt
  concerns: [deflection]
  when: given(deflection) and deflection <= 0 mm
  say: >-
    A floor does not deflect, so its mass takes no part. Check that the list starts at the lowest floor, and not at the
    base.
  source:
    document: mechanics
    evidence: derived
    basis: A list that starts at the base leaves out the roof, and moves every drift up by a storey.
  examples:
    - {given: {deflection: [0 mm, 9 mm]}, expect: [true, false], from: The condition}
    - {given: {deflection: [0.01 mm, 9 mm]}, expect: false, from: The condition}
