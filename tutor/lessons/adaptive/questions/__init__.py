"""The questions of the adaptive methods: those that both ask, and those of each one alone."""
