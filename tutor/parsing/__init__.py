"""From text to the model. Nothing here evaluates what a user wrote."""
