"""Duality: writing the dual, slackness, sensitivity, changes, parameters and games."""
