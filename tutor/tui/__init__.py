"""The full-screen application, built on Textual.

It draws the blocks that `views` makes, and passes the student's lines to a `Session`. It knows no
mathematics. From the top down:

- `app` starts it and switches between the `screens`;
- `answer_input`, with `cursor` and `form`, turns keys and clicks into answers;
- `widgets` are the parts of the screens, and most of them are drawn by `panes`;
- `base_app`, `base_screen`, `keys` and `themes` hold what all of those share.
"""
