"""The local page of `calcs serve`. It holds no engineering: the reader, the engine and the notes do the work."""
