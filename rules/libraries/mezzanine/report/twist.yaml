words:
  mezzanine_is_eccentric: {"yes": A mezzanine makes the building twist., "no": The mezzanines hardly move the centre of the load.}
