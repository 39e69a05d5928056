imposed_load_factor:
  title: Combination factor for imposed load
  symbol: ψ
  over: storey
  input: code.imposed_load_factor
  min: 0
  max: 1
  help: The paper does not set it, so take it from the code that governs the design.
  example: 0.3
