"""The active-set method: minimise f on the working set, then add a constraint or drop one."""
