# Declarations of regularity that the case's own numbers put in question.

soft_storey_declared_regular:
  title: A storey is soft, in a building taken as regular
  qualification: departure
  concerns: [elevation_regularity]
  where: {k: storey_stiffness, f: relative_flexibility}
  when: >-
    passes(elevation_regularity) and ((available(k) and k < 0.7 * next(k, storey, k)) or (not available(k) and f > 0 mm
    and next(f, storey, f) < 0.7 * f))
  say: >-
    A storey has under 70 % of the stiffness of the one above, so it may be a soft storey. The building is taken as
    regular in elevation only on the engineer's declaration.
  source:
    document: mechanics
    evidence: derived
    basis: >-
      EN 1998-1 gives no number for an abrupt change of stiffness. Yielding gathers in a storey that is this much
      softer.
  examples:
    - {given: {elevation_regularity: pass, storey_stiffness: [69 MN/m, 100 MN/m]}, expect: [true, false], from: The condition}
    - {given: {elevation_regularity: pass, storey_stiffness: [70 MN/m, 100 MN/m]}, expect: false, from: The condition}
    - {given: {elevation_regularity: pass, relative_flexibility: [10 mm, 6.9 mm]}, expect: [true, false], from: The condition}
    - {given: {elevation_regularity: pass, relative_flexibility: [10 mm, 7 mm]}, expect: false, from: The condition}

heavy_storey_declared_regular:
  title: A storey is heavy, in a building taken as regular
  qualification: doubt
  concerns: [elevation_regularity]
  where: {m: storey_mass}
  when: passes(elevation_regularity) and m > 1.5 * previous(m, storey, m) and not previous(is_mezzanine, storey, false)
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
    is_mezzanine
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
