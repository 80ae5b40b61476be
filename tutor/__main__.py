"""Where the program starts, as `simplex-tutor` and as `python -m tutor`."""

import gc


def main() -> None:
    # Imports and tableaux make many objects and few cycles, so most collections find nothing.
    gc.set_threshold(200_000, 10, 10)
    from tutor.cli import main as command

    command.main()


if __name__ == "__main__":
    main()
