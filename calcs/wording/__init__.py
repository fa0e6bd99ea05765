"""What every output says, and how: catalogues, numbers, messages. The engine and the terminal use it too."""
