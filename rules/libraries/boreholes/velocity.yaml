documents:
  wair2012:
    short: Wair et al. 2012
    reference: >-
      Wair, B.R., DeJong, J.T. and Shantz, T. (2012). Guidelines for Estimation of Shear Wave Velocity Profiles. PEER
      Report 2012/08. Its text was not available to the authors of these rules.

spt_correlation:
  title: Correlation of velocity with SPT N
  input: site.spt_correlation
  choices: [imai-tonouchi, ohta-goto, ohsaki-iwasaki]
  default: imai-tonouchi
  source:
    document: looi2015
    at: §3.2
    evidence: derived
    basis: The paper uses formulas for all soils but names none. The default is our choice, and rests on the most data.

spt_n:
  title: SPT N, scaled to 300 mm
  symbol: N
  branches:
    - {when: spt_blows > 0, formula: spt_blows * (300 mm / spt_penetration)}
    - when: spt_blows == 0
      label: the rods sank
      formula: "1"
      source: {evidence: derived, basis: "A count of zero would give no velocity, so the least whole count is taken."}
  source: {document: looi2015, at: §3.2, evidence: primary}
  examples:
    - {given: {spt_blows: 50, spt_penetration: 270 mm}, expect: 55.6, within: 0.1 %, from: §3.2}
    - {given: {spt_blows: 0}, expect: 1, from: The least count}

correlated_velocity:
  title: Shear-wave velocity from SPT N
  symbol: V_N
  unit: m/s
  where: {N: spt_n}
  branches:
    - when: spt_correlation == 'imai-tonouchi'
      label: Imai and Tonouchi 1982
      formula: 97.0 m/s * N**0.314
      source: {evidence: secondary, basis: The GateSASW and hangtu libraries.}
    - when: spt_correlation == 'ohta-goto'
      label: Ohta and Goto 1978
      formula: 85.35 m/s * N**0.348
      source: {evidence: single, basis: "The hangtu library, which rounds the two constants to 85.3 and 0.35."}
    - {when: spt_correlation == 'ohsaki-iwasaki', label: Ohsaki and Iwasaki 1973, formula: 81.4 m/s * N**0.39}
  source: {document: wair2012, at: Correlations for all soils, evidence: unverified}
  notes: Wair et al. restate these correlations for a corrected count, N60. The forms here take the field count.
  assumptions: SPT N is the field count, with no correction for hammer energy or overburden.
  examples:
    - {given: {spt_n: 10}, expect: 199.88 m/s, within: 0.01 %, from: Worked separately}
    - {given: {spt_n: 10, spt_correlation: ohta-goto}, expect: 190.20 m/s, within: 0.01 %, from: Worked separately}
    - {given: {spt_n: 10, spt_correlation: ohsaki-iwasaki}, expect: 199.81 m/s, within: 0.01 %, from: Worked separately}

layer_velocity:
  title: Shear-wave velocity
  symbol: V_S,i
  unit: m/s
  input: site.boreholes[borehole].layers[layer].velocity
  headings: [Vs]
  above: 0 m/s
  plausible: [40 m/s, 1500 m/s]
  otherwise: correlated_velocity
  help: A measured velocity takes the place of the SPT count.
  source: {document: looi2015, at: §3.2, evidence: primary}
  warn:
    - when: not given(layer_velocity) and spt_blows == 0
      say: An SPT count of zero is taken as 1, since no correlation gives it a velocity. The soil may be softer still.
    - when: not given(layer_velocity) and spt_n > 300
      say: A refusal scales to an N above 300, where a correlation is a long extrapolation. The layer may be rock.

average_velocity:
  title: Weighted average shear-wave velocity
  symbol: V_S
  unit: m/s
  where: {d: layer_thickness, V: layer_velocity}
  formula: sum(d, layer) / sum(d / V, layer)
  source: {document: looi2015, at: Eq. 3, evidence: primary}
  examples:
    - {given: {layer_thickness: [10 m, 20 m], layer_velocity: [100 m/s, 400 m/s]}, expect: 200 m/s, from: Worked separately}

figures:
  velocity_profiles:
    title: Shear-wave velocity in each borehole
    after: average_velocity
    x: {label: Shear-wave velocity, unit: m/s}
    y: {label: Depth, unit: m, reversed: true}
    series:
      - {x: layer_velocity, y: layer_base_depth, along: layer, style: steps}
