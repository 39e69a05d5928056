# What the stick supplies to the methods that start from deflections or from storey stiffnesses.

entered_deflection:
  title: Floor deflection from the case
  symbol: δ_given,i
  unit: mm
  input: building.directions[direction].deflections[storey]
  headings: [Displacement, Floor displacement, Lateral displacement, Disp, U]

has_stick:
  title: The case gives a stick model
  type: boolean
  formula: stick_kind != 'storey springs' or any(given(entered_storey_stiffness), storey)
  source: {document: mechanics, evidence: derived, basis: Any of the stiffnesses makes one.}

no_modelled_force: {title: Base shear of the deflections given, unit: kN, supplied: case}
no_modelled_length: {title: Deflection without a stick model, unit: mm, supplied: case}

# A code whose static forces grow faster than the height defines this.
distribution_exponent: {title: Exponent of the height in the static forces, supplied: case}

stick_load_weighting:
  title: Weighting of the lateral force on the stick
  symbol: w_i
  unit: t
  where: {m: storey_mass, z: floor_elevation, H: building_height}
  branches:
    - {when: available(distribution_exponent), label: as the code distributes its forces, formula: m * (z / H)**distribution_exponent}
    - {when: otherwise, label: in proportion to mass and height, formula: m * (z / H)}
  source: {document: mechanics, evidence: derived, basis: The usual static distribution stands for the first mode.}

modelled_base_shear:
  title: Base shear applied to the stick model
  symbol: V_stick
  unit: kN
  branches:
    - {when: "has_stick and not any(given(entered_deflection), storey)", formula: 0.1 * total_mass * gravity}
    - {when: otherwise, formula: no_modelled_force}
  source: {document: mechanics, evidence: derived, basis: "Any load serves, since the model is linear. A tenth of the weight is taken."}
  examples:
    - {given: {has_stick: true, storey_mass: [100 t]}, expect: 98.0665 kN, from: Worked from the formula}
    - given: {has_stick: true, storey_mass: [100 t], entered_deflection: [5 mm]}
      expect: not-assessed
      from: Deflections from another model keep their own load

stick_force:
  title: Lateral force on the stick
  symbol: F_stick,i
  unit: kN
  where: {w: stick_load_weighting}
  formula: applied_base_shear * w / sum(w, storey)
  source: {document: mechanics, evidence: derived, basis: The forces add up to the base shear.}

stick_statics:
  title: Static analysis of the stick
  procedure: stick.deflections
  method: >-
    The wall's flexibility comes from virtual work. The frame adds one spring for each storey, and the two deflect
    together at every floor.
  inputs:
    height: &height {value: storey_height, unit: m, over: storey}
    wall: &wall {value: stick_wall, unit: N*m^2, over: storey}
    frame: &frame {value: stick_frame, unit: N/m, over: storey}
    force: {value: stick_force, unit: N, over: storey}
  outputs:
    stick_deflection:
      name: deflection
      title: Deflection of the stick
      symbol: δ_stick,i
      unit: mm
      over: storey
      examples:
        - given: {storey_height: [3 m, 3 m], wall_rigidity: [1 GN*m^2, 1 GN*m^2], stick_force: [0 kN, 100 kN]}
          expect: [2.25 mm, 7.2 mm]
          from: Worked from P x² (3L − x) / 6EI
  source: &statics {document: mechanics, evidence: derived, basis: Linear elastic analysis.}

modelled_deflection:
  title: Floor deflection from the stick model
  symbol: δ_model,i
  unit: mm
  branches:
    - {when: "has_stick and not any(given(entered_deflection), storey)", formula: stick_deflection}
    - {when: otherwise, formula: no_modelled_length}
  source: {document: mechanics, evidence: derived, basis: The stick model gives deflections only where the case gives none.}

probing_force:
  title: Lateral force for finding the storey stiffnesses
  symbol: F_k,i
  unit: kN
  formula: 0.1 * storey_weight * floor_elevation / building_height
  source: {document: mechanics, evidence: derived, basis: "Forces in proportion to mass and height, of any size."}

probing_statics:
  title: Static analysis for the storey stiffnesses
  procedure: stick.deflections
  method: The stick's flexibility matrix times the forces.
  inputs: {height: *height, wall: *wall, frame: *frame, force: {value: probing_force, unit: N, over: storey}}
  outputs:
    probing_deflection: {name: deflection, title: Deflection under those forces, symbol: "δ_k,i", unit: mm, over: storey}
  source: *statics

storey_stiffness:
  title: Storey stiffness
  symbol: k_i
  unit: MN/m
  branches:
    - when: "any(given(entered_storey_stiffness), storey) or stick_kind in ('storey springs', 'ten-level')"
      label: from the case
      formula: entered_storey_stiffness
    - when: otherwise
      label: from the stick model
      formula: sum_down(probing_force, storey) / difference(probing_deflection, storey)
  source: {document: mechanics, evidence: derived, basis: Storey shear over storey drift.}
  examples:
    - given: {storey_height: [3 m, 3 m], storey_mass: [10 t, 10 t], frame_stiffness: [20 MN/m, 10 MN/m]}
      expect: [20 MN/m, 10 MN/m]
      from: The springs of a frame are its storey stiffnesses
