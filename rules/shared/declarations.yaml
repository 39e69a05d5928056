# Declarations of regularity that the case's own numbers put in question.

stiffness_over_next:
  title: Stiffness of each storey over that of the one above
  symbol: r_kn,i
  where: {k: storey_stiffness, f: relative_flexibility}
  branches:
    - {when: available(k), formula: "k / next(k, storey, k)"}
    - when: not available(k) and f > 0 mm and (index(storey) == 1 or index(storey) < count(storey) - 1)
      label: from the deflections
      formula: next(f, storey, f) / f
    - {when: otherwise, label: the drift of the top storey is too small to tell, formula: "1"}
  source: {document: mechanics, evidence: derived, basis: Rounding the deflections can change a small drift by half.}
  examples:
    - {given: {storey_stiffness: [60 MN/m, 100 MN/m]}, expect: [0.6, 1], from: Worked from the formula}
    - {given: {relative_flexibility: [10 mm, 8 mm, 4 mm, 1 mm]}, expect: [0.8, 0.5, 1, 1], from: Worked from the formula}
    - {given: {relative_flexibility: [10 mm, 4 mm]}, expect: [0.4, 1], from: Worked from the formula}

soft_storey_declared_regular:
  title: A storey is soft, in a building taken as regular
  qualification: departure
  concerns: [elevation_regularity]
  when: passes(elevation_regularity) and stiffness_over_next < 0.6
  say: >-
    A storey has under 60 % of the stiffness of the one above, so it may be a soft storey. The building is taken as regular
    in elevation only on the engineer's declaration.
  source:
    document: mechanics
    evidence: derived
    basis: >-
      EN 1998-1 gives no number for an abrupt change of stiffness. Yielding gathers in a storey that is this much
      softer.
  examples:
    - {given: {elevation_regularity: pass, stiffness_over_next: [0.59]}, expect: true, from: The condition}
    - {given: {elevation_regularity: pass, stiffness_over_next: [0.6]}, expect: false, from: The condition}

storey_may_be_soft:
  title: A storey may be soft, in a building taken as regular
  qualification: doubt
  concerns: [elevation_regularity]
  when: passes(elevation_regularity) and 0.6 <= stiffness_over_next < 0.7
  say: >-
    A storey has under 70 % of the stiffness of the one above, so it may be a soft storey. The building is taken as
    regular in elevation only on the engineer's declaration.
  source:
    document: mechanics
    evidence: derived
    basis: >-
      EN 1998-1 gives no number for an abrupt change of stiffness. Yielding may gather in a storey that is this much
      softer.
  examples:
    - {given: {elevation_regularity: pass, stiffness_over_next: [0.59]}, expect: false, from: The condition}
    - {given: {elevation_regularity: pass, stiffness_over_next: [0.6]}, expect: true, from: The condition}
    - {given: {elevation_regularity: pass, stiffness_over_next: [0.69]}, expect: true, from: The condition}
    - {given: {elevation_regularity: pass, stiffness_over_next: [0.7]}, expect: false, from: The condition}

heavy_storey_declared_regular:
  title: A storey is heavy, in a building taken as regular
  qualification: doubt
  concerns: [elevation_regularity]
  where: {m: storey_mass}
  when: passes(elevation_regularity) and m > 1.5 * previous(m, storey, m) and not previous(covers_part_of_plan, storey, false)
  say: >-
    A storey has over 150 % of the mass of the one below. The building is taken as regular in elevation only on the
    engineer's declaration.
  source:
    document: mechanics
    evidence: derived
    basis: EN 1998-1 asks that the mass stay constant or fall gradually, and gives no number.
  examples:
    - {given: {elevation_regularity: pass, storey_mass: [100 t, 151 t]}, expect: [false, true], from: The condition}
    - {given: {elevation_regularity: pass, storey_mass: [100 t, 150 t]}, expect: false, from: The condition}

podium_declared_regular:
  title: The mass falls abruptly, in a building taken as regular
  qualification: doubt
  concerns: [elevation_regularity]
  where: {m: storey_mass}
  when: >-
    passes(elevation_regularity) and m < 0.5 * previous(m, storey, m) and index(storey) < count(storey) and not
    covers_part_of_plan
  say: >-
    A storey under the roof has less than half the mass of the one below, as a tower on a podium would. The building is
    taken as regular in elevation only on the engineer's declaration.
  source:
    document: mechanics
    evidence: derived
    basis: EN 1998-1 asks that the mass stay constant or fall gradually, and gives no number.
  examples:
    - {given: {elevation_regularity: pass, storey_mass: [100 t, 49 t, 49 t]}, expect: [false, true, false], from: The condition}
    - {given: {elevation_regularity: pass, storey_mass: [100 t, 50 t, 20 t]}, expect: false, from: The condition}
