"""What the trade calls each column and each material, beyond the fields' own names and labels."""

from collections.abc import Iterable
from functools import cache

from portata.files.table.cells import key
from portata.locale import LANGUAGES, Text
from portata.quantities.style import Style
from portata.toolkit.fields import Choice, Field
from portata.toolkit.groups import Rows, field_named, fields_of
from portata.toolkit.tool import Tool

_DIAMETER = "ø, d, de, diam, diametro, diameter, size, misura, dimensione, dimensioni, ø tubo"
_MATERIAL = "materiale, material, mat"

_HEADERS = {
    "id": "tratto, tronco, ramo, sigla, codice, section, segment, branch, nome tratto, id tratto,"
    " n tratto, section id, section name",
    "from": "da, dal, da nodo, nodo da, nodo iniziale, nodo inizio, nodo monte, nodo a monte,"
    " nodo di partenza, inizio, partenza, monte, origine, start, start node, upstream",
    "to": "a, al, a nodo, nodo a, nodo finale, nodo fine, nodo valle, nodo a valle,"
    " nodo di arrivo, fine, arrivo, valle, destinazione, end, end node, downstream",
    "flow": "g, portata, flow rate, portata acqua, portata aria, air flow, water flow",
    "power": "potenza termica, carico, carico termico, fabbisogno, load, heat load, heat output",
    "series": f"{_MATERIAL}, serie, tipo tubo, tipo di tubo, materiale tubo, pipe material",
    "surface": f"{_MATERIAL}, superficie",
    "size": f"{_DIAMETER}, dn, øe, ø est, ø esterno, diametro esterno, diametro nominale,"
    " diametro tubo, pipe size, nominal size, outer diameter, outside diameter, od",
    "diameter": f"{_DIAMETER}, dn, duct size, diametro canale",
    "inner_diameter": "di, øi, ø int, ø interno, d int, diam int, inside diameter,"
    " internal diameter",
    "width": "b, w, larghezza",
    "height": "h",
    "length": "l, lung, lungh, len, sviluppo, lunghezza tubo, lunghezza tratto, pipe length",
    "extra_length": "le, leq, lunghezza equivalente, equivalent length",
    "xi": "ξ, σξ, σxi, csi, zeta, somma xi, somma ξ, somma csi, somma zeta, sum xi, sum ξ,"
    " sum of xi, sum of ξ, ξ tot, xi tot, ξ totale, xi totale, total ξ, total xi",
    "kv": "kvs, kv valvola, kvs valvola, valve kv",
    "kv001": "kv 0.01 valvola",
    "fittings": "raccordi, accessori",
    "roughness": "ε, scabrezza",
    "closed": "chiusa",
}

_OPTIONS = {
    "copper": "cu, rame ricotto, rame crudo",
    "multilayer": "multistr, pex-al-pex, mlcp",
    "steel-threaded": "acciaio, steel, ferro, fe, acciaio nero, acciaio zincato, ferro nero,"
    " ferro zincato, acciaio filettato, black steel, galvanised steel, galvanized steel",
    "steel-welded": "acciaio saldato",
    "steel-press": "acciaio al carbonio a pressare, acciaio pressfitting",
    "stainless-press": "inox, acciaio inox, acciaio inossidabile, stainless, stainless steel",
    "pex": "pe-xa, pe-xb, pe-xc, polietilene reticolato",
    "ppr": "polipropilene, polypropylene",
    "very-smooth": "pvc, alluminio, aluminium, aluminum, molto liscio",
    "smooth": "lamiera, lamiera zincata, zincato, acciaio, acciaio zincato, inox, acciaio inox,"
    " liscio, steel, galvanised, galvanized, galvanised steel, galvanized steel, stainless",
    "rough": "rivestito, cemento lisciato, rugoso, lined, smoothed concrete",
    "very-rough": "flessibile, cemento grezzo, molto rugoso, flexible, raw concrete",
    "round": "tondo, rotondo, circular",
    "true": "x, 1, vero, chiuso, chiusa, shut, closed",
    "false": "0, falso, aperto, aperta, open",
}


def sections_of(tool: Tool) -> Rows:
    field = field_named(tool.cards, "sections")
    if not isinstance(field, Rows):
        raise TypeError(f"{tool.id} has no table of sections")
    return field


def spellings(name: str, label: Text, synonyms: str = "") -> Iterable[str]:
    labels = [Style.usual(lang).say(label) for lang in LANGUAGES]
    return filter(None, map(key, [name, *labels, *synonyms.split(",")]))


@cache
def fields_by_header(table: Rows) -> dict[str, Field]:
    return {
        spelling: field
        for field in fields_of(table.items)
        for spelling in spellings(field.name, field.label, _HEADERS.get(field.name, ""))
    }


@cache
def options_by_name(field: Choice) -> dict[str, str]:
    return {
        spelling: option.id
        for option in field.options
        for spelling in spellings(option.id, option.label, _OPTIONS.get(option.id, ""))
    }
