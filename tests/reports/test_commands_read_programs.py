"""The command line uses the programs in FLUEBOOK_PROGRAMS_DIR."""

import json
from unittest import mock

import pytest
from django.core.management import CommandError, call_command

from reports.records.record import FrozenRecord


@pytest.fixture
def programs(settings, tmp_path):
    settings.PROGRAMS_DIR = tmp_path
    return tmp_path / "own.yaml"


@pytest.mark.parametrize(("key", "start"), [("third", "extends: au-npi"), ("au-npi", "")])
def test_a_draft_pdf_is_made_under_the_installation_s_program(programs, tmp_path, key, start):
    programs.write_text(f"key: {key}\n{start}\ndeclaration: All is true.\n")
    source = tmp_path / "works.json"
    source.write_text(json.dumps({"format": 1, "program": key, "year": 2025, "facility": {"name": "Works"}}))
    with mock.patch("reports.management.commands.report.render_pdf", return_value=b"") as render:
        call_command("report", source, "-o", tmp_path / "works.pdf")
    assert FrozenRecord.from_bytes(render.call_args.args[0]).basis.program.declaration == "All is true."


def test_a_caers_file_is_read_under_the_installation_s_program(programs, tmp_path):
    programs.write_text("key: us\nimports: []\n")
    source = tmp_path / "caers.json"
    source.write_text(json.dumps({"facilitySite": [{"name": "Works"}]}))
    with pytest.raises(CommandError, match="CAERS files are for"):
        call_command("calculate", source)
