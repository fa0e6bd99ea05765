"""From HTML to PDF/A: WeasyPrint, attachments, joining."""
