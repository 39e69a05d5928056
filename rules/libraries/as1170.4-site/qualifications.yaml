short_return_period:
  title: The return period is shorter than the importance level's
  qualification: departure
  concerns: [return_period]
  when: given(importance_level) and return_period < return_period_for_importance
  say: >-
    The return period given, {return_period}, is shorter than the importance level asks for, which is
    {return_period_for_importance}. So these are not its design actions, and its design category may be higher.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {importance_level: 3, return_period: 800 yr}, expect: true, from: The condition}
    - {given: {importance_level: 3, return_period: 1000 yr}, expect: false, from: The condition}

return_period_below_ordinary:
  title: The return period is shorter than an ordinary building's
  qualification: departure
  concerns: [return_period]
  when: not given(importance_level) and return_period < 500 yr
  say: >-
    The return period given, {return_period}, is shorter than the 500 years for which an ordinary building is designed,
    and the case states no importance level.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {return_period: 250 yr}, expect: true, from: The condition}
    - {given: {return_period: 500 yr}, expect: false, from: The condition}

low_hazard_factor:
  title: The hazard factor is below the location's
  qualification: departure
  concerns: [hazard_factor]
  when: given(location) and hazard_factor < listed_hazard_factor
  say: >-
    The hazard factor given is below the one listed for the location, which is {listed_hazard_factor}. The one given is
    used.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}
  examples:
    - {given: {location: Newcastle, hazard_factor: 0.10}, expect: true, from: The condition}
    - {given: {location: Newcastle, hazard_factor: 0.11}, expect: false, from: The condition}

site_class_firmer_than_ground:
  title: The site class is firmer than the ground
  qualification: departure
  concerns: [site_class]
  where: {best: firmest_possible_class}
  when: >-
    given(site_class) and available(best) and ((best == 'Ee' and site_class != 'Ee') or (best == 'De' and site_class in
    ('Ae', 'Be', 'Ce')) or (best == 'Ce' and site_class in ('Ae', 'Be')))
  say: >-
    The boreholes or the site period show softer ground than the site class given, which would raise the demand. They
    allow no firmer class than {best}. The class given is used. Confirm it with the geotechnical engineer.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the case's own site data.}
  examples:
    - {given: {site_class: De, firmest_possible_class: Ee}, expect: true, from: The condition}
    - {given: {site_class: Ce, firmest_possible_class: De}, expect: true, from: The condition}
    - {given: {site_class: Be, firmest_possible_class: Ce}, expect: true, from: The condition}
    - {given: {site_class: Ce, firmest_possible_class: Ce}, expect: false, from: The condition}
