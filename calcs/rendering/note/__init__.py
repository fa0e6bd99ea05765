"""What a note, a summary and a bill say. The templates lay it out."""
