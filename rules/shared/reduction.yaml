greatest_force_reduction:
  title: Greatest reduction of the elastic forces that the system can have
  symbol: q_max
  table:
    by: structural_system
    rows:
      - [[concrete-moment-frame, wall-frame], 6.75]
      - [walls, 6]
      - [[steel-moment-frame, eccentrically-braced-steel-frame], 8]
      - [concentrically-braced-steel-frame, 4.5]
      - [timber, 5]
      - [masonry, 3]
  source:
    document: en1998-1
    at: Tables 5.1, 6.2, 8.1, 9.1
    evidence: unverified
    basis: >-
      Each is the greater of the highest behaviour factor of EN 1998-1 and the highest μ / Sp of AS 1170.4, for the most
      ductile class of the system. It serves only to query a factor that is given.
  examples:
    - {given: {structural_system: concrete-moment-frame}, expect: 6.75, from: Worked from 4.5 × 1.5}
    - {given: {structural_system: walls}, expect: 6, from: Worked from 4 × 1.5}
    - {given: {structural_system: steel-moment-frame}, expect: 8, from: Worked from 5 × 1.6}
    - {given: {structural_system: concentrically-braced-steel-frame}, expect: 4.5, from: "Worked from 3 / 0.67, rounded up"}
    - {given: {structural_system: timber}, expect: 5, from: Worked by hand}
    - {given: {structural_system: masonry}, expect: 3, from: Worked by hand}
