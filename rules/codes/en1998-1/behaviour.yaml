ductility_class:
  title: Ductility class
  input: code.ductility_class
  choices: {DCL: [low], DCM: [medium], DCH: [high]}
  example: DCL

ductile_system:
  title: Structural type for the behaviour factor
  input: code.ductile_system
  or_each: code.ductile_system[direction]
  choices:
    - multi-bay-frame
    - one-bay-frame
    - frame-equivalent-dual
    - wall-equivalent-dual
    - coupled-walls
    - uncoupled-walls
    - two-uncoupled-walls
    - torsionally-flexible
    - inverted-pendulum
    - steel-moment-frame
    - steel-eccentric-bracing
    - steel-diagonal-bracing
    - steel-v-bracing
  help: Such as multi-bay-frame or uncoupled-walls. Run `groundrules rules ductile_system` for the list.
  example: multi-bay-frame

wall_aspect_ratio:
  title: Prevailing aspect ratio of the walls
  symbol: α_0
  input: code.wall_aspect_ratio
  or_each: code.wall_aspect_ratio[direction]
  above: 0
  plausible: [0.2, 30]
  help: The sum of the walls' heights over the sum of their lengths.
  example: 3

steel_system:
  title: Steel system
  type: boolean
  formula: ductile_system in ('steel-moment-frame', 'steel-eccentric-bracing', 'steel-diagonal-bracing', 'steel-v-bracing')
  source: {document: mechanics, evidence: derived, basis: Read from the structural type.}
  refuse:
    - when: given(ductile_system) and structural_system in ('masonry', 'timber')
      say: the behaviour factors of masonry and timber are not supported. Give behaviour_factor instead.
    - when: given(ductile_system) and steel_system and structural_system in ('concrete-moment-frame', 'walls')
      say: this is a steel system, but building.system is of concrete.
    - when: >-
        given(ductile_system) and not steel_system and structural_system in
        ('steel-moment-frame', 'eccentrically-braced-steel-frame', 'concentrically-braced-steel-frame')
      say: this is a concrete system, but building.system is of steel.
    - when: ductile_system in ('multi-bay-frame', 'one-bay-frame') and structural_system == 'walls'
      say: this is a frame, but building.system is walls.

# Replaced where the case gives the torsional radii.
torsionally_flexible:
  title: Torsionally flexible
  type: boolean
  formula: ductile_system == 'torsionally-flexible'
  source: {document: en1998-1, at: 5.2.2.1(4), evidence: single, basis: A published designers' guide to EN 1998-1.}
  assumptions: The case gives no torsional radii, so its structural type says whether it is torsionally flexible.

regular_overstrength_ratio:
  title: Overstrength ratio for a regular plan
  symbol: α_reg
  branches:
    - {when: ductile_system == 'frame-equivalent-dual' and count(storey) == 1, formula: "1.1"}
    - when: ductile_system in ('multi-bay-frame', 'one-bay-frame') and count(storey) == 1
      formula: "1.1"
      source: {evidence: single, basis: The ArchForge library.}
    - when: ductile_system == 'multi-bay-frame' and count(storey) > 1
      formula: "1.3"
      source: {evidence: secondary, basis: The ArchForge library and a worked example by pi-Systems.}
    - {when: ductile_system == 'frame-equivalent-dual' and count(storey) > 1, formula: "1.3"}
    - {when: ductile_system == 'one-bay-frame' and count(storey) > 1, formula: "1.2"}
    - {when: "ductile_system in ('wall-equivalent-dual', 'coupled-walls')", formula: "1.2"}
    - {when: ductile_system == 'uncoupled-walls', formula: "1.1"}
    - {when: otherwise, formula: "1.0"}
  source: {document: en1998-1, at: 5.2.2.2(5), evidence: unverified}

overstrength_ratio:
  title: Overstrength ratio αu/α1
  symbol: α_u1
  branches:
    - {when: passes(plan_regularity), label: regular in plan, formula: regular_overstrength_ratio}
    - {when: otherwise, label: not regular in plan, formula: (1 + regular_overstrength_ratio) / 2, source: {evidence: unverified}}
  source: {document: en1998-1, at: 5.2.2.2(6), evidence: unverified}

basic_behaviour_factor:
  title: Basic behaviour factor of a concrete system
  symbol: q_0
  where: {alpha: overstrength_ratio, type: concrete_type, DC: ductility_class}
  branches:
    - {when: type == 'frame or dual' and DC == 'DCM', formula: 3.0 * alpha}
    - {when: type == 'frame or dual' and DC == 'DCH', formula: 4.5 * alpha}
    - {when: type == 'uncoupled walls' and DC == 'DCM', formula: "3.0"}
    - {when: type == 'uncoupled walls' and DC == 'DCH', formula: 4.0 * alpha}
    - {when: type == 'torsionally flexible' and DC == 'DCM', formula: "2.0"}
    - {when: type == 'torsionally flexible' and DC == 'DCH', formula: "3.0"}
    - {when: type == 'inverted pendulum' and DC == 'DCM', formula: "1.5"}
    - {when: type == 'inverted pendulum' and DC == 'DCH', formula: "2.0"}
    - {when: otherwise, outside: Table 5.1 is for DCM and DCH.}
  source: {document: en1998-1, at: Table 5.1, evidence: unverified}

concrete_type:
  title: Type of concrete system
  type: text
  branches:
    - {when: ductile_system == 'inverted-pendulum', formula: "'inverted pendulum'"}
    - {when: ductile_system != 'inverted-pendulum' and torsionally_flexible, formula: "'torsionally flexible'"}
    - when: ductile_system in ('uncoupled-walls', 'two-uncoupled-walls') and not torsionally_flexible
      formula: "'uncoupled walls'"
    - {when: otherwise, formula: "'frame or dual'"}
  source: {document: en1998-1, at: Table 5.1, evidence: unverified}
  notes: Coupled walls share the row of frames and dual systems.

wall_failure_factor:
  title: Factor for the prevailing mode of failure
  symbol: k_w
  branches:
    - when: ductile_system in ('multi-bay-frame', 'one-bay-frame', 'frame-equivalent-dual', 'inverted-pendulum')
      formula: "1.0"
    - {when: otherwise, formula: "min(max((1 + wall_aspect_ratio) / 3, 0.5), 1.0)"}
  source: {document: en1998-1, at: Eq. 5.2, evidence: unverified}

steel_behaviour_factor:
  title: Behaviour factor of a steel system in DCM
  symbol: q_s
  table:
    by: ductile_system
    rows:
      - row: [steel-moment-frame, 4]
        source: {evidence: secondary, basis: The ArchForge library and the Progineer notes.}
      - [[steel-eccentric-bracing, steel-diagonal-bracing], 4]
      - [steel-v-bracing, 2]
  source: {document: en1998-1, at: Table 6.2, evidence: unverified}
  notes: Two weak sources give 2 and 3 for diagonal bracing, in place of 4. Check that row before you rely on it.

class_behaviour_factor:
  title: Behaviour factor of the ductility class
  symbol: q_class
  where: {DC: ductility_class}
  branches:
    - when: DC == 'DCL'
      label: low ductility
      formula: "1.5"
      source: {at: "5.3.3, 6.1.2", evidence: secondary, basis: The Progineer notes and a note on the behaviour factor.}
    - {when: DC != 'DCL' and not steel_system, label: concrete, formula: "max(basic_behaviour_factor * wall_failure_factor, 1.5)"}
    - {when: DC == 'DCM' and steel_system, label: steel, formula: steel_behaviour_factor, source: {at: Table 6.2}}
    - {when: otherwise, outside: Steel in DCH is not supported. Give behaviour_factor.}
  source: {document: en1998-1, at: Eq. 5.1, evidence: unverified}
  examples:
    - {given: {ductility_class: DCL}, expect: 1.5, from: "Looi et al. 2015, §4"}
    - given: &frame {ductility_class: DCM, ductile_system: multi-bay-frame, storey: [L1, L2], plan_regularity: pass}
      expect: 3.9
      from: A worked example by pi-Systems
    - {given: {<<: *frame, plan_regularity: not-applicable}, expect: 3.45, from: Worked separately}
    - {given: {<<: *frame, storey: [L1], ductility_class: DCH}, expect: 4.95, from: Worked separately}
    - {given: {<<: *frame, ductile_system: uncoupled-walls, wall_aspect_ratio: 1.4}, expect: 2.4, from: Worked separately}
    - {given: {<<: *frame, ductile_system: uncoupled-walls}, expect: not-assessed, from: No favourable default}
    - {given: {<<: *frame, ductile_system: torsionally-flexible, wall_aspect_ratio: 0.3}, expect: 1.5, from: The least value}
    - {given: {<<: *frame, ductile_system: steel-v-bracing}, expect: 2, from: Table 6.2}
    - {given: {<<: *frame, ductile_system: steel-v-bracing, ductility_class: DCH}, expect: not-applicable, from: Not held}

reference_behaviour_factor:
  title: Reference behaviour factor
  symbol: q_ref
  input: code.behaviour_factor
  or_each: code.behaviour_factor[direction]
  min: 1
  max: 8
  plausible: [1, 6.75]
  otherwise: class_behaviour_factor
  help: The value for a building that is regular in elevation. It is reduced here for one that is not.
  example: 1.5
  refuse:
    - when: given(reference_behaviour_factor) and reference_behaviour_factor > 2 and given(ductility_class) and ductility_class == 'DCL'
      say: &low ductility class DCL allows 1.5, or up to 2 for steel. Lower the factor, or give DCM or DCH.
    - when: >-
        given(reference_behaviour_factor) and reference_behaviour_factor > 1.5 and given(ductility_class)
        and ductility_class == 'DCL' and structural_system == 'concrete-moment-frame'
      say: *low

behaviour_factor:
  title: Behaviour factor
  symbol: q
  where: {q_ref: reference_behaviour_factor}
  branches:
    - when: q_ref <= 1.5
      label: no reliance on ductility
      formula: q_ref
      source: {at: 5.3.3, evidence: secondary, basis: The Progineer notes and a note on the behaviour factor.}
    - {when: q_ref > 1.5 and passes(elevation_regularity), label: regular in elevation, formula: q_ref}
    - when: 0.8 * q_ref >= 1.5 and not passes(elevation_regularity)
      label: not regular in elevation
      formula: 0.8 * q_ref
    - when: 0.8 * q_ref < 1.5 < q_ref and not passes(elevation_regularity)
      label: not regular in elevation, and reduced no further than the value that needs no ductility
      formula: "1.5"
      source: {at: 5.3.3, evidence: unverified}
  source: {document: en1998-1, at: 4.2.3.1(7), evidence: single, basis: The RCsolver manual.}
  notes: >-
    The reduction for irregularity stops at 1.5, the value that needs no ductility. No source confirmed this. To apply the reduction in full, give the reduced value as behaviour_factor.
  warn:
    - when: q_ref > 1.5
      say: A behaviour factor above 1.5 relies on ductility. The detailing and capacity design behind it are not checked.
  examples:
    - {given: {reference_behaviour_factor: 3.9, elevation_regularity: pass}, expect: 3.9, from: Worked separately}
    - {given: {reference_behaviour_factor: 3.9, elevation_regularity: not-applicable}, expect: 3.12, from: Worked separately}
    - {given: {reference_behaviour_factor: 1.6, elevation_regularity: not-applicable}, expect: 1.5, from: The least value}
    - {given: {reference_behaviour_factor: 3.9}, expect: not-assessed, from: No favourable default}
