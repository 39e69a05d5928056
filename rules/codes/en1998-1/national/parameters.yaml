# The rules that carry what EN 1998-1 leaves to a national annex, for `groundrules annex --parameters`.
# The standard's own list of such clauses was not seen, and it has more, for matters that these rules do not cover.
reference_return_period: {at: 2.1(1), about: The return period of the reference action. Only comparisons use it.}
ground_type: {at: "3.1.2, Table 3.1", about: The scheme of ground types.}
reference_acceleration: {at: 3.2.1, about: The hazard map. An annex may replace this input with a table of places.}
seismicity: {at: "3.2.1(4), (5)", about: The thresholds of low and very low seismicity.}
seismicity_test: {at: "3.2.1(4), (5)", about: "Whether the threshold on rock, that at the surface, or both govern."}
spectrum_type: {at: 3.2.2.2, about: Which of the two types of spectrum applies.}
soil_factor: {at: "3.2.2.2, Tables 3.2, 3.3", about: &spectrum The spectrum of each ground type.}
corner_period_b: {at: "3.2.2.2, Tables 3.2, 3.3", about: *spectrum}
corner_period_c: {at: "3.2.2.2, Tables 3.2, 3.3", about: *spectrum}
corner_period_d: {at: "3.2.2.2, Tables 3.2, 3.3", about: *spectrum}
rock_soil_factor: {at: "3.2.2.2, Tables 3.2, 3.3", about: &rock The spectrum of ground type A. Only the method minimum-hazard uses it.}
rock_plateau_start: {at: "3.2.2.2, Tables 3.2, 3.3", about: *rock}
rock_plateau_end: {at: "3.2.2.2, Tables 3.2, 3.3", about: *rock}
rock_second_corner: {at: "3.2.2.2, Tables 3.2, 3.3", about: *rock}
lower_bound_factor: {at: 3.2.2.5(4), about: The floor of the design spectrum.}
occupancy_factor: {at: "4.2.4, Table 4.2", about: The share of the imposed load in the seismic mass.}
class_importance_factor: {at: 4.2.5, about: The importance factor of each class.}
damage_reduction_factor: {at: 4.4.3.2(2), about: The reduction from the design earthquake to that of damage limitation.}
class_behaviour_factor: {at: "5.3.3, 6.1.2", about: The behaviour factor of a structure of low ductility.}
