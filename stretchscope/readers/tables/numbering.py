"""Two columns of labels to vertex numbers."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from engine.arrays import Ints
from stretchscope.readers.draft import Cells
from stretchscope.readers.limits import Limits


def numbered(sources: Cells, targets: Cells, limits: Limits) -> tuple[list[str], Ints]:
    """The labels in order of first appearance, and each edge's ends as indices into them."""

    def check(labels: Cells) -> None:
        limits.check("vertices", len(labels) - 1)  # one may be the blank

    both = pa.chunked_array(sources.chunks + targets.chunks, pa.large_string()).combine_chunks()
    row_by_row = np.arange(len(both)).reshape(2, -1).T.ravel()
    if len(both) > (enough := 2 * limits.vertices):  # to refuse early what is far past the limit
        check(pc.unique(both.take(row_by_row[:enough])))
    coded = both.take(row_by_row).dictionary_encode()
    check(coded.dictionary)
    return coded.dictionary.to_pylist(), np.array(coded.indices).reshape(-1, 2)
