documents:
  as1170.4-2024:
    short: AS 1170.4:2024
    reference: >-
      Standards Australia. AS 1170.4:2024, Structural design actions, Part 4: Earthquake actions in Australia. Its text
      was not available to the authors of these rules, so the clause numbers are those of the 2007 edition.
