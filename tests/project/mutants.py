"""Valid projects that between them use every part of the format, and the slips that can be made in them."""

import copy
import re

import yaml

FILES = {
    "office.yaml": "front: 30 mm\ns70: {step: 5 mm}\n",
    "forces.csv": "Node,Case,Kind,Fz\nA1,G,node,-300\n,Q,node,-100\nB1,G,spring,-200\nEnd of table\nMax,G,node,-1\n",
    "g.csv": "Node,Fz [kN]\nA1,300\n",
    "q.csv": "Node,Fz [kN]\nA1,100\n",
}
SHEETS = {"Dead": [["Node", "Fz [kN]"], ["A1", 300]], "Live": [["Node", "Fz [kN]"], ["A1", 100]]}

_BY_ACTION = """
combinations: en-1990
actions: {G: permanent, Q: offices}
defaults: {method: s70, bearing: {a: 150 mm, b: 300 mm, t: 15 mm}}
"""
_TEXTS = {
    "details": """
format: 1
project:
  name: {en: Hall, es-MX: Nave}
  number: P-12
  remarks: Second issue
  keep_bearings: "no"
  revisions: [{revision: A, date: 2026-03-02, description: {en: First}, author: AB}]
  rules_confirmed: [{source: en-1990, by: AB, date: 2026-03-02}]
languages: [en, es]
decimal_mark: point
display_units: us
paper: letter
max_types: 3
criteria: [office.yaml, {side: 35 mm, s70: {thicknesses: [10 mm, 15 mm], formats: [{name: K, a: 100 mm, b: 200 mm}]}}]
defaults: {method: s70, loads: {u: 2 mm}}
types: {Pad: {supports: A1, loads: {H_ext: 2 kN}}}
supports:
  - id: A1
    was: A0
    title: {en: Beam}
    remarks: Grid A
    quantity: 2
    bearing: {a: auto, b: 300 mm, t: 15 mm}
    seat: {length: 300 mm, width: 400 mm, concrete: C30/37}
    criteria: {max_aspect: 3}
    loads: [{name: Full, F_Ed: 400 kN, alpha: 3 mrad}, {name: Gust, F_Ed: -5 kN, lifts: "yes"}]
""",
    "types": """
combinations: {code: en-1990, gamma_G: 1.4}
actions: {Dead load: permanent, Q: {kind: offices, psi_0: 0.7, group: floors, title: Use}, T: temperature}
defaults: {member: {span: 8 m}, seat: {front: 40 mm, side: 40 mm}}
types:
  Roof beam:
    supports: [A*]
    method: s70
    bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
    seat: {length: 300 mm, width: 400 mm}
    fixing: {holds: member, other_end: held, height: 0, H_Rd: 20 kN, description: Dowel}
    reactions: {T: {cooling: 10 K}}
supports:
  - {id: A1, reactions: {Dead load: 300 kN, Q: {F: 100 kN, alpha: 2 mrad}}, from_defaults: [movements]}
  - id: B1
    type: Roof beam
    fixing: none
    member: {EI: 420000 kN*m^2}
    actions: {W: wind}
    combinations: {code: cte}
    reactions: {Dead load: {F: 200 kN}, W: {H: 3 kN}}
""",
    "table": _BY_ACTION
    + """
supports:
  file: forces.csv
  columns: {id: Node, action: Case, F: Fz}
  only: {Kind: [node]}
  units: {F: kN}
  negate: [F]
  fill_down: yes
  until: End of table
""",
    "files": _BY_ACTION + "supports: {file: {G: g.csv, Q: [q.csv]}, columns: {id: Node, F: Fz}}",
    "sheets": _BY_ACTION + "supports: {file: [forces.xlsx], sheet: {G: Dead, Q: Live}, columns: {id: Node, F: Fz}}",
    # Valid values that nothing takes, since others lie on top of them or the support has finished load cases.
    "covered": """
actions: {G: permanent}
defaults:
  type: Pad
  title: Any
  quantity: 3
  method: type-z
  bearing: {shape: rectangle, a: 100 mm}
  seat: {length: 200 mm, kind: corbel}
  member: {span: 6 m}
  fixing: {tie_down: "no"}
  loads: {name: Any, F_Ed: 100 kN}
  reactions: {G: {F: 50 kN}}
types:
  Pad: {remarks: Any, method: s70, bearing: {a: 150 mm, b: 300 mm, t: 15 mm}, loads: [{F_Ed: 200 kN}]}
  Plain: {method: s70, bearing: {a: 150 mm, b: 300 mm, t: 15 mm}, loads: {F_Ed: 200 kN}}
supports:
  - id: A1
    type: Plain
    title: Beam
    quantity: 1
    seat: {length: 300 mm, width: 400 mm, front: 40 mm, side: 40 mm, kind: column}
    fixing: none
    member: {span: 8 m}
    actions: {Q: offices}
    combinations: {code: cte}
    loads: {name: Full, F_Ed: 400 kN}
  - {id: B1, type: Pad, title: Rib, remarks: Own, quantity: 2, fixing: none, reactions: {G: 90 kN}, combinations: cte,
     member: {span: 7 m}, seat: {length: 300 mm, width: 400 mm, front: 40 mm, side: 40 mm, kind: column}}
""",
}
# A date stays text, as it does for an editor that holds the schema.
PROJECTS = {name: yaml.safe_load(re.sub(r"\d{4}-\d\d-\d\d", r'"\g<0>"', text)) for name, text in _TEXTS.items()}


def walk(value, path=()):
    """Each value in a project, with the keys and positions that lead to it."""
    yield path, value
    if isinstance(value, dict | list):
        for key, child in value.items() if isinstance(value, dict) else enumerate(value):
            yield from walk(child, (*path, key))


def replaced(project, path, value):
    if not path:
        return value
    changed = copy.copy(project)
    changed[path[0]] = replaced(project[path[0]], path[1:], value)
    return changed


def spoilt(value):
    """Another number if it starts with one, which is the harder test: a value may be checked and then dropped."""
    if isinstance(value, dict):
        return {key: spoilt(child) for key, child in value.items()}
    if isinstance(value, list):
        return [spoilt(child) for child in value]
    if number := re.fullmatch(r"(-?[0-9.]+)( .*)?", str(value)):
        return f"{float(number[1]) + 1:g}{number[2] or ''}"
    return f"{value}x"


def slips(value):
    """What may be typed in the place of a value."""
    yield from ([value], [value, value], [value, spoilt(value)], [], {}, None, {"other": value}, "other", 7)
    if isinstance(value, list) and value:
        yield from (value[0], [*value, value[0]], [*value, spoilt(value[0])], [*value, None], [*value, [value[0]]])
    if isinstance(value, dict):
        yield from (list(value.values()), [{key: child} for key, child in value.items()], value | {"other": "1 mm"})
        for key, child in value.items():
            for twin in sorted({key.upper(), key.lower(), key.replace(" ", "  "), key.replace("-", "_")} - {key}):
                yield from (value | {twin: child}, value | {twin: spoilt(child)})


def mutants(project):
    """Each with the path of its slip."""
    for path, value in walk(project):
        for slip in slips(value):
            yield path, replaced(project, path, slip)
