"""Messages and mathematics, turned into lines and blocks in one language and one notation."""
