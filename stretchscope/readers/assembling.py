"""From a file to its format's reader, and from the draft to the graph."""

from pathlib import PurePath
from typing import Any

from engine.errors import InputError, quoted
from engine.graph import Graph
from stretchscope.readers import Reading, Weight, weights
from stretchscope.readers.coordinates import locate
from stretchscope.readers.decoding import to_utf8
from stretchscope.readers.draft import Draft
from stretchscope.readers.formats.dot import read_dot
from stretchscope.readers.formats.gml import read_gml
from stretchscope.readers.formats.numbered import read_dimacs, read_matrix_market
from stretchscope.readers.formats.pajek import read_pajek
from stretchscope.readers.formats.xml_formats import read_xml
from stretchscope.readers.guessing import read_json, read_text
from stretchscope.readers.limits import Limits
from stretchscope.readers.shapes import Asked
from stretchscope.readers.sniffing import EXTENSIONS, sniff
from stretchscope.readers.suspicions import note_lookalikes
from stretchscope.readers.tables.edge_lists import neighbour_lists
from stretchscope.readers.tables.printed import unfenced
from stretchscope.readers.tables.rows import Table, TextTable, text_table
from stretchscope.readers.tables.vertex_tables import apply_vertex_table, is_vertex_header
from stretchscope.readers.tables.workbooks import read_workbook, sheets, vertex_sheet
from stretchscope.readers.typed.mermaid import read_mermaid
from stretchscope.readers.unpacking import File, load

_READERS = {
    "XML": read_xml,
    "DOT": read_dot,
    "Mermaid": read_mermaid,
    "GML": read_gml,
    "Pajek": read_pajek,
    "DIMACS": read_dimacs,
    "Matrix Market": read_matrix_market,
}


def assemble(
    file: File, weight: Weight, nodes: File | None, asked: Asked, name: str, limits: Limits
) -> Reading:
    notes: list[str] = []
    content, sheet = load(file, name, limits, notes), None
    if content.workbook:
        draft, sheet = read_workbook(content.data, asked, limits)
    else:
        draft = _from_text(content.data, content.name, asked, limits, notes)
    draft.notes[:0] = notes
    nodes = content.vertex_table if nodes is None else nodes
    try:
        if table := sheet if nodes is None else _vertex_table(nodes, limits, draft.notes):
            apply_vertex_table(draft, table)
    except InputError as error:
        raise InputError(f"In the vertex table: {error}") from None
    limits.check("vertices", len(draft.ids))
    if not draft.ids and draft.shape == "edges":
        raise InputError("The table is empty below its header. List at least one edge.")
    if not draft.ids:
        raise InputError("The graph is empty, or the file is truncated. List at least one edge.")
    note_lookalikes(draft.ids, draft.notes)
    choices = weights.usable(draft)
    used, lengths = weights.choose(draft, weight, choices)
    # The map must not depend on which weight is chosen.
    positions, geographic = locate(draft, next((values for values, _ in choices.values()), None))
    details: dict[str, Any] = {"labels": draft.labels, "notes": dict.fromkeys(draft.notes)}
    graph = Graph.from_arrays(
        draft.ids, draft.ends, lengths, positions=positions, geographic=geographic, **details
    )
    others, columns = tuple(dict.fromkeys(draft.others)), tuple(draft.columns)
    ends = draft.end_columns
    return Reading(graph, draft.format, used, tuple(choices), draft.shape, others, columns, ends)


def _from_text(data: bytes, name: str, asked: Asked, limits: Limits, notes: list[str]) -> Draft:
    utf8 = unfenced(to_utf8(data, notes))
    format, extension = sniff(utf8, bool(asked.shape)), PurePath(name).suffix.lower()
    if format == "JSON":
        return read_json(utf8, asked, limits)
    if format:
        return _READERS[format](utf8, limits)
    if extension in (".sif", ".adjlist") and not asked.shape and b": " not in utf8[:200]:
        table = TextTable(utf8, "\t" if b"\t" in utf8 else " ", limits)
        return neighbour_lists(table, extension == ".sif")
    draft = read_text(utf8, asked, limits)
    if extension in EXTENSIONS:
        said = EXTENSIONS[extension]
        draft.notes.append(f"The name ends in {quoted(extension)}, but the content is not {said}.")
    return draft


def _vertex_table(file: File, limits: Limits, notes: list[str]) -> Table:
    remarks: list[str] = []
    content = load(file, "", limits, remarks)
    if content.workbook:
        tables = sheets(content.data, limits)
        return tables[vertex_sheet(tables) or next(iter(tables))]
    utf8 = to_utf8(content.data, remarks)
    notes += [f"In the vertex table: {remark}" for remark in remarks]
    table = text_table(utf8, limits, is_vertex_header)
    if table.separator == " " and table.head and len(table.head[0].cells) == 1:
        return TextTable(utf8, ",", limits)  # one column, whose labels may hold spaces
    return table
