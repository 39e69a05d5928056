# The case lists every storey from the foundation up. Those up to the seismic base leave the axis `storey` for this one.
axes:
  basement_storey: {title: Basement storey, cut_from: storey, up_to: seismic_base, uncut: foundation, last_first: true}

assessments:
  all:
    when: base_is_above_foundation
    optional: [basement_weight]
    not_checked:
      - >-
        The storeys below the seismic base: their walls under earth pressure, and the floor that passes the base shear
        to those walls.

seismic_base:
  title: Seismic base
  type: text
  input: building.basement.seismic_base
  help: >-
    The name of the floor at the top of a rigid basement, or "foundation". Heights and the seismic weight count from
    there.
  example: foundation
  refuse:
    - when: given(seismic_base) and not given(ground_floor)
      say: give the ground_floor too, since the seismic base may not be above the ground.
    - when: seismic_base != 'foundation' and not (given(basement_is_rigid) and basement_is_rigid)
      say: >-
        only a rigid basement can raise the seismic base. State "rigid: true" if that is so, or else write
        "seismic_base: foundation".

ground_floor:
  title: Floor at ground level
  type: text
  input: building.basement.ground_floor
  help: Its name in building.storeys. On a slope, take the lowest side.
  refuse:
    - when: given(ground_floor) and not given(seismic_base)
      say: 'state the seismic_base too: this floor or a lower one if the basement is rigid, or else "foundation".'
    - when: >-
        not any(label(storey) == ground_floor, storey)
        and not (base_is_above_foundation and any(label(basement_storey) == ground_floor, basement_storey))
      say: building.storeys has no floor of this name. List the storeys below ground there too, from the foundation up.
    - when: >-
        base_is_above_foundation
        and any(label(basement_storey) == ground_floor and index(basement_storey) < count(basement_storey), basement_storey)
      say: the seismic base is above this floor. Storeys above the ground, a podium too, count in the height and the weight.

basement_is_rigid:
  title: The basement is declared rigid
  type: boolean
  input: building.basement.rigid
  help: True if walls all round, held by the ground, make it far stiffer than the storeys above.
  refuse:
    - when: given(basement_is_rigid) and not given(seismic_base)
      say: state the ground_floor and the seismic_base too.

base_is_above_foundation:
  title: The seismic base is above the foundation
  type: boolean
  formula: given(seismic_base) and seismic_base != 'foundation'
  source: &base
    document: en1998-1
    at: 4.3.3.2.2(3)
    evidence: single
    basis: >-
      A forum thread at designtoeurocodes.com has the height measured from the foundation or the top of a rigid
      basement. The MIDAS manual has that of AS 1170.4 measured from the structural base.
