"""Joining the player's modules. tests/browser/test_hosting.py runs the result."""

import pytest

from stretchscope.export import modules


@pytest.mark.parametrize(
    "line",
    [
        "export let count = 0;",  # a copy would not follow its changes
        "export default 1;",
        "export { a };",
        'import * as all from "./b.js";',
        'import "./b.js";',
    ],
)
def test_a_form_that_cannot_be_joined_is_named(tmp_path, monkeypatch, line):
    monkeypatch.setattr(modules, "FOLDER", tmp_path)
    (tmp_path / "a.js").write_text(line)
    with pytest.raises(ValueError, match=r"a\.js: cannot join") as refusal:
        modules.joined("a.js")
    assert line in str(refusal.value)
