"""Reading a PDF back."""

from io import BytesIO

from pypdf import PdfReader


def pdf_pages(content):
    """The text of each page, with all white space made single spaces."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(content)).pages]


def pdf_text(content):
    return " ".join(pdf_pages(content))
