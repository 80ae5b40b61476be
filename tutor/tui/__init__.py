"""The full-screen application. It draws blocks and passes lines on; it knows no mathematics."""
