import pytest

from factors.document import DocumentError, read_document


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b" \n", "It is empty"),
        (b'{"format": 1,\n}', "Remove the comma|trailing comma"),
        (b'// Kiln 1\n{"format": 1}', "cannot hold comments"),
        ('{\n\n"name": "Café"}'.encode("cp1252"), r"as UTF-8 \(see line 3\)"),
    ],
)
def test_the_message_names_the_cause(data, words):
    with pytest.raises(DocumentError, match=words):
        read_document(data)
