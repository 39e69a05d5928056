axes:
  borehole: {title: Borehole, from: site.boreholes, labelled_by: borehole_name}
  layer: {title: Layer, from: "site.boreholes[borehole].layers"}

borehole_name:
  title: Borehole name
  type: text
  input: site.boreholes[borehole].name
  headings: [Hole, Hole ID, BH, BH no, BH ID, Boring, Boring ID, Location, Location ID]

reaches_rock:
  title: Log reaches rock
  type: boolean
  input: site.boreholes[borehole].reaches_rock
  help: State true if rock lies directly under the last layer, and false if the log stops in soil.
  example: true

layer_description:
  title: Description
  type: text
  input: site.boreholes[borehole].layers[layer].description
  headings: [Soil, Soil type, Soil description, Stratum, Material]

layer_thickness:
  title: Layer thickness
  symbol: d_S,i
  unit: m
  input: site.boreholes[borehole].layers[layer].thickness
  above: 0 m
  plausible: [0.01 m, 100 m]
  help: Give the thickness, and not the depth. Layers go from the surface down, and leave out the rock.
  example: 6 m

spt_blows:
  title: SPT blows
  symbol: N_b
  input: site.boreholes[borehole].layers[layer].spt
  headings: [N, SPT N, N SPT, N value, SPT N value, SPT value, Blows, Blow count, Blow counts]
  part: 0
  min: 0
  plausible: [0, 300]
  help: The field count, uncorrected. Write a refusal as 50/270 mm.
  example: 12

spt_penetration:
  title: SPT penetration
  symbol: p
  unit: mm
  input: site.boreholes[borehole].layers[layer].spt
  part: 1
  above: 0 mm
  max: 300 mm
  default: 300 mm
  help: The penetration of the test drive, without the seating drive.
  source: {document: looi2015, at: §3.2, evidence: primary}

plasticity_index:
  title: Plasticity index
  symbol: PI
  input: site.boreholes[borehole].layers[layer].plasticity_index
  headings: [PI]
  min: 0
  plausible: [0, 200]
  help: A plain number, such as 35.
  refuse:
    - when: 0 < plasticity_index < 1
      say: write the plasticity index as a plain number, such as 35, with no per cent sign.

undrained_strength:
  title: Undrained shear strength
  symbol: s_u
  unit: kPa
  input: site.boreholes[borehole].layers[layer].undrained_strength
  headings: [su, cu]
  above: 0 kPa
  plausible: [2 kPa, 1000 kPa]

layer_base_depth:
  title: Depth to the base of the layer
  symbol: z_b,i
  unit: m
  formula: sum_up(layer_thickness, layer)
  source: {document: mechanics, evidence: derived, basis: The running sum of the thicknesses.}

soil_depth:
  title: Thickness of soil logged
  symbol: H_S
  unit: m
  formula: sum(layer_thickness, layer)
  source: {document: looi2015, at: Eq. 4, evidence: primary}
