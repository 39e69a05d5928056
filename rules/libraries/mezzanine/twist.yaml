mezzanine_eccentricity:
  title: Eccentricity that the mezzanines give to each storey's shear, over the width across the load
  symbol: e_m
  unit: "%"
  where: {m: storey_mass, z: floor_elevation}
  formula: abs(sum_down(m * z * floor_offset, storey)) / (sum_down(m * z, storey) * width_across_load)
  source: {document: mechanics, evidence: derived, basis: The forces are taken in proportion to mass and height.}
  examples:
    - given: {storey_mass: [100 t, 200 t], storey_height: [3 m, 3 m], floor_offset: [-10 m, 0 m], width_across_load: 40 m}
      expect: [5 %, 0 %]
      from: Worked from 3000 / (1500 × 40)

mezzanine_is_eccentric:
  title: A mezzanine puts the load far from the middle of the plan
  type: boolean
  formula: any(any(mezzanine_eccentricity > 5 %, storey), direction)
  source:
    document: en1998-1
    at: 4.3.2
    evidence: derived
    basis: Our own limit. Beyond the accidental eccentricity of EN 1998-1, the mass is no longer nearly symmetric.
  examples:
    - {given: {mezzanine_eccentricity: [5 %]}, expect: false, from: On the limit}
    - {given: {mezzanine_eccentricity: [5.01 %]}, expect: true, from: Past the limit}
