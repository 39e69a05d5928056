assessments:
  spatial:
    when: spatial_model_is_too_soft
    optional: [p_delta]

spatial_model_is_too_soft:
  title: No factor covers the second-order effects
  type: boolean
  formula: available(p_delta) and not passes(p_delta)
  source: {document: mechanics, evidence: derived, basis: "The members then have no design forces, and the check says why."}

flexible_floors:
  title: The floors are not rigid
  qualification: invalid
  concerns: [floor_flexibilities, spatial_statics, spatial_modes]
  when: given(rigid_diaphragms) and not rigid_diaphragms
  say: The case declares that the floors are not rigid diaphragms. A flexible floor is outside the spatial model.
  source: {document: mechanics, evidence: derived, basis: A flexible floor shares its load by tributary area and not by stiffness.}
  examples:
    - {given: {rigid_diaphragms: false}, expect: true, from: As declared}
    - {given: {rigid_diaphragms: true}, expect: false, from: As declared}

core_stiffness_is_assumed:
  title: A core has no stiffness factor
  type: boolean
  formula: "false"
  source: &read {document: mechanics, evidence: derived, basis: Read from the case.}

assumed_wall_stiffness:
  title: The cracked stiffness of a wall is assumed
  qualification: doubt
  concerns: [cracked_stiffness_factor]
  when: >-
    core_stiffness_is_assumed
    or any(any(given(bracing_length) and bracing_is_present and not given(bracing_given_stiffness_factor), storey), bracing)
  say: >-
    A wall or a core has no stiffness_factor, so {cracked_stiffness_factor} of its gross stiffness is taken. A lightly
    loaded wall can have less, and then drifts more.
  source: *read
  examples:
    - {given: {bracing_length: [[6 m]]}, expect: true, from: No factor}
    - {given: {bracing_length: [[6 m]], bracing_given_stiffness_factor: [[0.4]]}, expect: false, from: A factor is given}

static_forces_on_flexible_layout:
  title: Static forces are used on a layout that is flexible in torsion
  qualification: doubt
  concerns: [design_bracing_shear, elastic_storey_drift]
  when: not assessing('modal') and not passes(torsional_stiffness_criterion)
  say: >-
    The torsional radius is less than the radius of gyration, so the building twists more easily than it sways. Static
    forces can then understate the response, above all on the stiff side. Add modal to "assess".
  source: {document: en1998-1, at: Eq. 4.1b, evidence: derived, basis: A static analysis has no rotary inertia.}

member_stops_short:
  title: A member stops short in a building that is declared regular in elevation
  qualification: departure
  concerns: [elevation_regularity]
  when: >-
    is_regular_in_elevation and not member_is_present and previous(member_is_present, storey, false)
    and all(floor_dimension == dimension_below, plan_axis)
  say: >-
    The building is taken as regular in elevation, but a member stops below the roof where the plan does not step back.
    Declare regular_in_elevation false, or list the set-back.
  source: {document: en1998-1, at: 4.2.3.3(2), evidence: single, basis: A published designers' guide to EN 1998-1.}
  examples:
    - given: &short {is_regular_in_elevation: true, plan_x: 30 m, plan_y: 18 m, member_is_present: [[true], [false]]}
      expect: [false, true]
      from: 4.2.3.3(2)
    - {given: {<<: *short, floor_dimension: [[30 m, 18 m], [24 m, 18 m]]}, expect: [false, false], from: A set-back}

wall_passes_edge:
  title: The end of a wall lies outside the plan
  qualification: doubt
  concerns: [bracing_flexural_rigidity]
  where: {l: bracing_length, t: bracing_thickness}
  when: >-
    abs(2 * bracing_x - plan_x) + first(l, storey) * abs(cos(bracing_angle)) > plan_x + 2 * first(t, storey)
    or abs(2 * bracing_y - plan_y) + first(l, storey) * abs(sin(bracing_angle)) > plan_y + 2 * first(t, storey)
  say: The end of a wall lies outside the plan. Check that "at" is its middle, and check "along".
  source: *read
  examples:
    - given:
        plan_x: 30 m
        plan_y: 18 m
        bracing_x: [2.8 m, 2.79 m, 0 m, 0 m]
        bracing_y: [0 m, 0 m, 15.2 m, 15.21 m]
        bracing_angle: [0 deg, 0 deg, 90 deg, 90 deg]
        bracing_length: [[6 m, 6 m, 6 m, 6 m]]
        bracing_thickness: [[200 mm, 200 mm, 200 mm, 200 mm]]
      expect: [false, true, false, true]
      from: On each side of the limit

spatial_model_too_stiff:
  title: The spatial model is very stiff
  qualification: doubt
  concerns: [storey_drift]
  when: building_height > 12 m and first(spatial_period, spatial_mode) < building_height / 150 m/s
  say: >-
    The spatial model is far stiffer than buildings of its height, with a period under 1 s for each 150 m. Check the
    units of its members, and that they allow for cracking.
  source: &usual {document: mechanics, evidence: derived, basis: "Our own limit, as for a stick model. A low building with long walls can be this stiff."}
  examples:
    - {given: {building_height: 15 m, spatial_period: [0.1 s]}, expect: false, from: On the limit}
    - {given: {building_height: 12.1 m, spatial_period: [0.08 s]}, expect: true, from: Past the limit}
    - {given: {building_height: 12 m, spatial_period: [0.05 s]}, expect: false, from: A low building}

shear_along_load:
  title: Part of a member's shear that lies along the load
  unit: kN
  branches:
    - {when: label(direction) == 'X', formula: bracing_shear * abs(cos(member_angle))}
    - {when: label(direction) == 'Y', formula: bracing_shear * abs(sin(member_angle))}
  source: &resolved {document: mechanics, evidence: derived, basis: The shear is resolved along the load.}
  examples:
    - {given: {direction: [X, Y], bracing_shear: 100 kN, member_angle: [30 deg]}, expect: [86.6 kN, 50 kN], within: 0.01 %, from: Worked separately}

frame_shear_along_load:
  title: Part of a frame's shear that lies along the load
  unit: kN
  branches:
    - {when: member_storey_stiffness > 0 MN/m, formula: shear_along_load}
    - {when: otherwise, label: it is not a frame, formula: 0 kN}
  source: *resolved

frame_share_of_shear:
  title: Share of the storey shears that the frames carry
  unit: "%"
  formula: sum(sum(frame_shear_along_load, member), storey) / sum(sum(shear_along_load, member), storey)
  source: {document: mechanics, evidence: derived, basis: "Every storey counts, because a wall takes most of the shear at the base even beside strong frames."}
  examples:
    - given: {shear_along_load: [[[30 kN, 90 kN]]], member_storey_stiffness: [[80 MN/m, 0 MN/m]]}
      expect: 25 %
      from: Worked from 30 / 120

frame_system_carried_by_walls:
  title: The system is a frame, but walls carry most of the load
  qualification: doubt
  concerns: [member_flexural_rigidity]
  when: structural_system in ('concrete-moment-frame', 'steel-moment-frame') and frame_share_of_shear < 50 %
  say: >-
    The system is given as a moment frame, but frames carry only {frame_share_of_shear} of the storey shears in this
    direction. The system sets the period by formula and the ductility, so the forces may be too low. Give the system as
    walls or wall-frame.
  source: {document: mechanics, evidence: derived, basis: The limit of one half is our own.}
  examples:
    - {given: {structural_system: steel-moment-frame, frame_share_of_shear: 49 %}, expect: true, from: Under the limit}
    - {given: {structural_system: concrete-moment-frame, frame_share_of_shear: 50 %}, expect: false, from: On the limit}
    - {given: {structural_system: walls, frame_share_of_shear: 0 %}, expect: false, from: A system of walls}
