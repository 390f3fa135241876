from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile

from factors.formats.tables.model import MEGABYTE


def within_limit(file: UploadedFile, limit_bytes: int, fix: str = "Send a smaller one.") -> UploadedFile:
    """For a form's `clean_file`: refuse a file that is too large before anything reads it."""
    if (file.size or 0) > limit_bytes:
        raise ValidationError(f"The file is over the limit of {limit_bytes // MEGABYTE} MB. {fix}")
    return file
