# What `groundrules forces` writes. A table or a column with `when` is left out unless the assessments work out one of
# those results. So is a column with no values, and an axis of `rows` that no column ranges over.

members:
  title: Member forces
  when: [design_bracing_shear, bracing_shear]
  rows: [member, storey]
  only_where: member_is_present
  columns:
    - {id: member_x, heading: X}
    - {id: member_y, heading: Y}
    - {id: member_angle, heading: Angle}
    - {id: design_bracing_shear, heading: Design shear}
    - {id: governing_shear_case, heading: Case for shear, when: design_bracing_shear}
    - {id: design_bracing_moment, heading: Design moment}
    - {id: governing_moment_case, heading: Case for moment, when: design_bracing_moment}
    - {id: spatial_second_order_factor, heading: P-delta factor}
  notes:
    - >-
      The design forces act in either sense. They hold accidental torsion, both directions and any P-delta factor. A
      moment is at the foot of its storey.
    - >-
      In a case, the direction named first acts in full and the other with the code's share. X+e is the forces along X,
      moved towards +Y. Y+e is those along Y, moved towards +X.

directions:
  title: Member forces under each direction
  when: [bracing_shear, modal_bracing_shear]
  rows: [direction, member, storey]
  only_where: member_is_present
  columns:
    - {id: bracing_shear, heading: Static shear}
    - {id: bracing_moment, heading: Static moment}
    - {id: dynamic_bracing_shear, heading: Modal shear}
    - {id: dynamic_bracing_moment, heading: Modal moment}
  notes: [These hold accidental torsion in the worse sense. They do not hold the other direction or P-delta.]

cases:
  title: Member forces in each static load case
  when: [case_bracing_shear]
  rows: [direction, offset, member, storey]
  only_where: member_is_present
  columns:
    - {id: case_bracing_shear, heading: Shear}
    - {id: case_bracing_moment, heading: Moment}
    - {id: member_arm, heading: Lever arm}
  notes: ["A shear is positive along the angle of its member. Its lever arm is about the corner of the plan, (0, 0)."]

storeys:
  title: Storey forces
  when: [storey_force, modal_storey_shear]
  rows: [direction, storey]
  columns:
    - {id: floor_elevation, heading: Elevation}
    - {id: storey_weight, heading: Weight}
    - {id: storey_force, heading: Force}
    - {id: storey_shear, heading: Shear}
    - {id: overturning_moment, heading: Overturning moment}
    - {id: accidental_eccentricity, heading: Accidental eccentricity}
    - {id: storey_torque, heading: Accidental torque}
    - {id: revised_storey_force, heading: Revised force, when: revised_storey_force}
    - {id: revised_storey_shear, heading: Revised shear, when: revised_storey_force}
    - {id: revised_overturning_moment, heading: Revised overturning moment, when: revised_storey_force}
    - {id: modal_storey_force, heading: Modal force, when: modal_storey_force}
    - {id: modal_storey_shear, heading: Modal shear, when: modal_storey_shear}
    - {id: modal_overturning_moment, heading: Modal overturning moment, when: modal_overturning_moment}
  notes: [Force and shear are those of the static method. An overturning moment is at the foot of its storey.]

loads:
  title: Loads for an analysis model
  when: [storey_force]
  rows: [direction, offset, storey]
  columns:
    - {id: load_pattern, heading: Load pattern}
    - {id: floor_force_x, heading: FX}
    - {id: floor_force_y, heading: FY}
    - {id: floor_torque, heading: MZ}
    - {id: signed_eccentricity, heading: Offset}
    - {id: mass_centre_x, heading: Centre of mass X}
    - {id: mass_centre_y, heading: Centre of mass Y}
  notes:
    - >-
      These are the static forces. Apply FX, FY and MZ at the centre of mass of each floor, with no further
      eccentricity. Or leave MZ out, and move the force by the offset: along Y for FX, and along X for FY.
    - MZ is positive from X towards Y. The storeys run from the top down.
