"""Writing laid-out pages as PDF/A-3, with the record inside."""

from datetime import UTC, datetime
from io import BytesIO
from typing import Any

from reports.records.sealing.copy import FILE_NAME, SealedCopy

VARIANT = "pdf/a-3b"  # give it when laying out too, which is when the colour profile is chosen


def _list_each_file_once(document: Any, pdf: Any) -> None:
    # WeasyPrint puts each embedded file in the catalogue's list of associated files twice.
    pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])


def write_archival(laid_out: Any, copy: SealedCopy) -> bytes:
    from weasyprint import Attachment

    now = datetime.now(UTC).replace(microsecond=0)
    record = Attachment(
        file_obj=BytesIO(copy.to_bytes()),
        name=FILE_NAME,
        description="The sealed copy of record" if copy.seal else "The unsigned draft's inputs, factors and results",
        created=now,
        modified=now,
        relationship="Source",  # the pages are drawn from it
    )
    laid_out.metadata.created = laid_out.metadata.modified = now.isoformat()
    content: bytes = laid_out.write_pdf(pdf_variant=VARIANT, attachments=[record], finisher=_list_each_file_once)
    return content
