"""Readers and writers of files: tables, workbooks, CAERS, WebFIRE, monitoring logs and exports."""
