"""Where the vertices are, and whether that is on a map."""

import re
from collections.abc import Iterable

import numpy as np

from engine.arrays import Floats, Ints
from engine.errors import InputError
from stretchscope.readers import headers
from stretchscope.readers.draft import Draft
from stretchscope.readers.numbers import numbers

LONGITUDE, LATITUDE = ("lon", "longitude", "lng", "long"), ("lat", "latitude")
_AXES = (LONGITUDE, LATITUDE, True), (["x"], ["y"], False)
_GEOGRAPHIC = re.compile(r"(?i)^\W*(init\W+)?epsg\W+(4326|4269|4258)\b|longlat|crs84|^wgs ?84$")
_EARTH_RADIUS_KM = 6371.0
_UNITS_IN_KM = (1.0, 0.001, 1.609344)


def is_geographic(crs: str) -> bool:
    return bool(_GEOGRAPHIC.search(crs))


def axes(names: Iterable[str]) -> list[tuple[str, str, bool]]:
    """Pairs of names that hold coordinates, the best first, and whether they say so in degrees."""
    names = list(names)
    pairs = ((headers.find(names, x), headers.find(names, y), named) for x, y, named in _AXES)
    return [(x, y, named) for x, y, named in pairs if x and y]


def locate(draft: Draft, lengths: Floats | None) -> tuple[Floats | None, bool]:
    """The positions, and whether they are geographic. Adds to the draft's notes."""
    n, notes = len(draft.ids), draft.notes
    for x, y, named in axes(draft.vertex_attributes):
        cells = [draft.vertex_attributes[axis].dense(n) for axis in (x, y)]
        these, semicolons = f"The coordinates {x} and {y}", draft.vertex_semicolons
        try:
            read = [numbers(axis, lambda i: f"vertex {i + 1:,}", [], semicolons) for axis in cells]
        except InputError as error:
            notes.append(f"{these} are not used. {error}")
            continue
        places = np.column_stack(read)
        if missing := int((~(abs(places) < 1e150)).any(axis=1).sum()):
            notes.append(f"Vertices without {x} and {y}: {missing:,}. So these are not used.")
            continue
        if draft.geographic is None and n > 1 and (places == places[0]).all():
            continue  # placeholders, as NetworkX writes in Pajek files
        degrees = bool((abs(places) <= (360, 90)).all())
        if named or draft.geographic:
            if not degrees:
                notes.append(f"{these} are not degrees, so they are drawn flat.")
            return places, degrees
        if degrees and draft.geographic is None and _on_globe(places, draft.ends, lengths):
            why = "the weights match distances on the globe"
            notes.append(f"{these} are read as longitude and latitude, since {why}.")
            return places, True
        if draft.y_down:
            notes.append("The file's y runs down the screen, so its sign is changed.")
            places[:, 1] = 0.0 - places[:, 1]
        return places, False
    return None, False


def _on_globe(places: Floats, ends: Ints, lengths: Floats | None) -> bool:
    """Whether half the edges are within 3% of the great circle, in km, metres or miles."""
    if lengths is None or len(ends) < 3 or (abs(places) <= 1).all():
        return False
    sample = slice(None, None, len(ends) // 2000 + 1)
    (lon1, lat1), (lon2, lat2) = np.radians(places[ends[sample]]).transpose(1, 2, 0)
    across = np.cos(lat1) * np.cos(lat2) * np.sin((lon2 - lon1) / 2) ** 2
    chord = np.sqrt(np.clip(np.sin((lat2 - lat1) / 2) ** 2 + across, 0, 1))
    km = 2 * _EARTH_RADIUS_KM * np.arcsin(chord)
    errors = abs(np.outer(_UNITS_IN_KM, lengths[sample]) - km)
    return bool((errors < 0.03 * km).mean(axis=1).max() >= 0.5)
