format: 1
kind: method
title: Hazard from uniform seismicity
version: 1.0.0
description: >-
  The ring model of Lam et al. 2016: hazard curves and uniform hazard spectra on rock, where earthquakes are equally
  likely everywhere.
requires: [point-source, minimum-spectrum, as1170.4-probability]
notice: >-
  Uniform seismicity gives a least hazard. It takes no account of known faults, of clusters of past earthquakes or of
  distant plate boundaries, any of which may govern. Lam et al. 2016 state no depth, sigma, kappa or source velocity.
  The values that recover their 0.25 g were chosen after seeing it, so a match shows only that the two are consistent.
assumptions:
  - Earthquakes occur at random in time, at a steady rate, and are equally likely anywhere within the greatest distance.
  - Spectra are elastic, for 5 % damping, on rock.
