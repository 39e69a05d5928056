spt_corrected_to:
  title: Hammer energy to which the count is corrected
  symbol: ER
  unit: "%"
  input: site.boreholes[borehole].layers[layer].corrected_to
  min: 30 %
  max: 100 %
  help: Write 60 % if the count is N60. A file's column headed N60 needs nothing more.
  example: 60 %

correlation_hammer_energy:
  title: Hammer energy of the counts behind the correlations
  symbol: ER_0
  unit: "%"
  formula: 67 %
  source:
    document: wair2012
    at: Correlations for all soils
    evidence: derived
    basis: >-
      Wair et al. restate Imai and Tonouchi's 97.0 N^0.314 as 93.7 N60^0.31, and Ohta and Goto's 85.35 N^0.348 as
      82.1 N60^0.35, according to the hangtu library. Both pairs imply an energy of 67 %.

spt_energy_factor:
  title: Factor from the corrected count to the field count
  symbol: C_ER
  branches:
    - {when: given(spt_corrected_to), label: a corrected count, formula: spt_corrected_to / correlation_hammer_energy}
    - {when: otherwise, label: a field count, formula: "1"}
  source:
    document: mechanics
    evidence: derived
    basis: The count is inversely proportional to the energy of each blow, as in the definition of N60.
  examples:
    - {given: {spt_corrected_to: 60 %}, expect: 0.8955, within: 0.01 %, from: 60 / 67}

spt_n:
  replaces: boreholes
  title: SPT N, scaled to 300 mm
  symbol: N
  branches:
    - {when: spt_blows > 0, formula: spt_energy_factor * spt_blows * (300 mm / spt_penetration)}
    - {when: spt_blows == 0, label: the rods sank, formula: "1"}
  source:
    document: looi2015
    at: §3.2
    evidence: derived
    basis: The paper's scaling of a refusal, applied to the field count. A count of zero is taken as the least whole count.
  examples:
    - {given: {spt_blows: 50, spt_penetration: 270 mm, spt_corrected_to: 60 %}, expect: 49.75, within: 0.01 %, from: 55.56 × 60 / 67}
    - {given: {spt_blows: 1, spt_corrected_to: 67 %}, expect: 1, from: No change}
    - {given: {spt_blows: 0}, expect: 1, from: The least count}
