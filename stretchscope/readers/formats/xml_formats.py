"""GraphML, GEXF and XGMML, read an element at a time."""

from __future__ import annotations

from dataclasses import dataclass, field
from xml.parsers import expat

from engine.errors import InputError, quoted
from stretchscope.readers.coordinates import is_geographic
from stretchscope.readers.draft import Builder, Draft
from stretchscope.readers.escaping import from_xml_token
from stretchscope.readers.limits import Limits
from stretchscope.readers.numbers import number

_TRUNCATION = ("no element found", "unclosed token", "partial character", "unclosed CDATA section")
_MOST_HELD = 500_000


@dataclass(slots=True)
class Element:
    tag: str  # without its prefix
    attributes: dict[str, str]
    line: int
    children: list[Element] = field(default_factory=list)
    text: list[str] = field(default_factory=list)
    size: int = 0  # descendants

    def find(self, *tags: str) -> list[Element]:
        """At any depth."""
        found = []
        for child in self.children:
            found += [child] if child.tag in tags else child.find(*tags)
        return found


class Dialect:
    """Takes each vertex and edge as it closes, so that no tree of the whole file is kept."""

    directed = False  # the default for edges
    y_down = escaped_ids = False
    geographic: bool | None = None
    drawing = ""  # the tag whose attributes say where a vertex is

    def __init__(self, limits: Limits) -> None:
        self.builder = Builder(limits)
        self.vertex_defaults: dict[str, str] = {}
        self.names: dict[tuple[str, str], str] = {}  # (owner, key) to the attribute's name

    def node(self, element: Element, name: str, **overrides: str) -> None:
        values = self.vertex_defaults | self.values(element)
        for drawn in element.find(self.drawing):
            values |= drawn.attributes
        self.builder.describe(name, values | overrides)

    def values(self, element: Element) -> dict[str, str]:
        raise NotImplementedError

    def other(self, element: Element, parent: Element) -> bool:
        """Whether the element is dealt with."""
        return False

    def define(self, owner: str, key: str, name: str, element: Element) -> None:
        self.names[owner, key] = name
        defaults = {"edge": self.builder.edge_attributes.defaults, "node": self.vertex_defaults}
        for default in element.find("default"):
            if owner in defaults and (value := "".join(default.text).strip()):
                defaults[owner][name] = value
                self.builder.limits.check_copied(len(self.vertex_defaults))


class GraphML(Dialect):
    def other(self, element: Element, parent: Element) -> bool:
        key = element.attributes.get("id" if element.tag == "key" else "key", "")
        if element.tag == "key":
            scope = element.attributes.get("for", "all")
            for owner in ("graph", "node", "edge") if scope == "all" else (scope,):
                self.define(owner, key, element.attributes.get("attr.name", key), element)
        elif element.tag == "hyperedge":
            raise InputError(f"Line {element.line:,}: hyperedges are not read. Use plain edges.")
        elif element.tag == "data" and parent.tag == "graph":
            if self.names.get(("graph", key), key) == "crs":
                self.geographic = is_geographic("".join(element.text))
            self.escaped_ids |= key == "ids" and "".join(element.text) == "escaped"
        else:
            return False
        return True

    def values(self, element: Element) -> dict[str, str]:
        values: dict[str, str] = {}
        for label in element.find(f"{element.tag.title()}Label", "Label"):  # as yEd draws it
            parts = label.text + [part for text in label.find("Label.Text") for part in text.text]
            if text := " ".join((label.attributes.get("Text") or "".join(parts)).split()):
                values.setdefault("label", text)
        if element.tag == "edge" and "weight" in element.attributes:
            values["weight"] = element.attributes["weight"]
        return values | {
            self.names.get((element.tag, key), key): "".join(child.text)
            for child in element.children
            if child.tag == "data" and (key := child.attributes.get("key"))
        }

    def node(self, element: Element, name: str, **overrides: str) -> None:
        for box in element.find("Geometry", "RectD")[:1]:  # yEd gives a corner, not the centre
            sides = {key.lower(): number(value) for key, value in box.attributes.items()}
            for axis, size in (("x", "width"), ("y", "height")):
                overrides[axis] = str(sides.get(axis, 0.0) + sides.get(size, 0.0) / 2)
            self.y_down = True
        super().node(element, name, **overrides)
        for child in element.children:
            key = child.attributes.get("key", "")
            if "xml:space" in child.attributes and self.names.get(("node", key)) == "label":
                self.builder.labels[name] = "".join(child.text)


class GEXF(Dialect):
    drawing = "position"

    def __init__(self, limits: Limits) -> None:
        super().__init__(limits)
        self.builder.edge_attributes.defaults["weight"] = "1"

    def other(self, element: Element, parent: Element) -> bool:
        if element.tag == "attribute":
            key = element.attributes.get("id", "")
            title = element.attributes.get("title", key)
            name = "weight" if title.lower() == "weight" else title
            self.define(parent.attributes.get("class", "node"), key, name, element)
        return element.tag == "attribute"

    def values(self, element: Element) -> dict[str, str]:
        values: dict[str, str] = {}
        for child in element.find("attvalue"):
            key = child.attributes.get("for") or child.attributes.get("id", "")
            name, value = self.names.get((element.tag, key), key), child.attributes.get("value", "")
            if name in values:
                self.builder.notes.append(
                    f"Where {quoted(name)} changes in time, the least is used."
                )
                value = value if number(value) < number(values[name]) else values[name]
            values[name] = value
        own = {key: element.attributes.get(key) for key in ("label", "weight")}
        return values | {key: value for key, value in own.items() if value}


class XGMML(Dialect):
    drawing, y_down = "graphics", True

    def node(self, element: Element, name: str, **overrides: str) -> None:
        super().node(element, name, label=element.attributes.get("label", ""))

    def values(self, element: Element) -> dict[str, str]:
        found = [child.attributes for child in element.children if child.tag == "att"]
        values = {att.get("name", ""): att.get("value", "") for att in found}
        return values | {key: value for key, value in element.attributes.items() if key == "weight"}


class _Walk:
    """Expat's handlers."""

    def __init__(self, limits: Limits) -> None:
        self.limits, self.graphs, self.held = limits, 0, 0
        self.open: list[Element] = []
        self.dialect = Dialect(limits)
        self.parser = parser = expat.ParserCreate("utf-8")
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self.start, self.end
        parser.CharacterDataHandler = self.text
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self.refuse
        parser.AttlistDeclHandler = self.refuse

    def refuse(self, *_: object) -> None:
        raise InputError(
            f"Line {self.parser.CurrentLineNumber:,}: XML entities and DTD declarations are not "
            "expanded. Write their text out, and remove the DOCTYPE."
        )

    def text(self, text: str) -> None:
        if self.open[-1].tag not in ("graph", "nodes", "edges"):
            self.open[-1].text.append(text)

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        line = self.parser.CurrentLineNumber
        element = Element(tag.rpartition(":")[2], attributes, line)
        if not self.open:
            kind = {"graphml": GraphML, "gexf": GEXF, "graph": XGMML}.get(element.tag)
            if kind is None:
                raise InputError(
                    f"The file is XML or HTML that starts with {quoted(tag)}, not a graph. "
                    "Give the GraphML or GEXF file itself."
                )
            self.dialect = kind(self.limits)
        if element.tag == "graph" and len(self.open) < 2:
            self.graphs += 1
            if self.graphs > 1:
                raise InputError(f"Line {line:,}: a second graph starts. Keep one to a file.")
            default = attributes.get("edgedefault") or attributes.get("defaultedgetype")
            self.dialect.directed = default == "directed" or attributes.get("directed") == "1"
        elif element.tag == "node" and self.open[-1].tag in ("graph", "nodes"):
            self.dialect.builder.declare(attributes.get("id"), line)
            if any(outer.tag == "node" for outer in self.open):
                self.dialect.builder.notes.append("Groups are flattened; each stays as a vertex.")
        self.open.append(element)
        self.limits.check("nesting", len(self.open))

    def end(self, _: str) -> None:
        element, dialect = self.open.pop(), self.dialect
        if not self.open:
            return
        parent, get = self.open[-1], element.attributes.get
        self.held -= element.size
        if element.tag == "node" and parent.tag in ("graph", "nodes"):
            dialect.node(element, element.attributes["id"])
        elif element.tag == "edge" and parent.tag in ("graph", "edges"):
            values = dialect.values(element)
            dialect.builder.edge(get("source"), get("target"), values, element.line)
            own = get("directed") or get("type")
            dialect.builder.directed |= own in ("true", "directed") if own else dialect.directed
        elif not dialect.other(element, parent) and parent.tag not in ("graph", "nodes", "edges"):
            parent.children.append(element)
            parent.size += element.size + 1
            self.held += element.size + 1
            if self.held > _MOST_HELD:
                raise InputError(
                    f"Line {element.line:,}: the file is past the limit of {_MOST_HELD:,} elements "
                    "that are neither vertices nor edges. Export it without them."
                )


def read_xml(utf8: bytes, limits: Limits) -> Draft:
    walk, data = _Walk(limits), utf8.decode().lstrip().encode()
    try:
        walk.parser.Parse(data, True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        problem = "truncated" if cause in _TRUNCATION else "not valid XML"
        raise InputError(
            f"Line {error.lineno:,}: the file is {problem} ({cause}). Mend it, or export it again."
        ) from None
    found, format = walk.dialect, type(walk.dialect).__name__
    draft = found.builder.draft(format, y_down=found.y_down, geographic=found.geographic)
    if found.escaped_ids:
        draft.ids = [*map(from_xml_token, draft.ids)]
    return draft
