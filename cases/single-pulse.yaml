# The single ground pulse of Lam et al. 2007, section 2.1, under a one-storey building. Along X its period is 2 s and
# the pulse passes before the columns react; along Y it is 0.5 s, as long as the pulse, and they amplify it.
format: 1
project:
  title: One storey under a single pulse
  description: >-
    The period is 2 s along X and 0.5 s along Y. Lam et al. 2007 draw the pulse without defining it: one cycle of a
    sine is our interpretation, and its size is arbitrary.
assess: [records, time-history]
site:
  record_periods: [0.25 s, 0.45 s, 0.5 s, 1 s, 2 s]
  records:
    - {name: Pulse, pulse: {duration: 0.5 s, acceleration: 1 m/s^2}}
building:
  storeys:
    - {name: Roof, height: 4 m, mass: 100 t}
  directions:
    X: {frame_stiffness: 987 kN/m}
    Y: {frame_stiffness: 15791 kN/m}
