"""What every lesson is made of.

A lesson is a dialogue of frozen states. A `Question` names its answer type, which reads the typed
text, and judges the answer. An accepted `Verdict` holds an outcome. The lesson's `Flow` turns the
question and the outcome into the next state, until an `Ending`. A `LessonSpec` gathers all that the
rest of the tutor needs to know of one method or task.
"""
