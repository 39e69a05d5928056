bedrock_spectrum_below_code:
  title: The bedrock spectrum is below the code's
  qualification: departure
  concerns: [bedrock_acceleration]
  where: {T: surface_period}
  when: >-
    bedrock_hazard == 'the bedrock spectrum' and available(code_bedrock_end) and any(0.1 s <= T <= code_bedrock_end and
    bedrock_acceleration < 0.9 * code_bedrock_acceleration(min(T, code_bedrock_end)), surface_point)
  say: >-
    The bedrock spectrum given is over 10 % below the code's own spectrum on rock at some periods. The one given is
    used.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the code's own value.}

code_spectrum_below_site_response:
  title: The code's spectrum is well below the site's own
  qualification: doubt
  concerns: [storey_height]
  where: {T: surface_period}
  when: >-
    assessing('site-response') and all(all(passes(site_response_holds), layer), borehole) and any(0.1 s <= T <=
    longest_spectrum_period and surface_envelope > 1.5 * elastic_acceleration(min(T, longest_spectrum_period)),
    surface_point)
  say: >-
    The site response of this case is over 1.5 times the code's spectrum at some periods, but the building is checked
    against the code's. To use the site's own, name the code site-specific.
  source: {document: mechanics, evidence: derived, basis: An input is on the unsafe side of the case's own site data.}
