"""How much the tutor takes on. Past a limit it refuses at once, and names the limit."""

FILE_BYTES = 5_000_000
NESTING = 50
ROWS = 300
VARIABLES = 500
DIGITS = 100
PIVOTS = 10_000
CUTS = 200
NODES = 5_000
BASES = 5_000
ANSWER_CHARACTERS = 100_000
TASKS = 50
REPORTED_ERRORS = 20  # that are reported of one kind in one file
YAML_ITEMS = 12_000  # in one list or mapping of a YAML file
COPIED_COLUMNS = 40  # columns of a tableau that is typed into a grid
ITERATIONS = 50  # of a method that only converges
ADVANCED_METHOD_SIZE = 60  # variables or rows, for the methods beyond the tableau
STATES = 12  # of a controlled system
