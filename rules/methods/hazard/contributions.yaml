# The sum written out at the accelerations that the procedure found. It proves them, and shows what causes them.

normal_tail:
  title: Chance that a standard normal variable exceeds a value
  symbol: Q_N
  arguments: {Z: ""}
  formula: 0.5 * erfc(Z / sqrt(2))
  source: {document: lam2016, at: "Eqs A1a, A1b", evidence: primary}
  notes: Eq. A1b lacks the constant 1 / √(2π).
  examples: [{given: {Z: 1.959964}, expect: 0.025, within: 0.001 %, from: Tables of the normal distribution}]

scenario_ordinate:
  title: Standard deviations by which the hazard exceeds a scenario's median
  tabulate: []
  symbol: Z^*
  formula: ln(at(uniform_hazard_acceleration, hazard_period, anchor_period) / anchor_median) / anchor_scatter
  source: {document: lam2016, at: Eq. A1c, evidence: primary}

scenario_exceedance:
  title: Chance that a scenario exceeds the hazard
  symbol: P_exc
  where: {Q: normal_tail, Z: scenario_ordinate, n: scatter_truncation}
  branches:
    - {when: not given(n), label: scatter not cut off, formula: Q(Z)}
    - when: given(n)
      formula: min(max((Q(Z) - Q(n)) / (1 - 2 * Q(n)), 0), 1)
      source: {evidence: derived, basis: "Both tails are removed, and the rest is scaled to a total of one."}
  source: {document: lam2016, at: Eq. A1a, evidence: primary}

scenario_exceedance_rate:
  title: Rate at which a scenario exceeds the hazard
  symbol: λ_exc
  unit: 1/yr
  formula: scenario_rate * scenario_exceedance
  source: {document: lam2016, at: Eq. A2e, evidence: primary}

recovered_return_period:
  title: Return period recovered from the sum
  symbol: RP
  unit: yr
  formula: 1 / sum(sum(scenario_exceedance_rate, ring), magnitude_bin)
  source: {document: lam2016, at: "Eqs A2f, A2g", evidence: primary}

magnitude_contribution:
  title: Share of the hazard from each magnitude bin
  symbol: w_M
  formula: recovered_return_period * sum(scenario_exceedance_rate, ring)
  source: &share {document: lam2016, at: Eq. A2f, evidence: derived, basis: Each scenario counts by its share of the total rate of exceedance.}

distance_contribution:
  title: Share of the hazard from each ring
  symbol: w_R
  formula: recovered_return_period * sum(scenario_exceedance_rate, magnitude_bin)
  source: *share

mean_hazard_magnitude:
  title: Mean magnitude of the earthquakes that cause the hazard
  symbol: M_mean
  formula: sum(magnitude_contribution * bin_magnitude, magnitude_bin)
  source: *share

mean_hazard_distance:
  title: Mean distance of the earthquakes that cause the hazard
  symbol: R_mean
  unit: km
  formula: sum(distance_contribution * ring_distance, ring)
  source: *share

large_event_share:
  title: Share of the hazard from earthquakes above magnitude 6
  symbol: w_6
  unit: "%"
  where: {w: magnitude_contribution, lo: bin_lower_magnitude, hi: bin_upper_magnitude}
  formula: sum(w * (max(hi, 6) - max(lo, 6)) / (hi - lo), magnitude_bin)
  source: *share
  notes: The paper calls these earthquakes generally insignificant. Our recalculation does not confirm that.

extrapolated_share:
  title: Share of the hazard from magnitudes and distances outside the model's range
  tabulate: []
  symbol: w_out
  unit: "%"
  formula: recovered_return_period * sum(sum(scenario_is_extrapolated * scenario_exceedance_rate, ring), magnitude_bin)
  source: *share

figures:
  magnitude_contributions:
    title: Contributions by magnitude at the longest return period
    after: mean_hazard_magnitude
    each: anchor_period
    where: {T_R: hazard_return_period, lo: bin_lower_magnitude, hi: bin_upper_magnitude}
    x: {label: Magnitude, from_zero: false}
    y: {label: Share in each bin, unit: "%"}
    series:
      - {label: the hazard, x: bin_magnitude, y: "at_largest(magnitude_contribution, T_R, hazard_return_period)", along: magnitude_bin}
      - {label: all earthquakes, x: bin_magnitude, y: magnitude_density(bin_magnitude) * (hi - lo), along: magnitude_bin, style: dashed}
  distance_contributions:
    title: Contributions by distance at the longest return period
    after: mean_hazard_distance
    each: anchor_period
    where: {T_R: hazard_return_period, lo: ring_inner_radius, hi: ring_outer_radius}
    x: {label: Distance from the site, unit: km}
    y: {label: Share in each ring, unit: "%"}
    series:
      - {label: the hazard, x: ring_distance, y: "at_largest(distance_contribution, T_R, hazard_return_period)", along: ring}
      - {label: all earthquakes, x: ring_distance, y: distance_density((lo + hi) / 2) * (hi - lo), along: ring, style: dashed}
