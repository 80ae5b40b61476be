"""The method `branch-and-bound`: choose a node, solve it, and then prune it or branch."""
